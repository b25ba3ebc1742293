"""`parasolka policies`, and the export's way back in."""

import csv
import io

import openpyxl
import pytest
from click.testing import CliRunner
from hypothesis import example, given, settings
from hypothesis import strategies as st

from bot.cli import main
from bot.register.problems import RegisterError
from bot.register.writing import Export
from insurance.policies.policy import Instalment, Policy
from tests.bot.register.files import as_csv, one_row, read, sample_rows
from tests.bot.register.sample import ORSK, REGISTER, sample_policies, sample_policy


@pytest.fixture
def policies(database_url, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    runner = CliRunner(env={"PARASOLKA_DATABASE_URL": database_url}, catch_exceptions=False)
    return lambda *arguments: runner.invoke(main, ["policies", *map(str, arguments)])


def exported(policy):
    text = io.StringIO()
    Export(text, len(policy.instalments)).write([policy])
    return text.getvalue()


def test_import_then_export_then_import(policies, tmp_path):
    assert "Dry run" in policies("import", "--dry-run", REGISTER).stdout
    assert len(policies("export").stdout.splitlines()) == 1
    assert "Нових полісів: 5" in policies("import", REGISTER).stdout
    export = policies("export").stdout_bytes
    header, *rows = csv.reader(export.decode().splitlines())
    assert header[:18] == sample_rows()[0]
    assert len(rows) == 5
    assert read(export) == list(sample_policies().values())
    (tmp_path / "export.csv").write_bytes(export)
    assert policies("import", "export.csv").stdout.startswith("Без змін: 5")
    assert policies("export").stdout_bytes == export


def test_a_wrong_file_names_its_mistakes_and_fails(policies, tmp_path):
    (tmp_path / "wrong.csv").write_bytes(as_csv(one_row({"Премія": "?"})))
    result = policies("import", "wrong.csv")
    assert result.exit_code == 1
    mistake, outcome = result.stderr.splitlines()
    assert mistake.startswith("Рядок 2, стовпець «Премія»: «?»")
    assert outcome == "Error: nothing was imported from wrong.csv"


def test_the_template_imports_once_filled_and_is_never_overwritten(policies, tmp_path):
    assert policies("template").exit_code == 0
    book = openpyxl.load_workbook(tmp_path / "policies.xlsx")
    for row in sample_rows()[1:]:
        book.worksheets[0].append(row)
    book.save(tmp_path / "policies.xlsx")
    assert "cannot write policies.xlsx" in policies("template").stderr
    assert read((tmp_path / "policies.xlsx").read_bytes()) == list(sample_policies().values())


def test_every_field_survives_the_export():
    flags = ("winter_tyre_clause", "taxi_declared", "glass_waiver", "extra_costs_covered")
    sums = ("equipment_sum", "conditional_deductible", "value", "new_price", "unpaid_premium")
    full = sample_policy(
        ORSK,
        **dict.fromkeys(flags, False),
        **dict.fromkeys(sums, "800.05"),
        signed="2026-12-01",
        invoice_date="2020-07-01",
        electric=True,
        risks=("accident", "animals"),
        damage_deductible_percent="0.05",
        fault_deductible_percent=3,
        proportion_waiver_percent=90,
        premium_state="short_paid",
        beneficiary="АТ «Банк»",
        beneficiary_iban="UA213223130000026007233566001",
        beneficiary_tax_id="00032129",
    )
    schedule = [
        Instalment(due=f"2027-{month:02}-01", amount=100, paid=50, paid_on="2027-01-02")
        for month in range(1, 12)
    ]
    scheduled = sample_policy(
        unpaid_premium=None, instalments=[*schedule, Instalment(due="2027-12-01", amount=1)]
    )
    assert full.to_json().keys() | {"instalments"} == Policy.model_fields.keys()
    for policy in (full, scheduled):
        assert read(exported(policy).encode()) == [policy]


@settings(derandomize=True, deadline=None, max_examples=50, database=None)
@given(st.text("=+-@'\";, 1я<&\t", min_size=1, max_size=8))
@example("=1+1")
@example("<b>&")
@example("Іван;=1+1")
@example('="\'123"')
def test_any_name_stays_text_and_comes_back(name):
    try:
        [policy] = read(as_csv(one_row({"Страхувальник": name, "Телефон": ""})))
    except RegisterError:
        return
    text = exported(policy)
    for delimiter in ",;":
        cells = list(csv.reader(text.splitlines(), delimiter=delimiter))[1]
        assert not any(cell.lstrip().startswith(tuple("=+-@")) for cell in cells)
    assert read(text.encode()) == [policy]
