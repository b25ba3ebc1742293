"""The real process, polling the stand-in over HTTP."""

import json
import resource

import pytest

from tests.bot.runtime.notebook import heard
from tests.harness.live import TRIP, until

pytestmark = pytest.mark.slow


async def test_a_dialog_goes_on_after_kill_9(live):
    worker, customer = await live.start(), await live.chat()
    await customer.says(*TRIP[:3])
    await worker.kill()
    customer.person.say(TRIP[3])
    await worker.start()
    await live.settle()
    assert "176,00" in customer.screen


async def test_sigterm_stops_cleanly_and_the_log_holds_no_secrets(live):
    worker, customer = await live.start(), await live.chat("Ганна Таємна")
    live.api.fail(500, method="sendMessage")
    await customer.says(*TRIP)
    assert await worker.stop() == 0
    events = [json.loads(line)["event"] for line in live.log.splitlines()]
    assert "will send again" in events
    assert events[-1] == "stopped"
    for secret in (live.telegram.token.partition(":")[2], "Таємна", "Польща"):
        assert secret not in live.log


async def test_429_and_5xx_lose_nothing_and_keep_the_order(live):
    await live.start()
    customer = await live.chat()
    faults = [
        live.api.fail(429, method="sendMessage"),
        live.api.fail(502, times=3, method="sendMessage"),
        live.api.fail(500, times=2, method="getUpdates"),
    ]
    for text in TRIP:
        customer.person.say(text)
    await live.settle()
    assert [fault.times for fault in faults] == [0, 0, 0]
    first, second, third, price = heard(customer)
    assert ["крок 1" in first, "крок 2" in second, "крок 3" in third] == [True] * 3
    assert "176,00" in price


async def test_a_hanging_or_blocked_chat_holds_up_no_other(live):
    worker = await live.start()
    slow, blocked, customer = [await live.chat() for _ in range(3)]
    fault = live.api.fail("hang", chat_id=slow.id)
    slow.person.say("/help")
    blocked.person.say("/help")
    blocked.person.block()
    await until(lambda: fault.times == 0)
    for text in TRIP:
        customer.person.say(text)
    await until(lambda: "176,00" in customer.screen)
    assert heard(slow) == []
    # The hanging call is still in the outbox, so the next process makes it.
    await worker.kill()
    await worker.start()
    await live.settle()
    assert len(heard(slow)) == 1
    assert heard(blocked) == []


async def test_an_edit_of_a_deleted_message_comes_as_a_new_one(live):
    await live.start()
    customer = await live.chat()
    await customer.says("/start")
    menu = customer.person.chat.messages[-1]
    customer.person.press_data("go:help")
    customer.person.chat.remove(menu)
    await until(lambda: "112" in customer.screen)


async def test_update_ids_that_restart_lower_are_still_polled(live):
    await live.start()
    customer = await live.chat()
    await customer.says(*TRIP[:2])
    live.telegram.updates.next_id = 5
    await customer.says(*TRIP[2:])
    assert "176,00" in customer.screen


async def test_a_file_is_copied_once_telegram_gives_it(live):
    await live.start()
    customer = await live.chat()
    await customer.says("/operator", "так")
    fault = live.api.fail(502, times=2, method="download")
    await customer.sends_document("акт.pdf", b"%PDF-1.4 act")

    async def copy():
        async with live.store() as store:
            return await store.files.content(1)

    assert await until(copy) == b"%PDF-1.4 act"
    assert fault.times == 0


async def test_a_full_disk_confirms_nothing_and_loses_nothing(live):
    if not (live.database.is_sqlite and hasattr(resource, "prlimit")):
        pytest.skip("only a SQLite file on Linux can be denied space from outside")
    worker, customer = await live.start(), await live.chat()
    await customer.says(*TRIP[:3])
    unlimited = resource.prlimit(worker.process.pid, resource.RLIMIT_FSIZE)
    resource.prlimit(worker.process.pid, resource.RLIMIT_FSIZE, (1, unlimited[1]))
    customer.person.say(TRIP[3])

    async def has_failed():
        return 'parasolka_failures_total{kind="poll"}' in (await worker.get("/metrics"))[1]

    await until(has_failed)
    assert len(live.telegram.updates.pending) == 1
    resource.prlimit(worker.process.pid, resource.RLIMIT_FSIZE, unlimited)
    await live.settle()
    assert "176,00" in customer.screen
