"""Carrying the messages of an operator chat across to the other side."""

import secrets
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from dialogs.engine.effects import IfFailed, Say, SendPlace
from dialogs.engine.events import Contact, Edited, Event, Location, Text
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen, action_button, command_button
from dialogs.engine.turn import Turn
from dialogs.people import waiting
from dialogs.people.shelf import Shelf
from dialogs.reading.errors import Unclear
from dialogs.records.chats import Chat, ChatLine
from insurance.files import DOWNLOAD_LIMIT_MB, Attachment
from locales import formats, translators
from locales.markup import bold, lines, shorten

_, ngettext = translators("people")

routes = Routes()

CUSTOMER = _("Customer")
FILE = _("File")
KINDS = {"photo": _("Photo"), "voice": _("Voice message"), "video": _("Video")}
END = _("✔️ End the chat")
# What Telegram's Reply brings back from a message of an operator's, and from a customer's.
FROM_OPERATOR = "chat:operator"
FROM_CUSTOMER = "chat:customer:"
_NOT_WITH_CUSTOMER, _NOT_WITH_STAFF = "chat_not_with_customer", "chat_not_with_staff"
# One message is several calls, and to several people. This is whom each has failed to reach.
_FAILED = Shelf("chat_failures", holds=20)
_QUOTED = 100


def receipt(turn: Turn) -> str:
    return lines(_("✓ Passed to the operator."), waiting.expectation(turn))


def replied_customer(turn: Turn) -> int | None:
    """The customer whose message this one answers by Telegram's Reply."""
    tag = str(turn.reply_to.about) if turn.reply_to else ""
    return int(tag.removeprefix(FROM_CUSTOMER)) if tag.startswith(FROM_CUSTOMER) else None


def about(customer_id: int) -> str:
    return f"{FROM_CUSTOMER}{customer_id}"


def tag_answers(turn: Turn, tag: str) -> None:
    """Make a Reply to what this step has shown so far count as one to the chat."""
    turn.effects[:] = [
        replace(each, about=tag)
        if isinstance(each, Say) and each.chat_id == turn.person.id and each.about is None
        else each
        for each in turn.effects
    ]


def describe(event: Event) -> str:
    """The message as a line of text. Raises `Unclear` if it cannot be passed on."""
    match event:
        case Text(text):
            return text
        case Contact(phone):
            return f"📱 {phone}"
        case Location(latitude, longitude, address):
            return f"📍 {latitude:.5f}, {longitude:.5f} {address}".strip()
        case Attachment(too_large=True):
            too_large = _("This file is larger than {limit} MB. Please send a smaller one.")
            raise Unclear(too_large.format(limit=DOWNLOAD_LIMIT_MB))
        case Attachment():
            return f"📎 {event.caption or file_name(event)}"
        case Edited():
            raise Unclear(_("Edits are not passed on. Please send a new message."))
    raise Unclear(_("I can pass on text, photos, files, voice messages and places."))


def file_name(file: Attachment) -> str:
    return file.name or KINDS.get(file.kind, FILE)


def is_rest_of_album(turn: Turn) -> bool:
    """True for each part of an album but its first, so that the album is acknowledged once."""
    album = turn.event.album if isinstance(turn.event, Attachment) else None
    return album is not None and album == turn.session.last_album


async def known_name(turn: Turn, customer_id: int) -> str:
    if chat := await turn.store.chats.get(customer_id):
        return chat.name
    if claims := await turn.store.claims.of_owner(customer_id):
        return claims[0].name
    if applications := await turn.store.applications.of_person(customer_id):
        return applications[0].person_name
    orders = await turn.store.orders.policies_of(customer_id)
    return orders[0].holder.name if orders else CUSTOMER


