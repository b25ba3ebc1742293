"""Titles, rows and totals that are told by their place or their arithmetic."""

import io
from decimal import Decimal

import pytest
from reportlab.pdfgen.canvas import Canvas

from bot.invoices.reading import read_invoice
from insurance.claims.invoices import Unread
from tests.bot.invoices.printing import font
from tests.bot.invoices.test_reading import sums_of, typed

pytestmark = pytest.mark.slow


def drawn(*rows, anchor=0.5):
    """In a row, | starts a cell and / wraps it. At an anchor of 0 cells hang from the top."""
    content, y = io.BytesIO(), 780
    canvas = Canvas(content)
    canvas.setFont(font(), 10)
    for row in ("Рахунок № 5", *rows):
        cells = [cell.split("/") for cell in row.split("|")]
        height = max(map(len, cells))
        for column, parts in enumerate(cells):
            for place, part in enumerate(parts):
                down = place + (height - len(parts)) * anchor
                canvas.drawString(30 + 130 * column, y - 12 * down, part)
        y -= 12 * height + 6
    canvas.save()
    return read_invoice(content.getvalue())


@pytest.mark.parametrize("anchor", [0, 0.5, 1])
@pytest.mark.parametrize("title", ["Вартість,/грн", "Загальна/вартість", "Вартість/робіт/без ПДВ"])
@pytest.mark.parametrize("end", ["", ",00"])
def test_two_columns_with_a_wrapped_title(title, anchor, end):
    rows = (f"Заміна капота|300{end}", f"Капот|900{end}", f"Разом|1 200{end}")
    assert sums_of(drawn(f"Найменування|{title}", *rows, anchor=anchor)) == (300, 0, 900, 0)


@pytest.mark.parametrize("anchor", [0, 0.5, 1])
@pytest.mark.parametrize("title", ["Роботи/чи інше,/код", "Код/нашої/роботи"])
def test_a_lone_word_of_a_title_is_no_heading(title, anchor):
    rows = ("1|Заміна капота|A1|300,00", "2|Капот|B2|900,00", "Разом|||1 200,00")
    assert sums_of(drawn(f"№|Назва|{title}|Сума", *rows, anchor=anchor)) == (300, 0, 900, 0)


def test_a_centred_heading_that_touches_the_titles():
    rows = ("№|Роботи/Назва|Сума", "1|Капот|900,00", "Разом||900,00")
    assert drawn(*rows, anchor=1).labour == 900


def test_a_subtotal_under_any_name():
    assert sums_of(typed("Набігло|1 200,00", "Податок (20%)|240,00", "Разом|1 440,00"))[3] == 240
    assert typed("Набігло|1 200,00") is Unread.DOES_NOT_ADD_UP
    assert typed("Набігло|1 200,00", "Збір|240,00", "Разом|1 440,00") is Unread.DOES_NOT_ADD_UP


def test_a_tax_is_no_line():
    assert sums_of(typed("Податок|240,00", "Разом|1 440,00")) == (360, 0, 1080, 240)


def test_a_time_after_a_date_is_no_sum():
    assert typed("Разом|1 200,00", "Надруковано 12.11.2026 14.35").total == 1200


@pytest.mark.parametrize("label", ["Загальна вартість робіт з ПДВ", "Витрати на ремонт брутто"])
def test_the_sum_with_vat_is_the_total_under_any_name(label):
    above = ("Разом без ПДВ:|1 200,00", "ПДВ 20%|240,00")
    assert sums_of(typed(*above, f"{label}|1 440,00")) == (360, 0, 1080, 240)
    assert typed(*above, f"{label}|1 440,01") is Unread.DOES_NOT_ADD_UP
    assert typed(*above, f"{label}|1 440,00", "Знос|100,00") is Unread.DOES_NOT_ADD_UP


def test_a_note_on_vat_that_is_wrapped():
    assert sums_of(typed("До сплати: 1200 грн без", "ПДВ.")) == (300, 0, 900, 0)
    assert typed("До сплати: 1200 грн з", "ПДВ.") is Unread.DOES_NOT_ADD_UP


