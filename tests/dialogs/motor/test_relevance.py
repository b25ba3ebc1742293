"""The questions against the calculator: none is idle, and none that counts is missing."""

import random
from datetime import date
from decimal import Decimal
from functools import cache

import pytest
from pydantic import BaseModel

from calc.requests.payout import RISKS, CascoPayout
from dialogs.motor.questions import FACTS
from dialogs.motor.terms import policy_terms
from insurance.estimates.outcomes import NoEstimate, extremes
from insurance.estimates.situation import Situation
from tests.dialogs.motor.typist import CALCULATOR

pytestmark = pytest.mark.slow

PRODUCTS = pytest.mark.parametrize("product", CALCULATOR.casco_products)
SCENARIOS = 25
WINTER = date(2026, 12, 10)
FLAG = (False, True)


def sums(*amounts):
    return tuple(map(Decimal, amounts))


# Two or more values of each fact, far enough apart to cross every threshold in the rulebooks.
VALUES = {
    "event.risk": ("accident", "accident", *RISKS),
    "event.date": (date(2026, 8, 28), date(2026, 12, 10), date(2027, 1, 20)),
    "policy.start": (date(2026, 3, 1), date(2027, 2, 1)),
    "policy.end": (date(2027, 2, 28), date(2026, 4, 1)),
    "policy.signed": (date(2026, 2, 1), date(2026, 8, 1)),
    "policy.sum_insured": sums(800_000, 500_000),
    "policy.equipment_sum": sums(0, 40_000),
    "policy.risks": (list(RISKS), []),
    "policy.deductible_percent.damage": sums("0.5", 2),
    "policy.deductible_percent.theft": sums(5, 15),
    "policy.deductible_percent.total_loss": sums(5, 15),
    "policy.premium": sums(30_000, 40_000),
    "policy.unpaid_premium": sums(1_000, 5_000),
    "policy.premium_state": ("current", "short_paid", "overdue"),
    "policy.conditional_deductible": sums(0, 2_000_000),
    "policy.fault_deductible_percent": (0, 5, 20),
    "policy.proportion_waiver_percent": sums(50, 90),
    "vehicle.value": sums(800_000, 1_000_000, 700_000),
    "vehicle.kind": ("car", "truck"),
    "vehicle.year": (2022, 2025),
    "vehicle.registered": (
        date(2022, 1, 10),
        date(2022, 12, 30),
        date(2025, 1, 2),
        date(2025, 12, 30),
    ),
    "vehicle.invoice_date": (date(2023, 1, 10), date(2026, 1, 5)),
    "vehicle.new_price": sums(1_100_000, 2_000_000),
    "repair": ("itemised", "itemised", "total", "destroyed", "unknown"),
    "repair_total": sums(400_000, 150_000, 900_000),
    "event.repair.labour": sums(300_000, 120_000, 900_000),
    "event.repair.materials": sums(6_000, 0),
    "event.repair.parts": sums(60_000, 0),
    "event.repair.battery": sums(0, 30_000),
    "event.equipment_loss": sums(0, 9_000),
    "event.salvage": sums(100_000, 200_000),
    "event.wear_percent": sums(10, 50),
    "event.other_sum_insured": sums(0, 900_000),
    "event.payee": ("workshop", "account"),
    "event.evidence": ("police", "europrotocol", "none"),
    "event.driver_age": (40, 20),
    "event.driver_experience": (10, 0),
    "event.monthly_km": (1_000, 9_000),
    "event.circumstances": ([], ["war"], ["keys_left"]),
    "history.claims": (0, 2),
    "history.paid": sums(0, 790_000),
    "history.rescue_paid": sums(0, 4_900),
    "history.towings": (0, 2),
    "history.glass_paid_without_certificate": sums(0, 45_000),
    "history.body_claims_without_certificate": (0, 1),
}
for name in ("rescue", "towing", "certificates", "expert"):
    VALUES[f"event.costs.{name}"] = sums(0, 2_000)
for name in ("recovered", "other_insurer_paid", "prior_damage", "parts_kept", "recourse_lost"):
    VALUES[f"event.{name}"] = sums(0, 3_000)
VALUES = {key: VALUES.get(key, FLAG) for key in FACTS if key != "product"}

