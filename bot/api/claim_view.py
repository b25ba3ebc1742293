"""A claim as the API shows it."""

from datetime import date, datetime
from decimal import Decimal
from typing import Any, Literal

from pydantic import Field

from bot.api.calculating import ResultView, result_view
from bot.api.table import PREFIX
from bot.api.values import Money, View, money_text
from insurance.claims import forms, ledger, payees, sources
from insurance.claims.claim import Claim, Report, Status
from insurance.estimates.facts import Facts
from insurance.store import Records

_NOT_MONEY = ("percent", "monthly_km")
_OF_REPORT = Report.model_fields.keys() - Claim.model_fields.keys() - set(dir(Claim))


class GroundView(View):
    code: str
    clause: str
    text: str


class FlagView(GroundView):
    holds: bool = Field(description="Whether it must be cleared before an approval.")


class DeadlineView(GroundView):
    at: datetime


class EntryView(View):
    """An amount below zero takes back some of what its kind added."""

    id: int
    kind: ledger.Kind
    amount: Money
    balance_change: Money = Field(description="These add up to the claim's balance.")
    day: date = Field(description="When the money moved.")
    at: datetime = Field(description="When that was recorded.")
    by: str
    reason: str
    reference: str
    about: int | None = Field(description="The entry that it undoes or is a penalty for.")


class PartView(View):
    code: str
    clause: str
    condition: str
    amount: Money
    due: datetime | None
    paid: Money
    paid_on: date | None


class PaperView(View):
    code: str
    name: str
    clause: str
    only_if: str
    state: Literal["needed", "sent", "accepted", "rejected"]
    is_missing: bool
    due: datetime | None
    sent_at: datetime | None
    rejection: str


class FileView(View):
    id: int
    kind: str
    paper: str | None = Field(description="Null for the photos and voice of the event.")
    received_at: datetime
    replaced: bool = Field(description="A signed form whose details have changed since.")
    url: str = Field(description="A path on this server, which needs the token too.")


class PayeeView(View):
    name: str
    iban: str
    tax_id: str
    kind: str


class InspectionView(View):
    state: Literal["proposed", "agreed", "done"]
    place: str
    at: datetime
    by_staff: bool = Field(description="Which side proposed this place and time.")
    revision: str = Field(description="For `agree_inspection`.")


class DocumentView(View):
    kind: Literal["notice", "application", "act", "refusal"]
    issued_at: datetime
    in_force: bool = Field(description="False once it is replaced, or its decision is undone.")
    url: str = Field(description="A path on this server, which needs the token too.")


class ObjectionView(View):
    text: str
    at: datetime


class FactView(View):
    path: str
    value: Any
    source: sources.Source
    confirmed: bool


class ClaimView(View):
    number: str
    status: Status
    policy_number: str | None
    product: str | None
    holder: str
    name: str = Field(description="Who reported it.")
    phone: str
    vehicle: str
    risk: str
    evidence: str
    happened_at: datetime = Field(description="As reported. Midnight unless `time_known`.")
    time_known: bool
    event_date: date = Field(description="As corrected, if it was.")
    place: str
    description: str
    injured: bool
    reported_at: datetime
    changed_at: datetime
    assignee: str | None

    estimate: Money | None = Field(description="The amount, or the low end of a range.")
    estimate_highest: Money | None = Field(description="Set while the estimate is a range.")
    result: ResultView | None
    facts: list[FactView]
    proposed_facts: dict[str, Any] = Field(description="The customer's figures for locked facts.")
    flags: list[FlagView]

    approved: Money
    paid: Money
    balance: Money = Field(description="Below zero, it is owed to the insurer.")
    penalty_owed: Money
    pending_approval: Money | None = Field(description="It waits for a second person.")
    payee: PayeeView | None = Field(description="Whom to pay: the beneficiary, if there is one.")
    schedule: list[PartView]
    ledger: list[EntryView]

    ground: GroundView | None = Field(description="Why it is postponed or refused.")
    objection: ObjectionView | None
    duplicate_of: str | None
    deadline: datetime | None = Field(description="The nearest of the insurer's `deadlines`.")
    deadlines: list[DeadlineView]
    papers: list[PaperView]
    files: list[FileView]
    documents: list[DocumentView] = Field(description="The PDFs that the bot drew up.")
    inspection: InspectionView | None


def _shown(facts: Facts) -> dict[str, Any]:
    """Only a request's own paths."""
    return {
        path: money_text(value)
        if isinstance(value, Decimal) and not any(word in path for word in _NOT_MONEY)
        else value
        for path, value in sorted(facts.items())
        if path == "product" or "." in path
    }


def _facts(claim: Claim) -> list[dict[str, Any]]:
    shown = []
    for path, value in _shown(claim.estimate.facts if claim.estimate else {}).items():
        source = sources.source_of(claim, path)
        confirmed = source is sources.Source.REGISTER or sources.is_locked(claim, path)
        shown.append({"path": path, "value": value, "source": source, "confirmed": confirmed})
    return shown


async def claim_view(records: Records, claim: Claim) -> ClaimView:
    """A field that is not worked out here is the claim's own, or else its report's."""
    estimate, entries = claim.estimate, claim.ledger
    worked_out = {
        "changed_at": claim.changed_at or claim.reported_at,
        "assignee": claim.assignee_name or None,
        "estimate": estimate and estimate.amount,
        "estimate_highest": estimate and estimate.highest and estimate.highest.result.amount,
        "result": estimate and estimate.result and result_view(estimate.result),
        "facts": _facts(claim),
        "flags": list({(each.code, each.text): each for each in claim.flags}.values()),
        "proposed_facts": _shown(claim.proposed),
        "pending_approval": claim.pending and claim.pending.amount,
        "deadline": claim.deadline and claim.deadline.at,
        "ledger": [
            {name: getattr(each, name) for name in each.__slots__}
            | {"by": each.by_name, "balance_change": ledger.balance_change(each, entries)}
            for each in entries
        ],
        "files": [
            vars(each) | {"url": f"{PREFIX}/claims/{claim.number}/files/{each.id}"}
            for each in claim.files
        ],
        "payee": await payees.payee_of(records, claim),
        "documents": [
            {
                "kind": each.kind,
                "issued_at": each.at,
                "in_force": forms.is_in_force(claim, each),
                "url": f"{PREFIX}/claims/{claim.number}/documents/{place}",
            }
            for place, each in enumerate(claim.issued, 1)
        ],
    }
    own = {
        name: getattr(claim.report if name in _OF_REPORT else claim, name)
        for name in ClaimView.model_fields.keys() - worked_out.keys()
    }
    return ClaimView.model_validate(own | worked_out)
