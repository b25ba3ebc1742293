"""Invoices of an invented workshop, printed in a given layout, with the sums that they hold."""

import io
import textwrap
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Decimal
from functools import cache
from random import Random

from font_roboto import font_files
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

WORKSHOP = ("ТОВ «Кузов-Зразок»", "UA213223130000026007233566001", "32855961")
BUYER = ("ПрАТ «СК Парасолька»", "UA903052992990004149123456789", "14360570")
PARTIES = (
    "Постачальник:|{0}",
    "|п/р {1} у банку АТ «Вигадбанк», МФО 322313",
    "|код за ЄДРПОУ {2}, тел. (044) 000-00-00",
    "Покупець:|{3}",
    "|п/р {4}, код за ЄДРПОУ {5}",
    "Автомобіль:|Renault Megane 1.5 dCi, Євро 5, 2019 р.|Пробіг:|84 512",
)
NAMES = {
    "uk": {
        "labour": "Заміна лобового скла;Фарбування дверей задніх лівих з переходом на крило;"
        "Бампер задній з/в;Рихтування кришки багажника;Розвал-сходження;Мийка технологічна",
        "materials": "Лак 2К HS 0,5 л;Емаль базова металік;Матеріали витратні;Клей для скла;"
        "Абразив P500;Затверджувач",
        "parts": "Скло лобове з датчиком дощу та обігрівом зони щіток;Ліхтар задній лівий;"
        "Підсилювач бампера;Лампа H7 12V 55W;Диск колісний R16 6.50J;Накладка порога",
    },
    "ru": {
        "labour": "Замена лобового стекла;Окраска двери задней левой;Снятие и установка бампера",
        "materials": "Краска базовая;Расходные материалы;Грунт акриловый",
        "parts": "Стекло лобовое;Фонарь задний левый;Усилитель бампера переднего нижний",
    },
}
WIDTHS = {"no": 24, "name": 150, "unit": 36, "count": 40, "code": 66, "percent": 36}
ON_TOP = (">Разом:|{sum}", ">Сума ПДВ:|{vat}", ">Усього з ПДВ:|{total}")
USUAL = "no:№|name:Найменування|count:Кількість|unit:Од.|price:Ціна|sum:Сума"


@dataclass(frozen=True)
class Layout:
    """In a line of text, | starts a new cell, and {total} or the like is that sum."""

    closing: tuple[str, ...]
    vat: str = "on top"
    title: str = "Рахунок на оплату № 1207 від 03.02.2027"
    parties: tuple[str, ...] = PARTIES
    columns: str = USUAL
    titled: bool = True
    # A heading, the kinds under it, and the lines that follow them. With a dash, no new titles.
    sections: tuple[tuple[str, ...], ...] = (("", "labour materials parts"),)
    # A row as running text, in place of columns.
    row: str = ""
    language: str = "uk"
    # Between thousands, before kopiykas, and after the sum.
    style: tuple[str, ...] = (" ", ",", "")
    whole: bool = False
    discount: int = 0
    line_discount: int = 0
    prepaid: int = 0
    rounded: bool = False
    repeats: int = 1
    align: str = "right"
    # By which line of a wrapped name its figures stand: 0 is the first, and 1 the last.
    level: float = 0
    page_end: tuple[str, ...] = ()
    copies: int = 1
    turned: bool = False


@dataclass
class Printed:
    content: bytes = b""
    total: Decimal = Decimal(0)
    vat: Decimal = Decimal(0)
    listed: dict = field(default_factory=dict)


def kopiykas(amount):
    return Decimal(amount).quantize(Decimal("0.01"), ROUND_HALF_UP)


@cache
def font():
    pdfmetrics.registerFont(TTFont("Invoice", font_files["Roboto"]))
    return "Invoice"


