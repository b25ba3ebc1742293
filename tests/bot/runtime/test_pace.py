"""The pace, on an event loop whose clock jumps instead of waiting."""

import asyncio
import selectors

import pytest

from bot.runtime import pace
from bot.runtime.pace import Pace


class JumpingSelector(selectors.DefaultSelector):
    now = 1000.0

    def select(self, timeout=None):
        self.now += (timeout or 0) + 1e-9
        return []


@pytest.fixture
def send(monkeypatch):
    """Queue (seconds, chat, bulk) messages; gives the same triples as they went out."""
    selector = JumpingSelector()
    loop = asyncio.SelectorEventLoop(selector)
    monkeypatch.setattr(loop, "time", lambda: selector.now)
    monkeypatch.setattr(pace, "monotonic", loop.time)

    async def run(messages):
        limiter, started, sent = Pace(), loop.time(), []

        async def one(delay, chat, bulk):
            await asyncio.sleep(delay)
            await limiter.wait(chat, bulk=bulk)
            sent.append((loop.time() - started, chat, bulk))

        await asyncio.gather(*(one(*message) for message in messages))
        return sent

    yield lambda messages: loop.run_until_complete(run(messages))
    loop.close()


def test_no_second_holds_more_than_thirty_messages(send):
    times = [at for at, _chat, _bulk in send((0, chat, chat % 3 == 0) for chat in range(200))]
    assert all(later - earlier > 1 for earlier, later in zip(times, times[30:], strict=False))
    assert times[-1] < 200 / 25


def test_one_chat_gets_a_short_burst_and_then_one_a_second(send):
    times = [round(at) for at, _chat, _bulk in send([(0, 1, False)] * 7)]
    assert times == [0, 0, 0, 0, 1, 2, 3]


def test_a_live_reply_goes_ahead_of_waiting_reminders(send):
    sent = send([*((0, chat, True) for chat in range(100)), (1, 500, False)])
    (replied_at,) = (at for at, _chat, bulk in sent if not bulk)
    assert replied_at < 1.1
    assert sent[-1][0] > 3
