"""Sums in any currency, such as «лікар 350 злотих, ліки €20,50»."""

import re
from decimal import Decimal
from functools import cache

from babel.numbers import list_currencies

from dialogs.reading.errors import Unclear
from dialogs.reading.numbers import read_money
from locales import translators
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


@cache
def _codes() -> frozenset[str]:
    return frozenset(list_currencies())


def read_bills(text: str) -> list[tuple[Decimal, str]]:
    """Each amount with its ISO currency. A figure with no currency is never guessed at."""
    typed = text.casefold()
    bills = [
        (_amount(found[1] or found[4]), _currency(found[2] or found[3]))
        for found in _BILL.finditer(typed)
    ]
    rest = re.sub(r"(?m)^\s*\d{1,2}[.)]\s", "", _BILL.sub("_", typed))
    if not bills or re.search(r"\d", rest):
        raise Unclear(_("Give each sum with its currency, such as 120 EUR or 350 PLN."))
    return bills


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
