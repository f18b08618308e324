"""What makes a building's figures, lists and Spanish easy to read."""

import re
from pathlib import Path

import pytest

import calcmemo
from calcmemo import bundled_path
from calcmemo.core.display import Display
from calcmemo.core.figures import Chart, Drawing, Line, Measure
from calcmemo.project.model import run_project
from calcmemo.project.reader import load_project
from calcmemo.report.assembly import assemble
from calcmemo.report.figures import to_svg
from calcmemo.report.memo import Memo

POINT = Display("en", "si", ".")


@pytest.fixture(scope="module")
def office():
    return run_project(load_project(bundled_path("calcs") / "salvador-office.yml"))


@pytest.fixture(scope="module")
def markdown(office, tmp_path_factory):
    memo = Memo(office, tmp_path_factory.mktemp("memo"), formats=["html"])
    return "\n\n".join(assemble(memo).values())


def figure(results, words):
    records = (record for each in results.loads for record in each.workings.records)
    return next(r for r in records if isinstance(r, Chart | Drawing) and words in r.caption.en)


def test_drifts_are_plotted_from_zero(office):
    chart = figure(office, "drift of each storey")
    assert min(x for series in chart.series for x, _ in series.points) > 0.002
    ticks = re.findall(r">([\d.]+)<", to_svg(chart, POINT)[0].decode())
    assert ticks.count("0") == 2  # one on each axis


def test_the_modes_of_a_tall_building_show_one_frame_each(office):
    lines = [each for each in figure(office, "modes that").items if isinstance(each, Line)]
    # At rest and swayed, 8 storeys: 5 columns and 4 beams; then 4 columns, 3 beams and 2 crosses.
    assert len(lines) == 2 * 8 * (9 + 11)


def test_no_witness_line_is_drawn_over_a_dimension():
    items = [Measure((0, 0), (1, 0), "below"), Measure((0, 0), (0.5, 0), "below", 2)]
    svg = to_svg(Drawing(None, [Line([(0, 0), (1, 1)]), *items], (40, 40)), POINT)[0].decode()
    assert svg.rindex("<polyline") < svg.index('fill="#fff"') < svg.index("<text")


def test_the_appendix_names_the_worst_in_each_caption(office, markdown):
    captions = re.findall(r"(?m)^\*\*Tabla .*véase su cálculo", markdown)
    assert len(captions) == len(office.checks)


def test_no_subject_of_a_list_stands_alone_on_its_line(markdown):
    assert re.search(r"(?m)^- \*\*Elementos de acero\\\.\*\* \*", markdown)
    assert re.findall(r"(?m)^- \*\*[^*]*\*\*$", markdown) == []


def test_a_sentence_cites_its_clause_in_brackets(markdown):
    sentences = re.findall(r"\{\.sentence\}\n\n(.*\]\{\.clause\})$", markdown, re.MULTILINE)
    assert {each.endswith("\\)]{.clause}") for each in sentences} == {True}


@pytest.mark.parametrize(
    "phrase",
    ["en condición de", "del de la otra", "Toman los estribos", "análisis cubierto", "Una biaxial"],
)
def test_a_clumsy_phrase_stays_out(phrase):
    sources = Path(calcmemo.__file__).parent.rglob("*.py")
    found = {path: phrase in path.read_text("utf-8") for path in sources}
    assert {path for path, has in found.items() if has} == set()
    assert found
