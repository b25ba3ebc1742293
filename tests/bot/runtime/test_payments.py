"""The way of money through the runtime, with a till of the tests' own."""

import asyncio
from dataclasses import replace
from decimal import Decimal

import pytest
from sqlalchemy import select

from bot.runtime.sender import MOST_HELD
from bot.storage import upkeep
from bot.storage.outbox import outbox
from dialogs.engine.effects import AnswerCheckout, IfFailed, SendInvoice
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen
from dialogs.routes import ROUTES
from tests.bot.runtime.notebook import heard

TOKEN = "123:TEST:provider-secret"
routes = Routes()


@routes.command("bill", "Bill")
async def bill(turn, argument):
    payload, amount = argument.split()
    if_failed = IfFailed(turn.person.id, "unbilled", {})
    turn.effects.append(
        SendInvoice(
            turn.person.id, "т" * 40, "о" * 300, payload, Decimal(amount), if_failed=if_failed
        )
    )


@routes.signal("unbilled")
async def unbilled(turn, payload):
    turn.send(Screen(payload["reason"]))


@routes.checkout
async def checkout(turn, event):
    assert event.payload != "broken-checkout"
    if event.payload != "ignored":
        refusal = "closed" if event.payload == "closed" else ""
        turn.effects.append(AnswerCheckout(turn.person.id, event.query_id, refusal))


@routes.payment
async def payment(turn, event):
    assert event.payload != "broken-payment"
    turn.send(Screen(f"paid {event.payload} {event.amount} {event.currency} {event.charge_id}"))


TILL = Routes.joining(routes, replace(ROUTES, money={}))


@pytest.fixture(autouse=True)
async def till(world):
    await world.restart(TILL, payment_token=TOKEN)


async def test_an_invoice_can_be_paid_twice_and_by_someone_else(world, customer, stranger):
    await customer.says("/bill order 176.05")
    await customer.pays(charges=False)
    await customer.pays()
    await stranger.pays(customer.invoices[0])
    charges = [each["telegram_payment_charge_id"] for each in world.telegram.payments.charges]
    told = [heard(customer)[-1], stranger.screen]
    assert told == [f"paid order 176.05 UAH {charge}" for charge in charges]


async def test_the_token_is_not_stored_and_a_refused_sum_comes_back(world, customer, caplog):
    await world.app.intake.store([customer.person.say("/bill order 40.99")])
    await world.app.processor.run_group()
    async with world.database.read() as connection:
        stored = str((await connection.execute(select(outbox))).all())
    await world.settle()
    assert "4099" in stored
    assert customer.screen == "Bad Request: CURRENCY_TOTAL_AMOUNT_INVALID"
    assert TOKEN not in stored + str([vars(record) for record in caplog.records])


async def test_a_checkout_that_is_not_allowed_is_refused(world, customer):
    world.strict = False
    for payload, words in (
        ("closed", "closed"),
        ("ignored", "не списано"),
        ("broken-checkout", "не списано"),
    ):
        await customer.says(f"/bill {payload} 100")
        await customer.pays()
        assert words in customer.toast
    assert not world.telegram.payments.charges


async def test_a_payment_whose_step_failed_outlives_erasure_and_purges(world, customer):
    world.strict = False
    await customer.says("/bill broken-payment 100")
    await customer.pays()
    assert "Не платіть" in customer.screen
    async with world.store() as store:
        await store.failed_updates.erase(customer.id)
    await world.passes(days=400)
    async with world.database.write() as connection:
        await upkeep.purge(connection, world.clock(), 30)
        assert [each.chat_id for each in await upkeep.failures(connection)] == [customer.id]


async def test_a_checkout_goes_ahead_of_the_inbox(world, customer, stranger):
    await customer.says("/bill order 100")
    backlog = [stranger.person.say("/help") for _ in range(250)]
    await world.app.intake.store([*backlog, customer.person.pay()])
    await world.app.processor.run_group()
    async with world.database.read() as connection:
        methods = (await connection.execute(select(outbox.c.method))).scalars().all()
    assert methods == ["answerPreCheckoutQuery"]


async def test_a_checkout_goes_ahead_of_a_full_outbox(world, customer, monkeypatch):
    await customer.says("/bill order 100")
    monkeypatch.setitem(MOST_HELD, False, 0)
    await world.app.intake.store([customer.person.pay()])
    await world.app.processor.run_group()
    await world.app.sender.load(bulk=False)
    await asyncio.wait(world.app.sender.running)
    assert len(world.telegram.payments.charges) == 1


async def test_steps_give_way_to_fetching_until_money_comes(world, customer):
    await customer.says("/bill order 100")
    intake = world.app.intake
    intake.more_waits = True
    turn_of_steps = asyncio.create_task(intake.lull())
    await intake.store([customer.person.say("/help")])
    await asyncio.sleep(0.01)
    assert not turn_of_steps.done()
    await intake.store([customer.person.pay()])
    await asyncio.wait_for(turn_of_steps, 2)


async def test_a_payment_is_no_flood(world, customer, monkeypatch):
    monkeypatch.setattr("bot.runtime.steps.FLOOD_BURST", 1)
    monkeypatch.setattr("bot.runtime.steps.FLOOD_SECONDS_EACH", 1000)
    await world.restart(TILL, payment_token=TOKEN, rate_limits=True)
    await customer.says("/bill order 100", "/help")
    assert "Забагато" in customer.screen
    await customer.pays()
    assert customer.screen.startswith("paid order")
