"""Claims as staff look for them: searches, queues and deadlines."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from typing import Protocol

from insurance.claims.claim import Claim


class Queue(StrEnum):
    NEW = "new"
    MINE = "mine"
    OVERDUE = "overdue"
    TO_PAY = "to_pay"
    APPROVALS = "approvals"
    OBJECTIONS = "objections"
    OPEN = "open"


@dataclass(frozen=True)
class Viewer:
    """A claim is new while none of the `adjusters` holds it, so a leaver's claims come back."""

    id: int
    adjusters: Collection[int]
    now: datetime
    is_admin: bool = False


class ClaimLists(Protocol):
    async def search(self, text: str, skip: int, most: int) -> list[Claim]:
        """By claim or policy number, plate, phone or part of a name. Newest first."""

    async def counts(self, viewer: Viewer) -> dict[Queue, int]: ...

    async def count_reported(self, since: datetime, until: datetime) -> int: ...

    async def queue(self, queue: Queue, viewer: Viewer, skip: int, most: int) -> list[Claim]:
        """The nearest deadline first; then those with none, the oldest first."""

    async def take_unannounced(self, now: datetime, until: datetime, most: int) -> Sequence[Claim]:
        """Claims due by `until`. Each deadline is given once as it nears, and once when missed."""
