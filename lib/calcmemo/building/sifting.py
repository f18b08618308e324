"""Finds each member's worst row among very many, checking only those that could be it.

A row's ratio is at most the sum of the ratios of the actions that interact in it. So the row with
the greatest sum is checked first, and then only those whose sum exceeds the ratio found.
"""

from collections.abc import Hashable, Sequence
from dataclasses import replace

import numpy as np

from calcmemo.analysis.frame.model import Floats
from calcmemo.building.demands import DemandMaker
from calcmemo.building.effects import ACTIONS, M_X, M_Y, V_X, V_Y, P, T
from calcmemo.building.rows import Envelopes, Rows
from calcmemo.building.twins import content_of
from calcmemo.checks.base import Check, Demand, Design
from calcmemo.checks.runner import run_check
from calcmemo.core.results import LimitState, Notice, Status

_INTERACTING = ([P, M_X, M_Y], [M_X, V_Y], [M_Y, V_X], [V_X, V_Y])
_ROUND_OFF, _TWIN = 1 + 1e-9, 1 + 1e-6


class Irregular(Exception):
    """The sums do not bound these members' ratios, so each must be checked by itself."""


def sift(
    check: Check, design: Design, envelopes: Envelopes, makers: Sequence[DemandMaker]
) -> tuple[list[LimitState | None], list[Notice]]:
    """For members that share `check` and all its lengths: each one's worst, or None if unloaded."""
    rows = [maker.numbers(envelopes, check) for maker in makers]
    values = np.array([each.values for each in rows])
    # An angle's two moments may cancel or add on its principal axes.
    if not envelopes.model.stocks[makers[0].place.bar].principal and values[..., [M_X, M_Y]].any():
        raise Irregular
    bounds = _bounds(check, design, makers[0], values)
    worst: list[LimitState | None] = [None] * len(makers)
    notices: list[Notice] = []

    def judge(chosen: Sequence[Sequence[int]]) -> None:
        picked = [(member, row) for member, own in enumerate(chosen) for row in own]
        demands = [
            demand
            for maker, each, own in zip(makers, rows, chosen, strict=True)
            for demand in (maker.demands("demands", envelopes, _only(each, own)) if own else ())
        ]
        for (member, row), state in zip(
            picked, _states(check, design, demands, notices), strict=True
        ):
            if state is None or (state.ratio or 0) > bounds[member, row] * _TWIN:
                raise Irregular
            known = worst[member]
            worst[member] = state if known is None or state.rank > known.rank else known

    first = bounds.argmax(axis=1)
    judge([[row] if bounds[member, row] else [] for member, row in enumerate(first.tolist())])
    # A verdict with no ratio sets no bar, so every loaded row of that member is checked.
    found = np.array([state.ratio or 0.0 if state else 0.0 for state in worst])
    left = bounds > found[:, None] * _ROUND_OFF
    left[np.arange(len(first)), first] = False
    judge(
        [_unlike(each, np.flatnonzero(own).tolist()) for each, own in zip(rows, left, strict=True)]
    )
    return worst, notices


def _only(rows: Rows, positions: Sequence[int]) -> Rows:
    return rows.only(np.array(positions))


def _unlike(rows: Rows, positions: Sequence[int]) -> list[int]:
    return list({rows.values[row].tobytes(): row for row in reversed(positions)}.values())[::-1]


def _bounds(check: Check, design: Design, maker: DemandMaker, values: Floats) -> Floats:
    """[member, row], from the check's own ratio under each action alone."""
    model, ratios = maker.assignment.rows["demands"], np.zeros(values.shape)
    extremes = [
        (action, float(extreme))
        for action in range(len(ACTIONS))
        for extreme, sign in ((values[..., action].max(), 1), (values[..., action].min(), -1))
        if extreme * sign > 0
    ]
    alone = [
        model.make("1", maker.source, **{ACTIONS[action]: value}) for action, value in extremes
    ]
    result = (
        run_check(check.with_rows({"demands": alone}), design, written=False) if alone else None
    )
    for (action, extreme), row in zip(extremes, result.rows if result else (), strict=True):
        state, shares = row.governing, np.maximum(values[..., action] / extreme, 0)
        if state is None or state.ratio is None or state.requirement:
            raise Irregular
        ratios[..., action] += shares * state.ratio
    sums = np.max([ratios[..., together].sum(axis=2) for together in _INTERACTING], axis=0)
    # Torsion interacts with everything, and a sum above 1 may then be squared.
    every = ratios.sum(axis=2)
    return np.asarray(np.where(ratios[..., T] > 0, np.maximum(every, every**2), sums))


def _states(
    check: Check, design: Design, demands: Sequence[Demand], notices: list[Notice]
) -> list[LimitState | None]:
    if not demands:
        return []
    distinct: dict[Hashable, Demand] = {}
    twins = [distinct.setdefault(content_of(row), row) for row in demands]
    result = run_check(check.with_rows({"demands": [*distinct.values()]}), design, written=False)
    # A verdict that belongs to no row could be any member's.
    if any(s.status is not Status.PASS and not s.combination for s in result.limit_states):
        raise Irregular
    notices += result.notices
    states = {id(row.demand): row.governing for row in result.rows}
    return [
        (state := states[id(twin)]) and replace(state, combination=row.name)
        for row, twin in zip(demands, twins, strict=True)
    ]
