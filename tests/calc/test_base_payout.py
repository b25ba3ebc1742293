"""The formula that base and classic share.

The sample claim: 24 000 of work and 60 000 of parts, day 180 of the term, a car in its fifth year
(wear 43%), worth 850 000 and insured for 800 000 with a deductible of 4 000, or 40 000 if lost.
"""

from decimal import Decimal

import pytest

from tests.calc.samples import ABSENT, amount, notes, payout

pytestmark = pytest.mark.parametrize("product", ["base", "classic"])

WRECK = {"destroyed": True, "repair": ABSENT}


def wear(product, **changes):
    steps = {step.code: step.value for step in payout(product, **changes).steps}
    return steps.get("wear_percent", 0)


@pytest.mark.parametrize(
    ("kinds", "by_full_years"),
    [
        (["car"], [0, 15, 25, 33, 40, 46, 52, 57, 61, 65, 69, 70]),
        (["minibus", "trailer", "motorcycle"], [0, 20, 33, 40, 47, 53, 58, 63, 66, 69, 72, 75, 78]),
        (["truck", "bus"], [0, 30, 45, 53, 61, 69, 73, 76, 78, 80, 80]),
    ],
)
def test_wear_on_the_first_day_of_the_term(product, kinds, by_full_years):
    for kind in kinds:
        for years, percent in [*enumerate(by_full_years), (30, 70 if kind == "car" else 80)]:
            vehicle = {"kind": kind, "year": 2026 - years, "registered": f"{2026 - years}-03-01"}
            assert wear(product, vehicle=vehicle, event={"date": "2026-03-01"}) == percent


def test_wear_jumps_on_the_anniversary(product):
    vehicle = {"registered": "2022-08-28"}
    assert wear(product, vehicle=vehicle) == 43
    # 33 + 7 × 179 ÷ 360
    assert wear(product, vehicle=vehicle, event={"date": "2026-08-27"}) == Decimal("36.4806")


@pytest.mark.parametrize(
    ("vehicle", "percent"),
    [
        ({"registered": "2022-12-01", "invoice_date": "2022-01-10"}, "36.5"),
        ({"registered": "2023-02-01", "invoice_date": "2022-12-01"}, "36.5"),
        ({"registered": "2023-02-01"}, "43"),
        ({"year": 2026, "registered": "2026-12-01"}, "7.5"),
    ],
)
def test_the_start_of_use(product, vehicle, percent):
    assert wear(product, vehicle=vehicle) == Decimal(percent)


@pytest.mark.parametrize(
    ("day", "electric", "worn"),
    [("2026-07-01", True, False), ("2026-07-02", True, True), ("2026-07-02", False, False)],
)
def test_a_battery_wears_after_three_years_whatever_the_policy(product, day, electric, worn):
    result = payout(
        product,
        policy={"with_wear": False},
        vehicle={"year": 2023, "registered": ABSENT, "electric": electric},
        event={"date": day, "repair": {"battery": 72000}},
    )
    # (33 + 7 × 123 ÷ 360)% of 72 000 is 25 482
    assert result.loss == (156000 - 25482 if worn else 156000)


@pytest.mark.parametrize(("insured", "loss"), [("722500", 49470), ("722500.01", 58200)])
def test_the_proportion_goes_above_85_percent(product, insured, loss):
    assert payout(product, policy={"sum_insured": insured}).loss == loss


@pytest.mark.parametrize(
    ("parts", "includes_vat", "kind"),
    [
        ("571000", True, "damage"),
        ("571000.01", True, "total_loss"),
        ("471833.33", False, "damage"),
        ("471833.34", False, "total_loss"),
    ],
)
def test_a_total_loss_is_over_70_percent_with_vat(product, parts, includes_vat, kind):
    repair = {"parts": parts, "includes_vat": includes_vat}
    assert payout(product, event={"repair": repair}).kind == kind


