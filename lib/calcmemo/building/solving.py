"""From a plan to a building that is loaded, analysed and checked."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from calcmemo.analysis.frame import Cases
from calcmemo.building.amplification import Amplifier
from calcmemo.building.effects import find_effects, key_of
from calcmemo.building.judging import Judged, judge, uses
from calcmemo.building.loading import Loading, load_building
from calcmemo.building.model import Model, make_model
from calcmemo.building.plan import Plan
from calcmemo.building.rows import Envelopes
from calcmemo.building.service import Service, analyse_service
from calcmemo.building.shaking import Shaking, shake
from calcmemo.building.situations import ASD_ALPHA, Planner, Situation, Use
from calcmemo.checks.base import Check
from calcmemo.core.problems import InputError
from calcmemo.core.results import CheckResult, LimitState, Status, Topic
from calcmemo.core.text import Text
from calcmemo.loads.runner import TITLES
from calcmemo.standards.load_cases import LoadCase
from calcmemo.standards.load_code import LoadCode
from calcmemo.standards.seismic.procedure import SeismicCode

Progress = Callable[[Text, int, int], None]
"""Called with a stage, its steps done and its steps in all."""

MOST_ANALYSES = 3000
# Members times analyses: each pair keeps about a kilobyte.
MOST_RESULTS = 5_000_000

_MODES = Text("Modes of vibration", "Modos de vibración")
_COMBINATIONS = Text("Combinations", "Combinaciones")
_MEMBERS = Text("Members", "Elementos")
_LOADS = Topic("scope.loads", Text("Loads", "Cargas"))
_LACKING = Text(
    "These loads of the project do not act on the model: {subjects}.",
    "Estas cargas del proyecto no actúan sobre el modelo: {subjects}.",
)
_TOO_MANY = Text(
    "The loads make {count} combinations to analyse; with {members} members the limit is {most}.",
    "Las cargas dan {count} combinaciones por analizar; con {members} elementos el límite es "
    "{most}.",
)
_FEWER = Text(
    "Join the load cases that always act together, or split the structure at its expansion joints.",
    "Reúna los casos de carga que siempre actúan juntos, o divida la estructura en sus juntas.",
)
_NO_CLADDING = Text(
    "The wind code gives no pressure on this cladding, so that on the structure was used. Check it "
    "with its own loads.",
    "La norma de viento no da la presión sobre este cerramiento, y se usó la de la estructura. "
    "Verifíquelo con sus propias cargas.",
)


@dataclass(frozen=True)
class Solved:
    """`judged` is by the id of each check that names a group. `codes` hold the model's results."""

    plan: Plan
    codes: tuple[LoadCode, ...]
    model: Model
    loading: Loading
    applied: Cases
    service: Service
    shaking: Shaking | None
    amplifier: Amplifier | None
    envelopes: Mapping[Use, Envelopes]
    judged: Mapping[str, Judged]

    @property
    def materials(self) -> frozenset[str]:
        return frozenset(stock.material for stock in self.model.stocks)

    @property
    def cases(self) -> list[LoadCase]:
        return _cases(self.loading, self.shaking)

    def governing(self, check: Check) -> Check:
        """With the forces of its worst place, if it names a group."""
        return self.judged[check.id].check if check.id in self.judged else check

    def complete(self, result: CheckResult) -> CheckResult:
        assignment = next((each for each in self.plan.places if each.id == result.id), None)
        if assignment is None:
            return result
        if assignment.feed.stock and self.model.layout.titles:
            result = replace(result, noun=self.plan.title(assignment))
        return self.judged[result.id].complete(result)


