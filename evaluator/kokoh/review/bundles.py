"""One zip that holds all that is needed to reproduce a result elsewhere."""

import hashlib
import json
import os
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from kokoh.core import expect
from kokoh.core.errors import KokohError, Place, Problem, error
from kokoh.core.files import MEGABYTE, read_bytes
from kokoh.core.language import say
from kokoh.engine.building import Building, Options
from kokoh.engine.result import Result
from kokoh.inputs.building.attachments import folder_of
from kokoh.inputs.building.loading import load_building
from kokoh.inputs.values.keys import as_id
from kokoh.packs.manifests import Pack, available_packs, read_pack
from kokoh.review import archive
from kokoh.review.saved_results import (
    MOST_BYTES,
    Data,
    Mismatch,
    brief,
    differences,
    parse_json,
    parse_result,
    saved_round,
)
from kokoh.review.verifying import Verification, verify, without_new_values

FORMAT = 1
MANIFEST, RESULT, REPORT = "bundle.json", "result.json", "report.html"
MOST_PACKS = 200
UNITS = "units.yaml"


def make_bundle(result: Result, report: bytes, place: Place) -> bytes:
    building = result.building
    assert building.path
    source = f"input/{building.path.name}"
    files = {source: read_bytes(building.path, MOST_BYTES)}
    for name in building.attachments:
        files[f"input/{name}"] = read_bytes(folder_of(building) / name, MOST_BYTES)
    packs = _packs_needed(building)
    for pack in packs:
        files |= {f"packs/{pack.id}/{name}": content for name, content in pack.files.items()}
    files |= {RESULT: result.to_json().encode(), REPORT: report}
    manifest = {
        "format": FORMAT,
        "input": source,
        "packs": [{"id": pack.id, "shipped": pack.shipped} for pack in packs],
        "files": {name: hashlib.sha256(content).hexdigest() for name, content in files.items()},
    }
    content = archive.zipped({MANIFEST: json.dumps(manifest, indent=1).encode(), **files})
    # Better to learn here than at the regulator's desk that a file is reached through a link.
    if found := verify_bundle(content, place).differences:
        message = say("The bundle would not reproduce its result. {why}", why=found[0].message)
        raise error(place, message)
    return content


def _packs_needed(building: Building) -> list[Pack]:
    """Every shipped pack, as choosing among them looks at all; of the user's, those in use."""
    sections = {as_id(key): item for key, item in expect.mapping(building.document).items()}
    named = expect.words(sections["rules"]) if "rules" in sections else []
    folders = [folder_of(building) / name.replace("\\", "/") for name in named]
    available = available_packs([*folders, *building.options.rules])
    wanted = [*building.standards, *(pack.id for pack in building.rulebook.packs)]
    wanted += expect.mapping(sections["editions"]) if "editions" in sections else []
    for name in wanted:
        if pack := available.get(name):
            wanted += [each for each in (*pack.needs, pack.extends) if each not in wanted]
    return [pack for pack in available.values() if pack.shipped or pack.id in wanted]


def verify_bundle(content: bytes, place: Place, asked: int | str | None = None) -> Verification:
    """At the round of retrofit that is `asked`, or else at the one that the result states."""
    with TemporaryDirectory(prefix="kokoh-") as name:
        folder = Path(name).resolve()
        hashes = archive.unpack(content, folder, place)
        try:
            return _verify_folder(folder, hashes, place, asked)
        except KokohError as fault:
            problems = (_placed_in_zip(each, folder, place) for each in fault.problems)
            raise KokohError(*problems) from None


def _placed_in_zip(problem: Problem, folder: Path, place: Place) -> Problem:
    if problem.place is None:
        return problem
    file = problem.place.file.replace(f"{folder}{os.sep}", f"{place.file}/")
    return Problem(problem.place._replace(file=file), problem.message)


