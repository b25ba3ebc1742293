"""The background jobs behind /stats and /export."""

import asyncio
import io

from bot.reports import sales
from bot.reports.chart import draw
from bot.reports.export import write_xlsx
from bot.reports.statistics import Statistics
from bot.runtime.jobs import Job, JobHandler
from bot.storage.claim_lists import SqlClaimLists
from bot.storage.unanswered import SqlUnanswered
from bot.storage.work import Work
from dialogs.desk.reports import EXPORT_JOB, STATS_JOB, other_periods
from dialogs.engine.screens import Screen
from dialogs.questions.topics import unanswered_lines
from locales import formats, translators
from locales.markup import paragraphs

_, ngettext = translators("reports")

UPLOAD_LIMIT_MB = 50
MOST_KINDS = 10


async def send_statistics(job: Job) -> None:
    period = job.payload["period"]
    async with job.database.snapshot() as connection:
        figures = await Statistics.gather(SqlClaimLists(Work(connection)), period, job.now)
        kinds = await SqlUnanswered(Work(connection)).commonest(figures.since, MOST_KINDS)
    picture = await asyncio.to_thread(draw, figures.chart(job.services.insurer.name))
    job.send_document("claims.png", picture)
    is_trial = job.services.insurer.payments == "test"
    sold = await sales.figures(job.database, figures.since, samples_count=is_trial)
    text = paragraphs(figures.text(), sold, unanswered_lines(kinds))
    job.say(Screen(text, other_periods(period), result=True))


async def send_export(job: Job) -> None:
    workbook = io.BytesIO()
    count = await write_xlsx(job.database, workbook)
    content = workbook.getvalue()
    if len(content) > UPLOAD_LIMIT_MB * 1_000_000:
        text = _(
            "The file is over the {limit} MB that Telegram takes from a bot. "
            "Have it exported on the server: parasolka claims export claims.xlsx"
        )
        job.say(Screen(text.format(limit=UPLOAD_LIMIT_MB)))
        return
    caption = _("Claims as of {moment}: {count}. The file holds personal data.")
    caption = caption.format(moment=formats.moment(job.now), count=formats.number(count))
    job.send_document(f"claims-{job.now:%Y-%m-%d}.xlsx", content, caption)


JOBS: dict[str, JobHandler] = {STATS_JOB: send_statistics, EXPORT_JOB: send_export}
