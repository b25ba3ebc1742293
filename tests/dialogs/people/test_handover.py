import pytest

from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen
from dialogs.people import handover
from dialogs.routes import ROUTES


@pytest.fixture(autouse=True)
async def offering(world):
    """`/offer 102 text` shows a button that passes the text to member 102, or with 0 to anyone."""
    routes = Routes()

    @routes.command("offer", "Offer")
    async def offer(turn, argument):
        member, text = argument.split(" ", 1)
        button = handover.offer(turn, text, to=int(member) or None, heading="Справа 7")
        turn.send(Screen("?", [[button]]))

    await world.restart(routes=Routes.joining(routes, ROUTES))


async def test_the_text_outlasts_the_question_about_consent(customer, agent):
    await customer.says("/offer 0 Де <b>евакуатор?")
    button = next(iter(customer.buttons.values()))
    await customer.presses(button)
    assert agent.screen == ""
    await customer.taps("Даю згоду")
    assert "Передано" in customer.screen
    await customer.presses(button)
    assert agent.screen.count("Де <b>евакуатор?") == 1


async def test_each_button_passes_its_own_text_to_its_own_person(customer, agent, adjuster):
    await customer.says("/operator", "так", "/travel", f"/offer {adjuster.id} Перше")
    first = next(iter(customer.buttons.values()))
    await customer.says("/offer 0 Друге")
    await customer.presses(first)
    assert "Справа 7\nПерше" in adjuster.screen
    assert agent.screen == ""
    await customer.says("Польща")
    assert "Куди: Польща" in customer.screen
