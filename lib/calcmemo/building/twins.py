"""Checks like places in one go. Those that mirror one another have the same rows, checked once."""

from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass, replace

from calcmemo.checks.base import Demand
from calcmemo.core.results import CheckResult, LimitState, Status

Demands = Mapping[str, tuple[Demand, ...]]
"""A place's rows, by their key in the check."""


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


def content_of(row: Demand, unsigned: Collection[str] = ()) -> Hashable:
    """To eight figures, as mirrored forces differ by round-off. `unsigned` keys lose their sign."""
    return tuple(
        f"{abs(value) if key in unsigned else value:.7e}" if value and key in row.ACTIONS else value
        for key, value in vars(row).items()
        if key != "name"
    )


def together(
    places: Sequence[Demands], unsigned: Collection[str], run: Callable[[Demands], CheckResult]
) -> list[LimitState | None]:
    """Each place's worst verdict, or None if it must be checked alone.

    That is so for all unless everything passes, as a failure may belong to no row.
    """
    distinct: dict[str, dict[Hashable, Demand]] = {key: {} for key in places[0]}
    checked_as = [
        [
            (row.name, distinct[key].setdefault(content_of(row, unsigned), row))
            for key, rows in place.items()
            for row in rows
        ]
        for place in places
    ]
    result = run({key: tuple(rows.values()) for key, rows in distinct.items()})
    states = {id(row.demand): row.governing for row in result.rows}
    if result.status is not Status.PASS:
        return [None] * len(places)
    apart = max((each.rank for each in result.limit_states if not each.combination), default=())

    def worst(rows: Sequence[tuple[str, Demand]]) -> LimitState | None:
        found = [(name, state) for name, twin in rows if (state := states.get(id(twin)))]
        if not found:
            return None
        name, state = max(found, key=lambda each: each[1].rank)
        return replace(state, combination=name) if state.rank > apart else None

    return [worst(rows) for rows in checked_as]
