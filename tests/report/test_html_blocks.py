"""Blocks written straight to HTML are those that Pandoc would write."""

import re

import pytest

from calcmemo import bundled_path
from calcmemo.project.model import run_project
from calcmemo.project.reader import load_project
from calcmemo.report.assembly import assemble
from calcmemo.report.builtin_engine import fragment
from calcmemo.report.content.page import combination, escape
from calcmemo.report.html_blocks import with_html_blocks
from calcmemo.report.memo import Memo

TABLE = '::: {{.memo-table shares="1" fitted="1"}}\n\n| A |  |\n| :-- | --: |\n| {} | 2 |\n\n:::'


def comparable(page):
    """Symbols are typeset by us in one and by Pandoc in the other."""
    page = re.sub(r"<span data-symbol[^>]*>(<math.*?</math>)</span>", r"\1", page)
    return re.sub(r" +", " ", re.sub(r"<math.*?</math>", "<math>", page)).splitlines()


@pytest.mark.parametrize("example", ["steel-members", "loads", "budget"])
def test_an_example_has_the_same_blocks_either_way(example, tmp_path):
    results = run_project(load_project(bundled_path("calcs") / f"{example}.yml"))
    chapters = assemble(Memo(results, tmp_path, formats=["html"]))
    markdown = "\n\n".join(chapters.values()).replace("](/_figures/", "](_figures/")
    direct = with_html_blocks(markdown)
    assert ".memo-table" in markdown
    assert not re.search(r"\{\.(memo-table|memo-figure|notation|sentence|warning)|\n### ", direct)
    assert comparable(fragment(direct, tmp_path)) == comparable(fragment(markdown, tmp_path))


@pytest.mark.parametrize(
    "block",
    [
        TABLE,
        "::: {{.sentence}}\n\n{}\n\n:::",
        "### {} {{.unnumbered .unlisted}}",
        "::: {{.memo-figure}}\n\n[![{0}](a.svg){{.drawing width=9.5mm}}]{{.picture}}\n\n{0}\n\n:::",
    ],
)
def test_users_text_stays_text(block, tmp_path):
    block = block.format(escape('<b>a|b</b> &amp; \\ **c** [d](#e) `f` $g$ ``` " onload="h'))
    assert (direct := with_html_blocks(block)) != block
    assert comparable(fragment(direct, tmp_path)) == comparable(fragment(block, tmp_path))


def test_a_hyphen_is_a_minus_only_in_a_sum():
    assert "−" not in combination("ENVOLVENTE-DISEÑO-X")
    assert combination("0.9D-1.3Wxn2-Nx").count("−") == 2


@pytest.mark.parametrize("cell", ["*a*", "$x^2$", "<i>a</i>", "[a](b.html)", "a[^1]", "a | b"])
def test_other_markdown_is_left_to_pandoc(cell):
    assert with_html_blocks(TABLE.format(cell)) == TABLE.format(cell)
