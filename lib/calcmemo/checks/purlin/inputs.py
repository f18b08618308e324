"""The keys of a purlin, and the faults among them."""

from collections.abc import Iterator
from math import radians
from typing import Literal

from calcmemo.catalog.steel import SteelInput
from calcmemo.catalog.thin_walled.section import Form
from calcmemo.checks.base import Design
from calcmemo.checks.cases import CaseRow
from calcmemo.checks.cold_formed_member.inputs import ROLE, ColdFormedCheck, Seat
from calcmemo.checks.faults import exclusive, needs, outside
from calcmemo.checks.steel_member.span_inputs import SpanLimits
from calcmemo.core.inputs import InputModel, entry
from calcmemo.core.kinds import Angle, LineLoad, Pressure, Ratio, Span, Thickness
from calcmemo.core.problems import InputError
from calcmemo.core.sheet import holds
from calcmemo.core.text import Text
from calcmemo.loads.combinations import material_of

_EMPTY = Text("This load has no value.", "Esta carga no tiene valor.")
_GIVE_LOAD = Text(
    "Give q for a load per area, or w for one per length.",
    "Indique q para una carga por área, o w para una por longitud.",
)
_UPWARD = Text("Only wind can be negative.", "Solo el viento puede ser negativo.")
_DOWNWARD = Text(
    "Give gravity loads as positive.", "Indique las cargas de gravedad con signo positivo."
)
_OTHER_NATURE = Text(
    "A purlin takes only gravity loads and wind.",
    "Una correa solo admite cargas de gravedad y de viento.",
)
_BY_FORCES = Text(
    "Check it as a cold_formed_member, with its forces.",
    "Verifíquela como cold_formed_member, con sus fuerzas.",
)
_NOT_A_PURLIN = Text(
    "{section} cannot be checked as a purlin.", "{section} no se puede verificar como correa."
)
_NOT_PROJECTED = Text(
    "on_plan is only for a gravity load per area.",
    "on_plan solo vale para una carga de gravedad por área.",
)
_REMOVE = Text("Remove it.", "Quítelo.")
_REPEATED = Text("The case “{name}” is repeated.", "El caso “{name}” está repetido.")
_RENAME = Text(
    "Give each its own name, such as D1 and D2.", "Dé un nombre a cada uno, como D1 y D2."
)
_NO_LOADS = Text("The purlin has no loads.", "La correa no tiene cargas.")
_LIKE = Text(
    "List them like this: “- {{name: D, q: 10 kgf/m2}}”.",
    "Enumérelas así: “- {{name: D, q: 10 kgf/m2}}”.",
)
_STEEP = Text("The slope cannot exceed 90°.", "La pendiente no puede superar los 90°.")
_CHECK_UNIT = Text("Check its digits and its unit.", "Revise sus cifras y su unidad.")
_NO_LEVEL = Text(
    "The factor on this wind depends on whether it is at service or at strength level.",
    "El factor de este viento depende de si está a nivel de servicio o de resistencia.",
)
_GIVE_LEVEL = Text(
    "Add “level: service” or “level: strength”, or name the project's combinations under “loads:”.",
    "Agregue “level: service” o “level: strength”, o indique las combinaciones del proyecto dentro "
    "de “loads:”.",
)


class RoofLoad(CaseRow):
    """Unfactored. Wind acts normal to the roof, and is positive towards it; the rest, downward."""

    q: Pressure | None = entry("Load per area", "Carga por área", None, sign="any")
    w: LineLoad | None = entry("Load per length", "Carga por longitud", None, sign="any")
    on_plan: bool = entry(
        "Whether q is on the horizontal projection, not on the slope",
        "Si q actúa sobre la proyección horizontal y no sobre el faldón",
        False,
    )

    def problems(self) -> Iterator[InputError]:
        yield from (faults := list(super().problems()))
        if faults:
            return
        nature = self.load_case().nature
        if nature in ("E", "T"):
            yield InputError(_OTHER_NATURE, _BY_FORCES, "name")
        if self.q is not None and self.w is not None:
            yield exclusive("w", "q")
        elif self.q is None and self.w is None:
            yield InputError(_EMPTY, _GIVE_LOAD)
        elif (self.q or self.w or 0) < 0 and nature != "W":
            yield InputError(_UPWARD, _DOWNWARD, "q" if self.q else "w")
        if self.on_plan and (nature == "W" or self.q is None):
            yield InputError(_NOT_PROJECTED, _REMOVE, "on_plan")


class Rod(InputModel):
    """The threaded sag rod at the top of a slope."""

    purlins: int = entry("Purlins that hang from it", "Correas que sostiene", symbol="n_c")
    diameter: Thickness = entry("Rod diameter", "Diámetro del tensor", symbol="d_r")
    steel: SteelInput = entry("ASTM name, or F_y and F_u", "Nombre ASTM, o F_y y F_u")


