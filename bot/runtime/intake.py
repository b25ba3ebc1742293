"""Putting updates on disk. Telegram is told that we have one only after this."""

import asyncio
from collections.abc import Callable, Iterable
from datetime import datetime
from time import monotonic
from typing import Any

from bot.runtime.loops import Wakeups
from bot.storage import inbox
from bot.storage.database import Database
from bot.storage.inbox import Arrival, Priority
from bot.telegram.incoming import arrival

# If fetching takes longer than this, steps get as long again without giving way.
LONGEST_CATCHING_UP_SECONDS = 5
# So many webhook calls at once mean a backlog, and the next wave follows within the pause.
RUSH = 30
RUSH_PAUSE_SECONDS = 0.1


class Intake:
    def __init__(self, database: Database, clock: Callable[[], datetime], wakeups: Wakeups) -> None:
        self._database = database
        self._clock = clock
        self._wakeups = wakeups
        self._one_writer = asyncio.Lock()
        self._group: tuple[list[Arrival], asyncio.Task[None]] | None = None
        self._callers = 0
        self._rush_ends_at = 0.0
        self._steps_first_until = 0.0
        self._has_money = False
        # Set by the poller while its pages come full.
        self.more_waits = False

    async def lull(self) -> None:
        """A checkout may be at the end of Telegram's backlog, so fetching goes before steps."""
        gives_up_at = monotonic() + LONGEST_CATCHING_UP_SECONDS
        while self._is_behind() and not self._has_money and monotonic() > self._steps_first_until:
            await asyncio.sleep(0.002)
            if monotonic() > gives_up_at:
                self._steps_first_until = monotonic() + LONGEST_CATCHING_UP_SECONDS
        self._has_money = False

    def _is_behind(self) -> bool:
        return self.more_waits or self._callers >= RUSH or monotonic() < self._rush_ends_at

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
        self._callers += 1
        try:
            await asyncio.shield(commit)
        finally:
            if self._callers >= RUSH:
                self._rush_ends_at = monotonic() + RUSH_PAUSE_SECONDS
            self._callers -= 1

    async def _commit(self, gathered: list[Arrival]) -> None:
        async with self._one_writer:
            self._group = None
            async with self._database.write(brief=True) as connection:
                await inbox.add(connection, gathered)
        self._has_money |= any(each.priority != Priority.ORDINARY for each in gathered)
        self._wakeups.inbox.set()
