"""The requests about a motor contract's own money: quote, top-up, refund and penalty."""

from typing import Annotated, Literal

from pydantic import Field, StrictBool, StrictStr

from calc.requests.fields import (
    Date,
    EngineSize,
    Factor,
    Fields,
    Money,
    Percent,
    PositiveMoney,
    Years,
)
from calc.requests.payout import NOTHING, RISKS, Risks, VehicleKind


class CascoQuote(Fields):
    """The premium for a motor policy. A car insured against accidents needs `engine_cc`."""

    type: Literal["casco_quote"]
    start: Date
    end: Date
    sum_insured: PositiveMoney
    equipment_sum: Money = NOTHING
    kind: VehicleKind
    engine_cc: EngineSize | None = None
    cis_made: StrictBool = False
    vehicle_age: Years
    driver_experience: Years
    risks: Annotated[Risks, Field(min_length=1)] = RISKS
    anti_theft: StrictStr = "none"
    with_wear: StrictBool = True
    rental: StrictBool = False
    use: Literal["private", "taxi", "driving_school"] = "private"
    fault_deductible_percent: Percent | None = None
    prestige_factor: Factor | None = None
    underwriter_factor: Factor | None = None


class TopUp(Fields):
    """What a higher sum insured costs from `date` to `end`. Both premiums are annual."""

    type: Literal["top_up"]
    product: StrictStr
    old_premium: Money
    new_premium: Money
    date: Date
    end: Date
    short_term_percent: Percent | None = None


class Refund(Fields):
    """What comes back when a contract ends early. `date` is the first day without cover."""

    type: Literal["refund"]
    product: StrictStr
    start: Date
    end: Date
    signed: Date | None = None
    premium: PositiveMoney
    paid: Money | None = None
    payouts: Money = NOTHING
    date: Date
    initiator: Literal["policyholder", "insurer"]
    other_side_in_breach: StrictBool = False
    event_reported: StrictBool = False
    expense_percent: Percent | None = None


class Penalty(Fields):
    """What the insurer owes for paying late."""

    type: Literal["penalty"]
    product: StrictStr
    overdue_amount: Money
    due: Date
    paid_on: Date
    nbu_rate_percent: Percent | None = None
