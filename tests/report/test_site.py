"""The HTML memo in real Chromium, and the PDF's links."""

import pypdfium2.raw
import pytest

from calcmemo.project.model import run_project
from calcmemo.project.reader import load_project
from calcmemo.report.publish import publish
from calcmemo.report.typeset.layout import WIDE_LINE
from tests.browser import chromium_page, needs_chromium

PROJECT = """format: 1
project: {name: Nave}
standards: {steel: AISC 360-16}
checks:
  - id: C-1
    type: steel_member
    section: W10X49
    steel: A992
    length: 4.5 m   # a private remark
    demands: [{name: U, P: 95 tonf}]
  - {id: V-2, type: steel_member, section: W10X49, steel: A992, length: 2 m,
     demands: [{name: U, V_y: 95 tonf}]}
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    (folder / "nave.yml").write_text(PROJECT, "utf-8")
    publish(run_project(load_project(folder / "nave.yml")), folder, formats=["html", "pdf"])
    return folder


def value(page, meaning, shown):
    return page.locator(f".step:has(.meaning:text-is('{meaning}')) [data-of]", has_text=shown).first


@needs_chromium
def test_a_value_shows_its_origin_and_leads_there(folder):
    with chromium_page(offline=True) as page:
        page.goto((folder / "index.html").as_uri())
        for meaning, shown, tip, target in [
            ("Pandeo elástico", "69,75", "Esbeltez que rigeE2 (2.3)", "max"),
            ("Esbeltez, eje y", "450", "línea 9", "length: 4.5 m"),
            ("Esbeltez, eje y", "6,452", "Tablas de perfiles AISC", "6,452"),
            ("Resistencia de diseño", "0,9", "Factor de resistenciaAISC 360-16 E1", "0,9"),
        ]:
            value(page, meaning, shown).hover()
            assert tip in page.locator("#tip:visible").text_content()
            value(page, meaning, shown).click()
            assert target in page.locator(":target").text_content()
        assert "private" not in page.content()


@needs_chromium
def test_on_a_phone_the_first_tap_shows_and_the_second_goes(folder):
    with chromium_page(
        viewport={"width": 360, "height": 700}, has_touch=True, is_mobile=True
    ) as page:
        page.goto((folder / "index.html").as_uri())
        value(page, "Pandeo elástico", "69,75").tap()
        assert "Esbeltez que rige" in page.locator("#tip:visible").text_content()
        assert "#" not in page.url
        value(page, "Pandeo elástico", "69,75").tap()
        assert page.url.endswith("#step-2.3")
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
        page.tap("nav summary")
        page.tap("nav a.check-fail")
        assert 0 < page.locator("#check-2 h2").bounding_box()["y"] < 120
        assert not page.locator("nav a.check-fail").is_visible()


@needs_chromium
def test_the_longest_line_fits_every_window_of_a_computer(folder):
    room = "e => e.clientWidth / parseFloat(getComputedStyle(e).fontSize)"
    with chromium_page(offline=True) as page:
        page.goto((folder / "index.html").as_uri())
        for width in range(640, 1500, 40):
            page.set_viewport_size({"width": width, "height": 700})
            assert page.locator(".working").first.evaluate(room) >= WIDE_LINE, width


@needs_chromium
def test_the_filter_and_the_search(folder):
    with chromium_page(offline=True) as page:
        page.goto((folder / "index.html").as_uri())
        page.check("#failures-only")
        assert [each.is_visible() for each in page.locator(".memo-badge").all()] == [False, True]
        assert page.locator("#summary tbody tr:visible").count() == 1
        page.fill("#search", "pandeo ELASTICO c-1")
        page.click("#found a >> text=Pandeo elástico")
        assert "4136" in page.locator(":target:visible").text_content()
        page.fill("#search", "zzz")
        assert page.locator("#found").text_content() == "Sin resultados."


def test_the_pdf_links_each_substituted_value(folder):
    links = sum(
        map(pypdfium2.raw.FPDFPage_GetAnnotCount, pypdfium2.PdfDocument(folder / "memo.pdf"))
    )
    assert links >= (folder / "index.html").read_text("utf-8").count('<mrow data-of="') > 40
