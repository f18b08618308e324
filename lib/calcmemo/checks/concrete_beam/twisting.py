"""A beam in torsion, together with the other actions of the same row."""

from functools import partial

from calcmemo.checks import concrete_tube as tubes
from calcmemo.checks.concrete import bar_area
from calcmemo.checks.concrete_beam import combined, shearing
from calcmemo.checks.concrete_beam.beam import OPPOSITE, Beam, tension_side
from calcmemo.checks.concrete_beam.inputs import SIDES, BeamDemand
from calcmemo.core.kinds import Area, Ratio
from calcmemo.core.results import Fails, Topic
from calcmemo.core.text import Text
from calcmemo.standards.aci318 import flexure, shear, torsion
from calcmemo.standards.aci318.edition import provision
from calcmemo.standards.aci318.materials import under_root

_FACES = {
    "bottom": Topic("torsion.bottom", Text("Torsion, bottom bars", "Torsión, acero inferior")),
    "top": Topic("torsion.top", Text("Torsion, top bars", "Torsión, acero superior")),
}
_SIDES = Topic("torsion.sides", Text("Torsion, side bars", "Torsión, acero lateral"))
_NO_CAGE = Text(
    "Torsion exceeds the threshold, so the beam needs closed stirrups with a bar in each corner.",
    "La torsión supera el umbral: se necesitan estribos cerrados con una barra en cada esquina.",
)
_NO_SPARE = Text(
    "Flexure leaves no longitudinal steel for torsion.",
    "La flexión no deja acero longitudinal para la torsión.",
)
_REDISTRIBUTED = Text(
    "Torsion is reduced to the cracking value; adjoining members must take what is shed.",
    "La torsión se reduce a la de fisuración; los elementos vecinos deben tomar la diferencia.",
)


@provision("A_s_u", torsion.COMBINED, Text("Steel already taken", "Acero ya comprometido"))
def _taken(eta: Ratio, A_s: Area) -> Area:
    return eta * A_s


def rate_torsion(beam: Beam) -> None:
    rows = [row for row in beam.check.demands if row.T]
    if tubes.rate_rows(beam.sheet, rows, partial(_rate, beam)):
        beam.sheet.section(tubes.DETAILING, partial(_detail, beam))


def _outline(beam: Beam) -> tuple[float, float]:
    """A_cp and p_cp, with the overhangs unless they lower the threshold."""
    sheet, b, h, flange = beam.sheet, beam.b, beam.h, beam.check.flange
    if flange:
        b_f, h_f = flange.given(sheet, "b_f"), flange.given(sheet, "h_f")
        shape = b_f, b, 2 if flange.shape == "T" else 1, h, h_f
        b_o = torsion.overhangs.of(beam.edition).value(*shape)
        if (b * h + b_o * h_f) ** 2 / (b + h + b_o) > (b * h) ** 2 / (b + h):
            b_o = torsion.overhangs(sheet, beam.edition, *shape)
            A_cp = torsion.flanged_area(sheet, b, h, b_o, h_f)
            return A_cp, torsion.flanged_perimeter(sheet, b, h, b_o)
    return torsion.outer_area(sheet, b, h), torsion.perimeter(sheet, b, h)


def _tube(beam: Beam) -> tuple[float, tubes.Tube]:
    """With x_1."""
    x_1, A_oh, p_h = tubes.rectangular_hoop(beam, beam.b, beam.h, beam.cover, beam.d_v)
    hoop = beam.leg, beam.s, shearing.stirrup_yield(beam)
    return x_1, tubes.Tube(beam, _outline(beam)[0], A_oh, p_h, beam.b, *hoop)


def _torque(beam: Beam, row: BeamDemand, *, cracking: bool) -> float:
    """The threshold or the cracking torque, with the axial force where that is less safe."""
    sheet, edition = beam.sheet, beam.edition
    f_c = under_root(sheet, edition, beam.f_c, shear.ROOT_LIMIT)
    torque, modified = torsion.threshold.of(edition), torsion.with_axial_force.of(edition)
    if cracking:
        meaning, clause = Text("Cracking torque", "Torsión de fisuración"), torsion.COMPATIBILITY
        torque = torque.named("phi_T_cr", meaning, clause=clause(edition))
        modified = modified.named("phi_T_crN", clause=clause(edition))
    k = (shear.ROOT_4 if cracking else shear.ROOT_1)(edition)
    outline = sheet.cached("outline", lambda: _outline(beam))
    phi_T = torque(sheet, edition.phi(sheet, "shear"), k, f_c, *outline)
    if row.P > 0 if cracking else row.P < 0:
        N_u = row.action(sheet, "P", "P_u", signed=True)
        return modified(sheet, tubes.axial_factor(beam, N_u, beam.A_g), phi_T)
    return phi_T


