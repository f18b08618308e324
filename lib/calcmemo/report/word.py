"""Gives Pandoc's Word file the memo's page, styles, title block and footer."""

from pathlib import Path
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE as Style
from docx.enum.text import WD_ALIGN_PARAGRAPH as Align
from docx.enum.text import WD_TAB_ALIGNMENT as Tab
from docx.enum.text import WD_TAB_LEADER as Leader
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from calcmemo.project.model import Project
from calcmemo.report.content.cover import title_block

_PAPER_MM = {"a4": (210, 297), "letter": (215.9, 279.4)}
_MARGIN_MM = 18
_FONT = "Cambria"
_NAVY, _GREY, _GREEN, _RED, _AMBER = "1F3F66", "666666", "1B7339", "B3261E", "9A5B00"

# name: size, colour, bold, space before, space after, alignment
_PARAGRAPHS: dict[str, tuple[float, str | None, bool, float, float, Any]] = {
    "Normal": (10, None, False, 0, 0, None),
    "Body Text": (10, None, False, 4, 4, None),
    "First Paragraph": (10, None, False, 4, 4, None),
    "Compact": (9.5, None, False, 1, 1, None),
    "Heading 1": (16, _NAVY, True, 18, 8, None),
    "Heading 2": (12.5, _NAVY, True, 16, 4, None),
    "Heading 3": (10.5, _NAVY, True, 9, 2, None),
    "Memo Cell": (9, None, False, 1.5, 1.5, None),
    "Memo Equation": (9.5, None, False, 2, 2, None),
    "Memo Source": (8, _GREY, False, 4, 0, None),
    "Memo Caption": (9, None, False, 6, 3, None),
    "Memo Figure": (9, None, False, 4, 4, Align.CENTER),
    "Memo Badge": (11, None, True, 0, 2, None),
    "Memo Gap": (3, None, False, 0, 0, None),
    "Cover Logo": (10, None, False, 40, 0, None),
    "Cover Kind": (14, _GREY, False, 70, 8, None),
    "Cover Name": (26, _NAVY, True, 0, 30, None),
    "Cover Fact": (11, None, False, 2, 2, None),
    "Cover Signature": (10, None, False, 150, 0, Align.CENTER),
    "Cover Signer": (10, None, False, 2, 0, Align.CENTER),
    "Contents Title": (16, _NAVY, True, 0, 8, None),
    "Contents 1": (10, None, True, 6, 1, None),
    "Contents 2": (10, None, False, 1, 1, None),
}
_CHARACTERS = {
    "Memo pass": (_GREEN, None),
    "Memo fail": (_RED, None),
    "Memo not_covered": (_AMBER, None),
    "Memo clause": (_GREY, 8),
    "Memo combination": (_GREY, 9),
    "Memo full": (_NAVY, 5),
    "Memo empty": ("DDDDDD", 5),
    "Hyperlink": (_NAVY, None),
}
_KEPT_WITH_NEXT = ("Memo Caption", "Memo Badge", "Memo Source")


def finish(path: Path, project: Project) -> None:
    document: Any = docx.Document(str(path))
    words = title_block(project)
    template: Any = docx.Document(str(project.word_template)) if project.word_template else None
    section = document.sections[0]
    if not (template and section.page_width and section.left_margin and section.right_margin):
        section.page_width, section.page_height = map(Mm, _PAPER_MM[project.paper])
        section.left_margin = section.right_margin = Mm(_MARGIN_MM)
        section.top_margin, section.bottom_margin = Mm(27), Mm(20)
        section.header_distance, section.footer_distance, section.gutter = Mm(13), Mm(10), 0
    text_width = (section.page_width - section.left_margin - section.right_margin) / Mm(1)
    # A letterhead may differ on the first page and on even ones: each gets the title block.
    used = {
        "": True,
        "first_page_": section.different_first_page_header_footer,
        "even_page_": document.settings.odd_and_even_pages_header_footer,
    }
    for pages in filter(used.get, used):
        _header(getattr(section, f"{pages}header"), words, text_width)
        _footer(getattr(section, f"{pages}footer"), words, text_width)
    if template:
        _add_missing_styles(document)
    _styles(
        document.styles, text_width, {each.name for each in template.styles} if template else set()
    )
    for table in document.tables:
        _table(table._tbl, text_width)
    for alignment in document.element.iter(qn("m:jc")):
        alignment.set(qn("m:val"), "left")
    document.core_properties.title = words["name"][:255]
    document.save(str(path))


def _add_missing_styles(document: Any) -> None:
    """Pandoc names its usual styles whether or not the template has them."""
    known = {style.style_id for style in document.styles}
    for name, kind in {**dict.fromkeys(_PARAGRAPHS, Style.PARAGRAPH), "Table": Style.TABLE}.items():
        if name not in document.styles and name.replace(" ", "") not in known:
            style = document.styles.add_style(name, kind)
            if kind == Style.PARAGRAPH:
                style.base_style = document.styles.default(kind)


