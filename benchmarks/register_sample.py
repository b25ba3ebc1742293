"""A large register of invented people, the same on every run."""

import csv
import io
from collections.abc import Iterator
from datetime import date, timedelta
from random import Random

from xlsxwriter import Workbook

TITLES = (
    *("Номер договору", "Продукт", "Страхувальник", "Телефон", "Початок дії", "Кінець дії"),
    *("Страхова сума", "Премія", "Несплачено", "Франшиза пошкодження %"),
    *("Франшиза викрадення %", "Франшиза загибель %", "Знос", "Тип ТЗ", "Марка і модель"),
    *("Держномер", "Рік випуску", "Дата реєстрації"),
)
_STEMS = ("Зразк", "Приклад", "Тест", "Умовн", "Вигад", "Макет", "Ескіз", "Нарис", "Проб")
_LINKS = ("ан", "ин", "ов", "ул", "ич", "ар", "іш", "ол", "ят", "ес", "ом", "уш")
_ENDINGS = ("енко", "ук", "ко", "ишин", "ець", "ак")
_NAMES = ("Олег Іванович", "Ірина Петрівна", "Мар’ян Ігорович", "Євгенія Юріївна")
_CARS = ("Toyota Corolla", "Renault Logan", "Hyundai Tucson", "Ford Transit")
_PRODUCTS = ("casco-base", "casco-classic", "casco-orsk", "casco-asko")


def number(place: int) -> str:
    return f"060-26-{place:06}"


def phone(place: int) -> str:
    return f"+38067{place * 7919 % 10**7:07}"


def plate(place: int) -> str:
    letters = "ABCEHIKMOPTX"
    series = place * 31 // 10_000
    return f"A{letters[series // 144 % 12]}{place * 31 % 10_000:04}" + "".join(
        letters[series // step % 12] for step in (12, 1)
    )


def _rows(count: int, premium: int) -> Iterator[list[str | float | date]]:
    random = Random(1)
    for place in range(count):
        surname = "".join(map(random.choice, (_STEMS, _LINKS, _LINKS, _ENDINGS)))
        start, year = date(2026, 1, 1) + timedelta(random.randrange(365)), 2010 + place % 16
        yield [
            *(number(place), random.choice(_PRODUCTS), f"{surname} {random.choice(_NAMES)}"),
            *(phone(place), start, start + timedelta(364), random.randrange(200_000, 3_000_000)),
            *(premium + random.randrange(50_000) + 0.5, 0, 0.5, 5, 10, "так", "легковий"),
            *(random.choice(_CARS), plate(place), year, date(year, 1, 1) + timedelta(place % 365)),
        ]


def as_csv(count: int, premium: int) -> bytes:
    """Files with different values of `premium` differ in every policy."""
    text = io.StringIO()
    csv.writer(text).writerows([TITLES, *_rows(count, premium)])
    return text.getvalue().encode()


def as_xlsx(count: int, premium: int) -> bytes:
    content = io.BytesIO()
    with Workbook(content, {"default_date_format": "dd.mm.yyyy"}) as book:
        sheet = book.add_worksheet()
        for place, row in enumerate([TITLES, *_rows(count, premium)]):
            sheet.write_row(place, 0, row)
    return content.getvalue()
