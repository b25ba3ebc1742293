"""From HTTP to a route and back: tokens, roles, limits, and every error as a problem."""

import json
import logging
import math
import re
from collections.abc import Awaitable, Callable
from decimal import localcontext
from functools import partial
from time import monotonic
from typing import Any
from urllib.parse import quote

from aiohttp import web
from pydantic import ValidationError

from bot.api import openapi, problems, reading
from bot.api.answering import KEY_HEADER, Answer, Asked, answer
from bot.api.problems import Problem, invalid, invalid_fields
from bot.api.routes import ROUTES
from bot.api.table import PREFIX, Download, Route
from bot.application import Application
from bot.storage.api import SqlTokens, digest
from bot.storage.database import is_outage
from bot.storage.work import Work
from calc.exact import WIDE
from calc.requests.errors import explained
from calc.requests.fields import Fields
from insurance.people import Actor
from locales import translators

_, ngettext = translators("api")
log = logging.getLogger(__name__)

# For each token, on each worker.
BURST, EACH_SECOND = 600, 50
_KEY = re.compile(openapi.KEY_PATTERN)
_PRIVATE = {"Cache-Control": "no-store", "X-Content-Type-Options": "nosniff"}


class Api:
    def __init__(self, app: Application) -> None:
        self._app = app
        # For each token, the time by which the requests made so far are earned back.
        self._earned_back_at: dict[int, float] = {}

    async def handle(self, route: Route, request: web.Request) -> web.Response:
        by = await self._actor(request)
        self._admit(by)
        if not by.may(route.role):
            text = _("This needs a token with the role {role}.").format(role=route.role.value)
            raise Problem(403, "forbidden", text)
        path, told = reading.texts_of(request.match_info), reading.texts_of(request.query)
        if route.method != "GET":
            _checked(Fields.model_validate, told)
            told = await reading.body_of(request, needed=bool(route.given))
        given = _checked(
            route.reader.validate_python if route.given else Fields.model_validate, told
        )
        key, fingerprint = None, ""
        if route.method == "POST" and KEY_HEADER in request.headers:
            key = f"{by.id}:{_checked_key(request.headers[KEY_HEADER])}"
            fingerprint = digest(json.dumps([route.name, path, told], sort_keys=True, default=str))
        return _response(await answer(self._app, Asked(route, by, path, given, key, fingerprint)))

    async def _actor(self, request: web.Request) -> Actor:
        scheme, _space, token = request.headers.get("Authorization", "").partition(" ")
        if scheme.lower() == "bearer" and token:
            async with self._app.database.read(brief=True) as connection:
                if by := await SqlTokens(Work(connection)).actor(token.strip()):
                    return by
        text = _("The token is missing, unknown or revoked.")
        raise Problem(401, "unauthorized", text, headers={"WWW-Authenticate": "Bearer"})

    def _admit(self, by: Actor) -> None:
        if not self._app.settings.rate_limits:
            return
        now = monotonic()
        earned_back_at = max(self._earned_back_at.get(by.id, now), now) + 1 / EACH_SECOND
        if (wait := earned_back_at - now - BURST / EACH_SECOND) > 0:
            text = _("Too many requests. Please try again in a moment.")
            raise Problem(429, "too_many_requests", text, (), {"Retry-After": str(math.ceil(wait))})
        self._earned_back_at[by.id] = earned_back_at

    @web.middleware
    async def as_problems(
        self, request: web.Request, handler: Callable[[web.Request], Awaitable[web.StreamResponse]]
    ) -> web.StreamResponse:
        try:
            return await handler(request)
        except Problem as raised:
            problem = raised
        except web.HTTPNotFound:
            problem = Problem(404, "not_found", _("There is no such route."))
        except web.HTTPMethodNotAllowed as error:
            text = _("This route does not take this method.")
            problem = Problem(
                405, "method_not_allowed", text, (), {"Allow": error.headers["Allow"]}
            )
        except Exception as error:
            problem = self._failure(request, error)
        response = _response(Answer(problem.status, problem.body))
        response.headers.update(problem.headers)
        return response

    def _failure(self, request: web.Request, error: Exception) -> Problem:
        self._app.metrics.failures.labels("api").inc()
        log.error("request failed", extra={"route": request.match_info.route.name}, exc_info=error)
        if is_outage(error):
            text = _("The database is not answering. Repeat the request with the same key.")
            return Problem(503, "unavailable", text, (), {"Retry-After": "1"})
        return Problem(500, "internal_error", _("Something went wrong on our side."))


def _checked(read: Callable[[Any], Any], told: dict[str, Any]) -> Any:
    try:
        with localcontext(WIDE):
            return read(told)
    except ValidationError as failure:
        raise invalid_fields(explained(failure)) from None


def _checked_key(key: str) -> str:
    if not _KEY.fullmatch(key):
        raise invalid(KEY_HEADER, _("A key is 1 to 255 printable ASCII characters."))
    return key


def _response(answered: Answer | Download) -> web.Response:
    if isinstance(answered, Download):
        # Never shown in place: a customer's file may be a page with a script.
        name = quote(answered.name, safe="", errors="replace")
        headers = _PRIVATE | {"Content-Disposition": f"attachment; filename*=UTF-8''{name}"}
        return web.Response(body=answered.content, content_type=openapi.BYTES, headers=headers)
    return web.Response(
        status=answered.status,
        body=answered.body,
        content_type=problems.MEDIA_TYPE if answered.status >= 400 else openapi.JSON,
        headers=_PRIVATE | ({"Idempotent-Replayed": "true"} if answered.is_repeat else {}),
    )


async def _describe(_request: web.Request) -> web.Response:
    return web.json_response(openapi.document())


def mount(site: web.Application, app: Application) -> None:
    api = Api(app)
    mounted = web.Application(middlewares=[api.as_problems])
    mounted.router.add_get(openapi.PATH, _describe)
    for route in ROUTES:
        handler = partial(api.handle, route)
        mounted.router.add_route(route.method, route.path, handler, name=route.name)
    site.add_subapp(PREFIX, mounted)
