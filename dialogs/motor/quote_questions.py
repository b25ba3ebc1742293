"""The questions of a motor quote."""

import re
from datetime import date
from decimal import Decimal
from typing import Any

from calc.exact import KOPIYKA
from calc.requests.fields import FIRST_YEAR
from calc.requests.payout import RISKS
from calc.rules.premium import Tariff
from dialogs.engine.fields import Choice, Integer, Number, Ticks, YesNo
from dialogs.engine.forms import Ask, Field, Filling, Several
from dialogs.engine.screens import Button, Rows
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.motor.contract_questions import hryvnias
from dialogs.motor.fields import ContractDay, FaultDeductible
from dialogs.motor.names import NOTHING, RISK_NAMES, RISK_WORDS, VEHICLE_NAMES
from dialogs.reading.answers import read_yes_no
from dialogs.reading.dates import read_period
from dialogs.reading.errors import Unclear
from dialogs.reading.numbers import read_decimal
from locales import formats, translators

_, ngettext = translators("motor")

MADE_IN = "made_in"  # kept in a draft, for when the year alone does not settle the age
OLDEST = 100
LARGEST_ENGINE_LITRES = 20
SMALLEST_ENGINE_CC = 50
CC_IN_LITRE = 1000
LONGEST_TERM_MONTHS = 120
_YEAR = re.compile(r"\b(?:19|20)\d\d\b")


def tariff_for(turn: Turn, answers: Answers) -> Tariff:
    return turn.services.calculator.motor_tariff(answers["start"]).tariff


def _tariff(filling: Filling) -> Tariff:
    return tariff_for(filling.turn, filling.answers)


def months(count: int) -> str:
    return ngettext("{count} month", "{count} months", count).format(count=count)


class _Years(Integer):
    def read(self, text: str, filling: Filling) -> Any:
        if (years := self.parse(text)) > self.most:
            problem = _("I read {value}. I need a number of years, from 0 to {most}.")
            raise Unclear(problem.format(value=formats.number(years), most=self.most))
        return years

    def describe(self, answer: Any, filling: Filling) -> str:
        return formats.years(answer) if answer else _("under a year")


class _Experience(_Years):
    def read(self, text: str, filling: Filling) -> Any:
        """«З 2012» leaves two numbers of full years possible: asked if the price differs."""
        since, this_year = _YEAR.search(text), filling.turn.today.year
        if since is None or not 0 <= (longer := this_year - int(since[0])) <= self.most:
            return super().read(text, filling)
        shorter, table = max(longer - 1, 0), _tariff(filling).accident
        if table.at(shorter) == table.at(longer):
            return longer
        options = tuple((self.describe(each, filling), str(each)) for each in (shorter, longer))
        raise Unclear(_("How many full years is that by now?"), options)


def possible_ages(year: int, start: date, tariff: Tariff) -> list[int]:
    """A year of make leaves two ages possible. Both are given only if the price differs."""
    older = max(0, start.year - year)
    younger, table = max(0, older - 1), tariff.theft
    is_same = table.at(older) == table.at(younger) and table.covers(older) == table.covers(younger)
    return [older] if is_same else [younger, older]


def _ages_left(filling: Filling) -> list[int]:
    answers = filling.draft.answers
    if MADE_IN not in answers or "vehicle_age" in answers:
        return []
    ages = possible_ages(answers[MADE_IN], answers["start"], _tariff(filling))
    return ages if len(ages) > 1 else []


def _age_prompt(filling: Filling) -> str:
    if not _ages_left(filling):
        return _("How many full years old is the vehicle? Or type its year of make.")
    text = _(
        "It was made in {year}, and the price depends on the month. How many full years is it?"
    )
    return text.format(year=filling.draft.answers[MADE_IN])


class _VehicleAge(_Years):
    def buttons(self, filling: Filling) -> Rows:
        ages = [Button(self.describe(age, filling), str(age)) for age in _ages_left(filling)]
        return [ages] if ages else []

    def tap(self, value: str, filling: Filling) -> int:
        return int(value)

    def read(self, text: str, filling: Filling) -> Any:
        typed, start = self.parse(text), filling.answers["start"]
        if not max(FIRST_YEAR, start.year - OLDEST) <= typed <= start.year:
            return super().read(text, filling)
        ages = possible_ages(typed, start, _tariff(filling))
        if len(ages) == 1:
            return ages[0]
        options = tuple((self.describe(age, filling), str(age)) for age in ages)
        raise Unclear(_("That depends on the month. How many full years is it?"), options)


class _Engine(Field):
    """Cubic centimetres. The buttons answer with the tariff's boundary, or one above it."""

    def __init__(self, boundary: int) -> None:
        super().__init__(_("1998 or 2.0"))
        self.boundary = boundary

    def buttons(self, filling: Filling) -> Rows:
        sizes = (self.boundary, self.boundary + 1)
        return [[Button(self.describe(size, filling), str(size))] for size in sizes]

    def tap(self, value: str, filling: Filling) -> int:
        return int(value)

    def read(self, text: str, filling: Filling) -> int:
        size = read_decimal(text)
        if size <= LARGEST_ENGINE_LITRES:
            size *= CC_IN_LITRE
            if size == self.boundary:
                raise Unclear(
                    _("Such engines fall on both sides. See the registration certificate.")
                )
        if size and not SMALLEST_ENGINE_CC <= size <= LARGEST_ENGINE_LITRES * CC_IN_LITRE:
            raise Unclear(_("That is not an engine's size in litres or cubic centimetres."))
        return int(size)

    def describe(self, answer: Any, filling: Filling) -> str:
        text = _("Up to {size} cc") if answer <= self.boundary else _("Over {size} cc")
        return text.format(size=self.boundary)


