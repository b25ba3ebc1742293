"""The customer's own applications."""

from dialogs.engine.drawing import BACK, MENU
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, command_button, nearest_page, pager
from dialogs.engine.turn import Turn
from dialogs.travel import names, offers, statuses, views, wording
from dialogs.travel.buying import purchase
from insurance.office import Refused
from insurance.people import Role
from insurance.sales import applying
from insurance.sales.applications import UNFINISHED, Application, Status
from insurance.sales.quote import Quote
from insurance.sales.trip import Trip
from locales import translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("applications")

routes = Routes()

PAGE = 8
NAMES_PAGE = 25


async def _own(turn: Turn, application_id: int, *, or_staff: bool = False) -> Application | None:
    """Someone else's application gets the same answer as one that does not exist."""
    application = await turn.store.applications.get(application_id)
    if application and (
        application.person_id == turn.person.id or (or_staff and await turn.may(Role.AGENT))
    ):
        return application
    turn.toast(_("There is no such application."))
    return None


@routes.action("applications_mine")
async def list_mine(turn: Turn) -> None:
    await list_page.handler(turn, 0)


@routes.action("applications_page")
async def list_page(turn: Turn, page: int) -> None:
    mine = await turn.store.applications.of_person(turn.person.id)
    if not mine:
        on_offer = "travel" in turn.services.insurer.products
        quote = [[command_button(_("✈️ A new quote"), "travel")]] if on_offer else []
        turn.show(Screen(_("You have no travel applications yet."), [*quote, [MENU]]))
        return
    page, pages = nearest_page(page, len(mine), PAGE)
    shown = mine[page * PAGE : (page + 1) * PAGE]
    text = paragraphs(
        bold(_("My travel applications")),
        lines(*(f"{each.number} — {statuses.status_line(each)}" for each in shown)),
    )
    rows = [[open_own.button(statuses.list_label(each), each.id)] for each in shown]
    turn.show(Screen(text, [*rows, pager(list_page.button, page, pages), [MENU]]))


@routes.action("application_open")
async def open_own(turn: Turn, application_id: int) -> None:
    if application := await _own(turn, application_id):
        turn.show(views.for_customer(turn, application))


@routes.action("application_apply")
async def apply(turn: Turn, application_id: int) -> None:
    if application := await _own(turn, application_id):
        if application.status == Status.PRICED:
            quote = Quote.from_document(application.quote)
            agreed = {"underwriter_factor": quote.underwriter_factor, "referral": application.id}
            await purchase.begin(turn, quote.trip, wording.amounts(quote), agreed=agreed)
        else:
            turn.show(views.for_customer(turn, application))


@routes.action("application_leave")
async def ask_to_withdraw(turn: Turn, application_id: int) -> None:
    application = await _own(turn, application_id)
    if application and application.status in UNFINISHED:
        text = _("Withdraw application {number}? Its price will not be kept.")
        row = [
            withdraw.button(_("Yes, withdraw"), application_id),
            open_own.button(BACK, application_id),
        ]
        turn.show(Screen(text.format(number=application.number), [row]))
    elif application:
        turn.show(views.for_customer(turn, application))


@routes.action("application_withdraw")
async def withdraw(turn: Turn, application_id: int) -> None:
    application = await _own(turn, application_id)
    if application is None:
        return
    try:
        await applying.withdraw(turn.office, await turn.actor(), application_id)
    except Refused:
        turn.toast(_("The application has just changed. Here it is now."))
    await open_own.handler(turn, application_id)


@routes.action("application_pdf")
async def send_pdf(turn: Turn, application_id: int) -> None:
    if application := await _own(turn, application_id, or_staff=True):
        quote = Quote.from_document(application.quote)
        if quote.prices:
            offers.send_offer(turn, quote, application.names, application.number)
        else:
            turn.toast(_("This application has no price."))


@routes.action("application_names")
async def list_names(turn: Turn, application_id: int, page: int) -> None:
    if application := await _own(turn, application_id, or_staff=True):
        roster = names.roster(Trip(**application.quote["trip"]), application.names)
        page, pages = nearest_page(page, len(roster), NAMES_PAGE)
        shown = roster[page * NAMES_PAGE : (page + 1) * NAMES_PAGE]
        turning = pager(lambda label, to: list_names.button(label, application_id, to), page, pages)
        text = paragraphs(bold(statuses.title(application)), lines(*shown))
        turn.show(Screen(text, [turning, [MENU.keeping_message()]], working=True))
