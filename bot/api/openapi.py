"""The OpenAPI document, made from the route table and its models."""

import re
from functools import cache
from typing import Any

from pydantic import TypeAdapter
from pydantic.json_schema import JsonSchemaMode

from bot.api import problems
from bot.api.answering import KEY_HEADER
from bot.api.routes import ROUTES
from bot.api.table import PREFIX, Download, Route
from bot.storage.api import ANSWERS_KEPT

PATH = "/openapi.json"
JSON, BYTES = "application/json", "application/octet-stream"
KEY_PATTERN = "^[ -~]{1,255}$"

_IN: JsonSchemaMode = "validation"
_OUT: JsonSchemaMode = "serialization"
# A parameter of a path, perhaps with the pattern that the router matches it by.
_PARAMETER = re.compile(r"\{(\w+)(?::[^}]*)?\}")
_PROBLEMS = {
    401: "The token is missing, unknown or revoked.",
    403: "The token's role does not allow this.",
    404: "There is no such record.",
    409: "The move is refused, and nothing has changed.",
    413: "The body is too large.",
    422: "A value is wrong, and `field` names it.",
    429: "Too many requests. `Retry-After` gives the seconds to wait.",
    503: "The database is not answering.",
}
_KEY = {
    "name": KEY_HEADER,
    "in": "header",
    "description": f"For {ANSWERS_KEPT.days} days, a repeat only gets the first answer.",
    "schema": {"type": "string", "pattern": KEY_PATTERN},
}


@cache
def document() -> dict[str, Any]:
    models: list[tuple[str, JsonSchemaMode, TypeAdapter[Any]]] = [
        ("problem", _IN, TypeAdapter(problems.ProblemDetails)),
        *((each.name, _IN, each.reader) for each in ROUTES if each.given and each.method != "GET"),
        *((each.name, _OUT, each.writer) for each in ROUTES if each.answer is not Download),
    ]
    schemas, shared = TypeAdapter.json_schemas(models, ref_template="#/components/schemas/{model}")
    paths: dict[str, dict[str, Any]] = {}
    for route in ROUTES:
        operation = _operation(
            route, schemas.get((route.name, _IN)), schemas.get((route.name, _OUT))
        )
        paths.setdefault(PREFIX + _PARAMETER.sub(r"{\1}", route.path), {})[route.method.lower()] = (
            operation
        )
    problem = {problems.MEDIA_TYPE: {"schema": schemas["problem", _IN]}}
    return {
        "openapi": "3.1.0",
        "info": {"title": "Parasolka", "version": "1"},
        "security": [{"token": []}],
        "paths": paths,
        "components": {
            "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
            "schemas": shared["$defs"],
            "responses": {
                f"Problem{status}": {"description": text, "content": problem}
                for status, text in _PROBLEMS.items()
            },
        },
    }


def _operation(route: Route, body: Any, answer: Any) -> dict[str, Any]:
    summary, _gap, more = route.summary.partition("\n\n")
    content = {JSON: {"schema": answer}} if answer else {BYTES: {}}
    operation = {
        "operationId": route.name,
        "summary": summary,
        "description": f"Needs the role `{route.role.value}` or a higher one. {more}".strip(),
        "parameters": _parameters(route),
        "responses": {
            str(route.status): {"description": "Done.", "content": content},
            **{
                str(status): {"$ref": f"#/components/responses/Problem{status}"}
                for status in _PROBLEMS
                if status != 413 or route.method != "GET"
            },
        },
    }
    if body:
        operation["requestBody"] = {"required": True, "content": {JSON: {"schema": body}}}
    return operation


def _parameters(route: Route) -> list[dict[str, Any]]:
    parameters: list[dict[str, Any]] = [
        {"name": name, "in": "path", "required": True, "schema": {"type": "string", "minLength": 1}}
        for name in _PARAMETER.findall(route.path)
    ]
    if route.method == "POST":
        parameters.append(_KEY)
    if route.method == "GET" and route.given:
        query = route.reader.json_schema()
        for name, schema in query["properties"].items():
            # A query has no null: the parameter is left out instead.
            if {"type": "null"} in schema.get("anyOf", ()):
                del schema["default"]
                schema["anyOf"].remove({"type": "null"})
            required = name in query.get("required", ())
            parameters.append({"name": name, "in": "query", "required": required, "schema": schema})
    return parameters
