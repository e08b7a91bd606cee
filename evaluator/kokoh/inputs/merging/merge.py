"""Exports merged into the text of a building file."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from kokoh.core.errors import KokohError, Place, Problem, error
from kokoh.core.language import Message, say
from kokoh.engine.building import Building, Options
from kokoh.inputs.building.loading import AS_IT_STANDS, parse_building
from kokoh.inputs.building.reader import FORMAT
from kokoh.inputs.csi.export_tables import ExportTable
from kokoh.inputs.editing.drafts import Draft
from kokoh.inputs.extraction.curves import CURVE_FACTS
from kokoh.inputs.extraction.extracting import extract
from kokoh.inputs.extraction.extracts import Extract
from kokoh.inputs.extraction.request import Request
from kokoh.inputs.merging import against_file
from kokoh.inputs.merging.placing import Placer
from kokoh.inputs.merging.sources import record_source, set_sources
from kokoh.inputs.merging.vetting import gaps, leftovers, verify
from kokoh.inputs.values.scalars import folded

STANDARDS_OF_A_NEW_FILE = ("asce41-17", "sni1726-2019")


@dataclass(frozen=True)
class Merged:
    """`imported` names each fact taken, with its table; it is empty if there is nothing to save."""

    text: str
    imported: list[tuple[str, str]]
    notes: list[Message]


def merge(
    text: str | None,
    path: Path,
    tables: Sequence[ExportTable],
    request: Request,
    options: Options = AS_IT_STANDS,
) -> Merged:
    """The new text of the file at `path`, which holds `text`, or None if it is yet to be made."""
    is_new = not (text or "").strip()
    text = starter_text(path) if text is None or is_new else text
    before = parse_building(text.encode("utf-8"), path, options)
    request = _with_known_labels(request, before)
    job, alignment = extract(tables, request, against_file.stories_of(before), str(path))
    if not job.findings:
        return Merged(text, [], job.notes)
    draft = Draft(text, str(path))
    placer = Placer(draft, before, alignment.stories)
    findings = [
        finding
        for found in job.findings
        for finding in against_file.as_the_file_has_it(_named_as_in(placer, found, request), before)
    ]
    conflicts = _conflicts(findings, placer, before, str(path))
    if conflicts and not (request.overwrite or request.keep):
        advice = say(
            "Nothing was written. Add --overwrite to take the export's values, or --keep to "
            "keep the file's."
        )
        raise KokohError(*conflicts.values(), Problem(None, advice))
    if request.keep:
        findings = [finding for finding in findings if _whole(finding) not in conflicts]
        for problem in conflicts.values():
            job.note(say("Kept: {difference}", difference=problem.message))
    _add_rows(placer, before, findings, request)
    for finding in findings:
        if _whole(finding) in conflicts and finding.fact == CURVE_FACTS[0]:
            _clear_curve(placer, before, finding)
    for finding in findings:
        pairs = against_file.pairs(finding, before)
        if _whole(finding) in conflicts or not all(
            against_file.is_same(*pair[1:]) for pair in pairs
        ):
            placer.write(before.rulebook.nodes[finding.fact], finding)
    for finding in findings:
        record_source(draft, finding)
    merged = draft.text()
    verify(merged, findings, before, path, options)
    notes = job.notes + gaps(findings, placer)
    if conflicts and request.overwrite:
        notes += leftovers(findings, before)
    if is_new:
        notes.append(
            say(
                "The new file lists {standards} as its standards. Change that if others apply.",
                standards=", ".join(STANDARDS_OF_A_NEW_FILE),
            )
        )
    imported = [(against_file.label(one.fact, one.at), one.tables[0].name) for one in findings]
    return Merged(merged, imported, notes)


def starter_text(path: Path, standards: Sequence[str] = STANDARDS_OF_A_NEW_FILE) -> str:
    draft = Draft("")
    draft.set("format", FORMAT)
    draft.set("name", path.stem)
    draft.set("standards", standards)
    return draft.text().replace("\n\n", "\n")


def _with_known_labels(request: Request, building: Building) -> Request:
    axis = building.rulebook.axes["hazard"]
    hazards = [*axis.labels, *axis.optional]
    hazard = _spelled(request.hazard, hazards)
    if hazard and hazard not in hazards:
        raise error(None, say("--hazard is one of: {hazards}.", hazards=", ".join(hazards)))
    record = _spelled(request.record, building.labels.get("record", ()))
    return replace(request, hazard=hazard, record=record)


def _spelled(name: str, known: Sequence[str | int]) -> str:
    return next((str(label) for label in known if folded(str(label)) == folded(name)), name.strip())


def _named_as_in(placer: Placer, finding: Extract, request: Request) -> Extract:
    """A lone curve is the file's unnamed one, where it has one in that direction."""
    if "curve" not in finding.at:
        return finding
    direction = finding.at["direction"]
    if placer.has_unnamed_curve(direction) and len(getattr(request, direction)) == 1:
        return replace(finding, at={"direction": direction})
    name = _spelled(finding.at["curve"], placer.labels.get("curve", ()))
    return replace(finding, at={"direction": direction, "curve": name})


def _whole(finding: Extract) -> str:
    """The lists of one curve, or of the modes, are kept or replaced together."""
    if finding.fact.startswith("modal."):
        return "modal"
    return against_file.label("curve" if finding.fact in CURVE_FACTS else finding.fact, finding.at)


def _conflicts(
    findings: Sequence[Extract], placer: Placer, building: Building, file: str
) -> dict[str, Problem]:
    conflicts: dict[str, Problem] = {}
    for finding in findings:
        problem = against_file.conflict(finding, building, file)
        if "curve" in finding.at and placer.has_unnamed_curve(finding.at["direction"]):
            message = say(
                "The file has an unnamed curve in {direction}, which {case} would replace.",
                direction=finding.at["direction"],
                case=finding.case,
            )
            problem = Problem(Place(file), message)
        if problem:
            conflicts.setdefault(_whole(finding), problem)
    return conflicts


def _add_rows(
    placer: Placer, building: Building, findings: Sequence[Extract], request: Request
) -> None:
    draft = placer.draft
    if any(isinstance(finding.value, dict) for finding in findings):
        if "story" not in building.labels:
            draft.set("stories", [{"name": story.name} for story in placer.stories])
        elif draft.row_count("stories") and not against_file.gives(building, "story.name", {}):
            for row, story in enumerate(placer.stories):
                draft.set_cell("stories", placer.table_row(row), "name", story.name)
    is_new_record = request.record and request.record not in building.labels.get("record", ())
    if is_new_record and draft.row_count("records"):
        draft.add_row("records", {"name": request.record})


def _clear_curve(placer: Placer, building: Building, finding: Extract) -> None:
    """Hinge counts and drifts of the old curve must not outlive it."""
    direction = finding.at["direction"]
    at = {"direction": direction} if placer.has_unnamed_curve(direction) else finding.at
    for fact in CURVE_FACTS if at != finding.at else CURVE_FACTS[2:]:
        if placer.draft.get(fact):
            placer.clear(building.rulebook.nodes[fact], at)
            set_sources(placer.draft, fact, at, [])
