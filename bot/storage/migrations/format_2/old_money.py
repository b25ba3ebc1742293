"""The ledger that a format-1 claim's schedule and log stand for."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime
from decimal import Decimal
from typing import Any, NamedTuple

from locales import translators
from locales.formats import KYIV

_, ngettext = translators("reports")

# Format 1 logged an amount only in words, and the payout was the last figure of the text.
_LAST_AMOUNT = re.compile(r"(\d{1,3}(?:\s\d{3})*),(\d\d)\D*\Z")


class Logged(NamedTuple):
    """A row of the log. `at` is in UTC, as stored."""

    at: datetime
    actor_id: int
    actor_name: str
    move: str
    text: str = ""
    details: str = "{}"

    @property
    def day(self) -> date:
        return self.at.replace(tzinfo=UTC).astimezone(KYIV).date()


@dataclass(frozen=True)
class Booked:
    """`amount` is in kopiykas. A penalty that is due always follows its payment."""

    kind: str
    amount: int
    day: date
    by: Logged
    reason: str = ""
    reference: str = ""


def kopiykas(hryvnias: str) -> int:
    return int(Decimal(hryvnias) * 100)


def entries(number: str, record: dict[str, Any], log: Sequence[Logged]) -> list[Booked]:
    """In the order of the log. The schedule decides the totals, whatever the log lacks."""
    if not record.get("schedule"):
        return []
    decided_at = datetime.fromisoformat(record.get("decided_at") or record["reported_at"])
    unlogged = Logged(
        decided_at.astimezone(UTC).replace(tzinfo=None),
        record.get("assignee_id") or 0,
        record.get("assignee_name", ""),
        "approve",
    )
    start = next((place for place, row in enumerate(log) if row.move == "approve"), None)
    moves = [unlogged, *(row for row in log if row.move == "pay")] if start is None else log[start:]
    approval, *changes = _approvals(number, record, moves)
    later = [*changes, *_payments(record, moves)]
    places = {id(row): place for place, row in enumerate(moves)}
    later.sort(key=lambda entry: places[id(entry.by)])
    return [approval, *_withheld(record, approval.by), *later]


def _approvals(number: str, record: dict[str, Any], moves: Sequence[Logged]) -> Iterator[Booked]:
    """A correction after the approval moved the approved amount by itself."""
    *earlier, last = moves[0], *(row for row in moves if row.move == "correct")
    stated = [(row, _amount_in(row.text)) for row in earlier]
    stated.append((last, sum(kopiykas(part["amount"]) for part in record["schedule"])))
    approved = 0
    for row, amount in stated:
        if amount and amount != approved:
            kind = "approval_change" if approved else "approval"
            reason = _("The claim's details were corrected") if approved else ""
            by = row if approved else moves[0]
            yield Booked(kind, amount - approved, by.day, by, reason, number)
            approved = amount


def _amount_in(text: str) -> int | None:
    found = _LAST_AMOUNT.search(text)
    return int("".join(found[1].split()) + found[2]) if found else None


def _withheld(record: dict[str, Any], approval: Logged) -> Iterator[Booked]:
    outcome = (record.get("estimate") or {}).get("outcome")
    steps = outcome["result"]["steps"] if outcome else ()
    if amount := -sum(kopiykas(s["value"]) for s in steps if s["code"] == "unpaid_premium"):
        policy = record.get("policy_number") or ""
        yield Booked("premium_withheld", amount, approval.day, approval, reference=policy)


def _payments(record: dict[str, Any], moves: Sequence[Logged]) -> Iterator[Booked]:
    """Format 1 showed a penalty as paid with its payment, and closed the claim."""
    recorded = (row for row in moves if row.move == "pay")
    for part in record["schedule"]:
        if not part.get("paid_on"):
            continue
        by, day = next(recorded, moves[-1]), date.fromisoformat(part["paid_on"])
        yield Booked("payment", kopiykas(part["amount"]), day, by)
        if penalty := kopiykas(part.get("penalty", "0")):
            yield Booked("penalty_due", penalty, day, by)
            reason = _("Counted as paid with the payment when the bot was upgraded")
            yield Booked("penalty_paid", penalty, day, by, reason)
