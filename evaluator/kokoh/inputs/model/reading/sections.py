"""Sections and shell properties by their figures, with what the model says of their stiffness."""

import math
import re
from typing import NamedTuple

from kokoh.inputs.model.reading.omissions import Omissions
from kokoh.inputs.model.reading.outlines import GrossFigures, gross_figures, shape_of
from kokoh.inputs.model.reading.records import ModelRecord, ModelText

GRAVITY = 9.80665
# By the key of `layout.properties`: the modifier on a section, and that on an assignment.
_LINE_FACTORS = {
    "area": ("AMOD", "PROPMODA"),
    "shear": ("A2MOD", "PROPMODA2"),
    "torsion": ("JMOD", "PROPMODT"),
    "major": ("I3MOD", "PROPMODI33"),
    "minor": ("I2MOD", "PROPMODI22"),
    "weight": ("WMOD", "PROPMODW"),
    "mass": ("MMOD", "PROPMODM"),
}
_SECTION_KEYS = re.compile(
    r"MATERIAL|SHAPE|D|B|TF|TW|TWB|TWT|(A|A2|A3|J|I2|I3|W|M)MOD|\w*AUTORIGIDZONE\w*|FILE"
    r"|IGNOREFLANGEAREA|NOTIONAL\w*|AUTO\w*FACTOR|MIRROR\w*|COLOR|NOTES|GUID"
)
_SHELL_KEYS = re.compile(
    r"PROPTYPE|(CONC|DECK)?MATERIAL|(MODELING|PLATE)?TYPE|(SLAB|DECK|RIB|(SHEAR)?STUD)\w+|T[MB]"
    r"|WALLTHICKNESS|OVERALLDEPTH|WEIGHT|ONEWAY\w*|([FMV]\d\d|W|M)MOD|NOTIONAL\w*|AUTO\w*FACTOR"
    r"|\w*AUTORIGIDZONE\w*|SHEARTHICK\w*|COLOR|NOTES|GUID"
)

Stiffness = tuple[tuple[str, float], ...]  # a row of `layout.properties`, in N and m


class ModelMaterial(NamedTuple):
    is_concrete: bool
    is_steel: bool
    fc: float
    modulus: float
    poisson: float
    unit_weight: float
    mass_share: float  # version 9 states the mass apart from the weight

    def figures(self) -> dict[str, float]:
        return {"modulus": self.modulus, "poisson": self.poisson, "unit_weight": self.unit_weight}


class LineSection(NamedTuple):
    """`depth` is ETABS's D. A flanged beam is its web, and another shape a like rectangle."""

    name: str
    depth: float
    width: float
    is_round: bool
    material: ModelMaterial
    shares: GrossFigures = GrossFigures(1, 1, 1)  # the true figures over those of the rectangle
    is_stand_in: bool = False

    @property
    def area(self) -> float:
        return self.depth * self.width * (math.pi / 4 if self.is_round else 1)


class ShellSection(NamedTuple):
    name: str
    thickness: float  # of solid concrete: the topping of a deck
    material: ModelMaterial
    weight: float  # over its area
    bending: float  # its stiffness out of plane over that of a plate of its thickness
    is_one_way: bool
    is_drop: bool = False  # it takes the place of the slab that it lies on


def material_named(text: ModelText, name: str, user: ModelRecord) -> ModelMaterial:
    record = text.named("MATERIAL", name, user)
    kind = record.word("DESIGNTYPE") or record.word("TYPE")
    weight = record.number("WEIGHTPERVOLUME", "W", force=1, length=-3)
    mass = record.number("MASSPERVOLUME", "M", force=1, length=-4, default=weight / GRAVITY)
    modulus = record.number("E", "E1", force=1, length=-2)
    if kind == "CONCRETE" and modulus <= 0:
        raise record.damaged()
    return ModelMaterial(
        is_concrete=kind == "CONCRETE",
        is_steel=kind in ("STEEL", "COLDFORMED"),
        fc=record.number("FC", force=1, length=-2),
        modulus=modulus,
        poisson=record.number("U", "U12", default=0.2),
        unit_weight=weight,
        mass_share=round(mass * GRAVITY / weight, 2) if weight else 1.0,
    )


def line_section(
    text: ModelText, user: ModelRecord, is_beam: bool, omissions: Omissions
) -> LineSection | str:
    """The section of an assignment, or the kind of omission where a layout has no such member."""
    record = text.named("FRAMESECTION", user.text("SECTION"), user)
    shape = shape_of(record)
    if "MATERIAL" not in record.pairs:
        return "steel" if record.word("AUTOSELECTDESIGNTYPE") == "STEEL" else "shapes"
    is_overwritten = user.word("MATERIALOVERWRITE") not in ("", "NONE")
    name = user.text("MATERIALOVERWRITE") if is_overwritten else record.text("MATERIAL")
    material = material_named(text, name, record)
    if not material.is_concrete:
        return "steel" if material.is_steel else "other_materials"
    if shape not in ("RECTANGULAR", *(("TEE", "L", "T") if is_beam else ("CIRCLE",))):
        if not (gross := gross_figures(text, record)):
            return "shapes"
        omissions.add("stand_in_shapes", record.name)
        depth = math.sqrt(gross.area * math.sqrt(gross.major / gross.minor))
        width = gross.area / depth
        shares = _shares(gross, depth, width)
        return LineSection(record.name, depth, width, False, material, shares, is_stand_in=True)
    omissions.other_keys(record, _SECTION_KEYS)
    depth = record.size("D")
    if shape == "CIRCLE":
        return LineSection(record.name, depth, depth, True, material)
    if shape == "RECTANGULAR":
        return LineSection(record.name, depth, record.size("B"), False, material)
    omissions.add("flanges", record.name)
    web = record.size("TW", "TWT")
    if not (gross := gross_figures(text, record)):
        raise record.damaged()
    return LineSection(record.name, depth, web, False, material, _shares(gross, depth, web))


