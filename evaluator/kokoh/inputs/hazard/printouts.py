"""What a hazard calculator says of one site."""

from dataclasses import dataclass, field

from kokoh.core.language import Message

MINISTRY, USGS = "ministry", "usgs"


@dataclass
class Printout:
    """`inputs` become the building's facts. `printed` is kept beside them, to be recomputed."""

    service: str
    inputs: dict[str, float | dict[str, float]] = field(default_factory=dict)  # by id, and hazard
    printed: dict[str, float | str] = field(default_factory=dict)  # by key under `calculator`
    class_assumed: bool = False
    notes: list[Message] = field(default_factory=list)
