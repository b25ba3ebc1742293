"""Where a trip goes."""

from typing import NamedTuple

from dialogs.reading.errors import Unclear
from dialogs.reading.lexicon import Meaning
from dialogs.reading.places import HOME as HOME
from dialogs.reading.places import NEAR, UNSURE, place_names
from dialogs.reading.sentence import GLUE, Found, Sentence, Token, pattern
from dialogs.reading.text import fold, words
from dialogs.reading.tokens import tokenize
from insurance.countries import EUROPE, WORLD, official_names
from insurance.countries import SCHENGEN as SCHENGEN
from insurance.countries import members as members
from locales import translators
from locales.markup import shorten

_, ngettext = translators("reading")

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
_NAME = pattern("(?P<lead> from?) (?P<name> place) (?= ([comma colon in]? (?P<after> place))?)")
_PLACE = pattern("(back [to in]? | via after? in? | [from to in after] colon?)? [place flag]")


class Route(NamedTuple):
    countries: tuple[str, ...]
    # Named only as a place to leave from or pass through; they are among `countries` too.
    origins: tuple[str, ...]


def read_countries(text: str) -> tuple[str, ...]:
    """ISO codes and regions, in the order typed."""
    # The whole answer first: "Малі" and "Того" are otherwise everyday words.
    whole = place_names().whole(words(text))
    if whole and not whole.value.startswith(UNSURE):
        return (whole.value,)
    sentence = Sentence([Token(*whole, text.strip())]) if whole else tokenize(text, place_names())
    countries = take_route(sentence).countries
    if rest := sentence.rest(_AROUND):
        raise unknown_place(rest, countries)
    if not countries:
        raise Unclear(_("Please name the country you are going to."))
    return countries


def country_name(code: str) -> str:
    return _EVERYDAY_NAMES.get(code) or official_names("uk").get(code, code)


def take_route(sentence: Sentence) -> Route:
    """A typo or a name shared by countries stays in the sentence, with its `near_places`."""
    _settle_unsure(sentence)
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
    return Route(countries, tuple(code for code in countries if code not in visited))


def country_told(story: str) -> str | None:
    """The one foreign country in which an account of an event is set."""
    try:
        route = take_route(tokenize(story, place_names()))
    except Unclear:
        return None
    visited = (set(route.countries) - set(route.origins)) & official_names("uk").keys()
    return visited.pop() if len(visited) == 1 and HOME not in visited else None


def _settle_unsure(sentence: Sentence) -> None:
    """A name that may be of several countries is one of them only if the message says which."""
    if not any(map(_candidates, sentence.tokens)):
        return
    sure = {token.value for token in sentence.tokens if token.tag == "place"}

    def settle(found: Found) -> list[Token] | None:
        place = found.tokens("name")[0]
        if not (codes := _candidates(place)):
            return None
        beside = [
            token.value
            for token in found.tokens("after")
            if token.value in codes and place_names().is_country(words(token.text))
        ]
        lead = found.tokens("lead")
        if beside:
            code = beside[0]
        elif HOME in codes and lead:
            code = HOME
        elif codes[0] in sure or fold(place.text) in place_names().unshared:
            code = codes[0]
        else:
            return [*lead, Token("unknown", [Meaning(NEAR, each) for each in codes], place.text)]
        return [*lead, place._replace(value=code)]

    sentence.rewrite(_NAME, settle)


def _candidates(token: Token) -> list[str]:
    is_unsure = token.tag == "place" and token.value.startswith(UNSURE)
    return token.value.removeprefix(UNSURE).split() if is_unsure else []


def _is_destination(found: Found, *, is_alone: bool) -> bool:
    if found.first("back", "from", "flag"):
        return False
    return is_alone or bool(found.first("to", "in"))


def near_places(token: Token) -> list[str]:
    near = token.value if token.tag == "unknown" else None
    return list(dict.fromkeys(meaning.value for meaning in near or () if meaning.tag == NEAR))


def unknown_place(
    rest: list[Token], known: tuple[str, ...], *, in_passing: bool = False
) -> Unclear:
    """Each option keeps the countries that were understood, and the names still to ask about."""
    if not all(map(near_places, rest)):
        problem = _("I do not know the place “{text}”. Please name the country.")
        return Unclear(problem.format(text=shorten(" ".join(token.text for token in rest), 40)))
    asked, later = rest[0], [token.text for token in rest[1:]]
    options = tuple(
        (country_name(code), ", ".join((*map(country_name, (*known, code)), *later)))
        for code in near_places(asked)[:_MAX_OFFERED]
    )
    if known and in_passing:
        # Among a whole trip's words, it may be no place at all.
        kept = ", ".join((*map(country_name, known), *later))
        options += ((_("It is not a place"), kept),)
    problem = _("Which country do you mean by “{text}”?")
    return Unclear(problem.format(text=shorten(asked.text.title(), 40)), options)
