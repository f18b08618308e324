"""Forces and deflections along every member under one combination, from its equilibrium."""

from collections.abc import Callable
from math import factorial

import numpy as np

from calcmemo.analysis.frame import shapes
from calcmemo.analysis.frame.applied import NEAR, Applied, Breaks
from calcmemo.analysis.frame.balance import State
from calcmemo.analysis.frame.element import ENDS, STRETCH, TWIST
from calcmemo.analysis.frame.members import Members
from calcmemo.analysis.frame.model import Floats

# N·L²/EI above which a member hangs like a cable, and curvature says little of its sag.
_CABLE = 40.0
_PLANES = slice(1, 3)

Curve = Callable[[Floats], Floats]


def fixed_stations(count: int, divisions: int, breaks: Breaks) -> Floats:
    """ξ [member, station]: equal divisions, then both sides of each break in the load.

    With no breaks it is [station], the same for every member.
    """
    if not breaks.members.size:
        return np.linspace(0, 1, divisions + 1)
    sides = np.ones((count, 2 * breaks.at.shape[1]))
    sides[breaks.members] = np.hstack([breaks.at - NEAR / 2, breaks.at])
    return np.hstack([np.tile(np.linspace(0, 1, divisions + 1), (count, 1)), sides])


class Diagrams:
    """Functions of ξ. Each is a polynomial plus the terms that start at the breaks in the load.

    They take [station], [member, station] or [plane, member, station], and give the last.
    """

    PEAKS = 2

    def __init__(self, members: Members, applied: Applied, state: State) -> None:
        self._applied, self._state = applied, state
        L = self._length = members.length
        elements, tension = state.elements, state.elements.tension
        end = np.ones((len(L), 1))
        size = 3 if tension is None else len(shapes.SLOPE) + shapes.AXIAL_TERMS
        moment = np.zeros((size, 2, len(L)))
        moment[2] = applied.uniform[_PLANES] * L**2 / 2
        if tension is not None:
            self._amplitudes = elements.amplitudes(state.deformations, applied.work)
            slope = np.tensordot(shapes.SLOPE, self._amplitudes, 1) * members.bowing
            product = np.zeros((size - 1, 2, len(L)))
            for power, term in enumerate(shapes.LEGENDRE @ tension):
                product[power : power + len(slope)] += term * slope
            moment += L * shapes.integral(product)
        moment[1] -= moment.sum(axis=0) + self._broken(end, 1)[..., 0]
        # Shear strain adds a deflection in proportion to the moment of the simple span.
        self._sheared = -moment / elements.GA
        first, last = state.forces[ENDS].reshape(2, 2, -1)
        moment[0] -= first
        moment[1] += first + last
        self._moment, self._shear = moment, shapes.derivative(moment) / L

    def moment(self, at: Floats) -> Floats:
        return shapes.evaluate(self._moment, at) + self._broken(at, 1)

    def shear(self, at: Floats) -> Floats:
        return shapes.evaluate(self._shear, at) + self._broken(at, 0)

    def compression(self, at: Floats) -> Floats:
        applied = self._applied
        at_start = self._state.forces[STRETCH] + applied.end_shares[0, 0]
        shed = (applied.uniform[0] * self._length)[:, None] * at + self._broken(at, 0, slice(1))[0]
        result: Floats = shed - at_start[:, None]
        return result

    def tabulate(self, fixed: Floats) -> list[Floats]:
        """x, P, M_x, M_y, V_y, V_x, T and any offsets, at `fixed` and at the peaks."""
        moving, curves = np.hstack(self._peaks(np.sort(fixed))), self._curves()
        at = np.hstack([np.broadcast_to(fixed, (len(moving), fixed.shape[-1])), moving])
        torque = np.broadcast_to(self._state.forces[TWIST][:, None], at.shape)
        planes = [plane for each in curves for plane in np.dstack([each(fixed), each(moving)])]
        return [at * self._length[:, None], self.compression(at), *planes[:4], torque, *planes[4:]]

    def _curves(self) -> list[Curve]:
        return [self.moment, self.shear]

    def _peaks(self, ordered: Floats) -> list[Floats]:
        return [*_peak(ordered, self.moment, self.shear, self._length)]

    def _broken(self, at: Floats, order: int, axes: slice = _PLANES) -> Floats:
        """The loads at the breaks, summed up to `at` and then integrated `order` times."""
        applied, breaks = self._applied, self._applied.breaks
        if not breaks.members.size:
            return np.zeros((1, 1, 1))
        forces, steps = applied.forces[axes], applied.steps[axes]
        here, L = at[..., breaks.members, :], self._length[breaks.members, None]
        total = np.zeros((len(forces), *here.shape[-2:]))
        for k in range(breaks.at.shape[1]):
            past = (here - breaks.at[:, k, None]) * L
            size = forces[..., k, None] + steps[..., k, None] * past / (order + 1)
            total += np.where(past >= 0, size * past**order, 0.0)
        result = np.zeros((len(forces), *at.shape[-2:]))
        result[:, breaks.members] = total / factorial(order)
        return result


