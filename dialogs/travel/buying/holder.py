"""The policyholder, who is presumed to be among the travellers."""

import re
from contextlib import suppress
from datetime import date, timedelta
from typing import Any

from calc.dates import full_years
from dialogs.engine import flow
from dialogs.engine.events import Event, Text
from dialogs.engine.fields import FreeText, Phone, asking_again
from dialogs.engine.forms import Ask, Field, Filling, Several, Stay
from dialogs.engine.screens import Button, Rows
from dialogs.engine.session import Answers
from dialogs.reading.addresses import is_introduced, read_address
from dialogs.reading.answers import is_unknown
from dialogs.reading.errors import Unclear
from dialogs.reading.own_words import bare, is_skipping, read_correction
from dialogs.reading.passports import read_passport, read_people
from insurance.identifiers import checked_tax_id
from insurance.sales.ordering import ADULT_AGE
from insurance.sales.orders import Holder
from insurance.sales.trip import Trip
from locales import formats, translators
from locales.markup import bold, shorten

_, ngettext = translators("buying")

LONGEST_RESIDENCE = 150
ADULTS_SHOWN = 6
_BETWEEN, _TEN_DIGITS = re.compile(r"\s*[,;\n]\s*"), re.compile(r"(?<!\d)[1-9]\d{9}(?!\d)")
KEYS = ("holder", "phone", "tax_id", "identified", "passport", "residence")


def from_answers(answers: Answers) -> Holder:
    who = answers["holder"]
    details = (answers["phone"], answers["residence"], answers["tax_id"], answers.get("passport"))
    return Holder(who["name"], who["born"], *details)


def as_answers(holder: Holder) -> Answers:
    return {
        "holder": {"name": holder.name, "born": holder.born},
        "phone": holder.phone,
        "residence": holder.residence,
        "tax_id": holder.tax_id,
        "identified": holder.born,
        **({"passport": holder.passport} if holder.passport else {}),
    }


def born_by_tax_id(tax_id: str) -> date:
    """The first five digits count the days since the end of 1899."""
    return date(1899, 12, 31) + timedelta(int(tax_id[:5]))


def _adults(filling: Filling) -> list[dict[str, Any]]:
    return [
        {"name": each["name"], "born": each["born"]}
        for each in filling.draft.answers.get("travellers", ())
        if full_years(each["born"], filling.turn.today) >= ADULT_AGE
    ]


def _presume(filling: Filling) -> None:
    """The adult whose tax number was given, or else the first. A holder who was named stays."""
    answers, adults = filling.draft.answers, _adults(filling)
    if "holder" in answers and not answers["holder"].get("presumed"):
        return
    born = born_by_tax_id(answers["tax_id"]) if answers.get("tax_id") else None
    answers.pop("holder", None)
    if adults:
        answers["holder"] = min(adults, key=lambda each: each["born"] != born) | {"presumed": True}


async def follow_people(filling: Filling) -> None:
    """Another holder is asked for their own tax number."""
    _presume(filling)
    answers = filling.draft.answers
    born, tax_id = answers.get("holder", {}).get("born"), answers.get("tax_id")
    if born not in (answers.get("identified"), tax_id and born_by_tax_id(tax_id)) or born is None:
        answers.pop("tax_id", None)
        answers.pop("passport", None)


async def _identify(filling: Filling) -> None:
    _presume(filling)
    filling.draft.answers["identified"] = filling.draft.answers["holder"]["born"]


class _Holder(Field):
    free = True

    def __init__(self) -> None:
        super().__init__("Shevchenko Olena 14.05.1991")

    def buttons(self, filling: Filling) -> Rows:
        adults = enumerate(_adults(filling)[:ADULTS_SHOWN])
        return [[Button(shorten(each["name"], 30), str(index))] for index, each in adults]

    def tap(self, value: str, filling: Filling) -> dict[str, Any]:
        return _adults(filling)[int(value)]

    def read(self, text: str, filling: Filling) -> dict[str, Any]:
        person, *others = read_people(text, filling.turn.today, with_passports=False)
        if others or full_years(person.born, filling.turn.today) < ADULT_AGE:
            raise Unclear(_("The policyholder is one adult."))
        return {"name": person.name, "born": person.born}

    def describe(self, answer: Any, filling: Filling) -> str:
        return f"{answer['name']}, {formats.day(answer['born'])}"


