"""One check: the verdict first, then its demands, data and steps."""

from calcmemo.core.kinds import Amount
from calcmemo.core.results import CheckResult, LimitState, RowResult, Status, worst_status
from calcmemo.core.text import Text
from calcmemo.report.content.page import Head, Page, blocks, combination, div, escape, signed, span
from calcmemo.report.content.summary_lines import summary_lines
from calcmemo.report.content.workings import Steps, cite, data_block, steps

RATIO = Text("D/C", "D/R")
LIMIT_STATE = Text("Limit state", "Estado límite")
COMBINATION = Text("Combination", "Combinación")
WARNING = Text("Warning.", "Advertencia.")
STRENGTH = Text("Strength and detailing", "Resistencia y detallado")
_MOST_MODEL_ROWS = 8
_STANDS_FOR = Text(
    "What follows is for {name} alone, the worst of the {count} in the model.",
    "Lo que sigue corresponde solo a {name}, el caso más desfavorable de los {count} del modelo.",
)
_ALL_OF_THEM = Text("The appendix lists them all", "El anexo los enumera todos")
_DEMAND = Text("Demand", "Demanda")
_CAPACITY = Text("Capacity", "Resistencia")
_REQUIREMENT = Text("Requirement", "Requisito")
_VALUE = Text("Value", "Valor")
_LIMIT = Text("Limit", "Límite")
_SIGNS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥"}
_GOVERNS = Text("Governs", "Rige")
_TITLE = Text("{noun} {id}: {subject}", "{noun} {id}: {subject}")
_GROUP_TITLE = Text("{noun} ({id}): {subject}", "{noun} ({id}): {subject}")
_LEAD = Text("Governing limit state: {state}{under}. {basis}.", "Rige: {state}{under}. {basis}.")
_UNDER = Text(", under {name}", ", con {name}")
_WORST_OF = Text(
    ", under {name} (the worst of {count} combinations)",
    ", con {name} (la más desfavorable de {count} combinaciones)",
)
_WORST_SCREENED = Text(
    ", under {name} (the worst of {count} sets of forces)",
    ", con {name} (el más desfavorable de {count} juegos de fuerzas)",
)
_BY_MEMBER = Text(
    "The worst forces on each member of {id}", "Fuerzas que rigen en cada elemento de {id}"
)
_WORST_MEMBERS = Text(
    "The worst forces on the {shown} most loaded of the {count} members of {id}",
    "Fuerzas que rigen en los {shown} elementos más exigidos de los {count} de {id}",
)
_ALL_ROWS = Text("Combinations checked on {id}", "Combinaciones verificadas en {id}")
_WORST_ROWS = Text(
    "The {shown} worst of the {count} combinations checked on {id}",
    "Las {shown} combinaciones más desfavorables de las {count} verificadas en {id}",
)
_WITH_UNIT = Text("{symbol} ({unit})", "{symbol} ({unit})")
_MOST_ROWS = 25


def anchor(position: int) -> str:
    return f"check-{position + 1}"


def in_sentence(title: Text) -> Text:
    """A title with a small initial, unless it opens with a symbol or an acronym."""

    def lowered(words: str) -> str:
        return words[0].lower() + words[1:] if words[1:2].islower() else words

    return Text(lowered(title.en), lowered(title.es), title.values)


def check_section(
    page: Page, check: CheckResult, position: int, detail: str, write: Steps = steps
) -> str:
    assert check.workings is not None, "the memo needs written-out results"
    page = page.with_light_units(check.light)
    wording = _GROUP_TITLE if check.modelled else _TITLE
    title = page.say(wording.format(noun=check.noun, id=check.id, subject=check.subject))
    records = check.workings.records
    if detail == "summary":
        records = tuple(summary_lines(check.workings, check.governing.topic.key))
    main = check.standards[0] if check.standards else None
    warnings = (
        div("warning", f"**{page.say(WARNING)}** {page.say(notice.text)}")
        for notice in check.notices
        if notice.level == "warning"
    )
    return blocks(
        f"## {title} {{#{anchor(position)}}}",
        div(f"badge {check.status}", _badge(page, check)),
        div("warning", f"**Δ** {page.say(page.marks[check.id])}") if check.id in page.marks else "",
        escape(check.description or "").strip(),
        page.say(_lead(check)) + _stands_for(page, check),
        _limit_states(page, check),
        *warnings,
        _rows(page, check),
        data_block(page, check.workings),
        write(page, records, main),
    )


def _badge(page: Page, check: CheckResult) -> str:
    label = escape(page.display.value(check.status.label).upper())
    return label if check.ratio is None else f"{label} · {page.ratio(check.governing)}"


def _lead(check: CheckResult) -> Text:
    governing = check.governing
    under = Text("", "")
    if governing.combination:
        count = check.screened or len(_distinct(check))
        wording = _WORST_OF if count > 1 else _UNDER
        wording = _WORST_SCREENED if check.screened else wording
        under = wording.format(name=signed(governing.combination), count=count)
    basis = tuple(filter(None, (*(standard.name for standard in check.standards), check.method)))
    return _LEAD.format(state=in_sentence(governing.topic.title), under=under, basis=basis)


def _stands_for(page: Page, check: CheckResult) -> str:
    if not (check.shown and check.members[1:]):
        return ""
    said = page.say(_STANDS_FOR.format(name=check.shown, count=len(check.members)))
    return f" {said} [{page.say(_ALL_OF_THEM)}](#members)\\."


