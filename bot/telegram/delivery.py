"""Making one call from the outbox, and judging Telegram's answer."""

import logging
from typing import Any

from aiogram.exceptions import (
    TelegramBadRequest,
    TelegramEntityTooLarge,
    TelegramForbiddenError,
    TelegramMigrateToChat,
    TelegramRetryAfter,
)
from aiogram.types import BufferedInputFile

from bot.metrics import Metrics
from bot.storage.database import Database
from bot.storage.files import SqlFiles
from bot.storage.outbox import Call
from bot.storage.work import Work
from bot.telegram.client import TRANSFER_SECONDS, TelegramClient
from bot.telegram.outgoing import SEND_STORED, captioned
from locales.markup import lines

log = logging.getLogger(__name__)

_HARMLESS = ("message is not modified", "query is too old", "chat not found")
_NOT_EDITABLE = ("message to edit not found", "message can't be edited", "no text in the message")
_EXTENSIONS = {"photo": "jpg", "voice": "ogg", "video": "mp4", "video_note": "mp4", "audio": "mp3"}


class TooFast(Exception):
    def __init__(self, seconds: int) -> None:
        self.seconds = seconds


class Delivery:
    def __init__(self, client: TelegramClient, database: Database, metrics: Metrics) -> None:
        self._client = client
        self._database = database
        self._metrics = metrics

    async def deliver(self, call: Call) -> None:
        """Returns once the call is made or never can be. Whatever it raises is worth a retry."""
        try:
            await self._make(call)
        except TelegramRetryAfter as refusal:
            raise TooFast(refusal.retry_after) from None
        except (TelegramForbiddenError, TelegramMigrateToChat):
            self._metrics.failures.labels("blocked").inc()
        except (TelegramBadRequest, TelegramEntityTooLarge) as refusal:
            reason = refusal.message.lower()
            if any(words in reason for words in _NOT_EDITABLE):
                if call.method == "editMessageText":
                    anew = {k: v for k, v in call.parameters.items() if k != "message_id"}
                    await self.deliver(call._replace(method="sendMessage", parameters=anew))
            elif not any(words in reason for words in _HARMLESS):
                self._metrics.failures.labels("refused").inc()
                # Telegram may quote the offending text after the second colon.
                summary = ":".join(reason.split(":")[:2])
                log.error("call refused", extra={"method": call.method, "reason": summary})

    async def _make(self, call: Call) -> None:
        if call.method == SEND_STORED:
            await self._send_stored(
                call.chat_id, call.parameters["files"], call.parameters["caption"]
            )
        elif call.upload is not None:
            parameters = dict(call.parameters)
            field = call.method.removeprefix("send").lower()
            parameters[field] = BufferedInputFile(call.upload, parameters.pop("name"))
            await self._client.call(call.method, parameters, TRANSFER_SECONDS)
        else:
            await self._client.call(call.method, call.parameters)

    async def _send_stored(self, chat_id: int, file_ids: list[int], heading: str) -> None:
        """Our own copy is sent where there is one, since it outlives a change of bot."""
        media: list[dict[str, Any]] = []
        async with self._database.read() as connection:
            files = SqlFiles(Work(connection))
            for file in await files.get(file_ids):
                content = await files.content(file.id)
                name = file.name or f"{file.id}.{_EXTENSIONS.get(file.kind, 'bin')}"
                source = BufferedInputFile(content, name) if content else file.telegram_id
                caption = file.caption if media else lines(heading, file.caption)
                media.append({"type": file.kind, "media": source} | captioned(caption))
        if len(media) == 1:
            kind, source = media[0].pop("type"), media[0].pop("media")
            method = "send" + kind.title().replace("_", "")
            parameters = {"chat_id": chat_id, kind: source} | media[0]
            await self._client.call(method, parameters, TRANSFER_SECONDS)
        elif media:
            album = {"chat_id": chat_id, "media": media}
            await self._client.call("sendMediaGroup", album, TRANSFER_SECONDS)
