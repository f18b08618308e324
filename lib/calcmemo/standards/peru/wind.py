"""Wind by E.020, Article 12."""

from typing import Literal

from calcmemo.core.formula import formula
from calcmemo.core.inputs import entry
from calcmemo.core.kinds import Amount, Pressure, Ratio, Span, Speed
from calcmemo.core.results import NotCovered
from calcmemo.core.sheet import Sheet
from calcmemo.core.text import Text
from calcmemo.core.units import si
from calcmemo.standards.peru.load_standards import E020, article
from calcmemo.standards.wind.code import SPEED
from calcmemo.standards.wind.shape_factors import (
    REFERENCE,
    ROOFS,
    WALLS,
    Factor,
    Factors,
    Roof,
    ShapeFactorCode,
)

_TYPES, _SPEED, _PRESSURE = article("12.2"), article("12.3"), article("12.4")
_EXTERNAL, _INTERNAL = E020.table("4"), E020.table("5")

LEEWARD_WALL = Factor(-0.6, _EXTERNAL, WALLS)
PARALLEL_SURFACES = Factor(-0.7, _EXTERNAL, Text("parallel", "paralelas"))
_SPREAD = Text("uniform", "uniformes")
INTERNAL_FACTORS = {
    "uniform": (Factor(0.3, _INTERNAL, _SPREAD), Factor(-0.3, _INTERNAL, _SPREAD)),
    "dominant": (
        Factor(0.8, _INTERNAL, Text("windward", "a barlovento")),
        Factor(-0.6, _INTERNAL, Text("leeward", "a sotavento")),
    ),
}
_WINDWARD_ROOF = {"low": (0.3, -0.7), "pitched": (0.7, -0.3), "steep": (0.8,), "arch": (0.8,)}
_ARCH_SUCTION = Factor(-0.8, _EXTERNAL, Text("arch, suction", "arcos, succión"))
_SPECIAL = Text(
    "A structure of type 3 needs a special analysis. Give its pressures with “code: direct”.",
    "Una edificación de tipo 3 requiere un análisis especial. Indique sus presiones con "
    "“code: direct”.",
)


@formula("V_h", _SPEED, SPEED)
def speed_at_height(V: Speed, h: Span, h_0: Span) -> Speed:
    return V * (h / h_0) ** 0.22  # type: ignore[no-any-return]


@formula("q_h", _PRESSURE, REFERENCE, units={"V_h": "km/h", "return": "kgf/m2"})
def reference_pressure(f: Ratio, V_h: Speed) -> Pressure:
    return 0.005 * f * V_h**2


class E020Wind(ShapeFactorCode):
    CODE = "E.020"
    STANDARD = E020
    SCOPE = Text(
        "Wind on a closed building with a flat, gable or arched roof, at service level.",
        "Viento en una edificación cerrada de techo plano, a dos aguas o en arco, a nivel de "
        "servicio.",
    )
    EXAMPLE = "code: E.020\nV: 75 km/h\nheight: 7.65 m\nroof_slope: 6 deg"
    LEVEL = "service"
    FACTOR = "C"
    PRESSURE = _PRESSURE

    V: Speed = entry("Speed on the wind map, at 10 m", "Velocidad del mapa eólico, a 10 m")
    building_type: Literal[1, 2, 3] = entry(
        "1 low or closed, 2 sensitive to gusts, 3 aerodynamically special",
        "1 poco esbelta o cerrada, 2 sensible a las ráfagas, 3 con problemas aerodinámicos",
        1,
    )

    def reference(self, sheet: Sheet) -> tuple[Amount, float]:
        self.use(sheet, "building_type")
        if self.building_type == 3:
            raise NotCovered(_SPECIAL, _TYPES)
        V, h = self.given(sheet, "V"), self.given(sheet, "height")
        least = Text("Least speed", "Velocidad mínima")
        V_min = self.tabulated(sheet, "V_min", least, si(75, "km/h"), _SPEED, kind=Speed)
        h_0 = sheet.given("h_0", 10, Span, Text("Reference height", "Altura de referencia"), _SPEED)
        grows = Text("the speed grows with height", "la velocidad crece con la altura")
        level = Text("the speed is uniform", "la velocidad es uniforme")
        if sheet.branch(Text("Height", "Altura"), _SPEED, h, ">", h_0, grows, level):
            V_0 = sheet.greatest(
                "V_0", Text("Speed to 10 m", "Velocidad hasta 10 m"), _SPEED, V, V_min
            )
            V_h = speed_at_height(sheet, V_0, h, h_0)
        else:
            V_h = sheet.greatest("V_h", SPEED, _SPEED, V, V_min)
        f = self.tabulated(
            sheet,
            "f",
            Text("Factor for the type of building", "Factor por tipo de edificación"),
            1.2 if self.building_type == 2 else 1.0,
            _TYPES,
            Text("type {n}", "tipo {n}").format(n=self.building_type),
        )
        return Amount(V_h, Speed), reference_pressure(sheet, f, V_h)

    def factors(self, sheet: Sheet, roof: Roof) -> Factors:
        windward = [Factor(value, _EXTERNAL, ROOFS[roof]) for value in _WINDWARD_ROOF[roof]]
        return Factors(
            (Factor(0.8, _EXTERNAL, WALLS), LEEWARD_WALL, PARALLEL_SURFACES),
            [*windward, _ARCH_SUCTION] if roof == "arch" else windward,
            Factor(-0.5 if roof == "arch" else -0.6, _EXTERNAL, ROOFS[roof]),
            INTERNAL_FACTORS[self.openings],
        )
