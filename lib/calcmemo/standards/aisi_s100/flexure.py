"""F2 and F3: first yield, and lateral-torsional buckling with its local buckling."""

from dataclasses import replace
from typing import NamedTuple

from calcmemo.catalog.thin_walled.properties import LINEAR_METHOD
from calcmemo.catalog.thin_walled.section import Form, ThinSection
from calcmemo.core.citation import MECHANICS
from calcmemo.core.formula import formula
from calcmemo.core.functions import pi, sqrt
from calcmemo.core.kinds import Area, Inertia, Length, Modulus, Moment, Ratio, Stress
from calcmemo.core.sheet import holds
from calcmemo.core.term import Constant
from calcmemo.core.text import Text
from calcmemo.standards.aisi_s100 import elastic
from calcmemo.standards.aisi_s100.effective import gross_modulus, in_bending
from calcmemo.standards.aisi_s100.member import Bending, Lengths, Member, Strength
from calcmemo.standards.aisi_s100.standard import S100_16
from calcmemo.standards.available import Factors

GLOBAL, _BOX = S100_16.clause("F2.1"), S100_16.clause("F2.1.4")
_WEAK, _TENSION = S100_16.clause("F2.1.2"), S100_16.clause("H1.1")
FACTORS = Factors("b", 0.90, 1.67, S100_16.clause("F3.1"))
_STIFFENED_2007 = Factors("bo", 0.95, 1.67, FACTORS.clause)

_ELASTIC = Text("Elastic lateral buckling", "Pandeo lateral elástico")
_STRESS = Text("Lateral buckling stress", "Esfuerzo de pandeo lateral")
_LATERAL = Text("Lateral buckling", "Pandeo lateral")
_NONE, _OCCURS = Text("does not occur", "no ocurre"), Text("may occur", "puede ocurrir")
_RANGES = Text("elastic", "elástico"), Text("inelastic", "inelástico"), _NONE
_AVAILABLE = Text("Available moment", "Momento disponible")
_STILL_WHOLE = Text(
    "The section is fully effective at $F_y$, and so it is at $F_n$.",
    "La sección es totalmente efectiva con $F_y$, y por tanto también con $F_n$.",
)
_ZED = Text(
    "A Z bends about x as if held against moving sideways, as the specification takes it, and "
    "about y with no such restraint.",
    "El perfil Z se flexiona alrededor de x como si no pudiera desplazarse lateralmente, según lo "
    "trata la norma, y alrededor de y sin esa restricción.",
)


class FirstYield(NamedTuple):
    S_e: float
    M_n: float
    strength: Strength
    whole: bool


@formula("M_n", FACTORS.clause, Text("Nominal moment", "Momento nominal"))
def nominal_moment(S: Modulus, F: Stress) -> Moment:
    return S * F


@formula("S_eu", MECHANICS, Text("Modulus in free bending", "Módulo en flexión libre"))
def unrestrained_modulus(S_e: Modulus, S_yu: Modulus, S_y: Modulus) -> Modulus:
    return S_e * S_yu / S_y


@formula("F_cre", S100_16.clause("F2.1.1"), _ELASTIC)
def symmetric_buckling(
    C_b: Ratio, r_o: Length, A: Area, S_f: Modulus, sigma_e: Stress, sigma_t: Stress
) -> Stress:
    return C_b * r_o * A / S_f * sqrt(sigma_e * sigma_t)


@formula("F_cre", S100_16.clause("F2.1.3"), _ELASTIC)
def zed_buckling(
    C_b: Ratio, r_o: Length, A: Area, S_f: Modulus, sigma_e: Stress, sigma_t: Stress
) -> Stress:
    return C_b * r_o * A / (2 * S_f) * sqrt(sigma_e * sigma_t)


@formula("r_j", _WEAK, Text("Equivalent radius", "Radio equivalente"))
def monosymmetric_radius(j: Length, r_o: Length, sigma_t: Stress, sigma_ex: Stress) -> Length:
    return sqrt(j**2 + r_o**2 * sigma_t / sigma_ex)


@formula("F_cre", _WEAK, _ELASTIC)
def weak_axis_buckling(
    A: Area, sigma_ex: Stress, S_f: Modulus, r_j: Length, C_s: Ratio, j: Length
) -> Stress:
    return A * sigma_ex / S_f * (r_j + C_s * j)


