"""When a story's event happened."""

from contextlib import suppress
from datetime import date, datetime, time, timedelta
from typing import NamedTuple

from dialogs.reading.dates import read_date, read_moment
from dialogs.reading.errors import Unclear
from dialogs.reading.moments import Clock, Moment, at_clock, take_clock, take_elapsed
from dialogs.reading.sentence import Token, pattern
from dialogs.reading.story.words import Words, numbered
from dialogs.reading.tokens import tokenize
from locales.formats import KYIV

_MOST_MENTIONS = 8
_PARTS_BEGIN = {"night": 0, "morning": 4, "afternoon": 11, "evening": 17}
# «О 11» and «о 3» are by day: whoever means the night says so.
_DAYTIME = range(10, 18)
_FIGURE = "[number numeral ordinal]"
_MENTION = pattern(
    f"""(?P<ago> (?: (?: [number numeral couple half]{{0,2}} unit){{1,2}} [number numeral couple]?
            | half_unit ) ago )
    | (?P<day> today | last? weekday | date | (?<! street) (?: numeral? {_FIGURE} ) month
        | {_FIGURE} numbered )
    | (?P<clock> [at in near]? (?: time | clock | half on? ordinal )
        | [at near in] (?: dotted | {_FIGURE} (?! month | numbered) (?: number (?! month))? )
            (?! [spot street road]) unit?
        | {_FIGURE} unit? (?= daypart) )
    | (?P<dotted> (?<! street) dotted )
    | (?P<part> daypart ) | (?P<now> now | nowadays )"""
)


class _Mention(NamedTuple):
    kind: str
    start: int
    end: int


def mentions(words: Words) -> list[_Mention]:
    found = (
        _Mention(kind, tokens[0].value, tokens[-1].value + 1)
        for match in numbered(words.tags).find(_MENTION)
        for kind in _MENTION.groupindex
        if (tokens := match.tokens(kind))
    )
    return [each for each in found if each.kind != "clock" or _is_clock(words, each)]


def _is_clock(words: Words, mention: _Mention) -> bool:
    """ "В 7 ранку" and "вчора в 7" are times; "в 2 машини" is not."""
    tags = words.tags[mention.start : mention.end]
    if tags[0] == "at" or {"time", "clock", "dotted", "half", "unit"} & set(tags):
        return True
    around = {words.tag(mention.start - 1), words.tag(mention.end)}
    is_alone = tags[-1] == "number" and words.tag(mention.end) in ("stop", "comma")
    return is_alone or bool(around & {"daypart", "today", "weekday", "month", "date"})


def moment_of(words: Words, told_at: int, now: datetime, known: Moment | None) -> Moment | None:
    """Of several, the one nearest before the event. What is not said stays as it is `known`."""
    said = [each for each in mentions(words) if words.tag(each.start - 1) != "no"]
    said = [each for each in said if not _begins_a_night(words, each)][:_MOST_MENTIONS]
    days = [each for each in said if each.kind in ("day", "ago") or _is_just_now(words, each)]
    dotted = [each for each in said if each.kind == "dotted"]
    if not days and dotted:
        days = [dotted.pop(0)]
    anchor = ([None, *(each for each in days if each.start < told_at)][-1]) or next(
        iter(days), None
    )
    if anchor and anchor.kind == "now":
        return Moment(now, timed=True)
    # The hour belongs to the day that it is named beside.
    own = [each for each in said if not days or _nearest(days, each) == anchor]
    parts = [each for each in own if each.kind == "part"]
    clocks = [each for each in own if each.kind == "clock" or each in dotted]
    with suppress(Unclear):
        if anchor and anchor.kind == "ago" and (at := _elapsed(words, anchor, now)):
            return Moment(at, timed=True)
        day = _day(words, anchor, now.date()) if anchor else None
        if day == now.date() - timedelta(1) and anchor and _is_next_morning(words, anchor, parts):
            return _whole_day(now.date())
        clock = _clock(words, clocks[0], parts, now) if clocks else None
        part = words.value(parts[0].start) if parts else None
        moment = _combine(day, clock, part, now, known)
        return moment if moment and moment.at <= now else None
    return None


