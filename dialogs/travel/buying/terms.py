"""/terms and /support, which Telegram asks of a bot that takes payments."""

from dialogs.engine.drawing import MENU
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, command_button
from dialogs.engine.turn import Turn
from dialogs.travel import offers
from dialogs.travel.buying import ending, papers
from dialogs.travel.quote import rules_today, terms_today
from locales import translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("buying")

routes = Routes()

REFUNDS_SHOWN = 3


@routes.command("terms", _("Terms of sale"))
async def show_terms(turn: Turn, _argument: str) -> None:
    terms = terms_today(turn)
    if terms is None:
        text = _("Policies are not sold in this chat now. An operator will send you the terms.")
        turn.show(Screen(text, [[ending.OPERATOR, MENU]]))
        return
    text = paragraphs(
        lines(
            bold(_("Terms of travel insurance")),
            _("SAMPLE: these terms are for a trial.") if terms.sample else None,
        ),
        lines(terms.insurer.name.uk, _("Company code {code}").format(code=terms.insurer.edrpou)),
        _(
            "You sign the contract with a one-time code and pay in hryvnias. To give a policy up "
            "and see the refund, open it in /policies."
        ),
        _("The cover, the exclusions and the insurer's details are in the documents below."),
    )
    turn.show(Screen(text, [[command_button(_("Help with a payment"), "support"), MENU]]))
    if offers.is_within_limit(turn):
        papers.send_general(turn, terms)


@routes.command("support", _("Help with a payment"))
async def show_support(turn: Turn, _argument: str) -> None:
    terms, insurer = terms_today(turn), turn.services.insurer
    contacts = terms.insurer.contacts if terms else insurer.phone
    assistance = terms.assistance_phone if terms else rules_today(turn).assistance_phone
    text = paragraphs(
        bold(_("Help with a payment")),
        _(
            "Paid, but have no policy? Do not pay again: write to an operator. Telegram's own "
            "support cannot help with a purchase here."
        ),
        lines(
            contacts and f"☎️ {insurer.name}: {contacts}",
            assistance and _("🚑 Assistance abroad: {phone}").format(phone=assistance),
            _("SAMPLE: these terms are for a trial.") if terms and terms.sample else None,
        ),
    )
    turn.show(Screen(text, [[ending.OPERATOR, MENU]]))
    owed = [each for each in await turn.store.refunds.of_person(turn.person.id) if not each.paid_on]
    for refund in owed[:REFUNDS_SHOWN]:
        turn.send(ending.refund_card(refund))
