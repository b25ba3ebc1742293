from datetime import date, timedelta

import pytest

from bot.demo.samples.policies import REGISTER, in_force_on
from bot.register.importing import read_policies
from calc import Calculator


@pytest.fixture(scope="module")
def samples():
    return read_policies(REGISTER, Calculator())


def test_every_sample_is_in_force_on_any_day(samples):
    assert len(samples) == 5
    for today in (date(2027, 6, 1) + timedelta(days) for days in range(800)):
        assert all(in_force_on(today, policy).in_force(today) for policy in samples), today


def test_the_car_is_moved_with_its_policy(samples):
    moved = in_force_on(date(2030, 1, 1), samples[0])
    assert (moved.start, moved.end) == (date(2029, 9, 14), date(2030, 9, 13))
    assert (moved.year, moved.registered) == (2025, date(2025, 5, 10))