def solve(plan: Plan, codes: Sequence[LoadCode], progress: Progress) -> Solved:
    """Raises InputError or InputErrors for the building, Misfit for a check, and NotCovered if
    the load cases cannot be combined."""
    design, building = plan.design, plan.building
    model = make_model(*plan.sectioned(), building.cracking)
    weights = {name: plan.stock(plan.owners[name]).properties.weight for name in model.layout.rails}
    loading = load_building(building, model.layout, design.loads, weights)
    applied = Cases(model.structure, loading.cases)
    service = analyse_service(model, plan.survey, loading, applied)
    quake = next((code for code in codes if isinstance(code, SeismicCode)), None)
    stores, modal = _stores(plan, codes), partial(progress, _MODES)
    shaking = shake(quake, model, loading, stores=stores, progress=modal) if quake else None
    materials = frozenset(stock.material for stock in model.stocks)
    situations = _situations(plan, service, loading, shaking, materials)
    every = [each for listed in situations.values() for each in listed]
    _refuse_too_many(len(set(map(key_of, every))), len(model.layout.bars))
    amplifier = None
    if shaking:
        amplifier = Amplifier(model.layout, shaking, _gravity(loading, every), materials)
    responses = amplifier.responses if amplifier else {}
    effects = find_effects(model, applied, responses, every, partial(progress, _COMBINATIONS))
    envelopes = {
        use: Envelopes(
            model, plan.survey, listed, [effects[key_of(each)] for each in listed], responses
        )
        for use, listed in situations.items()
    }
    if steel := envelopes.get(Use("steel", "strength")):
        plan.survey.compressions = steel.compressions
        if any(each.feed.takes == "column_joint" for each in plan.checks):
            plan.survey.gravity_shears = steel.gravity_shears
    judged, done, total = {}, 0, sum(map(len, plan.places.values()))
    for assignment, places in plan.places.items():
        found = judge(plan, assignment, envelopes)
        lacking = _lacking(plan, codes, loading, shaking, places[0].name)
        judged[assignment.id] = replace(found, beyond=(*found.beyond, *lacking))
        progress(_MEMBERS, done := done + len(places), total)
    codes = tuple(shaking.code if shaking and code is quake else code for code in codes)
    return Solved(
        plan, codes, model, loading, applied, service, shaking, amplifier, envelopes, judged
    )


def _refuse_too_many(count: int, members: int) -> None:
    if count > (most := min(MOST_ANALYSES, MOST_RESULTS // members)):
        raise InputError(_TOO_MANY.format(count=count, members=members, most=most), _FEWER)


def _cases(loading: Loading, shaking: Shaking | None) -> list[LoadCase]:
    return [*loading.natures.values(), *(each.case for each in (shaking.sways if shaking else ()))]


def _situations(
    plan: Plan,
    service: Service,
    loading: Loading,
    shaking: Shaking | None,
    materials: frozenset[str],
) -> dict[Use, list[Situation]]:
    applied, cases = service.results.equilibrium.applied, _cases(loading, shaking)
    level = np.where(np.abs(applied[:, :2]) > 1e-9 * np.abs(applied).max(), applied[:, :2], 0.0)
    pushes = {name: (x, y) for name, (x, y) in zip(loading.natures, level.tolist(), strict=True)}
    seismic = [case.name for case in cases if case.nature == "E"]
    plane = bool(service.results.structure.held[:, 1].all())
    planner = Planner(pushes, seismic, "steel" in materials, plane)
    needed = (uses(each, check, plan.design).values() for each, check in plan.checks.items())
    return {
        use: planner.situations(use, plan.design.combiner.combine(use.material, use.purpose, cases))
        for use in dict.fromkeys(use for each in needed for use in each)
    }


def _gravity(loading: Loading, situations: Sequence[Situation]) -> dict[str, float]:
    """The greatest factor on each nature among the combinations with earthquake."""
    factors: dict[str, float] = {}
    for static in (each.static for each in situations if each.shaking):
        for name, factor in static.factors:
            nature = loading.natures[name].nature
            scale = ASD_ALPHA if static.alpha > 1 else 1.0
            factors[nature] = max(factors.get(nature, 0.0), scale * factor)
    return factors


def _stores(plan: Plan, codes: Sequence[LoadCode]) -> bool:
    named = set(plan.building.surfaces().values())
    surfaces = (each for code in codes for each in getattr(code, "surfaces", ()))
    return any(each.name in named and each.occupancy in ("storage", "archive") for each in surfaces)


def _lacking(
    plan: Plan, codes: Sequence[LoadCode], loading: Loading, shaking: Shaking | None, place: str
) -> list[LimitState]:
    """No check passes without a load that the project has."""
    natures = {case.nature for case in loading.natures.values()}
    acting = {"gravity": True, "wind": "W" in natures, "earthquake": shaking is not None}
    derived = plan.design.loads
    missing = [c.SUBJECT for c in codes if not (c.SUBJECT in derived and acting[c.SUBJECT])]
    reason = _LACKING.format(subjects=tuple(TITLES[each] for each in missing)) if missing else None
    rails = plan.layout.rails.get(place)
    if rails and "wind" in derived and rails.on not in getattr(derived["wind"], "cladding", ()):
        reason = _NO_CLADDING
    return [LimitState(_LOADS, Status.NOT_COVERED, None, reason=reason)] if reason else []