def test_materials_in_the_column_of_parts():
    rows = ("Капот|300,00|900,00", "Лак||100,00", "Всього:||1 300,00")
    assert sums_of(drawn("Назва|Вартість робіт|Вартість/запчастин", *rows)) == (300, 100, 900, 0)


ROWS = ("Назва|Кількість|Сума", "Заміна капота|1|300,00", "Капот|1|900,00")


@pytest.mark.parametrize(
    ("labels", "figures"),
    [
        ("База оподаткування|Ставка ПДВ|Сума ПДВ|Всього, грн", "1 200,00|20%|240,00|{}"),
        (
            "Вартість робіт|Вартість складових/частин|ПДВ|Загальна вартість",
            "300,00|900,00|240,00|{}",
        ),
    ],
)
def test_a_summary_with_its_labels_over_it(labels, figures):
    assert sums_of(drawn(*ROWS, labels, figures.format("1 440,00"), anchor=0)) == (
        360,
        0,
        1080,
        240,
    )
    assert drawn(*ROWS, labels, figures.format("1 450,00"), anchor=0) is Unread.DOES_NOT_ADD_UP


def test_a_summary_with_its_own_column_of_vat():
    summary = ("|Сума|До сплати|у т.ч. ПДВ", "Всього|1 200,00|1 200,00|200,00")
    assert sums_of(drawn(*ROWS, "Підсумок:||1 200,00", *summary)) == (300, 0, 900, 200)


def test_a_cover_summary_before_sections_with_subtotals():
    cover = ("Проміжний підсумок|1 200,00", "ПДВ 20%|240,00", "Разом з ПДВ|1 440,00")
    work = ("Роботи", *ROWS[:2], "Разом роботи||300,00")
    parts = ("Запчастини", ROWS[0], ROWS[2], "Разом запчастини||900,00")
    assert sums_of(drawn(*cover, *work, *parts)) == (360, 0, 1080, 240)
    assert drawn(*cover, *work) is Unread.DOES_NOT_ADD_UP


def test_a_discount_that_the_lines_already_have():
    above = ("Сума без знижки|1 250,00", "Знижка|50,00")
    assert sums_of(typed(*above, "Сума зі знижкою|1 200,00")) == (300, 0, 900, 0)
    assert typed("Разом|1 200,00", "Знижка|50,00") is Unread.DOES_NOT_ADD_UP


def test_what_is_left_after_a_prepayment_under_any_name():
    above = ("Загалом|1 200,00", "Завдаток|500,00")
    assert typed(*above, "Залишилось сплатити|700,00").total == 1200
    assert typed(*above, "Залишилось сплатити|750,00") is Unread.DOES_NOT_ADD_UP


def test_vat_under_any_label_that_names_it():
    assert typed("Всього|1 200,00", "Включно з ПДВ|200,01").vat == Decimal("200.01")


def test_a_number_sign_marks_the_titles():
    rows = ("1|Заміна капота|300", "2|Капот|900", "Разом||1 200")
    assert sums_of(drawn("№|Що зроблено|Вартість,/грн", *rows)) == (300, 0, 900, 0)


def test_titles_of_costs_on_five_baselines():
    titles = "Найменування|Робота,/грн|Запчастини,/матеріали,/грн"
    rows = ("Заміна капота|300,00|", "Капот||900,00", "Лак||100,00", "Всього:||1 300,00")
    assert sums_of(drawn(titles, *rows)) == (300, 100, 900, 0)


@pytest.mark.parametrize(
    "firm", ["Товариство з обмеженою відповідальністю «Зразок»", "ТОВ «Деталі»"]
)
def test_a_firms_name_is_no_heading(firm):
    assert sums_of(drawn(firm, *ROWS, "Разом||1 200,00")) == (300, 0, 900, 0)


def test_a_closing_sentence_is_no_second_table():
    sentence = "Загальна вартість робіт склала тисячу двісті/гривень за всі надані послуги"
    rows = ("Найменування робіт, послуг|Кількість|Сума", *ROWS[1:], "Разом||1 200,00")
    assert sums_of(drawn(*rows, sentence)) == (300, 0, 900, 0)


