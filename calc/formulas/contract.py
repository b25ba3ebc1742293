"""Money that moves during a motor contract: a top-up, a refund, a penalty."""

from decimal import Decimal
from typing import TypeVar

from calc.dates import days_in, months_begun
from calc.exact import PERCENT, displayed, exact, ratio
from calc.formulas.motor_quote import share_by_months, too_many_months
from calc.requests.fields import Refusal, in_order, needed
from calc.requests.premium import Penalty, Refund, TopUp
from calc.result import Result
from calc.rules.casco import CascoRulebook
from calc.rules.premium import CoolingOff, RefundRule
from calc.working import Working
from locales import formats, translators

_, ngettext = translators("calc")

_MONTHS_IN_YEAR = 12
_DAYS_IN_YEAR = Decimal(365)

Rule = TypeVar("Rule")


def _provided(rule: Rule | None) -> Rule:
    if rule is None:
        raise Refusal("product", _("This product's rules have no such calculation."))
    return rule


def top_up(change: TopUp, rules: CascoRulebook) -> Result:
    clause, working = _provided(rules.top_up).clause, Working(change.type, rules.edition)
    in_order(change.date, change.end, "end")
    if change.new_premium < change.old_premium:
        raise Refusal("new_premium", _("The new premium cannot be lower than the old one."))
    months = months_begun(change.date, change.end)
    if rules.short_term:
        share = share_by_months(months, rules.short_term)
    elif months > _MONTHS_IN_YEAR:
        raise Refusal("end", too_many_months(_MONTHS_IN_YEAR))
    else:
        share = needed(change.short_term_percent, "short_term_percent")

    working.show("months", clause, Decimal(months), _("Months left, begun ones included"), "other")
    label = _("The part of the annual premium for this term")
    working.show("short_term_percent", clause, share, label, "percent")
    working.add("new_premium", clause, change.new_premium, _("The new annual premium"))
    working.deduct("old_premium", clause, change.old_premium, _("The old annual premium"))
    label = _("The part of the year that has passed")
    working.round_to("short_term", clause, working.total * share * PERCENT, label)
    return working.result()


def refund(ending: Refund, rules: CascoRulebook) -> Result:
    rule, working = _provided(rules.refund), Working(ending.type, rules.edition)
    in_order(ending.start, ending.end, "end")
    by_insurer = ending.initiator == "insurer"
    clause = rule.insurer_clause if by_insurer else rule.policyholder_clause
    cooling_off = rule.cooling_off if _withdraws_in_time(ending, rule.cooling_off) else None
    paid = ending.premium if ending.paid is None else ending.paid
    working.begin("paid", (cooling_off and cooling_off.clause) or clause, paid, _("Premium paid"))

    if cooling_off:
        text = _("A contract given up within {days} of signing is refunded in full.")
        working.note(
            "cooling_off", cooling_off.clause, text.format(days=formats.days(cooling_off.days))
        )
        return working.result()
    if by_insurer and not ending.other_side_in_breach:
        text = _("The insurer ends the contract with no breach, so all that was paid comes back.")
        working.note("full_refund", clause, text)
    elif not by_insurer and ending.other_side_in_breach:
        text = _("The insurer broke the contract, so all that was paid comes back.")
        working.note("full_refund", clause, text)
    else:
        _keep_back(ending, rule, clause, working)
    text = _("Notice of ending a contract is due {days} ahead.")
    working.note("notice", rule.notice.clause, text.format(days=formats.days(rule.notice.days)))
    return working.result()


def _withdraws_in_time(ending: Refund, rule: CoolingOff | None) -> bool:
    return (
        rule is not None
        and ending.initiator == "policyholder"
        and (ending.date - (ending.signed or ending.start)).days <= rule.days
        and days_in(ending.start, ending.end) >= rule.shortest_term_days
        and not ending.event_reported
        and not ending.payouts
    )


def _keep_back(ending: Refund, rule: RefundRule, clause: str, working: Working) -> None:
    """The days used, the insurer's expenses on the rest, and the payouts."""
    expenses = rule.expense_percent
    if expenses is None:
        expenses = needed(ending.expense_percent, "expense_percent")
    term = days_in(ending.start, ending.end)
    used = min(max((ending.date - ending.start).days, 0), term)

    left = exact(working.total) - ratio(ending.premium * used, Decimal(term))
    label = _("For the time insured: {used} of {term}").format(used=formats.days(used), term=term)
    working.round_to("days_used", clause, left, label)
    if left > 0:
        left *= exact(1 - expenses * PERCENT)
        label = _("The insurer's expenses, {rate} of the rest").format(
            rate=formats.percent(expenses)
        )
        working.round_to("expenses", rule.expenses_clause, left, label)
    working.round_to("payouts", clause, left - exact(ending.payouts), _("Payouts already made"))
    working.floor("floor", clause, _("A refund cannot be below zero"))


def penalty(delay: Penalty, rules: CascoRulebook) -> Result:
    rule, working = _provided(rules.penalty), Working(delay.type, rules.edition)
    days = max((delay.paid_on - delay.due).days, 0)
    daily = exact(rule.daily_percent)
    if delay.nbu_rate_percent is not None:
        daily = min(daily, ratio(rule.nbu_rates * delay.nbu_rate_percent, _DAYS_IN_YEAR))

    working.show("overdue_amount", rule.clause, delay.overdue_amount, _("Paid late"), "sum")
    working.show("daily_percent", rule.clause, displayed(daily), _("Rate for a day"), "percent")
    working.show("days", rule.clause, Decimal(days), _("Days of delay"), "other")
    owed = exact(delay.overdue_amount * days * PERCENT) * daily
    working.round_to("penalty", rule.clause, owed, _("Penalty"))
    return working.result()
