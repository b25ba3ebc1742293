"""The jobs that draw the PDFs of travel insurance. They import ReportLab only when they draw."""

from functools import partial

from bot.documents.issuing import drawn, issue
from bot.runtime.jobs import Job, JobHandler
from bot.storage.store import SqlStore
from bot.storage.work import Work
from dialogs.travel import offers, wording
from dialogs.travel.buying import papers
from insurance.sales.orders import Order
from insurance.sales.quote import Quote
from insurance.sales.terms import Terms
from insurance.signing import Signature
from locales import translators

_, ngettext = translators("documents")


def _draw_quote(job: Job, quote: Quote) -> bytes:
    from bot.documents.offer import Offer, render

    services, insurer = job.services, job.services.insurer
    warnings = list(wording.warnings(quote.trip, services.calculator.travel(quote.day)))
    names, number, sample = job.payload["names"], job.payload["number"], insurer.payments == "test"
    return render(Offer(quote, insurer, services.bot_username, warnings, names, number, sample))


async def send_quote(job: Job) -> None:
    quote = Quote.from_document(job.payload["quote"])
    content = await drawn(partial(_draw_quote, job, quote))
    name = _("Offer {mark}.pdf").format(mark=job.payload["number"] or quote.trip.start.isoformat())
    job.send_document(name, content, _("The offer is ready: you can forward or print it."))


def _marked(name: str, sample: bool) -> str:
    return " ".join((_("SAMPLE"), name)) if sample else name


def _draw_general(kind: str, terms: Terms) -> bytes:
    from bot.documents.terms import general_terms, product_information

    return general_terms(terms) if kind == "terms" else product_information(terms)


async def _issue_general(job: Job, terms: Terms, *, send: bool) -> list[str]:
    """One copy serves every buyer on the same terms. Returns the keys."""
    names = {"information": _("Product information.pdf"), "terms": _("General terms.pdf")}
    keys = []
    for kind, name in names.items():
        keys.append(key := f"sale:{terms.fingerprint}:{kind}")
        draw = partial(_draw_general, kind, terms)
        document = await issue(job, key, _marked(name, terms.sample), draw)
        if send:
            job.send_document(document.name, document.content)
    return keys


async def send_general(job: Job) -> None:
    terms = Terms.model_validate(job.payload["terms"])
    await _issue_general(job, terms, send=True)
    job.signal(papers.GENERAL_SENT, {"fingerprint": terms.fingerprint})


def _draw_contract(order: Order, signature: Signature | None) -> bytes:
    from bot.documents.policy import render

    return render(order, signature)


async def _order(job: Job) -> tuple[Order | None, Signature | None]:
    async with job.database.read() as connection:
        store = SqlStore(Work(connection))
        order = await store.orders.get(job.payload["order"])
        return order, await store.signatures.get(order.subject) if order else None


async def send_contract(job: Job) -> None:
    order, _signature = await _order(job)
    if order is None:
        return
    terms = Terms.model_validate(order.terms)
    keys = await _issue_general(job, terms, send=job.payload["with_general"])
    name = _marked(_("Contract {number}.pdf").format(number=order.number), terms.sample)
    offer = await issue(job, order.document("offer"), name, partial(_draw_contract, order, None))
    if (await _order(job))[0] is None:
        # Its owner erased their data while it was being drawn.
        async with job.database.write() as connection:
            await SqlStore(Work(connection)).documents.erase(offer.key)
        return
    job.send_document(offer.name, offer.content, _("The contract to sign. It is not a policy yet."))
    job.signal(papers.OFFER_SENT, {"order": order.id, "documents": [*keys, offer.key]})


async def send_policy(job: Job) -> None:
    order, signature = await _order(job)
    assert order and signature, "a sold policy is signed, and never erased"
    name = _marked(_("Policy {number}.pdf").format(number=order.number), order.is_sample)
    draw = partial(_draw_contract, order, signature)
    policy = await issue(job, order.document("policy"), name, draw)
    caption = _("The policy, in Ukrainian and English. Save it on your phone.")
    if order.ended_at:
        caption = _("The policy as it was issued. It has since been given up.")
    job.send_document(policy.name, policy.content, caption)


JOBS: dict[str, JobHandler] = {
    offers.JOB: send_quote,
    papers.GENERAL_JOB: send_general,
    papers.OFFER_JOB: send_contract,
    papers.POLICY_JOB: send_policy,
}
