"""From a price to an application, or from a trip with no price to a referral."""

from collections.abc import Sequence
from dataclasses import asdict

from dialogs.engine import drawing, flow
from dialogs.engine.fields import FreeText, Phone
from dialogs.engine.fitting import first_that_fits
from dialogs.engine.forms import Ask, Filling, Form
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, action_button
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.people.consent import CONSENT
from dialogs.travel import names, views, wording
from dialogs.travel.programs import PROGRAM, price_change, quote_of
from insurance.office import Refused
from insurance.people import Actor
from insurance.sales import applying
from insurance.sales.quote import Quote
from insurance.sales.trip import Trip
from locales import translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("applications")

routes = Routes()

MY_APPLICATIONS = action_button(_("🧳 My applications"), "applications_mine")


def _show_refusal(turn: Turn, refusal: Refused) -> None:
    turn.show(Screen(refusal.reason, [[MY_APPLICATIONS], [drawing.MENU]]))


async def _review_application(filling: Filling) -> Screen:
    answers, quote = filling.answers, quote_of(filling)
    chosen = quote.only(answers["program"]["code"])
    text = first_that_fits(
        paragraphs(
            bold(_("Please check the application")),
            wording.brief_trip(chosen) if brief else wording.trip_lines(chosen, views.LONGEST_TRIP),
            lines(
                names.short_roster(quote.trip, answers["names"], shown), f"📱 {answers['phone']}"
            ),
            lines(
                price_change(filling, quote),
                wording.price_lines(chosen, described=not brief),
                wording.rate_note(quote),
            ),
            _("An application is not a policy. You pay nothing now."),
        )
        for shown, brief in names.DETAIL
    )
    rows = [[filling.finish_button(filling.form.confirm)], [filling.changes_button()]]
    return Screen(text, [*rows, drawing.navigation(filling)])


async def submit(
    turn: Turn, by: Actor, quote: Quote, people: Sequence[str], phone: str, referral: int | None
) -> None:
    try:
        application = await applying.submit(turn.office, by, quote, people, phone, referral)
    except Refused as refusal:
        _show_refusal(turn, refusal)
    else:
        turn.show(views.for_customer(turn, application))


async def _submit(filling: Filling) -> None:
    turn, answers = filling.turn, filling.answers
    quote, by = quote_of(filling).only(answers["program"]["code"]), await turn.actor()
    await submit(turn, by, quote, answers["names"], answers["phone"], answers.get("referral"))


APPLICATION = routes.form(
    Form(
        "travel_application",
        _("Application"),
        [
            PROGRAM,
            CONSENT,
            Ask("names", names.prompt, names.Names(), _("Names")),
            Ask("phone", _("Which number should the operator call?"), Phone(), _("Phone")),
        ],
        _submit,
        confirm=_("✅ Send the application"),
        review=_review_application,
    )
)


async def _review_referral(filling: Filling) -> Screen:
    quote, comment = quote_of(filling), filling.answers["comment"]
    text = paragraphs(
        bold(_("Please check the request")),
        wording.brief_trip(quote),
        comment and f"💬 {comment}",
        _("The answer will come to this chat. The request commits you to nothing."),
    )
    rows = [[filling.finish_button(filling.form.confirm)], [filling.changes_button()]]
    return Screen(text, [*rows, drawing.navigation(filling)])


async def _refer(filling: Filling) -> None:
    turn, quote, comment = filling.turn, quote_of(filling), filling.answers["comment"] or ""
    try:
        application = await applying.refer(turn.office, await turn.actor(), quote, comment)
    except Refused as refusal:
        _show_refusal(turn, refusal)
    else:
        turn.show(views.for_customer(turn, application))


REFERRAL = routes.form(
    Form(
        "travel_referral",
        _("Agreeing the price"),
        [
            CONSENT,
            Ask(
                "comment",
                _("Is there anything to add, such as the purpose of the trip?"),
                FreeText(longest=views.LONGEST_COMMENT),
                _("Comment"),
                skip=_("Nothing to add"),
            ),
        ],
        _refer,
        confirm=_("✅ Send the request"),
        review=_review_referral,
    )
)


async def _has_room(turn: Turn) -> bool:
    try:
        await applying.require_room(turn.office, await turn.actor())
    except Refused as refusal:
        _show_refusal(turn, refusal)
        return False
    return True


async def apply(turn: Turn, given: Answers, said: Answers | None, note: str = "") -> None:
    if given.get("referral") or await _has_room(turn):
        await flow.start(turn, APPLICATION, given | {"buying": False}, said=said, note=note)


async def refer(turn: Turn, trip: Trip) -> None:
    if await _has_room(turn):
        await flow.start(turn, REFERRAL, {"trip": asdict(trip)})
