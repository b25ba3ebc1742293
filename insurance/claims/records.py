"""What claims need from storage."""

from datetime import datetime
from typing import Any, Protocol

from pydantic import BaseModel, Field

from insurance.claims.claim import Claim, Status
from insurance.claims.ledger import Entry
from insurance.estimates.estimate import Estimate


class LogEntry(BaseModel):
    """A move and its `details`. Only format 1 stored it as a finished `text`."""

    at: datetime
    actor_id: int
    actor_name: str
    move: str
    status: Status
    text: str = ""
    details: dict[str, Any] = Field(default_factory=dict)


class Claims(Protocol):
    """A claim always comes with its ledger, and lists of them come newest first."""

    async def add(self, claim: Claim) -> None:
        """Store a new claim and give it its id."""

    async def get(self, claim_id: int) -> Claim | None: ...

    async def lock(self, claim_id: int) -> Claim | None:
        """The claim as it is now. Until the commit, nobody else can lock it or its policy."""

    async def lock_policy(self, number: str) -> None: ...

    async def save(self, claim: Claim) -> None:
        """Only for a claim that this step has added or locked."""

    async def of_owner(self, owner_id: int) -> list[Claim]: ...

    async def on_policies_held_by(self, user_id: int) -> list[Claim]:
        """Those on the policies that have the user's phone, whoever owns them."""

    async def of_policy(self, number: str) -> list[Claim]: ...

    async def related(self, claim: Claim) -> list[Claim]:
        """The others with its policy or plate, and, if it has no policy, its owner's."""

    async def sharing_iban(self, claim: Claim) -> list[Claim]:
        """The others that are paid to its payee's own account."""

    async def sharing_files(self, claim: Claim) -> list[Claim]:
        """The first other claim, if any, that holds a file with the content of one of its own."""

    async def book(self, claim_id: int, entry: Entry) -> Entry:
        """Add it to the ledger, and give it its id."""

    async def append(self, claim_id: int, entry: LogEntry) -> None: ...

    async def log(self, claim_id: int) -> list[LogEntry]:
        """Oldest first."""

    async def add_estimate(self, claim_id: int, estimate: Estimate) -> None: ...

    async def estimates(self, claim_id: int) -> list[Estimate]:
        """Oldest first."""
