"""A written-out calculation: its data block, then one row per step."""

from collections.abc import Callable, Sequence
from itertools import groupby

from calcmemo.core.citation import Clause, Standard
from calcmemo.core.figures import Figure
from calcmemo.core.kinds import as_kind
from calcmemo.core.records import (
    Branch,
    Column,
    Heading,
    Lookup,
    Note,
    Record,
    Step,
    Table,
    Workings,
)
from calcmemo.core.results import Status
from calcmemo.core.term import FromInput, FromSource, Origin
from calcmemo.core.text import Text
from calcmemo.report.content.page import Head, Page, blocks, div, escape, signed, span
from calcmemo.report.content.rows import Given, Row, given_groups, step_rows
from calcmemo.report.typeset.equations import definition, typeset_branch, typeset_step

_DATA = Text("Data", "Datos")
_INPUT = Text("Input", "Dato")
_DEFAULT = Text("Default", "Por omisión")
_INPUTS = Text("From the project file", "Del archivo del proyecto")
_DEFAULTS = Text("Taken by default", "Valores por omisión")
_REMARKED = Text("{meaning} ({remark})", "{meaning} ({remark})")
_FOLLOWS = Text("→\u00a0{outcome}", "→\u00a0{outcome}")
_CITED = Text("{caption} ({clause})", "{caption} ({clause})")
Line = Step | Lookup | Branch
# `steps`, or what stands in for it in a teaching memo.
Steps = Callable[[Page, Sequence[Record], Standard | None], str]


def subheading(markdown: str) -> str:
    return f"### {markdown} {{.unnumbered .unlisted}}"


def cite(clause: Clause | None, main: Standard | None) -> Text:
    """A clause, with its standard's name unless it is the page's own."""
    if clause is None:
        return Text("", "")
    return clause.short if clause.standard is main else clause.full


def data_block(page: Page, workings: Workings) -> str:
    groups: dict[Text, list[Given]] = {_INPUTS: []}
    for term in workings.givens:
        anchor = page.anchors[id(term)] = f"given-{page.next_number('given')}"
        origin = term.origin
        source = origin.full if isinstance(origin, Clause) else _source(origin)
        given = Given(anchor, definition(term, page.display), term.meaning, source, _line(origin))
        groups.setdefault(_source(origin), []).append(given)
    sketch = span(page.image(workings.sketch), "sketch") if workings.sketch else ""
    if not workings.givens and not sketch:
        return ""
    values = given_groups(page, [group for group in groups.items() if group[1]])
    return blocks(subheading(page.say(_DATA)), div("givens", values, sketch))


def steps(page: Page, records: Sequence[Record], main: Standard | None) -> str:
    parts: list[str] = []
    for are_lines, run in groupby(records, lambda record: isinstance(record, Line)):
        if are_lines:
            rows = [_row(page, record, main) for record in run if isinstance(record, Line)]
            parts.append(step_rows(page, rows))
        else:
            parts += [_block(page, record, main) for record in run if not isinstance(record, Line)]
    return blocks(*parts)


def _source(origin: Origin) -> Text:
    match origin:
        case FromInput(line=None):
            return _DEFAULTS
        case FromSource(name):
            return name
        case Clause(standard=Standard(name=name)):
            return Text.verbatim(name)
        case Clause():
            return origin.short
    return _INPUTS


def _line(origin: Origin) -> int | None:
    return origin.line if isinstance(origin, FromInput) else None


def _block(page: Page, record: Heading | Note | Table | Figure, main: Standard | None) -> str:
    match record:
        case Heading(title, combination):
            suffix = " " + span(escape(signed(combination)), "combination") if combination else ""
            return subheading(page.say(title) + suffix)
        case Note(text, clause, verdict):
            lead = page.verdict(verdict.status) + "\\. " if verdict else ""
            source = " " + span(f"\\({page.say(cite(clause, main))}\\)", "clause") if clause else ""
            return div("sentence", lead + page.say(text) + source)
        case Table():
            return _table(page, record, main)
    return page.figure(record)


def _origin(origin: Origin, main: Standard | None) -> Text:
    if isinstance(origin, FromInput):
        return _DEFAULT if origin.line is None else _INPUT
    if isinstance(origin, FromSource) and origin.short:
        return origin.short
    return cite(origin, main) if isinstance(origin, Clause) else _source(origin)


def _row(page: Page, record: Line, main: Standard | None) -> Row:
    number = page.next_number("step")
    anchor, display = f"step-{number}", page.display
    if isinstance(record, Lookup):
        term = record.term
        page.anchors[id(term)] = anchor
        lines, source = [[definition(term, display)]], _origin(term.origin, main)
        return Row(anchor, number, term.meaning, lines, None, source, _line(term.origin))
    outcome: Text | Status | None = record.verdict.status if record.verdict else None
    if isinstance(record, Step):
        typeset, meaning = typeset_step(record, display, page.anchors), record.result.meaning
        page.anchors[id(record.result)] = anchor
    else:
        typeset, meaning = typeset_branch(record, display, page.anchors), record.meaning
        if record.outcome:
            outcome = _FOLLOWS.format(outcome=record.outcome)
    if typeset.remark:
        meaning = _REMARKED.format(meaning=meaning, remark=typeset.remark)
    return Row(anchor, number, meaning, typeset.lines, outcome, cite(record.clause, main))


def _table(page: Page, table: Table, main: Standard | None) -> str:
    def head(column: Column) -> Head:
        if column.kind is None:
            return Head(column.title, 2, fitted=False)
        label = page.display.unit(column.kind).label
        unit = f" \\({escape(label)}\\)" if label else ""
        return Head(page.say(column.title) + unit, right=True, fitted=False)

    def cell(column: Column, value: object) -> str:
        if value is None:
            return "–"
        if column.kind is None or not isinstance(value, int | float):
            return page.say(value)
        return escape(page.display.number(value / page.display.unit(as_kind(column.kind)).factor))

    caption = table.caption
    if table.clause:
        caption = _CITED.format(caption=caption, clause=cite(table.clause, main))
    rows = ([cell(*pair) for pair in zip(table.columns, row, strict=True)] for row in table.rows)
    return page.table([head(column) for column in table.columns], rows, caption)
