"""The kinds of value that requests and answers hold."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime, time
from decimal import Decimal
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, PlainSerializer, PlainValidator, WithJsonSchema
from pydantic_core import core_schema

from calc.requests.fields import LAST_YEAR, out_of_range
from locales import formats, translators
from locales.markup import plain

_, ngettext = translators("api")

LARGEST_ID = 2**53 - 1
# Earlier, Kyiv's offset from UTC was not always in whole hours.
FIRST_YEAR = 1970
_AMOUNT = r"^[0-9]{1,10}(\.[0-9]{1,2})?$"
# A query turns the plus of a zone into a space.
_SPACED_ZONE = re.compile(r"(?<=\d)(:\d\d(?:\.\d+)?) (\d\d:?\d\d)$")


class _Checked:
    """An annotation whose `read` checks a value, and whose `schema` describes it."""

    def read(self, given: object) -> object:
        raise NotImplementedError

    def schema(self) -> dict[str, Any]:
        raise NotImplementedError

    def __get_pydantic_core_schema__(self, *_args: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self.read)

    def __get_pydantic_json_schema__(self, *_args: Any) -> dict[str, Any]:
        return self.schema()


@dataclass(frozen=True)
class Words(_Checked):
    longest: int
    may_be_blank: bool = True

    def read(self, given: object) -> str:
        if not isinstance(given, str):
            raise ValueError(_("Text is expected."))
        if len(given) > self.longest:
            raise ValueError(_("At most {limit} characters fit.").format(limit=self.longest))
        if not (text := plain(given).strip()) and not self.may_be_blank:
            raise ValueError(_("This field cannot be empty."))
        return text

    def schema(self) -> dict[str, Any]:
        return {
            "type": "string",
            "minLength": int(not self.may_be_blank),
            "maxLength": self.longest,
        }


@dataclass(frozen=True)
class Between(_Checked):
    """A whole number, or its digits, as a query gives it."""

    low: int
    high: int

    def read(self, given: object) -> int:
        if isinstance(given, str) and re.fullmatch(r"-?[0-9]{1,30}", given):
            given = int(given)
        if type(given) is not int:
            raise ValueError(_("A whole number is expected."))
        if not self.low <= given <= self.high:
            raise ValueError(out_of_range(self.low, self.high))
        return given

    def schema(self) -> dict[str, Any]:
        return {"type": "integer", "minimum": self.low, "maximum": self.high}


def _amount(given: object) -> Decimal:
    if not (isinstance(given, str) and re.fullmatch(_AMOUNT, given)):
        raise ValueError(_('An amount is a string with up to two decimals, such as "1200.50".'))
    return Decimal(given)


def _day_or_moment(given: object) -> date:
    found: date | None = None
    if isinstance(given, str):
        with suppress(ValueError):
            found = datetime.fromisoformat(_SPACED_ZONE.sub(r"\1+\2", given))
            found = date.fromisoformat(given)
    if found is None:
        raise ValueError(_("A date or a time is expected, such as 2027-03-15T09:30:00+02:00."))
    if not FIRST_YEAR <= found.year <= LAST_YEAR:
        text = _("The year must be from {low} to {high}.")
        raise ValueError(text.format(low=FIRST_YEAR, high=LAST_YEAR))
    return found


def in_kyiv(given: date) -> datetime:
    """A day is its midnight, and a time with no zone is Kyiv's."""
    if not isinstance(given, datetime):
        return datetime.combine(given, time.min, formats.KYIV)
    return given.astimezone(formats.KYIV) if given.tzinfo else given.replace(tzinfo=formats.KYIV)


def money_text(amount: Decimal) -> str:
    # Adding zero drops the sign of a negative zero.
    return f"{amount + 0:.2f}"


Amount = Annotated[
    Decimal,
    PlainValidator(_amount),
    WithJsonSchema({"type": "string", "pattern": _AMOUNT, "examples": ["80000.00"]}),
]
DayOrMoment = Annotated[
    date,
    PlainValidator(_day_or_moment),
    WithJsonSchema(
        {
            "anyOf": [{"type": "string", "format": each} for each in ("date-time", "date")],
            "description": "A time with no zone is Kyiv's.",
        }
    ),
]
Id = Annotated[int, Between(1, LARGEST_ID)]
Code = Annotated[str, Words(100, may_be_blank=False)]
Line = Annotated[str, Words(300)]
Text = Annotated[str, Words(3000)]

Money = Annotated[
    Decimal,
    PlainSerializer(money_text),
    WithJsonSchema({"type": "string", "pattern": r"^-?[0-9]+\.[0-9]{2}$"}),
]


class View(BaseModel):
    """A part of an answer. It can be read from a record's attributes."""

    model_config = ConfigDict(
        from_attributes=True, defer_build=True, json_schema_serialization_defaults_required=True
    )
