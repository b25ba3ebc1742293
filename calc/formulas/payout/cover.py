"""Whether the policy covers the event at all."""

from collections.abc import Iterator, Mapping

from calc.requests.payout import CascoPayout
from calc.result import Note
from calc.rules.casco import CascoRulebook, OrskRulebook
from calc.working import Working
from locales import translators

_, ngettext = translators("calc")

# The exclusion that undeclared use as a taxi falls under, in the rulebooks that have one.
TAXI = "taxi"


def is_covered(
    claim: CascoPayout, rules: CascoRulebook, circumstances: Mapping[str, str], working: Working
) -> bool:
    """Writes every reason against cover as a note, and every mere doubt as a note for staff."""
    notes = [*_contract(claim, rules), *_exclusions(claim, rules, circumstances)]
    if isinstance(rules, OrskRulebook):
        notes += _summer_tyres(claim, rules)
    for note in notes:
        working.note(note.code, note.clause, note.text, for_staff=note.for_staff)
    return all(note.for_staff for note in notes)


def _contract(claim: CascoPayout, rules: CascoRulebook) -> Iterator[Note]:
    policy, event = claim.policy, claim.event
    if not policy.start <= event.date <= policy.end:
        yield Note("outside_term", rules.clauses.term, _("The event is outside the policy's term."))
    if event.risk not in policy.risks:
        yield Note("risk_not_insured", rules.clauses.risks, _("The policy lacks this risk."))
    if rules.arrears and policy.premium_state in rules.arrears.not_covered:
        text = _("On the day of the event an instalment of the premium was overdue.")
        yield Note("premium_overdue", rules.arrears.clause, text)


def _exclusions(
    claim: CascoPayout, rules: CascoRulebook, circumstances: Mapping[str, str]
) -> Iterator[Note]:
    if claim.undeclared_taxi and TAXI in rules.exclusions:
        circumstances = {**circumstances, TAXI: rules.exclusions[TAXI].name}
    for code, name in circumstances.items():
        exclusion = rules.exclusions.get(code)
        if exclusion and exclusion.applies(claim.event.risk, claim.vehicle.kind):
            yield Note(code, exclusion.clause, _("Excluded: {name}.").format(name=_inline(name)))
        elif exclusion and code == TAXI:
            text = _("To check: an undeclared taxi. It is an exclusion, but not for this risk.")
            yield Note(code, exclusion.clause, text, for_staff=True)
        else:
            text = _("To check: {name}. The rules do not exclude this event for it.")
            clause = exclusion.clause if exclusion else rules.clauses.risks
            yield Note(code, clause, text.format(name=_inline(name)), for_staff=True)


def _summer_tyres(claim: CascoPayout, rules: OrskRulebook) -> Iterator[Note]:
    event, winter = claim.event, rules.summer_tyres
    if event.risk == "accident" and event.summer_tyres and winter.includes(event.date):
        if event.at_fault:
            text = _("Excluded: an accident at fault on summer tyres in winter.")
        else:
            text = _("To check: summer tyres in winter. Without fault the event is covered.")
        yield Note("summer_tyres", winter.clause, text, for_staff=not event.at_fault)


def _inline(name: str) -> str:
    """A name after a colon; an abbreviation keeps its capitals."""
    return name if name[:2].isupper() else name[0].lower() + name[1:]
