"""Small things that wait in a chat for a tap or a signal.

A shelf is a draft of no form, so it is shown, erased and purged as drafts are.
"""

import secrets
from typing import Any

from dialogs.engine.session import Draft
from dialogs.engine.turn import Turn


class Shelf:
    def __init__(self, name: str, holds: int) -> None:
        self._name = name
        self._holds = holds

    def items(self, turn: Turn) -> dict[str, Any]:
        """By key, oldest first."""
        draft = turn.session.drafts.get(self._name)
        return draft.answers if draft else {}

    def put(self, turn: Turn, item: Any, key: str = "") -> str:
        items = turn.session.drafts.setdefault(self._name, Draft()).answers
        key = key or secrets.token_hex(4)
        items[key] = item
        for old in list(items)[: -self._holds]:
            del items[old]
        return key

    def take(self, turn: Turn, key: str) -> Any:
        items = self.items(turn)
        item = items.pop(key, None)
        if not items:
            turn.session.drafts.pop(self._name, None)
        return item
