"""Files that a careless reader takes for something else. Those in saved/ are of invented people."""

import io
import re
from datetime import date
from decimal import Decimal
from pathlib import Path
from zipfile import ZipFile

import pytest
import xlsxwriter
import xlwt

from bot.register.cells import Column, Kind, read_date, read_money, read_text
from bot.register.formats import xlsx_cells
from bot.register.header import Layout
from bot.register.reading import RegisterFile
from bot.register.table import Table
from dialogs.policies.import_summary import ImportSummary
from insurance.policies.policy import Instalment
from tests.bot.register.files import (
    as_csv,
    as_ods,
    as_xls,
    as_xlsx,
    one_row,
    problems_of,
    products,
    read,
    sample_rows,
)
from tests.bot.register.sample import sample_policies

SAVED = Path(__file__).with_name("saved")
DEDUCTIBLES = [f"{risk}_deductible_percent" for risk in ("damage", "theft", "total_loss")]
SAMPLE = list(sample_policies().values())


def saved(prefix):
    [path] = SAVED.glob(f"{prefix}-*")
    return path.read_bytes()


@pytest.mark.parametrize(
    ("prefix", "values"),
    [
        ("01", {"damage_deductible_percent": 1}),
        ("06", dict.fromkeys(DEDUCTIBLES, 2)),
        *((prefix, {}) for prefix in ("07a", "07b", "09a", "09b", "09c", "09d")),
        ("10a", dict(zip(DEDUCTIBLES, (2, 10, 10), strict=True))),
        ("10b", {"instalments": (Instalment(due="2026-10-14", amount=18000),)}),
        ("12a", {"registered": None}),
        ("12b", {"registered": None}),
    ],
)
def test_a_saved_file_that_imports(prefix, values):
    [policy] = read(saved(prefix))
    usual = {"start": date(2026, 9, 14), "end": date(2027, 9, 13), "sum_insured": 800_000}
    assert {field: getattr(policy, field) for field in usual | values} == usual | values


@pytest.mark.parametrize(
    ("prefix", "row", "words"),
    [
        ("02a", 2, "лапки"),
        ("02b", 2, "лапки"),
        ("04", 2, "без результату"),
        *((prefix, 2, "у гривнях|в гривнях") for prefix in ("05a", "05b", "05c", "05d")),
        ("08", 2, "загубитися"),
        ("11a", None, "HTML"),
        ("11b", None, "XML 2003"),
    ],
)
def test_a_saved_file_that_is_refused(prefix, row, words):
    for problem in problems_of(saved(prefix)):
        assert problem.row == row
        assert re.search(words, problem.text)


@pytest.mark.parametrize("name", ["libreoffice.xlsx", "libreoffice.xls", "libreoffice.ods"])
def test_a_workbook_saved_by_libreoffice(name):
    """The sample with typed cells, a formula, titles in two rows, and a hidden row and sheet."""
    content = (SAVED / name).read_bytes()
    assert read(content) == SAMPLE
    file = RegisterFile(content, products())
    list(file.entries())
    assert (file.hidden_rows, file.skipped_rows) == ([5], [9])


@pytest.mark.parametrize("save", [as_xlsx, as_xls])
@pytest.mark.parametrize(
    "shown_as",
    [
        *("$#,##0.00", '"$"#,##0_);\\("$"#,##0\\)', "[$$-409]0", "#,##0\\ [$€-407]", "[$USD] 0"),
        *('0 "дол."', "0\\ [$zł-415]", '#,##0.00"р."', '0.0" млн"', '0" тыс.грн"', "£0", '0"K"'),
    ],
)
def test_a_format_of_other_money(save, shown_as):
    [problem] = problems_of(save(one_row({"Страхова сума": (20_000, shown_as)})))
    assert (problem.column, "в гривнях" in problem.text) == ("Страхова сума", True)


@pytest.mark.parametrize("save", [as_xlsx, as_xls])
@pytest.mark.parametrize(
    "shown_as",
    [
        *("#,##0.00\\ [$₴-422]", "0\\ [$грн.-422];[Red]\\-0", "[$UAH] 0", "[$-409]#,##0"),
        *('_-* #,##0.00\\ _₽_-;\\-* #,##0.00\\ _₽_-;_-* "-"??_-', '#,##0," тис. грн"', "0.00E+00"),
    ],
)
def test_a_format_that_holds_hryvnias(save, shown_as):
    assert read(save(one_row({"Страхова сума": (800_000, shown_as)}))) == SAMPLE[:1]


@pytest.mark.parametrize(
    "rows",
    [
        one_row({"Код валюти": "840"}),
        one_row({"Валюта договору": "долар США"}),
        one_row({"Од.": "тис. грн"}),
        one_row({"Ринкова вартість, USD": "20000"}),
        one_row({"Ринкова вартість ($)": "20000"}),
        one_row({"Ціна нового, тис. грн": "900"}),
        [["Реєстр (тис. грн)"], *one_row({})],
        [["Валюта:", "EUR"], *one_row({})],
        [one_row({})[0], [""] * 6 + ["USD"], one_row({})[1]],
    ],
)
def test_other_money_named_beside_the_sums(rows):
    assert "гривнях" in problems_of(as_csv(rows))[0].text