class Deflected(Diagrams):
    """With each member's offset from its chord too, which costs nearly as much again."""

    PEAKS = 4

    def __init__(self, members: Members, applied: Applied, state: State) -> None:
        super().__init__(members, applied, state)
        elements, L = state.elements, self._length
        tension, end = elements.tension, np.ones((len(L), 1))
        self._bends, self._shears = 1 / elements.EI[..., None], 1 / elements.GA[..., None]
        offset = shapes.integral(shapes.integral(self._moment)) * L**2 / elements.EI
        offset[1] -= offset.sum(axis=0) + (self._broken(end, 3) * self._bends)[..., 0]
        offset[: len(self._sheared)] += self._sheared
        if tension is not None:
            cable = members.bowing & (tension[0] * L**2 > _CABLE * elements.EI)
            offset *= ~cable
            offset[: len(shapes.OFFSET)] += np.einsum(
                "ks,spm->kpm", shapes.OFFSET, self._amplitudes * L * cable
            )
            self._bends, self._shears = np.array([self._bends, self._shears]) * ~cable[..., None]
        self._offset, self._slope = offset, shapes.derivative(offset) / L

    def offset(self, at: Floats) -> Floats:
        return shapes.evaluate(self._offset, at) + self._bent(at, 3)

    def slope(self, at: Floats) -> Floats:
        return shapes.evaluate(self._slope, at) + self._bent(at, 2)

    def _curves(self) -> list[Curve]:
        return [*super()._curves(), self.offset]

    def _peaks(self, ordered: Floats) -> list[Floats]:
        return [*super()._peaks(ordered), *_peak(ordered, self.offset, self.slope, self._length)]

    def _bent(self, at: Floats, order: int) -> Floats | float:
        if not self._applied.breaks.members.size:
            return 0.0
        return self._broken(at, order) * self._bends - self._broken(at, order - 2) * self._shears


def _peak(at: Floats, curve: Curve, slope: Curve, length: Floats) -> Floats:
    """ξ [plane, member, 1] of the greatest crest or trough of `curve`; midspan if it has none."""
    slopes, values = slope(at), curve(at)
    at = np.broadcast_to(at, slopes.shape[1:])
    before, after = slopes[..., :-1], slopes[..., 1:]
    turns = (before * after <= 0) & (before != after)
    part = np.divide(before, before - after, out=np.zeros_like(before), where=turns)
    # The cubic through both stations' values and slopes tells which crest is the highest.
    lean = (before * (1 - part) - after * part) * (1 - part) * (np.diff(at) * length[:, None])
    crest = values[..., :-1] + part * (lean + np.diff(values) * part * (3 - 2 * part))
    best = np.where(turns, np.sign(before - after) * crest, -np.inf).argmax(axis=-1)
    plane, member = np.indices(best.shape, sparse=True)
    found = turns[plane, member, best][..., None]
    low, high = (np.where(found, at[member, best + k][..., None], 0.5) for k in (0, 1))
    rise, fall = (np.where(found, slopes[plane, member, best + k][..., None], k) for k in (0, 1))
    # False position: exact at once on a parabola, and a second step serves other curves.
    guess = low + (high - low) * rise / (rise - fall)
    here = slope(guess)
    side = here * rise > 0
    other, there = np.where(side, high, low), np.where(side, fall, rise)
    part = np.divide(here, here - there, out=np.zeros_like(here), where=found & (here != there))
    return np.asarray(np.clip(guess + (other - guess) * part, low, high))
