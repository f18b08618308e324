"""The shape of a typeset expression, read from the LaTeX that handcalcs gives."""

import re
from collections.abc import Container, Mapping
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Slot:
    name: str


@dataclass(frozen=True, slots=True)
class Sum:
    """Each term has its sign, which is empty for a first, positive one."""

    terms: tuple[tuple[str, "Node"], ...]


@dataclass(frozen=True, slots=True)
class Product:
    factors: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Fraction:
    above: "Node"
    below: "Node"


@dataclass(frozen=True, slots=True)
class Power:
    base: "Node"
    exponent: "Node"


@dataclass(frozen=True, slots=True)
class Bracket:
    inside: "Node"


@dataclass(frozen=True, slots=True)
class Call:
    function: str
    arguments: tuple["Node", ...]


Node = Slot | Sum | Product | Fraction | Power | Bracket | Call

# The slot that stands before a negation, and is not printed.
ZERO = "xzero"
# The function that stands for a pair of brackets.
BRACKETS = "group"

_TOKEN = re.compile(r"<<\w+>>|\\operatorname\{fn\w+\}|\\left\(|\\right\)|\\[a-z]+|,\\|\S")


def parse(latex: str) -> Node:
    """Raises ValueError for anything that a formula cannot have produced."""
    tokens = ["", *reversed(_TOKEN.findall(latex))]
    node = _sum(tokens)
    _expect(tokens, "")
    return node


def _expect(tokens: list[str], wanted: str) -> None:
    if tokens.pop() != wanted:
        raise ValueError(f"expected {wanted!r}")


def _take(tokens: list[str], *options: str) -> str:
    return tokens.pop() if tokens[-1] in options else ""


def _sum(tokens: list[str]) -> Node:
    terms = [] if _take(tokens, f"<<{ZERO}>>") else [("", _product(tokens))]
    while sign := _take(tokens, "+", "-"):
        terms.append((sign, _product(tokens)))
    return terms[0][1] if len(terms) == 1 and not terms[0][0] else Sum(tuple(terms))


def _product(tokens: list[str]) -> Node:
    factors = [_power(tokens)]
    while _take(tokens, r"\cdot"):
        factors.append(_power(tokens))
    return factors[0] if len(factors) == 1 else Product(tuple(factors))


def _power(tokens: list[str]) -> Node:
    base = _atom(tokens)
    if not _take(tokens, "^"):
        return base
    # handcalcs brackets every base; whether a lone value needs it depends on its unit and sign.
    if isinstance(base, Bracket) and isinstance(base.inside, Slot):
        base = base.inside
    return Power(base, _group(tokens))


def _group(tokens: list[str]) -> Node:
    """Between braces, where outer brackets say nothing."""
    _expect(tokens, "{")
    node = _sum(tokens)
    _expect(tokens, "}")
    return node.inside if isinstance(node, Bracket) else node


def _atom(tokens: list[str]) -> Node:
    token = tokens.pop()
    if token.startswith("<<"):
        return Slot(token[2:-2])
    if token == r"\frac":
        return Fraction(_group(tokens), _group(tokens))
    if token == r"\left(":
        inside = _sum(tokens)
        _expect(tokens, r"\right)")
        return inside if isinstance(inside, Bracket) else Bracket(inside)
    if token.startswith(r"\operatorname"):
        function = token.removeprefix(r"\operatorname{fn")[:-1]
        arguments = _arguments(tokens)
        return Bracket(arguments[0]) if function == BRACKETS else Call(function, arguments)
    raise ValueError(f"unexpected {token!r}")


def _arguments(tokens: list[str]) -> tuple[Node, ...]:
    if tokens[-1] == "{":
        return (_group(tokens),)
    if not _take(tokens, r"\left("):
        return (_atom(tokens),)
    arguments = [_sum(tokens)]
    while _take(tokens, ",\\"):
        arguments.append(_sum(tokens))
    _expect(tokens, r"\right)")
    return tuple(arguments)


def without_ones(node: Node, ones: Container[str]) -> Node:
    """The same value, with no factor or divisor among the slots `ones`, which hold 1."""

    def pruned(part: Node) -> Node:
        return without_ones(part, ones)

    def is_one(part: Node) -> bool:
        return isinstance(part, Slot) and part.name in ones

    match node:
        case Sum(terms):
            return Sum(tuple((sign, pruned(term)) for sign, term in terms))
        case Product(factors):
            kept = [pruned(each) for each in factors if not is_one(each)] or [factors[0]]
            return Product(tuple(kept)) if kept[1:] else kept[0]
        # A sum over 1 keeps its bar, which stands for its brackets.
        case Fraction(Slot() as above, below) if is_one(below):
            return above
        case Fraction(above, below):
            return Fraction(pruned(above), pruned(below))
        case Power(base, exponent):
            return Power(pruned(base), exponent)
        case Bracket(inside):
            left = pruned(inside)
            return left if isinstance(left, Slot | Bracket) and left != inside else Bracket(left)
        case Call(function, arguments):
            return Call(function, tuple(map(pruned, arguments)))
    return node


def stand_in(function: str, *arguments: complex) -> complex:
    """An arbitrary value for a call, which changes with the name, order and arguments."""
    return sum(map(ord, function)) / 300 + sum(a / n for n, a in enumerate(arguments, 2))


def probe(node: Node, values: Mapping[str, complex]) -> complex:
    """The value of the tree as it would be read, to compare with the source's."""
    match node:
        case Slot(name):
            return values[name]
        case Sum(terms):
            return sum((-1 if sign == "-" else 1) * probe(term, values) for sign, term in terms)
        case Product((first, *others)):
            result = probe(first, values)
            for factor in others:
                result *= probe(factor, values)
            return result
        case Fraction(above, below):
            return probe(above, values) / probe(below, values)
        case Power(base, exponent):
            return probe(base, values) ** probe(exponent, values)
        case Bracket(inside):
            return probe(inside, values)
        case Call(function, arguments):
            return stand_in(function, *(probe(argument, values) for argument in arguments))
    raise ValueError(f"cannot read {node}")
