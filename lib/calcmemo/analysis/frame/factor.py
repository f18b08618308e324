"""Sparse symmetric systems: their solution, and whether they are stable."""

from functools import lru_cache
from typing import Any, TypeAlias

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from calcmemo.analysis.frame.model import Flags, Floats, Indices

# scipy.sparse has no type annotations.
Sparse: TypeAlias = Any

# The stiffness of the softest shape, relative to that of its joints, under which it is round-off.
_MECHANISM = 1e-14


def _decompose(matrix: Sparse, ordering: str = "MMD_AT_PLUS_A") -> Any:
    """Without pivoting, so that U's diagonal is that of L·D·Lᵀ and shows the eigenvalues' signs."""
    return splu(
        matrix.tocsc(),
        permc_spec=ordering,
        diag_pivot_thresh=0.0,
        relax=1,
        panel_size=2,
        options={"SymmetricMode": True},
    )


def sparing_order(rows: Indices, columns: Indices, size: int) -> Indices:
    """The order of elimination that fills in least of a matrix with these entries."""
    links = sparse.csc_array((np.ones(len(rows)), (rows, columns)), shape=(size, size))
    return np.argsort(_decompose(links + sparse.diags_array(links.sum(axis=0) + 1)).perm_c)


@lru_cache(maxsize=1)
def _any_shape(size: int) -> Floats:
    return np.random.default_rng(0).standard_normal(size)


class Factor:
    """A factorised stiffness matrix, whose rows are the unknowns in `order`.

    `scale` is a typical stiffness for each unknown.
    """

    def __init__(self, matrix: Sparse, order: Indices, scale: Floats) -> None:
        self._matrix, self._order, self._scale = matrix, order, scale
        self._singular = False
        try:
            self._lu = _decompose(matrix, "NATURAL")
        except RuntimeError:
            self._singular = True
            held = matrix + sparse.diags_array(100 * _MECHANISM * scale[order])
            self._lu = _decompose(held, "NATURAL")

    def solve(self, loads: Floats) -> Floats:
        """`loads` is [unknown] or [unknown, case]."""
        solution = np.empty(loads.shape)
        solution[self._order] = self._lu.solve(loads[self._order])
        return solution

    def softest(self) -> Floats:
        """By inverse iteration. Where there is a mechanism, this is its shape."""
        shape = _any_shape(len(self._scale)) / np.sqrt(self._scale)
        for _ in range(2):
            shape = self.solve(self._scale * shape)
            shape /= np.sqrt(self._scale @ shape**2)
        return shape

    def is_stable(self, *, may_be_loose: bool = True) -> bool:
        """Buckling shows in the pivots. A mechanism may hide in round-off, and costs more."""
        if not len(self._scale):
            return True
        pivoted = (self._lu.perm_r != self._lu.perm_c).any()
        if self._singular or pivoted or not (self._lu.U.diagonal() > 0).all():
            return False
        if not may_be_loose:
            return True
        shape = self.softest()[self._order]
        return bool(shape @ (self._matrix @ shape) > _MECHANISM)


def redundant(matrix: Sparse) -> Flags:
    """One unknown for each null vector of a semi-definite matrix whose terms are of order 1."""
    diagonal = matrix.diagonal()
    empty: Flags = diagonal < 1e-14
    scale = sparse.diags_array(np.where(empty, 0.0, 1 / np.sqrt(np.maximum(diagonal, 1e-14))))
    lu = _decompose(scale @ matrix @ scale + sparse.diags_array(np.where(empty, 1.0, 1e-14)))
    vanishing: Flags = lu.U.diagonal()[lu.perm_c] < 1e-9
    return empty | vanishing
