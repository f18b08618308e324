"""The analysis, written out: model, loads, modes, forces, displacements and verdicts."""

from dataclasses import dataclass, fields

import numpy as np

from calcmemo.analysis import frame
from calcmemo.building import diagrams, figures, tables
from calcmemo.building.rows import Envelopes
from calcmemo.building.situations import Situation
from calcmemo.building.solving import Solved
from calcmemo.core.citation import STATICS
from calcmemo.core.inputs import describe
from calcmemo.core.kinds import Amount, Mass, Ratio, Time
from calcmemo.core.results import Topic
from calcmemo.core.sheet import Sheet
from calcmemo.core.term import Constant, FromSource
from calcmemo.core.text import Text
from calcmemo.core.units import GRAVITY
from calcmemo.standards.load_cases import ROOF_NATURES
from calcmemo.standards.load_code import Loads

_BALANCED = Constant(0.001)
_EQUILIBRIUM = Topic("equilibrium", Text("Equilibrium", "Equilibrio"))
_SOLVER = FromSource(Text("All combinations", "Todas las combinaciones"))
_SIZE = Text(
    "{noun}: {joints} joints and {members} members, in a linear-elastic space frame on the "
    "members' centre lines, with no shear deformation.",
    "{noun}: {joints} nudos y {members} elementos, en un modelo espacial elástico y lineal por los "
    "ejes de los elementos, sin deformación por cortante.",
)
_METHODS = {
    "steel": Text(
        "Steel follows the direct analysis method: second-order forces, with 0.8 of the stiffness "
        "and $tau_b$. Notional loads (Nx, Ny) of 0.002 of the gravity load go with the wind or, "
        "without one, each way in turn. Effective lengths are the unbraced ones, and $C_b$ is 1 "
        "unless given.",
        "El acero sigue el método de análisis directo: fuerzas de segundo orden, con 0,8 de la "
        "rigidez y $tau_b$. Las cargas ficticias (Nx, Ny), de 0,002 veces la carga de gravedad, "
        "acompañan al viento o, sin él, actúan en cada sentido. Las longitudes efectivas son las "
        "no arriostradas, y $C_b$ es 1 salvo que se indique.",
    ),
    "concrete": Text(
        "Concrete has {columns} of its gross inertia in columns and {beams} in beams, a tenth of "
        "its torsional stiffness, and a density of 2400 kg/m³. Its factored forces are "
        "second-order.",
        "El concreto tiene {columns} de su inercia bruta en columnas y {beams} en vigas, un décimo "
        "de su rigidez torsional y una densidad de 2400 kg/m³. Sus fuerzas mayoradas son de "
        "segundo orden.",
    ),
}
_OPEN = Text(
    "Open steel sections are given no torsional stiffness to speak of, so they carry torque only "
    "where equilibrium needs it.",
    "A las secciones abiertas de acero se les da una rigidez torsional despreciable: solo llevan "
    "torsión donde el equilibrio la exige.",
)
_ENVELOPE = Text(
    "In each combination a member is checked with the greatest value of each action along it, all "
    "taken together. Moments and shears under about 0.1 % of its section's strength are left out. "
    "Live loads are not reduced, and act on every span at once.",
    "En cada combinación, el elemento se verifica con el mayor valor de cada solicitación en toda "
    "su longitud, tomados a la vez. Se desprecian los momentos y cortantes menores que un 0,1 % de "
    "la resistencia de la sección, aproximadamente. Las cargas vivas no se reducen y actúan a la "
    "vez en todos los tramos.",
)
_SEE_CHAPTER = Text(
    "The members' forces are those of the model, second-order effects included. Its own "
    "assumptions are stated in its chapter.",
    "Las solicitaciones de los elementos son las del modelo, con sus efectos de segundo orden. Las "
    "hipótesis del modelo se detallan en su capítulo.",
)
_APART = Text(
    "These surfaces and walls put no load on the model: {names}.",
    "Estas superficies y muros no cargan sobre el modelo: {names}.",
)
_NO_CONCRETE = Text(
    "The model has no concrete, so “cracking” has no effect.",
    "El modelo no tiene concreto, así que “cracking” no interviene.",
)
_OWN_WEIGHT = Text(
    "The case D includes the weight of every member.",
    "El caso D incluye el peso propio de todos los elementos.",
)
_SPECTRAL = Text(
    "{count} modes are combined by CQC with 5 % damping, and accidental torsion is added. The "
    "forces have no sign, so each is added to the static one in both senses (±).",
    "Se combinan {count} modos por CQC con 5 % de amortiguamiento, y se añade la torsión "
    "accidental. Las fuerzas no tienen signo: cada una se suma a la estática en ambos sentidos "
    "(±).",
)
_CROSSES = Text(
    "In the modes, one diagonal of each tension-only cross works at a time.",
    "En los modos trabaja una sola diagonal de cada cruz de tensores.",
)
_ANALYSED = Text(
    "{count} combinations are analysed, each by itself.",
    "Se analizan {count} combinaciones, una a una.",
)
_BARE = Text(
    "What lies under the supports {names}, whose reactions are tabulated.",
    "Lo que hay bajo los apoyos {names}, cuyas reacciones se tabulan.",
)
_CONNECTIONS = Text(
    "The connections, splices and seams that have no check of their own, and the moments of any "
    "eccentricity in them: the model's members meet on their centre lines.",
    "Las conexiones, los empalmes y las costuras sin verificación propia, y los momentos por "
    "excentricidad en ellos: los elementos del modelo concurren en sus ejes.",
)
_DETAILING = Text(
    "The detailing and capacity design that the seismic system requires beyond the checks shown.",
    "El detallado y el diseño por capacidad que el sistema sísmico exija además de lo verificado.",
)
_OTHER_DEFLECTIONS = Text(
    "Deflections other than the vertical ones of beams and of a shed's frames: those of posts, "
    "eave beams, struts, and trusses given joint by joint.",
    "Las flechas distintas de las verticales de vigas y pórticos de nave: las de postes, vigas de "
    "alero, puntales y cerchas definidas nudo a nudo.",
)


