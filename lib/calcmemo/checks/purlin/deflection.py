"""A purlin's deflection under service loads, on its effective inertia."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from operator import methodcaller

from calcmemo.catalog.thin_walled.section import Axis
from calcmemo.checks.purlin.forces import DEFLECTION, Response
from calcmemo.checks.purlin.inputs import DeflectionLimits
from calcmemo.checks.purlin.loading import Loading, Plane, Roof
from calcmemo.checks.steel_member.deflection import allowable_deflection
from calcmemo.core.citation import GEOMETRY
from calcmemo.core.formula import formula
from calcmemo.core.functions import sqrt
from calcmemo.core.kinds import Inertia, Length, Stress
from calcmemo.core.results import Topic
from calcmemo.core.term import FromSource
from calcmemo.core.text import Text
from calcmemo.loads.combinations import Combination, name_of
from calcmemo.standards.aisi_s100 import flexure
from calcmemo.standards.aisi_s100.effective import in_bending
from calcmemo.standards.aisi_s100.member import Bending, Member
from calcmemo.standards.aisi_s100.standard import S100_16

_CLAUSE = S100_16.clause("L1")
_STATIONS = 40
_AXES: dict[Plane, Axis] = {"n": "x", "t": "y"}
_SUFFIXES = {"live": "L", "total": "T"}

TOPICS = {
    "live": Topic("deflection.live", Text("Variable load deflection", "Flecha por carga variable")),
    "total": Topic("deflection", Text("Total load deflection", "Flecha por carga total")),
}
_EFFECTIVE = FromSource(Text("Effective section", "Sección efectiva"))
_STRESS = Text("Greatest service stress", "Esfuerzo máximo en servicio")
_INERTIA = Text("Effective inertia at $f_s$", "Inercia efectiva con $f_s$")
_MEANINGS = {
    "n": Text("Normal to sheeting", "Normal a la plancha"),
    "t": Text("Along the sheeting", "Paralela a la plancha"),
}
_SERVICE = Text(
    "A purlin's deflection is the resultant of both planes, with the effective inertia at its "
    "greatest service stress along its whole length. The limits are those of the project.",
    "La flecha de las correas es la resultante de ambos planos, con la inercia efectiva que "
    "corresponde a su esfuerzo máximo en servicio en toda la longitud. Los límites son los del "
    "proyecto.",
)


@formula("Delta", GEOMETRY, Text("Resultant deflection", "Flecha resultante"))
def resultant(Delta_n: Length, Delta_t: Length) -> Length:
    return sqrt(Delta_n**2 + Delta_t**2)


def verify_deflection(m: Member, roof: Roof) -> None:
    m.sheet.assume(_SERVICE, m.cite(_CLAUSE))
    limits = roof.check.deflection or DeflectionLimits()
    service = roof.combinations("service")
    for which, combinations in (("live", list(_variable(roof, service))), ("total", service)):
        loadings = list(roof.loadings(combinations, "s"))
        if loadings:
            worst = m.sheet.searched(TOPICS[which].key, partial(_worst, m.quiet, loadings))
            m.sheet.each(TOPICS[which], [worst], partial(_rate, m, limits, which))


def _worst(quiet: Member, loadings: list[Loading]) -> Loading:
    return max(loadings, key=lambda each: round(_deflection(quiet, each, ""), 12))


def _variable(roof: Roof, combinations: tuple[Combination, ...]) -> Iterator[Combination]:
    """Each variable load alone, at its factor in service."""
    for each in combinations:
        factors = {k: f for k, f in each.factors.items() if roof.cases[k].nature != "D"}
        if len({roof.cases[name].nature for name in factors}) == 1:
            yield replace(each, name=name_of(factors), factors=factors)


def _rate(m: Member, limits: DeflectionLimits, which: str, loading: Loading) -> None:
    sheet, suffix = m.sheet, _SUFFIXES[which]
    n = limits.given(sheet, f"{which}_limit")
    if Delta := _deflection(m, loading, suffix):
        step = m.step(allowable_deflection, f"Delta_{suffix}_max", clause=_CLAUSE)
        allowed = step(loading.roof.length(sheet, "n"), n)
        sheet.rate(TOPICS[which], Delta, allowed, m.cite(_CLAUSE))


def _deflection(m: Member, loading: Loading, suffix: str) -> float:
    inertias = {plane: _inertia(m, loading, plane) for plane in _AXES if _loads(loading, plane)}
    count = loading.roof.divisions("t")

    def where(position: tuple[int, float]) -> dict[Plane, tuple[int, float]]:
        n, at = position
        part = min(int(at * count), count - 1)
        return {"n": (n, at), "t": (n * count + part, at * count - part)}

    def responses(position: tuple[int, float]) -> list[Response]:
        at = where(position)
        return [
            Response(loading, p, DEFLECTION, methodcaller("deflection", *at[p]), f"d{p}")
            for p in inertias
        ]

    scales: dict[Plane, float] = {
        p: loading.roof.divisions(p) ** DEFLECTION.power * inertia
        for p, inertia in inertias.items()
    }

    def size(position: tuple[int, float]) -> float:
        at = where(position)
        return sum((loading.beams[p].deflection(*at[p]) / k) ** 2 for p, k in scales.items())

    half = range((len(loading.loaded) + 1) // 2)
    lowest = max(((n, k / _STATIONS) for n in half for k in range(1, _STATIONS)), key=size)
    real = [each for each in responses(lowest) if abs(each.value) > 1e-9]
    parts = [
        each.write(
            m.sheet,
            f"Delta_{each.plane if real[1:] else suffix}",
            _MEANINGS[each.plane],
            m.E,
            inertias[each.plane],
        )
        for each in real
    ]
    if parts[1:]:
        return resultant.named(f"Delta_{suffix}")(m.sheet, *parts)
    return parts[0] if parts else 0


def _loads(loading: Loading, plane: Plane) -> bool:
    return any(loading.beams[plane].loads)


def _bendings(m: Member, axis: Axis) -> list[Bending]:
    senses = (True, False) if flexure.senses_differ(m.section, axis) else (True,)
    return [Bending(axis, sense) for sense in senses]


def _inertia(m: Member, loading: Loading, plane: Plane) -> float:
    quiet, axis = m.quiet, _AXES[plane]
    if all(flexure.first_yield(quiet, each).whole for each in _bendings(m, axis)):
        return m[f"I_{axis}"]  # and so it is at any lower stress
    f_s = min(_service_stress(quiet, loading), quiet.F_y)
    found = [in_bending(quiet, each, f_s, "", first_yield=False) for each in _bendings(m, axis)]
    if all(each.whole for each in found):
        return m[f"I_{axis}"]
    m.sheet.lookup("f_s", f_s, Stress, _STRESS, _EFFECTIVE)
    I_e = min(each.I_e for each in found)
    return m.sheet.lookup(f"I_e{axis}", I_e, Inertia, _INERTIA, _EFFECTIVE)


def _service_stress(m: Member, loading: Loading) -> float:
    """Of both planes' greatest moments on the moduli at yield, so that it is never too low."""
    stress = 0.0
    for plane, axis in _AXES.items():
        beam, length = loading.beams[plane], loading.roof.length(m.sheet, plane)
        spans = range(len(beam.loads))
        if M := max(abs(beam.moment(n, at)) for n in spans for at in beam.critical(n)):
            S_e = min(flexure.first_yield(m, each).S_e for each in _bendings(m, axis))
            stress += M * length**2 / S_e
    return stress
