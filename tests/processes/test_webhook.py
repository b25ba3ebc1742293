"""The real process behind a webhook."""

import asyncio
import io
import re

import pytest
from sqlalchemy import func, select

from bot.storage.inbox import inbox
from tests.bot.runtime.notebook import heard
from tests.harness.live import until

pytestmark = pytest.mark.slow


def intercepted(live, person, text):
    """An update that the stand-in will not deliver by itself."""
    update = person.say(text)
    live.telegram.updates.pending.clear()
    return update


async def stored(live):
    async with live.database.read() as connection:
        return await connection.scalar(select(func.count()).where(~inbox.c.is_signal))


async def test_only_a_sound_update_with_the_secret_is_taken(live):
    worker, customer = await live.start(webhook=True), await live.chat()
    update = intercepted(live, customer.person, "/help")
    assert await worker.post(update, secret=None) == 401
    assert await worker.post(update, secret="wrong") == 401
    assert await worker.post(data=b"{") == 400
    assert await worker.post([update]) == 400
    assert await worker.post(data=io.BytesIO(b" " * (1024 * 1024 + 1))) == 413
    assert await stored(live) == 0


async def test_200_means_stored(live):
    worker, customer = await live.start(webhook=True), await live.chat()
    assert await worker.post(intercepted(live, customer.person, "/help")) == 200
    await worker.kill()
    assert await stored(live) == 1
    await worker.start()
    await until(lambda: "112" in customer.screen)


async def test_repeated_and_reordered_deliveries_are_each_answered_once(live):
    worker, customer = await live.start(webhook=True), await live.chat()
    texts = ("/help", "/start", "/cancel")
    updates = [intercepted(live, customer.person, text) for text in texts]
    statuses = await asyncio.gather(*map(worker.post, updates[::-1] * 3))
    await live.settle()
    statuses += [await worker.post(update) for update in updates]
    await live.settle()
    assert set(statuses) == {200}
    assert len(heard(customer)) == len(set(heard(customer))) == 3


async def test_health_readiness_and_metrics(live):
    worker, customer = await live.start(webhook=True), await live.chat()
    await customer.says("/help")
    assert await worker.get("/healthz") == await worker.get("/readyz") == (200, "ok\n")
    metrics = (await worker.get("/metrics"))[1]
    assert re.search("parasolka_step_seconds_count [1-9]", metrics)
    for queue in ("inbox", "outbox"):
        assert f'parasolka_queue_age_seconds{{queue="{queue}"}} 0.0' in metrics
