"""Every example is calculated once, then built, audited and read in both languages."""

import re
from dataclasses import replace
from pathlib import Path

import pytest

from calcmemo.audit.findings import say
from calcmemo.audit.run import audit_folder
from calcmemo.core.display import Display
from calcmemo.core.records import Branch, Lookup, Step
from calcmemo.core.results import Status
from calcmemo.project.model import run_project
from calcmemo.project.reader import load_project
from calcmemo.project.tree import read_tree
from calcmemo.report.content.basis import cited
from calcmemo.report.estimate.workbook import workbook
from calcmemo.report.publish import publish
from tests import pages
from tests.estimate.office import HAS_OFFICE, recalculate, write_uncalculated
from tests.support import ambiguous
from tests.untaught import untaught

EXAMPLES = sorted((Path(__file__).parents[1] / "calcs").glob("*.yml"))
# PDF and Word are the slow ones. Spanish in mks has the longest words and numbers.
BUILDS = {
    Display("es", "mks", ","): ("html", "pdf", "docx"),
    Display("es", "si", ","): ("html",),
    Display("en", "us", "."): ("html",),
}
# Of each building, whatever does not pass.
UNMET = {
    "lima-plant": {},
    "machala-shed": {"C1": Status.FAIL},
    "salvador-office": {},
    "tarija-coliseum": {},
}


def test_the_buildings_are_among_the_examples():
    assert UNMET.keys() < {path.stem for path in EXAMPLES}


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_holds_and_reads_well(example, tmp_path):
    results = run_project(load_project(example))
    assert set().union(*map(untaught, (*results.loads, *results.checks))) == set()
    assert set().union(*(ambiguous(each.workings) for each in results.checks)) == set()
    if results.project.building:
        verdicts = {name: each.status for name, each in results.calculations}
        assert {n: s for n, s in verdicts.items() if s is not Status.PASS} == UNMET[example.stem]
    if results.estimate and HAS_OFFICE:
        assert_the_workbook_gives_the_memos_total(results, tmp_path)

    for display, formats in BUILDS.items():
        folder = tmp_path / f"{display.language}-{display.units}"
        folder.mkdir()
        shown = replace(results, project=replace(results.project, display=display))
        publish(shown, folder, formats=formats)
        assert_every_equation_holds(shown, folder, len(formats))
        assert_the_page_reads_well(shown, folder / "index.html")
        if "pdf" in formats:
            assert_the_print_is_sound(folder)


def assert_the_workbook_gives_the_memos_total(results, folder):
    estimate = results.estimate
    assert not any(estimate.warnings.values())
    write_uncalculated(workbook(estimate, results.project.display, "Test"), folder / "book.xlsx")
    assert ["Total", float(estimate.budget.total)] in recalculate(folder, "book.xlsx")["book.xlsx"]


def assert_every_equation_holds(results, folder, files):
    report = audit_folder(folder)
    assert [
        f"{each.file} ({each.step}) {each.printed}: {say(each.problem, 'en')}"
        for each in report.findings
    ] == []
    assert (len(report.files), report.language) == (files, results.project.display.language)
    records = [
        record for each in (*results.loads, *results.checks) for record in each.workings.records
    ]
    assert report.steps >= sum(isinstance(each, Step | Lookup | Branch) for each in records) > 0
    # A step with one operand may only rename it, which prints no substitution.
    computed = sum(isinstance(each, Step) and len(each.operands) > 1 for each in records)
    assert report.equations >= computed > 0
    assert report.values >= computed


def assert_the_page_reads_well(results, path):
    page, project = path.read_text("utf-8"), results.project
    typed = list(strings_in(read_tree(project.path.read_text("utf-8"))[0]))
    typed += [c for t in project.tables for c in re.split(r"[,;\n\"]", t.read_text("utf-8"))]
    titles = [words for each in cited(results) for words in (each.title, each.publisher)]
    assert pages.dead_links(page) == []
    assert re.findall(r"<li>(?!<a ).*", page[page.index("<nav") : page.index("</nav>")]) == []
    assert pages.untranslated(pages.prose_of(page, typed + titles), project.display.language) == []
    assert pages.raw_names(pages.prose_of(page)) == []


def assert_the_print_is_sound(folder):
    assert pages.past_the_margins(folder / "memo.pdf") == []
    assert pages.dead_word_links(folder / "memo.docx") == []
    texts = pages.pages_of(folder / "memo.pdf")
    assert re.search(r"Resumen\s.*(cumple|no verifica)", texts[1], re.DOTALL), "after the cover"
    assert f"Hoja 1 de {len(texts)}" in texts[0], "the layout settled"
    steps = [len(re.findall(r"\(\d+\.\d+\)", text)) for text in texts]
    assert max(steps) >= 15, "a full page of working is dense"


def strings_in(tree):
    if isinstance(tree, str):
        yield tree
    elif isinstance(tree, dict | list):
        for part in tree.values() if isinstance(tree, dict) else tree:
            yield from strings_in(part)
