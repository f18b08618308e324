"""The sheet on which a procedure works. This one screens: it keeps verdicts and no steps."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from math import inf
from typing import Any, Protocol, TypeVar

from calcmemo.core.citation import Clause
from calcmemo.core.figures import Figure
from calcmemo.core.formula import Formula, real, repeated
from calcmemo.core.records import Column, Supply
from calcmemo.core.results import (
    ROUNDING,
    Fails,
    LimitState,
    NotCovered,
    Notice,
    Refusal,
    Relation,
    Status,
    Topic,
    status_of,
)
from calcmemo.core.term import Origin
from calcmemo.core.text import Text


class Row(Protocol):
    """A set of concurrent demands."""

    @property
    def name(self) -> str: ...


R = TypeVar("R", bound=Row)
T = TypeVar("T")

NO_STRENGTH = Text(
    "There is no strength against this demand.", "No hay resistencia frente a esta solicitación."
)
OUT_OF_RANGE = Text(
    "The equations cannot be evaluated with these values. Check their sizes and units.",
    "Las ecuaciones no pueden evaluarse con estos valores. Revise sus magnitudes y unidades.",
)


def holds(left: float, relation: Relation, right: float) -> bool:
    """The comparison, with values that differ only by conversion noise taken as equal."""
    if abs(left - right) <= ROUNDING * max(abs(left), abs(right)):
        return "=" in relation
    return left < right if "<" in relation else left > right


class Sheet:
    """Runs a procedure on SI floats. WrittenSheet runs the same one and records it."""

    written = False

    def __init__(self) -> None:
        self.limit_states: dict[str, LimitState] = {}
        self.notices: dict[Notice, None] = {}
        # By id(row), with the row itself so that the id stays taken.
        self.row_states: dict[int, tuple[Row, LimitState]] = {}
        self.inputs_read: set[tuple[int, str]] = set()
        self.supplies: list[Supply] = []
        self.purpose: Text | None = None
        self.searches: dict[Hashable, Any] = {}
        self._places: dict[str, tuple[str, int]] = {}
        self._place: tuple[str, int] | None = None
        self._row: Row | None = None
        self._leads = False
        self._ties: list[LimitState] = []
        self._results: dict[Hashable, Any] = {}

    # Values

    def given(
        self, symbol: str, value: float, kind: object, meaning: Text, origin: Origin
    ) -> float:
        """A value for the check's data block."""
        return value

    def lookup(
        self, symbol: str, value: float, kind: object, meaning: Text, origin: Origin
    ) -> float:
        """A value on a line of its own: a demand, a table's entry, a solver's answer."""
        return value

    def evaluate(
        self, formula: Formula[...], args: tuple[Any, ...], kwargs: Mapping[str, Any]
    ) -> float:
        equation = formula.equation
        if equation.units:
            return equation.compute(*args, **kwargs)
        value = equation.function(*args, **kwargs)
        # Most of a screening passes through here, so the usual case makes no further call.
        return value if type(value) is float and -inf < value < inf else real(value)

    def least(self, symbol: str, meaning: Text, clause: Clause, *values: float) -> float:
        equation = repeated("minimum({})" if values[1:] else "{}", "x{n}", ", ", len(values))
        return self.evaluate(Formula(equation, symbol, clause, meaning), values, {})

    def greatest(self, symbol: str, meaning: Text, clause: Clause, *values: float) -> float:
        equation = repeated("maximum({})" if values[1:] else "{}", "x{n}", ", ", len(values))
        return self.evaluate(Formula(equation, symbol, clause, meaning), values, {})

    def total(self, symbol: str, meaning: Text, clause: Clause, *values: float) -> float:
        equation = repeated("{}", "x{n}", " + ", len(values))
        return self.evaluate(Formula(equation, symbol, clause, meaning), values, {})

    def combine(
        self, symbol: str, meaning: Text, clause: Clause, *pairs: tuple[float, float]
    ) -> float:
        """The sum of factor × value. Factors are pure numbers."""
        equation = repeated("{}", "a{n} * x{n}", " + ", len(pairs))
        values = tuple(value for pair in pairs for value in pair)
        return self.evaluate(Formula(equation, symbol, clause, meaning), values, {})

    def cached(self, key: Hashable, compute: Callable[[], T]) -> T:
        """`compute()`, once for this sheet: for a strength that many rows share."""
        if key not in self._results:
            self._results[key] = compute()
        return self._results[key]  # type: ignore[no-any-return]

    def searched(self, key: Hashable, search: Callable[[], T]) -> T:
        """As `cached`, for work on floats that prints nothing: the written run takes it over."""
        if key not in self.searches:
            self.searches[key] = search()
        return self.searches[key]  # type: ignore[no-any-return]

    # Branches

    def branch(
        self,
        meaning: Text,
        clause: Clause,
        left: float,
        relation: Relation,
        right: float,
        then: Text,
        otherwise: Text,
    ) -> bool:
        """Compare two values, showing the comparison that holds and its consequence."""
        return holds(left, relation, right)

    def zone(
        self,
        meaning: Text,
        clause: Clause,
        value: float,
        limits: Sequence[float],
        outcomes: Sequence[Text],
    ) -> int:
        """The index of the first limit that `value` does not exceed, or `len(limits)`."""
        within = (index for index, limit in enumerate(limits) if holds(value, "<=", limit))
        return next(within, len(limits))

    # Limit states

    def each(self, topic: Topic, rows: Iterable[R], procedure: Callable[[R], object]) -> None:
        """Run `procedure` on every row; a written-out sheet, on those that govern.

        It may rate `topic` or several related ones. A Refusal becomes the verdict of `topic`.
        """
        for index, row in self._select(topic, rows):
            self._place, self._row = (topic.key, index), row
            self.heading(topic.title)
            self._leads, self._ties = False, []
            self._attempt(topic, procedure, row)
            if self._leads:
                self._take_ties(self._place)
        self._place = self._row = None

    def section(self, topic: Topic, procedure: Callable[[], object]) -> None:
        """As `each`, for what does not depend on a demand row, or nested within `each`."""
        self.heading(topic.title)
        self._attempt(topic, procedure)

    def once(self, key: Hashable, procedure: Callable[[], object]) -> None:
        """From within `each`, judge what belongs to no row, so that it makes no row govern."""
        current = self._place, self._row
        self._place = self._row = None
        try:
            self.cached(key, procedure)
        finally:
            self._place, self._row = current

    def rate(self, topic: Topic, demand: float, capacity: float, clause: Clause) -> float:
        """Judge a demand, which is a magnitude, against the available strength."""
        if capacity <= 0:
            raise Fails(NO_STRENGTH, clause)
        ratio = demand / capacity
        self._judge(topic, clause, ratio, demand, capacity)
        return ratio

    def rate_ratio(self, topic: Topic, ratio: float, clause: Clause) -> None:
        """Judge a formula's result, such as an interaction sum, against 1."""
        self._judge(topic, clause, ratio)

    def require(
        self, topic: Topic, value: float, relation: Relation, limit: float, clause: Clause
    ) -> bool:
        """Judge a limit on proportions or detailing."""
        met = holds(value, relation, limit)
        needed, available = (value, limit) if "<" in relation else (limit, value)
        ratio = needed / available if available > 0 and needed >= 0 else None
        status = Status.PASS if met else Status.FAIL
        judged = LimitState(topic, status, clause, self._combination, ratio, needed, available)
        self._keep(replace(judged, requirement=relation))
        return met

    def retract(self, topic: Topic) -> None:
        """Drop a verdict that held for some rows and that another row has made pointless."""
        if topic.key in self.limit_states and self.limit_states[topic.key].status is Status.PASS:
            del self.limit_states[topic.key]
            self._places.pop(topic.key, None)

    def refuse(self, topic: Topic, refusal: Refusal) -> None:
        """Give `topic` a verdict with no ratio, and carry on."""
        status, clause, reason = refusal.status, refusal.clause, refusal.reason
        self._keep(LimitState(topic, status, clause, self._combination, reason=reason))

    # Words and pictures

    def warn(self, text: Text, clause: Clause | None = None) -> None:
        """Something that the reader must see but that changes no verdict."""
        self.notices[Notice("warning", text, clause)] = None

    def assume(
        self, text: Text, clause: Clause | None = None, *, unless_modelled: bool = False
    ) -> None:
        """An assumption, for the basis of design."""
        self.notices[Notice("assumption", text, clause, unless_modelled)] = None

    def omit(
        self, text: Text, clause: Clause | None = None, *, unless_modelled: bool = False
    ) -> None:
        """Something that this check leaves to the engineer, for the basis of design."""
        self.notices[Notice("omission", text, clause, unless_modelled)] = None

    def heading(self, title: Text) -> None:
        """Start a part of the calculation. One with nothing under it is dropped."""

    def note(self, text: Text, clause: Clause | None = None) -> None:
        """A sentence among the steps."""

    def table(
        self,
        caption: Text,
        columns: Sequence[Column],
        rows: Iterable[Sequence[object]],
        clause: Clause | None = None,
    ) -> None:
        """Bulk results, under the formula that made them."""

    def figure(self, draw: Callable[[], Figure]) -> None:
        """A figure among the steps."""

    def sketch(self, draw: Callable[[], Figure]) -> None:
        """The small drawing beside the data block; about 45 mm square."""

    def material(self, name: Text, *properties: float) -> None:
        """A material and its given properties, for the basis of design."""

    def supply(self, *pieces: Supply) -> None:
        """What the checked detail is made of. Call it outside `each`."""
        self.supplies += pieces

    def serves(self, purpose: Text) -> None:
        """What the detail is for. Checks with the same purpose are compared side by side."""
        self.purpose = purpose

    # Bookkeeping

    @property
    def governing_rows(self) -> frozenset[tuple[str, int]]:
        """For each call of `each`, the positions of the rows that govern a limit state."""
        return frozenset(self._places.values())

    def _select(self, topic: Topic, rows: Iterable[R]) -> Iterator[tuple[int, R]]:
        return enumerate(rows)

    def _attempt(self, topic: Topic, procedure: Callable[..., object], *args: object) -> None:
        try:
            procedure(*args)
        except Refusal as refusal:
            self.refuse(topic, refusal)
        except ArithmeticError:
            self.refuse(topic, NotCovered(OUT_OF_RANGE))

    @property
    def _combination(self) -> str | None:
        return self._row.name if self._row else None

    def _judge(
        self,
        topic: Topic,
        clause: Clause,
        ratio: float,
        demand: float | None = None,
        capacity: float | None = None,
    ) -> LimitState:
        status = status_of(ratio)
        return self._keep(
            LimitState(topic, status, clause, self._combination, ratio, demand, capacity)
        )

    def _take_ties(self, place: tuple[str, int]) -> None:
        """A row that is written out anyway stands for its equals, which then need not be."""
        for state in self._ties:
            key = state.topic.key
            if key in self._places and state.rank == self.limit_states[key].rank:
                self.limit_states[key], self._places[key] = state, place

    def _keep(self, state: LimitState) -> LimitState:
        key, rank = state.topic.key, state.rank
        held = self.limit_states.get(key)
        if held is None or rank > held.rank:
            self.limit_states[key] = state
            if self._place:
                self._places[key], self._leads = self._place, True
            else:
                self._places.pop(key, None)
        elif self._place and rank == held.rank:
            self._ties.append(state)
        if self._row:
            known = self.row_states.get(id(self._row))
            if known is None or rank > known[1].rank:
                self.row_states[id(self._row)] = self._row, state
        return state
