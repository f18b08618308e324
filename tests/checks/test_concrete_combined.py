"""Concrete members under several actions at once. Expected values are worked out here, in N and
mm, or by the fibre model."""

import random
from math import hypot, pi, sqrt

import pytest
from pytest import approx

from tests import column_oracle
from tests.checks.test_concrete_beam import A_S, LEG, D, beam, failures, singly
from tests.checks.test_concrete_column import A_B, A_ST, P_O, ROUND, column
from tests.support import state, term

EVEN = {"top": "4Ø20"}
CORNERS, D_Y = 200 * pi, 240
EDITIONS = ("ACI 318M-19", "ACI 318M-14", "E.060")


def ratio(result, key="interaction"):
    return state(result, key).ratio


def test_a_tie_shares_its_tension_between_the_faces():
    assert ratio(beam({"P": -300}, **EVEN)) == approx(300e3 * 300 / D / (0.9 * 420 * A_S))
    light = beam({"P": -200}, top="2Ø12")
    assert ratio(light) == approx(200e3 * 240 / (D - 56) / (0.9 * 420 * 72 * pi))
    assert light.status == "fail"


def test_a_face_with_no_bars_fails_unless_the_moment_keeps_it_compressed():
    assert beam({"P": -100, "M_x": 24.1}).status == "pass"
    assert state(beam({"P": -100, "M_x": 23.9}), "interaction").status == "fail"
    assert state(beam({"P": -100, "M_x": -1}), "interaction").status == "fail"


@pytest.mark.parametrize("tension", [20e3, 150e3, 300e3])
def test_tension_and_bending_are_safe_and_within_a_twentieth(tension):
    C = A_S * 420 - tension / 0.9
    exact = 0.9 * (C * (300 - C / (1.7 * 25 * 300)) + A_S * 420 * (D - 300)) / 1e6
    assert 1 < ratio(beam({"P": -tension / 1000, "M_x": exact})) < 1.05


def test_a_flange_raises_the_centroid():
    tee = {"flange": {"b_f": "900 mm", "h_f": "80 mm"}, **EVEN}
    y = (180_000 * 300 + 48_000 * 40) / 228_000
    assert term(beam({"P": -100, "M_x": 90}, **tee), "N_s1") == approx(100e3 * y / D)
    assert term(beam({"P": -100, "M_x": -90}, **tee), "N_s2") == approx(100e3 * (600 - y) / D)


def test_lateral_bending_takes_the_corner_bars():
    result = beam({"M_y": -30}, **EVEN)
    assert ratio(result) == approx(30e3 / singly(CORNERS, 600, D_Y))
    assert result.status == "pass"


def test_corner_bars_below_the_least_steel_need_a_third_more():
    assert ratio(beam({"M_y": 10}, top="2Ø12")) == approx(10e3 / (0.75 * singly(72 * pi, 600, D_Y)))


def test_a_third_over_the_steel_of_one_action_exempts_no_beam_with_more():
    light = {"bottom": "2Ø12", "top": "2Ø12"}
    assert beam({"M_x": 20}, **light).status == "pass"
    assert failures(beam({"M_x": 20, "P": -60}, **light)) == {"minimum_steel.positive"}


@pytest.mark.parametrize("size", [16, 25])
def test_the_linear_interaction_lies_within_the_exact_surface(size):
    bars = column_oracle.cage(0.3, 0.6, 3, 2, 0.05 + size / 2000)
    surface = column_oracle.design_surface(0.3, 0.6, bars, pi * size**2 / 4e6, 25e6, 420e6, 0.0051)
    draw, cage = random.Random(size).uniform, dict.fromkeys(("top", "bottom"), f"3Ø{size}")
    for _ in range(12):
        P, M_x, M_y = -draw(0, 0.8) * size**2, draw(5, 150), draw(1, 40)
        scale = column_oracle.capacity(surface, P * 1000, M_x, M_y) / 1000 / hypot(M_x, M_y)
        assert ratio(beam({"P": P, "M_x": M_x * scale, "M_y": M_y * scale}, **cage)) > 1


