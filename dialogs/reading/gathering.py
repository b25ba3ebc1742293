"""Walking through the words and numbers about people, to see which age goes with whom."""

from typing import NamedTuple

from dialogs.reading.ages import Person
from dialogs.reading.errors import Unclear
from dialogs.reading.party import MAX_TRAVELLERS, Group, Party, too_many
from dialogs.reading.sentence import Token
from locales import translators

_, ngettext = translators("reading")

# A number up to this may as well count people as years.
SMALL = 9
NOUNS = ("one", "many", "pair", "name", "me")

_GROWN = 18
# Up to four, a Ukrainian count takes the same form as "of one": "2 дитини".
_FEW = 4
_SINGULAR = ("one", "name", "me")
_ONE_OR_MORE = ("людини", "особи", "чол", "сестри", "доньки", "дочки", "подруги", "жінки")
_NOTHING = Token("")


class _Spot(NamedTuple):
    """A token with its neighbours."""

    earlier: Token
    before: Token
    token: Token
    after: Token


def gather(tokens: list[Token]) -> Party:
    said: list[Token] = []
    for token in tokens:
        last = said[-1].tag if said else "comma"
        if token.tag not in ("colon", "dash", "comma"):
            said.append(token)
        # "Нас двоє: мама і син" is not two mothers, but "мама: 35" is her age.
        elif last != "comma" and (token.tag == "comma" or last in ("number", "count")):
            said.append(token._replace(tag="comma"))
    padded = [_NOTHING, _NOTHING, *said, _NOTHING]
    party, count = Party(), None
    for spot in map(_Spot, padded, padded[1:], padded[2:], padded[3:]):
        if len(party.groups) > MAX_TRAVELLERS + 1:
            raise too_many()
        token = spot.token
        if token.tag in NOUNS:
            _name(party, spot, count)
            count = None
        elif token.tag == "we":
            party.says_we = True
            if party.groups and spot.after.tag == "number" and spot.after.value >= _GROWN:
                party.groups.append(Group("total", 2, is_open=True))
        elif token.tag == "person":
            if token.after_filler and party.unnamed and not party.groups:
                raise _whose(token)
            party.add(token.value)
        elif token.tag == "each":
            party.add_for_each(token.value)
        elif token.tag in ("number", "count") and _counts_next(party, spot):
            count = int(token.value)
        elif token.tag in ("number", "count"):
            _number(party, spot)
    return party


def _name(party: Party, spot: _Spot, count: int | None) -> None:
    noun = spot.token
    kind = {"me": "me", "name": "any"}.get(noun.tag, noun.value)
    if kind == "me":
        # "Я" and "мені" in one message are one person, whose age may come with either.
        mine = next((group for group in party.groups if group.kind == "me"), None)
        if mine and mine.people:
            return
        party.groups = [group for group in party.groups if group is not mine]
    elif count is None and _is_named_again(party, noun):
        return
    link = spot.before.tag if count is None else spot.earlier.tag
    if kind == "total" and link == "and":
        # "І ще одна людина" adds to the others rather than sums them up.
        kind = "any"
    last = party.groups[-1] if party.groups else None
    if last and link in ("and", "from") and last.kind == "total" and not last.people:
        last.kind = "any"
    is_first = not (party.groups or party.unnamed)
    party.has_companion |= link == "from" and kind != "total" and is_first
    if count is None:
        size = 1 if noun.tag in _SINGULAR or noun.text in _ONE_OR_MORE else 2
    else:
        size = count * (2 if noun.text in ("пара", "пари") else 1)
    group = Group(kind, size, word=noun.text, is_added=link in ("and", "from"))
    group.is_counted = count is not None
    group.is_open = count is None and (noun.tag == "many" or noun.text in _ONE_OR_MORE)
    party.groups.append(group)


def _is_named_again(party: Party, noun: Token) -> bool:
    """As in "їду з сином, мені 35, сину 5": the age goes to the one already named."""
    last_aged = max((at for at, group in enumerate(party.groups) if group.people), default=0)
    for group in party.groups[:last_aged]:
        is_same = group.word[:3] == noun.text[:3] and (group.size == 1) == (noun.tag in _SINGULAR)
        if is_same and not group.people:
            party.groups.remove(group)
            party.groups.append(group)
            return True
    return False


def _counts_next(party: Party, spot: _Spot) -> bool:
    """Whether a number counts the word after it, or is the age of the one before."""
    _earlier, before, number, after = spot
    if after.tag not in ("one", "many", "pair") or number.value % 1:
        return False
    if number.tag == "count":
        return True
    follows_one = before.tag in _SINGULAR and not party.groups[-1].people
    if after.tag == "one":
        # "5 чоловік" is five people.
        is_folk = after.text.startswith("чоловік") and number.value < _GROWN
        if follows_one:
            return bool(number.value == 1 and after.text == "дитина")
        return bool(number.value <= _FEW or is_folk or after.value == "total")
    if number.value == 1 and after.text.endswith(("і", "и")):
        return False
    is_nominative = after.value != "total" and after.text.endswith(("і", "и", "м"))
    return number.value <= _FEW or not (follows_one or is_nominative)


def _number(party: Party, spot: _Spot) -> None:
    _earlier, before, number, after = spot
    value = int(number.value)
    is_count = number.tag == "count"
    if party.groups and before.tag == "many" and (is_count or value <= SMALL):
        # "Дорослих: 2, дітей: 1", but not "діти 5 і 7".
        last = party.groups[-1]
        is_tally = is_count or any(group.is_tallied for group in party.groups)
        if last.is_open and (is_tally or last.kind in ("adult", "total")):
            last.size, last.is_open, last.is_counted, last.is_tallied = value, False, True, True
            return
    is_spelt = value <= SMALL and number.text.isalpha() and before.tag not in NOUNS
    # "На тиждень-два" is about the dates, and "+1" is a guest.
    if (is_spelt and not is_count and before.tag == "period") or (before.text, value) == ("+", 1):
        raise _whose(number)
    if is_count or is_spelt or after.tag == "each" or (before.tag == "we" and value < _GROWN):
        is_added = before.tag == "and"
        kind = "any" if is_added else "total"
        party.groups.append(Group(kind, value, is_counted=True, is_added=is_added))
    elif _is_stray(party, spot):
        raise _whose(number)
    else:
        party.add(Person(value))


def _is_stray(party: Party, spot: _Spot) -> bool:
    """A bare number is an age only if a word expects one, or it goes on with a list of ages."""
    earlier, before, number, _after = spot
    if number.value == 1 and number.text.isalpha():
        return True
    if party.groups and not party.groups[-1].is_filled:
        return False
    may_count = number.value < _GROWN and number.before_filler
    if not (party.unnamed or party.groups):
        return may_count or number.value <= SMALL or before.tag in ("for", "in")
    previous = earlier if before.tag in ("comma", "and") else before
    if may_count or number.after_filler or previous.tag in ("destination", "period", "for", "in"):
        return True
    return bool(number.value < _GROWN and previous.tag == "person")


def _whose(figure: Token) -> Unclear:
    problem = _("Is “{text}” someone’s age? Please write everyone’s age again.")
    return Unclear(problem.format(text=figure.text))
