"""What is wrong or ambiguous is named by its row and column."""

from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.register.columns import register_columns, with_instalments
from bot.register.problems import MAX_PROBLEMS, RegisterError
from calc import calculate
from tests.bot.register.files import (
    as_csv,
    as_xlsx,
    one_row,
    problems_of,
    products,
    read,
    sample_rows,
)

SCHEDULE = {"Несплачено": "", "Платіж 1 дата": "01.10.2026", "Платіж 1 сума": "1000"}


@pytest.mark.parametrize(
    ("column", "cell", "words", "others"),
    [
        ("Номер договору", "", "потрібне значення", {}),
        ("Номер договору", "Я" * 21, "до 40", {}),
        ("Номер договору", "6,02600E+10", "загубила цифри", {}),
        ("Продукт", "casco-gold", "casco-classic", {}),
        ("Страхувальник", "—", "потрібне значення", {}),
        ("Страхувальник", "я" * 201, "до 200", {}),
        ("Телефон", "067123456", "номер телефону", {}),
        ("Телефон", "0671234567, 0501234567", "один номер", {}),
        ("Телефон", "3,8067E+11", "загубила цифри", {}),
        ("Початок дії", "31.09.2026", "дата", {}),
        ("Початок дії", "01/02/2026", "де день", {}),
        ("Початок дії", "27-09-14", "де день", {}),
        ("Кінець дії", "13.09.2026", "раніше, ніж починається", {}),
        ("Страхова сума", "800.000", "тисячі чи копійки", {}),
        ("Страхова сума", "800,000", "тисячі чи копійки", {}),
        ("Страхова сума", "20000 $", "в гривнях", {}),
        ("Страхова сума", "-5", "має бути сума", {}),
        ("Страхова сума", "2000000000", "має бути сума", {}),
        ("Страхова сума", "0", "більшою за нуль", {}),
        ("Премія", "36500,505", "частки копійки", {}),
        ("Премія", "#Н/Д", "помилка формули", {}),
        ("Несплачено", "36500.01", "більша за всю премію", {}),
        ("Франшиза викрадення %", "0,05", "і 0,05%, і 5%", {}),
        ("Франшиза викрадення %", "5000", "від 0 до 100", {}),
        ("Франшиза викрадення %", "-", "від 0 до 100", {}),
        ("Знос", "можливо", "так, ні", {}),
        ("Тип ТЗ", "трактор", "легковий", {}),
        ("Рік випуску", "22", "рік", {}),
        ("Рік випуску", "2028", "випущено вже після", {"Дата реєстрації": ""}),
        ("Дата реєстрації", "10.05.2012", "раніша за рік випуску", {}),
        ("Дата укладення", "14.09.2027", "після кінця", {}),
        ("Ризики", "ДТП, війна", "невідоме значення", {}),
        ("Стан оплати", "прострочено", "несплачена сума", {}),
        ("Франшиза за вини %", "0,7", "можливо лише", {"Продукт": "orsk"}),
        ("Без пропорції понад %", "95", "щонайбільше 90%", {"Продукт": "asko"}),
        ("Платіж 1 дата", "", "і дата, і сума", SCHEDULE),
        ("Платіж 1 сплачено", "1001", "сплачено більше", SCHEDULE),
        ("Платіж 1 сплачено", "0", "нічого не", SCHEDULE | {"Платіж 1 дата сплати": "1.10.2026"}),
        ("Премія", "999", "більше за премію", SCHEDULE),
        ("Несплачено", "0", "за графіком", SCHEDULE),
        ("Стан оплати", "прострочено", "визначає графік", SCHEDULE),
    ],
)
def test_a_bad_cell(column, cell, words, others):
    [problem] = problems_of(as_csv(one_row(others | {column: cell})))
    assert (problem.row, problem.column) == (2, column)
    assert words in problem.text


