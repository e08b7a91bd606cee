"""What a row says of the caps: that it passes at them, or where under them it turns."""

from collections.abc import Callable
from typing import Any

from kokoh.core.language import LANGUAGES, Message, format_ratio, pick, say
from kokoh.core.nodes import HAZARD, Text
from kokoh.engine.caps import FAILS_AT_CAP, SettledRun
from kokoh.engine.display import cell_text
from kokoh.engine.reruns import Rerun, Spent
from kokoh.engine.run import Run
from kokoh.engine.verdicts import Verdict
from kokoh.formulas.arrays import cells_of, paired, select
from kokoh.formulas.cells import NA, Unknown

FINE_HALVINGS = 11
COARSE_HALVINGS = 3  # where each trial runs a solver; all rows then share seven trials at most
CLOSE = 5e-4


def shown_caps(run: SettledRun, row: Verdict | None = None, share: float = 1.0) -> Text:
    """`SXS = 0.74 g, SX1 = 0.58 g (BSE-1E)`: a share of the caps, or of those a row reads."""
    taken = run.capped.taken
    if row:
        gaps = [c for c in cells_of(run.base.verdicts.cells_again(row)) if type(c) is Unknown]
        missing = {name for gap in gaps for name in gap.missing}
        taken = {
            node: value
            for node, value in taken.items()
            for before in [cells_of(run.base[node.id])]
            if any(type(cell) is Unknown and missing.intersection(cell.missing) for cell in before)
        } or taken
    hazards = [row.hazard] if row and row.hazard else run.labels[HAZARD]

    def words(lang: str) -> str:
        parts = []
        for hazard in hazards:
            figures = [
                f"{node.symbol or pick(node.title, lang)} = "
                + cell_text(float(f"{share * cell:.3g}"), node, lang)
                for node, value in taken.items()
                for cell in cells_of(select(value, {HAZARD: hazard}, run.labels))[:1]
                if cell is not NA
            ]
            parts += [f"{', '.join(figures)} ({hazard})"] if figures else []
        return "; ".join(parts)

    text = {lang: words(lang) for lang in LANGUAGES}
    # A row can wait for another hazard than its own, as where it reads the worst of them.
    if row and row.hazard and not all(text.values()):
        return shown_caps(run, row._replace(hazard=None, checklist=None), share)
    return text


def passes_at_cap(run: SettledRun, row: Verdict) -> Message:
    if row.status == "N/A":
        return say("It does not apply even at the cap, {caps}.", caps=shown_caps(run, row))
    return say(
        "It holds at the cap, {caps}, which the unknown hazard cannot exceed.",
        caps=shown_caps(run, row),
    )


def turn_under_cap(run: SettledRun, row: Verdict, ratio: float | None) -> Message:
    """The caps are lowered together, so that the spectrum keeps its shape."""

    def quickly(share: float) -> bool:
        trial = _trial(run, share)
        trial.solved = _NoSolvers()
        return _fails(trial, row)

    def by_solvers(share: float) -> bool:
        if share not in run.trials:
            run.trials[share] = _failing_at(run, share)
        return row.place in run.trials[share]

    try:
        low, high = _guessed(quickly, ratio) or _bracket(quickly, FINE_HALVINGS)
        is_fine = True
    except Spent:
        low, high = _bracket(by_solvers, COARSE_HALVINGS)
        is_fine = False
    caps = shown_caps(run, row)
    if low == 1:
        return say(
            "It depends on the shape of the spectrum, which the cap does not bound. It does not "
            "fail if the hazard is exactly {caps}.",
            caps=caps,
        )
    opening = say("It fails at the cap, {caps}.", caps=caps)
    if ratio:
        shown = {lang: format_ratio(ratio, lang) for lang in LANGUAGES}
        opening = say(
            "It fails at the cap, {caps}, with a ratio of {ratio}.", caps=caps, ratio=shown
        )
    below, above = shown_caps(run, row, low), shown_caps(run, row, high)
    if low == 0:
        turn = say("It still fails at {above}.", above=above)
    elif is_fine:
        turn = say("It turns at {below}: above that it fails.", below=below)
    else:
        turn = say("It turns between {below} and {above}.", below=below, above=above)
    return Message("{opening} {turn}", {"opening": opening, "turn": turn})


def _fails(trial: Run, row: Verdict) -> bool:
    return any(cell is False for cell in cells_of(trial.verdicts.cells_again(row)))


def _failing_at(run: SettledRun, share: float) -> set[object]:
    """For all rows that fail at the cap at once, as an analysis is too large to keep."""
    trial = _trial(run, share)
    return {
        row.place
        for row in run.verdicts.all_rows()
        if any(
            type(cell) is Unknown and FAILS_AT_CAP.causes <= cell.causes
            for cell in cells_of(row.cells)
        )
        and _fails(trial, row)
    }


def _trial(run: SettledRun, share: float) -> Rerun:
    """The building as if this share of the caps were given."""
    given = {
        node.id: paired(lambda cap, own: own if cap is NA else share * cap, taken, run[node.id])
        for node, taken in run.capped.taken.items()
    }
    trial = Rerun(run.capped.base, given)
    trial.verdicts.plan, trial.solved = run.capped.verdicts.plan, dict(run.solved)
    # A model that serves every hazard, as a push does, serves the lower ones too.
    for node in run.capped.shared_models:
        trial[node.id] = run.capped[node.id]
    return trial


def _guessed(fails: Callable[[float], bool], ratio: float | None) -> tuple[float, float] | None:
    """Most demands go with the hazard, so that the ratio at the cap points at the turn."""
    if not ratio or not 1 + CLOSE < ratio < 1 / CLOSE:
        return None
    guess = 1 / ratio
    return (guess, guess) if fails(guess * (1 + CLOSE)) > fails(guess * (1 - CLOSE)) else None


def _bracket(fails: Callable[[float], bool], halvings: int) -> tuple[float, float]:
    """The shares on both sides of the turn. The lower is 0 if all fail, and 1 if none does."""
    low, high = 0.0, 1.0
    for _ in range(halvings):
        middle = (low + high) / 2
        low, high = (low, middle) if fails(middle) else (middle, high)
    return (1.0, 1.0) if high == 1 and not fails(1.0) else (low, high)


class _NoSolvers(dict[Any, Any]):
    """In place of the solvers' results, it ends a trial at its first call to one."""

    def get(self, *_: Any) -> Any:
        raise Spent
