"""Making the PDF offer, off the event loop."""

from bot.documents.issuing import drawn
from bot.runtime.jobs import Job, JobHandler
from dialogs.travel import offers, wording
from dialogs.travel.quote import Quote
from locales import translators

_, ngettext = translators("documents")


def _render(job: Job, quote: Quote) -> bytes:
    from bot.documents.offer import Offer, render

    services = job.services
    warnings = list(wording.warnings(quote.trip, services.calculator.travel(quote.day)))
    names, number = job.payload["names"], job.payload["number"]
    return render(Offer(quote, services.insurer, services.bot_username, warnings, names, number))


async def send_offer(job: Job) -> None:
    quote = Quote.from_document(job.payload["quote"])
    content = await drawn(lambda: _render(job, quote))
    name = _("Offer {mark}.pdf").format(mark=job.payload["number"] or quote.trip.start.isoformat())
    job.send_document(name, content, _("The offer is ready: you can forward or print it."))


JOBS: dict[str, JobHandler] = {offers.JOB: send_offer}
