"""The life of a long-running process."""

import asyncio
import gc
import signal
from collections.abc import Callable
from contextlib import AbstractAsyncContextManager

import uvloop


def run_until_stopped(service: Callable[[], AbstractAsyncContextManager[object]]) -> None:
    """Keep the service open until SIGTERM or Ctrl-C, then close it cleanly."""

    async def main() -> None:
        stop = asyncio.Event()
        for number in (signal.SIGTERM, signal.SIGINT):
            asyncio.get_running_loop().add_signal_handler(number, stop.set)
        async with service():
            # aiogram's models are most of the heap and never die; walking them costs replies time.
            gc.collect()
            gc.freeze()
            await stop.wait()

    uvloop.run(main())
