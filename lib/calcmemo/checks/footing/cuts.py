"""Where a cantilever is most loaded, on floats. Moments are positive with the bottom stretched."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from calcmemo.checks.footing.contact import whole
from calcmemo.checks.footing.foundation import ACROSS, Axis
from calcmemo.checks.footing.pad import Loading

NOTHING = 1e-6
"""Below this a length, or a force in newtons, is rounding."""
# The demand is flat at its peak, so a thousandth of the length finds it to a millionth.
_HALVINGS, _SLICE = 10, 1e-4


class Cut(NamedTuple):
    """A section under one trial: the size of its demand, and the sign of its moment.

    `peak` is its distance from the edge, if it is not the standard's critical section.
    """

    demand: float
    sense: int
    side: int
    trial: Loading
    peak: float | None


def reaction(loading: Loading, axis: Axis, side: int, a: float) -> tuple[float, float]:
    """The soil's force on the outer length `a`, and its moment about that section."""
    contact, index = loading.contact, "xy".index(axis)
    edge, box = side * contact.size[index] / 2, list(whole(contact.size))
    box[index] = (edge - a, edge) if side > 0 else (edge, edge + a)
    R, *moments = contact.over((box[0], box[1]))
    return R, side * (moments[index] - R * (edge - side * a))


def cuts(trial: Loading, axis: Axis, side: int, length: float, *, moment: bool) -> Iterator[Cut]:
    """The section at `length` from the edge, and any peak before it.

    The net pressure changes sign once at most, so there is one peak at most.
    """
    weight = trial.factor * trial.pad.w * trial.pad.size[ACROSS[axis]]

    def forces(a: float) -> tuple[float, float]:
        R, M = reaction(trial, axis, side, a)
        return R - weight * a, M - weight * a**2 / 2

    def slope(a: float) -> float:
        """With the sign of the demand's slope. It is straight while the whole base bears."""
        return forces(a)[0] / a if moment else forces(a)[0] - forces(a - _SLICE * length)[0]

    halvings = 0 if trial.contact.full else _HALVINGS
    peak = _root(slope, 2 * _SLICE * length, length, halvings) if trial.hangs else None
    for a in (length, peak) if peak else (length,):
        V, M = forces(a)
        if (demand := abs(M if moment else V)) > NOTHING:
            yield Cut(demand, 1 if M > 0 else -1, side, trial, None if a == length else a)


def _root(
    function: Callable[[float], float], low: float, high: float, halvings: int
) -> float | None:
    first, last = function(low), function(high)
    if (first > 0) == (last > 0):
        return None
    for _ in range(halvings):
        value = function(middle := (low + high) / 2)
        if (value > 0) == (first > 0):
            low, first = middle, value
        else:
            high, last = middle, value
    return low + (high - low) * first / (first - last)
