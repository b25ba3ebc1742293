"""The life of a long-running process."""

import asyncio
import gc
import signal
from collections.abc import Callable
from contextlib import AbstractAsyncContextManager, suppress

import uvloop

# A group of steps or a page of claims makes thousands of objects, which die with no collector.
OBJECTS_BETWEEN_COLLECTIONS = 20_000


def calm_collector() -> None:
    """What is loaded by now never dies, and walking it costs replies time."""
    gc.collect()
    gc.freeze()
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS, 2, 5)


def run_until_stopped(service: Callable[[], AbstractAsyncContextManager[object]]) -> None:
    """Keep the service open until SIGTERM or Ctrl-C, then close it cleanly."""

    async def keep_open() -> None:
        task, stop, is_open = asyncio.current_task(), asyncio.Event(), False

        def on_signal() -> None:
            # A start may be waiting out an outage.
            if task and not is_open and not stop.is_set():
                task.cancel()
            stop.set()

        for number in (signal.SIGTERM, signal.SIGINT):
            asyncio.get_running_loop().add_signal_handler(number, on_signal)
        async with service():
            is_open = True
            calm_collector()
            await stop.wait()

    with suppress(asyncio.CancelledError):
        uvloop.run(keep_open())
