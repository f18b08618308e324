"""How each check type takes part in a building: where it stands, and what the model tells it."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from calcmemo.building import stocks
from calcmemo.building.model import Stock
from calcmemo.building.places import Site
from calcmemo.checks.base import Design
from calcmemo.checks.purlin.inputs import RoofLoad
from calcmemo.core.problems import InputError
from calcmemo.core.text import Text
from calcmemo.standards.aisi_s100.standard import S100_07
from calcmemo.standards.load_code import BUILDING

Values = Mapping[str, object]
Takes = Literal["member", "rails", "support", "ends", "column_joint"]

_SQUARE = 0.999
_LEVEL = ("M_x", "M_y", "V_x", "V_y", "T")
_NOT_ON_A_FLANGE = Text(
    "{beam} does not meet the flange of a column squarely, as this connection needs.",
    "{beam} no llega a escuadra al ala de una columna, como requiere esta conexión.",
)
_BY_HAND = Text(
    "Name only beams that do, or remove “group” and give the joint its own forces.",
    "Nombre solo vigas que lleguen así, o quite “group” e indique las fuerzas de la conexión.",
)
_NOT_STEEL = Text("{member} is not of steel.", "{member} no es de acero.")
_STEEL_GROUP = Text("Name a group of steel members.", "Nombre un grupo de elementos de acero.")
_NOT_AT_TOP = Text(
    "“column_top” is for roof joints, and the column goes on above {beam}.",
    "“column_top” es para nudos de techo, y la columna continúa sobre {beam}.",
)
_ROOF_APART = Text(
    "Give the roof's joints a check of their own.", "Verifique aparte los nudos del techo."
)


@dataclass(frozen=True)
class Feed:
    """`fixed` inputs are the model's alone; `usual` ones hold unless the engineer types others.

    additive: whether each row of this check is judged by itself, with a ratio no greater than the
        sum of those of its actions. Most rows can then be passed over.
    monotone: whether no ratio falls when any one action grows, and a row's combination matters
        to none. A row that another exceeds can then be passed over.
    unsigned: the actions whose sense matters to no verdict. Only for a type in which no row can
        relieve another's verdict or warning, as like places are then checked together.
    renamed: the type's own names for the model's actions, where they differ.
    seats: whether a support may also be the top of a concrete column.
    """

    takes: Takes
    fixed: Callable[[Site], Values]
    usual: Callable[[Site], Values] = lambda site: {}
    stock: Callable[[Any, Design], Stock] | None = None
    additive: Callable[[Any, Design], bool] = lambda check, design: False
    monotone: Callable[[Any], bool] = lambda check: False
    unsigned: Callable[[Any], Collection[str]] | None = None
    renamed: Mapping[str, str] = field(default_factory=dict)
    seats: bool = False


def _length(site: Site) -> Values:
    return {"length": max(site.length, *site.unbraced)}


def _unbraced(site: Site) -> Values:
    about_x, about_y = site.unbraced[::-1] if site.turned else site.unbraced
    return {"L_cx": about_x, "L_cy": about_y, "L_cz": site.unbraced[1], "L_b": about_y}


def _column_lengths(site: Site) -> Values:
    """The length between centres is safe for slenderness, but understates the hinges' shear."""
    hinges = {"hinge_length": site.clear_height} if "seismic" in site.typed else {}
    return {**_length(site), **hinges}


def _second_order(site: Site) -> Values:
    return {"sway": True, "second_order": True}


def _steel_of(site: Site, bar: int) -> Any:
    check = site.check_of(bar)
    if not hasattr(check, "steel"):
        raise InputError(_NOT_STEEL.format(member=site.name_of(bar)), _STEEL_GROUP, "group")
    return check


def _on_plate(site: Site) -> Values:
    return {} if site.place.seat else {"column": _steel_of(site, site.bar).section}


def _under_plate(site: Site) -> Values:
    """A rectangular column is its own pedestal."""
    column: Any = site.check_of(site.bar)
    if not site.place.seat or getattr(column, "diameter", None):
        return {}
    height = max(site.length, *site.unbraced)
    return {"pedestal": {"N": column.h, "B": column.b, "h": height, "concrete": column.concrete}}


