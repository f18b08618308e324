"""The stiffness matrix from its members' terms, by a map that is worked out once."""

from copy import copy

import numpy as np
from scipy import sparse

from calcmemo.analysis.frame.element import Elements
from calcmemo.analysis.frame.factor import Sparse, sparing_order
from calcmemo.analysis.frame.model import Floats, Indices


class Assembly:
    """Every iteration of every combination needs a matrix, and all have the same pattern.

    Its rows and columns are the unknowns in `order`, which keeps its factors sparse.
    """

    def __init__(self, elements: Elements, strain: Sparse, ground: Sparse) -> None:
        term, row, column, weight = _contributions(elements, strain)
        size, springs = strain.shape[1], sparse.coo_array(ground)
        count = len(elements.stiffness())
        # The springs are one more term, whose value is 1.
        term, weight = np.append(term, [count] * springs.nnz), np.append(weight, springs.data)
        row, column = np.append(row, springs.row), np.append(column, springs.col)
        self.order = sparing_order(row, column, size)
        position = np.argsort(self.order)
        entries, entry = np.unique(position[column] * size + position[row], return_inverse=True)
        self._map = sparse.csr_array((weight, (entry, term)), shape=(len(entries), count + 1))
        starts = np.searchsorted(entries, np.arange(size + 1) * size)
        pattern = (entries % max(size, 1)).astype(np.intc), starts.astype(np.intc)
        self._blank = sparse.csc_array((np.zeros(len(entries)), *pattern), shape=(size, size))
        self._blank.sum_duplicates()  # there are none, and each copy now knows it

    def matrix(self, stiffness: Floats) -> Sparse:
        matrix = copy(self._blank)
        matrix.data = self._map @ np.append(stiffness, 1.0)
        return matrix


def _contributions(elements: Elements, strain: Sparse) -> tuple[Indices, Indices, Indices, Floats]:
    """Each product of Bᵀ·k·B: its term of k, its row and column, and its two terms of B."""
    forces, deformations, filled = elements.places()
    terms = np.flatnonzero(filled)
    left, right = sparse.coo_array(strain[forces[terms]]), strain[deformations[terms]]
    pairs = sparse.coo_array(right[left.row])
    first = pairs.row
    return terms[left.row[first]], left.col[first], pairs.col, left.data[first] * pairs.data
