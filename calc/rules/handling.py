"""How a claim is handled: exclusions, papers, duties and time limits, each with its clause."""

from datetime import date, datetime
from typing import Any, Literal, Self

from pydantic import model_validator

from calc.deadlines import Period, deadline
from calc.requests.payout import RISKS, VEHICLE_KINDS, Evidence, Risk, VehicleKind
from calc.rules.tables import Rule, Section, Text

Trigger = Literal[
    "event",
    "discovery",  # the policyholder learnt of the event, which for a theft may be much later
    "report",  # the insurer was told of the event
    "documents",  # the last paper came in
    "decision",
    "repair_proof",  # the papers on a finished and paid repair came in
    "investigation",  # the criminal case was closed or suspended
    "other",  # the text says what
]
# Where a duty reaches the customer.
Place = Literal["scene", "receipt", "claim", "approval", "policy"]

_ANY_EVIDENCE: tuple[Evidence, ...] = ("police", "europrotocol", "none")
_USUAL_PLACE: dict[Trigger | None, Place] = {
    "decision": "approval",
    "repair_proof": "approval",
    "investigation": "approval",
    "other": "policy",
}


class Named(Rule):
    name: Text


class Exclusion(Named):
    risks: tuple[Risk, ...] = RISKS
    vehicles: tuple[VehicleKind, ...] = VEHICLE_KINDS

    def applies(self, risk: Risk, vehicle: VehicleKind | None = None) -> bool:
        return risk in self.risks and (vehicle is None or vehicle in self.vehicles)


class Waiver(Rule):
    """When no authority need be called, in words for the customer."""

    text: Text
    risks: tuple[Risk, ...] = RISKS


class Paper(Named):
    """With `only_if`, the paper is needed only in the case that those words describe."""

    risks: tuple[Risk, ...] = RISKS
    evidence: tuple[Evidence, ...] = _ANY_EVIDENCE
    only_if: Text | None = None
    waived_for_glass: bool = False


class Obligation(Rule):
    """Something that one side must do, `within` a period `after` its trigger if it has one."""

    text: Text
    within: Period | None = None
    after: Trigger | None = None

    @model_validator(mode="after")
    def _period_has_a_start(self) -> Self:
        if self.within and not self.after:
            raise ValueError("'within' needs 'after': what the period starts from")
        return self

    def deadline(self, start: date | datetime) -> datetime | None:
        """When it is due, given when its trigger happened."""
        return deadline(self.within, start) if self.within else None


class Duty(Obligation):
    risks: tuple[Risk, ...] = RISKS
    evidence: tuple[Evidence, ...] = _ANY_EVIDENCE
    waived_for_glass: bool = False
    at_scene: bool = False
    shown: Place = "claim"

    @model_validator(mode="before")
    @classmethod
    def _placed(cls, given: Any) -> Any:
        """`at_scene` and `shown: scene` say the same; any other place follows from `after`."""
        if not isinstance(given, dict):
            return given
        if str(given.get("at_scene")).lower() in ("true", "yes", "on", "y", "t", "1"):
            return given | {"shown": "scene"}
        if given.get("shown") == "scene":
            return given | {"at_scene": True}
        after: Any = str(given.get("after"))
        return {"shown": _USUAL_PLACE.get(after, "claim")} | given


class Lapse(Rule):
    """What an overdue instalment does to the contract. With no `within`, it only suspends it."""

    within: Period | None = None
    from_demand: bool = False  # the period runs from the insurer's written demand
    inspection: Rule | None = None  # cover resumes only once the insurer has seen the vehicle

    def last_day(self, due: date) -> date | None:
        """Paid later than this, the contract has ended. None if the due day does not settle it."""
        return deadline(self.within, due).date() if self.within and not self.from_demand else None


class TimeLimits(Section):
    """The insurer's. Those for paying are in the schedule."""

    paperwork: Obligation | None = None
    faulty_papers_notice: Obligation | None = None
    repair_approval: Obligation | None = None
    decision: Obligation | None = None
    refusal_notice: Obligation | None = None
    theft_settlement: Obligation | None = None
    amendment: Obligation | None = None
    premium_return: Obligation | None = None
