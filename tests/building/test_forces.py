"""From loads to demand rows, against closed forms (model-written)."""

from math import cos, pi, radians, sqrt, tan

import pytest
from pytest import approx

from calcmemo.analysis.frame import modal
from calcmemo.building import judging, sifting
from calcmemo.building.rows import Rows
from calcmemo.core.results import Status
from calcmemo.core.term import FromSource
from tests.building.buildings import (
    BEAM,
    I_X,
    INCH,
    OWN_WEIGHT,
    POST,
    POUND,
    QUAKE,
    SHED,
    STOREYS,
    TRUSSED,
    E,
    G,
    by_id,
    load,
    resultants,
    run,
    state,
    subject,
)
from tests.support import terms

POST_WEIGHT, POST_EI = 49 * POUND / (12 * INCH) * 3, E * 272 * INCH**4
FOOTING = """\
  - {id: Z, type: footing, group: post, B: 2 m, L: 2 m, h: 50 cm, offset_y: 10 cm,
     pedestal: {B: 50 cm, N: 50 cm, h: 1 m}, concrete: {f_c: 21 MPa}, rebar: {f_y: 420 MPa},
     bottom: Ø16@15 cm, soil: {q_a: 200 kPa, depth: 1.5 m, unit_weight: 18 kN/m3, friction: 0.4}}
"""


def rows(project, name, key="demands"):
    return getattr(by_id(project.checks)[name], key)


def test_a_simple_span_has_its_textbook_moment_shear_and_deflection():
    results = run(BEAM, written=True)
    w, beam = 1.2 * (4e3 + OWN_WEIGHT) + 1.6 * 6e3, results.checks[0]
    # The notional load at the roller compresses it a little.
    bowing = 1 + 5 * (0.002 * w * 3) * 6**2 / (48 * 0.8 * E * I_X)
    assert state(beam, "flexure_x").demand == approx(bowing * w * 6**2 / 8, rel=1e-6)
    assert state(beam, "shear_y").demand == approx(w * 3 * (1 + 0.8 * (bowing - 1)), rel=1e-6)
    analysis, per_load = subject(results, "analysis"), 5 * 6**4 / (384 * E * I_X)
    assert state(analysis, "deflection.live").demand == approx(6e3 * per_load, rel=1e-6)
    assert state(analysis, "deflection.total").demand == approx((1e4 + OWN_WEIGHT) * per_load)
    assert state(analysis, "deflection.live").capacity == approx(6 / 360)


def test_a_force_names_its_member_and_station():
    results = run(BEAM, written=True)
    moment = next(each for each in terms(results.checks[0].workings) if each.symbol == "M_rx")
    assert isinstance(moment.origin, FromSource)
    assert results.project.display.value(moment.origin.name) == "A-B, x = 3\u00a0m"


def test_a_cantilever_deflects_from_its_root_over_twice_its_length():
    results = run(BEAM, "{A: pinned, B: roller}", "{A: fixed}")
    live = state(subject(results, "analysis"), "deflection.live")
    assert (live.demand, live.capacity) == approx((6e3 * 6**4 / (8 * E * I_X), 12 / 360))
    assert results.status is Status.FAIL


@pytest.mark.parametrize(
    ("method", "dead", "wind", "alpha"), [("LRFD", 1.2, 1.3, 1), ("ASD", 1, 1, 1.6)]
)
def test_a_post_has_the_direct_methods_moment(method, dead, wind, alpha):
    """M = H·tan(kL)/k, with 0.8 EI and the notional load. Its own weight is nearly nothing."""
    pushed = "F_z: -1000 kN}\n    - {case: W, joints: B, F_x: 10 kN}"
    project = load(f"method: {method}\n{POST}", "F_z: -100 kN}", pushed)
    P = dead * (1e6 + POST_WEIGHT / 3)
    k, H = sqrt(alpha * P / (0.8 * POST_EI)), wind * 1e4 + 0.002 * dead * (1e6 + POST_WEIGHT / 2)
    squash = 50 * 14.4e3 * POUND
    assert alpha * P < 0.51 * squash  # so τb is 1, or within 0.01 % of it
    assert max(abs(row.M_x) for row in rows(project, "C")) == approx(H * tan(3 * k) / k, rel=1e-3)


