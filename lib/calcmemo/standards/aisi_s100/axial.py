"""Chapters D and E: tension, and compression with global and local buckling."""

from calcmemo.catalog.thin_walled.families import Profile, build
from calcmemo.catalog.thin_walled.properties import LINEAR_METHOD
from calcmemo.catalog.thin_walled.section import Form
from calcmemo.core.formula import formula
from calcmemo.core.functions import pi, sqrt
from calcmemo.core.kinds import Area, Force, Length, Ratio, Stress
from calcmemo.core.results import NotCovered
from calcmemo.core.sheet import holds
from calcmemo.core.term import Constant
from calcmemo.core.text import Text
from calcmemo.standards.aisi_s100 import elastic
from calcmemo.standards.aisi_s100.effective import effective_area
from calcmemo.standards.aisi_s100.member import Lengths, Member, Strength
from calcmemo.standards.aisi_s100.standard import S100_16
from calcmemo.standards.available import Factors

_GLOBAL, _TWIST = S100_16.clause("E2"), S100_16.clause("E2.2")
_BUILT_UP = S100_16.clause("I1.2")
YIELDING = Factors("t", 0.90, 1.67, S100_16.clause("D2"))
RUPTURE = Factors("tu", 0.75, 2.00, S100_16.clause("D3"))
COMPRESSION = Factors("c", 0.85, 1.80, S100_16.clause("E3.1"))

_NOMINAL = Text("Nominal strength", "Resistencia nominal")
_STRESS = Text("Global buckling stress", "Esfuerzo de pandeo global")
_RANGES = (
    Text("inelastic buckling", "pandeo inelástico"),
    Text("elastic buckling", "pandeo elástico"),
)
_SLENDER = Text(
    "The slenderness in compression is {ratio}, above the 200 that the Commentary recommends.",
    "La esbeltez en compresión es {ratio}, mayor que el 200 que recomienda el Comentario.",
)
_FAR_CONNECTORS = Text(
    "The connectors are too far apart for the pair to act as one column: $a$/$r_i$ = {ratio}, "
    "above half the governing slenderness, {limit}. Reduce connector_spacing.",
    "Los conectores están demasiado separados para que el par trabaje como una columna: $a$/$r_i$ "
    "= {ratio}, más de la mitad de la esbeltez que rige, {limit}. Reduzca connector_spacing.",
)


@formula("P_n", COMPRESSION.clause, _NOMINAL)
def nominal_force(A: Area, F: Stress) -> Force:
    return A * F


@formula("beta", _TWIST, Text("Coupling factor", "Factor de acoplamiento"))
def coupling(x_o: Length, r_o: Length) -> Ratio:
    return 1 - (x_o / r_o) ** 2


@formula("sigma_s", _TWIST, Text("Sum of stresses", "Suma de esfuerzos"))
def summed(sigma_ex: Stress, sigma_t: Stress) -> Stress:
    return sigma_ex + sigma_t


@formula("F_ft", _TWIST, Text("Flexural-torsional buckling", "Pandeo flexotorsional"))
def flexural_torsional(sigma_s: Stress, beta: Ratio, sigma_ex: Stress, sigma_t: Stress) -> Stress:
    return (sigma_s - sqrt(sigma_s**2 - 4 * beta * sigma_ex * sigma_t)) / (2 * beta)


@formula("lambda_m", _BUILT_UP, Text("Modified slenderness", "Esbeltez modificada"))
def modified_slenderness(L: Length, r: Length, a: Length, r_i: Length) -> Ratio:
    return sqrt((L / r) ** 2 + (a / r_i) ** 2)


@formula("sigma_ey", _BUILT_UP, elastic.euler_stress.meaning)
def built_up_stress(E: Stress, lambda_m: Ratio) -> Stress:
    return pi**2 * E / lambda_m**2


@formula("lambda_c", _GLOBAL, Text("Column slenderness", "Esbeltez de columna"))
def column_slenderness(F_y: Stress, F_cre: Stress) -> Ratio:
    return sqrt(F_y / F_cre)


