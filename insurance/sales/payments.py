"""Checkouts that were allowed, and the payments that followed."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Literal, Protocol

# Nothing tells the bot that a card was declined, so a checkout bars another only for so long.
CHECKOUT_HOLDS = timedelta(seconds=60)
# With no payment after this, staff are asked to look the checkout up at the provider.
UNCONFIRMED_AFTER = timedelta(minutes=15)

Outcome = Literal["paid", "unpaid"]


@dataclass(frozen=True, slots=True)
class Checkout:
    """An OK given to Telegram. It proves no payment, and is open until it has an outcome."""

    id: int
    order_id: int
    person_id: int
    amount: Decimal
    allowed_at: datetime
    outcome: Outcome | None = None

    def holds(self, now: datetime) -> bool:
        return now.timestamp() - self.allowed_at.timestamp() < CHECKOUT_HOLDS.total_seconds()


@dataclass(frozen=True, slots=True)
class Charge:
    """Money that was taken. `id` is Telegram's, or the checkout's if staff recorded it."""

    id: str
    provider_id: str
    payload: str
    person_id: int
    amount: Decimal
    currency: str
    at: datetime
    sample: bool
    by_hand: bool = False


class Payments(Protocol):
    async def allow(self, checkout: Checkout) -> Checkout:
        """Store it under a new id, whatever its own is."""

    async def checkout(self, checkout_id: int) -> Checkout | None: ...

    async def open_checkouts(self, order_id: int) -> list[Checkout]:
        """Oldest first."""

    async def close_checkout(self, checkout_id: int, outcome: Outcome) -> bool:
        """False if it was closed already."""

    async def unconfirmed(self, before: datetime) -> list[Checkout]:
        """The open checkouts allowed by that moment, oldest first."""

    async def add(self, charge: Charge) -> bool:
        """False, with nothing stored, if a charge with this id is known."""

    async def charges(self, payload: str) -> list[Charge]:
        """Oldest first."""

    async def drop(self, charge_id: str) -> None: ...
