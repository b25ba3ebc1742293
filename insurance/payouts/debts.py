"""A claim's payout, its penalty and a refund, all in one shape; and which of their rows hold."""

from collections.abc import Sequence
from dataclasses import astuple, dataclass
from datetime import date
from decimal import Decimal
from hashlib import sha256
from typing import NamedTuple

from insurance.claims import ledger
from insurance.claims.claim import Claim
from insurance.claims.ledger import ZERO, Entry
from insurance.claims.payees import payee_of
from insurance.claims.payments import first_approved_on
from insurance.payouts.rows import DebtKey, Kind, Row, Void
from insurance.sales.orders import CURRENCY
from insurance.sales.refunds import Account, Refund
from insurance.store import Records
from locales import formats, translators

_, ngettext = translators("payouts")

# Beside the flags that hold an approval, these keep a debt off the list until they are cleared.
STOPPING = (
    "amount_changed",
    "vat_unanswered",
    "payee_changed",
    "payee_not_workshop",
    "payee_unlinked",
    "holder_changed",
)
_REMARKED = ("payee_not_holder", "payee_not_invoiced", "shared_iban")
VOID_REASONS = {
    Void.AMOUNT_CHANGED: _("the amount has changed"),
    Void.PAYEE_CHANGED: _("the payee has changed"),
    Void.PAID_OTHERWISE: _("a payment was recorded apart from the list"),
}
# A refund has no ledger, and is paid at once.
REFUND_ENTRY = 1
_NO_ACCOUNT = Account("", "", None)


class Transfer(NamedTuple):
    id: int
    amount: Decimal
    day: date
    reference: str
    is_reversed: bool = False


@dataclass(frozen=True)
class Debt:
    key: DebtKey
    # The claim's number, or the refund's.
    number: str
    source: Claim | Refund
    payee: Account
    purpose: str
    # What can be paid now, each part with its due date.
    parts: Sequence[tuple[Decimal, date | None]]
    arose_on: date
    transfers: Sequence[Transfer]
    # The last ledger entry, and the last that changed the amount.
    mark: int = 0
    changed_mark: int = 0
    # Why no money should leave yet.
    obstacles: Sequence[str] = ()
    remarks: Sequence[str] = ()
    # Under a policy that was bought with a test token, so no real money is owed.
    is_sample: bool = False

    @property
    def owed(self) -> Decimal:
        return sum((amount for amount, _due in self.parts), ZERO)

    @property
    def payee_digest(self) -> str:
        return sha256(repr((self.number, *astuple(self.payee))).encode()).hexdigest()[:32]

    @property
    def title(self) -> str:
        titles = {
            Kind.PAYOUT: _("Claim {number}"),
            Kind.PENALTY: _("Penalty, claim {number}"),
            Kind.REFUND: _("Refund {number}"),
        }
        return titles[self.key.kind].format(number=self.number)

    def due_after(self, covered: Decimal) -> date | None:
        """The due date of what is left once so much is paid."""
        for amount, due in self.parts:
            if (covered := covered - amount) < 0:
                return due
        return None


async def load(records: Records, key: DebtKey, *, lock: bool = False) -> Debt:
    if key.kind is Kind.REFUND:
        refund = await records.refunds.get(key.id)
        assert refund, "refunds are never erased"
        return of_refund(refund)
    claim = await (records.claims.lock if lock else records.claims.get)(key.id)
    assert claim, "claims are never erased"
    return await of_claim(records, claim, key.kind)


