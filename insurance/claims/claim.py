"""A claim, from the report to the last payment. It is stored as JSON: new fields need a default."""

from datetime import date, datetime
from decimal import Decimal
from enum import StrEnum
from typing import Annotated, Any, Literal
from zlib import crc32

from pydantic import BaseModel, BeforeValidator, Field, PlainSerializer, PlainValidator

from insurance import codec
from insurance.claims import ledger
from insurance.claims.ledger import ZERO, Entry, Kind
from insurance.estimates.estimate import Estimate

# What can be reported besides the calculator's risks.
TRAVEL, WAR, OTHER = "travel", "war", "other"
# The owner of a claim that came by phone, until its holder links the policy.
NOBODY = 0
# Flags that hold an approval until someone clears them with a reason.
HOLDING = ("duplicate", "after_total_loss", "terms_changed")

# Values by their path in a `casco_payout` request, such as `event.repair.parts`.
_Facts = Annotated[
    dict[str, Any],
    BeforeValidator(lambda value: codec.decode(value) if isinstance(value, str) else value),
    PlainSerializer(codec.encode),
]
_Estimate = Annotated[
    Estimate,
    PlainValidator(lambda value: Estimate.from_json(value) if isinstance(value, dict) else value),
    PlainSerializer(Estimate.to_json),
]


def insured_risk(risk: str) -> str:
    """The rulebooks' risk whose papers and duties suit what was reported."""
    return "objects" if risk in (WAR, OTHER) else risk


class Status(StrEnum):
    REPORTED = "reported"
    AWAITING_DOCUMENTS = "awaiting_documents"
    IN_REVIEW = "in_review"
    POSTPONED = "postponed"
    APPROVED = "approved"
    PARTLY_PAID = "partly_paid"
    PAID = "paid"
    REFUSED = "refused"
    WITHDRAWN = "withdrawn"


UNDECIDED = frozenset(
    {Status.REPORTED, Status.AWAITING_DOCUMENTS, Status.IN_REVIEW, Status.POSTPONED}
)
PAYING = frozenset({Status.APPROVED, Status.PARTLY_PAID})
OPEN = UNDECIDED | PAYING
GRANTED = PAYING | {Status.PAID}


class Report(BaseModel):
    """What the person told us. It never changes; corrections go into the claim's facts."""

    risk: str
    happened_at: datetime
    time_known: bool = True
    injured: bool = False
    place: str = ""
    coordinates: tuple[float, float] | None = None
    evidence: str | None = None
    driver: str = ""
    other_party: str = ""
    description: str = ""
    # As typed by someone with no linked policy: unchecked.
    policy_hint: str = ""


class Ground(BaseModel):
    """A reason with its clause: for a flag, a postponement or a refusal."""

    code: str
    clause: str = ""
    text: str


class Flag(Ground):
    """Clearing a flag holds for its `cause` alone: another cause raises it again."""

    cause: str = ""

    @property
    def key(self) -> str:
        return f"{self.code}:{self.cause}"

    @property
    def holds(self) -> bool:
        return self.code in HOLDING


class Deadline(Ground):
    at: datetime


class ClaimFile(BaseModel):
    id: int
    kind: str
    received_at: datetime
    # The code of the paper that it was sent as; None for the photos and voice of the event.
    paper: str | None = None
    # A signed form whose details have changed since.
    replaced: bool = False


class ClaimPaper(BaseModel):
    """A line of the checklist. One with `only_if` is not missing until staff ask for it."""

    code: str
    name: str
    clause: str = ""
    only_if: str = ""
    state: Literal["needed", "sent", "accepted", "rejected"] = "needed"
    due: datetime | None = None
    asked: bool = False
    sent_at: datetime | None = None
    rejection: str = ""

    @property
    def is_missing(self) -> bool:
        return self.state == "rejected" or (self.state == "needed" and not self.only_if)


