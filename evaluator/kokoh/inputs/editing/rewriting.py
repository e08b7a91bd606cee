"""Rewriting YAML text to hold new content while changing as few characters as possible.

A YAML writer would reflow long lists and drop comments, so the text of unchanged values is copied.
"""

import re
from collections.abc import Callable, Sequence
from copy import deepcopy
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import NamedTuple

from kokoh.core.document import parse_yaml
from kokoh.core.errors import KokohError, Place, error
from kokoh.core.language import say
from kokoh.core.yaml_events import as_read, without_invisibles
from kokoh.inputs.editing.layout import NULL, Bare, Region, Tree, layout_of
from kokoh.inputs.editing.quoting import yaml_scalar

__all__ = ["NULL", "Source", "Tree"]

_WIDTH = 100
_DASH = re.compile(r"^[^\S\n]*-", re.MULTILINE)


class _Item(NamedTuple):
    """An entry of a mapping or (with no key) of a list, and the characters that it covers."""

    key: Region | None
    node: Region
    start: int
    end: int


class Source:
    """The text of a mapping. `same_key` gives the name under which two keys count as one."""

    def __init__(self, text: str, file: str, same_key: Callable[[str], object]) -> None:
        self.file = file
        self.same_key = same_key
        self.mark = "\ufeff" if text.startswith("\ufeff") else ""
        self.newline = "\r\n" if "\r\n" in text else "\n"
        self.text = without_invisibles(text).replace("\r\n", "\n")
        self.root = self._compose(self.text)

    def tree(self) -> dict[str, Tree]:
        content = deepcopy(self.root.content) if self.root else {}
        assert isinstance(content, dict)
        return content

    def holding(self, tree: dict[str, Tree]) -> str:
        """The text, changed so that it reads as `tree`."""
        if self.root is None:
            lines = "\n\n".join(_entry(key, value, 0) for key, value in tree.items())
            text = (self.text.rstrip("\n") + "\n" + lines).lstrip("\n") + "\n"
        else:
            start, end = self._start(self.root), self._end(self.root)
            text = self.text[:start] + self._collection(self.root, tree) + self.text[end:]
        try:
            root = self._compose(text)
            reads_back = (root.content if root else {}) == _as_read(tree)
        except KokohError:
            reads_back = False
        if not reads_back:
            message = say("Kokoh cannot make this change in a file laid out so. Make it by hand.")
            raise error(Place(self.file), message)
        return self.mark + text.replace("\n", self.newline)

    def _compose(self, text: str) -> Region | None:
        if not isinstance(parse_yaml(text, self.file).value, dict | None):
            raise error(Place(self.file), say("A building file holds `key: value` lines."))
        return layout_of(without_invisibles(text))

    def _start(self, node: Region) -> int:
        if node.is_block and node.anchor and isinstance(node.content, list):
            return self._dash(node.start)
        return node.start

    def _dash(self, position: int) -> int:
        found = _DASH.search(self.text, position)
        return found.end() - 1 if found else position

    def _end(self, node: Region) -> int:
        if node.is_block:
            return self._items(node)[-1].end
        return node.start + len(self.text[node.start : node.end].rstrip())

    def _line_end(self, position: int) -> int:
        found = self.text.find("\n", position)
        return len(self.text) if found < 0 else found

    def _items(self, node: Region) -> list[_Item]:
        """In a block, an item runs to the end of its last line and so owns the comment there."""
        items: list[_Item] = []
        block = node.is_block
        for key, child in node.parts:
            if key is not None:
                start = key.start
            elif block:
                start = self._dash(items[-1].end) if items else self._start(node)
            else:
                start = child.start
            end = self._lead_end(key, start) if _is_empty(child) else self._end(child)
            items.append(_Item(key, child, start, self._line_end(end) if block else end))
        return items

    def _lead_end(self, key: Region | None, start: int) -> int:
        """Just after the colon of a key, or the dash of an item."""
        if key is None:
            return start + 1
        colon = re.compile(r"\s*:").match(self.text, key.end)
        return colon.end() if colon else key.end

    def _collection(self, node: Region, new: dict[str, Tree] | list[Tree]) -> str:
        items = self._items(node)
        block = node.is_block
        start, end = self._start(node), self._end(node)
        indent = start - self.text.rfind("\n", 0, start) - 1
        joint = "\n" + " " * indent if block else ", "
        parts: list[str] = []
        for index, key, value in self._align(items, new):
            gap = joint
            if index is not None and index > 0:
                gap = self.text[items[index - 1].end : items[index].start]
            if value is None:
                if block and "#" in gap:
                    parts.append(gap.rstrip() if parts else gap.strip())
                continue
            if index is not None:
                text = self._item(items[index], key, value, indent if block else None)
            elif block:
                text = _entry(key, value, indent)
                gap = "\n" + gap if node is self.root else gap
            else:
                text = _flow(value) if key is None else f"{_scalar(key)}: {_flow(value)}"
            parts.append(gap + text if parts else gap.lstrip() * block + text)
        if not items:
            return _flow(new)
        return self.text[start : items[0].start] + "".join(parts) + self.text[items[-1].end : end]

    def _align(
        self, items: Sequence[_Item], new: dict[str, Tree] | list[Tree]
    ) -> list[tuple[int | None, str | None, Tree | None]]:
        """(old item, new key, new value), with no item where added and no value where removed."""
        steps: list[tuple[int | None, str | None, Tree | None]] = []
        if isinstance(new, dict):
            old = [str(item.key.content) for item in items if item.key]
            added = [key for key in new if key not in old]
            for index, written in enumerate(old):
                key: str | None = written
                if written not in new:
                    name = self.same_key(written)
                    key = next((other for other in added if self.same_key(other) == name), None)
                    added = [other for other in added if other != key]
                steps.append((index, key, None if key is None else new[key]))
            return steps + [(None, key, new[key]) for key in added]
        before = [repr(item.node.content) for item in items]
        matcher = SequenceMatcher(None, before, [repr(value) for value in new])
        for _, old_from, old_to, new_from, new_to in matcher.get_opcodes():
            pairs = zip_longest(range(old_from, old_to), new[new_from:new_to])
            steps += [(index, None, value) for index, value in pairs]
        return steps

    def _item(self, item: _Item, key: str | None, value: Tree, indent: int | None) -> str:
        """An item with its new key and value. Inside brackets there is no indent."""
        node, old = item.node, item.node.content
        head, rest = "", item.start
        if key is not None and item.key and key != item.key.content:
            head, rest = _scalar(key), item.key.end
        if old == value:
            return head + self.text[rest : item.end]
        if node.anchor:
            message = say(
                "Other values may share this one (&{name}). Change it by hand.", name=node.anchor
            )
            raise error(Place(self.file, node.line), message)
        start, end = self._start(node), self._end(node)
        alike = type(old) is type(value) and old and value
        if alike and not isinstance(value, str) and not self._outgrown(node, value, indent):
            body = self._collection(node, value)
            return head + self.text[rest:start] + body + self.text[end : item.end]
        if indent is None:
            return _flow(value) if key is None else f"{_scalar(key)}: {_flow(value)}"
        lead = self._lead_end(item.key, item.start)
        below = _is_empty(node) or start > self._line_end(lead)
        comment = self.text[lead : self._line_end(lead)] if below else self.text[end : item.end]
        first, newline, others = _entry(key, value, indent).partition("\n")
        return first + comment.rstrip() + newline + others

    def _outgrown(self, node: Region, new: Tree, indent: int | None) -> bool:
        """Whether a collection in brackets is better written afresh over several lines."""
        if indent is None or node.is_block:
            return False
        old = node.content
        if isinstance(new, list) and len(new) != len(old) and _is_flat(new):
            return True
        one_line = node.end <= self._line_end(node.start)
        if one_line and isinstance(new, list) and len(new) > len(old):
            return True  # rows take one line each
        return one_line and _holds_lists(new) and len(_flow(new)) > _WIDTH >= len(_flow(old))


