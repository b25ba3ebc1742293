"""Reply mode: for a few minutes, what a member of staff types goes to one customer."""

from datetime import datetime, timedelta

from dialogs.engine import flow
from dialogs.engine.forms import Ask, Field, Filling, Form
from dialogs.engine.routes import Routes
from dialogs.engine.session import Answers, Draft
from dialogs.engine.turn import Turn
from dialogs.people import notices, relay
from insurance.people import Role
from locales import translators
from locales.markup import bold

_, ngettext = translators("people")

routes = Routes()

IDLE_MINUTES = 5
SOMEONE_ELSE = _("Another customer has come up meanwhile.")


def _prompt(filling: Filling) -> str:
    prompt = _(
        "What you write now goes to: {name}. This lasts until any command, "
        "or {minutes} minutes of silence."
    )
    return prompt.format(name=bold(filling.answers["name"]), minutes=IDLE_MINUTES)


# It only marks the mode: `replying.route_message` takes each message before a form can.
FORM = routes.form(
    Form(
        "operator_reply",
        _("Chat with a customer"),
        [Ask("message", _prompt, Field())],
        role=Role.AGENT,
        fleeting=True,
    )
)


async def _state(turn: Turn, customer_id: int) -> Answers:
    chat = await turn.store.chats.get(customer_id)
    return {
        "customer": customer_id,
        "name": await relay.known_name(turn, customer_id),
        "at": turn.now,
        "was_open": bool(chat and chat.is_open),
    }


async def start(turn: Turn, customer_id: int) -> None:
    await flow.start(turn, FORM, await _state(turn, customer_id))


async def renew(turn: Turn, customer_id: int) -> None:
    """Enter the mode, or stay in it, without a word."""
    draft = turn.session.drafts.setdefault(FORM.name, Draft())
    draft.answers = await _state(turn, customer_id)
    turn.session.active = FORM.name


def customer(turn: Turn) -> int | None:
    """Whom the mode was opened for, whether or not it still holds."""
    draft = turn.session.drafts.get(FORM.name)
    return draft.answers["customer"] if draft and turn.session.active == FORM.name else None


async def doubt(turn: Turn) -> str:
    """Why the next message may not be for the mode's customer; empty if it surely is."""
    state, chats = turn.session.drafts[FORM.name].answers, turn.store.chats
    # The first release stored no time.
    at: datetime | None = state.get("at")
    chat = await chats.get(state["customer"])
    has_ended = not (chat and chat.is_open) and (
        state.get("was_open") or (chat and at and chat.updated_at > at)
    )
    if has_ended:
        return _("The chat with {name} is over.").format(name=state["name"])
    if at is None or turn.now - at > timedelta(minutes=IDLE_MINUTES):
        return _("Some time has passed since your last answer.")
    shown = await chats.shown_to(turn.person.id, since=at, most=2)
    has_written = any(each.customer_id != state["customer"] for each in shown)
    if has_written or await notices.of_others(turn, state["customer"], at):
        return SOMEONE_ELSE
    return ""
