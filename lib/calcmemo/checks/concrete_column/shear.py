"""Shear with axial load in each direction."""

from functools import cached_property

from calcmemo.checks.concrete_column.inputs import AXES, Axis, ColumnDemand
from calcmemo.checks.concrete_column.member import Member, across
from calcmemo.core.citation import GEOMETRY
from calcmemo.core.formula import formula
from calcmemo.core.functions import maximum
from calcmemo.core.kinds import Area, Force, Length, Ratio
from calcmemo.core.results import Topic
from calcmemo.core.sheet import holds
from calcmemo.core.text import Text
from calcmemo.standards.aci318 import column_detailing as limits
from calcmemo.standards.aci318 import columns, shear
from calcmemo.standards.aci318.edition import provision

BIAXIAL = Topic("shear.biaxial", limits.biaxial_shear.meaning)

_SHEAR = Text("Shear{where}", "Cortante{where}")
_ALONG = Text(" along {axis}", " según {axis}")
_AREA = Text("Least ties for shear{where}", "Estribos mínimos por cortante{where}")
_SPACING = Text("Tie spacing for shear{where}", "Separación por cortante{where}")
_DEPTH = Text("Effective depth", "Peralte efectivo")
_NEEDED = Text("Ties for shear", "Estribos por cortante")
_REQUIRED, _NOT_REQUIRED = Text("required", "se requieren"), Text("not required", "no se requieren")


@formula("d", GEOMETRY, _DEPTH)
def _depth(h: Length, cover: Length, d_e: float, d_b: float) -> Length:
    return h - cover - d_e - d_b / 2


@provision("d", limits.ROUND_SHEAR, _DEPTH)
def _round_depth(D: Length) -> Length:
    return 0.8 * D


@formula("A_v", GEOMETRY, Text("Area of the legs", "Área de las ramas"))
def leg_area(legs: Ratio, A_e: Area) -> Area:
    return legs * A_e


@provision("V_lim", limits.SHEAR_TIES, Text("Threshold for ties", "Umbral para estribos"))
def _half_strength(phi: Ratio, V_c: Force) -> Force:
    return 0.5 * phi * V_c


@provision("V_s_req", shear.STRENGTH, Text("Required of the ties", "Requerido de los estribos"))
def _required(V_u: Force, phi: Ratio, V_c: Force) -> Force:
    return maximum(V_u / phi - V_c, 0)


class Web:
    """The section as it resists shear `along` an axis, with ties at one spacing."""

    def __init__(self, member: Member, along: Axis, s: float) -> None:
        self.member, self.along, self.s = member, along, s
        self.sheet, self.edition = member.sheet, member.edition
        self.where = Text("", "") if member.round else _ALONG.format(axis=along)
        self.key = "shear" if member.round else f"shear_{along}"
        self.topic = Topic(self.key, _SHEAR.format(where=self.where))
        self._area = Topic(f"{self.key}.least_ties", _AREA.format(where=self.where))
        self._spacing = Topic(f"{self.key}.spacing", _SPACING.format(where=self.where))
        self.b_w = member.depth[along]

    @cached_property
    def d(self) -> float:
        member, h = self.member, self.member.depth[across(self.along)]
        if member.round:
            return _round_depth(self.sheet, self.edition, h)
        # Torsion takes both depths in one equation.
        depth = _depth.named(f"d_{self.along}")
        return depth(self.sheet, h, member.cover, member.d_e, member.d_b)

    @cached_property
    def phi(self) -> float:
        return self.edition.phi(self.sheet, "shear")

    @cached_property
    def f_yt(self) -> float:
        return shear.stirrup_yield(self.sheet, self.edition, self.member.column.rebar)

    @cached_property
    def A_v(self) -> float:
        area = leg_area.named("A_v" if self.member.round else f"A_v{self.along}")
        return area(self.sheet, self.legs, self.member.A_e)

    @cached_property
    def legs(self) -> float:
        return self.member.legs(self.along)

    @cached_property
    def A_v_min(self) -> float:
        f_c = self.member.f_c
        return shear.least_stirrups(self.sheet, self.edition, f_c, self.b_w, self.s, self.f_yt)

    @cached_property
    def _tension_steel(self) -> float | None:
        """The bars in the outer third, which 318-19 needs where the ties are below the least."""
        member = self.member
        if self.edition.family != "aci19" or holds(self.A_v, ">=", self.A_v_min):
            return None
        if member.round:
            area = len(member.bars) // 3 * member.sizes[0].area
        else:
            edge = member.depth[across(self.along)] / 6
            area = sum(each.bar.area for each in member.bars if getattr(each, self.along) > edge)
        return self.sheet.lookup(
            "A_s", area, Area, Text("Tension steel", "Acero en tracción"), GEOMETRY
        )

    @cached_property
    def _ties(self) -> tuple[float, float]:
        sheet, edition = self.sheet, self.edition
        V_s = shear.stirrup_shear(sheet, edition, self.A_v, self.f_yt, self.d, self.s)
        return V_s, shear.greatest_stirrup_shear(sheet, edition, self.member.f_c, self.b_w, self.d)

    def concrete(self, N_u: float) -> float:
        member, d = self.member, self.d
        axial, A_s = (N_u, member.A_g) if N_u else None, self._tension_steel
        return shear.concrete_shear(
            self.sheet, self.edition, member.f_c, self.b_w, d, A_s=A_s, axial=axial
        )

    def strength(self, V_c: float) -> float:
        return shear.design_shear(self.sheet, self.edition, self.phi, V_c, *self._ties)

    def needs_ties(self, V_u: float, V_c: float) -> bool:
        limit = _half_strength(self.sheet, self.edition, self.phi, V_c)
        clause = limits.SHEAR_TIES(self.edition)
        return self.sheet.branch(_NEEDED, clause, V_u, ">", limit, _REQUIRED, _NOT_REQUIRED)

    def detail(self, V_u: float, V_c: float) -> None:
        """The least area and greatest spacing of ties that carry shear."""
        sheet, edition = self.sheet, self.edition
        sheet.require(self._area, self.A_v, ">=", self.A_v_min, limits.SHEAR_AREA(edition))
        V_s = _required(sheet, edition, V_u, self.phi, V_c)
        halved = shear.is_highly_sheared(sheet, edition, V_s, self.member.f_c, self.b_w, self.d)
        s_max = shear.greatest_spacing(sheet, edition, self.d, halved)
        sheet.require(self._spacing, self.s, "<=", s_max, limits.SHEAR_SPACING(edition))


