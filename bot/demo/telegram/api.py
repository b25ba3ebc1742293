"""Telegram as a bot sees it, with no transport."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import partial
from typing import Any

from bot.demo.telegram.chats import Chat, Listener
from bot.demo.telegram.files import Files
from bot.demo.telegram.messaging import Messaging
from bot.demo.telegram.pace import Pace
from bot.demo.telegram.payments import Payments
from bot.demo.telegram.profile import Profile
from bot.demo.telegram.protocol import (
    ApiError,
    Clock,
    Json,
    Params,
    Upload,
    bad_request,
    utf16_length,
)
from bot.demo.telegram.updates import PRESS_LIFETIME, Updates
from bot.telegram.specification import mistake_in

_TOAST_LIMIT = 200
_FILE_FIELDS = {"photo", "document", "voice", "video", "video_note", "audio"}


@dataclass(frozen=True, slots=True)
class Refusal:
    method: str
    params: Json
    code: int
    description: str


@dataclass(frozen=True, slots=True)
class Press:
    chat_id: int
    data: str
    moment: datetime


class Telegram:
    """One bot and its chats. Without `transcripts`, messages reach only the `listeners`."""

    def __init__(
        self,
        clock: Clock = lambda: datetime.now(UTC),
        *,
        token: str = "4200000000:stand-in",
        paced: bool = False,
        transcripts: bool = True,
    ) -> None:
        self.clock = clock
        self.token = token
        self.bot: Json = {
            "id": int(token.partition(":")[0]),
            "is_bot": True,
            "first_name": "Parasolka",
            "username": "parasolka_demo_bot",
        }
        self.chats: dict[int, Chat] = {}
        self.files = Files()
        self.updates = Updates(clock)
        self.payments = Payments(clock, self.updates)
        self.profile = Profile(self.chats)
        self.listeners: list[Listener] = []
        self.calls: Counter[str] = Counter()
        self.refused: list[Refusal] = []
        self.unanswered: dict[str, Press] = {}
        self._transcripts = transcripts
        messaging = Messaging(self.bot, self.chats, self.files, Pace(clock) if paced else None)
        self._methods = {name.lower(): run for name, run in self._method_table(messaging).items()}

    def call(self, method: str, params: Json, files: dict[str, Upload] | None = None) -> Any:
        """Return the method's result or raise `ApiError`, which `refused` then remembers."""
        self.calls[method] += 1
        try:
            run = self._methods.get(method.lower())
            if run is None:
                raise ApiError(404, "Not Found")
            own_fields = dict.fromkeys((files or {}).keys() & _FILE_FIELDS, "attach://")
            if mistake := mistake_in(method, own_fields | params):
                raise bad_request(f"not as in aiogram's model: {mistake}")
            return run(Params(params, files or {}))
        except ApiError as error:
            self.refused.append(Refusal(method, params, error.code, error.description))
            raise

    def download(self, file_path: str) -> bytes:
        return self.files.download(file_path)

    def open_chat(self, info: Json) -> Chat:
        if info["id"] not in self.chats:
            self.chats[info["id"]] = Chat(info, self.clock, self.listeners, self._transcripts)
        return self.chats[info["id"]]

    def _method_table(self, messaging: Messaging) -> dict[str, Callable[[Params], Any]]:
        return {
            "getMe": lambda _params: self.bot,
            "getUpdates": self.updates.poll,
            "setWebhook": self.updates.set_webhook,
            "deleteWebhook": self.updates.set_webhook,
            "getWebhookInfo": self.updates.webhook_info,
            "sendMessage": messaging.send_text,
            "sendPhoto": partial(messaging.send_file, "photo"),
            "sendDocument": partial(messaging.send_file, "document"),
            "sendVoice": partial(messaging.send_file, "voice"),
            "sendVideo": partial(messaging.send_file, "video"),
            "sendVideoNote": partial(messaging.send_file, "video_note"),
            "sendAudio": partial(messaging.send_file, "audio"),
            "sendMediaGroup": messaging.send_album,
            "sendLocation": messaging.send_location,
            "sendInvoice": messaging.send_invoice,
            "answerPreCheckoutQuery": self.payments.answer,
            "sendChatAction": messaging.show_action,
            "copyMessage": messaging.copy,
            "editMessageText": messaging.edit_text,
            "editMessageReplyMarkup": messaging.edit_buttons,
            "deleteMessage": messaging.delete,
            "answerCallbackQuery": self._answer_press,
            "getFile": self.files.locate,
            "setMyCommands": self.profile.set_commands,
            "deleteMyCommands": self.profile.set_commands,
            "setMyDescription": partial(self.profile.describe, "description", 512),
            "setMyShortDescription": partial(self.profile.describe, "short_description", 120),
        }

    def _answer_press(self, params: Params) -> bool:
        query_id = params.text("callback_query_id")
        press = self.unanswered.get(query_id)
        if press is None or (self.clock() - press.moment).total_seconds() > PRESS_LIFETIME:
            raise bad_request(
                "query is too old and response timeout expired or query ID is invalid"
            )
        if utf16_length(params.text("text")) > _TOAST_LIMIT:
            raise bad_request("MESSAGE_TOO_LONG")
        del self.unanswered[query_id]
        self.chats[press.chat_id].toast(params.text("text"), params.flag("show_alert"))
        return True
