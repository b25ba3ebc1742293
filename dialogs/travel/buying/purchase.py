"""From a price to an order, or to an application where the bot cannot take the money."""

from collections.abc import Iterator, Mapping
from dataclasses import asdict

from dialogs.engine import drawing, flow
from dialogs.engine.fitting import first_that_fits
from dialogs.engine.forms import Filling, Form
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.people.consent import CONSENT
from dialogs.travel import applying, names, programs, wording
from dialogs.travel.buying import holder, papers, travellers
from dialogs.travel.quote import quote_today, terms_today, with_own_discount
from insurance.office import Refused
from insurance.sales import ordering
from insurance.sales.orders import Order, Traveller
from insurance.sales.quote import Quote
from insurance.sales.trip import Trip
from locales import translators
from locales.markup import bold, lines, paragraphs, shorten

_, ngettext = translators("buying")

routes = Routes()

MOST_SAVED = 100
NOT_PAYABLE = _("This amount cannot be paid in the chat, so an operator will issue the policy.")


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
    elif trip.start == turn.today and ordering.insurable_part(trip, terms, turn.today) is None:
        note = _("A policy bought here starts tomorrow at the earliest. For today, please apply.")
        await applying.apply(turn, given, said, note)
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


async def _after_choice(filling: Filling) -> None:
    turn, given = filling.turn, dict(filling.answers)
    said = {"program": given.pop("program")}
    amount = programs.quote_of(filling).prices[said["program"]["code"]].result.amount
    if amount and ordering.is_payable(amount):
        await flow.start(turn, PURCHASE, given | await _remembered(turn), said=said)
    else:
        await applying.apply(turn, given, said, NOT_PAYABLE)


CHOICE = routes.form(Form("travel_choice", _("Buying a policy"), [programs.PROGRAM], _after_choice))


def _quote(filling: Filling) -> Quote:
    answers = filling.answers
    return travellers.quote_for(filling, answers["travellers"]).only(answers["program"]["code"])


def _roster(filling: Filling) -> list[str]:
    return [travellers.row(*each) for each in enumerate(filling.answers["travellers"], 1)]


def _summaries(filling: Filling) -> Iterator[str]:
    quote, who = _quote(filling), holder.from_answers(filling.answers)
    is_odd = who.tax_id and holder.born_by_tax_id(who.tax_id) != who.born
    for shown in (names.SHOWN_NAMES, 4, 3, 2, 1, 0):
        for join in (paragraphs, lines):
            yield join(
                lines(bold(_("Please check")), wording.brief_trip(quote, with_people=not shown)),
                names.first_few(_roster(filling), shown),
                lines(
                    _("Policyholder: {name}").format(name=who.name),
                    f"{who.tax_id or who.passport}, {who.phone}",
                    who.residence if shown else shorten(who.residence, 70),
                    _("⚠️ The tax number has another birth date.") if is_odd else None,
                ),
                lines(
                    wording.price_lines(quote, described=False),
                    travellers.price_change(filling, quote),
                    _("Please read the documents below."),
                ),
            )


async def _review(filling: Filling) -> Screen:
    turn, answers = filling.turn, filling.draft.answers
    spare = wording.COMPLAINT_LINES if "papers_asked" in answers else 0
    if (terms := terms_today(turn)) and answers.get("papers_asked") != terms.fingerprint:
        answers["papers_asked"] = terms.fingerprint
        papers.send_general(turn, terms)
    text = first_that_fits(_summaries(filling), spare)
    rows = [[filling.finish_button(filling.form.confirm)], [filling.changes_button()]]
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


PURCHASE = routes.form(
    Form(
        "travel_purchase",
        _("Buying a policy"),
        [programs.PROGRAM, CONSENT, travellers.TRAVELLERS, *holder.QUESTIONS],
        _place,
        confirm=_("✅ Read, and all is correct"),
        review=_review,
        actions={"roster": _list_all},
        absorb=travellers.correct_one,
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
