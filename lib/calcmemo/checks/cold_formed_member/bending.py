"""Flexure: the moment that a row puts about each axis, and the strengths against it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from calcmemo.catalog.thin_walled.section import Axis, Form
from calcmemo.checks.cold_formed_member import topics
from calcmemo.checks.cold_formed_member.chart import strength_chart
from calcmemo.checks.cold_formed_member.demand import ColdFormedDemand
from calcmemo.core.citation import STATICS
from calcmemo.core.formula import formula
from calcmemo.core.functions import sqrt
from calcmemo.core.kinds import Moment
from calcmemo.core.results import ROUNDING, Topic
from calcmemo.core.sheet import Sheet
from calcmemo.core.text import Text
from calcmemo.standards.aisi_s100 import distortional, flexure, reserve
from calcmemo.standards.aisi_s100.member import Bending, Lengths, Member, Strength

_AVAILABLE = Text("Available moment", "Momento disponible")
_WEAKER = Text("The weaker sense", "El sentido más débil")
_SENSES = {
    True: Text("With the tips in compression:", "Con los bordes libres comprimidos:"),
    False: Text("With the tips in tension:", "Con los bordes libres traccionados:"),
}
_NO_RESERVE = Text(
    "The inelastic reserve is not used: it needs bending about one axis, with no axial force, "
    "twist or lateral buckling.",
    "No se usa la reserva inelástica: exige flexión en un solo eje, sin fuerza axial, torsión ni "
    "pandeo lateral.",
)


@formula("M_rx", STATICS, Text("About the axis of symmetry", "En el eje de simetría"))
def symmetric_component(M_x: Moment, M_y: Moment) -> Moment:
    return abs(M_x - M_y) / sqrt(2)


@formula("M_ry", STATICS, Text("About the minor axis", "En el eje menor"))
def minor_component(M_x: Moment, M_y: Moment) -> Moment:
    return abs(M_x + M_y) / sqrt(2)


def least(sheet: Sheet, symbol: str, meaning: Text, strengths: Sequence[Strength]) -> Strength:
    weakest = min(strengths, key=lambda each: each.available)
    if not strengths[1:]:
        return weakest
    values = (each.available for each in strengths)
    return Strength(sheet.least(symbol, meaning, weakest.clause, *values), weakest.clause)


@dataclass(frozen=True)
class Flexure:
    """An equal angle is on its principal axes, x being that of symmetry.

    `span` is how far the chart of strength runs, at least.
    """

    m: Member
    lengths: Lengths
    span: float
    simplified: bool = False
    reserve: bool = False

    def moments(self, row: ColdFormedDemand) -> dict[Axis, float]:
        """Those that are not zero, with their signs."""
        M_x, M_y, noise = row.M_x, row.M_y, 0.0
        if self.m.section.form is Form.ANGLE:
            M_x, M_y, noise = M_x - M_y, M_x + M_y, ROUNDING * (abs(M_x) + abs(M_y))
        return {axis: M for axis, M in zip(topics.AXES, (M_x, M_y), strict=True) if abs(M) > noise}

    def required(self, row: ColdFormedDemand, axis: Axis) -> float:
        sheet = self.m.sheet
        if self.m.section.form is not Form.ANGLE:
            return row.action(sheet, f"M_{axis}", f"M_r{axis}")
        typed = (row.action(sheet, f"M_{each}", f"M_{each}L", signed=True) for each in "xy")
        return (symmetric_component if axis == "x" else minor_component)(sheet, *typed)

    def bendings(self, row: ColdFormedDemand, axis: Axis) -> list[Bending]:
        if not flexure.senses_differ(self.m.section, axis):
            return [Bending(axis)]
        return [Bending(axis, sense) for sense in row.senses(axis, self.moments(row)[axis])]

    def verify(self, rows: Sequence[ColdFormedDemand]) -> None:
        for axis in topics.AXES:
            self.rate(topics.FLEXURE[axis], axis, rows)
            self.rate_distortion(axis, rows)

    def rate(self, topic: Topic, axis: Axis, rows: Sequence[ColdFormedDemand]) -> None:
        bent = [row for row in rows if axis in self.moments(row)]
        self.m.sheet.each(topic, bent, partial(self._rate, topic, axis))

    def rate_distortion(self, axis: Axis, rows: Sequence[ColdFormedDemand]) -> None:
        bent = [row for row in rows if axis in self.moments(row) and self.distorting(row, axis)]
        self.m.sheet.each(topics.DISTORTION[axis], bent, partial(self._rate_distortion, axis))

    def available(self, row: ColdFormedDemand, axis: Axis) -> float:
        """The least of every mode, for an interaction."""
        modes = [self.buckling(row, axis), *map(self.distortion, self.distorting(row, axis))]
        return least(self.m.sheet, f"M_a{axis}", _AVAILABLE, modes).available

    def of_section(self, row: ColdFormedDemand, axis: Axis) -> flexure.FirstYield:
        """With no global buckling."""
        found = (flexure.first_yield(self.m, each) for each in self.bendings(row, axis))
        return min(found, key=lambda each: each.strength.available)

    def buckling(self, row: ColdFormedDemand, axis: Axis) -> Strength:
        """Yielding with local and lateral-torsional buckling."""
        found = [self.buckling_in(row, each) for each in self.bendings(row, axis)]
        return least(self.m.sheet, f"M_c{axis}_min", _WEAKER, found)

    def buckling_in(self, row: ColdFormedDemand, bending: Bending) -> Strength:
        m, key = self.m, None
        if bending.axis == "x":
            key = row.segment_key
            row.use(m.sheet, "C_b")

        def compute() -> Strength:
            if flexure.senses_differ(m.section, bending.axis):
                m.sheet.note(_SENSES[bending.positive])
            return flexure.strength(m, bending, self._lengths(row, bending.axis))

        return m.cached(("flexure", bending, key), compute)

    def distortion(self, bending: Bending) -> Strength:
        compute = partial(distortional.in_bending, self.m, bending, self.simplified)
        return self.m.cached(("distortion", bending), compute)

    def _lengths(self, row: ColdFormedDemand, axis: Axis) -> Lengths:
        def length(sheet: Sheet, key: str) -> float:
            own = row.own(sheet, key) if axis == "x" else None
            return self.lengths(sheet, key) if own is None else own

        return length

    def distorting(self, row: ColdFormedDemand, axis: Axis) -> list[Bending]:
        section = self.m.section
        return [each for each in self.bendings(row, axis) if distortional.applies(section, each)]

    def _rate(self, topic: Topic, axis: Axis, row: ColdFormedDemand) -> None:
        sheet = self.m.sheet
        M_r = self.required(row, axis)
        strength = self.buckling(row, axis)
        if self.reserve:
            strength = self._with_reserve(row, axis) or strength
        sheet.rate(topic, M_r, *strength)
        if axis == "x" and sheet.written:
            self.draw(row, M_r)

    def draw(self, row: ColdFormedDemand, M_r: float) -> None:
        m, lengths = self.m.quiet, self._lengths(row, "x")
        if L_b := lengths(m.sheet, "L_b"):
            reach = max(self.span, L_b)
            self.m.sheet.figure(lambda: strength_chart(m, lengths, reach, M_r, self.simplified))

    def _with_reserve(self, row: ColdFormedDemand, axis: Axis) -> Strength | None:
        m, bending = self.m, self.bendings(row, axis)[0]
        alone = not (row.P or row.T) and len(self.moments(row)) == 1
        if not alone or flexure.buckling_stress(m, bending, self._lengths(row, axis)):
            m.sheet.note(_NO_RESERVE, m.cite(reserve.CLAUSE))
            return None
        key = "V_y" if axis == "x" else "V_x"
        return reserve.strength(m, bending, partial(row.action, m.sheet, key, f"V_r{key[-1]}"))

    def _rate_distortion(self, axis: Axis, row: ColdFormedDemand) -> None:
        strength = self.distortion(self.distorting(row, axis)[0])
        self.m.sheet.rate(topics.DISTORTION[axis], self.required(row, axis), *strength)
