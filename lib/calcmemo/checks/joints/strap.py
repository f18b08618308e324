"""A flat part that a bolt group pulls or pushes along its length: a splice, a flange plate."""

from dataclasses import dataclass

from calcmemo.checks.joints.bolting import (
    Bolting,
    Ply,
    extent,
    less,
    shear_length,
    side_distance,
    times,
)
from calcmemo.checks.joints.rating import Family, Load
from calcmemo.core.citation import GEOMETRY
from calcmemo.core.kinds import Length
from calcmemo.core.text import Text
from calcmemo.standards.aisc360 import block_shear
from calcmemo.standards.aisc360 import connected_parts as parts

_NET = Text("Net area", "Área neta")
_BOTH = Text("Two shear planes", "Dos planos de corte")
_TENSION = Text("Tension length", "Longitud en tracción")
_WEAKEST = Text("Weakest block", "Bloque más débil")


@dataclass(frozen=True)
class Strap:
    """The group is centred in the width `b`. `s` and `g` are None with one row or one line."""

    bolting: Bolting
    ply: Ply
    b: float
    rows: float
    lines: float
    s: float | None
    g: float | None

    @property
    def spread(self) -> float:
        if self.g is None:
            return self.bolting.sheet.lookup("b_g", 0.0, Length, extent.meaning, GEOMETRY)
        return (
            self.g
            if self.lines == 2
            else extent.named("b_g")(self.bolting.sheet, self.lines, self.g)
        )

    @property
    def side(self) -> float:
        named = side_distance.named(f"l_s{self.ply.metal.tag}")
        return named(self.bolting.sheet, self.b, self.spread)

    @property
    def width(self) -> float:
        """A plate wider than the force can spread over works only in part."""
        if self.s is None:
            return self.b
        length = extent.value(self.rows, self.s)
        if parts.whitmore_width.value((self.lines - 1) * (self.g or 0), length) >= self.b:
            return self.b
        sheet = self.bolting.sheet
        return parts.whitmore_width(sheet, self.spread, extent(sheet, self.rows, self.s))

    @property
    def A_g(self) -> float:
        return parts.gross_area(self.bolting.sheet, self.width, self.ply.t)

    def yielding(self) -> float:
        return parts.yielding(self.bolting.sheet, self.ply.metal["F_y"], self.A_g)

    def rupture(self) -> float:
        sheet, d_n = self.bolting.sheet, self.bolting.net_hole(across=True)
        net = block_shear.net_area.named("A_n", _NET, clause=parts.RUPTURE.clause)
        A_e = parts.effective_area(
            sheet, net(sheet, self.width, self.lines, d_n, self.ply.t), self.A_g
        )
        return parts.rupture(sheet, self.ply.metal["F_u"], A_e)

    def compression(self, L_c: float) -> float:
        sheet, metal = self.bolting.sheet, self.ply.metal
        F_cr = parts.compressive_stress(sheet, L_c, self.ply.t, metal["F_y"], metal["E"])
        return parts.yielding.named(clause=parts.COMPRESSION.clause)(sheet, F_cr, self.A_g)

    def _shear_plane(self) -> float:
        assert self.ply.l_e is not None
        if self.s is None:
            return self.ply.l_e
        return shear_length(self.bolting.sheet, self.ply.l_e, self.rows, self.s)

    def _between_two_planes(self, L_t: float, n_t: float, symbol: str) -> float:
        both = times.named("L_vv", _BOTH)(self.bolting.sheet, 2, self._shear_plane())
        return self.bolting.block(self.ply, both, 2 * self.rows - 1, L_t, n_t, symbol)

    def outer_blocks(self, symbol: str = "R_n") -> float:
        """The strips outside the outer lines: the only block that a flange's web lets go."""
        L_t = less.named("L_t", _TENSION)(self.bolting.sheet, self.b, self.spread)
        return self._between_two_planes(L_t, 1, symbol)

    def block_shear(self) -> float:
        sheet, bolting = self.bolting.sheet, self.bolting
        L_t = less.named("L_t", _TENSION)(sheet, self.b, self.side)
        sheet.note(
            Text(
                "One shear plane, torn to the far edge.",
                "Un plano de corte, con rotura hasta el borde opuesto.",
            )
        )
        L_v, symbol = self._shear_plane(), "R_n" if self.g is None else "R_n1"
        blocks = [bolting.block(self.ply, L_v, self.rows - 0.5, L_t, self.lines - 0.5, symbol)]
        if self.g is not None:
            # The two-plane blocks differ only in their tension length.
            d_n = bolting.net_hole(across=True)
            if self.spread - (self.lines - 1) * d_n <= self.b - self.spread - d_n:
                sheet.note(
                    Text(
                        "Two shear planes, torn between them.",
                        "Dos planos de corte, con rotura entre ellos.",
                    )
                )
                blocks.append(self._between_two_planes(self.spread, self.lines - 1, "R_n2"))
            else:
                sheet.note(
                    Text(
                        "Two shear planes, torn to the edges.",
                        "Dos planos de corte, con rotura hacia los bordes.",
                    )
                )
                blocks.append(self.outer_blocks("R_n2"))
            return sheet.least("R_nbs", _WEAKEST, block_shear.CLAUSE, *blocks)
        return blocks[0]

    def rate_tension(self, load: Load, family: Family) -> None:
        load.rate(family("yielding", "Yielding", "Fluencia"), parts.YIELDING, self.yielding)
        load.rate(family("rupture", "Rupture", "Rotura"), parts.RUPTURE, self.rupture)
        state = family("block_shear", "Block shear", "Bloque de corte")
        load.rate(state, block_shear.FACTORS, self.block_shear)
