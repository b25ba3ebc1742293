"""Cutting a message into tagged tokens. Filler is dropped; an unknown word stays, as `unknown`."""

import re
from collections.abc import Sequence
from decimal import Decimal
from itertools import islice, pairwise

from dialogs.reading.errors import Unclear
from dialogs.reading.lexicon import Lexicon, Meaning, common_words
from dialogs.reading.numerals import join_numerals
from dialogs.reading.sentence import Sentence, Token, pattern
from dialogs.reading.text import MAX_LENGTH, fold_lines, skeleton
from locales import translators

_, ngettext = translators("reading")

# Enough for 100 travellers with a word, an age and its unit each.
_MAX_PIECES = 600
_MAX_MENDED = 12
_MAX_DIGITS = 15
_PIECE = re.compile(
    r"""
      (?P<word>[^\W\d_]+)(?:-(?=[^\W\d_]))?
    | (?P<iso>\d{4}(?P<a>[-./])\d\d?(?P=a)\d\d?)(?!\d)(?:t(?=\d))?
    | (?P<date>\d\d?(?P<b>[./])\d\d?(?P=b)(?:\d{4}|\d\d(?!(?P=b)\d))
        | \d\d?(?P<c>[-,])\d\d?(?P=c)(?:19|20)\d\d | \d\d-0\d-\d\d(?![-.]\d))(?!\d)
    | (?P<time>\d\d?:\d\d)(?::\d\d)?(?!\d)
    | (?P<grouped>[1-9]\d{0,2}(?:(?:[^\S\n]\d{3})+(?:[.,]\d\d?)?
        | (?:\.\d{3})+,\d\d? | (?:,\d{3})+\.\d\d? | (?:\.\d{3}){2,} | (?:,\d{3}){2,}))(?!\d)
    | (?P<unsure>[1-9]\d{0,2}[.,]\d{3})(?!\d)
    | (?P<dotted>\d\d?[./]\d\d? | \d\d?,0[1-9])(?!\d)
    | (?P<commas>\d+(?:,\d+)+(?![./:]?\d))
    | (?P<ordinal>\d\d?)(?:-?(?:ого|го|ому|му|ое|те|ме|ше|ге|тє|ій|ої)|-?е|-й|st|nd|rd|th)\b
    | (?P<count>\d\d?)-?(?:ьох|ох|ух|ех|х|оє|еро|ро)\b
    | (?P<digits>\d+(?:\.\d+)?)(?:-?(?:ти|ть|ми)\b)?(?:-(?=річ|літ|лет|міс|мес|ден|тиж))?
    | (?P<flag>[\U0001f1e6-\U0001f1ff]{2})
    | (?P<marked>(?<=\d)(?:\+(?!\s*\w)|[*⭐★]))
    | (?P<silent>\.(?=\s*-)|(?<=\b[^\W\d])\.|(?<=\b[^\W\d]{3})\.)
    | (?P<sign>\n|\S)
    """,
    re.VERBOSE,
)
_SIGNS = (
    dict.fromkeys(",;.!?)]\n|•…", "comma")
    | dict.fromkeys(":([=", "colon")
    | dict.fromkeys("-→➡⇒", "dash")
    | dict.fromkeys("+&", "and")
    | dict.fromkeys("<>×÷^±≤≥❌🚫⛔", "unknown")
    | {"/": "slash", "\\": "slash"}
)
_NUMERIC = frozenset({"numeral", "count", "ordinal", "scale", "short_scale"})
# How long a word must be for a typo in it to be mended. Short words are a typo from too many.
_MENDED_FROM = {"month": 5, "today": 6, "courtesy": 7, "many": 8, "sport": 8, "place": 8, "job": 10}
_INTRODUCTION = pattern("introduction [name unknown]?")
# Filler in most places, but not in "Італія чи Греція", "за 60" or "їду з молодшим".
_TELLING = pattern(
    """(?<! ^) (?<! comma) or (?= [in to for from]* [place number count today weekday unit sport])
    | over (?= [number count unit]) | from qualifier (?! [one many pair name])"""
)
_IDLE = pattern("[or over qualifier] | about (?! number)")
_DROPPED = frozenset({"filler", "courtesy"})


