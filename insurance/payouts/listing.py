"""Handing out what is due. A debt keeps its rows, and only what they leave gets a new one."""

import secrets
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from insurance.claims.ledger import ZERO
from insurance.claims.lifecycle import ensure_role
from insurance.claims.lists import Queue, Viewer
from insurance.office import Office
from insurance.payouts import debts
from insurance.payouts.debts import VOID_REASONS, Debt
from insurance.payouts.rows import DebtKey, Kind, Row, new_code
from insurance.people import Actor, Role
from locales import formats, translators

_, ngettext = translators("payouts")

_PAGE = 500


@dataclass(frozen=True)
class Due:
    row: Row
    debt: Debt
    due: date | None
    is_new: bool
    # Void rows of the same debt, against which money may have left.
    replaces: Sequence[Row]

    @property
    def purpose(self) -> str:
        """With the row's id, so that a bank statement shows which rows are sent."""
        return f"{self.debt.purpose}, {self.row.code}"

    @property
    def is_stopped(self) -> bool:
        """Money has left against a row that this one replaces."""
        return any(row.strayed_on for row in self.replaces)

    @property
    def warnings(self) -> list[str]:
        repeat = _("Already handed out: {when}. Check that it has not been sent.")
        repeated = [] if self.is_new else [repeat.format(when=handed_out(self.row))]
        return [*map(_replacing, self.replaces), *repeated, *self.debt.remarks]


@dataclass(frozen=True)
class Apart:
    """Money that must not leave: a debt that is held, or a row that has become void."""

    debt: Debt
    amount: Decimal
    reason: str
    void_row: Row | None = None


@dataclass
class Listing:
    due: list[Due] = field(default_factory=list)
    apart: list[Apart] = field(default_factory=list)

    @property
    def to_send(self) -> list[Due]:
        return [each for each in self.due if not each.is_stopped]

    @property
    def total(self) -> Decimal:
        return sum((each.row.amount for each in self.to_send if not each.debt.is_sample), ZERO)


def handed_out(row: Row) -> str:
    return ", ".join(filter(None, (formats.moment(row.issued_at), row.issued_to_name)))


def _replacing(row: Row) -> str:
    if row.strayed_on:
        text = _(
            "STOP: {amount} was sent on {day} by the void row {code}, and is not recorded. "
            "Ask the adjuster before you send this."
        )
        day = formats.day(row.strayed_on)
        return text.format(amount=formats.money(row.amount), day=day, code=row.code)
    text = _("It replaces the row {code} for {amount}. If that was sent, do not send this.")
    return text.format(code=row.code, amount=formats.money(row.amount))


def void_notice(row: Row) -> str:
    assert row.void
    text = _("The row {code} is void: {reason}. Do not send it.")
    return text.format(code=row.code, reason=VOID_REASONS[row.void])


async def hand_out(office: Office, by: Actor, form: str, request: str = "") -> Listing:
    """`form` is for the admins' log. Repeating a `request` shows its own rows as new again."""
    ensure_role(by, Role.ADJUSTER)
    payouts, request = office.records.payouts, request or secrets.token_hex(8)
    await payouts.lock()
    owed = await _all_debts(office, by)
    rows_of: dict[DebtKey, list[Row]] = defaultdict(list)
    for row in await payouts.of_debts(owed):
        rows_of[row.debt].append(row)
    listing = Listing()
    for debt in owed.values():
        rows = rows_of[debt.key]
        debts.void_outdated(debt, rows)
        for row in rows:
            if row.void and not row.closed:
                row.closed = True
                await payouts.save(row)
                listing.apart.append(Apart(debt, row.amount, void_notice(row), row))
        if debt.owed and debt.obstacles:
            listing.apart.append(_held(debt, rows))
            continue
        if rest := debt.owed - sum(row.amount for row in rows if row.is_live):
            terms = (debt.key, rest, debt.payee_digest, debt.mark)
            rows.append(Row(new_code(), *terms, office.now, by.id, by.name, request))
            await payouts.add(rows[-1])
        listing.due += _due(debt, rows, request)
    if listing.due:
        data = {"what": "payments", "format": form, "rows": len(listing.due)}
        await office.publish("audit.export", by, data)
    return listing


async def _all_debts(office: Office, by: Actor) -> dict[DebtKey, Debt]:
    """Those that can be paid now, and those that are gone but still have a row out."""
    records, viewer = office.records, Viewer(by.id, (), office.now)
    found: list[Debt] = []
    skip = 0
    while page := await records.claim_lists.queue(Queue.TO_PAY, viewer, skip, _PAGE):
        skip += len(page)
        for claim in page:
            for kind, owed in (Kind.PAYOUT, claim.payable_now), (Kind.PENALTY, claim.penalty_owed):
                if owed > 0:
                    found.append(await debts.of_claim(records, claim, kind))
    found += map(debts.of_refund, await records.refunds.due())
    by_key = {debt.key: debt for debt in found}
    for key in await records.payouts.unclosed_debts():
        if key not in by_key:
            by_key[key] = await debts.load(records, key)
    return by_key


def _held(debt: Debt, rows: Sequence[Row]) -> Apart:
    text = _("The row {code} is already handed out: hold it back if it has not been sent.")
    out = (text.format(code=row.code) for row in rows if row.is_live)
    return Apart(debt, debt.owed, " ".join((*debt.obstacles, *out)))


def _due(debt: Debt, rows: Sequence[Row], request: str) -> Iterator[Due]:
    covered = ZERO
    doubtful: list[Row] = []
    for row in rows:
        if row.is_live:
            yield Due(row, debt, debt.due_after(covered), row.request == request, [*doubtful])
            covered += row.amount
        elif row.entry_id:
            doubtful = []
        elif not any(
            each.amount == row.amount and not each.is_reversed
            for each in debts.paid_otherwise(debt, rows, row)
        ):
            doubtful.append(row)


async def void_rows(office: Office, keys: Sequence[DebtKey]) -> list[tuple[Debt, Row]]:
    """After a move that may have changed these debts: the rows that it has made void."""
    payouts, voided = office.records.payouts, []
    rows = await payouts.of_debts(keys)
    for key in dict.fromkeys(row.debt for row in rows if row.is_live):
        debt = await debts.load(office.records, key)
        for row in debts.void_outdated(debt, [each for each in rows if each.debt == key]):
            await payouts.save(row)
            voided.append((debt, row))
    return voided
