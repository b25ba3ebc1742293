"""From Telegram's updates to the inbox, and from there to the dialogs' events."""

import json
import re
from datetime import datetime
from hashlib import blake2b
from typing import Any, NamedTuple

from aiogram.types import CallbackQuery, Message, Update, User

from bot.storage.inbox import Arrival
from dialogs.engine.events import (
    Contact,
    Edited,
    Event,
    InGroup,
    Location,
    Person,
    Press,
    Text,
    Unsupported,
)
from insurance.files import Attachment, FileKind

UPDATE_KINDS = ["message", "edited_message", "callback_query"]
_FILE_KINDS: tuple[FileKind, ...] = ("voice", "video_note", "video", "audio", "document")
# Control characters, which PostgreSQL and spreadsheets refuse; direction overrides, which
# disguise text; and the noncharacters that mark emphasis in our own.
_UNWANTED = re.compile("[\x00-\x08\x0b-\x1f\x7f\u202a-\u202e\u2066-\u2069\ufdd0-\ufdef]")


# Built now, not while the first customer waits; and not with this module's `Contact` in scope.
Update.model_rebuild(_types_namespace={})


class Incoming(NamedTuple):
    person: Person
    event: Event
    query_id: str | None = None
    sent_at: datetime | None = None


def arrival(update: Any, now: datetime) -> Arrival | None:
    """None for an update that has no chat to answer in."""
    try:
        kind = next(kind for kind in UPDATE_KINDS if kind in update)
        item = update[kind]
        if kind == "callback_query":
            chat_id = (item.get("message") or {}).get("chat", item["from"])["id"]
            message_id, identity = None, item["id"]
        else:
            chat_id = item["chat"]["id"]
            message_id = int(item["message_id"]) if kind == "message" else None
            identity = (item["message_id"], item.get("edit_date") or item["date"], item.get("text"))
        digest = blake2b(repr((update["update_id"], chat_id, identity)).encode(), digest_size=8)
        if max(abs(chat_id), abs(message_id or 0)) >= 2**63:
            return None
    except (StopIteration, KeyError, TypeError, ValueError, AttributeError):
        return None
    fingerprint = int.from_bytes(digest.digest(), signed=True)
    return Arrival(fingerprint, int(chat_id), False, message_id, json.dumps(update), now)


def read(chat_id: int, body: str) -> Incoming | None:
    """None for what needs no answer, such as talk in a group."""
    update = Update.model_validate_json(body)
    if query := update.callback_query:
        if chat_id != query.from_user.id:
            return Incoming(Person(chat_id), InGroup(), query.id)
        return Incoming(_person(query.from_user), _press(query), query.id)
    message = update.message or update.edited_message
    assert message is not None
    if message.chat.type != "private" or message.from_user is None:
        is_command = update.message is not None and (message.text or "").startswith("/")
        return Incoming(Person(chat_id), InGroup()) if is_command else None
    if update.edited_message:
        # A live location is an endless series of edits.
        return None if message.location else Incoming(_person(message.from_user), Edited())
    event = _event(message, message.from_user)
    return Incoming(_person(message.from_user), event, None, message.date)


def _clean(text: str | None) -> str:
    return _UNWANTED.sub("", text or "").strip()


def _person(user: User) -> Person:
    return Person(user.id, _clean(user.full_name))


def _press(query: CallbackQuery) -> Press:
    message = query.message
    editable = isinstance(message, Message) and message.text is not None
    return Press(_clean(query.data), message.message_id if message else None, editable)


def _event(message: Message, sender: User) -> Event:
    if text := _clean(message.text):
        return Text(text)
    if contact := message.contact:
        return Contact(_clean(contact.phone_number), own=contact.user_id == sender.id)
    if place := message.location:
        address = f"{message.venue.title}, {message.venue.address}" if message.venue else ""
        return Location(place.latitude, place.longitude, _clean(address))
    if message.photo:
        return _attachment(message, "photo", max(message.photo, key=lambda size: size.width))
    for kind in _FILE_KINDS:
        if file := getattr(message, kind):
            return _attachment(message, kind, file)
    return Unsupported()


def _attachment(message: Message, kind: FileKind, file: Any) -> Attachment:
    return Attachment(
        kind,
        file.file_id,
        file.file_size or 0,
        _clean(getattr(file, "file_name", "")),
        _clean(message.caption),
        message.media_group_id,
    )
