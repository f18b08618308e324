"""Markdown for one chapter: escaped words, numbered tables and figures."""

import hashlib
import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

from calcmemo.core.display import Display
from calcmemo.core.figures import Figure
from calcmemo.core.results import LimitState, Status
from calcmemo.core.text import SymbolName, Text
from calcmemo.report.figures import to_png, to_svg
from calcmemo.report.typeset.symbols import symbol

FIGURES = "_figures"
TEXT_WIDTH_MM = 168
TABLE = Text("Table {number}", "Tabla {number}")
FIGURE = Text("Figure {number}", "Figura {number}")
_SUM = re.compile(r"\d\.\d|.*[+±]")
_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")
_SPACE_OR_CONTROL = re.compile(r"[\x00-\x20\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]+")


@lru_cache(maxsize=4096)
def one_line(words: str) -> str:
    return _SPACE_OR_CONTROL.sub(" ", words)


@lru_cache(maxsize=4096)
def escape(words: str) -> str:
    """Words that stay words under Markdown, Quarto's shortcodes and every output format."""
    return _PUNCTUATION.sub(r"\\\g<0>", one_line(words))


def quoted(name: str) -> str:
    """A symbol among words. The span keeps a digit that follows from reading as part of a price."""
    return f"[${symbol(name).latex.strip()}$]{{symbol={name}}}"


def signed(name: str) -> str:
    """With true minus signs, if it is a sum: after a hyphen a line would break."""
    return re.sub(r"(?<=\w)-(?=[\d.]*[A-Z])", "−", name) if _SUM.match(name) else name


def combination(name: str | None) -> str:
    """A combination's name for a narrow column. A long one may break before its signs."""
    name = signed(name or "")
    if len(name) > 14:
        name = re.sub(r"(?<=\w)(?=[-−+±])", "\u200b", name)
    return escape(name)


def span(markdown: str, style: str, **attributes: object) -> str:
    return f"[{markdown.strip()}]{{{_attributes(style, attributes)}}}"


def div(style: str, *content: str, **attributes: object) -> str:
    return blocks(f"::: {{{_attributes(style, attributes)}}}", *content, ":::")


def blocks(*content: str) -> str:
    return "\n\n".join(filter(None, content))


def bullets(items: Iterable[str]) -> str:
    return "\n".join(f"- {item}" for item in items)


def _attributes(style: str, attributes: dict[str, object]) -> str:
    classes = (f".{name}" for name in style.split())
    return " ".join([*classes, *(f'{key}="{value}"' for key, value in attributes.items())])


@dataclass(frozen=True)
class Head:
    """A column. `share` is its part of the width; a `fitted` one takes what its cells need.

    A phone hides a `minor` one, to keep the verdicts on screen.
    """

    title: Text | str
    share: float = 1
    right: bool = False
    fitted: bool = True
    minor: bool = False


@dataclass(frozen=True)
class Page:
    """`chapter` is 0 for an unnumbered one. Figures are written under `root`.

    `formats` are the outputs to write for. `needs_png` is set if no later stage will make Word's
    pictures. `marks` say, by id, how a check changed since the previous revision.
    """

    display: Display
    chapter: int
    root: Path
    formats: Sequence[str]
    needs_png: bool = False
    marks: Mapping[str, Text] = field(default_factory=dict)
    counts: Counter[str] = field(default_factory=Counter)
    anchors: dict[int, str] = field(default_factory=dict)

    def with_light_units(self, light: bool) -> "Page":
        return replace(self, display=replace(self.display, light=light))

    def next_number(self, counter: str) -> str:
        self.counts[counter] += 1
        return f"{self.chapter}.{self.counts[counter]}"

    def say(self, value: object) -> str:
        """Anything that a Text can quote."""
        parts = value.parts(self.display.language) if isinstance(value, Text) else (value,)
        return "".join(
            quoted(part) if isinstance(part, SymbolName) else escape(self.display.value(part))
            for part in parts
        )

    def per_format(self, **writers: Callable[[], str]) -> str:
        """One block in several forms, by format. Each engine keeps the one that it needs."""
        fences = {
            "html": ("```{=html}", "```"),
            "pdf": ("```{=typst}", "```"),
            "docx": (":::: {.word-only}", "::::"),
        }
        return blocks(
            *(
                "\n".join([fences[name][0], write(), fences[name][1]])
                for name, write in writers.items()
                if name in self.formats
            )
        )

    def verdict(self, status: Status) -> str:
        return span(self.say(status.label), f"verdict {status}")

    def ratio(self, state: LimitState) -> str:
        return "–" if state.ratio is None else escape(self.display.ratio(state.ratio))

    def bar(self, state: LimitState) -> str:
        if state.ratio is None:
            return ""
        return span("", f"bar {state.status}", fill=round(100 * min(max(state.ratio, 0), 1)))

    def table(
        self,
        heads: Sequence[Head],
        rows: Iterable[Sequence[str]],
        caption: Text | None = None,
        remark: str = "",
    ) -> str:
        """Nothing, if there are no rows. A `remark`, in Markdown, follows the caption."""
        if not (rows := list(rows)):
            return ""
        titles = [
            head.title if isinstance(head.title, str) else self.say(head.title) for head in heads
        ]
        rule = ["--:" if head.right else ":--" for head in heads]
        table = "\n".join("| " + " | ".join(row) + " |" for row in (titles, rule, *rows))
        return div(
            " ".join(["memo-table", *(f"minor-{n}" for n, h in enumerate(heads, 1) if h.minor)]),
            "\\. ".join(filter(None, (self._caption(TABLE, caption), remark))) if caption else "",
            table,
            shares=" ".join(f"{head.share:g}" for head in heads),
            fitted=" ".join(str(int(head.fitted)) for head in heads),
        )

    def image(self, figure: Figure) -> str:
        svg, width = to_svg(figure, self.display)
        files = {"svg": svg, "png": to_png([svg])[0]} if self.needs_png else {"svg": svg}
        path = self.store(hashlib.sha256(svg).hexdigest()[:16], files)
        alternative = escape(self.display.value(figure.caption))
        return f"![{alternative}]({path}){{.drawing width={min(width, TEXT_WIDTH_MM):.1f}mm}}"

    def figure(self, figure: Figure) -> str:
        # In a span, so that neither engine makes a figure of its own out of the image.
        picture = span(self.image(figure), "picture")
        return div("memo-figure", picture, self._caption(FIGURE, figure.caption))

    def store(self, stem: str, files: dict[str, bytes]) -> str:
        """Write a picture's files, and give the first one's path from the project's root."""
        (self.root / FIGURES).mkdir(exist_ok=True)
        for extension, content in files.items():
            (self.root / FIGURES / f"{stem}.{extension}").write_bytes(content)
        return f"/{FIGURES}/{stem}.{next(iter(files))}"

    def _caption(self, label: Text, caption: Text) -> str:
        if not self.chapter:
            return self.say(caption)
        name = self.say(label.format(number=self.next_number(label.en)))
        return f"**{name}\\.** {self.say(caption)}"
