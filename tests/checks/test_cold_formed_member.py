"""Expected values are the specification's equations, restated in newtons and millimetres."""

import random
from itertools import pairwise
from math import pi, sqrt

import pytest
from pydantic import ValidationError

from calcmemo.catalog.steel import read_steel
from calcmemo.catalog.thin_walled.names import section_named
from calcmemo.catalog.thin_walled.section import FLANGE, WEB
from calcmemo.checks.cold_formed_member.chart import strength_curve
from calcmemo.core.citation import STATICS
from calcmemo.core.kinds import Stress
from calcmemo.core.problems import InputError
from calcmemo.core.results import Status
from calcmemo.core.sheet import Sheet
from calcmemo.core.written import WrittenSheet
from calcmemo.standards.aisi_s100 import widths
from calcmemo.standards.aisi_s100.effective import effective_area, in_bending
from calcmemo.standards.aisi_s100.member import Bending, Member, with_aisi_moduli
from calcmemo.standards.aisi_s100.standard import EDITIONS
from tests.cold_formed import FOLDED, E, G, member, row
from tests.members import notices
from tests.support import state, term

approx = pytest.approx
G100 = "G100x50x15x2"


def mm(name, key, power=1):
    return section_named(name)[key] * 1000**power


def rho(k, w, t, f):
    lam = 1.052 / sqrt(k) * w / t * sqrt(f / E)
    return 1 if lam <= 0.673 else (1 - 0.22 / lam) / lam


def reason(result):
    assert result.status is Status.NOT_COVERED
    return result.governing.reason.en


@pytest.mark.parametrize(
    ("method", "yields", "breaks"), [("LRFD", 0.9, 0.75), ("ASD", 1 / 1.67, 0.5)]
)
def test_tension(method, yields, breaks):
    result = member(G100, row(P=-9e4), A_n="300 mm2", method=method)
    assert state(result, "tension.yielding").capacity == approx(yields * 430.27 * 250, 1e-4)
    assert state(result, "tension.rupture").capacity == approx(breaks * 300 * 400)
    assert result.status is (Status.PASS if method == "LRFD" else Status.FAIL)


def test_rupture_needs_the_tensile_strength_and_warns_of_holes():
    result = member(G100, row(P=-1e3), steel={"F_y": "250 MPa"})
    assert "needs {key}" in reason(result)
    assert "No net area" in notices(result, "warning")


def test_tension_with_bending_takes_the_worse_flange():
    stocky = member(G100, row(P=-4e4, M_x=1000), L_b=0)
    assert state(stocky, "interaction").ratio == approx(
        4e4 / (0.9 * 430.27 * 250) + 1e6 / (0.9 * 13674 * 250), 1e-4
    )
    slender = member(G100, row(P=-1e3, M_x=600), L_b="6 m")
    assert state(slender, "interaction").ratio == approx(
        state(slender, "flexure_x").ratio - 1e3 / (0.9 * 430.27 * 250), 1e-4
    )


@pytest.mark.parametrize("name", ["C400x120x2.2", "C400x60x2.2"])
def test_slender_web_and_flange_against_strips(name):
    """A square-cornered channel cut in strips, with the axis found by iteration."""
    H, B, t = 400, float(name.split("x")[1]), 2.2
    h, w, f, y_cg = H - 2 * t, B - t, 340, 200
    for _ in range(50):
        f_1, f_2 = f * (y_cg - t) / y_cg, f * (H - t - y_cg) / y_cg
        psi = f_2 / f_1
        b_e = h * rho(4 + 2 * (1 + psi) ** 3 + 2 * (1 + psi), h, t, f_1)
        b_1 = b_e / (3 + psi)
        b_2 = b_e / 2 if H / B <= 4 else b_e / (1 + psi) - b_1
        webs = [(t, t + b_1), (y_cg - b_2, H - t)]
        parts = [(b - a, (a + b) / 2, (b - a) ** 3 / 12) for a, b in webs]
        corner = pi * t / 4
        parts += [(w * rho(0.43, w, t, f) + corner, t / 2, 0), (w + corner, H - t / 2, 0)]
        y_cg = sum(l * y for l, y, _ in parts) / sum(l for l, _, _ in parts)
    I_e = t * sum(l * (y - y_cg) ** 2 + own for l, y, own in parts)
    result = member(name, row(M_x=1), F_y=f, L_b=0, inside_radius="0.001 mm")
    assert term(result, "S_ex") * 1e9 == approx(I_e / y_cg, 0.002)


