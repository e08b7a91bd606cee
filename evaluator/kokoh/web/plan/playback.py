"""One push, step by step: its curve, and one line of the frame with its hinges."""

from typing import Any

from kokoh.core.language import format_number, say
from kokoh.reporting.parts.page import Page
from kokoh.reporting.pushes.cases import PushCase, push_cases, push_spec
from kokoh.reporting.pushes.hinges import SHAPES, STAGES, PushedFrame
from kokoh.reporting.structure.members import DrawnStructure, structure_of

EVEN_STEPS = 30


def playback(page: Page, number: int | None, offset: float | None) -> dict[str, Any]:
    """By default the run that fails soonest, on its most damaged line."""
    cases, structure = push_cases(page), structure_of(page.result.plain, with_rigidity=False)
    if not (cases and structure):
        return {"runs": [], "is_asked": bool(page.result.labels.get("push"))}
    if number is None or not 0 <= number < len(cases):
        number = min(range(len(cases)), key=lambda n: round(cases[n].loss or 1e9, 6))
    case, nodes = cases[number], page.result.rulebook.nodes
    across, up = (nodes[push_spec()[key]] for key in ("target", "shear"))
    steps = _steps(case)
    # Just past its end, a run shows the hinges of the collapse that ended it.
    frames = [PushedFrame(structure, case.run, roof + 1e-9 * (roof == case.end)) for roof in steps]
    last, capacity = frames[-1], case.run.capacity
    if offset not in last.lines:
        offset = max(last.lines, key=last.damage)
    pieces, plane = last.lines[offset], [case.run.axis, 2]
    ending = page.result.raw(push_spec()["ending"], case.at)
    reasons = nodes[push_spec()["ending_words"]].choices
    return {
        "runs": [", ".join(map(str, filter(None, (c.direction, c.push, c.state)))) for c in cases],
        "run": number,
        "lines": [(at, _line_name(page, structure, case, at)) for at in sorted(last.lines)],
        "line": offset,
        "grid": list(structure.grid[case.run.axis].items()),
        "axes": [
            page.labelled(page(say("Roof displacement")), across),
            page.labelled(page(say("Base shear")), up),
        ],
        "curve": [
            (page.figure(roof, across), page.figure(shear, up))
            for roof, shear in zip(
                capacity.roof.tolist(), capacity.base_shear.tolist(), strict=True
            )
        ],
        "targets": [(str(at), page.figure(roof, across)) for at, roof in case.targets.items()],
        "ending": f"{page.title(push_spec()['ending'])}: {page(reasons.get(ending, {}))}.",
        "stages": [page(title) for title, _ in STAGES.values()],
        "actions": {action: page(shape[0]) for action, shape in SHAPES.items()},
        "pieces": [(last.owners[n][0], last.spots[n][:, plane].round(3).tolist()) for n in pieces],
        "steps": [
            {
                "point": (page.figure(roof, across), page.figure(shear, up)),
                "text": f"{page.value(roof, across)}, {page.value(shear, up)}",
                "moves": frame.moves[pieces][..., plane].round(5).tolist(),
                "hinges": [
                    (n, mark.share, mark.action, stage)
                    for n, piece in enumerate(pieces)
                    for mark, stage in frame.stages[piece].items()
                ],
            }
            for roof, frame in zip(steps, frames, strict=True)
            for shear in [round(float(case.run.at(roof).base_shear), 1)]
        ],
    }


def _steps(case: PushCase) -> list[float]:
    even = [case.end * n / EVEN_STEPS for n in range(EVEN_STEPS)]
    notable = [roof for roof in (case.loss, *case.targets.values()) if roof and roof < case.end]
    return sorted({*even, *notable, case.end})


def _line_name(page: Page, structure: DrawnStructure, case: PushCase, offset: float) -> str:
    names = {round(at, 2): name for name, at in structure.grid[1 - case.run.axis].items()}
    return names.get(offset) or f"{'yx'[case.run.axis]} = {format_number(offset, page.lang)} m"
