"""The calculator's answers to a set of facts: one, or the two ends of a range."""

from collections.abc import Callable
from decimal import Decimal

from calc import Calculator
from calc.exact import KOPIYKA
from insurance.estimates.estimate import Outcome
from insurance.estimates.facts import (
    REPAIR,
    REPAIR_ITEMS,
    REPAIR_TOTAL,
    Facts,
    repair_basis,
    request_from,
)

ZERO = Decimal(0)


class NoEstimate(Exception):
    """The facts make an invalid request. `key` is the fact at fault."""

    def __init__(self, key: str, reason: str) -> None:
        super().__init__(key, reason)
        self.key = key
        self.reason = reason


def calculated(calculator: Calculator, facts: Facts) -> Outcome:
    request = request_from(facts)
    result = calculator.calculate(request)
    if result.status == "invalid":
        field, reason = result.errors[0]
        raise NoEstimate(field.partition("[")[0], reason)
    return Outcome(request, result)


def itemised(
    facts: Facts, total: Decimal, *, parts: Decimal = ZERO, battery: Decimal = ZERO
) -> Facts:
    """The same facts with this repair; whatever is not replaced counts as labour."""
    items = (total - parts - battery, ZERO, parts, battery)
    return facts | {REPAIR: "itemised"} | dict(zip(REPAIR_ITEMS, items, strict=True))


def amount_of(outcome: Outcome) -> Decimal:
    return outcome.result.amount or ZERO


def possible(calculator: Calculator, facts: Facts) -> list[Outcome]:
    """One outcome, unless only the repair's total is known.

    With nothing known of the repair, it is a repair that costs nothing: enough to check cover.
    """
    match repair_basis(facts):
        case "total":
            return _splits(calculator, facts, facts.get(REPAIR_TOTAL) or ZERO)
        case "unknown":
            return [calculated(calculator, itemised(facts, ZERO))]
    return [calculated(calculator, facts)]


def extremes(calculator: Calculator, facts: Facts) -> tuple[Outcome, Outcome]:
    """The lowest and the highest outcome, which may be the same one."""
    found = possible(calculator, facts)
    # Among equals both take the first, which has all the notes on wear.
    lowest, highest = min(found, key=amount_of), max(found, key=amount_of)
    if not (lowest.result.upper_bound or highest.result.upper_bound):
        # A wreck that is not valued yet may bring its outcome below any other.
        lowest = next((each for each in found if each.result.upper_bound), lowest)
    return lowest, highest


def _splits(calculator: Calculator, facts: Facts, total: Decimal) -> list[Outcome]:
    """Within one kind of loss more parts never pay more, so only the ends of each kind count."""

    def with_parts(parts: Decimal) -> Outcome:
        return calculated(calculator, itemised(facts, total, parts=parts))

    found = [with_parts(total), with_parts(ZERO)]
    if found[0].result.kind != found[1].result.kind:
        found.append(_least_parts_like(found[0], total, with_parts))
    if facts.get("vehicle.electric"):
        found.append(calculated(calculator, itemised(facts, total, battery=total)))
    return found


def _least_parts_like(
    all_parts: Outcome, total: Decimal, with_parts: Callable[[Decimal], Outcome]
) -> Outcome:
    """Wear can bring a repair under the total-loss threshold; it pays most just under it."""
    low, high, best = ZERO, total, all_parts
    while high - low > KOPIYKA:
        middle = ((low + high) / 2).quantize(KOPIYKA)
        outcome = with_parts(middle)
        if outcome.result.kind == all_parts.result.kind:
            high, best = middle, outcome
        else:
            low = middle
    return best
