"""Who travels: ages and dates of birth, with the words and counts around them."""

from datetime import date
from itertools import pairwise

from dialogs.reading.ages import (
    OLDEST,
    Person,
    mark_ages,
    mark_births,
    mark_years,
    split_lists,
)
from dialogs.reading.days import mark_days
from dialogs.reading.errors import Unclear
from dialogs.reading.party import MAX_TRAVELLERS, Group, Party
from dialogs.reading.sentence import GLUE, Found, Sentence, Token, pattern
from dialogs.reading.tokens import tokenize
from locales import formats, translators
from locales.markup import shorten

__all__ = ["MAX_TRAVELLERS", "Person", "read_travellers"]

_, ngettext = translators("reading")

_SMALL = 9
_GROWN = 18
_ALSO_SINGULAR = ("людини", "особи", "чол")
_NOUNS = ("one", "many", "pair", "name", "me")
_LABELS = frozenset({"we", "age", "born", "alone", "every", "years"})
_PEOPLE = frozenset({*_NOUNS, "person", "number", "count", "each"}) | _LABELS
_AGE_FIRST = pattern("person_before [one many pair]?")
_NAMED = pattern("one [comma dash]? name | me [comma dash]? name | name name")
_BOUND = pattern(
    "[to from at about] [number person] (?! [one many pair]) | [number person] [dash to] [number person]"
)
_EACH = pattern(
    "(?P<all> [count every we]? ) every? [dash colon]? by [number person] every? | every [dash colon]? [number person] | [number person] every"
)
_FOR_OTHERS = pattern(
    "^ [^one many pair name]* me [^and from one many pair name]* for [number count]? [one many]"
)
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
        raise _no_ages()
    return people


def _no_ages() -> Unclear:
    return Unclear(_("The price depends on age. How old is each traveller?"))


def take_travellers(sentence: Sentence, today: date) -> tuple[Person, ...]:
    """Remove what the sentence says about people, even if that turns out to be unclear."""
    if not sentence.has(_ANYONE):
        return ()
    mark_years(sentence)
    sentence.rewrite(_AGE_FIRST, _noun_then_age)
    sentence.rewrite(_NAMED, lambda found: found.tokens()[:1])
    has_birth_year = bool(sentence.take(_BIRTH_YEAR))
    is_bounded = sentence.has(_BOUND)
    sentence.rewrite(_EACH, _each)
    tokens, is_for_others = sentence.tokens, sentence.has(_FOR_OTHERS)
    sentence.keep(lambda token: token.tag not in _PEOPLE or _is_too_large(token))
    if has_birth_year:
        raise Unclear(
            _("A year of birth does not give the exact age. Please write the age or the full date.")
        )
    if is_bounded:
        raise Unclear(_("I need each traveller’s exact age."))
    _check_bare_numbers(tokens)
    party = _gather(tokens)
    party.leave_out_onlookers(is_for_others=is_for_others)
    if not party.unnamed and all(group.kind == "me" and not group.people for group in party.groups):
        return ()
    people = party.people(today)
    if len(people) > 1 and any(token.tag == "alone" for token in tokens):
        raise Unclear(_("The ages do not match the number of people. Please write everyone’s age."))
    return people


def _is_too_large(token: Token) -> bool:
    return token.tag == "number" and token.value > OLDEST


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
    if all(token.tag == "number" and token.value <= _SMALL for token in said):
        ages = ", ".join(formats.years(int(token.value)) for token in said)
        raise Unclear(
            _("Is that an age or the number of people? I need everyone’s age."), ((ages, ages),)
        )
    if said[0].value == len(said) - 1:
        raise Unclear(_("Is that an age or the number of people? I need everyone’s age."))


def _gather(tokens: list[Token]) -> Party:
    party, count = Party(), None
    said = [
        token
        for before, token in pairwise([Token(""), *tokens])
        if token.tag not in ("colon", "dash")
        and not (token.tag == before.tag == "comma")
        and not _is_too_large(token)
    ]
    padded = [Token(""), Token(""), *said, Token("")]
    for earlier, before, token, after in zip(
        padded, padded[1:], padded[2:], padded[3:], strict=False
    ):
        if token.tag in _NOUNS:
            is_with = before.tag == "from" or (count is not None and earlier.tag == "from")
            _name(party, token, count, is_with)
            count = None
        elif token.tag == "we":
            party.says_we = True
            if party.groups and after.tag == "number" and after.value >= _GROWN:
                party.groups.append(Group("total", 2, is_open=True))
        elif token.tag == "person":
            if token.after_filler and party.unnamed and not party.groups:
                raise _whose(token)
            party.add(token.value)
            _copy_for_twin(party)
        elif token.tag == "each":
            party.add_for_each(token.value)
        elif token.tag in ("number", "count"):
            if _counts_next(party, before, token, after):
                count = int(token.value)
            else:
                _number(party, earlier, before, token, after)
    return party


