"""The list as it is written, and as people save it."""

import csv
import io
from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal

import pytest
from openpyxl import load_workbook

from bot.payouts import reading, writing
from bot.payouts.worker import read
from insurance.payouts import debts
from insurance.payouts.listing import Apart, Due, Listing
from insurance.payouts.rows import Line, Row
from insurance.sales.refunds import Account, Cause, Refund
from locales.formats import KYIV
from tests.bot.register.files import as_csv, as_ods, as_xls, as_xlsx
from tests.bot.register.sample import REGISTER

NOW = datetime(2027, 3, 15, 12, tzinfo=KYIV)
IBAN, CODE, AMOUNT = "UA213223130000026007233566001", "PAY-7K3M-9XQ2", Decimal("1200.50")
NAME = '=HYPERLINK("x");@a,-b'
LINE = Line(2, CODE, AMOUNT, NOW.date(), "17", IBAN, "00032129")


def listing():
    account = Account(NAME, IBAN, "00032129")
    debt = debts.of_refund(
        Refund(1, 1, Cause.WITHDRAWAL, AMOUNT, "UAH", None, "p", False, NOW, account)
    )
    rows = [Row(code, debt.key, AMOUNT, "", 0, NOW, 1, "", "") for code in (CODE, "PAY-2222-3333")]
    return Listing(
        [Due(row, debt, NOW.date(), True, []) for row in rows], [Apart(debt, AMOUNT, "Ні")]
    )


def filled(day="15.03.2027", reference="17"):
    rows = list(
        csv.reader(writing.as_csv(listing()).decode("utf-8-sig").splitlines(), delimiter=";")
    )
    rows[1][-2:] = day, reference
    return rows


def test_a_workbook_keeps_texts_as_texts_and_comes_back():
    book = load_workbook(io.BytesIO(writing.as_xlsx(listing())))
    cells = book.active[2]
    assert [(each.value, each.data_type) for each in cells[2:6]] == [
        *((text, "s") for text in (NAME, IBAN, "00032129")),
        (1200.5, "n"),
    ]
    assert book["Не платити"]["C2"].value == "Ні"
    # Or Excel would turn a typed 12/03 into a date.
    assert book.active.column_dimensions["J"].number_format == "@"
    cells[8].value, cells[9].value = date(2027, 3, 15), 17
    book.save(content := io.BytesIO())
    returned = read(content.getvalue()).returned
    assert (returned.lines, returned.unfilled, returned.unread) == ([LINE], 1, [])


def test_no_cell_of_a_csv_file_is_a_formula_or_loses_its_zeros():
    assert filled()[1][2:6] == ["'=HYPERLINK(\"x\");'@a,'-b", IBAN, "'00032129", "1200,50"]


@pytest.mark.parametrize(
    "save", [as_csv, lambda rows: as_csv(rows, "cp1251", ";"), as_xlsx, as_xls, as_ods]
)
@pytest.mark.parametrize("label_at", [0, 4, None])
def test_moved_columns_sorted_rows_a_title_and_totals(save, label_at):
    titles, *rows = filled()
    totals = ["Разом" if place == label_at else "" for place in range(10)]
    totals[5] = "2 401,00"
    table = [row[::-1] for row in (titles, *rows[::-1], totals)]
    returned = read(save([["Платежі за березень"], *table, ["Бухгалтер Іваненко"]])).returned
    assert (returned.lines, returned.unfilled, returned.unread) == (
        [replace(LINE, number=4)],
        1,
        [],
    )


def test_three_columns_under_other_titles_are_enough():
    returned = read(as_csv([["Дата", "ID", "Сума"], ["2027-03-15", CODE, "1200.5"]])).returned
    assert returned.lines == [Line(2, CODE, AMOUNT, NOW.date())]


@pytest.mark.parametrize(
    ("place", "cell", "column"),
    [(8, "", "Дата оплати"), (8, "завтра", "Дата оплати"), (5, "", "Сума"), (0, "", "Код рядка")],
)
def test_an_unreadable_row_is_named_and_the_next_is_read(place, cell, column):
    rows = filled()
    rows.append([*rows[1]])
    rows[1][place] = cell
    returned = read(as_csv(rows)).returned
    assert returned.lines == [replace(LINE, number=4)]
    assert [text.startswith(f"Рядок 2, стовпець «{column}") for text in returned.unread] == [True]


@pytest.mark.parametrize(("place", "title"), [(0, "Код рядка"), (5, "Сума"), (8, "Дата оплати")])
def test_a_list_without_a_needed_column_is_refused(place, title):
    outcome = read(as_csv([row[:place] + row[place + 1 :] for row in filled()]))
    assert outcome.is_list and title in outcome.problems[0]


def test_too_many_payments_are_refused(monkeypatch):
    monkeypatch.setattr(reading, "MOST_PAYMENTS", 1)
    assert "понад 1" in read(as_csv([*filled(), filled()[1]])).problems[0]


def test_a_register_and_an_invoice_are_not_the_list():
    for content in (
        REGISTER.read_bytes(),
        as_xlsx([["Дата", "Сума", "IBAN"], ["1.3.27", 5, IBAN]]),
    ):
        outcome = read(content)
        assert not (outcome.is_list or outcome.problems)


def test_a_second_list_with_its_dates_in_other_places_is_refused():
    titles, paid, unpaid = filled()
    again = [[*row[:7], row[8], row[7], row[9]] for row in (titles, unpaid)]
    assert "інші, ніж у рядку 1" in read(as_csv([titles, paid, *again])).problems[0]
