"""An invoice gives its own sums, or none."""

import csv
import io
import json
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

import pytest
import yaml
from PIL import Image
from reportlab.pdfgen.canvas import Canvas

from bot.invoices.reading import read_invoice
from insurance.claims.invoices import Cost, Unread, outcome_json, outcome_of
from tests.bot.invoices.printing import ON_TOP, PARTIES, WORKSHOP, Layout, printed

pytestmark = pytest.mark.slow

SAMPLES = Path(__file__).with_name("samples")
AMOUNTS = list(csv.DictReader((SAMPLES / "amounts.csv").read_text().splitlines()))
BATCHES = list(yaml.safe_load_all(Path(__file__).with_name("layouts.yaml").read_bytes()))
LAYOUTS = {name: Layout(**given) for batch in BATCHES for name, given in batch.items()}
PLAIN = Layout(ON_TOP)


def sample(name):
    return read_invoice((SAMPLES / name).read_bytes())


def typed(*lines):
    """Two lines that make 1 200,00, then these."""
    rows = ("№|Назва|К-сть|Сума", "1|Капот|1|900,00", "2|Заміна капота|1|300,00")
    return read_invoice(printed(Layout((*rows, *lines), sections=())).content)


def sums_of(invoice):
    return invoice.labour, invoice.materials, invoice.parts, invoice.vat


@pytest.mark.parametrize("row", AMOUNTS, ids=lambda row: row["file"])
def test_a_sample(row):
    invoice = sample(row["file"])
    listed = {kind: sum(x.amount for x in invoice.lines if x.kind is kind) for kind in Cost}
    assert listed == {kind: Decimal(row[kind]) for kind in Cost}
    assert (invoice.vat, invoice.total) == (Decimal(row["vat"]), Decimal(row["total"]))
    assert invoice.vat_included == (row["file"] in ("1c_vat_included.pdf", "order_discount.pdf"))
    # Their account and code are rows of zeros.
    assert (invoice.iban, invoice.tax_id) == ("", "")
    assert outcome_of(json.loads(json.dumps(outcome_json(invoice)))) == invoice


@pytest.mark.parametrize("name", ["chromium.pdf", "libreoffice.pdf"])
def test_tight_columns_as_other_programs_draw_them(name):
    invoice = sample(name)
    # 2 000,00, 350,50 and 12 650,00, each with a fifth on top.
    assert (invoice.labour, invoice.materials, invoice.parts) == (2400, Decimal("420.6"), 15180)
    assert (invoice.vat, invoice.iban, invoice.tax_id) == (Decimal("3000.10"), *WORKSHOP[1:])


def test_a_discount_and_vat_are_spread_in_proportion():
    invoice = sample("order_discount.pdf")
    # 95% of 12 665,00, 3 109,77 and 49 689,89.
    assert (invoice.labour, invoice.materials, invoice.parts, invoice.discount) == tuple(
        map(Decimal, ("12031.75", "2954.28", "47205.40", "3273.23"))
    )
    assert sample("1c_vat_on_top.pdf").labour == Decimal("5460.00") * Decimal("1.2")


def test_a_discount_on_work_stays_with_it():
    invoice = typed("Знижка на роботи:|100,00", "До сплати:|1 100,00")
    assert (invoice.labour, invoice.parts) == (200, 900)


@pytest.mark.parametrize(
    "name",
    [
        pytest.param(name, marks=[pytest.mark.slow] if place else [])
        for place, batch in enumerate(BATCHES)
        for name in batch
    ],
)
def test_a_layout(name):
    expected = printed(LAYOUTS[name])
    invoice = read_invoice(expected.content)
    assert (invoice.total, invoice.vat) == (expected.total, expected.vat)
    for kind, amount in expected.listed.items():
        share = expected.total * amount / sum(expected.listed.values())
        assert abs(getattr(invoice, kind) - share) < Decimal("0.1")
    assert (invoice.workshop, invoice.iban, invoice.tax_id) == WORKSHOP


def lose_a_line(rows, sums):
    rows.pop()


def raise_the_total(rows, sums):
    for name in ("total", "gross", "due"):
        sums[name] += Decimal("0.01")


