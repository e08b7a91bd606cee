"""The designs worth trying next, from what fails in the last one."""

from collections.abc import Iterable, Iterator
from itertools import chain, combinations, islice, product
from math import log

from kokoh.review.retrofit.designs import JACKET, REMOVE, SEPARATE, WALL, Design, Work, with_works
from kokoh.review.retrofit.menu import Menu
from kokoh.review.retrofit.outcomes import Overload
from kokoh.review.retrofit.trials import Trial

FAR_OFF = 3  # with a ratio above this, walls are also tried in larger lots
FEW_BEAMS = 3
STUBBORN = 3  # a failure with no remedy of its own counts as this many average works


def remedies(menu: Menu, design: Design, failure: Overload) -> list[Work]:
    """The cheapest next work on the failing member itself; nothing where all have been tried."""
    member, at, story = failure.member, failure.at, failure.story
    found = []
    for kind in menu.remedies(member, failure.action):
        if kind == WALL:
            walls = menu.places.walls_along(design, at)
            works = [each._replace(size=each.size + 1) for each in walls]
        else:
            works = list(_larger(design, Work(kind, member, at, story)))
        if works and menu.prices.keys() >= set(works) and with_works(design, works) >= set(works):
            found.append(works)
    return min(found, key=menu.price, default=[])


def _larger(design: Design, least: Work) -> Iterator[Work]:
    now = next((work for work in design if work.slot == least.slot), None)
    if now is None:
        yield least
    elif now.kind != least.kind:
        yield from [least] if least.kind == REMOVE else ()
    elif now.story < least.story:
        yield now._replace(story=least.story)
    else:
        yield now._replace(size=now.size + 1)


def mended(menu: Menu, trial: Trial, most: int | None = None) -> Design:
    """With a remedy for each failing member, or for the `most` worst."""
    found = filter(None, (remedies(menu, trial.design, each) for each in trial.outcome.failures))
    return menu.built(trial.design, _merged(chain.from_iterable(islice(found, most))))


def essential(menu: Menu, start: Trial) -> Design:
    """The works for failures that no change to the rest of the structure would mend."""
    own = (each for each in start.outcome.failures if menu.is_own_fault(each.member, each.action))
    return menu.built(Design(), chain.from_iterable(remedies(menu, Design(), each) for each in own))


def _merged(works: Iterable[Work]) -> list[Work]:
    """One work for each slot, as high and as large as any that was asked for there."""
    slots: dict[object, Work] = {}
    for work in works:
        other = slots.get(work.slot, work)
        story, size = max(work.story, other.story), max(work.size, other.size)
        slots[work.slot] = work._replace(story=story, size=size)
    return list(slots.values())


def outlook(menu: Menu, trial: Trial) -> float:
    """A guess at the cost of the design once it meets the objective."""
    if trial.outcome.is_met:
        return trial.price
    left = trial.outcome.unsettled
    for failure in trial.outcome.failures:
        is_stubborn = not remedies(menu, trial.design, failure)
        left += (1 + log(failure.ratio)) if is_stubborn else log(failure.ratio) / 10
    return menu.price(mended(menu, trial)) + STUBBORN * menu.usual_price * left


def stiffened(menu: Menu, trial: Trial, widely: bool) -> list[Design]:
    """Changes to the whole structure, which lower the demand on members that they do not touch."""
    design, failures = trial.design, trial.outcome.failures
    lots = [*_wall_lots(menu, trial, widely), _parted_infill(menu, trial)]
    lots.append([each._replace(size=each.size + 1) for each in design if each.kind == WALL])
    lots.append([menu.tallest(each) for each in design if each.kind == WALL])
    if not (failures and all(remedies(menu, design, each) for each in failures)):
        jackets = [each for each in design if each.kind == JACKET]
        lots.append(_jackets_near(menu, trial))
        lots.append([each._replace(size=each.size + 1) for each in jackets])
        lots.append([each._replace(story=each.story + 1) for each in jackets])
    found = (menu.built(design, lot) for lot in lots)
    return [each for each in dict.fromkeys(found) if each != design]


