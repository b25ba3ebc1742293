"""The table of the ledger, one row an entry."""

import asyncio
from collections.abc import Callable

from bot.reports.sheets import Cell, CsvSheet, Heading, XlsxSheet
from bot.storage.ledger_lists import Posting, SqlLedgerLists
from bot.storage.work import Work
from insurance.claims.ledger import Kind
from locales import translators

_, ngettext = translators("reports")

TITLE = _("Ledger")
KINDS = {
    Kind.APPROVAL: _("Approval"),
    Kind.APPROVAL_CHANGE: _("Change of the approved amount"),
    Kind.PAYMENT: _("Payment"),
    Kind.REVERSAL: _("Reversal"),
    Kind.PREMIUM_WITHHELD: _("Premium withheld"),
    Kind.PENALTY_DUE: _("Penalty due"),
    Kind.PENALTY_PAID: _("Penalty paid"),
    Kind.RECOVERY: _("Overpayment returned"),
    Kind.RECOURSE: _("Recourse"),
}
COLUMNS: dict[Heading, Callable[[Posting], Cell]] = {
    Heading(_("Entry number"), "text", 10): lambda row: str(row.entry.id),
    Heading(_("Claim number"), "text", 14): lambda row: row.claim_number,
    Heading(_("Kind of entry"), "text", 30): lambda row: KINDS[row.entry.kind],
    Heading(_("Amount, UAH"), "money", 15): lambda row: row.entry.amount,
    Heading(_("Change in what is left to pay, UAH"), "money", 17): lambda row: row.balance_change,
    Heading(_("Date"), "day", 12): lambda row: row.entry.day,
    Heading(_("Recorded at"), "moment", 17): lambda row: row.entry.at,
    Heading(_("Recorded by"), "text", 24): lambda row: row.entry.by_name,
    Heading(_("Reason"), "text", 40): lambda row: row.entry.reason,
    Heading(_("Reference"), "text", 20): lambda row: row.entry.reference,
    Heading(_("About entry"), "text", 10): lambda row: str(row.entry.about or ""),
}
HEADINGS = list(COLUMNS)


async def fill(work: Work, sheet: CsvSheet | XlsxSheet) -> int:
    count = 0
    async for page in SqlLedgerLists(work).pages():
        rows = ([cell(posting) for cell in COLUMNS.values()] for posting in page)
        await asyncio.to_thread(sheet.write, rows)
        count += len(page)
    return count
