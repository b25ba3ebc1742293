"""A policy in words."""

from datetime import date
from decimal import Decimal

from calc.rules.casco import (
    AskoRulebook,
    BaseRulebook,
    CascoRulebook,
    ClassicRulebook,
    OrskRulebook,
)
from calc.rules.handling import Obligation
from dialogs.engine.fitting import fits
from dialogs.engine.turn import Turn
from dialogs.policies.names import kind_names, risk_names
from insurance.claims.rulebook import rules_for
from insurance.policies.lapses import lapse_by
from insurance.policies.policy import Instalment, Policy
from insurance.policies.standing import Standing
from locales import formats, translators
from locales.markup import bold, copyable, lines, paragraphs, shorten

_, ngettext = translators("policies")

LABEL_LENGTH = 30


def policy_label(policy: Policy) -> str:
    """Short enough for a button. The plate is what tells cars apart, so it is never cut."""
    mark = shorten(policy.plate or policy.number, LABEL_LENGTH)
    room = LABEL_LENGTH - len(mark) - 1
    return f"{shorten(policy.make_model, room)} {mark}" if policy.make_model and room > 5 else mark


def rules_of(turn: Turn, policy: Policy) -> CascoRulebook | None:
    """None if the insurer has since removed the product's rulebook."""
    return rules_for(turn.office, policy.product, policy.signed or policy.start)


def duty_text(duty: Obligation) -> str:
    period = duty.within and _("{duty}; time limit: {period}").format(
        duty=duty.text, period=duty.within.shown
    )
    return f"{period or duty.text} ({formats.clause(duty.clause)})"


def has_lapsed(policy: Policy, rules: CascoRulebook | None, today: date) -> bool:
    lapse = lapse_by(policy, rules, min(today, policy.end))
    return bool(lapse and lapse.ended_on)


def standing(policy: Policy, today: date, rules: CascoRulebook | None = None) -> str:
    if today < policy.start:
        return _("🕓 Starts on {day}").format(day=formats.day(policy.start))
    if today > policy.end:
        return _("⚪️ Ended on {day}").format(day=formats.day(policy.end))
    if (lapse := lapse_by(policy, rules, today)) and lapse.ended_on:
        text = _("⛔️ Ended: an instalment was still unpaid on {day} ({clause})")
        return text.format(day=formats.day(lapse.ended_on), clause=formats.clause(lapse.clause))
    if policy.premium_state_on(today) != "current":
        return _("⚠️ A payment is overdue")
    return _("🟢 In force through {day}").format(day=formats.day(policy.end))


def policy_in_brief(turn: Turn, policy: Policy, renewal: Policy | None = None) -> str:
    vehicle = shorten(policy.vehicle_name, 60)
    number = _("Policy {number}").format(number=policy.number)
    return lines(
        bold(vehicle),
        number if vehicle != policy.number else "",
        standing(policy, turn.today, rules_of(turn, policy)),
        _renewal(renewal),
    )


def _renewal(renewal: Policy | None) -> str:
    if renewal is None:
        return ""
    return _("🔄 Renewed: {period}").format(period=formats.period(renewal.start, renewal.end))


def _heading(held: Standing, rules: CascoRulebook | None, today: date) -> str:
    policy = held.policy
    return lines(
        f"{bold(rules.name if rules else policy.product)} {copyable(policy.number)}",
        standing(policy, today, rules),
        _renewal(held.renewal),
    )


def _parties(policy: Policy) -> str:
    vehicle = ", ".join(filter(None, (policy.make_model, policy.plate)))
    kind = _("{kind}, made in {year}").format(kind=kind_names()[policy.kind], year=policy.year)
    return lines(
        f"🚗 {vehicle} ({kind})" if vehicle else f"🚗 {kind}",
        _("Policyholder: {name}").format(name=policy.holder),
        policy.beneficiary and _("Beneficiary: {name}").format(name=policy.beneficiary),
        _("Term: {period}").format(period=formats.period(policy.start, policy.end)),
    )


def all_terms(held: Standing, rules: CascoRulebook | None, today: date) -> list[str]:
    policy = held.policy
    return [
        _parties(policy),
        _cover(policy, rules),
        lines(*_deductibles(policy, rules), *_other_deductibles(policy, rules)),
        lines(
            _sum(_("Premium: {sum}"), policy.total_premium),
            *(_instalment(each, today) for each in policy.instalments),
            _debt(held, rules, today),
        ),
    ]


def policy_text(held: Standing, rules: CascoRulebook | None, today: date) -> str:
    return paragraphs(_heading(held, rules, today), *all_terms(held, rules, today))


def policy_card(held: Standing, rules: CascoRulebook | None, today: date) -> str:
    """What a customer opens a policy for, as much of it as a phone's screen holds."""
    policy = held.policy
    essentials = lines(
        f"🚗 {shorten(policy.vehicle_name, 60)}" if policy.vehicle_name != policy.number else "",
        _("Policyholder: {name}").format(name=shorten(policy.holder, 50)),
        _("Term: {period}").format(period=formats.period(policy.start, policy.end)),
        bold(_sum(_("Sum insured: {sum}"), policy.sum_insured)),
    )
    coming = [each for each in policy.instalments if each.paid < each.amount][:1]
    is_behind = policy.in_force(today) and policy.premium_state_on(today) != "current"
    money = lines(
        *(_instalment(each, today) for each in coming),
        _debt(held, rules, today),
        _("If you have already paid, tell us: /operator") if is_behind else "",
    )
    main, others = _deductibles(policy, rules), _other_deductibles(policy, rules)
    brief = [*main, _("There is more in “All terms”.")] if any(others) else main
    full, premium = [*main, *others], _sum(_("Premium: {sum}"), policy.total_premium)
    texts = [
        paragraphs(_heading(held, rules, today), essentials, lines(*terms), lines(price, money))
        for terms, price in ((full, premium), (brief, premium), (brief, ""), ([], premium))
    ]
    return next(filter(fits, texts), texts[-1])


