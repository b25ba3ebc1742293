"""The asko payout, for the sample claim with the car worth its sum insured of 800 000."""

import pytest

from tests.calc.samples import CLAIM, answer, notes, varied

# Four years of use are begun by the signing: 41% of 60 000 goes, and the loss is 59 400.
INSURED_IN_FULL = varied(CLAIM, product="casco-asko", vehicle={"value": 800000})


def asko(**changes):
    return answer(INSURED_IN_FULL, **changes)


@pytest.mark.parametrize(
    ("registered", "wear"),
    [("2026-02-01", 15), ("2025-02-02", 15), ("2025-02-01", 25), ("2020-01-01", 65)],
)
def test_wear_counts_the_years_begun_by_the_signing(registered, wear):
    vehicle = {"year": registered[:4], "registered": registered}
    policy = {"signed": "2026-02-01", "with_wear": False}
    assert asko(policy=policy, vehicle=vehicle).loss == 84000 - 600 * wear


@pytest.mark.parametrize(
    ("vehicle", "wear"),
    [
        ({"year": 2010}, 70),
        ({"new_price": 1000000}, 20),
        ({"new_price": 700000}, 0),
        ({"new_price": 8000000}, 70),
    ],
)
def test_wear_stays_from_0_to_70_percent(vehicle, wear):
    assert asko(vehicle=vehicle).loss == 84000 - 600 * wear


@pytest.mark.parametrize(("insured", "loss"), [("720000", 53460), ("720000.01", 59400)])
def test_the_proportion_is_waived_above_the_agreed_percentage(insured, loss):
    assert asko(policy={"sum_insured": insured, "proportion_waiver_percent": 90}).loss == loss


@pytest.mark.parametrize(("parts", "kind"), [("536000", "damage"), ("536000.01", "total_loss")])
def test_a_total_loss_is_over_70_percent_with_no_regard_to_vat(parts, kind):
    assert asko(event={"repair": {"parts": parts, "includes_vat": False}}).kind == kind


@pytest.mark.parametrize(("towings", "extras"), [(0, 2430), (1, 2030)])
def test_extras(towings, extras):
    costs = {"rescue": 7000, "towing": 500, "certificates": 30, "expert": 2000}
    assert asko(event={"costs": costs}, history={"towings": towings}).amount == 55400 + extras


@pytest.mark.parametrize(("state", "paid"), [("current", 45400), ("short_paid", 41550)])
def test_unpaid_premium(state, paid):
    policy = {"premium": 40000, "unpaid_premium": 10000, "premium_state": state}
    assert asko(policy=policy).amount == paid


def test_nothing_is_paid_if_none_of_the_premium_was():
    policy = {"premium": 40000, "unpaid_premium": 40000, "premium_state": "short_paid"}
    assert asko(policy=policy).amount == 0


def test_an_overinsured_vehicle_gets_no_more_than_the_material_loss():
    event = {"costs": {"expert": 9000}}
    assert asko(event=event).amount == 64400
    assert asko(event=event, policy={"sum_insured": 800001}).amount == 59400


def test_a_note_says_that_the_contract_must_adopt_the_formulas():
    assert notes(asko())["agreed_formulas"].clause == "3.9"