def _name(party: Party, noun: Token, count: int | None, is_with: bool) -> None:
    kind = {"me": "me", "name": "any"}.get(noun.tag, noun.value)
    if kind == "me":
        # "Я" and "мені" in one message are one person, whose age may come with either.
        mine = next((group for group in party.groups if group.kind == "me"), None)
        if mine and mine.people:
            return
        party.groups = [group for group in party.groups if group is not mine]
    elif _is_named_again(party, noun):
        return
    party.has_companion |= is_with and kind != "total" and not (party.groups or party.unnamed)
    is_single = noun.tag in ("one", "name", "me") or noun.text in _ALSO_SINGULAR
    size = (1 if is_single else 2) if count is None else count
    size *= 2 if count and noun.text in ("пара", "пари") else 1
    is_open = noun.tag == "many" and count is None
    party.groups.append(Group(kind, size, is_open, is_counted=count is not None, word=noun.text))


def _is_named_again(party: Party, noun: Token) -> bool:
    """As in "їду з сином, мені 35, сину 5": the age goes to the one already named."""
    for group in party.groups:
        is_same = group.word[:3] == noun.text[:3] and group.kind == noun.value
        if is_same and not group.people and group is not party.groups[-1]:
            party.groups.remove(group)
            party.groups.append(group)
            return True
    return False


def _copy_for_twin(party: Party) -> None:
    if party.groups and party.groups[-1].kind == "twins":
        party.groups[-1].people.append(party.groups[-1].people[-1])


def _counts_next(party: Party, before: Token, number: Token, after: Token) -> bool:
    """Whether a number counts the word after it, or is the age of the one before."""
    if after.tag not in ("one", "many", "pair") or number.value % 1:
        return False
    if number.tag == "count":
        return True
    follows_one = before.tag in ("one", "name", "me") and not party.groups[-1].people
    if after.tag == "one":
        is_folk = after.text in ("чоловік", "чоловіка") and number.value < 16
        return not follows_one and (number.value <= 4 or is_folk)
    is_counted_form = number.value <= 4 or not after.text.endswith(("і", "и", "м"))
    return is_counted_form and not (follows_one and number.value > 4)


def _whose(figure: Token) -> Unclear:
    problem = _("Is “{text}” someone’s age? Please write everyone’s age again.")
    return Unclear(problem.format(text=figure.text))


def _is_stray(party: Party, before: Token, number: Token, earlier: Token) -> bool:
    """A bare number is an age only if a word expects one, or it goes on with a list of ages."""
    last = party.groups[-1] if party.groups else None
    if last and not last.is_filled:
        return False
    if not (party.unnamed or last):
        is_small = number.value <= _SMALL or (number.before_filler and number.value < _GROWN)
        return is_small or before.tag in ("for", "in")
    previous = earlier if before.tag in ("comma", "and") else before
    if number.after_filler or previous.tag in ("destination", "period", "for", "in"):
        return True
    return number.value < _GROWN and (number.before_filler or previous.tag == "person")


def _number(party: Party, earlier: Token, before: Token, number: Token, after: Token) -> None:
    last = party.groups[-1] if party.groups else None
    value = int(number.value)
    is_small = number.tag == "count" or value <= _SMALL
    if last and before.tag == "many" and last.is_open and is_small:
        # "Дорослих: 2, дітей: 1", but not "діти 5 і 7".
        is_tally = any(group.is_tallied for group in party.groups)
        if last.kind in ("adult", "total") or number.tag == "count" or is_tally:
            last.size, last.is_open, last.is_counted, last.is_tallied = value, False, True, True
            return
    is_spelt = is_small and number.text.isalpha() and before.tag not in ("one", "name", "many")
    if number.tag == "count" or is_spelt or (before.tag == "we" and value < 16):
        party.groups.append(Group("total", value, is_counted=True))
    elif after.tag == "each":
        party.groups.append(Group("total", value, is_counted=True))
    elif _is_stray(party, before, number, earlier):
        raise _whose(number)
    else:
        party.add(Person(value))
        _copy_for_twin(party)
