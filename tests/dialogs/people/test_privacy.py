import json

import pytest
from sqlalchemy import select

from bot.storage.tables import metadata
from tests.bot.register.sample import link
from tests.bot.runtime.notebook import Notebook
from tests.dialogs.claims.steps import report, stored
from tests.dialogs.travel.test_applications import fill_in


@pytest.fixture
async def busy_customer(world, customer):
    """Has one of everything: an application, a claim, a chat, a failed update and a draft."""
    await world.restart(Notebook().routes)
    await fill_in(customer)
    await customer.taps("Надіслати заявку")
    await link(customer)
    await report(customer)
    await customer.says("/operator", "особисте питання")
    await customer.sends_document("паспорт.pdf")
    world.strict = False
    await customer.says("/fragile невдале повідомлення")
    world.failures.seen.clear()
    world.strict = True
    await customer.says("/travel", "Мадагаскар", "/privacy")
    return customer


async def everything_stored(world):
    async with world.database.read() as connection:
        rows = [(await connection.execute(select(table))).all() for table in metadata.sorted_tables]
    return repr([tuple(row) for table in rows for row in table])


async def test_with_nothing_stored_there_is_nothing_to_erase(customer):
    await customer.says("/privacy")
    assert "нічого не збережено" in customer.screen
    assert list(customer.buttons) == ["☰ Меню"]


async def test_a_person_sees_and_exports_their_own_data(busy_customer, stranger):
    for line in ("поліси: 1", "справи: 1", "подорожі: 1", "оператором: 2", "файли: 1"):
        assert line in busy_customer.screen
    await busy_customer.taps("Отримати копію")
    data = json.loads(busy_customer.files[0].content)
    assert data["phone"] == "+380670000101"
    assert data["claims"][0]["report"]["place"] == "Київ, вул. Хрещатик, 20"
    assert data["applications"][0]["names"][0] == "Ґудзь Олена"
    assert data["chat"][0]["text"] == "особисте питання"
    await busy_customer.taps("Мої фото й файли")
    assert [file.name for file in busy_customer.files] == ["паспорт.pdf"]

    await stranger.presses("privacy_export")
    assert "Олена" not in stranger.files[0].content.decode()


async def test_erasing_leaves_only_the_claim_and_the_register(world, busy_customer):
    traces = ("Ґудзь", "особисте", "паспорт.pdf", '"MG"', "/fragile")
    before = await everything_stored(world)
    assert all(trace in before for trace in traces)
    await busy_customer.taps("Стерти мої дані")
    assert "зобов’язаний зберігати" in busy_customer.screen
    await busy_customer.taps("Так, стерти")
    after = await everything_stored(world)
    assert [trace for trace in traces if trace in after] == []
    assert (await stored(world)).policy_number == "060-26-000101"
    await busy_customer.says("/privacy")
    assert "справи: 1" in busy_customer.screen
    assert "Згоду" not in busy_customer.screen
    assert "поліси" not in busy_customer.screen


async def test_an_old_confirmation_asks_again(world, customer):
    await customer.says("/operator", "так", "/privacy")
    await customer.taps("Стерти мої дані")
    await world.passes(hours=1)
    await customer.taps("Так, стерти")
    assert "Стерти ваші дані?" in customer.screen
