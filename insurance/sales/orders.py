"""An order for travel cover. Once paid, it is the policy."""

import re
from dataclasses import asdict, dataclass
from datetime import date, datetime, time
from decimal import Decimal
from enum import StrEnum
from typing import Any, Protocol

from insurance.keys import plate_key
from insurance.sales.quote import Price, Quote
from insurance.sales.trip import Trip
from locales.formats import KYIV

NUMBER_PREFIX = "TP-"
CURRENCY = "UAH"
_NUMBER = re.compile(r"TP([0-9]{1,9})")


class OrderStatus(StrEnum):
    PLACED = "placed"
    SIGNED = "signed"
    # Changed or cancelled before it was paid.
    VOID = "void"
    ISSUED = "issued"
    WITHDRAWN = "withdrawn"
    TERMINATED = "terminated"


UNPAID = (OrderStatus.PLACED, OrderStatus.SIGNED)
SOLD = (OrderStatus.ISSUED, OrderStatus.WITHDRAWN, OrderStatus.TERMINATED)


@dataclass(frozen=True, slots=True)
class Traveller:
    """The name is in Latin letters, as in the passport."""

    name: str
    born: date
    passport: str

    def is_same_person(self, other: "Traveller") -> bool:
        """A passport may be renewed, and a name typed in another order."""
        own, others = (set(each.name.casefold().split()) for each in (self, other))
        return self.passport == other.passport or (self.born, own) == (other.born, others)


@dataclass(frozen=True, slots=True)
class Holder:
    """Someone who has no tax number gives a passport."""

    name: str
    born: date
    phone: str
    residence: str
    tax_id: str | None
    passport: str | None


@dataclass(frozen=True, slots=True)
class Order:
    """`quote` holds one programme. `terms` is a `Terms` as JSON, frozen with the price."""

    id: int
    person_id: int
    status: OrderStatus
    placed_at: datetime
    # Tells this order from one that got the same id in a restored database.
    token: str
    quote: Quote
    travellers: tuple[Traveller, ...]
    holder: Holder
    terms: dict[str, Any]
    territory_en: str
    meets_visa_code: bool
    application_id: int | None = None
    paid_at: datetime | None = None
    ended_at: datetime | None = None

    @property
    def number(self) -> str:
        return number_of(self.id)

    @property
    def payload(self) -> str:
        return f"{self.number}:{self.token}"

    @property
    def trip(self) -> Trip:
        return self.quote.trip

    @property
    def program(self) -> str:
        return next(iter(self.quote.prices))

    @property
    def price(self) -> Price:
        return self.quote.prices[self.program]

    @property
    def amount(self) -> Decimal:
        return self.price.result.amount or Decimal(0)

    @property
    def is_sample(self) -> bool:
        return bool(self.terms["sample"])

    @property
    def is_sold(self) -> bool:
        return self.status in SOLD

    @property
    def cover_starts(self) -> datetime:
        """Midnight in Kyiv before the first day, and never before the payment."""
        midnight = datetime.combine(self.trip.start, time.min, KYIV)
        return max(midnight, self.paid_at or midnight)

    @property
    def last_day(self) -> date:
        last = self.trip.last_covered_day
        return min(last, self.ended_at.date()) if self.ended_at else last

    def covers(self, day: date) -> bool:
        in_effect = self.status in (OrderStatus.ISSUED, OrderStatus.TERMINATED)
        return in_effect and self.cover_starts.date() <= day <= self.last_day

    def document(self, kind: str) -> str:
        """The key of this order's `offer` or `policy`."""
        return f"{self.subject}:{kind}"

    @property
    def subject(self) -> str:
        return f"order:{self.id}"

    def to_json(self) -> dict[str, Any]:
        """Money as strings with two decimals, and ISO dates."""
        trip, rate = self.trip, self.quote.rate
        parts = zip(self.travellers, self.price.result.travellers, strict=True)
        return {
            "number": self.number,
            "product": "travel",
            "status": self.status.value,
            "sample": self.is_sample,
            "signed": self.quote.day.isoformat(),
            "paid_at": self.paid_at and self.paid_at.isoformat(),
            "start": trip.start.isoformat(),
            "end": trip.last_covered_day.isoformat(),
            "ended_at": self.ended_at and self.ended_at.isoformat(),
            "multi_trip": trip.plan,
            "countries": list(trip.countries),
            "territory": self.price.request["territory"],
            "program": self.program,
            "edition": self.price.result.edition,
            "currency": trip.currency,
            "exchange_rate": rate and f"{rate.value:f}",
            "sum_insured": f"{trip.sum_insured:.2f}",
            "deductible": f"{trip.deductible:.2f}",
            "accident_sum": f"{trip.accident_sum:.2f}",
            "commission_percent": trip.commission,
            "premium": f"{self.amount:.2f}",
            "holder": asdict(self.holder) | {"born": self.holder.born.isoformat()},
            "travellers": [
                asdict(each) | {"born": each.born.isoformat(), "premium": f"{sum(price):.2f}"}
                for each, price in parts
            ],
        }


def number_of(order_id: int) -> str:
    return f"{NUMBER_PREFIX}{order_id:06}"


def id_in(number: str) -> int | None:
    """The order's id in a policy number, however typed."""
    found = _NUMBER.fullmatch(plate_key(number))
    return int(found[1]) if found else None


class Orders(Protocol):
    async def add(self, order: Order) -> Order:
        """Store it under a new id, whatever its own is."""

    async def get(self, order_id: int, *, lock: bool = False) -> Order | None:
        """With `lock`, nobody else can move the order until this transaction ends."""

    async def save(self, order: Order) -> None:
        """Store the status and its times. Nothing else of an order ever changes."""

    async def unsold(self, person_id: int) -> list[Order]:
        """Locked."""

    async def erase(self, order_id: int) -> None: ...

    async def policy(self, number: str) -> Order | None:
        """A sold policy, by its number however typed."""

    async def policies_of(self, person_id: int) -> list[Order]:
        """Newest first."""

    async def has_policy(self, person_id: int, *, samples_count: bool) -> bool:
        """Whether they have bought one and kept it."""

    async def find(self, query: str, most: int) -> list[Order]:
        """Sold policies by number, phone, passport or part of a name. Newest first."""
