"""What would change an estimate, found by calculating it again with one fact different."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from calc.exact import PERCENT, rounded
from insurance.estimates.estimate import Outcome, Remark
from insurance.estimates.facts import is_from_register
from insurance.estimates.outcomes import NoEstimate, amount_of, extremes
from insurance.estimates.situation import Situation
from locales import formats, translators

_, ngettext = translators("motor")

MOST = 3
# How far off an assumed market value is tried, in percent: up for a repair, else down.
DEARER, CHEAPER = 20, 10

Trial = tuple[str, Any, str]  # a fact, another value of it, and the words for that


def what_would_change(case: Situation, lowest: Outcome, highest: Outcome) -> tuple[Remark, ...]:
    remarks = []
    for key, value, words in (*_choices(case, highest), *_doubts(case)):
        try:
            low, high = extremes(case.calculator, case.facts | {key: value})
        except NoEstimate:
            continue
        moves = sorted(
            {amount_of(low) - amount_of(lowest), amount_of(high) - amount_of(highest)}, key=abs
        )
        if low.result.status != "ok":
            remarks.append(Remark(key, _("{change}: no payout").format(change=words)))
        elif any(moves):
            remarks.append(Remark(key, f"{words}: {_shown(moves)}"))
    return tuple(remarks[:MOST])


def _choices(case: Situation, highest: Outcome) -> Iterator[Trial]:
    """What the person can still do something about."""
    if case["event.evidence"] not in (None, "police"):
        words = _("with a police certificate the cap of {limit} goes")
        yield (
            "event.evidence",
            "police",
            words.format(limit=formats.whole_money(amount_of(highest))),
        )
    if case["event.payee"] == "account":
        yield "event.payee", "workshop", _("paid to a workshop")
        yield "event.repair_proved", True, _("with papers on the finished repair")
    else:
        yield (
            "event.payee",
            "account",
            _("paid to the owner's account, with no papers on the repair"),
        )
    yield "event.parts_kept", None, _("if you hand over the replaced parts")
    if not case.cut_for_arrears:
        yield "policy.unpaid_premium", None, _("if the rest of the premium is paid first")


def _doubts(case: Situation) -> Iterator[Trial]:
    """The assumptions that would cost most if they were wrong."""

    def assumed(key: str) -> bool:
        return case[key] is None and not is_from_register(key, case.facts)

    if assumed("vehicle.value"):
        if case.damage:
            points, words = DEARER, _("if the vehicle is worth {rate} more than the sum insured")
        else:
            points, words = -CHEAPER, _("if the vehicle is worth {rate} less than the sum insured")
        value = rounded(case["policy.sum_insured"] * (100 + points) * PERCENT)
        yield "vehicle.value", value, words.format(rate=formats.percent(abs(points)))
    if assumed("policy.with_wear"):
        yield "policy.with_wear", False, _("if the policy takes no wear")
    if assumed("event.at_fault"):
        yield "event.at_fault", True, _("if the accident was the driver's fault")
    if assumed("event.summer_tyres"):
        yield "event.summer_tyres", True, _("if the vehicle was on summer tyres")
    if assumed("event.evidence"):
        yield "event.evidence", "none", _("with no certificate")
    if case.classic and assumed("event.driver_age"):
        rule = case.classic.driver
        words = _("if the driver is under {youngest} or over {oldest}")
        yield (
            "event.driver_age",
            rule.oldest + 1,
            words.format(youngest=rule.youngest, oldest=rule.oldest),
        )


def _shown(moves: list[Decimal]) -> str:
    signed = [("+" if move > 0 else "") + formats.whole_money(move) for move in moves]
    if len(signed) == 1:
        return signed[0]
    if not moves[0]:
        return _("up to {sum}").format(sum=signed[1])
    return _("from {low} to {high}").format(low=signed[0], high=signed[1])
