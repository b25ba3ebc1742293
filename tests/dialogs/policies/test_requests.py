"""A holder's written requests. The world starts on Monday 15.03.2027."""

import json

from tests.bot.register.sample import BASE, CLASSIC, link

IBAN = "UA213223130000026007233566001"


async def asks(chat, button, *answers):
    await chat.presses(f"policy_own:{CLASSIC}")
    await chat.taps(button)
    await chat.says(*answers)
    await chat.taps("Надіслати")


async def test_a_change_is_due_in_five_working_days_and_ends_with_its_answer(
    world, customer, adjuster
):
    await link(customer)
    await asks(customer, "Зміна договору", "Додайте другого водія з 1 квітня")
    assert "до 22.03.2027 (п. 30.1)" in customer.screen
    assert "другого водія" in adjuster.screen
    await customer.presses(f"p_ask:amendment:{CLASSIC}")
    assert "ще чекає" in customer.screen
    await world.passes(days=3)
    assert "⏰" not in adjuster.screen
    await world.passes(days=1)
    assert "⏰" in adjuster.screen
    await world.passes(days=4)
    await adjuster.says("/queue")
    await adjuster.taps("Звернення 1")
    assert "🔴" in adjuster.screen
    await adjuster.taps("№ 1", "Відповісти")
    await adjuster.says("Додаткову угоду надіслано поштою")
    await adjuster.taps("Надіслати")
    assert "Додаткову угоду надіслано" in customer.screen
    await adjuster.presses("policy_answer:1")
    await world.passes(days=7)
    assert (adjuster.screen, "вже відповіли" in adjuster.toast) == ("", True)
    await customer.presses("privacy_export")
    [request] = json.loads(customer.files[0].content)["policy_requests"]
    assert request["answer"] == "Додаткову угоду надіслано поштою"


async def test_a_return_needs_an_account_and_is_due_in_ten_working_days(customer, adjuster):
    await link(customer)
    await asks(customer, "Повернення платежу", "Договір не набув чинності", "UA00", IBAN)
    assert "до 29.03.2027 (п. 22.5)" in customer.screen
    assert IBAN in adjuster.screen


async def test_nobody_answers_their_own_or_asks_for_anothers(adjuster, admin, stranger):
    await link(adjuster)
    await asks(adjuster, "Зміна договору", "Зменшіть франшизу")
    assert "Зменшіть франшизу" in admin.screen
    await adjuster.presses("policy_answer:1")
    assert "колега" in adjuster.toast
    await link(stranger, BASE)
    for data in (
        f"p_ask:amendment:{CLASSIC}",
        f"p_ask:amendment:{BASE}",
        "policy_request:1",
    ):
        await stranger.presses(data)
        assert (stranger.screen, bool(stranger.toast)) == ("", True)