@pytest.mark.parametrize("spoil", [lose_a_line, raise_the_total])
@pytest.mark.parametrize("name", [*[*BATCHES[0]][::2], *BATCHES[-1]])
def test_sums_that_do_not_add_up(name, spoil):
    assert read_invoice(printed(LAYOUTS[name], spoil=spoil).content) is Unread.DOES_NOT_ADD_UP


@pytest.mark.parametrize(
    "closing",
    [
        (),
        ("Разом:|1 200,00", "ПДВ:|240,00"),
        ("Разом:|1 200,00", "Знижка:|60,00"),
        ("Разом:|1 200,00", "Доставка:|100,00"),
        ("Разом:|1 200,00", "Старий борг за роботи:|100,00", "До сплати:|1 300,00"),
        ("Разом:|1 200,00", "Готівкою:|1 100,00"),
        ("Разом:|1 200,00", "Просимо перерахувати 1 100,00 грн"),
        ("Разом:|1 200,00", "Знос:|200,00"),
        ("Разом:|1 200,00", "Матеріали для фарбування:|200,00"),
        ("Разом:|1 200,00", "ПДВ:|20"),
        ("Сума:|1 200,00", "Знижка:|200,00", "Разом без ПДВ:|1 000,00", "ПДВ:|200,00"),
        ("Сума:|1 200,00", "Знижка:|200,00", "Разом без ПДВ:|1 000,00", "Плюс ПДВ"),
        ("База оподаткування:|1 200,00",),
        ("Ставка ПДВ|База оподаткування|Сума ПДВ|Разом", "20%|1 300,00|260,00|1 560,00"),
        ("Разом:|1 200,00", "ПДВ на запчастини:|180,00"),
        ("Разом:|1 200,00", "Округлення:|-0,50"),
        ("Разом без ПДВ:|1 200,00", "ПДВ нараховується додатково"),
        ("Разом без ПДВ:|1 200,00", "Ставка ПДВ 20%"),
        ("Ціни без ПДВ", "Разом з ПДВ:|1 200,00"),
        ("Знижка:|60,00", "До сплати:|1 140,00", "Всього найменувань 2, на суму 1 200,00 грн"),
    ],
)
def test_a_subtotal_is_never_taken_for_the_total(closing):
    assert typed(*closing) is Unread.DOES_NOT_ADD_UP


@pytest.mark.parametrize(
    ("closing", "sums"),
    [
        (("Разом:|1 200,00", "ПДВ:|180,00", "Всього:|1 380,00"), (300, 0, 1080, 180)),
        (("ПДВ 20% на запчастини:|180,00", "Всього до сплати:|1 380,00"), (300, 0, 1080, 180)),
        (("Всього:|1 200,00", "У т.ч. ПДВ:|150,00"), (300, 0, 900, 150)),
    ],
)
def test_vat_on_parts_alone_stays_with_them(closing, sums):
    assert sums_of(typed(*closing)) == sums


def test_materials_that_only_the_summary_gives():
    summary = ("ЗАПЧАСТИНИ|900.00", "ВАРТІСТЬ РОБІТ|300.00", "МАТЕРІАЛИ ДЛЯ ФАРБУВАННЯ|100.00")
    invoice = typed(*summary, "ВАРТІСТЬ РЕМОНТУ БЕЗ ПДВ|1300.00", "ПДВ 20%|260.00", "РАЗОМ|1560.00")
    assert sums_of(invoice) == (360, 120, 1080, 260)


@pytest.mark.parametrize(
    ("charge", "sums"),
    [
        ("Доставка:|100,00", (400, 0, 900, 0)),
        ("Послуги евакуатора:|100,00", (400, 0, 900, 0)),
        ("ДРІБНІ ДЕТАЛІ (2.0%)|100.00", (300, 0, 1000, 0)),
        ("3. Лакофарбові матеріали (45% від вартості фарбування): 100,00 грн", (300, 100, 900, 0)),
    ],
)
def test_a_charge_between_the_subtotal_and_the_total(charge, sums):
    assert sums_of(typed("Разом:|1 200,00", charge, "До сплати:|1 300,00")) == sums


