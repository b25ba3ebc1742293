"""The sport or work that a message about a trip names, and whether it is everyone's."""

from collections.abc import Mapping

from calc.rules.travel import TravelRulebook
from dialogs.reading.cover import Cover
from dialogs.reading.sentence import Sentence, Token, pattern
from locales import translators

_, ngettext = translators("reading")

_ANY = pattern("[sport job work level any_sport plays does]")
_TAKEN = pattern("[sport job work level any_sport]")
# With no sport named, "кататися" stays, to be asked about.
_VERBS = pattern("[plays does]")
_SPORT = ("sport", "level", "any_sport")
_WORK = ("job", "work")
_SINGLED_OUT = ("one", "name", "me", "plays")
_AGES = ("number", "person")
_CLAUSE_ENDS = ("comma", "destination", "period", "we", "every")


def take_pursuits(sentence: Sentence, rulebook: TravelRulebook, cover: Cover) -> set[str]:
    """Returns which of "sport" and "job" may be meant for only some of the travellers."""
    if not sentence.has(_ANY):
        return set()
    tokens = sentence.tokens
    said = {tag: [token.value for token in tokens if token.tag == tag] for tag in (*_SPORT, *_WORK)}
    sentence.take(_TAKEN)
    if said["sport"]:
        sentence.take(_VERBS)
    if any(said[tag] for tag in _SPORT):
        _choose_sport(said, rulebook.sports, cover)
    if any(said[tag] for tag in _WORK):
        jobs = said["job"] if said["work"] else []
        problem = _("Are you going abroad to work? If so, what is the job?")
        cover.choose("job", _one_of_a_group(jobs, rulebook.jobs) or [None], rulebook.jobs, problem)
    partial = {"sport": _is_tied(tokens, _SPORT), "job": _is_tied(tokens, _WORK)}
    if set(said["level"]) - {"leisure"} and any(token.tag == "one" for token in tokens):
        partial["sport"] = True
    return {name for name, is_partial in partial.items() if is_partial}


def _choose_sport(said: Mapping[str, list[str]], sports: Mapping[str, int], cover: Cover) -> None:
    levels = set(said["level"]) or {"leisure"}
    # The dearer of two words holds: "аматорські змагання" are competitions.
    level = next(
        each for each in ("professional", "competition", "amateur", "leisure") if each in levels
    )
    if said["sport"] or said["any_sport"] or level != "leisure":
        named = _one_of_a_group(said["sport"], sports)
        cover.choose("sport", named or [None], sports, _("Which sport will it be?"))
    cover.chosen["sport_level"] = level


def _one_of_a_group(names: list[str], groups: Mapping[str, int]) -> list[str]:
    """Names of one risk group cost the same, so the first stands for them all."""
    return names[:1] if len({groups[name] for name in names}) == 1 else names


def _is_tied(tokens: list[Token], tags: tuple[str, ...]) -> bool:
    """Whether the activity stands among the ages, or in one clause with some of the people."""
    places = [at for at, token in enumerate(tokens) if token.tag in tags]
    if not places:
        return False
    ages = [at for at, token in enumerate(tokens) if token.tag in _AGES]
    if any(ages[0] < at < ages[-1] for at in places if ages) and not any(
        token.tag in ("many", "count") for token in tokens[places[-1] :]
    ):
        return True
    before = _clause(tokens[: places[0]][::-1])
    after = _clause(tokens[places[-1] :])
    nouns = [token for token in tokens if token.tag in ("one", "many", "pair", "name", "me")]
    if (
        any(token.tag in _SINGLED_OUT for token in before[:1])
        and before[1:2]
        and before[1].tag == "from"
    ):
        return False
    is_one_of_several = len(nouns) > 1 and any(token in nouns for token in (*before, *after[:4]))
    is_aside = before[:1] and before[0].tag == "colon" and any(t.tag in _AGES for t in before)
    is_singular = any(token.tag in _SINGLED_OUT for token in (*before, *after[:3]))
    return bool(is_one_of_several or is_aside or is_singular)


def _clause(tokens: list[Token]) -> list[Token]:
    end = next((at for at, token in enumerate(tokens) if token.tag in _CLAUSE_ENDS), len(tokens))
    return tokens[:end]