def _styles(styles: Any, text_width: float, company: set[str]) -> None:
    """Those of the `company`'s template are left alone, and ours take its font."""
    by_name = {style.name: style for style in styles if style.name not in company}
    font = None if company else _FONT
    for name, (size, colour, bold, before, after, alignment) in _PARAGRAPHS.items():
        if style := by_name.get(name):
            for fonts in style.element.findall(".//" + qn("w:rFonts")):
                fonts.attrib.clear()  # a theme font would win over the named one
            style.font.name, style.font.size, style.font.bold = font, Pt(size), bold
            if colour:
                style.font.color.rgb = RGBColor.from_string(colour)
            layout = style.paragraph_format
            layout.space_before, layout.space_after = Pt(before), Pt(after)
            layout.alignment = alignment
            if name in _KEPT_WITH_NEXT:
                layout.keep_with_next = True
            if name.startswith("Contents"):
                layout.page_break_before = name == "Contents Title"
                layout.left_indent = Mm(5 if name == "Contents 2" else 0)
                layout.tab_stops.add_tab_stop(Mm(text_width), Tab.RIGHT, Leader.DOTS)
    for name, (ink, points) in _CHARACTERS.items():
        if style := by_name.get(name):
            style.font.color.rgb = RGBColor.from_string(ink)
            if points:
                style.font.size, style.font.bold = Pt(points), False


def _border(*sides: str, colour: str, tag: str = "tblBorders") -> Any:
    lines = "".join(f'<w:{side} w:val="single" w:sz="4" w:color="{colour}"/>' for side in sides)
    return parse_xml(f"<w:{tag} {nsdecls('w')}>{lines}</w:{tag}>")


def _add_borders(table: Any, borders: Any) -> None:
    # Word insists on the schema's order.
    table.tblPr.insert_element_before(borders, "w:shd", "w:tblLayout", "w:tblCellMar", "w:tblLook")


def _table(table: Any, text_width: float) -> None:
    """Fits the grid to the page and keeps rows whole. A table with a header row is ruled."""
    columns = table.tblGrid.gridCol_lst
    total = sum(column.w for column in columns)
    for column in columns:
        column.w = int(Mm(text_width) * column.w / total)
    ruled = table.find(".//" + qn("w:tblHeader")) is not None
    if ruled:
        _add_borders(table, _border("bottom", "insideH", colour="BBBBBB"))
    sides = "".join(f'<w:{side} w:w="45" w:type="dxa"/>' for side in ("left", "right"))
    margins = parse_xml(f"<w:tblCellMar {nsdecls('w')}>{sides}</w:tblCellMar>")
    table.tblPr.insert_element_before(margins, "w:tblLook")
    for row in table.tr_lst:
        row.get_or_add_trPr().insert(0, parse_xml(f"<w:cantSplit {nsdecls('w')}/>"))
        for cell in row.tc_lst:
            centred = parse_xml(f'<w:vAlign {nsdecls("w")} w:val="center"/>')
            cell.get_or_add_tcPr().append(centred)


def _field(paragraph: Any, code: str) -> None:
    for kind, text in (("begin", ""), ("", code), ("separate", ""), ("", ""), ("end", "")):
        run = paragraph.add_run("" if kind or text else "1")
        if kind:
            run._r.append(parse_xml(f'<w:fldChar {nsdecls("w")} w:fldCharType="{kind}"/>'))
        elif text:
            run._r.append(parse_xml(f"<w:instrText {nsdecls('w')}>{text}</w:instrText>"))


def _header(header: Any, words: dict[str, str], text_width: float) -> None:
    boxes = [
        (words[name], width) for name, width in (("revision", 20), ("date", 25)) if words[name]
    ]
    widths = [width for _, width in boxes] + [30]
    table = header.add_table(1, len(widths) + 1, Mm(text_width))
    table.autofit = False
    sides = ("top", "left", "bottom", "right", "insideV")
    _add_borders(table._tbl, _border(*sides, colour="000000"))
    for column, width in zip(table.columns, [text_width - sum(widths), *widths], strict=True):
        column.width = column.cells[0].width = Mm(width)
    title, *middle, sheet = (cell.paragraphs[0] for cell in table.rows[0].cells)
    title.add_run(words["name"]).bold = True
    title.add_run(f" · {words['kind']}")
    for paragraph, (text, _) in zip(middle, boxes, strict=True):
        paragraph.add_run(text)
    sheet.add_run(f"{words['sheet']} ")
    _field(sheet, "PAGE")
    sheet.add_run(f" {words['of']} ")
    _field(sheet, "NUMPAGES")
    for paragraph in (title, *middle, sheet):
        paragraph.style = "Memo Cell"
    table._tbl.addnext(_free_paragraph(header)._p)  # a header must end with a paragraph


def _free_paragraph(part: Any) -> Any:
    """The last of a header or footer, unless a letterhead has put something in it."""
    last = part.paragraphs[-1] if part.paragraphs else None
    empty = last is not None and last._p.find(".//" + qn("w:r")) is None
    return last if empty else part.add_paragraph()


def _footer(footer: Any, words: dict[str, str], text_width: float) -> None:
    paragraph = _free_paragraph(footer)
    paragraph.paragraph_format.tab_stops.add_tab_stop(Mm(text_width), Tab.RIGHT)
    dots = "." * 36
    run = paragraph.add_run(
        f"{words['designed']}: {dots}  {words['checked']}: {dots}\t{words['stamp']}"
    )
    run.font.size, run.font.color.rgb = Pt(7), RGBColor.from_string(_GREY)
