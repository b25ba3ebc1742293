"""A claim, from the report to the last payment. It is stored as JSON: new fields need a default."""

from datetime import date, datetime
from decimal import Decimal
from enum import StrEnum
from typing import Annotated, Any, Literal, Protocol

from pydantic import BaseModel, BeforeValidator, Field, PlainSerializer, PlainValidator

from insurance import codec
from insurance.estimates.estimate import Estimate

# What can be reported besides the calculator's risks. No formula prices a trip's claim.
TRAVEL, WAR, OTHER = "travel", "war", "other"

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


class Deadline(Ground):
    at: datetime


class ClaimFile(BaseModel):
    id: int
    kind: str
    received_at: datetime
    # The code of the paper that it was sent as; None for the photos and voice of the event.
    paper: str | None = None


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
    """One payment of the approved schedule. `due` is unknown until its condition is met."""

    code: str
    clause: str = ""
    condition: str
    amount: Decimal
    due: datetime | None = None
    paid_on: date | None = None
    penalty: Decimal = Decimal(0)


class Claim(BaseModel):
    id: int = 0
    owner_id: int
    name: str
    phone: str = ""
    reported_at: datetime
    report: Report

    # Set only for a policy that is linked to the owner, or that staff have attached.
    policy_number: str | None = None
    holder: str = ""
    vehicle: str = ""
    plate: str = ""
    product: str | None = None
    signed: date | None = None

    # Both lie over the register's terms, and what staff corrected lies on top. A corrected
    # `history.*` is what to add to the stored claims' own.
    stated: _Facts = Field(default_factory=dict)
    corrected: _Facts = Field(default_factory=dict)
    estimate: _Estimate | None = None
    flags: list[Ground] = Field(default_factory=list)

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
    completed_at: datetime | None = None
    # The insurer's next deadline.
    deadline: Deadline | None = None
    # Why it is postponed or refused.
    ground: Ground | None = None
    decided_at: datetime | None = None
    schedule: list[Part] = Field(default_factory=list)

    @property
    def number(self) -> str:
        return f"{self.reported_at.year}-{self.id:06d}"

    @property
    def risk(self) -> str:
        return str((self.stated | self.corrected).get("event.risk") or self.report.risk)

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
        return sum((part.amount for part in self.schedule), Decimal(0))

    @property
    def paid(self) -> Decimal:
        return sum((part.amount for part in self.schedule if part.paid_on), Decimal(0))

    @property
    def next_part(self) -> int | None:
        """The place in `schedule` of the payment to make next."""
        return next((place for place, part in enumerate(self.schedule) if not part.paid_on), None)

    @property
    def missing_papers(self) -> list[ClaimPaper]:
        return [paper for paper in self.papers if paper.is_missing]

    def paper(self, code: str) -> ClaimPaper | None:
        return next((paper for paper in self.papers if paper.code == code), None)


class LogEntry(BaseModel):
    """The owner may read `text`. The actor and `details` are for staff."""

    at: datetime
    actor_id: int
    actor_name: str
    move: str
    status: Status
    text: str
    details: dict[str, Any] = Field(default_factory=dict)


class Claims(Protocol):
    async def add(self, claim: Claim) -> None:
        """Store a new claim and give it its id."""

    async def get(self, claim_id: int) -> Claim | None: ...

    async def lock(self, claim_id: int) -> Claim | None:
        """The claim as it is now. Until the commit, nobody else can lock it or its policy."""

    async def lock_policy(self, number: str) -> None: ...

    async def save(self, claim: Claim) -> None:
        """Only for a claim that this step has added or locked."""

    async def of_owner(self, owner_id: int) -> list[Claim]:
        """Newest first."""

    async def of_policy(self, number: str) -> list[Claim]:
        """Newest first."""

    async def append(self, claim_id: int, entry: LogEntry) -> None: ...

    async def log(self, claim_id: int) -> list[LogEntry]:
        """Oldest first."""

    async def add_estimate(self, claim_id: int, estimate: Estimate) -> None: ...

    async def estimates(self, claim_id: int) -> list[Estimate]:
        """Oldest first."""
