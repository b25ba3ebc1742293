"""The page's HTTP side."""

import asyncio
from collections.abc import Awaitable, Callable, Sequence
from html import escape
from pathlib import Path
from string import Template
from urllib.parse import quote

from aiohttp import web
from aiohttp.typedefs import Handler
from font_roboto import font_directory

from bot.demo.loopback import LOOPBACK_NAMES
from bot.demo.page import wording
from bot.demo.page.actions import act, send_uploads
from bot.demo.page.view import changes
from bot.demo.telegram import ApiError, Person, Telegram
from bot.demo.telegram.files import UPLOAD_LIMIT
from bot.demo.telegram.server import read_upload
from insurance.policies.policy import Policy

CUSTOMER_ID, STAFF_ID = 1001, 2001
_UNINSURED_PHONE = "+380630000999"
_HERE = Path(__file__).parent
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-cache",
}
# The type is never taken from a file's name, so an uploaded page cannot run as this one.
_SHOWN_AS = {"photo": "image/jpeg", "voice": "audio/wav"}


class ChatPage:
    def __init__(
        self, telegram: Telegram, policies: Sequence[Policy], notice: Callable[[], Awaitable[str]]
    ) -> None:
        self._telegram = telegram
        self._policies = policies
        self._notice = notice
        self.people = {
            "customer": Person(telegram, CUSTOMER_ID, wording.CUSTOMER_NAME),
            "staff": Person(telegram, STAFF_ID, wording.STAFF_NAME),
        }

    def app(self) -> web.Application:
        app = web.Application(middlewares=[_own_page_only], client_max_size=UPLOAD_LIMIT)
        app.on_response_prepare.append(_add_headers)
        app.add_routes(
            [
                web.get("/", _index),
                web.get("/setup", self._setup),
                web.get("/notice", self._current_notice),
                web.get("/live", self._live),
                web.post("/chats/{seat:customer|staff}", self._act),
                web.post("/chats/{seat:customer|staff}/{kind:photos|files}", self._upload),
                web.get("/files/{id}", self._file),
                web.static("/static", _HERE / "static"),
                web.static("/fonts", font_directory),
            ]
        )
        return app

    async def _setup(self, _request: web.Request) -> web.Response:
        contacts = [
            {"phone": policy.phone, "name": f"{policy.holder} · {policy.make_model}"}
            for policy in self._policies
        ]
        return web.json_response(
            {
                "bot": self._telegram.bot["username"],
                "words": wording.WORDS,
                "seats": {
                    seat: wording.SEATS[seat] | {"name": person.name}
                    for seat, person in self.people.items()
                },
                "contacts": [*contacts, {"phone": _UNINSURED_PHONE, "name": wording.UNINSURED}],
                "places": wording.PLACES,
            }
        )

    async def _current_notice(self, _request: web.Request) -> web.Response:
        return web.Response(text=await self._notice())

    async def _live(self, request: web.Request) -> web.WebSocketResponse:
        socket = web.WebSocketResponse()
        await socket.prepare(request)
        pushing = asyncio.create_task(self._push_changes(socket))
        try:
            async for _message in socket:
                pass
        finally:
            pushing.cancel()
            await asyncio.gather(pushing, return_exceptions=True)
        return socket

    async def _push_changes(self, socket: web.WebSocketResponse) -> None:
        changed = asyncio.Event()

        def wake(*_change: object) -> None:
            changed.set()

        seen = dict.fromkeys(self.people, -1)
        self._telegram.listeners.append(wake)
        try:
            while True:
                changed.clear()
                news = {}
                for seat, person in self.people.items():
                    if person.chat.revision > seen[seat]:
                        presses = self._telegram.unanswered.values()
                        pressing = any(press.chat_id == person.id for press in presses)
                        news[seat] = changes(person, seen[seat]) | {"pressing": pressing}
                        seen[seat] = person.chat.revision
                await socket.send_json(news)
                await changed.wait()
        finally:
            self._telegram.listeners.remove(wake)

    async def _act(self, request: web.Request) -> web.Response:
        try:
            act(self.people[request.match_info["seat"]], await request.json())
        except ValueError:
            raise web.HTTPBadRequest from None
        return web.Response(status=204)

    async def _upload(self, request: web.Request) -> web.Response:
        try:
            fields = (await request.post()).values()
        except web.HTTPRequestEntityTooLarge:
            return web.Response(status=413, text=wording.TOO_LARGE)
        uploads = [read_upload(field) for field in fields if isinstance(field, web.FileField)]
        if not all(upload.content for upload in uploads):
            return web.Response(status=400, text=wording.EMPTY_FILE)
        person = self.people[request.match_info["seat"]]
        send_uploads(person, uploads, as_photos=request.match_info["kind"] == "photos")
        return web.Response(status=204)

    async def _file(self, request: web.Request) -> web.Response:
        try:
            file = self._telegram.files.get(request.match_info["id"])
        except ApiError:
            raise web.HTTPNotFound from None
        if file.kind in _SHOWN_AS:
            return web.Response(body=file.content, content_type=_SHOWN_AS[file.kind])
        disposition = f"attachment; filename*=UTF-8''{quote(file.name, safe='')}"
        return web.Response(body=file.content, headers={"Content-Disposition": disposition})


async def _index(_request: web.Request) -> web.Response:
    template = Template((_HERE / "index.html").read_text(encoding="utf-8"))
    page = template.substitute({key: escape(text) for key, text in wording.WORDS.items()})
    return web.Response(text=page, content_type="text/html")


@web.middleware
async def _own_page_only(request: web.Request, handler: Handler) -> web.StreamResponse:
    """Another site open in the same browser must not reach the demo, even by rebinding DNS."""
    own_origin = f"http://{request.host}"
    name = request.host.rpartition(":")[0] or request.host
    if name not in LOOPBACK_NAMES or request.headers.get("Origin", own_origin) != own_origin:
        raise web.HTTPForbidden
    return await handler(request)


async def _add_headers(_request: web.Request, response: web.StreamResponse) -> None:
    response.headers.update(_HEADERS)
