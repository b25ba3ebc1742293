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
from dialogs.engine.turn import Turn
from dialogs.policies.names import kind_names, risk_names
from insurance.claims.rulebook import rules_for
from insurance.policies.policy import Instalment, Policy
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


def standing(policy: Policy, today: date) -> str:
    if today < policy.start:
        return _("🕓 Starts on {day}").format(day=formats.day(policy.start))
    if today > policy.end:
        return _("⚪️ Ended on {day}").format(day=formats.day(policy.end))
    if policy.premium_state_on(today) != "current":
        return _("⚠️ A payment is overdue")
    return _("🟢 In force through {day}").format(day=formats.day(policy.end))


def policy_in_brief(policy: Policy, today: date) -> str:
    vehicle = shorten(policy.vehicle_name, 60)
    number = _("Policy {number}").format(number=policy.number)
    return lines(bold(vehicle), number if vehicle != policy.number else "", standing(policy, today))


def policy_text(policy: Policy, rules: CascoRulebook | None, today: date) -> str:
    vehicle = ", ".join(filter(None, (policy.make_model, policy.plate)))
    kind = _("{kind}, made in {year}").format(kind=kind_names()[policy.kind], year=policy.year)
    return paragraphs(
        lines(
            f"{bold(rules.name if rules else policy.product)} {copyable(policy.number)}",
            standing(policy, today),
        ),
        lines(
            f"🚗 {vehicle} ({kind})" if vehicle else f"🚗 {kind}",
            _("Policyholder: {name}").format(name=policy.holder),
            _("Term: {period}").format(period=formats.period(policy.start, policy.end)),
        ),
        _cover(policy, rules),
        _deductibles(policy, rules),
        _premium(policy, rules, today),
    )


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


def _deductibles(policy: Policy, rules: CascoRulebook | None) -> str:
    insured = policy.sum_insured + (policy.equipment_sum or 0)
    defaults = rules.deductible.default_percent if rules else {}

    def line(name: str, stated: Decimal | None, default: Decimal | None = None) -> str:
        points = default if stated is None else stated
        if not points:
            return _("• {event}: none").format(event=name)
        return (
            f"• {name}: {formats.whole_money(insured * points / 100)} ({formats.percent(points)})"
        )

    terms = [
        _("{deductible} (the part of a loss that is not paid):").format(
            deductible=bold(_("Deductible"))
        ),
        line(_("damage"), policy.damage_deductible_percent, defaults.get("damage")),
        line(_("total loss"), policy.total_loss_deductible_percent, defaults.get("total_loss")),
    ]
    if policy.risks is None or "theft" in policy.risks:
        terms.append(line(_("theft"), policy.theft_deductible_percent, defaults.get("theft")))
    if isinstance(rules, ClassicRulebook):
        terms.append(_("It can depend on the driver, the mileage and the number of claims."))
    if isinstance(rules, OrskRulebook):
        if own_fault := policy.fault_deductible_percent:
            terms.append(line(_("an accident that is the driver's fault, at least"), own_fault))
        if policy.glass_waiver:
            terms.append(line(_("glass only"), None))
        terms.append(_sum(_("A loss under {sum} is not paid."), policy.conditional_deductible))
    return lines(*terms)


def _premium(policy: Policy, rules: CascoRulebook | None, today: date) -> str:
    return lines(
        _sum(_("Price of the policy: {sum}"), policy.total_premium),
        *(_instalment(each, today) for each in policy.instalments),
        _sum(_("Left to pay: {sum}"), policy.unpaid),
        _effect_of_debt(policy, rules, today) if policy.in_force(today) else "",
    )


def _effect_of_debt(policy: Policy, rules: CascoRulebook | None, today: date) -> str:
    state = policy.premium_state_on(today)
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
