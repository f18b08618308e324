"""A square column of four equal-leg angles, laced with flat bars on its four faces."""

from collections.abc import Iterator
from math import radians
from typing import ClassVar, Literal

from calcmemo.catalog.section import Shape
from calcmemo.catalog.sections import SectionInput
from calcmemo.catalog.steel import SteelInput
from calcmemo.checks.base import Check, Demand, Design
from calcmemo.checks.laced_column import takeoff
from calcmemo.checks.laced_column.procedure import Procedure
from calcmemo.core.inputs import InputModel, entry
from calcmemo.core.kinds import Angle, Force, Length, Moment, Thickness
from calcmemo.core.problems import InputError
from calcmemo.core.records import Supply
from calcmemo.core.sheet import Sheet
from calcmemo.core.text import Text
from calcmemo.standards.aisc360.built_up import Fastening
from calcmemo.standards.aisc360.standard import AISC360

_NOT_AN_ANGLE = Text(
    "The chords must be equal-leg angles, and {name} is not one.",
    "Los cordones deben ser ángulos de alas iguales, y {name} no lo es.",
)
_NAME_AN_ANGLE = Text(
    "Name one angle, such as L3X3X1/4 or L50x50x5.",
    "Indique un solo ángulo, como L3X3X1/4 o L50x50x5.",
)
_NARROW = Text("The angles overlap in this width.", "Los ángulos se traslapan con este ancho.")
_WIDEN = Text(
    "Give the outside width, which must exceed two legs.",
    "Indique el ancho exterior, que debe superar el de dos alas.",
)
_OFF_LEG = Text("The gauge falls outside the leg.", "El gramil cae fuera del ala.")
_FROM_HEEL = Text("Measure it from the heel.", "Mídalo desde el talón.")
_SLOPE = Text(
    "The lacing must slope between 20° and 80° to the column's axis.",
    "La celosía debe formar entre 20° y 80° con el eje de la columna.",
)
_USUAL_SLOPE = Text(
    "60 deg is usual for single lacing, and 45 deg for double.",
    "Lo usual es 60 deg en celosía simple y 45 deg en doble.",
)
_BOLTS = Text(
    "Bolted lacing needs d_b, and welded lacing takes none.",
    "La celosía empernada necesita d_b, y la soldada no lo lleva.",
)
_MATCH = Text("Make d_b agree with fastening.", "Haga coincidir d_b con fastening.")
_SUBJECT = Text("4 {section}, {steel}", "4 {section}, {steel}")


class ColumnDemand(Demand):
    ACTIONS = ("P", "M_x", "M_y", "V_x", "V_y", "T")

    P: Force = entry("Axial force", "Fuerza axial", 0.0, sign="any")
    M_x: Moment = entry("Moment about x", "Momento alrededor de x", 0.0, sign="any")
    M_y: Moment = entry("Moment about y", "Momento alrededor de y", 0.0, sign="any")
    V_x: Force = entry("Shear along x", "Cortante según x", 0.0, sign="any")
    V_y: Force = entry("Shear along y", "Cortante según y", 0.0, sign="any")
    T: Moment = entry("Torque", "Momento torsor", 0.0, sign="any")


class Lacing(InputModel):
    """Flat bars of the chords' steel."""

    system: Literal["single", "double"] = entry(
        "Single (zigzag) or double (crossed) lacing", "Celosía simple (zigzag) o doble (en cruz)"
    )
    angle: Angle = entry(
        "Slope to the column's axis", "Inclinación respecto al eje", symbol="theta"
    )
    gauge: Length = entry(
        "From the heel to the bolts or welds", "Del talón a los pernos o soldaduras", symbol="g"
    )
    width: Length = entry("Bar width", "Ancho de la pletina", symbol="b_b")
    thickness: Length = entry("Bar thickness", "Espesor de la pletina", symbol="t_b")
    fastening: Fastening = entry(
        "Welds, pretensioned bolts or snug-tight bolts",
        "Soldadura, pernos pretensados o pernos con apriete ajustado",
    )
    d_b: Thickness | None = entry("Bolt diameter", "Diámetro del perno", None)

    def problems(self) -> Iterator[InputError]:
        if not radians(19.99) < self.angle < radians(80.01):
            yield InputError(_SLOPE, _USUAL_SLOPE, "angle")
        if (self.fastening == "welded") != (self.d_b is None):
            yield InputError(_BOLTS, _MATCH, "d_b" if self.d_b else "fastening")


