"""A result to the model of its report."""

from collections.abc import Iterator
from pathlib import Path
from string import ascii_uppercase

from kokoh.core.errors import Place, error
from kokoh.core.files import inside
from kokoh.core.language import say
from kokoh.inputs.building.attachments import folder_of
from kokoh.reporting.chapters import audit, basis, calculations, deficiencies, unsettled
from kokoh.reporting.chapters.building import the_building
from kokoh.reporting.chapters.summary import summary
from kokoh.reporting.members.chapter import member_chapters
from kokoh.reporting.parts.blocks import Block, Figure, Heading, Paragraph, Picture, Report, Table
from kokoh.reporting.parts.outline import outline
from kokoh.reporting.parts.page import Page
from kokoh.reporting.parts.pictures import named_picture, read_picture
from kokoh.reporting.rounds.chapter import rounds_chapter
from kokoh.reporting.structure.chapter import structure_chapter
from kokoh.reporting.structure.imported import model_chapter


def _other_photos(page: Page) -> Iterator[Block]:
    if found := list(deficiencies.photos(page, page.result.checks)):
        yield Heading(page(say("Other photos")), 1)
        yield from found


# What the reader needs to decide. Whatever is there to be checked goes in an appendix.
CHAPTERS = (
    the_building,
    deficiencies.register,
    calculations.results,
    rounds_chapter,
    unsettled.doubts,
    unsettled.overrides,
    audit.claims,
    unsettled.open_items,
    basis.notices,
)
APPENDICES = (
    deficiencies.details,
    basis.building_data,
    basis.assumptions,
    structure_chapter,
    model_chapter,
    calculations.chapters,
    member_chapters,
    _other_photos,
    basis.provenance,
)


def compose(page: Page, templates: Path | None = None) -> Report:
    result = page.result
    building = result.building
    particulars = [
        (
            page.title(name),
            "; ".join(
                dict.fromkeys(page.value(cell, result.rulebook.nodes[name]) for _, cell in cells)
            ),
        )
        for name in outline()["cover"]
        if (cells := result.cells(name))
    ]
    listed = [pack for pack in result.rulebook.packs if pack.id in building.standards]
    particulars.append((page(say("Standards")), "; ".join(page(pack.title) for pack in listed)))
    particulars += [
        (page(say("Changed from the file")), f"{key} = {value}")
        for key, value in building.changes.items()
    ]
    words = {
        "contents": say("Contents"),
        "table": say("Table"),
        "figure": say("Figure"),
        "page": say("Page"),
        "trace": say("Show why"),
        "repeated": say("see above"),
        "all": say("All"),
    }
    first_page = list(summary(page))
    body = [block for chapter in CHAPTERS for block in chapter(page)]
    appendices = [block for chapter in APPENDICES for block in chapter(page)]
    _number_headings(body)
    _number_headings(appendices, page(say("Appendix")))
    _number_captions(first_page + body + appendices)
    banner = say(
        "PLANNED RETROFIT, ROUND {round}. This is not the building as it stands.",
        round=building.round,
    )
    return Report(
        lang=page.lang,
        title=page(say("Seismic screening report")),
        name=result.name,
        particulars=particulars,
        signature=[(page.title(name), page.typed(name)) for name in outline()["signature"]]
        + [(page(say("Signatures")), "")],
        notice=page(
            say(
                "This report is a screening aid for a licensed engineer, who answers for its input "
                "and its conclusions. It is no design, and no certificate of safety."
            )
        ),
        words={key: page(word) for key, word in words.items()},
        footer=page(say("Input {hash}", hash=building.sha256[:12])),
        summary=first_page,
        body=body + appendices,
        logo=_logo(page.typed("report.logo"), folder_of(building), templates),
        photograph=named_picture(result, outline()["cover_photograph"]),
        banner=page(banner) if building.round else "",
    )


def _logo(named: str, folder: Path, templates: Path | None) -> Picture | None:
    paths = (
        [inside(folder, named)] if named else sorted(templates.glob("logo.*")) if templates else []
    )
    for path in filter(None, paths):
        if picture := read_picture(path):
            return picture
    if paths:
        raise error(Place(str(paths[0])), say("The logo cannot be read. Save it as PNG or JPEG."))
    return None


def _number_headings(blocks: list[Block], appendix: str = "") -> None:
    """Chapters by number, or else after the word for an `appendix` by letter."""
    chapter = section = 0
    for block in blocks:
        if isinstance(block, Heading) and block.level <= 2:
            chapter, section = (chapter + 1, 0) if block.level == 1 else (chapter, section + 1)
            label = _letters(chapter) if appendix else str(chapter)
            whole = f"{appendix} {label}." if appendix else label
            block.number = f"{label}.{section}" if section else whole
            block.new_page |= bool(appendix) and (chapter, section) == (1, 0)


def _number_captions(blocks: list[Block]) -> None:
    """A table with no caption of its own takes the heading above it."""
    tables, figures, heading = 0, 0, ""
    for position, block in enumerate(blocks):
        if isinstance(block, Paragraph) and isinstance(blocks[position - 1], Heading):
            block.leads_in = True
        if isinstance(block, Heading):
            block.anchor, heading = f"section_{position}", block.text
        elif isinstance(block, Table):
            block.caption = block.caption or heading
            block.number = tables = tables + 1
        elif isinstance(block, Figure):
            block.number = figures = figures + 1


def _letters(number: int) -> str:
    return _letters((number - 1) // 26) + ascii_uppercase[(number - 1) % 26] if number else ""
