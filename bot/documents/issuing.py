"""Drawing a PDF off the event loop, and keeping one that is issued."""

import asyncio
from collections.abc import Callable
from threading import Lock

from bot.runtime.jobs import Job
from bot.storage.documents import SqlDocuments
from bot.storage.work import Work
from insurance.documents import Document

# ReportLab's fonts are shared, and it reads them through one cursor.
_ONE_AT_A_TIME = Lock()


async def drawn(draw: Callable[[], bytes]) -> bytes:
    """Let `draw` import ReportLab itself: that is slow, and most processes never need it."""

    def alone() -> bytes:
        with _ONE_AT_A_TIME:
            return draw()

    return await asyncio.to_thread(alone)


async def seal(content: bytes) -> bytes:
    """Every issued PDF passes through here once. An insurer that must seal them does it here."""
    return content


async def issue(job: Job, key: str, name: str, draw: Callable[[], bytes]) -> Document:
    """The stored document, drawn first if this is the first time that it is asked for."""
    async with job.database.read() as connection:
        if stored := await SqlDocuments(Work(connection)).get(key):
            return stored
    content = await seal(await drawn(draw))
    async with job.database.write() as connection:
        return await SqlDocuments(Work(connection)).add(key, name, content, job.now)
