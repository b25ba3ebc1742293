"""Sums of money and plain numbers, in digits or in words."""

import re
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
_HUNDRED = re.compile(r"(?i)(?P<at>\b(?:на|в|у|з|зі|із|со?|від|от|для) )?\b(?P<word>сто)\b")
_UNIT = re.compile("(?i)т[иы][сщ]|гр|м[іи]л|млн|відсот|процент|рок|лет|дн|к[гм]?$|%")
_NUMBER = pattern("number")
# «Тисяч 60» is about 60 000.
_ROUGHLY = re.compile(r"(?i)^\s*(т[иы]сяч|т[иы]щ) (\w+)")


def read_money(text: str) -> Decimal:
    """A sum in hryvnias."""
    sentence = tokenize(_ROUGHLY.sub(r"\2 \1", _without_workshop(text)))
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
    return _only_number(tokenize(_without_workshop(text)), _UNITS, Decimal("0.001"))


def read_integer(text: str) -> int:
    value = _only_number(tokenize(_without_workshop(text)), _UNITS, Decimal(1))
    if value % 1:
        raise Unclear(_("I need a whole number here."))
    return int(value)


def _without_workshop(text: str) -> str:
    """«СТО» is a repair shop as well as a hundred."""
    found = _HUNDRED.search(text)
    if found is None:
        return text
    rest = text[: found.start()] + text[found.end() :]
    if any(map(str.isdigit, text)) or (found["word"].isupper() and not text.isupper()):
        return rest
    after = text[found.end() :]
    following = after.split()[0] if after[:1].isspace() and after.strip() else ""
    if _UNIT.match(following) or not (found["at"] or following):
        return text
    if not tokenize(following).has(_NUMBER):
        return rest
    if found["at"]:
        # «На сто шістдесят тисяч» is either 160 000 or the shop's 60 000.
        raise Unclear(_("Please write the number in figures."))
    return text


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