@dataclass(frozen=True, kw_only=True)
class Analysis(Loads):
    figures: tuple[tuple[Text, Amount], ...]

    def highlights(self) -> tuple[tuple[Text, Amount], ...]:
        return self.figures


def write_analysis(solved: Solved, sheet: Sheet) -> Analysis:
    _model(solved, sheet)
    _loads(solved, sheet)
    _earthquake(solved, sheet)
    _forces(solved, sheet)
    sheet.heading(Text("Deflection and drift", "Flechas y derivas"))
    solved.service.write(sheet, solved.plan.building.limits, solved.materials)
    _drifts(solved, sheet)
    sheet.heading(Text("Use of the members", "Aprovechamiento de los elementos"))
    members = {
        place.bar: member
        for assignment, places in solved.plan.places.items()
        if assignment.feed.takes == "member"
        for place, member in zip(places, solved.judged[assignment.id].members, strict=True)
    }
    sheet.figure(lambda: figures.ratio_map(solved.model, members))
    return Analysis(figures=_highlights(solved))


def _model(solved: Solved, sheet: Sheet) -> None:
    model, building, layout = solved.model, solved.plan.building, solved.model.layout
    for key in type(building).model_fields:
        if isinstance(getattr(building, key), float) and describe(type(building), key)[0].symbol:
            building.given(sheet, key)
    if truss := getattr(building, "truss", None):
        truss.given(sheet, "depth", "d_t")
    sheet.heading(Text("Model", "Modelo"))
    sheet.note(
        _SIZE.format(noun=building.NOUN, joints=len(layout.joints), members=len(layout.bars))
    )
    if layout.extent[1]:
        sheet.figure(lambda: figures.model_in_space(model))
    for view in layout.views:
        sheet.figure(lambda view=view: figures.elevation(model, view))  # type: ignore[misc]
    tables.groups(sheet, solved)
    cracking = {key: Amount(getattr(building.cracking, key), Ratio) for key in ("columns", "beams")}
    methods = (_METHODS[each].format(**cracking) for each in sorted(solved.materials, reverse=True))
    opened = [_OPEN] if any(stock.open for stock in model.stocks) else []
    for text in (*layout.assumptions, *methods, *opened, _ENVELOPE):
        sheet.note(text)
    sheet.assume(_SEE_CHAPTER)
    seismic = [_DETAILING] if solved.shaking else []
    for text in (*layout.omissions, _CONNECTIONS, *seismic, _OTHER_DEFLECTIONS):
        sheet.omit(text)


def _loads(solved: Solved, sheet: Sheet) -> None:
    sheet.heading(Text("Loads on the model", "Cargas sobre el modelo"))
    sheet.note(_OWN_WEIGHT)
    gravity, building = solved.plan.design.loads.get("gravity"), solved.plan.building
    derived = (*getattr(gravity, "surfaces", ()), *getattr(gravity, "walls", ()))
    if apart := tuple(name for name in derived if name not in building.surfaces().values()):
        sheet.warn(_APART.format(names=apart))
    if "cracking" in building.model_fields_set and "concrete" not in solved.materials:
        sheet.warn(_NO_CONCRETE)
    natures, view = solved.loading.natures, solved.model.layout.views[0]
    for wanted in (("D",), ("L", *ROOF_NATURES), ("W",)):
        case = next((c for c in solved.loading.cases if natures[c.name].nature in wanted), None)
        if case and case.loads:
            sheet.figure(lambda case=case: figures.loads_on(solved.model, view, case))  # type: ignore[misc]
    tables.equilibrium(sheet, solved)
    errors = [
        each.imbalance for envelopes in solved.envelopes.values() for each in envelopes.effects
    ]
    meaning = Text("Unbalanced share of the load", "Fracción de carga sin equilibrar")
    # What is left is round-off, which differs from one computer to another.
    error = sheet.lookup("epsilon_eq", round(max(errors), 6), Ratio, meaning, _SOLVER)
    sheet.require(_EQUILIBRIUM, error, "<=", _BALANCED, STATICS)