class Part(BaseModel):
    """One payment of the approved schedule. `due` is unknown until its condition is met.

    The schedule is only a plan: `paid` and `paid_on` are copied from the ledger after each entry.
    """

    code: str
    clause: str = ""
    condition: str
    amount: Decimal
    due: datetime | None = None
    paid: Decimal = ZERO
    paid_on: date | None = None  # once it is paid in full
    # `due` is only the latest day that the rules allow: the condition is not met yet.
    waits: bool = False

    @property
    def outstanding(self) -> Decimal:
        return ZERO if self.paid_on else self.amount - self.paid


class Payee(BaseModel):
    name: str
    iban: str
    tax_id: str
    kind: Literal["person", "workshop", "beneficiary"] = "person"
    typed_by: int = NOBODY
    # Staff put it in place of another, after the approval.
    is_redirection: bool = False


class Invoiced(BaseModel):
    """An invoice that the customer has confirmed."""

    total: Decimal
    replaced: bool = False


class Issued(BaseModel):
    """A document that the bot drew up. `key` finds it among the issued ones."""

    kind: str
    key: str
    at: datetime
    signed_by: int = NOBODY
    # An act that names a person's own bank account.
    has_account: bool = False


class Inspection(BaseModel):
    place: str
    at: datetime
    # Which side proposed this place and time.
    by_staff: bool
    state: Literal["proposed", "agreed", "done"] = "proposed"

    @property
    def revision(self) -> str:
        return f"{crc32(f'{self.at.timestamp()} {self.place}'.encode()):x}"


class Proposal(BaseModel):
    """An approval that waits for a second person."""

    amount: Decimal
    by_id: int
    by_name: str
    at: datetime
    needs_admin: bool


class Objection(BaseModel):
    text: str
    at: datetime
    # Whose decision or figures it is against, if anyone's.
    against_id: int | None = None


class Bill(BaseModel):
    amount: Annotated[Decimal, Field(gt=0)]
    currency: str


class TripCase(BaseModel):
    """What a claim under a sold travel policy adds. `traveller` counts from 1."""

    papers: list[str]
    traveller: int | None = None
    country: str | None = None
    bills: list[Bill] = Field(default_factory=list)
    # Hryvnias for one unit, on `rate_day`. A currency that the NBU gave no rate for is missing.
    rates: dict[str, Decimal] = Field(default_factory=dict)
    rate_day: date | None = None
    has_sample_rate: bool = False


