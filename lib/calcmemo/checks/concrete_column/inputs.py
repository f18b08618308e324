"""The parts of a column's input: its demands, its bars, and how its ends are held."""

from collections.abc import Iterator
from typing import Literal

from calcmemo.catalog.bars import BarInput
from calcmemo.checks.base import Demand
from calcmemo.core.inputs import InputModel, entry
from calcmemo.core.kinds import Force, Inertia, Length, Moment, Ratio
from calcmemo.core.problems import InputError
from calcmemo.core.text import Text

Axis = Literal["x", "y"]
AXES: tuple[Axis, Axis] = ("x", "y")

_SIZE_OR_INERTIA = Text(
    "A member needs either b and h, or I.", "Cada elemento necesita b y h, o bien I."
)
_ONE_OF_THEM = Text("Give one of the two.", "Indique una de las dos opciones.")
_NO_MEMBERS = Text(
    "A joint needs at least one column and one beam.",
    "Un nudo necesita al menos una columna y una viga.",
)
_GIVE_PSI = Text(
    "At a support give psi instead: 1 is usual if fixed, and 10 if pinned.",
    "En un apoyo indique psi: lo usual es 1 si está empotrado y 10 si está articulado.",
)
_TWICE = Text("{first} and {second} say the same thing.", "{first} y {second} definen lo mismo.")
_KEEP_ONE = Text("Keep one of them.", "Deje solo uno.")
_ALONE = Text("{first} is of no use without {second}.", "{first} no sirve sin {second}.")
_GIVE_BOTH = Text("Give both.", "Indique ambos.")
_NOT_A_SHARE = Text("{key} cannot exceed 1.", "{key} no puede ser mayor que 1.")
_SHARE = Text("It is the sustained share of the load.", "Es la fracción sostenida de la carga.")

# Each group states one thing in several ways, and each way may take several keys.
ALTERNATIVES = (
    (("k",), ("psi_top", "joint_top", "psi_bottom", "joint_bottom")),
    (("Q",), ("sum_P_u", "sum_P_c"), ("second_order",)),
)


def _signed(en: str, es: str) -> float:
    return entry(en, es, 0.0, sign="any")  # type: ignore[no-any-return]


class ColumnDemand(Demand):
    ACTIONS = ("P", "M_x", "M_y", "V_x", "V_y", "T", "M_1x", "M_1y", "M_sx", "M_sy")

    P: Force = _signed("Axial force", "Fuerza axial")
    M_x: Moment = _signed("Moment about x", "Momento alrededor de x")
    M_y: Moment = _signed("Moment about y", "Momento alrededor de y")
    V_x: Force = _signed("Shear along x", "Cortante según x")
    V_y: Force = _signed("Shear along y", "Cortante según y")
    T: Moment = _signed("Torque", "Momento torsor")
    M_1x: Moment = _signed("Other end's moment, x", "Momento del otro extremo, x")
    M_1y: Moment = _signed("Other end's moment, y", "Momento del otro extremo, y")
    M_sx: Moment = _signed("Part due to sway, x", "Parte por desplazamiento, x")
    M_sy: Moment = _signed("Part due to sway, y", "Parte por desplazamiento, y")


class Cage(InputModel):
    along_b: int | None = entry(
        "Bars on each face of width b, corners included",
        "Barras en cada cara de ancho b, con las esquinas",
        None,
    )
    along_h: int | None = entry(
        "Bars on each face of depth h, corners included",
        "Barras en cada cara de peralte h, con las esquinas",
        None,
    )
    count: int | None = entry("Bars of a circular column", "Barras de una columna circular", None)
    diameter: BarInput = entry("Size of the bars", "Diámetro de las barras")
    corners: BarInput | None = entry(
        "Size of the corner bars, if different", "Diámetro en las esquinas, si es otro", None
    )


class Legs(InputModel):
    x: int = entry("Tie legs parallel to x", "Ramas paralelas a x", symbol="n_x")
    y: int = entry("Tie legs parallel to y", "Ramas paralelas a y", symbol="n_y")


