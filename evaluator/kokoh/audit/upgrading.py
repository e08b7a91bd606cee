"""The rows that a result of Kokoh 1.0.0 may lack, as that version assumed them without a word."""

from kokoh.audit.comparing import Data
from kokoh.engine.result import Result
from kokoh.language import Message, say

_DECLARED_SINCE = {"building.typical_stories", "diaphragm.light", "wall.in_direction"}


def lists_fewer_facts(saved: Data) -> bool:
    return saved.get("kokoh") == "1.0.0"


def without_new_facts(old: Data, new: Data, result: Result, remarks: list[Message]) -> Data:
    """`new`, which is `result` as saved, less those of these rows that `old` does not have."""
    indirect = {
        fact.id
        for fact in result.assumptions
        if not result.bears_on_result(fact.id, through_checks=False)
    }
    listed = {name for row in old["values"] if isinstance(name := row.get("id"), str)}
    excused = (_DECLARED_SINCE | indirect) - listed - result.building.given.keys()
    if added := {row["id"] for row in new["values"]} & excused:
        names = ", ".join(sorted(added))
        remarks.append(say("This version also lists these facts: {names}.", names=names))
    return new | {"values": [row for row in new["values"] if row["id"] not in added]}
