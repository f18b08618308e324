"""The basis of design, the notation and the references, gathered from loads and checks."""

from collections.abc import Iterator

from calcmemo.core.citation import Clause, Standard
from calcmemo.core.kinds import Force, Length, Moment, Stress
from calcmemo.core.records import Lookup, Step, Workings
from calcmemo.core.term import Term
from calcmemo.core.text import Text
from calcmemo.project.model import Results
from calcmemo.report.content.page import Head, Page, blocks, bullets, div, escape, quoted, span
from calcmemo.report.typeset.symbols import symbol

_STANDARD = Text("Standard", "Norma")
_TITLE = Text("Title", "Título")
_MATERIAL = Text("Material", "Material")
_PROPERTIES = Text("Properties", "Propiedades")
_ELEMENTS = Text("Elements", "Elementos")
NONE = Text("None.", "Ninguna.")
_NO_MATERIALS = Text(
    "No material's strength takes part in this memo.",
    "En esta memoria no interviene la resistencia de ningún material.",
)
_OTHERS = Text("{shown} and {count} more", "{shown} y {count} más")
_METHODS = {
    "LRFD": Text(
        "Design is by load and resistance factors (LRFD): demands are factored, and are compared "
        "with the design strength, φ$R_n$.",
        "Se diseña por factores de carga y resistencia (LRFD): las solicitaciones están mayoradas "
        "y se comparan con la resistencia de diseño, φ$R_n$.",
    ),
    "ASD": Text(
        "Design is by allowable strength (ASD): demands come from the allowable-strength "
        "combinations, and are compared with the allowable strength, $R_n$/Ω.",
        "Se diseña por resistencias admisibles (ASD): las solicitaciones provienen de las "
        "combinaciones de ese método y se comparan con la resistencia admisible, $R_n$/Ω.",
    ),
}
_UNITS = Text(
    "Forces are shown in {force}, moments in {moment}, stresses in {stress} and member sizes in "
    "{length}. Values are printed to four significant figures and carried unrounded.",
    "Las fuerzas se expresan en {force}; los momentos, en {moment}; los esfuerzos, en {stress}, y "
    "las dimensiones de los elementos, en {length}. Los valores se muestran con cuatro cifras "
    "significativas, pero se opera sin redondear.",
)
_TONNE = Text("One tonf is 1000\u00a0kgf.", "Una tonf equivale a 1000\u00a0kgf.")
_MOST_IDS = 12


def _workings(results: Results) -> Iterator[Workings]:
    return (each.workings for _, each in results.calculations if each.workings)


def _terms(workings: Workings) -> Iterator[Term]:
    yield from workings.givens
    for record in workings.records:
        if isinstance(record, Step):
            yield record.result
        elif isinstance(record, Lookup):
            yield record.term


def cited(results: Results) -> list[Standard]:
    """The calculations' own standards, then any other that a printed line cites."""
    found = [standard for _, each in results.calculations for standard in each.standards]
    for workings in _workings(results):
        sources = [getattr(record, "clause", None) for record in workings.records]
        sources += [term.origin for term in _terms(workings)]
        found += [each.standard for each in sources if isinstance(each, Clause) and each.standard]
    return list(dict.fromkeys(found))


def some_ids(page: Page, ids: list[str]) -> str:
    if len(ids) <= _MOST_IDS:
        return escape(", ".join(ids))
    return page.say(_OTHERS.format(shown=tuple(ids[:_MOST_IDS]), count=len(ids) - _MOST_IDS))


def standards(page: Page, results: Results) -> str:
    heads = [Head(_STANDARD, 1), Head(_TITLE, 4, fitted=False)]
    table = page.table(heads, ([escape(each.name), escape(each.title)] for each in cited(results)))
    methods = dict.fromkeys(check.method for check in results.checks)
    return blocks(table, *(page.say(_METHODS[name]) for name in methods if name in _METHODS))


def units(page: Page) -> str:
    kinds = {"force": Force, "moment": Moment, "stress": Stress, "length": Length}
    labels = {name: page.display.unit(kind).label for name, kind in kinds.items()}
    tonne = " " + page.say(_TONNE) if page.display.units == "mks" else ""
    return page.say(_UNITS.format(**labels)) + tonne


def materials(page: Page, results: Results) -> str:
    users: dict[tuple[str, tuple[str, ...]], list[str]] = {}
    for check in results.checks:
        for material in check.workings.materials if check.workings else ():
            properties = tuple(
                f"{quoted(term.symbol)}\u00a0=\u00a0{page.say(term)}"
                for term in material.properties
            )
            users.setdefault((page.say(material.name), properties), []).append(check.id)
    # A check that reads only some of a material's properties adds no row.
    for name, properties in list(users):
        fuller = [key for key in users if key[0] == name and {*properties} < {*key[1]}]
        if fuller:
            users[fuller[-1]] += users.pop((name, properties))
    names = [name for name, _ in users]
    rows = (
        [
            name,
            "\\; ".join(properties),
            some_ids(page, list(dict.fromkeys(users[name, properties]))),
        ]
        for name, properties in sorted(users, key=lambda key: names.index(key[0]))
    )
    heads = [
        Head(_MATERIAL, 3, fitted=False),
        Head(_PROPERTIES, 7, fitted=False),
        Head(_ELEMENTS, 2.5, fitted=False),
    ]
    return page.table(heads, rows) or page.say(_NO_MATERIALS)


def notation(page: Page, results: Results) -> str:
    meanings: dict[str, dict[str, None]] = {}
    terms = (term for workings in _workings(results) for term in _terms(workings))
    # Most terms share a meaning, which is then worded once.
    for term in {(each.symbol, id(each.meaning)): each for each in terms}.values():
        if term.symbol != "ratio" and page.display.value(term.meaning):
            meanings.setdefault(term.symbol, {})[page.say(term.meaning)] = None

    def latin_first(name: str) -> tuple[bool, str, str]:
        return symbol(name).latex.startswith(("\\",)) and "_bar" not in name, name.lower(), name

    # Symbols that differ only in their subscripts, and mean the same, share an entry.
    shared: dict[tuple[str, str], list[str]] = {}
    for name in sorted(meanings, key=latin_first):
        key = name.partition("_")[0], "\\; ".join(meanings[name])
        shared.setdefault(key, []).append(quoted(name))
    entries = (
        span(", ".join(symbols), "symbol") + " " + span(meaning, "meaning")
        for (_, meaning), symbols in shared.items()
    )
    return div("notation", *entries) if meanings else page.say(NONE)


def references(results: Results) -> str:
    listed = bullets(
        f"{escape(each.publisher)} \\({each.year}\\)\\. *{escape(each.title)}*\\."
        for each in sorted(cited(results), key=lambda each: (each.publisher, each.year, each.name))
    )
    return listed or results.project.display.value(NONE)