def check_shear(member: Member) -> None:
    """With the widest spacing, since a column's shear is much the same over its height."""
    sheet, edition, rows = member.sheet, member.edition, member.column.demands
    if not any(row.V_x or row.V_y for row in rows):
        return
    webs = {axis: Web(member, axis, member.widest_spacing) for axis in AXES}
    clause = shear.STRENGTH(edition)
    strengths: dict[tuple[int, Axis], tuple[float, float]] = {}

    def demand(row: ColumnDemand, axis: Axis) -> float:
        return row.action(sheet, f"V_{axis}", f"V_u{axis}")

    def strength(row: ColumnDemand, web: Web) -> tuple[float, float]:
        """V_c and φV_n."""
        key = id(row), web.along
        if key not in strengths:
            V_c = web.concrete(row.action(sheet, "P", "P_u", signed=True) if row.P else 0)
            strengths[key] = V_c, web.strength(V_c)
        return strengths[key]

    def one_way(row: ColumnDemand, web: Web, V_u: float) -> None:
        V_c, capacity = strength(row, web)
        sheet.rate(web.topic, V_u, capacity, clause)
        if web.needs_ties(V_u, V_c):
            web.detail(V_u, V_c)

    def resultant(row: ColumnDemand) -> None:
        parts = [demand(row, axis) for axis in AXES if getattr(row, f"V_{axis}")]
        V_u = columns.resultant.named("V_u")(sheet, *parts) if parts[1:] else parts[0]
        one_way(row, webs["y"], V_u)

    def both(row: ColumnDemand) -> None:
        V_x, V_y = demand(row, "x"), demand(row, "y")
        V_nx, V_ny = strength(row, webs["x"])[1], strength(row, webs["y"])[1]
        if V_x > 0.5 * V_nx and V_y > 0.5 * V_ny:
            ratio = limits.biaxial_shear(sheet, edition, V_x, V_nx, V_y, V_ny)
            sheet.rate_ratio(BIAXIAL, ratio, limits.BIAXIAL_SHEAR(edition))

    def along(axis: Axis) -> None:
        loaded = [row for row in rows if getattr(row, f"V_{axis}")]
        sheet.each(
            webs[axis].topic, loaded, lambda row: one_way(row, webs[axis], demand(row, axis))
        )

    if member.round:
        sheet.each(webs["y"].topic, [row for row in rows if row.V_x or row.V_y], resultant)
        return
    along("x")
    along("y")
    if edition.family == "aci19":
        sheet.each(BIAXIAL, [row for row in rows if row.V_x and row.V_y], both)