def test_a_heading_with_a_colon_that_touches_the_row_above():
    rows = "Запасні частини:/1. Капот 900,00 грн/Витратні матеріали:/1. Набір 100,00 грн"
    assert sums_of(drawn(rows, "Разом 1 000,00 грн")) == (0, 100, 900, 0)


def test_a_summary_that_tells_painting_from_other_work():
    rows = (*ROWS, "Фарбування капота|1|500,00", "Запчастини|900,00")
    assert drawn(*rows, "Фарбування: робота|500,00", "Разом|1 700,00").labour == 800
    assert drawn(*rows, "Фарбування: робота|450,00", "Разом|1 700,00") is Unread.DOES_NOT_ADD_UP


def test_a_cover_summary_before_unnamed_subtotals():
    cover = ("Вартість з ПДВ:|1 200,00", "ПДВ:|200,00")
    work, parts = (*ROWS[:2], "Всього:||300,00"), (ROWS[0], ROWS[2], "Всього:||900,00")
    assert sums_of(drawn(*cover, *work, *parts)) == (300, 0, 900, 200)
    assert drawn(*cover, *work, *parts, "До сплати:||1 100,00") is Unread.DOES_NOT_ADD_UP


def test_totals_of_work_and_parts_are_no_discount():
    rows = ("Заміна капота|300,00||300,00", "Капот||900,00|900,00", "Разом:|300,00|900,00|1 200,00")
    assert sums_of(drawn("Назва|Робота|Запчастини|Вартість", *rows)) == (300, 0, 900, 0)


def test_whole_hryvnias_due_with_no_currency():
    assert typed("Разом до сплати: 1200").total == 1200
    assert typed("Разом до сплати: 1300") is Unread.DOES_NOT_ADD_UP


@pytest.mark.parametrize("labels", [("Разом", "Разом"), ("Разом роботи", "Разом запчастини")])
def test_one_of_two_tables_side_by_side_is_not_the_whole(labels):
    rows = ("Роботи|Вартість|Запчастини|Сума", "Заміна капота|300,00|Капот|900,00")
    assert drawn(*rows, "{}|300,00|{}|900,00".format(*labels)) is Unread.DOES_NOT_ADD_UP


def test_vat_after_the_total_in_words():
    words = "Сума прописом: одна тисяча двісті гривень 00 копійок, в т.ч. ПДВ 200,00 грн"
    assert sums_of(typed("Разом|1 200,00", words)) == (300, 0, 900, 200)


def test_a_total_without_vat_under_unnamed_subtotals():
    work, parts = (*ROWS[:2], "Всього:||300,00"), (ROWS[0], ROWS[2], "Всього:||900,00")
    rows = (*work, *parts, "Разом без ПДВ:||1 200,00")
    assert sums_of(drawn(*rows)) == (300, 0, 900, 0)
    assert drawn(*rows, "ПДВ:||240,00") is Unread.DOES_NOT_ADD_UP


def test_a_total_that_is_called_the_cost_of_work():
    assert sums_of(typed("Загальна вартість робіт|1 200,00")) == (300, 0, 900, 0)


@pytest.mark.parametrize(
    "lines", [("Без налога (НДС)",), ("Франшиза|200,00", "До відшкодування|1 000,00")]
)
def test_more_words_under_the_total(lines):
    assert sums_of(typed("Разом|1 200,00", *lines)) == (300, 0, 900, 0)


def test_a_catalogue_number_is_no_count_of_hours():
    rows = ("Назва|Код чи час|Сума", "Капот|5E0823031H|900,00", "Крило|1,5h|300,00")
    assert sums_of(drawn(*rows, "Разом||1 200,00")) == (300, 0, 900, 0)


@pytest.mark.parametrize("name", ["Капот зн./вст.", "Колорування фарби"])
def test_more_names_of_work(name):
    assert typed(f"3|{name}|1|100,00", "Разом|1 300,00").labour == 400


def test_a_sum_before_the_discount_is_not_the_total():
    rows = ("Назва|Ціна|Знижка %|Сума", "Капот|1 000,00|10|900,00")
    above = ("Всього до знижки:|1 000,00", "Загальна знижка:|100,00")
    assert drawn(*rows, *above, "Підсумок:|900,00").total == 900
    assert drawn(*rows, *above) is Unread.DOES_NOT_ADD_UP
