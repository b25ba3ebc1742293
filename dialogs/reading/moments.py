"""Times of day, and moments counted back from now."""

from datetime import UTC, date, datetime, time, timedelta
from typing import NamedTuple

from dialogs.reading.days import LENGTH, Day, length_of
from dialogs.reading.errors import Unclear
from dialogs.reading.sentence import Found, Sentence, Token, pattern
from locales import formats, translators

_, ngettext = translators("reading")

_MINUTES = {"minute": 1, "hour": 60}
_MAX_MINUTES = 60 * 24 * 31
_RECENT_DAYS = 31


class Moment(NamedTuple):
    """`at` is in Kyiv time; it is the start of the day unless a time of day was given."""

    at: datetime
    timed: bool


class Clock(NamedTuple):
    hour: int
    minute: int
    # "О 5" may be 17:00; "05:00" and "о 5 ранку" may not.
    may_be_later: bool = False


_ELAPSED = pattern(f"(?P<first> {LENGTH} | unit number) (?P<second> number unit)? [ago back]")
_YEARS = pattern("(?<! year) years")
_NOW = pattern("today? comma? now")
_PART = "(?: in? [daypart unit])"
_HALF_TO = pattern(f"[at in]? half for? ordinal {_PART}?")
_AT = pattern(
    f"""[at in] (dotted | [number ordinal] (dash? number (?! month))?) (?! month | dash)
        (unit (number unit?)?)? {_PART}?
    | [at in]? [time clock] {_PART}{{0,2}}
    | [number ordinal] unit? daypart | (?<= today) number dash number"""
)
_DOTTED = pattern(f"dotted {_PART}?")
_OTHER_DAY = pattern("[today weekday month date daypart]")
_DAYPART = pattern("daypart")


def take_elapsed(sentence: Sentence, now: datetime) -> datetime | None:
    """The moment meant by "щойно" or "пів години тому"."""
    sentence.rewrite(_YEARS, _hours)
    is_now = bool(sentence.take(_NOW))
    moments: list[datetime] = []

    def elapsed(found: Found) -> list[Token] | None:
        count, unit = length_of(found)
        if unit not in _MINUTES:
            return None
        minutes = count * _MINUTES[unit]
        if second := found.tokens("second"):
            if (unit, second[1].value) != ("hour", "minute"):
                return None
            minutes = second[0].value + (minutes if len(found.tokens("first")) > 1 else 60)
        if minutes > _MAX_MINUTES:
            return None
        # In UTC, so that the night the clocks change has its true length.
        moments.append(now.astimezone(UTC) - timedelta(minutes=int(minutes)))
        return []

    sentence.rewrite(_ELAPSED, elapsed)
    if len(moments) > 1:
        raise _several_times()
    if moments:
        return moments[0].astimezone(formats.KYIV)
    return now if is_now else None


def _hours(found: Found) -> list[Token] | None:
    """Of an incident, "год" is the Ukrainian hour and not the Russian year."""
    return found.as_token("unit", "hour") if found.tokens()[0].text == "год" else None


def _several_times() -> Unclear:
    return Unclear(_("I see several times here. Please write just one."))


def take_clock(sentence: Sentence, now: datetime) -> Clock | None:
    clocks: list[tuple[int, int, Found]] = []

    def half_to(found: Found) -> list[Token]:
        clocks.append((int(found.value("ordinal")) - 1, 30, found))
        return [Token("comma")]

    def at(found: Found) -> list[Token] | None:
        figures = found.value("time", "dotted") or found.values("number", "ordinal", "clock")
        is_date = found.first("in") and found.first("dotted") and not _is_time(found, sentence, now)
        if is_date or set(found.values("unit")) - {"hour", "minute", "day", "night"}:
            return None
        clocks.append((int(figures[0]), int(figures[1]) if len(figures) > 1 else 0, found))
        return [Token("comma")]

    sentence.rewrite(_HALF_TO, half_to)
    sentence.rewrite(_AT, at)
    if not clocks:
        last = sentence.find(_DOTTED)[-1:]
        sentence.rewrite(
            _DOTTED,
            lambda found: (
                at(found)
                if found.tokens()[0] is last[0].tokens()[0] and _is_time(found, sentence, now)
                else None
            ),
        )
    parts = [found.value("daypart") for found in sentence.take(_DAYPART)]
    if len(clocks) > 1:
        raise _several_times()
    return _clock(*clocks[0], parts) if clocks else None


def _is_time(found: Found, sentence: Sentence, now: datetime) -> bool:
    """Whether "10.03" is a time and not a date."""
    first, second = found.value("dotted")
    if not 1 <= second <= 12 or not first:
        return True
    if len(sentence.find(_DOTTED)) > 1 or any(
        not each.first("daypart") for each in sentence.find(_OTHER_DAY)
    ):
        return True
    if first > 23 or (first, second) > (now.hour, now.minute) or len(sentence.tokens) > 1:
        return False
    day = Day(first, second).resolve(now.date(), future=False)
    if (now.date() - day).days > _RECENT_DAYS and found.tokens()[0].text[-3:-2] == ".":
        today = now.replace(hour=first, minute=second)
        options = (formats.moment(today), formats.day(day))
        raise Unclear(_("Is that a time or a date?"), tuple(zip(options, options, strict=True)))
    return False


def _clock(hour: int, minute: int, found: Found, parts: list[str]) -> Clock:
    if hour > 23 or minute > 59:
        raise Unclear(_("There is no such time of day. Please check it."))
    units = {"day": "afternoon", "night": "night"}
    said = {*parts, *found.values("daypart"), *(units.get(unit) for unit in found.values("unit"))}
    if "night" in said or ("evening" in said and hour == 12):
        hour = 0 if hour == 12 else hour + 12 * (9 <= hour < 12)
    elif hour < 12 and ("evening" in said or ("afternoon" in said and hour < 9)):
        hour += 12
    is_loose = said <= {None} and not found.first("time", "dotted", "clock")
    return Clock(hour, minute, is_loose and 1 <= hour < 12)


def at_clock(day: date | None, clock: Clock, now: datetime, *, future: bool) -> datetime:
    moment = datetime.combine(day or now.date(), time(clock.hour, clock.minute), formats.KYIV)
    later = moment + timedelta(hours=12)
    if future:
        return moment + timedelta(day is None and moment < now)
    if day is None and moment > now:
        yesterday = moment - timedelta(1)
        if clock.may_be_later:
            raise _which_moment(later - timedelta(1), yesterday)
        if now - yesterday > timedelta(hours=12):
            raise _which_moment(yesterday)
        return yesterday
    if clock.may_be_later and later <= now:
        raise _which_moment(moment, later)
    return moment


def _which_moment(*moments: datetime) -> Unclear:
    labels = [formats.moment(moment) for moment in moments]
    return Unclear(_("When exactly was it?"), tuple(zip(labels, labels, strict=True)))