def _shares(gross: GrossFigures, depth: float, width: float) -> GrossFigures:
    plain = depth * width, width * depth**3 / 12, depth * width**3 / 12
    return GrossFigures(*(round(a / b, 6) for a, b in zip(gross, plain, strict=True)))


def line_stiffness(
    text: ModelText, section: LineSection, assignment: ModelRecord, twists: bool
) -> Stiffness:
    record = text.named("FRAMESECTION", section.name, assignment)
    factors = {
        key: record.number(own, default=1) * assignment.number(assigned, default=1)
        for key, (own, assigned) in _LINE_FACTORS.items()
    }
    for key, share in section.shares._asdict().items():
        factors[key] *= share
    for key in () if record.says("IGNOREFLANGEAREA") else ("weight", "mass"):
        factors[key] *= section.shares.area
    factors["mass"] *= section.material.mass_share
    factors["torsion"] *= twists
    # Without end lengths of its own, a member has those of what it meets.
    has_ends = any(assignment.number(f"LENGTHOFF{end}", default=1) for end in "IJ")
    zone = assignment.number("RIGIDZONE") * has_ends
    return _stiffness(section.material, factors) + ((("rigid_zone", zone),) if zone else ())


def shell_section(text: ModelText, user: ModelRecord, omissions: Omissions) -> ShellSection | None:
    """None where it is of a kind that has no one thickness."""
    record = text.named("SHELLPROP", user.text("SECTION"), user)
    model = record.word("MODELINGTYPE") or record.word("TYPE")
    if "LAYERED" in model or record.word("PROPTYPE") not in ("SLAB", "WALL", "DECK", "PLANK"):
        return None
    omissions.other_keys(record, _SHELL_KEYS)
    if record.word("PROPTYPE") == "DECK":
        return _deck(text, record)
    material = material_named(text, record.text("MATERIAL"), record)
    thickness = solid = record.size("SLABTHICKNESS", "WALLTHICKNESS", "TM")
    bending = (record.number("TB", length=1, default=thickness) / thickness) ** 3
    if (kind := record.word("SLABTYPE")) in ("RIBBED", "WAFFLE"):
        omissions.add("ribs", record.name)
        depth, top = record.size("OVERALLDEPTH"), record.size("SLABRIBWIDTHTOP")
        rib = (top + record.number("SLABRIBWIDTHBOTTOM", length=1, default=top)) / 2
        first = record.size("SLABRIBSPACING", "SLABRIBSPACING1")
        second = record.number("SLABRIBSPACING2", length=1, default=first)
        ribs = [rib / first, rib / second if kind == "WAFFLE" else 0]
        solid += (depth - thickness) * (1 - (1 - ribs[0]) * (1 - ribs[1]))
        bending = sum(_tee(1, thickness, share, depth)[1] for share in ribs) * 6 / thickness**3
    is_one_way = record.says("ONEWAYLOADDIST") or record.says("ONEWAY")
    bending *= model != "MEMBRANE"
    weight = solid * material.unit_weight
    is_drop = kind in ("DROP", "STIFF")
    return ShellSection(record.name, thickness, material, weight, bending, is_one_way, is_drop)


def shell_stiffness(
    text: ModelText, section: ShellSection, assignment: ModelRecord, is_wall: bool
) -> Stiffness:
    record = text.named("SHELLPROP", section.name, assignment)

    def mean(*keys: str) -> float:
        return sum(
            record.number(f"{key}MOD", default=1) * assignment.number(f"PROPMOD{key}", default=1)
            for key in keys
        ) / len(keys)

    factors = {
        "in_plane": mean("F22") if is_wall else mean("F11", "F22"),
        "in_plane_shear": mean("F12"),
        "bending": section.bending * mean("M11", "M22"),
        "weight": mean("W"),
        "mass": mean("M") * section.material.mass_share,
    }
    return _stiffness(section.material, factors)


def _stiffness(material: ModelMaterial, factors: dict[str, float]) -> Stiffness:
    own = material.figures() if material.is_concrete else {}
    return (*own.items(), *((key, factor) for key, factor in factors.items() if factor != 1))


def _deck(text: ModelText, record: ModelRecord) -> ShellSection:
    sheet = record.number("DECKUNITWEIGHT", "WEIGHT", force=1, length=-2)
    if record.word("DECKTYPE") == "UNFILLED":
        return ShellSection(
            record.name, 0, ModelMaterial(False, True, 0, 0, 0, 0, 1), sheet, 0, True
        )
    material = material_named(text, record.text("CONCMATERIAL") or record.text("MATERIAL"), record)
    topping = solid = record.size("DECKSLABDEPTH", "SLABDEPTH")
    if record.word("DECKTYPE").startswith("SOLID"):
        sheet = 0
    elif rib := record.number("DECKRIBDEPTH", "RIBDEPTH", length=1):
        top = record.number("DECKRIBWIDTHTOP", "RIBWIDTH", length=1)
        width = (top + record.number("DECKRIBWIDTHBOTTOM", length=1, default=top)) / 2
        solid += rib * width / record.size("DECKRIBSPACING", "RIBSPACING")
    weight = sheet + solid * material.unit_weight
    return ShellSection(record.name, topping, material, weight, 0, True)


def _tee(width: float, flange: float, web: float, depth: float) -> tuple[float, float]:
    """The area, and the inertia about the centroid."""
    parts = ((width - web, flange), (web, depth))
    area, first, second = (sum(b * h**n / n for b, h in parts) for n in (1, 2, 3))
    return area, second - first**2 / area
