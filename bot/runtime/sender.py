"""Emptying the outbox. Each chat has its own lane, so a slow chat holds up no other."""

import asyncio
import logging
from collections import deque
from time import monotonic

from bot.metrics import Metrics
from bot.runtime.loops import Wakeups, backoff
from bot.runtime.pace import Pace
from bot.storage import outbox
from bot.storage.database import Database
from bot.storage.outbox import Call
from bot.telegram.delivery import Delivery, TooFast
from bot.telegram.outgoing import ANSWER_PRESS

log = logging.getLogger(__name__)

LANE_LENGTH = 20
MOST_HELD = {False: 2000, True: 500}
PAGE = 500
PRESS_EXPIRES_SECONDS = 150
LONGEST_RETRY_SECONDS = 15

# The chat, whether it is bulk, and whether it answers presses, which need no order or pace.
Lane = tuple[int, bool, bool]


class Sender:
    def __init__(
        self,
        database: Database,
        delivery: Delivery,
        pace: Pace | None,
        wakeups: Wakeups,
        metrics: Metrics,
    ) -> None:
        self._database = database
        self._delivery = delivery
        self._pace = pace
        self._wakeups = wakeups
        self._metrics = metrics
        self._lanes: dict[Lane, deque[tuple[int, Call]]] = {}
        self.running: set[asyncio.Task[None]] = set()
        # Ids read from the outbox and not yet removed from it, live and bulk.
        self._held: dict[bool, set[int]] = {False: set(), True: set()}
        self._sent: list[int] = []
        self._left_behind = False

    async def load(self, bulk: bool) -> bool:
        """Start sending what is new in the outbox. True if there may be more."""
        held = self._held[bulk]
        most = min(PAGE, MOST_HELD[bulk] - len(held))
        full_chats = {
            chat_id
            for (chat_id, is_bulk, _presses), queue in self._lanes.items()
            if is_bulk == bulk and len(queue) >= LANE_LENGTH
        }
        async with self._database.read() as connection:
            found = await outbox.unsent(
                connection, bulk=bulk, held=held, full_chats=full_chats, most=most
            )
        for call_id, call in found:
            lane = call.chat_id, bulk, call.method == ANSWER_PRESS
            if lane not in self._lanes:
                self._open(lane)
            if len(self._lanes[lane]) < LANE_LENGTH:
                self._lanes[lane].append((call_id, call))
                held.add(call_id)
            else:
                full_chats.add(call.chat_id)
        if not bulk:
            self._left_behind = bool(full_chats) or len(found) == most
        return len(found) == PAGE

    def _open(self, lane: Lane) -> None:
        self._lanes[lane] = deque()
        task = asyncio.create_task(self._drain(lane))
        self.running.add(task)
        task.add_done_callback(self.running.discard)

    async def _drain(self, lane: Lane) -> None:
        queue = self._lanes[lane]
        while queue:
            call_id, call = queue[0]
            await self._send(call)
            self._sent.append(call_id)
            queue.popleft()
        del self._lanes[lane]

    async def _send(self, call: Call) -> None:
        is_press = call.method == ANSWER_PRESS
        gives_up_at = monotonic() + PRESS_EXPIRES_SECONDS
        failures = 0
        while not is_press or monotonic() < gives_up_at:
            if self._pace and not is_press:
                await self._pace.wait(call.chat_id, bulk=call.bulk)
            try:
                await self._delivery.deliver(call)
                return
            except TooFast as error:
                self._metrics.failures.labels("too_fast").inc()
                await asyncio.sleep(error.seconds)
            except Exception:
                failures += 1
                self._metrics.failures.labels("send").inc()
                if failures == 1:
                    log.warning("will send again", extra={"method": call.method}, exc_info=True)
                await asyncio.sleep(backoff(failures, LONGEST_RETRY_SECONDS))

    async def forget_sent(self) -> bool:
        """Remove sent calls from the outbox. A crash before this repeats them."""
        if sent := self._sent[:]:
            async with self._database.write() as connection:
                await outbox.remove(connection, sent)
            del self._sent[: len(sent)]
            for held in self._held.values():
                held.difference_update(sent)
            if self._left_behind:
                self._wakeups.outbox.set()
        return False

    async def stop(self, grace_seconds: float) -> None:
        """Whatever is still unsent stays in the outbox for the next leader."""
        if self.running and grace_seconds:
            await asyncio.wait(self.running, timeout=grace_seconds)
        for task in self.running:
            task.cancel()
        await asyncio.gather(*self.running, return_exceptions=True)
        self._lanes.clear()
        for held in self._held.values():
            held.intersection_update(self._sent)
        await self.forget_sent()
