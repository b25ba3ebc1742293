"""Where a story's event happened, in the writer's own words."""

import re

from dialogs.reading.countries import HOME
from dialogs.reading.places import place_names
from dialogs.reading.sentence import pattern
from dialogs.reading.story.times import mentions
from dialogs.reading.story.words import Words, numbered

_MOST_PHRASES = 3
_MOST_LOOKED_UP = 30
_LONGEST = 200
# The endings of a street that is named by an adjective: "на Стрийській", "по Сумской".
_STREET = re.compile("(?:[сц]к(?:ий|ой|ому|ом|ого|ои)|ивц[ие]|овке)$")
_LEADING = ("in", "on", "near", "under", "out_of")
_HEAD = "[street spot town namesake name abroad road traffic]"
_PHRASE = pattern(
    f"""(?: [in on near under out_of] [word mine]? (?= [spot street]) | [in on near under out_of] )?
        {_HEAD} (?: {_HEAD} | and [name namesake town] | number
            | comma (?= [number street town namesake name])
            | comma? [in on near under] (?= {_HEAD}) )*"""
)


def place_of(words: Words) -> tuple[str | None, bool]:
    """The place, and whether it is abroad."""
    tags = _as_places(words)
    phrases = []
    for match in numbered(tags).find(_PHRASE):
        start, end = match.tokens()[0].value, match.tokens()[-1].value + 1
        if _is_a_place(words, tags[start:end], start):
            phrases.append(words.quote(start, end))
    return ", ".join(phrases[:_MOST_PHRASES])[:_LONGEST] or None, "abroad" in tags


def _is_a_place(words: Words, tags: list[str], start: int) -> bool:
    named = set(tags) - {*_LEADING, "word", "mine", "comma", "road", "traffic", "number"}
    if not named or (named == {"street"} and "number" not in tags):
        return False
    if tags[0] == "out_of":
        # "З двору" is where it was taken from; "зі Львова" is only where the drive began.
        if start and words.spelling(start - 1).startswith(("иха", "еха", "поверта", "возвраща")):
            return False
        is_beside = bool({"near", "under"} & set(tags))
        return tags[1] != "abroad" and (is_beside or "spot" in named or "street" in named)
    if words.tag(start - 1) == "no" or words.tag(start - 1) == "parked":
        return False
    is_apart = words.tag(start - 1) in ("comma", "stop") and words.tokens[start].text.istitle()
    is_named = bool(named & {"town", "street", "abroad"}) or "number" in tags
    is_named |= "spot" in named and len(named) > 1
    return tags[0] in _LEADING or is_named or (is_apart and start > 0)


def _as_places(words: Words) -> list[str]:
    """The tags, with times blanked out and the unknown words that name a place marked."""
    tags = list(words.tags)
    for mention in mentions(words):
        tags[mention.start : mention.end] = ["stop"] * (mention.end - mention.start)
    has_capitals = not all(token.text == token.text.upper() for token in words.tokens)
    looked_up = 0
    for at, tag in enumerate(tags):
        before, text = tags[at - 1] if at else "stop", words.tokens[at].text
        if before == "street" and tag in ("ordinal", "numeral", "month", "cause", "relative"):
            tags[at] = "name"
        if before == "number" and tag == "month":
            tags[at] = "name"
        if tag == "spot" and words.spelling(at).startswith("сел") and words.tag(at + 1) == "word":
            tags[at] = "street"
        if tag == "upon" and words.tag(at + 1) == "spot" and words.spelling(at) != "при":
            tags[at] = "near"
        if tag not in ("word", "plain"):
            continue
        looked_up += 1
        if looked_up <= _MOST_LOOKED_UP and before in (*_LEADING, "spot", "stop", "comma"):
            found = place_names().find([words.spelling(at) or text], 0)
            if found and (before in _LEADING or text.istitle()):
                tags[at] = "town" if found[1].value == HOME else "abroad"
                continue
        follows = before in (*_LEADING[:4], "spot", "name", "namesake", "town", "abroad")
        follows |= before in ("and", "comma") and tags[at - 2] in ("name", "town", "namesake")
        follows |= at > 0 and words.tag(at + 1) in ("road", "street", "spot", "number")
        is_capital = has_capitals and text[0].isupper() and follows
        is_street = before in ("on", "town", "spot", "and") and _STREET.search(words.spelling(at))
        if is_capital or is_street or (tag == "word" and before in ("street", "near")):
            tags[at] = "name"
    return tags
