"""The state in which a structure carries one combination."""

from dataclasses import dataclass, replace

import numpy as np

from calcmemo.analysis.frame import errors
from calcmemo.analysis.frame.applied import Applied
from calcmemo.analysis.frame.element import BASIC, BENDS, CHORD, ENDS, STRETCH, Elements
from calcmemo.analysis.frame.factor import Factor
from calcmemo.analysis.frame.loading import Combination
from calcmemo.analysis.frame.model import Flags, Floats, Indices
from calcmemo.analysis.frame.slackening import kept_forces
from calcmemo.analysis.frame.structure import Structure

_ITERATIONS = 100
# Passes after which braces change one at a time, which breaks cycles.
_BOLD_ITERATIONS = 15
_SETTLED = 1e-5
# The P-Δ moment left out, of the greatest moment; and the change in a member's own amplification.
_UNBALANCED, _BOWED = 1e-4, 1e-3
_LEAST_TAU = 1e-3
# Enough to pick a brace, and too little to tell mirrored members apart.
_NUDGE = 1e-6
_SMALL_TURN = 0.02


@dataclass(frozen=True)
class State:
    """`pull` is each member's mean tension, or what it would be if the member were not slack."""

    elements: Elements
    slack: Flags
    unknowns: Floats
    deformations: Floats
    forces: Floats
    pull: Floats


def tau_b(compression: Floats, P_ns: Floats) -> Floats:
    """AISC 360-16 Eq. C2-2a and C2-2b. `compression` already includes α."""
    ratio: Floats = np.maximum(compression / P_ns, 0.5)
    return np.maximum(4 * ratio * (1 - ratio), _LEAST_TAU)


