"""The act and the refusal, and the inspection before them."""

from decimal import Decimal

from insurance.claims import decisions, exits, papers
from insurance.claims.claim import Ground
from tests.bot.register.sample import link
from tests.dialogs.claims.paperwork.papers import text_of, too_tall
from tests.dialogs.claims.steps import approved, labour, last, move, report, stored

TYPED = "Ґанок <b>їжака</b> & є <font size=99>"


def latest_pdf(chat):
    return text_of([each.file for each in chat.person.chat.messages if each.file][-1].content)


async def test_each_decision_is_a_pdf_that_is_kept(world, customer, adjuster):
    await link(customer, with_wear=False, value=800_000)
    await approved(customer, adjuster, labour(84_000), 80_000)
    act = latest_pdf(customer)
    for part in ("Страховий акт № 2027-000001/1", "84 000,00", "4 000,00", "80 000,00", "22.03"):
        assert part in act

    await move(adjuster, exits.revoke, 1, "Помилка")
    await move(adjuster, decisions.approve, 1, Decimal(80_000))
    assert "Замінює акт № 2027-000001/1" in latest_pdf(customer)
    await move(adjuster, exits.revoke, 1, "Нові обставини")
    ground = Ground(code="other", clause="20.2.16", text="Стан сп’яніння")
    await move(adjuster, decisions.refuse, 1, ground, TYPED)
    assert "Стан сп’яніння (п. 20.2.16)" in latest_pdf(customer)
    assert TYPED in latest_pdf(customer)

    await customer.says("/claims")
    await customer.taps("Мої PDF")
    captions = [each.text for each in customer.person.replies if each.file]
    assert ["не чинний" in each for each in captions] == [True, True, False]


async def test_an_inspection_is_agreed_changed_and_recalled(world, customer, adjuster):
    await link(customer)
    await report(customer)
    await adjuster.presses("desk_inspection:1")
    await adjuster.taps("Запропонувати час")
    await adjuster.says("завтра о 10", "СТО <b>Зразок</b>, вул. Вигадана, 12")
    assert "16.03.2027 10:00\n📍 СТО <b>Зразок</b>" in last(customer)
    assert "незалежний експерт (п. 27.2.2)" in last(customer)

    await customer.taps("Інший час")
    await customer.says("у четвер", "о 3")
    await customer.taps("Зразок")
    assert "18.03.2027 15:00" in last(adjuster)
    await customer.taps("Мені підходить")
    assert "вже не чинна" in customer.screen
    await adjuster.taps("Погодити огляд")
    assert "Огляд погоджено" in last(customer)

    # Wednesday's evening, and two hours before.
    for hours in (54, 19):
        await world.passes(hours=hours)
        for chat in (customer, adjuster):
            assert "18.03.2027 15:00" in chat.message("Нагадування").text
    reminders = [each for each in customer.person.chat.messages if "⏰ Нагадування" in each.text]
    assert len(reminders) == 2
    await adjuster.taps("Авто оглянуто")
    assert (await stored(world)).duties_met == ["show_vehicle"]
    assert not too_tall(customer)


async def test_the_checklist_fits_a_phone(customer, adjuster):
    await link(customer, "080-26-000301")
    await report(customer)
    await customer.taps("Надіслати документи", "Паспорт")
    await customer.sends_photo("Довгий підпис " * 30)
    await move(adjuster, papers.reject, 1, "identity", "Не видно номера. " * 11)
    await customer.taps("Надіслати документи")
    assert "Не видно номера" in customer.screen
    assert not too_tall(customer)
    await customer.taps("Інше")
    assert not too_tall(customer)
