"""Word's styles, fields and tables, where python-docx has no word for them or is slow."""

from typing import Any
from xml.sax.saxutils import escape

from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Cm, Pt, RGBColor

from kokoh.reporting.formats.office import FILLS, INK, xml_safe
from kokoh.reporting.parts.blocks import Span, Table, TableCell

TEXT_WIDTH = Cm(17)
_W = nsdecls("w")
# name: size, bold, colour, space before, space after
_STYLES = {
    "Normal": (9.5, False, "000000", 0, 6),
    "Title": (26, True, INK, 24, 12),
    "Subtitle": (16, False, "000000", 0, 14),
    "Heading 1": (15, True, INK, 18, 6),
    "Heading 2": (12, True, INK, 14, 4),
    "Heading 3": (10.5, True, INK, 9, 3),
    "TOC Heading": (15, True, INK, 0, 8),
    "Caption": (9, True, INK, 8, 3),
    "Footer": (8, False, "555555", 0, 0),
    "toc 1": (10, True, "000000", 5, 1),
    "toc 2": (10, False, "000000", 0, 1),
    "Small": (8.5, False, "444444", 4, 4),
    "Table Text": (8, False, "000000", 1, 1),
    "Table Dense": (7.5, False, "000000", 1, 1),
    "Banner": (10, True, "B3261E", 0, 4),
    "Table Detail": (7.5, False, "444444", 0, 1),
    "Calculation": (9, False, "000000", 0, 0),
}


def set_up(document: Any, lang: str, keep_styles: bool) -> None:
    """An A4 page and the report's styles. A firm's own document keeps those that it has."""
    styles = document.styles
    for name, (size, bold, colour, before, after) in _STYLES.items():
        if name in styles and keep_styles:
            continue
        if name not in styles:
            styles.add_style(
                name, WD_STYLE_TYPE.PARAGRAPH, name.startswith(("toc", "Head"))
            ).base_style = styles["Normal"]
        style = styles[name]
        for theme_font in style.element.findall(f".//{qn('w:rFonts')}"):
            theme_font.getparent().remove(theme_font)
        font, spacing = style.font, style.paragraph_format
        font.name, font.size, font.bold, font.italic = "Arial", Pt(size), bold, False
        font.color.rgb = RGBColor.from_string(colour)
        spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1.0
        if name.startswith("toc") or name == "Footer":
            spacing.tab_stops.clear_all()
            leader = WD_TAB_LEADER.SPACES if name == "Footer" else WD_TAB_LEADER.DOTS
            spacing.tab_stops.add_tab_stop(TEXT_WIDTH, WD_TAB_ALIGNMENT.RIGHT, leader)
        spacing.left_indent = Cm(0.6) if name in ("toc 2", "Calculation") else None
    for language in styles.element.iter(qn("w:lang")):
        language.set(qn("w:val"), {"en": "en-US", "id": "id-ID"}[lang])
    if not keep_styles:
        section = document.sections[0]
        section.page_width, section.page_height = Cm(21), Cm(29.7)
        section.left_margin = section.right_margin = section.top_margin = section.bottom_margin = (
            Cm(2)
        )


def add_field(paragraph: Any, instruction: str, shown: str) -> None:
    for content in (
        '<w:fldChar w:fldCharType="begin"/>',
        f'<w:instrText xml:space="preserve"> {escape(instruction)} </w:instrText>',
        '<w:fldChar w:fldCharType="separate"/>',
        f"<w:t>{escape(shown)}</w:t>",
        '<w:fldChar w:fldCharType="end"/>',
    ):
        paragraph._p.append(parse_xml(f"<w:r {_W}>{content}</w:r>"))


def bookmark(paragraph: Any, name: str, number: int) -> None:
    paragraph._p.append(parse_xml(f'<w:bookmarkStart {_W} w:id="{number}" w:name="{name}"/>'))
    paragraph._p.append(parse_xml(f'<w:bookmarkEnd {_W} w:id="{number}"/>'))


