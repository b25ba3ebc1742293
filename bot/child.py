"""A module run as a process of its own, for work on a file that could stall or crash the bot."""

import asyncio
import os
import sys
from asyncio.subprocess import DEVNULL, PIPE, Process
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress

_LONGEST_LINE = 2**24


@asynccontextmanager
async def running(module: str, *, quiet: bool) -> AsyncIterator[Process]:
    """Leaving stops it. `quiet` drops its traceback, which might quote the file."""
    process = await asyncio.create_subprocess_exec(
        *(sys.executable, "-P", "-m", module),
        stdin=PIPE,
        stdout=PIPE,
        stderr=DEVNULL if quiet else None,
        limit=_LONGEST_LINE,
        # The token and the other settings are none of its business.
        env={name: each for name, each in os.environ.items() if not name.startswith("PARASOLKA_")},
        # Ctrl+C is for the bot, which then stops the child itself.
        start_new_session=True,
    )
    try:
        yield process
    finally:
        with suppress(ProcessLookupError):
            process.kill()
        await process.wait()


async def answer(module: str, content: bytes, seconds: float) -> tuple[int, bytes]:
    """Its exit status and its output for this input. Raises `TimeoutError`."""
    async with running(module, quiet=True) as process, asyncio.timeout(seconds):
        output, _errors = await process.communicate(content)
        return await process.wait(), output
