"""Importing into a database: all of a file or none of it."""

from datetime import date

import pytest

from bot.register import importing
from bot.register.importing import import_register
from bot.register.problems import RegisterError
from bot.storage.migrate import open_database
from bot.storage.policies import SqlPolicies
from bot.storage.policies_bulk import Overtaken, Revision, every_policy, staging
from bot.storage.work import Work
from insurance.people import SYSTEM
from insurance.policies.history import terms_of
from tests.bot.register.files import as_csv, one_row, products, sample_rows
from tests.bot.register.sample import CLASSIC, ORSK, sample_policies, sample_policy
from tests.harness.world import START


@pytest.fixture
async def database(database_url, monkeypatch):
    monkeypatch.setattr(importing, "PAGE", 2)
    async with open_database(database_url) as database:
        yield database


async def imports(database, rows, apply=True, progress=lambda done, total: None):
    return await import_register(
        database, as_csv(rows), products(), progress, apply=apply, now=START
    )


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


NEXT_YEAR = {"Початок дії": "14.09.2027", "Кінець дії": "13.09.2028"}


async def versions(database):
    async with database.read() as connection:
        return await SqlPolicies(Work(connection)).versions(CLASSIC)


async def terms(database):
    return [term.latest for term in terms_of(await versions(database))]


async def test_a_date_belongs_to_its_own_import(database):
    await imports(database, one_row({}))
    for premium, day in (("1", "01.03.2027"), ("1", "01.03.2027"), ("1", ""), ("1", "02.03.2027")):
        await imports(database, one_row({"Премія": premium, "Зміни діють з": day}))
    await imports(database, [["Поліс", "Премія"], [CLASSIC, "2"]])
    found = await versions(database)
    assert [each.effective_from for each in found] == [
        None,
        date(2027, 3, 1),
        date(2027, 3, 2),
        None,
    ]
    assert {each.recorded_at for each in found} == {START}


async def test_a_renewal_inherits_the_car_but_nothing_of_the_premium(database):
    first = {"Несплачено": "", "Платіж 1 дата": "1.3.2027", "Платіж 1 сума": "900"}
    await imports(database, one_row(first | {"Дата укладення": "10.09.2026"}))
    summary = await imports(database, [["Поліс", *NEXT_YEAR], [CLASSIC, *NEXT_YEAR.values()]])
    assert (summary.renewed, summary.changed) == (1, 0)
    assert (await terms(database))[1] == sample_policy(
        start="2027-09-14", end="2028-09-13", premium=None, unpaid_premium=None
    )


@pytest.mark.parametrize("order", [1, -1])
async def test_one_file_may_hold_two_terms_in_any_order(database, order):
    def both(first, second):
        header, row = one_row({"Премія": first})
        return [header, *[row, one_row(NEXT_YEAR | {"Премія": second})[1]][::order]]

    summary = await imports(database, both("1", "2"))
    assert (summary.added, summary.renewed) == (1, 1)
    assert (await imports(database, both("1", "2"))).unchanged == 2
    for premiums in (("3", "4"), ("5", "4"), ("5", "6")):
        await imports(database, both(*premiums))
        assert tuple(str(int(each.premium)) for each in await terms(database)) == premiums
        assert (await versions(database))[-1].policy.start.year == 2027
    assert len(await versions(database)) == 6
    async with database.snapshot() as connection:
        assert [page async for page in every_policy(connection)] == [await terms(database)]


async def test_a_row_with_no_dates_is_about_the_term_in_force(database):
    await imports(database, one_row({}))
    await imports(database, one_row(NEXT_YEAR))
    await imports(database, [["Поліс", "Несплачено", "Телефон"], [CLASSIC, "500", "0501112233"]])
    assert [(each.unpaid, each.phone) for each in await terms(database)] == [
        (500, "+380501112233"),
        (0, "+380501112233"),
    ]


async def test_a_beneficiary_is_checked_and_a_new_one_inherits_no_account(database):
    bank = {
        "Вигодонабувач": "АТ «Перший»",
        "IBAN вигодонабувача": "UA21 3223 1300 0002 6007 2335 6600 1",
        "ЄДРПОУ вигодонабувача": "32129",
    }
    for title, wrong in (("Вигодонабувач", ""), *((title, "UA1") for title in list(bank)[1:])):
        with pytest.raises(RegisterError, match=title):
            await imports(database, one_row(bank | {title: wrong}))
    await imports(database, one_row(bank))
    assert (await stored(database))[CLASSIC].beneficiary_tax_id == "00032129"
    await imports(database, one_row({"Вигодонабувач": "АТ «Другий»"}))
    assert (await stored(database))[CLASSIC] == sample_policy(beneficiary="АТ «Другий»")


async def test_a_change_that_another_import_overtook_applies_nothing(database):
    await imports(database, one_row({}))
    async with staging(database, START) as stage:
        [last] = (await stage.last_versions([CLASSIC])).values()
        await stage.add([Revision(sample_policy(premium=2), last, place=1)])
        await imports(database, one_row({"Премія": "1"}))
        with pytest.raises(Overtaken):
            await stage.apply(SYSTEM, {})
    assert await stored(database) == {CLASSIC: sample_policy(premium=1)}
