"""Who travels: ages and dates of birth, with the words and counts around them."""

from datetime import date

from dialogs.reading.ages import OLDEST, Person, mark_ages, mark_births, mark_years, split_lists
from dialogs.reading.days import mark_days
from dialogs.reading.errors import Unclear
from dialogs.reading.gathering import NOUNS, SMALL, gather
from dialogs.reading.party import MAX_TRAVELLERS, no_ages
from dialogs.reading.sentence import Found, Sentence, Token, pattern
from dialogs.reading.tokens import tokenize
from locales import formats, translators
from locales.markup import shorten

__all__ = ["MAX_TRAVELLERS", "Person", "read_travellers"]

_, ngettext = translators("reading")

_LABELS = ("we", "age", "born", "alone", "every", "years")
_PEOPLE = frozenset({*NOUNS, *_LABELS, "person", "number", "count", "each"})
_AGE_FIRST = pattern("person_before [one many pair]?")
_NAMED = pattern("[one me] [comma dash]? name | name name")
_BOUND = pattern(
    """[to from at about] [number person] (?! [one many pair]) | for person
    | [number person] [dash to] [number person]"""
)
_EACH = pattern(
    """(?P<all> [count we]?) every? [dash colon]? by [number person] every?
    | every [dash colon]? [number person] | [number person] every"""
)
_COUNT_LAST = pattern("(?<= we) each comma? count (?= comma* $)")
_COUNTED = pattern("(?<! [one name me]) number (?= [one many] each)")
_FOR_OTHERS = pattern(
    "^ [^one many pair name]* me [^and from one many pair name]* for [number count]? [one many]"
)
_SOMEONE_NAMED = pattern("one .* pronoun")
_PRONOUN = pattern("(?<! and) pronoun")
_BIRTH_YEAR = pattern("year")
_ANYONE = pattern("[one many pair name me person person_before number count year we alone]")


def read_travellers(text: str, today: date) -> tuple[Person, ...]:
    sentence = tokenize(text)
    mark_days(sentence, today)
    mark_births(sentence, today, among_dates=False)
    split_lists(sentence)
    mark_ages(sentence)
    people = take_travellers(sentence, today)
    if rest := sentence.rest():
        problem = _("I could not read “{text}” as an age or a date of birth.")
        raise Unclear(problem.format(text=shorten(" ".join(token.text for token in rest), 40)))
    if not people:
        raise no_ages()
    return people


def take_travellers(sentence: Sentence, today: date) -> tuple[Person, ...]:
    """Remove what the sentence says about people, even if that turns out to be unclear."""
    if not sentence.has(_ANYONE):
        return ()
    mark_years(sentence)
    sentence.rewrite(_AGE_FIRST, _noun_then_age)
    sentence.rewrite(_NAMED, lambda found: found.tokens()[:1])
    if sentence.has(_SOMEONE_NAMED):
        sentence.take(_PRONOUN)
    has_birth_year = bool(sentence.take(_BIRTH_YEAR))
    is_bounded = sentence.has(_BOUND)
    sentence.rewrite(_EACH, _each)
    sentence.rewrite(_COUNT_LAST, lambda found: found.tokens()[::-1])
    sentence.rewrite(_COUNTED, _count)
    tokens, is_for_others = sentence.tokens, sentence.has(_FOR_OTHERS)
    sentence.keep(lambda token: token.tag not in _PEOPLE or _is_too_large(token))
    if has_birth_year:
        raise Unclear(
            _("A year of birth does not give the exact age. Please write the age or the full date.")
        )
    if is_bounded:
        raise Unclear(_("I need each traveller’s exact age."))
    _check_bare_numbers(tokens)
    party = gather([token for token in tokens if not _is_too_large(token)])
    party.leave_out_onlookers(is_for_others=is_for_others)
    if not party.unnamed and all(group.kind == "me" and not group.people for group in party.groups):
        return ()
    party.is_alone = any(token.tag == "alone" for token in tokens)
    return party.people(today)


def _is_too_large(token: Token) -> bool:
    return token.tag == "number" and token.value > OLDEST


def _count(found: Found) -> list[Token]:
    """Before "по", even the singular of "21 дитина" is counted."""
    return found.as_token("count", found.value("number"))


def _noun_then_age(found: Found) -> list[Token]:
    age, *noun = found.tokens()
    return [*noun, age._replace(tag="person")]


def _each(found: Found) -> list[Token] | None:
    age = found.first("number", "person")
    if age is None or _is_too_large(age):
        return None
    person = age.value if age.tag == "person" else Person(int(age.value))
    return [*found.tokens("all"), Token("each", person, age.text)]


def _check_bare_numbers(tokens: list[Token]) -> None:
    """With no word beside them, "2" and "2, 35, 33" may count people as well as years."""
    said = [token for token in tokens if token.tag in _PEOPLE and token.tag not in ("we", "me")]
    if not said or said[0].tag != "number" or any(t.tag not in ("number", "person") for t in said):
        return
    if said[0].text.isalpha() and len(said) > 1:
        return
    question = _("Is that an age or the number of people? I need everyone’s age.")
    if all(token.tag == "number" and token.value <= SMALL for token in said):
        ages = ", ".join(formats.years(int(token.value)) for token in said)
        raise Unclear(question, ((shorten(ages, 30), ages),))
    if said[0].value == len(said) - 1:
        raise Unclear(question)
