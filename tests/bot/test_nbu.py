import asyncio
from decimal import Decimal

import aiohttp
import pytest

from bot import nbu
from tests.bot.runtime.notebook import Notebook, heard

ROUTES = Notebook().routes


@pytest.fixture(autouse=True)
async def _with_notebook(world, monkeypatch):
    monkeypatch.setattr(nbu, "TIMEOUT", aiohttp.ClientTimeout(total=1))
    await world.restart(ROUTES)


async def test_the_rate_is_fetched_once_a_day_and_kept_exact(world, customer):
    world.nbu.rates["EUR"] = Decimal("50.6661")
    await customer.says("/rate", "/rate")
    await world.restart(ROUTES)
    await customer.says("/rate")
    assert customer.screen == "50.6661 2027-03-15 sample=False"
    assert world.nbu.requests == 1
    world.nbu.rates["EUR"] = Decimal("51.1")
    await world.passes(days=1)
    await customer.says("/rate")
    assert customer.screen == "51.1 2027-03-16 sample=False"


@pytest.mark.parametrize("mode", ["down", "hanging", "empty", "not-json"])
async def test_without_the_nbu_the_last_stored_rate_is_given_with_its_date(world, customer, mode):
    await customer.says("/rate")
    world.nbu.mode = mode
    await world.passes(days=3)
    await world.restart(ROUTES)
    await customer.says("/rate")
    assert customer.screen == "50 2027-03-15 sample=False"


async def test_no_rate_is_invented_and_the_nbu_is_tried_again(world, customer):
    world.nbu.mode = "down"
    await customer.says("/rate")
    assert customer.screen == "no rate"
    world.nbu.mode = "up"
    await world.passes(minutes=1)
    await customer.says("/rate")
    assert customer.screen.startswith("50 ")


async def test_a_sample_rate_says_that_it_is_one(world, customer):
    world.nbu.mode = "down"
    await world.restart(ROUTES, sample_rates={"EUR": Decimal(49)})
    await customer.says("/rate")
    assert customer.screen == "49 2027-03-15 sample=True"


async def test_a_hanging_nbu_holds_up_only_the_chat_that_needs_it(world, customer, stranger):
    world.nbu.mode = "hanging"
    customer.person.say("/rate")
    customer.person.say("/note after")
    stranger.person.say("/note meanwhile")
    await world.app.intake.store(world.telegram.updates.take())
    await world.app.processor.run_group()
    await world.app.sender.load(bulk=False)
    await asyncio.wait(world.app.sender.running)
    assert (heard(customer), heard(stranger)) == ([], ["noted meanwhile"])
    await world.settle()
    assert heard(customer) == ["no rate", "noted after"]
