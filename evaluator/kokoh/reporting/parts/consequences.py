"""What follows from a deficiency, as the packs declare it."""

from kokoh.core.language import in_every_language, say
from kokoh.core.nodes import Node
from kokoh.engine.checks import Check
from kokoh.packs.rulebook import Rulebook

URGENCY_WORDS = {
    "urgent": say("Urgent"),
    "": say("For the engineer to judge"),
    "soon": say("Soon"),
    "planned": say("Later"),
}
URGENCY_TONES = {"urgent": "NC", "": "U", "soon": "U"}
# Of a check that no pack speaks for. It may be grave, so it comes before what is known not to be.
UNDECLARED = Node("", "consequence", "", "", 0, in_every_language(say("Not classed")), rank=50)


class Consequences:
    def __init__(self, rulebook: Rulebook) -> None:
        self.nodes = rulebook.nodes
        # A user's pack has the last word.
        shipped = {pack.id for pack in rulebook.packs if pack.shipped}
        declared = sorted(rulebook.of_kind("consequence"), key=lambda n: n.pack not in shipped)
        self.covering = {name: node for node in declared for name in node.covers}

    def of(self, check: Check, examined: str = "") -> Node:
        """The closest match wins. A row of Tier 2 takes that of the `examined` statement."""
        if check.node.consequence:
            return self.nodes[check.node.consequence]
        names = (check.id, examined, check.node.group, check.category)
        return next(filter(None, map(self.covering.get, names)), UNDECLARED)
