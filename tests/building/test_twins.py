"""Checking like places together changes no verdict."""

import pytest

from calcmemo import bundled_path
from calcmemo.building import judging
from calcmemo.building.twins import content_of, site_of
from calcmemo.checks.base import RowSource
from calcmemo.checks.fillet_weld import WeldDemand
from calcmemo.core.results import Status
from calcmemo.project.reader import load_project
from calcmemo.standards.load_code import BUILDING

CALCS = bundled_path("calcs")


def content(V, *unsigned, name="A"):
    return content_of(WeldDemand.make(name, RowSource(BUILDING), V_y=V), unsigned)


def test_rows_are_twins_only_within_round_off_and_where_the_sense_is_idle():
    assert content(5.0) == content(5.0 + 1e-12, name="B") == content(-5.0, "V_y")
    assert content(5.0) not in (content(5.00001), content(-5.0))


def test_places_under_another_column_are_not_alike():
    section = object()
    assert site_of({"column": section, "h": 1.0}) == site_of({"column": section, "h": 1 + 1e-13})
    assert site_of({"column": section}) != site_of({"column": object()})


@pytest.mark.parametrize(
    ("example", "old", "new", "statuses"),
    [
        ("lima-plant", "length: 90 mm", "length: 60 mm", {Status.PASS, Status.FAIL}),
        ("salvador-office", "", "", {Status.PASS}),
    ],
)
def test_every_place_has_the_verdict_that_it_has_alone(example, old, new, statuses, monkeypatch):
    path = CALCS / f"{example}.yml"
    building = load_project(path, text=path.read_text("utf-8").replace(old, new)).building
    monkeypatch.setattr(judging._Judge, "_together", lambda *_: None)
    seen = set()
    for assignment in (each for each in building.plan.places if each.feed.unsigned):
        alone = judging.judge(building.plan, assignment, building.envelopes)
        shared = building.judged[assignment.id]
        assert shared.worst == alone.worst
        assert {each.text.en for each in shared.notices} == {each.text.en for each in alone.notices}
        for one, other in zip(alone.members, shared.members, strict=True):
            assert one.governing.status is other.governing.status
            assert one.governing.ratio == pytest.approx(other.governing.ratio, rel=1e-6)
            seen.add(one.governing.status)
    assert seen == statuses
