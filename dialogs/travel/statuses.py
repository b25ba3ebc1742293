"""An application's statuses: their names, the lawful moves, and who is told of each."""

from dataclasses import replace
from typing import Any

from dialogs.engine.screens import Screen, action_button
from dialogs.engine.turn import Turn
from dialogs.travel import wording
from dialogs.travel.trip import Trip
from insurance.people import Role
from insurance.sales.applications import Application, Change, Status
from locales import translators
from locales.markup import bold, lines, shorten

_, ngettext = translators("applications")

SIGNS = {
    Status.REFERRED: "🔎",
    Status.PRICED: "💬",
    Status.SUBMITTED: "🆕",
    Status.IN_PROGRESS: "⏳",
    Status.PROCESSED: "✅",
    Status.DECLINED: "⛔",
    Status.WITHDRAWN: "↩️",
}
NAMES = {
    Status.REFERRED: _("The price is being agreed"),
    Status.PRICED: _("The price is agreed"),
    Status.SUBMITTED: _("Submitted"),
    Status.IN_PROGRESS: _("In progress"),
    Status.PROCESSED: _("Processed"),
    Status.DECLINED: _("Declined"),
    Status.WITHDRAWN: _("Withdrawn"),
}
MOVES = {
    Status.REFERRED: (Status.PRICED, Status.DECLINED, Status.WITHDRAWN),
    Status.PRICED: (Status.SUBMITTED, Status.WITHDRAWN),
    Status.SUBMITTED: (Status.IN_PROGRESS, Status.DECLINED, Status.WITHDRAWN),
    Status.IN_PROGRESS: (Status.PROCESSED, Status.DECLINED, Status.WITHDRAWN),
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


def change(turn: Turn, status: Status, comment: str = "") -> Change:
    return Change(status, turn.now, turn.person.id, turn.person.name, comment)


async def move(
    turn: Turn, application: Application, status: Status, comment: str = "", **fields: Any
) -> Application | None:
    """None if the move is not lawful, or if someone else has just made another."""
    if status not in MOVES.get(application.status, ()):
        return None
    history = (*application.history, change(turn, status, comment))
    moved = replace(application, history=history, **fields)
    return moved if await turn.store.applications.advance(moved) else None


async def tell_staff(turn: Turn, application: Application, news: str) -> None:
    trip = Trip(**application.quote["trip"])
    text = lines(
        bold(news.format(number=application.number)),
        shorten(wording.countries(trip.countries), wording.LONGEST_LINE),
        wording.term(trip),
        shorten(wording.people(trip.ages), wording.LONGEST_LINE),
    )
    button = action_button(_("Open the application"), "application_card", application.id)
    await turn.notify_staff(Role.AGENT, Screen(text, [[button]], result=True))
