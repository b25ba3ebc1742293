"""Importing into a database: all of a file or none of it."""

import pytest

from bot.register import importing
from bot.register.importing import import_register
from bot.register.problems import RegisterError
from bot.storage.migrate import open_database
from bot.storage.policies import SqlPolicies
from bot.storage.policies_bulk import Overtaken, Revision, every_policy, staging
from bot.storage.work import Work
from insurance.people import SYSTEM
from tests.bot.register.files import as_csv, one_row, products, sample_rows
from tests.bot.register.sample import CLASSIC, ORSK, sample_policies, sample_policy
from tests.harness.world import START


@pytest.fixture
async def database(database_url, monkeypatch):
    monkeypatch.setattr(importing, "PAGE", 2)
    async with open_database(database_url) as database:
        yield database


async def imports(database, rows, apply=True, progress=lambda done, total: None):
    return await import_register(database, as_csv(rows), products(), progress, apply=apply)


async def stored(database):
    async with database.snapshot() as connection:
        return {each.number: each async for page in every_policy(connection) for each in page}


async def test_a_preview_changes_nothing_and_a_second_import_finds_nothing_new(database):
    assert (await imports(database, sample_rows(), apply=False)).added == 5
    assert await stored(database) == {}
    reports = []
    await imports(database, sample_rows(), progress=lambda done, total: reports.append(done))
    assert reports == [2, 4, 5]
    assert await stored(database) == sample_policies()
    again = await imports(database, sample_rows())
    assert (again.added, again.changed, again.unchanged) == (0, 0, 5)


async def test_a_mistake_in_the_last_row_leaves_the_earlier_pages_out(database):
    await imports(database, one_row({"Премія": "1"}))
    rows = sample_rows()
    rows[-1][6] = "багато"
    with pytest.raises(RegisterError):
        await imports(database, rows)
    assert await stored(database) == {CLASSIC: sample_policy(premium=1)}


async def test_an_absent_column_is_kept_and_an_empty_cell_cleared(database):
    await imports(database, sample_rows())
    update = [["Поліс", "Несплачено", "Держномер"], ["060 26 000101", "500", ""]]
    summary = await imports(database, update)
    assert (summary.changes, summary.cleared) == ({"Несплачено": 1}, {"Держномер": 1})
    changed = sample_policy(unpaid_premium=500, plate=None)
    assert await stored(database) == sample_policies() | {CLASSIC: changed}


async def test_a_new_number_needs_the_required_columns(database):
    with pytest.raises(RegisterError) as refused:
        await imports(database, [["Поліс", "Несплачено"], ["1", "500"]])
    assert "ще немає в реєстрі, тож потрібні стовпці: «Продукт»" in str(*refused.value.problems)


async def test_a_payment_can_be_added_to_a_stored_schedule(database):
    await imports(
        database, one_row({"Несплачено": "", "Платіж 1 дата": "1.3.2027", "Платіж 1 сума": "900"})
    )
    assert (await stored(database))[CLASSIC].unpaid == 900
    await imports(database, [["Поліс", "Платіж 1 дата сплати"], [CLASSIC, "05.03.2027"]])
    assert (await stored(database))[CLASSIC].unpaid == 0


async def test_search_follows_an_update(database):
    await imports(database, sample_rows())
    await imports(database, one_row({"Страхувальник": "Нова Олена", "Держномер": "КА 0001 ХХ"}))
    async with database.read() as connection:
        search = SqlPolicies(Work(connection)).search
        found = [len(await search(text, 5)) for text in ("нова", "KA0001XX", "зразк", "AA1234BC")]
    assert found == [1, 1, 0, 0]


async def test_the_bot_can_write_while_an_import_is_staged_and_sees_none_of_it(database):
    async with staging(database, START) as stage:
        await stage.add([Revision(sample_policy())])
        async with database.write() as connection:
            await SqlPolicies(Work(connection)).link_phone(1, sample_policy().phone)
        assert await stored(database) == {}
        await stage.apply(SYSTEM, {})
    assert list(await stored(database)) == [CLASSIC]


async def test_an_import_that_another_overtook_applies_nothing(database):
    async with staging(database, START) as stage:
        await stage.add([Revision(sample_policy()), Revision(sample_policy(ORSK))])
        await imports(database, one_row({"Премія": "1"}))
        with pytest.raises(Overtaken):
            await stage.apply(SYSTEM, {})
    assert await stored(database) == {CLASSIC: sample_policy(premium=1)}
