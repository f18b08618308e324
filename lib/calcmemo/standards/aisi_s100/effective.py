"""The effective section: its area in compression, and its moduli in bending."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from calcmemo.catalog.thin_walled.properties import ELEMENT, LINEAR_METHOD, TOTAL
from calcmemo.catalog.thin_walled.section import Element, ThinSection
from calcmemo.core.citation import GEOMETRY, MECHANICS
from calcmemo.core.formula import formula
from calcmemo.core.kinds import Area, Inertia, Length, Modulus, Ratio, Stress, Thickness
from calcmemo.core.records import Column
from calcmemo.core.sheet import holds
from calcmemo.core.term import FromSource
from calcmemo.core.text import Text
from calcmemo.standards.aisi_s100.effective_drawing import effective_drawing
from calcmemo.standards.aisi_s100.losses import Loss, Stressed, effective_lines
from calcmemo.standards.aisi_s100.member import Bending, Member

_MOST_PASSES = 60
_TOLERANCE = 1e-6

_ITERATION = FromSource(Text("Iteration", "Iteración"))
_TABLE = FromSource(Text("Table above", "Tabla anterior"))
_AXIS = Text("Neutral axis depth", "Profundidad del eje neutro")
_MODULUS = Text("Effective modulus", "Módulo efectivo")
_GROSS_MODULUS = Text("Gross modulus, compression fibre", "Módulo bruto, fibra comprimida")
_LENGTH = Text("Effective length of wall", "Longitud efectiva de pared")
_IN_COMPRESSION = Text("Effective section in compression", "Sección efectiva en compresión")
_IN_BENDING = Text(
    "Effective section in bending about {axis}; $y$ is the depth from the compression fibre",
    "Sección efectiva en flexión alrededor de {axis}; $y$ es la profundidad desde la fibra "
    "comprimida",
)
_SUMS = {
    "l": (Length, _LENGTH),
    "Q": (Area, Text("First moment", "Momento estático")),
    "I_o": (Modulus, Text("Second moment", "Segundo momento")),
}
_HEADS = (
    Column(Text("$n$·$l$", "$n$·$l$"), Length),
    Column(Text("$Q$ = $n$·$l$·$y$", "$Q$ = $n$·$l$·$y$"), Area),
    Column(Text("$I_o$ = $n$·($l$·$y$² + $i$)", "$I_o$ = $n$·($l$·$y$² + $i$)"), Modulus),
)


class Bent(NamedTuple):
    """`S_e` is to the fibre whose stress was given. `whole` if nothing buckles."""

    S_e: float
    I_e: float
    whole: bool


class Strip(NamedTuple):
    name: Text
    length: float
    y: float
    own: float


@formula("A_e", GEOMETRY, Text("Effective area", "Área efectiva"))
def wall_area(t: Thickness, l: Length) -> Area:
    return t * l


@formula(
    "f", MECHANICS, Text("Compression when the tension yields", "Compresión al fluir la tracción")
)
def stress_at_tension_yield(F_y: Stress, y_cg: Length, h: Length) -> Stress:
    return F_y * y_cg / (h - y_cg)


@formula("y_cg", MECHANICS, Text("Neutral axis, confirmed", "Eje neutro, comprobación"))
def neutral_axis(Q: Area, l: Length) -> Length:
    return Q / l


@formula("I_e", MECHANICS, Text("Effective inertia", "Inercia efectiva"))
def effective_inertia(t: Thickness, I_o: Modulus, l: Length, y_cg: Length) -> Inertia:
    return t * (I_o - l * y_cg**2)


@formula("S_e", MECHANICS, _MODULUS)
def compression_modulus(I_e: Inertia, y_cg: Length) -> Modulus:
    return I_e / y_cg


@formula("S_e", MECHANICS, _MODULUS)
def tension_modulus(I_e: Inertia, h: Length, y_cg: Length) -> Modulus:
    return I_e / (h - y_cg)


def gross_modulus(m: Member, bending: Bending) -> float:
    """To the extreme compression fibre."""
    section, axis = m.section, bending.axis
    S_f = section[f"I_{axis}"] / bending.distance(section, section.centroid)
    return m.sheet.given(f"S_f{axis}", S_f, Modulus, _GROSS_MODULUS, LINEAR_METHOD)


def effective_area(m: Member, f: float, symbol: str = "A_e") -> float:
    losses = Stressed(m, f).losses()
    if not losses:
        return m["A"]
    strips = list(_strips(m.section, losses, None))
    length = sum(strip.length for strip in strips)
    if m.sheet.written:
        alike = Counter((strip.name, round(strip.length, 10)) for strip in strips)
        rows = [(name, n, l, n * l) for (name, l), n in alike.items()]
        columns = ELEMENT, Column(Text.symbol("n"), Ratio), Column(Text.symbol("l"), Length)
        m.sheet.table(_IN_COMPRESSION, (*columns, _HEADS[0]), [*rows, (TOTAL, None, None, length)])
    total = m.sheet.lookup("Sigma_l", length, Length, _LENGTH, _TABLE)
    A_e = m.step(wall_area, symbol)(m["t"], total)
    m.sheet.figure(lambda: effective_drawing(m.section, losses, f))
    return A_e


def in_bending(m: Member, bending: Bending, F: float, symbol: str, *, first_yield: bool) -> Bent:
    """With `F` on the compression fibre or, at `first_yield`, on whichever reaches it first."""
    sheet, section = m.sheet, m.section
    solved, losses = _solve(m.quiet, bending, F, first_yield)
    depth = bending.depth(section)
    stretched = first_yield and holds(2 * solved, "<", depth)
    y_cg = sheet.lookup("y_cg", solved, Length, _AXIS, _ITERATION if losses else LINEAR_METHOD)
    f = F
    if stretched:
        meaning = Text("Depth in bending", "Peralte en flexión")
        depth = sheet.given(f"h_{bending.axis}", depth, Length, meaning, GEOMETRY)
        f = m.step(stress_at_tension_yield)(F, y_cg, depth)
    # The converged pass once more, for its steps and its assumptions.
    Stressed(m, f, bending, y_cg).losses()
    if losses:
        l, Q, I_o = _write_sums(m, bending, list(_strips(section, losses, bending)))
        y_cg = m.step(neutral_axis)(Q, l)
        I_e = m.step(effective_inertia)(m["t"], I_o, l, y_cg)
    else:
        I_e = m[f"I_{bending.axis}"]
    if stretched:
        S_e = m.step(tension_modulus, symbol)(I_e, depth, y_cg)
    else:
        S_e = m.step(compression_modulus, symbol)(I_e, y_cg)
    if first_yield and losses:
        sheet.figure(lambda: effective_drawing(section, losses, f, bending, y_cg))
    return Bent(S_e, I_e, not losses)


def _solve(
    m: Member, bending: Bending, F: float, first_yield: bool
) -> tuple[float, dict[Element, Loss]]:
    """The neutral axis, and the losses that put it there."""
    section, depth = m.section, bending.depth(m.section)
    y_cg = bending.distance(section, section.centroid)
    for passes in range(1, _MOST_PASSES + 2):
        f = min(F, stress_at_tension_yield.value(F, y_cg, depth)) if first_yield else F
        losses = Stressed(m, f, bending, y_cg).losses()
        if not losses and passes == 1:
            break
        l, Q, _ = _sums(list(_strips(section, losses, bending)))
        # Where a rule jumps the axis can hop between two depths: the deeper is the safe one.
        if abs(Q / l - y_cg) < _TOLERANCE * depth or (passes >= _MOST_PASSES and Q / l < y_cg):
            break
        y_cg = Q / l
    return y_cg, losses


def _strips(
    section: ThinSection, losses: Mapping[Element, Loss], bending: Bending | None
) -> Iterator[Strip]:
    for element in section.elements:
        for line in effective_lines(element, losses.get(element)):
            y = bending.distance(section, (line.x, line.y)) if bending else 0
            own = line.i_y if bending and bending.axis == "y" else line.i_x
            yield Strip(element.part.name, line.length, y, own)


def _sums(strips: list[Strip]) -> tuple[float, float, float]:
    l = Q = I_o = 0.0
    for _, length, y, own in strips:
        l, Q, I_o = l + length, Q + length * y, I_o + length * y**2 + own
    return l, Q, I_o


def _write_sums(m: Member, bending: Bending, strips: list[Strip]) -> list[float]:
    sums = _sums(strips)
    if not m.sheet.written:
        return list(sums)
    alike: dict[tuple[Text, float, float], list[Strip]] = {}
    for strip in sorted(strips, key=lambda each: each.y):
        alike.setdefault((strip.name, round(strip.length, 9), round(strip.y, 9)), []).append(strip)
    rows: list[tuple[object, ...]] = [
        (name, len(group), length, y, *_sums(group)) for (name, length, y), group in alike.items()
    ]
    sizes = [Column(Text.symbol(name), Length) for name in "ly"]
    m.sheet.table(
        _IN_BENDING.format(axis=Text.symbol(bending.axis)),
        [ELEMENT, Column(Text.symbol("n"), Ratio), *sizes, *_HEADS],
        [*rows, (TOTAL, None, None, None, *sums)],
    )
    return [
        m.sheet.lookup(f"Sigma_{name}", value, kind, meaning, _TABLE)
        for (name, (kind, meaning)), value in zip(_SUMS.items(), sums, strict=True)
    ]
