"""Pydantic's findings as a field and a plain Ukrainian reason."""

from collections.abc import Iterable

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from calc.requests.fields import one_of
from calc.result import FieldError
from locales import translators

_, ngettext = translators("calc")

MAX_ERRORS = 20
_LONGEST_NAME = 60


def field_path(location: Iterable[int | str]) -> str:
    """`travellers[0].age`."""
    parts = (
        f"[{part}]" if isinstance(part, int) else f".{part[:_LONGEST_NAME]}" for part in location
    )
    return "".join(parts).removeprefix(".")


def not_an_object() -> str:
    return _("A JSON object is expected.")


def explained(failure: ValidationError) -> tuple[FieldError, ...]:
    found = failure.errors(include_url=False, include_input=False)
    # Pydantic also calls a list too short when its only item is wrong.
    causes = [error for error in found if error["type"] != "too_short"] or found
    return tuple(
        FieldError(field_path(error["loc"]) or "request", _reason(error))
        for error in causes[:MAX_ERRORS]
    )


def _reason(error: ErrorDetails) -> str:
    context = error.get("ctx", {})
    match error["type"]:
        case "value_error":
            return str(context["error"])
        case "missing":
            return _("This field is required.")
        case "extra_forbidden" | "invalid_key":
            return _("There is no such field. Check its spelling.")
        case "literal_error":
            return one_of(context["expected"].replace(" or ", ", ").replace("'", "").split(", "))
        case "bool_type":
            return _("Either true or false is expected.")
        case "model_type":
            return not_an_object()
        case "tuple_type":
            return _("A list is expected.")
        case "too_short":
            return _("The list cannot be empty.")
        case "too_long":
            return _("The list is too long: at most {limit}.").format(limit=context["max_length"])
        case _:
            return _("Text is expected.")
