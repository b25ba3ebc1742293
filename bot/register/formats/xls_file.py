"""The XLS of Excel 97 and older, by xlrd: calamine tells neither formats nor hidden rows."""

import io
from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from typing import Any

import xlrd

from bot.register.formats.archive import damage_reported
from bot.register.formats.numbers import BUILT_IN_FORMATS, Showing, number_cell, showing_of
from bot.register.problems import MAX_SHEETS, has_password, too_many_sheets
from bot.register.sheet import EXCEL_EPOCH, MAC_EPOCH, UNCALCULATED, Cell, Merge, Row, Sheet

# A workbook of any kind that has a password is kept in the container of XLS, under this name.
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_EMPTY_RESULT = bytes.fromhex("030000000000ffff")


def _opened(content: bytes, **options: Any) -> Any:
    try:
        return xlrd.open_workbook(
            file_contents=content,
            logfile=io.StringIO(),
            formatting_info=True,
            ragged_rows=True,
            # Accounting programs write containers that are untidy but whole.
            ignore_workbook_corruption=True,
            **options,
        )
    except Exception as error:  # on a damaged file, xlrd fails in any way
        if _ENCRYPTED in content or "encrypted" in str(error):
            raise has_password() from None
        raise ValueError from error


def xls_sheets(content: bytes) -> list[Sheet]:
    book = _opened(content)
    if book.biff_version < 80 and book.codepage in (None, 1252):
        # Before Unicode, a file written here often named no code page, or the Western one.
        book = _opened(content, encoding_override="cp1251")
    if book.nsheets > MAX_SHEETS:
        raise too_many_sheets()
    epoch = MAC_EPOCH if book.datemode else EXCEL_EPOCH
    codes = BUILT_IN_FORMATS | {
        key: each.format_str for key, each in book.format_map.items() if each.format_str
    }
    showings = [showing_of(codes.get(style.format_key, ""), epoch) for style in book.xf_list]
    # A spreadsheet signs its files. A library does not, and gives every formula an empty result.
    unsigned = book.user_name.strip() in ("", "None")
    empty = UNCALCULATED if unsigned and _EMPTY_RESULT in content else ""
    fonts = {place for place, font in enumerate(book.font_list) if font.struck_out}
    struck = {place for place, style in enumerate(book.xf_list) if style.font_index in fonts}
    rows = partial(_rows, showings=showings, struck=struck, empty=empty)
    return [
        Sheet(sheet.name, partial(rows, sheet), partial(int, sheet.nrows), epoch)
        for sheet in book.sheets()
        if not sheet.visibility
    ]


def _rows(
    sheet: Any, showings: list[Showing | None], struck: set[int], empty: str
) -> Iterator[Row]:
    merges = defaultdict(list)
    for top, below, left, beyond in sheet.merged_cells:
        if left < beyond <= sheet.utter_max_cols:
            merges[top].append(Merge(left, beyond - 1, below))
    with damage_reported():
        for index in range(sheet.nrows):
            saved = sheet.row(index)
            cells = [_cell(each, showings, empty) for each in saved]
            while cells and cells[-1] == "":
                cells.pop()
            look = sheet.rowinfo_map.get(index)
            is_struck = any(each.xf_index in struck and each.value != "" for each in saved)
            yield Row(
                index + 1,
                cells,
                bool(look and look.hidden),
                is_struck,
                tuple(merges.get(index, ())),
            )


def _cell(cell: Any, showings: list[Showing | None], empty: str) -> Cell:
    match cell.ctype:
        case xlrd.XL_CELL_TEXT:
            return str(cell.value).strip() if cell.value else empty
        case xlrd.XL_CELL_NUMBER | xlrd.XL_CELL_DATE:
            return number_cell(cell.value, showings[cell.xf_index] if showings else None)
        case xlrd.XL_CELL_BOOLEAN:
            return "true" if cell.value else "false"
        case xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(cell.value, UNCALCULATED))
    return ""