def _earthquake(solved: Solved, sheet: Sheet) -> None:
    shaking, amplifier = solved.shaking, solved.amplifier
    if not (shaking and amplifier):
        return
    modes = shaking.modes
    sheet.heading(Text("Modes and earthquake", "Modos y sismo"))
    sheet.note(_SPECTRAL.format(count=len(modes.periods)))
    if solved.model.tension_only:
        sheet.note(_CROSSES)
    tables.modes(sheet, modes)
    main = sorted(
        {int(modes.mass_ratios[:, "xy".index(each.axis)].argmax()) for each in shaking.sways}
    )
    sheet.figure(lambda: figures.mode_shapes(solved.model, modes, main))
    for sway in shaking.sways:
        amplifier.write(sheet, sway)


def _forces(solved: Solved, sheet: Sheet) -> None:
    sheet.heading(Text("Forces", "Fuerzas internas"))
    count = len(
        {(s.static, s.shaking) for each in solved.envelopes.values() for s in each.situations}
    )
    sheet.note(_ANALYSED.format(count=count))
    factored = [use for use in solved.envelopes if use.purpose != "service"]
    use = min(factored or solved.envelopes, key=lambda each: each.overstrength)
    envelopes = solved.envelopes[use]
    if sheet.written:
        _diagrams(solved, sheet, envelopes)
    tables.reactions(sheet, solved, envelopes, use.overstrength)
    covered = {
        p.name
        for a, places in solved.plan.places.items()
        if a.feed.takes == "support"
        for p in places
    }
    if bare := [
        each.joint
        for each in solved.model.layout.supports
        if "UZ" in each.held and each.joint not in covered
    ]:
        sheet.omit(_BARE.format(names=(*bare[:12], "…") if bare[12:] else tuple(bare)))


def _diagrams(solved: Solved, sheet: Sheet, envelopes: Envelopes) -> None:
    """Under the heaviest combination, under the one that pushes most, and under the earthquake."""
    model, view = solved.model, solved.model.layout.views[0]
    still = [
        (s, e.reactions.sum(axis=0))
        for s, e in zip(envelopes.situations, envelopes.effects, strict=True)
        if not s.shaking
    ]
    heaviest = max(still, key=lambda each: each[1][2].round())[0]
    pushed = [each for each in still if each[0].combination.natures & {"W", "E"}]
    chosen: list[Situation] = [heaviest]
    chosen += (
        [max(pushed, key=lambda each: np.abs(each[1][view.axis]).round(-1))[0]] if pushed else []
    )
    results = frame.analyse(model.structure, solved.applied, [s.static.request() for s in chosen])
    for row, situation in enumerate(chosen):
        forces = frame.Forces(*(getattr(results.forces, f.name)[row] for f in fields(frame.Forces)))
        draws = (diagrams.moments, diagrams.axial_forces) if row == 0 else (diagrams.moments,)
        for draw in draws:
            figure = draw(model, view, situation.name, results.x[row], forces)
            sheet.figure(lambda figure=figure: figure)  # type: ignore[misc]
    for sway in solved.shaking.sways if solved.shaking else ():
        if sway.axis == "xy"[view.axis] and solved.amplifier:
            x, response = results.x[0], solved.amplifier.responses[sway.case.name]
            figure = diagrams.moments(
                model, view, sway.case.name, x, response.forces(x), unsigned=True
            )
            sheet.figure(lambda figure=figure: figure)  # type: ignore[misc]


def _drifts(solved: Solved, sheet: Sheet) -> None:
    levels, sways = solved.model.layout.levels, solved.shaking.sways if solved.shaking else ()
    if levels[1:] and sways:
        drifts = [(Text.verbatim(each.case.name), each.action.drifts) for each in sways]
        limit = min(
            (each.action.drift_limit for each in sways if each.action.drift_limit), default=None
        )
        sheet.figure(lambda: figures.drift_chart(levels, drifts, limit))


def _highlights(solved: Solved) -> tuple[tuple[Text, Amount], ...]:
    steel = sum(
        stock.properties.weight * length
        for _, stock, _, length in tables.group_totals(solved)
        if stock.material == "steel"
    )
    found = [(Text("Steel", "Acero"), Amount(steel / GRAVITY, Mass))] if steel else []
    for sway in solved.shaking.sways if solved.shaking else ():
        period = Text("Period along {axis}", "Período en {axis}").format(axis=sway.axis.upper())
        found.append((period, Amount(solved.shaking.code.along(sway.axis).T or 0, Time)))  # type: ignore[union-attr]
    return tuple(found)
