"""The results as JSON data: in SI base units, and the same whatever the memo displays."""

import json
import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from calcmemo import __version__
from calcmemo.core.citation import Clause
from calcmemo.core.display import Display
from calcmemo.core.records import Branch, Heading, Lookup, Step, Workings
from calcmemo.core.results import CheckResult, LimitState, Notice, RowResult
from calcmemo.core.term import FromInput, FromSource, FromStep, Operand, Term
from calcmemo.core.text import Text
from calcmemo.loads.runner import ANALYSIS, LoadResult
from calcmemo.loads.schedule import Schedule
from calcmemo.project.imported.coverage import Coverage
from calcmemo.project.imported.json_data import coverage_json, member_json
from calcmemo.project.inputs_json import inputs_json
from calcmemo.project.model import Results

Json = dict[str, Any]

FORMAT = 1
GENERATOR = "calcmemo"
_DEEPEST = 4
_compact = json.JSONEncoder(allow_nan=False).encode

_ENGLISH, _SPANISH = Display("en", "si", "."), Display("es", "si", ".")


def results_json(results: Results) -> Json:
    """`results` must be written out: a screening has no steps and does not know its units."""
    loads = [each for each in results.loads if each.subject != ANALYSIS]
    return {
        "format": FORMAT,
        "generator": GENERATOR,
        "version": __version__,
        "project": results.project.info.name,
        "fingerprint": results.project.fingerprint,
        "status": results.status.value,
        **({"chapters_run": results.chapters_run} if results.project.chapters else {}),
        "inputs": inputs_json(results.project.inputs),
        "checks": [_check(check) for check in results.checks],
        **_estimate(results),
        **({"loads": _loads(loads)} if loads else {}),
        **({ANALYSIS: _analysis(results)} if results.project.building else {}),
        **({"imported": _imported(results.project.imported)} if results.project.imported else {}),
    }


def _analysis(results: Results) -> Json:
    from calcmemo.project.analysis_json import model_json

    analysis = next(each for each in results.loads if each.subject == ANALYSIS)
    assert results.project.building and analysis.workings
    return {
        "status": analysis.status.value,
        "limit_states": [_limit_state(state) for state in analysis.limit_states],
        "notices": [_notice(notice) for notice in analysis.notices],
        **model_json(results.project.building),
        **_workings(analysis.workings),
    }


def _estimate(results: Results) -> Json:
    if not results.estimate:
        return {}
    from calcmemo.project.estimate import estimate_json

    return {"estimate": estimate_json(results.estimate)}


def json_text(data: Json) -> str:
    """ASCII, so that it is valid through any console, pipe or code page."""
    return _indented(data, 0) + "\n"


def _indented(data: Any, depth: int) -> str:
    """One step to a line. With `indent`, json is several times slower, and preview waits for it."""
    if depth == _DEEPEST or not data or not isinstance(data, dict | list):
        return _compact(data)
    margin = "\n" + " " * depth
    if isinstance(data, list):
        brackets, items = "[]", [_indented(item, depth + 1) for item in data]
    else:
        brackets = "{}"
        items = [
            f"{_compact(str(key))}: {_indented(each, depth + 1)}" for key, each in data.items()
        ]
    return f"{brackets[0]}{margin} " + f",{margin} ".join(items) + margin + brackets[1]


def _check(check: CheckResult) -> Json:
    if check.workings is None:
        raise ValueError(f"{check.id} was screened, not written out")
    return {
        "id": check.id,
        "type": check.type,
        "status": check.status.value,
        "ratio": _number(check.ratio),
        "governing": check.governing.topic.key,
        "reason": _words(check.governing.reason),
        "subject": _words(check.subject),
        "method": check.method,
        "standards": [standard.name for standard in check.standards],
        "limit_states": [_limit_state(state) for state in check.limit_states],
        "rows": [_row(row) for row in check.rows],
        **({"rows_checked": check.screened} if check.screened else {}),
        **({"members": [member_json(each) for each in check.members]} if check.members else {}),
        "notices": [_notice(notice) for notice in check.notices],
        **_workings(check.workings),
    }


def _imported(coverage: Coverage) -> Json:
    return {**coverage_json(coverage), "notices": [_notice(each) for each in coverage.notices]}