def _begins_a_night(words: Words, mention: _Mention) -> bool:
    """The night «з суботи на неділю» counts as Sunday's."""
    return words.tag(mention.start - 1) == "out_of" and words.after(mention.end - 1, 2) in (
        ["on", "weekday"],
        ["on", "today"],
    )


def _is_just_now(words: Words, mention: _Mention) -> bool:
    """ "Зараз" is the event's time only beside it: "зараз машина на СТО" is not."""
    if mention.kind != "now":
        return False
    beside = {*words.after(mention.start, 3), *words.before(mention.start, 1)}
    return words.tags[mention.start] == "now" or bool(beside & {"crash", "hit"})


def _nearest(days: list[_Mention], mention: _Mention) -> _Mention:
    return min(days, key=lambda day: max(day.start - mention.end + 0.5, mention.start - day.end))


def _is_next_morning(words: Words, anchor: _Mention, parts: list[_Mention]) -> bool:
    """ "Учора поставив, а зранку її нема"."""
    return (
        any(words.value(part.start) == "morning" and part.start > anchor.end + 1 for part in parts)
        and "but" in words.tags[anchor.end :]
    )


def _text(tokens: list[Token]) -> str:
    """In the spelling that the reader of dates knows, whatever typo was mended."""
    plain = {"couple": "2", "ago": "тому", "numbered": "-го"}
    text = " ".join(plain.get(token.tag) or token.text.strip() for token in tokens)
    return text.replace(" -го", "-го").replace("-го-го", "-го")


def _elapsed(words: Words, mention: _Mention, now: datetime) -> datetime | None:
    return take_elapsed(tokenize(_text(words.tokens[mention.start : mention.end])), now)


def _day(words: Words, mention: _Mention, today: date) -> date:
    if words.tags[mention.start] == "today":
        return today + timedelta(int(words.value(mention.start)))
    tokens = words.tokens[mention.start : mention.end]
    year = words.tokens[mention.end : mention.end + 1]
    if tokens[-1].tag == "month" and year and year[0].text.strip()[:-2] == "20":
        tokens += year
    try:
        return read_date(_text(tokens), today, future=False)
    except Unclear as doubt:
        if tokens[-1].tag != "weekday" or not doubt.options:
            raise
        # Of the two days that "у понеділок" may be, a story means the later.
        return max(read_date(text, today, future=False) for _label, text in doubt.options)


def _clock(words: Words, mention: _Mention, parts: list[_Mention], now: datetime) -> Clock | None:
    tokens = words.tokens[mention.start : mention.end]
    figures = _text([token for token in tokens if token.tag not in ("at", "in", "near")])
    if any(token.tag == "dotted" for token in tokens):
        figures = figures.replace("-", ":").replace(".", ":")
    names = {"night": "вночі", "morning": "ранку", "afternoon": "вдень", "evening": "вечора"}
    part = names[words.value(parts[0].start)] if parts else ""
    if words.tag(mention.end) == "unit" and not part:
        part = words.tokens[mention.end].text
    with suppress(Unclear):
        return take_clock(tokenize(f"о {figures} {part}"), now)
    return None


def _whole_day(day: date) -> Moment:
    return Moment(datetime.combine(day, time(), KYIV), timed=False)


def _combine(
    day: date | None, clock: Clock | None, part: str | None, now: datetime, known: Moment | None
) -> Moment | None:
    if known and day is None and (clock or part):
        day = known.at.date()
    if known and known.timed and day and not (clock or part):
        at = datetime.combine(day, known.at.time(), KYIV)
        return Moment(at, timed=True) if at <= now else _whole_day(day)
    if clock:
        try:
            at = at_clock(day, clock, now, future=False)
        except Unclear as doubt:
            hours = [read_moment(text, now).at for _label, text in doubt.options]
            if known and known.timed:
                hours = [min(hours, key=lambda hour: abs(hour - known.at))]
            hours = [hour for hour in hours if hour.hour in _DAYTIME] or hours
            # "Учора о 9" is either of two hours. The day is sure, and the story keeps the words.
            return Moment(hours[0], timed=True) if len(hours) == 1 else _whole_day(hours[0].date())
        return Moment(at, timed=True) if at <= now else _whole_day(at.date())
    if day is None and part:
        day = now.date() - timedelta(now.hour < _PARTS_BEGIN[part])
    return _whole_day(day) if day else None
