"""The members that carry a column, wall or brace which stops above the base."""

from kokoh.solvers.layout.placement import Placed
from kokoh.solvers.layout.shapes import Shapes

FloorPoint = tuple[int, int]  # a story, and a point on the floor on top of it


def transfers(shapes: Shapes) -> dict[str, list[bool]]:
    """The load is followed along beams to the nearest columns and walls, and down to the base."""
    layout = shapes.layout
    beams: set[int] = set()
    stopping = _stopping(shapes)
    for member in stopping:
        beams.update(_beams_under(shapes, member))
    places = [(member.story - 1, point) for member in stopping for point in member.points]
    reached: set[FloorPoint] = set()
    while places:
        story, point = place = places.pop()
        if story < 1 or place in reached:
            continue
        reached.add(place)
        if shapes.is_upright(story, point):
            walls = [layout.walls[number] for number in shapes.walls_at.get(place, ())]
            points = {point, *(each for wall in walls for each in wall.points)}
            places += [(story - 1, each) for each in points]
        else:
            for number in shapes.beams_at.get(place, ()):
                beams.add(number)
                places += [(story, end) for end in layout.beams[number].ends]

    def is_reached(member: Placed) -> bool:
        return any((member.story, point) in reached for point in member.points)

    return {
        "column": list(map(is_reached, layout.columns)),
        "beam": [number in beams for number in range(len(layout.beams))],
        "wall": list(map(is_reached, layout.walls)),
    }


def _stopping(shapes: Shapes) -> list[Placed]:
    layout = shapes.layout
    upper = [each for each in layout.columns if not shapes.is_founded(each.story, each.points[0])]
    columns = [each for each in upper if not shapes.is_upright(each.story - 1, each.points[0])]
    panels = [*layout.walls, *layout.braces]
    filled = {(each.story, frozenset(bay)) for each in panels for bay in each.bays}
    return columns + [
        each
        for each in panels
        if not all(shapes.is_founded(each.story, end) for end in each.ends)
        and any((each.story - 1, frozenset(b)) not in filled for b in each.bays)
    ]


def _beams_under(shapes: Shapes, member: Placed) -> list[int]:
    beams, points = shapes.layout.beams, set(member.points)
    near = (n for point in points for n in shapes.beams_at.get((member.story - 1, point), ()))
    return [number for number in near if points.issuperset(beams[number].ends)]
