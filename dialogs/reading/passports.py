"""People as their passports have them: a name, a date of birth and the passport's number."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date

from dialogs.reading import full_names
from dialogs.reading.dates import read_date
from dialogs.reading.errors import Unclear
from insurance.keys import plate_key
from insurance.sales.names import latin
from locales import formats, translators
from locales.markup import shorten

_, ngettext = translators("buying")

LONGEST_NAME = 60
OLDEST = 120
_CYRILLIC, _LATIN = "авсеікмнортхуАВСЕІКМНОРТХУ", "abceikmhoptxyABCEIKMHOPTXY"
_IS_CYRILLIC = re.compile("[Ѐ-ӿ]")
# When a passport was issued and when it expires, which a policy does not need.
_VALIDITY = re.compile(
    r"\b(?:(?:дійсн\w+|діє|действ\w+|(?:термін|строк|срок) д\w+|видан\w+|выдан\w*|дата видачі"
    r"|valid|exp\w*|issued|до|по|від|until|till)[ :.]+){1,3}"
    r"(?:\d{4}-\d\d-\d\d|(?:\d\d? [^\W\d]{3,10} |(?:\d\d?[./-]){0,2})\d{4}|(?:\d\d?[./-]){1,2}\d\d)"
    r"(?!\d)(?: ?р\b\.?)?",
    re.I,
)
_LABELS = re.compile(
    r"\b(?:(?:закордонн?ий |загран)?паспорт\w*|passport|дата народження|дата рождения|народ\w*"
    r"|серія|номер|піб|born|dob|р\.\s?н|д\.\s?н|року|і|та|и)(?![\w'’ʼ])\.?",
    re.I,
)
_TOKEN = re.compile(
    r"(?P<born>(?<!\w)(?:\d{4}-\d\d-\d\d"
    r"|\d{1,2}(?:\s?[./,-]\s?|\s)\d{1,2}(?:\s?[./,-]\s?|\s)(?:\d{4}|\d\d)"
    r"|\d{1,2}\s*[^\W\d]{3,10}\.?\s*\d{4})(?!\d))(?:\s*р\b\.?(?:н\b\.?)?)?"
    r"|(?P<passport>(?<!\w)(?:[^\W\d]{2}[ №#-]{1,12}\d{3} ?\d{3}(?!\d)"
    r"|(?=(?:[^\W\d]*\d){3})\w{6,12}\b))"
    r"|(?P<word>[^\W\d_]+(?:['’ʼ`-][^\W\d_]+)*)"
    r"|(?P<numbering>^\s*\d{1,3}(?:[.)]|\s(?=[^\W\d])))"
    r"|(?P<figure>\d+)"
    r"|(?P<gap>[\n;])",
    re.M,
)
_SAYS_PASSPORT = re.compile(r"паспорт|passport", re.I)
_SAYS_BORN = re.compile(r"народ|рожд|родил|\b[др]\.\s?н\b", re.I)
_SERIES = re.compile(r"[^\W\d]{2}\d{6}")
_CASE_ENDING = re.compile(r"(?:[oe]vi|[aeiouy]+)$")


@dataclass(frozen=True, slots=True)
class Named:
    name: str
    born: date
    passport: str


@dataclass(slots=True)
class _Found:
    words: list[re.Match[str]] = field(default_factory=list)
    # A word such as «Дружина» that was left out, but may be the surname.
    relation: re.Match[str] | None = None
    born: str = ""
    passport: str = ""
    figure: str = ""


def read_people(text: str, today: date, *, with_passports: bool = True) -> list[Named]:
    """Each person's three parts may come in any order, on one line or on several."""
    text = unicodedata.normalize("NFC", text)
    people = [_person(each, text, today, with_passports) for each in _split(text, today)]
    if not people:
        raise Unclear(_("I need a surname, a first name and a date of birth."))
    return people


def has_passport(text: str) -> bool:
    return bool(re.search(r"\b(?:[A-ZА-ЯІ]{2} ?№?|[a-z]{2})\d{6}\b|\b\d{9}\b", text))


def read_detail(text: str, today: date) -> dict[str, str | date]:
    """The `passport` or the day `born` in a text such as «у Ігоря паспорт FB654322»."""
    detail: dict[str, str | date] = {}
    for token in _TOKEN.finditer(_blanked(text)):
        kind = token.lastgroup
        if kind == "figure" or kind in detail:
            return {}
        # A phone or a tax number looks like a foreign passport, and a trip has dates too.
        if kind == "passport" and (_SAYS_PASSPORT.search(text) or _SERIES.fullmatch(token[kind])):
            detail[kind] = read_passport(token[kind])
        elif kind == "born" and not _SAYS_BORN.search(text):
            return {}
        elif kind == "born":
            detail[kind] = _born(token[kind], today, shorten(text, 40))
    # With both it is a whole line, whose name may be the correction.
    return detail if len(detail) == 1 or re.match(r"(?i)[ув] ", text) else {}


def whom_named(text: str, names: Sequence[str]) -> list[int]:
    """The places of the names that the text has most words of, in whatever case."""
    said = _stems(latin(text))
    shared = [len(said & _stems(name)) for name in names]
    return [at for at, count in enumerate(shared) if count and count == max(shared)]


def _stems(text: str) -> set[str]:
    return {_CASE_ENDING.sub("", word) for word in re.findall(r"[a-z]{3,}", text.lower())} - {""}


def _blanked(text: str) -> str:
    """Without the labels, but with every other word in its place."""
    for pattern in (_VALIDITY, _LABELS):
        text = pattern.sub(lambda found: " " * len(found[0]), text)
    return text