class _TaxId(Field):
    def read(self, text: str, filling: Filling) -> str:
        digits = "".join(each for each in text if each in "0123456789")
        if len(digits) != 10:
            raise Unclear(_("A person's tax number has 10 digits."))
        with asking_again():
            return checked_tax_id(digits)


TAX_ID = _TaxId()


async def insist_on_tax_id(event: Event, filling: Filling) -> Stay | None:
    """«Не пам'ятаю» would skip the question, but a passport stands in only for those with none."""
    if not (filling.ask and filling.ask.key == "tax_id" and isinstance(event, Text)):
        return None
    if not (is_unknown(event.text) or is_unknown(bare(event.text)) or is_skipping(event.text)):
        return None
    return Stay(
        _(
            "I need the number itself: it is in Diia and on the back of an ID card. "
            "The button is only for those who have none."
        )
    )


class _Passport(Field):
    def read(self, text: str, filling: Filling) -> str:
        return read_passport(text)


class _Address(FreeText):
    def read(self, text: str, filling: Filling) -> Any:
        return super().read(read_address(text), filling)


_ADDRESS = _Address(_("Kyiv, 5 Polova Street, flat 12"), shortest=4, longest=LONGEST_RESIDENCE)


async def correct_address(event: Event, filling: Filling) -> Several | Stay | None:
    """At the summary, «адреса Львів, вул. Зелена 7» takes the place of the earlier one."""
    if filling.ask or not isinstance(event, Text):
        return None
    correction = read_correction(event.text)
    # «Не Київ, а Львів» is no whole address.
    said = correction.new if correction and not correction.old else event.text
    if not is_introduced(said):
        return None
    try:
        return Several({"residence": _ADDRESS.read(said, filling)})
    except Unclear as problem:
        await flow.edit(filling, "residence", problem)
        return Stay(quiet=True)


async def take_with_phone(event: Event, filling: Filling) -> Several | None:
    """The tax number and the address, if they come in one message with the phone."""
    if not (filling.ask and filling.ask.key == "phone" and isinstance(event, Text)):
        return None
    phone, *rest = _BETWEEN.split(event.text.strip(), maxsplit=2)
    told: Answers = {}
    with suppress(Unclear):
        told["phone"] = Phone().read(phone, filling)
        if rest and _TEN_DIGITS.search(rest[0]):
            told["tax_id"] = TAX_ID.read(rest.pop(0), filling)
        if rest and (is_introduced(rest[0]) or "tax_id" in told):
            told["residence"] = _ADDRESS.read(", ".join(rest), filling)
    return Several(told) if len(told) > 1 else None


def _may_be_asked(answers: Answers) -> bool:
    """An adult traveller will be presumed, so the step counter must not count on this question."""
    return "travellers" in answers or max(Trip(**answers["trip"]).ages) < ADULT_AGE


def _tax_prompt(filling: Filling) -> str:
    text = _("The tax number of the policyholder, {name}.")
    return text.format(name=bold(filling.answers["holder"]["name"]))


QUESTIONS = (
    Ask(
        "holder",
        _("Who signs and pays? Send an adult's surname, first name and date of birth."),
        _Holder(),
        _("Policyholder"),
        when=_may_be_asked,
        after=follow_people,
    ),
    Ask("phone", _("The policyholder's phone."), Phone(), _("Phone")),
    Ask(
        "tax_id",
        _tax_prompt,
        TAX_ID,
        _("Tax number"),
        skip=_("I have no tax number"),
        after=_identify,
    ),
    Ask(
        "passport",
        _("Then the series and number of the policyholder's passport or ID card."),
        _Passport(),
        _("Passport"),
        when=lambda answers: answers.get("tax_id", "") is None,
    ),
    Ask("residence", _("Where does the policyholder live?"), _ADDRESS, _("Address")),
)
