"""Anchors in tension: steel, breakout, pullout and side-face blowout."""

from dataclasses import dataclass

from calcmemo.core.citation import MECHANICS
from calcmemo.core.formula import formula
from calcmemo.core.functions import maximum, minimum, sqrt
from calcmemo.core.kinds import Area, Force, Length, Ratio, Stress, Thickness
from calcmemo.core.sheet import holds
from calcmemo.core.text import Text
from calcmemo.standards.aci318.anchors.general import NOMINAL, STEEL, Conditions, Line, cite
from calcmemo.standards.aci318.edition import Coefficient, provision

BREAKOUT = cite("17.6.2.1", "17.4.2.1")
NARROW = cite("17.6.2.1.2", "17.4.2.3")
DEEP = cite("17.6.2.2.3", "17.4.2.2")
ECCENTRIC = cite("17.6.2.3", "17.4.2.4")
PULLOUT = cite("17.6.3.1", "17.4.3.1")
HOOK = cite("17.6.3.2.2", "17.4.3.5")
BLOWOUT = cite("17.6.4.1", "17.4.4.1")
ROW_BLOWOUT = cite("17.6.4.2", "17.4.4.2")
REINFORCEMENT = cite("17.5.2.1", "17.4.2.9")

_K_C = Coefficient("24 psi^0.5*in^0.5", "10 MPa^0.5*mm^0.5")
_K_SB = Coefficient("160 psi^0.5", "13 MPa^0.5")
_DEEP_FROM, _DEEP_TO = Coefficient("11 in", "280 mm"), Coefficient("25 in", "635 mm")

_BASIC = Text("Basic breakout", "Arrancamiento básico")
_EXTENT = Text("Side of the cone", "Lado del cono")
_PROJECTED = Text("Projected area", "Área proyectada")
_NARROW_NOTE = Text(
    "Three or more edges are nearer than 1.5 $h_ef$, so a reduced depth is used.",
    "Tres o más bordes están a menos de 1,5 $h_ef$, por lo que se usa una profundidad reducida.",
)
_NOT_DEEP = Text(
    "The depth is outside the range of the equation for deep headed anchors, so the general one "
    "is used.",
    "La profundidad está fuera del rango de la ecuación para anclajes profundos con cabeza, por "
    "lo que se usa la general.",
)


@provision("N_sa", STEEL, NOMINAL)
def steel_strength(A_se: Area, f_uta: Stress) -> Force:
    return A_se * f_uta


@provision("h_ef_prime", NARROW, Text("Reduced depth", "Profundidad reducida"))
def reduced_depth(c_max: Length, s: Length, h_ef: Length) -> Length:
    return minimum(maximum(c_max, 0.5 * s) / 1.5, h_ef)


@provision("L", BREAKOUT, _EXTENT)
def cone_along(c: Length, h_ef: Length, n: Ratio, s: Length) -> Length:
    return 2 * minimum(c, 1.5 * h_ef) + (n - 1) * minimum(s, 3 * h_ef)


@provision("L", BREAKOUT, _EXTENT)
def cone_across(c_front: Length, h_ef: Length, c_back: Length) -> Length:
    return minimum(c_front, 1.5 * h_ef) + minimum(c_back, 1.5 * h_ef)


@provision("A_0", BREAKOUT, Text("Centre beyond the cones", "Centro fuera de los conos"))
def unreached_area(L_1: Length, c_1: Length, L_2: Length, c_2: Length, h_ef: Length) -> Area:
    """Inside a ring of anchors. c_1 and c_2 are at most 1.5 h_ef."""
    return (L_1 - 2 * c_1 - 3 * h_ef) * (L_2 - 2 * c_2 - 3 * h_ef)


@provision("A_Nc", BREAKOUT, _PROJECTED)
def projected_area(L_1: Length, L_2: Length) -> Area:
    return L_1 * L_2


@provision("A_Nc", BREAKOUT, _PROJECTED)
def ring_area(L_1: Length, L_2: Length, A_0: Area) -> Area:
    return L_1 * L_2 - A_0


@provision("A_Nco", BREAKOUT, Text("Area of one cone", "Área de un cono"))
def single_area(h_ef: Length) -> Area:
    return 9 * h_ef**2


