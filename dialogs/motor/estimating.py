"""Making an estimate: the outcome, what it rests on, and what would change it."""

from collections.abc import Iterator
from datetime import date

from calc import Calculator, Result
from calc.rules.casco import CascoRulebook
from dialogs.motor.questions import GROUPS
from dialogs.motor.questions.event import DRIVER_AGE
from dialogs.motor.questions.fact import Fact
from dialogs.motor.questions.vehicle import KIND, REGISTERED, VALUE
from dialogs.motor.terms import policy_terms
from dialogs.motor.what_if import what_would_change
from insurance.estimates.estimate import Estimate, Remark
from insurance.estimates.facts import Facts, is_from_register
from insurance.estimates.outcomes import extremes
from insurance.estimates.situation import Situation

_FACTS = [fact for _title, facts in GROUPS.values() for fact in facts]
_WEIGHTY = (KIND, REGISTERED, DRIVER_AGE)


def make_estimate(calculator: Calculator, facts: Facts, today: date) -> Estimate:
    """Raises `NoEstimate` if the facts make an invalid request."""
    case = Situation(calculator, facts)
    terms_only = case.basis == "unknown" and case.covered
    lowest, highest = extremes(calculator, case.facts if case.priced else case.trial)
    rules = case.rules
    assert rules
    assumed = [fact for fact in _FACTS if _is_assumed(fact, case)] if case.covered else []
    # What the person skipped comes first, since the card has room for only a few.
    assumed.sort(
        key=lambda fact: (fact.key != VALUE.key, not _was_skipped(fact, case), fact not in _WEIGHTY)
    )
    return Estimate(
        made_on=today,
        product_name=rules.name,
        edition=rules.edition,
        facts=case.facts,
        outcome=None if terms_only else lowest,
        highest=None if highest is lowest else highest,
        told=tuple(
            Remark(fact.key, in_words(fact, case))
            for fact in _FACTS
            if fact.key in case.facts and fact.matters(case)
        ),
        assumptions=tuple(
            Remark(fact.key, text) for fact in assumed if (text := fact.assumption(case))
        ),
        defaults=tuple(
            Remark(fact.key, in_words(fact, case))
            for fact in assumed
            if not fact.assumption(case) and fact.key not in case.facts
        ),
        changes=what_would_change(case, lowest, highest) if case.priced else (),
        terms=policy_terms(case) if terms_only else (),
        waits=() if terms_only else tuple(_waits(rules, lowest.result, highest.result)),
        never_paid=tuple(
            Remark(code, cost.name, cost.clause)
            for code, cost in rules.never_paid.items()
            if case.damage
        ),
    )


def in_words(fact: Fact, case: Situation) -> str:
    """`Towing: 2 500 грн`, with the default while the fact is not known."""
    value = case[fact.key]
    shown = fact.answer.show(value, case.rules) if value is not None and case.rules else None
    return f"{fact.label}: {shown or fact.default or '—'}"


def _is_assumed(fact: Fact, case: Situation) -> bool:
    # One exclusion denied leaves all the others assumed.
    is_open = case[fact.key] in (None, []) and not is_from_register(fact.key, case.facts)
    return bool(fact.default and is_open and not fact.staff_only and fact.matters(case))


def _was_skipped(fact: Fact, case: Situation) -> bool:
    return case[fact.key] is None and bool(fact.asked(case))


def _waits(rules: CascoRulebook, *results: Result) -> Iterator[Remark]:
    for code in dict.fromkeys(part.code for result in results for part in result.schedule):
        if period := rules.schedule[code].within:
            yield Remark(code, period.shown)