class Framing(InputModel):
    """A member that meets a joint, of the column's concrete."""

    b: Length | None = entry("Width", "Ancho", None)
    h: Length | None = entry(
        "Depth in the plane of bending", "Peralte en el plano de flexión", None
    )
    I: Inertia | None = entry("Gross moment of inertia", "Momento de inercia bruto", None)
    length: Length = entry("Length between centres", "Longitud entre ejes")

    def problems(self) -> Iterator[InputError]:
        if (self.b is None, self.h is None) != (self.I is not None,) * 2:
            yield InputError(_SIZE_OR_INERTIA, _ONE_OF_THEM)

    @property
    def inertia(self) -> float:
        return self.I or (self.b or 0) * (self.h or 0) ** 3 / 12


class Joint(InputModel):
    columns: tuple[Framing, ...] = entry(
        "Columns at the joint, this one included", "Columnas del nudo, incluida esta"
    )
    beams: tuple[Framing, ...] = entry("Beams in the plane of bending", "Vigas en el plano")

    def problems(self) -> Iterator[InputError]:
        if not (self.columns and self.beams):
            yield InputError(_NO_MEMBERS, _GIVE_PSI)


class Restraint(InputModel):
    """How the column is held. On the check it serves both axes; under `about_x`, only that one."""

    length: Length | None = entry("Clear height", "Altura libre", None, symbol="l_u")
    sway: bool | None = entry(
        "Whether the storey sways", "Si el entrepiso tiene desplazamiento lateral", None
    )
    k: Ratio | None = entry("Effective length factor", "Factor de longitud efectiva", None)
    psi_top: Ratio | None = entry(
        "Restraint at the top", "Restricción superior", None, symbol="psi_A", sign="not_negative"
    )
    psi_bottom: Ratio | None = entry(
        "Restraint at the foot", "Restricción inferior", None, symbol="psi_B", sign="not_negative"
    )
    joint_top: Joint | None = entry("Members at the top", "Elementos del nudo superior", None)
    joint_bottom: Joint | None = entry("Members at the foot", "Elementos del nudo inferior", None)
    pinned: bool = entry(
        "One end has no moment, and no load acts between the ends",
        "Un extremo no tiene momento y no hay cargas entre extremos",
        False,
    )
    Q: Ratio | None = entry(
        "Stability index of the storey", "Índice de estabilidad", None, sign="not_negative"
    )
    sum_P_u: Force | None = entry(
        "Factored load on the storey", "Carga última del entrepiso", None, symbol="Sigma_P_u"
    )
    sum_P_c: Force | None = entry(
        "Buckling load of the storey", "Carga crítica del entrepiso", None, symbol="Sigma_P_c"
    )
    second_order: bool = entry(
        "The moments already include the storey's P-Δ effect",
        "Los momentos ya incluyen el efecto P-Δ del entrepiso",
        False,
    )
    beta_dns: Ratio = entry(
        "Sustained share of axial load", "Fracción axial sostenida", 0.6, sign="not_negative"
    )
    beta_ds: Ratio = entry(
        "Sustained share of storey shear", "Fracción sostenida del cortante", 0.0,
        sign="not_negative",
    )  # fmt: skip
    V_e: Force | None = entry(
        "Limit to the seismic shear", "Tope del cortante sísmico", None, symbol="V_e_max"
    )

    def states(self, key: str) -> bool:
        return key in self.model_fields_set and getattr(self, key) is not None

    def problems(self) -> Iterator[InputError]:
        ends = ((("psi_top",), ("joint_top",)), (("psi_bottom",), ("joint_bottom",)))
        for ways in (*ALTERNATIVES, *ends):
            used = [next((key for key in way if self._uses(key)), None) for way in ways]
            if len(keys := list(filter(None, used))) > 1:
                yield InputError(_TWICE.format(first=keys[0], second=keys[1]), _KEEP_ONE, keys[1])
        for pair in (
            (("sum_P_u",), ("sum_P_c",)),
            (("psi_top", "joint_top"), ("psi_bottom", "joint_bottom")),
        ):
            for present, absent in (pair, pair[::-1]):
                key = next(filter(self.states, present), None)
                if key and not any(map(self.states, absent)):
                    yield InputError(_ALONE.format(first=key, second=absent[0]), _GIVE_BOTH, key)
        for key in ("beta_dns", "beta_ds"):
            if getattr(self, key) > 1:
                yield InputError(_NOT_A_SHARE.format(key=key), _SHARE, key)

    def _uses(self, key: str) -> bool:
        return self.states(key) and getattr(self, key) is not False