def _sum(text: str, amount: Decimal | None) -> str:
    return text.format(sum=formats.whole_money(amount)) if amount else ""


def _cover(policy: Policy, rules: CascoRulebook | None) -> str:
    """Of the options, only those that the product's formula has a rule for."""
    names = risk_names()
    risks = ", ".join(names[risk] for risk in policy.risks or names)
    is_orsk = isinstance(rules, OrskRulebook)
    options = {
        _("Use as a taxi is covered."): (
            policy.taxi_declared and isinstance(rules, ClassicRulebook | OrskRulebook)
        ),
        _("Rescue and certificate costs are covered."): policy.extra_costs_covered and is_orsk,
        _("Summer tyres in winter can reduce a payout."): (
            isinstance(rules, BaseRulebook)
            and (rules.winter_tyres.always or policy.winter_tyre_clause)
        ),
        _(
            "An accident that is the driver's fault on summer tyres in winter is not covered."
        ): is_orsk,
    }
    return lines(
        bold(_sum(_("Sum insured: {sum}"), policy.sum_insured)),
        _sum(_("Extra equipment: {sum}"), policy.equipment_sum),
        _("Risks: {risks}.").format(risks=risks),
        _wear(policy, rules),
        *(text for text, applies in options.items() if applies),
    )


def _wear(policy: Policy, rules: CascoRulebook | None) -> str:
    if policy.with_wear is not False or isinstance(rules, AskoRulebook):
        return _("Replaced parts are paid less their wear.")
    if policy.electric and isinstance(rules, BaseRulebook):
        return _("Replaced parts are paid with no deduction for wear, except an aged battery.")
    return _("Replaced parts are paid with no deduction for wear.")


def _deductible(policy: Policy, name: str, points: Decimal | None) -> str:
    if not points:
        return _("• {event}: none").format(event=name)
    insured = policy.sum_insured + (policy.equipment_sum or 0)
    return f"• {name}: {formats.whole_money(insured * points / 100)} ({formats.percent(points)})"


def _deductibles(policy: Policy, rules: CascoRulebook | None) -> list[str]:
    defaults = rules.deductible.default_percent if rules else {}

    def line(name: str, stated: Decimal | None, default: Decimal | None) -> str:
        return _deductible(policy, name, default if stated is None else stated)

    terms = [
        _("{deductible} (the part of a loss that is not paid):").format(
            deductible=bold(_("Deductible"))
        ),
        line(_("damage"), policy.damage_deductible_percent, defaults.get("damage")),
        line(_("total loss"), policy.total_loss_deductible_percent, defaults.get("total_loss")),
    ]
    if policy.risks is None or "theft" in policy.risks:
        terms.append(line(_("theft"), policy.theft_deductible_percent, defaults.get("theft")))
    return terms


def _other_deductibles(policy: Policy, rules: CascoRulebook | None) -> list[str]:
    if isinstance(rules, ClassicRulebook):
        return [_("It can depend on the driver, the mileage and the number of claims.")]
    if not isinstance(rules, OrskRulebook):
        return []
    own_fault, points = (
        _("an accident that is the driver's fault, at least"),
        policy.fault_deductible_percent,
    )
    return [
        _deductible(policy, own_fault, points) if points else "",
        _deductible(policy, _("glass only"), None) if policy.glass_waiver else "",
        _sum(_("A loss under {sum} is not paid."), policy.conditional_deductible),
    ]


def _debt(held: Standing, rules: CascoRulebook | None, today: date) -> str:
    policy = held.policy
    withheld = _sum(_("✅ Paid out of a payout: {sum}"), held.withheld)
    left = _sum(_("Left to pay: {sum}"), policy.unpaid)
    if not policy.in_force(today) or has_lapsed(policy, rules, today):
        return lines(withheld, left)
    return lines(withheld, left, _effect_of_debt(policy, rules, today))


def _effect_of_debt(policy: Policy, rules: CascoRulebook | None, today: date) -> str:
    state = policy.premium_state_on(today)
    if state == "current" and (lapse := lapse_by(policy, rules, today)):
        text = _("⚠️ An instalment came late: cover resumes once we have seen the car ({clause}).")
        return text.format(clause=formats.clause(lapse.clause))
    if state == "current":
        return _("It would be withheld from a payout.") if policy.unpaid else ""
    if rules and rules.arrears and state in rules.arrears.not_covered:
        text = _("While a payment is overdue, events are not covered ({clause}).")
        return text.format(clause=formats.clause(rules.arrears.clause))
    return _("While a payment is overdue, a payout may be reduced.")


def _instalment(instalment: Instalment, today: date) -> str:
    if instalment.paid == instalment.amount:
        text = _("✅ {sum} by {day}: paid")
    elif instalment.paid:
        text = _("⚠️ {sum} by {day}: only {paid} is paid")
    else:
        text = _("⚠️ {sum} by {day}: overdue") if instalment.due < today else _("▫️ {sum} by {day}")
    return text.format(
        sum=formats.whole_money(instalment.amount),
        day=formats.day(instalment.due),
        paid=formats.whole_money(instalment.paid),
    )
