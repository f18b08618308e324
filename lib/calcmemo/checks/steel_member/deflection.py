"""Service deflection against span/n: computed for a simple span, or as the engineer gives it."""

from calcmemo.catalog.section import Shape
from calcmemo.checks.steel_member.inputs import MemberInputs
from calcmemo.checks.steel_member.span import SimpleSpan
from calcmemo.checks.steel_member.span_inputs import Case, Deflection
from calcmemo.checks.steel_member.statics import peak
from calcmemo.core.citation import MECHANICS, STATICS
from calcmemo.core.formula import formula
from calcmemo.core.functions import cos, sin
from calcmemo.core.kinds import Angle, Inertia, Length, Ratio, Span
from calcmemo.core.results import Topic
from calcmemo.core.sheet import Sheet
from calcmemo.core.text import Text
from calcmemo.loads.combinations import Combination
from calcmemo.standards.aisc360.flexure.angles import principal_angle
from calcmemo.standards.aisc360.member import Member
from calcmemo.standards.aisc360.standard import AISC360
from calcmemo.standards.load_cases import ROOF_NATURES

_CLAUSE = AISC360.clause("L2")
# Both are written out; the one that governs is the member's `deflection`.
_TOPICS = {
    "live": Topic("deflection", Text("Live load deflection", "Flecha por carga viva")),
    "total": Topic("deflection", Text("Total load deflection", "Flecha por carga total")),
}
_SUFFIXES = {"live": "L", "total": "T"}
_SERVICE = Text(
    "Deflections are elastic, with no camber or composite action. The live load is L with the "
    "worst of Lr, S and R; the total load adds D. AISC 360 leaves the limits to the project.",
    "Las flechas son elásticas, sin contraflecha ni acción compuesta. La carga viva es L con la "
    "peor de Lr, S y R; la total añade D. Los límites son los del proyecto: AISC 360 no los fija.",
)


@formula("Delta_max", _CLAUSE, Text("Allowable deflection", "Flecha admisible"))
def allowable_deflection(L: Span, n: Ratio) -> Length:
    return L / n


@formula("I_v", MECHANICS, Text("Unrestrained inertia", "Inercia sin soporte lateral"))
def unrestrained_inertia(alpha: Angle, I_w: Inertia, I_z: Inertia) -> Inertia:
    return I_w * I_z / (I_z * cos(alpha) ** 2 + I_w * sin(alpha) ** 2)


def _rate(sheet: Sheet, check: MemberInputs, limits: Deflection, which: str, Delta: float) -> None:
    allowable = allowable_deflection.named(f"Delta_{_SUFFIXES[which]}_max")(
        sheet, check.length_of(sheet, "L"), limits.given(sheet, f"{which}_limit")
    )
    sheet.rate(_TOPICS[which], Delta, allowable, _CLAUSE)


def rate_given(sheet: Sheet, check: MemberInputs, deflection: Deflection) -> None:
    for which, topic in _TOPICS.items():
        if getattr(deflection, which) is not None:
            sheet.heading(topic.title)
            _rate(sheet, check, deflection, which, deflection.given(sheet, which))


def rate_span(member: Member, span: SimpleSpan) -> None:
    sheet, check = member.sheet, span.check
    limits = check.deflection or Deflection()
    sheet.assume(_SERVICE, _CLAUSE)
    base: dict[str, tuple[Case, ...]] = {"live": ("L",), "total": ("D", "L")}
    for which, cases in base.items():
        combination = _worst(span, cases)
        if not combination.factors:
            continue
        sheet.heading(_TOPICS[which].title)
        suffix = _SUFFIXES[which]
        loading = span.loading(sheet, combination, f"s{suffix}", STATICS)
        Delta = loading.write_deflection(
            sheet, f"Delta_{suffix}", member.E, _inertia(member, check)
        )
        _rate(sheet, check, limits, which, Delta)


def _worst(span: SimpleSpan, cases: tuple[Case, ...]) -> Combination:
    """`cases` with the roof load that deflects most."""

    def deflection(combination: Combination) -> float:
        loading = span.loading(Sheet(), combination, "s", STATICS)
        return loading.deflection_at(peak(loading.deflection_at, 0, loading.L))

    present = span.cases
    options = [
        Combination("", {case: 1 for case in (*cases, roof) if case in present}, STATICS)
        for roof in ROOF_NATURES
    ]
    return max(options, key=deflection)


def _inertia(member: Member, check: MemberInputs) -> float:
    if member.section.shape is not Shape.ANGLE or check.L_b == 0:
        return member["I_x"]
    alpha = principal_angle(member.sheet, member["tan_alpha"])
    return unrestrained_inertia(member.sheet, alpha, member["I_w"], member["I_z"])
