"""Calls to the Bot API through aiogram's client."""

from functools import cache
from typing import Any

from aiogram import Bot
from aiogram.client.session.aiohttp import AiohttpSession
from aiogram.client.session.base import BaseSession
from aiogram.client.telegram import TelegramAPIServer
from aiogram.exceptions import TelegramAPIError, TelegramNotFound, TelegramUnauthorizedError
from aiogram.methods import TelegramMethod

from bot.errors import OperatorError
from bot.settings import PREFIX, Settings

CALL_SECONDS = 10
TRANSFER_SECONDS = 120
# Enough that a number of hanging calls leave connections for everyone else.
CONNECTIONS = 512

Transport = BaseSession


@cache
def _method(name: str) -> type[TelegramMethod[Any]]:
    """A method that passes parameters and results through as they are.

    The outbox and the inbox store JSON, so building aiogram's models from it only to turn them
    back into JSON would be wasted work.
    """
    namespace = {"__api_method__": name, "__returning__": Any, "__module__": __name__}
    return type(name, (TelegramMethod[Any],), namespace)


class TelegramClient:
    def __init__(self, settings: Settings, transport: Transport | None = None) -> None:
        self._api_url = settings.api_url
        self.payment_token = settings.payment_token
        server = TelegramAPIServer.from_base(settings.api_url)
        session = transport or AiohttpSession(api=server, limit=CONNECTIONS)
        self._bot = Bot(settings.required_token(), session)

    async def call(
        self, method: str, parameters: dict[str, Any], seconds: int = CALL_SECONDS
    ) -> Any:
        return await self._bot(_method(method)(**parameters), seconds)

    async def answers(self) -> bool:
        try:
            await self.call("getMe", {})
        except Exception:
            return False
        return True

    async def download(self, telegram_id: str) -> bytes:
        content = await self._bot.download(telegram_id, timeout=TRANSFER_SECONDS)
        assert content is not None
        return content.read()

    async def call_at_start(self, method: str, parameters: dict[str, Any]) -> Any:
        """A call without which the bot cannot run, so a failure is for the operator."""
        try:
            return await self.call(method, parameters)
        except (TelegramUnauthorizedError, TelegramNotFound):
            problem = f"{self._api_url} does not accept {PREFIX}BOT_TOKEN"
        except TelegramAPIError as error:
            reason = error.message.replace(self._bot.token, "<token>").partition("\n")[0]
            problem = f"{method} failed at {self._api_url} ({PREFIX}API_URL): {reason}"
        except Exception:
            problem = f"{self._api_url} ({PREFIX}API_URL) does not answer like the Bot API"
        raise OperatorError(problem)

    async def close(self) -> None:
        await self._bot.session.close()
