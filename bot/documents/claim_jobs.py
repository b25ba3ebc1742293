"""The job that draws a claim's PDFs, keeps them and sends them."""

from functools import partial

from bot.documents.issuing import issue
from bot.runtime.jobs import Job, JobHandler
from dialogs.claims.paperwork.sheets import DRAW, Sheet
from dialogs.engine.effects import SendDocument


def _draw(job: Job, sheet: Sheet) -> bytes:
    from bot.documents.claims import render

    return render(sheet, job.services.insurer)


async def _issue_papers(job: Job) -> None:
    for paper in job.payload["papers"]:
        draw = partial(_draw, job, Sheet.model_validate(paper["sheet"]))
        document = await issue(job, paper["key"], paper["name"], draw)
        job.effects += (
            SendDocument(chat_id, document.name, document.content, paper["caption"])
            for chat_id in job.payload["to"]
        )
    if job.payload["then"]:
        job.signal(*job.payload["then"])


JOBS: dict[str, JobHandler] = {DRAW: _issue_papers}
