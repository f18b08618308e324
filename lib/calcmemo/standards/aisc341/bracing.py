"""D1.2: stability bracing of ductile beams."""

from calcmemo.core.formula import formula
from calcmemo.core.kinds import Force, Length, Modulus, Moment, Ratio, Stress
from calcmemo.core.results import Topic
from calcmemo.core.term import Constant
from calcmemo.core.text import Text
from calcmemo.standards.aisc341.ductility import Level, expected_steel
from calcmemo.standards.aisc341.standard import AISC341
from calcmemo.standards.aisc360.member import Member
from calcmemo.standards.available import Method

SPACING = Topic("ductility.bracing", Text("Brace spacing", "Separación de arriostres"))
_MODERATE = AISC341.clause("D1.2a")
_HIGH = AISC341.clause("D1.2b")


@formula("L_b_max", _HIGH, Text("Greatest spacing", "Separación máxima"))
def greatest_spacing(k: Ratio, r_y: Length, E: Stress, R_y: Ratio, F_y: Stress) -> Length:
    return k * r_y * E / (R_y * F_y)


@formula("M_br", _MODERATE, Text("Expected moment", "Momento esperado"))
def expected_moment(R_y: Ratio, F_y: Stress, Z_x: Modulus, alpha_s: Ratio) -> Moment:
    return R_y * F_y * Z_x / alpha_s


@formula("P_bh", AISC341.clause("D1.2c"), Text("Brace at the hinge", "Arriostre en la rótula"))
def hinge_brace_force(M_r: Moment, h_o: Length) -> Force:
    return 0.06 * (M_r / h_o)


def require_spacing(member: Member, level: Level, spacing: float) -> None:
    k, clause = (0.095, _HIGH) if level == "high" else (0.19, _MODERATE)
    limit = greatest_spacing.named(clause=clause)(
        member.sheet, Constant(k), member["r_y"], *expected_steel(member)
    )
    member.sheet.require(SPACING, spacing, "<=", limit, clause)


def bracing_moment(member: Member, method: Method) -> float:
    """The moment for which the braces are designed."""
    meaning = Text("Force level adjustment", "Ajuste del nivel de carga")
    alpha_s = member.sheet.given(
        "alpha_s", 1.0 if method == "LRFD" else 1.5, Ratio, meaning, _MODERATE
    )
    _, R_y, F_y = expected_steel(member)
    return expected_moment(member.sheet, R_y, F_y, member["Z_x"], alpha_s)
