"""Running what waits in the inbox, many steps to one commit."""

import asyncio
import logging
from collections import defaultdict
from collections.abc import Callable, Sequence
from datetime import datetime
from time import perf_counter

from sqlalchemy.ext.asyncio import AsyncConnection

from bot import logs
from bot.metrics import Metrics
from bot.runtime.loops import Wakeups
from bot.runtime.outputs import Outputs
from bot.runtime.steps import PutOff, Steps, apology_for
from bot.storage import inbox, sessions
from bot.storage.database import Database, is_outage
from bot.storage.inbox import Entry, Priority
from bot.storage.work import Work

log = logging.getLogger(__name__)

GROUP_SIZE = 200
# Then a group commits what it has, so that its replies go out while the next group runs.
GROUP_SECONDS = 0.05


class Processor:
    def __init__(
        self,
        database: Database,
        steps: Steps,
        clock: Callable[[], datetime],
        wakeups: Wakeups,
        metrics: Metrics,
    ) -> None:
        self._database = database
        self._steps = steps
        self._clock = clock
        self._wakeups = wakeups
        self._metrics = metrics
        self.put_off: dict[int, asyncio.Task[None]] = {}
        self._to_run_alone = 0

    async def run_group(self) -> bool:
        """Run and commit the next group. False if nothing was waiting."""
        entries: list[Entry] = []
        most = 1 if self._to_run_alone else GROUP_SIZE
        try:
            async with self._database.write(brief=True) as connection:
                entries = _most_urgent(await inbox.take(connection, most, self.put_off))
                outputs = await self._run(connection, entries) if entries else Outputs()
        except Exception as error:
            if is_outage(error) or not entries:
                raise
            if len(entries) > 1:
                # The database refused some step's output. Find out whose.
                self._to_run_alone = len(entries)
                return True
            async with self._database.write() as connection:
                outputs = await self._fail(connection, entries[0], error)
                await outputs.write(connection, self._clock())
        self._to_run_alone = max(self._to_run_alone - 1, 0)
        outputs.wake(self._wakeups)
        return bool(entries)

    async def _run(self, connection: AsyncConnection, entries: list[Entry]) -> Outputs:
        now, deadline = self._clock(), perf_counter() + GROUP_SECONDS
        states = await sessions.load(connection, {entry.chat_id for entry in entries})
        changed: dict[int, str] = {}
        done: list[int] = []
        stopped: set[int] = set()
        outputs = Outputs()
        for entry in in_order_sent(entries):
            chat_id, started = entry.chat_id, perf_counter()
            if done and started > deadline:
                break
            if chat_id in stopped:
                continue
            work = Work(connection, undoable=True)
            try:
                state, asked = await self._steps.run(entry, states.get(chat_id), work, now)
            except PutOff as put_off:
                await work.undo()
                stopped.add(chat_id)
                self._put_off(chat_id, put_off.until)
            except Exception as error:
                if is_outage(error):
                    raise
                await work.undo()
                outputs.add(await self._fail(connection, entry, error))
            else:
                await work.keep()
                if state is not None and state != states.get(chat_id):
                    states[chat_id] = changed[chat_id] = state
                outputs.add(asked)
                done.append(entry.id)
            self._metrics.step_seconds.observe(perf_counter() - started)
        if changed:
            await sessions.save(connection, changed, now)
        await outputs.write(connection, now)
        await inbox.mark_done(connection, done)
        return outputs

    def _put_off(self, chat_id: int, until: asyncio.Task[None]) -> None:
        def resume(_task: object) -> None:
            self.put_off.pop(chat_id, None)
            self._wakeups.inbox.set()

        self.put_off[chat_id] = until
        until.add_done_callback(resume)

    async def _fail(self, connection: AsyncConnection, entry: Entry, error: Exception) -> Outputs:
        self._metrics.failures.labels("step").inc()
        log.error("step failed", extra={"entry": entry.id}, exc_info=error)
        await inbox.mark_failed(connection, entry.id, logs.describe(error))
        return apology_for(entry)


def _most_urgent(entries: list[Entry]) -> list[Entry]:
    """Money is committed by itself, with no ordinary step to wait for."""
    return [entry for entry in entries if entry.priority != Priority.ORDINARY] or entries


def in_order_sent(entries: Sequence[Entry]) -> list[Entry]:
    """Undo overtaking between parallel webhook deliveries: a chat's message ids only grow."""
    places: dict[int, list[int]] = defaultdict(list)
    for place, entry in enumerate(entries):
        if entry.message_id is not None:
            places[entry.chat_id].append(place)
    ordered = list(entries)
    for own in places.values():
        if len(own) > 1:
            sent = sorted((entries[place] for place in own), key=lambda each: each.message_id or 0)
            for place, entry in zip(own, sent, strict=True):
                ordered[place] = entry
    return ordered
