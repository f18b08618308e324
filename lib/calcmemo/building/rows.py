"""The demand rows of each place, from the effects of every situation."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np

from calcmemo.analysis.frame import Response
from calcmemo.analysis.frame.model import Flags, Floats, Indices
from calcmemo.building.effects import M_X, M_Y, V_X, V_Y, Effects, P, T
from calcmemo.building.model import Model, upright
from calcmemo.building.places import Place, Survey
from calcmemo.building.situations import Situation

# Of the section's squash load: what is smaller is round-off.
_ROUND_OFF = 1e-5
# On a member itself, moments and shears this many times that are under 0.1 % of its strength.
_NEGLIGIBLE = {"steel": (1, 70, 70, 20, 20, 20), "concrete": (1, 10, 10, 2, 2, 2)}
# Radians. An open section that twists less only follows its joints, and resists nothing.
_FOLLOWING = 0.05
# Of the earthquake at a member's end: its axial force each way, with the rest each way.
_SENSES = np.array([[[axial, *[rest] * 5]] for axial, rest in product((1, -1), repeat=2)])


@dataclass(frozen=True)
class Rows:
    """`values` and `stations` are [row, action]; `situations` gives each row's position."""

    situations: Indices
    values: Floats
    stations: Floats | None = None

    def only(self, kept: Flags | Indices) -> "Rows":
        stations = None if self.stations is None else self.stations[kept]
        return Rows(self.situations[kept], self.values[kept], stations)

    def distinct(self) -> "Rows":
        """Without those that repeat another of their situation, or that are empty."""
        keyed = np.column_stack([self.situations, self.values])
        kept = np.zeros(len(keyed), dtype=bool)
        kept[np.unique(keyed, axis=0, return_index=True)[1]] = True
        rows = self.only(kept & self.values.any(axis=1))
        return rows.only(np.argsort(rows.situations, kind="stable"))

    def outermost(self) -> "Rows":
        """Without those that another with the same signs matches or exceeds in every action."""
        loaded = self.only(np.flatnonzero(self.values.any(axis=1)))
        rows = loaded.only(np.argsort(loaded.situations, kind="stable"))
        sizes, signs = np.abs(rows.values), np.sign(rows.values)
        left, kept = np.argsort(-sizes.sum(axis=1), kind="stable"), []
        while left.size:
            kept.append(first := left[0])
            left = left[((sizes[left] > sizes[first]) | (signs[left] != signs[first])).any(axis=1)]
        return rows.only(np.sort(np.array(kept, dtype=np.intp)))


