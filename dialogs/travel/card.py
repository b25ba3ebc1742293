"""The price card, and what its buttons do."""

from collections.abc import Iterator, Sequence

from dialogs.engine.drawing import MENU, resume_button
from dialogs.engine.fitting import first_that_fits
from dialogs.engine.forms import Filling, Several, Stay
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, arrange, command_button, pager
from dialogs.engine.session import Draft
from dialogs.engine.turn import Turn
from dialogs.reading.answers import match_option, with_latin_code
from dialogs.reading.errors import Unclear
from dialogs.reading.own_words import bare, is_choosing
from dialogs.travel import applying, offers, programs, wording
from dialogs.travel.buying import purchase
from dialogs.travel.quote import quote_today, rules_today, terms_today, with_own_discount
from dialogs.travel.wording import COMPLAINT_LINES
from dialogs.travel.working import page_of_working
from insurance.keys import name_key
from insurance.people import Role
from insurance.sales import ordering
from insurance.sales.quote import Quote, cheaper_plan
from insurance.sales.trip import Trip
from locales import formats, translators
from locales.markup import bold, italic, lines, paragraphs, shorten

_, ngettext = translators("travel")

routes = Routes()

FORM_NAME = "travel"
ESSENTIALS = {"countries": _("🌍 Where"), "dates": _("📅 When"), "travellers": _("👤 Who")}
TERMS = {
    "sum_insured": _("Sum"),
    "currency": _("Currency"),
    "deductible": _("Deductible"),
    "accident_sum": _("Accident cover"),
    "plan": _("Several trips"),
    "sport": _("Sport"),
    "job": _("Work"),
}
AGENTS_TERMS = {"commission": _("Commission"), "regular_customer": _("Regular customer")}
_KEYS_BY_NAME = {name_key(label): key for key, label in (ESSENTIALS | TERMS).items()}


def question_named(text: str) -> str | None:
    """The key of the question whose button has these words."""
    return _KEYS_BY_NAME.get(name_key(text))


async def _trip(turn: Turn, draft: Draft) -> Trip:
    trip = Trip.from_answers(draft.answers, rules_today(turn))
    return trip if "regular_customer" in draft.answers else await with_own_discount(turn, trip)


async def _quote(turn: Turn, draft: Draft) -> Quote:
    """What can be bought, which leaves out a first day that it is too late to insure."""
    quote, terms = quote_today(turn, await _trip(turn, draft)), terms_today(turn)
    if terms and quote.prices and ordering.has_rate_of_the_day(quote, terms):
        part = ordering.insurable_part(quote.trip, terms, turn.today)
        if part and part.start != quote.trip.start:
            return quote_today(turn, part)
    return quote


async def draw(filling: Filling) -> Screen:
    quote = await _quote(filling.turn, filling.draft)
    edits = [
        [filling.edit_button(label, key) for key, label in ESSENTIALS.items()],
        [filling.button(_("⚙️ Terms, sport, work"), "act", "terms")],
        [MENU.keeping_message()],
    ]
    # Drawn again with nothing changed, the card may come under a complaint.
    spare = COMPLAINT_LINES if "seen" in filling.draft.scratch else 0
    if quote.prices:
        # Kept from the first drawing of this card, to tell later that the rate has moved since.
        filling.draft.scratch.setdefault("seen", wording.amounts(quote))
        sells = terms_today(filling.turn) is not None
        texts = _priced(quote, filling, sells=sells)
        actions = [
            [filling.act_button(_("🛒 Buy") if sells else _("✅ Apply"), "apply")],
            [
                filling.act_button(_("ℹ️ The cover"), "cover"),
                filling.act_button(_("📄 PDF offer"), "offer"),
            ],
            [filling.act_button(_("🧮 How it is calculated"), "working")],
        ]
    elif quote.referrals:
        texts = _referred(quote)
        actions = [[filling.act_button(_("🔎 Ask for the price"), "refer")]]
    else:
        verdict = _("The tariff has no price for these terms. Change them, or ask an operator.")
        texts = iter([paragraphs(wording.brief_trip(quote), verdict)])
        actions = [[command_button(_("💬 Operator"), "operator").keeping_message()]]
    return Screen(first_that_fits(texts, spare), [*actions, *edits])


