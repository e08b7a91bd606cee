"""Growing a design until it meets the objective, and trimming it until nothing can go."""

from collections.abc import Iterable
from math import inf

from kokoh.review.retrofit import moves
from kokoh.review.retrofit.designs import FRP, WALL, Design, Work, alike
from kokoh.review.retrofit.trials import Trial, Trials

PATIENCE = 5  # steps that may bring the objective no nearer
OVERSHOOT = 2  # a design this many times dearer than the best is not worth trimming
LOTS = 3  # of wraps, and of panels, where they are too many to leave out one by one
NO_WORSE = 1.02  # of the shortfall, where nothing meets the objective


def grown(trials: Trials, start: Design, with_walls: bool = True, pace: int | None = None) -> Trial:
    """Add works until the objective is met or comes no nearer; `pace` limits those of a step."""
    menu = trials.menu
    trial = nearest = trials.judge(menu.completed(start))
    setbacks, stiffening = 0, with_walls
    while (
        not trial.outcome.is_met
        and setbacks < PATIENCE
        and trials.may_grow(trial.design, OVERSHOOT)
    ):
        design = moves.mended(menu, trial, pace)
        if design == trial.design:
            design = _stiffer(trials, trial, with_walls, inf) or design
        elif stiffening:
            found = _stiffer(
                trials, trial, with_walls, moves.outlook(menu, trials.sketch(trial.design))
            )
            design, stiffening = found or design, bool(found)
        if design == trial.design:
            break
        before, trial = trial, trials.judge(design)
        setbacks += trial.outcome.shortfall * NO_WORSE > before.outcome.shortfall
        nearest = min(nearest, trial, key=lambda each: each.rank)
    return nearest


def _stiffer(trials: Trials, trial: Trial, with_walls: bool, limit: float) -> Design | None:
    """The change to the whole structure with the best outlook, if that is under the limit."""
    menu, walls = trials.menu, _walls(trial.design)
    designs = moves.stiffened(menu, trial, widely=trials.are_cheap and (limit == inf or not walls))
    outlooks = {
        each: round(moves.outlook(menu, trials.sketch(each)), 6)
        for each in designs
        if menu.price(each) < limit and (with_walls or _walls(each) == walls)
    }
    best = min(outlooks, key=outlooks.__getitem__, default=None)
    return best if best is not None and outlooks[best] < limit else None


def _walls(design: Design) -> Design:
    return frozenset(work for work in design if work.kind == WALL)


def regrown(trials: Trials, trial: Trial) -> Trial:
    """Later walls can make earlier works needless, so the rest is chosen again for those walls."""
    again = grown(trials, _walls(trial.design), with_walls=False)
    return min(trial, again, key=lambda each: each.rank)


def pruned(trials: Trials, trial: Trial) -> tuple[Trial, bool]:
    """Leave out each row, jacket, wall, top story, wrap and panel in turn, until none can go.

    Many wraps and panels are left out in lots first. Tells whether each had its own turn.
    """
    while True:
        before = trial
        standing = [[work] for work in trial.design if work.stands]
        trial = _without_each(trials, trial, [*alike(trial.design), *standing])
        trial = _lowered(trials, trial)
        if trial is not before:
            continue
        singles = sorted(work for work in trial.design if not work.stands)
        is_singly = trials.can_afford(trial.design - {work} for work in singles)
        if not is_singly:
            singles = [
                work for lot in _lots(singles) for work in trials.unproven(trial.design, lot)
            ]
        trial = _without_each(trials, trial, ([work] for work in singles))
        if trial is before:
            return trial, is_singly


def _lots(works: list[Work]) -> list[list[Work]]:
    """Neighbours go in different lots, so that each is left out much as if it were alone."""
    wraps = [work for work in works if work.kind == FRP]
    panels = [work for work in works if work.kind != FRP]
    return [kind[start::LOTS] for kind in (wraps, panels) for start in range(LOTS)]


def _lowered(trials: Trials, trial: Trial) -> Trial:
    for work in sorted(work for work in trial.design if len(work.stories) > 1):
        lower = work._replace(story=work.story - 1)
        trial = trials.if_met(trial.design - {work} | {lower}) or trial
    return trial


def _without_each(trials: Trials, trial: Trial, lots: Iterable[list[Work]]) -> Trial:
    for lot in _dearest_first(trials, lots):
        if not trial.design.isdisjoint(lot):
            trial = trials.if_met(trial.design - set(lot)) or trial
    return trial


def _dearest_first(trials: Trials, lots: Iterable[list[Work]]) -> list[list[Work]]:
    return sorted(lots, key=lambda lot: (-round(trials.menu.price(lot), 6), lot))


def lightened(trials: Trials, trial: Trial) -> Trial:
    """Drop, lower or thin the works while the effort lasts: row by row, and then one by one."""
    menu, before = trials.menu, None
    while trial is not before and not trials.is_spent:
        before = trial
        chosen = trial.design - menu.essential
        singles = _dearest_first(trials, ([work] for work in chosen))
        for lot in _dearest_first(trials, alike(chosen)) + singles:
            if trials.is_spent or not trial.design.issuperset(lot):
                continue
            designs = [trial.design - set(lot), *moves.lighter(menu, trial.design, lot)]
            cheaper = [
                each for each in map(menu.completed, designs) if menu.price(each) < trial.price
            ]
            trial = next(filter(None, map(trials.if_met, cheaper)), trial)
    return trial


def explore(trials: Trials) -> None:
    """Spend what is left of the effort on other routes, and on exchanges within the best design."""
    menu, nothing = trials.menu, trials.menu.essential
    routes = [(nothing, None), (nothing, 1)]
    routes += [(each, None) for each in moves.stiffened(menu, trials.judge(nothing), True)]
    for start, pace in routes:
        if trials.may_grow(start, 1):
            found = grown(trials, start, with_walls=False, pace=pace)
            if found.outcome.is_met:
                lightened(trials, found)
    before = None
    while trials.best is not before and trials.are_cheap and not trials.is_spent:
        before = trials.best
        for design in moves.exchanges(menu, before.design):
            if trials.is_spent or trials.best is not before:
                break
            _try_exchange(trials, design)
        lightened(trials, trials.best)


def _try_exchange(trials: Trials, design: Design) -> None:
    """It may move the shear to members that a wrap can then serve."""
    menu, trial = trials.menu, trials.judge(design)
    remedies = [moves.remedies(menu, design, each) for each in trial.outcome.failures]
    if remedies and all(works and works[0].kind == FRP for works in remedies):
        wrapped = moves.mended(menu, trial)
        if menu.price(wrapped) < trials.best.price:
            trials.if_met(wrapped)


def tidied(trials: Trials, trial: Trial) -> Trial:
    """Where nothing meets the objective: leave out what brings it no nearer."""
    limit = trial.outcome.shortfall * NO_WORSE
    singles = _dearest_first(trials, ([work] for work in trial.design))
    for lot in _dearest_first(trials, alike(trial.design)) + singles:
        if not (trials.is_spent or trial.design.isdisjoint(lot)):
            other = trials.judge(trial.design - set(lot))
            trial = other if other.outcome.shortfall <= limit else trial
    return trial
