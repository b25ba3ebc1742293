import asyncio
from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal

from insurance.sales.applications import Application, Change, Status
from locales.formats import KYIV

NOW = datetime(2027, 3, 15, 12, tzinfo=KYIV)
SAMPLE = Application(
    0,
    101,
    "Олена",
    {"day": date(2027, 3, 15), "rate": Decimal("50.1234")},
    ("Д’яченко-Ґудзь Олена",),
    "+380671234567",
    (Change(Status.SUBMITTED, NOW, 101, "Олена"),),
)


async def test_an_application_is_found_however_it_is_typed(world):
    async with world.store() as store:
        added = await store.applications.add(SAMPLE)
        await store.applications.add(replace(SAMPLE, names=("Інша Особа",), phone=None))
        for query in ("T-000001", "т1", "1", "(067) 123-45-67", "ДЯЧЕН", "олена гудзь"):
            assert await store.applications.find(query, 5) == [added], query
        for query in ("", "%", "о", "T-3", "9" * 30, "0671234568"):
            assert await store.applications.find(query, 5) == [], query


async def test_of_two_changes_at_once_one_is_stored(world):
    async with world.store() as store:
        added = await store.applications.add(SAMPLE)

    async def move(status):
        moved = replace(added, history=(*added.history, Change(status, NOW, 7, "Анна")))
        async with world.store() as store:
            return await store.applications.advance(moved)

    outcomes = await asyncio.gather(move(Status.IN_PROGRESS), move(Status.DECLINED))
    assert sorted(outcomes) == [False, True]


async def test_erasing_takes_one_persons_applications_and_their_names(world):
    async with world.store() as store:
        await store.applications.add(SAMPLE)
        other = await store.applications.add(replace(SAMPLE, person_id=102))
        await store.applications.erase(101)
        assert await store.applications.of_person(101) == []
        assert await store.applications.find("дяченко", 5) == [other]
        assert await store.applications.count_open() == 1