def _referred(quote: Quote) -> Iterator[str]:
    for trip, most in ((wording.trip_lines(quote), 4), (wording.brief_trip(quote), 2)):
        yield paragraphs(
            trip,
            lines(
                bold(_("A specialist has to agree the price of this trip")),
                wording.remarks(quote.referrals, "•", most),
            ),
            _("Send a request, and the price will come to this chat."),
        )


def _priced(quote: Quote, filling: Filling, *, sells: bool) -> Iterator[str]:
    """The card with less and less detail. Warnings always stay, and the rest is under “cover”."""
    turn, several = filling.turn, len(quote.trip.travellers) > 1
    heading = (
        _("The price for everyone, by programme:") if several else _("The price by programme:")
    )
    warnings = lines(
        *(f"⚠️ {each}" for each in wording.warnings(quote.trip, rules_today(turn))),
        _unpriced(filling.answers.get("unpriced", ())),
        programs.later_start(quote) if quote.trip.start != filling.answers["dates"][0] else "",
        f"❗ {purchase.NOT_TODAY}" if purchase.ends_too_soon(turn, quote.trip) else "",
    )
    hint, notes = _cheaper_plan(quote, turn), wording.price_notes(quote)
    kept = _("✓ The details that you typed are kept.") if purchase.set_aside(turn) else ""

    def card(trip: str, *advice: str, described: bool = False, closing: str = "") -> str:
        prices = wording.price_lines(quote, filling.answers.get("program"), described=described)
        rate = italic(wording.rate_note(quote))
        return paragraphs(trip, lines(heading, prices, rate), lines(warnings, *advice), closing)

    trip, remarks = wording.trip_lines(quote), wording.remarks(notes, "ℹ️")
    closing = lines("" if sells else _how_they_differ(quote, turn), wording.WHERE_NOT_VALID)
    yield card(trip, kept, hint, remarks, described=True, closing=closing)
    yield card(trip, kept, hint, remarks, described=True)
    yield card(trip, kept, hint, remarks)
    brief = wording.brief_trip(quote, whole_cover=True)
    yield card(brief, hint, wording.remarks(notes, "ℹ️", 1))
    yield card(brief, wording.remarks(notes, "ℹ️", 1))
    yield card(brief)


def _unpriced(words: Sequence[str]) -> str:
    """A pregnancy or an illness changes no price, which must not be taken for cover."""
    text = _("ℹ️ The tariff says nothing of “{words}”. Ask whether it is covered: /operator")
    return text.format(words=shorten(", ".join(words), 30)) if words else ""


def _how_they_differ(quote: Quote, turn: Turn) -> str:
    if terms_today(turn) or all(price.description for price in quote.prices.values()):
        return ""
    return _("An operator will tell you how they differ: /operator")


def _cheaper_plan(quote: Quote, turn: Turn) -> str:
    cheaper = cheaper_plan(quote, turn.services.calculator)
    if cheaper is None or cheaper.trip.plan is None:
        return ""
    program = next(iter(cheaper.prices))
    hint = _(
        "💡 A plan for several trips ({plan}) covers this one and costs less: "
        "{price} for programme {program}. Choose it under “Terms”."
    )
    return hint.format(
        plan=wording.plan_name(cheaper.trip.plan),
        price=bold(wording.amount(cheaper, program)),
        program=program,
    )


async def _describe_cover(filling: Filling) -> None:
    turn = filling.turn
    quote, terms = await _quote(turn, filling.draft), terms_today(turn)
    described = {
        wording.program_name(quote, code): terms.programs[code].uk if terms else price.description
        for code, price in quote.prices.items()
    }
    text = paragraphs(
        wording.trip_lines(quote),
        lines(
            *(f"{bold(name)}: {words}" for name, words in described.items() if words),
            italic(_("These descriptions are samples.")) if terms and terms.sample else None,
            _how_they_differ(quote, turn),
        ),
        wording.remarks(wording.price_notes(quote), "ℹ️"),
        lines(wording.WHERE_NOT_VALID, _("Exclusions and all the terms: /terms") if terms else ""),
    )
    back = resume_button(_("‹ To the price"), filling.draft)
    turn.show(Screen(text, [[back]], working=True))


