"""Calls to the Bot API through aiogram's client."""

import asyncio
import logging
from contextlib import suppress
from functools import cache
from http import HTTPStatus
from pathlib import Path
from time import monotonic
from typing import Any

import aiohttp
from aiogram import Bot
from aiogram.client.session.aiohttp import AiohttpSession
from aiogram.client.session.base import BaseSession
from aiogram.client.telegram import TelegramAPIServer
from aiogram.exceptions import (
    AiogramError,
    TelegramAPIError,
    TelegramBadRequest,
    TelegramEntityTooLarge,
    TelegramNotFound,
    TelegramRetryAfter,
    TelegramUnauthorizedError,
)
from aiogram.methods import Response, TelegramMethod

from bot import network
from bot.errors import FileDelayed, FileUnavailable, OperatorError
from bot.runtime.loops import backoff
from bot.settings import PREFIX, Settings

log = logging.getLogger(__name__)

CALL_SECONDS = 10
TRANSFER_SECONDS = 120
# How long a start waits out an outage before it leaves the matter to its supervisor.
START_SECONDS = 20
# Enough that a number of hanging calls leave connections for everyone else.
CONNECTIONS = 512
TOKEN_TRUSTED_SECONDS = 5
# A bot could not send a larger file on.
LARGEST_FILE = 50 * 1024 * 1024
_SELF_HOSTED = "a self-hosted Bot API server needs --local, and its folder at the same path here"

Transport = BaseSession


@cache
def _method(name: str) -> type[TelegramMethod[Any]]:
    """A method that passes parameters and results through as they are.

    The outbox and the inbox store JSON, so building aiogram's models from it only to turn them
    back into JSON would be wasted work.
    """
    namespace = {"__api_method__": name, "__returning__": Any, "__module__": __name__}
    return type(name, (TelegramMethod[Any],), namespace)


def _escaped(value: str | int) -> str:
    """Nearly every byte of a Ukrainian text needs escaping, and doing all is far quicker."""
    return str(value) if isinstance(value, int) else "%" + value.encode().hex("%").upper()


class HttpTransport(AiohttpSession):
    """aiogram's own session knows nothing of a proxy or a private certificate authority."""

    def __init__(self, url: str, *, direct: bool = False) -> None:
        super().__init__(api=TelegramAPIServer.from_base(url))
        self._http = network.open_session(url, connections=CONNECTIONS, direct=direct)

    async def create_session(self) -> aiohttp.ClientSession:
        return self._http

    def build_form_data(self, bot: Bot, method: TelegramMethod[Any]) -> Any:
        """Most calls are texts and numbers, which make the same form with half the work."""
        fields = method.model_extra
        if not fields or not all(type(value) in (str, int) for value in fields.values()):
            return super().build_form_data(bot, method)
        form = "&".join(
            f"{name}={_escaped(value)}" for name, value in fields.items() if value != ""
        )
        return aiohttp.BytesPayload(form.encode(), content_type="application/x-www-form-urlencoded")

    def check_response(
        self, bot: Bot, method: TelegramMethod[Any], status_code: int, content: str
    ) -> Response[Any]:
        # A web server in front of the Bot API says this in HTML.
        if status_code == HTTPStatus.REQUEST_ENTITY_TOO_LARGE:
            raise TelegramEntityTooLarge(method, "Request Entity Too Large")
        return super().check_response(bot, method, status_code, content)

    async def close(self) -> None:
        await self._http.close()


