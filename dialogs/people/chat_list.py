"""The staff's list of open chats, and each chat's history."""

from dialogs.engine.drawing import MENU
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, command_button, nearest_page, pager
from dialogs.engine.turn import Turn
from dialogs.people import relay, reply_mode
from insurance.people import Role
from locales import formats, translators
from locales.markup import bold, lines, paragraphs, shorten

_, ngettext = translators("people")

routes = Routes()

PAGE = 8
RECENT_LINES = 8


@routes.action("chat_with", Role.AGENT)
async def open_chat(turn: Turn, customer_id: int) -> None:
    chat = await turn.store.chats.get(customer_id)
    name = await relay.known_name(turn, customer_id)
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
        buttons = [[close_chat.button(relay.END, customer_id)]] if chat and chat.is_open else []
        if any(line.file_id for line in recent):
            buttons.insert(0, [show_files.button(_("📎 Show the files"), customer_id)])
        turn.send(Screen(paragraphs(*said), buttons, result=True))
    await reply_mode.start(turn, customer_id)
    relay.tag_answers(turn, relay.about(customer_id))


@routes.action("chat_files", Role.AGENT)
async def show_files(turn: Turn, customer_id: int) -> None:
    recent = await turn.store.chats.lines(customer_id, RECENT_LINES)
    files = [line.file_id for line in recent if line.file_id]
    await turn.send_files(turn.person.id, files, about=relay.about(customer_id))
    await open_chat.handler(turn, customer_id)


@routes.action("chat_close", Role.AGENT)
async def close_chat(turn: Turn, customer_id: int) -> None:
    if await relay.close(turn, customer_id):
        closed = _("The operator has ended the chat. If you have more questions, write again.")
        again = command_button(_("💬 Write to an operator"), "operator")
        turn.notify(customer_id, Screen(closed, [[again], [MENU]], result=True))
    turn.show(Screen(_("The chat is over."), [[list_chats.button(_("💬 Open chats"), 0)]]))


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