@pytest.mark.parametrize(
    "closing",
    [
        ("Разом:|1 200,00", "Готівкою|500,00", "Карткою|700,00"),
        ("Разом:|1 200,00", "Частка страховика|1 000,00", "Частка клієнта|200,00"),
        ("Разом:|1 200,00", "Протокол підписання", "Розмір файлу, КБ|48,25"),
        ("Разом:|1 200,00", "Залишок пального 0,25 бака."),
        ("Разом:|1 200,00", "ВАРТІСТЬ РОБІТ|10 РП = 1 ГОД|ЦІНА = 1840.00 ГРН/ГОД"),
    ],
)
def test_what_follows_the_total_and_leaves_it_alone(closing):
    assert sums_of(typed(*closing)) == (300, 0, 900, 0)


def test_net_and_gross():
    assert typed("Нетто|1 200,00", "ПДВ 20 %|240,00", "Брутто|1 440,00").total == 1440


def whole(*lines, **layout):
    return read_invoice(printed(Layout(lines, sections=(), **layout)).content)


@pytest.mark.parametrize(
    "lines",
    [
        ("- Розборка-зборка – 300 грн.", "- Капот б/у – 900 грн.", "Всього: 1200 грн."),
        ("Опис|Сума", "Заміна капота|300,-", "Капот|900,-", "РАЗОМ|1 200,-"),
        (
            *("2 x 150,00", "Заміна капота|300,00 А", "1 x 900,00", "Капот|900,00 А"),
            *("СУМА|1 200,00", "КАРТКА|1 200,00"),
        ),
        (
            *("№|Назва|К-ть|Сума", "1|Роботи||300,00", "1.1|Капот|1|100,00", "1.2|Дах|1|200,00"),
            *("2|Запчастини||900,00", "2.1|Капот|1|900,00", "Разом|1 200,00"),
        ),
        (
            *("№|Назва|К-ть|Сума", "1|Ремонт за нарядом|1|1 200,00", "Разом|1 200,00"),
            *("Наряд-замовлення № 7", "№|Назва|К-ть|Сума", "1|Заміна капота|1|300,00"),
            *("2|Капот|1|900,00", "Разом|1 200,00"),
        ),
    ],
    ids=["bullets", "no kopiykas", "till receipt", "sums in headings", "one line and its order"],
)
def test_other_ways_to_list_the_same_repair(lines):
    assert sums_of(whole(*lines)) == (300, 0, 900, 0)


def test_a_row_for_each_panel_with_its_costs_side_by_side():
    invoice = whole(
        "№|Елемент|Кузовні роботи|Матеріали|Запчастини|Разом",
        "1|Капот|300,00|100,00|900,00|1 300,00",
        "2|Дах|500,00|50,00|—|550,00",
        "До сплати:|1 850,00",
    )
    assert sums_of(invoice) == (800, 150, 900, 0)


def test_a_column_for_work_and_one_for_all_goods():
    invoice = whole(
        "№|Назва|Роботи, грн|Запчастини, матеріали, грн",
        *("1|Капот|300,00|900,00", "2|Лак||100,00", "Всього:|1 300,00"),
    )
    assert sums_of(invoice) == (300, 100, 900, 0)


def test_a_heading_with_an_apostrophe():
    heading = "Роботи з видалення вм’ятин без фарбування"
    assert whole(heading, "Елемент|Кількість|Сума", "Капот|14|5 600", "Разом|5 600").labour == 5600


def test_titles_that_name_work_and_components():
    titles = ("Назва робіт, складових частин|Сума", "Капот|900,00", "Разом|900,00")
    assert whole(*titles, "Назва|Сума").parts == 900


def test_two_invoices_for_one_sum_are_no_copies():
    def invoice(row):
        return "№|Назва|К-ть|Сума", f"1|{row}|1|900,00", "Разом|900,00"

    lines = (*invoice("Фара ліва"), "Рахунок № 1208", *invoice("Фара права"))
    assert whole(*lines) is Unread.DOES_NOT_ADD_UP


def test_an_act_may_head_the_lines_of_its_invoice_differently():
    table = ("№|Назва|К-ть|Сума", "1|Капот|1|900,00", "Разом|900,00")
    assert whole(*table, "Акт № 7", "Виконані роботи", *table).total == 900


def test_a_grade_of_lacquer_is_no_unit_of_time():
    assert typed("3|Лак HS|1|100,00", "Всього:|1 300,00").materials == 100


def test_expendables_among_parts():
    rows = ("1|Капот|1|900,00", "2|Витратні матеріали|1|100,00", "Разом|1 000,00")
    assert sums_of(whole("Запчастини", "№|Назва|К-ть|Сума", *rows)) == (0, 100, 900, 0)