@pytest.mark.parametrize(
    ("edition", "v_c"),
    [
        ("ACI 318M-19", 0.17 * 5 - 1 / 6),
        ("ACI 318M-14", 0.17 * 5 * (1 - 1 / 3.5)),
        ("E.060", 0.17 * 5 * (1 - 0.29)),
    ],
)
def test_tension_lowers_the_shear_of_its_own_row(edition, v_c):
    result = beam({"V_y": 150}, {"V_y": 149, "P": -180}, edition=edition, **EVEN)
    phi, found = 0.85 if edition == "E.060" else 0.75, state(result, "shear_y")
    assert found.combination == "U2"
    assert found.capacity == approx(phi * (v_c * 300 * D + 2 * LEG * 420 * D / 150), rel=1e-4)


def test_tension_can_call_for_stirrups():
    bare = {"stirrups": None, "edition": "ACI 318M-14", **EVEN}
    assert beam({"V_y": 50}, {"V_y": 45}, **bare).status == "pass"
    assert failures(beam({"V_y": 50}, {"V_y": 45, "P": -180}, **bare)) == {"stirrups.minimum"}


def test_lateral_shear_counts_stirrups_within_half_its_own_depth():
    V_c, fields = 0.17 * 5 * 600 * D_Y, {"edition": "ACI 318M-14", **EVEN}
    assert state(beam({"V_x": 20}, **fields), "shear_x").capacity == approx(0.75 * V_c)
    assert failures(beam({"V_x": 60}, **fields)) == {"stirrups.spacing_x"}
    close = beam({"V_x": 60}, stirrups="Ø10@100 mm 4 legs", **fields)
    assert state(close, "shear_x").capacity == approx(0.75 * (V_c + 2 * LEG * 420 * D_Y / 100))


def test_two_high_shears_interact_in_2019():
    result = beam({"V_x": 170, "V_y": 300}, stirrups="Ø10@100 mm", **EVEN)
    V_nx, V_ny = (0.75 * d * (0.85 * b + 2 * LEG * 4.2) for b, d in ((600, D_Y), (300, D)))
    assert ratio(result, "shear.biaxial") == approx((170e3 / V_nx + 300e3 / V_ny) / 1.5)


def test_compression_lowers_the_factor_of_e060():
    assert beam({"M_x": 230}, edition="E.060", M_s_bottom="100 kN*m").status == "pass"
    result = beam({"M_x": 230, "P": 200}, edition="E.060", M_s_bottom="100 kN*m")
    assert ratio(result) == approx(230e3 / (singly(A_S) * (0.9 - 0.2 * 200 / 450) / 0.9))
    assert failures(result) == {"interaction"}


def test_a_slender_strut_is_magnified_and_then_refused():
    P_c = pi**2 * 0.4 * 4700 * 5 * 600 * 300**3 / 12 / 1.6 / 8000**2 / 1000
    result = beam({"P": 200, "M_y": 20}, length="8 m", **EVEN)
    assert ratio(result) == approx(20e3 / (1 - 200 / (0.75 * P_c)) / singly(CORNERS, 600, D_Y))
    assert beam({"P": 0.22 * P_c, "M_x": 20}, length="8 m").status == "not_covered"
    slab = {"b_f": "900 mm", "h_f": "80 mm"}
    assert beam({"P": 0.22 * P_c, "M_x": 20}, length="8 m", flange=slab).status == "pass"


CAGE = {"top": "4Ø20", "side": "1Ø16", "stirrups": "Ø10@100 mm"}
T_TH = 0.75 * 0.083 * 5 * 180_000**2 / 1800 / 1000
A_OH, P_H = 210 * 510, 1440


def test_tension_lowers_the_threshold_of_torsion():
    result = beam({"T": 1, "P": -180}, **EVEN)
    assert state(result, "torsion.threshold").capacity == approx(T_TH * sqrt(1 - 1 / 1.65))


