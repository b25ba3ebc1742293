"""What one message says towards a casco price or a payout. A doubtful fact is left out."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal
from typing import Any, Literal

from dialogs.reading.dates import read_date
from dialogs.reading.errors import Unclear
from dialogs.reading.figures import Figure, Message, analysed
from dialogs.reading.lexicon import common_words
from dialogs.reading.text import MAX_LENGTH, fold, skeleton

Wish = Literal["quote", "estimate"]
Said = dict[str, Any]
Pairs = Iterator[tuple[str, Any]]

REPAIR_FIGURES = ("total", "parts", "labour", "materials")
_MODELS = ("foreign_model", "local_model", "other_model", "electric_model")
_VEHICLE = ("vehicle", "kind", "make", *_MODELS)
_ELECTRIC_CARS = ("електромоб", "электромоб", "електрокар", "электрокар")
_WHEN = {"start", "term", "term_days"}
_MOST_STRANGE_WORDS = 3
_FIRST_YEAR = 1950
# Up to here a bare number may as well be an engine's size.
_LAST_ENGINE_LIKE = 2000
_CHEAPEST_VEHICLE, _DEAREST = 20_000, 100_000_000
_LONGEST_LIFE = 80
_DAY = r"\d{1,2} (?:січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру|янв|фев|мар|апр|мая|июн|июл|авг|сен|окт|ноя|дек)\w*(?: 20\d\d)?|\d\d\.\d\d(?:\.\d{2,4})?"  # noqa: E501
_START = re.compile(rf"\b(?:з|із|с|со|від) ({_DAY}|завтра\w*|сьогодні|сегодня)\b")
_DATE = re.compile(rf"\b(?:{_DAY})\b")
_NUMBERED_MODEL = re.compile("пежо|peugeot|ваз|лад|lada")


def read_wish(text: str, today: date) -> Wish | None:
    """What the message asks to have calculated, if it certainly asks for that."""
    message = analysed(text)
    if message.has("other"):
        return None
    figures = read_loss(text, today).keys()
    has_repair = not figures.isdisjoint(REPAIR_FIGURES)
    if message.has("payout"):
        has_sums = has_repair or not figures.isdisjoint(("sum_insured", "value"))
        return "estimate" if has_sums else None
    if has_repair:
        # With an event in it, it is a story to report.
        return "estimate" if message.has("price") or not message.has("risk") else None
    cues = message.values("cue")
    asks_price = message.has("price") or "worth" in cues
    if message.has("owned") and not (asks_price and message.has(*_MODELS)):
        return None
    if "total" in cues or (message.has("risk") and not message.has("only", "without", "price")):
        return None
    said = read_vehicle(text, today)
    if "deductible" in cues and not said:
        return None
    # With no word of a price and no figure, any other words may change the whole sense.
    is_plain = not message.has("without") and not any(
        mark.tag == "word" and len(mark.text) > len("для") for mark in message.marks
    )
    has_figures = said.keys() - {"kind", "cis_made"} and message.figures
    is_wanted = asks_price or has_figures or (is_plain and (message.has("buy") or said))
    if asks_price and message.has(*_MODELS) and said.keys() & {"made_in", "driver_experience"}:
        return "quote"
    if message.has("casco"):
        return "quote" if is_wanted or _follows(message, "buy", "casco") else None
    insures = message.has("insure") or any(m.text.startswith("застрах") for m in message.marks)
    is_wanted = (is_wanted and (asks_price or message.has("buy"))) or _follows(
        message, "buy", *_VEHICLE
    )
    return "quote" if insures and is_wanted and message.has(*_VEHICLE) else None


def _follows(message: Message, first: str, *tags: str) -> bool:
    return any(
        mark.tag == first and message.tag_at(at + 1) in tags
        for at, mark in enumerate(message.marks)
    )


def asks_for_payout(text: str) -> bool:
    return analysed(text).has("payout", "price")


def is_another_need(text: str, today: date, form: Wish) -> bool:
    """Whether a message typed into that form is about something else, whatever facts it has."""
    if wish := read_wish(text, today):
        return wish != form
    message = analysed(text)
    strange = sum(
        not common_words().find([skeleton(mark.text)], 0)
        for mark in message.marks
        if mark.tag == "word" and len(mark.text) > len("якщо")
    )
    if message.has("other") or strange > _MOST_STRANGE_WORDS:
        return True
    if form == "estimate":
        return False
    # A story names the vehicle too, and a trip has a term and a start.
    is_story = message.has("risk", "ago") and not message.has("only", "without")
    said = read_vehicle(text, today)
    is_trip = said.keys() & _WHEN and said.keys() <= _WHEN | {"foreign"} and strange
    return bool((is_story and "start" not in said) or is_trip)


def read_vehicle(text: str, today: date) -> Said:
    """Fields of a quote, and also `made_in`, `term_days`, `without_risks` and `foreign`."""
    start: Said = {}
    if found := _START.search(folded := fold(text[:MAX_LENGTH])):
        with suppress(Unclear):
            start["start"] = read_date(found[1], today, future=True)
            text = folded.replace(found[0], ",")
    message = analysed(text)
    said = _agreed([*_vehicle_figures(message, today), *_vehicle_words(message)])
    if "made_in" in said or "vehicle_age" in said:
        return start | said
    is_new = message.has("brand_new") or _follows(message, "new", *_VEHICLE)
    return start | said | ({"vehicle_age": 0} if is_new else {})


def read_loss(text: str, today: date) -> Said:
    """The repair's figures, the policy's sum and deductible, and the event."""
    pairs: list[tuple[str, Any]] = []
    if found := _DATE.search(folded := fold(text[:MAX_LENGTH])):
        with suppress(Unclear):
            day = read_date(found[0], today, future=False)
            pairs.append(("policy_start" if _START.search(folded) else "date", day))
            text = folded.replace(found[0], ",")
    message = analysed(text)
    pairs += _loss_figures(message, today)
    pairs += (("date", today - timedelta(int(days))) for days in message.values("ago"))
    pairs += (("risk", risk) for risk in message.values("risk"))
    pairs += (("payee", payee) for payee in message.values("payee"))
    pairs += (("with_wear", wear == "yes") for wear in message.values("with_wear"))
    if "deductible" in message.values("cue", denied=True):
        pairs.append(("deductible", Decimal(0)))
    return _agreed(pairs)


def _agreed(pairs: list[tuple[str, Any]]) -> Said:
    """A fact that is given two values is not known."""
    said = dict(pairs)
    return {
        key: value
        for key, value in said.items()
        if all(other == value for name, other in pairs if name == key)
    }


def _vehicle_words(message: Message) -> Pairs:
    modelled = [kind for tag in _MODELS for kind in message.values(tag)]
    # A van's own name outweighs its make, as in «опель віваро».
    kinds = message.values("kind") or [kind for kind in modelled if kind != "car"] or modelled
    is_electric_car = any(mark.text.startswith(_ELECTRIC_CARS) for mark in message.marks)
    if not kinds and (is_electric_car or (message.has("make") and message.has("vehicle"))):
        kinds = ["car"]
    yield from (("kind", kind) for kind in kinds)
    if message.has("local_model"):
        yield "cis_made", True
    elif message.has("make", "foreign_model", "electric_model") and not message.has("other_model"):
        yield "cis_made", False
    if message.has("electric_model") or message.values("electric"):
        yield "engine_cc", 0
    yield from (("engine_cc", int(size)) for size in message.values("engine_cc"))
    if _follows(message, "aged", *_VEHICLE):
        yield from (("vehicle_age", int(age)) for age in message.values("aged"))
    if message.has("novice") and all(each.cue != "experience" for each in message.figures):
        yield "driver_experience", 0
    special = [use for use in message.values("use") if use != "private"]
    if special or message.values("use") or "taxi" in message.values("use", denied=True):
        yield from (("use", use) for use in special or ["private"])
    if message.has("rental"):
        yield "rental", bool(message.values("rental"))
    guards = message.values("guard") or (["none"] if message.values("guard", denied=True) else [])
    if guards:
        yield "anti_theft", min(guards, key=("shock_alarm", "alarm", "mechanical", "none").index)
    yield from (("with_wear", wear == "yes") for wear in message.values("with_wear"))
    yield from _risks(message)
    yield from _spans(message)


def _risks(message: Message) -> Pairs:
    def after(tag: str) -> list[str]:
        risks, is_listing = [], False
        for mark in message.marks:
            if mark.tag == "risk" and is_listing:
                risks.append(mark.value)
            is_small = mark.tag in ("risk", "stop", "for") or len(mark.text) <= len("від")
            is_listing = mark.tag == tag or (is_listing and is_small and mark.tag != "without")
        return risks

    if only := after("only"):
        yield "risks", only
    elif without := [mark for mark in after("without") if mark != "accident"]:
        # «Без ДТП» is how drivers describe their record.
        yield "without_risks", without


def _spans(message: Message) -> Pairs:
    """Lengths of time that have no figure: «на півроку», «стаж рік»."""
    months = {"half_year": 6, "years": 12, "months": 1}
    for at, mark in enumerate(message.marks[1:]):
        before = message.marks[at]
        if mark.tag in months and before.tag == "for":
            yield "term", months[mark.tag]
        elif mark.tag in months and before[:2] == ("cue", "experience"):
            yield "driver_experience", months[mark.tag] // 12


def _vehicle_figures(message: Message, today: date) -> Pairs:
    for figure in message.figures:
        value, cue, before = figure.value, figure.cue, message.tag_at(figure.start - 1)
        is_years = figure.is_in("years", "years_or_year") and not figure.is_scaled
        if figure.is_in("distance", "percent") or cue in ("ignored", "deductible"):
            continue
        if figure.is_in("currency"):
            yield "foreign", True
        elif before == "for" and figure.is_in("months", "days", "years") and not value % 1:
            if figure.is_in("days"):
                yield from [("term_days", int(value))] if 0 < value <= 366 else ()
            elif 0 < (months := int(value) * (12 if is_years else 1)) <= 12:
                yield "term", months
        elif cue == "experience" and not _is_money(figure):
            if value <= _LONGEST_LIFE:
                yield "driver_experience", int(value) // (12 if figure.is_in("months") else 1)
        elif year := _year_of_make(message, figure, today):
            yield "made_in", year
        elif size := _engine(figure):
            yield "engine_cc", size
        elif is_years and cue != "person" and _is_of_vehicle(message, figure):
            yield "vehicle_age", int(value)
        elif cue == "equipment" and _is_money(figure):
            yield "equipment_sum", value
        elif _is_money(figure) and value >= _CHEAPEST_VEHICLE and cue not in REPAIR_FIGURES:
            yield "sum_insured", value


def _is_money(figure: Figure) -> bool:
    looks_so = figure.is_scaled or figure.is_in("uah") or figure.value >= 10_000
    is_exact = figure.value <= _DEAREST and not figure.value * 100 % 1
    return figure.is_in("", "uah") and looks_so and is_exact and not figure.text.startswith("00")


def _year_of_make(message: Message, figure: Figure, today: date) -> int | None:
    if figure.value % 1 or figure.is_scaled or figure.cue == "person":
        return None
    year, is_named = int(figure.value), figure.is_in("year_of", "years", "years_or_year")
    if len(figure.text) == 2 and figure.unit:
        # «22 року» is a year, but «22 года» and «12 р» may be an age.
        is_age = figure.unit.text in ("р", "г") or (
            figure.is_in("years_or_year") and year % 10 in (2, 3, 4) and year // 10 != 1
        )
        is_year = figure.is_in("year_of", "years_or_year") and not is_age
        return 2000 + year if is_year and 2000 + year <= today.year else None
    if not _FIRST_YEAR <= year <= today.year + 1 or not (is_named or figure.is_in("")):
        return None
    before = message.marks[figure.start - 1].text if figure.start else ""
    is_doubtful = year <= _LAST_ENGINE_LIKE or (year == 2008 and _NUMBERED_MODEL.match(before))
    return year if is_named or not is_doubtful else None


def _engine(figure: Figure) -> int | None:
    value, is_named = figure.value, figure.cue == "engine" or figure.is_in("litres", "cubic")
    if figure.is_scaled or not figure.is_in("", "litres", "cubic"):
        return None
    if (is_named or re.fullmatch(r"\d[.,]\d", figure.text)) and Decimal("0.6") <= value <= 8:
        return int(value * 1000) if figure.cue != "worth" else None
    return int(value) if is_named and 50 <= value <= 20_000 else None


def _is_of_vehicle(message: Message, figure: Figure) -> bool:
    """An age just after the vehicle's name or just before it. Any other may be the driver's."""
    before = [mark for mark in message.marks[: figure.start] if mark.tag != "stop"][-2:]
    is_near = message.tag_at(figure.end) in _VEHICLE or any(
        mark.tag in _VEHICLE or mark.text in ("їй", "йому", "ей", "ему") for mark in before
    )
    return is_near and figure.value < 18


def _loss_figures(message: Message, today: date) -> Pairs:
    in_thousands = False
    for figure in message.figures:
        value, cue = figure.value, figure.cue
        if figure.is_in("currency"):
            yield "foreign", True
        elif cue in ("deductible", "wear") and (figure.is_in("percent") or not value):
            yield from [(cue, value)] if value <= 100 else ()
        elif cue == "deductible" and figure.is_in("", "uah") and 100 < value <= _DEAREST:
            yield "deductible_sum", value
        elif cue not in REPAIR_FIGURES and (year := _year_of_make(message, figure, today)):
            yield "made_in", year
        elif cue in REPAIR_FIGURES and figure.is_in("", "uah") and not value * 100 % 1:
            # In «ремонт 60 тис, запчастини 40» the thousands go without saying.
            if value < 1000 and not figure.unit and in_thousands:
                value *= 1000
            if (
                value >= 1000 or figure.unit or (not value and cue != "total")
            ) and value <= _DEAREST:
                yield cue, value
            in_thousands = in_thousands or figure.is_scaled
        elif _is_money(figure) and cue in ("insured", "worth", "salvage"):
            yield {"insured": "sum_insured", "worth": "value"}.get(cue, cue), value
