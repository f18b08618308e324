"""What prequalified joints share: the frame, the beam's hinge and the column's duties."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, Literal

from calcmemo.checks.base import Design
from calcmemo.checks.joints import inputs
from calcmemo.checks.joints.bolting import times
from calcmemo.checks.joints.column import DOUBLER, PANEL_ZONE, ColumnSide
from calcmemo.checks.joints.inputs import BeamDemand, MomentJoint, at_least
from calcmemo.checks.joints.parts import Part
from calcmemo.checks.joints.rating import Load, topic
from calcmemo.core.citation import STATICS, Clause
from calcmemo.core.formula import formula
from calcmemo.core.inputs import entry
from calcmemo.core.kinds import Force, Length, Moment, Span, Thickness
from calcmemo.core.problems import InputError
from calcmemo.core.sheet import Sheet
from calcmemo.core.term import Constant
from calcmemo.core.text import Text
from calcmemo.core.units import si
from calcmemo.standards.aisc341 import moment_frames as frames
from calcmemo.standards.aisc341.standard import AISC341
from calcmemo.standards.aisc358 import hinge
from calcmemo.standards.aisc358.standard import AISC358
from calcmemo.standards.aisc360 import concentrated_forces as local
from calcmemo.standards.aisc360.bolt_holes import in_sixteenths
from calcmemo.standards.aisc360.standard import AISC360

DESIGN_FORCES = Text("Design forces", "Fuerzas de diseño")
BETWEEN_FLANGES = Text("Between flange forces", "Brazo del par de alas")
UNTOUCHED = Text(
    "Nothing is welded, bolted or shot to the beam within $L_z$ of the column's face.",
    "No se suelda, emperna ni clava nada a la viga a menos de $L_z$ de la cara de la columna.",
)
_MOMENT = topic("analysis.moment", "Moment from the analysis", "Momento del análisis")
_SHEAR = topic("analysis.shear", "Shear from the analysis", "Cortante del análisis")
_RATIO = topic("strong_column", "Strong column, weak beam", "Columna fuerte, viga débil")
_WEB = topic("panel_zone.web", "Column web in the panel", "Alma de la columna en el panel")

_TOO_SHORT = Text("the beam's two hinges meet", "las dos rótulas de la viga se tocan")
_FRAME = Text("{members}, {frame}", "{members}, {frame}")
_BY_STRENGTH = Text(
    "AISC 358 has no allowable strength design. The gravity shear, the column load and any "
    "demands of this joint are taken as factored (LRFD) forces.",
    "AISC 358 no admite el diseño por resistencia admisible. El cortante de gravedad, la carga de "
    "la columna y las solicitaciones de este nudo se toman como fuerzas mayoradas (LRFD).",
)
_AXIAL = Text(
    "AISC 358 does not treat axial force in the beam. Half of the greatest is added to each "
    "flange.",
    "AISC 358 no trata la fuerza axial en la viga. A cada ala se suma la mitad de la mayor.",
)
_ELSEWHERE = Text(
    "At prequalified joints: the strength and lateral bracing of the beam and the column, the "
    "column's splices, and the welds within built-up members.",
    "En los nudos precalificados: la resistencia y el arriostramiento lateral de la viga y la "
    "columna, los empalmes de esta y las soldaduras propias de los perfiles armados.",
)
_AT_ROOF = Text("Top storey", "Último piso")
_EXEMPT = Text("no moment ratio is required", "no se exige la relación de momentos")
_NOT_EXEMPT = Text("the moment ratio applies", "se exige la relación de momentos")


@formula("M_fe", STATICS, Text("With the axial force", "Con la fuerza axial"))
def _with_axial(M: Moment, P_r: Force, d_m: Length) -> Moment:
    return M + P_r * d_m / 2


class SeismicJoint(MomentJoint):
    STANDARDS: ClassVar = {
        "steel": (AISC360,),
        "seismic_steel": (AISC341,),
        "prequalified": (AISC358,),
    }

    frame: Literal["SMF", "IMF"] = entry(
        "Special or intermediate moment frame", "Pórtico especial (SMF) o intermedio (IMF)"
    )
    clear_span: Span = entry("Clear span of the beam", "Luz libre de la viga", symbol="L_n")
    V_gravity: Force = entry(
        "Shear from 1.2D + f₁L + 0.2S",
        "Cortante por 1.2D + f₁L + 0.2S",
        symbol="V_g",
        sign="not_negative",
    )
    slab: bool = entry(
        "The beam carries a structural concrete slab",
        "La viga soporta una losa estructural de concreto",
    )
    storey_height: Span | None = entry(
        "Mean height of the storeys above and below",
        "Altura media de los pisos superior e inferior",
        None,
        symbol="H",
    )
    demands: tuple[BeamDemand, ...] = entry(
        "Factored forces of the analysis, at the column's face",
        "Fuerzas mayoradas del análisis, en la cara de la columna",
        (),
    )

    def hinge_distance(self, beam: Part) -> float:
        """S_h, from the column's face."""
        raise NotImplementedError

    def misfits(self) -> Iterator[InputError]:
        yield from super().misfits()
        S_h = self.hinge_distance(Part(Sheet(), self.beam, self.steel, "b"))
        yield from at_least(self.clear_span, 2 * S_h, _TOO_SHORT, "clear_span")
        if self.storey_height:
            yield from at_least(
                self.storey_height, 2 * self.beam["d"], inputs.NO_FIT, "storey_height"
            )

    def roles(self) -> Sequence[str]:
        return "prequalified", "seismic_steel", "steel"

    def method(self, design: Design) -> str:
        return "LRFD"

    def subject(self) -> Text:
        return _FRAME.format(members=super().subject(), frame=self.frame)

    def begin(self, sheet: Sheet, design: Design) -> "Mechanism":
        if design.method != "LRFD":
            sheet.warn(_BY_STRENGTH, hinge.HINGES)
        sheet.omit(_ELSEWHERE)
        return Mechanism(sheet, self, *self.members(sheet))


