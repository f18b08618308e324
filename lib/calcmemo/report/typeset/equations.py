"""A step, a look-up or a branch as lines of LaTeX."""

import contextlib
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise

from calcmemo.core.display import DIGITS, Display, rounded
from calcmemo.core.formula import RESULT
from calcmemo.core.records import Branch, Step
from calcmemo.core.results import Status
from calcmemo.core.sheet import holds
from calcmemo.core.term import Constant, Term
from calcmemo.core.text import Text
from calcmemo.core.units import Unit, coherent_names, coherent_unit, unit
from calcmemo.report.typeset.box import (
    CLOSE,
    OPEN,
    Box,
    bracketed,
    link_slot,
    linked,
    number,
    operator,
    relinked,
    with_unit,
)
from calcmemo.report.typeset.layout import LINE, Filler, Printer, lines
from calcmemo.report.typeset.symbols import symbol
from calcmemo.report.typeset.template import template
from calcmemo.report.typeset.tree import without_ones

# A reader who keys in the printed operands must land this near the printed result.
_REPRODUCIBLE = 1e-3
_MOST_DIGITS = 10

_EQUALS = operator("=", " = ", 1.35)
_RELATIONS = {
    "<": operator("<", " < ", 1.35),
    "<=": operator("≤", r" \leq ", 1.35),
    ">": operator(">", " > ", 1.35),
    ">=": operator("≥", r" \geq ", 1.35),
}
_PI = Filler(symbol("pi"))
_IN_UNITS = Text("{symbol} in {unit}", "{symbol} en {unit}")
_COHERENT = Text("in {force} and {length}", "en {force} y {length}")
_LIST = Text("{items}", "{items}")

Lines = list[list[Box]]
# The anchor of the line that shows each term, by the term's id().
Anchors = Mapping[int, str]
_NOWHERE: Anchors = {}


@dataclass(frozen=True)
class Typeset:
    """`remark` names the units of an empirical equation, whose operands are bare numbers."""

    lines: Lines
    remark: Text | None = None


def amount(
    value: float, shown: Unit, display: Display, digits: int = DIGITS, bold: bool = False
) -> Box:
    return with_unit(number(value / shown.factor, display, digits, bold), shown, bold)


def definition(term: Term, display: Display) -> Box:
    """`F_y = 3515 kgf/cm²`."""
    return symbol(term.symbol) + _EQUALS + amount(term, display.unit(term.kind), display)


@dataclass(frozen=True)
class _Printed:
    """Steps are equal here if they print alike. `traced` names the operands that are links."""

    content: Hashable
    traced: tuple[str, ...]
    display: Display
    step: Step = field(compare=False)


def typeset_step(step: Step, display: Display, anchors: Anchors = _NOWHERE) -> Typeset:
    """Like members and each rebuild repeat most steps, so only their links are made anew."""
    links = {name: anchors[id(v)] for name, v in step.operands.items() if id(v) in anchors}
    values = (step.result, *step.operands.values())
    content = (
        step.equation,
        step.verdict and step.verdict.status,
        *((getattr(each, "symbol", None), float(each), each.kind) for each in values),
    )
    typeset = _unlinked(_Printed(content, tuple(links), display, step))
    filled = [[relinked(box, links) for box in line] for line in typeset.lines]
    return Typeset(filled, typeset.remark)


@lru_cache(maxsize=4096)
def _unlinked(printed: _Printed) -> Typeset:
    step, display = printed.step, printed.display
    slots = {name: link_slot(name) for name in printed.traced}
    bare, remark = _bare_units(step, display)
    units = {name: bare.get(name) or display.unit(v.kind) for name, v in step.operands.items()}
    failing = step.verdict is not None and step.verdict.status is Status.FAIL
    # A ratio just over 1 needs more figures to be seen to fail, and so do its operands.
    result_digits = _digits_apart([step.result, 1.0], [">"]) if failing else DIGITS
    digits, value = _digits(step, units, result_digits)
    form = template(step.equation.expression)
    ones = {
        name
        for name, each in step.operands.items()
        if float(each) == 1 and not isinstance(each, Term) and not any(each.kind.dimension)
    }
    tree = form.tree
    if ones:
        tree = without_ones(tree, {slot for slot, name in form.slots.items() if name in ones})
    symbols, numbers = {}, {}
    for slot, content in form.slots.items():
        if content == "pi":
            symbols[slot] = numbers[slot] = _PI
        elif isinstance(content, str):
            operand = step.operands[content]
            shown = units[content]
            figures = number(operand / shown.factor, display, digits)
            alone = _traced(figures, slots.get(content))
            if content in bare:
                numbers[slot] = Filler(alone, True, operand < 0)
            else:
                whole = _traced(with_unit(figures, shown), slots.get(content))
                numbers[slot] = Filler(whole, True, operand < 0, alone, shown.name)
            named = isinstance(operand, Term)
            symbols[slot] = Filler(symbol(operand.symbol)) if named else numbers[slot]  # type: ignore[union-attr]
        else:
            literal = number(content, display, _MOST_DIGITS)
            symbols[slot] = numbers[slot] = Filler(literal, numeric=True)

    comma, room = display.decimal == ",", LINE - _EQUALS.width
    symbolic = Printer(symbols, False, comma).pieces(tree, room)
    if bare:
        substituted = _in_unit(Printer(numbers, True, comma).pieces(tree, room - 5), bare[RESULT])
    else:
        substituted = Printer(numbers, True, comma).pieces(tree, room)

    shown = display.unit(step.result.kind)
    sides = [] if step.result.symbol == "ratio" else [[symbol(step.result.symbol)]]
    if symbols != numbers:
        sides.append(symbolic)
    if substituted[0].latex != amount(value, shown, display, digits).latex:
        sides.append(substituted)
    result = amount(value, shown, display, result_digits, bold=True)
    if step.verdict and value >= 0:
        result += _RELATIONS[">" if failing else "<="] + number(1, display)
    sides.append([result])
    for side in sides[1:]:
        side[0] = _EQUALS + side[0]
    if step.result.symbol != "ratio":
        sides[:2] = [[sides[0][0] + sides[1][0], *sides[1][1:]]]
    return Typeset(lines(sides), remark)


