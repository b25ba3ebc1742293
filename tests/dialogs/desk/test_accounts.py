"""/payments in the chat, on the server and over the API."""

import io
from datetime import datetime

import pytest
from openpyxl import load_workbook

from bot.payouts import worker
from dialogs.desk import accounts
from insurance.claims import decisions, papers, payees
from insurance.claims.claim import Payee
from locales.formats import KYIV
from tests.bot.cli.running import parasolka
from tests.bot.register.files import as_csv
from tests.bot.register.sample import REGISTER
from tests.dialogs.desk.sample_claims import POLICY, filed, moved, policy_of, stored

PAYEE = Payee(name=POLICY.holder, iban="UA213223130000026007233566001", tax_id="1759013776")
AMOUNT, DAY, REFERENCE = 5, 8, 9


@pytest.fixture
def in_process(monkeypatch):
    async def read(content):
        return worker.read(content)

    monkeypatch.setattr(worker, "read_apart", read)


async def owed(world, customer, adjuster, admin, index=1, payee=PAYEE):
    claim = await filed(world, customer, policy_of(index))
    await moved(world, adjuster, papers.mark_complete, claim)
    if payee:
        await moved(world, adjuster, payees.set_payee, claim, payee)
    return await moved(world, admin, decisions.approve, claim, claim.estimate.amount)


def paid(content, day="15.03.2027", **amounts):
    book = load_workbook(io.BytesIO(content))
    for number, row in enumerate(book.active.iter_rows(min_row=2), 2):
        row[DAY].value, row[REFERENCE].value = day, f"ПД-{number}"
        row[AMOUNT].value = amounts.get(f"row_{number}", row[AMOUNT].value)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


@pytest.mark.slow
async def test_from_the_list_to_the_customers_message(world, customer, adjuster, admin, caplog):
    first, second = [await owed(world, customer, adjuster, admin, index) for index in (1, 2)]
    unnamed = await owed(world, customer, adjuster, admin, 3, payee=None)
    await adjuster.says("/payments")
    assert "Платежів до сплати: 2 на 160 000,00 грн" in adjuster.screen
    assert f"{unnamed.number} · 80 000,00 грн: Немає банківських реквізитів" in adjuster.screen
    back = paid(adjuster.files[0].content, row_3=8000)
    await adjuster.taps("CSV")
    assert "уже видано раніше: 2" in adjuster.screen
    await adjuster.sends_document("<b>банк.xlsx", back)
    assert "Буде записано платежів: 1 на 80 000,00 грн" in adjuster.screen
    assert f"Рядок 3 (Справа {second.number}). Сума 8 000,00 грн" in adjuster.screen
    assert (await stored(world, first)).paid == 0
    await adjuster.taps("Записати")
    assert "80 000,00 грн" in customer.screen
    await adjuster.sends_document("банк.xlsx", back)
    assert "вдруге не записую: рядок № 2" in adjuster.screen
    assert [(await stored(world, each)).paid for each in (first, second)] == [80_000, 0]
    async with world.store() as store:
        log = await store.events.audit(0, 9)
    assert [each.type for each in log] == ["audit.import", "audit.export", "audit.export"]
    assert PAYEE.iban not in f"{log}{caplog.text}"


async def test_two_previews_of_a_long_file_record_it_once(
    world, customer, adjuster, admin, in_process, monkeypatch
):
    monkeypatch.setattr(accounts, "ROWS_AT_ONCE", 1)
    claims = [await owed(world, customer, adjuster, admin, index) for index in (1, 2)]
    await admin.says("/payments")
    back = paid(admin.files[0].content)
    for chat in (admin, adjuster):
        await chat.sends_document("a.xlsx", back)
    await admin.says("так")
    assert "Записано платежів: 2 на 160 000,00 грн" in admin.screen
    await adjuster.taps("Записати")
    assert "вдруге не записую: рядки № 2, 3" in adjuster.screen
    assert [(await stored(world, each)).paid for each in claims] == [80_000] * 2


async def test_a_void_row_is_announced_and_its_money_reaches_the_adjuster(
    world, customer, adjuster, admin, in_process
):
    claim = await owed(world, customer, adjuster, admin)
    await admin.says("/payments")
    back = paid(admin.files[0].content)
    await adjuster.presses(f"desk_revoke:{claim.id}")
    await adjuster.says("Помилка в рахунку", "так")
    assert "анульовано: змінилася сума" in admin.screen
    await admin.sends_document("a.xlsx", back)
    await admin.taps("повідомити фахівця")
    assert "надіслано 80 000,00 грн. Платіж не записано" in adjuster.screen
    assert (await stored(world, claim)).paid == 0


@pytest.mark.slow
async def test_other_spreadsheets_go_where_they_went(world, customer, adjuster, admin, in_process):
    await owed(world, customer, adjuster, admin)
    await admin.says("/payments")
    back, invoice = paid(admin.files[0].content), as_csv([["Робота", "Сума"], ["Бампер", "9"]])
    await admin.sends_document("payments.csv", REGISTER.read_bytes())
    assert "Нових полісів" in admin.screen
    await adjuster.sends_document("a.csv", invoice)
    assert "Це не список платежів" in adjuster.screen
    await filed(world, adjuster, policy_of(9))
    for chat, name, content in ((adjuster, "a.csv", invoice), (customer, "payments.xlsx", back)):
        await chat.sends_document(name, content)
        assert "Що це?" in chat.screen
    await adjuster.sends_document("payments (1).xlsx", back)
    assert "Буде записано" in adjuster.screen


async def test_the_commands_record_once_and_the_bot_tells_the_customer(
    world, customer, adjuster, admin, tmp_path, monkeypatch
):
    monkeypatch.setattr("bot.cli.payments._now", lambda: datetime(2027, 3, 15, 13, tzinfo=KYIV))
    claim, file = await owed(world, customer, adjuster, admin), tmp_path / "due.xlsx"

    async def run(*arguments):
        settings = {"database_url": world.database_url, "nbu_url": world.nbu_url}
        return await parasolka("payments", *arguments, **settings)

    assert "Payments: 1." in (await run("export", file)).output
    assert "exists" in (await run("export", file)).output
    file.write_bytes(paid(file.read_bytes(), "16.03.2027"))
    assert (await run("import", file)).exit_code == 1
    file.write_bytes(paid(file.read_bytes()))
    assert "Буде записано" in (await run("import", file, "--dry-run")).output
    assert (await stored(world, claim)).paid == 0
    assert [(await run("import", file)).exit_code for _time in range(2)] == [0, 0]
    await world.passes(hours=2)
    assert "80 000,00 грн" in customer.screen
    assert (await stored(world, claim)).paid == 80_000
