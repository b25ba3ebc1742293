"""Estimates made straight from facts: ranges, faults and the stored form."""

import json
from datetime import date
from decimal import Decimal

import pytest

from dialogs.motor.estimate_texts import details_text, estimate_text, headline
from dialogs.motor.estimating import make_estimate
from insurance.claims.sources import changed_facts
from insurance.estimates.estimate import Estimate
from insurance.estimates.outcomes import NoEstimate
from tests.dialogs.motor.typist import CALCULATOR, DAMAGE_WITH_WEAR
from tests.harness.chat import readable

ORSK_TOTAL = {
    "product": "casco-orsk",
    "vehicle.value": Decimal(800_000),
    "repair": "total",
    "repair_total": Decimal(700_000),
    "event.wear_percent": Decimal(40),
}


def made(changes=None):
    return make_estimate(CALCULATOR, DAMAGE_WITH_WEAR | (changes or {}), date(2027, 3, 15))


def test_a_range_peaks_just_under_the_total_loss_threshold():
    estimate = made(ORSK_TOTAL | {"event.salvage": Decimal(350_000)})
    # No parts: a total loss, 800 000 − 350 000 − 80 000. All parts: 420 000 − 4 000.
    # With 150 000 of parts the repair is exactly 80% of the value: 640 000 − 4 000.
    assert readable(headline(estimate)) == "від 370 000,00 грн до 636 000,00 грн"
    assert "Якщо запчастин на 150 000 грн" in readable(estimate_text(estimate))


@pytest.mark.parametrize(("deductible", "most"), [(10, "720 000,00"), (30, "636 000,00")])
def test_a_range_with_an_unvalued_wreck_has_no_floor(deductible, most):
    estimate = made(ORSK_TOTAL | {"policy.deductible_percent.total_loss": deductible})
    assert readable(headline(estimate)) == f"щонайбільше {most} грн"
    assert "Залишки авто ще не оцінено" in estimate_text(estimate)


def test_a_total_is_one_figure_where_the_split_cannot_matter():
    estimate = made({"repair": "total", "repair_total": Decimal(84_000), "policy.with_wear": False})
    assert (estimate.amount, estimate.highest) == (80_000, None)


def test_an_old_battery_widens_the_range_of_a_policy_without_wear():
    facts = {"repair": "total", "repair_total": Decimal(84_000), "policy.with_wear": False}
    estimate = made(facts | {"vehicle.electric": True})
    assert readable(headline(estimate)) == "від 43 880,00 грн до 80 000,00 грн"


@pytest.mark.parametrize(
    "changes",
    [
        {"repair": "total", "repair_total": Decimal(84_000)},
        {"repair": "unknown"},
        {"repair": "destroyed"},
        {"event.circumstances": ["war"]},
        ORSK_TOTAL | {"event.wear_percent": None},
    ],
)
def test_each_kind_of_estimate_is_stored_whole(changes):
    estimate = made(changes)
    stored = Estimate.from_json(json.loads(json.dumps(estimate.to_json())))
    assert stored == estimate
    assert len(estimate_text(stored)) < 2500
    assert len(details_text(stored)) < 4000


def test_notes_for_staff_are_shown_to_staff_alone():
    estimate = made({"product": "casco-base", "event.circumstances": ["war"]})
    assert "Перевірте обставину" in estimate_text(estimate, for_staff=True)
    assert "Перевірте обставину" not in estimate_text(estimate)


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"vehicle.year": 2027}, "vehicle.year"),
        ({"product": "gone"}, "product"),
        ({"event.circumstances": ["misspelt"]}, "event.circumstances"),
        ({"policy.sum_insured": None}, "policy.sum_insured"),
        ({"policy.sum_insured": None, "repair": "unknown"}, "policy.sum_insured"),
    ],
)
def test_an_invalid_request_names_its_fact(changes, key):
    with pytest.raises(NoEstimate) as raised:
        made(changes)
    assert raised.value.key == key


def test_a_correction_is_put_in_words():
    after = made({"event.repair.parts": Decimal(55_000), "event.costs.towing": Decimal(900)})
    assert list(map(readable, changed_facts(made(), after))) == [
        "Запчастини: 60 000 грн → 55 000 грн",
        "Евакуатор: Немає → 900 грн",
    ]