@pytest.mark.parametrize(
    ("column", "cell", "words"),
    [
        ("Премія", "#N/A", "помилка формули"),
        ("Премія", "=G2*0.04", "без результату"),
        ("Номер договору", date(2026, 5, 12), "на дату"),
        ("Номер договору", 1234567890123456789, "загубила цифри"),
        ("Франшиза викрадення %", (5, "0%"), "«500%»"),
        ("Франшиза викрадення %", 0.05, "зі знаком %"),
    ],
)
def test_a_bad_workbook_cell(column, cell, words):
    [problem] = problems_of(as_xlsx(one_row({column: cell})))
    assert (problem.row, problem.column) == (2, column)
    assert words in problem.text


@pytest.mark.parametrize("save", [as_csv, as_xlsx])
def test_every_mistake_is_listed_under_the_row_that_a_spreadsheet_shows(save):
    header, *rows = sample_rows()
    rows[0][2], rows[1][6], rows[1][13], rows[4][5] = "Двоє\nрядків", "?", "човен", "01.01.2020"
    problems = problems_of(save([["Реєстр"], [], header, *rows]))
    assert [str(problem).partition(":")[0] for problem in problems] == [
        "Рядок 5, стовпець «Страхова сума»",
        "Рядок 5, стовпець «Тип ТЗ»",
        "Рядок 8, стовпець «Кінець дії»",
    ]


def test_a_repeated_row_counts_once_unless_it_differs():
    header, row = one_row({})
    assert len(read(as_csv([header, row, row]))) == 1
    [problem] = problems_of(as_csv([header, row, one_row({"Премія": "1"})[1]]))
    assert str(problem).startswith("Рядок 3, стовпець «Номер договору»: у рядку 2 той самий")


@pytest.mark.parametrize(
    ("title", "words"),
    [
        ("Франшиза", "невідома назва"),
        ("Ринкова вартсть", "«Ринкова вартість»"),
        ("Поліс", "повторює стовпець «Номер договору»"),
    ],
)
def test_a_title_that_cannot_safely_be_skipped(title, words):
    [problem] = problems_of(as_csv(one_row({title: "1"})))
    assert (problem.row, problem.column) == (1, title)
    assert words in problem.text


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda line: line.replace("1250000.00", "1 250 000,00"), "зайву кому"),
        (lambda line: line.replace("Hyundai", '"Hyundai'), "лапки"),
        (lambda line: f'"{line}"', "в одну клітинку"),
        (lambda line: line.replace("Приклад", "При\udcffклад"), "літери пошкоджено"),
    ],
)
def test_a_broken_line_is_never_passed_over(spoil, words):
    lines = as_csv(sample_rows()).decode().splitlines()
    lines[2] = spoil(lines[2])
    [problem] = problems_of("\n".join(lines).encode(errors="surrogateescape"))
    assert problem.row == 3
    assert words in problem.text


def test_a_hopeless_file_is_given_up_on():
    header, row = one_row({"Премія": "?"})
    assert len(problems_of(as_csv([header] + [row] * 1000))) == MAX_PROBLEMS


TITLES = [column.title for column in with_instalments(register_columns({}), 1)]
CELLS = st.text(max_size=12) | st.text("0129 .,/-%Ee+'=", max_size=12) | st.dates().map(str)


@settings(derandomize=True, deadline=None, max_examples=80, database=None)
@given(st.sampled_from(list(products())), st.sampled_from(TITLES), CELLS)
def test_any_cell_is_refused_or_gives_a_policy_that_can_be_calculated(product, title, cell):
    try:
        [policy] = read(as_csv(one_row({"Продукт": product, title: cell})))
    except RegisterError as refused:
        assert all(problem.row == 2 for problem in refused.problems)
        return
    request = {
        "type": "casco_payout",
        "product": policy.product,
        "policy": policy.policy_request(policy.end),
        "vehicle": policy.vehicle_request(),
        "event": {"date": str(policy.end), "risk": "theft"},
    }
    assert calculate(request).errors == ()
