"""The staff's side of applications: the queue, the card, a price for a referral, a refusal."""

import re
from collections.abc import Awaitable, Sequence
from decimal import Decimal
from typing import Any

from dialogs.engine import drawing, flow
from dialogs.engine.fields import FreeText, asking_again
from dialogs.engine.forms import Ask, Field, Filling, Form, Stay
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Rows, Screen, command_button, nearest_page, pager
from dialogs.engine.turn import Turn
from dialogs.reading.errors import Unclear
from dialogs.reading.numbers import read_decimal
from dialogs.travel import statuses, views, wording
from insurance.office import Refused
from insurance.people import Role
from insurance.rates import Rate
from insurance.sales import applying
from insurance.sales.applications import AWAITING_STAFF, Application, Status
from insurance.sales.quote import Quote
from insurance.sales.trip import Trip
from locales import formats, translators
from locales.markup import bold, italic, lines, paragraphs

_, ngettext = translators("applications")

routes = Routes()

PAGE = 8


@routes.action("applications_queue", Role.AGENT)
async def list_open(turn: Turn, page: int) -> None:
    count = await turn.store.applications.count_open()
    page, pages = nearest_page(page, count, PAGE)
    shown = await turn.store.applications.open_ones(page * PAGE, PAGE)
    legend = (f"{statuses.SIGNS[status]} {statuses.NAMES[status]}" for status in AWAITING_STAFF)
    text = paragraphs(
        bold(_("Open travel applications: {count}").format(count=count)),
        lines(*legend) if count else None,
    )
    rows = [[show_card.button(statuses.list_label(each), each.id)] for each in shown]
    back = command_button(_("📋 Queue"), "queue")
    turn.show(Screen(text, [*rows, pager(list_open.button, page, pages), [back]]))


async def _show(turn: Turn, application_id: int, note: str = "") -> None:
    if application := await turn.store.applications.get(application_id):
        turn.show(views.for_staff(application, note))
    else:
        back = list_open.button(_("📋 Applications"), 0)
        turn.show(Screen(_("There is no such application."), [[back]]))


@routes.action("application_card", Role.AGENT)
async def show_card(turn: Turn, application_id: int) -> None:
    await _show(turn, application_id)


async def _make(turn: Turn, application_id: int, move: Awaitable[Application]) -> None:
    try:
        turn.show(views.for_staff(await move, _("✓ The customer has been told.")))
    except Refused as refusal:
        await _show(turn, application_id, f"⚠️ {refusal.reason}")


@routes.action("application_move", Role.AGENT)
async def start_move(turn: Turn, application_id: int, version: int, status: str) -> None:
    if status not in list(Status):
        await _show(turn, application_id)
        return
    move = (turn.office, await turn.actor(), application_id, version, Status(status))
    try:
        application = await applying.open_to(*move)
    except Refused as refusal:
        await _show(turn, application_id, f"⚠️ {refusal.reason}")
        return
    given = {"id": application_id, "version": version, "number": application.number}
    if status == Status.PRICED:
        await flow.start(turn, PRICING, given | {"trip": application.quote["trip"]})
    elif status == Status.DECLINED:
        await flow.start(turn, DECLINING, given)
    else:
        await _make(turn, application_id, applying.decide(*move))


def _trip(filling: Filling) -> Trip:
    return Trip(**filling.answers["trip"])


def _rate(filling: Filling) -> Rate | None:
    return filling.turn.services.rates.latest(_trip(filling).currency, filling.turn.today)


def _padded(filling: Filling, factors: Sequence[Decimal], rest: Decimal) -> list[Decimal]:
    return [*factors, *[rest] * (len(_trip(filling).travellers) - len(factors))]


def _quote(filling: Filling, factors: Sequence[Decimal]) -> Quote:
    with asking_again():
        return applying.priced(filling.turn.office, _trip(filling), factors, _rate(filling))


def _factors(filling: Filling) -> list[Decimal]:
    """A draft of the first release has one factor for everybody."""
    answer = filling.answers["factor"]
    return answer if isinstance(answer, list) else _padded(filling, [], answer)


