"""The P-M diagram with every demand, and the surface's cut at one axial force."""

from collections.abc import Sequence

import numpy as np

from calcmemo.checks.concrete_column.inputs import Axis
from calcmemo.checks.concrete_column.member import Member
from calcmemo.checks.concrete_column.screening import Bending, Screened
from calcmemo.checks.concrete_column.surface import Surface
from calcmemo.core import figures
from calcmemo.core.figures import Chart, Label, Point, Series
from calcmemo.core.kinds import Amount, Force, Moment
from calcmemo.core.text import Text

_DIAGRAM = Text(
    "Interaction diagram and every combination, with its design moment{remark}",
    "Diagrama de interacción y todas las combinaciones, con su momento de diseño{remark}",
)
_PROJECTED = Text(
    ". A combination with biaxial bending may fail although it plots inside",
    ". Una combinación con flexión biaxial puede no cumplir aunque quede dentro",
)
_CONTOUR = Text(
    "Cut of the design surface at $P_u$ = {P}", "Corte de la superficie de diseño con $P_u$ = {P}"
)
_NOMINAL, _DESIGN = Text("Nominal", "Nominal"), Text("Design", "De diseño")
_INSIDE, _OUTSIDE = Text("Passes", "Cumple"), Text("Does not pass", "No cumple")
_MOST_LABELS = 4


def _demands(inside: list[Point], outside: list[Point]) -> list[Series]:
    series = Series(inside, _INSIDE, "points"), Series(outside, _OUTSIDE, "failing")
    return [each for each in series if each.points]


def interaction(
    member: Member, axis: Axis, screened: list[Screened], corners: Sequence[tuple[float, float]]
) -> Chart:
    """`corners` are the nominal and design axial forces at which the curves bend sharply."""
    direction = (1, 0) if axis == "x" else (0, 1)

    def curve(surface: Surface, low: float, high: float, extra: list[float]) -> list[Point]:
        P = np.unique(np.clip([*np.linspace(low, high, 90), *extra], low, high))[1:]
        moments = surface.moments(P, *direction)
        return [(0.0, low), *zip(moments.tolist(), P.tolist(), strict=True), (0.0, high)]

    nominal = curve(Surface(member.section), -member.P_nt, member.P_o, [P for P, _ in corners])
    design = curve(member.surface, -member.tension, member.compression, [P for _, P in corners])

    def place(each: Screened) -> Point:
        M_x, M_y = each.design[:2] if each.design else each.first
        M = float(np.hypot(M_x, M_y)) if member.round else M_x if axis == "x" else M_y
        return M, each.row.P

    inside = [place(each) for each in screened if not each.fails]
    outside = [place(each) for each in screened if each.fails]
    named = screened if len(screened) <= _MOST_LABELS else []
    biaxial = not member.round and any(all(each.first) for each in screened)
    return Chart(
        _DIAGRAM.format(remark=_PROJECTED if biaxial else ""),
        figures.Axis(Text.symbol("M" if member.round else f"M_{axis}"), Moment),
        figures.Axis(Text.symbol("P"), Force),
        [Series(design, _DESIGN), Series(nominal, _NOMINAL, "dashed"), *_demands(inside, outside)],
        [Label(place(each), Text.verbatim(each.row.name), "above") for each in named],
        (120, 72),
    )


def contour(member: Member, P: float, bending: Bending) -> Chart:
    angles = np.linspace(0, np.pi / 2, 37)
    M_x, M_y = np.cos(angles) * member.depth["x"], np.sin(angles) * member.depth["y"]
    _, _, phi, M_n = member.surface.strengths(np.full(angles.size, P), M_x, M_y)
    scale = phi * M_n / np.hypot(M_x, M_y)
    points = list(zip((M_x * scale).tolist(), (M_y * scale).tolist(), strict=True))
    demand = bending.M_x, bending.M_y
    ray = [(0.0, 0.0), (demand[0] / bending.ratio, demand[1] / bending.ratio)]
    marks = _demands([demand], []) if bending.ratio <= 1 else _demands([], [demand])
    return Chart(
        _CONTOUR.format(P=Amount(P, Force)),
        figures.Axis(Text.symbol("M_x"), Moment),
        figures.Axis(Text.symbol("M_y"), Moment),
        [Series(points, _DESIGN), Series(ray, Text.symbol("phi_M_n"), "dashed"), *marks],
        box_mm=(90, 55),
    )
