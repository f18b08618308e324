"""A rectangular group of bolts and the plies that it joins."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcmemo.checks.joints.inputs import Bolts
from calcmemo.checks.joints.parts import Metal
from calcmemo.checks.joints.rating import Family
from calcmemo.core.citation import GEOMETRY
from calcmemo.core.formula import formula
from calcmemo.core.functions import minimum
from calcmemo.core.kinds import Force, Length, Ratio, Thickness
from calcmemo.core.sheet import Sheet, holds
from calcmemo.core.term import Constant
from calcmemo.core.text import Text
from calcmemo.core.units import si
from calcmemo.standards.aisc360 import block_shear, bolt_holes, bolts
from calcmemo.standards.aisc360.standard import AISC360

_FARTHEST = AISC360.clause("J3.5")
_HOLE = Text("Nominal hole", "Agujero nominal")
_SLOT = Text("Slot length", "Longitud de la ranura")
_DAMAGE = Text("Allowance for hole damage", "Holgura por daño del agujero")
_EDGE = Text("Least edge distance", "Borde mínimo")
_END_BOLT = Text("End bolt", "Perno extremo")
_INNER_BOLT = Text("Inner bolt", "Perno interior")
_GROUP = Text("All the bolts", "Todos los pernos")


@formula("L_v", GEOMETRY, Text("Shear length", "Longitud en corte"))
def shear_length(l_e: Length, n: Ratio, s: Length) -> Length:
    return l_e + (n - 1) * s


@formula("L_g", GEOMETRY, Text("Between outer bolts", "Entre pernos extremos"))
def extent(n: Ratio, s: Length) -> Length:
    return (n - 1) * s


@formula("l_s", GEOMETRY, Text("Side distance", "Borde lateral"))
def side_distance(b: Length, g: Length) -> Length:
    return (b - g) / 2


@formula("L", GEOMETRY, Text("Length", "Longitud"))
def times(n: Ratio, x: float) -> float:
    return n * x


@formula("L", GEOMETRY, Text("Length", "Longitud"))
def less(a: Length, b: Length) -> Length:
    return a - b


@formula("s_max", _FARTHEST, Text("Greatest spacing", "Separación máxima"))
def _farthest(k: Ratio, t: Length, cap: Length) -> Length:
    return minimum(k * t, cap)


@formula("s_c", bolt_holes.SPACING, Text("One diameter clear", "Un diámetro libre"))
def _clear_spacing(d_h: Thickness, d_b: Thickness) -> Thickness:
    return d_h + d_b


@formula("R_n", bolts.HOLES, _GROUP)
def _two_lines(n: Ratio, r_1: Force, r_2: Force) -> Force:
    return n * (r_1 + r_2)


@formula("R_n", bolts.HOLES, _GROUP)
def _long_lines(n: Ratio, r_1: Force, r_2: Force, rows: Ratio, r_i: Force) -> Force:
    return n * (r_1 + r_2 + (rows - 2) * r_i)


@dataclass(frozen=True)
class Ply:
    """A part that the bolts bear on. With no `l_e` it runs on past them.

    A member's holes are `plain`, or standard, whatever those of its plates.
    """

    metal: Metal
    t: float
    l_e: float | None
    plain: bool = False


@dataclass(frozen=True)
class Bolting:
    """`tag` tells two sets of bolts in one joint apart."""

    sheet: Sheet
    spec: Bolts
    tag: str = ""

    @property
    def d_b(self) -> float:
        return self.spec.given(self.sheet, "d_b", f"d_b{self.tag}")

    @property
    def A_b(self) -> float:
        return bolts.area.named(f"A_b{self.tag}")(self.sheet, self.d_b)

    @property
    def F_nv(self) -> float:
        return bolts.nominal_shear(
            self.sheet, self.spec.grade, self.spec.threads, f"F_nv{self.tag}"
        )

    def hole(self, *, plain: bool = False, across: bool = False) -> float:
        spec = self.spec
        if across and not plain and spec.hole == "short_slot":
            table = AISC360.table("J3.3 (slots)")
            return self.sheet.given(f"l_h{self.tag}", spec.across, Thickness, _SLOT, table)
        kind = "standard" if plain else spec.round_hole
        symbol = f"d_h{'o' if kind == 'oversized' else ''}{self.tag}"
        size, table = (
            bolt_holes.hole_diameter(spec.d_b, kind),
            bolt_holes.hole_table(spec.d_b, kind),
        )
        return self.sheet.given(symbol, size, Thickness, _HOLE, table)

    def net_hole(self, *, plain: bool = False, across: bool = False) -> float:
        d_h, deducted = self.hole(plain=plain, across=across), bolt_holes.deducted_hole
        damage = bolt_holes.damage_allowance(self.spec.d_b)
        delta_h = self.sheet.given("delta_h", damage, Thickness, _DAMAGE, deducted.clause)
        return deducted(self.sheet, d_h, delta_h)

    def shear_stress(self, length: float, grip: float) -> float:
        """F_nv of a joint loaded at its end, `length` between its outer bolts."""
        F_nv = self.gripping(self.F_nv, grip)
        if holds(length, ">", bolts.LONG_JOINT):
            return bolts.long_joint_stress(self.sheet, F_nv)
        return F_nv

    def gripping(self, F_n: float, grip: float) -> float:
        """A307 bolts weaken when they grip more than five diameters."""
        if self.spec.grade != "A307" or holds(grip, "<=", 5 * self.spec.d_b):
            return F_n
        sheet, table = self.sheet, bolts.STRESSES
        L_grip = sheet.lookup("L_a", grip, Thickness, Text("Grip", "Agarre"), GEOMETRY)
        per_cent = Text("Grip per 1%", "Agarre por cada 1 %")
        step = sheet.lookup("delta_a", si(1 / 16, "in"), Thickness, per_cent, table)
        return bolts.long_grip_stress(sheet, bolts.grip_factor(sheet, L_grip, self.d_b, step), F_n)

    def bearing(self, ply: Ply) -> float:
        named = bolts.bearing.named(f"r_nb_{ply.metal.tag}")
        return named(self.sheet, self.d_b, ply.t, ply.metal["F_u"])

    def tearout(self, ply: Ply, s: float | None) -> list[float]:
        """Towards the next hole, `s` away, or else towards the ply's end if it has one."""
        d_h, F_u, tag = self.hole(plain=ply.plain), ply.metal["F_u"], ply.metal.tag
        if s is not None:
            return [bolts.inner_tearout.named(f"r_ni_{tag}")(self.sheet, s, d_h, ply.t, F_u)]
        if ply.l_e is None:
            return []
        return [bolts.end_tearout.named(f"r_ne_{tag}")(self.sheet, ply.l_e, d_h, ply.t, F_u)]

    def group(
        self, r_nv: float, one: Ply, other: Ply, rows: float, lines: float, s: float | None
    ) -> float:
        """The sum of each bolt's least strength. The plies end at opposite ends of the group."""
        sheet = self.sheet
        common = r_nv, self.bearing(one), self.bearing(other)

        def bolt(symbol: str, meaning: Text, in_one: float | None, in_other: float | None) -> float:
            tearouts = *self.tearout(one, in_one), *self.tearout(other, in_other)
            return sheet.least(symbol, meaning, bolts.HOLES, *common, *tearouts)

        if rows == 1:
            r_n = bolt("r_n", _END_BOLT, None, None)
            return times.named("R_n", _GROUP, clause=bolts.HOLES)(sheet, lines, r_n)
        first, last = bolt("r_n1", _END_BOLT, None, s), bolt("r_n2", _END_BOLT, s, None)
        if rows == 2:
            return _two_lines(sheet, lines, first, last)
        return _long_lines(sheet, lines, first, last, rows, bolt("r_n3", _INNER_BOLT, s, s))

    def block(
        self, ply: Ply, L_v: float, n_v: float, L_t: float, n_t: float, symbol: str = "R_n"
    ) -> float:
        """Nominal block shear, for planes that cross `n_v` and `n_t` holes."""
        sheet, F_u, plain = self.sheet, ply.metal["F_u"], ply.plain
        along, across = self.net_hole(plain=plain), self.net_hole(plain=plain, across=True)
        A_gv = block_shear.gross_shear_area(sheet, L_v, ply.t)
        A_nv = block_shear.net_area(sheet, L_v, Constant(n_v), along, ply.t)
        A_nt = block_shear.net_tension_area(sheet, L_t, Constant(n_t), across, ply.t)
        R_nv = block_shear.shear_resistance(sheet, F_u, A_nv, ply.metal["F_y"], A_gv)
        return block_shear.block_resistance.named(symbol)(sheet, R_nv, 1, F_u, A_nt)

    def require_spacing(
        self,
        family: Family,
        pitch: float | None,
        gauge: float | None,
        thinnest: float | None = None,
    ) -> None:
        """With the `thinnest` ply, also the greatest pitch that keeps the plies in contact."""
        sheet, least = self.sheet, bolt_holes.least_spacing
        for key, en, es, value in (
            ("pitch", "Pitch", "Paso", pitch),
            ("gauge", "Gauge", "Gramil", gauge),
        ):
            if value is None:
                continue
            limit = least(sheet, self.d_b)
            d_h = self.hole(across=key == "gauge")
            if d_h + self.spec.d_b > limit:
                limit = _clear_spacing(sheet, d_h, self.d_b)
            sheet.require(family(key, en, es), value, ">=", limit, bolt_holes.SPACING)
        if pitch is not None and thinnest is not None:
            limit = _farthest(sheet, 24, thinnest, self._cap("s_lim", 12))
            state = family("greatest_pitch", "Greatest pitch", "Paso máximo")
            sheet.require(state, pitch, "<=", limit, _FARTHEST)

    def require_edges(
        self, family: Family, ply: Ply, sides: Sequence[float] = (), *, capped: bool = False
    ) -> None:
        """`capped`: also the greatest distance, at which a plate's edge would lift."""
        sheet, d_b, clause = self.sheet, self.d_b, bolt_holes.EDGE
        kind = "standard" if ply.plain else self.spec.round_hole
        limit = bolt_holes.least_edge_distance(sheet, d_b, kind)
        if ply.l_e is not None:
            state = family("end_distance", "End distance", "Distancia al extremo")
            sheet.require(state, ply.l_e, ">=", limit, clause)
        if sides and self.spec.hole == "short_slot" and not ply.plain:
            table, extra = AISC360.table("J3.3 (slots)"), bolt_holes.short_slot(d_b)[1]
            C_2 = sheet.lookup(
                "C_2", extra, Thickness, Text("Slot increment", "Incremento por ranura"), table
            )
            limit = sheet.total("e_mins", _EDGE, clause, limit, C_2)
        if sides:
            state = family("edge_distance", "Edge distance", "Distancia al borde")
            sheet.require(state, min(sides), ">=", limit, clause)
        if capped:
            named = _farthest.named("e_max", Text("Greatest edge distance", "Borde máximo"))
            limit = named(sheet, 12, ply.t, self._cap("e_lim", 6))
            # J3.5 measures to the nearest edge.
            nearest = min((*sides, *filter(None, [ply.l_e])))
            state = family("greatest_edge", "Greatest edge", "Borde máximo")
            sheet.require(state, nearest, "<=", limit, _FARTHEST)

    def _cap(self, symbol: str, inches: int) -> float:
        meaning = Text("Upper limit", "Tope")
        return self.sheet.lookup(symbol, si(inches, "in"), Length, meaning, _FARTHEST)