class Envelopes:
    """The effects of one material's situations, as rows for members, their ends and supports."""

    def __init__(
        self,
        model: Model,
        survey: Survey,
        situations: Sequence[Situation],
        effects: Sequence[Effects],
        responses: Mapping[str, Response],
    ) -> None:
        self.responses = responses
        self.model, self.survey, self.situations, self.effects = model, survey, situations, effects
        self._every = np.arange(len(situations))

    def member(self, bar: int) -> Rows:
        """Each extreme of axial force, with the greatest moments and shears along the member."""
        (high, low), (at_high, at_low) = self._along[0][..., bar], self._along[1][..., bar]
        upper = high >= -low
        size, at = np.where(upper, high, low), np.where(upper, at_high, at_low)
        symmetric_x, symmetric_y = self.model.stocks[bar].symmetric
        extremes = (high, at_high), (low, at_low)
        values, stations = [], []
        for axial, bending, side in product(
            extremes, [(size, at)] if symmetric_x else extremes, (1,) if symmetric_y else (1, -1)
        ):
            row, where = size.copy(), at.copy()
            for action, (value, station) in ((P, axial), (M_X, bending)):
                row[:, action], where[:, action] = value[:, action], station[:, action]
            # The layout does not say which way a channel faces, so it is checked both ways.
            row[:, M_Y] *= side
            values.append(row)
            stations.append(where)
        every = np.tile(self._every, len(values))
        return Rows(every, np.concatenate(values), np.concatenate(stations))

    def ends(self, place: Place) -> Rows:
        ends = [0, 1] if place.end is None else [place.end]
        still, shaking = self._ends[..., place.bar, ends].transpose(0, 3, 1, 2)[:, :, None]
        values = self._cleaned(
            still + shaking * _SENSES, place.bar
        )  # [end, sense, situation, action]
        values[..., P] += self._dragged[:, place.bar] * _SENSES[..., P]
        # The shear that goes with a hogging moment need not share its sign.
        values[..., [V_X, V_Y]] = np.abs(values[..., [V_X, V_Y]]).max(axis=(0, 1))
        return Rows(np.tile(self._every, len(ends) * len(_SENSES)), values.reshape(-1, 6))

    def support(self, place: Place, *, centred: bool) -> Rows:
        """What the structure does to its foundation or to a seat, about the column's axes.

        A positive V_y or M_x presses the +y edge, and a positive V_x or M_y the +x edge. The
        earthquake adds to each moment and shear, or acts in both senses unless `centred`.
        """
        structure, layout = self.model.structure, self.model.layout
        joint = structure.joints[self.survey.joint(place.bar, place.end or 0)]
        y = np.array([1.0, 0.0, 0.0])
        if upright(layout, layout.bars[place.bar]):
            y = structure.members.axes[place.bar, 1] * (1, 1, 0)
            y /= np.linalg.norm(y)
        x, z = np.cross((0, 0, 1), y), np.array([0.0, 0.0, 1.0])
        local = np.zeros((6, 6))
        local[[P, V_X, V_Y], :3] = z, -x, -y
        local[[M_X, M_Y, T], 3:] = -x, y, -z
        still, shaking = self._seated(place) if place.seat else self._reactions[:, :, joint]
        still, shaking = still @ local.T, shaking @ np.abs(local).T
        values = []
        for axial, senses in product((1, -1), self._senses(still, centred)):
            senses[:, P] = axial
            values.append(self._cleaned(still + senses * shaking, place.bar, slack=False))
        return Rows(np.tile(self._every, len(values)), np.concatenate(values))

    @cached_property
    def gravity_shears(self) -> Floats:
        """[bar, end], in the situations with earthquake if there are any."""
        shaken = ["E" in each.combination.natures for each in self.situations]
        shears = np.abs(self._ends[0, :, V_Y])
        return np.asarray((shears[shaken] if any(shaken) else shears).max(axis=0))

    @cached_property
    def compressions(self) -> Floats:
        return np.asarray(np.maximum(self._along[0][0, :, P].max(axis=0), 0))

    def _seated(self, place: Place) -> tuple[Floats, Floats]:
        """As a reaction: all that the joint's concrete members hold up, eave beams included."""
        structure, name = self.model.structure, self.survey.joint(place.bar, place.end or 0)
        still = np.zeros((len(self.situations), 6))
        for bar, end in self.survey.meeting[name]:
            if self._concrete[bar]:
                axial, y, x = structure.members.axes[bar] * (1 if end else -1)
                forces = self._ends[0, :, :, bar, end]
                still[:, :3] += forces[:, [P, V_Y, V_X]] @ np.array([axial, y, x])
                still[:, 3:] += forces[:, [T, M_X, M_Y]] @ np.array([-axial, -x, y])
        shaking = np.zeros_like(still)
        for row, situation in enumerate(self.situations):
            for case, factor in situation.shaking:
                shaking[row] += factor * self._passed[case][structure.joints[name]]
        return still, shaking

    @cached_property
    def _concrete(self) -> Flags:
        return np.array([stock.material == "concrete" for stock in self.model.stocks])

    @cached_property
    def _passed(self) -> dict[str, Floats]:
        return {case: each.passed_to(self._concrete) for case, each in self.responses.items()}

    @staticmethod
    def _senses(still: Floats, centred: bool) -> Iterator[Floats]:
        own = np.where(still < 0, -1.0, 1.0)
        for along_y, along_x in product((1.0, -1.0), repeat=2):
            senses = own.copy()
            senses[:, [M_X, V_Y]], senses[:, [M_Y, V_X]] = along_y, along_x
            if not centred:
                yield senses
        if centred:
            yield own

    @cached_property
    def _along(self) -> tuple[Floats, Floats]:
        """Values and stations, as [high or low, situation, action, member]."""
        values = np.array(
            [[each.high for each in self.effects], [each.low for each in self.effects]]
        )
        values[0, :, P] += self._dragged
        values[1, :, P] -= self._dragged
        stations = np.array([(each.at_high, each.at_low) for each in self.effects])
        stations = stations.swapaxes(0, 1)
        stocks, pulls = self.model.stocks, self.model.structure.members.tension_only
        floors = self._floors * np.transpose([_NEGLIGIBLE[each.material] for each in stocks])
        floors[T] = np.where([each.open for each in stocks], self._floors[T], floors[T])
        # Less compression never harms steel, as it can concrete.
        relieved = (values[1, :, P] >= 0) & [each.material == "steel" for each in stocks]
        values[1, :, P] = np.where(relieved, values[0, :, P], values[1, :, P])
        stations[1, :, P] = np.where(relieved, stations[0, :, P], stations[1, :, P])
        values[:, :, P] = np.where(pulls, np.minimum(values[:, :, P], 0), values[:, :, P])
        return np.where(np.abs(values) > floors, values, 0.0), stations

    @cached_property
    def _ends(self) -> Floats:
        """[still or shaking, situation, action, member, end]"""
        shaking = [np.broadcast_to(each.ends_shaking, each.ends.shape) for each in self.effects]
        return np.array([[each.ends for each in self.effects], shaking])

    @cached_property
    def _reactions(self) -> Floats:
        """[still or shaking, situation, joint, direction]"""
        shaking = [np.broadcast_to(e.reactions_shaking, e.reactions.shape) for e in self.effects]
        return np.array([[each.reactions for each in self.effects], shaking])

    @cached_property
    def _dragged(self) -> Floats:
        """[situation, member]: the greatest level force of the braces that a collector meets."""
        model = self.model
        dragged = np.zeros((len(self.effects), len(model.stocks)))
        collectors = [(n, bar) for n, bar in enumerate(model.layout.bars) if bar.collects]
        if not collectors:
            return dragged
        axial = np.array([np.maximum(each.high[P], -each.low[P]) for each in self.effects])
        level = axial * np.linalg.norm(model.structure.members.axes[:, 0, :2], axis=1)
        for index, bar in collectors:
            dragged[:, index] = level[:, [model.index(name) for name in bar.collects]].max(axis=1)
        return dragged

    @cached_property
    def _floors(self) -> Floats:
        """[action, member]: the least that counts."""
        members, stocks = self.model.structure.members, self.model.stocks
        force = _ROUND_OFF * np.array([stock.squash for stock in stocks])
        moment = force * np.sqrt(members.EI.min(axis=0) / members.EA)
        following = _FOLLOWING * members.GJ / members.length * [stock.open for stock in stocks]
        return np.array([force, moment, moment, force, force, np.maximum(moment, following)])

    def _cleaned(self, values: Floats, bar: int, *, slack: bool = True) -> Floats:
        if slack and self.model.structure.members.tension_only[bar]:
            values[..., P] = np.minimum(values[..., P], 0)
        return np.where(np.abs(values) > self._floors[:, bar], values, 0.0)
