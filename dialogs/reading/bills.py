"""Sums in any currency, such as «лікар 350 злотих, ліки €20,50»."""

import re
from collections.abc import Sequence
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from babel.numbers import list_currencies

from dialogs.reading.errors import Unclear
from dialogs.reading.numbers import read_money
from locales import formats, translators
from locales.markup import shorten

_, ngettext = translators("trips")

LARGEST = Decimal(10**10)
# The first that fits wins, so a qualified name stands before a bare one.
_NAMES = {
    "GBP": r"£|(?:британськ\w+ )?фунт\w* стерлінг\w*|британськ\w+ фунт\w*",
    "EGP": r"єгипетськ\w+ фунт\w*",
    "CAD": r"канадськ\w+ долар\w*",
    "AUD": r"австралійськ\w+ долар\w*",
    "CZK": r"kč|чеськ\w+ крон\w*",
    "SEK": r"шведськ\w+ крон\w*",
    "NOK": r"норвезьк\w+ крон\w*",
    "DKK": r"данськ\w+ крон\w*",
    "RON": r"румунськ\w+ ле[їійя]\w*",
    "MDL": r"молдов\w+ ле[їійя]\w*",
    "EUR": r"€|[єе]вро|euros?",
    "USD": r"\$|долл?ар\w*|дол|бакс\w*|dollars?",
    "UAH": r"₴|грн|грив\w+",
    "PLN": r"zł|zl|злот\w+|зл",
    "TRY": r"₺|tl|(?:турецьк\w+ )?л[іи]р[аиы]?",
    "HUF": r"форинт\w*",
    "CHF": r"(?:швейцарськ\w+ )?франк\w*",
    "GEL": r"лар[іи]",
    "THB": r"бат(?:и|ів|а|ов)?",
    "ILS": r"шекел\w+",
    "JPY": r"[єи]єн[аи]?|єн[аи]?",
    "CNY": r"юан\w+",
}
_CURRENCY = "|".join([*_NAMES.values(), "[a-z]{3}"])
_FIGURE = r"\d+(?:[ \u00a0.,]\d{3})*(?:[.,]\d{1,2})?(?!\d)(?:\s*тис\w*\.?)?"
_BILL = re.compile(
    rf"(?<![\d.,-])({_FIGURE})\s*({_CURRENCY})(?![^\W\d])|(?<![^\W\d])({_CURRENCY})\s*({_FIGURE})"
)
_COUNTS = {
    **dict.fromkeys(("два", "дві", "две", "двічі", "двоє"), 2),
    **dict.fromkeys(("три", "тричі", "троє"), 3),
    "чотири": 4,
    "пять": 5,
    "шість": 6,
    "сім": 7,
    "вісім": 8,
    "девять": 9,
    "десять": 10,
}
_TIMES_BEFORE = re.compile(
    rf"(?<![\w.])(\d{{1,2}}|{'|'.join(_COUNTS)})"
    r"(?:(?: [^\W\d]+\.?){0,4} по|(?: [^\W\d]+\.?)? ?[xх×*]) ?$"
)
_TIMES_AFTER = re.compile(r" ?[xх×*] ?(\d{1,2})(?![\d]|[.,]\d)|,? (двічі|тричі)| (\d{1,2}) раз\w*")
_EACH = re.compile(r"\bпо ?$")
_IN_ALL = (
    r"\b(?:(?:разом|вместе)(?! (?:з|із|зі|с)\b)|[ву]сього|загал\w+|всего|итого|в? ?сумм?[іе]"
    r"|сумарно|підсум\w+|общ\w+ сумма|виходить|вийшло|total)\b"
)
_TOTAL_BEFORE = re.compile(rf"(?:{_IN_ALL}|=)[^,;\n]*$")
_TOTAL_AFTER = re.compile(
    rf" ?{_IN_ALL}\s*(?:[,;.\n]|$)|[ ,(]*(?:з них|из них|[ув] тому числі|[ув] т\. ?ч)"
)
# «425 злотих (це 100 євро)» is one bill.
_RESTATED = re.compile(
    r"[ ,]*(?:[(≈~]|це\b|тобто|або|приблизно|близько)(?:[ ≈~]|приблизно|близько|десь|це)*"
)


