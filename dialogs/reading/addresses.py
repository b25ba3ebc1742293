"""Telling a home address from whatever else is typed in its place."""

import re

from dialogs.reading.errors import Unclear
from dialogs.reading.text import fold
from locales import translators

_, ngettext = translators("buying")

_LABEL = "адреса: "
_LABELLED = re.compile(r"(?:моя )?адреса?\s*:\s*(?=\S)", re.I)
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


def read_address(text: str) -> str:
    if labelled := _LABELLED.match(text):
        return text[labelled.end() :]
    said = fold(text)
    is_wordy = len(said.split()) > 3 and not re.search(r"[\d,]", said)
    is_odd = is_wordy or _DAY.search(said) or not any(map(str.isalpha, said))
    if _TALK.search(said) or (is_odd and not _PART.search(said)):
        reason = _(
            "That does not look like an address. I need the town, street and house. "
            "To change the trip: /travel"
        )
        raise Unclear(reason, ((_("It is the address"), _LABEL + text),))
    return text
