"""Every command and every button's data, tried by people whose it is not."""

import inspect
from itertools import product

import pytest
from sqlalchemy import select

from bot.storage.tables import metadata
from dialogs.routes import ROUTES
from insurance.people import Role
from tests.bot.register.sample import BASE, link
from tests.dialogs.desk.sample_claims import POLICY, approved, filed, in_review, opens
from tests.dialogs.travel.test_applications import fill_in

pytestmark = pytest.mark.slow

SECRETS = (
    "Зразков",
    "AA1234BC",
    "0000101",
    "060-26-000101",
    "Octavia",
    "Ґудзь",
    "секрет",
    "2027-0",
)
QUEUES = {"inbox", "outbox", "sessions", "tasks", "rates"}
AGENTS_WORK = {"applications", "chats", "chat_lines", "chat_notices", "message_tags"}


async def records(world, besides=frozenset()):
    tables = [table for table in metadata.sorted_tables if table.name not in QUEUES | besides]
    async with world.database.read() as connection:
        return {table.name: (await connection.execute(select(table))).all() for table in tables}


def shown_data(chat):
    rows = (row for message in chat.person.chat.messages for row in message.buttons)
    return {button["callback_data"] for row in rows for button in row}


def forged_data(integers, texts):
    """Each action with arguments that name something real. The first says whose it is."""
    for name, action in ROUTES.actions.items():
        parameters = list(inspect.signature(action.handler).parameters.values())[1:]
        choices = [integers if each.annotation is int else texts for each in parameters]
        choices[1:] = ((0,) if each is integers else each for each in choices[1:])
        yield from (":".join(map(str, (name, *values))) for values in product(*choices))


@pytest.fixture
async def try_everything(world, customer, adjuster, admin):
    """The customer has records of every kind, and staff have forms open on them."""
    await fill_in(customer)
    await customer.taps("Надіслати заявку")
    await link(customer)
    await filed(world, customer, None, description="секрет")
    reviewed = await in_review(world, customer, adjuster, description="секрет")
    paying = await approved(world, customer, adjuster, risk="nature")
    await customer.says("/operator", "секрет")
    await customer.sends_photo()
    await customer.says("/claims", "/policies", "/claim", "ні", "ДТП")
    await opens(adjuster, reviewed)
    await adjuster.taps("Погодити")
    await opens(adjuster, paying)
    await adjuster.taps("Записати", "Сьогодні")
    await admin.says("/start", "/staff", "/queue", "/find Зразкова")
    integers = (1, reviewed.id, paying.id, customer.id, adjuster.id)
    texts = (POLICY.number, "admin", "all", reviewed.papers[0].code)
    data = {*forged_data(integers, texts)}.union(*map(shown_data, (customer, adjuster, admin)))

    async def try_as(chat):
        known = len(chat.person.chat.messages)
        for command in ROUTES.commands:
            chat.person.say(f"/{command} 1")
            chat.person.say(f"/start {command}")
            chat.person.press_data(f"go:{command}")
        await world.settle()
        for each in sorted(data):
            # A result's buttons answer with a new message, so nothing shown is overwritten.
            chat.person.press_data("+" + each.removeprefix("+"))
        await world.settle()
        messages = chat.person.chat.messages[known:]
        shown = " ".join(f"{message.text} {message.labels}" for message in messages)
        shown += " ".join(toast.text for toast in chat.person.chat.toasts)
        return shown, {message.file.name for message in messages if message.file}

    return try_as


@pytest.mark.parametrize("who", ["stranger", "another customer", "removed adjuster"])
async def test_an_outsider_sees_and_changes_nothing(
    world, try_everything, customer, stranger, adjuster, who
):
    outsider = adjuster if who == "removed adjuster" else stranger
    if who == "another customer":
        await link(stranger, BASE, holder="Сторонній Степан")
    async with world.store() as store:
        await store.staff.remove(outsider.id)
    before, told = await records(world), customer.person.chat.revision
    shown, files = await try_everything(outsider)
    assert [secret for secret in SECRETS if secret in shown] == []
    assert files <= {"my-data.json"}
    assert await records(world) == before
    assert customer.person.chat.revision == told


async def test_an_agent_reads_claims_and_changes_none(world, try_everything, agent):
    before = await records(world, AGENTS_WORK)
    shown, files = await try_everything(agent)
    assert [secret for secret in SECRETS if secret not in shown] == []
    assert not [name for name in files if name.endswith((".xlsx", ".csv"))]
    assert await records(world, AGENTS_WORK) == before


async def test_the_same_presses_do_act_for_an_admin(world, try_everything):
    before = await records(world)
    await try_everything(await world.chat("Інша Адміністраторка", role=Role.ADMIN))
    after = await records(world)
    assert all(after[table] != before[table] for table in ("claims", "staff", "invitations"))


async def test_a_group_is_shown_nothing_even_for_staff(world, customer, admin):
    claim = await filed(world, customer)
    for chat in (customer, admin):
        in_group = chat.person.in_group()
        for command in ROUTES.commands:
            in_group.say(f"/{command} {claim.number}")
        for action in ("claim_open", "desk_open"):
            in_group.press_data(f"{action}:{claim.id}")
    await world.settle()
    (reply,) = {message.text for message in in_group.chat.messages if message.from_bot}
    assert "лише в особистому чаті" in reply
