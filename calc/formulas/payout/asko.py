"""The asko payout: agreed formulas in which wear always applies."""

from fractions import Fraction

from calc.dates import full_years
from calc.exact import PERCENT, ZERO, exact, ratio
from calc.formulas.payout.settlement import Settlement
from calc.result import Result
from calc.rules.casco import AskoRulebook
from locales import translators

_, ngettext = translators("calc")

Case = Settlement[AskoRulebook]


def settle(case: Case) -> Result:
    rules, policy = case.rules, case.policy
    text = _("These formulas hold if the contract adopts them; otherwise an expert sets the loss.")
    case.working.note("agreed_formulas", rules.agreed_formulas.clause, text)
    _assess_loss(case)

    case.add_equipment()
    case.add_limited_towing(rules.towing)
    case.add_expert(rules.expert.clause)
    case.add_certificates()
    case.add_rescue(rules.clauses.amount, covered=False)

    case.deduct_paid_by_others()
    if policy.premium_state == "current":
        case.deduct_unpaid_premium()
    case.deduct_deductible(case.agreed_deductible)
    if policy.premium_state != "current":
        case.cut_to_premium_paid(rules.short_paid.clause)

    case.cap_at_sum_insured()
    if policy.sum_insured > case.vehicle.value:
        limit = case.whole_loss + case.equipment
        label = _("Above the material loss of {limit}")
        case.cap("material_loss_cap", rules.overinsurance.clause, limit, label)
    case.deduct_lost_recourse()
    return case.paid_at_once("single")


def _assess_loss(case: Case) -> None:
    repair = case.repair
    if case.event.other_sum_insured:
        case.share_with_other_policies()
    if case.classify(repair.total, _("Repair")) == "damage":
        case.add_repair()
        wear = _wear_percent(case)
        whole = case.take_wear(repair.total, repair.replaced, wear, case.rules.clauses.wear)
    else:
        case.add_value()
        whole = exact(case.vehicle.value)
        if case.kind == "total_loss":
            whole = case.take_salvage(whole)
    case.in_proportion(whole, in_full=_insured_in_full(case))
    case.close_loss(whole)


def _wear_percent(case: Case) -> Fraction:
    scale, vehicle = case.rules.wear, case.vehicle
    if vehicle.new_price is None:
        years_begun = full_years(case.start_of_use, case.claim.signed) + 1
        wear = exact(scale.after(years_begun))
    else:
        wear = ratio(100 * max(ZERO, vehicle.new_price - vehicle.value), vehicle.new_price)
    return min(wear, exact(scale.most_percent))


def _insured_in_full(case: Case) -> bool:
    insured, value = case.policy.sum_insured, case.vehicle.value
    waiver = case.policy.proportion_waiver_percent
    return insured >= value or (waiver is not None and insured > value * waiver * PERCENT)
