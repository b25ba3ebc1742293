"""People as their passports have them: a name, a date of birth and the passport's number."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date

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
_PATRONYMIC = re.compile(r"\w{2,}(?:ович|евич|йович|ьович|івна|ївна|овна|евна|ілліч)", re.I)
_LABELS = re.compile(
    r"\b(?:(?:закордонн?ий |загран)?паспорт\w*|passport|дата народження|дата рождения|народ\w*"
    r"|серія|номер|піб|born|dob|р\.\s?н|д\.\s?н|року|і|та|и)(?![\w'’ʼ])\.?",
    re.I,
)
_TOKEN = re.compile(
    r"(?P<born>(?<!\w)(?:\d{4}-\d\d-\d\d"
    r"|\d{1,2}(?:\s?[./,-]\s?|\s)\d{1,2}(?:\s?[./,-]\s?|\s)(?:\d{4}|\d\d)"
    r"|\d{1,2}\s*[^\W\d]{3,10}\.?\s*\d{4})(?!\d))(?:\s*р\b\.?(?:н\b\.?)?)?"
    r"|(?P<passport>(?<!\w)(?:[^\W\d]{2}[ №#-]{1,3}\d{3} ?\d{3}(?!\d)"
    r"|(?=(?:[^\W\d]*\d){3})\w{6,12}\b))"
    r"|(?P<word>[^\W\d_]+(?:['’ʼ`-][^\W\d_]+)*)"
    r"|(?P<numbering>^\s*\d{1,3}(?:[.)]|\s(?=[^\W\d])))"
    r"|(?P<figure>\d+)"
    r"|(?P<gap>[\n;])",
    re.M,
)


@dataclass(frozen=True, slots=True)
class Named:
    name: str
    born: date
    passport: str


@dataclass(slots=True)
class _Found:
    words: list[str] = field(default_factory=list)
    born: str = ""
    passport: str = ""
    figure: str = ""


def read_people(text: str, today: date, *, with_passports: bool = True) -> list[Named]:
    """Each person's three parts may come in any order, on one line or on several."""
    people = [_person(each, today, with_passports) for each in _split(text)]
    if not people:
        raise Unclear(_("I need a surname, a first name and a date of birth."))
    return people


def _split(text: str) -> Iterator[_Found]:
    found, last = _Found(), ""
    for token in _TOKEN.finditer(_LABELS.sub(" ", unicodedata.normalize("NFC", text))):
        kind = token.lastgroup or ""
        is_second_name = kind == "word" and last != "word" and len(found.words) > 1
        is_done = kind == "word" and last != "word" and found.words and found.born
        if is_second_name or is_done or (kind in ("born", "passport") and getattr(found, kind)):
            yield found
            found = _Found()
        if kind == "word":
            found.words.append(token[kind])
        elif kind in ("born", "passport", "figure"):
            setattr(found, kind, token[kind])
        last = kind
    if found != _Found():
        yield found


def _person(found: _Found, today: date, with_passport: bool) -> Named:
    who = shorten(" ".join(found.words) or found.born or found.passport or found.figure, 40)
    if len(found.words) < 2:
        reason = _("“{who}”: I need both the surname and the first name.")
    elif not found.born:
        reason = _("“{who}”: I need the date of birth, such as 14.05.1991.")
    elif found.figure or (with_passport and not found.passport):
        reason = _("“{who}”: I need the passport's series and number, such as FA123456.")
    else:
        passport = found.passport and read_passport(found.passport)
        return Named(_name(found.words, who), _born(found.born, today, who), passport)
    raise Unclear(reason.format(who=who))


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
    kept = words[:2] + [word for word in words[2:] if not _PATRONYMIC.fullmatch(word)]
    name = latin(" ".join(map(_one_alphabet, kept)))
    if any(each.isalpha() and "LATIN" not in unicodedata.name(each, "") for each in name):
        reason = _("“{who}”: please write this name in Latin letters, as the passport has it.")
    elif len(name) > LONGEST_NAME or len(kept) > 5:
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