class _Factors(Field):
    """One traveller at a time, or several in a message."""

    def __init__(self) -> None:
        super().__init__(suggestions=("1", "1,5", "2", "3"))

    def buttons(self, filling: Filling) -> Rows:
        given = filling.draft.scratch.get("factors", [])
        rests = dict.fromkeys((Decimal(1), given[-1]) if given else ())
        label = _("{factor} for all the rest")
        return [
            *super().buttons(filling),
            [Button(label.format(factor=formats.number(each)), f"={each}") for each in rests],
        ]

    def tap(self, value: str, filling: Filling) -> Any:
        if value.startswith("="):
            return _padded(filling, filling.draft.scratch["factors"], Decimal(value[1:]))
        return super().tap(value, filling)

    def read(self, text: str, filling: Filling) -> list[Decimal] | Stay:
        is_list = re.fullmatch(r"[0-9.,;\s]+", text)
        typed = re.split(r",?[;\s]+", text.strip(" ,;\n")) if is_list else [text]
        factors = [*filling.draft.scratch.get("factors", ()), *map(read_decimal, typed)]
        _quote(filling, _padded(filling, factors, Decimal(1)))
        if len(factors) == len(_trip(filling).travellers):
            return factors
        filling.draft.scratch["factors"] = factors
        return Stay(f"✓ {'; '.join(map(formats.number, factors))}")

    def describe(self, answer: Any, filling: Filling) -> str:
        return wording.factors(_factors(filling))


def _factor_prompt(filling: Filling) -> str:
    trip, index = _trip(filling), len(filling.draft.scratch.get("factors", ()))
    try:
        quote = _quote(filling, _padded(filling, [], Decimal(1)))
    except Unclear as problem:
        return problem.reason
    activities = trip.activities_of(index + 1)
    who = ", ".join([wording.age(trip.ages[index]), *map(wording.activity_name, activities)])
    ask = _("{number}: what is the underwriter's factor for traveller {place} of {count} ({who})?")
    count = len(trip.travellers)
    unlisted = any(not activity["listed"] for activity in trip.activities)
    return paragraphs(
        lines(
            ask.format(number=filling.answers["number"], place=index + 1, count=count, who=who),
            _("You may send several, with spaces between.") if count > index + 1 else None,
        ),
        lines(_("With a factor of 1:"), wording.price_lines(quote, described=False)),
        _("A sport or job that is not in the tariff adds nothing to these.") if unlisted else None,
    )


def _check_factors(_answer: Any, filling: Filling) -> None:
    _quote(filling, _factors(filling))


async def _review_price(filling: Filling) -> Screen:
    quote = _quote(filling, _factors(filling))
    heading = _("{number}: with a factor of {factor} the customer will see").format(
        number=filling.answers["number"], factor=wording.factors(_factors(filling))
    )
    prices = wording.price_lines(quote, described=False)
    text = paragraphs(bold(heading), prices, italic(wording.rate_note(quote)))
    send = filling.finish_button(filling.form.confirm)
    return Screen(text, [[send], drawing.navigation(filling)])


async def _set_price(filling: Filling) -> None:
    turn, answers, rate = filling.turn, filling.answers, _rate(filling)
    seen = (turn.office, await turn.actor(), answers["id"], answers["version"])
    await _make(turn, answers["id"], applying.price(*seen, _factors(filling), rate))


PRICING = routes.form(
    Form(
        "referral_price",
        _("Agreeing the price"),
        [Ask("factor", _factor_prompt, _Factors(), _("Factor"), check=_check_factors)],
        _set_price,
        confirm=_("✅ Send to the customer"),
        review=_review_price,
        role=Role.AGENT,
        fleeting=True,
    )
)


def _reason_prompt(filling: Filling) -> str:
    text = _("{number}: why is it declined? The customer will read this.")
    return text.format(number=filling.answers["number"])


async def _decline(filling: Filling) -> None:
    turn, answers = filling.turn, filling.answers
    seen = (turn.office, await turn.actor(), answers["id"], answers["version"])
    await _make(turn, answers["id"], applying.decide(*seen, Status.DECLINED, answers["reason"]))


_REASONS = (_("We do not insure this risk"), _("We could not reach you"))
DECLINING = routes.form(
    Form(
        "application_refusal",
        _("Declining an application"),
        [
            Ask(
                "reason",
                _reason_prompt,
                FreeText(suggestions=_REASONS, longest=views.LONGEST_COMMENT),
                _("Reason"),
            )
        ],
        _decline,
        confirm=_("⛔ Decline"),
        role=Role.AGENT,
        fleeting=True,
    )
)
