"""The names of countries, cities and resorts."""

import re
from functools import cache

from babel import Locale

from dialogs.reading.lexicon import Lexicon, Meaning, phrases, read_data

# CLDR's codes for unions, test locales and outlying islands of other countries.
_NOT_COUNTRIES = frozenset({"EU", "EZ", "UN", "QO", "ZZ", "XA", "XB", "IC", "EA"})


@cache
def official_names(language: str) -> dict[str, str]:
    territories = Locale(language).territories.items()
    return {
        code: name for code, name in territories if code.isalpha() and code not in _NOT_COUNTRIES
    }


@cache
def place_names() -> Lexicon:
    data = read_data("places")
    listed = (data["regions"] | data["countries"]).items()
    names = [(code, name) for code, each in listed for name in phrases(each)]
    for language in ("uk", "ru", "en"):
        for code, name in official_names(language).items():
            names += [(code, name), (code, re.sub(r" \(.*", "", name))]
    uninflected = set(phrases(data["uninflected"]))
    lexicon = Lexicon()
    # Nominatives first, so that no other name's oblique case hides one.
    for code, name in names:
        lexicon.add(name, Meaning("place", code))
    for code, name in names:
        if name not in uninflected and not name.isascii() and not name.endswith("о"):
            lexicon.add(name, Meaning("place", code), inflect=True)
    return lexicon
