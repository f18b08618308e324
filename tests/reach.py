"""A pytest plugin: a run of the whole suite fails if no test evaluates some formula.

`--formulas PREFIX` asks the same of a partial run, for the modules that start with PREFIX.
"""

import pytest

from calcmemo.core.formula import Equation
from calcmemo.core.sheet import Sheet
from calcmemo.core.written import WrittenSheet
from tools.inventory import formulas, name_of

_evaluated, _reported, _missed = set(), set(), []


def pytest_addoption(parser):
    parser.addoption("--formulas", action="append", metavar="PREFIX", help=__doc__)


@pytest.fixture(scope="session", autouse=True)
def _record_formulas():
    compute = Equation.compute

    def computed(equation, /, *args, **kwargs):
        _evaluated.add(equation)
        return compute(equation, *args, **kwargs)

    def recorded(evaluate):
        def evaluated(sheet, formula, args, kwargs):
            _evaluated.add(formula.equation)
            return evaluate(sheet, formula, args, kwargs)

        return evaluated

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Equation, "compute", computed)
        for kind in (Sheet, WrittenSheet):
            patch.setattr(kind, "evaluate", recorded(kind.evaluate))
        yield


@pytest.hookimpl(optionalhook=True)
def pytest_testnodedown(node):
    _reported.update(getattr(node, "workeroutput", {}).get("formulas", ()))


def _prefixes(config):
    option = config.option
    narrowed = option.keyword or option.markexpr or option.deselect or option.ignore
    idle = option.collectonly or getattr(option, "lf", False)
    whole = config.args_source is config.ArgsSource.TESTPATHS and not (narrowed or idle)
    return tuple(option.formulas or (["calcmemo."] if whole else []))


def pytest_sessionfinish(session, exitstatus):
    _reported.update(map(name_of, _evaluated))
    if hasattr(session.config, "workeroutput"):
        session.config.workeroutput["formulas"] = sorted(_reported)
    elif (prefixes := _prefixes(session.config)) and exitstatus in (0, 1):
        _missed.extend(n for n in formulas() if n.startswith(prefixes) and n not in _reported)
        if _missed:
            session.exitstatus = pytest.ExitCode.TESTS_FAILED


def pytest_terminal_summary(terminalreporter):
    if _missed:
        terminalreporter.section("formulas that no test evaluates", red=True)
        terminalreporter.write_line("\n".join(_missed))
