"""/queue: the open claims by their nearest deadline, and the way to all other work."""

from dialogs.desk import listing
from dialogs.engine.drawing import MENU
from dialogs.engine.routes import Routes
from dialogs.engine.screens import (
    Screen,
    action_button,
    arrange,
    command_button,
    nearest_page,
    pager,
)
from dialogs.engine.turn import Turn
from insurance.claims.lists import Queue, Viewer
from insurance.people import Role
from locales import formats, translators
from locales.markup import bold, italic, paragraphs

_, ngettext = translators("desk")

routes = Routes()

PAGE = 8
TABS = {
    Queue.NEW: _("New"),
    Queue.MINE: _("Mine"),
    Queue.OVERDUE: _("Overdue"),
    Queue.TO_PAY: _("To pay"),
    Queue.APPROVALS: _("To approve"),
    Queue.OBJECTIONS: _("Objections"),
    Queue.OPEN: _("All"),
}
TITLES = {
    Queue.NEW: _("New claims: {count}"),
    Queue.MINE: _("My claims: {count}"),
    Queue.OVERDUE: _("Overdue claims: {count}"),
    Queue.TO_PAY: _("To pay or to get back: {count}"),
    Queue.APPROVALS: _("Awaiting my approval: {count}"),
    Queue.OBJECTIONS: _("Objections: {count}"),
    Queue.OPEN: _("All open claims: {count}"),
}
EMPTY = {
    Queue.NEW: _("Every open claim has its adjuster."),
    Queue.MINE: _("You hold no claims. Take one of the new ones."),
    Queue.OVERDUE: _("No deadline is missed."),
    Queue.TO_PAY: _("No money is due either way."),
    Queue.APPROVALS: _("No approval waits for you."),
    Queue.OBJECTIONS: _("No objection waits for an answer."),
    Queue.OPEN: _("There are no open claims. Closed ones can be found with /find."),
}


@routes.command("queue", _("The queue of claims"), Role.AGENT)
async def queue_command(turn: Turn, _argument: str) -> None:
    await show_queue.handler(turn, "", 0)


@routes.action("desk_queue", Role.AGENT)
async def show_queue(turn: Turn, name: str, page: int) -> None:
    store = turn.store
    adjusters = [member.id for member in await store.staff.members(Role.ADJUSTER)]
    viewer = Viewer(turn.person.id, adjusters, turn.now, await turn.may(Role.ADMIN))
    counts = await store.claim_lists.counts(viewer)
    if viewer.id in adjusters:
        usual = next((each for each in (Queue.MINE, Queue.NEW) if counts[each]), Queue.OPEN)
    else:
        usual = Queue.OPEN
        del counts[Queue.MINE], counts[Queue.APPROVALS]
    queue = Queue(name) if name in counts else usual
    page, pages = nearest_page(page, counts[queue], PAGE)
    claims = await store.claim_lists.queue(queue, viewer, page * PAGE, PAGE)

    has_marks = any(listing.papers_to_check(claim) for claim in claims)
    text = paragraphs(
        bold(TITLES[queue].format(count=formats.number(counts[queue]))),
        *([listing.entry(claim, turn.now) for claim in claims] or [EMPTY[queue]]),
        italic(_("📨 documents to check")) if has_marks else None,
    )
    tabs = (
        show_queue.button(f"{'• ' * (each is queue)}{TABS[each]} {count}", each, 0)
        for each, count in counts.items()
    )
    applications = _("✈️ Applications {count}").format(count=await store.applications.count_open())
    chats = _("💬 Chats {count}").format(count=await store.chats.count_open())
    rows = [
        *listing.open_buttons(claims),
        pager(lambda label, to: show_queue.button(label, queue, to), page, pages),
        *arrange(tabs, 2),
        [
            action_button(applications, "applications_queue", 0),
            action_button(chats, "chats_queue", 0),
        ],
        [command_button(_("🔎 Find"), "find"), MENU],
    ]
    turn.show(Screen(text, rows))
