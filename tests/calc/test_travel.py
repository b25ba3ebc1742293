"""The travel tariff at the edge of every band. The sample trip is 11 days × 0.32 × 50 = 176."""

from datetime import date, timedelta
from decimal import Decimal

import pytest

from calc import Calculator, calculate
from tests.calc.samples import ABSENT, TRIP, amount, answer, notes

RULES = Calculator().travel(date(2027, 7, 10))


def person(**traveller):
    return answer(TRIP, travellers=[traveller])


def parts(**changes):
    """At a rate of 100 and an accident sum of 10 000, both parts are 100 × the table's figure."""
    price = answer(TRIP, exchange_rate=100, accident_sum=10000, **changes).travellers[0]
    return price.medical / 100, price.accident / 100


@pytest.mark.parametrize(
    ("edges", "daily", "accident"),
    [
        ((1, 7), "0.24 0.26 0.35", "0.045"),
        ((8, 15), "0.22 0.24 0.32", "0.070"),
        ((16, 30), "0.20 0.21 0.29", "0.127"),
        ((31, 90), "0.18 0.19 0.25", "0.303"),
        ((91, 180), "0.16 0.17 0.22", "0.610"),
        ((181, 366), "0.14 0.15 0.19", "0.956"),
    ],
)
def test_a_single_trip_is_priced_by_its_length(edges, daily, accident):
    for days in edges:
        end = date(2027, 7, 10) + timedelta(days - 1)
        for insured, price in zip((10000, 15000, 30000), daily.split(), strict=True):
            assert parts(end=end, sum_insured=insured) == (Decimal(price) * days, Decimal(accident))


@pytest.mark.parametrize(
    ("plan", "lower", "higher", "accident"),
    [
        ("15/30", 4, 5, "0.100"),
        ("15/90", 4, 5, "0.130"),
        ("30/90", 8, 10, "0.215"),
        ("60/180", 15, 17, "0.456"),
        ("90/180", 19, 23, "0.530"),
        ("30/365", 10, 12, "0.368"),
        ("60/365", 17, 20, "0.629"),
        ("90/365", 20, 25, "0.783"),
        ("180/365", 30, 40, "1.278"),
    ],
)
def test_a_multi_trip_price_is_for_the_whole_contract(plan, lower, higher, accident):
    for insured, price in ((15000, lower), (30000, higher)):
        assert parts(end=ABSENT, multi_trip=plan, sum_insured=insured) == (price, Decimal(accident))


@pytest.mark.parametrize(
    ("field", "factors"),
    [
        ("program", {"A": "1", "B": "1.38", "C": "1.9", "E": "3"}),
        ("deductible", {50: "0.95", 100: "0.85", 150: "0.8", 200: "0.75", 250: "0.7"}),
        ("territory", {"europe": "1", "world_limited": "1.5", "world": "2.3"}),
    ],
)
def test_the_cover_changes_only_the_medical_part(field, factors):
    for option, factor in factors.items():
        assert parts(**{field: option}) == (Decimal("3.52") * Decimal(factor), Decimal("0.07"))


def test_commission():
    factors = ("1", "1.054", "1.115", "1.183", "1.259", "1.347", "1.447", "1.564", "1.701")
    for percent, factor in zip(range(0, 45, 5), factors, strict=True):
        result = answer(TRIP, exchange_rate=1000, commission_percent=percent)
        assert result.amount == 3520 * Decimal(factor)


@pytest.mark.parametrize(
    ("ages", "price"), [((1, 3, 60, 65), 264), ((4, 59), 176), ((66, 75), 352)]
)
def test_age(ages, price):
    assert {person(age=age).amount for age in ages} == {price}


@pytest.mark.parametrize(("age", "agreed_price"), [(0, 264), (76, 352)])
def test_an_age_outside_the_table_needs_an_underwriter(age, agreed_price):
    assert (person(age=age).status, person(age=age).amount) == ("referred", None)
    assert "age_referred" in notes(person(age=age))
    assert answer(TRIP, travellers=[{"age": age}], underwriter_factor=1).amount == agreed_price