def refresh_fields_on_opening(document: Any) -> None:
    """Page numbers in the contents are known only once Word has laid the pages out."""
    settings = document.settings.element
    later = ("hdrShapeDefaults", "footnotePr", "endnotePr", "compat", "rsids", "themeFontLang")
    settings.insert_element_before(
        parse_xml(f'<w:updateFields {_W} w:val="true"/>'), *(f"w:{tag}" for tag in later)
    )


def _run(span: Span) -> str:
    looks = (
        '<w:rFonts w:ascii="Consolas" w:hAnsi="Consolas"/>' * span.code
        + "<w:b/>" * span.bold
        + "<w:i/>" * span.italic
    )
    lines = (
        f'<w:t xml:space="preserve">{escape(line)}</w:t>'
        for line in xml_safe(span.text).split("\n")
    )
    return f"<w:r><w:rPr>{looks}</w:rPr>{'<w:br/>'.join(lines)}</w:r>"


def _cell(cell: TableCell, width: int, align: str, fill: str, keep: bool, style: str) -> str:
    lines = (
        [(style, [Span(cell.text, cell.strong)])]
        if cell.text or not (cell.detail or cell.note)
        else []
    )
    lines += [("TableDetail", [Span(cell.detail)])] if cell.detail else []
    lines += [("TableDetail" if cell.text else style, spans) for spans in cell.note]
    paragraphs = "".join(
        f'<w:p><w:pPr><w:pStyle w:val="{name}"/>{"<w:keepNext/>" * keep}'
        f'<w:jc w:val="{align}"/></w:pPr>'
        f"{''.join(map(_run, spans))}</w:p>"
        for name, spans in lines
    )
    shading = f'<w:shd w:val="clear" w:color="auto" w:fill="{fill}"/>' if fill else ""
    return f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{shading}</w:tcPr>{paragraphs}</w:tc>'


def _is_long(cells: list[TableCell]) -> bool:
    """Word cuts off a row that may not break and is taller than the page."""
    return any(
        len(cell.text) + sum(60 + sum(len(span.text) for span in line) for line in cell.note) > 1200
        for cell in cells
    )


def add_table(document: Any, table: Table, row_height: int = 0, style: str = "TableText") -> None:
    """`row_height` is in twentieths of a point. A short table stays on one page."""
    total = sum(column.width for column in table.columns)
    widths = [int(TEXT_WIDTH.twips * column.width / total) for column in table.columns]
    has_header = any(column.title for column in table.columns)
    rows = [[TableCell(column.title, strong=True) for column in table.columns]] * has_header
    rows += [row.cells for row in table.rows]
    stays_whole = len(rows) <= 5 and not any(map(_is_long, rows))
    parts = []
    for number, cells in enumerate(rows):
        is_header = has_header and not number
        keep = is_header or (stays_whole and number < len(rows) - 1)
        unbroken = "" if _is_long(cells) else "<w:cantSplit/>"
        height = f'<w:trHeight w:val="{row_height}"/>' if row_height else ""
        parts.append(f"<w:tr><w:trPr>{unbroken}{height}{'<w:tblHeader/>' * is_header}</w:trPr>")
        for cell, width, column in zip(cells, widths, table.columns, strict=True):
            fill = FILLS[cell.tone] if cell.tone or is_header else ""
            parts.append(_cell(cell, width, column.align, fill, keep, style))
        parts.append("</w:tr>")
    sides = ("top", "left", "bottom", "right", "insideH", "insideV")
    borders = "".join(f'<w:{side} w:val="single" w:sz="4" w:color="C5CDD3"/>' for side in sides)
    margins = "".join(f'<w:{side} w:w="60" w:type="dxa"/>' for side in ("left", "right"))
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    element = parse_xml(
        f'<w:tbl {_W}><w:tblPr><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
        f'<w:tblBorders>{borders}</w:tblBorders><w:tblLayout w:type="fixed"/>'
        f"<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr><w:tblGrid>{grid}</w:tblGrid>"
        f"{''.join(parts)}</w:tbl>"
    )
    gap = document.add_paragraph()
    gap.paragraph_format.space_after, gap.paragraph_format.line_spacing = Pt(0), Pt(6)
    gap._p.addprevious(element)
