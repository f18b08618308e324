"""The column of a moment connection: concentrated forces, continuity plates and panel zone."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calcmemo.checks.joints.inputs import ContinuityPlates, MomentJoint
from calcmemo.checks.joints.parts import Part, plate_metal, plates
from calcmemo.checks.joints.rating import Family, Load, cited, topic
from calcmemo.core.citation import Clause
from calcmemo.core.formula import formula
from calcmemo.core.functions import maximum
from calcmemo.core.kinds import Area, Force, Length, Thickness
from calcmemo.core.results import Fails, Status, Topic
from calcmemo.core.sheet import Sheet
from calcmemo.core.term import Constant
from calcmemo.core.text import Text
from calcmemo.standards.aisc360 import concentrated_forces as local
from calcmemo.standards.aisc360 import connected_parts as parts
from calcmemo.standards.aisc360.concentrated_forces import STIFFENERS
from calcmemo.standards.available import Factors, Method

FLANGE_BENDING = topic(
    "column.flange_bending", "Column flange bending", "Flexión del ala de la columna"
)
WEB_YIELDING = topic(
    "column.web_yielding", "Column web yielding", "Fluencia del alma de la columna"
)
WEB_CRIPPLING = topic(
    "column.web_crippling", "Column web crippling", "Aplastamiento del alma de la columna"
)
WEB_BUCKLING = topic("column.web_buckling", "Column web buckling", "Pandeo del alma de la columna")
PANEL_ZONE = topic("panel_zone", "Panel zone", "Zona de panel")
DOUBLER = topic("panel_zone.doubler", "Doubler thickness", "Espesor de la placa de refuerzo")
CONTINUITY = Family("continuity_plates", Text("continuity plates", "placas de continuidad"))

DOUBLER_REACH = 0.15  # beyond each face of the beam

_CRUSHED = Text(
    "The axial load alone yields the column. Check column_load, or use a heavier column.",
    "La carga axial sola hace fluir la columna. Revise column_load o use una columna mayor.",
)
_STIFFEN = Text(
    "The column cannot take the flange force alone. Add continuity plates, or use a heavier one.",
    "La columna no resiste sola la fuerza del ala. Agregue placas de continuidad o use un "
    "perfil mayor.",
)
_UNSTIFFENED = Text("Unstiffened column", "Columna sin rigidizar")
_GROOVE_WELDS = Text(
    "Continuity and doubler plates are joined to the column by groove welds that develop them.",
    "Las placas de continuidad y de refuerzo se unen a la columna con soldaduras de ranura que "
    "desarrollan su resistencia.",
)


class Local(NamedTuple):
    """A limit state of the bare column, with its nominal strength."""

    state: Topic
    factors: Factors
    nominal: Callable[[], float]


@formula("F_su", STIFFENERS, Text("Force in the plates", "Fuerza en las placas"))
def _excess(F_f: Force, R_c: Force) -> Force:
    return maximum(F_f, R_c) - R_c


@formula("A_cp", STIFFENERS, Text("Area at the flange", "Área contra el ala"))
def _contact_area(b: Length, clip: Length, t: Thickness) -> Area:
    return 2 * (b - clip) * t


@formula("A_gv", STIFFENERS, Text("Area along the web", "Área junto al alma"))
def _web_area(d_c: Length, t_cf: Length, clip: Length, t: Thickness) -> Area:
    return 2 * (d_c - 2 * t_cf - 2 * clip) * t


@formula("F_sv", STIFFENERS, Text("From both flanges", "De ambas alas"))
def _from_both(F_su: Force) -> Force:
    return 2 * F_su


@formula("b_min", STIFFENERS, Text("Least width", "Ancho mínimo"))
def _least_width(b_f: Length, k: float, t_cw: Length) -> Length:
    return b_f / k - t_cw / 2


@formula("t_min", STIFFENERS, Text("Least thickness", "Espesor mínimo"))
def _least_thickness(k: float, t_f: Length, b: Length) -> Thickness:
    return maximum(k * t_f, b / 16)


@dataclass(frozen=True)
class ColumnSide:
    sheet: Sheet
    method: Method
    joint: MomentJoint
    column: Part

    @property
    def to_end(self) -> float | None:
        joint = self.joint
        return None if joint.column_top is None else joint.given(self.sheet, "column_top")

    def under_plate(self, l_b: float) -> list[Local]:
        """Under a welded plate `l_b` thick."""
        column, to_end = self.column, self.to_end
        if to_end is not None:
            to_end -= l_b / 2  # the top plate lies on the beam
        states = [
            Local(FLANGE_BENDING, local.BENDING, lambda: local.flange_bending(column, to_end)),
            Local(WEB_YIELDING, local.YIELDING, lambda: local.web_yielding(column, l_b, to_end)),
            Local(WEB_CRIPPLING, local.CRIPPLING, lambda: local.web_crippling(column, l_b, to_end)),
        ]
        if self.joint.beams == 2:
            states.append(
                Local(WEB_BUCKLING, local.BUCKLING, lambda: local.web_buckling(column, to_end))
            )
        return states

    def rate_flange_force(self, load: Load, states: Sequence[Local]) -> None:
        """The bare column takes it all, or else the continuity plates take what it cannot."""
        pair, sheet = self.joint.continuity_plates, self.sheet
        if pair is None:
            for each in states:
                load.rate(*each)
            verdicts = (sheet.limit_states.get(each.state.key) for each in states)
            if any(each and each.status is Status.FAIL for each in verdicts):
                sheet.warn(_STIFFEN, STIFFENERS)
            return

        def weakest() -> float:
            strengths = []
            for number, (state, factors, nominal) in enumerate(states, 1):
                sheet.heading(state.title)
                strengths.append(factors.available(sheet, self.method, f"R_c{number}", nominal()))
            sheet.heading(CONTINUITY("yielding", "Yielding", "Fluencia").title)
            return sheet.least("R_c_min", _UNSTIFFENED, STIFFENERS, *strengths)

        excess = load.then(lambda F_f: _excess(sheet, F_f, sheet.cached("bare column", weakest)))
        self._rate_plates(excess, pair)

    def _rate_plates(self, excess: Load, pair: ContinuityPlates) -> None:
        sheet, column = self.sheet, self.column
        metal = plate_metal(sheet, pair.steel, pair.t, "cp")
        b, t = pair.given(sheet, "b", "b_cp"), pair.given(sheet, "t", "t_cp")
        clip = pair.given(sheet, "clip", "c_cp")
        excess.rate(
            CONTINUITY("yielding", "Yielding", "Fluencia"),
            cited(parts.YIELDING, STIFFENERS),
            lambda: parts.yielding(sheet, metal["F_y"], _contact_area(sheet, b, clip, t)),
        )
        along_web = excess if self.joint.beams == 1 else excess.then(lambda F: _from_both(sheet, F))
        along_web.rate(
            CONTINUITY("shear", "Shear", "Corte"),
            parts.SHEAR_YIELDING,
            lambda: parts.shear_yielding(
                sheet, metal["F_y"], _web_area(sheet, column["d"], column["t_f"], clip, t)
            ),
        )
        sheet.assume(_GROOVE_WELDS, STIFFENERS)
        sheet.supply(plates(4, pair.steel, pair.t, pair.b, self.joint.panel_width))

    def require_plates(self, b_f: float, t_f: float, seismic: Clause | None = None) -> None:
        """For the flange or plate that loads them. `seismic` is the clause that asks for more."""
        pair, sheet = self.joint.continuity_plates, self.sheet
        if pair is None:
            return
        clause = seismic or STIFFENERS
        b, t = pair.given(sheet, "b", "b_cp"), pair.given(sheet, "t", "t_cp")
        sheet.heading(CONTINUITY("size", "Size", "Dimensiones").title)
        b_min = _least_width.named(clause=clause)(
            sheet, b_f, 2 if seismic else 3, self.column["t_w"]
        )
        sheet.require(CONTINUITY("width", "Width", "Ancho"), b, ">=", b_min, clause)
        share = Constant(0.75 if seismic and self.joint.beams == 2 else 0.5)
        t_min = _least_thickness.named(clause=clause)(sheet, share, t_f, b)
        sheet.require(CONTINUITY("thickness", "Thickness", "Espesor"), t, ">=", t_min, clause)

    def panel_strength(self, depth: float) -> float:
        sheet, joint, column = self.sheet, self.joint, self.column
        shares = [local.panel_shear(sheet, column.F_y, column["d"], column["t_w"])]
        if doubler := joint.doubler:
            F_y = plate_metal(sheet, doubler.steel, doubler.t, "dp")["F_y"]
            named = local.panel_shear.named("R_nd", Text("Doubler in shear", "Refuerzo en corte"))
            shares.append(named(sheet, F_y, column["d"], doubler.given(sheet, "t", "t_dp")))
            sheet.assume(_GROOVE_WELDS, STIFFENERS)
        if joint.panel_deformation:
            shares.append(
                local.panel_flanges(sheet, column.F_y, column["b_f"], column["t_f"], depth)
            )
        R_n = shares[0]
        if shares[1:]:
            R_n = sheet.total("R_n", parts.NOMINAL, local.PANEL.clause, *shares)
        alpha, P_r = (
            Constant(1 if self.method == "LRFD" else 1.6),
            joint.given(sheet, "column_load"),
        )
        n_P = local.axial_level(sheet, alpha, P_r, column.F_y, column["A_g"])
        if n_P >= 1:
            raise Fails(_CRUSHED, local.PANEL.clause)
        return local.loaded_panel(sheet, R_n, n_P, yields=joint.panel_deformation)

    def require_stocky_doubler(self) -> None:
        """So that it yields in shear before it buckles."""
        if doubler := self.joint.doubler:
            sheet = self.sheet
            metal = plate_metal(sheet, doubler.steel, doubler.t, "dp")
            t_min = local.stocky_doubler(sheet, self.column["h"], metal["F_y"], metal["E"])
            t_dp = doubler.given(sheet, "t", "t_dp")
            sheet.require(DOUBLER, t_dp, ">=", t_min, local.stocky_doubler.clause)

    def supply_doubler(self) -> None:
        if doubler := self.joint.doubler:
            height = self.joint.beam["d"] + 2 * DOUBLER_REACH
            self.sheet.supply(plates(1, doubler.steel, doubler.t, self.joint.panel_width, height))