class Printer:
    def __init__(self, layout, **options):
        self.layout, self.output, self.y = layout, io.BytesIO(), 800
        self.canvas = Canvas(self.output, (842, 842), invariant=True, **options)
        self.columns = [each.split(":") for each in layout.columns.split("|")]
        self.start_page()

    def start_page(self):
        if self.layout.turned:
            self.canvas.transform(0, 1, -1, 0, 842, 0)
        self.canvas.setFont(font(), 8)
        self.y = 800

    def money(self, amount):
        group, point, after = self.layout.style
        text = f"{amount:,.0f}" if self.layout.whole and amount % 1 == 0 else f"{amount:,.2f}"
        return text.translate({ord(","): group, ord("."): point}) + after

    def spelt(self, values):
        return {k: self.money(v) if isinstance(v, Decimal) else v for k, v in values.items()}

    def lines(self, texts, values):
        for text in texts:
            if text.startswith("="):
                cells = dict(each.split(":", 1) for each in text[1:].split("|"))
                self.row({key: each.format(**self.spelt(values)) for key, each in cells.items()})
                continue
            x = 30
            for cell in text.format(*WORKSHOP, *BUYER, **self.spelt(values)).split("|"):
                if cell.startswith(">"):
                    x, cell = 400, cell[1:]
                self.canvas.drawString(x, self.y, cell)
                x += max(75, self.canvas.stringWidth(cell) + 14)
            self.y -= 13

    def row(self, cells, titles=False):
        wrapped = {
            key: textwrap.wrap(
                text, 30 if key == "name" else 9 if titles else 99, break_long_words=False
            )
            for key, text in cells.items()
        }
        height, x = max(map(len, wrapped.values())), 30
        for key, _title in self.columns:
            width, parts = WIDTHS.get(key, 72), wrapped.get(key, [])
            y = self.y - 9 * (height - len(parts)) * (0.5 if titles else self.layout.level)
            for part in parts:
                align = "left" if key in ("no", "name", "unit", "code") else self.layout.align
                share = 0.5 if titles else {"left": 0, "centre": 0.5, "right": 1}[align]
                self.canvas.drawString(x + (width - self.canvas.stringWidth(part)) * share, y, part)
                y -= 9
            x += width + 6
        self.y -= 9 * height + 4

    def titles(self):
        if self.layout.titled and not self.layout.row:
            self.row(dict(self.columns), titles=True)


def rows_of(layout, kind, random):
    names = NAMES[layout.language][kind].split(";")
    for name in random.sample(names, random.randint(2, len(names))) * layout.repeats:
        labour = kind == "labour"
        count = Decimal(random.randint(3, 45)) / 10 if labour else random.choice((1, 1, 2, 12))
        price = Decimal(700) if labour else Decimal(random.randint(4_000, 1_500_000)) / 100
        price = price // 10 * 10 if layout.whole else price
        before = kopiykas(count * price)
        percent = random.choice((0, layout.line_discount))
        off = kopiykas(before * percent / 100)
        amount = before - off
        tax = kopiykas(amount / (6 if layout.vat == "included" else 5))
        yield {
            "kind": kind,
            "name": name,
            "count": str(count).replace(".", layout.style[1]),
            "unit": ("посл." if layout.language == "uk" else "н/ч") if labour else "шт",
            "code": str(random.randint(10**7, 10**9)),
            "percent": str(percent or ""),
            "price": price,
            "before": before,
            "off": off or "",
            "sum": amount,
            "tax": tax,
            "gross": amount + tax,
        }


def sums_of(rows):
    keys = ("before", "off", "sum", "tax", "gross")
    return {key: sum((row[key] or 0 for row in rows), Decimal(0)) for key in keys}


def printed(layout, seed=0, spoil=lambda rows, sums: None, **options):
    """`spoil` may change what is printed once the true sums are known."""
    random, printer = Random(seed), Printer(layout, **options)
    kinds = [kind for section in layout.sections for kind in section[1].split()]
    rows = [row for kind in kinds for row in rows_of(layout, kind, random)]
    random.shuffle(rows)
    listed = {kind: sums_of([x for x in rows if x["kind"] == kind])["sum"] for kind in NAMES["uk"]}
    sums = sums_of(rows) | listed
    discount = kopiykas(sums["sum"] * layout.discount / 100)
    base = sums["sum"] - discount
    vat = {"on top": kopiykas(base / 5), "included": kopiykas(base / 6), "none": Decimal(0)}[
        layout.vat
    ]
    if "tax:" in layout.columns:
        vat = sums["tax"]
    total = base + vat * (layout.vat == "on top")
    rounding = -(total % 1) * layout.rounded
    total += rounding
    sums |= {"discount": discount, "net": total - vat, "vat": vat, "total": total, "base": base}
    sums |= {"prepaid": Decimal(layout.prepaid), "due": total - layout.prepaid, "n": len(rows)}
    sums |= {"rounding": rounding, "euros": kopiykas(total / 48)}
    spoil(rows, sums)
    for _copy in range(layout.copies):
        print_copy(printer, rows, sums)
    printer.canvas.save()
    return Printed(printer.output.getvalue(), total, vat, listed)


def print_copy(printer, rows, sums):
    layout = printer.layout
    printer.lines((layout.title, *layout.parties, ""), sums)
    for heading, kinds, *after in layout.sections:
        own, start = [row for row in rows if row["kind"] in kinds], 0
        printer.lines([heading] if heading else [], sums)
        if not heading.startswith("-"):
            printer.titles()
        for place, row in enumerate(own):
            if printer.y < 200:
                printer.lines(layout.page_end, sums_of(own[start:place]))
                printer.canvas.showPage()
                printer.start_page()
                printer.titles()
                start = place
            if layout.row:
                printer.lines([layout.row], row | {"no": place + 1})
            else:
                printer.row(printer.spelt(row | {"no": str(place + 1)}))
        printer.lines(after, sums_of(own))
    printer.lines((*layout.closing, "", "Виписав(ла): ____________"), sums)
    printer.canvas.showPage()
    printer.start_page()
