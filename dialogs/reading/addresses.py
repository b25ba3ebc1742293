"""Telling a home address from whatever else is typed in its place."""

import re

from dialogs.reading.countries import country_name
from dialogs.reading.errors import Unclear
from dialogs.reading.places import place_names
from dialogs.reading.text import fold, words
from insurance.countries import official_names
from locales import translators

_, ngettext = translators("buying")

_LABEL = "адреса: "
_LABELLED = re.compile(r"(?:моя )?адреса?\s*:\s*(?=\S)", re.I)
_INTRODUCTION = re.compile(
    r"(?:(?:ну|а|я|ми|мы|зараз|тепер|сейчас|постійно|моя|мой|наша|нова|новый|за|по|адрес[ауи]?"
    r"|адресою|проживання|така|жив(?:у|емо|ем|е)|прожива\w+|мешка\w+|прописан\w+|зареєстрован\w+)"
    r"\b[\s,:–—-]*)+",
    re.I,
)
_LIVING = re.compile(r"адрес|жив|мешка|прописан|зареєстрован", re.I)
_IN = re.compile(r"(?:в|у|во|на)\s+", re.I)
_ELSEWHERE = re.compile(
    r"(?:(?:та|така|той|такий|такой|тот|там|те)(?: ж| же)? (?:сам\w+|же|ж)"
    r"|(?:як|как|що) (?:і|и|в|у)|(?:як|как) (?:раніше|раньше|минул\w+|вище)"
    r"|(?:за |по )?(?:пропис|реєстрац)\w+|попередня|стара"
    r"|без змін|[ву]дома|дома)\b\D*|так|да|ні|нет|немає?"
)
_STREET = re.compile(
    r"\b(?:вул\w*|ul|ул|улица|просп\w*|пров|провулок|бульв\w*|пл|площа)\b\.?[^,\d]*", re.I
)
_PART = re.compile(
    r"\b(?:вул\w*|ул|улица|просп\w*|пров|провулок|пер|бульв\w*|пл|площа|шосе|узвіз|буд|будинок"
    r"|кв|квартира|обл|область|район|смт|село|селище|місто|street|str|st|avenue|road)\b"
    r"|\b[мсг]\."
)
_TALK = re.compile(
    r"\b(?:передума\w+|хоч(?:у|емо|е|еться)|хотіл?[аив]|хотим|(?:по)?[їе]ха(?:ти|ть)|(?:по)?їд(?:у|емо)"
    r"|(?:з|по|из)м[іе]н(?:ити|яти|ить|ять|іть|яйте)|перенес\w+|дода(?:ти|йте)|скасу\w+|відмін\w+"
    r"|виправ\w+|помил\w+|зачека\w+|почека\w+|стоп|можна|треба|потрібно|навіщо|пізніше|потім|дякую"
    r"|не|поліс\w?|страховк\w+|поїздк\w+|оператор\w*)\b|\?"
)
# Streets are named after days too, so a day counts only with no other sign of an address.
_DAY = re.compile(
    r"\d\.\d\d\b"
    r"|\d (?:січ|лют|берез|квіт|трав|черв|лип|серп|верес|жовт|листопад|груд)(?:ня|ого|а)\W*$"
)


def is_introduced(text: str) -> bool:
    """Whether the text says that an address follows: «адреса …», «живу в …»."""
    return _without_introduction(text) not in (text, "")


def _without_introduction(text: str) -> str:
    lead = _INTRODUCTION.match(text)
    if not (lead and _LIVING.search(lead[0])):
        return text
    rest = text[lead.end() :]
    if inside := _IN.match(rest):
        # Only a country's name can be put back into the nominative: «у Києві» keeps its «у».
        place, comma, more = rest[inside.end() :].partition(",")
        if place_names().is_country(words(place)) and (code := country_of(place)):
            return country_name(code) + comma + more
        return rest[inside.end() :] if re.match(r"(?i)[мсг]\.", place) else rest
    return rest


def country_of(address: str) -> str | None:
    """The country that an address names, or else its first town's. Streets are named after both."""
    places, found = place_names(), []
    for part in _STREET.sub(",", address).split(","):
        said, at = words(part), 0
        while at < len(said):
            size, meaning = places.find(said, at) or (1, None)
            if meaning and meaning.value in official_names("uk"):
                found.append((not places.is_country(said[at : at + size]), meaning.value))
            at += size
    return min(found, key=lambda each: each[0])[1] if found else None


def read_address(text: str) -> str:
    labelled = _LABELLED.match(text)
    text = text[labelled.end() :] if labelled else _without_introduction(text)
    said = fold(text)
    if _ELSEWHERE.fullmatch(said.strip(" .!")) or not said:
        raise Unclear(_("The policy needs the address in full: the town, street and house."))
    if labelled:
        return text
    is_wordy = len(said.split()) > 3 and not re.search(r"[\d,]", said)
    is_odd = is_wordy or _DAY.search(said) or not any(map(str.isalpha, said))
    if _TALK.search(said) or (is_odd and not _PART.search(said)):
        reason = _(
            "That does not look like an address. I need the town, street and house. "
            "To change the trip: /travel"
        )
        raise Unclear(reason, ((_("It is the address"), _LABEL + text),))
    return text
