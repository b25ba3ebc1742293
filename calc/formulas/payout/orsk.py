"""The orsk payout: wear from the adjuster, a conditional deductible and an aggregate sum."""

from decimal import Decimal

from calc.exact import PERCENT, ZERO, exact
from calc.formulas.payout.settlement import Settlement
from calc.result import Result
from calc.rules.casco import OrskRulebook
from locales import formats, translators

_, ngettext = translators("calc")

Case = Settlement[OrskRulebook]


def settle(case: Case) -> Result:
    rules, policy = case.rules, case.policy
    _assess_loss(case)
    deductible_percent = _deductible_percent(case)
    if case.whole_loss + case.equipment < policy.conditional_deductible:
        case.set_deductible(deductible_percent)
        return _below_conditional_deductible(case)

    covered = policy.extra_costs_covered
    case.add_equipment()
    case.add_rescue(rules.rescue.clause, covered=covered)
    case.add_certificates(covered=covered)
    if case.kind != "damage":
        case.add_towing(rules.towing.clause, covered=covered)
    case.add_expert(rules.clauses.amount, covered=False)

    case.deduct_paid_by_others()
    if policy.premium_state == "current":
        case.deduct_unpaid_premium()
    case.deduct_deductible(deductible_percent)
    if policy.premium_state != "current":
        case.cut_to_premium_paid(rules.clauses.unpaid_premium)
    case.cap_at_sum_insured(used=case.claim.history.paid)
    case.deduct_lost_recourse()

    if case.kind == "theft":
        before_deductible = case.working.amount + case.deductible
        return case.paid_in_two("theft", before_deductible * rules.theft_first_percent * PERCENT)
    return case.paid_at_once("single")


def _assess_loss(case: Case) -> None:
    rules, event, repair, working = case.rules, case.event, case.repair, case.working
    insured, value = case.policy.sum_insured, case.vehicle.value
    if event.other_sum_insured:
        case.share_with_other_policies()
    worn = repair.replaced if case.policy.with_wear else ZERO
    wear = event.wear_percent or ZERO
    before_wear = repair.total + event.costs.towing

    kind = case.classify(before_wear - worn * wear * PERCENT, _("Repair and towing, less wear"))
    if kind == "damage":
        case.add_repair()
        working.add("towing", rules.clauses.damage, event.costs.towing, _("Towing"))
        whole = case.take_wear(before_wear, worn, exact(wear), rules.clauses.wear)
    elif kind == "total_loss" and insured > value:
        working.add("sum_insured", rules.total_loss.clause, insured, _("The sum insured"))
        whole = case.take_salvage(exact(insured))
    else:
        case.add_value()
        whole = case.take_salvage(exact(value)) if kind == "total_loss" else exact(value)
    case.in_proportion(whole, in_full=insured >= value)
    case.close_loss(whole)
    if worn and event.wear_percent is None:
        _warn_of_unknown_wear(case, least_cost=before_wear - worn)


def _warn_of_unknown_wear(case: Case, least_cost: Decimal) -> None:
    if case.kind == "damage":
        case.upper_bound = True
        text = _("The adjuster has yet to set the wear of parts. It will lower this amount.")
        case.working.note("wear_unknown", case.rules.clauses.wear, text)
    elif (
        case.kind == "total_loss"
        and not case.event.destroyed
        and least_cost <= case.total_loss_threshold
    ):
        case.upper_bound = False
        text = _("Once wear is set, this may count as damage, and the amount may go either way.")
        case.working.note("kind_uncertain", case.rules.total_loss.clause, text)


def _deductible_percent(case: Case) -> Decimal:
    rules, policy, event, percent = case.rules, case.policy, case.event, case.agreed_deductible
    at_fault, table = policy.fault_deductible_percent, rules.tariff.fault_deductible
    if case.kind == "damage" and event.glass_only and policy.glass_waiver:
        text = _("This policy has no deductible when only glass, lights or mirrors are damaged.")
        case.working.note("glass_waiver", rules.glass_waiver.clause, text)
        return ZERO
    if event.risk == "accident" and event.at_fault and at_fault > percent:
        label = _("Deductible for an accident at fault")
        return case.working.show("fault_deductible", table.clause, at_fault, label, "percent")
    return percent


def _below_conditional_deductible(case: Case) -> Result:
    clause = case.rules.conditional_deductible.clause
    limit = formats.whole_money(case.policy.conditional_deductible)
    case.working.cap("conditional_deductible", clause, ZERO, _("Conditional deductible"))
    text = _("A loss below the conditional deductible of {limit} is not paid.")
    case.working.note("below_conditional_deductible", clause, text.format(limit=limit))
    return case.paid_at_once("single")
