"""A request's JSON, query and path, as values that are safe to check and to store."""

import json
import re
from decimal import Decimal
from typing import Any, NoReturn

from aiohttp import web
from aiohttp.http_exceptions import HttpProcessingError

from bot.api.problems import BODY, Problem, invalid
from calc.requests.errors import field_path, not_an_object
from locales import formats, translators

_, ngettext = translators("api")

DEEPEST = 10
# PostgreSQL cannot store the first, and UTF-8 cannot encode the others.
_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")


async def body_of(request: web.Request, *, needed: bool) -> dict[str, Any]:
    """A fraction is read exactly, never as a float."""
    try:
        content = await request.read()
    except web.HTTPRequestEntityTooLarge:
        text = _("The body can have up to {limit} bytes.")
        limit = formats.number(request.client_max_size)
        raise Problem(413, "too_large", text.format(limit=limit)) from None
    except (web.RequestPayloadError, HttpProcessingError, ConnectionError):
        raise _not_json() from None
    if not (needed or content.strip()):
        return {}
    try:
        parsed = json.loads(
            content,
            parse_float=Decimal,
            parse_constant=_no_constant,
            object_pairs_hook=_object,
        )
    except RecursionError:
        raise _too_deep() from None
    except (ValueError, ArithmeticError):
        raise _not_json() from None
    if not isinstance(parsed, dict):
        raise invalid(BODY, not_an_object())
    _ensure_storable(parsed, ())
    return parsed


def texts_of(pairs: Any) -> dict[str, Any]:
    """For the query or the path's parameters."""
    texts = _object(list(pairs.items()))
    _ensure_storable(texts, ())
    return texts


def _not_json() -> Problem:
    return invalid(BODY, _("The body is not valid JSON in UTF-8."), "invalid_json")


def _too_deep() -> Problem:
    return invalid(BODY, _("The request is nested too deeply."), "invalid_json")


def _no_constant(name: str) -> NoReturn:
    raise ValueError(name)


def _unstorable(path: tuple[int | str, ...]) -> Problem:
    return invalid(field_path(path) or BODY, _("A text holds a NUL or a broken character."))


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields = {}
    for name, value in pairs:
        if _UNSTORABLE.search(name):
            raise _unstorable(())
        if name in fields:
            raise invalid(field_path([name]), _("This field is given twice."))
        fields[name] = value
    return fields


def _ensure_storable(value: object, path: tuple[int | str, ...]) -> None:
    if len(path) > DEEPEST:
        raise _too_deep()
    if isinstance(value, str) and _UNSTORABLE.search(value):
        raise _unstorable(path)
    if isinstance(value, dict | list):
        for key, each in value.items() if isinstance(value, dict) else enumerate(value):
            _ensure_storable(each, (*path, key))