def _is_empty(node: Region) -> bool:
    return node.start == node.end


def _as_read(value: Tree) -> Tree:
    if isinstance(value, dict):
        return {as_read(key): _as_read(member) for key, member in value.items()}
    return as_read(value) if isinstance(value, str) else list(map(_as_read, value))


def _is_flat(value: Tree) -> bool:
    members = value.values() if isinstance(value, dict) else value
    return all(isinstance(member, str) for member in members)


def _holds_lists(value: Tree) -> bool:
    return isinstance(value, dict) and any(
        isinstance(member, list) or _holds_lists(member) for member in value.values()
    )


def _scalar(text: str) -> str:
    return (text or "null") if isinstance(text, Bare) else yaml_scalar(text)


def _flow(value: Tree) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_scalar(k)}: {_flow(v)}" for k, v in value.items()) + "}"
    return _scalar(value) if isinstance(value, str) else "[" + ", ".join(map(_flow, value)) + "]"


def _entry(key: str | None, value: Tree, indent: int) -> str:
    """A new item of a block, whose first line is already indented. Rows take one line each."""
    if key is None:
        return f"- {_flow(value)}"
    line = f"{_scalar(key)}: {_flow(value)}"
    short = indent + len(line) <= _WIDTH and _is_flat(value)
    if isinstance(value, str) or not value or (short and (indent or isinstance(value, list))):
        return line
    joint = "\n" + " " * (indent + 2)
    if isinstance(value, dict):
        lines = [_entry(name, member, indent + 2) for name, member in value.items()]
    elif _is_flat(value):
        lines = [f"{_scalar(key)}: ["]
        for member in map(_flow, value):
            if indent + len(lines[-1]) + len(member) + 4 > _WIDTH:
                lines.append("")
            lines[-1] += f"{member}, "
        return joint.join(line.rstrip() for line in lines).removesuffix(",") + "]"
    else:
        lines = [_entry(None, member, indent + 2) for member in value]
    return f"{_scalar(key)}:" + "".join(joint + line for line in lines)
