"""Recording how the sender's calls ended, many to one commit."""

import asyncio
import logging
from collections.abc import Callable, Sequence
from datetime import datetime
from typing import NamedTuple

from sqlalchemy.ext.asyncio import AsyncConnection

from bot.metrics import Metrics
from bot.runtime.loops import Wakeups
from bot.storage import inbox, message_tags, outbox
from bot.storage.database import Database
from bot.storage.outbox import Call
from bot.telegram.delivery import Undeliverable
from bot.telegram.outgoing import ANSWERS, SEND_INVOICE
from dialogs.engine.events import Tag

log = logging.getLogger(__name__)

# Repeated later, these would be stale: a query has expired, and an order has gone another way.
_NOT_KEPT = (*ANSWERS, SEND_INVOICE)


class Receipt(NamedTuple):
    call_id: int
    call: Call
    message_ids: Sequence[int] = ()
    failure: Undeliverable | None = None


class Receipts:
    def __init__(
        self, database: Database, clock: Callable[[], datetime], wakeups: Wakeups, metrics: Metrics
    ) -> None:
        self._database = database
        self._clock = clock
        self._wakeups = wakeups
        self._metrics = metrics
        self._one_writer = asyncio.Lock()
        self.waiting: list[Receipt] = []

    def add(self, receipt: Receipt) -> None:
        self.waiting.append(receipt)
        if failure := receipt.failure:
            self._metrics.failures.labels("blocked" if failure.blocked else "refused").inc()
            if not failure.blocked:
                details = {"method": receipt.call.method, "reason": failure.reason}
                log.error("call refused", extra=details)

    async def commit(self) -> list[int]:
        """Take their calls off the outbox, and return the ids. A crash before this repeats them."""
        async with self._one_writer:
            receipts = self.waiting[:]
            if not receipts:
                return []
            async with self._database.write(brief=True) as connection:
                await self._write(connection, receipts)
            del self.waiting[: len(receipts)]
        if any(receipt.failure for receipt in receipts):
            self._wakeups.inbox.set()
        return [receipt.call_id for receipt in receipts]

    async def _write(self, connection: AsyncConnection, receipts: list[Receipt]) -> None:
        now = self._clock()
        removed = await outbox.remove(connection, [receipt.call_id for receipt in receipts])
        tags: dict[tuple[int, int], Tag | None] = {}
        for call_id, call, message_ids, failure in receipts:
            # A message that now shows something else is no longer about what it was.
            if call.about is not None or call.method == "editMessageText":
                tags |= {(call.chat_id, message_id): call.about for message_id in message_ids}
            if failure is None or call_id not in removed:
                continue
            if not failure.blocked and call.method not in _NOT_KEPT:
                await outbox.keep_failed(connection, call, failure.reason, now)
            if call.if_failed:
                chat_id, name, payload = call.if_failed
                payload = payload | {"blocked": failure.blocked, "reason": failure.reason}
                await inbox.add(connection, [inbox.signal(chat_id, name, payload, now)])
        if tags:
            await message_tags.save(connection, tags, now)
