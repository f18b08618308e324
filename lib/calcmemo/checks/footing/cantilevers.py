"""One direction of a footing as two cantilevers: flexure, one-way shear and detailing."""

from collections.abc import Sequence
from functools import partial

from calcmemo.checks.footing.cuts import NOTHING, Cut, cuts, reaction
from calcmemo.checks.footing.faces import BarFace, Face, PlainFace
from calcmemo.checks.footing.foundation import ACROSS, Axis, Load, SoilPressure
from calcmemo.checks.footing.pad import INTEGRAL, Loading, Pad, magnitude
from calcmemo.checks.footing.stability import mean_pressure
from calcmemo.core.citation import STATICS
from calcmemo.core.formula import formula
from calcmemo.core.kinds import Force, Length, Moment, Ratio
from calcmemo.core.results import Topic
from calcmemo.core.sheet import Sheet, holds
from calcmemo.core.term import FromSource
from calcmemo.core.text import Text
from calcmemo.standards.aci318 import flexure, footings, plain
from calcmemo.standards.aci318.edition import provision
from calcmemo.standards.aci318.plain import PlainConcrete

_PEAK = Text("Edge to the worst section", "Del borde a la peor sección")
_SEARCH = FromSource(Text("By iteration", "Por iteración"))
_MOMENT = Text("Factored moment", "Momento último")
_SHEAR = Text("Factored shear", "Cortante último")
_AT_EDGE = Text("Net pressure, edge", "Presión neta, borde")
_AT_SECTION = Text("Net pressure, section", "Presión neta, sección")
_REACTION = Text("Reaction beyond the section", "Reacción fuera de la sección")
_ARM = Text("Its lever arm", "Su brazo de palanca")
_WAYS = {"": Text("", ""), "_x": Text(" along x", " en x"), "_y": Text(" along y", " en y")}
_TITLES = {
    ("flexure", 1): Text("Flexure{way}", "Flexión{way}"),
    ("flexure", -1): Text("Reversed flexure{way}", "Flexión invertida{way}"),
    ("shear", 1): Text("One-way shear{way}", "Cortante{way}"),
    ("shear", -1): Text("Reversed shear{way}", "Cortante invertido{way}"),
}
_BAND = Text("{title}, central band", "{title}, franja central")
_NO_TOP = Text(
    "There are no top bars: the plain concrete carries the part that lifts off.",
    "No hay barras superiores: el concreto simple soporta la parte que se levanta.",
)
_PLAIN_IN_EARTHQUAKE = Text(
    "Under wind or earthquake, the top of the footing is in tension and has no bars. The standard "
    "restricts plain concrete under earthquake: in that case, add top bars.",
    "Con viento o sismo, la cara superior del cimiento queda en tracción y no tiene barras. La "
    "norma restringe el concreto simple bajo sismo: en ese caso, coloque barras superiores.",
)
_NO_SHEAR = Text(
    "The section for one-way shear{way} falls outside the footing, so it does not apply.",
    "La sección crítica de cortante{way} cae fuera de la zapata, por lo que no aplica.",
)


@provision("l_m", footings.MOMENT_SECTION, Text("Cantilever under masonry", "Voladizo de cálculo"))
def _under_masonry(overhang: Length, t: Length) -> Length:
    return overhang + t / 4


@provision("l_s", footings.SHEAR_SECTION, Text("Beyond the section", "Fuera de la sección"))
def _beyond_shear(cantilever: Length, d: Length) -> Length:
    return cantilever - d


@formula("q_n", STATICS, Text("Mean net pressure", "Presión neta media"))
def _net(P_c: Force, B: Length, L: Length) -> SoilPressure:
    return P_c / (B * L)


@formula("Delta_q", STATICS, Text("Change to the edge", "Variación hasta el borde"))
def _rising(q_m: SoilPressure, e: Length, size: Length) -> SoilPressure:
    return 6 * q_m * e / size


@formula("Delta_q", STATICS, Text("Change to the edge", "Variación hasta el borde"))
def _falling(q_m: SoilPressure, e: Length, size: Length) -> SoilPressure:
    return -(6 * q_m * e / size)


@formula("q_s", STATICS, _AT_SECTION)
def _at_section(q_e: SoilPressure, Delta_q: SoilPressure, a: Length, size: Length) -> SoilPressure:
    return q_e - 2 * Delta_q * a / size


