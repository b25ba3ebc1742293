"""Yes, no, "I don't know", and a choice among named options."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache

from rapidfuzz.distance import OSA, Prefix

from dialogs.reading.errors import Unclear
from dialogs.reading.text import MAX_LENGTH, fold, words
from locales import translators

_, ngettext = translators("reading")

_MAX_WORDS = 30
_MAX_OFFERED = 4


def _any_of(phrases: str) -> re.Pattern[str]:
    spelt = sorted((" ".join(words(phrase)) for phrase in phrases.split(",")), key=len)
    return re.compile(rf"\b(?:{'|'.join(reversed(spelt))})\b")


_YES = _any_of(
    """так, да, ага, угу, еге, авжеж, аякже, атож, звісно, звичайно, конечно, ок, окей, оке, добре,
    гаразд, згоден, згодна, згідний, згідна, згодні, погоджуюсь, погоджуюся, підтверджую, вірно,
    правильно, точно, саме так, давай, давайте, можна, хочу, є, був, була, було, були, маю, готово,
    хорошо, ладно, верно, согласен, согласна, есть, не проти, не заперечую, не против, чому б ні,
    чому б і ні, чом би й ні, без проблем, без питань, нема питань, безумовно, певна річ, ясна річ,
    певно що, згода, даю згоду, надаю згоду, приймаю, підтверджуємо, подтверждаю, надсилайте,
    надсилай, відправляйте, відправляй, отправляйте, отправляй, отправь, отправьте, відправ,
    відправте, надішли, надішліть, высылай, высылайте, годиться, згідно, окей, плюс, yes, yeah, yep,
    y, ok, okay, sure, tak, da"""
)
_NO = _any_of(
    """ні, нє, не, неа, нет, нєа, нема, немає, нету, ніхто, нікого, нічого, ніколи, ніяких, жодного,
    жодних, не треба, не потрібно, не хочу, не було, не був, не була, не були, не маю, не згоден,
    не згодна, не погоджуюсь, не погоджуюся, не так, не вірно, невірно, не правильно, неправильно,
    не надо, не можна, відмовляюсь, відмовляюся, та ні, да нет, звісно ні, звичайно ні, точно ні,
    ніт, нізащо, аж ніяк, ні в якому разі, конечно нет, не было, никто, никого, ничего, не нужно,
    відсутній, відсутня, відсутнє, відсутні, no, nope, n, ni, net"""
)
_UNKNOWN = _any_of(
    """не знаю, незнаю, не знаємо, не памятаю, не пригадую, не пригадаю, не помню, невідомо,
    не відомо, хз, хтозна, без поняття, поняття не маю, гадки не маю, не в курсі, важко сказати,
    не можу сказати, не впевнений, не впевнена, не уверен, не уверена, пропустити, пропусти,
    пропустіть, skip, idk, i dont know"""
)
_POLITE = _any_of(
    """дякую, спасибі, спасибо, будь ласка, на жаль, нажаль, на щастя, слава богу, ну, все, усе, я,
    це, ще, поки, поки що, вже, уже, же, ж, наче, цілком, абсолютно, зовсім, вибачте, а, і, та"""
)
_HEDGES = _any_of("точно, навіть, чесно, якщо, зараз, цього, скільки")
_BUT = _any_of("але, но, тільки, только, лише, крім, кроме, якщо, если, хоча, хотя, може, без")
_SIGNS = {"+": True, "👍": True, "✅": True, "👌": True, "-": False, "👎": False, "❌": False}
_NEGATIONS = frozenset(words("не ні нє без крім окрім нема немає нет кроме not no"))
_SMALL_WORDS = frozenset(words("в у на з із зі до по за і й та а це я мене мій моя моє мою мої"))
_ENDING = re.compile("(?:н(?=[аиу]))?[аеиоуюяй]{0,2}(?:го|му|ми|[вмх]|ся|ти|л[аио])?")
_LATIN_CODES = dict(zip("абвсе", "ABBCE", strict=True))
# Anywhere but last, «а», «в» and «с» are words.
_CYRILLIC_CODE = re.compile(r"(?i)(?<![\w'’ʼ])[авсе](?=\W*$)|^б$")


def read_yes_no(text: str) -> bool:
    said = " ".join(words(text))
    if said.count(" ") > _MAX_WORDS:
        raise Unclear(_("Please answer yes or no."))
    if not said and (sign := fold(text[:MAX_LENGTH])[:1]) in _SIGNS:
        return _SIGNS[sign]
    said = re.sub(r"([аеиоу])\1+", r"\1", said)
    # "Не проти" is a yes, and "не було" a no: the longer phrase is taken first.
    found = set()
    while said := said.lstrip():
        matches = ((pattern.match(said), pattern) for pattern in (_YES, _NO, _POLITE))
        end, pattern = max(
            ((match.end() if match else 0, pattern) for match, pattern in matches),
            key=lambda each: each[0],
        )
        if not end:
            break
        found.add(pattern)
        said = said[end:]
    if said or (_YES in found) == (_NO in found):
        raise Unclear(_("Please answer yes or no."))
    return _YES in found


def read_leading_yes_no(text: str) -> bool:
    """As in «так, у дворі є» and «ні, стоїть на вулиці». The rest must not take it back."""
    head, *rest = re.split("[,.!—–]| - ", text[:MAX_LENGTH], maxsplit=1)
    answer, said = read_yes_no(head), " ".join(words("".join(rest)))
    opposite = _NO if answer else _YES
    if _BUT.search(said) or "?" in text or opposite.search(said if answer else _NO.sub("", said)):
        raise Unclear(_("Please answer yes or no."))
    return answer


def is_unknown(text: str) -> bool:
    rest, found = _UNKNOWN.subn("", " ".join(words(text)))
    return bool(found) and not _HEDGES.sub("", _POLITE.sub("", rest)).strip()


def with_latin_code(text: str) -> str:
    """An option's letter looks the same in both alphabets."""
    return _CYRILLIC_CODE.sub(lambda found: _LATIN_CODES[found[0].lower()], text)


