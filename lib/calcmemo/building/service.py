"""Deflection and wind drift, from a first-order analysis of each load case."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from calcmemo.analysis import frame
from calcmemo.analysis.frame.model import Floats
from calcmemo.building.layouts.base import Limits
from calcmemo.building.layouts.geometry import Run, distance
from calcmemo.building.loading import Loading
from calcmemo.building.model import Model
from calcmemo.building.places import Survey
from calcmemo.core.citation import principle
from calcmemo.core.formula import formula
from calcmemo.core.kinds import Length, Ratio, Span
from calcmemo.core.results import Topic
from calcmemo.core.sheet import Sheet
from calcmemo.core.term import FromSource
from calcmemo.core.text import Text
from calcmemo.loads.combinations import name_of
from calcmemo.standards.load_cases import ROOF_NATURES

PROJECT_LIMIT = principle("Project's limit", "Límite del proyecto")
_DEFLECTIONS = {
    "live": ("L", Topic("deflection.live", Text("Live load deflection", "Flecha por carga viva"))),
    "total": (
        "T",
        Topic("deflection.total", Text("Total load deflection", "Flecha por carga total")),
    ),
}
_DRIFT = Text("Wind drift along {axis}", "Deriva por viento en {axis}")
_WHERE = Text("{place}, {case}", "{place}, {case}")
_STOREY = Text("Storey {number}", "Piso {number}")
_CANTILEVER = Text("Twice the cantilever", "Doble del voladizo")
_ELASTIC = Text(
    "Deflections are elastic and measured from the line between a span's ends, with no camber.",
    "Las flechas son elásticas y se miden desde la recta que une los extremos, sin contraflecha.",
)
_CREEP = Text(
    "The long-term deflection of the model's concrete members.",
    "La flecha diferida de los elementos de concreto del modelo.",
)


@formula("Delta_max", PROJECT_LIMIT, Text("Allowable displacement", "Desplazamiento admisible"))
def _allowable(L: Span, n: Ratio) -> Length:
    return L / n


@dataclass(frozen=True)
class Movement:
    """The displacement that is greatest for the length over which it is measured."""

    place: Text | str
    case: str
    length: float
    value: float
    cantilever: bool = False


@dataclass(frozen=True)
class Service:
    """`results` are of each load case by itself. `wind` is each storey's drift, by axis."""

    results: frame.Results
    deflections: Mapping[str, Movement]
    drifts: Mapping[str, Movement]
    wind: Mapping[str, Floats]

    def write(self, sheet: Sheet, limits: Limits, materials: frozenset[str]) -> None:
        for which, movement in self.deflections.items():
            suffix, topic = _DEFLECTIONS[which]
            sheet.assume(_ELASTIC)
            if "concrete" in materials:
                sheet.omit(_CREEP)
            span = _CANTILEVER if movement.cantilever else Text("Span", "Luz")
            _rate(sheet, topic, movement, (f"L_{suffix}", span), suffix, limits.given(sheet, which))
        for axis, movement in self.drifts.items():
            topic = Topic(f"wind_drift_{axis}", _DRIFT.format(axis=axis.upper()))
            height = f"h_W{axis}", Text("Storey height", "Altura de entrepiso")
            _rate(sheet, topic, movement, height, f"W{axis}", limits.given(sheet, "wind_drift"))


def _rate(
    sheet: Sheet, topic: Topic, movement: Movement, over: tuple[str, Text], suffix: str, n: float
) -> None:
    source = FromSource(_WHERE.format(place=movement.place, case=movement.case))
    Delta = sheet.lookup(f"Delta_{suffix}", movement.value, Length, topic.title, source)
    L = sheet.lookup(over[0], movement.length, Span, over[1], source)
    sheet.rate(topic, Delta, _allowable.named(f"Delta_{suffix}_max")(sheet, L, n), PROJECT_LIMIT)


def analyse_service(model: Model, survey: Survey, loading: Loading, cases: frame.Cases) -> Service:
    alone = [frame.Combination(name, {name: 1.0}) for name in loading.natures]
    results = frame.analyse(model.structure, cases, alone)
    blowing = [n for n, case in enumerate(loading.natures.values()) if case.nature == "W"]
    levels, drifts, wind = model.layout.levels, {}, {}
    for index, axis in enumerate("xy" if blowing and levels else ""):
        moved = np.array(
            [np.abs(results.drifts(each.pairs)[blowing, :, index]).max(axis=1) for each in levels]
        )
        heights = np.array([[level.height] for level in levels])
        storey, case = np.unravel_index(np.argmax(moved / heights), moved.shape)
        if value := float(moved[storey, case]):
            place, name = _STOREY.format(number=int(storey) + 1), alone[blowing[case]].name
            drifts[axis] = Movement(place, name, levels[storey].height, value)
            wind[axis] = moved.max(axis=1) / heights[:, 0]
    return Service(results, _deflections(model, survey, loading, cases), drifts, wind)


def _deflections(
    model: Model, survey: Survey, loading: Loading, cases: frame.Cases
) -> dict[str, Movement]:
    def names(*natures: str) -> list[str]:
        return [name for name, case in loading.natures.items() if case.nature in natures]

    found = {}
    for which, base in (("live", names("L")), ("total", names("D", "L"))):
        options = [[*base, roof] for roof in names(*ROOF_NATURES)] or [base]
        sums = [dict.fromkeys(option, 1.0) for option in options if option]
        if not (sums and model.layout.runs):
            continue
        combinations = [frame.Combination(name_of(each), each) for each in sums]
        results = frame.analyse(model.structure, cases, combinations)
        movements = (
            _sag(model, survey, run, results, row, moved)
            for row in range(len(sums))
            for moved in [results.translations(row)[..., 2]]
            for run in model.layout.runs
        )
        found[which] = max(movements, key=lambda each: each.value / each.length)
    return found


def _sag(
    model: Model, survey: Survey, run: Run, results: frame.Results, row: int, moved: Floats
) -> Movement:
    structure, bars = model.structure, [model.index(name) for name in run.members]
    ends = [structure.joints[name] for name in run.ends]
    first, last = structure.points[ends]
    starts = structure.points[structure.members.ends[bars, 0], None]
    points = starts + results.x[row, bars, :, None] * structure.members.axes[bars, 0, None]
    share = (points - first) @ (last - first) / np.sum((last - first) ** 2)
    free = _free_ends(model, survey, run.ends)
    at_first, at_last = results.displacements[row, ends[::-1] if free[0] else ends, 2]
    chord = at_first if any(free) else at_first + share * (at_last - at_first)
    span = distance(*(model.layout.joints[name] for name in run.ends)) * (1 + any(free))
    value = float(np.abs(moved[bars] - chord).max())
    return Movement(run.name, results.combinations[row], span, value, any(free))


def _free_ends(model: Model, survey: Survey, ends: Sequence[str]) -> list[bool]:
    structure = model.structure
    return [
        len(survey.meeting[name]) == 1 and not structure.held[structure.joints[name], 2]
        for name in ends
    ]
