"""Rows of working and data blocks, written for each output format.

These are most of a memo, so HTML and Typst are written here and pass through Pandoc untouched.
"""

import html
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from calcmemo.core.display import Display
from calcmemo.core.results import Status
from calcmemo.core.text import SymbolName, Text
from calcmemo.report.content.page import Page, blocks, div, escape, one_line, span
from calcmemo.report.typeset.box import Box
from calcmemo.report.typeset.equations import Lines
from calcmemo.report.typeset.layout import WIDE_LINE, wide_lines
from calcmemo.report.typeset.symbols import symbol


@dataclass(frozen=True)
class Row:
    """`line` is that of the project file, for a value that was typed."""

    anchor: str
    number: str
    meaning: Text
    lines: Lines
    outcome: Text | Status | None
    source: Text
    line: int | None = None


@dataclass(frozen=True)
class Given:
    anchor: str
    definition: Box
    meaning: Text
    source: Text
    line: int | None


Groups = Sequence[tuple[Text, Sequence[Given]]]


def step_rows(page: Page, rows: Sequence[Row]) -> str:
    display = page.display
    return page.per_format(
        # Preview compares the steps line by line.
        html=lambda: "\n".join(
            ['<div class="steps">', *(_html_row(display, row) for row in rows), "</div>"]
        ),
        pdf=lambda: "\n".join(_typst_row(display, row) for row in rows),
        docx=lambda: div("steps", *(_markdown_row(page, row) for row in rows)),
    )


def given_groups(page: Page, groups: Groups) -> str:
    display = page.display
    return page.per_format(
        html=lambda: "".join(_html_group(display, *group) for group in groups),
        pdf=lambda: "#given-groups(" + ", ".join(_typst_group(display, *g) for g in groups) + ")",
        docx=lambda: div("given-groups", *(_markdown_group(page, *group) for group in groups)),
    )


def _say(
    display: Display, text: Text, math: Callable[[Box], str], words: Callable[[str], str]
) -> str:
    return "".join(
        math(symbol(part)) if isinstance(part, SymbolName) else words(one_line(display.value(part)))
        for part in text.parts(display.language)
    )


# HTML


def _mathml(box: Box) -> str:
    # The empty row keeps the spacing of an operator that opens a piece.
    opening = "<mrow></mrow>" if box.latex.startswith(" ") else ""
    return f"<math>{opening}{box.mathml}</math>"


def _html(display: Display, text: Text) -> str:
    return _say(display, text, _mathml, _html_words)


@lru_cache(maxsize=4096)
def _html_words(words: str) -> str:
    # Quarto looks for its shortcodes even in raw blocks.
    return html.escape(words).replace("{", "&#123;").replace("`", "&#96;")


def _typed_on(line: int | None) -> str:
    return f' data-line="{line}"' if line else ""


def _html_row(display: Display, row: Row) -> str:
    # A narrow screen wraps further, between the pieces of a line.
    equation = "<br>".join(" ".join(map(_mathml, line)) for line in wide_lines(row.lines))
    outcome = ""
    if isinstance(row.outcome, Status):
        outcome = f'<span class="verdict {row.outcome}">{_html(display, row.outcome.label)}</span>'
    elif row.outcome:
        outcome = _html(display, row.outcome)
    return (
        f'<div class="step" id="{row.anchor}"{_typed_on(row.line)}>'
        f'<div class="meaning">{_html(display, row.meaning)}</div>'
        f'<div class="working"><span class="equation">{equation}</span>'
        f'<span class="outcome">{outcome}</span></div>'
        f'<div class="clause">{_html(display, row.source)}</div>'
        f'<div class="number">({row.number})</div></div>'
    )


def _html_group(display: Display, source: Text, givens: Sequence[Given]) -> str:
    def attribute(text: Text) -> str:
        return _html_words(one_line(display.value(text)))

    values = "".join(
        f'<span class="given" id="{given.anchor}"{_typed_on(given.line)} '
        f'data-meaning="{attribute(given.meaning)}" data-source="{attribute(given.source)}">'
        f"{_mathml(given.definition)}</span>"
        for given in givens
    )
    return f'<div class="source">{_html(display, source)}</div><div class="values">{values}</div>'


# Typst

_SURELY_FITS = 0.75 * WIDE_LINE


def _typst(display: Display, text: Text) -> str:
    return "[" + _say(display, text, lambda box: f"${box.typst}$", _typst_words) + "]"


def _typst_words(words: str) -> str:
    return '#"' + "".join(f"\\u{{{ord(c):x}}}" if c in '\\"{`' else c for c in words) + '";'


def _typst_row(display: Display, row: Row) -> str:
    joined = wide_lines(row.lines)
    lines = "".join(f"${' '.join(box.typst for box in line)}$, " for line in joined)
    wide = any(sum(box.width for box in line) > _SURELY_FITS for line in joined)
    outcome = "none"
    if isinstance(row.outcome, Status):
        outcome = f'verdict("{row.outcome}", {_typst(display, row.outcome.label)})'
    elif row.outcome:
        outcome = _typst(display, row.outcome)
    meaning, source = _typst(display, row.meaning), _typst(display, row.source)
    ending = f'"({row.number})", {str(wide).lower()}'
    return f"#step({meaning}, ({lines}), {outcome}, {source}, {ending}) <{row.anchor}>"


def _typst_group(display: Display, source: Text, givens: Sequence[Given]) -> str:
    values = "".join(
        f"(${given.definition.typst}$, [#box() <{given.anchor}>]), " for given in givens
    )
    return f"({_typst(display, source)}, ({values}))"


# Markdown, which memo-docx.lua turns into Word's tables


def _markdown_row(page: Page, row: Row) -> str:
    outcome = ""
    if isinstance(row.outcome, Status):
        outcome = page.verdict(row.outcome)
    elif row.outcome:
        outcome = page.say(row.outcome)
    return " ".join(
        [
            span(page.say(row.meaning), "meaning"),
            span(" ".join(_word_math(sum(line, Box())) for line in row.lines), "equation"),
            span(outcome, "outcome"),
            span(page.say(row.source), "clause"),
            span(escape(f"({row.number})"), "number"),
        ]
    )


def _markdown_group(page: Page, source: Text, givens: Sequence[Given]) -> str:
    values = (_word_math(given.definition) for given in givens)
    return blocks(" ".join([span(page.say(source), "source"), *values]))


def _word_math(box: Box) -> str:
    """LibreOffice shows an error mark for a lone bracket, or an operator with no operand."""
    latex = box.latex.replace(r"\bigg[", r"\text{[}").replace(r"\bigg]", r"\text{]}")
    opening = r"\text{ }" if latex.startswith(" ") else ""
    closing = r"\text{ }" if latex.endswith(r"\,") else ""
    return f"${opening}{latex.strip()}{closing}$"
