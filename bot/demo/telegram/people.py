"""Telegram as a person uses it. Each action queues an update for the bot and returns it."""

import re
from collections.abc import Sequence
from secrets import randbelow

from PIL import Image

from bot.demo.telegram.api import Press, Telegram
from bot.demo.telegram.chats import Message, Toast
from bot.demo.telegram.files import jpeg
from bot.demo.telegram.formatting import Formatted, Span, unformatted
from bot.demo.telegram.messaging import new_album
from bot.demo.telegram.protocol import Json, Upload

_COMMAND = re.compile(r"(?<!\S)/[A-Za-z0-9_]{1,64}(?:@\w+)?")
_START_PAYLOAD = re.compile(r"[?&]start=([A-Za-z0-9_-]{1,64})(?:&|$)")
_PLACEHOLDERS = {
    "document": Upload("document.pdf", b"%PDF-1.4\n"),
    "voice": Upload("voice.ogg", b"OggS"),
    "audio": Upload("audio.mp3", b"ID3"),
    "video": Upload("video.mp4", b"\0\0\0\x18ftypmp42"),
    "video_note": Upload("note.mp4", b"\0\0\0\x18ftypmp42"),
    "sticker": Upload("sticker.webp", b"RIFF"),
}


class Person:
    """Someone who has a chat with the bot: their own, or the group with the id `group`."""

    def __init__(
        self, telegram: Telegram, id: int, name: str, phone: str = "", *, group: int | None = None
    ) -> None:
        self._telegram = telegram
        self.id = id
        self.name = name
        self.phone = phone
        first_name, _space, last_name = name.partition(" ")
        self._names = {"first_name": first_name} | ({"last_name": last_name} if last_name else {})
        self.user: Json = {"id": id, "is_bot": False, **self._names, "language_code": "uk"}
        self.chat = telegram.open_chat(
            {"id": id, "type": "private", **self._names}
            if group is None
            else {"id": group, "type": "supergroup", "title": "Group"}
        )
        self._acted_at = self.chat.revision
        # Whatever they send next is Telegram's Reply to this message.
        self.replying_to: Message | None = None

    @property
    def replies(self) -> list[Message]:
        """What the bot sent or edited since this person's last action, top to bottom."""
        return [m for m in self.chat.messages if m.from_bot and m.revision > self._acted_at]

    @property
    def toasts(self) -> list[Toast]:
        """The toasts shown since this person's last action."""
        return [toast for toast in self.chat.toasts if toast.revision > self._acted_at]

    @property
    def menu(self) -> dict[str, str]:
        return self._telegram.profile.menu(self.chat)

    def in_group(self, chat_id: int = -1001000000001) -> "Person":
        return Person(self._telegram, self.id, self.name, self.phone, group=chat_id)

    def say(self, text: str) -> Json:
        return self._send(Message(self.user, _typed(text)))

    def open_link(self, url: str) -> Json:
        """Follow a link to the bot. A payload that Telegram does not allow is lost."""
        payload = _START_PAYLOAD.search(url)
        return self.say(f"/start {payload[1]}" if payload else "/start")

    def edit(self, text: str, message: Message | None = None) -> Json:
        """Change a message of one's own, by default the last."""
        message = message or [m for m in self.chat.messages if m.sender == self.user][-1]
        message.body = _typed(text)
        return self._act("edited_message", self.chat.edited(message))

    def press(self, label: str, message: Message | None = None) -> Json:
        """Press the lowest message's button that has this label, or else has it as a part."""
        messages = [message] if message else self.chat.messages[::-1]
        for shown in messages:
            buttons = [b for row in shown.buttons for b in row if "callback_data" in b]
            matching = [b for b in buttons if b["text"] == label]
            if matching := matching or [b for b in buttons if label in b["text"]]:
                return self.press_data(matching[0]["callback_data"], shown)
        labels = [shown.labels for shown in messages if shown.buttons]
        raise LookupError(f"No button {label!r} among {labels}")

    def press_data(self, data: str, message: Message | None = None) -> Json:
        """Send any callback data, by default from under the bot's last message."""
        message = message or next((m for m in self.chat.messages[::-1] if m.from_bot), None)
        # A date of 0 is how Telegram marks a message that it can no longer show.
        inaccessible = {"chat": self.chat.info, "message_id": self.chat.last_id, "date": 0}
        query_id = str(randbelow(2**62))
        self._telegram.unanswered[query_id] = Press(self.chat.id, data, self._telegram.clock())
        query = {
            "id": query_id,
            "from": self.user,
            "chat_instance": str(self.chat.id),
            "message": message.as_json(self.chat) if message else inaccessible,
            "data": data,
        }
        return self._act("callback_query", query)

    def send_file(
        self, kind: str, upload: Upload | None = None, *, caption: str = "", size: int | None = None
    ) -> Json:
        """`kind` is photo, document, voice, audio, video, video_note or sticker."""
        return self._send(self._with_file(kind, upload, caption, size))

    def send_album(self, photos: int | Sequence[Upload], *, caption: str = "") -> list[Json]:
        uploads = [None] * photos if isinstance(photos, int) else photos
        messages = [
            self._with_file("photo", upload, "" if index else caption)
            for index, upload in enumerate(uploads)
        ]
        self._point_at_original(messages)
        album = new_album()
        for message in messages:
            message.extra.update(album)
        return [self._send(message) for message in messages]

    def send_location(self, latitude: float = 50.4501, longitude: float = 30.5234) -> Json:
        location = {"latitude": latitude, "longitude": longitude}
        return self._send(Message(self.user, extra={"location": location}))

    def send_contact(self, owner: "Person | None" = None) -> Json:
        """One's own contact, or another user's."""
        owner = owner or self
        contact = {"phone_number": owner.phone, **owner._names, "user_id": owner.id}
        return self._send(Message(self.user, extra={"contact": contact}))

    def pay(self, invoice: Message | None = None, *, charges: bool = True) -> Json:
        """Pay the last invoice, or a forwarded one. Without `charges` the card is declined."""
        invoice = invoice or [m for m in self.chat.messages if "invoice" in m.extra][-1]
        query = self._telegram.payments.open(self.user, self.chat, invoice, charges)
        return self._act("pre_checkout_query", query)

    def react(self, message: Message) -> Json:
        """The first reaction reaches a bot as an edit that changed nothing."""
        return self._act("edited_message", self.chat.edited(message))

    def pin(self, message: Message) -> Json:
        return self.cause_notice({"pinned_message": message.as_json(self.chat)})

    def cause_notice(self, fields: Json) -> Json:
        """A service message, such as that of a new auto-delete timer."""
        return self._send(Message(self.user, extra=fields))

    def block(self) -> Json:
        return self._set_blocked(True)

    def unblock(self) -> Json:
        return self._set_blocked(False)

    def _set_blocked(self, blocked: bool) -> Json:
        self.chat.blocked = blocked
        member = {"user": self._telegram.bot, "status": "member"}
        kicked = {"user": self._telegram.bot, "status": "kicked", "until_date": 0}
        change = {
            "chat": self.chat.info,
            "from": self.user,
            "date": int(self._telegram.clock().timestamp()),
            "old_chat_member": member if blocked else kicked,
            "new_chat_member": kicked if blocked else member,
        }
        return self._act("my_chat_member", change)

    def _with_file(
        self, kind: str, upload: Upload | None, caption: str, size: int | None = None
    ) -> Message:
        file = self._telegram.files.add(kind, upload or _placeholder(kind), size)
        return Message(self.user, _typed(caption), file=file)

    def _send(self, message: Message) -> Json:
        self._point_at_original([message])
        return self._act("message", self.chat.add(message))

    def _point_at_original(self, messages: list[Message]) -> None:
        if original := self.replying_to:
            self.replying_to = None
            quoted = original.as_json(self.chat)
            quoted.pop("reply_to_message", None)
            for message in messages:
                message.extra["reply_to_message"] = quoted

    def _act(self, kind: str, content: Json) -> Json:
        self._acted_at = self.chat.revision
        return self._telegram.updates.add(kind, content, self.chat.id)


def _typed(text: str) -> Formatted:
    body = unformatted(text)
    commands = (Span(*found.span(), "bot_command") for found in _COMMAND.finditer(body.text))
    return body._replace(spans=tuple(commands))


def _placeholder(kind: str) -> Upload:
    if kind == "photo":
        return Upload("photo.jpg", jpeg(Image.new("RGB", (160, 120), "slategray")))
    return _PLACEHOLDERS[kind]
