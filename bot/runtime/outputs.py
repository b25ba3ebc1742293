"""Everything that steps and jobs asked for, gathered for one commit."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime

from sqlalchemy.ext.asyncio import AsyncConnection

from bot.runtime.loops import Wakeups
from bot.storage import outbox, tasks
from bot.storage.cluster import announce
from bot.storage.outbox import Call
from bot.telegram import outgoing
from dialogs.engine.effects import Effect, Schedule, Unschedule


@dataclass(slots=True)
class Outputs:
    calls: list[Call] = field(default_factory=list)
    timetable: list[Schedule | Unschedule] = field(default_factory=list)

    @classmethod
    def of(cls, effects: Iterable[Effect]) -> "Outputs":
        outputs = cls()
        for effect in effects:
            if isinstance(effect, Schedule | Unschedule):
                outputs.timetable.append(effect)
            else:
                outputs.calls += outgoing.calls(effect)
        return outputs

    def add(self, other: "Outputs") -> None:
        self.calls += other.calls
        self.timetable += other.timetable

    async def write(self, connection: AsyncConnection, now: datetime) -> None:
        if self.calls:
            await outbox.add(connection, self.calls, now)
        if self.timetable:
            await tasks.apply(connection, self.timetable)
        if self.calls or self.timetable:
            await announce(connection)

    def wake(self, wakeups: Wakeups) -> None:
        """Call after the commit."""
        if self.calls:
            wakeups.outbox.set()
        if self.timetable:
            wakeups.tasks.set()
