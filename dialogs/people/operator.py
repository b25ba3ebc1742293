"""/operator: the customer's side of a chat with the staff.

It is a form whose question is never answered: `absorb` passes every message on.
"""

from dataclasses import replace
from datetime import timedelta

from dialogs.engine import flow
from dialogs.engine.drawing import MENU
from dialogs.engine.events import Event, Text
from dialogs.engine.forms import Ask, Field, Filling, Form, Stay
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, action_button
from dialogs.engine.turn import Turn
from dialogs.people import consent, relay, waiting
from dialogs.reading.asking import Asking, asking
from dialogs.reading.errors import Unclear
from dialogs.reading.intents import read_intent
from insurance.files import Attachment
from locales import translators
from locales.markup import lines, paragraphs

_, ngettext = translators("people")

routes = Routes()

# After this much silence on both sides, a message is no longer surely part of the chat.
PATIENCE = timedelta(minutes=30)
# For this long, what sounds like nothing else is an answer to the operator's last word.
REPLY_WINDOW = timedelta(days=2)


def _other_ways(turn: Turn) -> str:
    phone = turn.services.insurer.phone
    return lines(
        phone and "☎️ " + _("If it is urgent, call {phone}.").format(phone=phone),
        waiting.expectation(turn),
    )


CONSENT = replace(
    consent.CONSENT,
    prompt=lambda filling: paragraphs(_other_ways(filling.turn), consent.request(filling)),
)


def _invitation(filling: Filling) -> str:
    return paragraphs(
        _("Write your question, and I will pass it to a person. You may add photos and files."),
        _other_ways(filling.turn),
    )


async def _pass_to_staff(turn: Turn) -> None:
    await relay.to_staff(turn, turn.event)
    if not relay.is_rest_of_album(turn):
        turn.send(Screen(relay.receipt(turn), [[leave_chat.button(relay.END)]]))
        relay.tag_answers(turn, relay.FROM_OPERATOR)
    if isinstance(turn.event, Attachment):
        turn.session.last_album = turn.event.album


async def _customer_writes(event: Event, filling: Filling) -> Stay | None:
    if filling.ask is CONSENT:
        return None
    await _pass_to_staff(filling.turn)
    return Stay(quiet=True)


CUSTOMER_SIDE = routes.form(
    Form(
        "operator",
        _("Chat with an operator"),
        [CONSENT, Ask("message", _invitation, Field())],
        absorb=_customer_writes,
        fleeting=True,
        patience=PATIENCE,
    )
)


@routes.command("operator", _("Talk to a person"))
async def talk(turn: Turn, _argument: str) -> None:
    await flow.start(turn, CUSTOMER_SIDE)


async def _take(turn: Turn) -> bool:
    if not await turn.store.consents.given_at(turn.person.id):
        return False
    try:
        await _pass_to_staff(turn)
    except Unclear as problem:
        turn.send(Screen(problem.reason, [[leave_chat.button(relay.END)]]))
    return True


@routes.early
async def follow_the_chat(turn: Turn) -> bool:
    """A Reply to the operator is for them. The form lasts while the chat does, and no longer."""
    session = turn.session
    if turn.reply_to and turn.reply_to.about == relay.FROM_OPERATOR and await _take(turn):
        return True
    draft = session.drafts.get(CUSTOMER_SIDE.name)
    if draft and session.active == CUSTOMER_SIDE.name:
        chat = await turn.store.chats.get(turn.person.id)
        if chat and chat.is_open:
            draft.touched_at = max(draft.touched_at, chat.updated_at.timestamp())
        elif chat and chat.updated_at.timestamp() > draft.touched_at:
            session.active = None
    return False


@routes.idle
async def file_without_a_dialog(turn: Turn) -> bool:
    return not isinstance(turn.event, Text) and await _goes_on_with_the_chat(turn, "")


@routes.need
async def text_without_a_dialog(turn: Turn, text: str) -> bool:
    """The last of the needs, so a trip or an incident is never taken for chat."""
    return turn.session.active is None and await _goes_on_with_the_chat(turn, text)


async def _goes_on_with_the_chat(turn: Turn, text: str) -> bool:
    intent = read_intent(text)
    chat = None if intent == "claim" else await turn.store.chats.get(turn.person.id)
    if not (chat and chat.is_open and chat.assignee_id):
        return False
    silence = turn.now - chat.updated_at
    is_answer = not chat.awaits_staff and intent in (None, "thanks") and asking(text) is Asking.NO
    if relay.is_rest_of_album(turn) or silence <= (REPLY_WINDOW if is_answer else PATIENCE):
        return await _take(turn)
    return False


@routes.action("chat_leave")
async def leave_chat(turn: Turn) -> None:
    chat = await relay.close(turn, turn.person.id)
    if chat and chat.assignee_id and await turn.store.staff.member(chat.assignee_id):
        left = _("{name} has ended the chat.").format(name=chat.name)
        chats = action_button(_("💬 Open chats"), "chats_queue", 0)
        screen = Screen(left, [[chats]], result=True)
        turn.notify(chat.assignee_id, screen, about=relay.about(chat.customer_id))
    turn.show(Screen(_("The chat is over. Write again whenever you need."), [[MENU]]))
