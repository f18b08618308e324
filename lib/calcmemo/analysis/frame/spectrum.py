"""Response to a spectrum. Every result is combined by CQC from its own modal values."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np

from calcmemo.analysis.frame.element import BASIC, ENDS, STRETCH, TWIST
from calcmemo.analysis.frame.modal import Modes, engagement
from calcmemo.analysis.frame.model import Flags, Floats, Indices
from calcmemo.analysis.frame.results import Forces, differences

_PRESTRESS_PASSES = 4


def correlation(periods: Floats, damping: float) -> Floats:
    """The CQC coefficients for modes of equal damping: [mode, mode]."""
    r = periods[:, None] / periods
    above = 8 * damping**2 * (1 + r) * r**1.5
    return np.asarray(above / ((1 - r**2) ** 2 + 4 * damping**2 * r * (1 + r) ** 2))


@dataclass(frozen=True)
class _States:
    """Signed results of several loadings, which are the first axis."""

    basic: Floats
    displacements: Floats
    reactions: Floats


@dataclass(frozen=True)
class Response:
    """Peak magnitudes, which act in either sense and not at the same time.

    All include `scale`, and all but the shears include accidental torsion.
    `accelerations` (m/s²) and `modal_shears` (the base shear of each mode) are not scaled.
    """

    modes: Modes
    accelerations: Floats
    modal_shears: Floats
    scale: float
    _correlation: Floats
    _inertia: Floats
    _modal: _States
    _static: _States

    def scaled(self, factor: float) -> "Response":
        """Everything multiplied, as to reach a minimum base shear."""
        if not 0 < factor < np.inf:
            raise ValueError("the scale must be positive")
        return replace(self, scale=self.scale * factor)

    @property
    def base_shear(self) -> float:
        """Along the direction of the ground's motion."""
        return self.shear_above(-np.inf)

    def shear_above(self, height: float) -> float:
        """The storey shear: that of the masses higher than Z = `height`."""
        above = self.modes.structure.points[:, 2] > height + 1e-6
        return self.scale * float(_cqc(self._correlation, self._inertia[:, above].sum(axis=1)))

    @property
    def displacements(self) -> Floats:
        """[joint, direction]"""
        return self._peak(lambda states: states.displacements)

    @property
    def reactions(self) -> Floats:
        """[joint, direction]"""
        return self._peak(lambda states: states.reactions)

    def passed_to(self, members: Flags) -> Floats:
        """What each joint does to these members together: [joint, direction]."""
        gather = self.modes.structure.compatibility.T
        return self._peak(
            lambda states: np.array([gather @ (each * members).ravel() for each in states.basic])
        ).reshape(-1, 6)

    def drifts(self, pairs: Sequence[tuple[str, str]]) -> Floats:
        """Between the joints of each (upper, lower): [pair, direction]."""
        structure = self.modes.structure
        return self._peak(lambda states: differences(structure, states.displacements, pairs))

    def forces(self, x: Floats) -> Forces:
        """At `x` [..., member, station], such as the `x` of a static analysis, and of its shape."""
        length = self.modes.structure.members.length
        along = x / length[:, None]

        def constant(pick: Callable[[Floats], Floats]) -> Floats:
            return np.broadcast_to(self._peak(lambda s: pick(s.basic))[:, None], x.shape)

        def bending(plane: int) -> tuple[Floats, Floats]:
            start, end = ENDS.start + plane, ENDS.start + 2 + plane
            a, b, c = self._parabolas[plane]
            square = a * (1 - along) ** 2 + 2 * b * along * (1 - along) + c * along**2
            moment = np.sqrt(np.maximum(square, 0))
            for basic in self._static.basic:
                moment += np.abs(basic[end, :, None] * along - basic[start, :, None] * (1 - along))
            return self.scale * moment, constant(lambda q: (q[:, start] + q[:, end]) / length)

        (M_x, V_y), (M_y, V_x) = bending(0), bending(1)
        P, T = constant(lambda q: q[:, STRETCH]), constant(lambda q: q[:, TWIST])
        return Forces(P, M_x, M_y, V_y, V_x, T)

    @cached_property
    def _parabolas(self) -> list[list[Floats]]:
        """Each mode's moment is straight, so the square of their CQC is a parabola, by plane."""
        ends = self._modal.basic[:, ENDS, :, None].swapaxes(0, 1)
        return [
            [_product(self._correlation, *pair) for pair in ((a, a), (a, b), (b, b))]
            for a, b in zip(-ends[:2], ends[2:], strict=True)
        ]

    def _peak(self, pick: Callable[[_States], Floats]) -> Floats:
        peak = _cqc(self._correlation, pick(self._modal)) + np.abs(pick(self._static)).sum(axis=0)
        return np.asarray(self.scale * peak)


