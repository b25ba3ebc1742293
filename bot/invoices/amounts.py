"""The numbers in a line, each with the words before it."""

import re
from dataclasses import dataclass
from decimal import Decimal

from bot.invoices.pages import Cell, Line
from bot.invoices.words import WORDS, says

_WHOLE = r"(?:\d{1,3}(?:[ '’]\d{3})+|\d{1,3}(?:\.\d{3})+(?=,)|\d{1,3}(?:,\d{3})+(?=\.)|\d{1,9})"
_SIGN = r"(?P<sign>[-−–(] ?)?"
_CURRENCY = "(?:{})".format(WORDS["hryvnia"].pattern.replace(r"\b", ""))
_ALONE = re.compile(
    rf"(?:{_CURRENCY} ?)?{_SIGN}(?P<whole>{_WHOLE})"
    r"(?:[.,=-](?P<part>\d{1,2})|(?P<none>[.,][-–—]))?"
    # A till prints the letter of its tax rate after a sum.
    rf"(?P<after>-)?\)?(?:(?<=[.,]\d\d) [\u0410-\u0414A])? ?(?:{_CURRENCY}\.?)?\*?",
    re.IGNORECASE,
)
# As in "12.11.2026 14.35".
_TIME = rf"(?<=\.20\d\d )[0-2]?\d\.[0-5]\d(?! ?{_CURRENCY})"
# Among words, only kopiykas or a currency tell a sum from a date, a code or a count.
_AMONG_WORDS = re.compile(
    rf"(?<![\w.,/])(?!{_TIME})(?P<sign>[-−](?<!\w-))?(?P<whole>{_WHOLE})"
    rf"(?:[.,](?P<part>\d\d)(?![.,/]?\d| ?%)| ?{_CURRENCY}\.?(?: (?P<small>\d\d)(?= [^\W\d]))?)",
    re.IGNORECASE,
)
_LABEL = re.compile(r"[^\W\d].*:")


@dataclass(frozen=True)
class Amount:
    value: Decimal
    # Since the line's start or the amount before.
    label: str
    cell: Cell
    has_kopiykas: bool
    # The cell holds nothing else.
    alone: bool
    ends_line: bool


def _value(found: re.Match[str]) -> Decimal:
    parts = found.groupdict()
    whole = re.sub(r"\D", "", parts["whole"])
    sign = "-" if parts["sign"] or parts.get("after") else ""
    return Decimal(f"{sign}{whole}.{parts['part'] or parts.get('small') or 0:0<2}")


def amounts_in(line: Line) -> list[Amount]:
    amounts, label = [], ""
    for cell in line.cells:
        alone, start = _ALONE.fullmatch(cell.text), 0
        if not alone and (due := WORDS["due"].search(cell.text)):
            # Nothing but a sum follows these words, even with no kopiykas or currency.
            alone = _ALONE.fullmatch(cell.text, due.end())
        for found in [alone] if alone else _AMONG_WORDS.finditer(cell.text):
            if says("per_hour", cell.text[found.end() :]):
                continue
            label, start = f"{label} {cell.text[start : found.start()]}".strip(), found.end()
            ends = cell is line.cells[-1] and len(cell.text[start:].split()) <= 1
            exact = len(found["part"] or "") == 2 or not alone or bool(alone["none"])
            amounts.append(Amount(_value(found), label, cell, exact, bool(alone), ends))
            label = ""
        # A label with a colon is whole, and what stands to its left is a signature or a note.
        label = cell.text[start:] if _LABEL.fullmatch(cell.text) else f"{label} {cell.text[start:]}"
    return amounts
