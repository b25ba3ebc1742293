"""What a chat shows."""

from collections.abc import Callable
from dataclasses import dataclass, field

from bot.demo.telegram.files import File
from bot.demo.telegram.formatting import Formatted
from bot.demo.telegram.keyboards import Rows
from bot.demo.telegram.protocol import Clock, Json


@dataclass(slots=True)
class Message:
    sender: Json
    body: Formatted = field(default_factory=Formatted)
    buttons: Rows = field(default_factory=list)
    file: File | None = None
    # Other fields of the Bot API's message: location, contact, media_group_id and the like.
    extra: Json = field(default_factory=dict)
    # Telegram never lets a message that showed or removed a reply keyboard be edited.
    sets_keyboard: bool = False
    # What an invoice tells the bot, unseen by the payer.
    payload: str = ""
    id: int = 0
    date: int = 0
    revision: int = 0

    @property
    def from_bot(self) -> bool:
        return bool(self.sender["is_bot"])

    @property
    def text(self) -> str:
        """The text or the caption, as it is read."""
        return self.body.text

    @property
    def html(self) -> str:
        return self.body.html

    @property
    def labels(self) -> list[str]:
        return [button["text"] for row in self.buttons for button in row]

    @property
    def is_text(self) -> bool:
        return self.file is None and bool(self.text)

    def as_json(self, chat: "Chat") -> Json:
        message = {"message_id": self.id, "date": self.date, "chat": chat.info, "from": self.sender}
        if self.file:
            message[self.file.kind] = self.file.as_json()
        if self.text:
            message["caption" if self.file else "text"] = self.text
        if self.body.spans:
            message["caption_entities" if self.file else "entities"] = self.body.entities()
        if self.buttons:
            message["reply_markup"] = {"inline_keyboard": self.buttons}
        return message | self.extra


@dataclass(frozen=True, slots=True)
class Toast:
    text: str
    alert: bool
    revision: int


Listener = Callable[["Chat", Message | None], None]


@dataclass(slots=True)
class Chat:
    """`revision` grows with every change, so "what is new since" is one comparison."""

    info: Json
    clock: Clock
    listeners: list[Listener]
    keeps_transcript: bool
    by_id: dict[int, Message] = field(default_factory=dict)
    toasts: list[Toast] = field(default_factory=list)
    keyboard: Rows = field(default_factory=list)
    blocked: bool = False
    forbids_voice: bool = False
    last_id: int = 0
    revision: int = 0

    @property
    def id(self) -> int:
        return int(self.info["id"])

    @property
    def messages(self) -> list[Message]:
        """Both sides' messages, top to bottom."""
        return list(self.by_id.values())

    def add(self, message: Message) -> Json:
        self.last_id += 1
        message.id = self.last_id
        message.date = int(self.clock().timestamp())
        if self.keeps_transcript:
            self.by_id[message.id] = message
        self.changed(message)
        return message.as_json(self)

    def edited(self, message: Message) -> Json:
        message.extra["edit_date"] = int(self.clock().timestamp())
        self.changed(message)
        return message.as_json(self)

    def remove(self, message: Message) -> None:
        self.by_id.pop(message.id, None)
        self.changed()

    def toast(self, text: str, alert: bool) -> None:
        if text and self.keeps_transcript:
            self.toasts.append(Toast(text, alert, self.revision + 1))
        self.changed()

    def changed(self, message: Message | None = None) -> None:
        self.revision += 1
        if message:
            message.revision = self.revision
        for listener in self.listeners:
            listener(self, message)