@formula("V_u", STATICS, _SHEAR)
def _uniform_shear(q_n: SoilPressure, b: Length, a: Length) -> Force:
    return q_n * b * a


@formula("M_u", STATICS, _MOMENT)
def _uniform_moment(q_n: SoilPressure, b: Length, a: Length) -> Moment:
    return q_n * b * a**2 / 2


@formula("V_u", STATICS, _SHEAR)
def _sloping_shear(q_e: SoilPressure, q_s: SoilPressure, b: Length, a: Length) -> Force:
    return (q_e + q_s) * b * a / 2


@formula("M_u", STATICS, _MOMENT)
def _sloping_moment(q_e: SoilPressure, q_s: SoilPressure, b: Length, a: Length) -> Moment:
    return (2 * q_e + q_s) * b * a**2 / 6


@formula("V_u", STATICS, _SHEAR)
def _lifted_shear(R: Force, k_D: Ratio, w: SoilPressure, b: Length, a: Length) -> Force:
    return R - k_D * w * b * a


@formula("M_u", STATICS, _MOMENT)
def _lifted_moment(
    R: Force, z: Length, k_D: Ratio, w: SoilPressure, b: Length, a: Length
) -> Moment:
    return R * z - k_D * w * b * a**2 / 2


@formula("M_ub", STATICS, Text("Moment of the band", "Momento de la franja"))
def _band_moment(gamma_s: Ratio, M_u: Moment) -> Moment:
    return gamma_s * M_u


@formula("R_b", STATICS, Text("Share of the band", "Parte de la franja"))
def within_band(whole: float, band: Length, b: Length) -> float:
    return whole * band / b


def net_pressure(loading: Loading) -> float:
    """The mean pressure less the weights, which bend nothing while the whole base bears."""
    return _net(loading.sheet, loading.P_c, loading.pad.size["x"], loading.pad.size["y"])


