"""What stands on nothing. A column or wall that stops above the base is left to the rules."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import dist

from kokoh.core.language import Message, say
from kokoh.inputs.layout.grid import PlanPoint
from kokoh.solvers.layout.placement import Layout, Placed

FARTHEST = 10  # m

Fault = tuple[str, Placed | None, Message]  # the kind of member, the member, and what is wrong


def unsupported(layout: Layout, spots: Sequence[PlanPoint]) -> Iterator[Fault]:
    uprights = [*layout.columns, *layout.walls]
    carried = {each.story for each in uprights}
    if bare := [story for story in range(1, layout.story_count + 1) if story not in carried]:
        message = say(
            "Story {story} has no column or wall. Place some under `layout`.", story=bare[0]
        )
        yield "", None, message
        return
    tops = {(each.story, point) for each in uprights for point in each.points}
    tops |= {(each.story, end) for each in layout.details.landings for end in each.ends}
    held = _reached(layout, tops | layout.details.supports.keys())
    yield from _loose_details(layout)
    for beam in _first_of_each_row(layout.beams, held):
        message = say(
            "The beam {place} rests on nothing: no column, wall or other beam carries it in story "
            "{story}.",
            place=_place(layout, beam),
            story=beam.story,
        )
        yield "beam", beam, message
    for load in _first_of_each_row(layout.loads, held):
        message = say(
            "No column, wall or beam carries the load at {place} in story {story}.",
            place=_place(layout, load),
            story=load.story,
        )
        yield "load", load, message
    for brace in layout.braces:
        top, foot = brace.points
        if (brace.story, top) not in held or (
            brace.story > 1 and (brace.story - 1, foot) not in held
        ):
            message = say(
                "An end of the brace {place} in story {story} meets no column, wall or beam.",
                place=_place(layout, brace),
                story=brace.story,
            )
            yield "brace", brace, message
    yield from _overlapping_slabs(layout, spots)
    yield from _loose_slabs(layout, held, spots)
    walled = {(each.story, *bay) for each in layout.walls for bay in each.bays}
    for infill in layout.infills:
        if any((infill.story, *bay) in walled for bay in infill.bays):
            message = say(
                "{place} has both a concrete wall and infill in story {story}. Clear one of them "
                "with `mark: none`.",
                place=_place(layout, infill),
                story=infill.story,
            )
            yield "infill", infill, message


def _loose_details(layout: Layout) -> Iterator[Fault]:
    details = layout.details
    if not (details.line_loads or details.supports):
        return
    bays = {(beam.story, frozenset(bay)) for beam in layout.beams for bay in beam.bays}
    for load in details.line_loads:
        if any((load.story, frozenset(bay)) not in bays for bay in load.bays):
            message = say(
                "No beam runs under all of the load {place} in story {story}.",
                place=_place(layout, load),
                story=load.story,
            )
            yield "line_load", load, message
    standing = (*layout.columns, *layout.walls, *details.landings)
    met = {(each.story - 1, point) for each in standing for point in each.points}
    met |= {(beam.story, point) for beam in layout.beams for point in beam.points}
    used = {row for place, row in details.support_rows.items() if place in met}
    for row in sorted(set(details.support_rows.values()) - used):
        yield "support", Placed(row, 0, (), ""), say("Nothing stands on this support.")


def _place(layout: Layout, member: Placed) -> str:
    return "-".join(layout.points[point].name for point in dict.fromkeys(member.ends))


def _reached(layout: Layout, held: set[tuple[int, int]]) -> set[tuple[int, int]]:
    """The points of each floor that beams link to a column or wall."""
    beams = defaultdict(list)
    for beam in layout.beams:
        for point in beam.points:
            beams[beam.story, point].append(beam)
    front = list(held)
    for story, point in front:
        for beam in beams[story, point]:
            new = {(story, other) for other in beam.points} - held
            held |= new
            front += new
    return held


def _first_of_each_row(members: list[Placed], held: set[tuple[int, int]]) -> list[Placed]:
    loose = [each for each in members if (each.story, each.points[0]) not in held]
    return list({each.row: each for each in reversed(loose)}.values())


def _loose_slabs(
    layout: Layout, held: set[tuple[int, int]], spots: Sequence[PlanPoint]
) -> Iterator[Fault]:
    """A slab far from every support, as where a row forgets that the upper stories are smaller."""
    carried = defaultdict(list)
    for story, point in held:
        carried[story].append(spots[point])
    rows = set()
    for slab in layout.slabs:
        loose = (spots[point] for point in slab.points if (slab.story, point) not in held)
        if slab.row not in rows and any(
            all(dist(spot, other) > FARTHEST for other in carried[slab.story]) for spot in loose
        ):
            rows.add(slab.row)
            message = say(
                "The slab {place} rests on nothing: a corner is over {most} m from any column, "
                "wall or beam end.",
                place=slab.label,
                most=FARTHEST,
            )
            yield "slab", slab, message


def _overlapping_slabs(layout: Layout, spots: Sequence[PlanPoint]) -> Iterator[Fault]:
    """Bays of the grid cannot overlap, but a slab that is given by its corners can."""
    from kokoh.solvers.layout.polygons import overlapping

    seen = set()
    for story in range(1, layout.story_count + 1):
        slabs = [slab for slab in layout.slabs if slab.story == story]
        if (shapes := tuple(slab.points for slab in slabs)) in seen:
            continue
        seen.add(shapes)
        if pair := overlapping([[spots[point] for point in slab.points] for slab in slabs]):
            first, second = sorted(slabs[number] for number in pair)
            message = say(
                "The slabs {first} and {second} overlap.", first=first.label, second=second.label
            )
            yield "slab", second, message
            return
