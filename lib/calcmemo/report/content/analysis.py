"""The analysis of a building, and the ratio of each of its members."""

from collections.abc import Sequence
from itertools import groupby

from calcmemo.core.members import MemberResult
from calcmemo.core.records import Heading, Note, Record
from calcmemo.core.results import CheckResult, Status
from calcmemo.core.text import Text
from calcmemo.loads.runner import LoadResult
from calcmemo.report.content.check import COMBINATION, LIMIT_STATE, RATIO, anchor
from calcmemo.report.content.loads import findings, shown_records
from calcmemo.report.content.page import Head, Page, blocks, combination, escape, span
from calcmemo.report.content.workings import Steps, data_block, steps

# A longer group gets several members to a line, each with its ratio alone.
_IN_FULL, _ACROSS = 32, 6
_MEMBER = Text("Place", "Ubicación")
_OF_CHECK = Text("{id}: {subject}", "{id}: {subject}")
_IDLE = Text("Carries no force", "Sin solicitaciones")
_WRITTEN = Text("The worst is {name}: see its calculation.", "Rige {name}: véase su cálculo.")


def analysis_sections(page: Page, result: LoadResult, detail: str, write: Steps = steps) -> str:
    assert result.workings is not None, "the memo needs written-out results"
    parts = [findings(page, result), data_block(page, result.workings)]
    for prose, run in groupby(shown_records(result, detail), _is_prose):
        records = list(run)
        parts += [_prose(page, each) for each in records] if prose else [write(page, records, None)]
    return blocks(*parts)


def _is_prose(record: Record) -> bool:
    return isinstance(record, Heading) or (isinstance(record, Note) and not record.verdict)


def _prose(page: Page, record: Record) -> str:
    assert isinstance(record, Heading | Note)
    return f"## {page.say(record.title)}" if isinstance(record, Heading) else page.say(record.text)


def member_tables(page: Page, checks: Sequence[CheckResult], ids: Sequence[str]) -> str:
    listed = ((position, c) for position, c in enumerate(checks) if c.id in ids and c.members)
    return blocks(*(_group(page, check, position) for position, check in listed))


def _group(page: Page, check: CheckResult, position: int) -> str:
    members, caption = check.members, _OF_CHECK.format(id=check.id, subject=check.subject)
    named = any(each.combination for each in members)
    link = f"[{page.say(_WRITTEN.format(name=check.shown))}](#{anchor(position)})"
    if len(members) <= _IN_FULL:
        heads = [
            Head(_MEMBER, 2.4),
            Head(LIMIT_STATE, 4, fitted=False),
            *[Head(COMBINATION, 4, fitted=False, minor=True)] * named,
            Head(RATIO, 1.2, right=True),
            Head("", 2.2),
        ]
        return page.table(heads, (_in_full(page, each, named) for each in members), caption, link)
    across = _ACROSS if max(len(each.name) for each in members) < 9 else _ACROSS // 2
    cells = [cell for each in members for cell in (escape(each.name), _ratio(page, each))]
    cells += [""] * (-len(cells) % (2 * across))
    rows = (cells[first : first + 2 * across] for first in range(0, len(cells), 2 * across))
    heads = [Head("", 1.5, right=True, fitted=False), Head(RATIO, 1, fitted=False)] * across
    return page.table(heads, rows, caption, link)


def _in_full(page: Page, member: MemberResult, named: bool) -> list[str]:
    state = member.governing
    return [
        escape(member.name),
        page.say(state.topic.title if state else _IDLE),
        *[combination(member.combination)] * named,
        page.ratio(state) if state else "–",
        page.verdict(member.status),
    ]


def _ratio(page: Page, member: MemberResult) -> str:
    state = member.governing
    if state is None or member.status is Status.PASS:
        return page.ratio(state) if state else "–"
    shown = page.say(state.status.label) if state.ratio is None else page.ratio(state)
    return span(shown, f"verdict {state.status}")
