import asyncio
import csv
import io
from datetime import datetime
from decimal import Decimal

import pytest
from click.testing import CliRunner
from openpyxl import load_workbook

from bot.cli import main
from bot.reports.sheets import CsvSheet, Heading, XlsxSheet
from bot.storage import claim_lists
from insurance.claims import payments
from tests.dialogs.claims.steps import stored
from tests.dialogs.desk.sample_claims import POLICY, TO_ACCOUNT, approved, filed, moved, policy_of

HOSTILE = ("=1+1", "<b>&", "{=1+1}", "<r><t>x</t></r>", "+1", "-1", "@x", "http://x.test", "007")
TEXT = [Heading("Ім’я", "text", 10)]


def rows_of(content):
    titles, *rows = load_workbook(io.BytesIO(content)).active.iter_rows()
    return [dict(zip((title.value for title in titles), row, strict=True)) for row in rows]


def test_text_stays_text_in_a_workbook(tmp_path):
    output = io.BytesIO()
    sheet = XlsxSheet(output, "Справи", TEXT, str(tmp_path))
    sheet.write([text] for text in HOSTILE)
    sheet.close()
    cells = [row["Ім’я"] for row in rows_of(output.getvalue())]
    assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in HOSTILE]


@pytest.mark.parametrize(
    ("text", "written"),
    [
        ("=1+1", "'=1+1"),
        ("\t@SUM(A1)", "'@SUM(A1)"),
        ("+380670000101", "'+380670000101"),
        ("Київ;=1+1", "Київ;'=1+1"),
        ("Київ\n=1+1", "Київ =1+1"),
        ('ТОВ "Їжак", Львів', 'ТОВ "Їжак", Львів'),
    ],
)
def test_no_csv_cell_starts_a_formula(text, written):
    output = io.StringIO()
    CsvSheet(output, TEXT).write([[text]])
    assert list(csv.reader(output.getvalue().splitlines())) == [["Ім’я"], [written]]


@pytest.fixture
async def partly_paid(world, customer, adjuster):
    policy = POLICY.model_copy(update={"holder": "=1+1"})
    claim = await approved(world, customer, adjuster, policy, TO_ACCOUNT)  # due on 22.03
    world.clock.set(datetime(2027, 4, 1, 12))
    await moved(
        world, adjuster, payments.pay, claim, claim.schedule[0].amount, world.clock().date()
    )


async def test_an_admin_gets_real_money_and_date_cells(
    world, customer, admin, adjuster, partly_paid, monkeypatch
):
    monkeypatch.setattr(claim_lists, "EXPORT_PAGE", 2)
    await filed(world, customer, None, {})
    # Wear is capped at 70%: 50 000 − 4 000 with no parts, and 15 000 − 4 000 with nothing else.
    old = policy_of(3, year=2000, with_wear=True)
    await filed(world, customer, old, {"repair": "total", "repair_total": Decimal(50_000)})
    await adjuster.says("/export")
    assert not adjuster.files
    await admin.says("/export")
    rows = rows_of(admin.files[0].content)
    assert [row["Номер справи"].value for row in rows] == [f"2027-00000{n}" for n in (1, 2, 3)]
    expected = {
        "Страхувальник": "=1+1",
        "Телефон": "+380670000101",
        "Заявлено": datetime(2027, 3, 15, 12),
        "Останній платіж": datetime(2027, 4, 1),
        "Погоджено, грн": 66_000,
        "Виплачено, грн": 52_800,
        "Залишок, грн": 13_200,
        "Пеня, грн": 52.8,  # 52 800 × 0.01% × 10 days
    }
    assert {title: rows[0][title].value for title in expected} == expected
    assert rows[0]["Страхувальник"].data_type == "s"
    assert rows[0]["Пеня, грн"].number_format == "#,##0.00"
    assert rows[1]["Погоджено, грн"].value is None
    estimates = [[row[f"Розрахунок {end}, грн"].value for end in ("від", "до")] for row in rows]
    assert estimates == [[66_000, 66_000], [None, None], [11_000, 46_000]]


