"""Making the PDF offer, off the event loop."""

import asyncio
from threading import Lock

from bot.runtime.jobs import Job, JobHandler
from dialogs.travel import offers, wording
from dialogs.travel.quote import Quote
from locales import translators

_, ngettext = translators("documents")

# ReportLab's fonts are shared, and it reads them through one cursor.
_ONE_AT_A_TIME = Lock()


def _render(job: Job, quote: Quote) -> bytes:
    # ReportLab is slow to import, and most processes never need it.
    from bot.documents.offer import Offer, render

    services = job.services
    warnings = list(wording.warnings(quote.trip, services.calculator.travel(quote.day)))
    names, number = job.payload["names"], job.payload["number"]
    with _ONE_AT_A_TIME:
        return render(
            Offer(quote, services.insurer, services.bot_username, warnings, names, number)
        )


async def send_offer(job: Job) -> None:
    quote = Quote.from_document(job.payload["quote"])
    content = await asyncio.to_thread(_render, job, quote)
    name = _("Offer {mark}.pdf").format(mark=job.payload["number"] or quote.trip.start.isoformat())
    job.send_document(name, content, _("The offer is ready: you can forward or print it."))


JOBS: dict[str, JobHandler] = {offers.JOB: send_offer}
