"""Files that can be read, but hardly say what their author meant."""

import pytest
import xlwt
from openpyxl.styles import Font

from bot.register.doubts import is_in_thousands
from bot.register.merging import merge
from bot.register.reading import RegisterFile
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
from tests.bot.register.sample import sample_policy

DAMAGE, THEFT, LOSS = (f"Франшиза {risk} %" for risk in ("пошкодження", "викрадення", "загибель"))


def doubts_of(content):
    file = RegisterFile(content, products())
    for entry in file.entries():
        file.doubts.look_at(merge(file, entry, None), entry.row)
    return file.doubts.in_words(file.titles)


def test_the_sample_raises_none():
    assert doubts_of(as_csv(sample_rows())) == []


@pytest.mark.parametrize(
    "cells, named",
    [
        ({DAMAGE: (0.01, "0%"), THEFT: 0.1, LOSS: 0.15}, [THEFT, LOSS]),
        ({DAMAGE: 0.2, THEFT: (0.1, "0%")}, [DAMAGE]),
        ({DAMAGE: 0, THEFT: 0.1}, [THEFT]),
        ({"Страхувальник": "Зразкова Олена ?ван?вна"}, ["Страхувальник"]),
        ({"Кінець дії": "2072-09-13"}, ["Кінець дії"]),
        ({"Страхова сума": 12_500, "Премія": 900}, ["Страхова сума"]),
        ({DAMAGE: (0.5, "0.00%"), THEFT: 50}, [DAMAGE, THEFT]),
        ({DAMAGE: 10, THEFT: 25}, []),
        ({"Страхова сума": 27_000, "Премія": 600_000}, ["Премія"]),
        ({"Вигодонабувач": "згідно з договором"}, ["Вигодонабувач"]),
        ({"Вигодонабувач": "АТ «Банк Кредит Дніпро»"}, []),
    ],
)
def test_a_doubt_names_its_column(cells, named):
    doubts = doubts_of(as_xlsx(one_row(cells)))
    assert [doubt.split("«")[1].split("»")[0] for doubt in doubts] == named


def struck_xlsx(rows):
    def strike(sheet):
        # Only an empty cell of row 2, and in row 5 a font that says "not struck".
        for cell in (sheet["T2"], *sheet[3], sheet["G4"]):
            cell.font = Font(strike=True)
        sheet["A5"].font = Font(strike=False, bold=True)

    return as_xlsx(rows, strike)


def struck_xls(rows):
    def strike(sheet):
        for down, across in ((1, 19), (2, 0), (3, 6)):
            text = "".join(rows[down][across : across + 1])
            sheet.write(down, across, text, xlwt.easyxf("font: struck_out on"))

    return as_xls(rows, strike)


def struck_ods(rows):
    rows[1].append("")
    for down, across in ((1, -1), (2, 0), (3, 6)):
        rows[down][across] = rows[down][across], 'table:style-name="s"'
    font = '<style:text-properties style:text-line-through-style="solid"/>'
    return as_ods(rows, styles=f'<style:style style:name="s">{font}</style:style>')


@pytest.mark.parametrize("save", [struck_xlsx, struck_xls, struck_ods])
def test_struck_rows_are_named(save):
    [doubt] = doubts_of(save(sample_rows()))
    assert doubt.startswith("Рядок 3: текст закреслено") and doubt.endswith("Таких рядків: 2.")


@pytest.mark.parametrize("note", ["Розірвані договори", "АНУЛЬОВАНІ ПОЛІСИ:", "Архів 2025 року"])
@pytest.mark.parametrize(("place", "first"), [(0, 3), (3, 5)])
def test_rows_under_a_note_that_ends_them(note, place, first):
    rows = sample_rows()
    rows.insert(place, [note])
    [doubt] = doubts_of(as_csv(rows))
    assert doubt.startswith(f"Рядок {first}: ") and note in doubt


def test_other_notes_and_titles_raise_none():
    titles, *rows = sample_rows()
    titles.append("Дата розірвання")
    notes = ["Філія «Захід»"], ["Розірваних договорів немає"]
    assert doubts_of(as_csv([titles, rows[0], notes[0], titles, rows[1], notes[1]])) == []


@pytest.mark.parametrize("note", ["* суми вказано в тис. грн", "Усі суми у тисячах", "Суми в USD"])
@pytest.mark.parametrize("place", [0, 2])
def test_a_note_of_other_units_is_refused_wherever_it_stands(note, place):
    rows = one_row({})
    rows.insert(place, [note])
    assert "у гривнях" in problems_of(as_csv(rows))[0].text.replace("в грив", "у грив")


@pytest.mark.parametrize("span", ["A1:R1", "G1:I1", "Q1:R1"])
def test_a_merged_title_in_thousands_is_refused(span):
    def entitle(sheet):
        sheet.insert_rows(1)
        sheet[span[:2]] = "Реєстр договорів (суми вказано в тис. грн)"
        sheet.merge_cells(span)

    assert "тис" in problems_of(as_xlsx(one_row({}), entitle))[0].text


def test_a_notes_own_figure_says_nothing_of_the_table():
    assert len(read(as_csv([*one_row({}), ["Ліміт без довідки 50 тис. грн"]]))) == 1


def test_no_car_is_insured_for_800():
    assert [is_in_thousands(sample_policy(sum_insured=n)) for n in (800, 80_000)] == [True, False]


@pytest.mark.parametrize(
    "written, name",
    [
        ('"ТОВ "Ромашка"', 'ТОВ "Ромашка"'),
        ('"ТОВ "Ромашка""', 'ТОВ "Ромашка"'),
        ('"ТОВ ""Ромашка"""', 'ТОВ "Ромашка"'),
        ('"Агро" ТОВ', '"Агро" ТОВ'),
        ('ТОВ "Агро"', 'ТОВ "Агро"'),
    ],
)
def test_a_name_keeps_its_quotation_marks(written, name):
    content = as_csv(one_row({"Страхувальник": "NAME", "Марка і модель": "Kia, Rio"}))
    [policy] = read(content.replace(b"NAME", written.encode()))
    assert (policy.holder, policy.make_model) == (name, "Kia, Rio")