@formula("L_u", _BOX, Text("Length free of buckling", "Longitud sin pandeo"))
def box_length(
    C_b: Ratio, F_y: Stress, S_f: Modulus, E: Stress, G: Stress, J: Inertia, I: Inertia
) -> Length:
    return 0.36 * C_b * pi / (F_y * S_f) * sqrt(E * G * J * I)


@formula("F_cre", _BOX, _ELASTIC)
def box_buckling(
    C_b: Ratio, L_b: Length, S_f: Modulus, E: Stress, G: Stress, J: Inertia, I: Inertia
) -> Stress:
    return C_b * pi / (L_b * S_f) * sqrt(E * G * J * I)


@formula("F_lim", GLOBAL, Text("Limit of the range", "Límite del régimen"))
def range_limit(k: Ratio, F_y: Stress) -> Stress:
    return k * F_y


@formula("F_n", GLOBAL, _STRESS)
def inelastic_stress(F_y: Stress, F_cre: Stress) -> Stress:
    return 10 / 9 * F_y * (1 - 10 * F_y / (36 * F_cre))


_ELASTIC_BELOW, _YIELDS_ABOVE = Constant(0.56), Constant(2.78)


def senses_differ(section: ThinSection, axis: str) -> bool:
    """Whether the sign of a moment changes the strength."""
    return axis == "y" and section.form in (Form.CHANNEL, Form.ANGLE)


def section_factors(m: Member, bending: Bending) -> Factors:
    """2007 allows a higher φ where the compression flange is stiffened or lipped."""
    section = m.section
    if section.form is Form.FOLDED_BOX:  # its ribbed webs are outside the rules
        return FACTORS
    if bending.axis == "x":
        stiffened = section.lipped or section.closed
    else:
        stiffened = section.closed or (section.form is Form.CHANNEL and not bending.positive)
    return _STIFFENED_2007 if m.is_2007 and stiffened else FACTORS


def _available(m: Member, bending: Bending, suffix: str = "") -> str:
    """The symbol of an available moment, which tells the senses apart where they differ."""
    negative = not bending.positive and senses_differ(m.section, bending.axis)
    return f"M_c{bending.axis}{suffix}{'_neg' * negative}"


def first_yield(m: Member, bending: Bending) -> FirstYield:
    """The strength of the section, with no global buckling."""

    def compute() -> FirstYield:
        axis = bending.axis
        S_e, _, whole = in_bending(m, bending, m.F_y, f"S_e{axis}", first_yield=True)
        if m.section.form is Form.ZED:
            m.sheet.assume(_ZED)
            if axis == "y" and m.section["S_yu"] < m.section["S_y"]:
                S_e = m.step(unrestrained_modulus)(S_e, m["S_yu"], m["S_y"])
        meaning = Text("First yield", "Inicio de fluencia")
        M_n = m.step(nominal_moment, f"M_n{axis}o", meaning)(S_e, m.F_y)
        strength = m.available(section_factors(m, bending), _available(m, bending, "o"), M_n)
        return FirstYield(S_e, M_n, strength, whole)

    return m.cached(("first yield", bending), compute)


def tension_yield(m: Member, bending: Bending) -> float:
    """The available moment at which the gross section's tension fibre yields."""
    section, axis = m.section, bending.axis
    reach = Bending(axis, not bending.positive).distance(section, section.centroid)
    free = section.form is Form.ZED and axis == "y"
    value = (
        min(section[f"I_{axis}"] / reach, section["S_yu"]) if free else section[f"I_{axis}"] / reach
    )
    meaning = Text("Gross modulus, tension fibre", "Módulo bruto, fibra traccionada")
    S_ft = m.sheet.given(f"S_t{axis}", value, Modulus, meaning, LINEAR_METHOD)
    M_n = m.step(nominal_moment, f"M_n{axis}t", clause=_TENSION)(S_ft, m.F_y)
    return m.available(replace(FACTORS, clause=_TENSION), f"M_c{axis}t", M_n).available


