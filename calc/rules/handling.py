"""How a claim is handled: exclusions, papers, duties and time limits, each with its clause."""

from datetime import date, datetime
from typing import Literal, Self

from pydantic import model_validator

from calc.deadlines import Period, deadline
from calc.requests.payout import RISKS, Evidence, Risk
from calc.rules.tables import Rule, Section, Text

Trigger = Literal[
    "event",
    "report",  # the insurer was told of the event
    "documents",  # the last paper came in
    "decision",
    "repair_proof",  # the papers on a finished and paid repair came in
    "investigation",  # the criminal case was closed or suspended
    "other",  # the text says what
]


class Named(Rule):
    name: Text


class Exclusion(Named):
    risks: tuple[Risk, ...] = RISKS


class Paper(Named):
    """With `only_if`, the paper is needed only in the case that those words describe."""

    risks: tuple[Risk, ...] = RISKS
    evidence: tuple[Evidence, ...] = ("police", "europrotocol", "none")
    only_if: Text | None = None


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
    at_scene: bool = False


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
