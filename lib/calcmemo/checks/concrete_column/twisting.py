"""A column in torsion. Above the threshold, its bars lose to it an equal share of their force."""

from dataclasses import replace
from functools import cached_property

from calcmemo.checks import concrete_tube as tubes
from calcmemo.checks.concrete_column.inputs import AXES, ColumnDemand
from calcmemo.checks.concrete_column.layout import ring_gap
from calcmemo.checks.concrete_column.member import DEMANDS, DIAGRAM, Member, circle_area
from calcmemo.checks.concrete_column.screening import Screened, solve, trials
from calcmemo.checks.concrete_column.shear import Web
from calcmemo.core.citation import GEOMETRY
from calcmemo.core.formula import formula
from calcmemo.core.functions import pi
from calcmemo.core.kinds import Area, Force, Length, Moment, Ratio, Stress
from calcmemo.core.results import Fails, Topic
from calcmemo.core.sheet import Sheet
from calcmemo.core.term import Constant
from calcmemo.core.text import Text
from calcmemo.standards.aci318 import columns, flexure, shear, torsion
from calcmemo.standards.aci318.edition import provision
from calcmemo.standards.aci318.materials import under_root
from calcmemo.standards.aci318.strength import design_strength

_BARS = Topic("torsion.bars", Text("Torsion, longitudinal bars", "Torsión, acero longitudinal"))
_AXIAL = Topic("torsion.axial", Text("Torsion with axial force", "Torsión con fuerza axial"))
_BENDING = Topic("torsion.interaction", Text("Torsion with bending", "Torsión con flexión"))
_LEFT = Text("Strength left", "Resistencia restante")
_DESIGN_MOMENT = Text("Design moment", "Momento de diseño")
_METHOD = Text(
    "The surface is that of the section with the force of every bar multiplied by $k_T$, for the "
    "combination whose torque needs most steel.",
    "La superficie es la de la sección con la fuerza de cada barra multiplicada por $k_T$, de la "
    "combinación cuyo torsor requiere más acero.",
)
_NO_SPARE = Text(
    "Torsion takes all the longitudinal steel.", "La torsión consume todo el acero longitudinal."
)


@formula("p_cp", GEOMETRY, torsion.perimeter.meaning)
def _circumference(D: Length) -> Length:
    return pi * D


@provision("k_T", torsion.COMBINED, Text("Share of steel left", "Fracción de acero restante"))
def _spare(A_l: Area, A_st: Area) -> Ratio:
    return 1 - A_l / A_st


@provision("phi_P_nT", torsion.COMBINED, _LEFT)
def _compression_left(phi_P_n: Force, A_l: Area, f_y: Stress, P_o: Force) -> Force:
    return phi_P_n * (1 - A_l * f_y / P_o)


@provision("phi_P_ntT", torsion.COMBINED, _LEFT)
def _tension_left(k_T: Ratio, phi_P_nt: Force) -> Force:
    return k_T * phi_P_nt


