"""Sets a long summary smaller, so that Word keeps it on one page."""

import math
from collections.abc import Sequence
from operator import attrgetter
from typing import Any

from docx.oxml.ns import qn
from docx.shared import Pt
from docx.text.paragraph import Paragraph

SHARES = (1, 0.95, 0.9, 0.85, 0.8, 0.75)
# Only Word lays the page out, so these are generous estimates for Arial, in font sizes.
LETTER_WIDTH, LINE_HEIGHT = 0.5, 1.17
BANNER_HEIGHT = 30  # points


def fit_to_page(document: Any, elements: Sequence[Any], has_banner: bool) -> None:
    page = document.sections[0]
    width = (page.page_width - page.left_margin - page.right_margin) / Pt(1)
    room = (page.page_height - page.top_margin - page.bottom_margin) / Pt(1)
    room -= BANNER_HEIGHT * has_banner
    paragraphs = [Paragraph(p, document) for each in elements for p in each.iter(qn("w:p"))]
    measured = [(each, *_measures(each)) for each in paragraphs if each.text]

    def height(share: float) -> float:
        total = 0.0
        for paragraph, size, before, after in measured:
            if _is_in_first_column(paragraph):
                lines = math.ceil(len(paragraph.text) * size * share * LETTER_WIDTH / width)
                total += (lines * size * LINE_HEIGHT + before + after) * share
        return total

    share = next((each for each in SHARES if height(each) <= room), SHARES[-1])
    for paragraph, size, before, after in measured if share < 1 else ():
        spacing = paragraph.paragraph_format
        spacing.space_before, spacing.space_after = Pt(before * share), Pt(after * share)
        for run in paragraph.runs:
            run.font.size = Pt(math.floor(size * share * 2) / 2)


def _measures(paragraph: Any) -> tuple[float, float, float]:
    """The font's size and the spaces before and after, in points, from the nearest style."""
    styles = [paragraph.style]
    while styles[-1].base_style:
        styles.append(styles[-1].base_style)

    def nearest(path: str, usual: float) -> float:
        lengths = map(attrgetter(path), styles)
        return float(next((each.pt for each in lengths if each is not None), usual))

    return (
        nearest("font.size", 10),
        nearest("paragraph_format.space_before", 0),
        nearest("paragraph_format.space_after", 0),
    )


def _is_in_first_column(paragraph: Any) -> bool:
    """Or in no table. The other cells of a row add no height."""
    holder = paragraph._p.getparent()
    return holder.tag != qn("w:tc") or holder is holder.getparent().find(qn("w:tc"))
