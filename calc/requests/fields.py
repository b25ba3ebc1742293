"""The kinds of value that requests hold, with their limits."""

import datetime
import re
from collections.abc import Iterable, Mapping
from decimal import Decimal, InvalidOperation
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, ConfigDict, GetPydanticSchema, WithJsonSchema
from pydantic_core import core_schema

from calc.result import FieldError, Result
from locales import formats, translators

_, ngettext = translators("calc")

MAX_MONEY = 1_000_000_000
MAX_DECIMALS = 20
FIRST_YEAR, LAST_YEAR = 1900, 2200

_NUMERAL = re.compile(r"^\s*[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?\s*$")
_LONGEST_NUMERAL = 100
_FINEST = Decimal(1).scaleb(-MAX_DECIMALS)

Key = TypeVar("Key")
Value = TypeVar("Value")


class Fields(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Refusal(Exception):
    """A well-formed request that cannot be answered: the field at fault and a plain reason."""

    def __init__(self, field: str, text: str) -> None:
        super().__init__(field, text)
        self.field = field
        self.text = text

    def result(self, request_type: str | None = None) -> Result:
        return Result("invalid", request_type, errors=(FieldError(self.field, self.text),))


def one_of(values: Iterable[object]) -> str:
    return _("This value is not provided for. Possible values: {values}.").format(
        values=", ".join(map(str, values))
    )


def chosen(options: Mapping[Key, Value], key: Key, field: str) -> Value:
    """A table's entry, or a refusal that lists what the table has."""
    if key not in options:
        raise Refusal(field, one_of(options))
    return options[key]


def needed(value: Value | None, field: str) -> Value:
    if value is None:
        raise Refusal(field, _("This field is needed for this calculation."))
    return value


def in_order(first: datetime.date, last: datetime.date, field: str) -> None:
    if last < first:
        raise Refusal(field, _("The end cannot be before the start."))


def out_of_range(low: Decimal | int, high: Decimal | int) -> str:
    return _("The number must be from {low} to {high}.").format(
        low=formats.number(low), high=formats.number(high)
    )


def _decimal(given: object) -> Decimal:
    if type(given) is int:
        return Decimal(given)
    if isinstance(given, float):
        given = repr(given)
    if isinstance(given, str) and len(given) <= _LONGEST_NUMERAL and _NUMERAL.match(given):
        try:
            return Decimal(given)
        except InvalidOperation:  # an exponent too long to hold
            pass
    if isinstance(given, Decimal) and given.is_finite():
        return given
    raise ValueError(_("A number is expected, such as 1200 or 1200.50."))


class _Number:
    """Reads a JSON number or a string of one, within limits."""

    def __init__(self, low: int, high: int, *, whole: bool = False, zero: bool = True) -> None:
        self.low, self.high, self.whole, self.zero = low, high, whole, zero

    def read(self, given: object) -> Decimal | int:
        value = _decimal(given)
        if not self.zero and value <= 0:
            raise ValueError(_("The number must be above zero."))
        if not self.low <= value <= self.high:
            raise ValueError(out_of_range(self.low, self.high))
        if self.whole:
            if value != value.to_integral_value():
                raise ValueError(_("A whole number is expected."))
            return int(value)
        if type(given) is not int and value != value.quantize(_FINEST):
            raise ValueError(
                _("Too many digits after the point: at most {limit}.").format(limit=MAX_DECIMALS)
            )
        return value or Decimal(0)

    def __get_pydantic_core_schema__(self, *_args: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self.read)

    def __get_pydantic_json_schema__(self, *_args: Any) -> dict[str, Any]:
        return {
            "type": ["integer" if self.whole else "number", "string"],
            "minimum" if self.zero else "exclusiveMinimum": self.low,
            "maximum": self.high,
            "pattern": _NUMERAL.pattern,
        }


def _date(given: object) -> datetime.date:
    try:
        day = datetime.date.fromisoformat(given) if isinstance(given, str) else given
    except ValueError:
        day = None
    if type(day) is not datetime.date:
        raise ValueError(_("A real date is expected, written as 2027-07-10."))
    if not FIRST_YEAR <= day.year <= LAST_YEAR:
        raise ValueError(
            _("The year must be from {low} to {high}.").format(low=FIRST_YEAR, high=LAST_YEAR)
        )
    return day


Date = Annotated[
    datetime.date,
    GetPydanticSchema(lambda *_args: core_schema.no_info_plain_validator_function(_date)),
    WithJsonSchema({"type": "string", "format": "date"}),
]
Money = Annotated[Decimal, _Number(0, MAX_MONEY)]
PositiveMoney = Annotated[Decimal, _Number(0, MAX_MONEY, zero=False)]
Percent = Annotated[Decimal, _Number(0, 100)]
Factor = Annotated[Decimal, _Number(0, 100, zero=False)]
ExchangeRate = Annotated[Decimal, _Number(0, 10_000, zero=False)]
Kilometres = Annotated[Decimal, _Number(0, 1_000_000)]
Whole = Annotated[int, _Number(0, MAX_MONEY, whole=True)]
Count = Annotated[int, _Number(0, 1000, whole=True)]
Years = Annotated[int, _Number(0, 120, whole=True)]
Year = Annotated[int, _Number(FIRST_YEAR, LAST_YEAR, whole=True)]
EngineSize = Annotated[int, _Number(0, 100_000, whole=True)]
