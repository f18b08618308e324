"""Turns a standard's rules and the load cases at hand into named combinations."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice, product
from typing import TypeVar

from calcmemo.core.citation import Clause, principle
from calcmemo.core.inputs import MOST_TERMS
from calcmemo.core.results import NotCovered
from calcmemo.core.sheet import Sheet
from calcmemo.core.term import Constant
from calcmemo.core.text import Text
from calcmemo.standards.available import Method
from calcmemo.standards.load_cases import (
    NATURES,
    ROOF_NATURES,
    CombinationRules,
    Level,
    LoadCase,
    Purpose,
    Rule,
)

Factors = dict[str, float]
T = TypeVar("T")

MOST_CASES = MOST_TERMS
MOST_COMBINATIONS = 10_000

OWN = principle("Engineer's own", "Del ingeniero")
PURPOSES: Mapping[Purpose, Text] = {
    "strength": Text("strength", "resistencia"),
    "allowable": Text("allowable stresses", "esfuerzos admisibles"),
    "service": Text("service", "servicio"),
}
_TERM = re.compile(r"(\[?)([\d.]*|f)(Lr|[DLQSRWET])\]?")
# What brings a service-level load to the level of factors written for strength-level ones.
_TO_STRENGTH: Mapping[str, Mapping[Purpose, float]] = {
    "W": {"strength": 1.6, "allowable": 1 / 0.6, "service": 1 / 0.6},
    "E": {"strength": 1.4, "allowable": 1 / 0.7, "service": 1 / 0.7},
}
_NO_LINES = Text(
    "{rules} has no combinations for {purpose}. Choose other rules, or write your own, under "
    "“loads: combinations”.",
    "{rules} no tiene combinaciones para {purpose}. Elija otras, o escriba las suyas, en "
    "“loads: combinations”.",
)
_LEFT_OUT = Text(
    "No combination for {purpose} includes the case {name} ({nature}). Write one that does, under "
    "“loads: combinations: own”.",
    "Ninguna combinación para {purpose} incluye el caso {name} ({nature}). Escriba una que lo "
    "incluya en “loads: combinations: own”.",
)
_TOO_MANY = Text(
    "There are more than {cases} load cases, or they make more than {most} combinations. Join the "
    "cases that always act together, and leave out those that cannot govern.",
    "Hay más de {cases} casos de carga, o dan más de {most} combinaciones. Reúna los casos que "
    "siempre actúan juntos y omita los que no pueden gobernar.",
).format(cases=MOST_CASES, most=MOST_COMBINATIONS)
_WRONG_LEVEL = Text(
    "The factors of {rules} are for wind at service level, and {name} is at strength level. Give "
    "the wind at service level, or choose other combinations.",
    "Los factores de {rules} son para viento a nivel de servicio, y {name} está a nivel "
    "de resistencia. Indique el viento de servicio, o elija otras combinaciones.",
)


@dataclass(frozen=True)
class Combination:
    """Signed factors, by the name of the load case. `natures` are those of its cases.

    `line` is the rule that it comes from.
    """

    name: str
    factors: Mapping[str, float]
    clause: Clause
    natures: frozenset[str] = frozenset()
    line: str = ""

    def value(self, effects: Mapping[str, float]) -> float:
        """The combined effect, from that of each case. A case that is left out has none."""
        return sum(factor * effects.get(case, 0.0) for case, factor in self.factors.items())

    def write(
        self, sheet: Sheet, symbol: str, meaning: Text, effects: Mapping[str, float]
    ) -> float:
        """As `value`, written out. `effects` come from the sheet; one must be in this."""
        terms = [(self.factors[case], effects[case]) for case in self.factors if case in effects]
        return factored_sum(sheet, symbol, meaning, self.clause, terms)

    def exceeds(self, other: "Combination") -> bool:
        return self.factors != other.factors and all(
            self.factors.get(case, 0) >= factor for case, factor in other.factors.items()
        )


def factored_sum(
    sheet: Sheet, symbol: str, meaning: Text, clause: Clause, terms: Sequence[tuple[float, float]]
) -> float:
    """The sum of factor × load, without the steps that factors of 1 would make idle."""
    if any(factor != 1 for factor, _ in terms):
        return sheet.combine(symbol, meaning, clause, *((Constant(f), load) for f, load in terms))
    loads = [load for _, load in terms]
    return sheet.total(symbol, meaning, clause, *loads) if loads[1:] else loads[0]


def purpose_of(role: str, method: Method) -> Purpose:
    """Concrete is designed by strength, whatever the method for steel."""
    return "strength" if method == "LRFD" or role == "concrete" else "allowable"


def governing_downward(combinations: Sequence[Combination]) -> list[Combination]:
    """Those that can govern when every load acts the same way."""
    return [each for each in combinations if not any(o.exceeds(each) for o in combinations)]


def name_of(factors: Mapping[str, float]) -> str:
    """`1.2D+L-0.3Ey`."""
    terms = (
        f"{'-' if factor < 0 else '+'}{'' if abs(factor) == 1 else f'{abs(factor):g}'}{case}"
        for case, factor in factors.items()
    )
    return "".join(terms).removeprefix("+")


@dataclass(frozen=True)
class OwnCombination:
    """The engineer's. A key of `factors` is a load case, or a nature for each of its cases.

    With no purpose it is for design, by strength or by allowable stresses.
    """

    name: str | None
    factors: Mapping[str, float]
    purpose: Purpose | None = None
    material: str | None = None


@dataclass(frozen=True)
class Combiner:
    """A project's way of combining: its rules by material, "steel" or "concrete", and its own.

    `wind`, `earthquake`, `orthogonal` and `heavy_live` fill in what a load case does not say.
    """

    rules: Mapping[str, CombinationRules] = field(default_factory=dict)
    own: tuple[OwnCombination, ...] = ()
    wind: Level | None = None
    earthquake: Level | None = None
    orthogonal: float = 0.0
    heavy_live: bool | None = None

    def rules_for(self, material: str) -> CombinationRules:
        """ASCE 7-16 where the project names none."""
        from calcmemo.standards.asce7.combinations import ASCE7_RULES

        return self.rules.get(material_of(material), ASCE7_RULES)

    def combine(
        self, material: str, purpose: Purpose, cases: Sequence[LoadCase]
    ) -> tuple[Combination, ...]:
        """Every combination of `cases`, each once. Raises NotCovered rather than omit a case."""
        rules = self.rules_for(material)
        cases = _few(map(self.completed, cases), MOST_CASES)
        natures = {case.name: case.nature for case in cases}
        own = self.own_for(material, purpose)
        if purpose not in rules.lines and not own:
            raise NotCovered(_NO_LINES.format(rules=rules.name, purpose=PURPOSES[purpose]))
        made = _few(
            (name_of(factors), factors, rule)
            for rule in rules.lines.get(purpose, ())
            for factors in _expand(rule, rules, purpose, cases)
        )
        made += _few(
            (
                (name, factors, Rule(name_of(each.factors), OWN))
                for each in own
                for name, factors in _own(each, cases)
            ),
            MOST_COMBINATIONS - len(made),
        )
        found: dict[frozenset[tuple[str, float]], Combination] = {}
        for name, factors, rule in made:
            if factors:
                kinds = frozenset(natures[case] for case in factors)
                combination = Combination(name, factors, rule.clause, kinds, rule.terms)
                found.setdefault(frozenset(factors.items()), combination)
        for case in cases:
            if not any(case.name in each.factors for each in found.values()):
                said = {"name": case.name, "nature": NATURES[case.nature]}
                raise NotCovered(_LEFT_OUT.format(purpose=PURPOSES[purpose], **said))
        return tuple(found.values())

    def own_for(self, material: str, purpose: Purpose) -> list[OwnCombination]:
        wanted = (purpose,) if purpose == "service" else (purpose, None)
        materials = None, material_of(material)
        return [each for each in self.own if each.purpose in wanted and each.material in materials]

    def completed(self, case: LoadCase) -> LoadCase:
        if case.nature == "W":
            return replace(case, level=case.level or self.wind)
        if case.nature == "E":
            orthogonal = case.orthogonal or self.orthogonal
            return replace(case, level=case.level or self.earthquake, orthogonal=orthogonal)
        if case.nature == "L" and case.heavy is None:
            return replace(case, heavy=self.heavy_live)
        return case


def material_of(role: str) -> str:
    """The material whose combinations serve a role of `standards:`."""
    return "concrete" if role == "concrete" else "steel"


def _expand(
    rule: Rule, rules: CombinationRules, purpose: Purpose, cases: Sequence[LoadCase]
) -> Iterator[Factors]:
    def factor_on(case: LoadCase, typed: str) -> float:
        if typed == "f":
            return 1.0 if (rules.heavy_live if case.heavy is None else case.heavy) else 0.5
        factor = float(typed or 1)
        expected = rules.wind if case.nature == "W" else "strength"
        if case.nature not in _TO_STRENGTH or case.level in (None, expected):
            return factor
        if expected == "service":
            raise NotCovered(_WRONG_LEVEL.format(rules=rules.name, name=case.name), rule.clause)
        raised = factor * _TO_STRENGTH[case.nature][purpose]
        return raised if purpose == "strength" else min(raised, max(factor, 1))

    by_name = {case.name: case for case in cases}
    choices: list[list[Factors]] = []
    for term in rule.terms.split(" + "):
        match = _TERM.fullmatch(term)
        assert match, rule.terms
        optional, typed, letter = match.groups()
        ways = [
            {name: round(share * factor_on(by_name[name], typed), 6) for name, share in way.items()}
            for nature in (ROOF_NATURES if letter == "Q" else (letter,))
            for way in _ways(nature, cases)
        ]
        choices.append([*ways, {}] if optional or (letter == "D" and not ways) else ways)
    return map(_merged, product(*choices))


def _few(items: Iterable[T], most: int = MOST_COMBINATIONS) -> list[T]:
    """Cases multiply, so the making stops as soon as there are too many."""
    found = list(islice(items, most + 1))
    if len(found) > most:
        raise NotCovered(_TOO_MANY)
    return found


def _merged(parts: Sequence[Factors]) -> Factors:
    return {name: factor for part in parts for name, factor in part.items()}


def _ways(nature: str, cases: Sequence[LoadCase]) -> list[Factors]:
    """Each way in which the cases of one nature can act."""
    own = [case for case in cases if case.nature == nature]
    alone = [{case.name: 1.0} for case in own]
    if nature == "E":
        return _earthquakes(own)
    if nature == "T":
        return [{case.name: sense} for case in own for sense in (1.0, -1.0)]
    if nature in ("D", "L", "Lr") and own[1:]:
        return [_merged(alone)] if nature == "D" else [_merged(alone), *alone]
    return alone


def _earthquakes(cases: Sequence[LoadCase]) -> list[Factors]:
    def senses(chosen: Sequence[LoadCase], share: float) -> list[Factors]:
        return [{case.name: s * share} for case in chosen for s in (1, -1) if share] or [{}]

    vertical = senses([case for case in cases if case.direction == "z"], 1.0)
    ways: list[Factors] = []
    for case in (case for case in cases if case.direction != "z"):
        across = [other for other in cases if {other.direction, case.direction} == {"x", "y"}]
        together = product(senses([case], 1), senses(across, case.orthogonal), vertical)
        ways += _few(map(_merged, together), MOST_COMBINATIONS - len(ways))
    return ways or [way for way in vertical if way]


def _own(own: OwnCombination, cases: Sequence[LoadCase]) -> Iterator[tuple[str, Factors]]:
    """Its factors are taken as written, whatever the level of the wind."""
    names = {case.name: case for case in cases}
    choices = []
    for key, factor in own.factors.items():
        ways = _ways(key, cases) if key in NATURES else []
        if key in names and not ways:
            ways = _ways(names[key].nature, [names[key]])
        scaled = [{name: round(s * factor, 6) for name, s in way.items()} for way in ways]
        choices.append(scaled if scaled and factor else [{}])
    made = _few(map(_merged, product(*choices)))
    for factors in made:
        if own.name and len(made) > 1:
            yield f"{own.name} ({name_of(factors)})", factors
        else:
            yield own.name or name_of(factors), factors
