"""Checks every place of an assignment under every situation, and finds the worst."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial

from calcmemo.building.demands import DemandMaker
from calcmemo.building.places import Place
from calcmemo.building.plan import Assignment, Plan
from calcmemo.building.rows import Envelopes, Rows
from calcmemo.building.sifting import Irregular, sift
from calcmemo.building.situations import Use
from calcmemo.building.twins import Demands, site_of, together
from calcmemo.checks.base import Check, Design
from calcmemo.checks.runner import UNUSED, run_check
from calcmemo.core.members import MemberResult
from calcmemo.core.results import CheckResult, LimitState, Notice, Status
from calcmemo.loads.combinations import material_of, purpose_of


@dataclass(frozen=True)
class Judged:
    """`check` is that of the worst place. `beyond` are verdicts that it cannot see by itself,
    such as another place's failure of another kind."""

    check: Check
    members: tuple[MemberResult, ...] = ()
    beyond: tuple[LimitState, ...] = ()
    notices: tuple[Notice, ...] = ()
    worst: str = ""

    def complete(self, result: CheckResult) -> CheckResult:
        """The worst place's result, as that of them all."""
        # A warning that another place repeats with its own numbers is given once.
        own = {each.text.en for each in result.notices}
        others = {each.text.en: each for each in self.notices if each.text.en not in own}
        states = {each.topic.key: each for each in result.limit_states}
        for state in self.beyond:
            known = states.setdefault(state.topic.key, state)
            states[state.topic.key] = (
                state if state.status.severity > known.status.severity else known
            )
        notices = tuple(n for n in (*result.notices, *others.values()) if not n.unless_modelled)
        return replace(
            result,
            limit_states=tuple(states.values()),
            notices=notices,
            members=self.members,
            shown=self.worst,
            modelled=True,
        )


def uses(assignment: Assignment, check: Check, design: Design) -> dict[str, Use]:
    """Whose combinations fill each kind of row."""
    role, factor = next(iter(check.STANDARDS)), assignment.overstrength or 1.0
    by_stresses = check.method(design) == "ASD"
    wanted = {
        "demands": Use(
            material_of(role), purpose_of(role, "ASD" if by_stresses else "LRFD"), factor
        ),
        "service_demands": Use(material_of(role), "service"),
    }
    if by_stresses and getattr(check, "anchors", None):
        wanted["strength_demands"] = Use("concrete", "strength", factor)
    return {key: use for key, use in wanted.items() if key in assignment.rows}


def judge(plan: Plan, assignment: Assignment, envelopes: Mapping[Use, Envelopes]) -> Judged:
    first = plan.checks[assignment]
    if assignment.feed.takes == "rails":
        return Judged(first)
    sources = {key: envelopes[use] for key, use in uses(assignment, first, plan.design).items()}
    return _Judge(plan, assignment, sources).judged()


def _rounded(state: LimitState) -> tuple[int, bool, float]:
    """So that round-off, which differs between computers, does not choose among twins."""
    severity, counts, ratio = state.rank
    return severity, counts, round(ratio, 6)


def _standing(states: Sequence[LimitState]) -> list[tuple[int, bool, float]]:
    """Places that a rule or a refusal judges alike are told apart by their other verdicts.

    Those with the same ratio under load are twins, of which sifting knows nothing more.
    """
    loaded = states and states[0].combination and states[0].ratio and not states[0].requirement
    return [_rounded(each) for each in (states[:1] if loaded else states)]