class _Bill(NamedTuple):
    amount: Decimal
    currency: str
    is_total: bool


@cache
def _codes() -> frozenset[str]:
    return frozenset(list_currencies())


def read_bills(text: str) -> list[tuple[Decimal, str]]:
    """Each amount with its ISO currency. A figure with no currency is never guessed at."""
    typed = re.sub("['’ʼ]", "", re.sub(r"(?m)^\s*\d{1,2}[.)]\s", "", text.casefold()))
    found = list(_BILL.finditer(typed))
    if not found:
        raise Unclear(_("Give each sum with its currency, such as 120 EUR or 350 PLN."))
    # The text before each sum, and after the last one.
    gaps = _BILL.split(typed)[:: _BILL.groups + 1]
    bills = [_bill(each, gaps, place) for place, each in enumerate(found)]
    if stray := re.search(r"\d+(?:[.,]\d+)*", " ".join(gaps)):
        reason = _("I cannot tell what “{figure}” is. Give only the sums, each with its currency.")
        raise Unclear(reason.format(figure=shorten(stray[0], 20)))
    return [(bill.amount, bill.currency) for bill in _without_totals(bills)]


def _bill(found: re.Match[str], gaps: list[str], place: int) -> _Bill:
    """Takes the count of «2 візити по…» or «… х 2» out of the gaps beside the sum."""
    amount, before, after = _amount(found[1] or found[4]), gaps[place], gaps[place + 1]
    count = "1"
    if times := _TIMES_BEFORE.search(before):
        count, gaps[place] = times[1], before[: times.start()]
    elif times := _TIMES_AFTER.match(after):
        count, gaps[place + 1] = times[times.lastindex or 0], after[times.end() :]
    if (_EACH.search(before) and not times) or not (number := _COUNTS.get(count) or int(count)):
        reason = _("How many times was “{figure}” paid? Write it as 2 × 425 PLN.")
        raise Unclear(reason.format(figure=shorten(found[0], 20)))
    is_itemised = place == 0 and after.lstrip().startswith((":", "(")) and len(gaps) > 3
    is_total = (
        _TOTAL_BEFORE.search(before)
        or _TOTAL_AFTER.match(after if place + 2 == len(gaps) else f"{after}_")
        or (place and _RESTATED.fullmatch(before) and not gaps[place + 1].startswith((" +", ",")))
        or is_itemised
    )
    return _Bill(amount * number, _currency(found[2] or found[3]), bool(is_total))


def _without_totals(bills: Sequence[_Bill]) -> Sequence[_Bill]:
    """A total is left out if the other sums add up to it, and asked about if they do not."""
    items = [bill for bill in bills if not bill.is_total]
    for place, total in enumerate(bills):
        if not total.is_total or len(bills) == 1:
            continue
        above = [bill for bill in bills[:place] if not bill.is_total]
        runs = [items, *(above[start:] for start in range(len(above)))]
        sums = (sum(each.amount for each in run if each.currency == total.currency) for run in runs)
        if total.amount not in sums:
            totals = [bill for bill in bills if bill.is_total]
            readings = dict.fromkeys(_written(each) for each in (items, totals, bills) if each)
            reason = _(
                "{total} looks like a total, but the other sums differ. Which shall I count?"
            )
            options = tuple((shorten(reading, 40), reading) for reading in readings)
            raise Unclear(reason.format(total=_written([total])), options)
    return items or bills


def _written(bills: Sequence[_Bill]) -> str:
    return " + ".join(f"{formats.figure(bill.amount)} {bill.currency}" for bill in bills)


def _currency(word: str) -> str:
    code = next((code for code, name in _NAMES.items() if re.fullmatch(name, word)), word.upper())
    if code not in _codes():
        reason = _("I do not know the currency “{word}”. Give its code, such as PLN.")
        raise Unclear(reason.format(word=shorten(word, 20)))
    return code


def _amount(figure: str) -> Decimal:
    # No bill has three decimals, so 1.200 and 1,200 are thousands.
    amount = read_money(re.sub(r"[ \u00a0.,](?=\d{3}(?!\d))", "", figure))
    if not 0 < amount < LARGEST:
        raise Unclear(_("{figure} cannot be a bill's sum.").format(figure=shorten(figure, 20)))
    return amount