def _split(text: str, today: date) -> Iterator[_Found]:
    found, last, relation = _Found(), "", None
    for token in _TOKEN.finditer(_blanked(text)):
        kind = token.lastgroup or ""
        after = text[token.end() : token.end() + LONGEST_NAME]
        if kind == "word" and (sureness := full_names.relation(token[0], after)):
            if sureness == "likely" and last == "word":
                found.relation = token
            elif sureness == "likely":
                relation = token
            continue
        if kind == "born" and found.born and last == "passport" and _is_ahead(token[kind], today):
            continue
        is_second_name = kind == "word" and last != "word" and len(found.words) > 1
        is_done = kind == "word" and last != "word" and found.words and found.born
        if is_second_name or is_done or (kind in ("born", "passport") and getattr(found, kind)):
            yield found
            found = _Found()
        if kind == "word":
            found.words.append(token)
            found.relation, relation = found.relation or relation, None
        elif kind in ("born", "passport", "figure"):
            setattr(found, kind, token[kind])
        last = kind
    if found != _Found():
        yield found


def _is_ahead(day: str, today: date) -> bool:
    return any(int(year) > today.year for year in re.findall(r"\d{4}", day))


def _person(found: _Found, text: str, today: date, with_passport: bool) -> Named:
    typed = " ".join(word[0] for word in found.words)
    who = shorten(typed or found.born or found.passport or found.figure, 40)
    words = _name_words(found, text, who)
    if len(words) < 2:
        reason = _("“{who}”: I need both the surname and the first name.")
    elif not found.born:
        reason = _("“{who}”: I need the date of birth, such as 14.05.1991.")
    elif found.figure or (with_passport and not found.passport):
        reason = _("“{who}”: I need the passport's series and number, such as FA123456.")
    else:
        passport = found.passport and read_passport(found.passport)
        return Named(_name(words, who), _born(found.born, today, who), passport)
    raise Unclear(reason.format(who=who))


def _name_words(found: _Found, text: str, who: str) -> list[str]:
    """Without the patronymic. A word that may be the surname is asked about."""
    words = [_one_alphabet(word[0]) for word in found.words]
    verdicts = [full_names.is_patronymic(words, place) for place in range(len(words))]
    kept = [word for word, verdict in zip(words, verdicts, strict=True) if not verdict]
    if not found.born:
        return kept
    if None in verdicts:
        raise _is_it_the_surname(found.words[verdicts.index(None)], text, who, can_go=True)
    has_surname = len(kept) > 1 and not all(
        full_names.is_given_name(word) or (place and full_names.ends_like_patronymic(word))
        for place, word in enumerate(kept)
    )
    if found.relation and not has_surname:
        raise _is_it_the_surname(found.relation, text, who, can_go=len(kept) > 1)
    return kept


def _is_it_the_surname(word: re.Match[str], text: str, who: str, *, can_go: bool) -> Unclear:
    """A word in Latin letters is taken as it stands."""
    head, tail = text[: word.start()], text[word.end() :]
    options = [(_("It is the surname"), head + latin(_one_alphabet(word[0])).title() + tail)]
    if can_go:
        options.append((_("No, leave it out"), head + tail))
    reason = _(
        "“{who}”: is “{word}” the surname? You can also send the surname and the first name "
        "in Latin letters, as the passport has them."
    )
    return Unclear(reason.format(who=who, word=shorten(word[0], 30)), tuple(options))


def read_passport(text: str) -> str:
    """Two letters and six digits, an ID card's nine digits, or another state's own form."""
    number = plate_key(_LABELS.sub("", text))
    if re.fullmatch(r"[^\W\d]{2}[0-9]{6}|[0-9]{9}", number):
        return number
    # Two letters first are a Ukrainian series, so fewer digits after them are a slip.
    is_slip = re.fullmatch(r"[^\W\d]{2}[0-9]{0,5}|[0-9]{0,6}", number)
    if not is_slip and re.fullmatch(r"(?=(?:\D*\d){3})[A-Z0-9]{7,12}", number):
        return number
    reason = _("“{number}” does not look like a passport's number, such as FA123456.")
    raise Unclear(reason.format(number=shorten(text, 20)))


def _one_alphabet(word: str) -> str:
    """A letter typed in the other layout looks the same, and would be transliterated wrongly."""
    if len(_IS_CYRILLIC.findall(word)) * 2 < len(word):
        return word.translate(str.maketrans(_CYRILLIC, _LATIN))
    return word.translate(str.maketrans(_LATIN, _CYRILLIC))


def _name(words: list[str], who: str) -> str:
    name = latin(" ".join(words))
    is_left = any(each.isalpha() and "LATIN" not in unicodedata.name(each, "") for each in name)
    if is_left or any(map(full_names.is_russian, words)):
        reason = _("“{who}”: please write this name in Latin letters, as the passport has it.")
    elif len(name) > LONGEST_NAME or len(words) > 5:
        reason = _("“{who}” is too long for one name.")
    else:
        return " ".join(word.title() if word.islower() else word for word in name.split())
    raise Unclear(reason.format(who=who))


def _born(text: str, today: date, who: str) -> date:
    figures = re.findall(r"\d+", text)
    try:
        if len(figures) < 3:
            born = read_date(text, today, future=False)
        elif len(figures[0]) == 4:
            born = date(*map(int, figures))
        else:
            day, month, year = map(int, figures)
            if len(figures[2]) == 2:
                year += 2000 if 2000 + year <= today.year else 1900
            born = date(year, month, day)
    except (ValueError, Unclear):
        reason = _("“{who}”: there is no such date as {day}.")
        raise Unclear(reason.format(who=who, day=text)) from None
    if not (today.year - OLDEST < born.year and born <= today):
        reason = _("“{who}”: {day} cannot be a date of birth.")
        raise Unclear(reason.format(who=who, day=formats.day(born)))
    return born
