"""One small memo with a pass, a near miss and a gap, read back from each format."""

import html
import re
import zipfile
from dataclasses import replace

import pypdfium2
import pytest

from calcmemo import bundled_path
from calcmemo.checks.base import Design
from calcmemo.core.display import Display
from calcmemo.project.model import Project, ProjectInfo, run_project
from calcmemo.report.publish import publish
from tests.core.toy import TOY, Strut

MARKUP = [
    "- *a* _b_ `c` [d](e) @f ~g~ ^h^",
    "= <b>i</b> &amp; <script>j</script>",
    '1. #k() $l$ \\m "n" // o -- p',
    "+ {{< meta lang >}} ::: | q",
]


def project(folder, **changes):
    rows = [{"P": "900 kN"}, {"P": "2259 kN"}, {"P": "9 kN", "M": "1 kN*m"}]
    sizes = {"type": "strut", "b": "100 mm", "length": "1 m", "F_y": "250 MPa"}
    checks = tuple(
        Strut.model_validate(
            {**sizes, "id": name, "description": name, "demands": [{"name": MARKUP[3], **row}]}
        )
        for name, row in zip(MARKUP, rows, strict=False)
    )
    info = ProjectInfo(name=MARKUP[2], client=MARKUP[1], date="2026-12-18", assumptions=MARKUP)
    logo = bundled_path("calcs") / "logo.png"
    design = Design("LRFD", {"toy": TOY})
    return replace(
        Project(folder / "a.yml", "0123abcd", info, logo, Display(), "a4", design, checks),
        **changes,
    )


def pdf_pages(folder):
    document = pypdfium2.PdfDocument(folder / "memo.pdf")
    return [" ".join(page.get_textpage().get_text_bounded().split()) for page in document]


def word_xml(folder, part="document"):
    return zipfile.ZipFile(folder / "memo.docx").read(f"word/{part}.xml").decode()


def without_tags(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", "", markup)).split())


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("memoria de cálculo")
    publish(run_project(project(folder)), folder)
    return folder


@pytest.fixture(scope="module", params=["html", "pdf", "docx"])
def text(request, folder):
    if request.param == "html":
        return without_tags((folder / "index.html").read_text("utf-8").partition("<main>")[2])
    return " ".join(pdf_pages(folder)) if request.param == "pdf" else without_tags(word_xml(folder))


def test_users_text_stays_text(text):
    for words in MARKUP:
        assert words in text
    assert f"{MARKUP[1]}: compresión (D/R = 1,004)." in text


def test_the_verdicts_are_stated_with_failures_first(text):
    assert "De 3 elementos, 1 no cumple, 1 no está cubierto y 1 cumple." in text
    summary = text.partition("1 cumple.")[2]
    assert re.findall("No cumple|No cubierto|Cumple", summary)[:3] == [
        "No cumple",
        "No cubierto",
        "Cumple",
    ]
    assert "NO CUMPLE · 1,004" in text
    assert "18 de diciembre de 2026" in text


def test_every_pdf_page_has_its_title_block(folder):
    pages = pdf_pages(folder)
    for number, page in enumerate(pages, 1):
        assert f"Hoja {number} de {len(pages)}" in page
        assert "0123abcd" in page


def test_the_pdf_has_bookmarks_and_embedded_fonts(folder):
    titles = [entry.get_title() for entry in pypdfium2.PdfDocument(folder / "memo.pdf").get_toc()]
    assert {"Resumen", "1 Bases de diseño", "3 Conclusiones", "Notación"} <= set(titles)
    content = (folder / "memo.pdf").read_bytes()
    assert (
        len(re.findall(rb"/FontFile\d", content))
        == len(re.findall(rb"/Type ?/FontDescriptor", content))
        > 0
    )


def test_word_equations_are_editable_and_sheets_are_counted(folder):
    assert word_xml(folder).count("<m:f>") >= 9
    assert "NUMPAGES" in word_xml(folder, "header1")
    assert ".svg" not in " ".join(zipfile.ZipFile(folder / "memo.docx").namelist())


def test_the_page_asks_for_no_other_file(folder):
    page = (folder / "index.html").read_text("utf-8")
    addresses = re.findall(r'(?:src|href)="([^"]*)"|url\(([^)]*)\)', page)
    assert len(addresses) > 10
    assert [each for each in map("".join, addresses) if not each.startswith(("#", "data:"))] == []


def test_english_on_letter_paper_in_summary(tmp_path):
    results = run_project(project(tmp_path, display=Display("en", "us", "."), paper="letter"))
    publish(results, tmp_path, formats=["pdf"], detail="summary")
    assert [path.name for path in tmp_path.iterdir()] == ["memo.pdf"]
    assert pypdfium2.PdfDocument(tmp_path / "memo.pdf")[0].get_size() == (612, 792)
    text = " ".join(pdf_pages(tmp_path))
    assert "FAILS · 1.004" in text
    assert "202.3 kip" in text
    assert "Ec." not in text
    assert "Eq. E3-4" not in text


def test_the_same_inputs_give_the_same_pdf(folder, tmp_path):
    publish(run_project(project(tmp_path)), tmp_path, formats=["pdf"])
    assert (tmp_path / "memo.pdf").read_bytes() == (folder / "memo.pdf").read_bytes()