class TelegramClient:
    def __init__(self, settings: Settings, transport: Transport | None = None) -> None:
        self._api_url = settings.api_url
        self.payment_token = settings.payment_token
        self._bot = Bot(settings.required_token(), transport or HttpTransport(settings.api_url))
        self._token_refused = False
        self._token_tried_at = 0.0
        self._token_trial: asyncio.Task[bool] | None = None

    async def call(
        self, method: str, parameters: dict[str, Any], seconds: int = CALL_SECONDS
    ) -> Any:
        try:
            result = await self._bot(_method(method)(**parameters), seconds)
        except TelegramUnauthorizedError:
            if not self._token_refused and self._token_tried_at:
                log.error("Telegram no longer accepts the token")
            self._token_refused, self._token_tried_at = True, monotonic()
            raise
        self._token_refused, self._token_tried_at = False, monotonic()
        return result

    async def answers(self) -> bool:
        try:
            await self.call("getMe", {})
        except Exception:
            return False
        return True

    async def token_is_refused(self) -> bool:
        """A worker behind a webhook may make no call for hours, so it asks now and then."""
        is_idle = self._token_trial is None or self._token_trial.done()
        if is_idle and monotonic() - self._token_tried_at > TOKEN_TRUSTED_SECONDS:
            self._token_tried_at = monotonic()
            self._token_trial = asyncio.create_task(self.answers())
            await asyncio.wait([self._token_trial], timeout=0.5)
        return self._token_refused

    async def download(self, telegram_id: str) -> bytes:
        try:
            # A self-hosted server fetches the whole file before it answers.
            file = await self.call("getFile", {"file_id": telegram_id}, TRANSFER_SECONDS)
            return await self._content(file["file_path"])
        except TelegramBadRequest as refusal:
            if "temporarily" not in refusal.message:
                raise FileUnavailable(refusal.message) from None
            raise FileDelayed from refusal
        except (AiogramError, aiohttp.ClientError, TimeoutError) as error:
            raise FileDelayed(getattr(error, "retry_after", 0)) from error

    async def _content(self, file_path: str) -> bytes:
        if (path := Path(file_path)).is_absolute():
            with suppress(OSError):
                if path.stat().st_size > LARGEST_FILE:
                    raise FileUnavailable("the file is too big")
                return await asyncio.to_thread(path.read_bytes)
        try:
            content = await self._bot.download_file(file_path, timeout=TRANSFER_SECONDS)
        except aiohttp.ClientResponseError as error:
            if error.status == HTTPStatus.NOT_FOUND:
                raise FileUnavailable(f"the file is not served; {_SELF_HOSTED}") from None
            raise
        assert content is not None
        return content.read()

    async def call_at_start(self, method: str, parameters: dict[str, Any]) -> Any:
        """A call without which the bot cannot run, so a lasting failure is for the operator."""
        failures, gives_up_at = 0, monotonic() + START_SECONDS
        while True:
            try:
                return await self.call(method, parameters)
            except TelegramRetryAfter as refusal:
                log.info("told to wait", extra={"method": method, "seconds": refusal.retry_after})
                await asyncio.sleep(refusal.retry_after)
                gives_up_at = monotonic() + START_SECONDS
            except Exception as error:
                if _is_final(error) or monotonic() > gives_up_at:
                    raise OperatorError(self._explain(method, error)) from None
                failures += 1
                await asyncio.sleep(backoff(failures, 1))

    def _explain(self, method: str, error: Exception) -> str:
        if isinstance(error, TelegramUnauthorizedError | TelegramNotFound):
            return f"{self._api_url} does not accept {PREFIX}BOT_TOKEN"
        where = f"{self._api_url} ({PREFIX}API_URL)"
        if proxy := network.proxy_for(self._api_url):
            where += f" through the proxy {network.address(proxy)}"
        if not isinstance(error, TelegramAPIError):
            return f"{where} does not answer like the Bot API"
        cause = error.__cause__
        if isinstance(cause, aiohttp.ClientConnectorCertificateError):
            reason = getattr(cause.certificate_error, "verify_message", "not trusted")
            reason = f"bad certificate ({reason}); name a private authority in SSL_CERT_FILE"
        elif isinstance(cause, aiohttp.ClientResponseError):
            # Its text would quote the proxy's address, password and all.
            reason = f"HTTP {cause.status}"
        else:
            reason = (error.message or "").replace(self._bot.token, "<token>").partition("\n")[0]
        return f"{method} failed at {where}: {reason}"

    async def close(self) -> None:
        if self._token_trial:
            self._token_trial.cancel()
        await self._bot.session.close()


def _is_final(error: Exception) -> bool:
    cause = error.__cause__
    return (
        isinstance(error, TelegramUnauthorizedError | TelegramNotFound | TelegramBadRequest)
        or isinstance(cause, aiohttp.ClientConnectorCertificateError)
        or (isinstance(cause, aiohttp.ClientHttpProxyError) and cause.status in (403, 407))
    )