class Balance:
    """Iterates on the axial forces and on which braces are slack, until neither changes."""

    def __init__(self, structure: Structure, combination: Combination, applied: Applied) -> None:
        self._structure, self._members = structure, structure.members
        self._combination, self._applied = combination, applied
        self._times_compressed = np.zeros(len(self._members))

    def solve(self) -> State:
        structure, combination = self._structure, self._combination
        taut = np.zeros(len(self._members), dtype=bool)
        state = self._state(structure.elastic, structure.elastic_factor, taut)
        softened = combination.second_order or combination.reduced
        if not softened and not self._misjudged(state).any():
            return state
        state, likely = self._guess(state)
        for iteration in range(_ITERATIONS):
            change = self._misjudged(state) if iteration else likely
            if iteration >= _BOLD_ITERATIONS and change.any():
                change = np.arange(len(change)) == np.argmax(np.abs(state.pull) * change)
            previous = state
            try:
                elements = self._elements(state) if softened else structure.elastic
                state = self._state(elements, *self._stable(elements, state, change))
            except errors.Unstable:
                # A bay that swayed far on slack braces has axial forces that mean nothing.
                if not (change & state.slack).any():
                    raise
                state = self._state(state.elements, *self._stable(state.elements, state, change))
                continue
            if softened and not self._is_settled(previous, state):
                continue
            wrong = self._misjudged(state)
            if not wrong.any():
                return state
            if change.any() and (state.slack == previous.slack).all():
                break
        compressed = self._misjudged(state) & ~state.slack
        if compressed.any():
            member = self._members.names[np.argmin(state.pull * compressed)]
            raise errors.needs_compression(combination.name, member)
        raise errors.unsettled(combination.name)

    def _is_settled(self, previous: State, state: State) -> bool:
        """Whether the axial forces have stopped changing, or their change would move nothing."""
        members, tension = self._members, state.forces[STRETCH]
        change = np.abs(tension - previous.forces[STRETCH])
        if change.max() <= _SETTLED * np.abs(tension).max() + 1e-6:
            return True
        unbalanced = change * members.length * np.abs(state.deformations[CHORD])
        to_buckle = np.pi**2 * state.elements.EI / members.length**2 + np.minimum(tension, 0)
        return bool(
            unbalanced.max() <= _UNBALANCED * np.abs(state.forces[ENDS]).max()
            and (change <= _BOWED * to_buckle)[members.bowing].all()
            and (tau_b(change - tension, members.P_ns) == 1).all()
        )

    def _guess(self, taut: State) -> tuple[State, Flags]:
        """The braces that would go slack at first, and the forces that would then be left."""
        if not (compressed := self._misjudged(taut)).any():
            return taut, compressed
        structure, braces = self._structure, self._members.tension_only
        held = np.zeros_like(taut.forces)
        # Gravity alone slackens both braces of a bay, which then leans on one. A nudge picks it.
        nudge = np.zeros_like(structure.springs)
        nudge[:, :2] = np.abs(self._applied.joints[:, 2:3]) * _NUDGE
        if self._combination.second_order and np.abs(taut.deformations[CHORD]).max() < _SMALL_TURN:
            # A first term of P-Δ, which mostly saves a pass.
            softness = 1 / self._members.reduction if self._combination.reduced else 1.0
            held[CHORD] = taut.pull * self._members.length * taut.deformations[CHORD] * softness
        nudged = structure.elastic_factor.solve(structure.gather(nudge, held))
        pull = taut.pull + structure.elastic.axial * structure.deformations(nudged)[STRETCH]
        held[STRETCH, braces] = structure.slackening.reliefs(pull[braces])
        moved = structure.elastic_factor.solve(
            structure.gather(np.zeros_like(structure.springs), held)
        )
        forces = taut.forces + held + structure.elastic.forces(structure.deformations(moved))
        return replace(taut, forces=forces), held[STRETCH] > 0

    def _misjudged(self, state: State) -> Flags:
        """Slack braces that are stretched, and taut ones that are compressed."""
        scale = max(np.abs(state.pull).max(), np.abs(self._applied.joints).max())
        wrong: Flags = np.where(state.slack, state.pull, -state.pull) > 1e-8 * scale
        return wrong & self._members.tension_only

    def _elements(self, state: State) -> Elements:
        members, combination, applied = self._members, self._combination, self._applied
        mean = state.forces[STRETCH]
        tension = -applied.shed
        tension[0] = np.where(members.tension_only, np.maximum(mean, 0), mean)
        reduction: Floats | float = 1.0
        tau: Floats | float = 1.0
        if combination.reduced:
            at_start, at_end = applied.end_shares[:, 0]
            compression = np.maximum(-at_start, at_end) - mean
            reduction, tau = members.reduction, tau_b(compression, members.P_ns)
        elements = Elements(members, tension if combination.second_order else None, reduction, tau)
        for member in np.flatnonzero(elements.buckled):
            raise errors.buckles(combination.name, members.names[member])
        return elements

    def _state(self, elements: Elements, factor: Factor, slack: Flags) -> State:
        structure, members, applied = self._structure, self._members, self._applied
        thermal = -elements.axial * applied.strain * members.length
        at_start, at_end = applied.end_shares[:, 0] * members.sliding
        held = np.zeros((BASIC, len(members)))
        held[STRETCH] = thermal * ~slack + at_end - at_start
        held[BENDS] = elements.fixed_end(applied.work)
        unknowns = factor.solve(structure.gather(applied.joints, held))
        deformations = structure.deformations(unknowns)
        forces = held + elements.forces(deformations, np.where(slack, 0.0, 1.0))
        pull = thermal + elements.axial * deformations[STRETCH]
        return State(elements, slack, unknowns, deformations, forces, pull)

    def _stable(self, elements: Elements, state: State, change: Flags) -> tuple[Factor, Flags]:
        """The stiffness once `change` braces go slack or taut, and those that can be left slack.

        Gravity slackens both diagonals of a bay. It then sways until one is taut, so one stays:
        that which has least often turned out compressed.
        """
        structure, slack = self._structure, state.slack ^ change
        self._times_compressed += change & slack
        factor = structure.factor(elements.stiffness(np.where(slack, 0.0, 1.0)))
        if factor.is_stable(may_be_loose=bool((change & slack).any())):
            return factor, slack
        whole = structure.factor(elements.stiffness()) if slack.any() else None
        if whole and whole.is_stable(may_be_loose=False):
            order = np.lexsort((state.pull, -self._times_compressed, ~change))
            order = order[slack[order]]
            slack = np.zeros_like(slack)
            slack[order] = self._spare(whole, order, elements.axial[order])
            factor = structure.factor(elements.stiffness(np.where(slack, 0.0, 1.0)))
            if factor.is_stable():
                return factor, slack
        raise errors.buckles(self._combination.name)

    def _spare(self, whole: Factor, braces: Indices, stiffness: Floats) -> Flags:
        """Takes out each brace in turn, unless nothing else would resist its stretch."""
        rest = kept_forces(whole, self._structure.strain[braces], stiffness)
        spare = np.zeros(len(braces), dtype=bool)
        for k in range(len(braces)):
            if rest[k, k] > 1e-7:
                spare[k] = True
                rest[k + 1 :, k + 1 :] -= np.outer(rest[k + 1 :, k], rest[k, k + 1 :] / rest[k, k])
        return spare
