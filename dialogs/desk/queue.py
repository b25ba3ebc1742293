"""/queue: the open claims by their nearest deadline, and the way to all other work."""

from dialogs.desk import accounts, card, listing
from dialogs.engine.drawing import MENU
from dialogs.engine.routes import Routes
from dialogs.engine.screens import (
    Button,
    Screen,
    action_button,
    arrange,
    command_button,
    nearest_page,
    pager,
)
from dialogs.engine.turn import Turn
from insurance.claims import access
from insurance.claims.checklist import unchecked
from insurance.claims.clocks import waits_for_staff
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
_ONLY_WHEN_ANY = (Queue.TO_PAY, Queue.APPROVALS, Queue.OBJECTIONS)
LOOK_AHEAD = 100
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
    viewer = await _viewer(turn)
    adjusters = viewer.adjusters
    counts = await store.claim_lists.counts(viewer)
    if viewer.id in adjusters:
        usual = next((each for each in (Queue.MINE, Queue.NEW) if counts[each]), Queue.OPEN)
    else:
        usual = Queue.OPEN
        del counts[Queue.MINE], counts[Queue.APPROVALS]
    queue = Queue(name) if name in counts else usual
    page, pages = nearest_page(page, counts[queue], PAGE)
    claims = await store.claim_lists.queue(queue, viewer, page * PAGE, PAGE)

    has_marks = any(unchecked(claim) for claim in claims)
    text = paragraphs(
        bold(TITLES[queue].format(count=formats.number(counts[queue]))),
        *([listing.entry(claim, turn.now) for claim in claims] or [EMPTY[queue]]),
        italic(_("📨 documents to check")) if has_marks else None,
    )
    tabs = (
        show_queue.button(f"{'• ' * (each is queue)}{TABS[each]} {count}", each, 0)
        for each, count in counts.items()
        if count or each is queue or each not in _ONLY_WHEN_ANY
    )
    applications = _("✈️ Applications {count}").format(count=await store.applications.count_open())
    chats = _("💬 Chats {count}").format(count=await store.chats.count_open())
    requests = await store.policy_requests.count_open()
    to_answer = _("✉️ Requests {count}").format(count=requests)
    rows = [
        *listing.open_buttons(claims),
        pager(lambda label, to: show_queue.button(label, queue, to), page, pages),
        *arrange(tabs, 2),
        [
            action_button(applications, "applications_queue", 0),
            action_button(chats, "chats_queue", 0),
        ],
        [action_button(to_answer, "policy_requests", 0)] if requests else [],
        [accounts.LIST_BUTTON] if queue is Queue.TO_PAY and viewer.id in adjusters else [],
        _of_adjusters(counts) if viewer.id in adjusters else [],
        [command_button(_("🔎 Find"), "find"), MENU],
    ]
    turn.show(Screen(text, rows))


async def _viewer(turn: Turn) -> Viewer:
    adjusters = [member.id for member in await turn.store.staff.members(Role.ADJUSTER)]
    return Viewer(turn.person.id, adjusters, turn.now, await turn.may(Role.ADMIN))


def _of_adjusters(counts: dict[Queue, int]) -> list[Button]:
    row = [action_button(_("☎️ By phone"), "desk_phoned")]
    if counts[Queue.MINE]:
        row.append(action_button(_("🤝 Hand all over"), "desk_hand_over_all"))
    return row


@routes.action("desk_next", Role.ADJUSTER)
async def open_next(turn: Turn, after_id: int) -> None:
    """One's own claims and then the new ones, skipping those that wait for the customer."""
    viewer, claims = await _viewer(turn), []
    for queue in (Queue.MINE, Queue.NEW):
        claims += await turn.store.claim_lists.queue(queue, viewer, 0, LOOK_AHEAD)
    place = next((place for place, claim in enumerate(claims) if claim.id == after_id), -1)
    for claim in claims[place + 1 :] + claims[: max(place, 0)]:
        if waits_for_staff(claim) and not await access.has_interest(turn.store, claim, viewer.id):
            turn.show(await card.screen(turn, claim))
            return
    turn.toast(_("No other claim waits for you."))
    await show_queue.handler(turn, "", 0)
