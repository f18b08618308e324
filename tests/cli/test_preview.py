import http.client
from urllib.parse import urlsplit

import pytest

from calcmemo.project.model import run_project
from calcmemo.project.reader import load_project
from calcmemo.report.publish import publish
from tests.browser import chromium_page, needs_chromium, previewing

PROJECT = """format: 1
project: {name: Nave}
standards: {steel: AISC 360-16}
checks:
  - {id: C-1, type: steel_member, section: W10X49, steel: A992, length: 4.5 m,
     demands: [{name: U, P: LOAD}]}
"""


def save(path, load):
    # As editors do: a new file takes the old one's name.
    path.with_suffix(".tmp").write_text(PROJECT.replace("LOAD", load), "utf-8")
    path.with_suffix(".tmp").replace(path)


@pytest.fixture
def path(tmp_path):
    save(tmp_path / "nave.yml", "95 tonf")
    return tmp_path / "nave.yml"


@needs_chromium
def test_the_page_follows_the_file_and_marks_a_mistake(path, tmp_path):
    from playwright.sync_api import expect

    expect.set_options(timeout=60_000)
    with previewing(path, tmp_path / "out") as address, chromium_page() as page:
        page.goto(address)
        badge, banner = page.locator(".memo-badge"), page.locator("#out-of-date")
        expect(badge).to_have_text("CUMPLE · 0,46")
        page.evaluate("scrollTo(0, 900)")

        save(path, "250 tnof")
        expect(banner).to_contain_text("nave.yml:6")
        expect(banner).to_contain_text("DESACTUALIZADA")
        expect(badge).to_have_text("CUMPLE · 0,46")

        save(path, "250 tonf")
        expect(badge).to_have_text("NO CUMPLE · 1,21")
        expect(banner).to_be_hidden()
        page.wait_for_function("scrollY === 900")
        expect(page.locator("nav .check-fail")).to_have_count(1)

        # From the second update on, steps that did not change are kept, even if they move.
        for load, verdict in (("251 tonf", "1,22"), ("95 tonf, M_x: 0.01 tonf*m", "0,46")):
            save(path, load)
            expect(badge).to_contain_text(verdict)
        patched = page.locator("main").inner_html()
        page.reload()
        assert page.locator("main").inner_html() == patched

    (tmp_path / "clean").mkdir()
    publish(run_project(load_project(path)), tmp_path / "clean", formats=["html"])
    assert (tmp_path / "out/index.html").read_bytes() == (
        tmp_path / "clean/index.html"
    ).read_bytes()


def test_only_the_output_folder_is_served_and_only_to_this_machine(path, tmp_path):
    with previewing(path, tmp_path / "out") as address:

        def status(target, **headers):
            connection = http.client.HTTPConnection(urlsplit(address).netloc, timeout=30)
            connection.request("GET", target, headers=headers)
            return connection.getresponse().status

        assert status("/results.json") == 200
        for outside in ("/../nave.yml", "/%2e%2e/nave.yml", f"/{path}", "/%00"):
            assert status(outside) == 404
        assert status("/", Host="example.org:80") == 403
