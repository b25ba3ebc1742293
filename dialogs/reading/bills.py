"""Sums in any currency, such as «лікар 350 злотих, ліки €20,50»."""

import re
from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from babel.numbers import list_currencies

from dialogs.reading.amending import without_adding
from dialogs.reading.answers import match_option
from dialogs.reading.errors import Unclear
from dialogs.reading.numbers import read_money
from dialogs.reading.own_words import bare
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
_BARE_TOTAL = re.compile(rf"(?:{_IN_ALL}|=)[ :–—-]*{_FIGURE}(?= *(?:[;\n)]|[,.](?!\d)|$))")
_BARE_SUM = re.compile(rf"(\D*?)({_FIGURE})\W*")
_BETWEEN = re.compile(r"[,;.+\n]|\b(?:і|й|та|и|а)\b")
_CLAUSE_END = re.compile(r"[;!?\n]|[,.](?!\d)")
_NOT_SPENT = re.compile(r"(?i)[ву]кра[лд]|загуб|потерял|франшиз|л[іи]м[іи]т|страхов\w+ сум")
_LONGEST_PURPOSE = 60
_MOST_OFFERED = 6


class Item(NamedTuple):
    amount: Decimal
    currency: str
    # What it was paid for, by which a correction finds it.
    purpose: str = ""


class _Bill(NamedTuple):
    amount: Decimal
    currency: str
    is_total: bool
    purpose: str = ""


@cache
def _codes() -> frozenset[str]:
    return frozenset(list_currencies())


def read_bills(text: str) -> list[Item]:
    """Each amount with its ISO currency. A figure with no currency is never guessed at."""
    typed = re.sub("['’ʼ]", "", re.sub(r"(?m)^\s*\d{1,2}[.)]\s", "", text.casefold()))
    currencies = {_currency(each[2] or each[3]) for each in _BILL.finditer(typed)}
    if len(currencies) == 1:
        # A total of sums in one currency can be in no other.
        typed = _BARE_TOTAL.sub(rf"\g<0> {currencies.pop().lower()}", typed)
    found = list(_BILL.finditer(typed))
    if not found:
        raise Unclear(_("Give each sum with its currency, such as 120 EUR or 350 PLN."))
    # The text before each sum, and after the last one.
    gaps = _BILL.split(typed)[:: _BILL.groups + 1]
    bills = [_bill(each, gaps, place) for place, each in enumerate(found)]
    if stray := re.search(r"\d+(?:[.,]\d+)*", " ".join(gaps)):
        reason = _("I cannot tell what “{figure}” is. Give only the sums, each with its currency.")
        raise Unclear(reason.format(figure=shorten(stray[0], 20)))
    bills = [bill._replace(purpose=each) for bill, each in zip(bills, _purposes(gaps), strict=True)]
    return [Item(bill.amount, bill.currency, bill.purpose) for bill in _without_totals(bills)]


def bills_told(story: str) -> list[Item]:
    """The sums that an account of an event mentions, or none if any of them is unclear."""
    clauses = (each for each in _CLAUSE_END.split(story) if _BILL.search(each.casefold()))
    try:
        return read_bills(", ".join(each for each in clauses if not _NOT_SPENT.search(each)))
    except Unclear:
        return []


def amend_bills(text: str, earlier: Sequence[Item]) -> list[Item]:
    """The bills after a correction, which keeps those that it does not mention."""
    if (added := without_adding(text)) or not earlier:
        return [*earlier, *read_bills(added or text)]
    alone = _BARE_SUM.fullmatch(text)
    if alone and not _BILL.search(text.casefold()):
        place = _place_of(_purpose(alone[1]), earlier)
        text = text if place is None else f"{alone[1]}{alone[2]} {earlier[place].currency}"
    new = read_bills(text)
    places = [_place_of(each.purpose, earlier) for each in new]
    found = [place for place in places if place is not None]
    if len(set(found)) < len(found) or len(found) not in (len(new), len(earlier)):
        raise _instead_or_besides(new, earlier)
    if len(new) > len(earlier):
        return new
    changed = dict(zip(found, new, strict=True))
    return [
        old._replace(amount=changed[at].amount, currency=changed[at].currency)
        if at in changed
        else old
        for at, old in enumerate(earlier)
    ]


def _place_of(purpose: str, earlier: Sequence[Item]) -> int | None:
    if not purpose:
        return 0 if len(earlier) == 1 else None
    named = {str(at): [each.purpose] for at, each in enumerate(earlier) if each.purpose}
    with suppress(Unclear):
        return int(match_option(purpose, named, alone=True))
    return None


def _instead_or_besides(new: Sequence[Item], earlier: Sequence[Item]) -> Unclear:
    readings = [(_("Add to the others"), [*earlier, *new])]
    if len(new) == 1 and 1 < len(earlier) <= _MOST_OFFERED:
        readings += [
            (
                _("Instead of {bill}").format(bill=_written([old])),
                [*earlier[:at], *new, *earlier[at + 1 :]],
            )
            for at, old in enumerate(earlier)
        ]
    readings.append((_("Instead of all that"), list(new)))
    reason = _("It was: {old}. Shall I add {new}, or put it in place of something?").format(
        old=shorten(_written(earlier), 100), new=shorten(_written(new), 60)
    )
    return Unclear(reason, tuple((label, _typed(bills)) for label, bills in readings))


def _purposes(gaps: Sequence[str]) -> list[str]:
    """Words between two sums with no comma go the way that the first sum's words do."""
    parts = [_BETWEEN.split(gap) for gap in gaps]
    words_lead = bool(_purpose(parts[0][-1]))
    purposes = []
    for at, (before, after) in enumerate(pairwise(parts)):
        head = before[-1] if words_lead or len(before) > 1 else ""
        tail = after[0] if not words_lead or len(after) > 1 or at + 2 == len(parts) else ""
        purposes.append(_purpose(f"{head} {tail}"))
    return purposes


def _purpose(words: str) -> str:
    said = re.sub(_IN_ALL, " ", words[:_LONGEST_PURPOSE].casefold())
    return " ".join(re.findall(r"[^\W\d_]{3,}", bare(said)))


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
            readings = {_written(each): _typed(each) for each in (items, totals, bills) if each}
            reason = _(
                "{total} looks like a total, but the other sums differ. Which shall I count?"
            )
            options = tuple((shorten(label, 40), text) for label, text in readings.items())
            raise Unclear(reason.format(total=_written([total])), options)
    return items or bills


def _written(bills: Sequence[_Bill | Item]) -> str:
    return " + ".join(f"{formats.figure(bill.amount)} {bill.currency}" for bill in bills)


def _typed(bills: Sequence[_Bill | Item]) -> str:
    """As `read_bills` reads them back."""
    return "; ".join(f"{bill.purpose}: {_written([bill])}".lstrip(": ") for bill in bills)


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
