"""Section E6: built-up members in compression, their connectors and their lacing."""

from typing import Literal

from calcmemo.core.formula import formula
from calcmemo.core.functions import sqrt
from calcmemo.core.kinds import Force, Length, Ratio, Thickness
from calcmemo.core.results import Topic
from calcmemo.core.sheet import Sheet
from calcmemo.core.term import Constant
from calcmemo.core.text import Text
from calcmemo.standards.aisc360.standard import AISC360

STRENGTH = AISC360.clause("E6.1")
DETAILING = AISC360.clause("E6.2")
Fastening = Literal["welded", "pretensioned", "snug"]
ANGLES_BACK_TO_BACK, OTHER_SHAPES = Constant(0.50), Constant(0.86)
SINGLE_LACING_LIMIT, DOUBLE_LACING_LIMIT = 140, 200

_MODIFIED = Text("Modified slenderness", "Esbeltez modificada")
_CONNECTORS = Text("Effect of connectors", "Efecto de conectores")
_UNCHANGED = Text("slenderness unchanged", "la esbeltez no cambia")
_INCREASED = Text("modified slenderness", "esbeltez modificada")
_ENDS = Text(
    "The components of built-up compression members are joined at their ends by welds, or by "
    "pretensioned bolts with Class A or B faying surfaces.",
    "Los componentes de los miembros armados en compresión se unen en sus extremos con soldadura, "
    "o con pernos pretensados y superficies de contacto clase A o B.",
)


@formula("lambda_i", STRENGTH, Text("Slenderness, one angle", "Esbeltez de un ángulo"))
def component_slenderness(a: Length, r_i: Length) -> Ratio:
    return a / r_i


@formula("lambda_m", AISC360.eq("E6-1"), _MODIFIED)
def snug_slenderness(lambda_o: Ratio, lambda_i: Ratio) -> Ratio:
    return sqrt(lambda_o**2 + lambda_i**2)


@formula("lambda_m", AISC360.eq("E6-2b"), _MODIFIED)
def tight_slenderness(lambda_o: Ratio, K_i: Ratio, lambda_i: Ratio) -> Ratio:
    return sqrt(lambda_o**2 + (K_i * lambda_i) ** 2)


@formula("lambda_i_max", DETAILING, Text("Limit, one angle", "Límite para un ángulo"))
def component_limit(governing: Ratio) -> Ratio:
    return 0.75 * governing


@formula("V_l", DETAILING, Text("Lacing shear", "Cortante en la celosía"))
def lacing_shear(P_c: Force) -> Force:
    return 0.02 * P_c


@formula("L_bc", DETAILING, Text("Bar buckling length", "Longitud de pandeo"))
def double_lacing_length(L_d: Length) -> Length:
    return 0.7 * L_d


@formula("t_p_min", DETAILING, Text("Least plate thickness", "Espesor mínimo de placa"))
def least_tie_plate_thickness(s: Length) -> Thickness:
    return s / 50


def modified_slenderness(
    sheet: Sheet, lambda_o: float, lambda_i: float, fastening: Fastening, K_i: float
) -> float:
    """About an axis whose buckling shears the connectors."""
    sheet.assume(_ENDS, STRENGTH)
    if fastening == "snug":
        return snug_slenderness(sheet, lambda_o, lambda_i)
    if sheet.branch(_CONNECTORS, STRENGTH, lambda_i, "<=", 40, _UNCHANGED, _INCREASED):
        return lambda_o
    return tight_slenderness(sheet, lambda_o, K_i, lambda_i)


def require_spacing(sheet: Sheet, topic: Topic, lambda_i: float, governing: float) -> None:
    """`governing` is unmodified, lest a wider spacing raise its own limit."""
    sheet.require(topic, lambda_i, "<=", component_limit(sheet, governing), DETAILING)
