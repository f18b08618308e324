"""Checking mirrored places once changes no verdict."""

from dataclasses import replace

import pytest

from calcmemo import bundled_path
from calcmemo.building import judging
from calcmemo.building.twins import Twins, loads_of, site_of
from calcmemo.checks.base import RowSource
from calcmemo.checks.fillet_weld import WeldDemand
from calcmemo.core.results import LimitState, Status, Topic
from calcmemo.core.text import Text
from calcmemo.project.reader import load_project
from calcmemo.standards.load_code import BUILDING

PASSES = LimitState(Topic("weld", Text("Weld", "Soldadura")), Status.PASS, None, "A", 0.5)


def loads(unsigned=(), **forces):
    rows = [WeldDemand.make(name, RowSource(BUILDING), V_y=V) for name, V in forces.items()]
    return loads_of({"demands": rows}, unsigned)


def test_a_twin_takes_the_verdict_under_its_own_combination():
    twins = Twins()
    twins.keep((), loads(["V_y"], A=5.0, B=3.0), [PASSES])
    mirrored = loads(["V_y"], A=3.0, B=-5.0 - 1e-13)
    assert twins.recall((), mirrored) == [replace(PASSES, combination="B")]


@pytest.mark.parametrize("V", [5.000001, -5.0])
def test_a_greater_force_or_a_sense_that_counts_is_no_twin(V):
    twins = Twins()
    twins.keep((), loads(A=5.0), [PASSES])
    assert twins.recall((), loads(A=V)) is None


def test_another_column_is_no_twin_and_a_failure_is_not_shared():
    twins, section = Twins(), object()
    twins.keep(site_of({"column": section}), loads(A=5.0), [PASSES])
    twins.keep((), loads(A=5.0), [replace(PASSES, status=Status.FAIL)])
    assert twins.recall(site_of({"column": section}), loads(A=5.0)) == [PASSES]
    assert twins.recall(site_of({"column": object()}), loads(A=5.0)) is None
    assert twins.recall((), loads(A=5.0)) is None


@pytest.mark.parametrize("example", ["lima-plant", "salvador-office"])
def test_every_place_has_the_ratio_that_it_has_alone(example, monkeypatch):
    building = load_project(bundled_path("calcs") / f"{example}.yml").building
    monkeypatch.setattr(Twins, "recall", lambda *_: None)
    for assignment in building.plan.places:
        if assignment.feed.takes not in ("member", "rails"):
            alone = judging.judge(building.plan, assignment, building.envelopes).members
            shared = building.judged[assignment.id].members
            for one, other in zip(alone, shared, strict=True):
                assert one.governing.status is other.governing.status
                assert one.governing.ratio == pytest.approx(other.governing.ratio, rel=1e-8)
