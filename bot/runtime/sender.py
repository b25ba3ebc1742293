"""Emptying the outbox. Each chat has its own lane, so a slow chat holds up no other."""

import asyncio
import logging
from collections import deque
from collections.abc import Callable, Coroutine
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from time import monotonic
from typing import Any

from bot import logs
from bot.metrics import Metrics
from bot.runtime.loops import Wakeups, backoff
from bot.runtime.pace import Pace
from bot.runtime.receipts import Receipt, Receipts
from bot.storage import outbox
from bot.storage.database import Database
from bot.storage.outbox import Call
from bot.telegram.delivery import Delivery, TooFast, Unanswered, Undeliverable
from bot.telegram.outgoing import ANSWER_CHECKOUT, ANSWERS

log = logging.getLogger(__name__)

LANE_LENGTH = 20
MOST_HELD = {False: 2000, True: 500}
PAGE = 500
QUERY_EXPIRES_SECONDS = 150
LONGEST_RETRY_SECONDS = 15
# After this many failures, about 12 s, the calls behind it are tried too.
FAILURES_BEFORE_OVERTAKING = 7
# A call that fails this often, about 4 minutes, while others pass is itself at fault.
MOST_FAILURES_ALONE = 20
MOST_UNANSWERED = 2

# The chat, and whether it is bulk.
Lane = tuple[int, bool]


@dataclass(slots=True)
class Parcel:
    id: int
    call: Call
    loaded_at: float = field(default_factory=monotonic)
    failures: int = 0
    failures_alone: int = 0
    unanswered: int = 0
    failed_at: float = 0


class Sender:
    def __init__(
        self,
        database: Database,
        delivery: Delivery,
        pace: Pace | None,
        clock: Callable[[], datetime],
        wakeups: Wakeups,
        metrics: Metrics,
    ) -> None:
        self._database = database
        self._delivery = delivery
        self._pace = pace
        self._wakeups = wakeups
        self._metrics = metrics
        self._receipts = Receipts(database, clock, wakeups, metrics)
        self._lanes: dict[Lane, deque[Parcel]] = {}
        self.running: set[asyncio.Task[None]] = set()
        # Ids read from the outbox and not yet removed from it, live and bulk.
        self._held: dict[bool, set[int]] = {False: set(), True: set()}
        self._left_behind = False
        self._delivered_at = 0.0

    async def load(self, bulk: bool) -> bool:
        """Start sending what is new in the outbox. True if there may be more."""
        held = self._held[bulk]
        most = max(min(PAGE, MOST_HELD[bulk] - len(held)), 0)
        full_chats = {
            chat_id
            for (chat_id, is_bulk), queue in self._lanes.items()
            if is_bulk == bulk and len(queue) >= LANE_LENGTH
        }
        async with self._database.read(brief=True) as connection:
            found = await outbox.unsent(
                connection, bulk=bulk, held=held, full_chats=full_chats, most=most
            )
            is_full = len(found) == most
            if not bulk and (is_full or full_chats):
                found = await outbox.unsent_of(connection, ANSWER_CHECKOUT, held) | found
        for call_id, call in found.items():
            if self._accept(Parcel(call_id, call)):
                held.add(call_id)
            else:
                full_chats.add(call.chat_id)
        if not bulk:
            self._left_behind = bool(full_chats) or is_full
        return is_full and most == PAGE

    def _accept(self, parcel: Parcel) -> bool:
        """False if its lane has no room. Answers to queries need no order, and so no lane."""
        lane = parcel.call.chat_id, parcel.call.bulk
        if parcel.call.method in ANSWERS:
            self._start(self._send_alone(parcel))
        elif lane not in self._lanes:
            self._lanes[lane] = deque([parcel])
            self._start(self._drain(lane))
        elif len(self._lanes[lane]) < LANE_LENGTH:
            self._lanes[lane].append(parcel)
        else:
            return False
        return True

    def _start(self, sending: Coroutine[Any, Any, None]) -> None:
        task = asyncio.create_task(sending)
        self.running.add(task)
        task.add_done_callback(self.running.discard)

    async def _drain(self, lane: Lane) -> None:
        queue = self._lanes[lane]
        while queue:
            first = queue[0]
            if await self._attempt(first):
                queue.popleft()
            elif not (first.failures >= FAILURES_BEFORE_OVERTAKING and await self._overtake(queue)):
                await asyncio.sleep(backoff(first.failures, LONGEST_RETRY_SECONDS))
        del self._lanes[lane]

    async def _overtake(self, queue: deque[Parcel]) -> bool:
        """In an outage every call fails and order is kept. If one passes, those before it leave."""
        for place, parcel in enumerate(list(queue)[1:], 1):
            if await self._attempt(parcel):
                for _ in range(place):
                    self._start(self._send_alone(queue.popleft()))
                queue.popleft()
                return True
            if parcel.failures == 1:
                # One new suspect a round, so that a short outage does not shuffle the lane.
                break
        return False

    async def _send_alone(self, parcel: Parcel) -> None:
        while not await self._attempt(parcel):
            await asyncio.sleep(backoff(parcel.failures, LONGEST_RETRY_SECONDS))

    async def _attempt(self, parcel: Parcel) -> bool:
        """True once the call is made, or never will be."""
        call = parcel.call
        try:
            receipt = Receipt(parcel.id, call, await self._deliver(parcel))
        except Undeliverable as failure:
            receipt = Receipt(parcel.id, call, failure=failure)
        except Exception as error:
            if not (reason := self._count_failure(parcel, error)):
                return False
            receipt = Receipt(parcel.id, call, failure=Undeliverable(reason))
        self._receipts.add(receipt)
        if call.about is not None:
            # A Reply may come at once. If this fails, the next `forget_sent` reports it.
            with suppress(Exception):
                await asyncio.shield(self.forget_sent())
        return True

    async def _deliver(self, parcel: Parcel) -> list[int]:
        call = parcel.call
        is_answer = call.method in ANSWERS
        while not is_answer or monotonic() - parcel.loaded_at < QUERY_EXPIRES_SECONDS:
            if self._pace and not is_answer:
                await self._pace.wait(call.chat_id, bulk=call.bulk)
            try:
                message_ids = await self._delivery.deliver(call, patiently=parcel.failures > 0)
            except TooFast as error:
                self._metrics.failures.labels("too_fast").inc()
                await asyncio.sleep(error.seconds)
            else:
                if message_ids:
                    self._delivered_at = monotonic()
                return message_ids
        return []

    def _count_failure(self, parcel: Parcel, error: Exception) -> str | None:
        """The reason to give up, if it is time to."""
        self._metrics.failures.labels("send").inc()
        if not parcel.failures:
            log.warning("will send again", extra={"method": parcel.call.method}, exc_info=error)
        elif self._delivered_at > parcel.failed_at:
            parcel.failures_alone += 1
        parcel.failures, parcel.failed_at = parcel.failures + 1, monotonic()
        parcel.unanswered += isinstance(error, Unanswered)
        if parcel.unanswered >= MOST_UNANSWERED:
            return "no answer in time; it may have been delivered"
        return logs.describe(error) if parcel.failures_alone >= MOST_FAILURES_ALONE else None

    async def forget_sent(self) -> bool:
        if removed := await self._receipts.commit():
            for held in self._held.values():
                held.difference_update(removed)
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
            held.intersection_update(receipt.call_id for receipt in self._receipts.waiting)
        await self.forget_sent()
