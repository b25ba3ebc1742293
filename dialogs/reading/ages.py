"""Turning what a message says about people into `person`, `head` and `each` tokens."""

from datetime import date
from decimal import Decimal
from typing import NamedTuple

from dialogs.reading.days import shift
from dialogs.reading.errors import Unclear
from dialogs.reading.sentence import Found, Sentence, Token, pattern
from locales import translators

_, ngettext = translators("reading")

OLDEST = 110
_BABY_MONTHS = 36


class Person(NamedTuple):
    """A traveller, by age or by date of birth."""

    age: int | None = None
    birth_date: date | None = None

    def age_on(self, day: date) -> int:
        born = self.birth_date
        if born is None:
            return self.age or 0
        return day.year - born.year - ((day.month, day.day) < (born.month, born.day))


_LIST = pattern("commas | dotted (?! year)")
_SLASHES = pattern("number (slash number)+")
_BORN = pattern(
    """(?P<before> [one name born me] [colon dash]* | [dash to by back])?
    day (born | [dash to by] day)?"""
)
_DAY = pattern("day")
_YEARS_AND_MONTHS = pattern("[number count] [years year_of] and? number unit")
_BABY = pattern(
    """(?P<before> [one many name age] [colon dash]* | [number years person] and)
       (?P<age> [number count]? unit | half_unit | half [unit year_of]
           | years (?! [colon dash]? number))
    | (?P<baby> [number count] unit | half_unit) (?= one)"""
)
_SHORT_BIRTH_YEAR = pattern("number years? born | number year_of | born [colon dash]? number")
_ADJECTIVE = pattern("[number count] aged")
_AGE = pattern("[number count] [years year_of]")


def split_lists(sentence: Sentence) -> None:
    """Typed with no spaces, "35,33,2" is still three ages."""

    def split(found: Found) -> list[Token] | None:
        token = found.tokens()[0]
        is_fraction = len(token.value) == 2 and token.value[1] == 5 and token.value[0] < 18
        if "." in token.text or ",0" in token.text or "/0" in token.text:
            return None
        if is_fraction:
            return found.as_token("unknown")
        listed = [Token("number", Decimal(part), str(part)) for part in token.value]
        return [each for number in listed for each in (Token("comma"), number)][1:]

    sentence.rewrite(_LIST, split)
    sentence.rewrite(
        _SLASHES,
        lambda found: [t._replace(tag="comma") if t.tag == "slash" else t for t in found.tokens()],
    )


def mark_births(sentence: Sentence, today: date, *, among_dates: bool) -> None:
    """A past date with its year is a date of birth, unless it may be the trip's own."""
    has_trip_dates = among_dates and len(sentence.find(_DAY)) > 2

    def birth(found: Found) -> list[Token] | None:
        said = found.value("day")
        if said.year is None or said.year > today.year or len(found.values("day")) > 1:
            return None
        try:
            born = said.resolve(today, future=False)
        except Unclear:
            return None
        is_theirs = found.first("one", "name", "born")
        is_recent = born > shift(today, Decimal(-1), "year")
        if born > today or (among_dates and is_recent and not (is_theirs or has_trip_dates)):
            return None
        if today.year - born.year > OLDEST:
            return None
        day = found.first("day") or Token("day")
        return [*found.tokens("before"), Token("person", Person(birth_date=born), day.text)]

    sentence.rewrite(_BORN, birth)


def mark_ages(sentence: Sentence) -> None:
    """Ages with their unit. A bare number waits: it may be a day, a count or a sum."""
    sentence.rewrite(_SHORT_BIRTH_YEAR, _birth_year)
    sentence.rewrite(_YEARS_AND_MONTHS, _years_and_months)
    sentence.rewrite(_BABY, _baby)
    sentence.rewrite(_AGE, _not_a_length)
    sentence.rewrite(_ADJECTIVE, lambda found: _aged(found, "person_before"))


def _birth_year(found: Found) -> list[Token] | None:
    """In "85 року" 85 is a year, but "1,5 року" and "для чоловіка 41 року" give ages."""
    number = found.value("number")
    is_age = found.first("year_of") and (number % 1 or (number % 10 == 1 and number < 70))
    return None if is_age else found.as_token("year")


def _not_a_length(found: Found) -> list[Token] | None:
    """A trip may last a year, but no longer."""
    return _aged(found, "person") if found.value("number", "count") > 1 else None


def mark_years(sentence: Sentence) -> None:
    sentence.rewrite(_AGE, lambda found: _aged(found, "person"))


def _aged(found: Found, tag: str) -> list[Token] | None:
    age = found.value("number", "count")
    return found.as_token(tag, Person(int(age))) if age <= OLDEST else None


def _years_and_months(found: Found) -> list[Token] | None:
    years, months = found.values("number", "count")
    # After "35 і 2 роки і 8 місяців" the months may be a baby of its own; the count will show.
    if found.value("unit") != "month" or months >= 12 or years >= (4 if found.first("and") else 18):
        return None
    return _aged(found, "person")


def _baby(found: Found) -> list[Token] | None:
    said = found.tokens("age") or found.tokens("baby")
    unit = next((token.value for token in said if token.tag in ("unit", "half_unit")), "year")
    count = said[0].value if said[0].tag in ("number", "count") else Decimal(1)
    is_childs = found.value("one", "many") in ("child", "baby", "any") or found.first("name", "age")
    if unit not in ("month", "year") and found.value("one") != "baby":
        return None
    if count > _BABY_MONTHS or not (is_childs or found.first("and")):
        return None
    if said[0].tag in ("half", "half_unit") or unit not in ("month", "year"):
        age = 0
    else:
        age = int(count // 12 if unit == "month" else count)
    text = " ".join(token.text for token in said)
    return [
        *found.tokens("before"),
        Token("person" if found.tokens("age") else "person_before", Person(age), text),
    ]
