"""What someone wants when they write with no dialog open."""

import re
from functools import cache

from dialogs.reading.lexicon import phrases, read_data
from dialogs.reading.questions import read_question
from dialogs.reading.story import tells_of_an_event
from dialogs.reading.text import words

_Rule = tuple[str, list[re.Pattern[str]]]
_NEVER_BY_A_QUESTION = ("claim", "casco", "travel")


def read_intent(text: str) -> str | None:
    """A command's name ("start" for a greeting), "thanks", or None."""
    said = " ".join(words(text))
    whole, padding, rules = _rules()
    rest, named = said, []
    for intent, (wanted,) in whole:
        rest, found = wanted.subn("", rest)
        named += [intent] * bool(found)
    if named and not padding.sub("", rest).strip():
        return "help" if "help" in named else named[0]
    ruled = next((name for name, rule in rules if all(part.search(said) for part in rule)), None)
    if ruled not in ("privacy", "operator", "claims") and tells_of_an_event(text):
        return "claim"
    return None if ruled in _NEVER_BY_A_QUESTION and read_question(text) else ruled


def any_of(listed: str) -> re.Pattern[str]:
    spelt = (
        " ".join(words(word)[0] + r"\w*" * word.endswith("*") for word in phrase.split())
        for phrase in phrases(listed)
    )
    return re.compile(rf"\b(?:{'|'.join(sorted(spelt, key=len, reverse=True))})\b")


@cache
def _rules() -> tuple[list[_Rule], re.Pattern[str], list[_Rule]]:
    data = read_data("intents")
    whole = [(intent, [any_of(listed)]) for intent, listed in data["whole"].items()]
    rules = [
        (intent, [any_of(listed) for listed in rule])
        for intent, alternatives in (*data["rules"].items(), *data["last"].items())
        for rule in alternatives
    ]
    return whole, any_of(data["padding"]), rules
