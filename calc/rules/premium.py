"""A motor rulebook's sections on the contract's own money: tariff, top-up, refund, penalty."""

from typing import Self

from pydantic import model_validator

from calc.requests.payout import Risk
from calc.rules.tables import (
    Bands,
    Count,
    Factor,
    Factors,
    Percent,
    Rule,
    Section,
    Text,
    require_all,
)

# Every other risk has a flat tariff.
RISKS_WITH_TABLES = ("accident", "theft", "vandalism")


class AccidentRates(Section):
    small_car: Percent
    large_car: Percent
    other: Percent
    trailer: Percent


class TheftRates(Section):
    cis_car: Percent
    car: Percent
    other: Percent
    trailer: Percent


class Device(Section):
    name: Text
    factor: Factor


class Devices(Rule):
    options: dict[str, Device]


class FlatRate(Section):
    name: Text
    percent: Percent


class FlatRates(Rule):
    options: dict[Risk, FlatRate]


class Range(Section):
    lowest: Factor
    highest: Factor

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.highest < self.lowest:
            raise ValueError("highest is below lowest")
        return self


class Tariff(Rule):
    small_engine_cc: Count
    accident: Bands[AccidentRates]
    theft: Bands[TheftRates]
    anti_theft: Devices
    other_risks: FlatRates
    fault_deductible: Factors
    equipment: Factor
    without_wear: Factor
    rental: Factor
    prestige: Range
    underwriter: Range

    @model_validator(mode="after")
    def _every_request_has_a_rate(self) -> Self:
        self.accident.require_span("accident", 0, None)
        self.theft.require_span("theft", 0, self.theft.last)
        require_all("anti_theft.options", self.anti_theft.options, ["none"])
        flat = ("fire", "nature", "objects", "animals")
        require_all("other_risks.options", self.other_risks.options, flat)
        if doubled := self.other_risks.options.keys() & RISKS_WITH_TABLES:
            raise ValueError(f"other_risks.options: {', '.join(sorted(doubled))} has its own table")
        return self


class ShortTerm(Section):
    """The percentage of the annual premium. A quote goes by days as far as that table reaches."""

    by_days: Bands[Percent]
    by_months: Bands[Percent]

    @model_validator(mode="after")
    def _from_the_shortest(self) -> Self:
        self.by_days.require_span("by_days", 1, self.by_days.last or 31)
        self.by_months.require_span("by_months", 1, self.by_months.last or 12)
        return self


class CoolingOff(Rule):
    days: Count
    shortest_term_days: Count


class Notice(Rule):
    days: Count


class RefundRule(Section):
    policyholder_clause: Text
    insurer_clause: Text
    expenses_clause: Text
    expense_percent: Percent | None = None  # without it, each request gives its contract's own
    notice: Notice
    cooling_off: CoolingOff | None = None


class PenaltyRule(Rule):
    daily_percent: Percent
    nbu_rates: Factor  # the ceiling, in discount rates of the National Bank
