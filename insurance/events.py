"""What happened, as data: the API's feed, the admins' log, and what dialogs react to."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any, Protocol

from insurance.people import Actor

# Imports, exports, role changes and tokens. Only admins read these, and the feed leaves them out.
AUDIT = "audit."


@dataclass(frozen=True, slots=True)
class Event:
    """`type` is a subject and what befell it, as in `claim.approve`. It is never erased, so `data`
    holds numbers, codes and amounts, and none of a customer's personal details.
    """

    type: str
    at: datetime
    by: Actor
    data: dict[str, Any]
    # The records themselves, for those who react in this transaction. Never stored.
    subject: Any = None


class Events(Protocol):
    async def add(self, event: Event) -> None: ...

    async def audit(self, skip: int, most: int) -> list[Event]:
        """Newest first."""
