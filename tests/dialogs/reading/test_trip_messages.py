"""Whole messages, model-labelled. Today is Monday 15.03.2027.

A line of trips/*.txt is `message => countries dates travellers [field=value;...]`, or
`message => ask` if pricing the message at once would be a guess.
"""

from dataclasses import replace
from datetime import date, datetime
from pathlib import Path

import pytest

from calc import Calculator
from dialogs.reading.dates import Period
from dialogs.reading.travellers import Person
from dialogs.reading.trip import TripReading, read_trip

TODAY = date(2027, 3, 15)
RULEBOOK = Calculator().travel(TODAY)
FILES = sorted((Path(__file__).parent / "trips").glob("*.txt"))


def cases(file):
    lines = file.read_text(encoding="utf-8").splitlines()
    return [line.replace("\\n", "\n").split(" => ") for line in lines]


def day(text):
    return datetime.strptime(text if len(text) > 5 else f"{text}.27", "%d.%m.%y").date()


def people(text):
    for each in text.split(","):
        if "." in each:
            yield Person(birth_date=datetime.strptime(each, "%d.%m.%Y").date())
        else:
            age, _star, times = each.partition("*")
            yield from [Person(int(age))] * int(times or 1)


def in_order(reading):
    return replace(reading, travellers=tuple(sorted(reading.travellers, key=str)))


def expected(label):
    countries, dates, ages, *rest = label.split(" ", 3)
    days = [day(each) for each in dates.split("-")]
    fields = dict(each.split("=") for each in rest[0].split(";")) if rest else {}
    return TripReading(
        tuple(countries.split(",")),
        travellers=tuple(people(ages)),
        is_trip=True,
        **({"period": Period(*days)} if len(days) == 2 else {"start": days[0]}),
        **{name: int(value) if value.isdigit() else value for name, value in fields.items()},
    )


@pytest.mark.parametrize(("message", "label"), [case for file in FILES for case in cases(file)])
def test_a_message_is_priced_as_meant_or_asked_about(message, label):
    reading = read_trip(message, TODAY, RULEBOOK)
    if label == "ask":
        has_dates = reading.period or (reading.multi_trip and reading.start)
        has_all = reading.countries and has_dates and reading.travellers
        assert reading.problems or reading.unplaced or not has_all
    else:
        assert in_order(reading) == in_order(expected(label))
