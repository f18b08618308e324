"""The summary and the conclusions, both made from the verdicts alone."""

import re
from collections import Counter

from calcmemo.core.results import CheckResult, LimitState, Status, worst_status
from calcmemo.core.text import Text
from calcmemo.project.model import Results
from calcmemo.report.content.check import COMBINATION, RATIO, anchor, in_sentence
from calcmemo.report.content.imported import left_over
from calcmemo.report.content.loads import load_summary
from calcmemo.report.content.page import Head, Page, blocks, bullets, combination, div, escape

_NOTIONAL = re.compile(r"[-+]N[xy]")
_ELEMENT = Text("Element", "Elemento")
_DESCRIPTION = Text("Description", "Descripción")
_GOVERNING = Text("Governing limit state", "Estado límite que rige")
_BOTH = Text("{noun}: {subject}", "{noun}: {subject}")
_ONLY = {
    Status.PASS: Text("The element checked passes.", "El elemento verificado cumple."),
    Status.FAIL: Text("The element checked fails.", "El elemento verificado no cumple."),
    Status.NOT_COVERED: Text(
        "The element could not be checked in full.", "El elemento no pudo verificarse por completo."
    ),
}
_ALL_PASS = Text("All {count} elements checked pass.", "Los {count} elementos verificados cumplen.")
_MIXED = Text("Of {count} elements, {parts}.", "De {count} elementos, {parts}.")
_ALL_GROUPS_PASS = Text(
    "All {count} groups of elements checked pass.",
    "Los {count} grupos de elementos verificados cumplen.",
)
_MIXED_GROUPS = Text(
    "Of {count} groups of elements, {parts}.", "De {count} grupos de elementos, {parts}."
)
_AND = Text("{others} and {last}", "{others} y {last}")
_COUNTS = {
    Status.FAIL: (Text("1 fails", "1 no cumple"), Text("{count} fail", "{count} no cumplen")),
    Status.NOT_COVERED: (
        Text("1 is not covered", "1 no está cubierto"),
        Text("{count} are not covered", "{count} no están cubiertos"),
    ),
    Status.PASS: (Text("1 passes", "1 cumple"), Text("{count} pass", "{count} cumplen")),
}
_HIGHEST = Text(
    "The highest ratio of demand to capacity is {ratio}, in {id} ({state}).",
    "La mayor relación demanda/resistencia es {ratio}, en {id} ({state}).",
)
_LEADS = {
    Status.FAIL: Text(
        "The following do not meet the standard. They must be redesigned or strengthened:",
        "Los siguientes elementos no satisfacen la norma y deben rediseñarse o reforzarse:",
    ),
    Status.NOT_COVERED: Text(
        "This memo does not show the following to be adequate. They need a separate check:",
        "Esta memoria no acredita los siguientes estados límite, que deben verificarse aparte:",
    ),
}
_LOADS_ONLY = Text(
    "This memo derives loads only: it checks no element.",
    "Esta memoria solo determina las cargas: no verifica ningún elemento.",
)
_LOADS_UNMET = {
    Status.FAIL: Text(
        "{title}: a limit of the standard is not met.",
        "{title}: se incumple un límite de la norma.",
    ),
    Status.NOT_COVERED: Text(
        "{title}: the case is outside the scope of the method.",
        "{title}: el caso queda fuera del alcance del método.",
    ),
}
_LEGEND = Text(
    "D/C is the ratio of demand to available capacity: a check passes while it does not exceed 1. "
    "“Not covered” marks a case outside the scope of the method applied, and is not a pass.",
    "D/R es la relación entre la demanda y la resistencia disponible: se cumple mientras no supere "
    "1. «No cubierto» indica un caso fuera del alcance del método aplicado, y no equivale a "
    "«Cumple».",
)
_WARNINGS = Text(
    "The results are subject to these warnings:",
    "Los resultados están sujetos a estas advertencias:",
)
_SEE_WARNINGS = Text(
    "The results are subject to the warnings listed in the conclusions.",
    "Los resultados están sujetos a las advertencias que figuran en las conclusiones.",
)
_CASES = Text(
    "Load cases are defined with the combinations; Nx and Ny are the notional loads of the "
    "analysis.",
    "Los casos de carga se definen con las combinaciones; Nx y Ny son las cargas ficticias del "
    "análisis.",
)
_WITH_RATIO = Text("{state} (D/C = {ratio})", "{state} (D/R = {ratio})")
_PLACES = Text(
    "{count} of its {total} places in the model fail.",
    "No cumplen {count} de sus {total} ubicaciones en el modelo.",
)
_WITH_REASON = Text("{state}. {reason}", "{state}. {reason}")


