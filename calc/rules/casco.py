"""The motor rulebooks: what all of them hold, and what each payout formula adds."""

from datetime import date
from decimal import Decimal
from itertools import pairwise
from typing import Annotated, ClassVar, Literal

from pydantic import AfterValidator, Field, field_validator

from calc.requests.payout import VEHICLE_KINDS, Evidence, PremiumState, Risk, VehicleKind
from calc.result import Kind
from calc.rules.handling import Duty, Exclusion, Named, Obligation, Paper, TimeLimits
from calc.rules.premium import PenaltyRule, RefundRule, ShortTerm, Tariff
from calc.rules.tables import (
    Code,
    Count,
    Day,
    Money,
    Percent,
    Rule,
    Rulebook,
    Section,
    Text,
    require_all,
)


def _month_and_day(text: str) -> str:
    try:
        return f"{date.fromisoformat(f'2000-{text}'):%m-%d}"
    except ValueError:
        raise ValueError(f"'{text}' is not a month and a day written as 11-15") from None


MonthDay = Annotated[str, AfterValidator(_month_and_day)]


class Clauses(Section):
    """Where the parts of the payout formula stand that have no figures of their own."""

    term: Text
    risks: Text
    damage: Text
    theft: Text
    wear: Text
    proportion: Text
    other_policies: Text
    equipment: Text
    certificates: Text
    recovered: Text
    unpaid_premium: Text
    amount: Text
    sum_insured: Text


class TotalLoss(Rule):
    above_percent: Percent


class Deductible(Rule):
    default_percent: dict[Kind, Percent] = Field(default_factory=dict)


class Arrears(Rule):
    not_covered: tuple[PremiumState, ...]


class Winter(Rule):
    first: MonthDay = Field(alias="from")
    last: MonthDay = Field(alias="to")

    def includes(self, day: date) -> bool:
        today = f"{day:%m-%d}"
        if self.first <= self.last:
            return self.first <= today <= self.last
        return today >= self.first or today <= self.last


class WearScale(Section):
    yearly_percent: Annotated[list[Percent], Field(min_length=1)]  # the last holds from then on
    most_percent: Percent

    def of_year(self, full_years: int) -> Decimal:
        """The rate of the year that follows so many full years."""
        return self.yearly_percent[min(full_years, len(self.yearly_percent) - 1)]

    def after(self, years: int) -> Decimal:
        later = max(0, years - len(self.yearly_percent))
        return sum(self.yearly_percent[:years], later * self.yearly_percent[-1])


class Limit(Rule):
    limit: Money


class Towing(Limit):
    times_per_term: Count


class CascoRulebook(Rulebook):
    PAYMENTS: ClassVar[tuple[str, ...]]

    formula: Literal["base", "classic", "orsk", "asko"]
    clauses: Clauses
    total_loss: TotalLoss
    deductible: Deductible
    arrears: Arrears | None = None
    schedule: dict[str, Obligation]

    exclusions: dict[Code, Exclusion] = Field(default_factory=dict)
    never_paid: dict[Code, Named] = Field(default_factory=dict)
    papers: dict[Code, Paper] = Field(default_factory=dict)
    duties: dict[Code, Duty] = Field(default_factory=dict)
    europrotocol_conditions: dict[Code, Named] = Field(default_factory=dict)
    time_limits: TimeLimits = Field(default_factory=TimeLimits)
    refusal_grounds: dict[Code, Named] = Field(default_factory=dict)
    postponement_grounds: dict[Code, Obligation] = Field(default_factory=dict)

    short_term: ShortTerm | None = None
    top_up: Rule | None = None
    refund: RefundRule | None = None
    penalty: PenaltyRule | None = None

    @field_validator("schedule")
    @classmethod
    def _has_every_payment(cls, schedule: dict[str, Obligation]) -> dict[str, Obligation]:
        if unknown := schedule.keys() - cls.PAYMENTS:
            raise ValueError(
                f"there is no payment '{min(unknown)}'; this formula has {', '.join(cls.PAYMENTS)}"
            )
        require_all("it", schedule, cls.PAYMENTS)
        return schedule

    def papers_for(self, risk: Risk, evidence: Evidence = "police") -> dict[str, Paper]:
        if evidence == "europrotocol" and not (risk == "accident" and self.europrotocol_conditions):
            evidence = "none"
        return {
            code: paper
            for code, paper in self.papers.items()
            if risk in paper.risks and evidence in paper.evidence
        }

    def duties_for(self, risk: Risk) -> dict[str, Duty]:
        return {code: duty for code, duty in self.duties.items() if risk in duty.risks}

    def exclusions_for(self, risk: Risk) -> dict[str, Exclusion]:
        return {code: rule for code, rule in self.exclusions.items() if risk in rule.risks}


