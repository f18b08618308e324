"""Analyses each situation, and keeps of it only what the checks read."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from calcmemo.analysis import frame
from calcmemo.analysis.frame.model import Floats
from calcmemo.building.model import STEEL_REDUCTION, Model
from calcmemo.building.situations import Situation, Static

ACTIONS = ("P", "M_x", "M_y", "V_x", "V_y", "T")
P, M_X, M_Y, V_X, V_Y, T = range(6)
# Forces at every station of every combination would not fit in memory.
_AT_ONCE = 24
# A member that is amplified this much is beyond its buckling strength, and fails on that.
_MOST_AMPLIFIED = 20.0


@dataclass(frozen=True)
class Effects:
    """One situation. Members' arrays are [action, member], in the order of ACTIONS.

    high, low: the extremes along each member, with the stations `at_high` and `at_low`.
    ends, ends_shaking: [action, member, end], the static force and the earthquake's magnitude.
    reactions, reactions_shaking: likewise, [joint, direction].
    """

    high: Floats
    low: Floats
    at_high: Floats
    at_low: Floats
    ends: Floats
    ends_shaking: Floats | float
    reactions: Floats
    reactions_shaking: Floats | float
    imbalance: float


def stacked(forces: frame.Forces) -> Floats:
    return np.stack([getattr(forces, key) for key in ACTIONS])


def find_effects(
    model: Model,
    cases: frame.Cases,
    responses: Mapping[str, frame.Response],
    situations: Iterable[Situation],
    progress: frame.Progress,
) -> dict[tuple[object, ...], Effects]:
    """By `key_of` each situation. `responses` are the spectral cases, scaled for design."""
    shared: dict[Static, dict[tuple[tuple[str, float], ...], None]] = {}
    for each in situations:
        shared.setdefault(each.static, {})[each.shaking] = None
    statics, found = list(shared), dict[tuple[object, ...], Effects]()
    for first in range(0, len(statics), _AT_ONCE):
        batch = statics[first : first + _AT_ONCE]
        results = frame.analyse(
            model.structure,
            cases,
            [each.request() for each in batch],
            deflections=False,
            progress=lambda done, _, first=first: progress(first + done, len(statics)),  # type: ignore[misc]
        )
        forces = stacked(results.forces)
        for row, static in enumerate(batch):
            for shaking in shared[static]:
                acting = [(factor, responses[name]) for name, factor in shaking]
                found[static, shaking] = _effects(
                    model, results, row, forces[:, row], acting, static
                )
    return found


def key_of(situation: Situation) -> tuple[object, ...]:
    return situation.static, situation.shaking


def _effects(
    model: Model,
    results: frame.Results,
    row: int,
    forces: Floats,
    acting: Sequence[tuple[float, frame.Response]],
    static: Static,
) -> Effects:
    x, ends = results.x[row], [0, results.divisions]
    high = low = forces
    at_ends: Floats | float = 0.0
    if acting:
        shaking = np.sum([factor * stacked(each.forces(x)) for factor, each in acting], axis=0)
        bowed = forces.copy()
        if static.second_order:
            bowed[[M_X, M_Y]] *= _bowing(model, static.alpha * forces, static.alpha * shaking)
        high, low, at_ends = bowed + shaking, bowed - shaking, shaking[..., ends]
    actions, members = np.arange(len(ACTIONS))[:, None], np.arange(len(x))
    highest, lowest = high.argmax(axis=2), low.argmin(axis=2)
    return Effects(
        high[actions, members, highest],
        low[actions, members, lowest],
        x[members, highest],
        x[members, lowest],
        forces[..., ends],
        at_ends,
        results.reactions[row].copy(),
        sum((factor * each.reactions for factor, each in acting), 0.0),
        float(results.equilibrium.error[row]),
    )


def _bowing(model: Model, forces: Floats, shaking: Floats) -> Floats:
    """What the earthquake's axial force adds to P-δ, which the static run has not seen.

    It is the ratio of 1/(1 − P/P_e) with it and without it: [plane, member, 1].
    """
    members = model.structure.members
    euler = np.pi**2 * STEEL_REDUCTION * members.EI / members.length**2
    still = np.maximum(forces[P].max(axis=1), 0)
    shaken = np.maximum((forces[P] + shaking[P]).max(axis=1), 0)
    left = np.maximum(euler - shaken, euler / _MOST_AMPLIFIED)
    return np.asarray(np.maximum((euler - still) / left, 1)[..., None])
