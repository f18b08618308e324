"""Fills a template's slots, and cuts what is too wide into pieces that fit a line."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from calcmemo.report.typeset.box import (
    CLOSE,
    OPEN,
    THIN,
    TIGHT,
    Box,
    bracketed,
    fraction,
    function,
    operator,
    raised,
    root,
    words,
)
from calcmemo.report.typeset.tree import Bracket, Call, Fraction, Node, Power, Product, Slot, Sum

# The equation column in em, less a continuation line's indent: under LibreOffice, which sets
# every equation at 12 pt, and in the PDF.
LINE, WIDE_LINE = 31.0, 35.0

# A piece that may open a line has a leading space in its LaTeX.
_SIGNS = {"": Box(), "+": operator("+", " + ", 1.25), "-": operator("−", " - ", 1.25)}
_MINUS = Box("-", '<mo form="prefix">−</mo>', f'class("unary", −) {TIGHT}', 0.8)
_TIMES = operator("⋅", r" \cdot ", 0.75)
_SLASH = operator("/", "/", 0.5)._replace(mathml="<mi>/</mi>")
_NAMES = {"minimum": "min", "maximum": "max", "atan": "arctan", "acos": "arccos"}


@dataclass(frozen=True, slots=True)
class Filler:
    """What goes in a slot. `bare` is the number without `unit`, for a ratio in an exponent."""

    box: Box
    numeric: bool = False
    negative: bool = False
    bare: Box | None = None
    unit: str = ""


@dataclass(frozen=True)
class Printer:
    """`substituted` writes every product with a dot; symbols stand side by side."""

    fillers: Mapping[str, Filler]
    substituted: bool
    comma: bool

    def whole(self, node: Node, first: bool = True) -> Box:
        """`node` on one line. Unless it comes `first` in its group, a negative is bracketed."""
        match node:
            case Slot(name):
                filler = self.fillers[name]
                return bracketed(filler.box) if filler.negative and not first else filler.box
            case Sum() | Product():
                return _joined(
                    sign + self.whole(part, lead) for sign, part, lead in self._parts(node, first)
                )
            case Fraction(above, below):
                return fraction(self.whole(above), self.whole(below))
            case Power(base, exponent):
                box = self.whole(base)
                return raised(bracketed(box) if box.compound else box, self._exponent(exponent))
            case Bracket(inside):
                box = self.whole(inside)
                return bracketed(box, "[]" if r"\left(" in box.latex else "()")
            case Call("sqrt", (inside,)):
                return root(self.whole(inside))
            case Call("abs", (inside,)):
                return bracketed(self.whole(inside), "||")
            case Call(name, (argument, *others)):
                rest = (self._separator + self.whole(other) for other in others)
                return _name(name) + bracketed(_joined([self.whole(argument), *rest]))
        raise ValueError(f"cannot print {node}")

    def pieces(self, node: Node, room: float, first: bool = True) -> list[Box]:
        """`node` as boxes no wider than `room`, between which a line may break."""
        box = self.whole(node, first)
        if box.width <= room:
            return [box]
        match node:
            case Sum() | Product():
                return [
                    piece
                    for sign, part, lead in self._parts(node, first, breaking=True)
                    for piece in _within(sign, self.pieces(part, room - sign.width, lead), Box())
                ]
            case Bracket(inside):
                return self._enclosed(inside, room)
            case Fraction(above, below):
                under = _within(_SLASH, self._enclosed(below, room - _SLASH.width), Box())
                return self._enclosed(above, room) + under
            case Power(base, exponent):
                inside = base.inside if isinstance(base, Bracket) else base
                return self._enclosed(inside, room, self._exponent(exponent))
            case Call("sqrt", (inside,)):
                # A radical sign cannot run over two lines.
                return self._enclosed(inside, room, words("1") + _SLASH + words("2"))
            case Call(name, arguments):
                parts: list[Box] = []
                for position, argument in enumerate(arguments, 1):
                    after = self._separator if position < len(arguments) else Box()
                    parts += _within(Box(), self.pieces(argument, room - 3), after)
                return _within(_name(name) + OPEN, parts, CLOSE)
        return [box]

    @property
    def _separator(self) -> Box:
        sign = ";" if self.comma else ","
        return operator(sign, sign, 0.48) + THIN

    def _parts(
        self, node: Sum | Product, first: bool, breaking: bool = False
    ) -> list[tuple[Box, Node, bool]]:
        """Each part with the operator before it, and whether it opens its group."""
        if isinstance(node, Sum):
            return [
                (_MINUS if sign and not n else _SIGNS[sign], term, first and not sign)
                for n, (sign, term) in enumerate(node.terms)
            ]
        dotted = self.substituted or breaking
        return [
            (
                Box() if not n else _TIMES if dotted or self._is_number(each) else THIN,
                each,
                first and not n,
            )
            for n, each in enumerate(node.factors)
        ]

    def _is_number(self, node: Node) -> bool:
        match node:
            case Slot(name):
                return self.fillers[name].numeric
            case Power(start, _) | Product((start, *_)):
                return self._is_number(start)
            case Fraction(above, below):
                return self._is_number(above) and self._is_number(below)
        return False

    def _exponent(self, node: Node) -> Box:
        """A stacked fraction is too small to read up there; units that cancel are left out."""
        if (
            isinstance(node, Fraction)
            and isinstance(node.above, Slot)
            and isinstance(node.below, Slot)
        ):
            above, below = self.fillers[node.above.name], self.fillers[node.below.name]
            top, bottom = above.bare or above.box, below.bare or below.box
            if above.unit == below.unit and not bottom.compound:
                return top + _SLASH + bottom
        return self.whole(node)

    def _enclosed(self, node: Node, room: float, exponent: Box | None = None) -> list[Box]:
        close = raised(CLOSE, exponent) if exponent else CLOSE
        return _within(OPEN, self.pieces(node, room - close.width), close)


def _name(name: str) -> Box:
    return function(_NAMES.get(name, name))


def _joined(boxes: Iterable[Box]) -> Box:
    """As their sum, in one go."""
    latex, mathml, typst, widths, _ = zip(Box(), *boxes, strict=True)
    return Box("".join(latex), "".join(mathml), " ".join(typst), sum(widths), True)


def _within(before: Box, pieces: list[Box], after: Box) -> list[Box]:
    pieces[0] = before + pieces[0]
    pieces[-1] = pieces[-1] + after
    return pieces


def lines(segments: Sequence[Sequence[Box]]) -> list[list[Box]]:
    """Packs the sides of an equation. One that does not fit starts a line of its own."""
    packed: list[list[Box]] = [[]]
    used = 0.0
    for segment in segments:
        for position, piece in enumerate(segment):
            needed = piece.width if position else sum(each.width for each in segment)
            if packed[-1] and used + needed > LINE + (len(packed) == 1) * 1.5:
                packed.append([])
                used = 0
            packed[-1].append(piece)
            used += piece.width
    return packed


def wide_lines(packed: Sequence[list[Box]]) -> list[list[Box]]:
    """The same pieces, with lines joined where a wide column has room for both."""
    joined: list[list[Box]] = []
    for position, line in enumerate(packed):
        following = packed[position + 1 : position + 2]
        # A side that runs over several lines still starts its own.
        opens_long_side = _opens_side(line) and not all(map(_opens_side, following))
        if joined and not opens_long_side and sum(b.width for b in joined[-1] + line) <= WIDE_LINE:
            joined[-1] = joined[-1] + line
        else:
            joined.append(line)
    return joined


def _opens_side(line: Sequence[Box]) -> bool:
    return line[0].latex.startswith(" = ")
