"""A claim's money. Entries are only added, and a mistake is mended by another entry."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from enum import StrEnum

ZERO = Decimal(0)


class Kind(StrEnum):
    APPROVAL = "approval"
    APPROVAL_CHANGE = "approval_change"
    PAYMENT = "payment"
    REVERSAL = "reversal"
    PREMIUM_WITHHELD = "premium_withheld"
    PENALTY_DUE = "penalty_due"
    PENALTY_PAID = "penalty_paid"
    # Money back: what was owed to the insurer, or else what leaves the payout standing.
    RECOVERY = "recovery"
    RECOURSE = "recourse"


REVERSIBLE = (Kind.PAYMENT, Kind.PENALTY_PAID, Kind.RECOVERY, Kind.RECOURSE)


@dataclass(frozen=True, slots=True)
class Entry:
    """An amount below zero takes back some of what its kind added.

    `day` is when the money moved, and `at` when that was recorded. A reversal is `about` the entry
    that it undoes, and a penalty about the late payment.
    """

    kind: Kind
    amount: Decimal
    day: date
    at: datetime
    by_id: int
    by_name: str
    reason: str = ""
    reference: str = ""
    about: int | None = None
    id: int = 0


def standing(entries: Sequence[Entry], *kinds: Kind) -> list[Entry]:
    """The entries of these kinds that no reversal has undone."""
    undone = {entry.about for entry in entries if entry.kind is Kind.REVERSAL}
    return [entry for entry in entries if entry.kind in kinds and entry.id not in undone]


def _sum(entries: Iterable[Entry]) -> Decimal:
    return sum((entry.amount for entry in entries), ZERO)


def total(entries: Sequence[Entry], *kinds: Kind) -> Decimal:
    return _sum(standing(entries, *kinds))


def approved(entries: Sequence[Entry]) -> Decimal:
    return total(entries, Kind.APPROVAL, Kind.APPROVAL_CHANGE)


def paid(entries: Sequence[Entry]) -> Decimal:
    """What the customer was sent and has not returned."""
    return total(entries, Kind.PAYMENT) - total(entries, Kind.RECOVERY)


def balance_change(entry: Entry, entries: Sequence[Entry]) -> Decimal:
    """What the entry added to the balance. These add up to it."""
    kind = entry.kind
    if kind is Kind.REVERSAL:
        kind = next(each.kind for each in entries if each.id == entry.about)
    if kind is Kind.PAYMENT:
        return -entry.amount
    return entry.amount if kind in (Kind.APPROVAL, Kind.APPROVAL_CHANGE, Kind.RECOVERY) else ZERO
