"""An application's statuses: their names and signs."""

from dialogs.travel import wording
from insurance.sales.applications import Application, Status
from insurance.sales.trip import Trip
from locales import translators
from locales.markup import shorten

_, ngettext = translators("applications")

SIGNS = {
    Status.REFERRED: "🔎",
    Status.PRICED: "💬",
    Status.SUBMITTED: "🆕",
    Status.IN_PROGRESS: "⏳",
    Status.PROCESSED: "✅",
    Status.DECLINED: "⛔",
    Status.WITHDRAWN: "↩️",
    Status.SOLD: "📄",
}
NAMES = {
    Status.REFERRED: _("The price is being agreed"),
    Status.PRICED: _("The price is agreed"),
    Status.SUBMITTED: _("Submitted"),
    Status.IN_PROGRESS: _("In progress"),
    Status.PROCESSED: _("Processed"),
    Status.DECLINED: _("Declined"),
    Status.WITHDRAWN: _("Withdrawn"),
    Status.SOLD: _("The policy is bought"),
}


def title(application: Application) -> str:
    return _("Application {number}").format(number=application.number)


def status_line(application: Application) -> str:
    return f"{SIGNS[application.status]} {NAMES[application.status]}"


def list_label(application: Application) -> str:
    """One line for a button."""
    trip = Trip(**application.quote["trip"])
    where = shorten(wording.countries(trip.countries), 11)
    return f"{SIGNS[application.status]} {application.number} · {where} · {trip.start:%d.%m}"
