"""Shear, torsion and web crippling, alone and with the other forces of their row."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from calcmemo.catalog.thin_walled.section import Axis, Form
from calcmemo.checks.cold_formed_member import topics
from calcmemo.checks.cold_formed_member.axial import Axial
from calcmemo.checks.cold_formed_member.demand import ColdFormedDemand
from calcmemo.checks.cold_formed_member.inputs import Seat
from calcmemo.core.term import Constant
from calcmemo.core.text import Text
from calcmemo.standards.aisi_s100 import crippling, interaction, shear
from calcmemo.standards.aisi_s100.interaction import Action
from calcmemo.standards.aisi_s100.member import Member, Strength

_SHEARS: tuple[Axis, Axis] = "y", "x"
_LEVEL = Text("Torsion level", "Nivel de torsión")
_OUTCOMES = (
    Text("it is combined", "se combina"),
    Text("it is neglected in the interaction", "se desprecia en la interacción"),
)


@dataclass(frozen=True)
class Webs:
    axial: Axial

    @property
    def m(self) -> Member:
        return self.axial.m

    def verify(self, rows: Sequence[ColdFormedDemand]) -> None:
        sheet = self.m.sheet
        for along in _SHEARS:
            sheared = [row for row in rows if getattr(row, f"V_{along}")]
            sheet.each(topics.SHEAR[along], sheared, partial(self._rate_shear, along))
            bent = [row for row in sheared if self._bent_with(row, along)]
            sheet.each(topics.WITH_SHEAR[along], bent, partial(self._rate_with_shear, along))
        twisted = [row for row in rows if row.T]
        sheet.each(topics.TORSION, twisted, self._rate_torsion)
        if self.m.section.closed:
            others = [row for row in twisted if row.P or row.M_x or row.M_y or row.V_x or row.V_y]
            sheet.each(topics.WITH_TORSION, others, self._rate_with_torsion)

    def verify_crippling(
        self, rows: Sequence[ColdFormedDemand], seat: Seat, case: Callable[[Any], crippling.Case]
    ) -> None:
        m = self.m

        def strength(row: ColdFormedDemand) -> tuple[float, Strength]:
            row.use(m.sheet, "P_w")  # a refusal below is its verdict
            N = seat.given(m.sheet, "N")
            compute = partial(crippling.strength, m, N, case(row), seat.fastened)
            return m.cached(("crippling", case(row)), compute)

        def alone(row: ColdFormedDemand) -> None:
            available = strength(row)[1]
            m.sheet.rate(topics.CRIPPLING, row.action(m.sheet, "P_w"), *available)

        def with_bending(row: ColdFormedDemand) -> None:
            P_n = strength(row)[0]
            M_r, M_no = self.axial.web_moment(row, "x"), self.axial.bending.of_section(row, "x").M_n
            ratio = crippling.with_bending(m, row.action(m.sheet, "P_w"), P_n, M_r, M_no)
            m.sheet.rate_ratio(topics.WITH_CRIPPLING, ratio, m.cite(crippling.WITH_BENDING))

        borne = [row for row in rows if row.P_w]
        m.sheet.each(topics.CRIPPLING, borne, alone)
        m.sheet.each(topics.WITH_CRIPPLING, [row for row in borne if row.M_x], with_bending)

    def _shear(self, row: ColdFormedDemand, along: Axis) -> Action:
        m = self.m
        V_c = m.cached(("shear", along), partial(shear.strength, m, along)).available
        return Action(row.action(m.sheet, f"V_{along}", f"V_r{along}"), V_c)

    def _rate_shear(self, along: Axis, row: ColdFormedDemand) -> None:
        self.m.sheet.rate(topics.SHEAR[along], *self._shear(row, along), self.m.cite(shear.CLAUSE))

    def _bent_with(self, row: ColdFormedDemand, along: Axis) -> list[Axis]:
        """Each leg of an angle bends about both principal axes."""
        angle = self.m.section.form is Form.ANGLE
        return [axis for axis in self.axial.bending.moments(row) if angle or axis != along]

    def _rate_with_shear(self, along: Axis, row: ColdFormedDemand) -> None:
        m, bending = self.m, self.axial.bending
        for axis in self._bent_with(row, along):
            M_co = bending.of_section(row, axis).strength.available
            ratio = m.step(interaction.bending_with_shear)(
                self.axial.web_moment(row, axis), M_co, *self._shear(row, along)
            )
            m.sheet.rate_ratio(topics.WITH_SHEAR[along], ratio, m.cite(interaction.SHEAR))

    def _torque(self, row: ColdFormedDemand) -> tuple[float, Strength]:
        m = self.m
        row.use(m.sheet, "T")  # a refusal below is its verdict
        strength = m.cached("torsion", partial(shear.torsion, m))
        return row.action(m.sheet, "T", "M_rt"), strength

    def _rate_torsion(self, row: ColdFormedDemand) -> None:
        T_r, strength = self._torque(row)
        self.m.sheet.rate(topics.TORSION, T_r, *strength)

    def _rate_with_torsion(self, row: ColdFormedDemand) -> None:
        m, clause = self.m, interaction.TORSION
        T_r, (T_c, _) = self._torque(row)
        (u_t,) = interaction.shares(m, {"t": Action(T_r, T_c)}, clause)
        if not m.branch(_LEVEL, clause, (u_t, ">", Constant(0.2)), *_OUTCOMES):
            return
        normal = {"P": self.axial.action(row)} if row.P else {}
        normal |= {str(axis): each for axis, each in self.axial.second_order(row).items()}
        shears = {f"V{a}": self._shear(row, a) for a in _SHEARS if getattr(row, f"V_{a}")}
        ratio = interaction.with_torque(m, normal, shears, u_t)
        m.sheet.rate_ratio(topics.WITH_TORSION, ratio, clause)
