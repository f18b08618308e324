"""The model, its loads, its modes and its verdicts, drawn."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate, pairwise

import numpy as np

from calcmemo.analysis import frame
from calcmemo.analysis.frame.model import Floats
from calcmemo.building.layouts.geometry import Level, View
from calcmemo.building.model import Model
from calcmemo.building.views import Paper
from calcmemo.core.figures import (
    Arrow,
    Axis,
    Chart,
    Drawing,
    Item,
    Label,
    Line,
    Measure,
    Series,
    Stroke,
)
from calcmemo.core.kinds import Amount, Force, LineLoad, Ratio, Span, Time
from calcmemo.core.members import MemberResult
from calcmemo.core.results import Status
from calcmemo.core.text import Text

WIDE = 165
_MODEL = Text("The model, with its axes", "El modelo, con sus ejes")
_FRAME = Text("Frame on line {name}", "Pórtico del eje {name}")
_LOADS = Text(
    "{frame}: load case {case}. The longest arrows stand for {greatest}",
    "{frame}: caso de carga {case}. Las flechas mayores representan {greatest}",
)
_MODE = Text("Mode {number}: $T$ = {period}", "Modo {number}: $T$ = {period}")
_MODES = Text("The modes that move most mass", "Los modos que mueven más masa")
_RATIOS = Text(
    "Ratio of demand to capacity of each member", "Relación demanda/resistencia de cada elemento"
)
_BANDS: Sequence[tuple[float, Stroke]] = ((0.5, "low"), (0.8, "middle"), (1.0, "high"))
_BAND = Text("{low} to {high}", "{low} a {high}")
_STROKES: Mapping[Status, Stroke] = {Status.FAIL: "failing", Status.NOT_COVERED: "uncovered"}


def frame_name(view: View) -> Text:
    return _FRAME.format(name=view.name) if view.name else Text("Elevation", "Elevación")


def _members(paper: Paper) -> list[Item]:
    slack = paper.model.structure.members.tension_only[paper.bars]
    return [*paper.lines("faint", paper.bars[slack]), *paper.lines("low", paper.bars[~slack])]


def model_in_space(model: Model) -> Drawing:
    paper, points = Paper(model), model.structure.points
    origin = points.min(axis=0) - paper.size * np.array([0.12, 0.06, 0.0])
    items = [*_members(paper), *paper.supports()]
    for name, direction in zip("XYZ", np.eye(3) * paper.size / 14, strict=True):
        items.append(Arrow(paper.at(origin), paper.at(origin + direction)))
        items.append(Label(paper.at(origin + 1.3 * direction), Text.verbatim(name)))
    return Drawing(_MODEL, items, (WIDE, 100), Span)


def elevation(model: Model, view: View) -> Drawing:
    paper, structure = Paper(model, view), model.structure
    items = [*_members(paper), *paper.supports()]
    standing = paper.joints[structure.held[paper.joints, 2]]
    feet = sorted((paper.at(structure.points[j]), structure.frame.joints[j].name) for j in standing)
    items += [Measure(a, b, "below") for (a, _), (b, _) in pairwise(feet[:16]) if b[0] > a[0]]
    items += [
        Label((x, y + paper.size / 45), Text.verbatim(name), "right") for (x, y), name in feet[:16]
    ]
    (left, ground), (right, top) = (
        pick(np.array(paper.path(structure.points[paper.joints])), axis=0).tolist()
        for pick in (np.min, np.max)
    )
    heights = [ground, *(level.elevation for level in model.layout.levels[:16])]
    items += [Measure((left, a), (left, b), "left") for a, b in pairwise(heights)]
    if top > heights[-1] + 1e-3:
        items.append(Measure((right, ground), (right, top), "right"))
    return Drawing(frame_name(view), items, (140, 80), Span)


def loads_on(model: Model, view: View, case: frame.LoadCase) -> Drawing:
    """Arrows to scale within each kind of load. The members' own weight is not drawn."""
    paper = Paper(model, view)
    items, greatest = paper.lines("low"), []
    for kind, found in ((Force, _point_loads(paper, case)), (LineLoad, _line_loads(paper, case))):
        loads = [(at, paper.matrix @ force) for at, force in found]
        sizes = [float(np.hypot(*force)) for _, force in loads]
        if not any(sizes):
            continue
        scale = paper.size / (12 if kind is Force else 24) / max(sizes)
        tails = [np.subtract(paper.at(at), scale * force) for at, force in loads]
        items += [
            Arrow((t[0], t[1]), paper.at(at)) for t, (at, _) in zip(tails, loads, strict=True)
        ]
        greatest.append(Amount(max(sizes), kind))
    caption = _LOADS.format(frame=frame_name(view), case=case.name, greatest=tuple(greatest) or "0")
    return Drawing(caption, items, (120, 56))


