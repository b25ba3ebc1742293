"""Cutting a message into tagged tokens. Filler is dropped; an unknown word stays, as `unknown`."""

import re
from collections.abc import Sequence
from decimal import Decimal

from dialogs.reading.errors import Unclear
from dialogs.reading.lexicon import Lexicon, Meaning, common_words
from dialogs.reading.numerals import join_numerals
from dialogs.reading.sentence import Sentence, Token
from dialogs.reading.text import MAX_LENGTH, fold_lines, skeleton
from locales import translators

_, ngettext = translators("reading")

_MAX_PIECES = 900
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
    | (?P<ordinal>\d\d?)(?:-?(?:ого|го|ому|му|ое|те|ше|ге|тє|ій|ої)|-?е|-й|st|nd|rd|th)\b
    | (?P<count>\d\d?)-?(?:ьох|ох|ух|ех|х|оє|еро|ро)\b
    | (?P<digits>\d+(?:\.\d+)?)(?:-?(?:ти|ть|ми)\b)?(?:-(?=річ|літ|лет|міс|мес|ден|тиж))?
    | (?P<flag>[\U0001f1e6-\U0001f1ff]{2})
    | (?P<open_ended>(?<=\d)\+(?!\s*\w))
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
# A typo is mended only towards these: a wrong guess at filler would hide a word that matters.
_MENDABLE = frozenset({"place", "month", "weekday", "today", "many", "sport", "job", "courtesy"})
_DROPPED = frozenset({"filler", "courtesy"})


def tokenize(text: str, *lexicons: Lexicon) -> Sentence:
    if len(text) > MAX_LENGTH:
        raise _too_long()
    pieces = [match for match in _PIECE.finditer(fold_lines(text)) if match.lastgroup != "silent"]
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
            tokens.append(_mend(lexicons if mended <= _MAX_MENDED else (), words[at], typed[at]))
        at += size
    sentence = Sentence(token for token in tokens if token.tag not in _DROPPED)
    join_numerals(sentence)
    return sentence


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


def _mend(lexicons: Sequence[Lexicon], word: str, text: str) -> Token:
    """The one known word that is a typo away; else `unknown`, whose value is what came near."""
    near = sorted({each for lexicon in lexicons for each in lexicon.near(word)})
    nearest = [meaning for typos, meaning in near if typos == near[0][0]]
    if len(nearest) == 1 and nearest[0].tag in _MENDABLE:
        return _token(nearest[0], text)
    return Token("unknown", nearest, text)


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