def test_a_footing_takes_the_concretes_combinations_and_is_pushed_the_right_way():
    pushed = "F_z: -100 kN}\n    - {case: W, joints: B, F_x: 10 kN}"
    project = load(
        POST + FOOTING, "F_z: -100 kN}", pushed, "concrete: ACI 318-19", "concrete: E.060"
    )
    service = next(row for row in rows(project, "Z", "service_demands") if row.name == "D+W")
    assert (service.P, service.V_y, service.M_x) == approx((1e5 + POST_WEIGHT, 1e4, 3e4))
    assert "1.25D+1.25W" in {row.name for row in rows(project, "Z")}
    assert "1.2D+1.3W+Nx" in {row.name for row in rows(project, "C")}


def test_one_mass_has_its_period_its_shear_and_its_amplified_moment():
    results = run(POST, "  combinations", QUAKE + "  combinations")
    W, stiffness = 1e5 + POST_WEIGHT / 2, 3 * POST_EI / 3**3
    T = 2 * pi * sqrt(W / G / stiffness)
    V = 0.45 * 2.5 * min(1, 0.4 / T) / 4 * W
    direction = results.project.loads[0].x
    assert (direction.T, direction.V_modal, direction.drifts[0]) == approx((T, V, V / stiffness))
    B_2 = 1 / (1 - 1.2 * W / (0.85 * 0.8 * stiffness * 3))
    shaken = [row for row in rows(results.project, "C") if row.name == "1.2D±Ex"]
    assert [abs(row.M_x) for row in shaken] == approx([B_2 * V * 3])


def test_overstrength_multiplies_only_the_earthquake():
    def moment(*pairs):
        project = load(POST, "  combinations", QUAKE + "  combinations", *pairs)
        return max((abs(row.M_x), row.P, row.name) for row in rows(project, "C"))

    (M, P, _), raised = moment(), moment("A992}", "A992, overstrength: 2.5}")
    assert raised == (approx(2.5 * M), approx(P), "1.2D±2.5Ex")


def test_too_little_modal_mass_fails(monkeypatch):
    monkeypatch.setattr(modal, "MOST_MODES", 1)
    monkeypatch.setattr("calcmemo.building.shaking._FEWEST_MODES", 1)
    results = run(STOREYS, "category: C,", "category: C, override: {m_min: 0.99},")
    # The first modes of two storeys leave more than 1 % of the mass to the second ones.
    masses = (state(subject(results, "earthquake"), f"modal_mass_{axis}") for axis in "xy")
    assert Status.FAIL in {each.status for each in masses}
    assert results.status is Status.FAIL


def test_a_sheds_loads_add_up_to_its_areas():
    project, kgf, slope = load(SHED), G, radians(10)
    found, roof, rise = resultants(project), 12 / cos(slope) * 15, 6 * tan(slope)
    assert found["Lr"] == approx([0, 0, -30 * kgf * 12 * 15])
    q = 0.005 * 80**2 * kgf
    # Walls +0.8 and −0.6; slopes +0.3 and −0.6; along the ridge, −0.7 on the roof.
    assert found["Wxp1"] == approx(
        [q * 15 * (1.4 * 4.5 + 0.9 * rise), 0, 0.3 * q * 6 * 15], abs=1e-6
    )
    gable = 12 * (4.5 + rise / 2)
    assert found["Wyn1"] == approx([0, -1.4 * q * gable, 0.7 * q * 12 * 15], abs=1e-6)
    model = project.building.model
    frame = model.structure.members.weight @ model.structure.members.length
    purlins = by_id(project.checks)["CO"].thin_section["mass"] * G * 10 * 15
    assert found["D"] == approx([0, 0, -(8 * kgf * roof + frame + purlins)])


def test_purlins_take_the_roofs_geometry_and_the_wind_on_cladding():
    purlin = by_id(load(SHED).checks)["CO"]
    assert (purlin.span, purlin.spacing) == approx((5, 6 / cos(radians(10)) / 4))
    q = 0.005 * 80**2
    expected = {"D": 8, "Lr": 30, "W1": (0.3 + 0.3) * q, "W2": (-0.7 - 0.3) * q}
    assert {each.name: each.q / G for each in purlin.loads} == approx(expected)
    assert [each.name for each in purlin.loads if each.on_plan] == ["Lr"]


