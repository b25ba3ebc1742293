"""Top-ups, refunds and penalties."""

import pytest

from tests.calc.samples import PENALTY, REFUND, TOP_UP, amount, answer


@pytest.mark.parametrize(
    ("day", "end", "percent"),
    [
        ("2027-02-28", "2027-02-28", 25),
        ("2027-02-01", "2027-02-28", 25),
        ("2027-01-31", "2027-02-28", 25),
        ("2027-01-28", "2027-02-28", 40),
        ("2027-01-31", "2027-03-01", 40),
        ("2026-03-01", "2027-02-28", 100),
    ],
)
def test_a_top_up_goes_by_the_months_begun(day, end, percent):
    assert answer(TOP_UP, date=day, end=end, short_term_percent=1).amount == 60 * percent


@pytest.mark.parametrize(
    ("changes", "refund"),
    [
        # 100 a day, 184 days used, and classic keeps 60% of the other 18 100.
        ({"paid": 20000}, "640.00"),
        ({"paid": 18000}, "0.00"),
        ({"payouts": 9000}, "0.00"),
        ({"date": "2027-06-01"}, "0.00"),
        ({"expense_percent": 0}, "7240.00"),
        ({"product": "casco-asko", "expense_percent": 25}, "13575.00"),
        ({"product": "casco-orsk", "date": "2026-02-01"}, "25550.00"),
        ({"initiator": "insurer", "other_side_in_breach": True}, "7240.00"),
        ({"initiator": "insurer", "paid": 9000, "payouts": 5000}, "9000.00"),
        ({"other_side_in_breach": True, "payouts": 5000, "product": "casco-asko"}, "36500.00"),
        ({"premium": 1000}, "198.36"),
    ],
)
def test_a_refund(changes, refund):
    assert amount(answer(REFUND, **changes)) == refund


@pytest.mark.parametrize(
    ("changes", "refund"),
    [
        ({"signed": "2026-02-09"}, "36500.00"),
        ({"signed": "2026-02-08"}, "14200.00"),
        ({"event_reported": True}, "14200.00"),
        ({"payouts": 200}, "14000.00"),
        ({"end": "2026-03-30", "premium": 2900}, "2900.00"),
        ({"end": "2026-03-29", "premium": 2900}, "760.00"),
        ({"product": "casco-orsk"}, "24850.00"),
    ],
)
def test_withdrawing_on_the_eleventh_day(changes, refund):
    assert amount(answer(REFUND, date="2026-03-11", **changes)) == refund


@pytest.mark.parametrize(
    ("changes", "penalty"),
    [
        ({"paid_on": "2026-09-01"}, "0.00"),
        ({"paid_on": "2026-09-10"}, "0.00"),
        ({"paid_on": "2026-09-11"}, "5.42"),
        ({"nbu_rate_percent": "15.5"}, "65.04"),
        ({"nbu_rate_percent": 1}, "35.64"),  # 54 200 × 2% ÷ 365 × 12
        ({"nbu_rate_percent": 0}, "0.00"),
    ],
)
def test_a_penalty(changes, penalty):
    assert amount(answer(PENALTY, **changes)) == penalty