@formula("F_n", _GLOBAL, _STRESS)
def inelastic_stress(lambda_c: Ratio, F_y: Stress) -> Stress:
    return 0.658 ** (lambda_c**2) * F_y  # type: ignore[no-any-return]


@formula("F_n", _GLOBAL, _STRESS)
def elastic_stress(lambda_c: Ratio, F_y: Stress) -> Stress:
    return 0.877 / lambda_c**2 * F_y


def yielding(m: Member) -> Strength:
    T_n = m.step(nominal_force, "T_ny", clause=YIELDING.clause)(m["A"], m.F_y)
    return m.available(YIELDING, "T_cy", T_n)


def rupture(m: Member) -> Strength:
    A_n, F_u = m.option("A_n") or m["A"], m.steel.get(m.sheet, "F_u")
    T_n = m.step(nominal_force, "T_nr", clause=RUPTURE.clause)(A_n, F_u)
    return m.available(RUPTURE, "T_cu", T_n)


def compression(m: Member, lengths: Lengths) -> Strength:
    """Global buckling, with the local buckling that occurs at its stress."""
    meaning = Text("Elastic buckling", "Pandeo elástico")
    F_cre = m.sheet.least("F_cre", meaning, m.cite(_GLOBAL), *_elastic_stresses(m, lengths))
    lambda_c = m.step(column_slenderness)(m.F_y, F_cre)
    stocky = m.branch(Text("Range", "Régimen"), _GLOBAL, (lambda_c, "<=", Constant(1.5)), *_RANGES)
    F_n = m.step(inelastic_stress if stocky else elastic_stress)(lambda_c, m.F_y)
    return m.available(COMPRESSION, "P_c", m.step(nominal_force)(effective_area(m, F_n), F_n))


def stub_column(m: Member) -> Strength:
    P_no = m.step(nominal_force, "P_no")(effective_area(m, m.F_y, "A_eo"), m.F_y)
    return m.available(COMPRESSION, "P_co", P_no)


def _elastic_stresses(m: Member, lengths: Lengths) -> list[float]:
    section, form = m.section, m.section.form
    L_x, L_y = lengths(m.sheet, "L_cx"), lengths(m.sheet, "L_cy")
    # A Z buckles about its least principal axis.
    weak = "z" if form is Form.ZED else "y"
    slenderness = max(L_x / section["r_x"], L_y / section[f"r_{weak}"])
    if holds(slenderness, ">", 200):
        m.sheet.warn(_SLENDER.format(ratio=slenderness))
    sigma_ex = elastic.flexural(m, "x", L_x, "E2.1")
    if form is Form.BACK_TO_BACK:
        sigma_ey = _built_up(m, L_y, slenderness)
    else:
        sigma_ey = elastic.flexural(m, weak, L_y, "E2.3" if form is Form.ZED else "E2.1")
    if section.closed:
        return [sigma_ex, sigma_ey]
    sigma_t = elastic.torsional(m, lengths(m.sheet, "L_cz"))
    if form in (Form.ZED, Form.BACK_TO_BACK):
        return [sigma_ex, sigma_ey, sigma_t]
    beta, sigma_s = m.step(coupling)(m["x_o"], m["r_o"]), m.step(summed)(sigma_ex, sigma_t)
    return [sigma_ey, m.step(flexural_torsional)(sigma_s, beta, sigma_ex, sigma_t)]


def _built_up(m: Member, L: float, governing: float) -> float:
    section = m.section
    sizes = section["h_o"], section["b_o"], section.values.get("D", 0), section["t"]
    one = build(Profile(section.name, Form.CHANNEL, *sizes), section["R"])
    meaning = Text("Least radius of one channel", "Radio de giro mínimo de un canal")
    r_i = m.sheet.given("r_i", one["r_z"], Length, meaning, LINEAR_METHOD)
    a = m.options["a"](m.sheet)
    if holds(a / r_i, ">", governing / 2):
        reason = _FAR_CONNECTORS.format(ratio=a / r_i, limit=governing / 2)
        raise NotCovered(reason, m.cite(_BUILT_UP))
    return m.step(built_up_stress)(m.E, m.step(modified_slenderness)(L, m["r_y"], a, r_i))
