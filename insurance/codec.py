"""JSON that keeps decimals, dates and moments exact. It is part of the stored format."""

import json
from collections.abc import Callable
from datetime import date, datetime, time
from decimal import Decimal
from typing import Any

_READERS: dict[str, Callable[[str], object]] = {
    "$decimal": Decimal,
    "$moment": datetime.fromisoformat,
    "$date": date.fromisoformat,
    "$time": time.fromisoformat,
}


def _tag(value: object) -> dict[str, str]:
    match value:
        case Decimal():
            return {"$decimal": str(value)}
        case datetime():
            return {"$moment": value.isoformat()}
        case date():
            return {"$date": value.isoformat()}
        case time():
            return {"$time": value.isoformat()}
    raise TypeError(f"{type(value).__name__} cannot be stored")


def _untag(mapping: dict[str, Any]) -> object:
    if len(mapping) == 1:
        ((tag, text),) = mapping.items()
        if tag in _READERS:
            return _READERS[tag](text)
    return mapping


encode = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), default=_tag).encode
decode = json.JSONDecoder(object_hook=_untag).decode