async def to_staff(turn: Turn, event: Event, *, to: int | None = None, heading: str = "") -> None:
    """To the member `to`, or else to whoever holds the chat, or else to all staff."""
    person, store = turn.person, turn.store
    is_announced = not is_rest_of_album(turn)
    line = await _as_line(turn, event, is_announced=is_announced)
    line = replace(line, text=lines(heading, line.text))
    earlier = await store.chats.get(person.id)
    assignee_id = earlier.assignee_id if earlier else None
    holder_id = await _on_staff(turn, to) or await _on_staff(turn, assignee_id)
    chat = Chat(person.id, person.name, holder_id, True, True, turn.now)
    if earlier and earlier.is_open and earlier.awaits_staff:
        # A follow-up does not send someone who is waiting to the back of the queue.
        chat = replace(chat, updated_at=earlier.updated_at)
    else:
        waiting.remind_later(turn)
    await store.chats.save(chat)
    await store.chats.add_line(person.id, line)
    members = [holder_id] if holder_id else await _everyone(turn)
    await _show_staff(turn, chat, members, line, is_announced=is_announced)
    if isinstance(event, Location):
        turn.effects += (
            SendPlace(member, event.latitude, event.longitude, about=about(person.id))
            for member in members
        )


async def to_customer(turn: Turn, customer_id: int, parts: Sequence[Event]) -> None:
    """One message, or all the parts of an album."""
    said = [await _as_line(turn, part, is_announced=part is parts[0]) for part in parts]
    chats, name = turn.store.chats, await known_name(turn, customer_id)
    await chats.save(Chat(customer_id, name, turn.person.id, True, False, turn.now))
    await chats.note_shown(customer_id, [turn.person.id], turn.now)
    waiting.stop_reminding(turn, customer_id)
    for line in said:
        await chats.add_line(customer_id, line)
    sent = {"id": secrets.token_hex(4), "customer": customer_id, "text": _quote(said[0].text)}
    if_failed = IfFailed(turn.person.id, _NOT_WITH_CUSTOMER, sent)
    reply = command_button(_("💬 Reply"), "operator")
    screen = Screen(lines(bold(_("💬 Operator")), said[0].text), [[reply]], result=True)
    turn.notify(customer_id, screen, about=FROM_OPERATOR, if_failed=if_failed)
    if files := [line.file_id for line in said if line.file_id]:
        await turn.send_files(customer_id, files, about=FROM_OPERATOR, if_failed=if_failed)
    if isinstance(place := parts[0], Location):
        turn.effects.append(
            SendPlace(
                customer_id,
                place.latitude,
                place.longitude,
                about=FROM_OPERATOR,
                if_failed=if_failed,
            )
        )


async def close(turn: Turn, customer_id: int) -> Chat | None:
    """The chat as it was, if it was open."""
    chat = await turn.store.chats.get(customer_id)
    if not (chat and chat.is_open):
        return None
    await turn.store.chats.save(replace(chat, is_open=False, assignee_id=None, updated_at=turn.now))
    waiting.stop_reminding(turn, customer_id)
    return chat


async def _as_line(turn: Turn, event: Event, *, is_announced: bool) -> ChatLine:
    text, file_id = describe(event), None
    if isinstance(event, Attachment):
        # The line itself delivers the caption, but an album's later parts come without theirs.
        file_id = await turn.save_file(replace(event, caption="") if is_announced else event)
    return ChatLine(turn.person.id, text, file_id, turn.now)


async def _on_staff(turn: Turn, person_id: int | None) -> int | None:
    return person_id if person_id and await turn.store.staff.member(person_id) else None


async def _everyone(turn: Turn) -> list[int]:
    return [member.id for member in await turn.store.staff.members()]


def _reply_button(customer_id: int) -> Button:
    return action_button(_("💬 Reply"), "chat_with", customer_id)


def _quote(text: str) -> str:
    return f"«{shorten(text, _QUOTED)}»"


