"""Places that mirror one another carry the same rows under other names, and are checked once."""

from collections.abc import Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from calcmemo.checks.base import Demand
from calcmemo.core.results import LimitState, Status

Loads = Mapping[str, frozenset[Hashable]]
"""The rows of each combination, by its name."""


@dataclass(frozen=True, eq=False)
class _Same:
    """Equal by identity, as a section cannot be hashed."""

    value: object

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and other.value is self.value

    def __hash__(self) -> int:
        return id(self.value)


def site_of(value: object) -> Hashable:
    """Equal for places to which the model gives the same inputs."""
    if isinstance(value, Mapping):
        return tuple((key, site_of(each)) for key, each in value.items())
    return f"{value:.9e}" if isinstance(value, int | float) else _Same(value)


def loads_of(rows: Mapping[str, Sequence[Demand]], unsigned: Collection[str]) -> Loads:
    """To ten figures, as mirrored forces differ by round-off. `unsigned` keys lose their sign."""

    def plain(key: str, value: object) -> object:
        if not (value and isinstance(value, float)):
            return value
        return f"{abs(value) if key in unsigned else value:.9e}"

    found: dict[str, set[Hashable]] = {}
    for kind, each in rows.items():
        for row in each:
            values = (plain(key, value) for key, value in vars(row).items() if key != "name")
            found.setdefault(row.name, set()).add((kind, *values))
    return {name: frozenset(each) for name, each in found.items()}


@dataclass
class Twins:
    """Only passes are shared: any other verdict may quote its place."""

    _known: dict[Hashable, tuple[Loads, Sequence[LimitState]]] = field(default_factory=dict)

    def keep(self, site: Hashable, loads: Loads, states: Sequence[LimitState]) -> None:
        if all(
            each.status is Status.PASS and each.combination in (None, *loads) for each in states
        ):
            self._known[site, frozenset(loads.values())] = loads, states

    def recall(self, site: Hashable, loads: Loads) -> list[LimitState] | None:
        """A twin's verdicts, each under this place's own combination."""
        if not (known := self._known.get((site, frozenset(loads.values())))):
            return None
        theirs, states = known
        names = {rows: name for name, rows in reversed(list(loads.items()))}
        return [
            replace(each, combination=names[theirs[each.combination]]) if each.combination else each
            for each in states
        ]