def respond(
    modes: Modes,
    spectrum: Callable[[float], float],
    direction: Literal["X", "Y", "Z"],
    *,
    damping: float = 0.05,
    eccentricity: float = 0.0,
) -> Response:
    """The response to `spectrum`, the design acceleration in m/s² for a period in seconds.

    eccentricity: accidental, as a part of each floor's width across the motion, such as 0.05.
    """
    structure, axis = modes.structure, ("X", "Y", "Z").index(direction)
    accelerations = np.array([spectrum(float(period)) for period in modes.periods])
    if not (0 < damping < 1 and 0 <= eccentricity < 1 and np.isfinite(accelerations).all()):
        raise ValueError("the damping, the eccentricity or the spectrum is out of range")
    if axis == 2 and (eccentricity or not modes.masses[:, 2].any()):
        raise ValueError("motion along Z needs vertical masses, and takes no eccentricity")
    rho = correlation(modes.periods, damping)
    peaks = modes.participation[:, axis] * accelerations
    inertia = peaks[:, None, None] * modes.shapes * np.pad(modes.masses, ((0, 0), (0, 3)))
    unknowns = modes.unknowns * (peaks * (modes.periods / (2 * np.pi)) ** 2)[:, None]
    modal = _states(modes, unknowns, inertia)

    torques = _accidental_loads(modes, rho, inertia[..., axis], axis, eccentricity)
    twisted = modes.factor.solve(structure.expansion.T @ torques.ravel())
    static = _states(modes, twisted[None], torques[None])
    if structure.members.tension_only.any():
        pull = _cqc(rho, modal.basic[:, STRETCH]) + np.abs(static.basic[0, STRETCH])
        static = _with_slack_braces(modes, static, pull * structure.members.tension_only)
    shears = inertia[..., axis].sum(axis=1)
    return Response(modes, accelerations, shears, 1.0, rho, inertia[..., axis], modal, static)


def _product(rho: Floats, first: Floats, second: Floats) -> Floats:
    return np.asarray((first * np.tensordot(rho, second, 1)).sum(axis=0))


def _cqc(rho: Floats, values: Floats) -> Floats:
    return np.sqrt(np.maximum(_product(rho, values, values), 0))


def _states(modes: Modes, unknowns: Floats, loads: Floats, held: Floats | float = 0.0) -> _States:
    structure, engaged = modes.structure, engagement(modes.structure)
    basic = [modes.elements.forces(structure.deformations(u), engaged) + held for u in unknowns]
    moved = [structure.spread(u) for u in unknowns]
    reactions = [structure.reactions(*state) for state in zip(loads, basic, moved, strict=True)]
    return _States(np.array(basic), np.array(moved), np.array(reactions))


def _accidental_loads(
    modes: Modes, rho: Floats, inertia: Floats, axis: int, eccentricity: float
) -> Floats:
    """On each floor, its force times its eccentricity, all turning the same way.

    The masses outside every diaphragm count as one more floor. They take their torque as forces
    along the motion, in proportion to mass and to distance from their centre.
    """
    structure = modes.structure
    loads = np.zeros(structure.held.shape)
    if not eccentricity:
        return loads
    across = structure.points[:, 1 - axis]
    loose = modes.masses[:, axis] > 0

    def torque(joints: Indices) -> float:
        force = _cqc(rho, inertia[:, joints].sum(axis=1))
        return float(eccentricity * np.ptp(across[joints]) * force)

    for floor in structure.floors:
        loads[floor[0], 5] = torque(floor)
        loose[floor] = False
    rest = np.flatnonzero(loose)
    if rest.size and np.ptp(across[rest]) > 1e-6:
        mass = modes.masses[rest, axis]
        arm = across[rest] - np.average(across[rest], weights=mass)
        loads[rest, axis] = (1 if axis else -1) * torque(rest) * mass * arm / (mass @ arm**2)
    return loads


def _with_slack_braces(modes: Modes, static: _States, pull: Floats) -> _States:
    """Adds the forces that turn crossed braces at +N and −N into 2N and nothing: N more in both.

    They leave the sway as it is, but load the columns, the struts and the supports.
    """
    structure = modes.structure
    held, unloaded = np.zeros((BASIC, len(pull))), np.zeros(structure.held.shape)
    missing = pull
    for _ in range(_PRESTRESS_PASSES):
        held[STRETCH] += missing
        unknowns = modes.factor.solve(structure.gather(unloaded, held))
        extra = _states(modes, unknowns[None], unloaded[None], held)
        missing = (pull - extra.basic[0, STRETCH]) * structure.members.tension_only
    extra.basic[0, STRETCH] += missing
    return _States(
        np.concatenate([static.basic, extra.basic]),
        static.displacements,
        np.concatenate([static.reactions, extra.reactions]),
    )
