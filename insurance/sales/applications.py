"""Travel applications, and the referrals that may come before them."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from typing import Any, Protocol


class Status(StrEnum):
    REFERRED = "referred"
    PRICED = "priced"
    SUBMITTED = "submitted"
    IN_PROGRESS = "in_progress"
    PROCESSED = "processed"
    DECLINED = "declined"
    WITHDRAWN = "withdrawn"
    # Bought at the agreed price. The comment is the policy's number.
    SOLD = "sold"


AWAITING_STAFF = (Status.REFERRED, Status.SUBMITTED, Status.IN_PROGRESS)
UNFINISHED = (*AWAITING_STAFF, Status.PRICED)
NUMBER_PREFIX = "T-"


@dataclass(frozen=True, slots=True)
class Change:
    status: Status
    at: datetime
    by_id: int
    by_name: str
    comment: str = ""


@dataclass(frozen=True, slots=True)
class Application:
    """`quote` is frozen: the trip, the rate, and each programme's request and result.

    It holds one programme once the customer has applied, and all of them before that.
    """

    id: int
    person_id: int
    person_name: str
    quote: dict[str, Any]
    names: tuple[str, ...]
    phone: str | None
    history: tuple[Change, ...]

    @property
    def number(self) -> str:
        return f"{NUMBER_PREFIX}{self.id:06}"

    @property
    def status(self) -> Status:
        return self.history[-1].status


class Applications(Protocol):
    async def add(self, application: Application) -> Application:
        """Store it under a new id, whatever its own is."""

    async def get(self, application_id: int) -> Application | None: ...

    async def advance(self, application: Application) -> bool:
        """Store an application that has one more change in its history.

        False, with nothing stored, if someone else changed it since it was read.
        """

    async def of_person(self, person_id: int) -> list[Application]:
        """Newest first."""

    async def count_of_person(self, person_id: int, statuses: Collection[Status]) -> int: ...

    async def open_ones(self, skip: int, most: int) -> list[Application]:
        """Those that await staff, the oldest on top."""

    async def count_open(self) -> int: ...

    async def find(self, query: str, most: int) -> list[Application]:
        """By number, phone or part of a name, however typed. Newest first."""

    async def erase(self, person_id: int) -> None: ...