class _Term(Field):
    """A number of months, or the last day."""

    def __init__(self) -> None:
        super().__init__(_("10 days or until 31 August"))

    def buttons(self, filling: Filling) -> Rows:
        return [[Button(months(count), str(count)) for count in row] for row in ((12, 6), (3, 1))]

    def tap(self, value: str, filling: Filling) -> int:
        return int(value)

    def read(self, text: str, filling: Filling) -> int | Several:
        if text.isdecimal():
            return int(Integer(least=1, most=LONGEST_TERM_MONTHS).read(text, filling))
        period = read_period(text, filling.turn.today, start=filling.answers["start"])
        return Several({"start": period.start, "term": period.end})

    def describe(self, answer: Any, filling: Filling) -> str:
        if isinstance(answer, date):
            return _("through {day}").format(day=formats.day(answer))
        return months(answer)


class _Use(Choice):
    def __init__(self) -> None:
        uses = {"taxi": _("Taxi"), "driving_school": _("Driving school")}
        super().__init__({"private": _("No, neither"), **uses}, per_row=1)

    def read(self, text: str, filling: Filling) -> Any:
        try:
            is_special = read_yes_no(text)
        except Unclear:
            return super().read(text, filling)
        if is_special:
            raise Unclear(_("Which of the two?"))
        return "private"

    def describe(self, answer: Any, filling: Filling) -> str:
        return _("ordinary use") if answer == "private" else super().describe(answer, filling)


class _Risks(Ticks):
    def describe(self, answer: Any, filling: Filling) -> str:
        return _("all") if set(answer) == set(RISKS) else super().describe(answer, filling)


def _not_past(day: date, filling: Filling) -> None:
    if day < filling.turn.today:
        raise Unclear(_("{day} has already passed.").format(day=formats.day(day)))


def _devices(filling: Filling) -> Field:
    options = _tariff(filling).anti_theft.options
    names = {code: device.name[:1].upper() + device.name[1:] for code, device in options.items()}
    return Choice(names, {"none": _("none, nothing").split(", ")})


def _factor(key: str, label: str, prompt: str) -> Ask:
    return Ask(key, prompt, Number("1,5", least=Decimal("0.01"), most=100), label, skip=NOTHING)


QUESTIONS = (
    Ask("kind", _("What kind of vehicle is it?"), Choice(VEHICLE_NAMES), _("Kind of vehicle")),
    Ask(
        "sum_insured",
        _("What sum shall we insure it for? Usually that is its market value in hryvnias."),
        hryvnias(_("800 thousand"), least=KOPIYKA),
        _("Sum insured"),
    ),
    Ask(
        "vehicle_age",
        _age_prompt,
        lambda filling: _VehicleAge("" if _ages_left(filling) else _("4 or 2022"), most=OLDEST),
        _("Age of the vehicle"),
    ),
    Ask(
        "engine_cc",
        _("What size is the engine? For an electric car, choose the smaller."),
        lambda filling: _Engine(_tariff(filling).small_engine_cc),
        _("Engine"),
    ),
    Ask(
        "driver_experience",
        _("How many full years of experience does the driver have?"),
        _Experience("7", most=OLDEST),
        _("Driver's experience"),
    ),
    Ask(
        "cis_made",
        _("Was the car made in Ukraine or a CIS country? For a VAZ 2108–2115, answer no."),
        YesNo(),
        _("Made in Ukraine or the CIS"),
    ),
    Ask("anti_theft", _("How is it protected from theft?"), _devices, _("Protection")),
    Ask(
        "use",
        _("Will the vehicle work as a taxi or in a driving school?"),
        _Use(),
        _("Use"),
    ),
    Ask(
        "start",
        _("From what day do you need the cover?"),
        ContractDay("", [_("Today"), _("Tomorrow")], future=True),
        _("Policy starts"),
        check=_not_past,
    ),
    Ask("term", _("For how long?"), _Term(), _("Term")),
    Ask(
        "risks",
        _("Tick the risks to insure."),
        _Risks(RISK_NAMES, RISK_WORDS, ticked=RISKS),
        _("Insured risks"),
    ),
    Ask(
        "with_wear",
        _("Should wear be taken off replaced parts? Without wear the policy costs more."),
        YesNo(_("With wear"), _("Without wear")),
        _("Wear of parts"),
    ),
    Ask(
        "fault_deductible_percent",
        _("What deductible will you bear in an accident at fault? A higher one lowers the price."),
        lambda filling: FaultDeductible(_tariff(filling)),
        _("Deductible when at fault"),
    ),
    Ask(
        "equipment_sum",
        _("What sum is extra equipment insured for, apart from the vehicle?"),
        hryvnias("40 000", formats.whole_money(0)),
        _("Equipment insured for"),
    ),
    Ask("rental", _("Will the vehicle be rented out?"), YesNo(), _("Rented out")),
    Ask(
        "prestige",
        _("Is it a prestige, rare or tuned vehicle?"),
        YesNo(),
        _("Prestige or tuned"),
    ),
    _factor("prestige_factor", _("Prestige factor"), _("What factor has been set for prestige?")),
    _factor(
        "underwriter_factor", _("Underwriter's factor"), _("What factor has the underwriter set?")
    ),
)
