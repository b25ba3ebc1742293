"""A customer's estimate leaves five of a phone's 22 lines spare, and hides nothing for good."""

from datetime import date

import pytest

from dialogs.motor.estimate_texts import details_text, estimate_text, headline
from dialogs.motor.estimating import make_estimate
from dialogs.motor.fitting import height
from tests.dialogs.motor.test_cases import cases, facts_of
from tests.dialogs.motor.typist import CALCULATOR, DAMAGE_WITH_WEAR

TODAY = date(2027, 3, 15)


def test_a_line_wraps_at_38_characters():
    assert height("а" * 38 + "\n\n" + "б" * 20 + " " + "в" * 18) == 4


@cases("casco_payout")
def test_the_short_form(case):
    facts = facts_of(case["request"])
    for basis in ({}, {"repair": "total", "repair_total": 84_000}, {"repair": "unknown"}):
        estimate = make_estimate(CALCULATOR, facts | basis, TODAY)
        short = estimate_text(estimate, typed=facts | basis)
        assert height(short) <= 17, short
        if estimate.outcome and not estimate.is_excluded:
            assert headline(estimate) in short.splitlines()[0]
            assert all(line.label in details_text(estimate) for line in estimate.result.lines)


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        ({"event.evidence": "none", "event.third_party_known": True}, "п.\xa026.2)"),
        ({"event.repair.parts": 700_000}, "Залишки авто ще не оцінено"),
    ],
)
def test_what_holds_the_money_back_is_never_left_out(changes, warning):
    estimate = make_estimate(CALCULATOR, DAMAGE_WITH_WEAR | changes, TODAY)
    assert warning in estimate_text(estimate, room=0)
