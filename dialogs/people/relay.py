"""Carrying one message of an operator chat across to the other side."""

from dataclasses import replace

from dialogs.engine.effects import SendPlace
from dialogs.engine.events import Contact, Event, Location, Text
from dialogs.engine.screens import Screen, action_button, command_button
from dialogs.engine.turn import Turn
from dialogs.reading.errors import Unclear
from dialogs.records.chats import Chat, ChatLine
from insurance.files import DOWNLOAD_LIMIT_MB, Attachment
from locales import translators
from locales.markup import bold, lines

_, ngettext = translators("people")

CUSTOMER = _("Customer")
FILE = _("File")
KINDS = {"photo": _("Photo"), "voice": _("Voice message")}


def receipt(turn: Turn) -> str:
    return _("✓ Passed to the operator. The answer will come here.")


async def to_staff(turn: Turn, event: Event, *, to: int | None = None, heading: str = "") -> None:
    """To the member `to`, or else to whoever holds the chat, or else to all staff."""
    person, store = turn.person, turn.store
    line = await _as_line(turn, event)
    chat = await store.chats.get(person.id)
    holder = await store.staff.member(to) if to else None
    if holder is None and chat and chat.assignee_id:
        holder = await store.staff.member(chat.assignee_id)
    # A follow-up does not send someone who is waiting to the back of the queue.
    since = chat.updated_at if chat and chat.is_open and chat.awaits_staff else turn.now
    holder_id = holder.id if holder else None
    await store.chats.save(Chat(person.id, person.name, holder_id, True, True, since))
    await store.chats.add_line(person.id, line)
    reply = action_button(_("💬 Reply"), "chat_with", person.id)
    screen = Screen(lines(bold(f"💬 {person.name}"), heading, line.text), [[reply]], result=True)
    for member in [holder] if holder else await store.staff.members():
        await _deliver(turn, member.id, screen, line, bulk=holder is None)


async def to_customer(turn: Turn, customer_id: int, event: Event) -> None:
    line = await _as_line(turn, event)
    chats = turn.store.chats
    chat = await chats.get(customer_id)
    name = chat.name if chat else await known_name(turn, customer_id)
    await chats.save(Chat(customer_id, name, turn.person.id, True, False, turn.now))
    await chats.add_line(customer_id, line)
    reply = command_button(_("💬 Reply"), "operator")
    screen = Screen(lines(bold(_("💬 Operator")), line.text), [[reply]], result=True)
    await _deliver(turn, customer_id, screen, line, bulk=False)


async def known_name(turn: Turn, customer_id: int) -> str:
    """For a chat that staff start."""
    if claims := await turn.store.claims.of_owner(customer_id):
        return claims[0].name
    applications = await turn.store.applications.of_person(customer_id)
    return applications[0].person_name if applications else CUSTOMER


def is_rest_of_album(turn: Turn) -> bool:
    """True for each part of an album but its first, so that the album is acknowledged once."""
    album = turn.event.album if isinstance(turn.event, Attachment) else None
    return album is not None and album == turn.session.last_album


async def _as_line(turn: Turn, event: Event) -> ChatLine:
    file_id = None
    match event:
        case Text(text):
            pass
        case Contact(phone):
            text = f"📱 {phone}"
        case Location(latitude, longitude, address):
            text = f"📍 {latitude:.5f}, {longitude:.5f} {address}".strip()
        case Attachment(too_large=True):
            too_large = _("This file is larger than {limit} MB. Please send a smaller one.")
            raise Unclear(too_large.format(limit=DOWNLOAD_LIMIT_MB))
        case Attachment():
            # The line itself delivers the caption, but an album's later parts come without theirs.
            caption = event.caption if is_rest_of_album(turn) else ""
            file_id = await turn.save_file(replace(event, caption=caption))
            text = f"📎 {event.caption or event.name or KINDS.get(event.kind, FILE)}"
        case _:
            raise Unclear(_("I can pass on text, photos, files, voice messages and places."))
    return ChatLine(turn.person.id, text, file_id, turn.now)


async def _deliver(turn: Turn, chat_id: int, screen: Screen, line: ChatLine, *, bulk: bool) -> None:
    if not is_rest_of_album(turn):
        turn.notify(chat_id, screen, bulk=bulk)
    if line.file_id:
        await turn.send_files(chat_id, [line.file_id], turn.person.name if bulk else "")
    if isinstance(turn.event, Location):
        turn.effects.append(SendPlace(chat_id, turn.event.latitude, turn.event.longitude))
