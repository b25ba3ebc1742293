"""Where, when and who: the three questions that every price needs."""

from contextlib import suppress
from datetime import date, timedelta
from typing import Any

from dialogs.engine.events import Text
from dialogs.engine.forms import Ask, Field, Filling, Several, Stay
from dialogs.engine.screens import Button, Rows, arrange
from dialogs.engine.session import Answers
from dialogs.reading.amending import amend_period, whose_age, without_adding
from dialogs.reading.countries import SCHENGEN, country_name, read_countries
from dialogs.reading.dates import Period, read_date, read_period
from dialogs.reading.errors import Unclear
from dialogs.reading.own_words import bare, read_correction, starts_with_and
from dialogs.reading.travellers import MAX_TRAVELLERS, Person, read_travellers
from dialogs.reading.trip import TripReading
from dialogs.travel import activities, calendar, sentence, wording
from dialogs.travel.doubts import doubting, is_doubt, sound
from dialogs.travel.quote import rules_today
from locales import formats, translators
from locales.markup import bold, lines, shorten

_, ngettext = translators("travel")

POPULAR = ("PL", "DE", "IT", "TR", "EG", SCHENGEN)
# A start further off than this is likelier a mistyped year.
HORIZON = timedelta(days=730)
OLDEST = 120
DECADES = range(0, 90, 10)


def take_reading(reading: TripReading, filling: Filling) -> Several | None:
    """Put a sentence into the draft; a whole trip starts it afresh. None if it says nothing."""
    if corrected := _corrected(filling):
        return Several(corrected)
    answers, is_whole = filling.draft.answers, sentence.is_whole(reading)
    asked = filling.ask.key if filling.ask else None
    earlier = {} if is_whole else {key: each for key, each in answers.items() if key != asked}
    said, doubts = sentence.answers_in(reading, filling.turn, earlier)
    if said.keys() <= {"unpriced"} and doubts.keys() <= {"unplaced", asked}:
        return None
    if asked == "travellers" and said.keys() == {"half_dates"}:
        # A lone date here is a wrong date of birth, not a new first day.
        return None
    if is_whole:
        answers.clear()
    elif "half_dates" in said:
        answers.pop("dates", None)
    answers.update(doubts)
    return Several(said)


def _corrected(filling: Filling) -> Answers:
    """What the message changes in the trip, if it is sure to leave the rest as it was."""
    event, answers = filling.turn.event, filling.draft.answers
    if not isinstance(event, Text):
        return {}
    correction = read_correction(event.text)
    said = correction.new if correction else event.text
    is_asking_ages = filling.ask is not None and filling.ask.key == "travellers"
    dates = sound(answers, "dates") if correction or not is_asking_ages else None
    if dates and (period := amend_period(bare(said), Period(*dates), filling.turn.today)):
        return {"dates": list(period)}
    if (added := without_adding(said)) and (countries := sound(answers, "countries")):
        with suppress(Unclear):
            return {"countries": list(dict.fromkeys([*countries, *read_countries(added)]))}
    for key, field in (("countries", _Countries()), ("travellers", _Travellers())):
        earlier = sound(answers, key)
        if not (correction and earlier):
            continue
        with suppress(Unclear):
            if not correction.old:
                return {key: field.amend(said, earlier, filling)}
            new, old = (field.parse(each, filling) for each in (said, correction.old))
            if len(old) == 1 and old[0] in earlier:
                at = earlier.index(old[0])
                return {key: [*earlier[:at], *new, *earlier[at + 1 :]]}
    return {}


class _Essential(Field):
    """Takes its own answer, or a sentence that says more than was asked."""

    def parse(self, text: str, filling: Filling) -> Any:
        raise NotImplementedError

    def amend(self, text: str, earlier: Any, filling: Filling) -> Any:
        """«Ой ні, дитині 5» must not leave the child to travel alone."""
        answer = self.parse(text, filling)
        if len(answer) < len(earlier) or starts_with_and(text) or without_adding(text):
            raise Unclear(_("Please answer this question in full."))
        return answer

    def read(self, text: str, filling: Filling) -> Any:
        try:
            return self.parse(text, filling)
        except Unclear:
            reading = sentence.read(filling.turn, text)
            # A bare “10” at the dates is no more an age than a day or a length.
            is_bare = not any(map(str.isalpha, text)) and not (reading.period or reading.start)
            if is_bare or sentence.is_about_something_else(text, reading):
                raise
            if (several := take_reading(reading, filling)) is None:
                raise
            return several


