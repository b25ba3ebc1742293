"""Hypothesis strategies for valid requests."""

from datetime import date, timedelta

from hypothesis import strategies as st

from calc.requests.payout import RISKS, VEHICLE_KINDS
from tests.calc.samples import CLAIM, PENALTY, QUOTE, REFUND, TOP_UP, TRIP

FAULT_COLUMNS = (3, 5, 10, 15, 20, 25, 30, 35, 40)
TRAVEL_DEDUCTIBLES = (0, 50, 100, 150, 200, 250)


def money(most, least=0):
    return st.decimals(least, most, places=2)


def among(*values):
    return st.sampled_from(values)


def flags(names):
    return dict.fromkeys(names.split(), st.booleans())


def sums(most, names):
    return dict.fromkeys(names.split(), money(most))


def varying(sample, always=None, **sometimes):
    changes = st.fixed_dictionaries(always or {}, optional=sometimes)
    return changes.map(lambda changed: sample | changed)


def days_from(first, most=364):
    return st.integers(0, most).map(lambda days: date.fromisoformat(first) + timedelta(days))


percents = st.decimals(0, 100, places=2)

policies = varying(
    CLAIM["policy"] | {"premium": 40000},
    sum_insured=money(2_000_000, 1),
    deductible_percent=varying({}, damage=money(3), theft=money(20), total_loss=money(20)),
    premium_state=among("current", "current", "short_paid"),
    fault_deductible_percent=among(*FAULT_COLUMNS),
    proportion_waiver_percent=among(80, 90),
    **sums(40000, "equipment_sum unpaid_premium conditional_deductible"),
    **flags("with_wear winter_tyre_clause glass_waiver extra_costs_covered"),
)
vehicles = varying(
    CLAIM["vehicle"],
    kind=among(*VEHICLE_KINDS),
    year=st.integers(2010, 2026),
    value=money(2_000_000, 1),
    new_price=money(3_000_000, 1),
    electric=st.booleans(),
)
events = varying(
    CLAIM["event"],
    {"date": days_from("2026-03-01"), "risk": among("accident", *RISKS)},
    repair=varying({}, **sums(400_000, "labour materials parts battery"), **flags("includes_vat")),
    costs=varying({}, **sums(9000, "rescue towing certificates expert")),
    wear_percent=percents,
    payee=among("workshop", "account"),
    evidence=among("police", "europrotocol", "none"),
    driver_age=st.integers(18, 80),
    **sums(900_000, "salvage other_sum_insured"),
    **sums(30000, "equipment_loss recovered other_insurer_paid prior_damage parts_kept"),
    **sums(30000, "recourse_lost"),
    **flags("destroyed repair_proved glass_only same_glass_before at_fault summer_tyres"),
)
histories = varying(
    {},
    claims=st.integers(0, 3),
    towings=st.integers(0, 2),
    paid=money(900_000),
    **sums(60000, "rescue_paid glass_paid_without_certificate"),
)
claims = varying(
    CLAIM,
    {
        "product": among("casco-base", "casco-classic", "casco-orsk", "casco-asko"),
        "policy": policies,
        "vehicle": vehicles,
        "event": events,
        "history": histories,
    },
)

travellers = varying(
    {},
    {"age": st.integers(1, 75), "sport_group": among(1, 2)},
    work_group=among(1, 2, 3),
    sport_level=among("leisure", "amateur", "competition", "professional"),
)
trips = varying(
    TRIP,
    {
        "end": days_from(TRIP["start"]),
        "exchange_rate": st.decimals(1, 99, places=4),
        "travellers": st.lists(travellers, min_size=1, max_size=4),
    },
    program=among(*"ABCE"),
    accident_sum=among(5000, 10000, 20000),
    commission_percent=among(5, 25, 40),
)
quotes = varying(
    QUOTE,
    {"end": days_from(QUOTE["start"]), "sum_insured": money(2_000_000, 1)},
    equipment_sum=money(50000),
    kind=among(*VEHICLE_KINDS),
    risks=st.lists(among(*RISKS), min_size=1, max_size=7),
    prestige_factor=st.decimals("1.1", 2, places=3),
    **flags("with_wear rental"),
)
contract_sums = st.one_of(
    varying(TOP_UP, {"date": days_from("2026-03-01"), "old_premium": money(36000)}),
    varying(REFUND, {"date": days_from("2026-02-01", 400)}, **sums(36500, "paid payouts")),
    varying(PENALTY, {"overdue_amount": money(900_000)}, nbu_rate_percent=percents),
)