async def of_claim(records: Records, claim: Claim, kind: Kind) -> Debt:
    payee = await payee_of(records, claim)
    obstacles = [flag.text for flag in claim.flags if flag.holds or flag.code in STOPPING]
    if not (payee and payee.iban and payee.tax_id):
        obstacles.insert(0, _("The payee's bank details are missing."))
    remarks = [flag.text for flag in claim.flags if flag.code in _REMARKED]
    if kind is Kind.PAYOUT:
        purpose, paid_as = _("Insurance payout under claim No. {number}"), ledger.Kind.PAYMENT
    else:
        purpose = _("Penalty for the late payout under claim No. {number}")
        paid_as = ledger.Kind.PENALTY_PAID
        if payee and payee.kind == "workshop":
            remarks.append(_("The payee is a workshop. Check whom the penalty should go to."))
    contract = claim.policy_number and _("contract {number}").format(number=claim.policy_number)
    order = await records.orders.policy(claim.policy_number or "") if claim.trip else None
    sample = _("SAMPLE") if order and order.is_sample else ""
    standing = ledger.standing(claim.ledger, paid_as)
    if last := _last_reversal(claim):
        remarks.append(_("An earlier payment was reversed: {reason}").format(reason=last.reason))
    return Debt(
        key=DebtKey(kind, claim.id),
        number=claim.number,
        source=claim,
        payee=Account(payee.name, payee.iban, payee.tax_id) if payee else _NO_ACCOUNT,
        purpose=", ".join(filter(None, (sample, purpose.format(number=claim.number), contract))),
        parts=_parts(claim, kind),
        arose_on=first_approved_on(claim),
        transfers=[
            Transfer(each.id, each.amount, each.day, each.reference, each not in standing)
            for each in claim.ledger
            if each.kind is paid_as
        ],
        mark=max((each.id for each in claim.ledger), default=0),
        changed_mark=max((each.id for each in claim.ledger if _changes(each, kind)), default=0),
        obstacles=obstacles,
        remarks=remarks,
        is_sample=bool(sample),
    )


def _last_reversal(claim: Claim) -> Entry | None:
    """Unless money has gone out since, the account may be at fault."""
    moved = (ledger.Kind.PAYMENT, ledger.Kind.REVERSAL)
    last = next((each for each in reversed(claim.ledger) if each.kind in moved), None)
    return last if last and last.kind is ledger.Kind.REVERSAL else None


def _parts(claim: Claim, kind: Kind) -> list[tuple[Decimal, date | None]]:
    if kind is Kind.PENALTY:
        days = [each.day for each in claim.ledger if each.kind is ledger.Kind.PENALTY_DUE]
        return [(claim.penalty_owed, days[-1])] if claim.penalty_owed > 0 else []
    parts, left = [], claim.payable_now
    for part in claim.schedule:
        if (share := min(left, part.outstanding)) > 0:
            parts.append((share, part.due and part.due.astimezone(formats.KYIV).date()))
            left -= share
    return parts


def _changes(entry: Entry, kind: Kind) -> bool:
    """A further penalty changes no row: it gets one of its own."""
    if kind is Kind.PENALTY:
        return entry.kind is ledger.Kind.PENALTY_DUE and entry.amount < 0
    return entry.kind in (ledger.Kind.APPROVAL, ledger.Kind.APPROVAL_CHANGE) and entry.amount != 0


def of_refund(refund: Refund) -> Debt:
    remarks, obstacles, transfers = [], [], []
    if refund.sample:
        remarks.append(_("SAMPLE: a test payment, so send no real money."))
    if refund.account is None:
        text = _("To the card, through the provider, by its payment {reference}.")
        remarks.append(text.format(reference=refund.provider_id))
    if refund.currency != CURRENCY:
        text = _("The amount is in {currency}. Return it and record it through /sales.")
        obstacles.append(text.format(currency=refund.currency))
    if refund.paid_on:
        reference = refund.payment_reference or ""
        transfers.append(Transfer(REFUND_ENTRY, refund.amount, refund.paid_on, reference))
    return Debt(
        key=DebtKey(Kind.REFUND, refund.id),
        number=refund.reference,
        source=refund,
        is_sample=refund.sample,
        payee=refund.account or _NO_ACCOUNT,
        purpose=refund.purpose,
        parts=[] if refund.paid_on else [(refund.amount, refund.due_at.date())],
        arose_on=refund.due_at.date(),
        transfers=transfers,
        obstacles=obstacles,
        remarks=remarks,
    )


def paid_otherwise(debt: Debt, rows: Sequence[Row], row: Row) -> list[Transfer]:
    """What was recorded since the row was made, and not through any of the debt's `rows`."""
    own = {each.entry_id for each in rows}
    return [each for each in debt.transfers if each.id > row.mark and each.id not in own]


def void_outdated(debt: Debt, rows: Sequence[Row]) -> list[Row]:
    """Mark those of the debt's rows that no longer hold, and return them for saving."""
    live = [row for row in rows if row.is_live]
    is_too_much = sum(row.amount for row in live) > debt.owed
    for row in live:
        if paid_otherwise(debt, rows, row):
            row.void = Void.PAID_OTHERWISE
        elif debt.changed_mark > row.mark or is_too_much:
            row.void = Void.AMOUNT_CHANGED
        elif debt.payee_digest != row.payee_digest:
            row.void = Void.PAYEE_CHANGED
    return [row for row in live if row.void]
