"""From a price to an application, or from a trip with no price to a referral."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from dialogs.engine import drawing, flow
from dialogs.engine.fields import Choice, FreeText, Phone
from dialogs.engine.forms import Ask, Field, Filling, Form
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, action_button
from dialogs.engine.turn import Turn
from dialogs.people.consent import CONSENT
from dialogs.reading.errors import Unclear
from dialogs.travel import names, statuses, views, wording
from dialogs.travel.programs import program_synonyms
from dialogs.travel.quote import Quote, quote_today
from dialogs.travel.trip import Trip
from insurance.sales.applications import UNFINISHED, Application, Status
from locales import translators
from locales.markup import bold, italic, lines, paragraphs

_, ngettext = translators("applications")

routes = Routes()

MAX_UNFINISHED = 10
MY_APPLICATIONS = action_button(_("🧳 My applications"), "applications_mine")


def _quote(filling: Filling) -> Quote:
    answers = filling.draft.answers
    return quote_today(filling.turn, Trip(**answers["trip"]), answers.get("underwriter_factor"))


def _is_on_sale(quote: Quote) -> bool:
    return bool(quote.prices) and quote.trip.start >= quote.day


def _outdated() -> str:
    return _("This quote is out of date: its dates or the tariff have passed. A new one: /travel")


class _Program(Choice):
    """The answer keeps the price that was picked, so a later change of it is noticed."""

    def __init__(self, quote: Quote) -> None:
        self.amounts = wording.amounts(quote)
        labels = {
            code: f"{wording.program_name(quote, code)} — {amount}"
            for code, amount in self.amounts.items()
        }
        super().__init__(labels, program_synonyms(quote), per_row=1)

    def tap(self, value: str, filling: Filling) -> dict[str, str]:
        return {"code": value, "price": self.amounts[value]}

    def describe(self, answer: Any, filling: Filling) -> str:
        return super().describe(answer["code"], filling)


class _NoProgram(Field):
    def read(self, text: str, filling: Filling) -> Any:
        raise Unclear(_("An application cannot be made from this quote."))

    def describe(self, answer: Any, filling: Filling) -> str:
        return str(answer["code"])


def _program_field(filling: Filling) -> Field:
    quote = _quote(filling)
    return _Program(quote) if _is_on_sale(quote) else _NoProgram()


def _price_change(filling: Filling, quote: Quote) -> str | None:
    if filling.answers["seen"] == wording.amounts(quote):
        return None
    return "❗ " + _("The prices have changed since your quote. These are today's.")


def _program_prompt(filling: Filling) -> str:
    quote = _quote(filling)
    if not _is_on_sale(quote):
        return _outdated()
    return lines(
        _("Which programme do you choose?"),
        _price_change(filling, quote),
        italic(wording.rate_note(quote)),
    )


def _check_price(answer: Any, filling: Filling) -> None:
    quote = _quote(filling)
    if not _is_on_sale(quote):
        raise Unclear(_("An application cannot be made from this quote."))
    if wording.amounts(quote).get(answer["code"]) != answer["price"]:
        reason = _("The price has changed since you chose it: it was {price}. Please choose again.")
        raise Unclear(reason.format(price=answer["price"]))


async def _review_application(filling: Filling) -> Screen:
    answers, quote = filling.answers, _quote(filling)
    chosen = quote.only(answers["program"]["code"])
    text = paragraphs(
        bold(_("Please check the application")),
        wording.trip_lines(chosen, longest=views.LONGEST_TRIP),
        lines(names.short_roster(quote.trip, answers["names"]), f"📱 {answers['phone']}"),
        lines(_price_change(filling, quote), wording.price_lines(chosen), wording.rate_note(quote)),
        _("An application is not a policy. The bot takes no money."),
    )
    rows = [[filling.finish_button(filling.form.confirm)], [filling.changes_button()]]
    return Screen(text, [*rows, drawing.navigation(filling)])


async def _submit(filling: Filling) -> None:
    turn, answers = filling.turn, filling.answers
    details = {
        "quote": _quote(filling).only(answers["program"]["code"]).as_document(),
        "names": tuple(answers["names"]),
        "phone": answers["phone"],
    }
    application = None
    if answers.get("referral") is None:
        application = await _file(turn, Status.SUBMITTED, "", **details)
    elif referral := await turn.store.applications.get(answers["referral"]):
        application = await statuses.move(turn, referral, Status.SUBMITTED, **details)
    if application is None:
        text = _("The agreed price is no longer open, so the application was not sent.")
        turn.show(Screen(text, [[MY_APPLICATIONS], [drawing.MENU]]))
        return
    turn.show(views.for_customer(application))
    await statuses.tell_staff(turn, application, _("🆕 New application {number}"))


async def _file(
    turn: Turn,
    status: Status,
    comment: str,
    quote: Any,
    names: Any = (),
    phone: Any = None,
) -> Application:
    history = (statuses.change(turn, status, comment),)
    return await turn.store.applications.add(
        Application(0, turn.person.id, turn.person.name, quote, names, phone, history)
    )


APPLICATION = routes.form(
    Form(
        "travel_application",
        _("Application"),
        [
            Ask("program", _program_prompt, _program_field, _("Programme"), check=_check_price),
            CONSENT,
            Ask("names", names.prompt, names.Names(), _("Names")),
            Ask("phone", _("Which number should the manager call?"), Phone(), _("Phone")),
        ],
        _submit,
        confirm=_("✅ Send the application"),
        review=_review_application,
    )
)


async def _review_referral(filling: Filling) -> Screen:
    quote, comment = _quote(filling), filling.answers["comment"]
    text = paragraphs(
        bold(_("Please check the request")),
        wording.trip_lines(quote, longest=views.LONGEST_TRIP),
        comment and f"💬 {comment}",
        _("The answer will come to this chat. The request commits you to nothing."),
    )
    rows = [[filling.finish_button(filling.form.confirm)], [filling.changes_button()]]
    return Screen(text, [*rows, drawing.navigation(filling)])


async def _refer(filling: Filling) -> None:
    turn, quote = filling.turn, _quote(filling)
    if not quote.referrals or quote.trip.start < turn.today:
        turn.show(Screen(_outdated(), [[drawing.MENU]]))
        return
    comment = filling.answers["comment"] or ""
    application = await _file(turn, Status.REFERRED, comment, quote.as_document())
    turn.show(views.for_customer(application))
    await statuses.tell_staff(turn, application, _("🔎 Application {number}: a price is needed"))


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
    if await turn.store.applications.count_of_person(turn.person.id, UNFINISHED) < MAX_UNFINISHED:
        return True
    text = _("You already have {count} unfinished applications. Wait for them or withdraw one.")
    turn.show(Screen(text.format(count=MAX_UNFINISHED), [[MY_APPLICATIONS]]))
    return False


async def apply(turn: Turn, trip: Trip, seen: Mapping[str, str], program: str | None) -> None:
    """`seen` is each programme's price as the person last saw it."""
    said = (
        {"program": {"code": program, "price": seen[program]}}
        if program and program in seen
        else None
    )
    if await _has_room(turn):
        await flow.start(turn, APPLICATION, {"trip": asdict(trip), "seen": dict(seen)}, said=said)


async def refer(turn: Turn, trip: Trip) -> None:
    if await _has_room(turn):
        await flow.start(turn, REFERRAL, {"trip": asdict(trip)})


async def apply_at_agreed_price(turn: Turn, referral: Application) -> None:
    quote = Quote.from_document(referral.quote)
    given = {
        "trip": asdict(quote.trip),
        "seen": wording.amounts(quote),
        "underwriter_factor": quote.underwriter_factor,
        "referral": referral.id,
    }
    await flow.start(turn, APPLICATION, given)
