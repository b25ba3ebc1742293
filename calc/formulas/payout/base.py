"""The base payout procedure, which the classic formula builds on."""

from datetime import date
from decimal import Decimal
from fractions import Fraction

from calc.dates import full_years
from calc.exact import PERCENT, ZERO, exact, ratio
from calc.formulas.payout.settlement import WHOLE, Settlement
from calc.result import Result
from calc.rules.casco import BaseRulebook
from locales import formats, translators

_, ngettext = translators("calc")

Case = Settlement[BaseRulebook]


def settle(case: Case) -> Result:
    assess_loss(case)
    work_out_amount(case, case.agreed_deductible)
    return scheduled(case)


def assess_loss(case: Case) -> None:
    rules, insured, value = case.rules, case.policy.sum_insured, case.vehicle.value
    others = case.event.other_sum_insured
    if others and insured + others > value:
        case.share_with_other_policies()
    in_full = insured > value * rules.full_cover_above_percent * PERCENT
    vat = 1 + rules.vat.percent * PERCENT

    repair_cost = case.repair.total * (1 if case.repair.includes_vat else vat)
    kind = case.classify(repair_cost, _("Repair with VAT"))
    if kind == "damage":
        whole = _damage(case, vat)
        case.in_proportion(whole, in_full=in_full)
        case.close_loss(whole)
        return
    case.add_value()
    loss = case.in_proportion(exact(value), in_full=in_full)
    if kind == "total_loss":
        case.take_salvage(loss, case.share or WHOLE)
        value -= case.event.salvage or ZERO
    case.close_loss(value)


def _damage(case: Case, vat: Decimal) -> Fraction:
    rules, event, repair = case.rules, case.event, case.repair
    case.add_repair()
    wear = _wear_percent(case)
    if case.policy.with_wear:
        loss = case.take_wear(repair.total, repair.replaced, wear, rules.clauses.wear)
    else:
        worn = repair.battery if _battery_is_old(case) else ZERO
        label = _("Wear of the battery, {rate}")
        loss = case.take_wear(repair.total, worn, wear, rules.battery.clause, label)
    if repair.includes_vat and event.payee == "account" and not event.repair_proved:
        loss /= exact(vat)
        label = _("VAT, until the repair is proved")
        case.working.round_to("vat", rules.vat.clause, loss, label)
    return loss


def _battery_is_old(case: Case) -> bool:
    vehicle, years = case.vehicle, case.rules.battery.worn_after_years
    return vehicle.electric and case.event.date > date(vehicle.year + years, 7, 1)


def _wear_percent(case: Case) -> Fraction:
    wear = case.rules.wear
    scale, year = wear.scales[case.vehicle.kind], wear.days_in_year
    years = full_years(case.start_of_use, case.event.date)
    days = (case.event.date - case.policy.start).days
    percent_days = scale.after(years) * year + scale.of_year(years) * days
    return ratio(min(percent_days, scale.most_percent * year), Decimal(year))


def work_out_amount(case: Case, deductible_percent: Decimal) -> None:
    rules, event, working = case.rules, case.event, case.working
    case.add_equipment()
    case.add_rescue(rules.rescue.clause, rules.rescue.limit - case.claim.history.rescue_paid)
    case.add_limited_towing(rules.towing)
    case.add_certificates()
    case.add_expert(rules.clauses.amount, covered=False)

    case.deduct_paid_by_others()
    case.deduct_unpaid_premium()
    label = _("Earlier damage, not repaired")
    working.deduct("prior_damage", rules.clauses.amount, event.prior_damage, label)
    if case.kind == "damage":
        label = _("Replaced parts, not handed over")
        working.deduct("parts_kept", rules.parts_kept.clause, event.parts_kept, label)
    case.deduct_deductible(deductible_percent)

    _cut_for_summer_tyres(case)
    case.cap_at_sum_insured()


def _cut_for_summer_tyres(case: Case) -> None:
    rule, event = case.rules.winter_tyres, case.event
    if (
        event.risk == "accident"
        and event.at_fault
        and event.summer_tyres
        and (rule.always or case.policy.winter_tyre_clause)
        and rule.includes(event.date)
    ):
        left = case.working.total * (100 - rule.cut_percent) * PERCENT
        label = _("Summer tyres in winter, {rate}").format(rate=formats.percent(rule.cut_percent))
        case.working.round_to("summer_tyres", rule.clause, left, label)


def scheduled(case: Case) -> Result:
    case.deduct_lost_recourse()
    first, hundredth = case.rules.first_part_percent, case.working.amount * PERCENT
    if case.kind == "theft":
        return case.paid_in_two("theft", hundredth * first.theft)
    if case.kind == "total_loss":
        return case.paid_at_once("total_loss")
    if case.event.payee == "account" and not case.event.repair_proved:
        return case.paid_in_two("account", hundredth * first.account)
    return case.paid_at_once(case.event.payee)
