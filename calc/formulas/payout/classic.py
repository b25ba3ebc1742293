"""The classic payout: the base procedure, with deductible rules and caps on weak evidence."""

from decimal import Decimal

from calc.exact import PERCENT, ZERO, rounded
from calc.formulas.payout import base
from calc.formulas.payout.settlement import Settlement
from calc.result import Result
from calc.rules.casco import ClassicRulebook, Rate
from locales import translators

_, ngettext = translators("calc")

Case = Settlement[ClassicRulebook]


def settle(case: Case) -> Result:
    base.assess_loss(case)
    base.work_out_amount(case, _deductible_percent(case))
    _cap_by_evidence(case)
    return base.scheduled(case)


def _deductible_percent(case: Case) -> Decimal:
    rules, event, percent = case.rules, case.event, case.agreed_deductible

    def shown(code: str, rule: Rate, label: str) -> Decimal:
        return case.working.show(code, rule.clause, rule.percent, label, "percent")

    if case.kind == "damage":
        if event.glass_only and not event.same_glass_before:
            text = _("There is no deductible the first time that a piece of glass is damaged.")
            case.working.note("first_glass", rules.repeated_glass.clause, text)
            return ZERO
        frequent, glass = rules.frequent_claims, rules.repeated_glass
        if case.claim.history.claims >= frequent.after_claims and percent < frequent.percent:
            percent = shown("frequent_claims", frequent, _("Deductible after earlier claims"))
        if event.glass_only and event.evidence != "police" and percent < glass.percent:
            label = _("Deductible for the same glass again, with no certificate")
            percent = shown("repeated_glass", glass, label)
    if event.risk == "accident":
        if case.claim.undeclared_taxi or (event.monthly_km or 0) > rules.heavy_use.above_monthly_km:
            label = _("Added deductible for a taxi or high mileage")
            percent += shown("heavy_use", rules.heavy_use, label)
        if _driver_adds_risk(case):
            label = _("Added deductible for the driver's age or experience")
            percent += shown("driver", rules.driver, label)
    return percent


def _driver_adds_risk(case: Case) -> bool:
    rule, age, experience = case.rules.driver, case.event.driver_age, case.event.driver_experience
    if age is not None and not rule.youngest <= age <= rule.oldest:
        return True
    return experience is not None and experience < rule.least_experience


def _cap_by_evidence(case: Case) -> None:
    rules, event = case.rules, case.event
    if event.evidence == "police":
        return
    if event.evidence == "europrotocol" and event.risk == "accident":
        limit = rules.europrotocol.limit_on(event.date)
        label = _("Above the Europrotocol's limit of {limit}")
        case.cap("europrotocol_cap", rules.europrotocol.clause, limit, label)
        return

    glass, body = rules.without_certificate.glass, rules.without_certificate.body
    label = _("Above the limit of {limit} with no certificate")
    if case.kind == "damage" and event.glass_only:
        limit = glass.limit - case.claim.history.glass_paid_without_certificate
        case.cap("no_certificate_cap", glass.clause, limit, label)
    elif case.kind == "damage" and _body_needs_no_certificate(case):
        limit = min(rounded(case.policy.sum_insured * body.percent * PERCENT), body.limit)
        case.cap("no_certificate_cap", body.clause, limit, label)
    else:
        text = _("Nothing is paid until a certificate from the police or another authority comes.")
        case.working.note("certificate_required", rules.without_certificate.clause, text)


def _body_needs_no_certificate(case: Case) -> bool:
    body, event = case.rules.without_certificate.body, case.event
    return (
        case.claim.history.body_claims_without_certificate < body.times_per_term
        and event.risk in body.risks
        and not (event.risk == "accident" and event.third_party_known)
    )
