"""Like, parallel fillet welds, loaded through their centre."""

from collections.abc import Iterator
from typing import ClassVar, Literal

from calcmemo.catalog.dimensions import DESIGN_WALL
from calcmemo.checks.base import Check, Demand, Design
from calcmemo.checks.joints.drawing import box, size
from calcmemo.checks.joints.inputs import Fillet, Sheeting
from calcmemo.checks.joints.parts import plate_metal
from calcmemo.checks.joints.rating import Family, Load, topic
from calcmemo.checks.joints.welding import require_size
from calcmemo.core.citation import STATICS
from calcmemo.core.figures import Drawing, Item, Measure, Polygon
from calcmemo.core.formula import formula
from calcmemo.core.functions import sqrt
from calcmemo.core.inputs import entry
from calcmemo.core.kinds import Amount, Area, Force, Length, Ratio, Thickness
from calcmemo.core.problems import InputError
from calcmemo.core.records import Supply
from calcmemo.core.sheet import Sheet
from calcmemo.core.term import Constant
from calcmemo.core.text import Text
from calcmemo.standards.aisc360 import connected_parts as parts
from calcmemo.standards.aisc360 import welds
from calcmemo.standards.aisc360.standard import AISC360
from calcmemo.standards.available import Method

_WELD = topic("weld", "Weld metal", "Metal de aporte")
_LIMITS = topic("weld.limits", "Size and length", "Tamaño y longitud")
_LEAST = topic("weld.least_size", "Least fillet", "Filete mínimo")
_LARGEST = topic("weld.largest_size", "Largest fillet", "Filete máximo")
_LENGTH = topic("weld.length", "Least length", "Longitud mínima")
_PLATE = Family("plate", Text("plate", "placa"))
_SUPPORT = Family("support", Text("support", "apoyo"))

_PAIRS = Text(
    "Welds on both faces come in pairs, in a tee joint.",
    "Los filetes en ambas caras van por pares, en una junta en T.",
)
_MEND = Text(
    "Use joint: tee and an even number of lines.", "Use joint: tee y un número par en lines."
)
_MEMBERS = Text(
    "Of parts joined by fillet welds, all but the base metal along the weld: their tension, "
    "block shear and bending.",
    "De las piezas unidas con filetes, todo salvo el metal base junto al cordón: su tracción, "
    "su bloque de corte y su flexión.",
)
_SECTION = Text("Section through the weld", "Sección del cordón")
_ALONG = Text(
    "One of the {count} welds, along its length", "Uno de los {count} cordones, a lo largo"
)
_SUBJECT = Text(
    "{count} × {L}, fillet of {w}, {electrode}", "{count} × {L}, filete de {w}, {electrode}"
)


@formula("R_r", STATICS, Text("Resultant", "Resultante"))
def _resultant(V_x: Force, V_y: Force) -> Force:
    return sqrt(V_x**2 + V_y**2)


@formula("sin_theta", STATICS, Text("Direction of load", "Dirección de la carga"))
def _direction(V_x: Force, R_r: Force) -> Ratio:
    return V_x / R_r


@formula("t_des", AISC360.clause("B4.2"), Text("Tube's design wall", "Espesor de diseño del tubo"))
def _design_wall(share: Ratio, t: Thickness) -> Thickness:
    return share * t


@formula("A_BM", welds.STRENGTH, Text("Base metal area", "Área de metal base"))
def _base_area(n: Ratio, t: Thickness, L: Length) -> Area:
    return n * t * L


@formula("L_req", STATICS, Text("Total length required", "Longitud total necesaria"))
def _length_required(n: Ratio, L: Length, R_r: Force, R_c: Force) -> Length:
    return n * L * R_r / R_c


class WeldDemand(Demand):
    ACTIONS = ("V_x", "V_y")

    V_x: Force = entry(
        "Force across the welds", "Fuerza transversal a los cordones", 0.0, sign="any"
    )
    V_y: Force = entry("Force along the welds", "Fuerza paralela a los cordones", 0.0, sign="any")


