"""Sums of money and plain numbers, in digits or in words."""

from decimal import Decimal

from dialogs.reading.errors import Unclear
from dialogs.reading.sentence import Sentence, Token, pattern
from dialogs.reading.tokens import tokenize
from locales import formats, translators

_, ngettext = translators("reading")

_FIGURES = frozenset({"number", "year", "count", "ordinal", "unsure", "dotted", "commas"})
_AROUND = frozenset(
    {"comma", "colon", "at", "for", "in", "by", "sum", "deductible", "me", "also", "about"}
)
_UNITS = frozenset({"percent", "years", "year_of", "unit", "measure", "many", "one", "uah", "from"})
_KOPIYKAS = pattern("[number year] uah comma? number kopiyka")
_SCALE_AND_REST = pattern("^ number number uah? $")
_FOREIGN = pattern("currency")
_NEGATIVE = pattern("^ [dash comma] [number year unsure dotted commas]")
_NOTHING = pattern("^ (no | without deductible?) comma? $")


def read_money(text: str) -> Decimal:
    """A sum in hryvnias."""
    sentence = tokenize(text)
    if sentence.has(_FOREIGN):
        raise Unclear(_("I need the sum in hryvnias. How much is it in hryvnias?"))
    sentence.rewrite(_KOPIYKAS, lambda found: _with_kopiykas(found.tokens()))
    sentence.rewrite(_SCALE_AND_REST, lambda found: _thousands_and_rest(found.tokens()))
    value = _only_number(sentence, frozenset({"uah"}), Decimal("0.01"))
    if value * 100 % 1:
        raise Unclear(_("A sum can have at most two digits after the comma."))
    return value


def read_decimal(text: str) -> Decimal:
    """A number; a unit after it, as in "2%" or "5 років", is ignored."""
    return _only_number(tokenize(text), _UNITS, Decimal("0.001"))


def read_integer(text: str) -> int:
    value = _only_number(tokenize(text), _UNITS, Decimal(1))
    if value % 1:
        raise Unclear(_("I need a whole number here."))
    return int(value)


def _with_kopiykas(tokens: list[Token]) -> list[Token] | None:
    whole, kopiykas = tokens[0].value, tokens[-2].value
    return [Token("number", whole + kopiykas / 100)] if kopiykas < 100 and not whole % 1 else None


def _thousands_and_rest(tokens: list[Token]) -> list[Token] | None:
    """As in "12 тисяч 500"."""
    first, rest = tokens[:2]
    fits = (
        first.text[-1].isalpha()
        and first.value % 1000 == 0
        and first.value % 1_000_000
        and 100 <= rest.value < 1000
    )
    return [Token("number", first.value + rest.value)] if fits else None


def _only_number(sentence: Sentence, units: frozenset[str], step: Decimal) -> Decimal:
    if sentence.has(_NOTHING):
        return Decimal(0)
    if sentence.has(_NEGATIVE):
        raise Unclear(_("Please write the number with no sign before it."))
    tokens = sentence.rest(_AROUND | units)
    figures = [token for token in tokens if token.tag in _FIGURES]
    if len(figures) > 1:
        raise Unclear(_("I see several numbers here. Please write just one."))
    if len(tokens) != 1 or not figures or _is_list(figures[0]):
        raise Unclear(_("I could not read that as a number."))
    return _value(figures[0], step)


def _is_list(figure: Token) -> bool:
    return "/" in figure.text or (figure.tag == "commas" and len(figure.value) > 2)


def _value(figure: Token, step: Decimal) -> Decimal:
    if isinstance(figure.value, Decimal):
        return figure.value if figure.value % 1 else Decimal(int(figure.value))
    fraction = Decimal(figure.text.replace(",", "."))
    if figure.tag != "unsure":
        return fraction
    options = [(formats.number(fraction * 1000), str(int(fraction * 1000)))]
    if not fraction % step:
        # A fourth decimal keeps this reading from being ambiguous again.
        options.append((formats.number(fraction), f"{fraction}0"))
    question = _("“{text}” can be read in two ways. Which do you mean?")
    raise Unclear(question.format(text=figure.text), tuple(options))
