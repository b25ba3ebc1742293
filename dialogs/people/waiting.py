"""A customer who waits for an operator: what they are told, and when staff are reminded."""

from datetime import datetime, timedelta

from dialogs.engine.turn import Turn
from locales import formats, translators

_, ngettext = translators("people")

REMINDER = "chat_waits"
# Working time before each reminder. The first is for whoever holds the chat, the rest for all.
PAUSES = (timedelta(minutes=15), timedelta(minutes=45), timedelta(hours=3))


def expectation(turn: Turn) -> str:
    hours, now = turn.services.insurer.hours, turn.now
    closing = hours.closing(now) if hours else None
    if hours and (opening := hours.next_opening(now)) > now:
        text = _("Operators are not at work now. Expect an answer {when}.")
        return text.format(when=_from(opening, now))
    if hours and closing and closing - now < timedelta(days=1):
        text = _("Operators work until {time}. Expect an answer by then, or else {when}.")
        later = _from(hours.next_opening(closing), now)
        return text.format(time=formats.time_of_day(closing), when=later)
    return _("The answer will come here as soon as an operator is free.")


def _from(opening: datetime, now: datetime) -> str:
    texts = {0: _("today from {time}"), 1: _("tomorrow from {time}")}
    text = texts.get((opening.date() - now.date()).days, _("on {day} from {time}"))
    return text.format(day=formats.day(opening), time=formats.time_of_day(opening))


def remind_later(turn: Turn, reminded: int = 0) -> None:
    """In the customer's own step."""
    if reminded < len(PAUSES):
        hours, pause = turn.services.insurer.hours, PAUSES[reminded]
        at = hours.after(turn.now, pause) if hours else turn.now + pause
        turn.schedule(REMINDER, {"reminded": reminded}, at, key=f"{REMINDER}:{turn.person.id}")


def stop_reminding(turn: Turn, customer_id: int) -> None:
    turn.unschedule(f"{REMINDER}:{customer_id}")
