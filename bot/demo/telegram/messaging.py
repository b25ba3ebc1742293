"""The Bot API's methods that send, change and delete messages."""

from dataclasses import replace
from secrets import randbelow

from bot.demo.telegram.chats import Chat, Message
from bot.demo.telegram.files import Files
from bot.demo.telegram.formatting import Formatted, parse
from bot.demo.telegram.keyboards import Rows, inline_rows, reply_rows
from bot.demo.telegram.pace import Pace
from bot.demo.telegram.payments import invoice
from bot.demo.telegram.protocol import ApiError, Json, Params, bad_request, utf16_length

TEXT_LIMIT = 4096
CAPTION_LIMIT = 1024
_DELETABLE_SECONDS = 48 * 60 * 60
_ALBUM_KINDS = ({"photo", "video"}, {"document"}, {"audio"})


def new_album() -> Json:
    return {"media_group_id": str(randbelow(2**60))}


class Messaging:
    def __init__(self, bot: Json, chats: dict[int, Chat], files: Files, pace: Pace | None) -> None:
        self._bot = bot
        self._chats = chats
        self._files = files
        self._pace = pace

    def send_text(self, params: Params) -> Json:
        return self._send(params, Message(self._bot, _text(params)))

    def send_file(self, kind: str, params: Params) -> Json:
        if kind in ("voice", "video_note") and self._open_chat(params).forbids_voice:
            raise bad_request("VOICE_MESSAGES_FORBIDDEN")
        file = self._files.sent_by_bot(kind, params.text(kind), params)
        return self._send(params, Message(self._bot, _caption(params), file=file))

    def send_invoice(self, params: Params) -> Json:
        return self._send(params, invoice(self._bot, params))

    def send_location(self, params: Params) -> Json:
        try:
            latitude, longitude = float(params.text("latitude")), float(params.text("longitude"))
        except ValueError:
            raise bad_request("wrong latitude or longitude specified") from None
        if not (abs(latitude) <= 90 and abs(longitude) <= 180):
            raise bad_request("wrong latitude or longitude specified")
        location = {"latitude": latitude, "longitude": longitude}
        return self._send(params, Message(self._bot, extra={"location": location}))

    def send_album(self, params: Params) -> list[Json]:
        chat = self._open_chat(params)
        items = [Params(item, params.uploads) for item in params.array("media") or []]
        if not 2 <= len(items) <= 10:
            raise bad_request("a media group must include 2-10 items")
        if not any(all(item.text("type") in kinds for item in items) for kinds in _ALBUM_KINDS):
            raise bad_request("these types of media can't be mixed in a group")
        album = new_album()
        messages = [
            Message(
                self._bot,
                _caption(item),
                file=self._files.sent_by_bot(item.text("type"), item.text("media"), item),
                extra=dict(album),
            )
            for item in items
        ]
        self._spend(chat)
        return [chat.add(message) for message in messages]

    def copy(self, params: Params) -> Json:
        original = self._existing(self._chat(params, "from_chat_id"), params, "copy")
        extra = {
            key: original.extra[key] for key in original.extra.keys() & {"location", "contact"}
        }
        copy = replace(original, sender=self._bot, extra=extra)
        if copy.file and params.text("caption"):
            copy.body = _caption(params)
        return {"message_id": self._send(params, copy)["message_id"]}

    def show_action(self, params: Params) -> bool:
        self._open_chat(params)
        if not params.text("action"):
            raise bad_request("wrong parameter action in request")
        return True

    def edit_text(self, params: Params) -> Json:
        chat = self._open_chat(params)
        message = self._existing(chat, params, "edit")
        if not message.is_text:
            raise bad_request("there is no text in the message to edit")
        return self._edit(chat, message, _text(params), _buttons_of_edit(params))

    def edit_buttons(self, params: Params) -> Json:
        chat = self._open_chat(params)
        message = self._existing(chat, params, "edit")
        return self._edit(chat, message, message.body, _buttons_of_edit(params))

    def delete(self, params: Params) -> bool:
        chat = self._open_chat(params)
        message = self._existing(chat, params, "delete")
        if chat.clock().timestamp() - message.date > _DELETABLE_SECONDS:
            raise bad_request("message can't be deleted for everyone")
        chat.remove(message)
        return True

    def _send(self, params: Params, message: Message) -> Json:
        chat = self._open_chat(params)
        markup = params.mapping("reply_markup")
        message.buttons = inline_rows(markup)
        keyboard = reply_rows(markup)
        message.sets_keyboard = bool(keyboard or markup.get("remove_keyboard"))
        self._spend(chat)
        if message.sets_keyboard:
            chat.keyboard = keyboard
        return chat.add(message)

    def _edit(self, chat: Chat, message: Message, body: Formatted, buttons: Rows) -> Json:
        if not message.from_bot or message.sets_keyboard:
            raise bad_request("message can't be edited")
        same_body = (body.text, body.spans) == (message.text, message.body.spans)
        if chat.keeps_transcript and same_body and buttons == message.buttons:
            raise bad_request(
                "message is not modified: specified new message content and reply markup are "
                "exactly the same as a current content and reply markup of the message"
            )
        self._spend(chat)
        message.body, message.buttons = body, buttons
        return chat.edited(message)

    def _existing(self, chat: Chat, params: Params, verb: str) -> Message:
        message_id = params.integer("message_id")
        if message_id in chat.by_id:
            return chat.by_id[message_id]
        if chat.keeps_transcript or not 0 < message_id <= chat.last_id:
            raise bad_request(f"message to {verb} not found")
        now = int(chat.clock().timestamp())
        return Message(self._bot, Formatted("(not kept)"), id=message_id, date=now)

    def _chat(self, params: Params, name: str) -> Chat:
        chat = self._chats.get(params.integer(name))
        if chat is None:
            raise bad_request("chat not found")
        return chat

    def _open_chat(self, params: Params) -> Chat:
        chat = self._chat(params, "chat_id")
        if chat.blocked:
            raise ApiError(403, "Forbidden: bot was blocked by the user")
        return chat

    def _spend(self, chat: Chat) -> None:
        if self._pace:
            self._pace.spend(chat.id)


def _text(params: Params) -> Formatted:
    body = parse(params.text("text"), params.text("parse_mode"))
    if not body.text:
        raise bad_request("message text is empty")
    if utf16_length(body.text) > TEXT_LIMIT:
        raise bad_request("message is too long")
    return body


def _caption(params: Params) -> Formatted:
    body = parse(params.text("caption"), params.text("parse_mode"))
    if utf16_length(body.text) > CAPTION_LIMIT:
        raise bad_request("message caption is too long")
    return body


def _buttons_of_edit(params: Params) -> Rows:
    return inline_rows(params.mapping("reply_markup"))
