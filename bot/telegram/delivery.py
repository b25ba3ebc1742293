"""Making one call from the outbox, and judging Telegram's answer."""

import re
from typing import Any

from aiogram.exceptions import (
    AiogramError,
    TelegramBadRequest,
    TelegramEntityTooLarge,
    TelegramForbiddenError,
    TelegramMigrateToChat,
    TelegramNotFound,
    TelegramRetryAfter,
)
from aiogram.types import BufferedInputFile

from bot import logs
from bot.errors import FileDelayed, FileUnavailable
from bot.storage.database import Database, is_outage
from bot.storage.files import SqlFiles
from bot.storage.outbox import Call
from bot.storage.work import Work
from bot.telegram.client import TRANSFER_SECONDS, TelegramClient
from bot.telegram.outgoing import (
    CAPTION_LIMIT,
    SEND_INVOICE,
    SEND_STORED,
    calls,
    captioned,
    fitting,
)
from dialogs.engine.effects import Say
from dialogs.engine.screens import Screen
from insurance.files import StoredFile
from locales.markup import lines

# The server may sit on a call while it waits out its own limits, and still deliver it.
ANSWER_SECONDS = 30
_NAME_LENGTH = 200
_HARMLESS = ("message is not modified", "query is too old")
_NOT_EDITABLE = (
    "message to edit not found",
    "message can't be edited",
    "no text in the message",
    "message_id_invalid",
)
_EXTENSIONS = {"photo": "jpg", "voice": "ogg", "video": "mp4", "video_note": "mp4", "audio": "mp3"}
_UNFIT_FOR_A_NAME = re.compile(r'[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff"\\/]+')


class TooFast(Exception):
    def __init__(self, seconds: int) -> None:
        self.seconds = seconds


class Unanswered(Exception):
    """Telegram is there but did not answer this call in time, so it may have been delivered."""


class Undeliverable(Exception):
    """Repeating the call cannot help. The reason holds nobody's text."""

    def __init__(self, reason: str, *, blocked: bool = False) -> None:
        self.reason = reason
        self.blocked = blocked


class Delivery:
    def __init__(self, client: TelegramClient, database: Database) -> None:
        self._client = client
        self._database = database

    async def deliver(self, call: Call, *, patiently: bool = False) -> list[int]:
        """The ids of the messages that it made. All it raises but `Undeliverable` may pass."""
        try:
            return await self._make(call, ANSWER_SECONDS * (2 if patiently else 1))
        except TelegramRetryAfter as refusal:
            raise TooFast(refusal.retry_after) from None
        except (TelegramForbiddenError, TelegramMigrateToChat) as refusal:
            raise Undeliverable(_summary(refusal.message), blocked=True) from None
        except (TelegramBadRequest, TelegramEntityTooLarge, TelegramNotFound) as refusal:
            return await self._after_refusal(call, refusal.message or "")
        except AiogramError as error:
            if isinstance(error.__cause__, TimeoutError) and await self._client.answers():
                raise Unanswered from error
            raise
        except FileUnavailable as error:
            raise Undeliverable(str(error)) from None
        except Exception as error:
            if isinstance(error, FileDelayed | Undeliverable) or is_outage(error):
                raise
            raise Undeliverable(logs.describe(error)) from error

    async def _after_refusal(self, call: Call, description: str) -> list[int]:
        reason = description.lower()
        if any(words in reason for words in _NOT_EDITABLE):
            if call.method != "editMessageText":
                return []
            anew = {k: v for k, v in call.parameters.items() if k != "message_id"}
            return await self.deliver(call._replace(method="sendMessage", parameters=anew))
        if call.method == "sendPhoto":
            return await self.deliver(call._replace(method="sendDocument"))
        if any(words in reason for words in _HARMLESS):
            return []
        raise Undeliverable(_summary(description), blocked="chat not found" in reason)

    async def _make(self, call: Call, seconds: int) -> list[int]:
        parameters = dict(call.parameters)
        if call.method == SEND_STORED:
            return await self._send_stored(call.chat_id, parameters["files"], parameters["caption"])
        if call.method == SEND_INVOICE:
            if self._client.payment_token is None:
                raise Undeliverable("there is no payment token")
            parameters["provider_token"] = self._client.payment_token.get_secret_value()
        elif call.upload is not None:
            field = call.method.removeprefix("send").lower()
            parameters[field] = _upload(call.upload, parameters.pop("name"))
            seconds = TRANSFER_SECONDS
        return _message_ids(await self._client.call(call.method, parameters, seconds))

    async def _send_stored(self, chat_id: int, file_ids: list[int], heading: str) -> list[int]:
        """Our own copy is sent where there is one, since it outlives a change of bot."""
        async with self._database.read() as connection:
            stored = SqlFiles(Work(connection))
            files = [(file, await stored.content(file.id)) for file in await stored.get(file_ids)]
        if not files:
            return []
        captions = [lines(heading, files[0][0].caption), *(file.caption for file, _ in files[1:])]
        kind, apart = files[0][0].kind, ""
        # A round video takes no caption, and a heading may push one past the limit.
        if kind == "video_note" or fitting(captions[0], CAPTION_LIMIT) != captions[0]:
            apart, captions[0] = captions[0], ""
        try:
            sent = await self._send_as(kind, chat_id, files, captions)
        except TelegramBadRequest as refusal:
            if kind == "document" or "chat not found" in refusal.message:
                raise
            # People can forbid voice and round videos, and not every picture passes for a photo.
            files = [
                (file, content or await self._client.download(file.telegram_id))
                for file, content in files
            ]
            sent = await self._send_as("document", chat_id, files, captions)
        for call in calls(Say(chat_id, Screen(apart))):
            sent += await self._make(call, ANSWER_SECONDS)
        return sent

    async def _send_as(
        self,
        kind: str,
        chat_id: int,
        files: list[tuple[StoredFile, bytes | None]],
        captions: list[str],
    ) -> list[int]:
        media: list[dict[str, Any]] = []
        for (file, content), caption in zip(files, captions, strict=True):
            name = file.name or f"{file.id}.{_EXTENSIONS.get(file.kind, 'bin')}"
            source = _upload(content, name) if content else file.telegram_id
            media.append({"type": kind, "media": source} | captioned(caption))
            if kind != file.kind:
                media[-1]["disable_content_type_detection"] = True
        if len(media) == 1:
            method = "send" + media[0].pop("type").title().replace("_", "")
            parameters = {"chat_id": chat_id, kind: media[0].pop("media")} | media[0]
        else:
            method, parameters = "sendMediaGroup", {"chat_id": chat_id, "media": media}
        return _message_ids(await self._client.call(method, parameters, TRANSFER_SECONDS))


def _upload(content: bytes, name: str) -> BufferedInputFile:
    """The name travels in an HTTP header. Its end is kept, for the sake of the extension."""
    fit = _UNFIT_FOR_A_NAME.sub(" ", name)[-_NAME_LENGTH:].strip()
    return BufferedInputFile(content, fit or "file")


def _message_ids(result: Any) -> list[int]:
    messages = result if isinstance(result, list) else [result]
    return [
        each["message_id"] for each in messages if isinstance(each, dict) and "message_id" in each
    ]


def _summary(description: str | None) -> str:
    """Telegram may quote the offending text after the second colon."""
    return " ".join(":".join((description or "refused").split(":")[:2]).split())
