"""Recording the rows that the accountant has sent: each once, and each judged on its own."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import StrEnum

from insurance.claims import access, payments, talk
from insurance.claims.claim import Claim
from insurance.claims.handling import ensure_day
from insurance.claims.ledger import ZERO
from insurance.claims.lifecycle import ensure_role
from insurance.keys import plate_key
from insurance.office import Office, Refused
from insurance.payouts import debts
from insurance.payouts.debts import REFUND_ENTRY, VOID_REASONS, Debt, Transfer
from insurance.payouts.rows import Kind, Line, Row, Void, code_of
from insurance.people import Actor, Role
from insurance.sales import refunding
from locales import formats, translators

_, ngettext = translators("payouts")

_WHAT_TO_DO = {
    Void.AMOUNT_CHANGED: _(
        "If the money has left, record as much of it as is approved on the claim's card "
        "before anything more is sent, and ask for the rest back."
    ),
    Void.PAYEE_CHANGED: _(
        "If the money has left, ask the bank to recall it before anything more is sent. "
        "If it may stay with the former payee, record it on the card."
    ),
    Void.PAID_OTHERWISE: _(
        "If that is this very transfer, there is nothing to do. If not, record this one on the "
        "card as far as it is owed, and ask for the rest back."
    ),
}


class Outcome(StrEnum):
    RECORDED = "recorded"
    # The same transfer was recorded before.
    REPEATED = "repeated"
    # Sent against a void row. It is not recorded, but the row and its claim remember it.
    STRAYED = "strayed"
    REFUSED = "refused"


@dataclass(frozen=True, slots=True)
class Verdict:
    """`reason` is a stable code for `text`. `line` has no bank details: they have been compared."""

    line: Line
    outcome: Outcome
    title: str = ""
    reason: str = ""
    text: str = ""
    penalty: Decimal = ZERO


async def review(office: Office, by: Actor, lines: Sequence[Line]) -> list[Verdict]:
    """What `record` would do now. Nothing changes."""
    return await _go_through(office, by, lines, apply=False)


async def record(office: Office, by: Actor, lines: Sequence[Line]) -> list[Verdict]:
    await office.records.payouts.lock()
    return await _go_through(office, by, lines, apply=True)


async def log_import(office: Office, by: Actor, verdicts: Sequence[Verdict]) -> None:
    recorded = sum(each.outcome is Outcome.RECORDED for each in verdicts)
    data = {"what": "payments", "rows": len(verdicts), "added": recorded}
    await office.publish("audit.import", by, data)


def to_confirm(verdicts: Sequence[Verdict]) -> list[Line]:
    """The lines that `record` would act on, in the order that it takes them."""
    lines = (each.line for each in verdicts if each.outcome in (Outcome.RECORDED, Outcome.STRAYED))
    return sorted(lines, key=lambda line: line.paid_on)


async def _go_through(
    office: Office, by: Actor, lines: Sequence[Line], *, apply: bool
) -> list[Verdict]:
    ensure_role(by, Role.ADJUSTER)
    alike: dict[str, list[Line]] = defaultdict(list)
    # The earlier payment goes to the earlier part, and that decides the penalty.
    for line in sorted(lines, key=lambda line: line.paid_on):
        alike[code := code_of(line.code)].append(replace(line, code=code))
    verdicts = []
    for first, *copies in alike.values():
        if any(replace(copy, number=first.number) != first for copy in copies):
            text = _(
                "The id is in several rows with different details, so none is recorded. "
                "Keep one. If the money was sent twice, ask for it back."
            )
            copies.append(first)
        else:
            text = _("It repeats row {row}. If the money was sent twice, ask for it back.")
            verdicts.append(await _settle(office, by, first, apply=apply))
        text = text.format(row=first.number)
        verdicts += (
            Verdict(_bare(each), Outcome.REFUSED, "", "repeated_id", text) for each in copies
        )
    return sorted(verdicts, key=lambda verdict: verdict.line.number)


def _bare(line: Line) -> Line:
    return replace(line, iban=None, tax_id=None)


async def _settle(office: Office, by: Actor, line: Line, *, apply: bool) -> Verdict:
    payouts = office.records.payouts
    if (found := await payouts.get(line.code)) is None:
        text = _("No list had a row with this id. Copy the id from the list again.")
        return Verdict(_bare(line), Outcome.REFUSED, "", "unknown_id", text)
    debt = await debts.load(office.records, found.debt, lock=apply)
    # Read under the claim's lock, so that they agree with its ledger.
    rows = await payouts.of_debts([debt.key])
    debts.void_outdated(debt, rows)
    row = next(each for each in rows if each.code == line.code)
    verdict = Verdict(_bare(line), Outcome.RECORDED, debt.title)
    try:
        if _is_recorded(debt, rows, row, line):
            return replace(verdict, outcome=Outcome.REPEATED)
        await _ensure_impartial(office, by, debt)
        if row.void:
            return await _stray(office, by, debt, row, verdict, apply=apply)
        _ensure_unchanged(debt, row, line)
        ensure_day(office, line.paid_on, debt.arose_on)
        if isinstance(debt.source, Claim) and debt.key.kind is Kind.PAYOUT:
            penalty = payments.penalty_for(office, debt.source, row.amount, line.paid_on)
            verdict = replace(verdict, penalty=payments.penalty_left(debt.source, penalty))
        if apply:
            row.entry_id, row.closed = await _pay(office, by, debt, line), True
            await payouts.save(row)
    except Refused as refusal:
        return Verdict(verdict.line, Outcome.REFUSED, debt.title, refusal.code, refusal.reason)
    # The money has left, so a flag that came up since then cannot keep it out of the books.
    return replace(verdict, reason="flagged" * bool(debt.obstacles), text=" ".join(debt.obstacles))


def _is_same(transfer: Transfer, line: Line) -> bool:
    references = {plate_key(transfer.reference), plate_key(line.reference)} - {""}
    # A spreadsheet drops the zeros that lead a number.
    is_one = len({each.lstrip("0") for each in references}) < 2
    return is_one and (transfer.amount, transfer.day) == (line.amount, line.paid_on)


def _is_recorded(debt: Debt, rows: Sequence[Row], row: Row, line: Line) -> bool:
    """Raises `Refused` for a recorded row of which the line now says something else."""
    if row.entry_id is None:
        others = debts.paid_otherwise(debt, rows, row)
        return any(_is_same(each, line) and not each.is_reversed for each in others)
    paid = next(each for each in debt.transfers if each.id == row.entry_id)
    if paid.is_reversed:
        text = _("This payment was recorded and then reversed. The debt has a new row in the list.")
        raise Refused("reversed", text)
    is_redirected = debt.payee_digest == row.payee_digest and _has_other_account(debt, line)
    if is_redirected or not _is_same(paid, line):
        text = _(
            "Already recorded with other details: {details}. If the money was sent twice, "
            "ask for it back. If the record is wrong, reverse it."
        )
        details = (formats.money(paid.amount), formats.day(paid.day), paid.reference)
        raise Refused("already_paid", text.format(details=", ".join(filter(None, details))))
    return True


async def _ensure_impartial(office: Office, by: Actor, debt: Debt) -> None:
    if isinstance(debt.source, Claim):
        is_own = await access.has_interest(office.records, debt.source, by.id)
    else:
        is_own = debt.source.person_id == by.id
    if is_own:
        raise Refused("own_claim", _("This is your own payment, so a colleague must record it."))


def _has_other_account(debt: Debt, line: Line) -> bool:
    return any(
        # A company's code loses its leading zeros in a spreadsheet.
        given is not None and plate_key(given).lstrip("0") != (listed or "").lstrip("0")
        for given, listed in ((line.iban, debt.payee.iban), (line.tax_id, debt.payee.tax_id))
    )


def _ensure_unchanged(debt: Debt, row: Row, line: Line) -> None:
    if line.amount != row.amount:
        text = _(
            "The amount is {given}, but the list had {listed}. Put it right or, if that is what "
            "was sent, record it on the card."
        )
        amounts = {"given": formats.money(line.amount), "listed": formats.money(row.amount)}
        raise Refused("amount_differs", text.format(**amounts))
    if _has_other_account(debt, line):
        text = _(
            "The IBAN or the tax number is not the one in the list. Put it right or, if the money "
            "went to another account, ask the bank to recall it."
        )
        raise Refused("account_differs", text)


async def _stray(
    office: Office, by: Actor, debt: Debt, row: Row, verdict: Verdict, *, apply: bool
) -> Verdict:
    assert row.void
    line = verdict.line
    text = _("The row is void: {reason}.").format(reason=VOID_REASONS[row.void])
    text = f"{text} {_WHAT_TO_DO[row.void]}"
    if row.strayed_on:
        raise Refused(row.void.value, text)
    ensure_day(office, line.paid_on, debt.arose_on)
    if apply:
        row.strayed_on = line.paid_on
        await office.records.payouts.save(row)
        sent = _("The accountant reports {amount} sent on {day} by the row {code}, not recorded.")
        facts = {"amount": formats.money(line.amount), "day": formats.day(line.paid_on)}
        note = f"{sent.format(code=row.code, **facts)} {text}"
        if isinstance(debt.source, Claim):
            await talk.note(office, by, debt.key.id, note)
        data = {"row": row.code, "number": debt.number, "amount": f"{line.amount:.2f}"}
        await office.publish("payment.strayed", by, data, (debt, note))
    return replace(verdict, outcome=Outcome.STRAYED, reason=row.void.value, text=text)


async def _pay(office: Office, by: Actor, debt: Debt, line: Line) -> int:
    """The id of the payment's entry."""
    kind, claim_id = debt.key
    if kind is Kind.REFUND:
        await refunding.record_paid(office, by, debt.number, line.paid_on, line.reference)
        return REFUND_ENTRY
    move = payments.pay if kind is Kind.PAYOUT else payments.pay_penalty
    claim = await move(office, by, claim_id, line.amount, line.paid_on, line.reference)
    return next(each.id for each in claim.ledger if each.id > debt.mark)