@dataclass
class _Judge:
    plan: Plan
    assignment: Assignment
    sources: Mapping[str, Envelopes]
    states: dict[Place, list[LimitState]] = field(default_factory=dict)
    notices: dict[Notice, None] = field(default_factory=dict)

    def judged(self) -> Judged:
        plan, assignment = self.plan, self.assignment
        places = plan.places[assignment]
        if assignment.feed.additive(plan.checks[assignment], plan.design):
            for alike in self._alike(places):
                with suppress(Irregular):
                    self._sift(alike)
        # An ASD base weighs its two sets of rows against each other.
        if (unsigned := assignment.feed.unsigned) and "strength_demands" not in self.sources:
            for alike in self._alike(places):
                self._together(alike, unsigned(plan.checks[assignment]))
        for place in places:
            if place not in self.states:
                self.states[place] = self._alone(place)
        members = [
            MemberResult(place.name, None, state, state.combination if state else None)
            for place in places
            for state in [next(iter(self.states[place]), None)]
        ]
        worst = max(places, key=lambda place: _standing(self.states[place]))
        rows, beyond = self._rows(worst, Rows.distinct)
        beyond += self._elsewhere(worst)
        if not rows["demands"]:
            # With rows of zeros, the check reports that nothing was checked.
            source = DemandMaker(assignment, worst).source
            rows = {key: (assignment.rows[key].make("–", source),) for key in self.sources}
        check = plan.at(assignment, worst, rows)
        return Judged(check, tuple(members), beyond, tuple(self.notices), worst.name)

    def _elsewhere(self, worst: Place) -> tuple[LimitState, ...]:
        """The worst of each limit state that some other place does not pass."""
        unmet = [
            replace(state, combination=": ".join(filter(None, (place.name, state.combination))))
            for place, states in self.states.items()
            for state in states
            if state.status is not Status.PASS and place is not worst
        ]
        unmet.sort(key=lambda each: each.rank)
        return tuple({each.topic.key: each for each in unmet}.values())

    def _alike(self, places: Sequence[Place]) -> Iterable[list[Place]]:
        found: dict[object, list[Place]] = {}
        for place in places:
            found.setdefault(site_of(self.plan.values(self.assignment, place)), []).append(place)
        return found.values()

    def _sift(self, places: Sequence[Place]) -> None:
        check = self.plan.with_token(self.assignment, places[0])
        makers = [DemandMaker(self.assignment, place) for place in places]
        states, notices = sift(check, self.plan.design, self.sources["demands"], makers)
        self.states |= zip(places, ([each] if each else [] for each in states), strict=True)
        self._keep(notices)

    def _together(self, places: Sequence[Place], unsigned: Collection[str]) -> None:
        filled = {place: self._screened_rows(place) for place in places}
        plain = {p: rows for p, (rows, beyond) in filled.items() if rows["demands"] and not beyond}
        if len(plain) > 1:
            states = together(list(plain.values()), unsigned, partial(self._run, places[0]))
            self.states |= {p: [state] for p, state in zip(plain, states, strict=True) if state}

    def _alone(self, place: Place) -> list[LimitState]:
        """Its verdicts, the worst first."""
        rows, beyond = self._screened_rows(place)
        if not rows["demands"]:
            return []
        states = self._run(place, rows).limit_states
        return sorted((*states, *beyond), key=lambda each: each.rank, reverse=True)

    def _run(self, place: Place, rows: Demands) -> CheckResult:
        plan, assignment, first = self.plan, self.assignment, self.plan.checks[self.assignment]
        same = assignment.feed.monotone(first) and not plan.values(assignment, place)
        check = first.with_rows(rows) if same else plan.at(assignment, place, rows)
        result = run_check(check, plan.design, written=False)
        self._keep(result.notices)
        return result

    def _screened_rows(self, place: Place) -> tuple[Demands, tuple[LimitState, ...]]:
        quick = self.assignment.feed.monotone(self.plan.checks[self.assignment])
        return self._rows(place, Rows.outermost if quick else Rows.distinct)

    def _rows(
        self, place: Place, pick: Callable[[Rows], Rows]
    ) -> tuple[Demands, tuple[LimitState, ...]]:
        """By key, and the verdicts on the actions that the check does not take."""
        maker, first = DemandMaker(self.assignment, place), self.plan.checks[self.assignment]
        rows = {
            key: maker.demands(key, envelopes, pick(maker.numbers(envelopes, first)))
            for key, envelopes in self.sources.items()
        }
        return rows, tuple(maker.beyond.values())

    def _keep(self, notices: Iterable[Notice]) -> None:
        # An input that one place does not use may serve another.
        self.notices |= dict.fromkeys(each for each in notices if each.text.en != UNUSED.en)
