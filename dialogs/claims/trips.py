"""A claim under a sold travel policy: reporting it, and its traveller, country and bills."""

import re
from typing import Any

from rapidfuzz import fuzz

from dialogs.claims import estimate, wording
from dialogs.claims.report.form import REPORT
from dialogs.claims.screens import customer, open_button, own_claim, send_rows, show_refusal
from dialogs.engine import flow
from dialogs.engine.events import Event, Text
from dialogs.engine.fields import Choice
from dialogs.engine.forms import Ask, Field, Filling, Form, Several, Stay
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Rows, Screen, arrange
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.reading.amending import without_adding
from dialogs.reading.bills import Item, amend_bills, bills_told, read_bills
from dialogs.reading.countries import country_name, country_told, read_countries
from dialogs.reading.errors import Unclear
from dialogs.reading.own_words import read_correction
from dialogs.travel.buying.policies import sold_policy
from insurance.claims import trip_bills, trips
from insurance.claims.claim import TRAVEL, Bill, Claim
from insurance.claims.lifecycle import Move
from insurance.claims.trip_bills import MOST_BILLS, Details
from insurance.countries import official_names
from insurance.office import Refused
from insurance.sales.names import latin
from insurance.sales.orders import Order
from insurance.sales.terms import Terms
from locales import formats, translators
from locales.markup import bold, copyable, lines, paragraphs, shorten

_, ngettext = translators("trips")

routes = Routes()

BUTTONS_SHOWN = 10
_ALIKE = 65


def assistance_first(order: Order) -> str:
    terms = Terms.model_validate(order.terms)
    call = _("🚑 First call the assistance service: {phone}")
    return lines(
        bold(call.format(phone=copyable(terms.assistance_phone))),
        _("Give them policy {number}, and keep all the bills.").format(number=order.number),
        _("You can report it here until {day}.").format(
            day=formats.day(terms.last_day_to_file(order))
        ),
    )


@routes.action("trip_claim")
async def report_under(turn: Turn, order_id: int) -> None:
    if order := await sold_policy(turn, order_id):
        turn.send(Screen(assistance_first(order)))
        known = {"name": order.holder.name, "phone": order.holder.phone}
        known |= {"policy_hint": order.number, "assistance": order.terms["assistance_phone"]}
        await flow.start(turn, REPORT, known | {"event": TRAVEL})


class _Traveller(Choice):
    def __init__(self, filling: Filling) -> None:
        names = enumerate(filling.answers["names"], 1)
        super().__init__({str(number): shorten(name, 40) for number, name in names}, per_row=1)

    def buttons(self, filling: Filling) -> Rows:
        return super().buttons(filling)[:BUTTONS_SHOWN]

    def read(self, text: str, filling: Filling) -> Any:
        """A policy has its names in Latin letters, whichever way they were typed."""
        try:
            return self._named(latin(text), alone=True, by_position=False)
        except Unclear:
            if alike := self._alike(text):
                raise Unclear(_("Whom do you mean?"), alike) from None
            return super().read(text, filling)

    def _alike(self, text: str) -> tuple[tuple[str, str], ...]:
        """Another case of the name, or another spelling in the passport."""
        typed = re.findall(r"\w{3,}", latin(text[:100]).lower())
        return tuple(
            (name, name)
            for name in self.options.values()
            if any(fuzz.ratio(a, b) >= _ALIKE for a in typed for b in name.lower().split())
        )[:BUTTONS_SHOWN]


class _Country(Field):
    def buttons(self, filling: Filling) -> Rows:
        planned = filling.answers["planned"][:BUTTONS_SHOWN]
        return arrange(Button(country_name(code), code) for code in planned)

    def tap(self, value: str, filling: Filling) -> str:
        return value

    def read(self, text: str, filling: Filling) -> str:
        country, *others = read_countries(text)
        if others or country not in official_names("uk"):
            raise Unclear(_("Please name the one country where it happened."))
        return country

    def describe(self, answer: Any, filling: Filling) -> str:
        return country_name(answer)


def _bills(answer: Any) -> list[Bill]:
    return [Bill(amount=amount, currency=currency) for amount, currency, *_purpose in answer or ()]


