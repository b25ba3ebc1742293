"""Who is told of each move of an application."""

from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, action_button
from dialogs.engine.turn import Turn
from dialogs.people import notices
from dialogs.travel import views, wording
from insurance.events import Event
from insurance.people import Role
from insurance.sales.applications import AWAITING_STAFF, Status
from insurance.sales.trip import Trip
from locales import translators
from locales.markup import bold, lines, shorten

_, ngettext = translators("applications")

routes = Routes()

FOR_STAFF = {
    Status.SUBMITTED: _("🆕 New application {number}"),
    Status.REFERRED: _("🔎 Application {number}: a price is needed"),
    Status.WITHDRAWN: _("↩️ The customer withdrew {number}"),
}


@routes.reaction("application.")
async def tell(turn: Turn, event: Event) -> None:
    application = await turn.store.applications.get(event.data["id"])
    if application is None or application.status is Status.SOLD:
        return
    if application.status not in FOR_STAFF:
        turn.notify(application.person_id, views.for_customer(turn, application))
    elif application.status in AWAITING_STAFF or event.data["was"] in AWAITING_STAFF:
        trip = Trip(**application.quote["trip"])
        text = lines(
            bold(FOR_STAFF[application.status].format(number=application.number)),
            shorten(wording.countries(trip.countries), wording.LONGEST_LINE),
            wording.term(trip),
            shorten(wording.people(trip.ages), wording.LONGEST_LINE),
        )
        button = action_button(_("Open the application"), "application_card", application.id)
        about = notices.of_customer(application.person_id)
        await turn.notify_staff(Role.AGENT, Screen(text, [[button]], result=True), about)
