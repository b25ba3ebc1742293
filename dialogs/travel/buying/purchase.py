"""From a price to an order, or to an application where the bot cannot take the money."""

from collections.abc import Iterator, Mapping
from dataclasses import asdict

from dialogs.engine import drawing, flow
from dialogs.engine.events import Event
from dialogs.engine.fitting import WIDTH, first_that_fits
from dialogs.engine.forms import Filling, Form, Several, Stay
from dialogs.engine.position import locate
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, action_button
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.people.consent import CONSENT
from dialogs.reading.addresses import country_of
from dialogs.reading.countries import country_name
from dialogs.travel import applying, names, programs, wording
from dialogs.travel.buying import holder, papers, travellers
from dialogs.travel.quote import quote_today, rules_today, terms_today, with_own_discount
from insurance.office import Refused
from insurance.sales import ordering
from insurance.sales.orders import Order, Traveller
from insurance.sales.quote import Quote
from insurance.sales.trip import Trip
from locales import formats, translators
from locales.markup import bold, lines, paragraphs, shorten

_, ngettext = translators("buying")

routes = Routes()

MOST_SAVED = 100
NOT_PAYABLE = _("This amount cannot be paid in the chat, so an operator will issue the policy.")
NOT_TODAY = _("A policy bought here starts tomorrow at the earliest. For today, please apply.")
CHANGE_TRIP = "purchase_trip"
# What outlives a change of the trip, besides the travellers.
_KEPT = (*holder.KEYS, "papers_asked", "papers_sent")


def ends_too_soon(turn: Turn, trip: Trip) -> bool:
    terms = terms_today(turn)
    if terms is None or trip.start != turn.today:
        return False
    return ordering.insurable_part(trip, terms, turn.today) is None


async def begin(
    turn: Turn,
    trip: Trip,
    seen: Mapping[str, str],
    program: str | None = None,
    *,
    agreed: Answers | None = None,
) -> None:
    """`seen` is each programme's price as last shown, and `agreed` is what a referral gave."""
    terms, said = terms_today(turn), programs.chosen(program, seen)
    given = {"trip": asdict(trip), "seen": dict(seen), **(agreed or {})}
    if terms is None:
        await applying.apply(turn, given, said)
    elif ends_too_soon(turn, trip):
        await applying.apply(turn, given, said, NOT_TODAY)
    elif not ordering.has_rate_of_the_day(quote_today(turn, trip), terms):
        note = _("The NBU has given no rate for today. Try to buy a little later, or apply now.")
        await applying.apply(turn, given, said, note)
    else:
        given |= {"trip": asdict(await with_own_discount(turn, trip)), "buying": True}
        await flow.start(turn, CHOICE, given, said=said)


async def _remembered(turn: Turn) -> Answers:
    """The people of earlier policies. Erasing one's data ends the consent, and so this memory."""
    since = await turn.store.consents.given_at(turn.person.id)
    bought = await turn.store.orders.policies_of(turn.person.id) if since else []
    bought = [order for order in bought if since and order.placed_at >= since]
    saved: dict[object, Answers] = {}
    for each in (each for order in bought for each in order.travellers):
        saved.setdefault((each.name, each.born), asdict(each))
    known = holder.as_answers(bought[0].holder) if bought else {}
    return known | {"saved": list(saved.values())[:MOST_SAVED]}


def with_people(turn: Turn) -> Filling | None:
    """The purchase under way, once it has its travellers."""
    draft = turn.session.drafts.get(PURCHASE.name)
    if draft is None or not {"program", "travellers"} <= draft.answers.keys():
        return None
    filling = Filling(turn, PURCHASE, draft)
    locate(filling)
    return filling


def trip_with_people(filling: Filling) -> Trip:
    born = [each["born"] for each in filling.answers["travellers"]]
    return Trip(**filling.answers["trip"] | {"travellers": born})


def put_aside(filling: Filling) -> None:
    """While its trip is changed. The next purchase takes over what was typed."""
    filling.draft.answers["set_aside"] = True


def set_aside(turn: Turn) -> Answers:
    draft = turn.session.drafts.get(PURCHASE.name)
    return draft.answers if draft and draft.answers.get("set_aside") else {}


async def _known(turn: Turn, trip: Trip) -> Answers:
    """If the party has changed too, those who were typed are a tap away."""
    remembered, earlier = await _remembered(turn), set_aside(turn)
    if not (people := earlier.get("travellers")):
        return remembered
    known = {key: earlier[key] for key in _KEPT if key in earlier}
    known["saved"] = [*people, *(each for each in remembered["saved"] if each not in people)]
    if [each["born"] for each in people] == list(trip.travellers):
        known["travellers"] = people
    return known


async def _after_choice(filling: Filling) -> None:
    turn, given = filling.turn, dict(filling.answers)
    said = {"program": given.pop("program")}
    amount = programs.quote_of(filling).prices[said["program"]["code"]].result.amount
    if amount and ordering.is_payable(amount):
        known = await _known(turn, Trip(**given["trip"]))
        await flow.start(turn, PURCHASE, given | known, said=said)
    else:
        await applying.apply(turn, given, said, NOT_PAYABLE)


CHOICE = routes.form(Form("travel_choice", _("Buying a policy"), [programs.PROGRAM], _after_choice))


def _quote(filling: Filling) -> Quote:
    answers = filling.answers
    return travellers.quote_for(filling, answers["travellers"]).only(answers["program"]["code"])


def _roster(filling: Filling) -> list[str]:
    return [travellers.row(*each) for each in enumerate(filling.answers["travellers"], 1)]


