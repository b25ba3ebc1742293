"""The Bot API over HTTP, with faults on demand."""

import asyncio
from contextlib import suppress
from dataclasses import dataclass
from http import HTTPStatus
from typing import Literal
from urllib.parse import parse_qsl, unquote

from aiohttp import web

from bot.demo.telegram.api import Telegram
from bot.demo.telegram.files import MEGABYTE, UPLOAD_LIMIT
from bot.demo.telegram.protocol import (
    ApiError,
    Json,
    Params,
    Upload,
    bad_request,
    too_many_requests,
)
from bot.demo.telegram.updates import Pending
from bot.demo.telegram.webhooks import Courier


@dataclass(slots=True)
class Fault:
    outcome: int | Literal["hang"]
    times: int
    method: str | None
    chat_id: int | None
    retry_after: int

    def applies(self, method: str, params: Json) -> bool:
        return (
            self.times > 0
            and self.method in (None, method)
            and (self.chat_id is None or str(self.chat_id) == str(params.get("chat_id")))
        )


class BotApiServer:
    def __init__(self, telegram: Telegram) -> None:
        self.telegram = telegram
        self.courier = Courier(telegram.updates)
        self.faults: list[Fault] = []
        # By method: seconds between doing what a call asks and answering it.
        self.delays: dict[str, float] = {}
        # Set once a bot has asked for updates, in either way.
        self.connected = asyncio.Event()
        self._poller = asyncio.Event()
        telegram.updates.listeners.append(self._wake_poller)

    def app(self) -> web.Application:
        app = web.Application(client_max_size=UPLOAD_LIMIT + MEGABYTE)
        app.router.add_route("*", "/bot{token}/{method}", self._method)
        app.router.add_get("/file/bot{token}/{path:.+}", self._file)
        app.cleanup_ctx.append(self.courier.running)
        return app

    def fail(
        self,
        outcome: int | Literal["hang"],
        *,
        times: int = 1,
        method: str | None = None,
        chat_id: int | None = None,
        retry_after: int = 1,
    ) -> Fault:
        """Make the next matching calls hang or give this status; a file's method is "download"."""
        self.faults.append(Fault(outcome, times, method, chat_id, retry_after))
        return self.faults[-1]

    async def _method(self, request: web.Request) -> web.Response:
        method = request.match_info["method"]
        try:
            params, uploads = await _read(request)
            await self._admit(request, method, params)
            if method.lower() == "getupdates":
                result = await self._long_poll(params)
            else:
                result = self.telegram.call(method, params, uploads)
            if method in self.delays:
                await asyncio.sleep(self.delays[method])
        except ApiError as error:
            return web.json_response(error.as_json(), status=error.code)
        return web.json_response({"ok": True, "result": result})

    async def _file(self, request: web.Request) -> web.Response:
        try:
            await self._admit(request, "download", {})
            return web.Response(body=self.telegram.download(request.match_info["path"]))
        except ApiError as error:
            return web.json_response(error.as_json(), status=error.code)

    async def _admit(self, request: web.Request, method: str, params: Json) -> None:
        if request.match_info["token"] != self.telegram.token:
            raise ApiError(401, "Unauthorized")
        fault = next((fault for fault in self.faults if fault.applies(method, params)), None)
        if fault is None:
            return
        fault.times -= 1
        if fault.outcome == "hang":
            await asyncio.Event().wait()
        elif fault.outcome == HTTPStatus.TOO_MANY_REQUESTS:
            raise too_many_requests(fault.retry_after)
        else:
            raise ApiError(fault.outcome, HTTPStatus(fault.outcome).phrase)

    async def _long_poll(self, params: Json) -> list[Json]:
        self.connected.set()
        self._poller.set()
        self._poller = poller = asyncio.Event()
        updates: list[Json] = self.telegram.call("getUpdates", params)
        timeout = Params(params, {}).integer("timeout")
        if updates or timeout <= 0:
            return updates
        with suppress(TimeoutError):
            async with asyncio.timeout(timeout):
                await poller.wait()
        if self._poller is not poller:
            raise ApiError(
                409,
                "Conflict: terminated by other getUpdates request; "
                "make sure that only one bot instance is running",
            )
        # The offset has done its work, and must not confirm what came during the wait.
        return self.telegram.updates.poll(Params({"limit": params.get("limit")}, {}))

    def _wake_poller(self, _pending: Pending | None) -> None:
        self._poller.set()
        if self.telegram.updates.webhook:
            self.connected.set()


async def _read(request: web.Request) -> tuple[Json, dict[str, Upload]]:
    params: Json = dict(request.query)
    uploads = {}
    try:
        if request.content_type == "application/json":
            params.update(await request.json())
        elif request.content_type == "multipart/form-data":
            for name, value in (await request.post()).items():
                if isinstance(value, web.FileField):
                    uploads[name] = read_upload(value)
                else:
                    params[name] = value
        else:
            params.update(parse_qsl(await request.text()))
    except web.HTTPRequestEntityTooLarge:
        raise ApiError(413, "Request Entity Too Large") from None
    except (ValueError, TypeError):
        raise bad_request("can't parse the request") from None
    return params, uploads


def read_upload(field: web.FileField) -> Upload:
    with field.file as file:
        return Upload(unquote(field.filename), file.read())
