"""The policy's deductibles."""

import re
from collections.abc import Callable
from decimal import Decimal

from calc.exact import PERCENT, rounded
from calc.result import Kind
from dialogs.engine.fields import Percent
from dialogs.engine.forms import Field, Filling
from dialogs.motor.fields import FaultDeductible
from dialogs.motor.names import NO, NOTHING
from dialogs.motor.questions.fact import Answer, Fact, always, money, situation_of, yes_no
from dialogs.reading.errors import Unclear
from dialogs.reading.numbers import read_decimal, read_money
from insurance.estimates.situation import Situation
from locales import formats, translators

_, ngettext = translators("motor")

_HRYVNIAS = re.compile(_("uah|hryvnia"), re.IGNORECASE)


class _Deductible(Percent):
    """A percentage of the sums insured. Policies often state it in hryvnias, which is read too."""

    def __init__(self, example: str, *usual: str) -> None:
        super().__init__(example, [formats.percent(Decimal(each)) for each in usual], most=100)

    def read(self, text: str, filling: Filling) -> Decimal:
        if "%" in text or (not _HRYVNIAS.search(text) and read_decimal(text) <= self.most):
            return Decimal(super().read(text, filling))
        amount, insured = read_money(text), _insured(filling)
        if not insured or amount > insured:
            raise Unclear(_("A deductible cannot be more than the sum insured."))
        return share_of(amount, insured)

    def describe(self, answer: Decimal, filling: Filling) -> str:
        shown, insured = formats.percent(answer), _insured(filling)
        if not (insured and 0 < answer < self.most):
            return shown
        return f"{shown} ({formats.whole_money(rounded(insured * answer * PERCENT))})"


def share_of(amount: Decimal, insured: Decimal) -> Decimal:
    """The shortest percentage that gives this amount back."""
    shares = (round(amount / insured / PERCENT, places) for places in range(20))
    return next(share for share in shares if rounded(insured * share * PERCENT) == amount)


def _insured(filling: Filling) -> Decimal:
    answers = filling.draft.answers
    return Decimal(
        sum(answers.get(key) or 0 for key in ("policy.sum_insured", "policy.equipment_sum"))
    )


def _percentage(field: Field | Callable[[Filling], Field]) -> Answer:
    return Answer(field, lambda value, _rules: formats.percent(value))


def _deductible(kind: Kind, label: str, prompt: str, field: Field) -> Fact:
    def assumed(case: Situation) -> str:
        usual = case.rules.deductible.default_percent.get(kind) if case.rules else None
        if not usual:
            return _("the policy has no deductible for this; check it")
        return _("the deductible is {rate}, as usual for this product").format(
            rate=formats.percent(usual)
        )

    return Fact(
        f"policy.deductible_percent.{kind}",
        label,
        prompt,
        _percentage(field),
        lambda case: case.may_be(kind) and (kind != "damage" or case.deductible_applies),
        always,
        default=_("as in the product's rules"),
        assumed=assumed,
    )


def _fault_field(filling: Filling) -> Field:
    rules = situation_of(filling).orsk
    return FaultDeductible(rules.tariff) if rules else Percent(most=100)


DAMAGE = _deductible(
    "damage",
    _("Deductible for damage"),
    _("What is the deductible for damage, the part that you bear? In percent or hryvnias."),
    _Deductible(_("0.5% or UAH 4 000"), "0", "0.5", "1", "2"),
)
TOTAL_LOSS = _deductible(
    "total_loss",
    _("Deductible for a total loss"),
    _("This may be a total loss. What is the policy's deductible for that?"),
    _Deductible(_("5% or UAH 40 000"), "0", "5", "7", "10"),
)
THEFT = _deductible(
    "theft",
    _("Deductible for theft"),
    _("What is the deductible for theft, the part that you bear? In percent or hryvnias."),
    _Deductible(_("5% or UAH 40 000"), "0", "5", "7", "10"),
)
AT_FAULT = Fact(
    "policy.fault_deductible_percent",
    _("Deductible when at fault"),
    _("Does the policy have a higher deductible for an accident that is the driver's fault?"),
    _percentage(_fault_field),
    lambda case: case.orsk and case.accident and case.deductible_applies,
    default=NOTHING,
)
CONDITIONAL = Fact(
    "policy.conditional_deductible",
    _("Conditional deductible"),
    _("Does the policy name a conditional deductible, below which a loss is not paid at all?"),
    money("5 000"),
    lambda case: case.orsk and case.covered,
    default=NOTHING,
    skip=NOTHING,
)
GLASS_WAIVER = Fact(
    "policy.glass_waiver",
    _("Glass with no deductible"),
    _("Does the policy waive the deductible when only glass, lights or mirrors are damaged?"),
    yes_no(),
    lambda case: case.orsk and case.damage,
    lambda case: case["event.glass_only"],
    default=NO,
)
