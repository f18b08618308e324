"""A Drawing, to scale, with its dimension lines."""

from collections.abc import Sequence

from calcmemo.core import figures as drawn
from calcmemo.core.figures import Point
from calcmemo.report.figures.canvas import GREY, INK, NAVY, OUTWARD, RED, Canvas, pen

_ROW = 5.0  # between dimension lines, mm
_FILLS = {
    name: f'fill="{face}" fill-opacity="{opacity}" {pen(edge, 0.14)}'
    for name, (face, edge, opacity) in {
        "steel": (NAVY, NAVY, 1),
        "plate": ("#c9d6e6", NAVY, 1),
        "concrete": ("#e4e4e4", "#555555", 1),
        "soil": ("#eadfc8", "#9c8456", 1),
        "void": ("white", NAVY, 1),
        "bar": (INK, INK, 1),
        "highlight": (RED, RED, 0.33),
        "diagram": (NAVY, NAVY, 0.2),
    }.items()
}
_STROKES = {
    "solid": pen(INK, 0.21),
    "thick": pen(NAVY, 0.56),
    "dashed": pen(INK, 0.3, "1.3 0.7"),
    "axis": pen(GREY, 0.14, "1.6 0.4 0.2 0.4"),
    "highlight": pen(RED, 0.42),
    "faint": pen("#9a9a9a", 0.12),
    "low": pen("#3b6ea5", 0.22),
    "middle": pen("#1b9e77", 0.34),
    "high": pen("#e69500", 0.46),
    "failing": pen(RED, 0.7),
    "uncovered": pen("#7b3294", 0.55, "1.2 0.5"),
}


def _outline(item: drawn.Item) -> Sequence[Point]:
    match item:
        case drawn.Polygon(points, _) | drawn.Line(points, _):
            return points
        case drawn.Circle((x, y), diameter, _):
            return [(x - diameter / 2, y - diameter / 2), (x + diameter / 2, y + diameter / 2)]
        case drawn.Arrow(start, end) | drawn.Measure(start, end):
            return [start, end]
    return [item.at]


class Sketcher:
    """Scales a Drawing to its box, leaving room for the dimension lines."""

    def __init__(self, canvas: Canvas, drawing: drawn.Drawing) -> None:
        self.canvas, self.drawing = canvas, drawing
        xs, ys = zip(*(point for item in drawing.items for point in _outline(item)), strict=True)
        self.edges = {"left": min(xs), "right": max(xs), "below": min(ys), "above": max(ys)}
        margin = dict.fromkeys(self.edges, 0.0)
        for item in drawing.items:
            if isinstance(item, drawn.Measure) and not item.beyond:
                margin[item.side] = max(margin[item.side], _ROW * (item.level + 0.3))
        width, height = drawing.box_mm
        self.scale = min(
            max(width - margin["left"] - margin["right"], 10) / max(max(xs) - min(xs), 1e-9),
            max(height - margin["below"] - margin["above"], 10) / max(max(ys) - min(ys), 1e-9),
        )

    def draw(self) -> None:
        canvas, page = self.canvas, self._page
        # Words last, so that nothing covers them.
        figures = []
        for item in sorted(self.drawing.items, key=lambda each: isinstance(each, drawn.Label)):
            match item:
                case drawn.Polygon(points, fill):
                    canvas.polygon([page(point) for point in points], _FILLS[fill])
                case drawn.Circle(centre, diameter, fill):
                    canvas.circle(page(centre), diameter * self.scale / 2, _FILLS[fill])
                case drawn.Line(points, stroke):
                    canvas.line([page(point) for point in points], _STROKES[stroke])
                case drawn.Arrow(tail, head):
                    canvas.arrow(page(tail), page(head))
                case drawn.Label(at, text, side, backed):
                    canvas.label(page(at), text, side, backed=backed)
                case drawn.Measure():
                    figures.append(self._measure(item))
        for middle, words, side in figures:
            canvas.label(middle, words, side, 2.5, side in ("left", "right"), backed=True)

    def _page(self, point: Point) -> Point:
        x, y = point
        return (x - self.edges["left"]) * self.scale, (y - self.edges["below"]) * self.scale

    def _measure(self, measure: drawn.Measure) -> tuple[Point, str, drawn.Side]:
        """Draws the lines, and gives the figure that goes on them."""
        canvas = self.canvas
        along = 0 if measure.side in ("above", "below") else 1
        across = 1 - along
        outward = OUTWARD[measure.side][across]
        edge = self.edges[measure.side]
        clear = self._page(measure.beyond or (edge, edge))[across]
        level = clear + outward * (_ROW * measure.level - 2.5)

        def at(position: float, offset: float) -> Point:
            return (offset, position) if along else (position, offset)

        ends = [self._page(measure.start), self._page(measure.end)]
        for end in ends:
            witness = [
                at(end[along], end[across] + outward * 0.6),
                at(end[along], level + outward * 0.7),
            ]
            canvas.line(witness, pen(GREY, 0.1))
            tick = [at(end[along] - 0.6, level - 0.6), at(end[along] + 0.6, level + 0.6)]
            canvas.line(tick, pen(INK, 0.2))
        canvas.line([at(end[along], level) for end in ends], pen(INK, 0.12))
        size = abs(measure.end[along] - measure.start[along])
        words = canvas.display.amount(size, self.drawing.measures)
        return at((ends[0][along] + ends[1][along]) / 2, level), words, measure.side
