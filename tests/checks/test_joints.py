"""Ordinary connections. Expected values are worked here in kips and inches."""

import random
from math import pi, sqrt

import pytest
from pydantic import ValidationError
from ruamel.yaml import YAML

from calcmemo.core.sheet import OUT_OF_RANGE, Sheet
from calcmemo.standards.aisc360.single_plate import effective_bolts
from tests.joints import IN, capacity, faults, inches, joint, keys, kips, warnings
from tests.support import parse, run, state, term

TYPES = (
    "bolted_joint",
    "fillet_weld",
    "shear_plate",
    "flange_plate",
    "end_plate",
    "bolted_flange_plate",
)
A_B = pi * 0.75**2 / 4


def lap(changes="{}", **more):
    """Two lines of three 3/4 in A325-N bolts through 8 × 1/2 in A36 plates, in single shear."""
    plate = {"b": "8 in", "t": "1/2 in", "end_distance": "1.25 in", "steel": "A36"}
    base = {"bolts.d_b": "3/4 in", "pitch": "3 in", "gauge": "3 in", "covers": 1}
    base |= {"plate": plate, "cover": dict(plate), "demands": [{"name": "U", "P": "-50 kip"}]}
    return joint("bolted_joint", base | YAML(typ="safe").load(changes) | more)


@pytest.mark.parametrize("kind", TYPES)
def test_the_example_passes_and_uses_every_input(kind):
    result = run(joint(kind))
    assert (result.status, warnings(result)) == ("pass", "")


def test_each_bolt_takes_its_own_least_strength():
    result = run(lap("{plate.t: 1/4 in}"))
    end = 1.2 * (1.25 - 13 / 32) * 0.25 * 58
    assert end < 54 * A_B < 2.4 * 0.75 * 0.25 * 58
    assert capacity(result, "bolts.shear") == kips(0.75 * 2 * (end + 2 * 54 * A_B))


@pytest.mark.parametrize(
    ("method", "yields", "tears"), [("LRFD", 0.9, 0.75), ("ASD", 1 / 1.67, 0.5)]
)
def test_plate_in_tension(method, yields, tears):
    result = run(lap(), method)
    assert capacity(result, "plate.yielding") == kips(yields * 36 * 4)
    assert capacity(result, "plate.rupture") == kips(tears * 58 * (8 - 1.75) * 0.5)
    one_plane = 0.6 * 36 * 7.25 * 0.5 + 58 * (5.5 - 1.5 * 0.875) * 0.5
    assert one_plane < 0.6 * 36 * 7.25 + 58 * (3 - 0.875) * 0.5
    assert capacity(result, "plate.block_shear") == kips(tears * one_plane)


@pytest.mark.parametrize(("gauge", "torn"), [(3, 3 - 0.875), (9.5, 2.5 - 0.875)])
def test_a_wide_plate_tears_along_two_planes(gauge, torn):
    result = run(lap("{plate.b: 12 in, cover.b: 12 in}", gauge=f"{gauge} in"))
    assert capacity(result, "plate.block_shear") == kips(0.75 * (0.6 * 36 * 7.25 + 58 * torn / 2))


def test_a_single_line_works_only_its_whitmore_width():
    result = run(lap("{lines: 1, gauge: null}"))
    assert capacity(result, "plate.yielding") == kips(0.9 * 36 * 0.5 * 12 / sqrt(3))


def test_double_shear_halves_the_force_in_each_cover():
    result = run(lap("{covers: 2, plate.t: 1 in}"))
    assert capacity(result, "bolts.shear") == kips(0.75 * 6 * 2 * 54 * A_B)
    assert state(result, "cover.yielding").demand == kips(25)


def test_compression_needs_a_length_and_may_buckle():
    pushed = "{demands: [{name: U, P: 50 kip}]}"
    assert state(run(lap(pushed)), "plate.compression").status == "not_covered"
    assert capacity(run(lap(pushed, L_c="3.6 in")), "plate.compression") == kips(0.9 * 36 * 4)
    F_e = pi**2 * 29000 / (12 * sqrt(12) / 0.5) ** 2
    buckled = run(lap(pushed, L_c="12 in"))
    assert capacity(buckled, "plate.compression") == kips(0.9 * 0.658 ** (36 / F_e) * 36 * 4)


@pytest.mark.parametrize(("pitch", "share"), [("3 in", 1), ("3.25 in", 0.833)])
def test_joints_longer_than_38_inches(pitch, share):
    result = run(lap("{rows: 13}", pitch=pitch))
    assert capacity(result, "bolts.shear") == kips(0.75 * 26 * share * 54 * A_B)


