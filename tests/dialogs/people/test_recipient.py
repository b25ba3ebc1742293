"""A message from staff reaches the customer it was meant for, and no other."""

import pytest
from sqlalchemy import update

from bot.storage.sessions import sessions
from dialogs.engine.screens import Screen
from dialogs.engine.session import Draft, Session
from insurance.people import Role
from tests.bot.register.sample import CLASSIC_NO_WEAR, link
from tests.dialogs.claims.steps import in_one_step, report

WHO = "Кому це надіслати?"
REGISTER = b"number;product\nK-1;casco-classic\n"


async def writes(customer, text):
    await customer.says("/operator", "так", text)


@pytest.fixture
async def answering(customer, admin):
    """The admin is in reply mode with the customer."""
    await writes(customer, "Де мій поліс?")
    await admin.taps("Відповісти")
    await admin.says("Шукаю")
    assert "Шукаю" in customer.screen


async def test_telegrams_reply_decides_and_leaves_the_mode_in_doubt(customer, stranger, admin):
    await writes(stranger, "Коли виплата?")
    await writes(customer, "Де мій поліс?")
    await admin.taps("Відповісти")
    await admin.replying_to("Коли виплата?").says("Завтра, 50 000")
    assert "Завтра, 50 000" in stranger.screen
    await admin.says("На вашу картку")
    assert WHO in admin.screen
    assert "Оператор\n" not in customer.screen
    assert "картку" not in stranger.screen


async def test_a_reply_passes_another_open_dialog_by(customer, admin):
    await customer.says("/operator", "так")
    await customer.sends_photo()
    await admin.says("/travel")
    await admin.replying_to("Фото").says("Бачу фото")
    assert "Бачу фото" in customer.screen
    await admin.says("Польща")
    assert "Куди: Польща" in admin.screen


async def test_when_another_customer_writes_the_message_is_kept(
    answering, customer, stranger, admin
):
    await writes(stranger, "Коли виплата?")
    await admin.says("Завтра")
    assert "Степан Сторонній: «Коли виплата?»" in admin.screen
    button = admin.buttons["2. Степан Сторонній"]
    await admin.taps("Степан")
    await admin.says("Зранку")
    await admin.presses(button)
    assert (stranger.screen.count("Завтра"), stranger.screen.count("Зранку")) == (1, 1)
    assert "Завтра" not in customer.screen


async def test_a_colleagues_customer_raises_no_doubt(customer, stranger, admin, agent):
    await writes(stranger, "Коли виплата?")
    await agent.replying_to("Коли виплата?").says("Перевіряю")
    await writes(customer, "Де мій поліс?")
    await admin.taps("Відповісти")
    await stranger.says("Чекаю")
    await admin.says("Шукаю")
    assert "Шукаю" in customer.screen


@pytest.mark.parametrize("end", ["silence", "customer", "erasure", "old release", "blind reply"])
async def test_a_mode_in_doubt_asks(answering, world, customer, admin, end):
    speaker = admin
    if end == "silence":
        await world.passes(minutes=6)
    elif end == "customer":
        await customer.taps("Завершити розмову")
    elif end == "blind reply":
        speaker = admin.replying_to("Шукаю")
    else:
        async with world.store() as store:
            await store.chats.erase(customer.id if end == "erasure" else 0)
    if end == "old release":
        draft = Draft(answers={"customer": customer.id, "name": "Олена Зразкова"})
        stored = Session({"operator_reply": draft}, "operator_reply").dump()
        async with world.database.write() as connection:
            mine = update(sessions).where(sessions.c.chat_id == admin.id)
            await connection.execute(mine.values(state=stored))
    await speaker.says("Нотатка")
    assert WHO in admin.screen
    assert "Нотатка" not in customer.screen
    await admin.taps("1. ")
    assert "Нотатка" in customer.screen


async def test_words_typed_under_a_customers_message_are_offered_to_them(customer, admin):
    await writes(customer, "Ви тут?")
    await admin.says("Слухаю вас уважно, пані Олено")
    assert WHO in admin.screen
    await admin.taps("Не надсилати")
    assert "Слухаю" not in customer.screen


@pytest.mark.parametrize("how", ["in the chat", "by Reply", "days later"])
async def test_an_admins_register_goes_to_the_import(answering, world, customer, admin, how):
    if how == "days later":
        await customer.taps("Завершити розмову")
        await world.passes(days=3)
    sender = admin.replying_to("Де мій поліс?") if how == "by Reply" else admin
    await sender.sends_document("Реєстр.CSV", REGISTER)
    assert "Перевіряю" in admin.screen
    assert not customer.files


