"""The assumptions and the omissions: each said once, under its subject."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from calcmemo.core.results import CheckResult, Notice
from calcmemo.core.text import Text
from calcmemo.project.chapters import OWN, bundled_chapter
from calcmemo.project.model import Results
from calcmemo.report.content.basis import NONE, some_ids
from calcmemo.report.content.page import Page, bullets, escape
from calcmemo.report.outline import DESIGN_CHAPTERS

_NO_ELEMENTS = Text(
    "The strength and stiffness of every element.",
    "La resistencia y la rigidez de todos los elementos.",
)
_TITLE = re.compile(r"^# (.+?) \{", re.MULTILINE)


@dataclass
class _Statement:
    """It stands under the first subject that makes it. `ids` are the checks that do."""

    subject: str
    clauses: dict[str, None] = field(default_factory=dict)
    ids: dict[str, None] = field(default_factory=dict)


def notices(page: Page, results: Results, level: str) -> str:
    """The engineer's own, then a paragraph for each chapter, in the memo's order."""
    own = results.project.info.assumptions if level == "assumption" else ()
    items = [escape(words).strip() for words in own]
    if level == "omission" and not results.checks:
        items.append(page.say(_NO_ELEMENTS))
    statements: dict[str, _Statement] = {}
    everyone: dict[str, set[str]] = {}
    for subject, id, made in _by_subject(page, results):
        everyone.setdefault(subject, set()).update(id)
        for notice in (each for each in made if each.level == level):
            words = page.say(notice.text).strip().removesuffix("\\.")
            statement = statements.setdefault(words, _Statement(subject))
            statement.ids |= dict.fromkeys(id)
            if notice.clause:
                statement.clauses[page.say(notice.clause)] = None
    for subject, ids in everyone.items():
        said = {words: each for words, each in statements.items() if each.subject == subject}
        items += [_paragraph(page, subject, ids, said)] if said else []
    return bullets(items) or page.say(NONE)


def _by_subject(page: Page, results: Results) -> Iterator[tuple[str, list[str], Sequence[Notice]]]:
    for name, each in results.calculations:
        if not isinstance(each, CheckResult):
            yield escape(name), [], each.notices
    for chapter in DESIGN_CHAPTERS:
        if checks := [c for c in results.checks if c.chapter == chapter and c.type != OWN]:
            source = bundled_chapter(page.display.language, chapter).read_text("utf-8")
            title = _TITLE.findall(source)[0]
            yield from ((title, [check.id], check.notices) for check in checks)


def _paragraph(page: Page, subject: str, everyone: set[str], said: dict[str, _Statement]) -> str:
    """What holds for all the subject's checks, then a line for each set that has more."""
    sentences: dict[tuple[str, ...], list[str]] = {(): []}
    for words, statement in said.items():
        source = f" \\({', '.join(statement.clauses)}\\)" if statement.clauses else ""
        ids = () if statement.ids.keys() == everyone else tuple(statement.ids)
        sentences.setdefault(ids, []).append(f"{words}{source}\\.")
    common = sentences.pop(())
    lines = [
        f"*{some_ids(page, list(ids)).strip()}*\\: {' '.join(own)}"
        for ids, own in sorted(sentences.items(), key=lambda item: -len(item[0]))
    ]
    # A subject with nothing beside it could be left alone at the foot of a page.
    first = " ".join([f"**{subject}\\.**", *(common or [lines.pop(0)])])
    return "\n  - ".join([first, *lines])