def test_a_name_that_is_shorter_than_its_unit():
    assert typed("3|ЛКМ|компл.|100,00", "Всього:|1 300,00").materials == 100


def two_invoices(second_row, parties=PARTIES):
    """For 300,00 of work, and then for this row of 900,00."""
    titles = "№|Назва|К-сть|Сума"
    first = (titles, "1|Заміна капота|1|300,00", "Всього:|300,00", "У т.ч. ПДВ:|50,00")
    second = (titles, second_row, "Всього:|900,00", "У т.ч. ПДВ:|150,00")
    closing = (*first, "Рахунок № 1208 від 03.02.2027", *parties, *second)
    return read_invoice(printed(Layout(closing, sections=())).content)


def test_an_invoice_for_the_work_and_one_for_the_parts_are_added():
    invoice = two_invoices("1|Капот|1|900,00")
    assert (sums_of(invoice), invoice.total, invoice.iban) == (
        (300, 0, 900, 200),
        1200,
        WORKSHOP[1],
    )


@pytest.mark.parametrize(
    ("row", "parties"),
    [
        ("1|Ремонт капота|1|900,00", PARTIES),
        ("1|Капот|1|900,00", ("Постачальник:|ТОВ «Інше»", *PARTIES[3:])),
        ("1|Капот|1|900,00", (*PARTIES[:-1], "Автомобіль:|Kia Ceed")),
    ],
)
def test_rival_offers_or_invoices_of_other_parties_are_not_added(row, parties):
    assert two_invoices(row, parties) is Unread.DOES_NOT_ADD_UP


def test_a_prepayment_does_not_lower_the_cost():
    invoice = typed("3|Передоплата|1|-500,00", "До сплати:|700,00")
    assert (invoice.total, invoice.prepaid) == (1200, 500)


@pytest.mark.parametrize(
    "layout",
    [
        replace(PLAIN, style=(" ", ",", " €")),
        replace(PLAIN, columns="no:№|name:Назва|sum:Сума, USD"),
        replace(PLAIN, parties=(*PARTIES, "Валюта:|EUR")),
        Layout((*ON_TOP, "Ціни вказано в євро.")),
        Layout((*ON_TOP, "Всього на суму {total} доларів США", "Рахунок у грн: UA00")),
    ],
)
def test_another_currency(layout):
    assert read_invoice(printed(layout).content) is Unread.FOREIGN_CURRENCY


@pytest.mark.parametrize(
    "parties",
    [
        PARTIES[3:],
        ("Постачальник:|Майстерня", "Одержувач:|{3}", "|IBAN {4}, ЄДРПОУ {5}"),
        ("Постачальник:|Майстерня", "|UA213223130000026007233566002, код банку 14360570"),
    ],
)
def test_nobody_elses_details_are_the_workshops(parties):
    invoice = read_invoice(printed(replace(PLAIN, parties=parties)).content)
    assert (invoice.workshop, invoice.iban, invoice.tax_id) == ("", "", "")


def pages(count, picture=False):
    content = io.BytesIO()
    canvas = Canvas(content)
    for _page in range(count):
        if picture:
            canvas.drawInlineImage(Image.new("L", (40, 40)), 0, 0, 500, 700)
        canvas.drawString(20, 20, "Scanned with an app")
        canvas.showPage()
    canvas.save()
    return content.getvalue()


@pytest.mark.parametrize(
    ("make", "reason"),
    [
        (lambda: pages(2, picture=True), Unread.SCAN),
        (lambda: b"\xff\xd8\xff\xe0" + bytes(99), Unread.SCAN),
        (lambda: pages(500), Unread.TOO_MANY_PAGES),
        (lambda: printed(PLAIN, encrypt="secret").content, Unread.PASSWORD),
        (lambda: printed(PLAIN).content[:900], Unread.DAMAGED),
        (lambda: b"", Unread.DAMAGED),
        (lambda: b"PK\x03\x04", Unread.NOT_AN_INVOICE),
        (
            lambda: printed(Layout(("Прошу",), title="Заява", sections=())).content,
            Unread.NOT_AN_INVOICE,
        ),
    ],
)
def test_a_file_that_is_not_read(make, reason):
    assert read_invoice(make()) is reason
