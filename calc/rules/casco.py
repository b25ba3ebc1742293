"""The motor rulebooks: what all of them hold, and what each payout formula adds."""

from datetime import date
from decimal import Decimal
from itertools import pairwise
from typing import Annotated, ClassVar, Literal

from pydantic import AfterValidator, Field, field_validator

from calc.exact import PERCENT, rounded
from calc.requests.payout import VEHICLE_KINDS, Evidence, PremiumState, Risk, VehicleKind
from calc.result import Kind
from calc.rules.handling import (
    Duty,
    Exclusion,
    Lapse,
    Named,
    Obligation,
    Paper,
    Place,
    TimeLimits,
    Waiver,
)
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
from locales import formats, translators

_, ngettext = translators("calc")


def _month_and_day(text: str) -> str:
    try:
        return f"{date.fromisoformat(f'2000-{text}'):%m-%d}"
    except ValueError:
        raise ValueError(f"'{text}' is not a month and a day written as 11-15") from None


MonthDay = Annotated[str, AfterValidator(_month_and_day)]


class Clauses(Section):
    """Where the rules stand that have no figures of their own."""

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

    ends_after_loss: Text | None = None  # a theft or a total loss, once paid, ends the contract
    found_vehicle: Text | None = None
    recourse: Text | None = None
    overpayment: Text | None = None
    beneficiary: Text | None = None
    insurance_act: Text | None = None
    independent_expert: Text | None = None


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
    lapse: Lapse | None = None
    wet_signature: bool = False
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

    @property
    def recourse_lost(self) -> Rule | None:
        """Rules that may refuse a claim for it reduce the payout when the harm is smaller."""
        return self.refusal_grounds.get("recourse_lost")

    def papers_for(
        self, risk: Risk, evidence: Evidence = "police", *, glass_only: bool = False
    ) -> dict[str, Paper]:
        """A paper waived for glass is left out, or is optional if the police did come."""
        evidence, papers = self._accepted(risk, evidence), {}
        for code, paper in self.papers.items():
            if risk not in paper.risks or evidence not in paper.evidence:
                continue
            if not (glass_only and paper.waived_for_glass and risk != "theft"):
                papers[code] = paper
            elif evidence == "police":
                optional = _("if you have it: glass is paid for without it too")
                papers[code] = paper.model_copy(update={"only_if": optional})
        return papers

    def duties_for(
        self, risk: Risk, evidence: Evidence = "police", *, glass_only: bool = False
    ) -> dict[str, Duty]:
        evidence, is_glass = self._accepted(risk, evidence), glass_only and risk != "theft"
        return {
            code: duty
            for code, duty in self.duties.items()
            if risk in duty.risks
            and evidence in duty.evidence
            and not (is_glass and duty.waived_for_glass)
        }

    def duties_shown(
        self,
        where: Place,
        risk: Risk | None = None,
        evidence: Evidence = "police",
        *,
        glass_only: bool = False,
    ) -> dict[str, Duty]:
        duties = self.duties_for(risk, evidence, glass_only=glass_only) if risk else self.duties
        return {code: duty for code, duty in duties.items() if duty.shown == where}

    def waivers_for(
        self, risk: Risk, *, glass_only: bool | None = None, sum_insured: Decimal | None = None
    ) -> list[Waiver]:
        """What is paid with no authority called. `glass_only` is None while it is not known."""
        return []

    def exclusions_for(
        self, risk: Risk, vehicle: VehicleKind | None = None
    ) -> dict[str, Exclusion]:
        return {code: rule for code, rule in self.exclusions.items() if rule.applies(risk, vehicle)}

    def _accepted(self, risk: Risk, evidence: Evidence) -> Evidence:
        is_accepted = risk == "accident" and self.europrotocol_conditions
        return "none" if evidence == "europrotocol" and not is_accepted else evidence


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

    def waivers_for(
        self, risk: Risk, *, glass_only: bool | None = None, sum_insured: Decimal | None = None
    ) -> list[Waiver]:
        glass, body, waivers = self.without_certificate.glass, self.without_certificate.body, []
        if risk != "theft" and glass_only is not False:
            text = _("Glass, lights and mirrors need no police or certificate, up to {sum} a year")
            text = text.format(sum=formats.whole_money(glass.limit))
            waivers.append(Waiver(clause=glass.clause, text=text))
        if risk in body.risks and body.times_per_term and not glass_only:
            limit = formats.whole_money(body.limit)
            if sum_insured:
                share = rounded(sum_insured * body.percent * PERCENT)
                limit = formats.whole_money(min(share, body.limit))
            else:
                limit = _("{rate} of the sum insured and at most {sum}").format(
                    rate=formats.percent(body.percent), sum=limit
                )
            text = ngettext(
                "Adjoining body parts need no certificate {count} time a term, up to {limit}",
                "Adjoining body parts need no certificate {count} times a term, up to {limit}",
                body.times_per_term,
            ).format(count=body.times_per_term, limit=limit)
            if risk == "accident":
                text = _("{waiver}, if no other party is known").format(waiver=text)
            waivers.append(Waiver(clause=body.clause, text=text))
        return waivers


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
    minor_damage: Waiver | None = None
    driving_school: Rule | None = None  # such a vehicle is insured on special terms

    def waivers_for(
        self, risk: Risk, *, glass_only: bool | None = None, sum_insured: Decimal | None = None
    ) -> list[Waiver]:
        # For other damage the duty to call the police names the exception itself.
        waiver = self.minor_damage
        return [waiver] if waiver and glass_only and risk in waiver.risks else []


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
