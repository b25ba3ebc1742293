"""Who has a policy in the bot: the holder's view of it, and the news of each change."""

from dialogs.engine.drawing import BACK
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen, action_button, nearest_page, pager
from dialogs.engine.turn import Turn
from dialogs.policies.linking import OPERATOR, OWN_CARD
from insurance.events import Event
from insurance.policies import changes
from insurance.policies.policy import Policy
from locales import translators
from locales.markup import bold, lines, paragraphs, shorten

_, ngettext = translators("policies")

routes = Routes()

PAGE = 8


async def _held(turn: Turn, number: str) -> Policy | None:
    policies = turn.store.policies
    if await policies.holder_of(number) == turn.person.id:
        return await policies.get(number)
    turn.toast(_("Only the policyholder can ask for this."))
    return None


async def _show(turn: Turn, number: str, page: int, note: str = "") -> None:
    drivers = await turn.store.policies.drivers_of(number)
    drivers.pop(turn.person.id, None)
    page, pages = nearest_page(page, len(drivers), PAGE)
    shown = {key: shorten(name, 28) for key, name in list(drivers.items())[page * PAGE :][:PAGE]}
    advice = _("Tap a name to take the access away. That person's claims will pass to you.")
    text = paragraphs(
        note,
        bold(_("Who else has policy {number}").format(number=number)),
        lines(*(f"• {name}" for name in shown.values())),
        advice if shown else _("Nobody. An operator can give a driver a link: /operator"),
    )
    rows = [[_drop.button(f"🚫 {name}", key, number)] for key, name in shown.items()]
    turning = pager(lambda label, to: show_access.button(label, to, number), page, pages)
    turn.show(Screen(text, [*rows, turning, [action_button(BACK, OWN_CARD, number)]]))


@routes.action("policy_access")
async def show_access(turn: Turn, page: int, number: str) -> None:
    if policy := await _held(turn, number):
        await _show(turn, policy.number, page)


def access_button(number: str) -> Button:
    return show_access.button(_("👥 Access"), 0, number)


# A short name, to leave room in the button for an id and a number.
@routes.action("p_drop")
async def _drop(turn: Turn, user_id: int, number: str) -> None:
    if policy := await _held(turn, number):
        await changes.take_access(turn.office, await turn.actor(), policy.number, user_id)
        await _show(turn, policy.number, 0, _("✅ The access is taken away."))


@routes.reaction("policy.linked")
async def _tell_holder(turn: Turn, event: Event) -> None:
    number, newcomer = event.data["number"], event.subject
    holder = await turn.store.policies.holder_of(number)
    if holder and holder != newcomer.id:
        news = _(
            "👥 {name} now has your policy {number} in the bot, and can report events under it. "
            "If you do not know this person, take the access away."
        )
        text = news.format(name=shorten(newcomer.name, 60), number=number)
        turn.notify(holder, Screen(text, [[access_button(number)]], result=True))


@routes.reaction("policy.unlinked")
async def _tell_unlinked(turn: Turn, event: Event) -> None:
    news = _("Policy {number} is no longer linked to you. If that is a mistake, tell us.")
    screen = Screen(news.format(number=event.data["number"]), [[OPERATOR]], result=True)
    turn.notify(event.subject, screen, bulk=True)
