"""The earlier and later texts of a file, for undo and redo. They last while Kokoh runs."""

from collections import deque

from kokoh.core.errors import Refusal
from kokoh.core.language import say

MOST_STEPS = 100


class EditHistory:
    """It holds only while the file is as its last step left it, so no other edit is undone."""

    def __init__(self, content: bytes = b"") -> None:
        self.content = content
        self.earlier: deque[bytes] = deque(maxlen=MOST_STEPS)
        self.later: deque[bytes] = deque()

    def going_on_from(self, content: bytes) -> "EditHistory":
        """A copy, to keep once the file is saved."""
        copy = EditHistory(content)
        if content == self.content:
            copy.earlier, copy.later = self.earlier.copy(), self.later.copy()
        return copy

    def record(self, content: bytes) -> None:
        if content != self.content:
            self.earlier.append(self.content)
            self.later.clear()
            self.content = content

    def step(self, is_back: bool) -> bytes:
        source, other = (self.earlier, self.later) if is_back else (self.later, self.earlier)
        if not source:
            raise Refusal(
                say("There is nothing to undo.") if is_back else say("There is nothing to redo.")
            )
        other.append(self.content)
        self.content = source.pop()
        return self.content
