"""Signing with a one-time code that the person sends back (Law 675-VIII, articles 11 and 12)."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import TYPE_CHECKING, Protocol, Self

from insurance.people import Actor

if TYPE_CHECKING:
    from insurance.office import Office

DIGITS = 6
ATTEMPTS = 3
LIFE = timedelta(minutes=10)


@dataclass(frozen=True, slots=True)
class Challenge:
    """A code that was sent and is awaited back."""

    code: str
    sent_at: datetime
    attempts_left: int = ATTEMPTS

    @classmethod
    def new(cls, now: datetime) -> Self:
        lowest = 10 ** (DIGITS - 1)
        return cls(str(lowest + secrets.randbelow(9 * lowest)), now)

    def is_live(self, now: datetime) -> bool:
        age = now.timestamp() - self.sent_at.timestamp()
        return self.attempts_left > 0 and age <= LIFE.total_seconds()

    def accepts(self, typed: str, now: datetime) -> bool:
        return self.is_live(now) and secrets.compare_digest(typed.encode(), self.code.encode())

    def missed(self) -> Self:
        return replace(self, attempts_left=self.attempts_left - 1)


@dataclass(frozen=True, slots=True)
class Signature:
    """The proof of what was signed. `documents` has the SHA-256 of each by its key."""

    subject: str
    person_id: int
    phone: str
    documents: dict[str, str]
    code: str
    sent_at: datetime
    signed_at: datetime


class Signatures(Protocol):
    async def add(self, signature: Signature) -> Signature:
        """The subject's signature: the given one, unless another came first."""

    async def get(self, subject: str) -> Signature | None: ...

    async def erase(self, subject: str) -> None: ...


async def sign(
    office: "Office",
    by: Actor,
    subject: str,
    phone: str,
    document_keys: Sequence[str],
    accepted: Challenge,
) -> Signature:
    """Record that the code came back. The documents must have been issued and sent before it."""
    hashes = {}
    for key in document_keys:
        document = await office.records.documents.get(key)
        if document is None:
            raise LookupError(f"{key} was never issued, so it cannot be signed")
        hashes[key] = document.sha256
    return await office.records.signatures.add(
        Signature(subject, by.id, phone, hashes, accepted.code, accepted.sent_at, office.now)
    )