@pytest.mark.parametrize("currency", ["UAH", "грн.", "980", "Українська гривня", ""])
def test_hryvnias_named_beside_the_sums(currency):
    rows = [["Курс USD 41,50"], *one_row({"Валюта": currency, "Агент": "Євро Брокер"})]
    assert read(as_csv(rows)) == SAMPLE[:1]


@pytest.mark.parametrize(
    ("cell", "words"),
    [
        (("9", 'office:value-type="currency" office:currency="NZD" office:value="9"'), "«9 NZD»"),
        (("9 тис. грн", 'office:value-type="float" office:value="9"'), "в гривнях"),
        (("", 'table:formula="of:=1+1"'), "без результату"),
    ],
)
def test_a_bad_ods_cell(cell, words):
    assert words in str(*problems_of(as_ods(one_row({"Премія": cell}))))


def test_an_xls_formula_with_no_result():
    content = as_xls(one_row({"Франшиза викрадення %": xlwt.Formula("2+3")}))
    assert "без результату" in str(*problems_of(content))


@pytest.mark.parametrize(
    "cell",
    [
        *("00.00.0000", "0000-00-00", "__.__.____", ".  .     :  :", "0001-01-01T00:00:00Z"),
        *("30.12.1899", "00.01.1900", "01.01.1900", "01.01.1753 0:00:00", (0, "dd.mm.yyyy")),
    ],
)
def test_what_programs_write_for_no_date(cell):
    assert read(as_xlsx(one_row({"Дата реєстрації": cell})))[0].registered is None
    assert "потрібне значення" in str(*problems_of(as_xlsx(one_row({"Кінець дії": cell}))))


@pytest.mark.parametrize("cell", ["46642,9999999998", 46642.9999999998, (46643.99, "d.m.yy h:mm")])
@pytest.mark.parametrize("save", [as_xlsx, as_xls])
def test_a_day_is_the_one_that_a_spreadsheet_shows(save, cell):
    assert read(save(one_row({"Кінець дії": cell})))[0].end == date(2027, 9, 13)


@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize(("opens", "closes"), [(2, 2), (14, 2), (2, 14), (17, 0)])
def test_a_stray_quote_that_another_closes(delimiter, opens, closes):
    rows = sample_rows()
    rows[2][opens], rows[3][closes] = f'"{rows[2][opens]}', f'{rows[3][closes]}"'
    [problem] = problems_of("\n".join(map(delimiter.join, rows)).encode())
    assert (problem.row, "лапки" in problem.text) == (3, True)


def test_an_address_in_several_lines_is_no_stray_quote():
    address = "Україна, 01001, Київ,\n" + "вул. Вигадана, буд. 1, " * 8
    assert read(as_csv(one_row({"Адреса": address}))) == SAMPLE[:1]


def two_tiers(groups):
    """The sample under titles in two rows, given by the place of each group's first column."""
    upper, *rows = sample_rows()
    lower = [""] * len(upper)
    for first, (title, *parts) in groups.items():
        upper[first : first + len(parts)] = [title, *[""] * (len(parts) - 1)]
        lower[first : first + len(parts)] = parts
    return [upper, lower, *rows]


@pytest.mark.parametrize("save", [as_csv, as_ods])
@pytest.mark.parametrize(
    "groups",
    [
        {9: ("Франшиза, %", "пошкодження", "викрадення", "загибель")},
        {4: ("Строк дії", "з", "по"), 2: ("Страхувальник", "ПІБ", "Телефон")},
        {13: ("Транспортний засіб", "Тип", "Марка і модель", "Держномер", "Рік")},
        {0: ("Договір", "номер", "продукт"), 4: ("Дата", "початку", "закінчення")},
    ],
)
def test_titles_in_two_rows_with_no_merges(save, groups):
    assert read(save([["Реєстр"], *two_tiers(groups)])) == SAMPLE


def swapped(rows, one, other):
    order = {one: other, other: one}
    return [[row[order.get(place, place)] for place in range(len(row))] for row in rows]


@pytest.mark.parametrize("save", [as_csv, as_xlsx])
@pytest.mark.parametrize("places", [(6, 7), (9, 10), (0, 2), (0, 18), (14, 18)])
def test_a_second_table_in_another_order_is_refused(save, places):
    titles, *rows = ([*row, "Агент"] for row in sample_rows())
    [problem] = problems_of(save([titles, rows[0], [], *swapped([titles, rows[1]], *places)]))
    assert (problem.row, "інші, ніж у рядку 1" in problem.text) == (4, True)


@pytest.mark.parametrize("second", ["Страхова сума, USD", "Вартість", "Ринкова вартість"])
def test_a_second_table_with_another_title_is_refused(second):
    titles, *rows = sample_rows()
    again = [second if title == "Страхова сума" else title for title in titles]
    assert second in str(*problems_of(as_csv([titles, rows[0], again, rows[1]])))


