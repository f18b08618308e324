"""The analytical procedure of CIRSOC 102-2005, for rigid buildings of any height."""

from collections.abc import Iterator

from calcmemo.core.kinds import Amount, Pressure
from calcmemo.core.problems import InputError
from calcmemo.core.sheet import Sheet, holds
from calcmemo.core.text import Text
from calcmemo.standards.bolivia.wind.cladding import cladding_of
from calcmemo.standards.bolivia.wind.frame import Frame
from calcmemo.standards.bolivia.wind.standard import CIRSOC102
from calcmemo.standards.bolivia.wind.velocity import VELOCITY_PRESSURE, CirsocInputs
from calcmemo.standards.wind.code import MEMBERS, Wind

_UNDER_ONE = Text("$K_zt$ cannot be less than 1.", "$K_zt$ no puede ser menor que 1.")
_FLAT = Text("On flat ground it is 1.", "En terreno llano vale 1.")
_ABOVE_RIDGE = Text("The mean height is above the ridge.", "La altura media supera la cumbrera.")
_CHECK_BOTH = Text("Check “height” and “mean_height”.", "Revise “height” y “mean_height”.")
_NO_SPACING = Text("A span needs its spacing.", "La luz necesita su separación.")
_ADD = Text("Add “{key}”.", "Agregue “{key}”.")
_NEGATIVE = Text("The value cannot be negative.", "El valor no puede ser negativo.")
_BOTH_SIGNS = Text(
    "Give its size: both signs are run.", "Indique su magnitud: se prueban ambos signos."
)


class CirsocWind(CirsocInputs):
    CODE = "CIRSOC 102-2005"
    STANDARD = CIRSOC102
    SCOPE = Text(
        "Wind on a rigid building, enclosed or partially so, with a flat or gable roof, at service "
        "level.",
        "Viento en un edificio rígido, cerrado o parcialmente cerrado, de cubierta plana o a dos "
        "aguas, a nivel de servicio.",
    )
    EXAMPLE = (
        "code: CIRSOC 102-2005\nV: 120 km/h\nexposure: B\ncategory: III\nheight: 11.27 m\n"
        "roof_slope: 21 deg\nwidth: 31.88 m\nlength: 48.34 m"
    )

    def problems(self) -> Iterator[InputError]:
        yield from super().problems()
        if self.K_zt < 1:
            yield InputError(_UNDER_ONE, _FLAT, "K_zt")

    def lacking(self) -> Iterator[InputError]:
        yield from super().lacking()
        if self.height and holds(self.mean_height or 0, ">", self.height):
            yield InputError(_ABOVE_RIDGE, _CHECK_BOTH, "mean_height")
        for member in MEMBERS.values():
            if getattr(self, f"{member}_span") and not getattr(self, f"{member}_spacing"):
                yield InputError(
                    _NO_SPACING, _ADD.format(key=f"{member}_spacing"), f"{member}_span"
                )

    def wind(self, sheet: Sheet) -> Wind:
        site = self.site(sheet)
        if site.GC_pi < 0:
            raise InputError(_NEGATIVE, _BOTH_SIGNS, "override", "GC_p_i")
        patterns = list(Frame(self, sheet, site).patterns())
        figures = ((VELOCITY_PRESSURE, Amount(site.q_h, Pressure)),)
        return Wind("service", patterns, cladding_of(self, sheet, site), figures)
