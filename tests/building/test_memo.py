"""A building's memo, its results and its examples."""

import json
import re

import pytest
from jsonschema import Draft202012Validator
from ruamel.yaml import YAML

from calcmemo.audit.run import audit_folder
from calcmemo.building.layouts import BUILDING_TYPES
from calcmemo.cli.verdicts import unconfirmed
from calcmemo.core.results import Status
from calcmemo.project.results_json import json_text, results_json
from calcmemo.project.schema import project_schema
from calcmemo.report.publish import publish
from tests.building.buildings import BEAM, HEAD, PORTAL, QUAKE, SHED, TRUSSED, load, run


@pytest.mark.parametrize("kind", BUILDING_TYPES.values(), ids=BUILDING_TYPES)
def test_each_example_passes_fits_the_schema_and_is_audited(kind, tmp_path):
    results = run(kind.EXAMPLE, written=True)
    assert results.status is Status.PASS
    Draft202012Validator(project_schema()).validate(YAML(typ="safe").load(HEAD + kind.EXAMPLE))
    publish(results, tmp_path, formats=["html"])
    assert audit_folder(tmp_path).findings == ()


def test_every_member_is_in_the_memo_and_in_the_results(tmp_path):
    results = run(TRUSSED, "  combinations", QUAKE + "  combinations", written=True)
    data = json.loads(json_text(results_json(results)))
    modelled = sorted(each["name"] for each in data["analysis"]["members"])
    rated = sorted(each["name"] for check in data["checks"] for each in check.get("members", ()))
    # 4 frames of 4 + 16 + 15; 3 bays of 8; 2 braced bays of 18; 6 posts.
    assert modelled == rated and len(rated) == 4 * 35 + 3 * 8 + 2 * 18 + 6
    assert sum(mode["mass_x"] for mode in data["analysis"]["modes"]) >= 0.9
    for case in data["analysis"]["cases"]:
        total = [sum(each[axis] for each in case["reactions"].values()) for axis in range(3)]
        assert total == pytest.approx([-each for each in case["load"]], abs=0.05)
    publish(results, tmp_path, formats=["html"])
    page = (tmp_path / "index.html").read_text("utf-8")
    cells = set(re.findall(r"<td[^>]*>([^<]*)</td>", page[page.index('id="members"') :]))
    assert {name for name in rated if "'" not in name} <= cells
    for caption in (
        "bending moment",
        "axial force",
        "modes that move",
        "Total load and",
        "Ratio of",
    ):
        assert caption in page
    assert "Text(" not in page
    listed = re.findall(r"combinations checked on.*?</table>", page, re.DOTALL)
    for table in listed:
        names = re.findall(r"<tr[^>]*>\s*<td[^>]*>([^<]*)</td>", table)
        assert len(set(names)) == len(names) > 1
    assert listed


def test_the_fingerprint_follows_the_inputs_and_not_their_units():
    first = load(SHED).fingerprint
    assert (
        load(SHED, "span: 12 m", "span: 1200 cm", "3 x 5 m", "[5 m, 2 x 5 m]").fingerprint == first
    )
    assert load(SHED, "span: 12 m", "span: 12.1 m").fingerprint != first
    assert load(BEAM, "A992,", "A992, turned: true,").fingerprint != load(BEAM).fingerprint


def test_the_model_s_values_are_no_inputs():
    inputs = results_json(run(PORTAL, written=True))["inputs"]
    assert [sorted(each) for each in inputs["checks"]] == [
        ["id", "section", "steel", "type"],
        ["L_b", "id", "section", "steel", "type"],
    ]


def test_a_mirrored_frame_has_the_same_ratios():
    mirrored = "C: [8 m, 4 m], D: [8 m, 0 m]", "C: [-8 m, 4 m], D: [-8 m, 0 m]"
    winds = "B, F_x: 2", "B, F_x: -2", "C, F_x: -2", "C, F_x: 2"
    ratios = [
        [check.ratio for check in run(PORTAL, *pairs).checks] for pairs in ((), mirrored + winds)
    ]
    assert ratios[1] == pytest.approx(ratios[0])


def test_panels_bring_the_load_chapters_to_any_frame():
    chapters = """\
loads:
  gravity: {code: direct, surfaces: [{name: Losa, occupancy: floor, live: 3 kPa,
                                      layers: [{name: Losa, weight: 2 kPa}]}]}
  combinations: ASCE 7-16"""
    typed = BEAM[BEAM.index("  loads:") : BEAM.index("checks:")]
    panel = "  panels: [{members: beam, width: 2 m, surface: Losa}]\n"
    from_panel = run(BEAM, "loads: {combinations: ASCE 7-16}", chapters, typed, panel)
    assert from_panel.checks[0].ratio == pytest.approx(run(BEAM).checks[0].ratio)


def test_progress_is_told():
    from calcmemo.project.reader import load_project

    told = {}
    load_project(
        "b.yml", text=HEAD + PORTAL, progress=lambda _, stage, *n: told.update({stage.en: n})
    )
    assert told["Members"] == (3, 3) and told["Combinations"][0] == told["Combinations"][1] > 3


def test_what_a_large_project_would_repeat_is_said_once(tmp_path):
    nbds = "{code: NBDS-2023, S_0: 0.09, soil: S3, category: II, system: concrete_omf}"
    results = run(
        TRUSSED, "  combinations:", f"  earthquake: {nbds}\n  combinations:", written=True
    )
    assert sum("NBDS" in line for line in unconfirmed(results)) == 1
    publish(results, tmp_path, formats=["html"])
    page = (tmp_path / "index.html").read_text("utf-8")
    assert "Diagonals and verticals" in page
    # The exponents of both directions share an entry.
    assert page[page.rindex('class="notation"') :].count("Period exponent") == 1
