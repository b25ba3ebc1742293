"""The order in which a message is heard: danger, an answer, a need, a question, suggestions."""

import pytest

from dialogs.engine import flow
from dialogs.engine.fields import FreeText
from dialogs.engine.forms import Ask, Form
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen
from insurance.people import Role
from tests.dialogs.engine.sample_form import GARAGE, KIND, NOTE, VALUE, with_form

PLACE = Ask("place", "Де стоїть?", FreeText(longest=100), "Місце")
ANSWER = "Велосипеди страхуємо цілий рік."


def own_routes():
    routes = Routes()

    async def rejected(filling):
        filling.turn.show(Screen(f"Причина: {filling.answers['reason']}"))

    reason = [Ask("reason", "Чому?", FreeText())]
    form = routes.form(Form("reject", "Відмова", reason, rejected, role=Role.AGENT, fleeting=True))

    @routes.command("reject", "Відмова", Role.AGENT)
    async def reject(turn, _argument):
        await flow.start(turn, form)

    @routes.question
    async def about_winter(turn, text):
        return Screen(ANSWER) if "взимку" in text else None

    return routes


@pytest.fixture(autouse=True)
async def sample(world):
    routes = Routes.joining(own_routes(), with_form(KIND, GARAGE, VALUE, PLACE, NOTE))
    await world.restart(routes, insurer_phone="0 800 500 000")


def first_line(chat):
    return chat.screen.splitlines()[0]


async def test_danger_abroad_gets_112_and_assistance_and_no_quote(customer):
    await customer.says("я в туреччині, у дитини температура 39, потрібен лікар терміново")
    assert "112" in first_line(customer)
    assert "асистанс: 0 800 500 000" in customer.screen
    assert "Коли їдете" not in customer.screen
    await customer.says("/travel", "Польща", "ЛІКАРЯ ТРЕБА")
    assert "112" in first_line(customer)
    assert "асистанс" in customer.screen
    await customer.says("10-20 липня", "35")
    assert "176,00" in customer.screen


async def test_danger_comes_first_wherever_it_is_typed(customer, agent):
    await customer.sends_photo("водій без свідомості")
    assert "112" in first_line(customer)
    assert "асистанс" not in customer.screen
    await customer.says("/operator", "дружина не дихає")
    assert "112" in first_line(customer)
    await customer.says("так", "чоловіку погано з серцем")
    assert "112" in first_line(customer)
    assert "чоловіку погано з серцем" in agent.screen


async def test_danger_is_heard_under_the_flood_limit(world, customer, monkeypatch):
    monkeypatch.setattr("bot.runtime.steps.Steps._admits", lambda *_arguments: False)
    await customer.says("/start")
    assert not customer.screen
    await customer.says("дитина не дихає")
    assert "112" in first_line(customer)


async def test_free_text_neither_swallows_nor_is_robbed(customer):
    await customer.says("/sample", "велосипед", "900", "у сина кров з носа")
    assert "112" in first_line(customer)
    assert "Де стоїть?" in customer.screen
    await customer.says("чи діє поліс взимку")
    assert first_line(customer) == ANSWER
    assert "Де стоїть?" in customer.screen
    await customer.says("де доведеться")
    await customer.taps("Це моя відповідь")
    assert "✓ Місце: де доведеться" in customer.screen
    await customer.says("Впав з нього, зламав руку. А взимку поліс діє?")
    assert "112" in first_line(customer)
    assert ANSWER in customer.screen
    assert "Примітка: Впав з нього" in customer.screen


async def test_a_question_keeps_the_draft_and_opens_nothing(customer):
    await customer.says("чи потрібна довідка, якщо буде дтп у Польщі?")
    assert "крок" not in customer.screen
    await customer.says("/sample", "а велосипед взимку?")
    assert first_line(customer) == ANSWER
    assert "Що страхуємо?" in customer.screen
    await customer.says("Польща 10-20 липня, 35 років", "чи діє це взимку?")
    assert customer.screen == ANSWER
    await customer.taps("Далі: ")
    assert "176,00" in customer.screen


async def test_staffs_reasons_are_never_diverted_but_their_forms_expire(world, agent):
    reason = "чи був водій поранений взимку?"
    await agent.says("/reject", reason)
    assert agent.screen == f"Причина: {reason}"
    await agent.says("/reject")
    await world.passes(minutes=20)
    await agent.says("завтра о 9 нарада")
    assert "Причина" not in agent.screen
    earlier = agent.buttons["Так, це сюди"]
    await agent.says("/reject")
    await world.passes(minutes=20)
    await agent.says("нечітке фото")
    meant = agent.buttons["Так, це сюди"]
    await agent.presses(earlier)
    assert "Причина" not in agent.screen
    await agent.presses(meant)
    assert agent.screen == "Причина: нечітке фото"


async def test_a_long_idle_draft_asks_and_keeps_the_message(world, customer):
    await customer.says("/sample", "велосипед")
    await world.passes(days=3)
    await customer.says("900")
    assert "✓ Вартість: 900 грн" in customer.screen
    await world.passes(days=3)
    await customer.says("Польща 10-20 липня, 35 років")
    await customer.taps("Ні, це інше")
    assert "176,00" in customer.screen
    await customer.taps("↩️ Зразок")
    await world.passes(days=3)
    await customer.says("у підвалі")
    assert "✓" not in customer.screen
    await customer.taps("Так, це сюди")
    assert "✓ Місце: у підвалі" in customer.screen


async def test_the_step_counter_does_not_go_back_when_a_question_falls_away(customer):
    await customer.says("/sample", "авто", "так")
    assert "крок 3 з 5" in customer.screen
    await customer.says("ой ні, велосипед")
    assert "✓ Річ: Велосипед" in customer.screen
    assert "крок 3 з 5" in customer.screen
    await customer.says("900", "назад")
    assert "крок 3 з 5" in customer.screen
