"""The webhook, the API, and the routes that an operator's monitoring reads."""

import asyncio
import hmac
import json
import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from urllib.parse import urlsplit

from aiohttp import web
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest

from bot.api.server import mount
from bot.application import Application
from bot.errors import OperatorError
from bot.settings import PREFIX
from bot.storage import upkeep

log = logging.getLogger(__name__)

SECRET_HEADER = "X-Telegram-Bot-Api-Secret-Token"
BODY_LIMIT = 1024 * 1024
DEFAULT_LISTEN = "127.0.0.1:8080"
DATABASE_SECONDS = 3
# An update that has waited this long means that steps are not being committed.
STUCK_SECONDS = 60


class Endpoints:
    def __init__(self, app: Application) -> None:
        self._app = app
        secret = app.settings.webhook_secret
        self._secret = secret.get_secret_value().encode() if secret else b""

    async def webhook(self, request: web.Request) -> web.Response:
        given = request.headers.get(SECRET_HEADER, "").encode(errors="replace")
        if not hmac.compare_digest(given, self._secret):
            raise web.HTTPUnauthorized
        try:
            update = json.loads(await request.read())
        except (ValueError, RecursionError):
            raise web.HTTPBadRequest(text="the body is not JSON") from None
        if not isinstance(update, dict) or "update_id" not in update:
            raise web.HTTPBadRequest(text="the body is not an update")
        try:
            await self._app.intake.store([update])
        except Exception:
            self._app.metrics.failures.labels("webhook").inc()
            log.warning("update not stored, so Telegram will repeat it", exc_info=True)
            raise web.HTTPServiceUnavailable from None
        return web.Response()

    async def health(self, _request: web.Request) -> web.Response:
        return web.Response(text="ok\n")

    async def readiness(self, _request: web.Request) -> web.Response:
        ages = await self._measure_queues()
        if ages is None:
            raise web.HTTPServiceUnavailable(text="the database does not answer\n")
        if await self._app.telegram.token_is_refused():
            raise web.HTTPServiceUnavailable(text="Telegram does not accept the token\n")
        if ages["inbox"] > STUCK_SECONDS:
            raise web.HTTPServiceUnavailable(text="the inbox is not moving\n")
        return web.Response(text="ok\n")

    async def metrics(self, _request: web.Request) -> web.Response:
        await self._measure_queues()
        body = generate_latest(self._app.metrics.registry)
        return web.Response(body=body, headers={"Content-Type": CONTENT_TYPE_LATEST})

    async def _measure_queues(self) -> dict[str, float] | None:
        app = self._app
        try:
            async with asyncio.timeout(DATABASE_SECONDS), app.database.read() as connection:
                backlogs = await upkeep.backlogs(connection)
        except Exception:
            app.metrics.failures.labels("database").inc()
            return None
        ages = {}
        for queue, (length, oldest) in backlogs.items():
            ages[queue] = (app.clock() - oldest).total_seconds() if oldest else 0
            app.metrics.queue_length.labels(queue).set(length)
            app.metrics.queue_age.labels(queue).set(ages[queue])
        return ages


def site_of(app: Application) -> web.Application:
    settings, endpoints = app.settings, Endpoints(app)
    site = web.Application(client_max_size=BODY_LIMIT)
    site.router.add_get("/healthz", endpoints.health)
    site.router.add_get("/readyz", endpoints.readiness)
    site.router.add_get("/metrics", endpoints.metrics)
    if settings.webhook_url:
        site.router.add_post(urlsplit(settings.webhook_url).path or "/", endpoints.webhook)
    mount(site, app)
    return site


@asynccontextmanager
async def listening(app: Application) -> AsyncIterator[None]:
    address = app.settings.listen or DEFAULT_LISTEN
    host, _colon, port = address.rpartition(":")
    runner = web.AppRunner(site_of(app), access_log=None, shutdown_timeout=3)
    await runner.setup()
    try:
        try:
            await web.TCPSite(runner, host.strip("[]"), int(port), backlog=1024).start()
        except OSError as error:
            problem = f"cannot listen on {address} ({PREFIX}LISTEN): {error.strerror}"
            raise OperatorError(problem) from None
        yield
    finally:
        await runner.cleanup()
