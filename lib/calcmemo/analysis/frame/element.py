"""The stiffness of every member at once, in terms of its basic deformations.

These are, in order: stretch, twist, the chord's turn in each plane, the start's turn from the
chord in each plane, and the end's. The basic forces are those that work on them; the first is
the mean axial force, positive in tension.
"""

import numpy as np

from calcmemo.analysis.frame import shapes
from calcmemo.analysis.frame.members import Members
from calcmemo.analysis.frame.model import Flags, Floats, Indices

BASIC = 8
STRETCH, TWIST = 0, 1
BENDS, CHORD, ENDS = slice(2, 8), slice(2, 4), slice(4, 8)
_KEPT = 3


class Elements:
    """Members with their inner shapes and hinges condensed out.

    `tension` is the axial force as a Legendre series [term, member], for second-order effects.
    `reduction` multiplies all of a member's stiffness, and `tau` its flexural stiffness besides.
    """

    def __init__(
        self,
        members: Members,
        tension: Floats | None = None,
        reduction: Floats | float = 1.0,
        tau: Floats | float = 1.0,
        bowing: bool = True,
    ) -> None:
        L = members.length
        self.tension = tension
        self.EI, self.GA = members.EI * reduction * tau, members.GA * reduction
        self.axial = np.where(members.sliding.any(axis=0), 0.0, members.EA * reduction / L)
        self._torsional = np.where(members.twisting, 0.0, members.GJ * reduction / L)
        count = shapes.COUNT if members.shearing else shapes.WITHOUT_SHEAR
        weights = np.array([self.EI / L, self.GA * L])
        if tension is not None:
            weights = np.vstack([weights, (tension * L)[:, None] * (members.bowing & bowing)])
        matrix = np.tensordot(shapes.STIFFNESS[:count, :count, : len(weights)], weights, 1)
        if tension is not None:
            matrix[0, 0] = tension[0] * L  # the chord turns whether or not the member bows

        self.buckled: Flags = np.zeros(len(members), dtype=bool)
        self._steps: list[tuple[int, Flags, Floats, Floats]] = []
        everywhere = np.ones(self.EI.shape, dtype=bool)
        for shape in range(count - 1, 0, -1):
            self._condense(
                matrix, shape, members.hinged[shape - 1] if shape < _KEPT else everywhere
            )
        self._kept = np.concatenate([everywhere[None], ~members.hinged])
        self._bending = matrix[:_KEPT, :_KEPT] * self._kept * self._kept[:, None]

    def _condense(self, matrix: Floats, shape: int, free: Flags) -> None:
        size, pivot = max(shape, _KEPT), matrix[shape, shape]
        stiff = pivot > 0
        self.buckled |= (free & ~stiff).any(axis=0)
        flexibility = (free & stiff) / np.where(stiff, pivot, 1.0)
        shares = matrix[:size, shape] * flexibility
        matrix[:size, :size] -= shares[:, None] * matrix[shape, :size]
        self._steps.append((shape, free, flexibility, shares))

    def stiffness(self, engaged: Floats | float = 1.0) -> Floats:
        """The terms at `places`. `engaged` multiplies the axial stiffness."""
        return np.concatenate([self.axial * engaged, self._torsional, self._bending.ravel()])

    def places(self) -> tuple[Indices, Indices, Flags]:
        """Each term's basic force and basic deformation, and whether any loading can fill it."""
        count = len(self.axial)
        straight = np.arange(2 * count)
        bends = np.arange(2 * count, BASIC * count).reshape(_KEPT, 2, count)
        rows, columns = np.broadcast_arrays(bends[:, None], bends[None])
        filled = np.append([self.axial > 0, self._torsional > 0], self._kept * self._kept[:, None])
        return np.append(straight, rows), np.append(straight, columns), filled

    def forces(self, deformations: Floats, engaged: Floats | float = 1.0) -> Floats:
        """The basic forces of unloaded members: [basic, member]."""
        bends = deformations[BENDS].reshape(_KEPT, 2, -1)
        return np.vstack(
            [
                self.axial * engaged * deformations[STRETCH],
                self._torsional * deformations[TWIST],
                (self._bending * bends).sum(axis=1).reshape(2 * _KEPT, -1),
            ]
        )

    def fixed_end(self, work: Floats) -> Floats:
        """The bending forces with the joints held. `work` is that of the loads on each shape."""
        carried: Floats = self._carry(work)[0][:_KEPT] * self._kept
        return -carried.reshape(2 * _KEPT, -1)

    def amplitudes(self, deformations: Floats, work: Floats) -> Floats:
        """How much there is of each shape: [shape, plane, member]."""
        amplitudes = np.zeros_like(work)
        amplitudes[:_KEPT] = deformations[BENDS].reshape(_KEPT, 2, -1) * self._kept
        steps = list(zip(self._steps, self._carry(work)[1], strict=True))
        for (shape, free, flexibility, shares), load in reversed(steps):
            found = load * flexibility - (shares * amplitudes[: len(shares)]).sum(axis=0)
            amplitudes[shape] = np.where(free, found, amplitudes[shape])
        return amplitudes

    def _carry(self, work: Floats) -> tuple[Floats, list[Floats]]:
        work, loads = work[: len(self._steps) + 1].copy(), []
        for shape, _, _, shares in self._steps:
            loads.append(work[shape].copy())
            work[: len(shares)] -= shares * loads[-1]
        return work, loads