@pytest.mark.parametrize(
    ("event", "schedule"),
    [
        ({"payee": "account"}, [35600, 8900]),
        ({"payee": "account", "repair_proved": True}, [54200]),
        ({"payee": "account", "repair": {"includes_vat": False}}, [43360, 10840]),
        ({"payee": "account", "salvage": 210000, **WRECK}, [600000]),
        ({"risk": "theft", "recovered": "109999.99"}, [Decimal("350000.01"), 350000]),
    ],
)
def test_the_schedule(product, event, schedule):
    assert [part.amount for part in payout(product, event=event).schedule] == schedule


def test_a_destroyed_vehicle_with_no_salvage_is_an_upper_bound(product):
    result = payout(product, event=WRECK)
    assert (result.kind, result.upper_bound) == ("total_loss", True)
    assert "salvage_unknown" in notes(result)
    assert payout(product, event=WRECK | {"risk": "theft"}).kind == "theft"


def test_a_wreck_worth_more_than_the_cover_is_no_loss(product):
    result = payout(product, policy={"sum_insured": 425000}, event=WRECK | {"salvage": 500000})
    assert (result.loss, result.amount, result.schedule) == (0, 0, ())


@pytest.mark.parametrize(
    ("cost", "history", "paid"),
    [
        ("rescue", {}, 5000),
        ("rescue", {"rescue_paid": 4999}, 1),
        ("rescue", {"rescue_paid": 6000}, 0),
        ("towing", {"towings": 1}, 3000),
        ("towing", {"towings": 2}, 0),
        ("certificates", {}, 9000),
        ("expert", {}, 0),
    ],
)
def test_extras(product, cost, history, paid):
    result = payout(product, event={"costs": {cost: 9000}}, history=history)
    assert result.amount == 54200 + paid
    assert (f"{cost}_not_paid" in notes(result)) == (paid == 0)


def test_a_line_names_the_limit_only_when_it_cuts(product):
    for spent, label in ((3000, "Евакуатор"), (3001, "Евакуатор, у межах ліміту 3\xa0000\xa0грн")):
        assert payout(product, event={"costs": {"towing": spent}}).lines[2].label == label


def test_deductions(product):
    event = {"recovered": 1, "other_insurer_paid": 20, "prior_damage": 300, "parts_kept": 4000}
    assert payout(product, event=event, policy={"unpaid_premium": 50000}).amount == 0
    assert payout(product, event=event).amount == 54200 - 4321
    assert payout(product, event=event | WRECK | {"salvage": 210000}).amount == 600000 - 321


@pytest.mark.parametrize(
    ("others", "they_paid", "expected"),
    [(50000, 1000, "53200.00"), (200000, 1000, "42560.00"), (200000, 50000, "8200.00")],
)
def test_other_policies_share_only_above_the_value(product, others, they_paid, expected):
    event = {"other_sum_insured": others, "other_insurer_paid": they_paid}
    assert amount(payout(product, event=event)) == expected


def test_equipment_raises_the_cap(product):
    policy = {"equipment_sum": 30000, "deductible_percent": ABSENT}
    result = payout(product, policy=policy, event={"risk": "theft", "equipment_loss": 20000})
    assert result.amount == 820000


@pytest.mark.parametrize(
    ("day", "cut"),
    [("2026-03-15", True), ("2026-03-16", False), ("2026-11-14", False), ("2026-11-15", True)],
)
def test_summer_tyres_in_winter(product, day, cut):
    event = {"date": day, "at_fault": True, "summer_tyres": True}
    with_clause = {"with_wear": False, "winter_tyre_clause": True}
    assert payout(product, policy=with_clause, event=event).amount == (56000 if cut else 80000)
    assert payout(product, policy=with_clause, event=event | {"at_fault": False}).amount == 80000
    always = cut and product == "classic"
    without = payout(product, policy={"with_wear": False}, event=event)
    assert without.amount == (56000 if always else 80000)
