"""The list as it comes back: which rows are said to be paid, and which cannot be read."""

from contextlib import suppress
from itertools import islice

from bot.payouts.columns import AMOUNT, CODE, LAYOUT, PAID_ON
from bot.register.cells import shown
from bot.register.formats.opening import sheets_of
from bot.register.problems import RegisterError, refusal
from bot.register.table import Entry, Table
from bot.register.vocabulary import word_key
from insurance.payouts.rows import CODE_IN_TEXT, Line, Returned
from locales import formats, translators

_, ngettext = translators("payouts")

MOST_PAYMENTS = 5000
_ROWS_SEARCHED = 40


def is_the_list(content: bytes) -> bool:
    """By its content, since files get renamed. Raises `RegisterError` if it cannot be opened."""
    title = word_key(CODE.title)
    for sheet in sheets_of(content):
        # Text that is split at the wrong delimiter may break.
        with suppress(RegisterError):
            for row in islice(sheet.rows(), _ROWS_SEARCHED):
                texts = map(shown, row.cells)
                if any(CODE_IN_TEXT.search(text) or word_key(text) == title for text in texts):
                    return True
    return False


def read_list(content: bytes) -> Returned:
    """Raises `RegisterError` only if no row can be trusted."""
    table, returned = Table(content, LAYOUT), Returned()
    present = {column.field for column in table.header.columns.values()}
    for column in (PAID_ON, AMOUNT):
        if column.field not in present:
            raise refusal(_("The file has no column “{title}”.").format(title=column.title))
    for entry in table.rows():
        if not (entry.values["paid_on"] or entry.values.get("reference")):
            returned.unfilled += 1
        elif line := _line(table, entry):
            returned.lines.append(line)
        if len(returned.lines) > MOST_PAYMENTS:
            text = _("The file has more than {limit} payments. Split it into several files.")
            raise refusal(text.format(limit=formats.number(MOST_PAYMENTS)))
    returned.hidden = sorted({line.number for line in returned.lines} & {*table.hidden_rows})
    try:
        table.problems.raise_any()
    except RegisterError as unread:
        returned.unread = [str(problem) for problem in unread.problems]
    return returned


def _line(table: Table, entry: Entry) -> Line | None:
    values = entry.values
    for field in ("paid_on", "amount"):
        if values[field] is None:
            table.problems.add(_("a value is needed here."), entry.row, table.titles[field])
            return None
    # A column that is gone says nothing, but a cell that was emptied is a change.
    account = {field: values[field] or "" for field in ("iban", "tax_id") if field in values}
    reference = values.get("reference") or ""
    return Line(
        entry.row, values["code"], values["amount"], values["paid_on"], reference, **account
    )
