"""Figures as data. A check says what to draw, in SI units; the report draws it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from calcmemo.core.kinds import Thickness
from calcmemo.core.text import Text

Point = tuple[float, float]
Fill = Literal["steel", "plate", "concrete", "soil", "void", "bar", "highlight", "diagram"]
Stroke = Literal[
    "solid", "thick", "dashed", "axis", "highlight", "faint",
    # For a member, by its ratio and its verdict.
    "low", "middle", "high", "failing", "uncovered",
]  # fmt: skip
Side = Literal["left", "right", "above", "below"]


@dataclass(frozen=True)
class Polygon:
    points: Sequence[Point]
    fill: Fill = "steel"


@dataclass(frozen=True)
class Circle:
    centre: Point
    diameter: float
    fill: Fill = "steel"


@dataclass(frozen=True)
class Line:
    points: Sequence[Point]
    stroke: Stroke = "solid"


@dataclass(frozen=True)
class Arrow:
    tail: Point
    head: Point


@dataclass(frozen=True)
class Label:
    """Words beside a point, or centred on it when there is no side.

    `backed` ones stand on white, so that they can be read over lines.
    """

    at: Point
    text: Text
    side: Side | None = None
    backed: bool = False


@dataclass(frozen=True)
class Measure:
    """A dimension line, figured from its own ends so that it cannot disagree with the drawing.

    It is horizontal when above or below, and vertical otherwise. It stands `level` rows clear
    of the point `beyond`, or of the whole drawing.
    """

    start: Point
    end: Point
    side: Side
    level: int = 1
    beyond: Point | None = None


Item = Polygon | Circle | Line | Arrow | Label | Measure


def rectangle(centre: Point, width: float, height: float, fill: Fill = "steel") -> Polygon:
    x, y = centre
    corners = ((-1, -1), (1, -1), (1, 1), (-1, 1))
    return Polygon([(x + i * width / 2, y + j * height / 2) for i, j in corners], fill)


@dataclass(frozen=True)
class Drawing:
    """Items drawn to scale, in order, within a box on the page. Measures are of kind `measures`."""

    caption: Text
    items: Sequence[Item]
    box_mm: tuple[float, float] = (150, 55)
    measures: object = Thickness


@dataclass(frozen=True)
class Axis:
    label: Text
    kind: object
    inverted: bool = False
    from_zero: bool = False


@dataclass(frozen=True)
class Series:
    points: Sequence[Point]
    label: Text | None = None
    style: Literal["line", "dashed", "area", "points", "failing"] = "line"


@dataclass(frozen=True)
class Chart:
    caption: Text
    x: Axis
    y: Axis
    series: Sequence[Series]
    labels: Sequence[Label] = ()
    box_mm: tuple[float, float] = (130, 60)


Figure = Drawing | Chart