def _on_footing(site: Site) -> Values:
    column: Any = site.check_of(site.bar)
    if hasattr(column, "steel") or "pedestal" in site.typed:
        return {}
    round_ = getattr(column, "diameter", None)
    sides = {"D": round_} if round_ else {"b": column.b, "h": column.h}
    return {"column": {**sides, "concrete": column.concrete}}


def _beam_to_column(site: Site) -> Values:
    if not site.columns or site.squareness < _SQUARE:
        raise InputError(_NOT_ON_A_FLANGE.format(beam=site.name_of(site.bar)), _BY_HAND, "group")
    beam, column = _steel_of(site, site.bar), _steel_of(site, site.columns[0])
    return {
        "beam": beam.section,
        "steel": beam.steel,
        "column": column.section,
        "column_steel": column.steel,
    }


def _prequalified(site: Site) -> Values:
    values = dict(_beam_to_column(site))
    if site.columns[1:] and "column_top" in site.typed:
        raise InputError(_NOT_AT_TOP.format(beam=site.name_of(site.bar)), _ROOF_APART, "column_top")
    depths = (_steel_of(site, bar).section.values.get("d", 0) for bar in site.end_columns)
    heights = [site.length_of(bar) for bar in site.columns]
    return values | {
        "beams": min(site.rigid_beams, 2),
        "clear_span": site.length - sum(depths) / 2,
        "storey_height": sum(heights) / len(heights),
        "V_gravity": site.gravity_shear,
        "column_load": site.column_load,
    }


def _at_a_roof(site: Site) -> Values:
    return {} if site.columns[1:] else {"column_top": 0.0}


def _rails(site: Site) -> Values:
    assert site.rails
    loads = tuple(
        RoofLoad.model_construct(name=case.name, nature=case.nature, level=case.level).supplied(
            BUILDING, q=q, on_plan=case.nature not in ("D", "W")
        )
        for case, q in site.sheeting
    )
    rails = site.rails
    return {
        "span": max(rails.spans),
        "spacing": rails.spacing,
        "slope": rails.slope,
        "loads": loads,
    }


def _plain_steel(check: Any, design: Design) -> bool:
    return not (check.analysis or check.ductility or check.single_angle)


def _plain_cold_formed(check: Any, design: Design) -> bool:
    amplified = check.first_order or design.standards["cold_formed"] is S100_07
    return not (amplified or check.inelastic_reserve)


def _if_centred(check: Any) -> Collection[str]:
    return () if check.offset_x or check.offset_y else _LEVEL


def _nothing(site: Site) -> Values:
    return {}


_ORDINARY = Feed("column_joint", _beam_to_column)
_PREQUALIFIED = Feed("column_joint", _prequalified, _at_a_roof)
FEEDS: Mapping[str, Feed] = {
    "steel_member": Feed("member", _length, _unbraced, stocks.hot_rolled, _plain_steel),
    "cold_formed_member": Feed(
        "member", _length, _unbraced, stocks.cold_formed, _plain_cold_formed
    ),
    "concrete_column": Feed("member", _second_order, _column_lengths, stocks.concrete),
    "concrete_beam": Feed("member", _length, stock=stocks.concrete),
    "purlin": Feed("rails", _rails, stock=stocks.cold_formed),
    "base_plate": Feed(
        "support", _on_plate, _under_plate, unsigned=lambda check: _LEVEL, seats=True
    ),
    "footing": Feed("support", _on_footing, unsigned=_if_centred),
    "bolted_joint": Feed("ends", _nothing, monotone=lambda check: True),
    "fillet_weld": Feed(
        "ends",
        _nothing,
        monotone=lambda check: not check.directional,
        unsigned=lambda check: _LEVEL,
        renamed={"P": "V_y", "V_y": "V_x"},
    ),
    "shear_plate": _ORDINARY,
    "flange_plate": _ORDINARY,
    "end_plate": _PREQUALIFIED,
    "bolted_flange_plate": _PREQUALIFIED,
}