def test_a_table_above_a_wider_one_is_not_its_heading():
    titles, *rows = sample_rows()
    [problem] = problems_of(as_csv([titles[:-1], rows[0][:-1], titles, rows[1]]))
    assert (problem.row, "Дата реєстрації" in problem.text) == (3, True)


def test_two_columns_of_text_that_change_places():
    rows = [["Поліс", "Вигодонабувач"], ["1", "Банк"], ["Вигодонабувач", "Поліс"], ["Банк", "2"]]
    assert "інші, ніж у рядку 1" in str(*problems_of(as_csv(rows)))


def test_titles_may_come_again_in_other_words():
    titles, *rows = sample_rows()
    again = [
        "№ поліса",
        *map(str.upper, titles[1:6]),
        "Страхова сума, грн",
        *titles[7:],
        "Коментар",
    ]
    assert read(as_csv([[*titles, "Примітка"], *rows[:2], again, *rows[2:]])) == SAMPLE


def test_titles_in_two_rows_may_come_again_only_as_they_were():
    upper, lower, *rows = two_tiers({9: ("Франшиза, %", "пошкодження", "викрадення", "загибель")})
    assert read(as_csv([upper, lower, *rows[:2], upper, lower, *rows[2:]])) == SAMPLE
    [problem] = problems_of(as_csv([upper, lower, rows[0], upper, *swapped([lower], 9, 10)]))
    assert (problem.row, "інші, ніж у рядку 2" in problem.text) == (5, True)


def test_an_agents_phone_is_not_the_holders():
    rows = two_tiers({3: ("Агент", "Телефон"), 4: ("Строк дії", "з", "по")})
    assert [policy.phone for policy in read(as_csv(rows))] == [None] * 5


def test_every_column_merged_across_two():
    rows = [[each for cell in row for each in (cell, None)] for row in one_row({})]

    def merge(sheet):
        for row in (1, 2):
            for first in range(1, 36, 2):
                sheet.merge_cells(None, row, first, row, first + 1)

    assert read(as_xlsx(rows, merge)) == SAMPLE[:1]


def test_a_merged_block_in_xls_hides_what_is_under_it():
    policies = read(as_xls(sample_rows(), lambda sheet: sheet.merge(1, 2, 9, 11)))
    shown = {getattr(policy, field) for policy in policies[:2] for field in DEDUCTIBLES}
    assert shown == {Decimal("0.5")}


def test_the_preview_names_hidden_rows():
    assert "Приховані рядки, які теж враховано: 3, 4" in ImportSummary(hidden_rows=[3, 4]).details()
    assert "(усього 50)" in ImportSummary(hidden_rows=list(range(50))).details()


def rewritten(change):
    whole, packed = io.BytesIO(), io.BytesIO()
    with xlsxwriter.Workbook(whole) as book:
        sheet = book.add_worksheet()
        for place, row in enumerate(sample_rows()):
            sheet.write_row(place, 0, row)
            sheet.write(
                place, 10, *([0.05, book.add_format({"num_format": 9})] if place else [row[10]])
            )
    with ZipFile(whole) as old, ZipFile(packed, "w") as new:
        for name in old.namelist():
            xml = old.read(name)
            new.writestr(name, change(xml) if re.search("sheet1|Strings", name) else xml)
    return packed.getvalue()


@pytest.mark.parametrize(
    "change",
    [
        lambda xml: re.sub(rb' r="\w+"', b"", xml),
        lambda xml: re.sub(rb"<(/?)(?=\w)", rb"<\1x:", xml).replace(b"xmlns=", b"xmlns:x="),
        lambda xml: re.sub(rb'="([^"]*)"', rb"='\1'", xml),
        lambda xml: xml.replace(b"><", b">\r\n  <"),
        lambda xml: xml.decode().replace("UTF-8", "UTF-16").encode("utf-16"),
        lambda xml: xml.replace(b"<t>", b"<r><t>").replace(b"</t>", b"</t></r><rPh><t>x</t></rPh>"),
        lambda xml: xml.replace(b"</t>", b"_x000D_</t>"),
    ],
)
@pytest.mark.parametrize("slice_bytes", [1, 2**17])
def test_xml_as_other_programs_spell_it(change, slice_bytes, monkeypatch):
    monkeypatch.setattr(xlsx_cells, "_SLICE_BYTES", slice_bytes)
    expected = [each.model_copy(update={"theft_deductible_percent": 5}) for each in SAMPLE]
    assert read(rewritten(change)) == expected


@pytest.mark.parametrize("save", [as_csv, as_xlsx, as_xls, as_ods])
def test_a_table_of_something_else(save):
    columns = [
        Column(field, title, Kind(read_cell))
        for field, title, read_cell in (
            ("id", "Платіж", read_text),
            ("sum", "Сума", read_money),
            ("day", "Дата оплати", read_date),
        )
    ]
    rows = [["Сума, грн", "Платіж", "Дата оплати"], ["1 200,50", "П-1", "2.3.27"], ["9", "Разом"]]
    table = Table(save(rows), Layout(columns, key="id", telling=["day"]))
    values = [entry.values for entry in table.rows()]
    assert values == [{"sum": Decimal("1200.50"), "id": "П-1", "day": date(2027, 3, 2)}]
    assert not table.problems