def tokenize(text: str, *lexicons: Lexicon) -> Sentence:
    if len(text) > MAX_LENGTH:
        raise _too_long()
    spoken = (match for match in _PIECE.finditer(fold_lines(text)) if match.lastgroup != "silent")
    pieces = list(islice(spoken, _MAX_PIECES + 1))
    if len(pieces) > _MAX_PIECES:
        raise _too_long()
    typed = [match[match.lastgroup or 0] for match in pieces]
    # A word of soft signs alone has an empty skeleton.
    words = [skeleton(word) or word for word in typed]
    lexicons = (common_words(), *lexicons)
    tokens, at, mended = [], 0, 0
    while at < len(pieces):
        kind, size = pieces[at].lastgroup or "", 1
        if kind not in ("word", "sign"):
            tokens.append(_figure(kind, typed[at]))
        elif found := _longest(lexicons, words, at):
            size, meaning = found
            tokens.append(_token(meaning, " ".join(typed[at : at + size])))
        elif kind == "sign":
            tokens.append(Token(_SIGNS.get(typed[at], "filler"), None, typed[at]))
        else:
            mended += 1
            known = lexicons if mended <= _MAX_MENDED else ()
            tokens.append(_mend(known, words[at], typed[at], tokens[-1:]))
        at += size
    sentence = Sentence(_without_filler(_without_numbering(tokens)))
    sentence.take(_INTRODUCTION)
    join_numerals(sentence)
    sentence.rewrite(_TELLING, lambda found: found.as_token("unknown"))
    sentence.rewrite(_IDLE, lambda _found: [])
    return sentence


def _without_numbering(tokens: list[Token]) -> list[Token]:
    """The "1)", "2)" and "3)" of a list are not ages."""
    items: list[int] = []
    for at, (number, mark) in enumerate(pairwise(tokens)):
        if mark.text in (")", ".", ":") and number.text == str(len(items) + 1):
            items.append(at)
    if len(items) < 2 or items[-1] + 2 == len(tokens):
        return tokens
    marks = set(items)
    return [Token("comma") if at in marks else token for at, token in enumerate(tokens)]


def _without_filler(tokens: list[Token]) -> list[Token]:
    is_word = [False, *(each.tag == "filler" and each.text[0].isalpha() for each in tokens), False]
    return [
        token._replace(after_filler=is_word[at], before_filler=is_word[at + 2])
        if is_word[at] or is_word[at + 2]
        else token
        for at, token in enumerate(tokens)
        if token.tag not in _DROPPED
    ]


def _too_long() -> Unclear:
    return Unclear(_("That message is too long for me. Please write it more briefly."))


def _longest(
    lexicons: Sequence[Lexicon], words: Sequence[str], at: int
) -> tuple[int, Meaning] | None:
    best = None
    for lexicon in lexicons:
        found = lexicon.find(words, at)
        if found and (best is None or found[0] > best[0]):
            best = found
    return best


def _token(meaning: Meaning, text: str) -> Token:
    value = Decimal(meaning.value) if meaning.tag in _NUMERIC else meaning.value
    return Token(meaning.tag, value, text)


def _mend(lexicons: Sequence[Lexicon], word: str, text: str, before: list[Token]) -> Token:
    """The one known word that is a typo away; else `unknown`, whose value is what came near."""
    near = list(dict.fromkeys(meaning for lexicon in lexicons for meaning in lexicon.near(word)))
    if len(near) == 1 and len(word) >= _MENDED_FROM.get(near[0].tag, MAX_LENGTH):
        follows_number = any(token.tag in ("number", "numeral", "ordinal") for token in before)
        if near[0].tag != "month" or follows_number:
            return _token(near[0], text)
    return Token("unknown", near, text)


def _figure(kind: str, text: str) -> Token:
    if kind == "flag":
        return Token("flag", "".join(chr(ord(sign) - 0x1F1E6 + ord("A")) for sign in text), text)
    runs = re.findall(r"\d+", text)
    if not runs or max(map(len, runs)) > _MAX_DIGITS:
        return Token("unknown", None, text)
    parts = tuple(map(int, runs))
    match kind:
        case "iso":
            return Token("date", parts[::-1], text)
        case "ordinal" | "count":
            return Token(kind, Decimal(text), text)
        case "grouped" if len(runs) <= _MAX_DIGITS // 3:
            cents = runs.pop() if len(runs[-1]) < 3 else "0"
            return Token("number", Decimal(f"{''.join(runs)}.{cents}"), text)
        case "digits":
            is_year = len(text) == 4 and 1900 <= parts[0] <= 2100
            return Token("year" if is_year else "number", Decimal(text), text)
    return Token(kind, parts, text)
