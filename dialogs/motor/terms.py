"""What a policy would do to a repair whose cost is not known yet: deductible, wear and limits."""

from collections.abc import Iterator
from decimal import ROUND_DOWN, Decimal

from calc import Result
from calc.exact import KOPIYKA, PERCENT, rounded
from insurance.estimates.estimate import Remark
from insurance.estimates.outcomes import NoEstimate, calculated, itemised
from insurance.estimates.situation import Situation
from locales import formats, translators

_, ngettext = translators("motor")

_SHOWN_NOTES = ("first_glass", "glass_waiver", "certificate_required")


def policy_terms(case: Situation) -> tuple[Remark, ...]:
    """Read off the dearest repair that is not a total loss. Its price is never shown."""
    assert case.rules
    if not case["policy.sum_insured"]:
        raise NoEstimate("policy.sum_insured", _("It is not known yet."))
    value = case["vehicle.value"] or case["policy.sum_insured"]
    threshold = (value * case.rules.total_loss.above_percent * PERCENT).quantize(
        KOPIYKA, ROUND_DOWN
    )
    bare = case.trial | {
        "event.costs.towing": None,
        "event.repair.includes_vat": None,
        "event.payee": None,
        "event.recourse_lost": None,
        "policy.conditional_deductible": None,
    }
    result = calculated(
        case.calculator, itemised(bare, threshold, parts=min(KOPIYKA, threshold))
    ).result
    return (
        *_deductible(case, result),
        _wear(case, result),
        *_limits(case, result, threshold),
        *_costs(case),
        *(Remark(n.code, n.text, n.clause) for n in result.notes if n.code in _SHOWN_NOTES),
    )


def _deductible(case: Situation, result: Result) -> Iterator[Remark]:
    assert case.rules
    text = _("There is no deductible")
    if result.deductible:
        text = _("Deductible: {sum}").format(sum=formats.whole_money(result.deductible))
    yield Remark("deductible", text, case.rules.deductible.clause)
    if case.orsk and (least := case["policy.conditional_deductible"]):
        text = _("A loss below {sum} is not paid").format(sum=formats.whole_money(least))
        yield Remark("conditional_deductible", text, case.orsk.conditional_deductible.clause)


def _wear(case: Situation, result: Result) -> Remark:
    assert case.rules
    wear = next((step for step in result.steps if step.code == "wear_percent"), None)
    if wear:
        text = _("Wear: {rate} off the price of new parts").format(
            rate=formats.percent(rounded(wear.value))
        )
    elif result.upper_bound:
        text = _("Wear of parts will be set by the insurer's specialist")
    elif case.base and case["vehicle.electric"] and not case.takes_wear:
        text = _("No wear is taken off parts, except a traction battery older than {years}")
        text = text.format(years=formats.years(case.base.battery.worn_after_years))
    else:
        text = _("No wear is taken off parts")
    return Remark("wear", text, case.rules.clauses.wear)


def _limits(case: Situation, result: Result, threshold: Decimal) -> Iterator[Remark]:
    assert case.rules
    for step in result.steps:
        if step.code == "proportion_factor":
            text = _("The policy bears {rate} of the loss")
            rate = formats.percent(rounded(step.value / PERCENT))
            yield Remark(step.code, text.format(rate=rate), step.clause)
        elif step.code in ("europrotocol_cap", "no_certificate_cap"):
            limit = formats.whole_money(result.amount or 0)
            text = _("With no police certificate, at most {sum}").format(sum=limit)
            yield Remark(step.code, text, step.clause)
    used = case["history.paid"] if case.orsk else None
    left = formats.whole_money(max(0, case["policy.sum_insured"] - (used or 0)))
    text = _("Left of the sum insured: {sum}") if used else _("The sum insured: {sum}")
    yield Remark("sum_insured", text.format(sum=left), case.rules.clauses.sum_insured)
    text = _("A repair dearer than {sum} counts as a total loss")
    yield Remark(
        "total_loss", text.format(sum=formats.whole_money(threshold)), case.rules.total_loss.clause
    )


def _costs(case: Situation) -> Iterator[Remark]:
    rules = case.base or case.asko
    if rules and (case["history.towings"] or 0) < rules.towing.times_per_term:
        text = _("Towing: up to {sum}").format(sum=formats.whole_money(rules.towing.limit))
        yield Remark("towing", text, rules.towing.clause)
    if case.base and (left := case.base.rescue.limit - (case["history.rescue_paid"] or 0)) > 0:
        text = _("Rescuing the vehicle: up to {sum}").format(sum=formats.whole_money(left))
        yield Remark("rescue", text, case.base.rescue.clause)
