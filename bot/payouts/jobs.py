"""The slow side of /payments: making the list, and checking the file that comes back."""

import asyncio

from bot.payouts import worker
from bot.payouts.writing import WRITERS
from bot.runtime.jobs import Job, JobHandler
from bot.storage.store import SqlStore
from bot.storage.work import Work
from dialogs.desk import account_texts, accounts
from insurance.payouts import listing, recording
from insurance.people import Actor, Role


def _asker(job: Job) -> Actor:
    """The dialog checked the role, and checks it again before anything is recorded."""
    return Actor(job.chat_id, job.payload["by"], Role.ADJUSTER)


async def _send_list(job: Job) -> None:
    form = job.payload["form"]
    async with job.database.write() as connection:
        office = job.services.office(SqlStore(Work(connection)), job.now)
        listed = await listing.hand_out(office, _asker(job), form, job.payload["request"])
    if listed.due:
        content = await asyncio.to_thread(WRITERS[form], listed)
        name = f"{accounts.FILE_STEM}-{job.now:%Y-%m-%d-%H%M}.{form}"
        job.send_document(name, content, account_texts.CAPTION)
    job.effects += accounts.list_messages(job.chat_id, listed, form)


async def _check_file(job: Job) -> None:
    reading = await worker.read_apart(await job.download(job.payload["file"]["telegram_id"]))
    if reading.returned is None:
        outcome = {"problems": reading.problems, "is_list": reading.is_list}
        job.signal(accounts.UNREAD, job.payload | outcome)
        return
    async with job.database.snapshot() as connection:
        office = job.services.office(SqlStore(Work(connection)), job.now)
        verdicts = await recording.review(office, _asker(job), reading.returned.lines)
    report = account_texts.Report.of(reading.returned, verdicts)
    job.signal(accounts.CHECKED, job.payload | {"report": report.model_dump(mode="json")})


JOBS: dict[str, JobHandler] = {accounts.LIST: _send_list, accounts.CHECK: _check_file}