class Twisting:
    def __init__(self, member: Member) -> None:
        self.member, self.sheet, self.edition = member, member.sheet, member.edition
        self.materials = flexure.Member(self.sheet, self.edition, member.f_c, member.f_y)
        self.clause = torsion.COMBINED(self.edition)

    def verify(self, screened: list[Screened]) -> None:
        sheet, rows = self.sheet, [row for row in self.member.column.demands if row.T]
        if not tubes.rate_rows(sheet, rows, self._rate):
            return
        plain = Twisting(Member(self.member.column, Sheet(), self.edition))
        twisted = [e for e in screened if e.row.T and abs(e.row.T) >= plain._threshold(e.row)]
        worst = max(twisted, key=lambda each: plain._tube.longitudinal(abs(each.row.T))).row
        sheet.section(_BARS, lambda: self._bars(worst, twisted))
        sheet.section(tubes.DETAILING, self._detail)

    @cached_property
    def _perimeter(self) -> float:
        sheet, b, h = self.sheet, self.member.depth["y"], self.member.depth["x"]
        return _circumference(sheet, h) if self.member.round else torsion.perimeter(sheet, b, h)

    @cached_property
    def _webs(self) -> list[Web]:
        member = self.member
        return [Web(member, axis, member.widest_spacing) for axis in AXES[member.round :]]

    @cached_property
    def _tube(self) -> tubes.Tube:
        member, sheet, (b, h) = self.member, self.sheet, self.member.depth.values()
        if member.round:
            D = torsion.hoop_side.named("D_1")(sheet, h, member.cover, member.d_e)
            A_oh = circle_area.named("A_oh", torsion.HOOP_AREA)(sheet, D)
            p_h = _circumference.named("p_h", torsion.HOOP_PERIMETER)(sheet, D)
        else:
            _, A_oh, p_h = tubes.rectangular_hoop(self.materials, b, h, member.cover, member.d_e)
        hoop = member.A_e, member.widest_spacing, self._webs[0].f_yt
        return tubes.Tube(self.materials, member.A_g, A_oh, p_h, min(b, h), *hoop)

    def _threshold(self, row: ColumnDemand) -> float:
        member, sheet, edition = self.member, self.sheet, self.edition
        f_c = under_root(sheet, edition, member.f_c, shear.ROOT_LIMIT)
        k, p_cp = shear.ROOT_1(edition), self._perimeter
        k_N = tubes.axial_factor(self.materials, self._N(row), member.A_g) if row.P else Constant(1)
        T_th = columns.threshold_torsion(sheet, edition, k, f_c, member.A_g, p_cp, k_N)
        return design_strength(sheet, edition, "phi_T_th", edition.phi(sheet, "shear"), T_th)

    def _N(self, row: ColumnDemand) -> float:
        return row.action(self.sheet, "P", "P_u", signed=True) if row.P else 0

    def _rate(self, row: ColumnDemand) -> None:
        sheet, T_u = self.sheet, row.action(self.sheet, "T", "T_u")
        if tubes.is_negligible(self.materials, T_u, self._threshold(row)):
            return
        shears = [row.action(sheet, f"V_{axis}", f"V_u{axis}") for axis in AXES]
        if self.member.round:
            shears = [columns.resultant.named("V_u")(sheet, *shears)]
        webs = [
            tubes.Sheared(V, web.concrete(self._N(row)), web.b_w, web.d, web.legs)
            for V, web in zip(shears, self._webs, strict=True)
        ]
        self._tube.rate(T_u, webs)

    def _bars(self, worst: ColumnDemand, twisted: list[Screened]) -> None:
        member, sheet, edition = self.member, self.sheet, self.edition
        meaning = Text("Torque that needs most steel", "Torsor que requiere más acero")
        A_l = self._tube.longitudinal(sheet.lookup("T_u", abs(worst.T), Moment, meaning, DEMANDS))
        if sheet.rate(_BARS, A_l, member.A_st, self.clause) >= 1:
            raise Fails(_NO_SPARE, self.clause)
        k_T = _spare(sheet, edition, A_l, member.A_st)
        pressed = _compression_left(sheet, edition, member.compression, A_l, member.f_y, member.P_o)
        pulled = _tension_left(sheet, edition, k_T, member.tension)

        def axial(row: ColumnDemand) -> None:
            P_u = row.action(sheet, "P", "P_u" if row.P > 0 else "P_ut")
            sheet.rate(_AXIAL, P_u, pressed if row.P > 0 else pulled, self.clause)

        sheet.each(_AXIAL, [each.row for each in twisted if each.row.P], axial)
        self._bending(twisted, float(k_T), -pulled * (1 - 1e-7), pressed)

    def _bending(self, twisted: list[Screened], k_T: float, low: float, high: float) -> None:
        """Rows whose axial force is outside `low` and `high` have failed on it."""
        sheet, surface = self.sheet, self.member.surface
        section = surface.section
        weakened = replace(section, f_y=k_T * section.f_y, E_s=k_T * section.E_s)
        inside = [each for each in twisted if low < each.row.P <= high]
        tried = [trial for index, each in enumerate(inside) for trial in trials(index, each)]
        solved = sorted(solve(replace(surface, section=weakened), tried), key=lambda s: s[1].ratio)
        worst = {id(inside[index].row): bending for index, bending in solved}

        def rate(row: ColumnDemand) -> None:
            sheet.note(_METHOD, self.clause)
            self._N(row)
            M_u = sheet.lookup("M_uT", worst[id(row)].M_u, Moment, _DESIGN_MOMENT, DEMANDS)
            capacity = sheet.lookup("phi_M_nT", worst[id(row)].capacity, Moment, _LEFT, DIAGRAM)
            sheet.rate(_BENDING, M_u, capacity, self.clause)

        sheet.each(_BENDING, [each.row for each in inside if id(each.row) in worst], rate)

    def _detail(self) -> None:
        member, column = self.member, self.member.column
        if member.round:
            d_b = column.bars.diameter
            pitch = ring_gap(column.room("x"), len(member.bars), d_b) + d_b.diameter
        else:
            pitch = max(column.face(axis).pitch for axis in AXES)
        meaning = Text("Spacing of bars", "Separación de barras")
        gap = self.sheet.lookup("s_bc", pitch, Length, meaning, GEOMETRY)
        self._tube.detail([gap], [bar.diameter for bar in member.sizes])
