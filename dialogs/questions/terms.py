"""A motor policy's own terms: its sums, its term and its premium."""

from decimal import Decimal

from calc.result import Kind
from calc.rules.casco import AskoRulebook, BaseRulebook, ClassicRulebook, OrskRulebook
from dialogs.engine.screens import Button, action_button
from dialogs.policies.card import has_lapsed, standing
from dialogs.policies.linking import OWN_CARD
from dialogs.questions.answer import (
    Answer,
    Contract,
    bullets,
    cited,
    duties,
    first_leads,
    silent,
    timed,
)
from dialogs.questions.cover import arrears
from insurance.policies.policy import Policy
from locales import formats, translators
from locales.markup import bold, copyable, lines

_, ngettext = translators("questions")

_ONLY_IN_POLICY = Answer(_("That is written in your policy."))
_LOSSES: dict[Kind, str] = {
    "damage": _("damage"),
    "theft": _("theft"),
    "total_loss": _("total loss"),
}


def _card(policy: Policy) -> list[Button]:
    return [action_button(_("📄 Open the policy"), OWN_CARD, policy.number)]


def _lapsed(contract: Contract) -> Answer | None:
    """There is nothing to pay, change or end in a contract that non-payment has ended."""
    policy, rules, today = contract.policy, contract.rules, contract.today
    if not (policy and has_lapsed(policy, rules, today)):
        return None
    ask = _("Before you pay anything, ask an operator about a new contract.")
    return Answer(standing(policy, today, rules), [ask], _card(policy))


def deductible(contract: Contract) -> Answer:
    rules, policy = contract.rules, contract.policy
    meaning = _("The deductible is the part of each loss that is not paid.")
    if policy is None:
        return Answer(
            meaning, [_("Its size is written in the policy, as a percentage of the sum insured.")]
        )
    insured = policy.sum_insured + (policy.equipment_sum or 0)
    stated = {
        "damage": policy.damage_deductible_percent,
        "theft": policy.theft_deductible_percent,
        "total_loss": policy.total_loss_deductible_percent,
    }

    def size(points: Decimal | None) -> str:
        if not points:
            return _("none")
        return f"{bold(formats.whole_money(insured * points / 100))} ({formats.percent(points)})"

    usual = rules.deductible.default_percent
    sizes = [
        f"{name} — {size(usual.get(kind) if stated[kind] is None else stated[kind])}"
        for kind, name in _LOSSES.items()
        if kind != "theft" or contract.has("theft")
    ]
    clause = formats.clause(rules.deductible.clause)
    lead = lines(_("Your deductible ({clause}):").format(clause=clause), *bullets(sizes))
    more = [meaning]
    if isinstance(rules, ClassicRulebook):
        more.append(
            cited(
                _("There is none for the first damage to each piece of glass"),
                rules.repeated_glass.clause,
            )
        )
        text = _(
            "It can grow with the number of claims, the mileage, and the driver's age or experience"
        )
        rising = (rules.frequent_claims, rules.heavy_use, rules.driver)
        more.append(cited(text, ", ".join(rule.clause for rule in rising)))
    if isinstance(rules, OrskRulebook):
        if policy.glass_waiver:
            more.append(
                cited(_("For glass alone there is no deductible"), rules.glass_waiver.clause)
            )
        if at_fault := policy.fault_deductible_percent:
            text = _("In an accident at fault it is at least {size}").format(size=size(at_fault))
            more.append(cited(text, rules.tariff.fault_deductible.clause))
        if least := policy.conditional_deductible:
            text = _("A loss under {sum} is not paid").format(sum=formats.whole_money(least))
            more.append(cited(text, rules.conditional_deductible.clause))
    return Answer(lead, more, _card(policy))


def wear(contract: Contract) -> Answer:
    rules, policy = contract.rules, contract.policy
    if policy and policy.with_wear is False and not isinstance(rules, AskoRulebook):
        lead = _("Your policy pays for replaced parts with no deduction for wear")
        battery = ""
        if policy.electric and isinstance(rules, BaseRulebook):
            text = _("An electric car's battery over {age} old is always paid less its wear")
            age = formats.years(rules.battery.worn_after_years)
            battery = cited(text.format(age=age), rules.battery.clause)
        return Answer(cited(lead, rules.clauses.wear), [battery])
    if policy or isinstance(rules, AskoRulebook):
        lead = _("Wear is deducted from the price of replaced parts, but not from the labour")
    else:
        lead = _(
            "Wear is deducted from the price of replaced parts, unless the policy is "
            "one without wear"
        )
    if isinstance(rules, BaseRulebook):
        most = rules.wear.scales[policy.vehicle_request()["kind"] if policy else "car"].most_percent
    elif isinstance(rules, AskoRulebook):
        most = rules.wear.most_percent
    else:
        return Answer(cited(lead, rules.clauses.wear), [_("A specialist sets its size.")])
    text = _("It grows with the car's age, up to {rate}.").format(rate=formats.percent(most))
    return Answer(cited(lead, rules.clauses.wear), [text])


def sum_insured(contract: Contract) -> Answer:
    rules, policy = contract.rules, contract.policy
    if isinstance(rules, OrskRulebook):
        cap = _("All payouts together cannot exceed the sum insured")
    else:
        cap = _("A payout cannot exceed the sum insured")
    share = _("If the car is insured for less than it is worth, a payout may be cut in proportion")
    told = [cited(cap, rules.clauses.sum_insured), cited(share, rules.clauses.proportion)]
    if policy is None:
        return first_leads(told)
    lead = _("Your sum insured is {sum}.").format(sum=bold(formats.whole_money(policy.sum_insured)))
    return Answer(lead, told, _card(policy))


