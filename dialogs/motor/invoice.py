"""A workshop's invoice as a PDF: having it read, and the screen that confirms its split."""

from collections.abc import Awaitable, Callable, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any

from dialogs.engine import flow
from dialogs.engine.events import Event
from dialogs.engine.fields import Money
from dialogs.engine.forms import Ask, Filling, Form
from dialogs.engine.screens import Button, Screen
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from insurance.claims.invoices import MAX_PAGES, READ_INVOICE, Invoice, Unread
from insurance.claims.repairs import Split
from insurance.estimates.facts import REPAIR, REPAIR_ITEMS, REPAIR_TOTAL, Facts, facts_among
from insurance.files import Attachment
from locales import formats, translators
from locales.markup import bold, lines, paragraphs, shorten

_, ngettext = translators("paperwork")

READING = _("🔎 I am reading the file…")
CONFIRM = _("✅ Yes, that is right")
WHY_UNREAD = {
    Unread.SCAN: _("This file is a picture, and I read sums only from a PDF with text."),
    Unread.PASSWORD: _("This PDF has a password, so it cannot be opened. Please send one without."),
    Unread.DAMAGED: _("This file is damaged, and does not open. Please send it again."),
    Unread.TOO_MANY_PAGES: _(
        "I read invoices of up to {limit} pages, and this file has more."
    ).format(limit=MAX_PAGES),
    Unread.TOO_SLOW: _("This file is too heavy for me to read."),
    Unread.NOT_AN_INVOICE: _("I found no invoice for a repair in this file."),
    Unread.DOES_NOT_ADD_UP: _("The lines that I read do not add up to the total, so I took none."),
    Unread.FOREIGN_CURRENCY: _("This invoice is not in hryvnias, so I took no sums from it."),
    Unread.UNAVAILABLE: _("Telegram did not give me this file, so I could not read it."),
}
_COSTS = (REPAIR, REPAIR_TOTAL, *REPAIR_ITEMS)


def is_pdf(file: Event) -> bool:
    return isinstance(file, Attachment) and has_pdf_name(file.kind, file.name)


def has_pdf_name(kind: str, name: str) -> bool:
    """A file that lost its extension on the way may be one too."""
    return kind == "document" and (name.lower().endswith(".pdf") or "." not in name[-5:])


def asks_for_cost(filling: Filling) -> bool:
    return filling.ask is not None and filling.ask.key in _COSTS


def read(turn: Turn, file_id: int, signal: str, passthrough: dict[str, Any]) -> None:
    turn.start_job(READ_INVOICE, {"file": file_id, "signal": signal, "passthrough": passthrough})


def answers_of(invoice: Invoice) -> Answers:
    """What a `confirming_form` is opened with."""
    brief = replace(invoice, lines=()).to_json()
    return {"invoice": brief, "labour": invoice.labour, "materials": invoice.materials}


def invoice_of(answers: Answers) -> Invoice:
    return Invoice.from_json(answers["invoice"])


def split_of(answers: Answers) -> Split:
    """The total stays the invoice's, so the parts are what the other two leave."""
    invoice, labour, materials = invoice_of(answers), answers["labour"], answers["materials"]
    return Split(labour, materials, invoice.total - labour - materials, has_vat=invoice.vat > 0)


def is_as_read(answers: Answers) -> bool:
    invoice = invoice_of(answers)
    return (answers["labour"], answers["materials"]) == (invoice.labour, invoice.materials)


async def go_on_with(filling: Filling, facts: Facts) -> None:
    """Answer an estimate's form with a split's facts."""
    for key in facts:
        filling.draft.answers.pop(key, None)
    await flow.record(filling, facts_among(facts))
    await flow.draw(filling)


def _share(key: str, other: str, prompt: str, label: str) -> Ask:
    def field(filling: Filling) -> Money:
        return Money(most=invoice_of(filling.answers).total - filling.answers[other])

    return Ask(key, prompt, field, label, on_request=True)


def _line(text: str, amount: Decimal) -> str:
    return text.format(amount=formats.money(amount))


def _text(answers: Answers) -> str:
    invoice, split = invoice_of(answers), split_of(answers)
    return paragraphs(
        lines(bold(_("🧾 What I read in the invoice")), shorten(invoice.workshop, 70)),
        lines(
            _line(_("Labour: {amount}"), split.labour),
            _line(_("Materials: {amount}"), split.materials),
            _line(_("Parts: {amount}"), split.parts),
            bold(_line(_("Total: {amount}"), invoice.total)),
            _line(_("Of which VAT: {amount}"), invoice.vat) if invoice.vat else _("No VAT"),
        ),
        lines(
            _("Each sum includes its VAT.") if invoice.vat else "",
            _("The sums are after the discount.") if invoice.discount else "",
            _("The prepayment is part of the total.") if invoice.prepaid else "",
            _("Is that right?"),
        ),
    )


def confirming_form(
    name: str,
    finish: Callable[[Filling], Awaitable[None]],
    way_out: Callable[[Filling], Button],
    first: Sequence[Ask] = (),
) -> Form:
    async def review(filling: Filling) -> Screen:
        changes = [
            filling.edit_button(_("✏️ Labour"), "labour"),
            filling.edit_button(_("✏️ Materials"), "materials"),
        ]
        rows = [[filling.finish_button(CONFIRM)], changes, [way_out(filling)]]
        return Screen(_text(filling.answers), rows)

    rest = _("The rest of the total counts as parts.")
    shares = [
        _share("labour", "materials", lines(_("How much of it is labour?"), rest), _("Labour")),
        _share("materials", "labour", lines(_("How much is materials?"), rest), _("Materials")),
    ]
    title = _("The workshop's invoice")
    return Form(name, title, [*first, *shares], finish, confirm=CONFIRM, review=review)
