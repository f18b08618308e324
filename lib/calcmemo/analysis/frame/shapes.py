"""The shapes in which a member bends, as polynomials of ξ = x / L.

They are the turn of its chord, the turns of its two ends from the chord, five shapes that leave
both ends still, and four of shear strain. The first three are exact in first order; the others
follow the bowing under axial force, so that nobody needs to subdivide a member.
"""

import numpy as np
from numpy.polynomial import Legendre, Polynomial

from calcmemo.analysis.frame.model import Floats

# Terms of the Legendre series that stands for the axial force along a member.
AXIAL_TERMS = 7


def _legendre(degree: int) -> Polynomial:
    series: Polynomial = Legendre.basis(degree, domain=[0, 1]).convert(kind=Polynomial)
    return series


def _table(polynomials: list[Polynomial]) -> Floats:
    """[power, polynomial]"""
    size = max(len(each.coef) for each in polynomials)
    return np.array([np.pad(each.coef, (0, size - len(each.coef))) for each in polynomials]).T


_ZERO = Polynomial([0.0])
_TURNS = [
    *(Polynomial(terms) for terms in ([1.0], [1.0, -4.0, 3.0], [0.0, -2.0, 3.0])),
    *(_legendre(degree).integ() for degree in range(2, 7)),
    Polynomial([0.0, -6.0, 6.0]),
    *[_ZERO] * 3,
]
_STRAINS = [*[_ZERO] * 8, *map(_legendre, range(4))]
_SLOPES = [turn + strain for turn, strain in zip(_TURNS, _STRAINS, strict=True)]

COUNT, WITHOUT_SHEAR = len(_SLOPES), 8
SLOPE = _table(_SLOPES)
OFFSET = _table([_ZERO, *(slope.integ() for slope in _SLOPES[1:])])
LEGENDRE = _table([_legendre(degree) for degree in range(AXIAL_TERMS)])

_roots, _weights = np.polynomial.legendre.leggauss(12)
_POINTS, _WEIGHTS = (_roots + 1) / 2, _weights / 2


def _products(polynomials: list[Polynomial], degree: int = 0) -> Floats:
    values = np.array([each(_POINTS) for each in polynomials])
    integrals = (values * _WEIGHTS * _legendre(degree)(_POINTS)) @ values.T
    return np.where(np.abs(integrals) < 1e-12, 0.0, integrals)


# [shape, shape, weight]: the weights are EI / L, GA·L, and L times each term of the tension.
STIFFNESS = np.dstack(
    [
        _products([turn.deriv() for turn in _TURNS]),
        _products(_STRAINS),
        *(_products(_SLOPES, degree) for degree in range(AXIAL_TERMS)),
    ]
)


def evaluate(terms: Floats, at: Floats) -> Floats:
    """`terms` is [power, ...]. `at` is one row for all, or has one more axis than each term."""
    if at.ndim == 1:
        return np.tensordot(terms, np.vander(at, len(terms), increasing=True), (0, 1))
    total: Floats = terms[-1][..., None] * np.ones_like(at)
    for term in terms[-2::-1]:
        total *= at
        total += term[..., None]
    return total


def _powers(terms: Floats) -> Floats:
    return np.arange(1.0, len(terms) + 1).reshape(-1, *[1] * (terms.ndim - 1))


def integral(terms: Floats) -> Floats:
    return np.concatenate([np.zeros_like(terms[:1]), terms / _powers(terms)])


def derivative(terms: Floats) -> Floats:
    return terms[1:] * _powers(terms[1:])


def beyond(terms: Floats, at: Floats) -> Floats:
    """The integral of each polynomial of `terms` from `at` to 1: [polynomial, *at.shape]."""
    whole = integral(terms)
    values = whole.sum(axis=0)[:, None] - evaluate(whole, at.ravel())
    result: Floats = values.reshape(terms.shape[1], *at.shape)
    return result
