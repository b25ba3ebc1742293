"""From what dialogs say to Bot API calls, within Telegram's limits."""

from collections.abc import Iterator
from typing import Any

from bot.storage.outbox import Call
from dialogs.engine.effects import (
    AnswerCheckout,
    DropButtons,
    Message,
    Say,
    SendDocument,
    SendFiles,
    SendInvoice,
    SendPlace,
    SetMenu,
    Tracked,
)
from dialogs.engine.screens import Screen
from insurance.codec import encode
from locales.markup import plain, to_html

TEXT_LIMIT = 4096
CAPTION_LIMIT = 1024
TOAST_LIMIT = 200
DATA_BYTES = 64
INVOICE_TITLE_LIMIT = 32
INVOICE_DESCRIPTION_LIMIT = 255
ANSWER_PRESS = "answerCallbackQuery"
ANSWER_CHECKOUT = "answerPreCheckoutQuery"
ANSWERS = (ANSWER_PRESS, ANSWER_CHECKOUT)
# The provider's token is added as the call is made, so it is never stored.
SEND_INVOICE = "sendInvoice"
# Not the Bot API's: the sender reads the files and picks the method that suits them.
SEND_STORED = "sendStoredFiles"


def calls(message: Message) -> list[Call]:
    made = _calls(message)
    if made and isinstance(message, Tracked):
        made = [call._replace(about=message.about) for call in made]
        made[-1] = made[-1]._replace(if_failed=message.if_failed)
    return made


def _calls(message: Message) -> list[Call]:
    match message:
        case Say():
            return list(_say(message))
        case DropButtons(chat_id, message_id):
            target = {"chat_id": chat_id, "message_id": message_id}
            return [Call(chat_id, "editMessageReplyMarkup", target)]
        case SendFiles(chat_id, file_ids, caption):
            return [Call(chat_id, SEND_STORED, {"files": file_ids, "caption": caption})]
        case SendDocument(chat_id, name, content, caption):
            method = "sendPhoto" if name.endswith(".png") else "sendDocument"
            parameters = {"chat_id": chat_id, "name": name} | captioned(caption)
            return [Call(chat_id, method, parameters, upload=content)]
        case SendPlace(chat_id, latitude, longitude):
            place = {"chat_id": chat_id, "latitude": latitude, "longitude": longitude}
            return [Call(chat_id, "sendLocation", place)]
        case SendInvoice():
            return [Call(message.chat_id, SEND_INVOICE, _invoice(message))]
        case AnswerCheckout(chat_id, query_id, refusal):
            answer = {"pre_checkout_query_id": query_id, "ok": not refusal}
            if refusal:
                answer["error_message"] = plain(refusal)
            return [Call(chat_id, ANSWER_CHECKOUT, answer)]
        case SetMenu(chat_id, commands):
            menu: dict[str, Any] = {
                "commands": [{"command": name, "description": text} for name, text in commands]
            }
            if chat_id is not None:
                menu["scope"] = {"type": "chat", "chat_id": chat_id}
            return [Call(chat_id or 0, "setMyCommands", menu)]


def answer_press(chat_id: int, query_id: str, toast: str) -> Call:
    parameters = {"callback_query_id": query_id}
    if toast:
        parameters["text"] = fitting(plain(toast), TOAST_LIMIT)
    return Call(chat_id, ANSWER_PRESS, parameters)


def _invoice(invoice: SendInvoice) -> dict[str, Any]:
    kopiykas = invoice.amount * 100
    if kopiykas % 1:
        raise ValueError("an invoice must be rounded to the kopiyka")
    title = fitting(plain(invoice.title), INVOICE_TITLE_LIMIT)
    return {
        "chat_id": invoice.chat_id,
        "title": title,
        "description": fitting(plain(invoice.description), INVOICE_DESCRIPTION_LIMIT),
        "payload": invoice.payload,
        "currency": "UAH",
        "prices": [{"label": title, "amount": int(kopiykas)}],
    }


def _say(say: Say) -> Iterator[Call]:
    parts = _split(say.screen.text)
    for index, part in enumerate(parts):
        parameters: dict[str, Any] = {
            "chat_id": say.chat_id,
            "text": to_html(part),
            "parse_mode": "HTML",
        }
        if "://" in part:
            parameters["link_preview_options"] = '{"is_disabled":true}'
        if index == len(parts) - 1 and (keyboard := _keyboard(say.screen, say.remove_keys)):
            parameters["reply_markup"] = encode(keyboard)
        if index == 0 and say.replacing is not None:
            parameters["message_id"] = say.replacing
        method = "editMessageText" if "message_id" in parameters else "sendMessage"
        yield Call(say.chat_id, method, parameters, say.bulk)


def _keyboard(screen: Screen, remove_keys: bool) -> dict[str, Any] | None:
    rows = [row for row in screen.buttons if row]
    if share := screen.share:
        first = {"text": share.label, f"request_{share.what}": True}
        keys = ([{"text": button.label} for button in row] for row in rows)
        return {"keyboard": [[first], *keys], "resize_keyboard": True}
    if not rows:
        return {"remove_keyboard": True} if remove_keys else None
    if screen.result:
        rows = [[button.keeping_message() for button in row] for row in rows]
    # Failing the step keeps the draft and tells the operator; a refused call would be silence.
    if any(len(button.data.encode()) > DATA_BYTES for row in rows for button in row):
        raise ValueError("a button's data is longer than Telegram allows")
    return {
        "inline_keyboard": [
            [{"text": button.label, "callback_data": button.data} for button in row] for row in rows
        ]
    }


def captioned(caption: str) -> dict[str, Any]:
    if not caption:
        return {}
    return {"caption": to_html(fitting(caption, CAPTION_LIMIT)), "parse_mode": "HTML"}


def fitting(text: str, limit: int) -> str:
    """The longest start of the text within a limit, which Telegram counts in UTF-16 units."""
    return text.encode("utf-16-le")[: limit * 2].decode("utf-16-le", "ignore")


def _split(text: str) -> list[str]:
    parts = []
    while (head := fitting(text, TEXT_LIMIT)) != text:
        breaks = (head.rfind(gap, TEXT_LIMIT // 4) for gap in ("\n\n", "\n", " "))
        end = next((at for at in breaks if at > 0), len(head))
        parts.append(text[:end])
        text = text[end:].lstrip()
    return [*parts, text] if text else parts
