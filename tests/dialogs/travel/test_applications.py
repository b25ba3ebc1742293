"""From a price to an application, and from a referral to a price."""

from decimal import Decimal

import pytest

from insurance.people import Role

COUPLE = "Польща 10-20 липня, 35 і 33 роки"
ELDER = "Польща 10-20 липня, 80 років"


async def fill_in(customer):
    await customer.says(COUPLE)
    await customer.taps("Подати заявку", "Business", "✅")
    await customer.says("Ґудзь Олена\nГудзь <b>& Іван", "067 123 45 67")


async def apply(customer):
    await fill_in(customer)
    await customer.taps("Надіслати заявку")


async def refer(customer, trip=ELDER):
    await customer.says(trip)
    await customer.taps("Запитати ціну", "✅", "Нічого додати", "Надіслати запит")


async def stored(world, application_id=1):
    async with world.store() as store:
        return await store.applications.get(application_id)


async def test_an_application_goes_to_staff_and_its_status_comes_back(world, customer, agent):
    await apply(customer)
    assert "Заявка T-000001" in customer.screen
    assert "не поліс" in customer.screen
    await agent.taps("Відкрити заявку")
    for fact in ("2. Гудзь <b>& Іван, 33 роки", "+380671234567", "485,76 грн"):  # 352 × 1.38
        assert fact in agent.screen
    await agent.taps("Взяти")
    assert "У роботі" in customer.screen
    await agent.taps("Опрацьовано")
    await customer.presses("applications_mine")
    assert "T-000001 — ✅ Опрацьовано" in customer.screen
    await agent.presses("applications_queue:0")
    assert "подорожі: 0" in agent.screen


async def test_consent_comes_before_the_first_name(world, customer):
    await customer.says(COUPLE)
    await customer.taps("Подати заявку")
    await customer.says("бізнес", "Ґудзь Олена")
    assert "згод" in customer.screen
    assert "Ґудзь" not in customer.screen


async def test_names_come_one_by_one_and_can_be_corrected(customer):
    await customer.says(f"{COUPLE}, програма комфорт")
    await customer.taps("Подати заявку", "✅")
    await customer.says("Олена")
    assert "і прізвище, і ім’я" in customer.screen
    await customer.says("Гудз Олена")
    await customer.taps("Виправити")
    await customer.says("1. Ґудзь Олена", "Ґудзь Іван, Ґудзь Яна")
    assert "а потрібно: 1" in customer.screen
    await customer.says("Ґудзь Іван")
    await customer.shares_contact()
    assert "1. Ґудзь Олена, 35 років\n2. Ґудзь Іван, 33 роки" in customer.screen
    assert "668,80 грн" in customer.screen


async def test_the_price_is_frozen_with_its_request_and_edition(world, customer):
    await apply(customer)
    world.nbu.rates["EUR"] = Decimal(60)
    await world.passes(days=7)
    await customer.presses("applications_mine")
    await customer.taps("T-000001")
    assert "485,76 грн" in customer.screen
    ((program, price),) = (await stored(world)).quote["prices"].items()
    assert (program, price["result"]["amount"], price["result"]["edition"]) == ("B", "485.76", "1")
    assert world.app.services.calculator.calculate(price["request"]).amount == Decimal("485.76")


@pytest.mark.parametrize("program", ["", ", програма бізнес"])
async def test_a_week_old_card_says_that_the_price_has_changed(world, customer, program):
    await customer.says(COUPLE + program)
    world.nbu.rates["EUR"] = Decimal(60)
    await world.passes(days=7)
    await customer.taps("Подати заявку")
    assert "змінил" in customer.screen
    assert "B · Business — 582,91 грн" not in customer.buttons
    assert "B · Business — 582,92 грн" in customer.buttons  # 291.456 → 291.46 for each


@pytest.mark.parametrize("by_tap", [True, False])
async def test_a_week_old_summary_is_not_sent_at_another_price(world, customer, by_tap):
    await fill_in(customer)
    world.nbu.rates["EUR"] = Decimal(60)
    await world.passes(days=7)
    await (customer.taps("Надіслати заявку") if by_tap else customer.says("так"))
    assert await stored(world) is None
    assert "змінил" in customer.screen
    await customer.taps("Business", "Надіслати заявку")
    assert "582,92 грн" in customer.screen


async def test_a_summary_whose_trip_has_begun_is_not_sent(world, customer):
    await fill_in(customer)
    await world.passes(days=130)
    await customer.taps("Надіслати заявку")
    assert "застарів" in customer.screen
    assert await stored(world) is None


