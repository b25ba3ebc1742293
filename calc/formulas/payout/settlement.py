"""The steps that the payout formulas share."""

from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Generic, TypeVar

from calc.exact import PERCENT, ZERO, displayed, exact, ratio, rounded
from calc.requests.fields import Refusal, needed
from calc.requests.payout import CascoPayout, Repair
from calc.result import Kind, Payment, Result
from calc.rules.casco import CascoRulebook, Towing
from calc.working import Working
from locales import formats, translators

_, ngettext = translators("calc")

Rules = TypeVar("Rules", bound=CascoRulebook, covariant=True)

WHOLE = Fraction(1)
_NO_REPAIR = Repair()


class Settlement(Generic[Rules]):
    """One claim on its way from the loss to the amount. A formula calls its steps in order."""

    def __init__(self, claim: CascoPayout, rules: Rules, working: Working) -> None:
        self.claim, self.rules, self.working = claim, rules, working
        self.policy, self.vehicle, self.event = claim.policy, claim.vehicle, claim.event
        self.repair = claim.event.repair or _NO_REPAIR
        self.equipment = min(claim.event.equipment_loss, claim.policy.equipment_sum)
        self.kind: Kind = "damage"
        self.upper_bound = False
        self.share: Fraction | None = None  # this insurer's, where other policies share the loss
        self.loss = self.whole_loss = self.extras = self.deductible = ZERO

    @property
    def start_of_use(self) -> date:
        vehicle = self.vehicle
        if vehicle.registered and vehicle.registered.year == vehicle.year:
            return vehicle.registered
        return vehicle.invoice_date or date(vehicle.year, 7, 1)

    @property
    def total_loss_threshold(self) -> Decimal:
        return self.vehicle.value * self.rules.total_loss.above_percent * PERCENT

    def classify(self, repair_cost: Decimal, label: str) -> Kind:
        """`label` names the cost that this product holds against the vehicle's value."""
        rule = self.rules.total_loss
        if self.event.risk == "theft":
            self.kind = "theft"
        elif self.event.destroyed:
            self.kind = "total_loss"
        elif repair_cost > self.total_loss_threshold:
            self.kind = "total_loss"
            self.working.show("repair_cost", rule.clause, rounded(repair_cost), label, "sum")
            text = _("The repair costs more than {limit} of the vehicle's value: a total loss.")
            limit = formats.percent(rule.above_percent)
            self.working.note("total_loss", rule.clause, text.format(limit=limit))
        return self.kind

    def add_repair(self) -> None:
        self.working.begin("repair", self.rules.clauses.damage, self.repair.total, _("Repair"))

    def add_value(self) -> None:
        theft = self.kind == "theft"
        clause = self.rules.clauses.theft if theft else self.rules.total_loss.clause
        self.working.add("value", clause, self.vehicle.value, _("The vehicle's value"))

    def take_wear(
        self, cost: Decimal, worn: Decimal, percent: Fraction, clause: str, label: str = ""
    ) -> Fraction:
        """The cost, less the wear of what is replaced. `label` has a place for the rate."""
        left = exact(cost)
        if worn and percent:
            shown = displayed(percent, 4)
            self.working.show("wear_percent", clause, shown, _("Wear"), "percent")
            left -= exact(worn * PERCENT) * percent
            label = label or _("Wear of replaced parts, {rate}")
            sign = "" if exact(rounded(shown)) == percent else "≈"
            rate = sign + formats.percent(rounded(shown))
            self.working.round_to("wear", clause, left, label.format(rate=rate))
        return left

    def take_salvage(self, loss: Fraction, share: Fraction = WHOLE) -> Fraction:
        if self.event.salvage is None:
            self.upper_bound = True
            return loss
        loss -= exact(self.event.salvage) * share
        label = _("The wreck's value")
        self.working.round_to("salvage", self.rules.total_loss.clause, loss, label)
        return loss

    def share_with_other_policies(self) -> None:
        insured = self.policy.sum_insured
        self.share = ratio(insured, insured + self.event.other_sum_insured)

    def in_proportion(self, loss: Fraction, *, in_full: bool) -> Fraction:
        """The loss × the lower of the insured part of the value and this insurer's share."""
        clauses = self.rules.clauses
        factor = WHOLE if in_full else ratio(self.policy.sum_insured, self.vehicle.value)
        if self.share is not None and self.share < factor:
            code, clause, factor = "other_policies", clauses.other_policies, self.share
            label = _("The other insurers' share")
        elif in_full:
            return loss
        else:
            code, clause = "proportion", clauses.proportion
            label = _("Insured for less than its value")
        label_of_factor = _("The part of the loss that this policy bears")
        self.working.show("proportion_factor", clause, displayed(factor), label_of_factor)
        loss *= factor
        self.working.round_to(code, clause, loss, label)
        return loss

    def close_loss(self, whole: Decimal | Fraction) -> None:
        """The lines so far are the loss; `whole` is what it would be with no proportion."""
        clause = self.rules.total_loss.clause
        self.working.floor("loss_floor", clause, _("A loss cannot be below zero"))
        self.loss = self.working.total = self.working.amount
        self.whole_loss = max(ZERO, rounded(whole))
        if self.upper_bound and self.kind == "total_loss":
            text = _("The wreck is not valued yet. Its value will be taken off this amount.")
            self.working.note("salvage_unknown", clause, text)

    def add_equipment(self) -> None:
        spent, limit = self.event.equipment_loss, self.policy.equipment_sum
        clause, label = self.rules.clauses.equipment, _("Extra equipment")
        self._add_cost("equipment", clause, spent, label, limit, covered=limit > 0)

    def add_rescue(
        self, clause: str, limit: Decimal | None = None, *, covered: bool = True
    ) -> None:
        spent = self.event.costs.rescue
        self._add_cost("rescue", clause, spent, _("Rescuing the vehicle"), limit, covered=covered)

    def add_towing(
        self, clause: str, limit: Decimal | None = None, *, covered: bool = True
    ) -> None:
        spent = self.event.costs.towing
        self._add_cost("towing", clause, spent, _("Towing"), limit, covered=covered)

    def add_limited_towing(self, rule: Towing) -> None:
        times_left = self.claim.history.towings < rule.times_per_term
        self.add_towing(rule.clause, rule.limit if times_left else ZERO)

    def add_certificates(self, *, covered: bool = True) -> None:
        clause, spent = self.rules.clauses.certificates, self.event.costs.certificates
        self._add_cost("certificates", clause, spent, _("Certificates"), covered=covered)

    def add_expert(self, clause: str, *, covered: bool = True) -> None:
        spent = self.event.costs.expert
        self._add_cost("expert", clause, spent, _("The expert's fee"), covered=covered)

    def _add_cost(
        self,
        code: str,
        clause: str,
        spent: Decimal,
        label: str,
        limit: Decimal | None = None,
        *,
        covered: bool,
    ) -> None:
        if not spent:
            return
        if not covered or (limit is not None and limit <= 0):
            if covered:
                text = _("{cost}: the limit for this term is used up.")
            else:
                text = _("{cost}: not paid under this policy.")
            self.working.note(f"{code}_not_paid", clause, text.format(cost=label))
            return
        if limit is not None and spent > limit:
            text = _("{cost}, up to the limit of {limit}")
            spent, label = limit, text.format(cost=label, limit=formats.whole_money(limit))
        self.extras += spent
        self.working.add(code, clause, spent, label)

    def deduct_paid_by_others(self) -> None:
        clauses, event, deduct = self.rules.clauses, self.event, self.working.deduct
        deduct("recovered", clauses.recovered, event.recovered, _("Paid by the culprit"))
        if self.share is None:
            label = _("Paid by another insurer")
            deduct("other_insurer_paid", clauses.other_policies, event.other_insurer_paid, label)

    def deduct_unpaid_premium(self) -> None:
        clause, unpaid = self.rules.clauses.unpaid_premium, self.policy.unpaid_premium
        self.working.deduct("unpaid_premium", clause, unpaid, _("The premium not yet paid"))

    @property
    def agreed_deductible(self) -> Decimal:
        """The policy's percentage for this kind of loss."""
        agreed: Decimal | None = getattr(self.policy.deductible_percent, self.kind)
        if agreed is None:
            return self.rules.deductible.default_percent.get(self.kind, ZERO)
        return agreed

    def set_deductible(self, percent: Decimal) -> None:
        insured = self.policy.sum_insured + self.policy.equipment_sum
        self.deductible = rounded(insured * percent * PERCENT)

    def deduct_deductible(self, percent: Decimal) -> None:
        """The last deduction, after which the amount is not below zero."""
        self.set_deductible(percent)
        label = _("Deductible, {rate} of the sum insured").format(rate=formats.percent(percent))
        self.working.deduct("deductible", self.rules.deductible.clause, self.deductible, label)
        self.working.floor("floor", self.rules.clauses.amount, _("A payout cannot be below zero"))

    def cut_to_premium_paid(self, clause: str) -> None:
        premium, unpaid = needed(self.policy.premium, "policy.premium"), self.policy.unpaid_premium
        if not premium:
            raise Refusal("policy.premium", _("The number must be above zero."))
        if unpaid > premium:
            raise Refusal("policy.unpaid_premium", _("It cannot be more than the whole premium."))
        paid = ratio(premium - unpaid, premium)
        label = _("The part of the premium that is paid")
        self.working.show("premium_factor", clause, displayed(paid), label)
        label = _("The premium is paid only in part")
        self.working.round_to("premium_share", clause, exact(self.working.total) * paid, label)

    def cap(self, code: str, clause: str, limit: Decimal, label: str) -> None:
        """`label` has a place for the limit."""
        if self.working.total > limit:
            shown = formats.whole_money(max(limit, ZERO))
            self.working.cap(code, clause, limit, label.format(limit=shown))

    def cap_at_sum_insured(self, used: Decimal = ZERO) -> None:
        """And, where insurers share the loss, at what the others have left unpaid."""
        clauses = self.rules.clauses
        if self.share is not None:
            left = self.whole_loss + self.extras - self.event.other_insurer_paid
            label = _("Above the {limit} that other insurers left unpaid")
            self.cap("other_insurer_cap", clauses.other_policies, left, label)
        if used:
            label = _("Above the {limit} left of the sum insured")
        else:
            label = _("Above the sum insured of {limit}")
        limit = self.policy.sum_insured - used + self.equipment
        self.cap("sum_insured_cap", clauses.sum_insured, limit, label)

    def deduct_lost_recourse(self) -> None:
        """After every cap, since it is the payout itself that the harm reduces."""
        if rule := self.rules.recourse_lost:
            harm = min(self.event.recourse_lost, self.working.total)
            label = _("The claim against the culprit is lost")
            self.working.deduct("recourse_lost", rule.clause, harm, label)

    def paid_at_once(self, code: str) -> Result:
        return self._result({code: self.working.amount})

    def paid_in_two(self, code: str, first: Decimal) -> Result:
        first = min(rounded(first), self.working.amount)
        return self._result({f"{code}_first": first, f"{code}_rest": self.working.amount - first})

    def _result(self, parts: dict[str, Decimal]) -> Result:
        terms = self.rules.schedule
        return self.working.result(
            kind=self.kind,
            loss=self.loss,
            deductible=self.deductible,
            upper_bound=self.upper_bound,
            schedule=tuple(
                Payment(code, terms[code].clause, amount, terms[code].text)
                for code, amount in parts.items()
                if amount
            ),
        )
