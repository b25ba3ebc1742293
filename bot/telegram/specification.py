"""Judging a call by aiogram's model of its method, which is generated from the Bot API's pages."""

import json
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from typing import Any, get_args

from aiogram import methods
from pydantic import BaseModel, ValidationError

_MODELS = {name.lower(): getattr(methods, name) for name in methods.__all__}


def mistake_in(method: str, parameters: dict[str, Any]) -> str | None:
    """Nested values may be JSON strings, as in a form."""
    model = _MODELS[method.lower()]
    values = {name: _unpacked(model, name, value) for name, value in parameters.items()}
    try:
        call = model.model_validate(values)
    except ValidationError as invalid:
        first = invalid.errors()[0]
        return f"{first['loc'][0]}: {first['msg']}"
    return next((f"{name}: no such field" for name in _unknown_fields(call)), None)


def _unpacked(model: type[BaseModel], name: str, value: Any) -> Any:
    if isinstance(value, str) and value.startswith(("[", "{")) and not _takes_text(model, name):
        with suppress(ValueError):
            return json.loads(value)
    return value


@cache
def _takes_text(model: type[BaseModel], name: str) -> bool:
    annotation = model.model_fields[name].annotation if name in model.model_fields else None
    return annotation is str or str in get_args(annotation)


def _unknown_fields(value: Any) -> Iterator[str]:
    """The models let these through, so a misspelt name would pass unseen."""
    if isinstance(value, BaseModel):
        yield from value.model_extra or ()
        value = list(vars(value).values())
    if isinstance(value, list):
        for item in value:
            if isinstance(item, BaseModel | list):
                yield from _unknown_fields(item)