def match_option(text: str, options: Mapping[str, Sequence[str]], *, alone: bool = False) -> str:
    """The key of the one option that the text names. An option's first name is its label.

    With `alone`, the text must say nothing besides.
    """
    folded, typed = fold(text[:MAX_LENGTH]), tuple(words(text))
    close, sure = [key for key, names in options.items() if folded in map(fold, names)], True
    if typed and not close:
        close = [key for key, names in options.items() if typed in map(_words, names)]
    if not close and len(typed) <= _MAX_WORDS:
        close, sure = _closest(typed, options, alone=alone)
    if sure and len(close) == 1:
        return close[0]
    if not close:
        raise Unclear(_("I did not find that among the options. Please choose one of them."))
    labels = [options[key][0] for key in close[:_MAX_OFFERED]]
    raise Unclear(_("Which of these do you mean?"), tuple((label, label) for label in labels))


@lru_cache(maxsize=4096)
def _words(name: str) -> tuple[str, ...]:
    return tuple(words(name))


def _closest(
    typed: Sequence[str], options: Mapping[str, Sequence[str]], *, alone: bool
) -> tuple[list[str], bool]:
    """The options that explain most of the text, and whether that is enough to act on."""
    said = [word for word in typed if word not in _SMALL_WORDS]
    fits = [
        (key, *fit)
        for key, names in options.items()
        for name in names
        if (fit := _fit(said, _words(name))) and not (alone and len(fit[0]) < len(said))
    ]
    # An option is dropped only for one that explains all the same words and more.
    best = [fit for fit in fits if not any(fit[1] < other[1] for other in fits)]
    best = [fit for fit in best if fit[2] or not any(fit[1] == o[1] and o[2] for o in best)]
    sure = any(whole or len(explained) == len(said) for _key, explained, whole in best)
    return list(dict.fromkeys(key for key, _explained, _whole in best)), sure


def _fit(said: Sequence[str], name: Sequence[str]) -> tuple[set[int], bool] | None:
    """Which typed words a name explains, and whether all of the name was typed."""
    wanted = [word for word in name if word not in _SMALL_WORDS]
    if _negations(said) != _negations(wanted):
        return None
    pairs = [
        (at, word)
        for at, typed in enumerate(said)
        for word in wanted
        if _same_word(typed, word) or {typed, word} <= _NEGATIONS
    ]
    explained = {at for at, _word in pairs}
    if all(word in _NEGATIONS for _at, word in pairs):
        return None
    if any(word[0].isdigit() and at not in explained for at, word in enumerate(said)):
        return None
    return explained, {word for _at, word in pairs} == set(wanted)


def _negations(said: Sequence[str]) -> int:
    """A leading "ні", as in "ні, не викликали", only repeats the negation after it."""
    count = sum(word in _NEGATIONS for word in said)
    return count - (count > 1 and said[0] == "ни")


def _same_word(typed: str, word: str) -> bool:
    """Two skeletons that differ only by an ending or a typo."""
    if typed == word or typed[0].isdigit():
        return typed.replace(",", ".") == word.replace(",", ".")
    if typed[0] != word[0]:
        return False
    shared = Prefix.similarity(typed, word)
    if shared >= 3 and _ENDING.fullmatch(typed, shared) and _ENDING.fullmatch(word, shared):
        return shared > 3 or shared == min(len(typed), len(word))
    shortest = min(len(typed), len(word))
    allowed = 0 if shortest < 5 else 1 if shortest < 9 else 2
    return OSA.distance(typed, word, score_cutoff=allowed) <= allowed
