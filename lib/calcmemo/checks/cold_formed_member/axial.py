"""Axial force, alone and with bending."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from calcmemo.catalog.thin_walled.section import Axis, Form
from calcmemo.checks.cold_formed_member import topics
from calcmemo.checks.cold_formed_member.bending import Flexure, least
from calcmemo.checks.cold_formed_member.demand import ColdFormedDemand
from calcmemo.core.results import Topic
from calcmemo.core.text import Text
from calcmemo.standards.aisi_s100 import axial, distortional, flexure, interaction
from calcmemo.standards.aisi_s100.interaction import Action
from calcmemo.standards.aisi_s100.losses import Stressed
from calcmemo.standards.aisi_s100.member import Bending, Member, Strength

_AVAILABLE = Text("Available strength", "Resistencia disponible")
_NO_HOLES = Text(
    "No net area was given, so rupture is checked on the gross area. With holes, it must be "
    "checked on the net area, $A_n$. Shear lag is to be checked with the connection.",
    "La rotura en tracción se verifica con el área bruta. Si hay agujeros, debe usarse el área "
    "neta, $A_n$. El retraso de cortante debe verificarse con la conexión.",
)
_NO_SLIP = Text(
    "Where a pair of sections is in compression, their ends are joined so that they cannot slip.",
    "En los pares de perfiles a compresión, los extremos están unidos de modo que no deslicen.",
)


def _sign(row: ColdFormedDemand) -> int:
    return (row.P > 0) - (row.P < 0)


@dataclass(frozen=True)
class Axial:
    """`first_order` moments are amplified under 2016; under 2007 they always are."""

    bending: Flexure
    first_order: bool = False

    @property
    def m(self) -> Member:
        return self.bending.m

    def verify(self, rows: Sequence[ColdFormedDemand]) -> None:
        m = self.m
        stretched = [row for row in rows if row.P < 0]
        compressed = [row for row in rows if row.P > 0]
        if stretched and "A_n" not in m.options:
            m.sheet.warn(_NO_HOLES)
        if compressed and m.section.form is Form.BACK_TO_BACK:
            m.sheet.assume(_NO_SLIP)
        for loaded, sign in ((stretched, -1), (compressed, 1)):
            for topic in self._modes(sign):
                m.sheet.each(topic, loaded, partial(self._rate, topic))

    def verify_interaction(self, rows: Sequence[ColdFormedDemand]) -> None:
        combined = [
            row
            for row in rows
            if len(self.bending.moments(row)) + abs(_sign(row)) > 1 or self._eccentric(row)
        ]
        signs = set(map(_sign, combined))
        heading = topics.BY_AXIAL_SIGN[signs.pop()] if len(signs) == 1 else topics.INTERACTION
        self.m.sheet.each(heading, combined, self._rate_interaction)

    def action(self, row: ColdFormedDemand) -> Action:
        """The axial force, against the least of its modes."""
        sheet = self.m.sheet
        modes = [self._strength(topic) for topic in self._modes(_sign(row))]
        P_c = least(sheet, "P_a" if row.P > 0 else "T_a", _AVAILABLE, modes).available
        return Action(self._required(row), P_c)

    def moments(self, row: ColdFormedDemand) -> dict[Axis, Action]:
        bending = self.bending
        found = {
            axis: Action(bending.required(row, axis), bending.available(row, axis))
            for axis in bending.moments(row)
        }
        if self._eccentric(row):
            found["y"] = self._eccentric_moment(row, found.get("y"))
        return found

    def second_order(self, row: ColdFormedDemand) -> dict[Axis, Action]:
        """The moments, amplified where they are first-order."""
        m, moments = self.m, self.moments(row)
        if row.P <= 0 or not (self.first_order or m.is_2007):
            return moments
        return interaction.magnified(m, self._required(row), moments, self.bending.lengths)

    def web_moment(self, row: ColdFormedDemand, axis: Axis) -> float:
        """The moment that goes with shear or crippling, which 2007 does not amplify."""
        if row.P > 0 and self.first_order and not self.m.is_2007:
            return self.second_order(row)[axis].required
        return self.bending.required(row, axis)

    def _modes(self, sign: int) -> list[Topic]:
        if sign < 0:
            return [topics.YIELDING, topics.RUPTURE]
        lipped = distortional.applies(self.m.section)
        return [topics.COMPRESSION, topics.COLUMN_DISTORTION][: 1 + lipped]

    def _strength(self, topic: Topic) -> Strength:
        modes: dict[str, Callable[[Member], Strength]] = {
            topics.YIELDING.key: axial.yielding,
            topics.RUPTURE.key: axial.rupture,
            topics.COMPRESSION.key: partial(axial.compression, lengths=self.bending.lengths),
            topics.COLUMN_DISTORTION.key: distortional.compression,
        }
        return self.m.cached(topic.key, partial(modes[topic.key], self.m))

    def _required(self, row: ColdFormedDemand) -> float:
        return row.action(self.m.sheet, "P", "P_r" if row.P > 0 else "T_r")

    def _rate(self, topic: Topic, row: ColdFormedDemand) -> None:
        strength = self._strength(topic)
        self.m.sheet.rate(topic, self._required(row), *strength)

    def _eccentric(self, row: ColdFormedDemand) -> bool:
        """An angle that buckles locally takes a moment of P·L/1000."""
        m = self.m
        if row.P <= 0 or m.section.form is not Form.ANGLE:
            return False
        return m.cached("slender", lambda: bool(Stressed(m.quiet, m.quiet.F_y).losses()))

    def _eccentric_moment(self, row: ColdFormedDemand, typed: Action | None) -> Action:
        """It compresses the tips; conservatively, it adds to a moment of either sense."""
        m = self.m
        P, L = self._required(row), self.bending.lengths(m.sheet, "L")
        tips = self.bending.buckling_in(row, Bending("y"))
        if typed is None:
            return Action(m.step(interaction.eccentric_moment)(P, L), tips.available)
        M_c = m.sheet.least("M_ay", _AVAILABLE, tips.clause, typed.available, tips.available)
        return Action(m.step(interaction.angle_moment)(typed.required, P, L), M_c)

    def _rate_interaction(self, row: ColdFormedDemand) -> None:
        m, clause = self.m, interaction.COMPRESSION
        if row.P < 0:
            clause, moments = interaction.TENSION, self.moments(row)
            yielding = {
                axis: Action(
                    each.required, flexure.tension_yield(m, self.bending.bendings(row, axis)[0])
                )
                for axis, each in moments.items()
            }
            ratio = interaction.tension_and_bending(m, self.action(row), moments, yielding)
        elif row.P and m.is_2007:
            P = self.action(row)
            ratio = interaction.amplified(m, P, self.moments(row), self.bending.lengths)
        else:
            actions = {"P": self.action(row)} if row.P else {}
            actions |= {str(axis): each for axis, each in self.second_order(row).items()}
            ratio = interaction.linear(m, actions)
        m.sheet.rate_ratio(topics.BY_AXIAL_SIGN[_sign(row)], ratio, m.cite(clause))
