"""Countries, and the regions that a trip may name instead of them."""

from collections.abc import Iterable
from functools import cache

from babel import Locale

from calc.rules.travel import TravelRulebook

SCHENGEN, EUROPE, WORLD = "schengen", "europe", "world"
# CLDR's codes for unions, test locales and outlying islands of other countries.
_NOT_COUNTRIES = frozenset({"EU", "EZ", "UN", "QO", "ZZ", "XA", "XB", "IC", "EA"})


@cache
def official_names(language: str) -> dict[str, str]:
    territories = Locale(language).territories.items()
    return {
        code: name for code, name in territories if code.isalpha() and code not in _NOT_COUNTRIES
    }


def members(codes: Iterable[str], rulebook: TravelRulebook) -> frozenset[str]:
    """The codes with each region replaced by countries of the same territory."""
    schengen = rulebook.countries.schengen
    found: set[str] = set()
    for code in codes:
        if code == WORLD:
            found |= official_names("uk").keys() - rulebook.countries.not_covered
            found -= rulebook.countries.referred - set(codes)
        else:
            found |= schengen if code in (SCHENGEN, EUROPE) else {code}
    return frozenset(found)