def _loads(results: Sequence[LoadResult]) -> Json:
    """The lines of every subject in one list of each kind, each marked with its subject."""
    found: Json = {"subjects": [], "combinations": []}
    for result in results:
        if result.workings is None:
            raise ValueError(f"{result.subject} was screened, not written out")
        cases = result.loads.cases if result.loads else ()
        found["subjects"].append(
            {
                "subject": result.subject,
                "status": result.status.value,
                "standards": [standard.name for standard in result.standards],
                "cases": [{"name": c.name, "nature": c.nature, "level": c.level} for c in cases],
                "limit_states": [_limit_state(state) for state in result.limit_states],
                "notices": [_notice(notice) for notice in result.notices],
            }
        )
        for group, lines in _workings(result.workings).items():
            found.setdefault(group, []).extend({"subject": result.subject, **x} for x in lines)
        found["combinations"] += [
            {
                "name": each.name,
                "factors": dict(each.factors),
                "purpose": group.purpose,
                "materials": list(group.materials),
                "clause": _clause(each.clause),
            }
            for group in (result.loads.sets if isinstance(result.loads, Schedule) else ())
            for each in group.combinations
        ]
    return found


def _notice(notice: Notice) -> Json:
    return {"level": notice.level, "text": _words(notice.text), "clause": _clause(notice.clause)}


def _limit_state(state: LimitState) -> Json:
    return {
        "key": state.topic.key,
        "clause": _clause(state.clause),
        "combination": state.combination,
        "demand": _number(state.demand),
        "capacity": _number(state.capacity),
        "unit": state.kind.base,
        "ratio": _number(state.ratio),
        "status": state.status.value,
        "requirement": state.requirement is not None,
        "reason": _words(state.reason),
    }


def _row(row: RowResult) -> Json:
    state = row.governing
    return {
        "name": row.name,
        "actions": [_operand(action) for action in row.actions],
        "governing": state.topic.key if state else None,
        "ratio": _number(state.ratio) if state else None,
        "status": state.status.value if state else None,
    }


def _workings(workings: Workings) -> Json:
    lines: Json = {"lookups": [], "steps": [], "branches": []}
    combination = None
    for record in workings.records:
        if isinstance(record, Heading):
            combination = record.combination
        elif isinstance(record, Lookup | Step | Branch):
            group, line = _line(record)
            lines[group].append({"number": record.number, **line, "combination": combination})
    return {"givens": [_operand(term) for term in workings.givens], **lines}


def _line(record: Lookup | Step | Branch) -> tuple[str, Json]:
    if isinstance(record, Lookup):
        return "lookups", _operand(record.term)
    if isinstance(record, Branch):
        return "branches", {
            "meaning": _words(record.meaning),
            "clause": _clause(record.clause),
            "operands": [_operand(operand) for operand in record.operands],
            "relations": list(record.relations),
            "outcome": _words(record.outcome),
        }
    step: Json = {
        "symbol": record.result.symbol,
        "expression": record.equation.expression,
        "clause": _clause(record.clause),
        "operands": {name: _number(value) for name, value in record.operands.items()},
        "value": _number(record.result),
        "unit": record.result.kind.base,
        "origins": {name: _origin(value) for name, value in record.operands.items()},
    }
    if record.equation.units:
        step["expression_units"] = dict(record.equation.units)
    return "steps", step


def _operand(operand: Operand) -> Json:
    return {
        "symbol": operand.symbol if isinstance(operand, Term) else None,
        "value": _number(operand),
        "unit": operand.kind.base,
        "origin": _origin(operand),
    }


def _origin(operand: Operand) -> Json:
    match operand.origin if isinstance(operand, Term) else None:
        case FromInput(key, None):
            return {"from": "default", "key": key}
        case FromInput(key, line):
            return {"from": "input", "key": key, "line": line}
        case FromStep(number):
            return {"from": "step", "number": number}
        case FromSource(name):
            return {"from": "source", "name": _words(name)}
        case Clause() as clause:
            return {"from": "clause", "clause": _clause(clause)}
    return {"from": "constant"}


def _number(value: float | None) -> float | None:
    return float(value) if value is not None and math.isfinite(value) else None


@lru_cache(maxsize=1024)
def _clause(clause: Clause | None) -> str | None:
    return _ENGLISH.value(clause) if clause else None


def _words(text: Text | None) -> Json | None:
    return {"en": _ENGLISH.value(text), "es": _SPANISH.value(text)} if text else None