async def test_a_file_too_large_for_telegram_points_to_the_command(admin, monkeypatch):
    monkeypatch.setattr("bot.reports.jobs.UPLOAD_LIMIT_MB", 0)
    await admin.says("/export")
    assert not admin.files and "parasolka claims export" in admin.screen


async def export(url, *arguments):
    runner = CliRunner(env={"PARASOLKA_DATABASE_URL": url})
    return await asyncio.to_thread(runner.invoke, main, ["claims", "export", *map(str, arguments)])


async def test_the_command_prints_csv_or_writes_a_file(world, partly_paid, tmp_path):
    printed = (await export(world.database_url)).stdout_bytes
    (row,) = csv.DictReader(printed.decode().splitlines())
    assert (row["Страхувальник"], row["Пеня, грн"]) == ("'=1+1", "52.80")
    assert (row["Заявлено"], row["Дата події"]) == ("2027-03-15 12:00", "2027-03-15")
    await export(world.database_url, tmp_path / "claims.csv")
    assert (tmp_path / "claims.csv").read_bytes() == b"\xef\xbb\xbf" + printed
    await export(world.database_url, tmp_path / "claims.xlsx")
    assert rows_of((tmp_path / "claims.xlsx").read_bytes())[0]["Виплачено, грн"].value == 52_800


@pytest.mark.parametrize(
    ("name", "reason"),
    [
        ("old.xlsx", "there is no Parasolka database"),
        ("old.pdf", "must end in .xlsx or .csv"),
        ("absent/new.xlsx", "No such file or directory"),
    ],
)
async def test_a_failed_export_says_why_and_leaves_the_old_file(tmp_path, name, reason):
    (tmp_path / "old.xlsx").write_text("kept")
    result = await export(f"sqlite:///{tmp_path}/absent.db", tmp_path / name)
    assert result.exit_code == 1 and reason in result.stderr
    assert [path.read_text() for path in tmp_path.iterdir()] == ["kept"]


async def test_the_ledger_has_a_sheet_and_a_csv_and_each_export_is_logged(
    world, admin, adjuster, partly_paid
):
    claim = await stored(world)
    await moved(world, adjuster, payments.reverse, claim, claim.ledger[1].id, "=банк повернув")
    await admin.says("/export")
    titles, *rows = load_workbook(io.BytesIO(admin.files[0].content))["Рух коштів"].values
    assert titles[2:5] == ("Вид запису", "Сума, грн", "Зміна залишку, грн")
    assert [row[2:5] for row in rows] == [
        ("Погодження", 66_000, 66_000),
        ("Платіж", 52_800, -52_800),
        ("Нараховано пеню", 52.8, 0),
        ("Сторно", -52_800, 52_800),
        ("Нараховано пеню", -52.8, 0),
    ]
    assert rows[3][7:] == ("Василь Врегульований", "=банк повернув", None, rows[1][0])
    assert rows_of(admin.files[0].content)[0]["Залишок, грн"].value == 66_000

    printed = (await export(world.database_url, "--ledger")).stdout
    reversal = list(csv.DictReader(printed.splitlines()))[3]
    assert (reversal["Сума, грн"], reversal["Причина"]) == ("-52800.00", "'=банк повернув")
    async with world.store() as store:
        logged = [(each.type, each.by.id) for each in await store.events.audit(0, 5)]
    assert logged == [("audit.export", 0), ("audit.export", admin.id)]


def test_a_table_too_long_for_a_worksheet_goes_on_in_the_next(tmp_path, monkeypatch):
    monkeypatch.setattr("bot.reports.sheets.MOST_ROWS", 2)
    output = io.BytesIO()
    sheet = XlsxSheet(output, "Справи", TEXT, str(tmp_path))
    sheet.write([text] for text in "abc")
    sheet.close()
    found = {page.title: [cell for (cell,) in page.values] for page in load_workbook(output)}
    assert found == {"Справи": ["Ім’я", "a", "b"], "Справи 2": ["Ім’я", "c"]}
