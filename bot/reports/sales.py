"""Sold travel policies, for /stats and /export."""

import asyncio
from collections.abc import Callable
from datetime import datetime

from bot.reports.sheets import Cell, Heading, XlsxSheet
from bot.storage.database import Database
from bot.storage.orders import SqlOrders
from bot.storage.work import Work
from dialogs.travel import wording
from insurance.sales.orders import Order, OrderStatus
from locales import formats, translators
from locales.markup import bold, lines

_, ngettext = translators("trips")

STATUSES = {
    OrderStatus.ISSUED: _("Issued"),
    OrderStatus.WITHDRAWN: _("Withdrawn from"),
    OrderStatus.TERMINATED: _("Ended early"),
}
COLUMNS: dict[Heading, Callable[[Order], Cell]] = {
    Heading(_("Policy number"), "text", 14): lambda order: order.number,
    Heading(_("Status"), "text", 22): lambda order: STATUSES[order.status],
    Heading(_("Sample"), "text", 8): lambda order: _("yes") if order.is_sample else None,
    Heading(_("Paid at"), "moment", 17): lambda order: order.paid_at,
    Heading(_("Premium, UAH"), "money", 15): lambda order: order.amount,
    Heading(_("Policyholder"), "text", 28): lambda order: order.holder.name,
    Heading(_("Phone"), "text", 16): lambda order: order.holder.phone,
    Heading(_("Tax number or passport"), "text", 14): lambda order: (
        order.holder.tax_id or order.holder.passport
    ),
    Heading(_("First day"), "day", 12): lambda order: order.trip.start,
    Heading(_("Last day"), "day", 12): lambda order: order.trip.last_covered_day,
    Heading(_("Countries"), "text", 24): lambda order: wording.countries(order.trip.countries),
    Heading(_("Programme"), "text", 10): lambda order: order.program,
    Heading(_("Cover"), "text", 36): lambda order: wording.cover(order.trip, brief=True),
    Heading(_("Travellers"), "text", 50): lambda order: ", ".join(
        each.name for each in order.travellers
    ),
    Heading(_("Commission"), "text", 10): lambda order: formats.percent(order.trip.commission),
    Heading(_("Given up at"), "moment", 17): lambda order: order.ended_at,
}


async def add_sheet(database: Database, book: XlsxSheet) -> None:
    """Nothing is added for an insurer that has sold none."""
    is_started = False
    async with database.snapshot() as connection:
        async for page in SqlOrders(Work(connection)).pages():
            if not is_started:
                book.turn_to(_("Travel policies"), list(COLUMNS))
                is_started = True
            rows = ([cell(order) for cell in COLUMNS.values()] for order in page)
            await asyncio.to_thread(book.write, rows)


async def figures(database: Database, since: datetime, *, samples_count: bool) -> str:
    async with database.read() as connection:
        sales = await SqlOrders(Work(connection)).totals(since, samples_count=samples_count)
    if not sales.policies:
        return ""
    return lines(
        bold(_("Travel policies")),
        _("Sold: {count}, for {amount}").format(
            count=bold(formats.number(sales.policies)), amount=bold(formats.money(sales.premium))
        ),
        _("Of them, given up: {count}").format(count=sales.ended) if sales.ended else None,
    )
