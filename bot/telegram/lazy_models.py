"""Importing aiogram without building the hundreds of models that the bot never meets.

To resolve forward references, aiogram builds a validator for every type of the Bot API as it is
imported, which takes seconds and 100 MB. With the same names put into each type's own module,
pydantic builds a validator when it is first used.
"""

import re
import sys
from importlib import import_module
from inspect import get_annotations
from typing import Any

from pydantic import BaseModel


def import_aiogram() -> None:
    """This leans on how aiogram imports itself. If that changes, the plain import is used."""
    try:
        _import_deferring()
        import_module("aiogram.types").InlineKeyboardMarkup(
            inline_keyboard=[[{"text": "?", "copy_text": {"text": "?"}}]]
        )
    except Exception:
        for name in [name for name in sys.modules if name.partition(".")[0] == "aiogram"]:
            del sys.modules[name]
        import_module("aiogram")


def _import_deferring() -> None:
    rebuild = vars(BaseModel)["model_rebuild"]

    def defer(model: type[BaseModel], /, **options: Any) -> Any:
        names = options.get("_types_namespace")
        if names is None or not model.__module__.startswith("aiogram.types."):
            return rebuild.__func__(model, **options)
        for name in names.keys() & re.findall(r"\w+", str(get_annotations(model))):
            vars(sys.modules[model.__module__]).setdefault(name, names[name])
        return None

    BaseModel.model_rebuild = classmethod(defer)  # type: ignore[method-assign, assignment]
    try:
        import_module("aiogram")
    finally:
        BaseModel.model_rebuild = rebuild  # type: ignore[method-assign]
