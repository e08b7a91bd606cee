"""What a model says of each member's material and stiffness."""

from dataclasses import dataclass
from typing import NamedTuple

from kokoh.solvers.layout.placement import Layout, Placed


class Property(NamedTuple):
    """After the material, each is a factor."""

    modulus: float
    poisson: float
    unit_weight: float
    rigid_zone: float = 0.0
    area: float = 1.0
    shear: float = 1.0
    torsion: float = 1.0
    major: float = 1.0
    minor: float = 1.0
    weight: float = 1.0
    mass: float = 1.0
    in_plane: float = 1.0
    in_plane_shear: float = 1.0
    bending: float = 1.0


@dataclass(frozen=True, eq=False)
class PropertyTable:
    rows: list[Property]


@dataclass(frozen=True, eq=False)
class Properties:
    layout: Layout
    table: PropertyTable | None
    gross: Property  # of a row that names none

    def of(self, kind: str, member: Placed) -> Property:
        number = self.layout.details.properties.get((kind, member.row))
        return self.gross if number is None or not self.table else self.table.rows[number]


def property_table(*columns: list[float]) -> dict[str, PropertyTable]:
    return {"table": PropertyTable(list(map(Property, *columns)))}
