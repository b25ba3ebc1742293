"""Registers as tests write them: rows of cells, saved one way or another."""

import csv
import io
from functools import cache
from xml.sax.saxutils import escape
from zipfile import ZipFile

import pytest
import xlwt
from openpyxl import Workbook

from bot.register.merging import merge
from bot.register.problems import RegisterError
from bot.register.products import motor_products
from bot.register.reading import RegisterFile
from calc import Calculator
from tests.bot.register.sample import REGISTER


@cache
def products():
    return motor_products(Calculator())


def sample_rows():
    return list(csv.reader(REGISTER.read_text("utf-8").splitlines()))


def one_row(cells):
    """The titles and the first policy, with some cells replaced or added, by title."""
    row = dict(zip(*sample_rows()[:2], strict=True)) | cells
    return [list(row), list(row.values())]


def as_csv(rows, encoding="utf-8", delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue().encode(encoding)


def as_xlsx(rows, adjust=lambda sheet: None):
    """A cell given as a pair is a value and its number format."""
    book = Workbook()
    for down, row in enumerate(rows, 1):
        for across, given in enumerate(row, 1):
            value, shown_as = given if isinstance(given, tuple) else (given, None)
            cell = book.active.cell(down, across, value)
            cell.number_format = shown_as or cell.number_format
    adjust(book.active)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def as_xls(rows, adjust=lambda sheet: None):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Реєстр", cell_overwrite_ok=True)
    for down, row in enumerate(rows):
        for across, given in enumerate(row):
            value, shown_as = given if isinstance(given, tuple) else (given, "General")
            sheet.write(down, across, value, xlwt.easyxf(num_format_str=shown_as))
    adjust(sheet)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def as_ods(rows, tail="", styles=""):
    """A cell given as a pair is its text and its attributes."""
    xml = ""
    for row in rows:
        cells = (given if isinstance(given, tuple) else (given, "") for given in row)
        xml += "<table:table-row>{}</table:table-row>".format(
            "".join(
                f"<table:table-cell {attributes}>"
                + (f"<text:p>{escape(text)}</text:p>" if text else "")
                + "</table:table-cell>"
                for text, attributes in cells
            )
        )
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "style", "table", "text")
    )
    content = io.BytesIO()
    with ZipFile(content, "w") as archive:
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:automatic-styles>{styles}"
            f'</office:automatic-styles><table:table table:name="A">{xml}{tail}'
            "</table:table></office:document-content>",
        )
    return content.getvalue()


def read(content):
    file = RegisterFile(content, products())
    policies = [merge(file, entry, None) for entry in file.entries()]
    file.problems.raise_any()
    return policies


def problems_of(content):
    with pytest.raises(RegisterError) as refused:
        read(content)
    return refused.value.problems