class DeflectionLimits(SpanLimits):
    live_limit: Ratio = entry(
        "Variable load limit, span/n", "Límite por carga variable, luz/n", 180.0, symbol="n_L"
    )
    total_limit: Ratio = entry(
        "Total load limit, span/n", "Límite por carga total, luz/n", 120.0, symbol="n_T"
    )


class PurlinInputs(ColdFormedCheck):
    span: Span = entry("Span", "Luz", symbol="L")
    spans: int = entry(
        "Equal spans over which it is continuous", "Tramos iguales en los que es continua", 1
    )
    spacing: Span = entry("Spacing, along the slope", "Separación, sobre el faldón", symbol="s")
    slope: Angle = entry("Roof slope", "Pendiente del techo", symbol="theta", sign="not_negative")
    sheeting: Literal["screwed", "loose"] = entry(
        "screwed: steel sheeting that braces the top flange; loose: clips, hooks or brittle sheets",
        "screwed: cubierta de acero atornillada, que arriostra el ala superior; loose: con clips o "
        "ganchos, o de plancha frágil",
    )
    sag_rods: int = entry(
        "Sag rods in each span, equally spaced",
        "Tensores en cada tramo, a distancias iguales",
        0,
        symbol="n_t",
        sign="not_negative",
    )
    rods_hold_twist: bool = entry(
        "Whether the sag rods hold both flanges, as struts or paired rods do",
        "Si los tensores sujetan ambas alas, como lo hacen los puntales o los tensores dobles",
        False,
    )
    rod: Rod | None = entry("The sag rod, to check it", "El tensor, para verificarlo", None)
    loads: tuple[RoofLoad, ...] = entry(
        "Unfactored loads, one per case", "Cargas sin mayorar, una por caso"
    )
    self_weight: bool = entry(
        "Whether to add the purlin's weight", "Si se añade el peso propio de la correa", True
    )
    alternate_spans: bool = entry(
        "Whether live load and snow are also placed on alternate and adjacent spans",
        "Si la carga viva y la nieve se colocan también en tramos alternos y adyacentes",
        True,
    )
    bearing: Seat | None = entry(
        "Its seat on the rafter; if absent, it hangs by its web from a cleat",
        "Su asiento sobre la viga; si se omite, cuelga por el alma de una platina",
        None,
    )
    R_factor: bool = entry(
        "Whether to use the R factor in uplift", "Si se usa el factor R en succión", False
    )
    lap: Thickness | None = entry(
        "Lap on each side of a support", "Traslape a cada lado del apoyo", None, symbol="l_t"
    )
    insulation: Thickness | None = entry(
        "Blanket under the sheeting", "Manta aislante bajo la cubierta", None, symbol="t_i"
    )
    deflection: DeflectionLimits | None = entry("Limits on deflection", "Límites de flecha", None)

    def problems(self) -> Iterator[InputError]:
        yield from super().problems()
        if self.section.form in (Form.ANGLE, Form.FOLDED_BOX):
            yield InputError(_NOT_A_PURLIN.format(section=self.section.name), _BY_FORCES, "section")
        yield from outside(self, "spans", 1, 20)
        yield from outside(self, "sag_rods", 0, 6)
        if holds(self.slope, ">", radians(90)):
            yield InputError(_STEEP, _CHECK_UNIT, "slope")
        if not any(load.q or load.w for load in self.loads):
            yield InputError(_NO_LOADS, _LIKE, "loads")
        names = [load.name for load in self.loads]
        for index, name in enumerate(names):
            if name in names[:index]:
                yield InputError(_REPEATED.format(name=name), _RENAME, "loads", index, "name")
        for key, needed, met in (
            ("rods_hold_twist", "sag_rods", self.sag_rods),
            ("rod", "sag_rods", self.sag_rods),
            ("insulation", "R_factor", self.R_factor),
            ("lap", "R_factor", self.R_factor),
            ("lap", "spans", self.spans > 1),
            ("R_factor", "lap", self.lap or self.spans == 1),
            ("R_factor", "sheeting: screwed", self.sheeting == "screwed"),
        ):
            if getattr(self, key) and not met:
                yield needs(key, needed)

    def conflicts(self, design: Design) -> Iterator[InputError]:
        yield from super().conflicts(design)
        # Under the default rules, a service-level wind would silently take a factor of 1.
        if material_of(ROLE) in design.combiner.rules or design.combiner.wind:
            return
        for index, load in enumerate(self.loads):
            if load.load_case().nature == "W" and not load.level:
                yield InputError(_NO_LEVEL, _GIVE_LEVEL, "loads", index)