def test_flanges_under_a_gradient_in_both_senses():
    name = "C100x100x2"
    tips = member(name, row(M_y=1), F_y=340)
    psi, lam = term(tips, "psi_f", 0), term(tips, "lambda_f", 0)
    assert term(tips, "k_f", 0) == approx(0.57 + 0.21 * psi + 0.07 * psi**2)
    assert term(tips, "rho_f", 0) == approx((1 + psi) * (1 - 0.22 * (1 + psi) / lam) / lam)
    web = member(name, row(M_y=-1), F_y=340)
    assert state(tips, "flexure_y").capacity < 0.7 * state(web, "flexure_y").capacity


def written_member(name):
    steel = with_aisi_moduli(read_steel({"F_y": "500 MPa"}), EDITIONS[0])
    m = Member(WrittenSheet(), section_named(name), steel, EDITIONS[0], "LRFD")
    return m, lambda share: m.sheet.lookup("f_2", share * m.F_y, Stress, WEB.name, STATICS)


def test_a_web_with_little_tension():
    m, stress = written_member("C400x120x2")
    gap = widths.stiffened_gradient(m, WEB, m.F_y, stress(-0.2), deep=False)
    b_e = 387 * rho(4 + 2 * 1.2**3 + 2 * 1.2, 387, 2, 500)
    assert [1000 * each for each in gap] == approx([b_e / 3.2, b_e / 3.2 + 387 / 1.2 - b_e], 0.002)


def test_a_flange_whose_free_edge_is_in_tension():
    m, stress = written_member("C200x120x2")
    width = widths.unstiffened_gradient(m, FLANGE, m.F_y, stress(-0.1), at_root=True)
    kept = 0.9 * rho(1.7 + 0.5 + 0.171, 113.5, 2, 500) + 0.1
    assert 1000 * width == approx(113.5 * kept, 0.001)


def test_zed_buckles_at_half_a_channels_stress_and_about_its_least_axis():
    name, L = "Z150x60x20x2", 3000
    result = member(name, row(M_x=500), row("C", P=5e3), length="3 m")
    warping = G * mm(name, "J", 4) + pi**2 * E * mm(name, "C_w", 6) / L**2
    M_cr = sqrt(pi**2 * E * mm(name, "I_y", 4) / L**2 * warping) / 2
    assert M_cr / mm(name, "S_x", 3) < 0.56 * 250
    assert state(result, "flexure_x").capacity == approx(0.9 * M_cr / 1000)
    assert term(result, "F_cre", 0) / 1e6 == approx(pi**2 * E * (mm(name, "r_z") / L) ** 2)


def test_zed_about_y_bends_freely():
    name = "Z100x50x15x3"
    I_x, I_y, I_xy = (mm(name, key, 4) for key in ("I_x", "I_y", "I_xy"))
    # The end of the top lip, 48.5 mm across and 35 mm up, is the most stressed point.
    S = (I_x * I_y - I_xy**2) / (I_x * 48.5 - I_xy * 35)
    S = min(S, (I_x * I_y - I_xy**2) / (I_xy * 44 + I_x * 1.5))
    assert state(member(name, row(M_y=1)), "flexure_y").capacity == approx(0.9 * S * 0.25, 0.03)


def test_a_long_box_buckles_and_a_wide_one_does_so_about_y():
    for name, key, other in (("2C200x25x3", "x", "I_y"), ("2C50x100x4", "y", "I_x")):
        result = member(name, row(**{f"M_{key}": 1}), length="60 m")
        M_cr = pi / 6e4 * sqrt(E * G * mm(name, "J", 4) * mm(name, other, 4))
        assert M_cr / mm(name, f"S_{key}", 3) < 0.56 * 250
        assert state(result, f"flexure_{key}").capacity == approx(0.9 * M_cr / 1000)


def test_inelastic_reserve_of_a_stocky_box():
    """Strains of three times yield leave an elastic core a third of the depth."""
    name = "2C100x40x4"
    r, u = 11, pi * 11 / 2
    Z = 4 * (2 * 54 * 48 + 4 * u * (37 + 2 * r / pi) + 2 * 37**2)
    M_i = 250 * (Z - 2 * 4 * (50 / 3) ** 2 / 3)
    M_n = min(M_i, 1.25 * 250 * mm(name, "S_x", 3))
    allowed = member(name, row(M_x=1), inelastic_reserve=True)
    assert term(allowed, "M_i") * 1000 == approx(M_i, 0.002)
    assert state(allowed, "flexure_x").capacity == approx(0.9 * M_n / 1000, 0.002)
    for other in ({"P": 1}, {"T": 1}, {"M_y": 1}, {"V_y": 1e5}):
        denied = member(name, row(M_x=1, **other), inelastic_reserve=True, written=False)
        assert state(denied, "flexure_x").capacity == approx(0.9 * 0.25 * mm(name, "S_x", 3))