class _Countries(_Essential):
    def __init__(self) -> None:
        super().__init__(_("Spain and Portugal"))
        self._popular = [Button(country_name(code), code) for code in POPULAR]

    def buttons(self, filling: Filling) -> Rows:
        # A country that is offered as the meaning of a typo has its button already.
        offered = ", ".join(filling.draft.readings)
        return arrange((each for each in self._popular if each.label not in offered), 3)

    def tap(self, value: str, filling: Filling) -> list[str]:
        return [value]

    def parse(self, text: str, filling: Filling) -> list[str]:
        return list(read_countries(text))

    def describe(self, answer: Any, filling: Filling) -> str:
        return wording.countries(answer)


def _check_countries(countries: Any, filling: Filling) -> None:
    if rules_today(filling.turn).countries.not_covered.issuperset(countries):
        reason = _("{countries}: this insurance does not work there. It is for trips abroad.")
        raise Unclear(reason.format(countries=wording.countries(countries)))


def _half(filling: Filling) -> tuple[date | None, int | None]:
    """The first day or the length, if only that is known so far."""
    half = filling.draft.answers.get("half_dates") or {}
    start = half.get("start")
    return start if start and start >= filling.turn.today else None, half.get("days")


class _Dates(_Essential):
    def buttons(self, filling: Filling) -> Rows:
        start, _days = _half(filling)
        again = [[Button(_("↩️ Another first day"), "again")]] if start else []
        month = filling.draft.scratch.get("month")
        if month is None:
            return [[Button(_("📅 Pick on a calendar"), "open")], *again]
        today = filling.turn.today
        longest = timedelta(rules_today(filling.turn).single_trip.longest - 1)
        first, last = (start, start + longest) if start else (today, today + HORIZON)
        return [*calendar.month_rows(month, first, last, marked=start), *again]

    def tap(self, value: str, filling: Filling) -> list[date] | Stay:
        draft, (start, days) = filling.draft, _half(filling)
        if value == "again":
            del draft.answers["half_dates"]
        elif value == "open":
            draft.scratch["month"] = start or filling.turn.today
        elif month := calendar.tapped_month(value):
            draft.scratch["month"] = month
        elif day := calendar.tapped_day(value):
            if start or days or sound(draft.answers, "plan"):
                return [start, day] if start else [day, day + timedelta((days or 1) - 1)]
            draft.answers["half_dates"] = {"start": day}
        return Stay()

    def parse(self, text: str, filling: Filling) -> list[date]:
        today, (start, days) = filling.turn.today, _half(filling)
        earlier = sound(filling.draft.answers, "dates")
        amended = amend_period(text, Period(*earlier), today) if earlier else None
        try:
            period = amended or read_period(text, today, start=start, days=days)
        except Unclear:
            if not sound(filling.answers, "plan"):
                raise
            return [read_date(text, today, future=True)] * 2
        return [period.start, period.end]

    def describe(self, answer: Any, filling: Filling) -> str:
        if sound(filling.answers, "plan"):
            return _("from {day}").format(day=formats.day(answer[0]))
        return wording.dates(*answer)


_PERIOD = _Dates(_("10–20 July, or: tomorrow for a week"))
_ONE_DAY = _Dates(_("20 July"))


def _dates_field(filling: Filling) -> Field:
    is_one_day = any(_half(filling)) or sound(filling.answers, "plan")
    return _ONE_DAY if is_one_day or "month" in filling.draft.scratch else _PERIOD


def _dates_prompt(filling: Filling) -> str:
    start, days = _half(filling)
    if start:
        text = _("The first day is {day}. Which is the last day, or how long is the trip?")
        return text.format(day=bold(formats.day(start)))
    if days:
        return _("The trip lasts {days}. When does it start?").format(days=formats.days(days))
    if sound(filling.answers, "plan") or "month" in filling.draft.scratch:
        return _("Which is the first day of the trip?")
    return _("When are you going? Give the first and the last day.")


