"""A claim's invoice once it is read: the owner confirms the split, and it becomes facts."""

from typing import Any

from dialogs.claims import files, wording
from dialogs.claims.paperwork import payee
from dialogs.claims.screens import (
    customer,
    figures_rows,
    open_button,
    own_claim,
    send_rows,
    show_refusal,
)
from dialogs.engine import flow
from dialogs.engine.fields import Choice
from dialogs.engine.forms import Ask, Filling, Form
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen, action_button
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.motor import invoice
from insurance.claims import flags, payees, repairs
from insurance.claims.claim import Claim, ClaimFile, Payee
from insurance.claims.invoices import Unread, outcome_of
from insurance.claims.lifecycle import Move, allows
from insurance.office import Refused
from locales import formats, translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("paperwork")

routes = Routes()

READ = "claim_invoice_read"
TYPE_INSTEAD = _("No, I will type the sums")
# The customer must send these again, so the guide does not go on past them.
_UNOPENED = (Unread.PASSWORD, Unread.DAMAGED)
_ADDS, _REPLACES = "adds", "replaces"
_OTHER_WORKSHOP = _("⚠️ The payee is still another workshop's account.")


async def read_latest(turn: Turn, claim: Claim, new: list[ClaimFile], *, guided: bool) -> bool:
    """Have the last PDF among the files that came as the invoice read, if there is one."""
    stored = await turn.store.files.get([file.id for file in new])
    pdfs = [file.id for file in stored if invoice.has_pdf_name(file.kind, file.name)]
    if not (pdfs and repairs.has_repair(claim) and allows(claim, Move.STATE_FACTS)):
        return False
    if len(pdfs) > 1:
        text = _("I read only the last of these PDFs. If another is an invoice too, send it alone.")
        turn.notify(turn.person.id, Screen(f"⚠️ {text}"))
    invoice.read(turn, pdfs[-1], READ, {"claim": claim.id, "guided": guided})
    return True


def _joining_prompt(filling: Filling) -> str:
    earlier, new = filling.answers["earlier"], invoice.invoice_of(filling.answers).total
    text = _(
        "The claim already has a repair for {earlier}. This invoice is for {new}. "
        "Does it add to that, or replace it?"
    )
    return text.format(earlier=bold(formats.money(earlier)), new=bold(formats.money(new)))


def _joining_ways(filling: Filling) -> Choice:
    earlier, new = filling.answers["earlier"], invoice.invoice_of(filling.answers).total
    ways = {
        _ADDS: _("➕ Add: {amount} in all").format(amount=formats.money(earlier + new)),
        _REPLACES: _("🔄 Replace: {amount}").format(amount=formats.money(new)),
    }
    words = {
        _ADDS: _("add, adds, both, together").split(", "),
        _REPLACES: _("replace, replaces, instead").split(", "),
    }
    return Choice(ways, words, per_row=1)


def unread_line(reason: Unread) -> str:
    return f"⚠️ {invoice.WHY_UNREAD[reason]}"


@routes.signal(READ)
async def take_outcome(turn: Turn, payload: dict[str, Any]) -> None:
    given, outcome = payload["passthrough"], outcome_of(payload)
    if (claim := await own_claim(turn, given["claim"], Move.STATE_FACTS)) is None:
        return
    if not isinstance(outcome, Unread):
        await open_beside(turn, CONFIRMING, invoice.answers_of(outcome) | given)
        return
    told = lines(unread_line(outcome), _("The file is kept, and the adjuster will see it."))
    if given["guided"] and outcome not in _UNOPENED and turn.session.active is None:
        turn.send(Screen(told))
        await payee.go_to_forms(turn, claim)
        return
    rows = [[action_button(_("🧾 Type the sums"), "claim_figures", claim.id)], *send_rows(claim)]
    turn.send(Screen(told, [*rows, [open_button(claim)]], result=True))


async def open_beside(turn: Turn, form: Form, given: Answers) -> None:
    """Whoever has gone on to another dialog meanwhile stays in it, and can tap this one later."""
    active = turn.session.active
    await flow.start(turn, form, given)
    turn.session.active = active or form.name


async def save(turn: Turn, answers: Answers) -> Claim | None:
    """None if it is refused, or waits to be told whether it adds to an earlier invoice."""
    if (claim := await own_claim(turn, int(answers["claim"]), Move.STATE_FACTS)) is None:
        return None
    if "joins" not in answers and (earlier := repairs.invoiced(claim)):
        given = {"guided": False, **answers, "claim": claim.id, "earlier": earlier.total}
        await flow.start(turn, JOINING, given)
        return None
    read = invoice.invoice_of(answers)
    workshop = Payee(name=read.workshop, iban=read.iban, tax_id=read.tax_id, kind="workshop")
    try:
        return await repairs.state_invoice(
            turn.office,
            customer(turn),
            claim.id,
            invoice.split_of(answers),
            workshop,
            as_read=invoice.is_as_read(answers),
            adds=answers.get("joins") == _ADDS,
        )
    except Refused as refusal:
        show_refusal(turn, refusal.reason)
        return None


def _saved(claim: Claim, answers: Answers) -> str:
    if claim.proposed.keys() & invoice.split_of(answers).facts.keys():
        return _("✅ The sums have gone to the adjuster. Until then, the checked ones stay.")
    cost = repairs.invoiced(claim) if answers.get("joins") == _ADDS else None
    together = _("All the invoices together: {amount}")
    return lines(
        bold(_("✅ The invoice's sums are saved")),
        together.format(amount=formats.money(cost.total)) if cost else "",
        wording.estimate_line(claim),
    )


async def show_saved(turn: Turn, claim: Claim, answers: Answers) -> None:
    now = await payees.payee_of(turn.store, claim)
    is_other = now == claim.payee and flags.pays_another_workshop(claim)
    text = paragraphs(
        lines(wording.title(claim), _saved(claim, answers)),
        _OTHER_WORKSHOP if is_other else "",
        files.papers_left(claim),
    )
    rows = (
        [[payee.name_payee.button(_("💳 Where to pay"), claim.id)]] if is_other or not now else []
    )
    if claim.estimate:
        rows.append([action_button(_("🧮 The calculation"), "claim_estimate", claim.id)])
    more = [*figures_rows(claim), *send_rows(claim), [open_button(claim)]]
    turn.show(Screen(text, [*rows, *more], result=True))


async def _confirmed(filling: Filling) -> None:
    turn, answers = filling.turn, filling.answers
    if (claim := await save(turn, answers)) is None:
        return
    if answers["guided"] and flags.pays_another_workshop(claim):
        await payee.ask(turn, claim, lines(_saved(claim, answers), _OTHER_WORKSHOP))
    elif answers["guided"]:
        await payee.go_to_forms(turn, claim, _saved(claim, answers))
    else:
        await show_saved(turn, claim, answers)


def _way_out(filling: Filling) -> Button:
    return action_button(TYPE_INSTEAD, "claim_figures", filling.answers["claim"])


CONFIRMING = routes.form(invoice.confirming_form("claim_invoice", _confirmed, _way_out))
JOINING = routes.form(
    Form(
        "claim_invoice_joining",
        _("One more invoice"),
        [Ask("joins", _joining_prompt, _joining_ways)],
        _confirmed,
    )
)
