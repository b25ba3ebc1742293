"""However a register was saved, it gives the same policies."""

import codecs
import io
from datetime import date, datetime
from decimal import Decimal

import pytest
import xlsxwriter
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from insurance.policies.policy import Instalment, Policy
from tests.bot.register.files import as_csv, as_xlsx, one_row, read, sample_rows
from tests.bot.register.sample import REGISTER

DATES, SUMS, PERCENTS, PHONE, YEAR = (4, 5, 17), (6, 7, 8), (9, 10, 11), 3, 16


def clean_rows():
    # Windows-1251 has no Š.
    return [[cell.replace("Š", "S") for cell in row] for row in sample_rows()]


def clean_policies():
    return read(as_csv(clean_rows()))


def respelt(spellings):
    header, *rows = clean_rows()
    for places, spell in spellings.items():
        for row in rows:
            for place in places:
                row[place] = spell(row[place])
    return [header, *rows]


def day(pattern):
    return lambda text: date.fromisoformat(text).strftime(pattern)


def money(space, point, after=""):
    return lambda text: (
        f"{Decimal(text):,.2f}".translate({ord(","): space, ord("."): point}) + after
    )


def test_the_sample_is_read_as_written():
    policies = read(REGISTER.read_bytes())
    assert len(policies) == 5
    assert policies[1] == Policy(
        number="060-26-000102",
        product="casco-classic",
        holder="Приклад Мар'ян Ігорович",
        phone="+380500000102",
        start="2026-11-02",
        end="2027-11-01",
        sum_insured=1_250_000,
        premium="58750.50",
        unpaid_premium="29375.25",
        damage_deductible_percent=0,
        theft_deductible_percent=5,
        total_loss_deductible_percent=7,
        with_wear=False,
        kind="car",
        make_model="Hyundai Ioniq 5",
        plate="KA0457EH",
        year=2023,
        registered="2023-03-21",
    )


@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"]
)
def test_any_encoding_and_delimiter(encoding, delimiter):
    rows = respelt({SUMS: money("\N{NO-BREAK SPACE}", ","), DATES: day("%d.%m.%Y")})
    assert read(as_csv(rows, encoding, delimiter)) == clean_policies()


def test_big_endian_utf_16_with_a_mark():
    assert read(codecs.BOM_UTF16_BE + as_csv(clean_rows(), "utf-16-be")) == clean_policies()


@pytest.mark.parametrize("save", [as_csv, as_xlsx])
@pytest.mark.parametrize(
    "spellings",
    [
        {SUMS: money(" ", ",")},
        {SUMS: money(",", ".")},
        {SUMS: money(".", ",")},
        {SUMS: money("\N{NARROW NO-BREAK SPACE}", ",", " грн.")},
        {DATES: day("%d.%m.%y")},
        {DATES: day("%d/%m/%Y")},
        {DATES: day("%m/%d/%Y")},
        {DATES: day("%d.%m.%Y 0:00")},
        {DATES: day("%d.%m.%Y р.")},
        {DATES: day("%Y-%m-%dT00:00:00")},
        {PERCENTS: lambda text: text.replace(".", ",") + " %"},
        {(PHONE,): lambda text: text[3:]},
        {(PHONE,): lambda text: text[1:]},
        {(PHONE,): lambda text: f"+38 ({text[3:6]}) {text[6:9]}-{text[9:11]}-{text[11:]}"},
        {(YEAR,): lambda text: f"{int(text):,}"},
        {(1, 12, 13): str.upper},
        {tuple(range(18)): lambda text: f" {text}\N{NO-BREAK SPACE}"},
    ],
)
def test_values_as_people_type_them(save, spellings):
    assert read(save(respelt(spellings))) == clean_policies()


@pytest.mark.parametrize("phone", [lambda text: int(text[1:]), lambda text: int(text[3:])])
@pytest.mark.parametrize("epoch", [None, CALENDAR_MAC_1904])
def test_real_date_number_and_percent_cells(phone, epoch):
    rows = respelt(
        {
            DATES: datetime.fromisoformat,
            SUMS: lambda text: (float(text), '#,##0.00 "грн"'),
            PERCENTS: lambda text: (float(text) / 100, "0.0%"),
            (PHONE,): phone,
            (YEAR,): int,
        }
    )

    def set_epoch(sheet):
        sheet.parent.epoch = epoch or sheet.parent.epoch

    assert read(as_xlsx(rows, set_epoch)) == clean_policies()


def test_a_percent_sign_that_is_only_a_label_does_not_scale():
    [policy] = read(as_xlsx(one_row({"Франшиза викрадення %": (5, '0"%"')})))
    assert policy.theft_deductible_percent == 5


