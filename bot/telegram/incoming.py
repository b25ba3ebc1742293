"""From Telegram's updates to the inbox, and from there to the dialogs' events.

Only the fields that the bot uses are read, so whatever Telegram adds later cannot fail a message.
"""

import json
import re
from datetime import datetime
from decimal import Decimal
from hashlib import blake2b
from typing import Any, NamedTuple

from bot.storage.inbox import Arrival, Priority
from dialogs.engine.events import (
    Checkout,
    Contact,
    Edited,
    Event,
    InGroup,
    Location,
    Paid,
    Person,
    Press,
    Reply,
    Text,
    Unsupported,
)
from insurance.files import Attachment, FileKind
from locales.formats import KYIV

Json = dict[str, Any]

UPDATE_KINDS = ["message", "edited_message", "callback_query", "pre_checkout_query"]
_FILE_KINDS: tuple[FileKind, ...] = ("voice", "video_note", "video", "audio", "document")
# What else a person can send. A message with none of these is Telegram's own notice, such as a pin.
_OTHER_CONTENT = frozenset(
    {"text", "sticker", "animation", "dice", "game", "poll", "story", "checklist", "invoice"}
    | {"paid_media", "live_photo", "rich_message", "giveaway", "giveaway_winners"}
)
# Control characters and halves of a pair, which PostgreSQL and spreadsheets refuse; direction
# overrides, which disguise text; and the noncharacters that mark emphasis in our own.
_UNWANTED = re.compile(
    "[\x00-\x08\x0b-\x1f\x7f\ud800-\udfff\u202a-\u202e\u2066-\u2069\ufdd0-\ufdef]"
)


class Incoming(NamedTuple):
    person: Person
    event: Event
    query_id: str | None = None
    sent_at: datetime | None = None
    reply: Reply | None = None


def arrival(update: Any, now: datetime) -> Arrival | None:
    """None for an update that has no chat to answer in."""
    message_id, digest, priority = None, None, Priority.ORDINARY
    try:
        kind = next(kind for kind in UPDATE_KINDS if kind in update)
        item = update[kind]
        if kind.endswith("_query"):
            chat_id, identity = (
                (item.get("message") or {}).get("chat", item["from"])["id"],
                item["id"],
            )
        else:
            chat_id = item["chat"]["id"]
            identity = (item["message_id"], item.get("edit_date") or item["date"], item.get("text"))
            message_id = int(item["message_id"]) if kind == "message" else None
            digest = _content_digest(item)
        if kind == "pre_checkout_query":
            priority = Priority.CHECKOUT
        elif kind == "message" and "successful_payment" in item:
            priority = Priority.PAYMENT
        fingerprint = _digest(update["update_id"], chat_id, identity)
        if max(abs(chat_id), abs(message_id or 0)) >= 2**63:
            return None
    except (StopIteration, KeyError, TypeError, ValueError, AttributeError):
        return None
    body = json.dumps(update)
    return Arrival(fingerprint, int(chat_id), False, message_id, body, now, priority, digest)


def _content_digest(message: Json) -> int:
    file = message["photo"][-1] if message.get("photo") else message.get("document") or {}
    words = message.get("text") or message.get("caption")
    return _digest(message["chat"]["id"], message["message_id"], words, file.get("file_unique_id"))


def _digest(*parts: object) -> int:
    return int.from_bytes(blake2b(repr(parts).encode(), digest_size=8).digest(), signed=True)


def read(chat_id: int, body: str) -> Incoming | None:
    """None for what needs no answer, such as talk in a group."""
    update = json.loads(body)
    if query := update.get("callback_query"):
        if chat_id != query["from"]["id"]:
            return Incoming(Person(chat_id), InGroup(), query["id"])
        return Incoming(_person(query["from"]), _press(query), query["id"])
    if query := update.get("pre_checkout_query"):
        return Incoming(_person(query["from"]), Checkout(query["id"], *_bill(query)))
    message = update.get("message") or update["edited_message"]
    sender, sent_at = message.get("from"), datetime.fromtimestamp(message["date"], KYIV)
    if payment := update.get("message", {}).get("successful_payment"):
        charges = (
            payment["telegram_payment_charge_id"],
            payment.get("provider_payment_charge_id", ""),
        )
        return Incoming(
            _person(sender or message["chat"]), Paid(*_bill(payment), *charges, sent_at)
        )
    if message["chat"].get("type") != "private" or sender is None:
        is_command = "message" in update and (message.get("text") or "").startswith("/")
        return Incoming(Person(chat_id), InGroup()) if is_command else None
    if "edited_message" in update:
        # A live location is an endless series of edits.
        is_edit = "edit_date" in message and "location" not in message
        return Incoming(_person(sender), Edited(), None, sent_at) if is_edit else None
    event = _event(message)
    return Incoming(_person(sender), event, None, sent_at, _reply(message)) if event else None


def _clean(text: str | None) -> str:
    return _UNWANTED.sub("", text or "").strip()


def _person(user: Json) -> Person:
    name = f"{user.get('first_name') or ''} {user.get('last_name') or ''}"
    return Person(user["id"], _clean(name))


def _bill(item: Json) -> tuple[str, Decimal, str]:
    amount = Decimal(item["total_amount"]).scaleb(-2)
    return _clean(item["invoice_payload"]), amount, item["currency"]


def _press(query: Json) -> Press:
    message = query.get("message") or {}
    return Press(_clean(query.get("data")), message.get("message_id"), "text" in message)


def _reply(message: Json) -> Reply | None:
    if original := message.get("reply_to_message"):
        is_own = original.get("from", {}).get("id") == message["from"]["id"]
        return Reply(original["message_id"], is_own)
    return Reply(None) if "external_reply" in message else None


def _event(message: Json) -> Event | None:
    if text := _clean(message.get("text")):
        return Text(text)
    if contact := message.get("contact"):
        is_own = contact.get("user_id") == message["from"]["id"]
        return Contact(_clean(contact["phone_number"]), is_own)
    if place := message.get("location"):
        venue = message.get("venue")
        address = f"{venue['title']}, {venue['address']}" if venue else ""
        return Location(float(place["latitude"]), float(place["longitude"]), _clean(address))
    if sizes := message.get("photo"):
        return _attachment(message, "photo", max(sizes, key=lambda size: size.get("width", 0)))
    for kind in _FILE_KINDS:
        if file := message.get(kind):
            return _attachment(message, kind, file)
    return Unsupported() if message.keys() & _OTHER_CONTENT else None


def _attachment(message: Json, kind: FileKind, file: Json) -> Attachment:
    return Attachment(
        kind,
        file["file_id"],
        file.get("file_size") or 0,
        " ".join(_clean(file.get("file_name")).split()),
        _clean(message.get("caption")),
        message.get("media_group_id"),
    )
