from datetime import datetime

from insurance.claims import papers
from tests.bot.register.sample import ORSK, link
from tests.dialogs.claims.steps import move, report


async def reminders_until(world, chat, days):
    """Each reminder with its hour, as the clock goes on three hours at a time."""
    seen = []
    for _step in range(days * 8):
        count = len(chat.person.chat.messages)
        await world.passes(hours=3)
        seen += [
            (f"{world.clock():%d %H}", each.text) for each in chat.person.chat.messages[count:]
        ]
    return seen


async def test_each_deadline_is_reminded_once_in_the_morning(world, customer):
    await link(customer)
    await report(customer)
    (first_at, first), (second_at, second) = await reminders_until(world, customer, 8)
    assert (first_at, second_at) == ("17 09", "21 09")
    assert "Письмове повідомлення про подію — до 18.03.2027" in first
    assert "Покажіть авто" in second
    assert "Письмове" not in second


async def heard_at(world, chat, moment):
    count = len(chat.person.chat.messages)
    world.clock.set(datetime.fromisoformat(moment))
    await world.settle()
    return " ".join(each.text for each in chat.person.chat.messages[count:])


async def test_a_met_deadline_is_not_reminded(world, customer):
    await link(customer)
    await report(customer)
    await customer.taps("Надіслати документи", "Письмове")
    await customer.sends_photo()
    await customer.says("/claims")
    await customer.taps("Що робити далі", "Авто вже оглянули")
    assert not await heard_at(world, customer, "2027-03-17 10:00")
    assert not await heard_at(world, customer, "2027-03-21 10:00")


async def test_complete_papers_end_all_reminders(world, customer, adjuster):
    await link(customer)
    await move(adjuster, papers.mark_complete, await report(customer))
    assert not await heard_at(world, customer, "2027-03-17 10:00")


async def test_a_reminder_missed_in_an_outage_waits_for_the_morning(world, customer):
    await link(customer)
    await report(customer)
    assert not await heard_at(world, customer, "2027-03-18 02:00")
    assert "Письмове" in await heard_at(world, customer, "2027-03-18 09:00")


async def test_a_distant_deadline_is_reminded_a_week_ahead(world, customer):
    await link(customer, ORSK)
    await report(customer)
    assert "про подію — до 17.03.2027" in await heard_at(world, customer, "2027-03-16 09:00")
    assert not await heard_at(world, customer, "2027-06-05 12:00")
    assert "до 13.06.2027" in await heard_at(world, customer, "2027-06-06 09:00")
