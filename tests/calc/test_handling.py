"""Deadlines, papers and duties."""

from datetime import UTC, date, datetime

import pytest

from calc import Calculator
from calc.deadlines import Period, deadline
from calc.requests.payout import RISKS

CALCULATOR = Calculator()
FRIDAY = date(2027, 3, 12)


def rules(product):
    return CALCULATOR.casco(f"casco-{product}", FRIDAY)


@pytest.mark.parametrize(
    ("period", "start", "due"),
    [
        ({"hours": 2}, datetime(2027, 3, 12, 23, 10), "2027-03-13 01:10"),
        ({"hours": 2}, datetime(2027, 3, 12, 12, 40, tzinfo=UTC), "2027-03-12 16:40"),
        ({"hours": 4}, datetime(2026, 3, 29, 1, 0), "2026-03-29 06:00"),  # the clocks go forward
        ({"calendar_days": 30}, FRIDAY, "2027-04-11 23:59"),
        ({"months": 6}, date(2027, 8, 31), "2028-02-29 23:59"),
        ({"working_days": 1}, FRIDAY, "2027-03-15 23:59"),
        ({"working_days": 5}, date(2027, 3, 13), "2027-03-19 23:59"),
        ({"working_days": 1}, datetime(2027, 3, 15, 22, 30, tzinfo=UTC), "2027-03-17 23:59"),
        # Independence Day was a day off in 2021, and is a working day under martial law.
        ({"working_days": 1}, date(2021, 8, 23), "2021-08-25 23:59"),
        ({"working_days": 1}, date(2026, 8, 21), "2026-08-24 23:59"),
        ({"working_days": 1}, date(2026, 12, 31), "2027-01-01 23:59"),
    ],
)
def test_a_deadline_is_in_kyiv_time(period, start, due):
    assert f"{deadline(Period(**period), start):%Y-%m-%d %H:%M}" == due


@pytest.mark.parametrize(
    ("product", "duty", "clause", "period"),
    [
        ("classic", "call_police", "25.1.2", "2 години"),
        ("classic", "call_insurer", "25.1.4", "4 години"),
        ("classic", "written_notice", "25.1.5", "3 робочі дні"),
        ("classic", "show_vehicle", "25.1.7", "5 робочих днів"),
        ("classic", "hand_over_keys", "25.1.10", "1 робочий день"),
        ("orsk", "written_notice", "10.1.2", "2 робочі дні"),
        ("orsk", "send_papers", "11.3", "90 календарних днів"),
        ("base", "hand_over_parts", "11", "10 робочих днів"),
    ],
)
def test_the_policyholders_time_limits(product, duty, clause, period):
    found = rules(product).duties[duty]
    assert (found.clause, found.within.shown) == (clause, period)


@pytest.mark.parametrize(("product", "day"), [("base", 19), ("classic", 19), ("orsk", 2)])
def test_the_time_to_decide(product, day):
    assert rules(product).time_limits.decision.deadline(FRIDAY).day == day


@pytest.mark.parametrize(
    ("risk", "evidence", "wanted", "unwanted"),
    [
        ("accident", "police", {"licence", "police_report", "repair_estimate"}, {"europrotocol"}),
        ("accident", "europrotocol", {"europrotocol"}, {"police_report", "keys"}),
        ("theft", "police", {"keys", "case_extract", "wanted_listing"}, {"repair_estimate"}),
        ("fire", "none", {"fire_report"}, {"licence"}),
        ("nature", "europrotocol", {"certificate"}, {"europrotocol", "weather_report"}),
    ],
)
def test_classic_papers_go_by_the_risk_and_the_evidence(risk, evidence, wanted, unwanted):
    assert rules("classic").papers_for(risk, evidence).keys() & (wanted | unwanted) == wanted


@pytest.mark.parametrize("product", ["base", "classic", "orsk", "asko"])
def test_every_risk_has_papers_and_duties(product):
    assert all(
        rules(product).papers_for(risk) and rules(product).duties_for(risk) for risk in RISKS
    )


def test_a_theft_has_no_duty_to_show_the_vehicle_and_no_drunk_driver():
    assert "show_vehicle" not in rules("classic").duties_for("theft")
    assert "intoxicated" not in rules("classic").exclusions_for("theft")