async def _list_terms(filling: Filling) -> None:
    trip = await _trip(filling.turn, filling.draft)
    values = {
        "sum_insured": wording.in_currency(trip.sum_insured, trip.currency),
        "currency": trip.currency,
        "deductible": trip.deductible and wording.in_currency(trip.deductible, trip.currency),
        "accident_sum": trip.accident_sum and formats.whole_money(trip.accident_sum),
        "plan": trip.plan,
    } | {
        kind: shorten(
            ", ".join(each["name"] for each in trip.activities if each["kind"] == kind), 22
        )
        for kind in ("sport", "job")
    }
    none, labels = _("none"), TERMS
    if await filling.turn.may(Role.AGENT):
        labels = TERMS | AGENTS_TERMS
        values["commission"] = trip.commission and formats.percent(trip.commission)
        values["regular_customer"] = _("yes") if trip.regular_customer else _("no")
    rows = [
        [filling.edit_button(f"{label}: {values[key] or none}", key)]
        for key, label in labels.items()
    ]
    text = lines(bold(_("The terms of the insurance")), _("What shall we change or add?"))
    filling.turn.show(Screen(text, [*rows, [resume_button(_("‹ To the price"), filling.draft)]]))


async def _apply(filling: Filling) -> None:
    quote = await _quote(filling.turn, filling.draft)
    seen = filling.draft.scratch.get("seen") or wording.amounts(quote)
    trip = await _trip(filling.turn, filling.draft)
    await purchase.begin(filling.turn, trip, seen, filling.answers.get("program"))


async def choose(filling: Filling, text: str) -> Several | Stay | None:
    """«Беру бізнес» goes on with that programme, and a bare «В» marks it on the card."""
    words, decides = bare(with_latin_code(text)), is_choosing(text)
    if len(words.split()) > 2 or any(map(str.isdigit, words)) or not (words or decides):
        return None
    quote = await _quote(filling.turn, filling.draft)
    if not quote.prices or "?" in text:
        return None
    if words:
        try:
            program = match_option(words, programs.synonyms(quote), alone=not decides)
        except Unclear:
            return None
        if not decides:
            return Several({"program": program})
        filling.answers["program"] = program
    await _apply(filling)
    return Stay(quiet=True)


async def _refer(filling: Filling) -> None:
    await applying.refer(filling.turn, await _trip(filling.turn, filling.draft))


async def _send_offer(filling: Filling) -> None:
    quote = await _quote(filling.turn, filling.draft)
    if quote.prices:
        offers.send_offer(filling.turn, quote)
    else:
        filling.turn.show(await draw(filling))


async def _explain(filling: Filling) -> None:
    draft = filling.draft
    await _show_working(filling.turn, draft, filling.answers.get("program", ""), 0)


ACTIONS = {
    "terms": _list_terms,
    "cover": _describe_cover,
    "apply": _apply,
    "refer": _refer,
    "offer": _send_offer,
    "working": _explain,
}


@routes.action("trip_working")
async def turn_working(turn: Turn, card: str, page: int, program: str) -> None:
    draft = turn.session.drafts.get(FORM_NAME)
    if draft and draft.scratch.get("working") == card:
        await _show_working(turn, draft, program, page)
    else:
        turn.toast(_("The trip has changed since. Open the working from its newest card."))


async def _show_working(turn: Turn, draft: Draft, program: str, page: int) -> None:
    quote = await _quote(turn, draft)
    if not quote.prices:
        turn.toast(_("This trip has no price yet."))
        return
    # Any change to the draft clears its scratch, and so retires these buttons.
    card = draft.scratch["working"] = f"{draft.id}.{draft.step}"
    program = program if program in quote.prices else next(iter(quote.prices))
    text, page, pages = page_of_working(quote, program, page)
    choices = [
        turn_working.button(f"✓ {code}" if code == program else code, card, page, code)
        for code in quote.prices
    ]
    turning = pager(lambda label, to: turn_working.button(label, card, to, program), page, pages)
    back = resume_button(_("‹ To the price"), draft).keeping_message()
    turn.show(Screen(text, [*arrange(choices), turning, [back]], working=True))
