"""An invoice sent into /estimate."""

from dataclasses import replace
from typing import Any

from dialogs.engine import flow
from dialogs.engine.drawing import resume_button
from dialogs.engine.events import Event
from dialogs.engine.forms import Filling, Form, Several, Stay
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button
from dialogs.engine.turn import Turn
from dialogs.motor import invoice
from dialogs.reading.errors import Unclear
from insurance.claims.invoices import Unread, outcome_of
from insurance.estimates.facts import repair_basis
from insurance.files import Attachment
from locales import translators

_, ngettext = translators("paperwork")

READ = "estimate_invoice_read"


def taking_invoices(routes: Routes, form: Form) -> Form:
    """Declare the estimate's form, able to take its repair's cost from a PDF."""

    async def absorb(event: Event, filling: Filling) -> Several | Stay | None:
        if not isinstance(event, Attachment):
            return await form.absorb(event, filling) if form.absorb else None
        return await _receive(event, filling)

    def reopen(turn: Turn, draft_id: str) -> Filling | None:
        draft = turn.session.drafts.get(form.name)
        return flow.activate(turn, taking, draft) if draft and draft.id == draft_id else None

    async def take(confirmed: Filling) -> None:
        turn, answers = confirmed.turn, confirmed.answers
        if (filling := reopen(turn, answers["draft"])) is None:
            turn.toast(_("That estimate is over. Send the invoice into a new one: /estimate"))
            return
        await invoice.go_on_with(filling, invoice.split_of(answers).facts)

    async def offer(turn: Turn, payload: dict[str, Any]) -> None:
        draft_id, outcome = payload["passthrough"]["draft"], outcome_of(payload)
        if turn.session.active != form.name or (filling := reopen(turn, draft_id)) is None:
            return
        if isinstance(outcome, Unread):
            await flow.draw(filling, problem=Unclear(invoice.WHY_UNREAD[outcome]))
            return
        back = resume_button(_("No, I will type the sums"), filling.draft)
        given = {"draft": draft_id, "back": [back.label, back.data]}
        await flow.start(turn, confirming, invoice.answers_of(outcome) | given)

    taking = routes.form(replace(form, absorb=absorb))
    confirming = routes.form(
        invoice.confirming_form(
            "estimate_invoice", take, lambda filling: Button(*filling.answers["back"])
        )
    )
    routes.signal(READ)(offer)
    return taking


async def _receive(file: Attachment, filling: Filling) -> Stay | None:
    if not invoice.is_pdf(file) or repair_basis(filling.draft.answers) == "stolen":
        if file.kind in ("photo", "document") and invoice.asks_for_cost(filling):
            raise Unclear(_("I read only an invoice that is a PDF. Please type its sums."))
        return None
    if file.too_large:
        raise Unclear(invoice.WHY_UNREAD[Unread.TOO_SLOW])
    turn = filling.turn
    invoice.read(turn, await turn.save_file(file), READ, {"draft": filling.draft.id})
    turn.toast(invoice.READING)
    return Stay(quiet=True)