class _Bills(Field):
    def read(self, text: str, filling: Filling) -> list[list[Any]]:
        earlier = filling.answers.get("bills") or filling.answers.get("stated")
        if earlier and (read_correction(text) or without_adding(text)):
            return self.amend(text, earlier, filling)
        return self._stored(read_bills(text))

    def amend(self, text: str, earlier: Any, filling: Filling) -> list[list[Any]]:
        correction = read_correction(text)
        said = correction.new if correction else text
        return self._stored(amend_bills(said, [Item(*each) for each in earlier]))

    def _stored(self, bills: list[Item]) -> list[list[Any]]:
        if len(bills) > MOST_BILLS:
            reason = _("I take up to {count} sums. Please add up those of one currency.")
            raise Unclear(reason.format(count=MOST_BILLS))
        return [list(bill) for bill in bills]

    def describe(self, answer: Any, filling: Filling) -> str:
        return trips.in_words(_bills(answer))


def _bills_prompt(filling: Filling) -> str:
    earlier = filling.answers.get("earlier")
    return lines(
        earlier and _("So far: {bills}").format(bills=earlier),
        _("What did it cost? Give all the bills in one message, each with its currency."),
    )


QUESTIONS = (
    Ask("traveller", _("To whom did it happen? Tap or type the name."), _Traveller, _("Traveller")),
    Ask("country", _("In which country?"), _Country(), _("Country")),
    Ask(
        "bills",
        _bills_prompt,
        _Bills(_("doctor 350 PLN, medicines 20 EUR")),
        _("Bills"),
        skip=_("No bills yet"),
    ),
)


async def known_details(turn: Turn, claim: Claim) -> Answers:
    order, case = await trips.policy_of(turn.office, claim), claim.trip
    assert case
    answers = {
        "claim": claim.id,
        "names": [each.name for each in order.travellers],
        "planned": [code for code in order.trip.countries if code in official_names("uk")],
        "traveller": case.traveller and str(case.traveller),
        "country": case.country,
        "bills": [[bill.amount, bill.currency] for bill in case.bills],
    }
    return {key: value for key, value in answers.items() if value or key == "planned"}


def details_in(answers: Answers) -> Details:
    bills = _bills(answers["bills"])
    return Details(int(answers["traveller"]), answers["country"], bills, answers.get("day"))


async def _save(filling: Filling) -> None:
    turn, answers = filling.turn, filling.answers
    details, rate = details_in(answers), turn.services.rates.on
    try:
        claim = await trip_bills.state(turn.office, customer(turn), answers["claim"], details, rate)
    except Refused as refusal:
        show_refusal(turn, refusal.reason)
        return
    if claim.estimate:
        await estimate.show.handler(turn, claim.id)
        return
    assert claim.trip
    problem = trips.missing_rate(await trips.policy_of(turn.office, claim), claim.trip)
    text = paragraphs(wording.heading(claim), _("✓ Saved."), problem or _("Add the bills later."))
    turn.show(Screen(text, [*estimate.card_rows(claim), *send_rows(claim), [open_button(claim)]]))


async def _more_bills(event: Event, filling: Filling) -> Several | Stay | None:
    """At the summary a sum can only be a bill, with or without «ой»."""
    if filling.ask or not isinstance(event, Text):
        return None
    try:
        return Several(
            {"bills": _Bills().amend(event.text, filling.answers["bills"] or (), filling)}
        )
    except Unclear as problem:
        if not problem.options:
            return None
        await flow.edit(filling, "bills", problem)
        return Stay(quiet=True)


BILLS = routes.form(
    Form(
        "trip_bills",
        _("The claim's estimate"),
        QUESTIONS,
        _save,
        confirm=_("🧮 Calculate"),
        absorb=_more_bills,
    )
)


def _told(claim: Claim) -> Answers:
    """What the report has said already. The summary shows it before anything is saved."""
    report = claim.report
    told = {
        "country": country_told(report.place) or country_told(report.description),
        "bills": [list(bill) for bill in bills_told(report.description)[:MOST_BILLS]],
    }
    return {key: answer for key, answer in told.items() if answer}


@routes.action(estimate.TRIP_BILLS)
async def add_bills(turn: Turn, claim_id: int) -> None:
    claim = await own_claim(turn, claim_id, Move.STATE_FACTS)
    if claim and claim.trip:
        given = await known_details(turn, claim) | {"earlier": trips.in_words(claim.trip.bills)}
        given["stated"] = given.pop("bills", [])
        await flow.start(turn, BILLS, given, said=None if claim.trip.country else _told(claim))
