"""A Chart, with its axes in the memo's units."""

import math
from collections.abc import Sequence
from itertools import cycle

from calcmemo.core.display import Display
from calcmemo.core.figures import Axis, Chart, Point, Series
from calcmemo.core.text import Text
from calcmemo.report.figures.canvas import GREY, INK, LETTERING, NAVY, RED, Canvas, pen

_COLOURS = (NAVY, "#c77700", "#1b7339", "#7b4397", GREY, "#1a9bb0", "#8c564b", "#d6559c", "#8a8a00")
_WITH_UNIT = Text("{label} ({unit})", "{label} ({unit})")
_KEY = 6.0  # a legend's sample of line, mm


class _Scale:
    """From SI values to millimetres along one axis, which runs between round ticks."""

    def __init__(
        self, axis: Axis, values: Sequence[float], length: float, display: Display
    ) -> None:
        self.axis, self.length, self.unit = axis, length, display.unit(axis.kind)
        values = [*values, *[0.0] * axis.from_zero]
        low, high = (each(values, default=0) / self.unit.factor for each in (min, max))
        if math.isclose(low, high, abs_tol=1e-12):
            low, high = min(low, 0), max(high, 0) or (1 if low == 0 else 0)
        rough = (high - low) / max(length / 9, 4)
        power = 10.0 ** math.floor(math.log10(rough))
        step = next(size * power for size in (1, 2, 2.5, 5, 10) if size * power >= rough)
        first, last = math.floor(low / step + 1e-6), math.ceil(high / step - 1e-6)
        self.ticks = [count * step for count in range(first, last + 1)]

    def place(self, value: float) -> float:
        share = (value / self.unit.factor - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return self.length * (1 - share if self.axis.inverted else share)

    @property
    def title(self) -> Text:
        label = self.axis.label
        return _WITH_UNIT.format(label=label, unit=self.unit.label) if self.unit.label else label


def draw_chart(canvas: Canvas, chart: Chart) -> None:
    points = [point for series in chart.series for point in series.points]
    points += [label.at for label in chart.labels]
    xs, ys = [x for x, _ in points], [y for _, y in points]
    if any(series.style == "area" for series in chart.series):
        ys.append(0)
    across = _Scale(chart.x, xs, 0.86 * chart.box_mm[0], canvas.display)
    up = _Scale(chart.y, ys, 0.8 * chart.box_mm[1], canvas.display)
    _axes(canvas, across, up)
    colours, legend = cycle(_COLOURS), []
    for series in chart.series:
        colour = RED if series.style == "failing" else next(colours)
        placed = [(across.place(x), up.place(y)) for x, y in series.points]
        if series.style == "area" and placed:
            base = [(placed[-1][0], up.place(0)), (placed[0][0], up.place(0))]
            canvas.polygon([*placed, *base], f'fill="{colour}" fill-opacity="0.15"')
        _series(canvas, series, placed, colour)
        if series.label:
            legend.append((series, series.label, colour))
    for label in chart.labels:
        canvas.label((across.place(label.at[0]), up.place(label.at[1])), label.text, label.side)
    _legend(canvas, legend, across.length, up.length)


def _axes(canvas: Canvas, across: _Scale, up: _Scale) -> None:
    number = canvas.display.number
    for tick in across.ticks:
        x = across.place(tick * across.unit.factor)
        canvas.line([(x, 0), (x, up.length)], pen("#dddddd" if tick else "#999999", 0.14))
        canvas.label((x, -0.4), number(tick), "below")
    for tick in up.ticks:
        y = up.place(tick * up.unit.factor)
        canvas.line([(0, y), (across.length, y)], pen("#dddddd" if tick else "#999999", 0.14))
        canvas.label((-0.2, y), number(tick), "left")
    canvas.line([(0, up.length), (0, 0), (across.length, 0)], pen(INK, 0.18))
    canvas.label((across.length / 2, -LETTERING - 1.4), across.title, "below")
    widest = max(canvas.measure(number(tick)) for tick in up.ticks)
    canvas.label((-widest - 1.4, up.length / 2), up.title, "left", upward=True)


def _series(canvas: Canvas, series: Series, points: Sequence[Point], colour: str) -> None:
    if series.style not in ("points", "failing"):
        dashed = series.style == "dashed"
        canvas.line(points, pen(colour, 0.28, "1.3 0.7") if dashed else pen(colour, 0.4))
        return
    # Thousands of demands fall on the same few spots.
    for x, y in dict.fromkeys((round(4 * x) / 4, round(4 * y) / 4) for x, y in points):
        if series.style == "points":
            canvas.circle((x, y), 0.7, f'fill="{colour}"')
        else:
            for slope in (0.8, -0.8):
                canvas.line([(x - 0.8, y - slope), (x + 0.8, y + slope)], pen(colour, 0.35))


def _legend(
    canvas: Canvas, entries: Sequence[tuple[Series, Text, str]], width: float, top: float
) -> None:
    rows: list[list[tuple[float, Series, Text, str]]] = []
    used = math.inf
    for series, label, colour in entries:
        needed = _KEY + canvas.measure(label) + 5
        if used + needed > width + 5:
            rows.append([])
            used = 0
        rows[-1].append((used, series, label, colour))
        used += needed
    for height, row in enumerate(reversed(rows), 1):
        y = top + 1 + 1.35 * LETTERING * height
        for x, series, label, colour in row:
            marker = series.style in ("points", "failing")
            _series(
                canvas, series, [(x + _KEY - 1, y)] if marker else [(x, y), (x + _KEY, y)], colour
            )
            canvas.label((x + _KEY, y), label, "right")
