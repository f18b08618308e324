"""A beam in shear either way, with or without stirrups, and the limits on those.

Axial tension lowers the concrete's share. Compression is not counted.
"""

from dataclasses import dataclass, replace
from functools import partial

from calcmemo.checks.concrete_beam.axial import Axis
from calcmemo.checks.concrete_beam.beam import Beam, legs_area, spacing_across, tension_side
from calcmemo.checks.concrete_beam.inputs import BeamDemand, Side
from calcmemo.checks.concrete_beam.lateral import side_steel
from calcmemo.core.functions import maximum
from calcmemo.core.kinds import Area, Force, Length, Ratio, Stress
from calcmemo.core.results import Topic
from calcmemo.core.sheet import Sheet, holds
from calcmemo.core.term import Constant
from calcmemo.core.text import Text
from calcmemo.standards.aci318 import beams, shear
from calcmemo.standards.aci318.column_detailing import BIAXIAL_SHEAR, biaxial_shear
from calcmemo.standards.aci318.edition import provision
from calcmemo.standards.aci318.flexure import Layer
from calcmemo.standards.aci318.materials import under_root
from calcmemo.standards.aci318.strength import design_strength

_SHEAR = {
    "y": Topic("shear_y", Text("Shear", "Cortante")),
    "x": Topic("shear_x", Text("Lateral shear", "Cortante lateral")),
}
_BIAXIAL = Topic("shear.biaxial", biaxial_shear.meaning)
_STIRRUPS = Topic("stirrups", Text("Limits on the stirrups", "Límites de los estribos"))
_AREA = Topic("stirrups.minimum", Text("Least stirrups", "Estribos mínimos"))
_SPACING = Topic("stirrups.spacing", Text("Stirrup spacing", "Separación de estribos"))
_LEGS = Topic("stirrups.legs", Text("Spacing of legs", "Separación entre ramas"))
_NONE = Topic("stirrups.minimum", Text("Shear without stirrups", "Cortante sin estribos"))
_SIDEWAYS = Text("{title}, sideways", "{title}, dirección lateral")
_TOO_FAR = Text(
    "The stirrups are too far apart to be counted, and this shear does not require them.",
    "Los estribos están muy separados para contarlos, y este cortante no los exige.",
)


@provision("V_s_req", shear.STRENGTH, Text("Left to the stirrups", "Cortante en los estribos"))
def _required_shear(V_u: Force, phi: Ratio, V_c: Force) -> Force:
    return maximum(V_u / phi - V_c, 0)


@provision("A_v_req", shear.STRENGTH, Text("Required stirrups", "Estribos requeridos"))
def _required_area(V_s: Force, s: Length, f_yt: Stress, d: Length) -> Area:
    return V_s * s / (f_yt * d)


