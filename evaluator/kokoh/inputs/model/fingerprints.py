"""Telling what an import wrote from what the engineer wrote, by a short hash of each entry."""

import base64
import hashlib
import json
import re
import textwrap

from kokoh.inputs.editing.rewriting import Tree
from kokoh.inputs.values.keys import as_id

_LENGTH = 5
_NUMBER = re.compile(r"[-+]?\d+\.?\d*(?:[eE][-+]?\d+)?")


class Fingerprints:
    def __init__(self, stored: Tree = "") -> None:
        text = "".join(map(str, stored))
        self._prints = {text[at : at + _LENGTH] for at in range(0, len(text), _LENGTH)}

    def __bool__(self) -> bool:
        return bool(self._prints)

    def add(self, where: str, value: Tree) -> None:
        self._prints.add(_print(where, value))

    def has(self, where: str, value: Tree) -> bool:
        return _print(where, value) in self._prints

    def stored(self) -> list[Tree]:
        return list(textwrap.wrap("".join(sorted(self._prints)), 18 * _LENGTH))


def is_same(one: Tree, other: Tree) -> bool:
    return _plain(one) == _plain(other)


def _print(where: str, value: Tree) -> str:
    digest = hashlib.sha256(json.dumps([where, _plain(value)], sort_keys=True).encode()).digest()
    return base64.b64encode(digest, b"xy").decode()[:_LENGTH]


def _plain(value: Tree) -> Tree:
    """Without what another editor may change: the case of keys, and the spelling of numbers."""
    if isinstance(value, dict):
        return {as_id(key): _plain(part) for key, part in value.items()}
    if isinstance(value, list):
        return ", ".join(str(_plain(part)) for part in value)
    return " ".join(f"{float(w):.9g}" if _NUMBER.fullmatch(w) else w for w in value.split())