# Tried as changes only.
EXTREMES = {"event.date": (date(2028, 1, 1),), "vehicle.value": sums(350_000)}
# A scenario leaves these alone, or nearly all of them would pay nothing whatever else is said.
SETTLED = {
    "policy.start",
    "policy.end",
    "policy.risks",
    "policy.conditional_deductible",
    "event.circumstances",
    "history.paid",
}
REQUIRED = {key for key in VALUES if not FACTS[key].default}
# What may be needed beside a fact for it to count; each is asked or offered once that fact is.
FOLLOW_UPS = (
    {},
    {"event.at_fault": True},
)


@cache
def scenarios(product):
    chance = random.Random(product)
    found = []
    for _ in range(SCENARIOS):
        facts = {"product": product, "policy.start": VALUES["policy.start"][0]}
        for key, values in VALUES.items():
            if key not in SETTLED and (key in REQUIRED or chance.random() < 0.6):
                facts[key] = chance.choice(values)
        if chance.random() < 0.8:
            facts["policy.premium_state"] = "current"
        found.append(facts)
    return found


def money_in(facts):
    """All that the person would see change, but for wording."""
    case = Situation(CALCULATOR, facts)
    if case.basis == "unknown" and case.covered:
        return policy_terms(case)
    try:
        ends = [end.result for end in extremes(CALCULATOR, facts)]
    except NoEstimate:
        return None
    held_back = any(note.code == "certificate_required" for note in ends[0].notes)
    return held_back, [(end.status, end.amount, end.schedule, end.upper_bound) for end in ends]


def changes_the_result(key, facts):
    present = money_in(facts)
    values = {str(value): value for value in (*VALUES[key], *EXTREMES.get(key, ()))}.values()
    others = (money_in(facts | {key: value}) for value in values if value != facts.get(key))
    return any(other not in (present, None) for other in others)


def fields_of(model, prefix=""):
    for name, field in model.model_fields.items():
        kinds = getattr(field.annotation, "__args__", (field.annotation,))
        inner = [kind for kind in kinds if isinstance(kind, type) and issubclass(kind, BaseModel)]
        yield from fields_of(inner[0], f"{prefix}{name}.") if inner else [prefix + name]


def test_every_field_of_the_request_has_a_question():
    # `destroyed` is one of the answers about the repair.
    assert set(fields_of(CascoPayout)) - set(FACTS) == {"type", "event.destroyed"}


@PRODUCTS
def test_whatever_can_change_the_result_is_offered(product):
    for facts in scenarios(product):
        case = Situation(CALCULATOR, facts)
        hidden = (key for key in VALUES if not FACTS[key].matters(case))
        assert [key for key in hidden if changes_the_result(key, facts)] == [], str(facts)


def questioned(facts):
    """The facts once every question that is asked has had an ordinary answer."""
    facts = dict(facts)
    for key, fact in FACTS.items():
        case = Situation(CALCULATOR, facts)
        if key not in facts and fact.matters(case) and fact.asked(case):
            facts[key] = VALUES[key][0]
    return facts


@PRODUCTS
@pytest.mark.parametrize("risk", ["accident", "theft", "objects", "fire"])
def test_every_question_asked_can_change_that_very_result(product, risk):
    for repair in ("itemised", "total", "destroyed", "unknown"):
        given = {"product": product, "event.risk": risk, "event.date": WINTER, "repair": repair}
        facts = questioned(given)
        idle = [
            key
            for key in facts.keys() - given.keys()
            if not any(changes_the_result(key, facts | more) for more in FOLLOW_UPS)
        ]
        assert idle == [], str(facts)


# From each formula's description: the fields that it has no rule for.
FOREIGN = {
    "casco-base": "evidence glass_only driver_age used_as_taxi premium_state wear_percent "
    "new_price expert claims paid conditional_deductible glass_waiver circumstances",
    "casco-classic": "winter_tyre_clause wear_percent new_price expert paid premium "
    "conditional_deductible fault_deductible_percent extra_costs_covered",
    "casco-orsk": "year kind registered electric payee evidence includes_vat driver_age expert "
    "prior_damage parts_kept towings rescue_paid claims new_price",
    "casco-asko": "with_wear kind electric payee evidence includes_vat rescue summer_tyres "
    "at_fault glass_only prior_damage parts_kept claims paid circumstances",
}


@PRODUCTS
def test_nothing_is_offered_that_the_product_has_no_rule_for(product):
    cases = [Situation(CALCULATOR, facts) for facts in scenarios(product)]
    offered = {key.split(".")[-1] for key in FACTS if any(map(FACTS[key].matters, cases))}
    assert offered.isdisjoint(FOREIGN[product].split())
