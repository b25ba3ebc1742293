"""A holder's written request about their policy, and what it needs from storage."""

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from typing import Protocol

from calc.rules.casco import CascoRulebook
from calc.rules.handling import Obligation


class Wish(StrEnum):
    """Each is named after its entry in a rulebook's `time_limits`."""

    AMENDMENT = "amendment"
    PREMIUM_RETURN = "premium_return"

    def limit_in(self, rules: CascoRulebook | None) -> Obligation | None:
        if rules is None:
            return None
        limits = rules.time_limits
        return limits.amendment if self is Wish.AMENDMENT else limits.premium_return


@dataclass(slots=True)
class Request:
    number: str
    wish: Wish
    author_id: int
    author_name: str
    text: str
    iban: str
    made_at: datetime
    clause: str
    due_at: datetime | None
    answer: str = ""
    answered_by: str = ""
    answered_at: datetime | None = None
    id: int = 0


class Requests(Protocol):
    async def add(self, request: Request) -> None:
        """Store it and give it its id."""

    async def get(self, request_id: int) -> Request | None: ...

    async def close(self, request: Request) -> bool:
        """Store its answer, unless a colleague just gave one."""

    async def of_author(self, author_id: int) -> list[Request]:
        """Newest first."""

    async def count_open(self) -> int: ...

    async def open(self, skip: int, most: int) -> list[Request]:
        """The nearest deadline first."""