def test_a_formula_gives_its_saved_result():
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"constant_memory": True}) as book:
        sheet = book.add_worksheet()
        for place, row in enumerate(one_row({})):
            sheet.write_row(place, 0, row)
        sheet.write_formula(1, 7, "=G2*0.0456789", value=36543.119999999995)
    assert read(content.getvalue())[0].premium == Decimal("36543.12")


@pytest.mark.parametrize("save", [as_csv, as_xlsx])
@pytest.mark.parametrize("case", [str.upper, str.lower])
def test_columns_in_any_order_and_case(save, case):
    header, *rows = (row[::-1] for row in clean_rows())
    assert read(save([[*map(case, header)], *rows])) == clean_policies()


@pytest.mark.parametrize("save", [as_csv, as_xlsx])
@pytest.mark.parametrize(
    "totals",
    [
        ["Разом:", "", "", "", "", "", "5 520 000,00", "221 470,50"],
        ["", "", "ВСЬОГО договорів: 5", "", "", "", "5520000"],
        ["", "", "", "", "", "", "5520000", "221470.5"],
    ],
)
def test_a_title_units_empty_rows_totals_and_a_signature(save, totals):
    header, *rows = clean_rows()
    title = ["Реєстр договорів, станом на 01.03.2027; філія «Захід»"]
    units = ["", "", "", "-", "дата", "дата", "грн", "грн", "грн", "%", "%", "%"]
    dressed = [title, [], header, units, *rows[:2], [""] * 18, *rows[2:], totals, ["Склав: Іванов"]]
    assert read(save(dressed)) == clean_policies()


def test_the_table_is_found_on_a_later_sheet():
    def add_cover(sheet):
        sheet.parent.create_sheet("Титул", 0)["A1"] = "Звіт"

    assert read(as_xlsx(clean_rows(), add_cover)) == clean_policies()


def test_a_cell_merged_down_holds_for_each_row():
    policies = read(as_xlsx(clean_rows(), lambda sheet: sheet.merge_cells("D2:D3")))
    assert [each.phone[-3:] for each in policies] == ["101", "101", "201", "301", "401"]


def test_everyday_titles_with_make_and_model_apart():
    titles = "№ поліса;Програма;ПІБ;Діє з;Діє до;Страхова сума, грн;Тип авто;Рік;Марка;Модель"
    row = "№ 7;classic;Іван Пробний;1.2.2027;31 січня 2028;500000;легковик;2020;Kia;Ceed"
    [policy] = read(f"{titles}\n{row}".encode())
    assert (policy.number, policy.product, policy.make_model) == ("7", "casco-classic", "Kia Ceed")
    assert (policy.start, policy.end) == (date(2027, 2, 1), date(2028, 1, 31))


def test_optional_columns_reach_the_calculator():
    optional = {
        "Продукт": "casco-orsk",
        "Дата укладення": "10.09.2026",
        "Страхова сума обладнання": "20 000",
        "Ризики": "пожежа; ДТП",
        "Умова про зимові шини": "+",
        "Таксі": "Так",
        "Умовна франшиза": "3000",
        "Франшиза за вини %": "3",
        "Скло без франшизи": "1",
        "Додаткові витрати": "ні",
        "Без пропорції понад %": "90%",
        "Дата рахунку дилера": "01.04.2022",
        "Електро чи гібрид": "так",
        "Ринкова вартість": "850000",
        "Ціна нового": "1 100 000",
        "Несплачено": "",
        "Платіж 1 дата": "14.09.2026",
        "Платіж 1 сума": "18250",
        "Платіж 1 дата сплати": "12.09.2026",
        "Платіж 2 дата": "14.03.2027",
        "Платіж 2 сума": "18250",
        "Платіж 2 сплачено": "250",
    }
    [policy] = read(as_csv(one_row(optional)))
    assert policy.instalments == (
        Instalment(due="2026-09-14", amount=18250, paid=18250, paid_on="2026-09-12"),
        Instalment(due="2027-03-14", amount=18250, paid=250),
    )
    assert policy.policy_request(date(2027, 3, 15)) == {
        "start": "2026-09-14",
        "end": "2027-09-13",
        "signed": "2026-09-10",
        "sum_insured": "800000.00",
        "equipment_sum": "20000.00",
        "risks": ["accident", "fire"],
        "deductible_percent": {"damage": "0.5", "theft": "5", "total_loss": "5"},
        "with_wear": True,
        "premium": "36500.00",
        "unpaid_premium": "18000.00",
        "premium_state": "short_paid",
        "winter_tyre_clause": True,
        "taxi_declared": True,
        "conditional_deductible": "3000.00",
        "glass_waiver": True,
        "extra_costs_covered": False,
        "fault_deductible_percent": "3",
        "proportion_waiver_percent": "90",
    }
    assert policy.vehicle_request() == {
        "kind": "car",
        "year": 2022,
        "registered": "2022-05-10",
        "invoice_date": "2022-04-01",
        "electric": True,
        "value": "850000.00",
        "new_price": "1100000.00",
    }
