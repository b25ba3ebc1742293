"""Classic's deductible rules and caps. In the sample claim 1% is 8 000 and the loss is 58 200."""

import pytest

from tests.calc.samples import notes, payout

GLASS_AGAIN = {"risk": "objects", "glass_only": True, "same_glass_before": True}


@pytest.mark.parametrize(
    ("event", "claims", "deductible"),
    [
        ({}, 1, 4000),
        ({}, 2, 8000),
        ({"driver_age": 22}, 2, 16000),
        ({"driver_age": 23, "driver_experience": 2, "monthly_km": 5000}, 0, 4000),
        ({"driver_age": 65}, 0, 4000),
        ({"driver_age": 66, "driver_experience": 1}, 0, 12000),
        ({"driver_experience": 1}, 0, 12000),
        ({"monthly_km": 5001}, 0, 84000),
        ({"used_as_taxi": True}, 0, 84000),
        ({"used_as_taxi": True, "monthly_km": 5001}, 0, 84000),
        ({"risk": "fire", "driver_age": 20, "monthly_km": 9000}, 0, 4000),
        ({"glass_only": True, "driver_age": 20, "monthly_km": 9000}, 2, 0),
        (GLASS_AGAIN, 1, 4000),
        (GLASS_AGAIN | {"evidence": "none"}, 1, 8000),
        (GLASS_AGAIN | {"risk": "accident", "evidence": "europrotocol"}, 1, 8000),
        ({"destroyed": True, "glass_only": True, "monthly_km": 5001}, 2, 120000),
    ],
)
def test_the_deductible(event, claims, deductible):
    assert payout("classic", event=event, history={"claims": claims}).deductible == deductible


def test_a_higher_agreed_deductible_stays():
    policy = {"deductible_percent": {"damage": 2}}
    event = GLASS_AGAIN | {"evidence": "none"}
    assert payout("classic", policy=policy, event=event, history={"claims": 2}).deductible == 16000


@pytest.mark.parametrize(
    ("day", "limit"),
    [("2022-06-30", 50000), ("2022-07-01", 80000), ("2024-12-31", 80000), ("2025-01-01", 250000)],
)
def test_the_europrotocol_limit_goes_by_the_date_of_the_event(day, limit):
    event = {"date": day, "evidence": "europrotocol", "destroyed": True}
    assert payout("classic", policy={"start": day}, event=event).amount == limit


@pytest.mark.parametrize(
    ("event", "history", "paid"),
    [
        ({"glass_only": True}, {"glass_paid_without_certificate": 30000}, 20000),
        ({"glass_only": True}, {"glass_paid_without_certificate": 60000}, 0),
        ({"risk": "nature", "third_party_known": True}, {}, 40000),
        ({"risk": "animals"}, {}, 40000),
        ({"risk": "objects", "evidence": "europrotocol"}, {}, 40000),
    ],
)
def test_caps_with_no_certificate(event, history, paid):
    result = payout("classic", event={"evidence": "none"} | event, history=history)
    assert result.amount == paid
    assert "certificate_required" not in notes(result)


def test_bodywork_with_no_certificate_is_never_above_50_000():
    result = payout("classic", policy={"sum_insured": 1200000}, event={"evidence": "none"})
    assert result.amount == 50000


@pytest.mark.parametrize(
    ("event", "earlier", "paid"),
    [
        ({}, 1, 54200),
        ({"third_party_known": True}, 0, 54200),
        ({"risk": "fire"}, 0, 54200),
        ({"risk": "vandalism"}, 0, 54200),
        ({"risk": "theft"}, 0, 800000),
        ({"destroyed": True, "salvage": 210000}, 0, 600000),
    ],
)
def test_otherwise_there_is_no_cap_but_a_certificate_is_required(event, earlier, paid):
    history = {"body_claims_without_certificate": earlier}
    result = payout("classic", event={"evidence": "none"} | event, history=history)
    assert result.amount == paid
    assert "certificate_required" in notes(result)


def test_base_has_none_of_these_rules():
    event = {"evidence": "none", "glass_only": True, "driver_age": 20, "used_as_taxi": True}
    policy = {"premium_state": "overdue", "proportion_waiver_percent": 99}
    assert payout("base", policy=policy, event=event, history={"claims": 5}).amount == 54200