def test_each_row_has_its_own_gradient():
    result = member(G100, row("A", M_x=500, C_b=2), row("B", M_x=300), length="6 m")
    ratios = [each.governing.ratio for each in result.rows]
    assert ratios[0] / ratios[1] == approx(500 / 2 / 300)
    assert notices(result, "warning") == ""


def test_restraints_against_distortion():
    name = "G200x80x15x1.5"
    free, held, spring = (
        member(name, row(M_x=1), L_b=0, **more)
        for more in ({}, {"L_m": "200 mm"}, {"k_phi": "500 N"})
    )
    assert term(held, "L_d") == 0.2
    assert term(held, "F_crd") > term(free, "F_crd")
    gain = 500 / (term(free, "k_fg") + term(free, "k_wg"))
    assert term(spring, "F_crd") == approx(term(free, "F_crd") + gain)


@pytest.mark.parametrize(("method", "alpha"), [("LRFD", 1), ("ASD", 1.6)])
@pytest.mark.parametrize("P", [2e4, 1.2e5])
def test_first_order_moments_are_amplified(method, alpha, P):
    name = "2G100x50x15x2"
    plain = member(name, row(P=P, M_x=900), method=method)
    result = member(name, row(P=P, M_x=900), method=method, first_order=True)
    n = alpha * P / (mm(name, "A", 2) * 250)
    P_e = 0.9 * (4 * n * (1 - n) if n > 0.5 else 1) * pi**2 * E * mm(name, "I_x", 4) / 2000**2
    u_P, u_M = state(plain, "compression").ratio, state(plain, "flexure_x").ratio
    assert state(plain, "interaction").ratio == approx(u_P + u_M)
    assert state(result, "interaction").ratio == approx(u_P + u_M / (1 - alpha * P / P_e))


def test_shear_and_crippling_go_with_the_amplified_moment():
    def ratios(M_x, **more):
        loads = row(P=2e4, M_x=M_x, V_y=3e3, P_w=1e3)
        result = member(G100, loads, bearing={"N": "50 mm", "case": "EOF"}, **more)
        return [state(result, f"interaction.{key}").ratio for key in ("shear_y", "crippling")]

    B_1 = 1 / (1 - 2e4 / (0.9 * pi**2 * E * mm(G100, "I_x", 4) / 2000**2))
    assert ratios(900, first_order=True) == approx(ratios(900 * B_1))


def test_allowable_amplification_of_2007():
    result = member(G100, row(P=1.5e4, M_x=300), method="ASD", year=7)
    alpha = 1 - 1.8 * 1.5e4 / (pi**2 * E * 683703 / 2000**2)
    u_P, u_M = state(result, "compression").ratio, state(result, "flexure_x").ratio
    assert state(result, "interaction").ratio == approx(u_P + u_M / alpha)


@pytest.mark.parametrize("year", [7, 16])
def test_an_unstable_member_fails(year):
    result = member(G100, row(P=9e4, M_y=1), year=year, first_order=True)
    assert state(result, "interaction").status is Status.FAIL
    assert "unstable" in state(result, "interaction").reason.en


def test_angle_on_its_principal_axes():
    name = "L50x50x5"
    result = member(name, row(M_x=100), L_b=0, length="0.2 m")
    assert (term(result, "M_rx"), term(result, "M_ry")) == approx((100 / sqrt(2),) * 2)
    stresses = [100e3 / sqrt(2) / (section_named(name).principal[k] * 1e9) for k in ("S_x", "S_y")]
    assert state(result, "interaction").ratio == approx(sum(stresses) / (0.9 * 250))
    assert state(member(name, row(M_x=50, M_y=-50)), "flexure_x").demand == approx(50 * sqrt(2))


def test_only_a_slender_angle_takes_an_eccentricity():
    assert [each.topic.key for each in member("L50x5", row(P=1e3)).limit_states] == ["compression"]
    assert term(member("L80x2", row(P=1e3)), "M_e") == approx(2)
    assert term(member("L80x2", row(P=1e3, M_x=-1, M_y=-1)), "M_e") == approx(2 + sqrt(2))


def test_an_angle_takes_its_longer_effective_length():
    one, other = (member("L50x5", row(P=1e3), **{key: "3 m"}) for key in ("L_cx", "L_cy"))
    F_e = pi**2 * E * (mm("L50x5", "r_z") / 3000) ** 2
    assert one.ratio == other.ratio == approx(1e3 / (0.85 * 0.877 * F_e * mm("L50x5", "A", 2)))


