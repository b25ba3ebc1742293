"""The price card, and what its buttons do."""

from collections.abc import Iterator

from dialogs.engine.drawing import MENU, resume_button
from dialogs.engine.forms import Filling
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen, arrange, command_button, pager
from dialogs.engine.session import Draft
from dialogs.engine.turn import Turn
from dialogs.travel import applying, offers, wording
from dialogs.travel.quote import Quote, cheaper_plan, quote_today, rules_today
from dialogs.travel.trip import Trip
from dialogs.travel.working import page_of_working
from insurance.keys import name_key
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
_KEYS_BY_NAME = {name_key(label): key for key, label in (ESSENTIALS | TERMS).items()}


def question_named(text: str) -> str | None:
    """The key of the question whose button has these words."""
    return _KEYS_BY_NAME.get(name_key(text))


def _quote(turn: Turn, draft: Draft) -> Quote:
    return quote_today(turn, Trip.from_answers(draft.answers, rules_today(turn)))


async def draw(filling: Filling) -> Screen:
    quote = _quote(filling.turn, filling.draft)
    edits = [
        [filling.edit_button(label, key) for key, label in ESSENTIALS.items()],
        [filling.button(_("⚙️ Terms, sport, work"), "act", "terms")],
        [MENU.keeping_message()],
    ]
    if quote.prices:
        verdict, actions = _priced(quote, filling)
    elif quote.referrals:
        verdict = paragraphs(
            lines(
                bold(_("A specialist has to agree the price of this trip")),
                wording.remarks(quote.referrals, "•"),
            ),
            _("Send a request, and the price will come to this chat."),
        )
        actions = [[filling.act_button(_("🔎 Ask for the price"), "refer")]]
    else:
        verdict = _("The tariff has no price for these terms. Change them, or ask an operator.")
        actions = [[command_button(_("💬 Operator"), "operator").keeping_message()]]
    return Screen(paragraphs(wording.trip_lines(quote), verdict), [*actions, *edits])


def _priced(quote: Quote, filling: Filling) -> tuple[str, list[list[Button]]]:
    # Kept from the first drawing of this card, to tell later that the rate has moved since.
    filling.draft.scratch.setdefault("seen", wording.amounts(quote))
    several = len(quote.trip.travellers) > 1
    described = all(price.description for price in quote.prices.values())
    text = paragraphs(
        lines(
            _("The price for everyone, by programme:") if several else _("The price by programme:"),
            wording.price_lines(quote, chosen=filling.answers.get("program")),
            italic(wording.rate_note(quote)),
        ),
        lines(*_advice(quote, filling.turn), wording.remarks(wording.price_notes(quote), "ℹ️")),
        lines(
            None if described else _("An operator will tell you how they differ: /operator"),
            wording.WHERE_NOT_VALID,
        ),
    )
    return text, [
        [filling.act_button(_("✅ Apply"), "apply")],
        [
            filling.act_button(_("📄 PDF offer"), "offer"),
            filling.act_button(_("🧮 How it is calculated"), "working"),
        ],
    ]


def _advice(quote: Quote, turn: Turn) -> Iterator[str]:
    trip = quote.trip
    yield from (f"⚠️ {warning}" for warning in wording.warnings(trip, rules_today(turn)))
    if cheaper := cheaper_plan(quote, turn.services.calculator):
        assert cheaper.trip.plan
        program = next(iter(cheaper.prices))
        hint = _(
            "💡 A plan for several trips ({plan}) covers this one and costs less: "
            "{price} for programme {program}. Choose it under “Terms”."
        )
        yield hint.format(
            plan=wording.plan_name(cheaper.trip.plan),
            price=bold(wording.amount(cheaper, program)),
            program=program,
        )


async def _list_terms(filling: Filling) -> None:
    trip = Trip.from_answers(filling.draft.answers, rules_today(filling.turn))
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
    none = _("none")
    rows = [
        [filling.edit_button(f"{label}: {values[key] or none}", key)]
        for key, label in TERMS.items()
    ]
    text = lines(bold(_("The terms of the insurance")), _("What shall we change or add?"))
    filling.turn.show(Screen(text, [*rows, [resume_button(_("‹ To the price"), filling.draft)]]))


async def _apply(filling: Filling) -> None:
    quote = _quote(filling.turn, filling.draft)
    seen = filling.draft.scratch.get("seen") or wording.amounts(quote)
    await applying.apply(filling.turn, quote.trip, seen, filling.answers.get("program"))


async def _refer(filling: Filling) -> None:
    await applying.refer(filling.turn, _quote(filling.turn, filling.draft).trip)


async def _send_offer(filling: Filling) -> None:
    quote = _quote(filling.turn, filling.draft)
    if quote.prices:
        offers.send_offer(filling.turn, quote)
    else:
        filling.turn.show(await draw(filling))


async def _explain(filling: Filling) -> None:
    draft = filling.draft
    _show_working(filling.turn, draft, filling.answers.get("program", ""), 0)


ACTIONS = {
    "terms": _list_terms,
    "apply": _apply,
    "refer": _refer,
    "offer": _send_offer,
    "working": _explain,
}


@routes.action("trip_working")
async def turn_working(turn: Turn, card: str, page: int, program: str) -> None:
    draft = turn.session.drafts.get(FORM_NAME)
    if draft and draft.scratch.get("working") == card:
        _show_working(turn, draft, program, page)
    else:
        turn.toast(_("The trip has changed since. Open the working from its newest card."))


def _show_working(turn: Turn, draft: Draft, program: str, page: int) -> None:
    quote = _quote(turn, draft)
    if not quote.prices:
        turn.toast(_("This trip has no price yet."))
        return
    # Any change to the draft clears its scratch, and so retires these buttons.
    card = draft.scratch["working"] = f"{draft.id}.{draft.step}"
    program = program if program in quote.prices else next(iter(quote.prices))
    text, page, pages = page_of_working(quote, program, page)
    programs = [
        turn_working.button(f"✓ {code}" if code == program else code, card, page, code)
        for code in quote.prices
    ]
    turning = pager(lambda label, to: turn_working.button(label, card, to, program), page, pages)
    back = resume_button(_("‹ To the price"), draft).keeping_message()
    turn.show(Screen(text, [*arrange(programs), turning, [back]]))
