"""/operator: a customer's chat with the staff, from both sides.

Each side is a form whose question is never answered: `absorb` passes every message on.
"""

from dataclasses import replace
from datetime import timedelta

from dialogs.engine import flow
from dialogs.engine.drawing import MENU
from dialogs.engine.events import Event, Text
from dialogs.engine.forms import Ask, Field, Filling, Form, Stay
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen, command_button, nearest_page, pager
from dialogs.engine.turn import Turn
from dialogs.people import relay
from dialogs.people.consent import CONSENT
from dialogs.reading.errors import Unclear
from dialogs.reading.intents import read_intent
from insurance.files import Attachment
from insurance.people import Role
from locales import formats, translators
from locales.markup import bold, lines, paragraphs, shorten

_, ngettext = translators("people")

routes = Routes()

PAGE = 8
RECENT_LINES = 8
# For this long after staff wrote, a message that no dialog takes is a reply to them.
REPLY_WINDOW = timedelta(days=2)
END = _("✔️ End the chat")


def _acknowledge(turn: Turn, text: str, end: Button) -> Stay:
    if not relay.is_rest_of_album(turn):
        turn.send(Screen(text, [[end]]))
    if isinstance(turn.event, Attachment):
        turn.session.last_album = turn.event.album
    return Stay(quiet=True)


async def _pass_to_staff(turn: Turn) -> Stay:
    await relay.to_staff(turn, turn.event)
    text = _("✓ Passed to the operator. The answer will come here.")
    return _acknowledge(turn, text, leave_chat.button(END))


async def _customer_writes(event: Event, filling: Filling) -> Stay | None:
    return None if filling.ask is CONSENT else await _pass_to_staff(filling.turn)


def _invitation(filling: Filling) -> str:
    phone = filling.turn.services.insurer.phone
    return lines(
        _("Write your question, and I will pass it to a person. You may add photos and files."),
        phone and _("If it is urgent, call {phone}.").format(phone=phone),
    )


CUSTOMER_SIDE = routes.form(
    Form(
        "operator",
        _("Chat with an operator"),
        [CONSENT, Ask("message", _invitation, Field())],
        absorb=_customer_writes,
        fleeting=True,
    )
)


@routes.command("operator", _("Talk to a person"))
async def talk(turn: Turn, _argument: str) -> None:
    await flow.start(turn, CUSTOMER_SIDE)


@routes.idle
async def reply_without_a_dialog(turn: Turn) -> bool:
    if isinstance(turn.event, Text) and read_intent(turn.event.text) == "claim":
        return False
    chat = await turn.store.chats.get(turn.person.id)
    if not (chat and chat.is_open and chat.assignee_id):
        return False
    if turn.now - chat.updated_at > REPLY_WINDOW:
        return False
    try:
        await _pass_to_staff(turn)
    except Unclear as problem:
        turn.send(Screen(problem.reason, [[leave_chat.button(END)]]))
    return True


@routes.action("chat_leave")
async def leave_chat(turn: Turn) -> None:
    chat = await turn.store.chats.get(turn.person.id)
    if chat and chat.is_open:
        await turn.store.chats.save(replace(chat, is_open=False, assignee_id=None))
        if chat.assignee_id and await turn.store.staff.member(chat.assignee_id):
            left = _("{name} has ended the chat.").format(name=chat.name)
            turn.notify(chat.assignee_id, Screen(left, [[_list_button()]], result=True))
    turn.show(Screen(_("The chat is over. Write again whenever you need."), [[MENU]]))


async def _staff_writes(event: Event, filling: Filling) -> Stay:
    turn, customer_id = filling.turn, filling.answers["customer"]
    await relay.to_customer(turn, customer_id, event)
    text = _("✓ Sent: {name}").format(name=filling.answers["name"])
    return _acknowledge(turn, text, close_chat.button(END, customer_id))


def _reply_prompt(filling: Filling) -> str:
    prompt = _("Whatever you send now goes to: {name}. Any command leaves the chat.")
    return prompt.format(name=bold(filling.answers["name"]))


STAFF_SIDE = routes.form(
    Form(
        "operator_reply",
        _("Chat with a customer"),
        [Ask("message", _reply_prompt, Field())],
        absorb=_staff_writes,
        role=Role.AGENT,
        fleeting=True,
    )
)


@routes.action("chat_with", Role.AGENT)
async def open_chat(turn: Turn, customer_id: int) -> None:
    chat = await turn.store.chats.get(customer_id)
    name = chat.name if chat else await relay.known_name(turn, customer_id)
    recent = await turn.store.chats.lines(customer_id, RECENT_LINES)
    if recent:
        said = (
            lines(
                bold(name if line.author_id == customer_id else _("Operator"))
                + f" · {formats.moment(line.sent_at)}",
                shorten(line.text, 400),
            )
            for line in recent
        )
        buttons = [[close_chat.button(END, customer_id)]] if chat and chat.is_open else []
        if any(line.file_id for line in recent):
            buttons.insert(0, [show_files.button(_("📎 Show the files"), customer_id)])
        turn.send(Screen(paragraphs(*said), buttons, result=True))
    await flow.start(turn, STAFF_SIDE, {"customer": customer_id, "name": name})


@routes.action("chat_files", Role.AGENT)
async def show_files(turn: Turn, customer_id: int) -> None:
    recent = await turn.store.chats.lines(customer_id, RECENT_LINES)
    await turn.send_files(turn.person.id, [line.file_id for line in recent if line.file_id])
    await open_chat.handler(turn, customer_id)


@routes.action("chat_close", Role.AGENT)
async def close_chat(turn: Turn, customer_id: int) -> None:
    chat = await turn.store.chats.get(customer_id)
    if chat and chat.is_open:
        await turn.store.chats.save(replace(chat, is_open=False, assignee_id=None))
        closed = _("The operator has ended the chat. If you have more questions, write again.")
        again = command_button(_("💬 Write to an operator"), "operator")
        turn.notify(customer_id, Screen(closed, [[again], [MENU]], result=True))
    turn.show(Screen(_("The chat is over."), [[_list_button()]]))


def _list_button() -> Button:
    return list_chats.button(_("💬 Open chats"), 0)


@routes.action("chats_queue", Role.AGENT)
async def list_chats(turn: Turn, page: int) -> None:
    count = await turn.store.chats.count_open()
    page, pages = nearest_page(page, count, PAGE)
    rows = [
        [
            open_chat.button(
                f"{'🔴' if chat.awaits_staff else '⚪'} {shorten(chat.name, 16)} · "
                f"{chat.updated_at:%d.%m %H:%M}",
                chat.customer_id,
            )
        ]
        for chat in await turn.store.chats.open_ones(page * PAGE, PAGE)
    ]
    text = lines(
        bold(_("Open chats: {count}").format(count=count)),
        _("🔴 marks those who wait for an answer.") if count else None,
    )
    back = command_button(_("📋 Queue"), "queue")
    turn.show(Screen(text, [*rows, pager(list_chats.button, page, pages), [back]]))
