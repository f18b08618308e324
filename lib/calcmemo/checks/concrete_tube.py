"""The hoop and the bars that resist torsion above its threshold, in a beam or in a column."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calcmemo.core.citation import GEOMETRY
from calcmemo.core.kinds import Length, Thickness
from calcmemo.core.results import Topic
from calcmemo.core.sheet import R, Sheet
from calcmemo.core.text import Text
from calcmemo.standards.aci318 import columns, shear, torsion
from calcmemo.standards.aci318.flexure import Member
from calcmemo.standards.aci318.materials import under_root

TORSION = Topic("torsion", Text("Torsion", "Torsión"))
NEGLIGIBLE = Topic("torsion.threshold", Text("Negligible torsion", "Torsión despreciable"))
SECTION = Topic("torsion.section", Text("Torsion, section", "Torsión, sección"))
DETAILING = Topic("torsion.detailing", Text("Detailing for torsion", "Detallado por torsión"))
_STIRRUPS = Topic("torsion.stirrups", Text("Torsion, stirrups", "Torsión, estribos"))
_LEAST = Topic("torsion.minimum", Text("Torsion, least stirrups", "Torsión, estribos mínimos"))
_SPACING = Topic("torsion.spacing", Text("Torsion, stirrup spacing", "Torsión, paso de estribos"))
_AROUND = Topic("torsion.bar_spacing", Text("Torsion, bar spacing", "Torsión, paso de barras"))
_BAR = Topic("torsion.bar_size", Text("Torsion, bar size", "Torsión, diámetro de barras"))
_HOOKS = Text(
    "Under torsion, the 135° hooks of the hoops and the anchorage of the bars at both ends.",
    "Con torsión, los ganchos a 135° de los estribos y el anclaje de las barras en ambos extremos.",
)


class Sheared(NamedTuple):
    """The shear in one direction, and what resists it."""

    V_u: float
    V_c: float
    b_w: float
    d: float
    legs: float


def axial_factor(member: Member, N_u: float, A_g: float) -> float:
    """On the cracking torque. N_u is positive in compression."""
    sheet, edition = member.sheet, member.edition
    f_c = under_root(sheet, edition, member.f_c, shear.ROOT_LIMIT)
    return columns.torsion_axial_factor(sheet, edition, N_u, shear.ROOT_4(edition), A_g, f_c)


def rate_rows(sheet: Sheet, rows: Iterable[R], procedure: Callable[[R], object]) -> bool:
    """Whether the section was designed for the torsion of any row."""
    sheet.each(TORSION, rows, procedure)
    designed = SECTION.key in sheet.limit_states
    if designed:
        sheet.retract(NEGLIGIBLE)
    return designed


def is_negligible(member: Member, T_u: float, threshold: float) -> bool:
    sheet, clause = member.sheet, torsion.THRESHOLD(member.edition)
    if T_u < threshold:
        return sheet.require(NEGLIGIBLE, T_u, "<=", threshold, clause)
    design = Text("design for it", "se diseña por torsión")
    sheet.branch(TORSION.title, clause, T_u, ">=", threshold, design, NEGLIGIBLE.title)
    return False


def rectangular_hoop(
    member: Member, b: float, h: float, cover: float, d_v: float
) -> tuple[float, float, float]:
    """x_1, A_oh and p_h."""
    sheet = member.sheet
    x_1 = torsion.hoop_side(sheet, b, cover, d_v)
    y_1 = torsion.hoop_side.named("y_1")(sheet, h, cover, d_v)
    area = torsion.outer_area.named("A_oh", torsion.HOOP_AREA)
    perimeter = torsion.perimeter.named("p_h", torsion.HOOP_PERIMETER)
    return x_1, area(sheet, x_1, y_1), perimeter(sheet, x_1, y_1)


@dataclass(frozen=True)
class Tube:
    """`leg` is the area of the hoop's bar, and `b_w` the width that sets the least steel."""

    member: Member
    A_cp: float
    A_oh: float
    p_h: float
    b_w: float
    leg: float
    s: float
    f_yt: float

    def rate(self, T_u: float, webs: Sequence[Sheared]) -> None:
        """The section and the hoop. Each direction's shear joins the torque in its own walls."""
        sheet, edition, k = self.member.sheet, self.member.edition, shear.ROOT_8
        phi = edition.phi(sheet, "shear")
        f_c = under_root(sheet, edition, self.member.f_c, shear.ROOT_LIMIT)
        stresses = [value for web in webs for value in (web.V_u, web.b_w, web.d)]
        stress = torsion.biaxial_stress if webs[1:] else torsion.combined_stress
        v_u = stress(sheet, edition, *[*stresses, T_u, self.p_h, self.A_oh])
        weak = min(webs, key=lambda web: web.V_c / (web.b_w * web.d))
        shape = weak.b_w, weak.d
        v_max = torsion.stress_limit(sheet, edition, phi, weak.V_c, *shape, k(edition), f_c)
        sheet.rate(SECTION, v_u, v_max, torsion.SECTION(edition))
        a_t, needs = self._a_t(T_u), []
        for web in webs:
            a_v = torsion.shear_stirrups(sheet, edition, web.V_u, phi, web.V_c, self.f_yt, web.d)
            needs.append(torsion.outer_leg(sheet, edition, a_t, a_v, web.legs, self.s))
        sheet.rate(_STIRRUPS, max(needs), self.leg, torsion.COMBINED(edition))

    def longitudinal(self, T_u: float) -> float:
        """A_l, no less than the least."""
        sheet, edition, f_c = self.member.sheet, self.member.edition, self.member.f_c
        a_t, f_y = self._a_t(T_u), shear.usable_yield(sheet, edition, self.member.f_y)
        A_l = torsion.longitudinal_steel(sheet, edition, a_t, self.p_h, self.f_yt, f_y)
        k, stress = shear.ROOT_5(edition), torsion.LEAST_TWIST(edition)
        least = torsion.least_longitudinal(
            sheet, edition, k, f_c, self.A_cp, f_y, a_t, self.f_yt, stress, self.b_w, self.p_h
        )
        meaning = Text("Longitudinal required", "Longitudinal requerido")
        return sheet.greatest("A_l_req", meaning, torsion.LEAST_LONGITUDINAL(edition), A_l, least)

    def detail(self, gaps: Sequence[float], diameters: Sequence[float]) -> None:
        """`gaps` are between the centres of the bars around the hoop."""
        sheet, edition, s = self.member.sheet, self.member.edition, self.s
        least = shear.least_stirrups(sheet, edition, self.member.f_c, self.b_w, s, self.f_yt)
        outer = torsion.outer_legs(sheet, edition, self.leg)
        sheet.require(_LEAST, outer, ">=", least, torsion.LEAST_TRANSVERSE(edition))
        cap = torsion.SPACING_CAP(edition)
        s_max = torsion.greatest_spacing(sheet, edition, self.p_h, cap)
        sheet.require(_SPACING, s, "<=", s_max, torsion.STIRRUP_SPACING(edition))
        clause = torsion.BARS(edition)
        sheet.omit(_HOOKS)
        widest = sheet.greatest("s_p", Text("Widest gap", "Mayor separación"), GEOMETRY, *gaps)
        meaning = Text("Greatest spacing", "Separación máxima")
        limit = torsion.SPACING_CAP.lookup(sheet, edition, "s_p_max", Length, meaning, torsion.BARS)
        sheet.require(_AROUND, widest, "<=", limit, clause)
        if diameters:
            meaning = Text("Thinnest bar", "Barra más delgada")
            thinnest = sheet.lookup("d_b", min(diameters), Thickness, meaning, GEOMETRY)
            least = torsion.least_diameter(sheet, edition, s, torsion.LEAST_BAR(edition))
            sheet.require(_BAR, thinnest, ">=", least, clause)

    def _a_t(self, T_u: float) -> float:
        sheet, edition = self.member.sheet, self.member.edition
        phi = edition.phi(sheet, "shear")
        return torsion.torsion_stirrups(sheet, edition, T_u, phi, self.A_oh, self.f_yt)