def overall(page: Page, results: Results) -> str:
    """One sentence on the whole project."""
    checks = results.checks
    unmet = [each for each in results.loads if each.status is not Status.PASS]
    limits = " ".join(
        page.say(_LOADS_UNMET[each.status].format(title=each.title)) for each in unmet
    )
    limits = f"{limits} {left_over(page, results.project.imported)}".strip()
    if not checks:
        style = f"overall {results.status}" if unmet else "overall"
        return div(style, f"**{page.say(_LOADS_ONLY)}** {limits}")
    status = worst_status(check.status for check in checks)
    counts = Counter(check.status for check in checks)
    grouped = any(check.modelled for check in checks)
    if len(checks) == 1:
        sentence = _ONLY[status]
    elif status is Status.PASS:
        sentence = (_ALL_GROUPS_PASS if grouped else _ALL_PASS).format(count=len(checks))
    else:
        *others, last = (
            wordings[counts[status] > 1].format(count=counts[status])
            for status, wordings in _COUNTS.items()
            if counts[status]
        )
        parts = _AND.format(others=tuple(others), last=last) if others else last
        sentence = (_MIXED_GROUPS if grouped else _MIXED).format(count=len(checks), parts=parts)
    rated = [check for check in checks if check.ratio is not None]
    highest = ""
    # With a verdict that has no ratio, "the highest" would mislead.
    if len(rated) == len(checks):
        worst = max(rated, key=lambda check: check.ratio or 0)
        highest = page.say(
            _HIGHEST.format(
                ratio=page.display.ratio(worst.ratio or 0),
                id=worst.id,
                state=in_sentence(worst.governing.topic.title),
            )
        )
    return div(f"overall {results.status}", f"**{page.say(sentence)}** {highest} {limits}".strip())


def summary(page: Page, results: Results) -> str:
    """Every check with its ratio: failures, then those not covered, each in the file's order."""

    def row(position: int, check: CheckResult) -> list[str]:
        state = check.governing
        return [
            f"[{escape(check.id).strip()}](#{anchor(position)})"
            + ("\u00a0**Δ**" if check.id in page.marks else ""),
            page.say(_BOTH.format(noun=check.noun, subject=check.subject)),
            page.say(state.topic.title),
            combination(state.combination or "–"),
            page.bar(state),
            page.ratio(state),
            page.verdict(check.status),
        ]

    heads = [
        Head(_ELEMENT, 1.9, fitted=False),
        Head(_DESCRIPTION, 5, fitted=False),
        Head(_GOVERNING, 3.6, fitted=False),
        Head(COMBINATION, 2.6, fitted=False, minor=True),
        Head("", 1.9),
        Head(RATIO, 1.3, right=True),
        Head("", 2.2),
    ]
    ordered = sorted(enumerate(results.checks), key=lambda item: -item[1].status.severity)
    table = page.table(heads, (row(*item) for item in ordered))
    legend = [page.say(_LEGEND)] if table else []
    modelled = (check.governing.combination or "" for check in results.checks if check.modelled)
    if any(_NOTIONAL.search(name) for name in modelled):
        legend.append(page.say(_CASES))
    if _warnings(page, results):
        legend.append(page.say(_SEE_WARNINGS))
    # The table gives one limit state of each check; a building's few failures are worth all.
    why = _unmet(page, results) if results.project.building else []
    return blocks(table, *why, " ".join(legend), load_summary(page, results.loads))


def conclusions(page: Page, results: Results) -> str:
    loads = "" if results.checks else load_summary(page, results.loads)
    return blocks(overall(page, results), loads, *_unmet(page, results), _warnings(page, results))


def _item(page: Page, name: str, light: bool, *texts: Text) -> str:
    said = map(page.with_light_units(light).say, texts)
    return f"**{escape(name).strip()}**\\: {' '.join(said)}"


def _unmet(page: Page, results: Results) -> list[str]:
    """What fails, then what is not covered."""
    found = []
    for status, lead in _LEADS.items():
        items = []
        for name, each in results.calculations:
            states = [state for state in each.limit_states if state.status is status]
            if rated := _rated(page, states):
                places = _places(each) if isinstance(each, CheckResult) else []
                items.append(_item(page, name, each.light, rated, *places))
            items += [
                _item(page, name, each.light, _with_reason(state))
                for state in states
                if state.ratio is None
            ]
        found += [blocks(page.say(lead), bullets(items))] if items else []
    return found


def _rated(page: Page, states: list[LimitState]) -> Text | None:
    """One sentence, with the worst first."""
    parts = [
        _WITH_RATIO.format(state=in_sentence(each.topic.title), ratio=page.display.ratio(ratio))
        for each in sorted(states, key=lambda state: state.rank, reverse=True)
        if (ratio := each.ratio) is not None
    ]
    if not parts:
        return None
    fields = "; ".join(f"{{part{n}}}" for n in range(len(parts))) + "."
    return Text(fields, fields).format(**{f"part{n}": part for n, part in enumerate(parts)})


def _with_reason(state: LimitState) -> Text:
    return _WITH_REASON.format(state=in_sentence(state.topic.title), reason=state.reason or "")


def _places(check: CheckResult) -> list[Text]:
    count = sum(each.status is Status.FAIL for each in check.members)
    several = check.modelled and count > 1
    return [_PLACES.format(count=count, total=len(check.members))] if several else []


def _warnings(page: Page, results: Results) -> str:
    warned: dict[tuple[bool, Text], list[str]] = {}
    for name, each in results.calculations:
        for notice in (notice for notice in each.notices if notice.level == "warning"):
            warned.setdefault((each.light, notice.text), []).append(name)
    items = [_item(page, ", ".join(names), *said) for said, names in warned.items()]
    return blocks(page.say(_WARNINGS), bullets(items)) if items else ""