def _limit_states(page: Page, check: CheckResult) -> str:
    """The strengths with their ratios, then the requirements, then each verdict's reason."""
    main = check.standards[0] if check.standards else None
    several = len(check.rows) > 1 or bool(check.screened)
    several &= any(each.combination for each in check.limit_states if not each.requirement)

    def amount(state: LimitState, value: float | None) -> str:
        return "" if value is None else page.say(Amount(value, state.kind))

    def row(state: LimitState, *cells: str) -> list[str]:
        title = page.say(state.topic.title)
        return [
            f"**{title}**" if state is check.governing else title,
            *cells,
            page.verdict(state.status),
            span(page.say(cite(state.clause, main)), "clause"),
        ]

    def strength(state: LimitState) -> list[str]:
        under = [combination(state.combination)] if several else []
        amounts = amount(state, state.demand), amount(state, state.capacity)
        return row(state, *under, *amounts, page.bar(state), page.ratio(state))

    def requirement(state: LimitState) -> list[str]:
        assert state.requirement
        value, limit = state.demand, state.capacity
        if ">" in state.requirement:
            value, limit = limit, value
        sign = escape(_SIGNS[state.requirement])
        return row(state, amount(state, value), f"{sign}\u00a0{amount(state, limit)}")

    verdict = [Head("", 2.1), Head("", 2.2, right=True)]
    strength_heads = [
        Head(LIMIT_STATE, 4.5, fitted=False),
        *([Head(COMBINATION, 3, fitted=False, minor=True)] if several else []),
        Head(_DEMAND, 2.4, right=True),
        Head(_CAPACITY, 2.4, right=True),
        Head("", 2),
        Head(RATIO, 1.2, right=True),
    ]
    requirement_heads = [
        Head(_REQUIREMENT, 7, fitted=False),
        Head(_VALUE, 2.4, right=True),
        Head(_LIMIT, 2.4, right=True),
    ]
    groups = by_group(check)
    ungrouped = groups.pop(None, [])
    strengths = [strength(state) for state in ungrouped if not state.requirement]
    requirements = [requirement(state) for state in ungrouped if state.requirement]

    def apart(title: Text, states: list[LimitState]) -> str:
        rows = (requirement(each) if each.requirement else row(each, "", "") for each in states)
        return blocks(
            _group_verdict(page, title, states), page.table(requirement_heads + verdict, rows)
        )

    reasons = (
        div("warning", f"**{page.say(state.topic.title)}\\.** {page.say(state.reason)}")
        for state in check.limit_states
        if state.reason
    )
    return blocks(
        _group_verdict(page, STRENGTH, ungrouped) if groups and ungrouped else "",
        page.table(strength_heads + verdict, strengths),
        page.table(requirement_heads + verdict, requirements),
        *(apart(title, states) for title, states in groups.items() if title),
        *reasons,
    )


def by_group(check: CheckResult) -> dict[Text | None, list[LimitState]]:
    groups: dict[Text | None, list[LimitState]] = {}
    for state in check.limit_states:
        groups.setdefault(state.topic.group, []).append(state)
    return groups


def _group_verdict(page: Page, title: Text, states: list[LimitState]) -> str:
    return f"**{page.say(title)}:** {page.verdict(worst_status(each.status for each in states))}"


def _rank(row: RowResult) -> tuple[object, ...]:
    return row.governing.rank if row.governing else ()


def _distinct(check: CheckResult) -> list[RowResult]:
    """A model gives a combination several rows, one for each sense: the worst stands for them."""
    if not check.modelled:
        return list(check.rows)
    worst: dict[str, RowResult] = {}
    for row in check.rows:
        worst[row.name] = max(worst.get(row.name, row), row, key=_rank)
    return list(worst.values())


def _rows(page: Page, check: CheckResult) -> str:
    """Every demand row with its worst ratio, where there is a choice among them."""
    rows = _distinct(check)
    if (count := len(rows)) < 2:
        return ""
    caption = _BY_MEMBER if check.screened else _ALL_ROWS
    most = _MOST_MODEL_ROWS if check.modelled else _MOST_ROWS
    if len(rows) > most:
        rows.sort(key=_rank, reverse=True)
        rows, caption = rows[:most], _WORST_MEMBERS if check.screened else _WORST_ROWS
    # The fullest row first, so that the columns keep the order in which they are declared.
    fullest = sorted(rows, key=lambda row: -len(row.actions))
    columns = {term.symbol: term.kind for row in fullest for term in row.actions}

    def cells(row: RowResult) -> list[str]:
        typed = {term.symbol: term for term in row.actions}
        actions = (
            escape(page.display.number(typed[name] / page.display.unit(kind).factor))
            if name in typed
            else "–"
            for name, kind in columns.items()
        )
        state = row.governing
        if state is None:
            return [combination(row.name), *actions, "", "–"]
        ratio = page.ratio(state) if state.ratio is not None else page.say(state.status.label)
        if state.status is not Status.PASS:
            ratio = span(ratio, f"verdict {state.status}")
        return [combination(row.name), *actions, page.say(state.topic.title), ratio]

    def head(name: str) -> Head:
        label = page.display.unit(columns[name]).label
        title = _WITH_UNIT.format(symbol=Text.symbol(name), unit=label)
        return Head(title, 1.6, right=True, fitted=len(columns) < 5)

    heads = [
        Head(COMBINATION, 3, fitted=False),
        *map(head, columns),
        Head(_GOVERNS, 3, fitted=False),
        Head(RATIO, 1, right=True),
    ]
    caption = caption.format(id=check.id, shown=len(rows), count=count)
    return page.table(heads, map(cells, rows), caption)
