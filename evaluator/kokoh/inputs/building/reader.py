"""The sections of a building file's document, read in turn into a Building."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path

from kokoh.core import expect
from kokoh.core.document import Item, from_plain, parse_yaml
from kokoh.core.errors import KokohError, Place, Problem, error, repeated_key
from kokoh.core.files import encodable
from kokoh.core.language import say
from kokoh.core.nodes import Node
from kokoh.engine.building import Building, Options
from kokoh.inputs.building.answers import read_answers
from kokoh.inputs.building.attachments import GRID, attach, load_files, rule_folders
from kokoh.inputs.building.hidden_values import doubt_hidden
from kokoh.inputs.building.site_inputs import site_inputs
from kokoh.inputs.building.stray_keys import StrayKeys
from kokoh.inputs.layout.placing import Unfinished, read_layout
from kokoh.inputs.layout.section import (
    LAYOUT,
    RETROFIT,
    has_blank_layout,
    sections_in,
    with_tables_hoisted,
)
from kokoh.inputs.retrofit.outdated import keep_what_holds
from kokoh.inputs.retrofit.reading import read_altered
from kokoh.inputs.retrofit.rows import round_in_force
from kokoh.inputs.values.assembly import assemble, marks_in_use
from kokoh.inputs.values.entries import Collector
from kokoh.inputs.values.keys import as_id, find_nodes
from kokoh.inputs.values.scalars import BLANKS
from kokoh.packs.choosing import find_pack
from kokoh.packs.manifests import available_packs, check_format
from kokoh.packs.rulebook import load_rulebook

FORMAT = 1
MOST_PROBLEMS = 200
SECTIONS = (
    "format",
    "name",
    "standards",
    "rules",
    "answers",
    "claims",
    "sources",
    "editions",
    "hidden",
)


class BuildingReader:
    def __init__(
        self, document: Item, path: Path | None, options: Options, problems: list[Problem]
    ) -> None:
        if not isinstance(document.value, dict):
            message = say("This is not a building file. Start one with `kokoh new`.")
            raise error(document.place, message)
        if "input_sha256" in document.value:
            message = say("This is a result of Kokoh. Name the building file here.")
            raise error(Place(document.file), message)
        self.document, self.path, self.options, self.problems = document, path, options, problems
        self.fields = dict(document.value)
        self.sections = self.take(SECTIONS)

    def take(self, names: Sequence[str] | Mapping[str, object]) -> dict[str, Item]:
        taken: dict[str, Item] = {}
        for key in [key for key in self.fields if as_id(key) in names]:
            item = self.fields.pop(key)
            if (other := taken.setdefault(as_id(key), item)) is not item:
                message = repeated_key(key, other.line)
                self.problems.append(Problem(item.place, message))
        return taken

    def section(self, name: str) -> Item:
        return self.sections.get(name) or self.document.holding(None)

    def attempt(self, step: Callable[[], object]) -> None:
        try:
            step()
        except Unfinished as fault:
            noted = self.building.unfinished if self.options.drafting else self.problems
            noted.extend(fault.problems)
        except KokohError as fault:
            self.problems.extend(fault.problems)

    def read(self) -> Building:
        if "format" in self.sections:  # a newer format may mean anything, so nothing else is read
            check_format(self.sections["format"], self.document.place, FORMAT)
        self.attempt(lambda: check_format(self.sections.get("format"), self.document.place, FORMAT))
        self.building = building = self.start()
        self.strays = StrayKeys(
            building.rulebook, self.own, self.available, SECTIONS, self.problems
        )
        self.stray = self.strays.foreign_or_unknown
        facts = Collector(building.rulebook, self.problems, self.stray)
        self.collect(facts)
        building.labels = facts.labels
        decimal = marks_in_use(facts.entries)
        building.given = assemble(facts, decimal)
        building.warnings += facts.warnings
        self.attempt(partial(self.read_doubts, facts))
        if GRID in building.given or self.options.grid:
            self.attempt(self.read_grid)
        load_files(building, self.problems)
        if not self.problems:
            self.attempt(partial(self.read_placement, facts))
        answers, note = self.section("answers"), partial(attach, building)
        self.attempt(lambda: read_answers(answers, building, note, self.stray, self.problems))
        self.attempt(lambda: self.read_claims(facts, decimal))
        self.attempt(self.read_sources)
        if RETROFIT in self.brought and not self.problems:
            keep_what_holds(building)
        packs = (*self.own.packs, *building.rulebook.packs)
        if self.section("rules").value and all(pack.shipped for pack in packs):
            message = say("No pack in these folders is used. Add its id to `standards`.")
            building.warnings.append(Problem(self.section("rules").place, message))
        if self.strays.foreign:
            names = ", ".join(dict.fromkeys(self.strays.foreign))
            message = say("These standards do not use: {names}.", names=names)
            if has_blank_layout(expect.mapping(self.document)):
                message = say("The layout is blank, so these are not used: {names}.", names=names)
            building.warnings.append(Problem(None, message))
        return building

    def start(self) -> Building:
        listed = self.section("standards")
        words = [word.strip().lower() for text in expect.words(listed) for word in text.split(",")]
        self.listed = list(dict.fromkeys(filter(None, words)))
        if not self.listed:
            message = say("The key standards is missing. Add one like `standards: [asce41-17]`.")
            raise error(listed.place, message)
        folder = self.path.parent if self.path else Path()
        named = rule_folders(folder, self.section("rules"), self.options.confined)
        self.available = self.options.packs or available_packs([*named, *self.options.rules])
        self.brought = sections_in(self.fields)
        extra = [pack.id for pack in self.available.values() if pack.section in self.brought]
        self.own = load_rulebook([*self.listed, *extra], (), listed.place, self.available)
        standards = list(self.options.standards or self.listed)
        rulebook = self.own
        if standards != self.listed:
            rulebook = load_rulebook([*standards, *extra], available=self.available)
        if has_blank_layout(self.fields):  # its form asks for facts that only a layout uses
            extra += [pack.id for pack in self.available.values() if pack.section == LAYOUT]
            self.own = load_rulebook([*self.listed, *extra], (), listed.place, self.available)
        name = self.section("name")
        return Building(
            name=expect.word(name)
            if name.value
            else encodable(self.path.stem if self.path else ""),
            standards=standards,
            rulebook=rulebook,
            document=self.document,
            path=self.path,
            options=self.options,
        )

    def collect(self, facts: Collector) -> None:
        rulebook = facts.rulebook
        self.fields = with_tables_hoisted(self.fields, rulebook)
        for table, item in self.take(rulebook.tables).items():
            self.attempt(partial(self.add_table, facts, rulebook.tables[table], item))
        own = site_inputs(self.listed, self.available)
        wanted = site_inputs(self.building.standards, self.available)
        editions = expect.mapping(self.section("editions"))
        for name, item in list(editions.items())[:MOST_PROBLEMS]:
            self.attempt(partial(find_pack, name, self.available, item.place))
        beside = editions.get(wanted.edition)
        bound = own.ids | wanted.ids if own.edition != wanted.edition else frozenset()
        withheld = bool(beside or (own.edition and wanted.edition))
        crossing: list[str] = []
        for node, item, unit in find_nodes(self.fields, rulebook, self.stray):
            crossing += [node.id] if node.id in bound else []
            if not (withheld and node.id in bound):
                facts.add(node, item, unit, {})
        for node, item, unit in find_nodes(
            expect.mapping(beside) if beside else {}, rulebook, self.strays.unknown
        ):
            facts.add(node, item, unit, {})
        if crossing and not beside:
            self.warn_of_edition(", ".join(crossing), own.edition, wanted.edition)
        facts.overriding = True
        meant = site_inputs(self.options.changed_under or self.building.standards, self.available)
        elsewhere = meant.ids | wanted.ids if meant.edition != wanted.edition else frozenset()
        for key, value in self.options.changes.items():
            place = Place(f"--set {key}")
            text = self.building.changes[key] = encodable(str(value))
            is_yaml = isinstance(value, str) and text.strip() not in BLANKS
            warned = self.building.warnings
            item = (
                parse_yaml(text, place.file, None, warned) if is_yaml else from_plain(value, place)
            )
            item.line = 0
            if as_id(key).partition(".")[0] in SECTIONS:
                message = say("Only facts can be set. Write this in the building file.")
                self.problems.append(Problem(place, message))
                continue
            for node, part, unit in find_nodes({key: item}, rulebook, self.stray):
                if node.id not in elsewhere:
                    facts.add(node, part, unit, {})

    def read_placement(self, facts: Collector) -> None:
        if RETROFIT not in self.brought:
            round_in_force(self.building, [])  # which refuses any round
        elif LAYOUT not in self.brought:
            message = say("Retrofit measures need a `layout`, which says where each member stands.")
            raise error(self.brought[RETROFIT].place, message)
        if LAYOUT in self.brought:
            read = read_altered if RETROFIT in self.brought else read_layout
            read(self.building, facts.rows, self.brought[LAYOUT])

    def read_doubts(self, facts: Collector) -> None:
        building = self.building
        building.doubted |= facts.doubted
        doubt_hidden(building, facts.entries, self.section("hidden"))
        reasons = {each.message.render(): each for each in building.doubted.values()}
        building.warnings += reasons.values()

    def add_table(self, facts: Collector, axis: Node, table: Item) -> None:
        if isinstance(table.value, str):
            from kokoh.inputs.building.table_files import read_table_file

            table = read_table_file(axis, table, self.building, self.problems)
        facts.add_table(axis, table)

    def read_grid(self) -> None:
        from kokoh.inputs.building.grid_values import apply_grid

        shared = self.options.grid
        own = site_inputs(self.options.grid_for, self.available).edition
        wanted = site_inputs(self.building.standards, self.available).edition
        if own and wanted and own != wanted:
            shared = None
        apply_grid(self.building, shared)

    def warn_of_edition(self, names: str, own: str, wanted: str) -> None:
        if own and wanted:
            message = say(
                "{names} belong to {own} and are not used. Put those of {wanted} in `editions`.",
                names=names,
                own=own,
                wanted=wanted,
            )
        else:
            message = say(
                "{names} were given for {own}, and are used for {wanted}. Check that they hold.",
                names=names,
                own=", ".join(self.listed),
                wanted=", ".join(self.building.standards),
            )
        self.building.warnings.append(Problem(None, message))

    def read_claims(self, facts: Collector, decimal: str) -> None:
        claims = Collector(facts.rulebook, self.problems, self.stray)
        claims.labels = {axis: list(labels) for axis, labels in facts.labels.items()}
        claims.row_names, claims.closed = facts.row_names, True
        section = expect.mapping(self.section("claims"))
        for node, item, unit in find_nodes(section, facts.rulebook, self.stray):
            if node.holds_value or node.kind == "check":
                claims.add(node, item, unit, {})
            else:
                self.strays.unknown(node.id, item)
        self.building.claims = assemble(claims, decimal or marks_in_use(claims.entries))

    def read_sources(self) -> None:
        for name, item in expect.mapping(self.section("sources")).items():
            self.building.sources[name] = self.building.sources.get(name, []) + [
                {key: part.plain() for key, part in expect.mapping(source).items()}
                for source in expect.listed(item)
            ]