class TiePlates(InputModel):
    length: Length = entry(
        "Length of the end tie plates", "Longitud de las placas extremas", symbol="L_p"
    )
    thickness: Thickness = entry("Tie plate thickness", "Espesor de las placas", symbol="t_p")


class LacedColumn(Check):
    LINEAR = True
    NOUN = Text("Laced column", "Columna en celosía")
    SCOPE = Text(
        "A square column of four equal-leg angles, heels outward, with single or double flat-bar "
        "lacing on its four faces, in axial compression (P positive). Checks buckling, slender "
        "legs, the chords between lacing points, the bars and the end tie plates. Tension, "
        "moments, shears and torque are reported as not covered. L_cx and L_cy default to the "
        "length.",
        "Columna cuadrada de cuatro ángulos de alas iguales, con los talones hacia afuera y "
        "celosía simple o doble de pletinas en las cuatro caras, en compresión axial (P positiva). "
        "Verifica el pandeo, las alas esbeltas, los cordones entre nudos, las pletinas y las "
        "placas extremas. La tracción, los momentos, los cortantes y la torsión se informan como "
        "no cubiertos. L_cx y L_cy valen la longitud si se omiten.",
    )
    CHAPTER = "steel"
    STANDARDS: ClassVar = {"steel": (AISC360,)}
    EXAMPLE = """\
id: CC-1
type: laced_column
section: L3X3X1/4
steel: A36
width: 30 cm
length: 7 m
lacing:
  system: single
  angle: 60 deg
  gauge: 45 mm
  width: 30 mm
  thickness: 6 mm
  fastening: welded
tie_plates: {length: 25 cm, thickness: 6 mm}
demands: [{name: 1.2D+1.6L, P: 42 tonf}]
"""

    section: SectionInput = entry("Each of the four angles", "Cada uno de los cuatro ángulos")
    steel: SteelInput = entry("Steel of angles and bars", "Acero de ángulos y pletinas")
    width: Length = entry("Outside width", "Ancho exterior", symbol="B")
    length: Length = entry("Length", "Longitud", symbol="L")
    L_cx: Length | None = entry("Effective length about x", "Longitud efectiva, eje x", None)
    L_cy: Length | None = entry("Effective length about y", "Longitud efectiva, eje y", None)
    lacing: Lacing = entry("Lacing", "Celosía")
    tie_plates: TiePlates | None = entry("End tie plates", "Placas de unión extremas", None)
    demands: tuple[ColumnDemand, ...] = entry("Required strengths", "Solicitaciones")

    def problems(self) -> Iterator[InputError]:
        angle = self.section
        if angle.shape is not Shape.ANGLE or angle["d"] != angle["b"]:
            yield InputError(_NOT_AN_ANGLE.format(name=angle.name), _NAME_AN_ANGLE, "section")
            return
        if self.width <= 2 * angle["b"]:
            yield InputError(_NARROW, _WIDEN, "width")
        if not angle["t"] < self.lacing.gauge < angle["b"]:
            yield InputError(_OFF_LEG, _FROM_HEEL, "lacing", "gauge")

    def subject(self) -> Text:
        return _SUBJECT.format(section=self.section.name, steel=self.steel.name)

    def take_off(self, length: float) -> Iterator[Supply]:
        return takeoff.take_off(self, length)

    def verify(self, sheet: Sheet, design: Design) -> None:
        steel = self.steel.for_section(self.section)
        Procedure(self, sheet, design.method, steel).verify()