def test_torsion_is_not_called_negligible_beside_a_row_designed_for_it():
    result = beam({"T": 1}, {"T": 30}, **CAGE)
    judged = {each.topic.key for each in result.limit_states}
    assert "torsion.section" in judged
    assert "torsion.threshold" not in judged


def test_compression_raises_the_torque_that_is_not_shed():
    result = beam({"T": 60, "P": 360}, torsion="compatibility", **CAGE)
    assert term(result, "T_u_red") == approx(T_TH * 0.33 / 0.083 * sqrt(1 + 2 / 1.65))


def test_torsion_adds_to_what_the_other_actions_take():
    alone, both = beam({"T": 20}, **CAGE), beam({"T": 20, "M_y": 15, "V_x": 40}, **CAGE)
    more = state(both, "torsion.top").demand - state(alone, "torsion.top").demand
    assert more * 1e6 == approx(A_S * 15e3 / singly(CORNERS, 600, D_Y))
    twist = 20e6 * P_H / (1.7 * A_OH**2)
    assert state(both, "torsion.section").demand / 1e6 == approx(hypot(40e3 / 600 / D_Y, twist))


@pytest.mark.parametrize("edition", EDITIONS)
def test_no_beam_demand_raises_or_goes_unchecked(edition):
    draw = random.Random(3)
    limits = {"P": 150, "M_x": 150, "M_y": 20, "V_x": 60, "V_y": 150, "T": 12}
    for _ in range(8):
        rows = [
            {key: draw.uniform(-top, top) for key, top in limits.items() if draw.random() < 0.7}
            for _ in range(3)
        ]
        result = beam(*rows, edition=edition, length="7 m", **CAGE)
        assert not any(key.startswith("unchecked") for key in failures(result))


# Columns in torsion

HOOP_AREA, HOOP = 310 * 510, 1640


def test_a_column_is_designed_for_torsion_above_its_threshold():
    result = column({"P": 480, "T": -60, "V_y": 300})
    a_t = 60e6 / (0.75 * 1.7 * HOOP_AREA * 420)
    V_c = (0.17 * sqrt(24) + 2 / 6) * 400 * 541
    a_v = (300e3 / 0.75 - V_c) / (420 * 541)
    assert state(result, "torsion.stirrups").demand * 1e6 == approx((a_t + a_v / 2) * 100)
    assert failures(result) == {"torsion.stirrups"}
    left = 0.65 * 0.8 * (P_O - a_t * HOOP * 420)
    assert state(result, "torsion.axial").capacity == approx(left)


def test_torsion_takes_steel_from_bending():
    A_l = 50e6 / (0.75 * 1.7 * HOOP_AREA * 420) * HOOP
    bars, area = column_oracle.cage(0.4, 0.6, 4, 4, 0.059), A_B * (1 - A_l / A_ST) / 1e6
    surface = column_oracle.design_surface(0.4, 0.6, bars, area, 24e6, 420e6, 0.0051)
    result = column({"P": 300, "T": 50, "M_x": 280, "M_y": 40})
    expected = column_oracle.capacity(surface, 300e3, 280, 40)
    assert state(result, "torsion.interaction").capacity == approx(expected, rel=0.005)
    assert failures(result) == {"torsion.interaction"}


def test_torsion_takes_steel_from_tension_and_may_take_it_all():
    least = 0.42 * sqrt(24) * 240_000 / 420 - 0.175 * 400 / 420 * HOOP
    found = state(column({"P": -900, "T": 0.1}), "torsion.axial")
    assert (found.status, found.capacity) == ("fail", approx(0.9 * 420 * (A_ST - least)))
    assert "torsion.bars" in failures(column({"T": 200}))


def test_a_round_column_twists_within_its_hoop():
    result = column({"P": 500, "T": 40, "M_x": 50, "V_x": 30, "V_y": 40}, **ROUND)
    twist = 40e6 * pi * 410 / (1.7 * (pi * 205**2) ** 2)
    assert state(result, "torsion.section").demand / 1e6 == approx(hypot(50e3 / 500 / 400, twist))
    assert result.status == "pass"
