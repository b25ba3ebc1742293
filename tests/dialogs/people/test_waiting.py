"""Working hours, and a customer who waits. The tests start on Monday 15.03.2027 at noon."""

from datetime import datetime, timedelta

import pytest

from bot.errors import OperatorError
from bot.settings import load_settings
from insurance.hours import Hours
from locales.formats import KYIV

OFFICE = "Mon-Fri 09:00-18:00, Sat 10:00-14:00"


def march(text):
    return datetime.strptime(f"2027-03-{text}", "%Y-%m-%d %H:%M").replace(tzinfo=KYIV)


@pytest.mark.parametrize(
    ("hours", "now", "opening", "closing", "quarter_later"),
    [
        (OFFICE, "15 12:00", "15 12:00", "15 18:00", "15 12:15"),
        (OFFICE, "15 17:50", "15 17:50", "15 18:00", "16 09:05"),
        (OFFICE, "19 18:00", "20 10:00", "20 14:00", "20 10:15"),
        ("пн–пт 9–18; сб: 10.00-14.00", "20 15:00", "22 09:00", "22 18:00", "22 09:15"),
        ("Mon, Wed 9-13", "16 10:00", "17 09:00", "17 13:00", "17 09:15"),
        ("09:00-21:00", "21 08:00", "21 09:00", "21 21:00", "21 09:15"),
        ("Sat-Sun 20:00-08:00", "15 07:00", "15 07:00", "15 08:00", "15 07:15"),
        # The clocks go forward on the 28th.
        (OFFICE, "27 20:00", "29 09:00", "29 18:00", "29 09:15"),
        ("24/7", "21 23:55", "21 23:55", None, "22 00:10"),
    ],
)
def test_hours(hours, now, opening, closing, quarter_later):
    hours, now = Hours.parse(hours), march(now)
    assert hours.next_opening(now) == march(opening)
    assert hours.closing(now) == (closing and march(closing))
    assert hours.after(now, timedelta(minutes=15)) == march(quarter_later)


@pytest.mark.parametrize("hours", ["always", "Mon-Fry 9-18", "9-25", "9-9", "9:75-18", "9-18, Sat"])
def test_wrong_hours_are_refused_by_name(hours, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(OperatorError, match="PARASOLKA_OPERATOR_HOURS"):
        load_settings(operator_hours=hours)


async def test_at_night_the_phone_comes_first_and_staff_are_reminded_in_the_morning(
    world, customer, agent
):
    await world.restart(operator_hours=OFFICE, insurer_phone="0 800 000 000")
    await world.passes(hours=10)
    await customer.says("/operator")
    assert customer.screen.index("0 800 000 000") < customer.screen.index("/privacy")
    await customer.says("так", "Де мій поліс?")
    assert "Відповідь очікуйте завтра з 09:00" in customer.screen
    await world.passes(hours=11, minutes=10)
    assert "чекає" not in agent.screen
    await world.passes(minutes=10)
    assert agent.screen.count("Олена Зразкова чекає") == 1
    await agent.replying_to("чекає").says("Уже шукаю")
    assert "Уже шукаю" in customer.screen
    await world.passes(days=1)
    assert "чекає" not in agent.screen


async def test_everyone_is_reminded_if_the_holder_stays_silent(world, customer, agent, adjuster):
    await world.restart(operator_hours=OFFICE)
    await customer.says("/operator", "так", "Є питання")
    assert "працюють до 18:00" in customer.screen
    await agent.replying_to("Є питання").says("Слухаю")
    await customer.says("Де мій поліс?")
    await world.passes(minutes=15)
    assert ("чекає" in agent.screen, "чекає" in adjuster.screen) == (True, False)
    await world.passes(minutes=45)
    assert "чекає" in adjuster.screen
