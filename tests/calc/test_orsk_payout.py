"""The orsk payout, for the sample claim with the car worth its sum insured of 800 000."""

from decimal import Decimal

import pytest

from tests.calc.samples import ABSENT, CLAIM, answer, notes, varied

INSURED_IN_FULL = varied(CLAIM, product="casco-orsk", vehicle={"value": 800000})
WRECK = {"destroyed": True, "salvage": 200000}
COSTS = {"rescue": 7000, "towing": 500, "certificates": 30, "expert": 2}


def orsk(**changes):
    return answer(INSURED_IN_FULL, **changes)


def test_the_default_deductibles_apply_each_on_its_own():
    policy = {"deductible_percent": {"damage": ABSENT, "theft": ABSENT, "total_loss": 0}}
    events = ({}, {"risk": "theft"}, WRECK)
    assert [orsk(policy=policy, event=event).deductible for event in events] == [4000, 80000, 0]


@pytest.mark.parametrize(("towing", "kind"), [("1000", "damage"), ("1000.01", "total_loss")])
def test_a_total_loss_is_over_80_percent_with_towing_and_less_wear(towing, kind):
    event = {"repair": {"parts": 1230000}, "wear_percent": 50, "costs": {"towing": towing}}
    assert orsk(event=event).kind == kind


def test_a_total_loss_starts_from_the_higher_of_the_value_and_the_sum():
    assert orsk(vehicle={"value": 700000}, event=WRECK).loss == 600000
    assert orsk(vehicle={"value": 1000000}, event=WRECK).loss == 640000
    assert orsk(vehicle={"value": 700000}, event={"risk": "theft"}).loss == 700000


@pytest.mark.parametrize(
    ("changes", "upper_bound", "uncertain"),
    [
        ({}, True, False),
        ({"event": {"wear_percent": 0}}, False, False),
        ({"event": {"repair": {"parts": 0}}}, False, False),
        ({"policy": {"with_wear": False}}, False, False),
        ({"event": {"repair": {"parts": 700000}}}, False, True),
        ({"event": {"repair": {"parts": 700000}, "destroyed": True}}, True, False),
        ({"event": {"repair": {"labour": 634000}}}, False, True),
        ({"event": {"repair": {"labour": 634001}}}, True, False),
    ],
)
def test_what_is_unknown(changes, upper_bound, uncertain):
    result = orsk(**changes)
    assert (result.upper_bound, "kind_uncertain" in notes(result)) == (upper_bound, uncertain)


@pytest.mark.parametrize(
    ("covered", "event", "paid"),
    [(False, {}, 80500), (True, {}, 87530), (False, WRECK, 560000), (True, WRECK, 567530)],
)
def test_extra_costs(covered, event, paid):
    policy = {"extra_costs_covered": covered}
    assert orsk(policy=policy, event=event | {"costs": COSTS}).amount == paid


@pytest.mark.parametrize(("threshold", "paid"), [("85000", 80950), ("85000.01", 0)])
def test_the_conditional_deductible_counts_the_equipment(threshold, paid):
    policy = {"conditional_deductible": threshold, "equipment_sum": 10000}
    result = orsk(policy=policy, event={"equipment_loss": 1000})
    assert (result.status, result.amount) == ("ok", paid)
    assert ("below_conditional_deductible" in notes(result)) == (paid == 0)


@pytest.mark.parametrize(
    ("event", "deductible"),
    [
        ({}, 4000),
        ({"at_fault": True}, 24000),
        ({"at_fault": True, "risk": "fire"}, 4000),
        ({"at_fault": True, "glass_only": True}, 0),
        ({"at_fault": True, "glass_only": True} | WRECK, 40000),
    ],
)
def test_the_deductible_for_fault_and_for_glass(event, deductible):
    policy = {"fault_deductible_percent": 3, "glass_waiver": True}
    assert orsk(policy=policy, event=event).deductible == deductible


@pytest.mark.parametrize(
    ("state", "paid"), [("current", "70000"), ("short_paid", "53333.33"), ("overdue", "53333.33")]
)
def test_unpaid_premium(state, paid):
    policy = {"premium": 30000, "unpaid_premium": 10000, "premium_state": state}
    assert orsk(policy=policy).amount == Decimal(paid)


def test_any_other_policy_shares_the_loss():
    policy, event = {"sum_insured": 300000}, {"other_sum_insured": 100, "other_insurer_paid": 20000}
    # The proportion of 3/8 is the lower, and what the other paid is only a cap: 84 000 − 20 000.
    assert orsk(policy=policy, event=event).amount == 31500 - 1500


def test_the_sum_insured_is_aggregate():
    assert orsk(history={"paid": 790000}).amount == 10000
    assert orsk(history={"paid": 900000}).amount == 0


def test_the_first_part_for_a_theft_is_at_most_the_amount():
    result = orsk(event={"risk": "theft"}, history={"paid": 790000})
    assert [part.amount for part in result.schedule] == [10000]