async def _show_staff(
    turn: Turn, chat: Chat, members: list[int], line: ChatLine, *, is_announced: bool = True
) -> None:
    customer_id, is_held = chat.customer_id, chat.assignee_id is not None
    await turn.store.chats.note_shown(customer_id, members, turn.now)
    text = lines(bold(f"💬 {chat.name}"), line.text)
    screen, tag = Screen(text, [[_reply_button(customer_id)]], result=True), about(customer_id)
    sent = {"id": secrets.token_hex(4), "text": line.text, "file": line.file_id}
    for member in members:
        route = {"member": member, "members": len(members), "held": is_held}
        if_failed = IfFailed(customer_id, _NOT_WITH_STAFF, sent | route)
        if is_announced:
            turn.notify(member, screen, bulk=not is_held, about=tag, if_failed=if_failed)
        if line.file_id:
            # Another customer's message may come between a line and its file.
            await turn.send_files(member, [line.file_id], chat.name, about=tag, if_failed=if_failed)


@routes.signal(waiting.REMINDER)
async def _remind_staff(turn: Turn, payload: dict[str, Any]) -> None:
    chats, customer_id = turn.store.chats, turn.person.id
    chat = await chats.get(customer_id)
    if not (chat and chat.is_open and chat.awaits_staff):
        return
    holder_id = None if payload["reminded"] else await _on_staff(turn, chat.assignee_id)
    members = [holder_id] if holder_id else await _everyone(turn)
    waits = _("⏰ {name} has been waiting for an answer since {moment}.")
    text = lines(
        waits.format(name=bold(chat.name), moment=formats.moment(chat.updated_at)),
        *(_quote(line.text) for line in await chats.lines(customer_id, 1)),
    )
    screen = Screen(text, [[_reply_button(customer_id)]], result=True)
    await chats.note_shown(customer_id, members, turn.now)
    for member in members:
        turn.notify(member, screen, bulk=True, about=about(customer_id))
    waiting.remind_later(turn, payload["reminded"] + 1)


def _newly_missed(turn: Turn, message_id: str, recipient: int) -> int:
    """How many the message has failed to reach; 0 if this failure is no news."""
    missed = _FAILED.items(turn).get(message_id, [])
    if recipient in missed:
        return 0
    _FAILED.put(turn, [*missed, recipient], message_id)
    return len(missed) + 1


@routes.signal(_NOT_WITH_CUSTOMER)
async def _tell_staff_of_failure(turn: Turn, sent: dict[str, Any]) -> None:
    if not _newly_missed(turn, sent["id"], sent["customer"]):
        return
    name = await known_name(turn, sent["customer"])
    text = lines(
        _("⚠️ Not delivered: {name}").format(name=bold(name)),
        sent["text"],
        _("The customer has blocked the bot or left Telegram. Try to reach them by phone.")
        if sent["blocked"]
        else _("Telegram refused it. Try to send it in another form."),
    )
    turn.notify(turn.person.id, Screen(text), about=about(sent["customer"]))


@routes.signal(_NOT_WITH_STAFF)
async def _try_others_or_tell_customer(turn: Turn, sent: dict[str, Any]) -> None:
    chat = await turn.store.chats.get(turn.person.id)
    if chat is None or _newly_missed(turn, sent["id"], sent["member"]) != sent["members"]:
        return
    others = [member for member in await _everyone(turn) if member != sent["member"]]
    if sent["held"] and sent["blocked"] and others:
        released = replace(chat, assignee_id=None)
        if chat.assignee_id == sent["member"]:
            await turn.store.chats.save(released)
        line = ChatLine(turn.person.id, sent["text"], sent["file"], turn.now)
        await _show_staff(turn, released, others, line)
        return
    phone = turn.services.insurer.phone
    text = lines(
        _("⚠️ This has not reached an operator:"),
        _quote(sent["text"]),
        _("Please send it again later, or in another form."),
        phone and _("If it is urgent, call {phone}.").format(phone=phone),
    )
    turn.notify(turn.person.id, Screen(text), about=FROM_OPERATOR)