def test_a307_bolts_weaken_with_their_grip_and_cannot_be_slip_critical():
    result = run(lap("{bolts.grade: A307, plate.t: 2 in, cover.t: 2 in, slip: {surface: A}}"))
    assert capacity(result, "bolts.shear") == kips(0.75 * 6 * 0.96 * 27 * A_B)
    assert state(result, "bolts.slip").status == "not_covered"


@pytest.mark.parametrize(
    ("method", "hole", "factor", "k"),
    [("LRFD", "standard", 1, 1), ("LRFD", "oversized", 0.85, 1), ("ASD", "standard", 1 / 1.5, 1.5)],
)
def test_tension_unclamps_a_slip_critical_joint(method, hole, factor, k):
    changes = "{slip: {surface: B}, demands: [{name: U, P: -50 kip, N_t: 30 kip}]}"
    result = run(lap(changes, **{"bolts.hole": hole}), method)
    clamp = 1.13 * 28 * 6
    assert capacity(result, "bolts.slip") == kips(factor * 0.5 * (clamp - k * 30))
    assert "prying" in warnings(result)


def test_tension_with_shear_by_asd():
    result = run(lap("{demands: [{name: U, P: -50 kip, N_t: 30 kip}]}"), "ASD")
    F_nt = 1.3 * 90 - 2 * 90 / 54 * 50 / (6 * A_B)
    assert capacity(result, "bolts.tension") == kips(F_nt * 6 * A_B / 2)


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ("{pitch: 1.9 in}", "bolts.pitch"),
        ("{pitch: 12.5 in}", "bolts.greatest_pitch"),
        ("{bolts.hole: short_slot, gauge: 1.9 in}", "bolts.gauge"),
        ("{plate.end_distance: 0.9 in}", "plate.end_distance"),
        ("{cover.b: 4.9 in}", "cover.edge_distance"),
        ("{bolts.hole: short_slot, cover.b: 5.1 in}", "cover.edge_distance"),
        ("{plate.b: 16 in, plate.end_distance: 6.5 in}", "plate.greatest_edge"),
    ],
)
def test_detailing_limits(changes, key):
    assert keys(run(lap(changes)), "fail") == {key}


def test_a_small_slotted_bolt_keeps_one_diameter_clear():
    result = run(lap("{bolts.d_b: 6 mm, bolts.hole: short_slot}"))
    assert state(result, "bolts.gauge").demand == pytest.approx(0.018)


def weld(changes="{}"):
    check = joint("fillet_weld", changes)
    return check | {"weld": {"size": "1/4 in"}, "length": "10 in"}


@pytest.mark.parametrize(
    ("row", "directional", "gain"),
    [
        ("V_x: 10 kip", False, 1),
        ("V_x: 10 kip", True, 1.5),
        ("V_y: -10 kip", True, 1),
        ("V_x: -6 kip, V_y: 8 kip", True, 1 + 0.5 * 0.6**1.5),
    ],
)
def test_direction_of_the_load_on_a_weld(row, directional, gain):
    result = run(weld(f"{{directional: {directional}, demands: [{{name: U, {row}}}]}}"))
    assert state(result, "weld").demand == kips(10)
    assert capacity(result, "weld") == kips(1.392 * 4 * 20 * gain)


@pytest.mark.parametrize(("length", "effective"), [(25, 25), (50, 40), (100, 45)])
def test_long_welds(length, effective):
    result = run(weld() | {"length": f"{length} in"}, "ASD")
    assert capacity(result, "weld") == kips(0.928 * 4 * 2 * effective)


@pytest.mark.parametrize(
    ("steel", "F_u", "share"), [("A500-B", 58, 0.93), ("A53-B", 60, 0.93), ("A1085", 65, 1)]
)
def test_a_tube_is_welded_through_its_design_wall(steel, F_u, share):
    tube = {"t": "1/4 in", "steel": steel}
    result = run(weld() | {"plate": tube, "support": tube})
    for part in ("plate", "support"):
        assert capacity(result, f"{part}.shear_rupture") == kips(0.75 * 0.6 * F_u * share * 5)


@pytest.mark.parametrize(("faces", "planes"), [("null", 1), ("false", 2)])
def test_welds_on_both_faces_share_one_plate(faces, planes):
    result = run(weld(f"{{joint: tee, both_faces: {faces}, plate.t: 1/4 in}}"))
    assert capacity(result, "plate.shear_yielding") == kips(0.6 * 36 * 2.5 * planes)
    assert "weld.largest_size" not in keys(result)


def test_limits_of_a_fillet():
    assert "weld.largest_size" in keys(run(weld("{plate.t: 1/4 in}")), "fail")
    assert "weld.least_size" in keys(run(weld("{plate.t: 1 in, support.t: 1 in}")), "fail")
    assert "weld.length" in keys(run(weld() | {"length": "0.9 in"}), "fail")