async def test_a_second_tap_files_nothing(world, customer):
    await fill_in(customer)
    send = customer.buttons["✅ Надіслати заявку"]
    await customer.presses(send)
    await customer.presses(send)
    assert await stored(world, 1)
    assert await stored(world, 2) is None


async def test_the_customer_withdraws(customer, agent):
    await apply(customer)
    await agent.taps("Відкрити заявку")
    take = agent.buttons["✋ Взяти"]
    await customer.taps("Відкликати", "Так, відкликати")
    assert "Відкликано" in customer.screen
    assert "Клієнт відкликав заявку T-000001" in agent.screen
    await agent.presses(take)
    assert "не застосовано" in agent.screen


async def test_a_referral_gets_a_price_and_becomes_an_application(customer, agent):
    await refer(customer)
    await agent.taps("Відкрити заявку")
    assert "80 років" in agent.screen
    await agent.taps("Вказати ціну")
    await agent.says("0", "1,25")
    await agent.taps("Надіслати клієнтові")
    assert "Standart — 440,00 грн" in customer.screen  # 176 × 2 × 1.25
    await customer.taps("Подати заявку", "Standart")
    await customer.says("Ґудзь Олена", "0671234567", "так")
    assert "Заявка T-000001\n🆕 Подано" in customer.screen
    await agent.taps("Відкрити заявку")
    assert "440,00 грн" in agent.screen
    assert "Коефіцієнт андерайтера: 1,25" in agent.screen


@pytest.mark.parametrize(
    "trip, reason",
    [
        ("Польща 10-20 липня, 30 років і немовля 8 місяців", "Мандрівник 2"),
        ("Білорусь 10-20 липня, 35 років", "Білорусь: поїздки"),
        ("Польща 10-20 липня, 25 років, змагання з боксу", "Змагання"),
    ],
)
async def test_a_referral_is_explained(customer, trip, reason):
    await customer.says(trip)
    assert reason in customer.screen
    assert "грн" not in customer.screen


async def test_a_refusal_reaches_the_customer_with_its_reason(customer, agent):
    await refer(customer)
    await agent.taps("Відкрити заявку", "Відхилити", "не страхуємо", "Відхилити")
    assert "Причина: Ми не страхуємо цей ризик" in customer.screen


async def test_two_staff_at_once_give_one_answer(world, customer, agent, adjuster):
    await refer(customer)
    await agent.taps("Відкрити заявку", "Вказати ціну", "2")
    await adjuster.taps("Відкрити заявку", "Вказати ціну", "3")
    for member in (agent, adjuster):
        member.person.say("так")
    await world.settle()
    assert customer.screen.count("Ціну погоджено") == 1
    assert ("не застосовано" in agent.screen) != ("не застосовано" in adjuster.screen)


async def test_a_withdrawn_price_cannot_be_applied_for(world, customer, agent):
    await refer(customer)
    await agent.taps("Відкрити заявку", "Вказати ціну", "2", "Надіслати клієнтові")
    await customer.taps("Подати заявку", "Standart")
    await customer.says("Ґудзь Олена", "0671234567")
    await customer.taps("Відкликати", "Так, відкликати", "Надіслати заявку")
    assert "не надіслано" in customer.screen


async def test_nobody_sees_or_moves_what_is_not_theirs(world, customer, stranger):
    await apply(customer)
    own = ("open:1", "apply:1", "leave:1", "withdraw:1", "pdf:1", "names:1:0")
    staff = ("card:1", "move:1:1:in_progress", "move:1:1:declined")
    for data in (*own, *staff):
        await stranger.presses(f"application_{data}")
        assert not stranger.screen
    for data in staff:
        await customer.presses(f"application_{data}")
    agent = await world.chat("Анна", role=Role.AGENT)
    for data in ("withdraw:1", "move:1:1:withdrawn", "move:1:1:processed", "move:1:1:what"):
        await agent.presses(f"application_{data}")
    assert len((await stored(world)).history) == 1


async def test_ten_unfinished_applications_are_the_most(world, customer, agent):
    await refer(customer)
    first = await stored(world)
    async with world.store() as store:
        for _copy in range(9):
            await store.applications.add(first)
    await customer.taps("Запитати ціну")
    assert "уже 10 незавершених" in customer.screen
    await agent.presses("applications_queue:0")
    await agent.taps("2/2", "T-000010")
    assert "Заявка T-000010" in agent.screen


async def test_nobody_works_their_own_application(world, admin):
    await refer(admin)
    for status in ("priced", "declined"):
        await admin.says("/help")
        await admin.presses(f"application_move:1:1:{status}")
        assert "має опрацювати колега" in admin.screen
    assert len((await stored(world)).history) == 1
