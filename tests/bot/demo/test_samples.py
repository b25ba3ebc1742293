from datetime import date, timedelta

import pytest

from bot.demo.samples.policies import REGISTER, in_force_on
from bot.register.importing import read_policies
from calc import Calculator


@pytest.fixture(scope="module")
def samples():
    return read_policies(REGISTER, Calculator())


def test_on_any_day_every_sample_covers_two_months_back_and_ahead(samples):
    assert len(samples) == 5
    for today in (date(2026, 6, 1) + timedelta(days) for days in range(800)):
        for policy in (in_force_on(today, sample) for sample in samples):
            assert policy.start < today - timedelta(60) < today + timedelta(60) < policy.end


def test_the_car_is_moved_with_its_policy(samples):
    moved = in_force_on(date(2030, 1, 1), samples[0])
    assert (moved.start, moved.end) == (date(2029, 7, 14), date(2030, 7, 13))
    assert (moved.year, moved.registered) == (2025, date(2025, 3, 10))


def test_a_term_that_ends_with_its_month_stays_a_whole_year(samples):
    moved = in_force_on(date(2027, 4, 1), samples[2])
    assert (moved.start, moved.end) == (date(2026, 11, 1), date(2027, 10, 31))
