import asyncio

import pytest
from aiohttp import ClientSession, FormData, web

from bot.demo.loopback import serve
from bot.demo.telegram import Person, Telegram
from bot.demo.telegram.server import BotApiServer


@pytest.fixture
def api():
    return BotApiServer(Telegram(token="1:right"))


@pytest.fixture
def person(api):
    return Person(api.telegram, 7, "Олена")


@pytest.fixture
async def http(api):
    async with serve(api.app()) as url, ClientSession(url) as session:
        yield session


async def call(http, method, token="1:right", **body):
    async with http.post(f"/bot{token}/{method}", **body) as response:
        reply = await response.json()
    assert response.status == reply.get("error_code", 200)
    return reply


async def test_forms_json_and_uploads_are_all_read(http, person):
    await call(http, "sendMessage", data={"chat_id": "7", "text": "1 + 1 & ї"})
    await call(http, "sendMessage", json={"chat_id": 7, "text": "json"})
    form = FormData({"chat_id": "7", "document": "attach://f1"})
    form.add_field("f1", b"%PDF", filename="Заява 1.pdf")
    document = (await call(http, "sendDocument", data=form))["result"]["document"]
    assert [message.text for message in person.replies] == ["1 + 1 & ї", "json", ""]
    assert document["file_name"] == "Заява 1.pdf"
    located = await call(http, "getFile", data={"file_id": document["file_id"]})
    async with http.get(f"/file/bot1:right/{located['result']['file_path']}") as download:
        assert await download.read() == b"%PDF"


async def test_a_wrong_token_or_method_is_refused(http):
    assert (await call(http, "getMe", token="1:wrong"))["error_code"] == 401
    assert (await call(http, "sendPigeon"))["error_code"] == 404


async def test_a_long_poll_ends_with_an_update_or_a_second_poller(http, api, person):
    first = asyncio.create_task(call(http, "getUpdates", data={"timeout": "30"}))
    await api.connected.wait()
    second = asyncio.create_task(call(http, "getUpdates", data={"timeout": "30"}))
    assert (await first)["error_code"] == 409
    update = person.say("Вітаю")
    assert (await second)["result"] == [update]


async def test_faults_hit_only_the_calls_they_name(http, api, person):
    Person(api.telegram, 8, "Андрій")
    api.fail(429, method="sendMessage", chat_id=7, retry_after=3)
    api.fail(502, method="sendMessage", chat_id=7)
    replies = [
        await call(http, "sendMessage", json={"chat_id": chat_id, "text": "a"})
        for chat_id in (8, 7, 7, 7)
    ]
    assert [reply.get("error_code") for reply in replies] == [None, 429, 502, None]
    assert replies[1]["parameters"] == {"retry_after": 3}
    assert len(person.replies) == 1
    api.fail("hang")
    with pytest.raises(TimeoutError):
        await asyncio.wait_for(call(http, "getMe"), 0.05)


async def test_a_webhook_gets_a_chats_updates_in_order_until_it_takes_them(http, person):
    arrivals = asyncio.Queue()
    statuses = iter([500, 200, 200])

    async def hook(request):
        secret = request.headers["X-Telegram-Bot-Api-Secret-Token"]
        arrivals.put_nowait(((await request.json())["message"]["text"], secret))
        return web.Response(status=next(statuses))

    app = web.Application()
    app.router.add_post("/hook", hook)
    async with serve(app) as url, asyncio.timeout(10):
        person.say("a")
        await call(http, "setWebhook", json={"url": f"{url}/hook", "secret_token": "s"})
        person.say("b")
        assert [await arrivals.get() for _ in range(3)] == [("a", "s"), ("a", "s"), ("b", "s")]
        while (await call(http, "getWebhookInfo"))["result"]["pending_update_count"]:
            await asyncio.sleep(0.01)
