"""The parts that every rulebook is made of."""

import re
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from itertools import pairwise
from typing import Annotated, Generic, TypeVar

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, field_validator

Value = TypeVar("Value")


def _iso_date(given: object) -> date:
    try:
        return date.fromisoformat(str(given))
    except ValueError:
        raise ValueError(f"'{given}' is not a date written as 2027-01-31") from None


def _code(text: str) -> str:
    if not re.fullmatch(r"[a-z0-9][a-z0-9_-]{0,31}", text):
        raise ValueError("a code is up to 32 small Latin letters, digits, _ and -")
    return text


Text = Annotated[str, Field(min_length=1)]
# Codes are stored with claims and travel in the data of buttons, which is short.
Code = Annotated[str, AfterValidator(_code)]
Day = Annotated[date, BeforeValidator(_iso_date)]
Count = Annotated[int, Field(ge=0, le=1_000_000_000)]
Money = Annotated[Decimal, Field(ge=0, le=1_000_000_000, decimal_places=6)]
Factor = Annotated[Decimal, Field(gt=0, le=1000, decimal_places=8)]
Percent = Annotated[Decimal, Field(ge=0, le=100, decimal_places=8)]


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Rule(Section):
    clause: Text


class Factors(Rule):
    """A factor for each value that a request may choose."""

    options: Annotated[dict[Count, Factor], Field(min_length=1)]


class Band(Section, Generic[Value]):
    first: Count = Field(alias="from")
    last: Count | None = Field(default=None, alias="to")
    value: Value


class Bands(Rule, Generic[Value]):
    """Whole-number ranges, both ends included, that follow one another with no gap."""

    bands: tuple[Band[Value], ...]

    @field_validator("bands")
    @classmethod
    def _contiguous(cls, bands: tuple[Band[Value], ...]) -> tuple[Band[Value], ...]:
        if not bands:
            raise ValueError("there must be at least one band")
        for band in bands:
            if band.last is not None and band.last < band.first:
                raise ValueError(f"the band from {band.first} to {band.last} ends before it starts")
        for lower, upper in pairwise(bands):
            if lower.last is None:
                raise ValueError(f"the band from {lower.first} has no 'to' but is not the last")
            if upper.first != lower.last + 1:
                fault = "a gap" if upper.first > lower.last else "an overlap"
                raise ValueError(
                    f"{fault} between bands: one ends at {lower.last}, "
                    f"the next starts at {upper.first}"
                )
        return bands

    @property
    def first(self) -> int:
        return self.bands[0].first

    @property
    def last(self) -> int | None:
        return self.bands[-1].last

    def covers(self, number: int) -> bool:
        return self.first <= number and (self.last is None or number <= self.last)

    def at(self, number: int) -> Value:
        """The value of the number's band, or of the nearest band if it has none."""
        for band in self.bands:
            if band.last is None or number <= band.last:
                return band.value
        return self.bands[-1].value

    def require_span(self, name: str, first: int, last: int | None) -> None:
        if (self.first, self.last) != (first, last):
            end = "have no 'to' in the last band" if last is None else f"end at {last}"
            raise ValueError(f"{name} must start at {first} and {end}")


def require_all(name: str, present: Iterable[object], wanted: Iterable[object]) -> None:
    if missing := sorted(map(str, set(wanted) - set(present))):
        raise ValueError(f"{name} lacks {', '.join(missing)}")


class Rulebook(Section):
    """One edition of one product's rules."""

    product: Code
    edition: Text
    valid_from: Day | None = None
    name: Text
