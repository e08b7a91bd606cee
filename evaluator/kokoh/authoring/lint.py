"""What a finished rule must have, beyond loading."""

from collections.abc import Iterator, Mapping

from kokoh.authoring.shelf import Shelf
from kokoh.authoring.skipped_criteria import skipped_criteria
from kokoh.core import expect
from kokoh.core.document import parse_yaml
from kokoh.core.errors import Place, Problem, suggestion
from kokoh.core.files import decode
from kokoh.core.language import LANGUAGES, Message, say
from kokoh.core.nodes import DOUBTING_FORMAT, Node
from kokoh.formulas import syntax
from kokoh.inputs.values.notations import NOTATIONS

_CITED = ("table", "function", "quantity", "check", "checklist")
_TEXTS = {"check": ("title", "statement", "remedy"), "note": ("text",)}


def faults(shelf: Shelf) -> list[Problem]:
    found = [_problem(node, fault) for node, _ in shelf.rules() for fault in _faults_of(node)]
    found += [
        _problem(node, fault)
        for node, setting in shelf.rules()
        if node.format >= DOUBTING_FORMAT
        for fault in _unearned_passes(node, setting.rulebook.nodes)
    ]
    found += _unknown_switches(shelf)
    return list({problem.render(): problem for problem in found}.values())


def _unknown_switches(shelf: Shelf) -> Iterator[Problem]:
    """A misspelt name in `with` or `when_given` would leave a whole file out, unseen."""
    packs = shelf.available.values()
    known = {name for pack in packs for name in (pack.id, pack.edition_of, *pack.provides)}
    books = [setting.rulebook for setting in shelf.settings]
    ids = {name for book in books for name in (*book.nodes, *book.prefixes)}
    nodes = [node for book in books for node in book.nodes.values()]
    ids |= {f"{node.id}={choice}" for node in nodes for choice in node.choices}
    for pack in map(shelf.available.__getitem__, shelf.wanted):
        for path, content in pack.files.items():
            file = expect.mapping(parse_yaml(decode(content), str(pack.folder / path)))
            for key, names in (("with", known), ("without", known), ("when_given", ids)):
                for item in expect.listed(file[key]) if key in file else ():
                    if (name := expect.word(item)) not in names:
                        hint = suggestion(name, names)
                        message = say("The name {name} is not known.{hint}", name=name, hint=hint)
                        yield Problem(item.place, message)


def warnings(shelf: Shelf) -> list[Problem]:
    nodes = [node for setting in shelf.settings for node in setting.rulebook.nodes.values()]
    read = {name for node in nodes for name in (*node.reads, *node.reads_given)}
    coverable = {name for node in nodes for name in (node.id, node.category)}
    found = {}
    for node, _ in shelf.rules():
        # Kokoh's own consequences cover the checks of every pack, loaded or not.
        for name in () if shelf.available[node.pack].shipped else set(node.covers) - coverable:
            hint = suggestion(name, coverable)
            found[name] = _problem(
                node, say("The name {name} is not known.{hint}", name=name, hint=hint)
            )
        used = node.id in read or node.informative or node.fills or node.type in ("file", "record")
        if node.kind == "fact" and not used:
            found[node.id] = _problem(node, say("No rule reads this fact."))
        elif node.kind == "check" and node.parameters and node.id not in read:
            found[node.id] = _problem(node, say("No checklist fills this check's parameters."))
    return list(found.values())


def _problem(node: Node, fault: Message) -> Problem:
    return Problem(Place(node.file, node.line), say("{id}: {fault}", id=node.id, fault=fault))


def _faults_of(node: Node) -> Iterator[Message]:
    required = list(_TEXTS.get(node.kind, ("title",)))
    if node.kind in _CITED:
        required += ["clause", "evidence"]
    if node.formula or node.kind in ("check", "note"):
        required.append("examples")
    for key in required:
        if not getattr(node, key):
            yield say("The key {key} is missing.", key=key)
    worded = ("title", "help", "statement", "remedy", "text", "gap", "meanwhile")
    texts = {key: getattr(node, key) for key in worded}
    for key, text in (texts | node.choices).items():
        for lang in LANGUAGES:
            if text.keys() & set(LANGUAGES) and not text.get(lang):
                yield say("{key} has no `{lang}` text.", key=key, lang=lang)
    if node.notation and node.notation not in NOTATIONS:
        yield say(
            "{text} is not one of: {options}.", text=node.notation, options=", ".join(NOTATIONS)
        )


def _unearned_passes(node: Node, nodes: Mapping[str, Node]) -> Iterator[Message]:
    if node.kind == "fact" and node.is_number and not node.plausible:
        yield say("The key {key} is missing.", key="plausible")
    for criterion, source in skipped_criteria(node, nodes):
        yield say(
            "`{text}` is N/A where {source} is, and the other criteria would then pass alone. "
            "If that is meant, write if_applicable(...) around it.",
            text=syntax.text_of(criterion)[:100],
            source=source,
        )
