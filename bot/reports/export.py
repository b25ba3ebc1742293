"""The table of claims, one row a claim."""

import asyncio
from collections.abc import Callable
from decimal import Decimal
from tempfile import TemporaryDirectory
from typing import BinaryIO, TextIO

from bot.reports import ledger, sales
from bot.reports.sheets import Cell, CsvSheet, Heading, Row, XlsxSheet
from bot.storage.claim_lists import Brief, SqlClaimLists
from bot.storage.database import Database
from bot.storage.work import Work
from dialogs.claims import wording
from insurance.claims.claim import Claim
from insurance.claims.ledger import Kind, standing
from locales import translators

_, ngettext = translators("reports")

# Spreadsheets filter on these words, so they stay as the first release wrote them.
_EVENTS = wording.RISKS | {
    "vandalism": _("Vandalism"),
    "objects": _("Stone or object"),
    "nature": _("Hail, storm"),
}


def _if_approved(amount: Callable[[Claim], Decimal]) -> Callable[[Claim], Cell]:
    return lambda claim: amount(claim) if claim.ledger else None


COLUMNS: dict[Heading, Callable[[Claim], Cell]] = {
    Heading(_("Claim number"), "text", 14): lambda claim: claim.number,
    Heading(_("Status"), "text", 24): lambda claim: wording.STATUSES[claim.status],
    Heading(_("Reported at"), "moment", 17): lambda claim: claim.reported_at,
    Heading(_("Date of the event"), "day", 12): lambda claim: claim.event_date,
    Heading(_("Event"), "text", 20): lambda claim: _EVENTS[claim.risk],
    Heading(_("Place"), "text", 28): lambda claim: claim.report.place,
    Heading(_("Policy number"), "text", 17): lambda claim: claim.policy_number,
    Heading(_("Product"), "text", 15): lambda claim: claim.product,
    Heading(_("Policyholder"), "text", 30): lambda claim: claim.holder,
    Heading(_("Vehicle"), "text", 28): lambda claim: claim.vehicle,
    Heading(_("Reported by"), "text", 24): lambda claim: claim.name,
    Heading(_("Phone"), "text", 16): lambda claim: claim.phone,
    Heading(_("Adjuster"), "text", 24): lambda claim: claim.assignee_name,
    Heading(_("Approved, UAH"), "money", 15): _if_approved(lambda claim: claim.approved),
    Heading(_("Paid, UAH"), "money", 15): _if_approved(lambda claim: claim.paid),
    Heading(_("Left to pay, UAH"), "money", 15): _if_approved(lambda claim: claim.balance),
    Heading(_("Penalty, UAH"), "money", 12): _if_approved(lambda claim: claim.penalty),
    Heading(_("Documents complete"), "moment", 17): lambda claim: claim.completed_at,
    Heading(_("Decided at"), "moment", 17): lambda claim: claim.decided_at,
    Heading(_("Last payment"), "day", 12): lambda claim: max(
        (entry.day for entry in standing(claim.ledger, Kind.PAYMENT)), default=None
    ),
    Heading(_("Next deadline"), "moment", 17): lambda claim: (
        claim.deadline.at if claim.deadline else None
    ),
    Heading(_("Ground of refusal or postponement"), "text", 40): lambda claim: (
        wording.ground_line(claim.ground) if claim.ground else None
    ),
    Heading(_("Flags"), "text", 40): lambda claim: " ".join(flag.text for flag in claim.flags),
}

HEADINGS = [
    *COLUMNS,
    Heading(_("Estimate from, UAH"), "money", 15),
    Heading(_("Estimate up to, UAH"), "money", 15),
]


def _row(brief: Brief) -> Row:
    return [*(cell(brief.claim) for cell in COLUMNS.values()), brief.lowest, brief.highest]


async def _fill(work: Work, sheet: CsvSheet | XlsxSheet) -> int:
    count = 0
    async for page in SqlClaimLists(work).pages():
        rows = await asyncio.to_thread(list, map(_row, page))
        await asyncio.to_thread(sheet.write, rows)
        count += len(rows)
    return count


async def write_csv(database: Database, output: TextIO) -> int:
    """Returns the number of claims."""
    async with database.snapshot() as connection:
        return await _fill(Work(connection), CsvSheet(output, HEADINGS))


async def write_ledger_csv(database: Database, output: TextIO) -> int:
    """Returns the number of entries."""
    async with database.snapshot() as connection:
        return await ledger.fill(Work(connection), CsvSheet(output, ledger.HEADINGS))


async def write_xlsx(database: Database, output: BinaryIO) -> int:
    """Returns the number of claims."""
    with TemporaryDirectory() as scratch:
        sheet = XlsxSheet(output, _("Claims"), HEADINGS, scratch)
        # One moment for both sheets, so that their totals agree.
        async with database.snapshot() as connection:
            count = await _fill(Work(connection), sheet)
            sheet.turn_to(ledger.TITLE, ledger.HEADINGS)
            await ledger.fill(Work(connection), sheet)
        await sales.add_sheet(database, sheet)
        await asyncio.to_thread(sheet.close)
    return count