class FilletWeld(Check):
    NOUN = Text("Fillet weld", "Soldadura de filete")
    SCOPE = Text(
        "Like, parallel fillet welds in a lap or a tee joint, loaded through their centre by V_y "
        "along them and V_x across them. Checks the weld, the base metal of both parts in shear, "
        "and the limits on size and length. The gain for load across the weld is taken only with "
        "directional: true, which does not suit tubes or one-sided tee joints. A part of a tube's "
        "grade counts with 93 % of its thickness, but for A1085.",
        "Cordones de filete iguales y paralelos en una junta traslapada o en T, cargados en su "
        "centro con V_y a lo largo y V_x de través. Verifica la soldadura, el metal base de ambas "
        "piezas en corte y los límites de tamaño y longitud. El aumento por carga transversal solo "
        "se toma con directional: true, que no conviene en tubos ni en juntas en T de un solo "
        "lado. Una pieza de un acero para tubos cuenta con el 93 % de su espesor, salvo en A1085.",
    )
    CHAPTER = "connections"
    STANDARDS: ClassVar = {"steel": (AISC360,)}
    EXAMPLE = """\
id: S-1
type: fillet_weld
joint: lap
weld: {size: 6 mm, electrode: E70}
length: 150 mm
lines: 2
plate: {t: 10 mm, steel: A36}
support: {t: 12 mm, steel: A36}
demands: [{name: U1, V_y: 22 tonf}]
"""

    joint: Literal["lap", "tee"] = entry(
        "Along the plate's edge (lap) or against its face (tee)",
        "En el canto de la placa (lap) o contra su cara (tee)",
    )
    weld: Fillet = entry("The fillet", "El filete")
    length: Length = entry("Length of each weld", "Longitud de cada cordón", symbol="L")
    lines: int = entry("Number of welds", "Número de cordones", 1, symbol="n")
    both_faces: bool | None = entry(
        "The welds face each other across the plate; so they do in a tee with an even number",
        "Los cordones se enfrentan a ambos lados de la placa; así es en una T con número par",
        None,
    )
    directional: bool = entry(
        "Take the gain for load across the weld", "Tomar el aumento por carga transversal", False
    )
    plate: Sheeting = entry("The part welded on", "La pieza que se suelda")
    support: Sheeting = entry("The part that receives it", "La pieza que la recibe")
    demands: tuple[WeldDemand, ...] = entry("Required strengths", "Solicitaciones")

    @property
    def paired(self) -> bool:
        possible = self.joint == "tee" and self.lines % 2 == 0
        return possible and self.both_faces is not False

    def problems(self) -> Iterator[InputError]:
        if self.both_faces and not self.paired:
            yield InputError(_PAIRS, _MEND, "both_faces")

    def subject(self) -> Text:
        return _SUBJECT.format(
            count=self.lines,
            L=size(self.length),
            w=size(self.weld.size),
            electrode=self.weld.electrode,
        )

    def take_off(self, length: float) -> Iterator[Supply]:
        name = Text("{size} fillet, {electrode}", "Filete de {size}, {electrode}")
        name = name.format(size=Amount(self.weld.size, Thickness), electrode=self.weld.electrode)
        yield Supply("weld", name, self.lines, (self.length,))

    def verify(self, sheet: Sheet, design: Design) -> None:
        sheet.sketch(self._section)
        sheet.figure(self._along)
        sheet.omit(_MEMBERS)
        rows = [row for row in self.demands if row.V_x or row.V_y]
        load = Load(sheet, design.method, lambda row: _force(sheet, row), rows)
        load.each(_WELD, lambda row: self._rate_weld(sheet, design.method, row))
        lines = self.given(sheet, "lines")
        self._rate_base(load, _PLATE, self.plate, "p", self.lines // 2 if self.paired else lines)
        self._rate_base(load, _SUPPORT, self.support, "q", lines)
        sheet.section(_LIMITS, lambda: self._limits(sheet))

    def _rate_weld(self, sheet: Sheet, method: Method, row: WeldDemand) -> None:
        R_r, F_EXX = _force(sheet, row), welds.electrode_strength(sheet, self.weld.electrode)
        n, w, L = (
            self.given(sheet, "lines"),
            self.weld.given(sheet, "size"),
            self.given(sheet, "length"),
        )
        if self.directional and row.V_x:
            sin_theta = _direction(sheet, row.action(sheet, "V_x"), R_r) if row.V_y else 1
            F_nw = welds.directional_stress(sheet, F_EXX, sin_theta)
        else:
            F_nw = welds.plain_stress(sheet, F_EXX)
        L_e = welds.end_loaded_length(sheet, L, w) if row.V_y else L
        R_n = welds.nominal_strength(sheet, F_nw, welds.effective_area(sheet, n, w, L_e))
        R_c = welds.FACTORS.available(sheet, method, "R_c", R_n)
        sheet.rate(_WELD, R_r, R_c, welds.STRENGTH)
        if L_e == L:
            _length_required(sheet, n, L, R_r, R_c)

    def _rate_base(self, load: Load, family: Family, part: Sheeting, tag: str, n: float) -> None:
        """In shear whatever the load's direction, which is the safe side."""
        sheet = load.sheet
        metal = plate_metal(sheet, part.steel, part.t, tag, wall=True)
        grade = part.steel.grade

        def area() -> float:
            t: float = part.given(sheet, "t", f"t_{tag}")
            if grade and grade.tube and not grade.full_wall:
                t = _design_wall.named(f"t_{tag}_des")(sheet, Constant(DESIGN_WALL), t)
            return _base_area(sheet, n, t, self.given(sheet, "length"))

        load.rate(
            family("shear_yielding", "Shear yielding", "Fluencia por corte"),
            parts.SHEAR_YIELDING,
            lambda: parts.shear_yielding(sheet, metal["F_y"], area()),
        )
        load.rate(
            family("shear_rupture", "Shear rupture", "Rotura por corte"),
            parts.SHEAR_RUPTURE,
            lambda: parts.shear_rupture(sheet, metal["F_u"], area()),
        )

    def _limits(self, sheet: Sheet) -> None:
        w = self.weld.given(sheet, "size")
        require_size(sheet, _LEAST, self.weld, "w", self.plate.t, self.support.t)
        if self.joint == "lap":
            largest = welds.largest_size(sheet, self.plate.given(sheet, "t", "t_p"))
            sheet.require(_LARGEST, w, "<=", largest, welds.LIMITS)
        L = self.given(sheet, "length")
        sheet.require(_LENGTH, L, ">=", welds.least_length(sheet, w), welds.LIMITS)

    def _section(self) -> Drawing:
        w, t, t_s = self.weld.size, self.plate.t, self.support.t
        reach = 2 * max(w, t, t_s)
        left, top = (-reach, t) if self.joint == "lap" else (-t, reach)
        items: list[Item] = [
            box(-reach - w, reach, -t_s, 0, "void"),
            box(left, 0, 0, top),
            Polygon([(0, 0), (w, 0), (0, w)], "bar"),
            Measure((0, 0), (w, 0), "below"),
            Measure((reach, -t_s), (reach, 0), "right"),
            Measure((left, 0), (left, t), "left")
            if self.joint == "lap"
            else Measure((-t, top), (0, top), "above"),
        ]
        if self.paired:
            items.append(Polygon([(-t, 0), (-t - w, 0), (-t, w)], "bar"))
        return Drawing(_SECTION, items, (44, 42))

    def _along(self) -> Drawing:
        L, w, t_s = self.length, self.weld.size, self.support.t
        top = self.plate.t if self.joint == "lap" else 3 * w
        items: list[Item] = [
            box(-0.1 * L, 1.1 * L, -t_s, 0, "void"),
            box(0, L, 0, top),
            box(0, L, 0, w, "bar"),
            Measure((0, 0), (L, 0), "below"),
        ]
        return Drawing(_ALONG.format(count=self.lines), items, (100, 25))


def _force(sheet: Sheet, row: WeldDemand) -> float:
    if row.V_x and row.V_y:
        return _resultant(sheet, row.action(sheet, "V_x"), row.action(sheet, "V_y"))
    return row.action(sheet, "V_x" if row.V_x else "V_y")