@provision("N_b", cite("17.6.2.2.1", "17.4.2.2"), _BASIC)
def basic_breakout(k_c: float, f_c: Stress, h_ef: Length) -> Force:
    return k_c * sqrt(f_c) * h_ef**1.5  # type: ignore[no-any-return]


@formula("N_b", MECHANICS, _BASIC, units={"f_c": "psi", "h_ef": "in", "return": "lbf"})
def deep_breakout(f_c: Stress, h_ef: Length) -> Force:
    return 16 * sqrt(f_c) * h_ef ** (5 / 3)  # type: ignore[no-any-return]


@formula("N_b", MECHANICS, _BASIC, units={"f_c": "MPa", "h_ef": "mm", "return": "N"})
def deep_breakout_si(f_c: Stress, h_ef: Length) -> Force:
    return 3.9 * sqrt(f_c) * h_ef ** (5 / 3)  # type: ignore[no-any-return]


@provision("psi_ec_N", ECCENTRIC, Text("Eccentricity", "Excentricidad"))
def eccentricity_factor(e_x: Length, h_ef: Length, e_y: Length) -> Ratio:
    return 1 / ((1 + e_x / (1.5 * h_ef)) * (1 + e_y / (1.5 * h_ef)))


@provision("psi_ed_N", cite("17.6.2.4", "17.4.2.5"), Text("Edge effect", "Efecto de borde"))
def edge_factor(c_min: Length, h_ef: Length) -> Ratio:
    return minimum(0.7 + 0.3 * c_min / (1.5 * h_ef), 1)


@provision("N_cbg", BREAKOUT, NOMINAL)
def group_breakout(A_Nc: Area, A_Nco: Area, psi_ed: Ratio, psi_c: Ratio, N_b: Force) -> Force:
    return A_Nc / A_Nco * psi_ed * psi_c * N_b


@provision("N_cbg_e", BREAKOUT, Text("Eccentric breakout", "Arrancamiento excéntrico"))
def eccentric_breakout(psi_ec: Ratio, N_cbg: Force) -> Force:
    return psi_ec * N_cbg


@dataclass(frozen=True)
class Cone:
    """The breakout of a concentric pull, and the depth with which it was found."""

    N_cbg: float
    h_ef: float


def row_cone(
    at: Conditions, f_c: float, h_ef: float, deep: bool, row: Line, edges: tuple[float, float]
) -> Cone:
    """One row. `edges` are the distances in front of it and behind it."""
    sheet, edition = at.sheet, at.edition
    h = _depth(at, h_ef, (row.c, row.c, *edges), (row.s,))
    L_1 = cone_along.of(edition).named("L_1")(sheet, row.c, h, row.n, row.s)
    L_2 = cone_across.of(edition).named("L_2")(sheet, edges[0], h, edges[1])
    return _cone(at, f_c, h, deep, projected_area(sheet, edition, L_1, L_2), (row.c, edges[0]))


def ring_cone(at: Conditions, f_c: float, h_ef: float, deep: bool, one: Line, two: Line) -> Cone:
    """Anchors around a rectangle."""
    sheet, edition = at.sheet, at.edition
    h = _depth(at, h_ef, (one.c, one.c, two.c, two.c), (one.s, two.s))
    L_1 = cone_along.of(edition).named("L_1")(sheet, one.c, h, one.n, one.s)
    L_2 = cone_along.of(edition).named("L_2")(sheet, two.c, h, two.n, two.s)
    if all(holds((line.n - 1) * min(line.s, 3 * h), ">", 3 * h) for line in (one, two)):
        c_1, c_2 = (_reach(sheet, edition, line.c, h) for line in (one, two))
        A_0 = unreached_area(sheet, edition, L_1, c_1, L_2, c_2, h)
        A_Nc = ring_area(sheet, edition, L_1, L_2, A_0)
    else:
        A_Nc = projected_area(sheet, edition, L_1, L_2)
    return _cone(at, f_c, h, deep, A_Nc, (one.c, two.c))


@provision("c_e", BREAKOUT, Text("Reach of the cone", "Alcance del cono"))
def _reach(c: Length, h_ef: Length) -> Length:
    return minimum(c, 1.5 * h_ef)


def _depth(
    at: Conditions, h_ef: float, edges: tuple[float, ...], spacings: tuple[float, ...]
) -> float:
    near = [c for c in edges if holds(c, "<", 1.5 * h_ef)]
    if len(near) < 3:
        return h_ef
    at.sheet.note(_NARROW_NOTE, NARROW(at.edition))
    return reduced_depth(at.sheet, at.edition, max(near), max(spacings), h_ef)


