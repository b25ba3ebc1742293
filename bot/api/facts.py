"""A claim's facts by their paths, checked by the fields of the calculator's own request."""

from collections.abc import Iterator
from typing import Any, get_args

from pydantic import BaseModel, Field, create_model

from calc.requests.fields import Fields
from calc.requests.payout import CascoPayout
from insurance.estimates.facts import Facts


def _leaves(model: type[BaseModel], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for name, field in model.model_fields.items():
        kinds = (field.annotation, *get_args(field.annotation))
        sections = [each for each in kinds if isinstance(each, type) and issubclass(each, Fields)]
        if sections:
            yield from _leaves(sections[0], f"{prefix}{name}.")
        elif name != "type":
            kind = field.rebuild_annotation()
            yield prefix + name, kind if field.is_required() else kind | None


_PATHS: dict[str, Any] = {
    # A factory keeps a default of null out of the schema, where some facts cannot be null.
    path: (kind, Field(default_factory=lambda: None))
    for path, kind in _leaves(CascoPayout)
}
GivenFacts: Any = create_model(
    "Facts",
    __base__=Fields,
    __doc__="By their paths in a `casco_payout` request. Null makes an optional fact unknown.",
    **_PATHS,
)


def facts_from(given: BaseModel) -> Facts:
    return {
        path: list(value) if isinstance(value, tuple) else value
        for path, value in vars(given).items()
        if path in given.model_fields_set
    }