class Cantilevers:
    """`faces` are the bottom one and the top one."""

    def __init__(
        self, pad: Pad, axis: Axis, faces: tuple[Face, Face], masonry: bool = False
    ) -> None:
        self.pad, self.sheet, self.axis, self.masonry = pad, pad.sheet, axis, masonry
        self.faces = dict(zip((1, -1), faces, strict=True))
        self.b = pad.size[ACROSS[axis]]
        self.lengths = {side: self._length(pad.screen, side) for side in (1, -1)}

    def verify(self, rows: Sequence[Load]) -> None:
        bent = {id(row): self._cuts(row, 0, moment=True) for row in rows}
        for sense, face in self.faces.items():
            # Only a footing that hangs from its support somewhere can bend the other way.
            hanging = (row for row in rows if any(trial.hangs for trial in self.pad.trials(row)))
            depth, loading = face.depth(Sheet()), rows if sense > 0 else hanging
            sheared = {id(row): self._cuts(row, depth, moment=False) for row in loading}
            moments = self._rate_each("flexure", sense, rows, bent)
            self._rate_each("shear", sense, rows, sheared)
            if sense > 0 and rows and not any(sheared.values()):
                way = _WAYS[self.pad.tag(self.axis)]
                clause = footings.SHEAR_SECTION(self.pad.edition)
                self.sheet.note(_NO_SHEAR.format(way=way), clause)
            if isinstance(face, BarFace) and (sense > 0 or moments):
                own = [cut for each in bent.values() for cut in each if cut.sense == sense]
                self.sheet.section(face.topic("bars"), partial(self._detail, face, own))

    def topic(self, action: str, sense: int, suffix: str = "") -> Topic:
        """Flexure is keyed by the axis of its moment, and shear by its own direction."""
        tag = self.pad.tag(self.axis)
        key = action + (self.pad.tag(ACROSS[self.axis]) if action == "flexure" else tag)
        title = _TITLES[action, sense].format(way=_WAYS[tag])
        return Topic(key + ".top" * (sense < 0) + suffix, title)

    def _length(self, pad: Pad, side: int) -> float:
        overhang = pad.overhang(self.axis, side)
        if not self.masonry:
            return overhang
        return _under_masonry(pad.sheet, pad.edition, overhang, pad.support(self.axis))

    def _cuts(self, row: Load, setback: float, *, moment: bool) -> list[Cut]:
        return [
            cut
            for trial in self.pad.trials(row)
            for side, length in self.lengths.items()
            if length - setback > NOTHING
            for cut in cuts(trial, self.axis, side, length - setback, moment=moment)
        ]

    def _rate_each(
        self, action: str, sense: int, rows: Sequence[Load], by_row: dict[int, list[Cut]]
    ) -> bool:
        worst = {
            key: max(found, key=lambda cut: cut.demand)
            for key, each in by_row.items()
            if (found := [cut for cut in each if cut.sense == sense])
        }
        topic = self.topic(action, sense)
        rate = self._flexure if action == "flexure" else self._shear
        loaded = [row for row in rows if id(row) in worst]
        self.sheet.each(topic, loaded, lambda row: rate(topic, worst[id(row)]))
        return bool(loaded)

    def _demand(self, cut: Cut, a: float, *, moment: bool) -> float:
        pad, sheet, b, loading = self.pad, self.sheet, self.b, self.pad.write(cut.trial)
        e, size = loading.e[self.axis], pad.size[self.axis]
        if cut.peak:
            a = sheet.lookup("l_0", cut.peak, Length, _PEAK, _SEARCH)
        if not loading.contact.full:
            force, turning = reaction(loading, self.axis, cut.side, a)
            R, weight = sheet.lookup("R_s", force, Force, _REACTION, INTEGRAL), (loading.k_D, pad.w)
            if moment:
                z = sheet.lookup("z_s", turning / force if force else 0, Length, _ARM, INTEGRAL)
                value = _lifted_moment(sheet, R, z, *weight, b, a)
            else:
                value = _lifted_shear(sheet, R, *weight, b, a)
        elif e:
            q_n, q_m = net_pressure(loading), mean_pressure(sheet, loading.N, *pad.size.values())
            Delta_q = (_rising if cut.side > 0 else _falling)(sheet, q_m, e, size)
            q_e = sheet.total("q_e", _AT_EDGE, STATICS, q_n, Delta_q)
            q_s = _at_section(sheet, q_e, Delta_q, a, size)
            value = (_sloping_moment if moment else _sloping_shear)(sheet, q_e, q_s, b, a)
        else:
            uniform = _uniform_moment if moment else _uniform_shear
            value = uniform(sheet, net_pressure(loading), b, a)
        return magnitude.named("M_u_t" if moment else "V_u_t")(sheet, value) if value < 0 else value

    def _flexure(self, topic: Topic, cut: Cut) -> None:
        pad, sheet, face = self.pad, self.sheet, self.faces[cut.sense]
        M_u = self._demand(cut, self._length(pad, cut.side), moment=True)
        if isinstance(face, PlainFace) and isinstance(self.faces[1], BarFace):
            sheet.note(_NO_TOP)
            if cut.trial.row.transient:
                sheet.warn(_PLAIN_IN_EARTHQUAKE, plain.SEISMIC(pad.edition))
        if isinstance(face, BarFace) and sheet.written:
            flexure.required_steel(face.member, face.section, M_u)
        sheet.rate(topic, M_u, face.moment, face.clauses[0])
        short = pad.size[self.axis]
        if pad.axes[1:] and isinstance(face, BarFace) and holds(short, "<", self.b):
            M_ub = _band_moment(sheet, footings.band_share(sheet, pad.edition, self.b, short), M_u)
            strength = within_band.named("phi_M_nb")(sheet, face.moment, short, self.b)
            band = Topic(f"{topic.key}.band", _BAND.format(title=topic.title))
            sheet.rate(band, M_ub, strength, footings.BAND(pad.edition))

    def _shear(self, topic: Topic, cut: Cut) -> None:
        pad, sheet, face = self.pad, self.sheet, self.faces[cut.sense]
        a = _beyond_shear(sheet, pad.edition, self._length(pad, cut.side), face.depth(sheet))
        sheet.rate(topic, self._demand(cut, a, moment=False), face.shear, face.clauses[1])

    def _detail(self, face: BarFace, bent: Sequence[Cut]) -> None:
        """Bars are developed on the longer side, and on the shorter if it would crack."""
        screen, size = self.pad.screen, self.pad.size[self.axis]
        concrete = PlainConcrete(screen.sheet, screen.edition, face.member.f_c)
        cracking = PlainFace(screen, self.axis, concrete).moment
        sides = [max(self.lengths, key=self.lengths.__getitem__)]
        sides += [cut.side for cut in bent if cut.demand > cracking]
        side = min(sides, key=lambda each: min(self.lengths[each], size - self.lengths[each]))
        face.detail(self._length(self.pad, side) if self.lengths[side] > NOTHING else None)