def test_back_to_back_pair():
    name = "IG100x50x15x2"
    result = member(name, row(P=1e4, M_x=100), connector_spacing="40 cm")
    assert term(result, "lambda_m") == approx(
        sqrt((2000 / mm(name, "r_y")) ** 2 + (400 / 18.512) ** 2), 1e-4
    )
    assert state(result, "connectors").status is Status.FAIL
    assert "too far apart" in reason(member(name, row(P=1e4), connector_spacing="1 m"))


@pytest.mark.parametrize("year", [7, 16])
@pytest.mark.parametrize("depth", [100, 175, 300])
def test_shear_in_each_range(year, depth):
    h, m = depth - 10, sqrt(E * 5.34 / 250)
    F_v = min(150, 150 * m / (h / 2), 0.904 * E * 5.34 / (h / 2) ** 2)
    result = member(f"G{depth}x50x15x2", row(V_y=1), year=year)
    assert state(result, "shear_y").capacity == approx(0.95 * h * 2 * F_v, 0.002)


@pytest.mark.parametrize("depth", [100, 170, 250])
def test_box_torsion_in_each_range(depth):
    slenderness, m = (depth - 13) / 2, sqrt(E / 250)
    F_cr = min(150, 150 * 2.45 * m / slenderness)
    F_cr = 0.458 * pi**2 * E / slenderness**2 if slenderness > 3.07 * m else F_cr
    C = 2 * 98 * (depth - 2) * 2 - 4.5 * (4 - pi) * 8
    result = member(f"2C{depth}x50x2", row(T=1))
    assert state(result, "torsion").capacity == approx(0.9 * F_cr * C / 1000)


def test_torsion_joins_the_interaction_above_a_fifth():
    name = "2G100x50x15x2"
    result = member(name, row(P=1e4, M_x=900, V_y=5e3, T=2000))
    u = {each.topic.key: each.ratio for each in result.limit_states}
    wanted = u["compression"] + u["flexure_x"] + (u["shear_y"] + u["torsion"]) ** 2
    assert u["interaction.torsion"] == approx(wanted)
    sheared = member(name, row(V_y=5e3, T=2000))
    assert state(sheared, "interaction.torsion").ratio == approx((u["shear_y"] + u["torsion"]) ** 2)
    old = member(name, row(P=1e4, M_x=900, T=2000), year=7)
    assert term(old, "B_1x") == approx(1 / (1 - 1e4 / (pi**2 * E * 1367406 / 2000**2)))
    slight = member(name, row(M_x=900, T=100))
    assert "interaction.torsion" not in [each.topic.key for each in slight.limit_states]


def test_crippling_by_allowable_strength():
    result = member(
        "Z150x60x20x2", row(P_w=900, M_x=800), method="ASD", bearing={"N": "50 mm", "case": "EOF"}
    )
    P_n = 5 * 4 * 250 * (1 - 0.09 * sqrt(1.5)) * (1 + 0.02 * 5) * (1 - 0.001 * sqrt(70))
    assert state(result, "crippling").capacity == approx(P_n / 1.8)
    left = 0.91 * 900 / P_n + 800 / term(result, "M_nxo")
    assert state(result, "interaction.crippling").ratio == approx(left / (1.33 / 1.7))


def test_slender_ribbed_walls_lose_their_share_in_bending_too():
    section = FOLDED | {"t": "3 mm", "lip": "25 mm", "rib_width": "50 mm", "ribs": 2}
    result = member(section, row(M_x=1), L_b=0)
    rho_w, gross = term(result, "rho_w"), section_named(section)
    webs = sum(each.line.i_x for each in gross.elements if each.part.tag == "w") * 0.003
    assert rho_w == approx(rho(term(result, "k_w"), 555, 3, 250), 0.001)
    assert rho_w < 0.9
    assert term(result, "I_e") == approx(gross["I_x"] - (1 - rho_w) * webs)
    assert "ribbed walls" in notices(result, "assumption")


SEAT = {"N": "50 mm", "case": "IOF"}