def test_two_bolts_about_their_instantaneous_centre():
    """Both lie at one radius, so statics alone gives C."""
    wanted = 2 * (1 - 2.718281828**-3.4) ** 0.55 * 1.5 / sqrt(1.5**2 + 2**2)
    assert effective_bolts(Sheet(), 2, 2 * IN, 3 * IN) == pytest.approx(wanted)


@pytest.mark.parametrize(
    ("hole", "rows", "e", "t_max"),
    [("standard", 5, 1.5, 7 / 16), ("standard", 6, 3, 5 / 16), ("short_slot", 6, 1.5, 7 / 16)],
)
def test_conventional_single_plate(hole, rows, e, t_max):
    changes = {"beam": "W24X62", "plate.rows": rows, "plate.bolts.hole": hole}
    result = run(joint("shear_plate", changes))
    assert term(result, "e") == inches(e)
    assert capacity(result, "rotation.thickness") == inches(t_max)


@pytest.mark.parametrize(
    "changes",
    [
        "{plate.a: 4 in}",
        "{plate.weld_sides: 1}",
        "{plate.steel: A572-65}",
        "{steel: A913-65}",
        "{demands: [{name: U, V_y: 10 kip, M_x: 5 kip*ft}]}",
        "{demands: [{name: U, V_y: 10 kip, P: 5 kip}]}",
    ],
)
def test_what_a_shear_plate_does_not_cover(changes):
    assert run(joint("shear_plate", changes)).status == "not_covered"


def test_axial_force_is_shared_by_the_flange_plates():
    result = run(joint("flange_plate", "{demands: [{name: U, M_x: -1500 kip*in, P: -40 kip}]}"))
    assert state(result, "flange_plate.rupture").demand == kips(1500 / 18.75 + 20)


def test_holes_that_do_not_weaken_the_beam():
    result = run(joint("flange_plate", "{steel: A36, flange_plates.weld: null}"))
    assert capacity(result, "beam.flexure") == kips(0.9 * 36 * 101 * IN)


def test_a_column_top_halves_the_local_strengths():
    result = run(joint("flange_plate", "{column_top: 1 in, beams: 2}"))
    root = sqrt(29000 * 50)
    crippling = 0.4 * 0.485**2 * (1 + 3 * 0.75 / 14.2 * (0.485 / 0.78) ** 1.5) * root
    assert capacity(result, "column.flange_bending") == kips(0.9 * 3.125 * 50 * 0.78**2)
    assert capacity(result, "column.web_yielding") == kips(50 * 0.485 * (2.5 * 1.38 + 0.75))
    assert capacity(result, "column.web_crippling") == kips(0.75 * crippling * sqrt(0.78 / 0.485))
    assert capacity(result, "column.web_buckling") == kips(0.9 * 12 * 0.485**3 * root / 11.44)
    assert "Add continuity plates" in warnings(result)


def test_continuity_plates_take_what_the_column_cannot():
    changes = """{beams: 2, continuity_plates: {t: 1/2 in, b: 4 in, clip: 1 in, steel: A36},
        demands: [{name: U, M_x: 3750 kip*in}]}"""
    result = run(joint("flange_plate", changes))
    excess = 200 - 0.9 * 6.25 * 50 * 0.78**2
    assert state(result, "continuity_plates.yielding").demand == kips(excess)
    assert capacity(result, "continuity_plates.yielding") == kips(0.9 * 36 * 3)
    assert state(result, "continuity_plates.shear").demand == kips(2 * excess)
    assert capacity(result, "continuity_plates.shear") == kips(0.6 * 36 * (14.2 - 1.56 - 2))
    assert state(result, "continuity_plates.width").demand == inches(7 / 3 - 0.485 / 2)
    assert state(result, "panel_zone").demand == kips(400)


@pytest.mark.parametrize(
    ("method", "level", "yields", "factor"),
    [
        ("LRFD", 0.39, False, 0.9),
        ("LRFD", 0.6, False, 0.9 * 0.8),
        ("ASD", 0.5, False, 0.6 / 1.67),
        ("LRFD", 0.74, True, 0.9),
        ("LRFD", 0.9, True, 0.9 * 0.82),
    ],
)
def test_axial_load_weakens_the_panel(method, level, yields, factor):
    changes = {"column_load": f"{level * 50 * 29.1} kip", "panel_deformation": yields}
    R_n = 0.6 * 50 * (14.2 * 0.485 + yields * 3 * 14.6 * 0.78**2 / 18)
    assert capacity(run(joint("flange_plate", changes), method), "panel_zone") == kips(factor * R_n)


def test_a_yielded_column_fails_with_a_reason():
    panel = state(run(joint("flange_plate", "{column_load: 1500 kip}")), "panel_zone")
    assert (panel.status, panel.ratio) == ("fail", None)


