"""Money that the insurer owes back to a buyer."""

import re
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from enum import StrEnum
from typing import Protocol

from insurance.keys import plate_key
from locales import translators

_, ngettext = translators("sales")

_REFERENCE = re.compile(r"RF([0-9]{1,9})")


class Cause(StrEnum):
    WITHDRAWAL = "withdrawal"
    TERMINATION = "termination"
    SECOND_PAYMENT = "second_payment"
    UNMATCHED = "unmatched"


CAUSES = {
    Cause.WITHDRAWAL: _("withdrawal from the contract"),
    Cause.TERMINATION: _("early termination"),
    Cause.SECOND_PAYMENT: _("a second payment"),
    Cause.UNMATCHED: _("a payment for no open order"),
}


@dataclass(frozen=True, slots=True)
class Account:
    name: str
    iban: str
    tax_id: str | None


@dataclass(frozen=True, slots=True)
class Refund:
    """With no `account`, it goes back to the card, through the provider and by its `provider_id`.

    A `sample` one was paid with a test token, so no real money is owed.
    """

    id: int
    person_id: int
    cause: Cause
    amount: Decimal
    currency: str
    policy_number: str | None
    provider_id: str
    sample: bool
    due_at: datetime
    account: Account | None = None
    paid_on: date | None = None
    payment_reference: str | None = None

    @property
    def reference(self) -> str:
        return f"RF-{self.id:06}"

    @property
    def purpose(self) -> str:
        """For a payment order."""
        text = _("Refund of premium {reference}: {cause}").format(
            reference=self.reference, cause=CAUSES[self.cause]
        )
        contract = self.policy_number and _("contract {number}").format(number=self.policy_number)
        return ", ".join(filter(None, (_("SAMPLE") if self.sample else "", text, contract)))


def id_in(reference: str) -> int | None:
    found = _REFERENCE.fullmatch(plate_key(reference))
    return int(found[1]) if found else None


class Refunds(Protocol):
    async def add(self, refund: Refund) -> Refund:
        """Store it under a new id, whatever its own is."""

    async def get(self, refund_id: int) -> Refund | None: ...

    async def due(self) -> list[Refund]:
        """Those not yet paid, oldest first."""

    async def of_person(self, person_id: int) -> list[Refund]:
        """Newest first."""

    async def set_account(self, refund_id: int, account: Account) -> bool:
        """False if the refund is paid already."""

    async def mark_paid(self, refund_id: int, on: date, reference: str) -> bool:
        """False if it is paid already."""