class Claim(BaseModel):
    id: int = 0
    owner_id: int
    former_owners: list[int] = Field(default_factory=list)
    name: str
    phone: str = ""
    reported_at: datetime
    changed_at: datetime | None = None
    report: Report

    # Set only for a policy that is linked to the owner, or that staff have attached.
    policy_number: str | None = None
    holder: str = ""
    vehicle: str = ""
    plate: str = ""
    product: str | None = None
    signed: date | None = None
    trip: TripCase | None = None

    # The facts, in layers: the register's `terms` that the claim is judged by, which no import
    # changes; what the owner stated; what staff corrected. A corrected `history.*` is what to add
    # to the stored claims' own.
    terms: _Facts = Field(default_factory=dict)
    stated: _Facts = Field(default_factory=dict)
    corrected: _Facts = Field(default_factory=dict)
    # Of the stated facts, those read from a document and those that staff have confirmed.
    documented: list[str] = Field(default_factory=list)
    confirmed: list[str] = Field(default_factory=list)
    # The owner's later figures for facts that are locked.
    proposed: _Facts = Field(default_factory=dict)
    # By how many of the register's versions its unpaid premium goes; None catches up with all.
    versions_known: int | None = 1
    terms_changed_by: list[int] = Field(default_factory=list)
    estimate: _Estimate | None = None
    # The estimate that was approved, once a correction has replaced it.
    superseded: _Estimate | None = None
    flags: list[Flag] = Field(default_factory=list)
    cleared: list[str] = Field(default_factory=list)

    status: Status = Status.REPORTED
    assignee_id: int | None = None
    assignee_name: str = ""
    files: list[ClaimFile] = Field(default_factory=list)
    files_receipted: int = 0
    papers: list[ClaimPaper] = Field(default_factory=list)
    # The owner's own deadlines that are still to be met.
    duties: list[Deadline] = Field(default_factory=list)
    duties_met: list[str] = Field(default_factory=list)
    reminded_at: datetime | None = None
    # When the last needed paper came in, or the claim was reopened.
    completed_at: datetime | None = None
    # The insurer's nearest deadline, and its others.
    deadline: Deadline | None = None
    later_deadlines: list[Deadline] = Field(default_factory=list)
    limits_met: list[str] = Field(default_factory=list)
    case_opened_on: date | None = None
    # Why it is postponed or refused.
    ground: Ground | None = None
    decided_at: datetime | None = None
    decided_by: int | None = None
    pending: Proposal | None = None
    objection: Objection | None = None
    duplicate_of: str | None = None
    # As it was named. `payees.payee_of` says whom to pay.
    payee: Payee | None = None
    # The beneficiary who has agreed to another payee.
    waived_by: str = ""
    # As far as its invoice tells.
    workshop: Payee | None = None
    invoices: list[Invoiced] = Field(default_factory=list)
    inspection: Inspection | None = None
    issued: list[Issued] = Field(default_factory=list)
    # The keys of the forms that wait for a signature.
    unsigned: list[str] = Field(default_factory=list)
    payee_changed_at: datetime | None = None
    schedule: list[Part] = Field(default_factory=list)
    # How many versions its term had when the claim withheld premium.
    versions_seen: int | None = None
    # Stored in a table of its own.
    ledger: list[Entry] = Field(default_factory=list, exclude=True)

    @property
    def number(self) -> str:
        return f"{self.reported_at.year}-{self.id:06d}"

    def told(self, key: str) -> Any:
        """A fact as the owner or staff last gave it."""
        return self.corrected.get(key, self.stated.get(key))

    @property
    def risk(self) -> str:
        return str(self.told("event.risk") or self.report.risk)

    @property
    def evidence(self) -> str:
        told = (self.stated | self.corrected).get("event.evidence", self.report.evidence)
        return str(told or "police")

    @property
    def event_date(self) -> date:
        corrected: date | None = self.corrected.get("event.date")
        return corrected or self.report.happened_at.date()

    @property
    def approved(self) -> Decimal:
        return ledger.approved(self.ledger)

    @property
    def paid(self) -> Decimal:
        return ledger.paid(self.ledger)

    @property
    def balance(self) -> Decimal:
        """Below zero, it is owed to the insurer."""
        return self.approved - self.paid

    @property
    def penalty(self) -> Decimal:
        return ledger.total(self.ledger, Kind.PENALTY_DUE)

    @property
    def penalty_owed(self) -> Decimal:
        return self.penalty - ledger.total(self.ledger, Kind.PENALTY_PAID)

    @property
    def premium_withheld(self) -> Decimal:
        return ledger.total(self.ledger, Kind.PREMIUM_WITHHELD)

    @property
    def is_approved(self) -> bool:
        """Even at nothing to pay, if the whole loss went to the premium."""
        return bool(self.approved or self.premium_withheld)

    @property
    def approved_estimate(self) -> Estimate | None:
        return (self.superseded or self.estimate) if self.is_approved else None

    @property
    def next_part(self) -> int | None:
        """The place in `schedule` of the payment to make next."""
        return next((place for place, part in enumerate(self.schedule) if not part.paid_on), None)

    @property
    def payable_now(self) -> Decimal:
        """The next part, unless it waits for a condition, and any later one whose clock runs."""
        if self.status not in PAYING:
            return ZERO
        first = self.schedule[0].code
        due = (
            part for part in self.schedule if (part.due and not part.waits) or part.code == first
        )
        return sum((part.outstanding for part in due), ZERO)

    @property
    def deadlines(self) -> list[Deadline]:
        return [self.deadline, *self.later_deadlines] if self.deadline else []

    @property
    def missing_papers(self) -> list[ClaimPaper]:
        return [paper for paper in self.papers if paper.is_missing]

    def paper(self, code: str) -> ClaimPaper | None:
        return next((paper for paper in self.papers if paper.code == code), None)
