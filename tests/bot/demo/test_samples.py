from datetime import date, timedelta

import pytest

from bot.demo.samples.claims import seed_claims
from bot.demo.samples.policies import REGISTER, in_force_on
from bot.register.importing import read_policies
from calc import Calculator
from tests.dialogs.claims.steps import stored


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


@pytest.mark.slow
async def test_the_seeded_claims_are_at_every_stage_and_nobody_is_told_of_them(world, samples):
    await seed_claims(world.app, world.telegram, in_force_on(world.clock().date(), samples[0]))
    await world.settle()
    claims = [await stored(world, number) for number in range(1, 8)]
    assert [(claim.status, bool(claim.pending), bool(claim.objection)) for claim in claims] == [
        ("paid", False, False),
        ("refused", False, True),
        ("approved", False, False),
        ("in_review", True, False),
        ("in_review", False, False),
        ("awaiting_documents", False, False),
        ("reported", False, False),
    ]
    assert [flag.code for claim in claims for flag in claim.flags] == []
    assert not {claim.policy_number for claim in claims} & {each.number for each in samples}
    assert "sendMessage" not in world.telegram.calls
