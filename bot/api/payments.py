"""The accountant's list: what is due, and recording what was sent."""

from datetime import date, datetime
from typing import Annotated

from pydantic import Field

from bot.api.table import Call, Table
from bot.api.values import Amount, Code, Money, View
from calc.requests.fields import Date, Fields
from insurance.payouts import listing, recording
from insurance.payouts.listing import Apart, Due
from insurance.payouts.recording import Outcome, Verdict
from insurance.payouts.rows import Kind, Line
from insurance.people import Role

table = Table()

MOST_ROWS = 100


class AccountView(View):
    name: str
    iban: str
    tax_id: str | None


class DueView(View):
    id: str
    kind: Kind
    number: str = Field(description="The claim's, or the refund's.")
    payee: AccountView | None = Field(description="Null for a refund to a card.")
    amount: Money
    purpose: str
    due: date | None
    sample: bool
    new: bool = Field(description="False if the row has been handed out before.")
    handed_out_at: datetime
    replaces: list[str] = Field(description="Void rows against which money may have left.")
    warnings: list[str]


class ApartView(View):
    kind: Kind
    number: str
    amount: Money
    reason: str
    void_id: str | None = Field(description="The row that has become void since the last list.")


class PaymentList(View):
    payments: list[DueView]
    apart: list[ApartView]


def _due_view(due: Due) -> DueView:
    row, debt = due.row, due.debt
    return DueView(
        id=row.code,
        kind=debt.key.kind,
        number=debt.number,
        payee=AccountView.model_validate(debt.payee) if debt.payee.iban else None,
        amount=row.amount,
        purpose=due.purpose,
        due=due.due,
        sample=debt.is_sample,
        new=due.is_new,
        handed_out_at=row.issued_at,
        replaces=[each.code for each in due.replaces],
        warnings=due.warnings,
    )


def _apart_view(apart: Apart) -> ApartView:
    return ApartView(
        kind=apart.debt.key.kind,
        number=apart.debt.number,
        amount=apart.amount,
        reason=apart.reason,
        void_id=apart.void_row.code if apart.void_row else None,
    )


@table.route("GET", "/payments", Role.ADJUSTER, writes=True)
async def list_payments(call: Call) -> PaymentList:
    """Payouts, penalties and refunds that are due. A debt keeps its row's id until it changes."""
    listed = await listing.hand_out(call.office, call.by, "api")
    return PaymentList(
        payments=list(map(_due_view, listed.due)), apart=list(map(_apart_view, listed.apart))
    )


class SentRow(Fields):
    id: Code
    amount: Amount
    paid_on: Date
    reference: Code
    iban: Code | None = Field(None, description="If given, it must be the row's.")


class SentRows(Fields):
    payments: Annotated[tuple[SentRow, ...], Field(min_length=1, max_length=MOST_ROWS)]
    dry_run: bool = False


class ResultView(View):
    id: str
    outcome: Outcome
    code: str | None
    detail: str | None
    penalty: Money


class PaymentResults(View):
    results: list[ResultView]


def _result_view(verdict: Verdict) -> ResultView:
    return ResultView(
        id=verdict.line.code,
        outcome=verdict.outcome,
        code=verdict.reason or None,
        detail=verdict.text or None,
        penalty=verdict.penalty,
    )


@table.route("POST", "/payments", Role.ADJUSTER)
async def record_payments(call: Call, given: SentRows) -> PaymentResults:
    """Record rows as sent, each only once. Good rows go through even if others are refused."""
    lines = [
        Line(number, each.id, each.amount, each.paid_on, each.reference, each.iban)
        for number, each in enumerate(given.payments, 1)
    ]
    if given.dry_run:
        verdicts = await recording.review(call.office, call.by, lines)
    else:
        verdicts = await recording.record(call.office, call.by, lines)
        await recording.log_import(call.office, call.by, verdicts)
    return PaymentResults(results=list(map(_result_view, verdicts)))
