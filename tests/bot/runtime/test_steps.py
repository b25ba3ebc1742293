import pytest
from sqlalchemy import func, select

from bot.storage import upkeep
from bot.storage.inbox import inbox
from bot.storage.sessions import sessions
from tests.bot.runtime.notebook import Notebook, heard, notes


@pytest.fixture(autouse=True)
async def notebook(world):
    notebook = Notebook()
    await world.restart(notebook.routes)
    return notebook


async def count(world, table):
    async with world.database.read() as connection:
        return await connection.scalar(select(func.count()).select_from(table))


async def test_updates_that_come_together_run_in_order(world, customer):
    for number in range(30):
        customer.person.say(f"/note {number}")
    await world.settle()
    assert await notes(world, customer) == [str(number) for number in range(30)]
    assert heard(customer) == [f"noted {number}" for number in range(30)]


async def test_messages_that_overtook_each_other_are_put_back_in_order(world, customer):
    for number in range(4):
        customer.person.say(f"/note {number}")
    await world.app.intake.store(world.telegram.updates.take()[::-1])
    await world.settle()
    assert await notes(world, customer) == ["0", "1", "2", "3"]


async def test_a_repeated_update_does_nothing_even_after_a_restart(world, customer, notebook):
    update = customer.person.say("/note once")
    await world.app.intake.store([update, update])
    await world.settle()
    await world.restart(notebook.routes)
    await world.app.intake.store([update])
    await world.settle()
    assert heard(customer) == ["noted once"]


async def test_an_update_id_that_is_used_again_is_not_taken_for_a_repeat(world, customer):
    first_id = world.telegram.updates.next_id
    await customer.says("/note before")
    world.telegram.updates.next_id = first_id - 1
    await customer.says("/note lower", "/note same")
    assert await notes(world, customer) == ["before", "lower", "same"]


async def test_a_step_that_raises_is_undone_alone_and_can_be_retried(
    world, customer, stranger, notebook
):
    world.strict = False
    await customer.says("/travel", "Польща")
    for chat, text in ((customer, "/note a"), (customer, "/fragile b"), (stranger, "/note c")):
        chat.person.say(text)
    await world.settle()
    assert await notes(world, customer) == ["a"]
    assert await notes(world, stranger) == ["c"]
    assert "Вибачте" in heard(customer)[-1]
    assert "noted b" not in heard(customer)
    await customer.says("10.07.2027 - 20.07.2027", "35")
    assert "176,00" in customer.screen

    notebook.broken = False
    async with world.database.write() as connection:
        (failure,) = await upkeep.failures(connection)
        await upkeep.retry(connection, failure, world.clock())
    assert failure.error.startswith("RuntimeError at ")
    await world.settle()
    assert await notes(world, customer) == ["a", "b"]


async def test_output_that_the_database_refuses_fails_only_its_own_step(world, customer, stranger):
    world.strict = False
    customer.person.say("/unstorable")
    stranger.person.say("/note kept")
    await world.settle()
    assert heard(stranger) == ["noted kept"]
    assert "Вибачте" in customer.screen


@pytest.mark.parametrize(
    "update",
    [
        {"update_id": 1},
        {"update_id": 1, "poll": {}},
        {"update_id": 1, "message": []},
        {"update_id": 1, "message": {"message_id": 1, "date": 1, "chat": {"id": 2**70}}},
    ],
)
async def test_an_update_with_no_chat_to_answer_in_is_dropped(world, update):
    await world.app.intake.store([update])
    assert await count(world, inbox) == 0


async def test_a_reminder_comes_once_and_a_new_one_replaces_it(world, customer, notebook):
    await customer.says("/remind 1", "/remind 3")
    await world.passes(hours=2)
    assert heard(customer) == []
    await world.restart(notebook.routes)
    await world.passes(hours=2)
    await world.passes(hours=2)
    assert heard(customer) == ["3 hours are up"]


async def test_a_flood_is_cut_with_one_warning_and_other_chats_go_on(
    world, customer, stranger, notebook
):
    await world.restart(notebook.routes, rate_limits=True)
    for number in range(150):
        customer.person.say(f"/note {number}")
    stranger.person.say("/note calm")
    await world.app.intake.store(world.telegram.updates.take())
    while await world.app.processor.run_group():
        pass
    await world.restart(notebook.routes)
    await world.settle()
    assert len(await notes(world, customer)) == 120
    assert sum("Забагато" in text for text in heard(customer)) == 1
    assert heard(stranger) == ["noted calm"]


async def test_handled_updates_and_abandoned_drafts_are_purged_in_time(world, customer):
    async def left_after(**duration):
        await world.passes(**duration)
        async with world.database.write() as connection:
            await upkeep.purge(connection, world.clock(), draft_days=30)
        return await count(world, inbox), await count(world, sessions)

    await customer.says("/travel")
    async with world.database.read() as connection:
        assert await connection.scalar(select(inbox.c.body)) is None
    assert await left_after(days=1) == (1, 1)
    assert await left_after(days=28) == (0, 1)
    assert await left_after(days=2) == (0, 0)