async def test_files_are_confirmed_by_name_and_recipient(answering, customer, admin):
    await admin.sends_document("Чужий поліс.pdf")
    assert "Чужий поліс.pdf" in admin.screen
    assert "Олена Зразкова" in admin.screen
    await admin.taps("Не надсилати")
    await admin.replying_to("Де мій поліс?").sends_album(3)
    assert (admin.screen.count("Надіслати це"), admin.screen.count("📎")) == (1, 3)
    assert not customer.files
    await admin.taps("✅ Надіслати")
    assert [file.kind for file in customer.files] == ["photo"] * 3


async def test_staff_are_told_once_of_a_message_that_failed(answering, world, customer, admin):
    customer.person.block()
    await admin.sends_document("Поліс.pdf")
    await admin.taps("✅ Надіслати")
    await world.settle()
    assert admin.screen.count("Не доставлено: Олена Зразкова\n«📎 Поліс.pdf»") == 1


async def test_a_message_that_fails_goes_to_others_and_then_the_customer_is_told(
    answering, world, customer, admin, agent
):
    admin.person.block()
    await customer.says("Ви ще тут?")
    await world.settle()
    assert "Ви ще тут?" in agent.screen
    assert "Не доставлено" not in customer.screen
    agent.person.block()
    await customer.says("Агов")
    await world.settle()
    assert customer.screen.count("Не доставлено операторові:\n«Агов»") == 1


@pytest.mark.parametrize("end", ["silence", "operator"])
async def test_the_customers_chat_swallows_nothing_later(answering, world, customer, admin, end):
    if end == "silence":
        await world.passes(hours=3)
    else:
        await admin.taps("Завершити розмову")
    await customer.says("Польща 10-20 липня, 35 років")
    assert "грн" in customer.screen
    assert "Польща" not in admin.screen


async def test_a_customers_late_answer_and_reply_still_arrive(answering, world, customer, admin):
    await world.passes(hours=20)
    await customer.says("Гаразд, зачекаю до вівторка")
    assert "до вівторка" in admin.screen
    await customer.says("/travel")
    await customer.replying_to("Шукаю").says("Він на Польщу")
    assert "Він на Польщу" in admin.screen


async def test_news_of_another_customers_claim_raises_doubt(
    answering, world, customer, stranger, admin
):
    await link(stranger)
    await report(stranger)
    await admin.says("Надішліть довідку")
    assert WHO in admin.screen
    await admin.taps("справа")
    assert "Надішліть довідку" in stranger.screen
    assert "довідку" not in customer.screen


async def test_any_other_notice_raises_doubt_too(answering, world, stranger, admin):
    await in_one_step(stranger, lambda turn: turn.notify_staff(Role.AGENT, Screen("Новина")))
    await world.settle()
    await admin.says("Гаразд")
    assert WHO in admin.screen


async def test_a_reply_to_a_notice_offers_its_claim(answering, customer, stranger, admin):
    await link(stranger)
    await report(stranger)
    await admin.replying_to("Нова справа").says("Беру в роботу")
    assert "Беру" not in stranger.screen
    await admin.taps("✅ Надіслати")
    assert "Беру в роботу" in stranger.screen
    await admin.replying_to("Нова справа").sends_document("Бланк.pdf")
    assert not stranger.files
    await admin.taps("✅ Надіслати")
    assert (len(stranger.files), len(customer.files)) == (1, 0)


@pytest.mark.parametrize("has_quote", [False, True])
async def test_an_answer_about_a_trip_opens_no_quote_unasked(world, customer, admin, has_quote):
    if has_quote:
        await admin.says("Італія 10-20 липня, 35 років")
        await world.passes(minutes=1)
    await writes(customer, "Скільки коштує?")
    await admin.says("Так, Польща з 10 по 20 липня коштує 176 грн")
    assert WHO in admin.screen
    await admin.taps("для бота")
    assert "Польща" in admin.screen
    assert WHO not in admin.screen
    assert "176" not in customer.screen


@pytest.mark.parametrize("slip", ["reply to a card", "a customer writes", "after a reply"])
async def test_a_claims_own_form_takes_no_words_that_may_be_for_another(
    world, customer, adjuster, slip
):
    other = await world.chat("Мар'ян Приклад")
    await link(customer)
    await link(other, CLASSIC_NO_WEAR)
    await report(customer)
    await report(other)
    await writes(customer, "Коли виплата?")
    await adjuster.says("/find 2027-000001", "/find 2027-000002")
    await adjuster.taps("Написати")
    if slip == "reply to a card":
        adjuster.replying_to("+380670000101")
    elif slip == "a customer writes":
        await customer.says("Чекаю")
    else:
        await adjuster.replying_to("Коли виплата?").says("Завтра")
    await adjuster.says("Олено, виплату погоджено")
    assert "Олено" not in other.screen
    assert "2027-000002" in adjuster.screen
    await adjuster.taps("Ні, ")
    assert WHO in adjuster.screen
    assert "Олено" not in other.screen
