"""The motor tariff. A sum insured of 10 000 makes the price 100 × the tariff."""

from decimal import Decimal

import pytest

from tests.calc.samples import ABSENT, QUOTE, answer

OTHERS = [{"kind": kind, "engine_cc": ABSENT} for kind in ("minibus", "motorcycle", "truck", "bus")]


def tariff(**changes):
    return answer(QUOTE, sum_insured=10000, **changes).amount / 100


def row(small, large, other, trailer):
    return [Decimal(rate) for rate in (small, large, *[other] * len(OTHERS), trailer)]


@pytest.mark.parametrize(
    ("edges", "rates"),
    [
        ((0,), row("2.9", "3.3", "2.3", "0.7")),
        ((1, 2), row("2.6", "2.9", "2.0", "0.7")),
        ((3, 10), row("2.3", "2.6", "1.7", "0.7")),
        ((11, 60), row("2.0", "2.1", "1.4", "0.7")),
    ],
)
def test_accidents_go_by_experience(edges, rates):
    vehicles = [{"engine_cc": 1800}, {"engine_cc": 1801}, *OTHERS, {"kind": "trailer"}]
    for years in edges:
        found = [tariff(risks=["accident"], driver_experience=years, **each) for each in vehicles]
        assert found == rates


@pytest.mark.parametrize(
    ("edges", "rates"),
    [
        ((0, 2), row("1.8", "1.8", "0.9", "0.3")),
        ((3, 4), row("1.4", "1.6", "0.7", "0.3")),
        ((5, 9), row("1.2", "1.5", "0.6", "0.3")),
    ],
)
def test_theft_goes_by_the_age_of_the_vehicle(edges, rates):
    vehicles = [{"cis_made": True}, {}, *OTHERS, {"kind": "trailer"}]
    for years in edges:
        assert [tariff(risks=["theft"], vehicle_age=years, **each) for each in vehicles] == rates


@pytest.mark.parametrize(
    ("changes", "rate"),
    [
        ({"risks": ["vandalism"]}, "1.6"),
        ({"risks": ["theft", "vandalism", "theft"]}, "1.6"),
        ({"risks": ["nature"]}, "0.30"),
        ({"risks": ["fire"]}, "0.25"),
        ({"risks": ["objects"]}, "0.20"),
        ({"risks": ["animals"], "prestige_factor": 2}, "0.15"),
        ({"anti_theft": "mechanical"}, "4.94"),
        ({"anti_theft": "alarm"}, "4.78"),
        ({"anti_theft": "shock_alarm"}, "4.7"),
        ({"prestige_factor": 2}, "9.3"),
        ({"with_wear": False}, "5.61"),
        ({"rental": True}, "6.12"),
        ({"underwriter_factor": 0.2}, "1.02"),
        ({"underwriter_factor": 3, "vehicle_age": 25}, "15"),
        ({"equipment_sum": 10000}, "12.75"),
    ],
)
def test_each_option(changes, rate):
    assert tariff(**changes) == Decimal(rate)


def test_a_deductible_for_fault_lowers_the_tariff():
    left = {3: 99, 5: 95, 10: 90, 15: 85, 20: 80, 25: 75, 30: 70, 35: 65, 40: 60}
    for column, percent in left.items():
        assert answer(QUOTE, fault_deductible_percent=column).amount == 306 * percent


def test_an_old_vehicle_is_referred_whatever_the_risks():
    assert answer(QUOTE, vehicle_age=10, risks=["fire"]).status == "referred"


def test_a_short_term():
    last_days = (
        "01-01 01-07 01-08 01-14 01-15 01-21 01-22 01-31 02-01 02-28 "
        "03-01 04-30 05-31 06-30 07-31 08-31 09-30 10-31 11-30 12-01"
    )
    percents = (7, 7, 10, 10, 15, 15, 25, 25, 40, 40, 50, 60, 65, 70, 75, 80, 85, 90, 95, 100)
    for day, percent in zip(last_days.split(), percents, strict=True):
        assert answer(QUOTE, start="2027-01-01", end=f"2027-{day}").amount == 306 * percent


def test_31_days_go_by_days_even_if_a_second_month_is_begun():
    assert answer(QUOTE, start="2027-02-01", end="2027-03-03").amount == 306 * 25
