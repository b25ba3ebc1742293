"""Where a trip goes."""

from collections.abc import Iterable
from typing import NamedTuple

from calc.rules.travel import TravelRulebook
from dialogs.reading.errors import Unclear
from dialogs.reading.places import official_names, place_names
from dialogs.reading.sentence import GLUE, Found, Sentence, Token, pattern
from dialogs.reading.text import words
from dialogs.reading.tokens import tokenize
from locales import translators
from locales.markup import shorten

_, ngettext = translators("reading")

SCHENGEN, EUROPE, WORLD = "schengen", "europe", "world"

HOME = "UA"
_MAX_OFFERED = 4
_EVERYDAY_NAMES = {
    SCHENGEN: _("Schengen area"),
    EUROPE: _("Europe"),
    WORLD: _("Whole world"),
    "US": _("USA"),
    "AE": _("UAE"),
    "HK": _("Hong Kong"),
}
_AROUND = GLUE | {"me", "we", "slash", "back", "destination"}
_UNKNOWN = pattern("unknown")
_SHORTEST_MISSPELT_CITY = 6
_PLACE = pattern("(back [to in]? | via after? in? | [from to in after] colon?)? [place flag]")


class Route(NamedTuple):
    countries: tuple[str, ...]
    # Named only as a place to leave from or pass through; they are among `countries` too.
    origins: tuple[str, ...]
    is_misspelt: bool


def read_countries(text: str) -> tuple[str, ...]:
    """ISO codes and regions, in the order typed."""
    typed = words(text)
    # The whole answer first: "Малі" and "Того" are otherwise everyday words.
    if typed and (whole := place_names().find(typed, 0)) and whole[0] == len(typed):
        return (whole[1].value,)
    sentence = tokenize(text, place_names())
    countries = take_route(sentence).countries
    if rest := sentence.rest(_AROUND):
        raise unknown_place(rest, countries)
    if not countries:
        raise Unclear(_("Please name the country you are going to."))
    return countries


def country_name(code: str) -> str:
    return _EVERYDAY_NAMES.get(code) or official_names("uk").get(code, code)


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


def take_route(sentence: Sentence) -> Route:
    is_guessed = sentence.has(_UNKNOWN) and _mend_only_place(sentence)
    named = sentence.find(_PLACE)
    sentence.rewrite(_PLACE, lambda found: [Token("destination", found.value("place", "flag"))])
    stops = [
        (found, code)
        for found in named
        if (code := found.value("place", "flag")) in official_names("uk") or found.first("place")
    ]
    abroad = [(found, code) for found, code in stops if code != HOME]
    # Home is where the trip starts and ends, unless it is named as the place to go to.
    kept = [
        (found, code)
        for found, code in stops
        if code != HOME or (found is stops[-1][0] and _is_destination(found, is_alone=not abroad))
    ]
    visited = {code for found, code in kept if not found.first("from", "via", "after")}
    countries = tuple(dict.fromkeys(code for _found, code in kept))
    return Route(countries, tuple(code for code in countries if code not in visited), is_guessed)


def _mend_only_place(sentence: Sentence) -> bool:
    """A short word that is a typo from a place is that place only if no other is named."""
    if any(token.tag == "place" and token.value != HOME for token in sentence.tokens):
        return False
    misspelt = [token for token in sentence.tokens if near_places(token)]
    if len(misspelt) != 1:
        return False
    typed, near = misspelt[0].text, near_places(misspelt[0])
    codes = [code for code in near if country_name(code)[:2].lower() == typed[:2]]
    if not codes and len(typed) >= _SHORTEST_MISSPELT_CITY and len(misspelt[0].value) == 1:
        codes = near
    if len(codes) != 1:
        return False
    code = codes[0]
    place = [Token("place", code, typed)]
    sentence.rewrite(_UNKNOWN, lambda found: place if found.tokens() == misspelt else None)
    return True


def _is_destination(found: Found, *, is_alone: bool) -> bool:
    if found.first("back", "from", "flag"):
        return False
    return is_alone or bool(found.first("to", "in"))


def near_places(token: Token) -> list[str]:
    near = token.value if token.tag == "unknown" else None
    return [meaning.value for meaning in near or () if meaning.tag == "place"]


def unknown_place(rest: list[Token], known: tuple[str, ...]) -> Unclear:
    """Each option keeps the countries that were understood."""
    options = tuple(
        (country_name(code), ", ".join(map(country_name, (*known, code))))
        for code in near_places(rest[0])[:_MAX_OFFERED]
        if len(rest) == 1
    )
    problem = _("I do not know the place “{text}”. Please name the country.")
    if options:
        problem = _("Which country do you mean by “{text}”?")
    return Unclear(
        problem.format(text=shorten(" ".join(token.text for token in rest), 40)), options
    )