class Wear(Section):
    days_in_year: Annotated[int, Field(ge=1, le=366)]
    scales: dict[VehicleKind, WearScale]

    @field_validator("scales")
    @classmethod
    def _for_every_kind(cls, scales: dict[VehicleKind, WearScale]) -> dict[VehicleKind, WearScale]:
        require_all("it", scales, VEHICLE_KINDS)
        return scales


class Battery(Rule):
    worn_after_years: Annotated[int, Field(ge=0, le=100)]


class Rate(Rule):
    percent: Percent


class WinterTyres(Winter):
    cut_percent: Percent
    always: bool  # or only in policies that have the clause


class FirstParts(Section):
    account: Percent
    theft: Percent


class BaseRulebook(CascoRulebook):
    PAYMENTS = (
        "workshop",
        "account",
        "account_first",
        "account_rest",
        "total_loss",
        "theft_first",
        "theft_rest",
    )

    full_cover_above_percent: Percent
    wear: Wear
    battery: Battery
    vat: Rate
    rescue: Limit
    towing: Towing
    parts_kept: Rule
    winter_tyres: WinterTyres
    first_part_percent: FirstParts


class FrequentClaims(Rate):
    after_claims: Count


class HeavyUse(Rate):
    above_monthly_km: Count


class DriverRisk(Rate):
    youngest: Count
    oldest: Count
    least_experience: Count


class DatedLimit(Section):
    start: Day | None = Field(default=None, alias="from")
    limit: Money


class Europrotocol(Rule):
    limits: list[DatedLimit]

    @field_validator("limits")
    @classmethod
    def _by_date(cls, limits: list[DatedLimit]) -> list[DatedLimit]:
        starts = [limit.start or date.min for limit in limits]
        if starts[:1] != [date.min] or any(a >= b for a, b in pairwise(starts)):
            raise ValueError("the first limit must have no 'from', and the others go by date")
        return limits

    def limit_on(self, day: date) -> Decimal:
        return [each.limit for each in self.limits if (each.start or date.min) <= day][-1]


class BodyLimit(Limit):
    percent: Percent
    times_per_term: Count
    risks: tuple[Risk, ...]


class WithoutCertificate(Rule):
    glass: Limit
    body: BodyLimit


class ClassicRulebook(BaseRulebook):
    frequent_claims: FrequentClaims
    repeated_glass: Rate
    heavy_use: HeavyUse
    driver: DriverRisk
    europrotocol: Europrotocol
    without_certificate: WithoutCertificate


class OrskRulebook(CascoRulebook):
    PAYMENTS = ("single", "theft_first", "theft_rest")

    conditional_deductible: Rule
    glass_waiver: Rule
    rescue: Rule
    towing: Rule
    summer_tyres: Winter
    theft_first_percent: Percent
    short_term: ShortTerm
    tariff: Tariff


class ProportionWaiver(Rule):
    most_percent: Percent


class AskoRulebook(CascoRulebook):
    PAYMENTS = ("single",)

    agreed_formulas: Rule
    proportion_waiver: ProportionWaiver
    wear: WearScale
    towing: Towing
    expert: Rule
    short_paid: Rule
    overinsurance: Rule
