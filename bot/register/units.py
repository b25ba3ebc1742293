"""Signs that a sum is not in plain hryvnias: another currency, or thousands."""

import re

from bot.register.vocabulary import WORDS, word_key

_UNITS = WORDS["other_units"]


def _words(patterns: list[str]) -> str:
    return rf"(?<![^\W\d])(?:{'|'.join(patterns)})(?![^\W\d])"


_FOREIGN = rf"[$¢-¥₠-₳₵-₿]|{_words(_UNITS['currencies'])}"
_MULTIPLE = _words(_UNITS["multiples"])
_CURRENCY = re.compile(_FOREIGN, re.IGNORECASE)
_ANY = re.compile(f"{_FOREIGN}|{_MULTIPLE}", re.IGNORECASE)
_ALONE = re.compile(rf"(?:{_FOREIGN}|{_MULTIPLE})(?:[. ]*(?:{_UNITS['after']}))?\.?", re.IGNORECASE)
_STATED = re.compile(
    rf"{_words(_UNITS['before'])}[:\s]+(?:{_FOREIGN}|{_MULTIPLE})"
    rf"|{_MULTIPLE}[. ]*(?:{_UNITS['after']})",
    re.IGNORECASE,
)
_CURRENCY_TITLE = re.compile("|".join(_UNITS["titles"]))
_HRYVNIA = frozenset(map(word_key, WORDS["currency"] + WORDS["blank"] + _UNITS["hryvnia"]))


def other_unit(text: str, *, scaled: bool = False) -> str:
    """The first such sign in a title, a cell or a number's format. Empty if there is none."""
    found = (_CURRENCY if scaled else _ANY).search(text)
    return found[0] if found else ""


def is_other_unit(text: str) -> bool:
    return bool(_ALONE.fullmatch(text))


def stated_unit(note: str) -> str:
    """As in a heading that ends with "(in USD)". A mere mention of the dollar is not one."""
    found = _STATED.search(note)
    return found[0] if found else ""


def unit_in_note(note: str) -> str:
    """A figure of the note's own, as in "a limit of 50 thousand", says nothing of the table."""
    return stated_unit(re.sub(rf"\d\s*{_MULTIPLE}", "", note, flags=re.IGNORECASE))


def names_currency(title: str) -> bool:
    return bool(_CURRENCY_TITLE.fullmatch(word_key(title)))


def is_hryvnia(text: str) -> bool:
    return all(word_key(word) in _HRYVNIA for word in text.split())
