"""What is typed for a concrete beam, and what cannot be built."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import BeforeValidator

from calcmemo.catalog.bars import Bars, BarsInput, SpacedBarsInput
from calcmemo.catalog.concrete import Concrete, Rebar
from calcmemo.checks.base import Demand
from calcmemo.checks.concrete import ConcreteCheck, deeper_than, left_blank
from calcmemo.core.inputs import InputModel, entry
from calcmemo.core.kinds import Amount, Force, Length, LineLoad, Moment, Ratio, Span, Thickness
from calcmemo.core.problems import InputError
from calcmemo.core.sheet import holds
from calcmemo.core.text import Text

Side = Literal["bottom", "top"]
SIDES: tuple[Side, Side] = ("bottom", "top")
LEAST_GAP = 0.025

Layers = Annotated[
    tuple[BarsInput, ...],
    BeforeValidator(
        lambda typed: typed if isinstance(typed, list | tuple) else [typed],
        json_schema_input_type=str | list[str],
    ),
]

_CHECK_SIZES = Text("Check the dimensions and their units.", "Revise las medidas y sus unidades.")
_NO_BARS = Text("The beam has no longitudinal bars.", "La viga no tiene barras longitudinales.")
_GIVE_BARS = Text("Give bottom, top or both.", "Indique bottom, top o ambos.")
_NO_CORE = Text(
    "The cover, the stirrups and the bars leave no room within {key}.",
    "El recubrimiento, los estribos y las barras no caben en {key}.",
)
_TOO_WIDE = Text(
    "{bars} do not fit in one layer: they need a width of {needed}.",
    "{bars} no caben en una capa: necesitan un ancho de {needed}.",
)
_USE_LAYERS = Text(
    "Widen b, use fewer bars, or list layers from the outside in: [3Ø20, 2Ø20].",
    "Aumente b, use menos barras o indique capas de afuera hacia adentro: [3Ø20, 2Ø20].",
)
_AREA_NEEDS_DEPTH = Text(
    "Steel given as an area has no position.", "El acero dado como área no tiene posición."
)
_GIVE_DEPTH = Text(
    "Give {key} with a single area, or name the bars.",
    "Indique {key} con una sola área, o nombre las barras.",
)
_SHALLOW_BARS = Text(
    "{key} must be more than half of h: it is measured from the opposite face.",
    "{key} debe superar la mitad de h: se mide desde la cara opuesta.",
)
_WITHOUT = Text("{key} needs {other}.", "{key} necesita {other}.")
_ADD = Text("Add {other}, or remove {key}.", "Agregue {other} o quite {key}.")
_FLANGE = Text(
    "The flange must be wider than b and thinner than h.",
    "El ala debe ser más ancha que b y más delgada que h.",
)
_OUT_OF_RANGE = Text(
    "{key} must be from {low} to {high}.", "{key} debe estar entre {low} y {high}."
)
_CHECK_VALUE = Text("Check its digits.", "Revise sus cifras.")
_END_MOMENTS = Text(
    "Give each as a fraction of wL², such as [1/16, 1/10].",
    "Indique cada uno como fracción de wL², por ejemplo [1/16, 1/10].",
)
_NO_SAG = Text(
    "These end moments leave no sag at midspan.",
    "Con estos momentos de extremo no queda flecha en el centro de la luz.",
)


class BeamDemand(Demand):
    ACTIONS = ("P", "M_x", "M_y", "V_x", "V_y", "T")

    P: Force = entry("Axial force", "Fuerza axial", 0.0, sign="any")
    M_x: Moment = entry("Bending moment", "Momento flector", 0.0, sign="any")
    M_y: Moment = entry("Lateral moment", "Momento lateral", 0.0, sign="any")
    V_x: Force = entry("Lateral shear", "Cortante lateral", 0.0, sign="any")
    V_y: Force = entry("Shear force", "Fuerza cortante", 0.0, sign="any")
    T: Moment = entry("Torsional moment", "Momento torsor", 0.0, sign="any")


class Flange(InputModel):
    shape: Literal["T", "L"] = entry("On both sides or on one", "A ambos lados o a uno", "T")
    b_f: Length = entry("Flange width", "Ancho del ala")
    h_f: Length = entry("Flange thickness", "Espesor del ala")
    isolated: bool = entry("Not part of a slab", "No forma parte de una losa", False)


class Deflection(InputModel):
    w_D: LineLoad = entry("Dead load, with self-weight", "Carga muerta, con peso propio")
    w_L: LineLoad = entry("Live load", "Carga viva", 0.0, sign="not_negative")
    sustained: Ratio = entry(
        "Sustained part of live load",
        "Fracción viva sostenida",
        0.3,
        symbol="psi_L",
        sign="not_negative",
    )
    end_moments: tuple[Ratio, Ratio] | None = entry(
        "End moment over wL²", "Momento de extremo entre wL²", None, sign="not_negative"
    )
    xi_D: Ratio = entry("Time factor, dead load", "Factor de tiempo, muerta", 2.0)
    xi_L: Ratio = entry("Time factor, live load", "Factor de tiempo, viva", 2.0)
    live_limit: Ratio = entry(
        "Span over live deflection", "Luz entre flecha viva", 360, symbol="n_L"
    )
    long_term_limit: Ratio = entry(
        "Span over long-term deflection", "Luz entre flecha diferida", 480, symbol="n_LT"
    )

    def problems(self) -> Iterator[InputError]:
        ranges = {"sustained": (0, 1), "xi_D": (1, 2), "xi_L": (1, 2)}
        ranges |= {"live_limit": (180, 5000), "long_term_limit": (240, 5000)}
        for key, (low, high) in ranges.items():
            if not low <= getattr(self, key) <= high:
                message = _OUT_OF_RANGE.format(key=key, low=low, high=high)
                yield InputError(message, _CHECK_VALUE, key)
        if self.end_moments and sum(self.end_moments) > 0.2001:
            yield InputError(_NO_SAG, _END_MOMENTS, "end_moments")


class BeamInputs(ConcreteCheck):
    b: Length = entry("Web width", "Ancho del alma")
    h: Length = entry("Overall depth", "Peralte total")
    flange: Flange | None = entry("Flange at the top", "Ala superior", None)
    cover: Length = entry("Clear cover", "Recubrimiento libre", 0.04, symbol="r")
    d: Length | None = entry("Depth of bottom bars", "Peralte del acero inferior", None)
    d_top: Length | None = entry("Depth of top bars", "Peralte del acero superior", None)
    concrete: Concrete = entry("Concrete", "Concreto")
    rebar: Rebar = entry("Reinforcement", "Acero de refuerzo")
    aggregate: Thickness | None = entry("Aggregate size", "Tamaño del agregado", None)
    bottom: Layers = entry("Bottom bars, or their layers", "Barras inferiores, o sus capas", ())
    top: Layers = entry("Top bars, or their layers", "Barras superiores, o sus capas", ())
    side: BarsInput | None = entry("Bars on each side face", "Barras en cada cara lateral", None)
    stirrups: SpacedBarsInput | None = entry("Closed stirrups", "Estribos cerrados", None)
    length: Span | None = entry("Span", "Luz", None, symbol="L")
    support: Literal["simple", "continuous", "cantilever"] | None = entry(
        "Supports", "Apoyos", None
    )
    torsion: Literal["equilibrium", "compatibility"] = entry(
        "Kind of torsion", "Tipo de torsión", "equilibrium"
    )
    deflection: Deflection | None = entry("Uniform service loads", "Cargas de servicio", None)
    M_s_bottom: Moment | None = entry(
        "Sagging service moment", "Momento positivo de servicio", None, symbol="M_s"
    )
    M_s_top: Moment | None = entry(
        "Hogging service moment", "Momento negativo de servicio", None, symbol="M_s"
    )
    embedment_bottom: Length | None = entry(
        "Embedment of bottom bars", "Anclaje disponible inferior", None, symbol="l_e"
    )
    embedment_top: Length | None = entry(
        "Embedment of top bars", "Anclaje disponible superior", None, symbol="l_e"
    )
    hooks: bool = entry("Bars end in standard hooks", "Barras con gancho estándar", False)
    demands: tuple[BeamDemand, ...] = entry("Factored demands", "Solicitaciones mayoradas")

    @property
    def inset(self) -> float:
        """From a face to the longitudinal bars."""
        return self.cover + (self.stirrups.bar.diameter if self.stirrups else 0.0)

    @property
    def legs(self) -> int:
        return (self.stirrups.legs or 2) if self.stirrups else 0

    def layers(self, side: Side) -> tuple[Bars, ...]:
        return self.bottom if side == "bottom" else self.top

    def depth_key(self, side: Side) -> str | None:
        """The key that fixes a face's depth. An area at the top mirrors `d` if it has no other."""
        if side == "top" and self.d_top:
            return "d_top"
        by_area = any(not layer.bars for layer in self.layers(side))
        return "d" if self.d and (side == "bottom" or by_area) else None

    def centres(self, side: Side) -> list[float]:
        """From the face to the centre of each of its layers."""
        found, reached = [], self.inset
        for layer in self.layers(side):
            found.append(reached + layer.diameter / 2)
            reached += layer.diameter + LEAST_GAP
        return found

    def problems(self) -> Iterator[InputError]:
        yield from left_blank(self, "stirrups", "side")
        if not self.bottom and not self.top:
            yield InputError(_NO_BARS, _GIVE_BARS, "bottom")
        if self.flange and not (self.flange.b_f > self.b and self.flange.h_f < self.h):
            yield InputError(_FLANGE, _CHECK_SIZES, "flange")
        yield from self._missing()
        reach = [self.centres(side)[-1] for side in SIDES if self.layers(side)]
        if 2 * self.inset >= self.b:
            yield InputError(_NO_CORE.format(key="b"), _CHECK_SIZES, "b")
        elif 2 * max(reach, default=0) >= self.h:
            yield InputError(_NO_CORE.format(key="h"), _CHECK_SIZES, "h")
        else:
            for side in SIDES:
                yield from self._misplaced(side)

    def _missing(self) -> Iterator[InputError]:
        continuous = self.support == "continuous"
        ends = self.deflection and self.deflection.end_moments
        tension_faces = (
            (self.top, "top") if self.support == "cantilever" else (self.bottom, "bottom")
        )
        needs = (
            ("d_top", self.top, "top"),
            ("d", self.bottom or self.depth_key("top") == "d", "bottom"),
            ("deflection", self.length, "length"),
            ("deflection", self.support, "support"),
            ("deflection", *tension_faces),
            ("deflection", ends or not continuous, "deflection.end_moments"),
            ("deflection", not ends or continuous, "support: continuous"),
            ("deflection", not ends or self.top, "top"),
        )
        for key, present, other in needs:
            if getattr(self, key) and not present:
                words = {"key": key, "other": other}
                yield InputError(_WITHOUT.format(**words), _ADD.format(**words), key)

    def _misplaced(self, side: Side) -> Iterator[InputError]:
        layers, key = self.layers(side), self.depth_key(side)
        if any(not layer.bars for layer in layers) and (not key or layers[1:]):
            remedy = _GIVE_DEPTH.format(key="d" if side == "bottom" else "d_top")
            yield InputError(_AREA_NEEDS_DEPTH, remedy, side)
            return
        for layer in layers:
            gap = max(LEAST_GAP, layer.diameter, 4 / 3 * (self.aggregate or 0))
            needed = 2 * self.inset + sum(bar.diameter + gap for bar in layer.bars) - gap
            if holds(needed, ">", self.b):
                message = _TOO_WIDE.format(bars=layer.label, needed=Amount(needed, Length))
                yield InputError(message, _USE_LAYERS, side)
        if key and layers:
            pairs = zip(layers, self.centres(side), strict=True)
            centroid = sum(each.area * y for each, y in pairs) / sum(each.area for each in layers)
            yield from deeper_than(self, key, self.h - centroid)
            if getattr(self, key) <= self.h / 2:
                yield InputError(_SHALLOW_BARS.format(key=key), _CHECK_SIZES, key)
