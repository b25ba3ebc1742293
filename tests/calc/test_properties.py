"""What holds for every request."""

import re
from decimal import Decimal, localcontext

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from calc import calculate
from tests.calc import generated
from tests.calc.samples import CLAIM, amount, answer

seeded = settings(
    derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)


def assert_explained(result):
    assert sum(line.value for line in result.lines) == result.amount
    assert re.fullmatch(r"[0-9]+\.[0-9]{2}", result.as_json()["amount"])
    assert result.steps or result.status == "not_covered"
    for step in result.steps:
        assert step.clause and re.search("[а-яА-Я]", step.label) and "{" not in step.label


@settings(seeded, max_examples=200)
@given(generated.claims)
def test_a_payout_is_explained_capped_and_scheduled(claim):
    result, policy = calculate(claim), claim["policy"]
    assert_explained(result)

    equipment = min(claim["event"].get("equipment_loss", 0), policy.get("equipment_sum", 0))
    used = claim["history"].get("paid", 0) if claim["product"] == "casco-orsk" else 0
    assert 0 <= result.amount <= max(0, policy["sum_insured"] + equipment - used)

    assert sum(part.amount for part in result.schedule) == result.amount
    assert all(part.amount > 0 and part.condition for part in result.schedule)


@seeded
@given(generated.trips | generated.quotes | generated.contract_sums)
def test_the_lines_of_any_other_amount_add_up(request):
    assert_explained(calculate(request))


@seeded
@given(generated.claims, st.lists(generated.money(12), min_size=2, max_size=4))
def test_a_higher_deductible_never_raises_a_payout(claim, percents):
    payouts = [
        answer(
            claim,
            policy={"deductible_percent": dict.fromkeys(("damage", "theft", "total_loss"), each)},
        ).amount
        for each in sorted(percents)
    ]
    assert payouts == sorted(payouts, reverse=True)


@settings(seeded, max_examples=40)
@given(generated.trips, generated.quotes)
def test_a_higher_deductible_never_raises_a_price(trip, quote):
    for prices in (
        [answer(trip, deductible=each).amount for each in generated.TRAVEL_DEDUCTIBLES],
        [answer(quote, fault_deductible_percent=each).amount for each in generated.FAULT_COLUMNS],
    ):
        assert prices == sorted(prices, reverse=True)


def test_the_callers_decimal_precision_does_not_matter():
    with localcontext(prec=3):
        result = answer(CLAIM, event={"repair": {"labour": Decimal("18000.01")}})
    assert amount(result) == "54200.01"
