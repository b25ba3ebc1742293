"""Calls and downloads that go wrong, over real HTTP and with the waits shortened."""

import pytest
from aiohttp import web

from bot.demo.loopback import serve
from bot.demo.telegram.server import BotApiServer
from bot.storage import upkeep
from bot.web import Endpoints
from dialogs.engine.effects import SendDocument, SendPlace
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen
from tests.bot.runtime.notebook import heard
from tests.bot.runtime.test_replies import RELAYING

routes = Routes()


@routes.command("file", "File")
async def file_then_text(turn, name):
    turn.effects.append(SendDocument(turn.person.id, name, b"%PDF"))
    turn.send(Screen("after"))


@routes.command("place", "Place")
async def places_then_text(turn, latitudes):
    turn.effects += [SendPlace(turn.person.id, int(each), 30) for each in latitudes.split()]
    turn.send(Screen("after"))


@pytest.fixture
async def api(world, monkeypatch):
    monkeypatch.setattr("bot.runtime.sender.LONGEST_RETRY_SECONDS", 0.002)
    world.strict, api = False, BotApiServer(world.telegram)
    async with serve(api.app()) as url:
        await world.restart(Routes.joining(routes, RELAYING), api_url=url)
        yield api
        await world.stop()


async def failures(world, retry=False):
    async with world.database.write() as connection:
        found = await upkeep.failures(connection)
        for failure in found if retry else ():
            await upkeep.retry(connection, failure, world.clock())
    return found


async def test_any_file_name_can_be_sent(api, customer, admin):
    await customer.sends_document("Рахунок\r\nСТО.pdf")
    assert [file.name for file in admin.files] == ["Рахунок СТО.pdf"]
    for name, shown in (("Рахунок\nСТО.pdf", "Рахунок СТО.pdf"), ('a"b\\c.pdf', "a b c.pdf")):
        await customer.says(f"/file {name}")
        assert [file.name for file in customer.files] == [shown]


@pytest.mark.parametrize("status", [400, 404, 413])
async def test_a_refused_call_is_kept_and_can_be_retried(api, world, customer, status):
    api.fail(status, method="sendDocument")
    await customer.says("/file a.pdf")
    assert heard(customer) == ["after"]
    (failure,) = await failures(world, retry=True)
    assert (failure.chat_id, failure.what.split()[1]) == (customer.id, "sendDocument")
    await world.settle()
    assert [file.name for file in customer.files] == ["a.pdf"]
    assert await failures(world) == []


async def test_a_picture_that_is_refused_goes_as_a_file(api, customer):
    await customer.says("/file chart.png")
    assert [(file.kind, file.name) for file in customer.files] == [("document", "chart.png")]


async def test_a_fault_of_our_own_blocks_no_chat(api, world, customer, monkeypatch):
    monkeypatch.setattr("bot.telegram.delivery._upload", None)
    await customer.says("/file a.pdf")
    assert heard(customer) == ["after"]
    assert [each.error.split()[0] for each in await failures(world)] == ["TypeError"]


async def test_calls_that_keep_failing_are_overtaken(api, customer):
    api.fail(500, times=30, method="sendLocation")
    await customer.says("/place 1 2")
    assert heard(customer) == ["after", "", ""]


async def test_a_call_that_fails_while_others_pass_is_given_up(api, world, customer, monkeypatch):
    monkeypatch.setattr("bot.runtime.sender.MOST_FAILURES_ALONE", 1)
    api.fail(500, times=10**6, method="sendLocation")
    await customer.says("/place 1")
    assert [each.error.split()[0] for each in await failures(world)] == ["TelegramServerError"]


@pytest.mark.parametrize("status", [401, 502])
async def test_an_outage_loses_nothing(api, world, customer, status):
    api.fail(status, times=70)
    await customer.says("/place 1 2")
    assert len(heard(customer)) == 3
    assert await failures(world) == []


async def test_a_call_that_is_never_answered_goes_out_twice_at_most(
    api, world, customer, monkeypatch
):
    monkeypatch.setattr("bot.telegram.delivery.ANSWER_SECONDS", 0.2)
    api.delays["sendLocation"] = 60
    await customer.says("/place 1")
    assert heard(customer)[:3] == ["", "", "after"]
    assert "may have been delivered" in (await failures(world))[0].error


@pytest.mark.slow
async def test_an_answer_that_takes_11_seconds_repeats_nothing(api, customer):
    api.delays["sendLocation"] = 11
    await customer.says("/place 1")
    assert heard(customer) == ["", "after"]


async def test_a_download_waits_as_long_as_it_is_told(api, world, customer):
    api.fail(429, method="getFile", retry_after=40)
    await customer.sends_document("акт.pdf", b"%PDF act")
    for seconds, content in ((39, None), (1, b"%PDF act")):
        await world.passes(seconds=seconds)
        async with world.store() as store:
            assert await store.files.content(1) == content


async def test_a_revoked_token_ends_readiness_and_an_outage_does_not(api, world, monkeypatch):
    monkeypatch.setattr("bot.telegram.client.TOKEN_TRUSTED_SECONDS", 0)
    endpoints = Endpoints(world.app)
    api.fail(502)
    assert (await endpoints.readiness(None)).status == 200
    world.telegram.token = "4200000000:another"
    await world.app.telegram.answers()
    with pytest.raises(web.HTTPServiceUnavailable) as refused:
        await endpoints.readiness(None)
    assert "token" in refused.value.text


async def test_a_self_hosted_server_gives_files_from_its_folder(api, world, customer, tmp_path):
    world.telegram.files.self_hosted = True
    await customer.sends_document("акт.pdf", b"%PDF act")
    for _attempt in range(2):
        await world.passes(seconds=1)
    assert "--local" in (await failures(world, retry=True))[0].error
    world.telegram.files.local_folder = tmp_path
    await world.settle()
    async with world.store() as store:
        assert await store.files.content(1) == b"%PDF act"