def term(contract: Contract) -> Answer:
    if (policy := contract.policy) is None:
        return _ONLY_IN_POLICY
    period = _("Term: {period}").format(period=formats.period(policy.start, policy.end))
    lead = lines(
        standing(policy, contract.today, contract.rules), cited(period, contract.rules.clauses.term)
    )
    debt = arrears(contract) if policy.in_force(contract.today) and not _lapsed(contract) else ""
    return Answer(lead, [debt], _card(policy))


def renewal(contract: Contract) -> Answer:
    lead = _("An operator makes the contract for a new term.")
    return Answer(
        lead, [standing(contract.policy, contract.today, contract.rules) if contract.policy else ""]
    )


def policy_itself(contract: Contract) -> Answer:
    if (policy := contract.policy) is None:
        return _ONLY_IN_POLICY
    lead = _("Your policy is No. {number}.").format(number=copyable(policy.number))
    copy = _("I do not hold the contract itself: ask an operator for a copy.")
    return Answer(lead, [standing(policy, contract.today, contract.rules), copy], _card(policy))


def _next_payment(policy: Policy) -> str:
    for each in sorted(policy.instalments, key=lambda each: each.due):
        if each.paid < each.amount:
            return _("The next payment is {sum}, due by {day}.").format(
                sum=bold(formats.whole_money(each.amount - each.paid)), day=formats.day(each.due)
            )
    if policy.unpaid:
        text = _("{sum} is left to pay. The dates are in your contract.")
        return text.format(sum=bold(formats.whole_money(policy.unpaid)))
    return _("By our records, nothing is left to pay.")


def instalment(contract: Contract) -> Answer:
    if ended := _lapsed(contract):
        return ended
    rules, policy = contract.rules, contract.policy
    if rules.arrears:
        late = cited(_("If a payment is overdue, events are not covered"), rules.arrears.clause)
    else:
        late = cited(_("Unpaid premium reduces a payout"), rules.clauses.unpaid_premium)
    if policy is None:
        return Answer(_("The sums and dates of payments are written in your policy."))
    price = policy.total_premium
    told = [
        _("The whole premium is {sum}.").format(sum=formats.whole_money(price)) if price else "",
        arrears(contract) or late,
        *(duties(rules, "pay_arrears") if policy.unpaid else ()),
    ]
    return Answer(_next_payment(policy), told, _card(policy))


def how_to_pay(contract: Contract) -> Answer:
    if ended := _lapsed(contract):
        return ended
    lead = _(
        "I do not have the details for paying for a motor policy: see your "
        "contract, or ask an operator."
    )
    return Answer(lead, [_next_payment(contract.policy) if contract.policy else ""], is_silent=True)


def refund(contract: Contract) -> Answer:
    if ended := _lapsed(contract):
        return ended
    rule, policy = contract.rules.refund, contract.policy
    if rule is None:
        return silent()
    lead = _(
        "You may end the contract early. The premium for the time left is returned, "
        "less expenses and payouts"
    )
    notice = _("Give notice {days} ahead").format(days=formats.days(rule.notice.days))
    told = [cited(notice, rule.notice.clause)]
    if rule.expense_percent is not None:
        text = _("The insurer's expenses are {rate}").format(
            rate=formats.percent(rule.expense_percent)
        )
        told.append(cited(text, rule.expenses_clause))
    if rule.cooling_off:
        text = _(
            "In the first {days} after signing you may withdraw with a full refund, if "
            "no event was reported and the term is not shorter than {term}"
        )
        days, shortest = rule.cooling_off.days, rule.cooling_off.shortest_term_days
        text = text.format(days=formats.days(days), term=formats.days(shortest))
        told.append(cited(text, rule.cooling_off.clause))
    label = _("🧮 Work out the refund")
    button = (
        action_button(label, "refund_for", policy.number)
        if policy
        else action_button(label, "refund")
    )
    return Answer(cited(lead, rule.policyholder_clause), told, [button])


def change(contract: Contract) -> Answer:
    if ended := _lapsed(contract):
        return ended
    rules, policy = contract.rules, contract.policy
    lead = _("A contract is changed through an operator.")
    told = [timed(rules.time_limits.amendment), *duties(rules, "report_risk_change")]
    if not (rules.top_up and policy):
        return Answer(lead, told)
    told.append(cited(_("A larger sum insured needs a top-up"), rules.top_up.clause))
    return Answer(
        lead, told, [action_button(_("🧮 Work out the top-up"), "top_up_for", policy.number)]
    )


def claims_count(contract: Contract) -> Answer:
    rules = contract.rules
    told = [_("The rules that I have set no limit on the number of claims.")]
    if isinstance(rules, ClassicRulebook):
        rule = rules.frequent_claims
        text = _("From claim No. {place} on, the deductible is at least {rate} of the sum insured")
        text = text.format(place=rule.after_claims + 1, rate=formats.percent(rule.percent))
        told.append(cited(text, rule.clause))
    if isinstance(rules, OrskRulebook):
        text = _("All payouts together cannot exceed the sum insured")
        told.append(cited(text, rules.clauses.sum_insured))
    return first_leads(told)