def _verify_folder(
    folder: Path, hashes: dict[str, str], place: Place, asked: int | str | None
) -> Verification:
    manifest = _manifest(folder, hashes, place)
    del hashes[MANIFEST]
    installed = available_packs()
    packs = {}
    for entry in manifest["packs"]:
        pack = read_pack(folder / "packs" / entry["id"], entry["shipped"])
        twin = installed.get(pack.id)
        packs[pack.id] = twin if twin and pack.shipped and twin.sha256 == pack.sha256 else pack
    if "kb" not in packs:
        raise error(place, say("This is not a bundle. Make one with `kokoh bundle`."))
    saved = parse_result(read_bytes(folder / RESULT, MOST_BYTES), Place(str(folder / RESULT)))
    options = Options(packs=packs, round=asked or saved_round(saved))
    building = load_building(folder / manifest["input"], options)
    found = verify(saved, building)
    for name in manifest["files"] | hashes | {REPORT: ""}:
        if name not in hashes or manifest["files"].get(name) != hashes[name]:
            message = say("{name} was changed, added or removed after bundling.", name=brief(name))
            found.differences.append(Mismatch("contents", message))
    _compare_packs(found, building, packs, installed)
    return found


def _manifest(folder: Path, hashes: dict[str, str], place: Place) -> Data:
    data: Any = None
    if MANIFEST in hashes:
        data = parse_json(
            read_bytes(folder / MANIFEST, 2 * MEGABYTE), Place(str(folder / MANIFEST))
        )

    def is_pack(entry: Any) -> bool:
        match entry:
            case {"id": str(name), "shipped": bool()}:
                return f"packs/{name}/pack.yaml" in hashes
        return False

    match data:
        case {"format": int(found)} if found > FORMAT:
            message = say(
                "Format {found} is newer than this Kokoh reads. Upgrade Kokoh.", found=found
            )
            raise error(place, message)
        case {"format": int(), "input": str(source), "packs": list(packs), "files": dict()} if (
            source in hashes and len(packs) <= MOST_PACKS and all(map(is_pack, packs))
        ):
            return dict(data)
    raise error(place, say("This is not a bundle. Make one with `kokoh bundle`."))


def _compare_packs(
    found: Verification, building: Building, packs: dict[str, Pack], installed: dict[str, Pack]
) -> None:
    """Doctored rules would reproduce any result, so the installed ones get their say."""
    used = [pack.id for pack in building.rulebook.packs]
    always = [name for name, pack in installed.items() if pack.always]
    own = [name for name in used if name not in installed]
    changed = [
        name
        for name in installed
        if name in used + always and packs.get(name) is not installed[name]
    ]
    for name in own:
        amended = sum(name in node.amended_by for node in building.rulebook.nodes.values())
        found.remarks.append(
            say(
                "The pack {id} is not shipped with Kokoh. It amends {count} rules of other packs, "
                "and may add or remove rules. Read it before you rely on the result.",
                id=name,
                count=amended,
            )
        )
    if changed:
        text = say(
            "These bundled packs differ from the installed ones: {names}.", names=", ".join(changed)
        )
        found.remarks.append(text)
    if packs["kb"].files.get(UNITS) != installed["kb"].files[UNITS]:
        found.remarks.append(say("The bundled units differ too. The installed ones were used."))
    others = {
        name: replace(pack, shipped=False, always=False)
        for name, pack in packs.items()
        if name not in installed
    }
    if (
        not changed
        and list(packs.values())[: len(installed)] == list(installed.values())
        and not any(packs[name].shipped for name in others)
    ):
        found.remarks.append(say("The bundled standards are the same as the installed ones."))
        return
    assert building.path
    try:
        options = replace(building.options, packs=installed | others)
        ours = Result(load_building(building.path, options)).to_dict()
    except KokohError as fault:
        text = say("The installed packs cannot evaluate it: {why}", why=fault.problems[0].message)
        found.objections.append(text)
        return
    if found.is_older:
        ours = without_new_values(found.fresh, ours, found.remarks)
    unlike = [
        each for each in differences(found.fresh, ours) if each.part in ("verdicts", "values")
    ]
    if unlike:
        unlike.sort(key=lambda each: each.part != "verdicts")
        found.objections.append(
            say(
                "The installed packs give another result. Rows that differ: {count}.",
                count=len(unlike),
            )
        )
        found.objections += [each.message for each in unlike[:8]]
    else:
        found.remarks.append(say("The installed packs give the same values and verdicts."))