def typeset_branch(branch: Branch, display: Display, anchors: Anchors = _NOWHERE) -> Typeset:
    """Every side in one unit, with digits enough for the comparison to be seen to hold."""
    named = [operand for operand in branch.operands if isinstance(operand, Term)]
    shown = display.unit((named or branch.operands)[0].kind)
    digits = _digits_apart(
        [each / shown.factor for each in branch.operands], list(branch.relations)
    )
    sides = []
    for relation, operand in zip(("", *branch.relations), branch.operands, strict=True):
        box = _RELATIONS.get(relation, Box())
        if isinstance(operand, Term) and operand.symbol != "ratio":
            box += symbol(operand.symbol) + _EQUALS
        value = amount(operand, shown, display, digits)
        sides.append([box + _traced(value, anchors.get(id(operand)))])
    return Typeset(lines(sides))


def _traced(box: Box, anchor: str | None) -> Box:
    return linked(box, anchor) if anchor else box


def _bare_units(step: Step, display: Display) -> tuple[dict[str, Unit], Text | None]:
    """For an empirical equation, the units in which its operands and result are bare numbers."""
    if declared := step.equation.units:
        units = {name: unit(declared.get(name, "")) for name in (*step.operands, RESULT)}
        items = tuple(
            _IN_UNITS.format(symbol=Text.symbol(operand.symbol), unit=units[name].label)
            for name, operand in step.operands.items()
            if isinstance(operand, Term) and name in declared
        )
        return units, _LIST.format(items=items) if items else None
    operands = {**step.operands, RESULT: step.result}
    if not any(
        isinstance(each, Constant) and any(each.kind.dimension) for each in operands.values()
    ):
        return {}, None
    units = {
        name: coherent_unit(operand.kind.dimension, display.units)
        for name, operand in operands.items()
        if any(operand.kind.dimension) or name == RESULT
    }
    force, length = coherent_names(display.units)
    return units, _COHERENT.format(force=force, length=length)


def _in_unit(pieces: list[Box], shown: Unit) -> list[Box]:
    if not shown.label:
        return pieces
    if len(pieces) == 1:
        return [with_unit(bracketed(pieces[0]), shown)]
    return [
        OPEN + pieces[0],
        *pieces[1:-1],
        with_unit(pieces[-1] + CLOSE, shown),
    ]


def _digits(step: Step, units: dict[str, Unit], least: int) -> tuple[int, float]:
    """The figures that the operands need, more where they nearly cancel, and the value to show."""
    alike = [
        abs(v) for v in step.operands.values() if v.kind.dimension == step.result.kind.dimension
    ]
    # What is left of an exact cancellation is noise.
    noise = 1e-12 * max(alike, default=0)
    result = 0.0 if abs(step.result) <= noise else step.result
    for digits in range(least, _MOST_DIGITS):
        printed = {
            name: float(rounded(operand / units[name].factor, digits)) * units[name].factor
            for name, operand in step.operands.items()
        }
        with contextlib.suppress(ArithmeticError):
            if (
                abs(step.equation.compute(**printed) - result)
                <= _REPRODUCIBLE * abs(result) + noise
            ):
                return digits, result
    return _MOST_DIGITS, result


def _digits_apart(values: list[float], relations: list[str]) -> int:
    for digits in range(DIGITS, _MOST_DIGITS + 1):
        pairs = pairwise(float(rounded(value, digits)) for value in values)
        if all(holds(a, sign, b) for (a, b), sign in zip(pairs, relations, strict=True)):  # type: ignore[arg-type]
            return digits
    return DIGITS