def strength(m: Member, bending: Bending, lengths: Lengths) -> Strength:
    section, axis = first_yield(m, bending), bending.axis
    F_n = buckling_stress(m, bending, lengths)
    if F_n is None:
        return section.strength
    clause = FACTORS.clause
    if m.is_2007:
        clause = _BOX if m.section.closed else GLOBAL
    reach = bending.distance(m.section, m.section.centroid)
    if section.whole and holds(2 * reach, ">=", bending.depth(m.section)):
        m.sheet.note(_STILL_WHOLE)
        S_c = gross_modulus(m, bending)
    else:
        S_c = in_bending(m, bending, F_n, f"S_c{axis}", first_yield=False).S_e
    M_n = m.step(nominal_moment, f"M_n{axis}", clause=clause)(S_c, F_n)
    buckled = m.available(replace(FACTORS, clause=clause), f"M_c{axis}l", M_n)
    governing = min(buckled, section.strength, key=lambda each: each.available)
    both = section.strength.available, buckled.available
    M_c = m.sheet.least(_available(m, bending), _AVAILABLE, governing.clause, *both)
    return Strength(M_c, governing.clause)


def buckling_stress(m: Member, bending: Bending, lengths: Lengths) -> float | None:
    """F_n, or None if the member yields before it buckles."""
    F_cre = _elastic_stress(m, bending, lengths)
    if F_cre is None:
        return None
    limits = [m.step(range_limit, "F_r")(_ELASTIC_BELOW, m.F_y)]
    if F_cre > limits[0]:
        limits.append(m.step(range_limit, "F_p")(_YIELDS_ABOVE, m.F_y))
    match m.sheet.zone(_LATERAL, m.cite(GLOBAL), F_cre, limits, _RANGES):
        case 0:
            return m.sheet.least("F_n", _STRESS, m.cite(GLOBAL), F_cre)
        case 1:
            return m.step(inelastic_stress)(m.F_y, F_cre)
    return None


def _elastic_stress(m: Member, bending: Bending, lengths: Lengths) -> float | None:
    sheet, section = m.sheet, m.section
    if senses_differ(section, bending.axis):
        return _weak_axis(m, bending, lengths)
    if bending.axis == "x":
        other, L = "y", lengths(sheet, "L_b")
    elif section["I_y"] > section["I_x"]:
        other, L = "x", lengths(sheet, "L_cx")
    else:
        return None
    if not L:
        return None
    # C_b describes the diagram of M_x only.
    C_b = lengths(sheet, "C_b") if other == "y" else 1
    S_f = gross_modulus(m, bending)
    if section.closed:
        stiffness = m.E, m.G, m["J"], m[f"I_{other}"]
        L_u = m.step(box_length)(C_b, m.F_y, S_f, *stiffness)
        if m.branch(_LATERAL, _BOX, (L, "<=", L_u), _NONE, _OCCURS):
            return None
        return m.step(box_buckling)(C_b, L, S_f, *stiffness)
    sigma_e = elastic.flexural(m, other, L)
    sigma_t = elastic.torsional(m, lengths(sheet, "L_t" if other == "y" else "L_cz"))
    equation = zed_buckling if section.form is Form.ZED else symmetric_buckling
    return m.step(equation)(C_b, m["r_o"], m["A"], S_f, sigma_e, sigma_t)


def _weak_axis(m: Member, bending: Bending, lengths: Lengths) -> float:
    """With C_TF = 1, which is that of a uniform moment and the greatest."""
    sigma_ex = elastic.flexural(m, "x", lengths(m.sheet, "L_cx"), "F2.1.2")
    sigma_t = elastic.torsional(m, lengths(m.sheet, "L_cz"))
    r_j = m.step(monosymmetric_radius)(m["j"], m["r_o"], sigma_t, sigma_ex)
    if bending.positive:
        sign, meaning = -1.0, Text("Shear centre side in tension", "Centro de corte traccionado")
    else:
        sign, meaning = 1.0, Text("Shear centre side compressed", "Centro de corte comprimido")
    C_s = m.sheet.lookup("C_s", sign, Ratio, meaning, m.cite(_WEAK))
    S_f = gross_modulus(m, bending)
    return m.step(weak_axis_buckling)(m["A"], sigma_ex, S_f, r_j, C_s, m["j"])
