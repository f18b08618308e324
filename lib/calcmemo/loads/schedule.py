"""The project's load cases and combinations, as the memo lists them."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calcmemo.core.citation import Standard
from calcmemo.core.kinds import Ratio
from calcmemo.core.records import Column
from calcmemo.core.sheet import Sheet
from calcmemo.core.text import Text
from calcmemo.loads.combinations import OWN, PURPOSES, Combination, Combiner, name_of, purpose_of
from calcmemo.standards.available import Method
from calcmemo.standards.load_cases import NATURES, CombinationRules, LoadCase, Purpose
from calcmemo.standards.load_code import Loads

_MATERIALS = {"steel": Text("steel", "acero"), "concrete": Text("concrete", "concreto")}
_CASES = Text("Load cases", "Casos de carga")
_CASE_COLUMNS = (
    Column(Text("Case", "Caso")),
    Column(Text("Nature", "Naturaleza")),
    Column(Text("Description", "Descripción")),
)
_COLUMNS = (
    Column(Text("Combination", "Combinación")),
    Column(Text("How many", "Cantidad"), Ratio),
    Column(Text("Source", "Referencia")),
)
_EACH_WIND = Text(
    "In the tables, W stands for each wind case in turn.",
    "En las tablas, W representa cada uno de los casos de viento, por separado.",
)
_CAPTION = Text(
    "Combinations for {purpose}: {materials} ({count})",
    "Combinaciones de {purpose}: {materials} ({count})",
)
_LEVELS = {
    "service": Text("The wind is at service level.", "El viento está a nivel de servicio."),
    "strength": Text("The wind is at strength level.", "El viento está a nivel de resistencia."),
}
_RAISED = Text(
    "The factors of {rules} are for wind at strength level, and this wind is at service level: "
    "they are multiplied by 1.6 for strength, and divided by 0.6 otherwise.",
    "Los factores de {rules} son para viento a nivel de resistencia, y este es de servicio: "
    "se multiplican por 1,6 en las combinaciones de resistencia y se dividen por 0,6 en las demás.",
)
_ORTHOGONAL = Text(
    "Each direction's earthquake acts with {share} % of the other's.",
    "El sismo de cada dirección actúa junto con el {share} % del sismo en la otra.",
)
_HALF_LIVE = Text(
    "The live load that accompanies other loads is taken at half: it is not that of a garage or of "
    "assembly, and does not exceed 4.8 kPa.",
    "La carga viva que acompaña a otras se toma a la mitad: no es de estacionamientos ni de "
    "lugares de reunión, ni supera 4,8 kPa.",
)


@dataclass(frozen=True)
class CombinationSet:
    rules: CombinationRules
    materials: tuple[str, ...]
    purpose: Purpose
    combinations: tuple[Combination, ...]


@dataclass(frozen=True, kw_only=True)
class Schedule(Loads):
    sets: tuple[CombinationSet, ...]

    @property
    def standards(self) -> tuple[Standard, ...]:
        cited = (each.clause.standard for group in self.sets for each in group.combinations)
        return tuple(dict.fromkeys(filter(None, cited)))

    def write(self, sheet: Sheet) -> "Schedule":
        rows = ((case.name, NATURES[case.nature], case.description) for case in self.cases)
        sheet.table(_CASES, _CASE_COLUMNS, rows)
        for rules in dict.fromkeys(group.rules for group in self.sets):
            for said in self._assumptions(rules):
                sheet.assume(said)
                sheet.note(said)
        if self._winds:
            sheet.note(_EACH_WIND)
        for group in self.sets:
            caption = _CAPTION.format(
                purpose=PURPOSES[group.purpose],
                materials=tuple(_MATERIALS[name] for name in group.materials),
                count=len(group.combinations),
            )
            forms = Counter((self._form(each), each.clause) for each in group.combinations)
            sheet.table(caption, _COLUMNS, [(form, n, cited) for (form, cited), n in forms.items()])
        return self

    @property
    def _winds(self) -> set[str]:
        """The wind cases, if there are several."""
        names = {case.name for case in self.cases if case.nature == "W"}
        return names if len(names) > 1 else set()

    def _form(self, combination: Combination) -> str:
        """`0.9D + 1.3W` or `0.9D ± Ex`: what it shares with its other winds and senses."""
        if combination.clause == OWN:
            return combination.name
        reversible = {case.name for case in self.cases if case.nature in ("E", "T")}
        winds = self._winds
        terms = (
            ("± " if name in reversible else "+ ")
            + name_of({"W" if name in winds else name: abs(factor)})
            for name, factor in combination.factors.items()
        )
        return " ".join(terms).removeprefix("+ ")

    def _assumptions(self, rules: CombinationRules) -> list[Text]:
        natures = {case.nature for case in self.cases}
        said = [note for nature, note in rules.notes.items() if nature in natures]
        if not rules.lines:
            return said
        for level in dict.fromkeys(c.level or rules.wind for c in self.cases if c.nature == "W"):
            said.append(_LEVELS[level] if level == rules.wind else _RAISED.format(rules=rules.name))
        if share := max((case.orthogonal for case in self.cases), default=0):
            said.append(_ORTHOGONAL.format(share=100 * share))
        halved = any("fL" in rule.terms for rule in rules.lines["strength"])
        live = (case.heavy for case in self.cases if case.nature == "L")
        if halved and not all(rules.heavy_live if heavy is None else heavy for heavy in live):
            said.append(_HALF_LIVE)
        return said


def schedule_of(
    combiner: Combiner, method: Method, cases: Sequence[LoadCase], materials: Sequence[str]
) -> Schedule:
    """Raises NotCovered where the rules cannot combine the cases."""
    order = list(NATURES)
    cases = sorted(map(combiner.completed, cases), key=lambda case: order.index(case.nature))
    sets: dict[object, CombinationSet] = {}
    for material in materials:
        rules = combiner.rules[material]
        purposes: Mapping[Purpose, bool] = {
            purpose_of(material, method): True,
            "service": "service" in rules.lines or bool(combiner.own_for(material, "service")),
        }
        for purpose in (purpose for purpose, wanted in purposes.items() if wanted):
            made = combiner.combine(material, purpose, cases)
            key = purpose, *((each.name, each.clause) for each in made)
            users = (*sets[key].materials, material) if key in sets else (material,)
            sets[key] = CombinationSet(rules, users, purpose, made)
    return Schedule(cases=tuple(cases), sets=tuple(sets.values()))
