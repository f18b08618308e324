"""Beam-column closed forms, buckling loads, the direct analysis method and slack braces."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from calcmemo.analysis.frame import (
    DIRECTIONS,
    PINNED,
    Combination,
    Frame,
    Joint,
    JointLoad,
    LoadCase,
    Member,
    PointLoad,
    Structure,
    Support,
    UniformLoad,
    Unstable,
    analyse,
    balance,
)
from calcmemo.core.units import si
from tests.analysis.benchmark_columns import L, column, w14x48
from tests.analysis.frames import CANTILEVER, ROD, SIMPLE, STEEL, bar, shed, solve

ROUND = replace(STEEL, I_y=STEEL.I_x)
EI = ROUND.E * ROUND.I_x
EULER = np.pi**2 * EI / 36
GUIDED = (Support("a"), Support("b", DIRECTIONS[1:]))


@pytest.mark.parametrize(("case", "P"), [(1, 150), (1, 450), (2, 100), (2, 200)])
def test_aisc_benchmarks_along_the_member(case, P):
    results, section = column(case, P), w14x48(False)
    x, k = results.x[0, 0], np.sqrt(si(P, "kip") / section.E / section.I_x)
    if case == 1:
        w = si(0.2, "kip/ft")
        M = w / k**2 * (1 - np.cos(k * (x - L / 2)) / np.cos(k * L / 2))
        V = w / k * np.sin(k * (x - L / 2)) / np.cos(k * L / 2)
    else:
        M = si(1, "kip") * np.sin(k * (L - x)) / k / np.cos(k * L)
        V = -si(1, "kip") * np.cos(k * (L - x)) / np.cos(k * L)
    assert results.forces.M_x[0, 0] == approx(M, abs=1e-6 * abs(M).max())
    assert results.forces.V_y[0, 0] == approx(V, abs=1e-5 * abs(V).max())


@pytest.mark.parametrize("axis", ["y", "x"])
def test_point_load_near_buckling(axis):
    loads = PointLoad("m", -1e3, 3, axis), JointLoad("b", F_X=-0.9 * EULER)
    forces = solve(bar(SIMPLE, properties=ROUND), *loads, second_order=True).forces
    k = np.sqrt(0.9 * EULER / EI)
    moment = forces.M_x if axis == "y" else forces.M_y
    assert moment.max() == approx(1e3 * np.tan(3 * k) / 2 / k, 1e-3)


def test_end_moments_peak_inside_the_span():
    P = 0.6 * EULER
    loads = JointLoad("a", M_Y=500), JointLoad("b", F_X=-P, M_Y=-1000)
    forces = solve(bar(SIMPLE, properties=ROUND), *loads, second_order=True).forces
    kL = 6 * np.sqrt(P / EI)
    assert forces.M_x.max() == approx(1000 * np.sqrt(1.25 - np.cos(kL)) / np.sin(kL), 1e-5)


@pytest.mark.parametrize("kL", [2, 6, 12])
def test_tension_lessens_the_sag(kL):
    N = EI * (kL / 6) ** 2
    results = solve(bar(SIMPLE), UniformLoad("m", -1e3), JointLoad("b", F_X=N), second_order=True)
    M = 1e3 * (6 / kL) ** 2 * (1 - 1 / np.cosh(kL / 2))
    assert results.deflection_y.min() == approx(-(4500 - M) / N, 2e-3)
    assert results.forces.M_x.max() == approx(M, abs=2e-3 * 4500)


@pytest.mark.parametrize(
    ("supports", "options", "load", "critical"),
    [
        (SIMPLE, {}, lambda P: JointLoad("b", F_X=-P), EULER),
        (SIMPLE, {"truss": True}, lambda P: JointLoad("b", F_X=-P), EULER),
        (CANTILEVER, {}, lambda P: JointLoad("b", F_X=-P), EULER / 4),
        (GUIDED, {}, lambda P: JointLoad("b", F_X=-P), 4 * EULER),
        (CANTILEVER, {}, lambda P: UniformLoad("m", -P / 6, "axial"), 7.837 * EI / 36),
        (CANTILEVER, {}, lambda P: PointLoad("m", -P, 3, "axial"), EULER),
    ],
)
def test_refused_just_above_the_critical_load(supports, options, load, critical):
    frame = bar(supports, properties=ROUND, **options)
    assert solve(frame, load(0.99 * critical), second_order=True).forces.P.max() > 0
    for excess in (1.01, 3, 50):
        with pytest.raises(Unstable, match="buckles") as refusal:
            solve(frame, load(excess * critical), second_order=True)
        assert refusal.value.combination == "U"


def test_leaning_column_draws_on_the_cantilever():
    joints = [Joint("a", 0, 0, 0), Joint("b", 0, 0, 6), Joint("c", 4, 0, 0), Joint("d", 4, 0, 6)]
    members = [
        Member("column", "a", "b", ROUND),
        Member("leaner", "c", "d", ROUND, truss=True),
        Member("link", "b", "d", replace(ROUND, A=100), truss=True),
    ]
    frame = Frame(joints, members, [Support("a"), Support("c", PINNED), Support("d", ["UY"])])
    results = solve(frame, JointLoad("b", F_X=1e3), JointLoad("d", F_Z=-1e6), second_order=True)
    assert results.drifts([("b", "a")])[0, 0, 0] == approx(1e3 / (3 * EI / 216 - 1e6 / 6), 1e-4)


@pytest.mark.parametrize(("share", "tau"), [(0.4, 1), (0.75, 0.75)])
@pytest.mark.parametrize("alpha", [1, 1.6])
def test_direct_analysis_method(share, tau, alpha):
    P = 5e5
    frame = bar(CANTILEVER, (0, 0, 6), ROUND, P_ns=P / share)
    options = {"second_order": True, "reduced": True, "notional": (0.002, 0), "alpha": alpha}
    results = solve(frame, JointLoad("b", F_Z=-P / alpha), **options)
    k = np.sqrt(P / (0.8 * tau * EI))
    assert results.forces.M_x.max() == approx(0.002 * P * np.tan(6 * k) / k / alpha)
    assert results.displacements[0, 1, 2] == approx(-P * 6 / (0.8 * 200e9 * 6e-3) / alpha)


def test_uplift_does_not_lessen_notional_loads():
    cases = [LoadCase("D", [JointLoad("b", F_Z=-1e3)]), LoadCase("W", [JointLoad("b", F_Z=900)])]
    combination = Combination("U", {"D": 1.2, "W": 1}, notional=(0, -0.002))
    results = analyse(Structure(bar(CANTILEVER, (0, 0, 6))), cases, [combination])
    assert results.reactions[0, 0, 1] == approx(2.4)


def braced(bays=1, storeys=1, crossed=True):
    """A pinned plane frame with 4 m bays and 3 m storeys. Its rods are named up and down."""
    grid = [(i, k) for i in range(bays + 1) for k in range(storeys + 1)]
    members = []
    for i, k in grid:
        if k:
            members.append(Member(f"c{i}{k}", f"{i}{k - 1}", f"{i}{k}", ROUND, truss=True))
        if i and k:
            members.append(Member(f"b{i}{k}", f"{i - 1}{k}", f"{i}{k}", ROUND, truss=True))
            rods = {"up": (f"{i - 1}{k - 1}", f"{i}{k}"), "down": (f"{i - 1}{k}", f"{i}{k - 1}")}
            for name, ends in list(rods.items())[: 1 + crossed]:
                members.append(Member(f"{name}{i}{k}", *ends, ROD, tension_only=True))
    supports = [Support(f"{i}{k}", ["UY"] if k else PINNED) for i, k in grid]
    return Frame([Joint(f"{i}{k}", 4 * i, 0, 3 * k) for i, k in grid], members, supports)


@pytest.mark.parametrize("H", [8e3, -8e3, 10, -10])
def test_one_diagonal_takes_all_the_shear(H):
    gravity = JointLoad("01", F_Z=-2e5), JointLoad("11", F_Z=-2e5)
    results = solve(braced(), JointLoad("01", F_X=H), *gravity)
    assert results.forces.P[0, -2:, 0] == approx([-1.25 * max(H, 0), 1.25 * min(H, 0)], abs=1e-6)
    assert results.slack[0, -2:].tolist() == [H < 0, H > 0]


@pytest.mark.parametrize("H", [0, 5, -5, 3e3])
@pytest.mark.parametrize("second_order", [False, True])
def test_gravity_that_slackens_every_brace_is_no_instability(H, second_order):
    frame = braced(3, 4)
    loads = [JointLoad(j.name, F_X=H, F_Z=-5e4 - 1e3 * j.x) for j in frame.joints if j.z]
    results = solve(frame, *loads, second_order=second_order)
    rods = results.structure.members.tension_only
    start, end = results.displacements[0, results.structure.members.ends.T, :3]
    stretch = ((end - start) * results.structure.members.axes[:, 0]).sum(axis=1)[rods]
    tension = 200e9 * 3e-4 / 5 * np.maximum(stretch, 0)
    assert -results.forces.P[0, rods, 0] == approx(tension, abs=0.01)


def test_slack_braces_are_found_without_a_matrix_for_each_trial(monkeypatch):
    frame, cases, combinations = shed(4, tension_only=True, second_order=True)
    structure, made = Structure(frame), []
    factor = structure.factor
    monkeypatch.setattr(structure, "factor", lambda terms: made.append(1) or factor(terms))
    analyse(structure, cases, combinations)
    assert len(made) <= 4 * len(combinations)


@pytest.mark.parametrize("bays", [1, 2])
def test_lone_diagonals_cannot_push(bays):
    with pytest.raises(Unstable, match="tension-only") as refusal:
        solve(braced(bays, crossed=False), JointLoad("01", F_X=-1e3))
    assert refusal.value.member.startswith("up")


def test_shed_with_rods_stays_in_equilibrium():
    frame, cases, combinations = shed(2, tension_only=True, second_order=True)
    results = analyse(Structure(frame), cases, combinations[:5])
    assert results.equilibrium.error.max() < 1e-10
    assert results.slack.any(axis=1).all()
    assert results.forces.P[:, results.structure.members.tension_only].max() < 1e-2


def test_stopping_early_changes_no_force_that_is_printed(monkeypatch):
    frame, cases, combinations = shed(3, tension_only=True, second_order=True)
    structure = Structure(frame)
    early = analyse(structure, cases, combinations, deflections=False)
    monkeypatch.setattr(balance, "_UNBALANCED", -1.0)
    monkeypatch.setattr(balance, "_SETTLED", 1e-10)
    settled = analyse(structure, cases, combinations)
    for key in ("P", "M_x", "M_y", "V_y"):
        # At the fixed stations: the others move along a flat peak.
        found, exact = (getattr(each.forces, key)[..., :9] for each in (early, settled))
        assert 0 < np.abs(found - exact).max() < 1e-4 * np.abs(exact).max()
    assert np.isnan(early.deflection_y).all()
