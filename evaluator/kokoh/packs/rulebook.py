"""The rules that a set of standards brings, ready to evaluate."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from pathlib import Path

from kokoh.core.errors import Place, error, suggestion
from kokoh.core.language import say
from kokoh.core.nodes import DOUBTING_FORMAT, Node, Text
from kokoh.formulas.cells import Unknown, unknown
from kokoh.formulas.compiler import Compiler
from kokoh.formulas.ratios import RatioCompiler
from kokoh.packs import cache
from kokoh.packs.choosing import choose
from kokoh.packs.manifests import Pack, available_packs
from kokoh.packs.plan import Planner
from kokoh.packs.value_checks import Nodes, has_range, is_compared

_MOST_KEPT = 32
_kept: dict[tuple[tuple[str, Path], ...], Rulebook] = {}


class Rulebook:
    def __init__(self, packs: Sequence[Pack], nodes: dict[str, Node]) -> None:
        self.packs = packs
        self.nodes: dict[str, Node] = Nodes(nodes)
        # The vocabulary's format decides, so that a bundle's own packs judge as they once did.
        self.withholds = any(pack.id == "kb" and pack.format >= DOUBTING_FORMAT for pack in packs)
        self.axes = {node.id: node for node in self.of_kind("axis")}
        self.tables = {axis.table: axis for axis in self.axes.values() if axis.table}
        self.positions = {name: position for position, name in enumerate(nodes)}
        self.filled_by = {
            part: node.id for node in nodes.values() if node.fills for part in node.fills.values()
        }
        self.compiler = Compiler(nodes)
        self.ratios = RatioCompiler(nodes)
        self._upstream: dict[str, frozenset[str]] = {}

    def __deepcopy__(self, _: object) -> Rulebook:
        """A building's copy shares its rules, whose compiled formulas hold these very nodes."""
        return self

    def of_kind(self, *kinds: str) -> list[Node]:
        return [node for node in self.nodes.values() if node.kind in kinds]

    def find(self, name: str) -> Node:
        if not self.nodes.get(name):
            hint = suggestion(name, self.nodes)
            raise error(None, say("There is no rule {id}.{hint}", id=name[:80], hint=hint))
        return self.nodes[name]

    def title(self, name: str) -> Text:
        """The title of a node, or of a table such as `stories`."""
        node = self.nodes.get(name) or self.tables.get(name)
        return node.title if node and node.title else {"en": name}

    @cached_property
    def readers(self) -> dict[str, list[Node]]:
        """For each id, the nodes that read it."""
        readers: dict[str, list[Node]] = {name: [] for name in self.nodes}
        for node in self.nodes.values():
            for name in node.reads:
                readers[name].append(node)
        return readers

    @cached_property
    def absent(self) -> dict[str, Unknown]:
        """The value of each fact that is simply unknown where a building leaves it out."""
        return {
            node.id: unknown(node.id)
            for node in self.of_kind("fact")
            if not (node.formula or node.default or node.id in self.filled_by)
        }

    @cached_property
    def with_range(self) -> frozenset[str]:
        return frozenset(node.id for node in self.nodes.values() if has_range(node))

    @cached_property
    def compared(self) -> frozenset[str]:
        return frozenset(node.id for node in self.nodes.values() if is_compared(node))

    @cached_property
    def capped(self) -> list[Node]:
        return [node for node in self.nodes.values() if node.cap]

    @cached_property
    def concluding(self) -> frozenset[str]:
        """The conclusions, and the words and counts that follow from verdicts and feed no check."""
        judging = self.of_kind("check", "checklist")
        feeding = frozenset[str]().union(*(self.upstream(node.id) for node in judging))
        marked = {node.id for node in self.nodes.values() if node.conclusion}
        counting = {node.id for node in self.nodes.values() if "tally(" in node.formula}
        judged = marked | {node.id for node in judging}

        def follows(node: Node) -> bool:
            sources = judged if node.type in ("boolean", "text") else counting
            return node.id in counting or not sources.isdisjoint(self.upstream(node.id))

        values = [node for node in self.of_kind("fact", "quantity") if node.id not in feeding]
        return frozenset(marked).union(node.id for node in values if follows(node))

    @cached_property
    def listed_checks(self) -> frozenset[str]:
        return frozenset(item["id"] for node in self.of_kind("checklist") for item in node.items)

    @cached_property
    def planner(self) -> Planner:
        return Planner(self.nodes, self.listed_checks)

    @cached_property
    def prefixes(self) -> frozenset[str]:
        """The keys under which a building file can nest ids."""
        return frozenset(
            name.rsplit(".", cut)[0] for name in self.nodes for cut in range(1, name.count(".") + 1)
        )

    def upstream(self, name: str) -> frozenset[str]:
        """Every node that this one reads, at any distance."""
        if name not in self._upstream:
            node = self.nodes[name]
            direct = frozenset(node.reads + node.reads_given)
            self._upstream[name] = direct.union(*map(self.upstream, node.reads))
        return self._upstream[name]


def load_rulebook(
    standards: Sequence[str],
    folders: Iterable[Path] = (),
    place: Place | None = None,
    available: Mapping[str, Pack] | None = None,
) -> Rulebook:
    """`folders` hold packs beside the shipped ones; `available` takes the place of both."""
    chosen = choose(standards, available or available_packs(folders), place)
    identity = tuple((pack.sha256, pack.folder) for pack in chosen)
    rulebook = _kept.get(identity)  # in one step, as another thread may clear them
    if rulebook is None:
        key = cache.key_of(chosen)
        nodes = cache.fetch(key)
        if nodes is None:
            from kokoh.packs.linking import link

            nodes = link(chosen)
            cache.store(key, nodes)
        if len(_kept) >= _MOST_KEPT:
            _kept.clear()
        rulebook = _kept[identity] = Rulebook(list(chosen), nodes)
    return rulebook
