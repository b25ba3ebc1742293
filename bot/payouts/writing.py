"""What is due, as a workbook or as CSV."""

import csv
import io
import re
from datetime import date
from decimal import Decimal
from tempfile import TemporaryDirectory

from bot.payouts.columns import AMOUNT, CODE, IBAN, PAID_ON, REFERENCE, TAX_ID
from bot.reports.sheets import Cell, Heading, Row, XlsxSheet
from insurance.payouts.listing import Due, Listing
from locales import formats, translators
from locales.markup import plain

_, ngettext = translators("payouts")

_HEADINGS = [
    Heading(CODE.title, "text", 17),
    Heading(_("Attention"), "text", 44),
    Heading(_("Payee"), "text", 32),
    Heading(IBAN.title, "text", 33),
    Heading(TAX_ID.title, "text", 14),
    Heading(AMOUNT.title, "money", 15),
    Heading(_("Purpose of payment"), "text", 50),
    Heading(_("Pay by"), "day", 13),
    Heading(PAID_ON.title, "day", 13),
    Heading(REFERENCE.title, "text", 18),
]
# None of these is a title of the list's own, or the sheet would be taken for a second list.
_APART_HEADINGS = [
    Heading(_("Debt"), "text", 30),
    Heading(_("Not to be sent"), "money", 15),
    Heading(_("Why"), "text", 110),
]
# Where a formula could begin, whichever sign a spreadsheet splits at; or zeros that it would drop.
_NEEDS_GUARD = re.compile(r'((?:^|[;,])[ "]*)(?=[=+\-@＝＋－＠])|^(?=0\d+$)')


def _row(due: Due) -> Row:
    payee = due.debt.payee
    return [
        due.row.code,
        plain(" ".join(due.warnings)),
        payee.name,
        payee.iban,
        payee.tax_id,
        due.row.amount,
        due.purpose,
        due.due,
        None,
        None,
    ]


def as_xlsx(listing: Listing) -> bytes:
    output = io.BytesIO()
    with TemporaryDirectory() as scratch:
        sheet = XlsxSheet(output, _("To pay"), _HEADINGS, scratch)
        sheet.write(map(_row, listing.due))
        if listing.apart:
            sheet.turn_to(_("Do not pay"), _APART_HEADINGS)
            sheet.write([each.debt.title, each.amount, each.reason] for each in listing.apart)
        sheet.close()
    return output.getvalue()


def _csv_cell(cell: Cell) -> str:
    match cell:
        case Decimal():
            return f"{cell:.2f}".replace(".", ",")
        case date():
            return formats.day(cell)
    return _NEEDS_GUARD.sub(r"\1'", " ".join((cell or "").split()))


def as_csv(listing: Listing) -> bytes:
    """As a Ukrainian Excel opens it: a byte order mark, semicolons and decimal commas."""
    output = io.StringIO()
    writer = csv.writer(output, delimiter=";")
    writer.writerow(heading.title for heading in _HEADINGS)
    writer.writerows(map(_csv_cell, _row(due)) for due in listing.due)
    return output.getvalue().encode("utf-8-sig")


WRITERS = {"xlsx": as_xlsx, "csv": as_csv}