@pytest.mark.parametrize(("day", "price"), [("2028-02-28", "17.50"), ("2028-02-29", "26.25")])
def test_a_leap_day_birthday_in_a_leap_year(day, price):
    born = [{"birth_date": "1968-02-29"}]
    assert amount(answer(TRIP, start=day, end=day, travellers=born)) == price


def test_a_leap_day_birthday_falls_on_the_28th_in_other_years():
    born = [{"birth_date": "1964-02-29"}]
    assert amount(answer(TRIP, start="2030-02-28", end="2030-02-28", travellers=born)) == "35.00"


@pytest.mark.parametrize(
    ("sizes", "each", "regular"),
    [
        ((1, 2), "176", "167.2"),
        ((3, 10), "167.2", "167.2"),
        ((11, 20), "158.4", "158.4"),
        ((21, 50), "149.6", "149.6"),
        ((51, 1000), "140.8", "140.8"),
    ],
)
def test_a_group_and_a_regular_customer_take_the_lower_factor(sizes, each, regular):
    for size in sizes:
        group = [{"age": 30}] * size
        assert answer(TRIP, travellers=group).amount == size * Decimal(each)
        assert answer(TRIP, travellers=group, regular_customer=True).amount == size * Decimal(
            regular
        )


def test_work_abroad():
    assert [person(age=30, work_group=group).amount for group in (1, 2, 3)] == [440, 264, 176]


@pytest.mark.parametrize(
    ("level", "prices"),
    [
        ("leisure", ["202.40", "202.40", "202.40", "352.00"]),
        ("amateur", ["176.00", "193.60", "228.80", "352.00"]),
        ("competition", ["176.00", "352.00", None, None]),
        ("professional", ["176.00", "352.00", None, None]),
    ],
)
def test_sport(level, prices):
    results = [person(age=30, sport_level=level, sport_group=group) for group in (1, 2, 3, 4)]
    assert [result.as_json()["amount"] for result in results] == prices


def test_an_agreed_professional_pays_triple_and_gets_no_accident_cover():
    boxer = {"age": 30, "sport_level": "professional", "sport_group": 4}
    result = answer(TRIP, travellers=[boxer, {"age": 30}], accident_sum=5000, underwriter_factor=2)
    assert result.travellers == ((1056, 0), (352, 7))
    assert "no_accident_cover" in notes(result)


def test_a_sport_with_no_level_is_not_dropped_in_silence():
    assert "sport_level_missing" in notes(person(age=30, sport_group=4))
    assert not person(age=30, sport_group=4, sport_level="leisure").notes


def test_each_part_is_rounded_half_up_on_its_own():
    # 0.35 × 50.30 = 17.605 each
    result = answer(TRIP, end=TRIP["start"], exchange_rate=50.3, travellers=[{"age": 30}] * 2)
    assert amount(result) == "35.22"


def test_what_is_listed_twice_takes_the_riskier_group():
    assert RULES.sports["планерний спорт"] == 4
    assert RULES.jobs["артист балету"] == 2


@pytest.mark.parametrize(
    ("countries", "territory"),
    [(["PL", "CY", "IS"], "europe"), (["TR"], "world"), (["GE"], "world"), (["PL", "EG"], "world")],
)
def test_several_countries_take_the_dearest_territory(countries, territory):
    assert RULES.territory_of(countries) == territory


def test_an_underwriter_may_agree_each_traveller_apart():
    trip = {"type": "travel_quote", "start": "2027-07-10", "end": "2027-07-20"}
    trip |= {"territory": "europe", "exchange_rate": 50}
    elder, agreed = {"age": 80}, {"age": 80, "underwriter_factor": "1.25"}
    assert calculate(trip | {"travellers": [agreed, elder]}).status == "referred"
    result = calculate(trip | {"travellers": [agreed, elder], "underwriter_factor": 3})
    # 176 × 2 for age, then × 1.25 and × 3.
    assert [price.medical for price in result.travellers] == [440, 1056]
