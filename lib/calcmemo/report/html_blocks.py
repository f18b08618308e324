"""Writes the memo's commonest blocks as HTML, as they would take most of Pandoc's time.

Only the Markdown that `Page` writes is read here. A block with anything else is left to Pandoc.
"""

import html
import re
from collections.abc import Callable
from functools import lru_cache, partial
from operator import itemgetter

from calcmemo.report.typeset.symbols import symbol

_BLOCK = re.compile(
    r":::(?<![^\n]:::) \{\.(memo-table|memo-figure|notation|sentence|warning)(.*)\}\n\n"
    r"(.*(?:\n.*)*?)\n\n:::$",
    re.MULTILINE,
)
_SUBHEADING = re.compile(r"###(?<![^\n]###) (.*) \{\.unnumbered \.unlisted\}$", re.MULTILINE)
_WORDS = r"(?:\\[!-/:-@\[-`{-~]|[^!-/:-@\[-`{-~\n]|[(),./%+=-])"
_SYMBOL = r"\[\$[^$]+\$\]\{symbol=(\w+)\}"
_INNER = rf"(?:{_SYMBOL.replace('(', '(?:')}|{_WORDS})*"
_INLINE = re.compile(
    rf"(?P<words>{_WORDS}+)"
    rf"|{_SYMBOL.replace('(', '(?P<symbol>')}"
    rf"|\*\*(?! )(?P<strong>{_INNER})(?<! )\*\*"
    rf"|\[(?P<inside>{_INNER})\]"
    r'(?:\(#(?P<anchor>[\w.-]+)\)|\{(?P<classes>\.[-\w. ]+?)(?: fill="(?P<fill>\d+)")?\})'
    r"|(?P<other>.)",
    re.DOTALL,
)
_ESCAPED = re.compile(r"\\(.)")
_CELL = re.compile(r"\| ((?:\\.|[^\\|])*) (?=\|)")
_FIGURE = re.compile(
    rf"\[!\[({_WORDS}*)\]\(([\w/.]+)\)\{{\.drawing width=([\d.]+?)(?:\.0)?mm\}}\]"
    r"\{\.picture\}\n\n(.*)"
)
_ENTRY = re.compile(r"\[(.*)\]\{\.symbol\} \[(.*)\]\{\.meaning\}")


class _Unread(Exception):
    pass


def with_html_blocks(markdown: str) -> str:
    return _SUBHEADING.sub(partial(_raw, _subheading), _BLOCK.sub(partial(_raw, _div), markdown))


def _raw(write: Callable[[re.Match[str]], str], block: re.Match[str]) -> str:
    try:
        return f"```{{=html}}\n{write(block)}\n```"
    except _Unread:
        return block[0]


def _subheading(block: re.Match[str]) -> str:
    return f'<h3 class="unnumbered unlisted">{_inline(block[1])}</h3>'


def _div(block: re.Match[str]) -> str:
    write = {"memo-table": _table, "memo-figure": _figure, "notation": _notation}.get(block[1])
    style = block[1] if write else f"memo-{block[1]}"
    classes = " ".join([style, *re.findall(r" \.([\w-]+)", block[2])])
    content = write(block[3]) if write else _inline(block[3]) + "\n"
    return f'<div class="{classes}">\n{content}</div>'


def _figure(content: str) -> str:
    if not (found := _FIGURE.fullmatch(content)):
        raise _Unread
    words, path, width, caption = found.groups()
    alternative = _inline(words).replace('"', "&quot;")
    picture = f'<img src="{path}" class="drawing" style="width:{width}mm" alt="{alternative}" />'
    return f'{picture}\n<div class="caption">\n{_inline(caption)}\n</div>\n'


def _table(content: str) -> str:
    caption, _, grid = content.rpartition("\n\n")
    rows = [_CELL.findall(line) for line in grid.split("\n")]
    if len(rows) < 3 or len(set(map(len, rows))) > 1 or not any(rows[0]):
        raise _Unread
    sides = ["right" if rule == "--:" else "left" for rule in rows[1]]

    def row(cells: list[str], tag: str = "td") -> str:
        written = (
            f'<{tag} style="text-align: {side};">{_inline(cell.strip(" "))}</{tag}>\n'
            for side, cell in zip(sides, cells, strict=True)
        )
        return f"<tr>\n{''.join(written)}</tr>\n"

    title = f'<div class="caption">\n{_inline(caption)}\n</div>\n' if caption else ""
    return (
        f'{title}<div class="scrolls">\n<table>\n<thead>\n{row(rows[0], "th")}</thead>\n'
        f"<tbody>\n{''.join(map(row, rows[2:]))}</tbody>\n</table>\n</div>\n"
    )


def _notation(content: str) -> str:
    def entry(paragraph: str) -> str:
        if not (found := _ENTRY.fullmatch(paragraph)):
            raise _Unread
        spans = "".join(f"<span>{_inline(part)}</span>" for part in found.groups())
        return f'<div class="entry">\n{spans}\n</div>\n'

    return "".join(map(entry, content.split("\n\n")))


@lru_cache(maxsize=4096)
def _inline(markdown: str) -> str:
    return _INLINE.sub(_element, markdown)


def _element(found: re.Match[str]) -> str:
    if found["words"]:
        return html.escape(_ESCAPED.sub(itemgetter(1), found["words"]), quote=False)
    if found["symbol"]:
        return f"<math>{symbol(found['symbol']).mathml}</math>"
    if found["strong"]:
        return f"<strong>{_inline(found['strong'])}</strong>"
    if found["anchor"]:
        return f'<a href="#{found["anchor"]}">{_inline(found["inside"])}</a>'
    if found["classes"]:
        fill = f' style="--fill:{found["fill"]}%"' if found["fill"] else ""
        classes = found["classes"].replace(".", "")
        return f'<span class="{classes}"{fill}>{_inline(found["inside"])}</span>'
    raise _Unread
