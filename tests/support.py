"""Running a check from a test, and reading its result."""

from ruamel.yaml import YAML

from calcmemo.checks.base import Design
from calcmemo.checks.registry import check_type
from calcmemo.checks.runner import run_check
from calcmemo.core.records import Lookup, Step
from calcmemo.loads.codes import load_codes
from calcmemo.loads.runner import faults, run_load_code


def parse(check):
    """A check's model, from a mapping or from YAML in the project file's syntax."""
    fields = YAML(typ="safe").load(check) if isinstance(check, str) else check
    return check_type(fields["type"]).model_validate({"id": "T-1", **fields})


def run(check, method="LRFD", written=True, **editions):
    """Run a check. A role left out of `editions` takes the type's first edition."""
    model = parse(check)
    standards = {
        role: next(each for each in options if each.name == editions.get(role, each.name))
        for role, options in model.STANDARDS.items()
    }
    design = Design(method, standards)
    if conflicts := list(model.conflicts(design)):
        raise conflicts[0]
    return run_check(model, design, written=written)


def run_loads(subject, inputs, written=True):
    """Run a load code, from a mapping or from the YAML under its subject's key."""
    fields = YAML(typ="safe").load(inputs) if isinstance(inputs, str) else inputs
    code = load_codes(subject)[fields["code"]].model_validate(fields)
    if found := list(faults(code)):
        raise found[0]
    return run_load_code(code, written=written)


def terms(workings):
    yield from workings.givens
    for record in workings.records:
        if isinstance(record, Step):
            yield record.result
        elif isinstance(record, Lookup):
            yield record.term


def ambiguous(workings):
    """The steps in which one symbol stands for two values, or for the result too."""
    found = set()
    for step in workings.records:
        if isinstance(step, Step):
            values = {}
            for each in step.operands.values():
                if hasattr(each, "symbol"):
                    values.setdefault(each.symbol, set()).add(round(float(each), 9))
            twice = {symbol for symbol, taken in values.items() if len(taken) > 1}
            if twice or step.result.symbol in values.keys() - {"ratio"}:
                found.add(step.result.symbol)
    return found


def term(result, symbol, index=None):
    """The value printed for `symbol`. If it is printed with several values, say which."""
    found = [each for each in terms(result.workings) if each.symbol == symbol]
    assert found, f"{symbol} is not among {[each.symbol for each in terms(result.workings)]}"
    assert index is not None or len(set(found)) == 1, f"{symbol} has several values: {found}"
    return found[index or 0]


def state(result, key):
    states = {each.topic.key: each for each in result.limit_states}
    assert key in states, f"{key} is not among {list(states)}"
    return states[key]