@pytest.mark.parametrize(("t", "status"), [(0.25, "pass"), (0.125, "fail")])
def test_a_doubler_adds_its_shear_but_must_not_buckle(t, status):
    result = run(joint("flange_plate", {"doubler": {"t": f"{t} in", "steel": "A36"}}))
    assert capacity(result, "panel_zone") == kips(0.9 * 0.6 * 14.2 * (50 * 0.485 + 36 * t))
    assert state(result, "panel_zone.doubler").status == status


def test_supplies_are_those_of_the_whole_joint():
    supplies = run(joint("flange_plate", "{beams: 2}")).workings.supplies
    assert [each.count for each in supplies if each.kind == "bolt"] == [32, 6]
    volume = 2 * (2 * 0.75 * 7 * 12.5 + 0.375 * 5 * 9) * IN**3
    assert sum(each.amount for each in supplies if each.kind == "plate") == pytest.approx(
        7850 * volume
    )


@pytest.mark.parametrize(
    ("d_b", "size"),
    [("7/8 in", "Ø 7/8 in"), ("1 in", "Ø 1 in"), ("1.125 in", "Ø 1 1/8 in"), ("20 mm", "M20")],
)
def test_bolts_are_named_as_they_are_ordered(d_b, size):
    bolts = parse(joint("bolted_joint", {"bolts.d_b": d_b})).bolts
    assert list(bolts.designation().parts("es")) == [f"A325-N {size}"]


@pytest.mark.parametrize(
    ("kind", "key", "value"),
    [
        ("bolted_joint", "pitch", "20 mm"),
        ("bolted_joint", "gauge", None),
        ("bolted_joint", "rows", 500),
        ("bolted_joint", "plate.b", "100 mm"),
        ("bolted_joint", "cover.end_distance", "10 mm"),
        ("bolted_joint", "bolts.hole", "oversized"),
        ("fillet_weld", "both_faces", True),
        ("shear_plate", "beam", "HSS6X6X1/4"),
        ("shear_plate", "plate.rows", 1),
        ("shear_plate", "plate.pitch", "5 in"),
        ("shear_plate", "plate.a", "0.75 in"),
        ("flange_plate", "flange_plates.b", "16 in"),
        ("flange_plate", "flange_plates.gauge", "1 in"),
        ("flange_plate", "flange_plates.first_row", "0.75 in"),
        ("flange_plate", "column_top", "0.5 in"),
        ("end_plate", "plate.b", "7 in"),
        ("end_plate", "gauge", "1.5 in"),
        ("end_plate", "d_e", "0.5 in"),
        ("end_plate", "p_fo", "0.5 in"),
        ("end_plate", "p_fi", "11 in"),
        ("end_plate", "p_b", "3.5 in"),
        ("end_plate", "stiffener", None),
        ("end_plate", "bolts.hole", "short_slot"),
        ("end_plate", "column_top", "3 in"),
        ("end_plate", "clear_span", "15 in"),
        ("end_plate", "storey_height", "3.8 ft"),
        ("bolted_flange_plate", "R_t", 11),
        ("bolted_flange_plate", "continuity_plates.b", "8 in"),
    ],
)
def test_impossible_geometry_names_its_dimension(kind, key, value):
    assert faults(joint(kind, {key: value})) == {key}


def _shaken(value, dice):
    if isinstance(value, dict):
        return {key: _shaken(each, dice) for key, each in value.items()}
    if isinstance(value, list):
        return [_shaken(each, dice) for each in value]
    number, _, unit = str(value).partition(" ")
    if dice.random() > 0.2:
        return value
    if type(value) is int:
        return dice.choice((1, 2, value + 1))
    if not unit:
        return value
    top, _, bottom = number.partition("/")
    return f"{float(top) / float(bottom or 1) * dice.choice((0.3, 0.7, 1.3, 4)):.5f} {unit}"


@pytest.mark.parametrize("kind", TYPES)
def test_any_accepted_input_gets_a_verdict(kind):
    dice, accepted = random.Random(5), 0
    for _ in range(25):
        try:
            result = run(_shaken(joint(kind), dice), dice.choice(("LRFD", "ASD")))
        except ValidationError:
            continue
        accepted += 1
        assert OUT_OF_RANGE not in [each.reason for each in result.limit_states]
    assert accepted >= 5


def test_bolt_tension_typed_with_the_sign_of_P_does_not_pass():
    slipped = run(lap("{demands: [{name: U, P: -10 kip, N_t: -300 kip}]}"))
    assert slipped.status == "not_covered"
    rows = "[{name: U, P: -10 kip, N_t: -3 kip}, {name: V, P: -10 kip, N_t: 3 kip}]"
    reversing = run(lap(f"{{demands: {rows}}}"))
    assert reversing.status == "pass" and "not counted" in warnings(reversing)
