"""A person's consent, and what is kept of their failed messages."""

from datetime import datetime
from typing import Protocol

from insurance.people import Role

# Dialogs written for the first release import `Role` from here.
__all__ = ["Consents", "FailedUpdates", "Role"]


class Consents(Protocol):
    async def given_at(self, person_id: int) -> datetime | None: ...

    async def give(self, person_id: int, now: datetime) -> None: ...

    async def withdraw(self, person_id: int) -> None: ...


class FailedUpdates(Protocol):
    """Messages whose step raised are kept whole for the operator, so they are personal data."""

    async def erase(self, person_id: int) -> None: ...