@dataclass(frozen=True)
class Web:
    """The beam as it resists a row's shear. `side` is in tension; None for lateral shear."""

    beam: Beam
    row: BeamDemand
    side: Side | None

    @property
    def b_w(self) -> float:
        return self.beam.b if self.side else self.beam.h

    @property
    def steel(self) -> Layer:
        beam = self.beam
        if self.side:
            return beam.face(self.side)[0]
        return beam.sheet.cached("side steel", lambda: side_steel(beam))

    @property
    def has_stirrups(self) -> bool:
        return self.beam.check.legs >= (1 if self.side else 2)

    @property
    def legs(self) -> float:
        return self.beam.legs if self.side else Constant(2)

    @property
    def A_v(self) -> float:
        area = legs_area if self.side else legs_area.named("A_vx")
        return area(self.beam.sheet, self.legs, self.beam.leg)

    @property
    def V_u(self) -> float:
        keys = ("V_y", "V_u") if self.side else ("V_x", "V_ux")
        return self.row.action(self.beam.sheet, *keys)

    @property
    def key(self) -> tuple[Side | None, float]:
        """What its strength depends on."""
        return self.side, min(self.row.P, 0)

    @property
    def unwritten(self) -> "Web":
        beam = self.beam
        return replace(self, beam=beam.sheet.cached(Web, lambda: replace(beam, sheet=Sheet())))

    def topic(self, topic: Topic) -> Topic:
        return topic if self.side else Topic(f"{topic.key}_x", _SIDEWAYS.format(title=topic.title))

    def least_stirrups(self) -> float:
        beam, f_yt = self.beam, stirrup_yield(self.beam)
        return shear.least_stirrups(beam.sheet, beam.edition, beam.f_c, self.b_w, beam.s, f_yt)

    def concrete(self, with_stirrups: bool) -> float:
        beam, steel, axial = self.beam, self.steel, None
        sheet, edition = beam.sheet, beam.edition
        if with_stirrups and edition.family == "aci19":
            outcomes = Text("provided", "se cumplen"), Text("size effect", "hay efecto de tamaño")
            sides = self.A_v, self.least_stirrups()
            clause = shear.LEAST_STIRRUPS(edition)
            with_stirrups = sheet.branch(_AREA.title, clause, sides[0], ">=", sides[1], *outcomes)
        if self.row.P < 0:
            axial = self.row.action(sheet, "P", "P_u", signed=True), beam.A_g
        A_s = None if with_stirrups else steel.A_s
        shape = self.b_w, steel.d
        return shear.concrete_shear(sheet, edition, beam.f_c, *shape, A_s=A_s, axial=axial)

    def strength(self, with_stirrups: bool) -> float:
        """φV_n."""
        compute = partial(self._strength, with_stirrups)
        return self.beam.sheet.cached(("shear", self.key, with_stirrups), compute)

    def _strength(self, with_stirrups: bool) -> float:
        beam, d = self.beam, self.steel.d
        sheet, edition = beam.sheet, beam.edition
        phi, V_c = edition.phi(sheet, "shear"), self.concrete(with_stirrups)
        if not with_stirrups:
            return design_strength(sheet, edition, "phi_V_n", phi, V_c)
        V_s = shear.stirrup_shear(sheet, edition, self.A_v, stirrup_yield(beam), d, beam.s)
        V_s_max = shear.greatest_stirrup_shear(sheet, edition, beam.f_c, self.b_w, d)
        return shear.design_shear(sheet, edition, phi, V_c, V_s, V_s_max)

    def threshold(self) -> float:
        """The shear above which the least stirrups are required."""
        beam, sheet, edition = self.beam, self.beam.sheet, self.beam.edition
        phi = edition.phi(sheet, "shear")
        if self.side and holds(beam.check.h, "<=", beams.SHALLOW(edition)):
            return design_strength(sheet, edition, "phi_V_c", phi, self.concrete(False))
        if edition.family != "aci19":
            return beams.stirrup_threshold(sheet, edition, phi, self.concrete(False))
        f_c, k = under_root(sheet, edition, beam.f_c, shear.ROOT_LIMIT), shear.ROOT_1(edition)
        return beams.stirrup_threshold_2019(sheet, edition, phi, k, f_c, self.b_w, self.steel.d)

    def counts_stirrups(self) -> bool:
        """Stirrups that are too far apart count only where that fails them anyway."""
        if not self.has_stirrups:
            return False
        beam, plain = self.beam, self.unwritten

        def limits() -> tuple[float, float]:
            s_max = shear.greatest_spacing(plain.beam.sheet, beam.edition, plain.steel.d, False)
            return s_max, plain.threshold()

        s_max, threshold = beam.sheet.cached(("stirrup limits", self.key), limits)
        return holds(beam.stirrups.spacing, "<=", s_max) or holds(plain.V_u, ">", threshold)


def web(beam: Beam, row: BeamDemand, along: Axis = "y") -> Web:
    """With no moment, the face in tension is the weaker of those that other rows stretch."""
    if along == "x":
        return Web(beam, row, None)
    if row.M_x and beam.check.layers(tension_side(row)):
        return Web(beam, row, tension_side(row))

    def candidates() -> list[Side]:
        stretched = {tension_side(other) for other in beam.check.demands if other.M_x}
        return [side for side in beam.sides() if side in stretched] or beam.sides()[:1]

    webs = [Web(beam, row, side) for side in beam.sheet.cached("stretched sides", candidates)]
    return min(webs, key=lambda each: each.unwritten.strength(each.has_stirrups))


