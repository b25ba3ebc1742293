"""The register going out: the export and the template."""

import csv
import io
from collections.abc import Iterable
from typing import TextIO

from xlsxwriter import Workbook

from bot.register.cells import inert
from bot.register.columns import (
    EFFECTIVE_FROM,
    MAX_INSTALMENTS,
    REQUIRED,
    register_columns,
    with_instalments,
)
from bot.register.merging import flatten
from bot.register.problems import LAST_ROW
from bot.register.products import Products
from insurance.policies.policy import Policy
from locales import translators

_, ngettext = translators("register")

_TEMPLATE_INSTALMENTS = 4
_DIGITS = ("number", "phone", "beneficiary_tax_id")


class Export:
    """CSV that imports back unchanged. The header is written at once."""

    def __init__(self, output: TextIO, most_instalments: int) -> None:
        columns = with_instalments(register_columns({}), most_instalments)
        self._columns = [each for each in columns if each.field != EFFECTIVE_FROM]
        self._writer = csv.writer(output, lineterminator="\n")
        self._writer.writerow(column.title for column in self._columns)

    def write(self, policies: Iterable[Policy]) -> None:
        self._writer.writerows(
            [
                "" if (value := row.get(each.field)) is None else each.kind.write(value)
                for each in self._columns
            ]
            for row in map(flatten, policies)
        )


def template(products: Products) -> bytes:
    """An empty workbook with lists to pick from, and a second sheet that explains each column."""
    columns = with_instalments(register_columns(products), _TEMPLATE_INSTALMENTS)
    output = io.BytesIO()
    with Workbook(output, {"in_memory": True, "strings_to_formulas": False}) as book:
        title = {"bold": True, "text_wrap": True, "valign": "top", "border": 1}
        optional = book.add_format(title | {"bg_color": "#EDEDED"})
        required = book.add_format(title | {"bg_color": "#FFE699"})
        as_text = book.add_format({"num_format": "@"})
        wrapped = book.add_format({"text_wrap": True, "valign": "top"})

        sheet = book.add_worksheet(_("Policies"))
        sheet.freeze_panes(1, 1)
        sheet.set_row(0, 32)
        for place, column in enumerate(columns):
            # Otherwise a spreadsheet drops a leading zero, or takes 12-05 for a date.
            keeps_text = column.field in _DIGITS or column.kind.write is inert
            width = 32 if column.field == "holder" else 18
            sheet.set_column(place, place, width, as_text if keeps_text else None)
            sheet.write(0, place, column.title, required if column.field in REQUIRED else optional)
            if 0 < len(",".join(column.kind.choices)) <= 255:
                choices = {"validate": "list", "source": list(column.kind.choices)}
                sheet.data_validation(1, place, LAST_ROW - 1, place, choices)

        guide = book.add_worksheet(_("How to fill it in"))
        for place, width in enumerate((30, 13, 48, 60)):
            guide.set_column(place, place, width, wrapped)
        guide.write_row(0, 0, (_("Column"), _("Required"), _("What to write"), _("Note")), optional)
        for row, column in enumerate(columns, 1):
            needed = _("yes") if column.field in REQUIRED else ""
            guide.write_row(row, 0, (column.title, needed, column.kind.hint, column.note))
        advice = _(
            "One row is one policy. Optional columns may be deleted; add more instalments in "
            "the same way, up to {limit}. On a second import an empty cell clears the stored "
            "value, and a column that is left out keeps it."
        )
        last = len(columns) + 2
        guide.set_row(last, 36)
        guide.merge_range(last, 0, last, 3, advice.format(limit=MAX_INSTALMENTS), wrapped)
    return output.getvalue()
