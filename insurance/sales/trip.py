"""A trip with its terms. Drafts and applications store it, so its shape is part of the format."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Any, Literal, Self, TypedDict

from calc.dates import days_in, full_years
from calc.requests.travel import SportLevel
from calc.rules.travel import TravelRulebook

DEFAULT_CURRENCY = "EUR"


class Activity(TypedDict):
    """A sport or a job. `who` counts travellers from 1; None is all of them.

    One that the rulebook does not list has no `group` and goes to an underwriter.
    """

    kind: Literal["sport", "job"]
    name: str
    listed: bool
    group: int | None
    level: SportLevel | None
    who: list[int] | None


@dataclass(frozen=True)
class Trip:
    countries: Sequence[str]
    start: date
    end: date
    # An age or a date of birth for each.
    travellers: Sequence[int | date]
    activities: Sequence[Activity]
    sum_insured: int
    currency: str
    deductible: int
    accident_sum: int
    plan: str | None
    commission: int = 0
    regular_customer: bool = False

    @classmethod
    def from_answers(cls, answers: Mapping[str, Any], rules: TravelRulebook) -> Self:
        start, end = answers["dates"]
        return cls(
            answers["countries"],
            start,
            end,
            answers["travellers"],
            [*(answers.get("sport") or ()), *(answers.get("job") or ())],
            answers.get("sum_insured") or max(sums_on_offer(answers.get("plan"), rules)),
            answers.get("currency") or DEFAULT_CURRENCY,
            answers.get("deductible") or min(rules.deductible.options),
            answers.get("accident_sum") or 0,
            answers.get("plan"),
            answers.get("commission") or 0,
            bool(answers.get("regular_customer")),
        )

    def as_answers(self) -> dict[str, Any]:
        """What `from_answers` reads, less the discount, which is the buyer's and not the trip's."""
        terms = {
            "sport": [each for each in self.activities if each["kind"] == "sport"],
            "job": [each for each in self.activities if each["kind"] == "job"],
            "sum_insured": self.sum_insured,
            "currency": self.currency,
            "deductible": self.deductible,
            "accident_sum": self.accident_sum,
            "plan": self.plan,
            "commission": self.commission,
        }
        return {
            "countries": list(self.countries),
            "dates": [self.start, self.end],
            "travellers": list(self.travellers),
            **{key: value for key, value in terms.items() if value},
        }

    @property
    def days(self) -> int:
        return days_in(self.start, self.end)

    @property
    def last_covered_day(self) -> date:
        return self.start + timedelta(plan_days(self.plan)[1] - 1) if self.plan else self.end

    @property
    def ages(self) -> list[int]:
        """Full years on the first day."""
        return [
            each if isinstance(each, int) else full_years(each, self.start)
            for each in self.travellers
        ]

    def activities_of(self, number: int) -> list[Activity]:
        return [each for each in self.activities if each["who"] is None or number in each["who"]]


def plan_days(plan: str) -> tuple[int, int]:
    """The days abroad, and the days of the contract."""
    abroad, contract = plan.split("/")
    return int(abroad), int(contract)


def sums_on_offer(plan: str | None, rules: TravelRulebook) -> Sequence[int]:
    plans = rules.multi_trip.plans
    return tuple(plans[plan].medical) if plan in plans else rules.single_trip.sums
