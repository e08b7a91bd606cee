"""The load patterns: which are dead and live, and how the mass source and P-delta take them."""

from collections import defaultdict
from typing import NamedTuple

from kokoh.inputs.model.reading.omissions import Omissions, label
from kokoh.inputs.model.reading.records import ModelRecord, ModelText
from kokoh.inputs.model.reading.sections import GRAVITY

_LATERAL = ("SEISMIC", "QUAKE", "WIND", "NOTIONAL")


class GravityLoad(NamedTuple):
    """One load, as each use of it counts it. Downward is positive."""

    dead: float = 0.0
    live: float = 0.0
    mass: float = 0.0
    p_delta: float = 0.0

    def plus(self, other: "GravityLoad") -> "GravityLoad":
        return GravityLoad(*(a + b for a, b in zip(self, other, strict=True)))

    def times(self, factor: float) -> "GravityLoad":
        return GravityLoad(*(part * factor for part in self))


class Patterns:
    def __init__(self, text: ModelText, omissions: Omissions) -> None:
        self._omissions = omissions
        self._records = {
            record.name: record
            for record in text.lines("LOADPATTERN") or text.lines("LOADCASE")
            if "TYPE" in record.pairs
        }
        self.element_mass, self._takes_added, self._mass = self._mass_source(text)
        self._added = 0.0
        self._p_delta = self._p_delta_loads(text)
        self.has_p_delta = bool(self._p_delta) or self._by_mass
        self._totals: dict[str, float] = defaultdict(float)

    def type_of(self, name: str) -> str:
        return self._records[name].word("TYPE") if name in self._records else ""

    def load(self, record: ModelRecord, name: str, value: float, extent: float) -> GravityLoad:
        """A load of this pattern. `extent`, the length or area under it, is for the totals."""
        if name not in self._records:
            raise record.lacks("LOADPATTERN", name)
        self._totals[name] += value * extent
        use = self._use(name)
        if value and use == "other":
            self._omissions.add("other_loads", name)
        elif value and use == "dead" and "DEAD" not in self.type_of(name):
            self._omissions.add("taken_as_dead", name)
        elif value and use == "lateral":
            self._omissions.add("analyses", name)
        shares = (use == "dead", use == "live", self._mass.get(name, 0), self._p_delta.get(name, 0))
        return GravityLoad(*shares).times(value)

    def added_mass(self, record: ModelRecord, key: str, power: int, extent: float) -> GravityLoad:
        """As dead load, on a point, a length or an area by `power`."""
        weight = record.number(key, "MASS", force=1, length=-1 - power) * GRAVITY
        if weight:
            self._omissions.add("added_mass", label(record))
            self._added += weight * extent
        shares = (1, 0, self._takes_added, self._takes_added and self._by_mass)
        return GravityLoad(*shares).times(weight)

    def acts_with_gravity(self, name: str) -> bool:
        return self._use(name) in ("dead", "live")

    def own_weight(self, weight: float) -> GravityLoad:
        """The weight of something that the layout carries only as a load."""
        mass = self.factors("mass")["self_weight"] + self.element_mass
        return GravityLoad(1, 0, mass, self.factors("p_delta")["self_weight"]).times(weight)

    def factors(self, use: str) -> dict[str, float]:
        """On self-weight, and on the heaviest of the dead and of the live patterns."""
        by_pattern = self._mass if use == "mass" else self._p_delta
        own = sum(
            factor * self._records[name].number("SELFWEIGHT") for name, factor in by_pattern.items()
        )
        found = {"self_weight": own + (use != "mass" and self._by_mass and self.element_mass)}
        for kind in ("dead", "live"):
            names = [name for name in self._records if self._use(name) == kind]
            found[kind] = by_pattern.get(max(names, key=self._totals.__getitem__, default=""), 0)
        return found

    def total(self, use: str, in_mass: bool = False) -> float:
        """Of the applied loads, without self-weight."""
        added = self._added * (use == "dead" and (self._takes_added or not in_mass))
        return added + sum(
            max(total, 0) * (self._mass.get(name, 0) if in_mass else 1)
            for name, total in self._totals.items()
            if self._use(name) == use
        )

    def _use(self, name: str) -> str:
        kind = self.type_of(name)
        if "DEAD" in kind or (kind == "OTHER" and self._mass.get(name, 0) > 0):
            return "dead"
        if "LIVE" in kind:
            return "live"
        return "lateral" if kind.startswith(_LATERAL) else "other"

    def _mass_source(self, text: ModelText) -> tuple[bool, bool, dict[str, float]]:
        """Whether it takes the members' own mass and added mass, and its factors on loads."""
        options = text.lines("MASSOPTIONS")
        sources = list(text.objects("MASSSOURCE").values())
        loads = text.lines("MASSSOURCELOAD")
        if not sources:
            source = next((each.word("SOURCE") for each in options if each.text("SOURCE")), "")
            has_loads = "LOAD" in source or source == "BOTH"
            return source != "LOADS", source != "LOADS", self._listed(options) if has_loads else {}
        chosen = next((each for each in sources if each.says("ISDEFAULT")), sources[0])
        for other in sources:
            if other is not chosen or other.says("INCLUDEMOVE"):
                self._omissions.add("mass_options", other.name)
        factors: dict[str, float] = {}
        for load in loads if chosen.says("INCLUDELOADS") else ():
            if len(load.words) < 3:
                raise load.damaged()
            if load.name == chosen.name:
                self._add(factors, load, load.words[1], load.figure(load.words[2]))
        return chosen.says("INCLUDEELEMENTS"), chosen.says("INCLUDEADDEDMASS"), factors

    def _p_delta_loads(self, text: ModelText) -> dict[str, float]:
        records = text.lines("PDELTA")
        method = next((each.word("METHOD") for each in records if each.text("METHOD")), "NONE")
        self._by_mass = "MASS" in method or (method.startswith("NON") and method != "NONE")
        if self._by_mass:
            return self._mass
        return {} if method == "NONE" else self._listed(records)

    def _listed(self, records: list[ModelRecord]) -> dict[str, float]:
        factors: dict[str, float] = {}
        for record in records:
            if "LOAD" in record.pairs:
                self._add(factors, record, record.text("LOAD"), record.number("FACTOR", default=1))
        return factors

    def _add(self, factors: dict[str, float], user: ModelRecord, name: str, factor: float) -> None:
        if name not in self._records:
            raise user.lacks("LOADPATTERN", name)
        factors[name] = factors.get(name, 0) + factor
