"""Wording, always in both languages, so that nothing can fall back to the other one."""

from dataclasses import dataclass
from functools import lru_cache
from string import Formatter
from typing import Literal

Language = Literal["es", "en"]


class Wording(str):
    """A run of our own words, as opposed to a value put into them."""


class SymbolName(str):
    """A symbol quoted in a sentence as `$F_y$`."""


_COMMA = Wording(", ")


@dataclass(frozen=True, slots=True)
class Text:
    """A phrase in English and Spanish.

    `$F_y$` quotes a symbol and `{name}` is filled by `format`. A value may be another Text, an
    Amount, a Clause, a number, a tuple of those, or a string, which is never read as markup.
    """

    en: str
    es: str
    values: tuple[tuple[str, object], ...] = ()

    @classmethod
    def verbatim(cls, words: str) -> "Text":
        """Words that are the same in both languages, such as a name that the user typed."""
        return cls("{words}", "{words}", (("words", words),))

    @classmethod
    def symbol(cls, name: str) -> "Text":
        return cls(f"${name}$", f"${name}$")

    def format(self, **values: object) -> "Text":
        return Text(self.en, self.es, (*self.values, *values.items()))

    def parts(self, language: Language) -> list[object]:
        """The phrase in order, as Wording, SymbolName and values."""
        values, found = dict(self.values), list[object]()
        for runs, name in _parsed(self.es if language == "es" else self.en):
            found += runs
            if name is not None:
                found += _flatten(values[name], language)
        return found


@lru_cache(maxsize=8192)
def _parsed(phrase: str) -> list[tuple[list[str], str | None]]:
    """The runs before each field, with its name."""

    def runs(words: str) -> list[str]:
        split = enumerate(words.split("$"))
        return [SymbolName(run) if position % 2 else Wording(run) for position, run in split if run]

    return [(runs(words), name) for words, name, _, _ in Formatter().parse(phrase)]


def _flatten(value: object, language: Language) -> list[object]:
    if isinstance(value, Text):
        return value.parts(language)
    if isinstance(value, tuple):
        return [part for item in value for part in (_COMMA, *_flatten(item, language))][1:]
    return [value]
