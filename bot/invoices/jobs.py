"""The job that reads a stored file as an invoice, and hands the outcome to a dialog."""

import asyncio
import logging

from bot.invoices.worker import read_apart
from bot.runtime.jobs import Job, JobHandler
from bot.storage.files import SqlFiles
from bot.storage.work import Work
from insurance.claims.invoices import READ_INVOICE, Invoice, Unread, outcome_json

log = logging.getLogger(__name__)

# The job that keeps the insurer's copy starts at the same moment, and is given this long.
LOOKS, SECONDS_BETWEEN_LOOKS = 30, 0.1


async def _outcome(job: Job, file_id: int) -> Invoice | Unread:
    for _look in range(LOOKS):
        async with job.database.read() as connection:
            files = SqlFiles(Work(connection))
            found, content = await files.get([file_id]), await files.content(file_id)
        if not found:
            return Unread.UNAVAILABLE
        if found[0].kind == "photo":
            return Unread.SCAN
        if content is not None:
            return await read_apart(content)
        await asyncio.sleep(SECONDS_BETWEEN_LOOKS)
    try:
        content = await job.download(found[0].telegram_id)
    except Exception as error:  # someone is waiting, and can type the sums instead
        log.warning("an invoice was not downloaded", extra={"error": type(error).__name__})
        return Unread.UNAVAILABLE
    return await read_apart(content)


async def _read_invoice(job: Job) -> None:
    file_id = job.payload["file"]
    given = {"file": file_id, "passthrough": job.payload.get("passthrough", {})}
    job.signal(job.payload["signal"], given | outcome_json(await _outcome(job, file_id)))


JOBS: dict[str, JobHandler] = {READ_INVOICE: _read_invoice}