def _cone(
    at: Conditions, f_c: float, h: float, deep: bool, A_Nc: float, edges: tuple[float, float]
) -> Cone:
    sheet, edition = at.sheet, at.edition
    A_Nco = single_area(sheet, edition, h)
    if deep and holds(h, ">=", _DEEP_FROM(edition)) and holds(h, "<=", _DEEP_TO(edition)):
        equation = deep_breakout_si if edition.metric else deep_breakout
        N_b = equation.named(clause=DEEP(edition))(sheet, f_c, h)
    else:
        if deep:
            sheet.note(_NOT_DEEP, DEEP(edition))
        N_b = basic_breakout(sheet, edition, _K_C(edition), f_c, h)
    psi_ed = edge_factor(sheet, edition, min(edges), h)
    psi_c = at.cracking("psi_c_N", 1.25, cite("17.6.2.5", "17.4.2.6"))
    return Cone(group_breakout(sheet, edition, A_Nc, A_Nco, psi_ed, psi_c, N_b), h)


@provision("g_max", REINFORCEMENT, Text("Greatest distance", "Distancia máxima"))
def farthest_bar(h_ef: Length) -> Length:
    return 0.5 * h_ef


@provision("l_a", REINFORCEMENT, Text("Length within the cone", "Longitud dentro del cono"))
def length_in_cone(h_ef: Length, cover: Length, g: Length) -> Length:
    """Of a vertical bar at `g` from the anchor."""
    return h_ef - cover - g / 1.5


@provision("N_pn", cite("17.6.3.2.2", "17.4.3.4"), NOMINAL)
def head_pullout(psi_c: Ratio, A_brg: Area, f_c: Stress) -> Force:
    return psi_c * 8 * A_brg * f_c


@provision("N_pn", HOOK, NOMINAL)
def hook_pullout(psi_c: Ratio, f_c: Stress, e_h: Thickness, d_a: Thickness) -> Force:
    return psi_c * 0.9 * f_c * minimum(e_h, 4.5 * d_a) * d_a


def pullout_cracking(at: Conditions) -> float:
    return at.cracking("psi_c_P", 1.4, cite("17.6.3.3", "17.4.3.6"))


@provision("N_sb", BLOWOUT, Text("Basic blowout", "Desprendimiento básico"))
def basic_blowout(k: float, c_a1: Length, A_brg: Area, f_c: Stress) -> Force:
    return k * c_a1 * sqrt(A_brg) * sqrt(f_c)


@provision("N_sb_c", BLOWOUT, Text("Corner anchor", "Anclaje de esquina"))
def corner_blowout(N_sb: Force, c_a2: Length, c_a1: Length) -> Force:
    return 0.25 * (1 + minimum(c_a2 / c_a1, 3)) * N_sb


@provision("N_sb_r", ROW_BLOWOUT, Text("Row, per anchor", "Fila, por anclaje"))
def row_blowout(n: Ratio, s: Length, c_a1: Length, N_sb: Force) -> Force:
    return (1 + (n - 1) * s / (6 * c_a1)) * (N_sb / n)


def blowout_strength(
    at: Conditions, f_c: float, h_ef: float, A_brg: float, rows: list[tuple[Line, float]]
) -> float:
    """Per anchor: the least of the corner one and of each row, given with its edge distance."""
    sheet, edition = at.sheet, at.edition
    k = _K_SB(edition)
    c_a1, c_a2 = sorted((rows[0][0].c, rows[0][1]))
    N_sb = basic_blowout(sheet, edition, k, c_a1, A_brg, f_c)
    strengths = [corner_blowout(sheet, edition, N_sb, c_a2, c_a1)]
    for n, (row, c) in enumerate(rows, 1):
        if holds(h_ef, ">", 2.5 * c) and holds(row.s, "<", 6 * c):
            N_sb = basic_blowout(sheet, edition, k, c, A_brg, f_c)
            of_row = row_blowout.of(edition).named(f"N_sb_r{n}")
            strengths.append(of_row(sheet, row.n, row.s, c, N_sb))
    if not strengths[1:]:
        return strengths[0]
    return sheet.least("N_sb_n", NOMINAL, BLOWOUT(edition), *strengths)
