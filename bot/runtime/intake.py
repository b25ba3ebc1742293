"""Putting updates on disk. Telegram is told that we have one only after this."""

import asyncio
from collections.abc import Callable, Iterable
from contextlib import suppress
from datetime import datetime
from typing import Any

from bot.runtime.loops import Wakeups
from bot.storage import inbox
from bot.storage.database import Database
from bot.storage.inbox import Arrival, Priority
from bot.telegram.incoming import arrival

LONGEST_CATCHING_UP_SECONDS = 2


class Intake:
    def __init__(self, database: Database, clock: Callable[[], datetime], wakeups: Wakeups) -> None:
        self._database = database
        self._clock = clock
        self._wakeups = wakeups
        self._one_writer = asyncio.Lock()
        self._group: tuple[list[Arrival], asyncio.Task[None]] | None = None
        self._has_money = False
        self._steps_may_run = asyncio.Event()
        self._steps_may_run.set()

    def catching_up(self, more_waits: bool) -> None:
        """A checkout may be at the end of Telegram's backlog, so fetching goes before steps."""
        if more_waits and not self._has_money:
            self._steps_may_run.clear()
        else:
            self._steps_may_run.set()

    async def lull(self) -> None:
        """Wait for the turn of a group of steps."""
        if not self._steps_may_run.is_set():
            with suppress(TimeoutError):
                await asyncio.wait_for(self._steps_may_run.wait(), LONGEST_CATCHING_UP_SECONDS)
        self._has_money = False

    async def store(self, updates: Iterable[Any]) -> None:
        """Returns once they are committed. Callers that come meanwhile share the next commit."""
        now = self._clock()
        arrivals = [each for update in updates if (each := arrival(update, now))]
        if not arrivals:
            return
        if self._group is None:
            gathered: list[Arrival] = []
            self._group = gathered, asyncio.create_task(self._commit(gathered))
        gathered, commit = self._group
        gathered += arrivals
        await asyncio.shield(commit)

    async def _commit(self, gathered: list[Arrival]) -> None:
        async with self._one_writer:
            self._group = None
            async with self._database.write() as connection:
                await inbox.add(connection, gathered)
        self._has_money |= any(each.priority != Priority.ORDINARY for each in gathered)
        self._wakeups.inbox.set()
