"""Raising signals that have come due, and running background jobs."""

import asyncio
import logging
from collections import Counter
from collections.abc import Callable, Mapping
from datetime import datetime, timedelta

from bot import logs
from bot.errors import FileDelayed, FileUnavailable
from bot.metrics import Metrics
from bot.runtime.jobs import DOWNLOAD, Job, JobHandler
from bot.runtime.loops import Wakeups, backoff
from bot.runtime.outputs import Outputs
from bot.runtime.steps import apology
from bot.storage import inbox, tasks
from bot.storage.database import Database, is_outage
from bot.storage.tasks import Task

log = logging.getLogger(__name__)

# Few at a time, so that a morning's reminders never stand between a person and a reply.
SIGNALS_AT_ONCE = 25
# Someone is waiting for most jobs, so they give up soon. A download is tried for about a day.
ATTEMPTS = 3
ATTEMPTS_FOR_A_FILE = 9
DOWNLOAD_ATTEMPTS = 300
LONGEST_RETRY_SECONDS = 300
DOWNLOADS_AT_ONCE = 6


class Scheduler:
    def __init__(
        self,
        database: Database,
        handlers: Mapping[str, JobHandler],
        make_job: Callable[[Task], Job],
        clock: Callable[[], datetime],
        wakeups: Wakeups,
        metrics: Metrics,
    ) -> None:
        self._database = database
        self._handlers = handlers
        self._make_job = make_job
        self._clock = clock
        self._wakeups = wakeups
        self._metrics = metrics
        self.running: dict[asyncio.Task[None], Task] = {}

    async def run_due(self) -> bool:
        now = self._clock()
        busy = Counter(task.name for task in self.running.values())
        async with self._database.read(brief=True) as connection:
            signals = await tasks.due(connection, now, jobs=False, most=SIGNALS_AT_ONCE)
            jobs = await tasks.due(
                connection,
                now,
                jobs=True,
                most=DOWNLOADS_AT_ONCE,
                except_ids=[task.id for task in self.running.values()],
                except_names=[name for name in busy if busy[name] >= _most_at_once(name)],
            )
        for task in jobs:
            if busy[task.name] < _most_at_once(task.name):
                busy[task.name] += 1
                running = asyncio.create_task(self._run(task))
                self.running[running] = task
                running.add_done_callback(self._ended)
        if signals:
            await self._raise(signals, now)
        return bool(jobs)

    async def _raise(self, signals: list[Task], now: datetime) -> None:
        async with self._database.write(brief=True) as connection:
            taken = await tasks.finish(connection, [task.id for task in signals], now)
            if taken:
                raised = [inbox.signal(t.chat_id, t.name, t.payload, now) for t in taken]
                await inbox.add(connection, raised)
        self._wakeups.inbox.set()

    async def _run(self, task: Task) -> None:
        job = self._make_job(task)
        try:
            await self._handlers[task.name](job)
            outputs = Outputs.of(job.effects)
            async with self._database.write(brief=True) as connection:
                if await tasks.finish(connection, [task.id], self._clock()):
                    await outputs.write(connection, self._clock())
        except Exception as error:
            outputs = await self._postpone(task, error)
        outputs.wake(self._wakeups)

    async def _postpone(self, task: Task, error: Exception) -> Outputs:
        self._metrics.failures.labels("job").inc()
        log.warning("job failed", extra={"job": task.name, "task": task.id}, exc_info=error)
        now, attempts = self._clock(), task.attempts + 1
        gives_up = attempts >= _most_attempts(task, error)
        pause = backoff(attempts, LONGEST_RETRY_SECONDS)
        if isinstance(error, FileDelayed):
            pause = max(pause, error.seconds)
        retry_at = now + timedelta(seconds=pause)
        is_awaited = task.name != DOWNLOAD and not is_outage(error)
        outputs = apology(task.chat_id) if gives_up and is_awaited else Outputs()
        reason = str(error) if isinstance(error, FileUnavailable) else logs.describe(error)
        async with self._database.write(brief=True) as connection:
            until = None if gives_up else retry_at
            await tasks.postpone(connection, task, until, reason)
            await outputs.write(connection, now)
        return outputs

    def _ended(self, running: asyncio.Task[None]) -> None:
        del self.running[running]
        # If even the failure could not be stored, the task is still due and the next look finds it.
        if not running.cancelled() and running.exception() is None:
            self._wakeups.tasks.set()

    async def stop(self) -> None:
        """Unfinished jobs stay due, and start again with the next leader."""
        for running in self.running:
            running.cancel()
        await asyncio.gather(*self.running, return_exceptions=True)


def _most_attempts(task: Task, error: Exception) -> int:
    if isinstance(error, FileUnavailable):
        return ATTEMPTS
    if task.name == DOWNLOAD or is_outage(error):
        return DOWNLOAD_ATTEMPTS
    return ATTEMPTS_FOR_A_FILE if isinstance(error, FileDelayed) else ATTEMPTS


def _most_at_once(job: str) -> int:
    return DOWNLOADS_AT_ONCE if job == DOWNLOAD else 1