async def _second_policy(filling: Filling, trip: Trip) -> str:
    turn, terms = filling.turn, terms_today(filling.turn)
    people = [Traveller(**each) for each in filling.answers["travellers"]]
    held = terms and await ordering.already_insured(
        turn.office, turn.person.id, terms, trip, people
    )
    if not held:
        return ""
    order = held[0][0]
    insured = [who.name for each, who in held if each is order]
    text = _("⚠️ Already insured: {names}, policy {number} for {period}.").format(
        names=shorten(insured[0], 25) + (f" +{len(insured) - 1}" if insured[1:] else ""),
        number=order.number,
        period=formats.period(order.trip.start, order.last_day),
    )
    has_more = any(each is not order for each, _who in held)
    return lines(text, _("Others too: /policies") if has_more else None)


def _at_home(filling: Filling, trip: Trip) -> str:
    country = country_of(filling.answers["residence"])
    if not (country and ordering.goes_home(trip, country, rules_today(filling.turn))):
        return ""
    text = _("⚠️ {country}: the policy does not cover those who live there permanently.")
    return text.format(country=country_name(country))


def _summaries(filling: Filling, quote: Quote, warnings: str) -> Iterator[str]:
    who = holder.from_answers(filling.answers)
    is_odd = who.tax_id and holder.born_by_tax_id(who.tax_id) != who.born
    for shown in (names.SHOWN_NAMES, 4, 3, 2, 1, 0):
        for join in (paragraphs, lines):
            is_tightest = not shown and join is lines
            yield join(
                lines(bold(_("Please check")), wording.brief_trip(quote, with_people=not shown)),
                names.first_few(_roster(filling), shown),
                lines(
                    _("Policyholder: {name}").format(name=who.name),
                    f"{who.tax_id or who.passport}, {who.phone}",
                    who.residence
                    if shown
                    else shorten(who.residence, WIDTH if is_tightest else 70),
                    _("⚠️ The tax number has another birth date.") if is_odd else None,
                ),
                warnings,
                lines(
                    wording.price_lines(quote, described=False),
                    travellers.price_change(filling, quote),
                    None if is_tightest and warnings else _("Please read the documents below."),
                ),
            )


async def _review(filling: Filling) -> Screen:
    turn, answers = filling.turn, filling.draft.answers
    spare = wording.COMPLAINT_LINES if "papers_asked" in answers else 0
    if (terms := terms_today(turn)) and answers.get("papers_asked") != terms.fingerprint:
        answers["papers_asked"] = terms.fingerprint
        papers.send_general(turn, terms)
    quote = _quote(filling)
    warnings = lines(await _second_policy(filling, quote.trip), _at_home(filling, quote.trip))
    text = first_that_fits(_summaries(filling, quote, warnings), spare)
    rows = [
        [filling.finish_button(filling.form.confirm)],
        [filling.changes_button()],
        [action_button(_("🌍 Change the trip"), CHANGE_TRIP, filling.draft.id).keeping_message()],
    ]
    if _roster(filling)[-1] not in text:
        rows.insert(1, [filling.act_button(_("👥 All the travellers"), "roster")])
    return Screen(text, [*rows, drawing.navigation(filling)])


async def _list_all(filling: Filling) -> None:
    back = drawing.resume_button(drawing.BACK, filling.draft).keeping_message()
    filling.turn.show(Screen(lines(*_roster(filling)), [[back]], working=True))


@routes.signal(papers.GENERAL_SENT)
async def note_delivery(turn: Turn, payload: Answers) -> None:
    if draft := turn.session.drafts.get(PURCHASE.name):
        draft.answers["papers_sent"] = payload["fingerprint"]


async def _place(filling: Filling) -> None:
    turn, answers, quote = filling.turn, filling.answers, _quote(filling)
    terms, by, referral = terms_today(turn), await turn.actor(), answers.get("referral")
    people, who = (
        [Traveller(**each) for each in answers["travellers"]],
        holder.from_answers(answers),
    )
    reason = NOT_PAYABLE
    if terms:
        try:
            order = await ordering.place(turn.office, by, terms, quote, people, who, referral)
        except Refused as refusal:
            reason = refusal.reason
        else:
            turn.show(Screen(_("Making the contract…")))
            is_delivered = answers.get("papers_sent") == terms.fingerprint
            papers.send_offer(turn, order, with_general=not is_delivered)
            return
    seen = wording.amounts(quote)
    given = {key: answers.get(key) for key in ("underwriter_factor", "referral", "phone")}
    given |= {"trip": asdict(quote.trip), "seen": seen, "names": [each.name for each in people]}
    turn.show(Screen(reason))
    await applying.apply(turn, given, programs.chosen(answers["program"]["code"], seen))


async def _absorb(event: Event, filling: Filling) -> Several | Stay | None:
    return (
        await holder.insist_on_tax_id(event, filling)
        or await holder.take_with_phone(event, filling)
        or await holder.correct_address(event, filling)
        or await travellers.correct_one(event, filling)
    )


PURCHASE: Form = routes.form(
    Form(
        "travel_purchase",
        _("Buying a policy"),
        [programs.PROGRAM, CONSENT, travellers.TRAVELLERS, *holder.QUESTIONS],
        _place,
        confirm=_("✅ Read, and all is correct"),
        review=_review,
        actions={"roster": _list_all},
        absorb=_absorb,
    )
)


async def reopen(turn: Turn, order: Order) -> None:
    """The summary of an order that was not paid, to correct it or to get today's price."""
    seen = wording.amounts(order.quote)
    given = (await _remembered(turn)) | holder.as_answers(order.holder)
    given |= {
        "trip": asdict(await with_own_discount(turn, order.trip)),
        "seen": seen,
        "buying": True,
        "underwriter_factor": order.quote.underwriter_factor,
        "referral": order.application_id,
        "travellers": [asdict(each) for each in order.travellers],
    }
    await flow.start(turn, PURCHASE, given, said=programs.chosen(order.program, seen))