def _check_dates(dates: Any, filling: Filling) -> None:
    (start, end), today = dates, filling.turn.today
    longest = rules_today(filling.turn).single_trip.longest
    if start < today:
        reason = _("{day} has already passed. The cover can start today at the earliest.")
        raise Unclear(reason.format(day=formats.day(start)))
    if start > today + HORIZON:
        reason = _("{day} is too far off. I price trips that start by {last}.")
        raise Unclear(reason.format(day=formats.day(start), last=formats.day(today + HORIZON)))
    if (end - start).days >= longest:
        reason = _("That is {days}, and a trip can last at most {longest}.")
        days = formats.days((end - start).days + 1)
        raise Unclear(reason.format(days=days, longest=formats.days(longest)))


async def _forget_half(filling: Filling) -> None:
    filling.draft.answers.pop("half_dates", None)


def _tapped_ages(filling: Filling) -> list[int]:
    return list(filling.draft.scratch.get("ages", ()))


class _Travellers(_Essential):
    """By tap, an age is its decade and then its year."""

    def buttons(self, filling: Filling) -> Rows:
        scratch, ages = filling.draft.scratch, _tapped_ages(filling)
        if "ages" not in scratch:
            return [[Button(_("🔢 Pick ages with buttons"), "open")]]
        if (decade := scratch.get("decade")) is not None:
            years = (Button(str(age), str(age)) for age in range(decade, decade + 10))
            return [*arrange(years, 5), [Button(_("Another age"), "open")]]
        rows = arrange((Button(f"{first}–{first + 9}", f"d{first}") for first in DECADES), 3)
        if ages:
            rows.append([Button(_("⌫ Remove"), "undo"), Button(_("That is all ›"), "done")])
        return rows

    def tap(self, value: str, filling: Filling) -> list[int] | Stay:
        ages = _tapped_ages(filling)
        if value == "done":
            return ages
        if value == "undo":
            ages.pop()
        elif value.isdigit():
            ages.append(int(value))
        filling.draft.scratch = {"ages": ages}
        if value.startswith("d"):
            filling.draft.scratch["decade"] = int(value[1:])
        return ages if len(ages) == MAX_TRAVELLERS else Stay()

    def parse(self, text: str, filling: Filling) -> list[int | date]:
        typed = sentence.stored_travellers(read_travellers(text, filling.turn.today))
        return [*_tapped_ages(filling), *typed]

    def amend(self, text: str, earlier: Any, filling: Filling) -> Any:
        today = filling.turn.today
        new = read_travellers(text, today)
        if len(new) == 1 and len(earlier) > 1 and not is_doubt(earlier):
            party = [
                Person(None, each) if isinstance(each, date) else Person(each) for each in earlier
            ]
            if (at := whose_age(text, new[0], party, today)) is not None:
                return [*earlier[:at], *sentence.stored_travellers(new), *earlier[at + 1 :]]
        return super().amend(text, earlier, filling)

    def describe(self, answer: Any, filling: Filling) -> str:
        return wording.people(answer)


def _travellers_prompt(filling: Filling) -> str:
    if ages := _tapped_ages(filling):
        so_far = shorten(wording.people(ages), wording.LONGEST_LINE)
        return lines(f"👤 {so_far}", _("Who else is going?"))
    return _("Who is going? Give each person's age on the first day, or their date of birth.")


def _check_travellers(travellers: Any, filling: Filling) -> None:
    today = filling.turn.today
    if len(travellers) > MAX_TRAVELLERS:
        reason = _("I price groups of up to {count}. For a larger one, ask an operator: /operator")
        raise Unclear(reason.format(count=MAX_TRAVELLERS))
    for each in travellers:
        if isinstance(each, date) and not (today.year - OLDEST < each.year and each <= today):
            raise Unclear(_("{day} cannot be a date of birth.").format(day=formats.day(each)))


QUESTIONS = (
    Ask(
        "countries",
        _("Where are you going? You may name several countries."),
        _Countries(),
        _("Where"),
        check=doubting(_check_countries),
    ),
    Ask(
        "dates",
        _dates_prompt,
        _dates_field,
        _("When"),
        check=doubting(_check_dates),
        after=_forget_half,
    ),
    Ask(
        "travellers",
        _travellers_prompt,
        _Travellers(_("35, 33 and a child of 2")),
        _("Who"),
        check=doubting(_check_travellers),
        after=activities.follow_travellers,
    ),
)