def _point_loads(paper: Paper, case: frame.LoadCase) -> list[tuple[Floats, Floats]]:
    structure, found = paper.model.structure, dict[tuple[float, ...], Floats]()
    for load in case.loads:
        if isinstance(load, frame.JointLoad) and structure.joints[load.joint] in paper.joints:
            at, force = (
                structure.points[structure.joints[load.joint]],
                [load.F_X, load.F_Y, load.F_Z],
            )
        elif isinstance(load, frame.PointLoad) and paper.model.index(load.member) in paper.bars:
            at = paper.along(paper.model.index(load.member), np.array([load.at]))[0]
            force = np.eye(3)["XYZ".index(load.axis)] * load.F
        else:
            continue
        found[tuple(at)] = np.add(found.get(tuple(at), 0.0), force)
    return [(np.array(at), force) for at, force in found.items()]


def _line_loads(paper: Paper, case: frame.LoadCase) -> Iterator[tuple[Floats, Floats]]:
    model, found = paper.model, dict[int, Floats]()
    for load in case.loads:
        if isinstance(load, frame.UniformLoad) and (bar := model.index(load.member)) in paper.bars:
            found[bar] = found.get(bar, 0.0) + np.eye(3)["XYZ".index(load.axis)] * load.w
    for bar, w in found.items():
        length = model.structure.members.length[bar]
        count = int(np.ceil(28 * length / paper.size))
        yield from ((at, w) for at in paper.along(bar, (np.arange(count) + 0.5) * length / count))


def mode_shapes(model: Model, modes: frame.Modes, numbers: Sequence[int]) -> Drawing:
    items, cursor = list[Item](), 0.0
    for number in numbers:
        shape = modes.shapes[number, :, :3]
        paper = Paper(model, _swaying_frame(model, shape))
        outline = np.array(paper.path(model.structure.points[paper.joints]))
        (left, bottom), width = outline.min(axis=0), np.ptp(outline[:, 0])
        solid = paper.bars[~model.structure.members.truss[paper.bars]]
        bars = solid if solid.size else paper.bars
        across = np.linalg.pinv(paper.matrix) @ (cursor - left, 0.0)
        moved = shape * paper.size / 18 / np.abs(shape).max()
        items += paper.lines("faint", bars, across) + paper.lines("low", bars, moved + across)
        caption = _MODE.format(number=number + 1, period=Amount(modes.periods[number], Time))
        at = float(cursor + width / 2), float(bottom - paper.size / 18)
        items.append(Label(at, caption, "below"))
        cursor += width + paper.size / 6
    return Drawing(_MODES, items, (WIDE, 80))


def _swaying_frame(model: Model, shape: Floats) -> View | None:
    """Storeys seen in space hide one another, so one frame along the sway stands for them."""
    axis = int(np.abs(shape[:, :2]).sum(axis=0).argmax())
    along = (view for view in model.layout.views if view.axis == axis)
    return next(along, None) if model.layout.levels[2:] else None


def drift_chart(
    levels: Sequence[Level], drifts: Sequence[tuple[Text, Sequence[float]]], limit: float | None
) -> Chart:
    tops = list(accumulate(level.height for level in levels))
    spans = list(pairwise([0.0, *tops]))
    series = [
        Series([(ratio, z) for ratio, span in zip(ratios, spans, strict=True) for z in span], label)
        for label, ratios in drifts
    ]
    if limit:
        series.append(Series([(limit, 0.0), (limit, tops[-1])], Text("Limit", "Límite"), "dashed"))
    return Chart(
        Text("Design drift of each storey", "Deriva de diseño de cada piso"),
        Axis(Text("Drift", "Deriva"), Ratio, from_zero=True),
        Axis(Text("Height", "Altura"), Span),
        series,
        box_mm=(100, 65),
    )


def ratio_map(model: Model, members: Mapping[int, MemberResult]) -> Drawing:
    """The worst members are drawn last, so that none hides them."""

    def stroke(member: MemberResult) -> Stroke:
        state = member.governing
        ratio = state.ratio or 0.0 if state and not state.requirement else 0.0
        if member.status in _STROKES:
            return _STROKES[member.status]
        return _BANDS[sum(ratio > top for top, _ in _BANDS[:-1])][1]

    plane = not model.layout.extent[1]
    paper, items = Paper(model, model.layout.views[0] if plane else None), list[Item]()
    tops = [0.0, *(top for top, _ in _BANDS)]
    legend = [
        (each, _BAND.format(low=Amount(low, Ratio), high=Amount(high, Ratio)))
        for (high, each), low in zip(_BANDS, tops, strict=False)
    ]
    legend += [(_STROKES[status], status.label) for status in (Status.NOT_COVERED, Status.FAIL)]
    outline = np.array(paper.path(model.structure.points))
    left, top = (outline[:, 0].max() + paper.size / 20), outline[:, 1].min() + paper.size / 5
    for line, (each, words) in enumerate(legend):
        items += paper.lines(
            each, np.array([n for n, m in members.items() if stroke(m) == each], int)
        )
        y = float(top - line * paper.size / 22)
        end = float(left + paper.size / 18), y
        items += [Line([(float(left), y), end], each), Label(end, words, "right")]
    return Drawing(_RATIOS, [*items, *paper.supports()], (140, 110))
