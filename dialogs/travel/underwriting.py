"""The staff's side of applications: the queue, the card, a price for a referral, a refusal."""

from decimal import Decimal
from typing import Any

from dialogs.engine import drawing, flow
from dialogs.engine.fields import FreeText, Number
from dialogs.engine.forms import Ask, Filling, Form
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, command_button, nearest_page, pager
from dialogs.engine.turn import Turn
from dialogs.reading.errors import Unclear
from dialogs.travel import statuses, views, wording
from dialogs.travel.quote import Quote, quote_today
from dialogs.travel.trip import Trip
from insurance.people import Role
from insurance.sales.applications import AWAITING_STAFF, Application, Status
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


async def _unchanged(turn: Turn, application_id: int, version: int) -> Application | None:
    """The application, if it still is what this member of staff saw."""
    application = await turn.store.applications.get(application_id)
    if application and len(application.history) == version:
        return application
    await _too_late(turn, application_id)
    return None


async def _too_late(turn: Turn, application_id: int) -> None:
    note = _("⚠️ The application has changed meanwhile, so your action was not applied.")
    await _show(turn, application_id, note)


async def _decide(
    turn: Turn, application: Application, status: Status, comment: str = "", **fields: Any
) -> None:
    if moved := await statuses.move(turn, application, status, comment, **fields):
        turn.notify(moved.person_id, views.for_customer(moved))
        turn.show(views.for_staff(moved, _("✓ The customer has been told.")))
    else:
        await _too_late(turn, application.id)


@routes.action("application_move", Role.AGENT)
async def start_move(turn: Turn, application_id: int, version: int, status: str) -> None:
    application = await _unchanged(turn, application_id, version)
    if application is None:
        return
    given = {"id": application_id, "version": version, "number": application.number}
    if status not in statuses.MOVES.get(application.status, ()):
        await _too_late(turn, application_id)
    elif status == Status.PRICED:
        await flow.start(turn, PRICING, given | {"trip": application.quote["trip"]})
    elif status == Status.DECLINED:
        await flow.start(turn, DECLINING, given)
    elif status in (Status.IN_PROGRESS, Status.PROCESSED):
        await _decide(turn, application, Status(status))
    else:
        turn.toast(_("Only the customer can do that."))


def _quote(filling: Filling, factor: Decimal) -> Quote:
    return quote_today(filling.turn, Trip(**filling.answers["trip"]), factor)


def _factor_prompt(filling: Filling) -> str:
    quote = _quote(filling, Decimal(1))
    unlisted = any(not activity["listed"] for activity in quote.trip.activities)
    ask = _(
        "{number}: what is the underwriter's factor? It multiplies the price of every traveller."
    )
    return paragraphs(
        ask.format(number=filling.answers["number"]),
        lines(_("With a factor of 1:"), wording.price_lines(quote)) if quote.prices else None,
        _("A sport or job that is not in the tariff adds nothing to these.") if unlisted else None,
    )


def _check_factor(factor: Any, filling: Filling) -> None:
    quote = _quote(filling, factor)
    if factor != round(factor, 4):
        raise Unclear(_("Please give at most four digits after the comma."))
    if not quote.prices or quote.trip.start < quote.day:
        raise Unclear(_("The trip has begun or the tariff has changed. Please decline it."))


async def _review_price(filling: Filling) -> Screen:
    factor = filling.answers["factor"]
    quote = _quote(filling, factor)
    heading = _("{number}: with a factor of {factor} the customer will see").format(
        number=filling.answers["number"], factor=formats.number(factor)
    )
    text = paragraphs(bold(heading), wording.price_lines(quote), italic(wording.rate_note(quote)))
    send = filling.finish_button(filling.form.confirm)
    return Screen(text, [[send], drawing.navigation(filling)])


async def _set_price(filling: Filling) -> None:
    turn, answers = filling.turn, filling.answers
    if application := await _unchanged(turn, answers["id"], answers["version"]):
        quote = _quote(filling, answers["factor"]).as_document()
        await _decide(turn, application, Status.PRICED, quote=quote)


PRICING = routes.form(
    Form(
        "referral_price",
        _("Agreeing the price"),
        [
            Ask(
                "factor",
                _factor_prompt,
                Number(suggestions=("1", "1,5", "2", "3"), least=Decimal("0.1"), most=100),
                _("Factor"),
                check=_check_factor,
            )
        ],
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
    if application := await _unchanged(turn, answers["id"], answers["version"]):
        await _decide(turn, application, Status.DECLINED, answers["reason"])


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