def _wall_lots(menu: Menu, trial: Trial, widely: bool) -> Iterator[list[Work]]:
    """Walls go in opposite pairs, which add no twist, or on one side, which can lessen it."""
    walls = [work for work in trial.design if work.kind == WALL]
    size = max((work.size for work in walls), default=1)
    sides = {
        (axis, side): [
            work
            for at in menu.places.wall_bays(axis, side, {work.at for work in walls})
            if (work := menu.tallest(Work(WALL, "wall", at, 1, size))) in menu.prices
        ]
        for axis, side in product((0, 1), (-1, 1))
    }

    def lot(count: int, *axes: int) -> list[Work]:
        return [each for (axis, _), bays in sides.items() if axis in axes for each in bays[:count]]

    yield from (lot(1, 0), lot(1, 1), lot(1, 0, 1))
    if trial.outcome.worst > FAR_OFF:
        yield lot(2, 0, 1)
    if widely:
        for bays in filter(None, sides.values()):
            line = [each for each in bays if menu.places.in_one_line(each.at, bays[0].at)]
            yield from (bays[:1], [min(line, key=lambda each: round(menu.prices[each], 6))])
    beams = {each.at for each in trial.outcome.failures if each.member == "beam"}
    if 0 < len(beams) <= FEW_BEAMS:  # a wall under a beam relieves it
        yield [menu.tallest(Work(WALL, "wall", at, 1, size)) for at in sorted(beams)]


def _parted_infill(menu: Menu, trial: Trial) -> list[Work]:
    """The panels that bear on a failing column."""
    columns = {(each.at, each.story) for each in trial.outcome.failures if each.member == "column"}
    taken = {work.slot for work in trial.design}
    panels = [
        work
        for kind in (REMOVE, SEPARATE)  # the later one takes the slot
        for work in menu.prices
        if work.kind == kind and work.slot not in taken
    ]
    ends = menu.places.ends
    return [each for each in panels if any((end, each.story) in columns for end in ends(each.at))]


def _jackets_near(menu: Menu, trial: Trial) -> list[Work]:
    """Heavier jackets at the ends of what fails, or on every column if those can grow no more."""
    near = [
        Work(JACKET, "column", end, each.story)
        for each in trial.outcome.failures
        for end in menu.places.ends(each.at)
    ]
    everywhere = [work for work in menu.prices if work.kind == JACKET and work.size == 1]
    for wanted in (near, everywhere):
        larger = (work for least in sorted(wanted) for work in _larger(trial.design, least))
        if found := [work for work in larger if work in menu.prices]:
            return _merged(found)
    return []


def lighter(menu: Menu, design: Design, works: list[Work]) -> Iterator[Design]:
    """The same works a story lower, a size smaller, or with the infill treated the other way."""
    other = {REMOVE: SEPARATE, SEPARATE: REMOVE}
    for changed in (
        [work._replace(story=work.story - 1) for work in works if work.stands],
        [work._replace(size=work.size - 1) for work in works],
        [work._replace(kind=other[work.kind]) for work in works if work.kind in other],
    ):
        if menu.price(found := menu.built(design, changed)) < menu.price(design):
            yield found


def exchanges(menu: Menu, design: Design) -> list[Design]:
    """Cheaper designs with one or two jackets or walls fewer and another one, the dearest first.

    The dearest are the likeliest to pass.
    """
    own = sorted(work for work in design if work.stands)
    others = [work for work in menu.prices if work.stands]
    lots = [{work} for work in own] + list(map(set, combinations(own, 2)))[: 2 * len(own)]
    price, found = menu.price(design), dict[Design, None]()
    for lot, work in product(lots, others):
        if menu.prices[work] < menu.price(lot) + menu.price(w for w in own if w.slot == work.slot):
            found[menu.completed(menu.built(design - lot, [work]))] = None
    cheaper = [each for each in found if menu.price(each) < price * (1 - 1e-6)]
    return sorted(cheaper, key=lambda each: -round(menu.price(each) / price, 9))
