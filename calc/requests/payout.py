"""The request for a motor payout."""

from decimal import Decimal
from typing import Annotated, Literal, get_args

from pydantic import Field, StrictBool, StrictStr

from calc.requests.fields import (
    Count,
    Date,
    Fields,
    Kilometres,
    Money,
    Percent,
    PositiveMoney,
    Year,
    Years,
)

Risk = Literal["accident", "theft", "fire", "nature", "vandalism", "objects", "animals"]
VehicleKind = Literal["car", "minibus", "trailer", "motorcycle", "truck", "bus"]
Evidence = Literal["police", "europrotocol", "none"]
PremiumState = Literal["current", "short_paid", "overdue"]
Risks = Annotated[tuple[Risk, ...], Field(max_length=100)]

RISKS: tuple[Risk, ...] = get_args(Risk)
VEHICLE_KINDS: tuple[VehicleKind, ...] = get_args(VehicleKind)
NOTHING = Decimal(0)


class Deductibles(Fields):
    """Percentages of both sums insured together. One that is left out takes the rulebook's."""

    damage: Percent | None = None
    theft: Percent | None = None
    total_loss: Percent | None = None


class Policy(Fields):
    start: Date
    end: Date
    signed: Date | None = None
    sum_insured: PositiveMoney
    equipment_sum: Money = NOTHING
    risks: Risks = RISKS
    deductible_percent: Deductibles = Deductibles()
    with_wear: StrictBool = True
    premium: Money | None = None
    unpaid_premium: Money = NOTHING
    premium_state: PremiumState = "current"
    winter_tyre_clause: StrictBool = False
    taxi_declared: StrictBool = False
    conditional_deductible: Money = NOTHING
    glass_waiver: StrictBool = False
    extra_costs_covered: StrictBool = False
    fault_deductible_percent: Percent = NOTHING
    proportion_waiver_percent: Percent | None = None


class Vehicle(Fields):
    kind: VehicleKind
    year: Year
    registered: Date | None = None
    invoice_date: Date | None = None
    electric: StrictBool = False
    value: PositiveMoney
    new_price: PositiveMoney | None = None


class Repair(Fields):
    labour: Money = NOTHING
    materials: Money = NOTHING
    parts: Money = NOTHING
    battery: Money = NOTHING
    includes_vat: StrictBool = True

    @property
    def replaced(self) -> Decimal:
        return self.parts + self.battery

    @property
    def total(self) -> Decimal:
        return self.labour + self.materials + self.parts + self.battery


class Costs(Fields):
    rescue: Money = NOTHING
    towing: Money = NOTHING
    certificates: Money = NOTHING
    expert: Money = NOTHING


class Event(Fields):
    """`repair` is needed unless the risk is `theft` or the vehicle is `destroyed`."""

    date: Date
    risk: Risk
    repair: Repair | None = None
    destroyed: StrictBool = False
    equipment_loss: Money = NOTHING
    salvage: Money | None = None
    wear_percent: Percent | None = None
    costs: Costs = Costs()
    recovered: Money = NOTHING
    other_insurer_paid: Money = NOTHING
    other_sum_insured: Money = NOTHING
    prior_damage: Money = NOTHING
    parts_kept: Money = NOTHING
    recourse_lost: Money = NOTHING
    payee: Literal["workshop", "account"] = "workshop"
    repair_proved: StrictBool = False
    evidence: Evidence = "police"
    glass_only: StrictBool = False
    same_glass_before: StrictBool = False
    third_party_known: StrictBool = False
    at_fault: StrictBool = False
    summer_tyres: StrictBool = False
    used_as_taxi: StrictBool = False
    driver_age: Years | None = None
    driver_experience: Years | None = None
    monthly_km: Kilometres | None = None
    circumstances: Annotated[tuple[StrictStr, ...], Field(max_length=100)] = ()


class History(Fields):
    """What happened earlier in this term."""

    claims: Count = 0
    paid: Money = NOTHING
    rescue_paid: Money = NOTHING
    towings: Count = 0
    glass_paid_without_certificate: Money = NOTHING
    body_claims_without_certificate: Count = 0


class CascoPayout(Fields):
    """What a motor policy pays for one event."""

    type: Literal["casco_payout"]
    product: StrictStr
    policy: Policy
    vehicle: Vehicle
    event: Event
    history: History = History()

    @property
    def signed(self) -> Date:
        return self.policy.signed or self.policy.start

    @property
    def undeclared_taxi(self) -> bool:
        return self.event.used_as_taxi and not self.policy.taxi_declared
