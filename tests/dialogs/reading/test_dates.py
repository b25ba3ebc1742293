from datetime import UTC, date, datetime

import pytest

from dialogs.reading.dates import Period, read_date, read_moment, read_period
from dialogs.reading.errors import Unclear
from locales.formats import KYIV

MONDAY_NOON = datetime(2027, 3, 15, 12, tzinfo=KYIV)
TODAY = MONDAY_NOON.date()


def offered(read, text):
    with pytest.raises(Unclear) as asked:
        read(text)
    return [read(option) for _label, option in asked.value.options]


def period(text):
    return "{}/{}".format(*read_period(text, TODAY))


def moment(text):
    at, timed = read_moment(text, MONDAY_NOON)
    return f"{at:%d.%m.%y %H:%M}" if timed else f"{at:%d.%m.%y}"


@pytest.mark.parametrize(
    ("text", "ahead", "back"),
    [
        ("10 липня", "2027-07-10", "2026-07-10"),
        ("5.01", "2028-01-05", "2027-01-05"),
        ("15 березня", "2027-03-15", "2027-03-15"),
        ("у п'ятницю", "2027-03-19", "2027-03-12"),
        ("20-го", "2027-03-20", "2027-02-20"),
        ("тридцять першого травня", "2027-05-31", "2026-05-31"),
        ("12 вересян", "2027-09-12", "2026-09-12"),
    ],
)
def test_a_missing_year_or_week_follows_the_direction(text, ahead, back):
    assert str(read_date(text, TODAY, future=True)) == ahead
    assert str(read_date(text, TODAY, future=False)) == back


@pytest.mark.parametrize(
    "text",
    ["2026-09-14", "14/09/26", "14-09-2026", "14 09 2026", "14.09.2026р.", "14 сентября 2026 года"],
)
def test_a_full_date(text):
    assert read_date(text, TODAY, future=True) == date(2026, 9, 14)


@pytest.mark.parametrize(
    "text", ["", "31.04", "30 лютого", "не вчора", "1.13.2027", "у липні", "10 або 11 липня", "5"]
)
def test_what_is_not_one_date(text):
    with pytest.raises(Unclear):
        read_date(text, TODAY, future=True)


def test_next_friday_on_a_monday_is_asked_about():
    days = offered(lambda text: read_date(text, TODAY, future=True), "наступної п’ятниці")
    assert days == [date(2027, 3, 19), date(2027, 3, 26)]


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("щойно", "15.03.27 12:00"),
        ("пів години тому", "15.03.27 11:30"),
        ("хвилин 20 тому", "15.03.27 11:40"),
        ("півтори години тому", "15.03.27 10:30"),
        ("1 год 10 хв тому", "15.03.27 10:50"),
        ("2 години назад", "15.03.27 10:00"),
        ("вчора о 18.30", "14.03.27 18:30"),
        ("вчора 10.05", "14.03.27 10:05"),
        ("вчора десь о 7 вечора", "14.03.27 19:00"),
        ("учора о пів на сьому вечора", "14.03.27 18:30"),
        ("сьогодні о 2 ночі", "15.03.27 02:00"),
        ("в суботу о 3 дня", "13.03.27 15:00"),
        ("щойно, хвилин 5 тому", "15.03.27 11:55"),
        ("вчора 18-30", "14.03.27 18:30"),
        ("о 9", "15.03.27 09:00"),
        ("9:40", "15.03.27 09:40"),
        ("12.03 о 14-15", "12.03.27 14:15"),
        ("12.03 14.10", "12.03.27 14:10"),
        ("це сталося вчора ввечері", "14.03.27"),
        ("10.03", "10.03.27"),
        ("3 дні тому", "12.03.27"),
    ],
)
def test_a_moment(text, meant):
    assert moment(text) == meant


@pytest.mark.parametrize(
    ("text", "choices"),
    [
        ("вчора о 7", ["14.03.27 07:00", "14.03.27 19:00"]),
        ("у понеділок", ["15.03.27", "08.03.27"]),
        ("10.10", ["15.03.27 10:10", "10.10.26"]),
        ("18:30", ["14.03.27 18:30"]),
        ("вчора о 25:00", []),
        ("вночі", ["15.03.27", "14.03.27"]),
        ("давно", []),
    ],
)
def test_an_unsure_moment_is_asked_about(text, choices):
    assert offered(moment, text) == choices


def test_a_time_just_before_midnight_is_yesterdays():
    at = read_moment("23:50", datetime(2027, 3, 15, 0, 20, tzinfo=KYIV)).at
    assert at == datetime(2027, 3, 14, 23, 50, tzinfo=KYIV)


def test_hours_ago_are_real_hours_on_the_night_the_clocks_change():
    at = read_moment("2 години тому", datetime(2027, 3, 28, 2, tzinfo=UTC)).at
    assert (at.hour, at.astimezone(UTC).hour) == (2, 0)


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("10-20 липня", "2027-07-10/2027-07-20"),
        ("10.07-20.07", "2027-07-10/2027-07-20"),
        ("10,07-20,07", "2027-07-10/2027-07-20"),
        ("з 10 липня по 20", "2027-07-10/2027-07-20"),
        ("у липні з 10 по 20", "2027-07-10/2027-07-20"),
        ("з 28 грудня по 4 січня", "2027-12-28/2028-01-04"),
        ("28.12 - 04.01.2028", "2027-12-28/2028-01-04"),
        ("завтра на тиждень", "2027-03-16/2027-03-22"),
        ("1 травня на 7 ночей", "2027-05-01/2027-05-08"),
        ("з 1 лютого на місяць", "2028-02-01/2028-02-29"),
        ("з 1 квітня на дві неділі", "2027-04-01/2027-04-14"),
        ("1.09 - 31.08", "2027-09-01/2028-08-31"),
        ("15.03.2027 - 15.03.2027", "2027-03-15/2027-03-15"),
    ],
)
def test_a_period(text, meant):
    assert period(text) == meant


def test_an_earlier_half_is_completed():
    whole = Period(date(2027, 7, 10), date(2027, 7, 16))
    assert read_period("на тиждень", TODAY, start=whole.start) == whole
    assert read_period("до 16 липня", TODAY, start=whole.start) == whole
    assert read_period("10 липня", TODAY, days=7) == whole


@pytest.mark.parametrize(
    ("text", "choices"),
    [
        ("10-20 березня", ["2027-03-15/2027-03-20", "2028-03-10/2028-03-20"]),
        ("10-20 липня на місяць", ["2027-07-10/2027-07-20"]),
        ("з наступної п’ятниці на тиждень", []),
        ("20.07 - 10.07", []),
        ("10.07.2026 - 20.07.2026", []),
        ("10 липня", []),
        ("завтра на 0 днів", []),
        ("завтра на 99999999 днів", []),
        ("10-20 липня, крім 15", []),
    ],
)
def test_an_unsure_period_is_asked_about(text, choices):
    assert offered(period, text) == choices
