import pytest

from tests.bot.register.sample import (
    BASE,
    CLASSIC,
    CLASSIC_NO_WEAR,
    ORSK,
    load_register,
    sample_policy,
)

FINDS = {
    CLASSIC: [
        *("060-26-000101", "06026000101", "000101"),
        *("AA1234BC", "аа 1234 вс", "1234"),
        *("+380670000101", "067 000 01 01", "380670000101"),
        *("ЗРАЗКОВА", "разко", "олена зразкова", "Зpaзкoвa"),
    ],
    CLASSIC_NO_WEAR: ["мар’ян", "МАРʼЯН", "марян"],
    BASE: ["ґрунт і їжак", "грунт"],
    ORSK: ["ЄВГЕН"],
}


async def test_a_policy_is_found_however_it_is_typed(world):
    await load_register(world)
    async with world.store() as store:
        for number, queries in FINDS.items():
            for query in queries:
                assert [each.number for each in await store.policies.search(query, 5)] == [number]


async def test_signs_are_no_wildcards(world):
    await load_register(world)
    async with world.store() as store:
        for query in ("", "%", "_", "зр_зкова%x", "' OR 'a'='a' --q", "\0", "я" * 4000):
            assert await store.policies.search(query, 5) == []


@pytest.mark.parametrize(("limit", "numbers"), [(1, ["2"]), (5, ["2", "1"])])
async def test_surnames_that_begin_with_the_text_come_first(world, limit, numbers):
    names = {"1": "Білоковаль Іван", "2": "Коваль Іван"}
    async with world.store() as store:
        await store.policies.save(sample_policy(number=n, holder=name) for n, name in names.items())
        assert [each.number for each in await store.policies.search("коваль", limit)] == numbers
