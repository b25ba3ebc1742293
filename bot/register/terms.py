"""Which of a policy's terms a row is about."""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any, NamedTuple

from bot.register.columns import EFFECTIVE_FROM
from insurance.policies.history import is_same_term, terms_of
from insurance.policies.policy import Policy, Version


class Span(NamedTuple):
    start: date
    end: date


ANY_TERM = Span(date.min, date.max)


def term_in(values: Mapping[str, Any]) -> Span | None:
    start, end = values.get("start"), values.get("end")
    return Span(start, end) if start and end else None


def _day_in(values: Mapping[str, Any], today: date) -> date:
    day: date = values.get("start") or values.get("end") or values.get(EFFECTIVE_FROM) or today
    return day


def is_about(policy: Policy, values: Mapping[str, Any], today: date) -> bool:
    """Asked of the last term, it tells that the others need not be read."""
    term = term_in(values)
    return is_same_term(term, policy) if term else policy.start <= _day_in(values, today)


def version_for(
    versions: Sequence[Version], values: Mapping[str, Any], today: date
) -> Version | None:
    """What the row is laid over: its own term's latest version, or else that of the term before.

    A row with no dates is about the term in force when its changes begin to hold.
    """
    latest = [term.versions[-1] for term in terms_of(versions)]
    own = [each for each in latest if is_about(each.policy, values, today)]
    begun = [each for each in latest if each.policy.start <= _day_in(values, today)]
    return (own or begun or latest[:1])[-1] if latest else None


def with_contacts(last: Policy, base: Policy, values: Mapping[str, Any]) -> Policy | None:
    """Links follow the last term, so a row with no dates gives it the holder and phone too."""
    if term_in(values) or is_same_term(base, last):
        return None
    given = {field: values[field] for field in ("holder", "phone") if field in values}
    renewal = last.model_copy(update={k: v for k, v in given.items() if v != getattr(base, k)})
    return None if renewal == last else renewal
