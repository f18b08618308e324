"""Mathematics for every output at once, with an estimate of its width.

Each primitive gives LaTeX (which Pandoc turns into Word's equations), MathML and Typst. Writing
the last two here spares Pandoc about 2 ms an equation, and lets a value carry its link.
"""

from collections.abc import Mapping
from functools import lru_cache
from html import escape
from typing import NamedTuple

from calcmemo.core.display import DIGITS, Display
from calcmemo.core.units import Unit

SCRIPT = 0.72
_REMEMBERED = 8192
_NARROW = frozenset(" ,.:;'·ijlft\u202f\u00a0²³⁴⁶°")
_WIDE = frozenset("mwMWKN")


class Box(NamedTuple):
    """`width` is in em. A `compound` box needs brackets as the base of a power."""

    latex: str = ""
    mathml: str = ""
    typst: str = ""
    width: float = 0
    compound: bool = False

    def __add__(self, other: "Box") -> "Box":  # type: ignore[override]
        return Box(
            self.latex + other.latex,
            self.mathml + other.mathml,
            f"{self.typst} {other.typst}",
            self.width + other.width,
            True,
        )


def text_width(text: str) -> float:
    """In em, in a book face."""
    return sum(0.3 if c in _NARROW else 0.8 if c in _WIDE else 0.52 for c in text)


def operator(sign: str, latex: str, width: float) -> Box:
    typst = "\\" + sign if sign in ",;/" else sign
    return Box(latex, f"<mo>{escape(sign)}</mo>", typst, width)


# Typst keeps the space that follows text, unless something takes its place.
TIGHT = "#h(0pt, weak: true)"
THIN = Box(r"\,", '<mspace width="0.167em"></mspace>', "thin", 0.17)


@lru_cache(maxsize=_REMEMBERED)
def words(text: str, bold: bool = False) -> Box:
    """Upright text. Numbers too: in math mode a decimal comma would be followed by a space."""
    command, style = (r"\textbf", "bold") if bold else (r"\text", "normal")
    # A browser takes mtext for spacing, and would set the operators beside a number tight.
    tag = "mn" if text.lstrip("−")[:1].isdigit() else "mtext"
    return Box(
        command + "{" + text.replace("%", r"\%") + "}",
        f'<{tag} mathvariant="{style}">{text}</{tag}>',
        f'{"bold" if bold else "upright"}("{text}")',
        text_width(text) * (1.14 if bold else 1),
    )


def function(name: str) -> Box:
    mathml = f'<mi mathvariant="normal">{name}</mi><mo>&#8289;</mo>'
    return Box(rf"\operatorname{{{name}}}", mathml, f'op("{name}")', 0.55 * len(name) + 0.17)


def one_element(mathml: str) -> str:
    """A row around a single token would only be more for the browser to lay out."""
    return mathml if mathml.count("<") == 2 else f"<mrow>{mathml}</mrow>"


def raised(base: Box, exponent: Box) -> Box:
    return Box(
        f"{base.latex}^{{{exponent.latex}}}",
        f"<msup>{one_element(base.mathml)}{one_element(exponent.mathml)}</msup>",
        f"attach({base.typst}, t: {exponent.typst})",
        base.width + SCRIPT * exponent.width,
        True,
    )


def fraction(above: Box, below: Box) -> Box:
    # A fraction within another would shrink to the size of a subscript.
    top, bottom = (f"display({b.typst})" if "frac(" in b.typst else b.typst for b in (above, below))
    return Box(
        rf"\frac{{{above.latex}}}{{{below.latex}}}",
        f"<mfrac>{one_element(above.mathml)}{one_element(below.mathml)}</mfrac>",
        f"frac({top}, {bottom})",
        max(above.width, below.width) + 0.3,
        True,
    )


def root(inside: Box) -> Box:
    latex, mathml = rf"\sqrt{{{inside.latex}}}", f"<msqrt>{inside.mathml}</msqrt>"
    return Box(latex, mathml, f"sqrt({inside.typst})", inside.width + 1.1, True)


def bracketed(inside: Box, pair: str = "()") -> Box:
    opening, closing = pair[0], pair[1]
    return Box(
        rf"\left{opening}{inside.latex}\right{closing}",
        f'<mrow><mo form="prefix">{opening}</mo>{inside.mathml}'
        f'<mo form="postfix">{closing}</mo></mrow>',
        f"lr(\\{opening} {inside.typst} \\{closing})",
        inside.width + (1.5 if r"\frac" in inside.latex else 0.8),
    )


def _lone_bracket(sign: str, form: str) -> Box:
    mathml = f'<mo minsize="240%" maxsize="240%" stretchy="true" form="{form}">{sign}</mo>'
    return Box(rf"\bigg{sign}", mathml, f"lr(\\{sign}, size: #2.3em)", 0.7)


# For a pair that opens on one line and closes on another.
OPEN, CLOSE = _lone_bracket("[", "prefix"), _lone_bracket("]", "postfix")
_TIMES = Box(
    r"{\times}", '<mo lspace="0" rspace="0">×</mo>', f'{TIGHT} class("normal", ×) {TIGHT}', 0.8
)


def linked(box: Box, anchor: str) -> Box:
    """A value that leads to the line where it was given or computed."""
    return box._replace(
        mathml=f'<mrow data-of="{anchor}">{box.mathml}</mrow>',
        typst=f"traced(#<{anchor}>, {box.typst})",
    )


def link_slot(name: str) -> str:
    """Stands for an anchor until `relinked`."""
    return f"\0{name}\0"


def relinked(box: Box, anchors: Mapping[str, str]) -> Box:
    if "\0" not in box.mathml:
        return box

    def filled(markup: str) -> str:
        parts = markup.split("\0")
        parts[1::2] = map(anchors.__getitem__, parts[1::2])
        return "".join(parts)

    return Box(box.latex, filled(box.mathml), filled(box.typst), box.width, box.compound)


@lru_cache(maxsize=_REMEMBERED)
def number(value: float, display: Display, digits: int = DIGITS, bold: bool = False) -> Box:
    figures, power = display.figures(value, digits)
    box = words(figures, bold)
    if power:
        return box + _TIMES + raised(words("10", bold), words(str(power).replace("-", "−"), bold))
    return box._replace(compound=True) if figures.startswith("−") else box


def with_unit(box: Box, unit: Unit, bold: bool = False) -> Box:
    return box + _unit(label, bold) if (label := unit.label) else box


@lru_cache(maxsize=_REMEMBERED)
def _unit(label: str, bold: bool) -> Box:
    if label == "°":
        return words("°", bold)._replace(typst=f'{TIGHT} class("normal", °)')
    return THIN + words(label, bold)