def _rate(beam: Beam, row: BeamDemand) -> None:
    sheet, edition, check = beam.sheet, beam.edition, beam.check
    T_u = row.action(sheet, "T", "T_u")
    if tubes.is_negligible(beam, T_u, _torque(beam, row, cracking=False)):
        return
    corners = all(check.layers(side) and len(check.layers(side)[0].bars) != 1 for side in SIDES)
    if check.legs < 2 or not corners:
        raise Fails(_NO_CAGE, torsion.BARS(edition))
    if check.torsion == "compatibility":
        sheet.assume(_REDISTRIBUTED, torsion.COMPATIBILITY(edition))
        T_u = torsion.redistributed(sheet, edition, T_u, _torque(beam, row, cracking=True))
    x_1, tube = sheet.cached("tube", lambda: _tube(beam))
    webs = [shearing.web(beam, row), *([shearing.web(beam, row, "x")] if row.V_x else [])]
    tube.rate(T_u, [tubes.Sheared(w.V_u, w.concrete(True), w.b_w, w.steel.d, w.legs) for w in webs])
    _rate_bars(beam, row, tube.longitudinal(T_u), x_1, tube.p_h)


def _other_steel(beam: Beam, row: BeamDemand) -> dict[str, list[float]]:
    """The areas that the row's other actions take from each face."""
    sheet, edition, side = beam.sheet, beam.edition, tension_side(row)
    taken: dict[str, list[float]] = {each: [] for each in SIDES}
    if row.M_x:
        required = flexure.required_steel(beam, beam.section(side), row.action(sheet, "M_x", "M_u"))
        if required is None:
            raise Fails(_NO_SPARE, torsion.COMBINED(edition))
        taken |= {side: [required[0]], OPPOSITE[side]: [required[1]] if required[1] else []}
    if combined.is_combined(beam, row):
        taken[side] = []  # its share includes M_x
        for face, parts in combined.shares(beam, row).items():
            meaning = Text("Share already taken", "Fracción ya comprometida")
            eta = sheet.total("eta", meaning, combined.LINEAR, *parts) if parts[1:] else parts[0]
            taken[face].append(_taken(sheet, edition, eta, beam.face(face)[0].A_s))
    return taken


def _rate_bars(beam: Beam, row: BeamDemand, A_l: float, x_1: float, p_h: float) -> None:
    """Each face takes A_l by the length of hoop that it serves, on top of its flexural steel."""
    sheet, edition, check = beam.sheet, beam.edition, beam.check
    clause = torsion.COMBINED(edition)
    if check.side:
        share = torsion.face_share(sheet, edition, A_l, x_1, beam.side_spacing(), p_h)
    else:
        share = torsion.half_share(sheet, edition, A_l)
    taken = _other_steel(beam, row)
    for side in SIDES:
        needed = share
        if taken[side]:
            meaning = Text("Flexure and torsion", "Flexión y torsión")
            needed = sheet.total("A_s_tot", meaning, clause, *taken[side], share)
        sheet.rate(_FACES[side], needed, beam.face(side)[0].A_s, clause)
    if check.side:
        meaning = Text("Steel on each side", "Acero por costado")
        provided = bar_area(sheet, check, "side", "A_sl", check.side.area, meaning)
        sheet.rate(_SIDES, torsion.side_share(sheet, edition, A_l, share), provided, clause)


def _detail(beam: Beam) -> None:
    check, tube = beam.check, beam.sheet.cached("tube", lambda: _tube(beam))[1]
    gaps = [beam.bar_spacing(side) for side in SIDES if check.layers(side)[0].bars]
    groups = (check.bottom[0], check.top[0], *filter(None, [check.side]))
    diameters = [bar.diameter for group in groups for bar in group.bars]
    tube.detail([beam.side_spacing(), *gaps], diameters)