@pytest.mark.parametrize(
    ("section", "forces", "more", "words"),
    [
        ("C100x140x2", {"M_x": 1}, {}, "above the limit"),
        ("G450x80x20x2", {"M_x": 1}, {}, "above the limit"),
        (G100, {"P": 1}, {"F_y": 600}, "above the limit"),
        (FOLDED | {"lip": "120 mm"}, {"P": 1}, {}, "above the limit"),
        (G100, {"P": -1}, {"steel": {"F_y": "500 MPa", "F_u": "510 MPa"}}, "ductile"),
        ("G120x50x34x2", {"M_x": 1}, {}, "lip is too long"),
        ("G100x50x15x3", {"M_x": 1}, {"year": 7, "distortional": "simplified"}, "simplified"),
        (G100, {"T": 1}, {}, "boxes only"),
        ("2C600x50x2", {"T": 1}, {}, "260"),
        ("L80x50x4", {"P": 1}, {}, "unequal legs"),
        ("C100x50x2", {"P_w": 1}, {"bearing": SEAT}, "holds up to"),
        (G100, {"P_w": 1}, {"bearing": SEAT | {"N": "10 mm"}}, "Lengthen"),
        (FOLDED, {"P_w": 1}, {"bearing": SEAT}, "No table"),
    ],
)
def test_outside_the_method(section, forces, more, words):
    assert words in reason(member(section, row(**forces), **more))


@pytest.mark.parametrize(
    ("section", "forces", "more", "words"),
    [
        (G100, {"P_w": 1}, {}, "needs"),
        (G100, {"P": -1}, {"A_n": "50 cm2"}, "exceeds the gross"),
        (G100, {"P": 1}, {"inside_radius": "30 mm"}, "no flat"),
        (G100, {"P": 1}, {"connector_spacing": "1 m"}, "does not apply"),
        (G100, {"M_x": 1}, {"distortional": "simplified"}, "only in AISI S100-07"),
        (G100, {"M_x": 1}, {"distortional": "simplified", "L_m": "1 m"}, "cannot go together"),
        (G100, {"M_x": 1, "C_b": 12}, {}, "must lie between"),
        ("C100x50x2", {"M_x": 1}, {"k_phi": "1 kN"}, "does not apply"),
        ("IC100x50x2", {"P": 1}, {}, "connector_spacing"),
    ],
)
def test_bad_input(section, forces, more, words):
    with pytest.raises((ValidationError, InputError), match=words):
        member(section, row(**forces), **more)


def random_name(draw):
    family = draw.choice(["C", "G", "Z", "L", "2C", "2G", "IC", "IG"])
    t = draw.choice([1, 1.5, 2, 3, 5])
    h, b = (round(t * draw.uniform(*limits)) for limits in ((25, 190), (13, 58)))
    if family == "L":
        return f"L{b}x{t}"
    lip = f"x{round(min(max(b * draw.uniform(0.1, 0.45), 3.5 * t), h / 3))}"
    return f"{family}{h}x{b}{lip if family[-1] in 'GZ' else ''}x{t}"


@pytest.mark.parametrize("seed", range(40))
def test_effective_never_exceeds_gross_and_strength_never_rises_with_length(seed):
    draw = random.Random(seed)
    section, edition = section_named(random_name(draw)), draw.choice(EDITIONS)
    section = section.principal or section
    steel = with_aisi_moduli(read_steel({"F_y": f"{draw.randint(230, 540)} MPa"}), edition)
    m = Member(Sheet(), section, steel, edition, "LRFD")
    areas = [effective_area(m, share * m.F_y) for share in (0.1, 0.5, 1)]
    assert section["A"] >= areas[0] >= areas[1] >= areas[2] > 0
    for bending in (Bending("x"), Bending("y"), Bending("y", False)):
        S_e, I_e, _ = in_bending(m, bending, m.F_y, "S_e", first_yield=True)
        assert 0 < I_e <= section[f"I_{bending.axis}"] * (1 + 1e-9)
        assert 0 < S_e <= section[f"S_{bending.axis}"] * (1 + 1e-9)
    moments = [M for _, M in strength_curve(m, [0.2 * 1.25**n for n in range(28)])]
    # The specification's rounded 0.56 leaves a step of 0.007 % between its two ranges.
    assert all(longer <= shorter * 1.0001 for shorter, longer in pairwise(moments))


@pytest.mark.parametrize("seed", range(12))
def test_any_member_is_written_out_as_it_was_screened(seed):
    draw = random.Random(seed)
    name = random_name(draw)
    keys = ("P", "M_x", "M_y", "V_x", "V_y")
    rows = [row(f"U{n}", **{key: draw.uniform(-200, 200) for key in keys}) for n in range(4)]
    more = {"connector_spacing": "10 cm"} if name[0] == "I" else {}
    result = member(name, *rows, F_y=400, year=draw.choice([7, 16]), **more)
    assert all(each.ratio > 0 for each in result.limit_states)
    assert all(each.governing for each in result.rows)