def test_unbraced_lengths_follow_the_bracing_and_the_turn():
    checks, rafter = by_id(load(TRUSSED).checks), 6 / cos(radians(10))
    chord = checks["V"]
    assert (chord.L_cx, chord.L_cy, chord.L_b) == approx((rafter / 2, rafter / 4, rafter / 4))
    assert (checks["C"].L_cx, checks["C"].L_cy) == approx((4.5, 4.5))
    portal = by_id(load(SHED).checks)["V"]
    assert (portal.L_cx, portal.L_b) == approx((rafter, rafter / 2))


def test_a_floors_loads_reach_the_ground_and_a_collector_drags_its_braces():
    project = load(STOREYS)
    assert resultants(project)["L"] == approx([0, 0, -250 * G * 12 * 12])
    envelopes, model = next(iter(project.building.envelopes.values())), project.building.model
    brace, collector = (envelopes.member(model.index(name)) for name in ("A2-A3.1a", "A2-A3.1"))
    level = 4 / sqrt(4**2 + 3.5**2)
    assert abs(collector.values[:, 0]).max() == approx(abs(brace.values[:, 0]).max() * level)


def test_a_rod_is_never_compressed():
    assert all(row.P < 0 and not row.M_x for row in rows(load(SHED), "A"))


def test_torque_that_equilibrium_needs_is_not_dropped():
    bent = BEAM.replace(
        "{A: [0 m, 0 m], B: [6 m, 0 m]}", "{A: [0 m, 0 m, 0 m], B: [2 m, 0 m, 0 m]}"
    )
    twisted = "- {case: L, joints: B, M_x: 0.02 kN*m}\nchecks:"
    results = run(bent, "{A: pinned, B: roller}", "{A: fixed}", "checks:", "  " * 2 + twisted)
    assert state(results.checks[0], "torsion").status is Status.NOT_COVERED


@pytest.mark.parametrize("scale", [1, 2])
def test_sifting_gives_each_member_the_ratio_of_all_its_rows(monkeypatch, scale):
    pairs = "  combinations", QUAKE + "  combinations", "V: 80", f"V: {40 + 40 * scale}"
    sifts = []
    monkeypatch.setattr(
        judging, "sift", lambda *given: sifts.append(sifting.sift(*given)) or sifts[-1]
    )
    sifted = run(TRUSSED, *pairs)
    assert len(sifts) >= 5

    def refuse(*_):
        raise sifting.Irregular

    monkeypatch.setattr(judging, "sift", refuse)
    for quick, whole in zip(sifted.checks, run(TRUSSED, *pairs).checks, strict=True):
        assert [m.rank for m in quick.members] == [approx(m.rank) for m in whole.members]
        assert (quick.shown, quick.ratio) == (whole.shown, approx(whole.ratio))


def test_rows_that_another_exceeds_change_no_weld(monkeypatch):
    weld = """checks:
  - {id: S, type: fillet_weld, group: diagonals, joint: lap, length: 90 mm, lines: 2,
     weld: {size: 4 mm, electrode: E60}, plate: {t: 5 mm, steel: A36},
     support: {t: 8 mm, steel: A36}}"""
    pairs = "  combinations", QUAKE + "  combinations", "checks:", weld
    monkeypatch.setattr(judging._Judge, "_together", lambda *_: None)  # twins differ by round-off
    quick = run(TRUSSED, *pairs).checks[0]
    monkeypatch.setattr(Rows, "outermost", Rows.distinct)
    whole = run(TRUSSED, *pairs).checks[0]
    assert len({m.rank for m in whole.members}) > 3
    assert [m.rank for m in quick.members] == [m.rank for m in whole.members]


def test_a_failure_of_another_kind_elsewhere_is_listed():
    """The worst beam fails in flexure, and a short one in shear."""
    results = run(
        BEAM,
        "B: [6 m, 0 m]}", "B: [6 m, 0 m], C: [7 m, 0 m], F: [7.4 m, 0 m]}",
        "group: beam}]", "group: beam}, {joints: [C, F], group: beam}]",
        "B: roller}", "B: roller, C: pinned, F: roller}",
        "members: beam, w: 6 kN/m}", "members: A-B, w: 60 kN/m}\n"
        "    - {case: L, members: C-F, w: 1300 kN/m}",
    )  # fmt: skip
    beam = results.checks[0]
    assert (beam.shown, beam.governing.topic.key) == ("A-B", "interaction")
    shear = state(beam, "shear_y")
    assert shear.status is Status.FAIL and shear.combination.startswith("C-F: ")