def stirrup_yield(beam: Beam) -> float:
    return shear.stirrup_yield(beam.sheet, beam.edition, beam.check.rebar)


def rate_shear(beam: Beam) -> None:
    _rate_along(beam, "y")
    _rate_along(beam, "x")
    if beam.edition.family == "aci19":
        rows = [row for row in beam.check.demands if row.V_x and row.V_y]
        beam.sheet.each(_BIAXIAL, rows, partial(_rate_both, beam))


def _rate_along(beam: Beam, along: Axis) -> None:
    key = f"V_{along}"
    rows = [row for row in beam.check.demands if getattr(row, key)]
    beam.sheet.each(_SHEAR[along], rows, lambda row: _rate(_SHEAR[along], web(beam, row, along)))
    rising = sorted(rows, key=lambda row: abs(getattr(row, key)))
    worst = {web(beam, row, along).key: row for row in rising}
    if rows:
        topic = web(beam, rows[0], along).topic(_STIRRUPS)
        beam.sheet.each(topic, worst.values(), lambda row: _detail(web(beam, row, along)))


def _rate(topic: Topic, web: Web) -> None:
    sheet, edition = web.beam.sheet, web.beam.edition
    V_u, counted = web.V_u, web.counts_stirrups()
    if web.has_stirrups and not counted:
        sheet.note(_TOO_FAR, shear.SPACING(edition))
    sheet.rate(topic, V_u, web.strength(counted), shear.STRENGTH(edition))


def _rate_both(beam: Beam, row: BeamDemand) -> None:
    webs = web(beam, row, "x"), web(beam, row, "y")
    pairs = [(each.V_u, each.strength(each.counts_stirrups())) for each in webs]
    if all(V_u > 0.5 * strength > 0 for V_u, strength in pairs):
        ratio = biaxial_shear(beam.sheet, beam.edition, *pairs[0], *pairs[1])
        beam.sheet.rate_ratio(_BIAXIAL, ratio, BIAXIAL_SHEAR(beam.edition))


def _detail(web: Web) -> None:
    beam, sheet, edition = web.beam, web.beam.sheet, web.beam.edition
    V_u, d = web.V_u, web.steel.d
    threshold, clause = web.threshold(), beams.STIRRUPS_NEEDED(edition)
    if not web.counts_stirrups():
        sheet.require(web.topic(_NONE), V_u, "<=", threshold, clause)
        return
    outcomes = Text("required", "se exigen"), Text("not required", "no se exigen")
    if sheet.branch(_AREA.title, clause, V_u, ">", threshold, *outcomes):
        least = web.least_stirrups()
        sheet.require(web.topic(_AREA), web.A_v, ">=", least, shear.LEAST_STIRRUPS(edition))
    phi, V_c = edition.phi(sheet, "shear"), web.concrete(True)
    V_s = _required_shear(sheet, edition, V_u, phi, V_c)
    if V_s:
        _required_area(sheet, edition, V_s, beam.s, stirrup_yield(beam), d)
    halved = shear.is_highly_sheared(sheet, edition, V_s, beam.f_c, web.b_w, d)
    s_max = shear.greatest_spacing(sheet, edition, d, halved)
    sheet.require(web.topic(_SPACING), beam.s, "<=", s_max, shear.SPACING(edition))
    if edition.family == "aci19" and holds(V_u, ">", threshold):
        across, legs = spacing_across.named("s_w", _LEGS.title), web.legs
        s_w = across(sheet, web.b_w, beam.cover, beam.d_v, legs) if legs > 1 else web.b_w
        s_max = shear.greatest_spacing(sheet, edition, d, halved, across=True)
        sheet.require(web.topic(_LEGS), s_w, "<=", s_max, shear.SPACING(edition))
