"""A symbol's name as mathematics: `F_cr`, `lambda_pf`, `x_bar`, `f_c_prime`, `phi_M_n`."""

import re
from functools import cache
from typing import NamedTuple

from calcmemo.report.typeset.box import SCRIPT, THIN, TIGHT, Box, function, one_element, words

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*")
_GREEK = dict(
    re.findall(
        r"(\w+)=(\w)",
        "alpha=α beta=β gamma=γ delta=δ epsilon=ε zeta=ζ eta=η theta=θ kappa=κ lambda=λ mu=μ nu=ν "
        "xi=ξ pi=π rho=ρ sigma=σ tau=τ phi=ϕ chi=χ psi=ψ omega=ω Gamma=Γ Delta=Δ Theta=Θ Lambda=Λ "
        "Xi=Ξ Pi=Π Sigma=Σ Phi=Φ Psi=Ψ Omega=Ω ell=ℓ",
    )
)
_UPRIGHT = frozenset(("min", "max", "req", "lim", "tot", "story", "eff", "red", "prov", "neg"))
_OF_ANGLE = frozenset(("sin", "cos", "tan"))
# LibreOffice reads a bare star as an operator.
_MARKS = {"prime": Box(r"\prime ", "<mo>′</mo>", "prime"), "star": words("*")}


class _Parts(NamedTuple):
    prefix: str
    base: str
    subscripts: list[str]
    marks: list[str]
    barred: bool


def _parts(name: str) -> _Parts:
    if not _NAME.fullmatch(name):
        raise ValueError(f"{name!r} is not a symbol's name")
    prefix, (base, *rest) = "", name.split("_")
    factor = base == "phi" and len(rest) > 1 and (rest[0][0].isupper() or rest == ["v", "c"])
    if rest and (factor or base == "Sigma" or base in _OF_ANGLE):
        prefix, base, rest = base, rest[0], rest[1:]
    subscripts = [token for token in rest if token != "bar" and token not in _MARKS]
    return _Parts(prefix, base, subscripts, [t for t in rest if t in _MARKS], "bar" in rest)


def _letters(token: str) -> Box:
    if letter := _GREEK.get(token):
        latex = rf"\{'varepsilon' if token == 'epsilon' else token} "
        upright = ' mathvariant="normal"' if token[0].isupper() else ""
        return Box(latex, f"<mi{upright}>{letter}</mi>", letter, 0.65)
    if token in _UPRIGHT:
        return words(token)
    mathml = "".join(f"<mn>{c}</mn>" if c.isdigit() else f"<mi>{c}</mi>" for c in token)
    width = sum(0.76 if c.isupper() else 0.52 for c in token)
    return Box(token, mathml, " ".join(token), width, len(token) > 1)


@cache
def symbol(name: str) -> Box:
    parts = _parts(name)
    latex, mathml, typst, width, compound = _letters(parts.base)
    if parts.barred:
        mathml = f'<mover><mrow>{mathml}</mrow><mo accent="true">‾</mo></mover>'
        latex, typst = rf"\bar{{{latex}}}", f"macron({typst})"
    mathml, tag = one_element(mathml), "m"
    if scripts := [_letters(token) for token in parts.subscripts]:
        latex += "_{" + ",".join(each.latex for each in scripts) + "}"
        mathml += one_element("<mo>,</mo>".join(each.mathml for each in scripts))
        tight = TIGHT if _UPRIGHT.intersection(parts.subscripts) else ""
        typst += ", b: " + rf" {tight} \, {tight} ".join(each.typst for each in scripts)
        tag += "sub"
    if parts.marks:
        marks = sum((_MARKS[mark] for mark in parts.marks), Box())
        latex += f"^{{{marks.latex}}}"
        mathml += f'<mrow class="mark">{marks.mathml}</mrow>'
        typst += f", t: {marks.typst}"
        tag += "sup"
    if tag != "m":
        mathml, typst = f"<{tag}>{mathml}</{tag}>", f"attach({typst})"
        width += max(SCRIPT * sum(each.width + 0.2 for each in scripts), 0.4)
    box = Box(latex, mathml, typst, width, compound or bool(parts.marks))
    if parts.prefix in _OF_ANGLE:
        return function(parts.prefix) + THIN + box
    return _letters(parts.prefix) + box if parts.prefix else box


def spelled(name: str) -> tuple[str, str]:
    """The symbol in plain letters, and its subscript, for a drawing."""
    parts = _parts(name)
    prefix = f"{parts.prefix} " if parts.prefix in _OF_ANGLE else _GREEK.get(parts.prefix, "")
    marks = "".join("′" if mark == "prime" else "*" for mark in parts.marks)
    base = _GREEK.get(parts.base, parts.base) + "\u0304" * parts.barred
    return prefix + base + marks, ",".join(_GREEK.get(each, each) for each in parts.subscripts)
