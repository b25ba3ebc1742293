"""A chat as the page draws it. Texts travel as plain runs with styles, never as markup."""

from datetime import UTC, datetime
from decimal import Decimal
from itertools import groupby

from bot.demo.telegram import Message, Person
from bot.demo.telegram.files import File
from bot.demo.telegram.protocol import Json
from locales.formats import money, time_of_day


def changes(person: Person, since: int) -> Json:
    """The chat's present state, with only those bubbles that changed after a revision."""
    chat = person.chat
    albums = groupby(chat.messages, lambda message: message.extra.get("media_group_id", message.id))
    bubbles = [list(messages) for _album, messages in albums]
    return {
        "order": [messages[0].id for messages in bubbles],
        "bubbles": [
            _bubble(messages)
            for messages in bubbles
            if any(message.revision > since for message in messages)
        ],
        "keyboard": chat.keyboard,
        "menu": person.menu,
        "replying": person.replying_to and _quote(person.replying_to.as_json(chat)),
        # A page that has just opened has missed its toasts, as a phone would have.
        "toasts": [
            {"text": toast.text, "alert": toast.alert}
            for toast in chat.toasts
            if 0 <= since < toast.revision
        ],
    }


def _bubble(messages: list[Message]) -> Json:
    first = messages[0]
    body = next((message.body for message in messages if message.text), first.body)
    return {
        "id": first.id,
        "fromBot": first.from_bot,
        "time": time_of_day(datetime.fromtimestamp(first.date, UTC)),
        "runs": [
            {
                "text": text,
                "styles": [span.type for span in spans],
                "url": next((span.url for span in spans if span.url), None),
            }
            for text, spans in body.runs()
        ],
        "files": [_file(message.file) for message in messages if message.file],
        "location": first.extra.get("location"),
        "contact": first.extra.get("contact"),
        "buttons": first.buttons,
        "quote": _quote(first.extra.get("reply_to_message")),
        "invoice": _bill(first.extra.get("invoice")),
        "payment": _bill(first.extra.get("successful_payment")),
    }


def _quote(message: Json | None) -> str | None:
    return None if message is None else message.get("text") or message.get("caption") or "…"


def _bill(bill: Json | None) -> Json | None:
    if bill is None:
        return None
    amount = money(Decimal(bill["total_amount"]).scaleb(-2))
    return {"title": bill.get("title"), "description": bill.get("description"), "amount": amount}


def _file(file: File) -> Json:
    return {"url": f"/files/{file.id}", "kind": file.kind, "name": file.name, "size": file.size}
