"""The shape that all background loops share: work, sleep until woken, survive failures."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import dataclass, field

from bot.metrics import Metrics

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Wakeups:
    """Hints that a queue has work. Every loop also looks by itself, so a lost hint only delays."""

    inbox: asyncio.Event = field(default_factory=asyncio.Event)
    outbox: asyncio.Event = field(default_factory=asyncio.Event)
    tasks: asyncio.Event = field(default_factory=asyncio.Event)


def backoff(failures: int, longest: float) -> float:
    return float(min(0.1 * 2 ** min(failures, 30), longest))


async def keep_running(
    name: str,
    work: Callable[[], Awaitable[bool]],
    metrics: Metrics,
    *,
    idle_seconds: float,
    wake: asyncio.Event | None = None,
) -> None:
    """Call `work` until cancelled: at once again while it returns True, else after a rest."""
    wake = wake or asyncio.Event()
    failures = 0
    while True:
        wake.clear()
        try:
            busy = await _uninterrupted(work())
            failures = 0
        except Exception:
            failures += 1
            metrics.failures.labels(name).inc()
            log.warning("will try again", extra={"loop": name}, exc_info=True)
            await asyncio.sleep(backoff(failures, 3))
            continue
        if not busy:
            with suppress(TimeoutError):
                async with asyncio.timeout(idle_seconds):
                    await wake.wait()


async def _uninterrupted(work: Awaitable[bool]) -> bool:
    """Let a transaction that has begun end before a stop takes effect."""
    task = asyncio.ensure_future(work)
    try:
        return await asyncio.shield(task)
    except asyncio.CancelledError:
        await asyncio.wait([task], timeout=5)
        task.cancel()
        await asyncio.gather(task, return_exceptions=True)
        raise