def hole_allowance(sheet: Sheet, d_b: float, clause: Clause) -> float:
    """What AISC 358 adds to a bolt's diameter in a net section."""
    size = si(1 / 8, "in") if in_sixteenths(d_b) else si(3, "mm")
    return sheet.lookup("delta_d", size, Thickness, Text("Hole allowance", "Holgura"), clause)


@dataclass(frozen=True)
class Mechanism:
    """The beam hinges at both ends, and the joint is designed for what that delivers."""

    sheet: Sheet
    joint: SeismicJoint
    beam: Part
    column: Part

    def __getitem__(self, name: str) -> float:
        return self.joint.given(self.sheet, name)

    @property
    def side(self) -> ColumnSide:
        return ColumnSide(self.sheet, "LRFD", self.joint, self.column)

    @cached_property
    def M_pr(self) -> float:
        beam = self.beam
        C_pr = hinge.peak_factor(self.sheet, beam.F_y, beam.metal["F_u"])
        return hinge.probable_moment(self.sheet, C_pr, beam.R_y, beam.F_y, beam["Z_x"])

    @cached_property
    def S_h(self) -> float:
        return self.joint.hinge_distance(self.beam)

    @property
    def L_h(self) -> float:
        return hinge.hinge_span(self.sheet, self["clear_span"], self.S_h)

    @property
    def V_u(self) -> float:
        return hinge.hinge_shear(self.sheet, self.M_pr, self.L_h, self["V_gravity"])

    def load(self, force: float) -> Load:
        return Load(self.sheet, "LRFD", lambda _: force)

    def design_moment(self, d_m: float, clause: Clause) -> float:
        """At the face, with any axial force, for flanges `d_m` apart."""
        sheet, rows = self.sheet, self.joint.demands
        M_f = hinge.face_moment.named(clause=clause)(sheet, self.M_pr, self.V_u, self.S_h)
        if not any(row.P for row in rows):
            return M_f
        sheet.assume(_AXIAL)
        P_max = max(rows, key=lambda row: abs(row.P)).action(sheet, "P", "P_max")
        return _with_axial(sheet, M_f, P_max, d_m)

    def require_covered(self, M_f: float, d_m: float) -> None:
        """The forces of the analysis must lie within those that the joint is designed for."""
        sheet, rows = self.sheet, self.joint.demands

        def moment(row: BeamDemand) -> None:
            M_r = row.action(sheet, "M_x", "M_r")
            if row.P:
                M_r = _with_axial.named("M_re")(sheet, M_r, row.action(sheet, "P", "P_r"), d_m)
            sheet.require(_MOMENT, M_r, "<=", M_f, hinge.HINGES)

        def shear(row: BeamDemand) -> None:
            sheet.require(_SHEAR, row.action(sheet, "V_y", "V_r"), "<=", self.V_u, hinge.HINGES)

        sheet.each(_MOMENT, [row for row in rows if row.M_x or row.P], moment)
        sheet.each(_SHEAR, [row for row in rows if row.V_y], shear)

    def rate_panel(
        self, d_m: float, couple: Callable[[], tuple[float, float]], depth: Callable[[], float]
    ) -> None:
        """`couple` gives the hinges' moment and its arm in the panel; `d_m` is the analysis's."""
        sheet, joint, side = self.sheet, self.joint, self.side
        bent = [row for row in joint.demands if row.M_x]

        def from_analysis(row: BeamDemand) -> float:
            both = times.named("Sigma_M_f", frames.face_moments.meaning, clause=STATICS)
            Sigma_M_f = both(sheet, self["beams"], row.action(sheet, "M_x", "M_r"))
            return frames.unrelieved_panel_shear.named(clause=STATICS)(sheet, Sigma_M_f, d_m)

        def from_hinges(_: None) -> float:
            M, arm = couple()
            Sigma_M_f = frames.face_moments(sheet, self["beams"], M, self._shear(M), self.S_h)
            # No column stands on a roof joint to relieve it.
            if joint.storey_height is None or joint.column_top is not None:
                return frames.unrelieved_panel_shear(sheet, Sigma_M_f, arm)
            V_col = frames.column_shear(sheet, Sigma_M_f, self["storey_height"])
            return frames.panel_shear(sheet, Sigma_M_f, arm, V_col)

        special = joint.frame == "SMF"
        if special or not bent:
            load = Load(sheet, "LRFD", from_hinges)
        else:
            load = Load(sheet, "LRFD", from_analysis, bent)
        factors = hinge.lrfd_only("pz", 1.00, frames.PANEL) if special else local.PANEL
        load.rate(PANEL_ZONE, factors, lambda: side.panel_strength(depth()))
        if special:
            self._require_panel_thickness()
        else:
            side.require_stocky_doubler()
        side.supply_doubler()

    def rate_strong_column(self) -> None:
        if self.joint.frame == "SMF":
            self.sheet.section(_RATIO, self._moment_ratio)

    def _shear(self, M: float) -> float:
        symbol = "" if self.M_pr == M else "e"
        if self.joint.beams == 2:
            return hinge.mean_shear.named(f"V_m{symbol}")(self.sheet, M, self.L_h)
        return hinge.hinge_shear.named(f"V_u{symbol}")(self.sheet, M, self.L_h, self["V_gravity"])

    def _require_panel_thickness(self) -> None:
        sheet, beam, column = self.sheet, self.beam, self.column
        t_z = frames.panel_thickness(sheet, beam["d"], beam["t_f"], column["d"], column["t_f"])
        sheet.require(_WEB, column["t_w"], ">=", t_z, frames.PANEL)
        if doubler := self.joint.doubler:
            sheet.require(DOUBLER, doubler.given(sheet, "t", "t_dp"), ">=", t_z, frames.PANEL)

    def _moment_ratio(self) -> None:
        sheet, column, P_r = self.sheet, self.column, self["column_load"]
        at_roof = self.joint.column_top is not None
        if at_roof:
            n_P = local.axial_level(sheet, Constant(1), P_r, column.F_y, column["A_g"])
            limit = Constant(frames.TOP_STOREY_LOAD)
            if sheet.branch(_AT_ROOF, frames.TOP_STOREY, n_P, "<", limit, _EXEMPT, _NOT_EXEMPT):
                return
        V, n_c = self._shear(self.M_pr), 1 if at_roof else 2
        beams = frames.beam_moments(sheet, self["beams"], self.M_pr, V, self.S_h, column["d"])
        columns = frames.column_moments(sheet, n_c, column["Z_x"], column.F_y, P_r, column["A_g"])
        sheet.rate(_RATIO, beams, columns, frames.MOMENT_RATIO)
