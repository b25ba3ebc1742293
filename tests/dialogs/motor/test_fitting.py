"""A customer's estimate leaves five of a phone's 22 lines spare, and hides nothing for good."""

from datetime import date

import pytest

from dialogs.engine.fitting import height
from dialogs.motor.estimate_texts import details_text, estimate_text, headline
from dialogs.motor.estimating import make_estimate
from tests.dialogs.motor.test_cases import cases, facts_of
from tests.dialogs.motor.typist import CALCULATOR, DAMAGE_WITH_WEAR, estimate

TODAY = date(2027, 3, 15)


def test_a_line_wraps_at_38_characters():
    assert height("а" * 38 + "\n\n" + "б" * 20 + " " + "в" * 18) == 4


@cases("casco_payout")
def test_the_short_form(case):
    facts = facts_of(case["request"])
    for basis in ({}, {"repair": "total", "repair_total": 84_000}, {"repair": "unknown"}):
        made = make_estimate(CALCULATOR, facts | basis, TODAY)
        short = estimate_text(made, typed=facts | basis)
        assert height(short) <= 17, short
        if made.outcome and not made.is_excluded:
            assert headline(made) in short.splitlines()[0]
            assert all(line.label in details_text(made) for line in made.result.lines)


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        ({"event.evidence": "none", "event.third_party_known": True}, "п.\xa026.2)"),
        ({"event.repair.parts": 700_000}, "Залишки авто ще не оцінено"),
    ],
)
def test_what_holds_the_money_back_is_never_left_out(changes, warning):
    made = make_estimate(CALCULATOR, DAMAGE_WITH_WEAR | changes, TODAY)
    assert warning in estimate_text(made, room=0)


async def test_results_fit_a_phone_with_a_warning_above_them_too(customer):
    await estimate(customer, event__payee="account", event__evidence="none")
    screens = [customer.screen]
    for text in (
        "абракадабра",
        "каско на камрі 2020 за 1 млн, 2.5, стаж 9, датчик удару, таксі, оренда, без викрадення",
        "абракадабра",
    ):
        await customer.says(text)
        screens.append(customer.screen)
    assert "Ціна КАСКО: " in screens[-2]
    assert [screen for screen in screens if height(screen) > 22] == []
