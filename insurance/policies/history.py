"""A policy's versions, and which of them held at a given moment."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, time
from itertools import pairwise
from typing import Protocol

from rapidfuzz import fuzz

from insurance.keys import name_key
from insurance.policies.policy import Instalment, Policy, Version
from locales.formats import KYIV

# Above this likeness, out of 100, two names are one name spelt twice.
SAME_NAME = 88


def same_holder(one: str, other: str) -> bool:
    """A mended typo, another order of the words or a dropped patronymic is no change of holder."""
    if one == other:
        return True
    words, others = sorted((name_key(one).split(), name_key(other).split()), key=len)
    return len(words) >= min(len(others), 2) and all(
        any(_is_same_word(word, each) for each in others) for word in words
    )


def _is_same_word(one: str, other: str) -> bool:
    is_initial = min(len(one), len(other)) == 1 and one[0] == other[0]
    return is_initial or fuzz.ratio(one, other) >= SAME_NAME


def holds_from(version: Version) -> datetime:
    day = version.effective_from
    return datetime.combine(day, time.min, KYIV) if day else version.recorded_at


class Dated(Protocol):
    @property
    def start(self) -> date: ...

    @property
    def end(self) -> date: ...


def is_same_term(one: Dated, other: Dated) -> bool:
    """Corrected dates leave most of a term in place, and a renewal hardly overlaps it."""
    if one.start == other.start:
        return True
    overlap = min(one.end, other.end) - max(one.start, other.start)
    return overlap * 2 >= min(one.end - one.start, other.end - other.start)


@dataclass(frozen=True)
class Term:
    """The versions of one term of a policy, oldest first."""

    versions: list[Version]

    @property
    def latest(self) -> Policy:
        return self.versions[-1].policy

    def _place_at(self, moment: datetime) -> int:
        held = (place for place, each in enumerate(self.versions) if holds_from(each) <= moment)
        return max(held, default=0)

    def at(self, moment: datetime) -> Policy:
        """The terms that held then, with every payment of the premium known by now."""
        policy = self.versions[self._place_at(moment)].policy
        if len(self.versions) == 1:
            return policy
        if policy.instalments:
            return policy.model_copy(
                update={"instalments": tuple(map(self._as_paid, policy.instalments))}
            )
        if policy.premium_state in (None, "current") and self.latest.unpaid < policy.unpaid:
            # What has been paid since must not be withheld too.
            return policy.model_copy(update={"unpaid_premium": self.latest.unpaid})
        return policy

    def _as_paid(self, instalment: Instalment) -> Instalment:
        """A payment with no date was made in time, unless an import found it overdue before."""
        known, was_overdue = instalment, False
        for version in self.versions:
            for each in version.policy.instalments:
                if each.due != instalment.due:
                    continue
                if each.paid < instalment.amount:
                    was_overdue |= version.recorded_at.date() > each.due
                if each.paid >= known.paid and (each.paid_on or was_overdue or not known.paid_on):
                    day = each.paid_on or (known.paid_on if each.paid == known.paid else None)
                    if day is None and was_overdue and each.paid >= instalment.amount:
                        day = holds_from(version).date()
                    paid = min(each.paid, instalment.amount)
                    known = instalment.model_copy(update={"paid": paid, "paid_on": day})
        return known

    def last_rise(self, moment: datetime) -> date | None:
        """When the sum insured last went up before that moment."""
        held = self.versions[: self._place_at(moment) + 1]
        rises = (
            min(map(holds_from, held[place:])).date()
            for place, (old, new) in enumerate(pairwise(held), 1)
            if new.policy.sum_insured > old.policy.sum_insured
        )
        return max(rises, default=None)


def terms_of(versions: Sequence[Version]) -> list[Term]:
    """The earliest to start first."""
    terms: list[Term] = []
    for version in versions:
        same = (each for each in reversed(terms) if is_same_term(each.latest, version.policy))
        if term := next(same, None):
            term.versions.append(version)
        else:
            terms.append(Term([version]))
    return sorted(terms, key=lambda term: term.latest.start)


def term_at(versions: Sequence[Version], moment: datetime) -> Term:
    """The term that covered that moment, or else the last before it, or else the first."""
    terms, day = terms_of(versions), moment.date()
    begun = [term for term in terms if min(term.at(moment).start, term.latest.start) <= day]
    covering = [term for term in begun if term.at(moment).in_force(day)]
    return (covering or begun or terms[:1])[-1]


def end_of(day: date) -> datetime:
    return datetime.combine(day, time.max, KYIV)
