"""From a claim's facts, the register and the policy's other claims to an estimate and flags."""

from copy import deepcopy
from dataclasses import dataclass
from datetime import date
from typing import Any

from pydantic_core import to_jsonable_python

from calc.result import FieldError, Result
from dialogs.claims import checklist, flags
from dialogs.claims.history import policy_terms
from dialogs.claims.rulebook import rules_for, rules_of
from dialogs.engine.turn import Turn
from dialogs.records.claims import (
    REPAIR_TOTAL,
    TRAVEL,
    UNDECIDED,
    Calculation,
    Claim,
    ClaimEstimate,
    Facts,
    Ground,
)

_SPLIT = tuple(f"event.repair.{name}" for name in ("labour", "materials", "parts", "battery"))


@dataclass(frozen=True)
class Assessment:
    """`estimate` is None while the terms or the repair's cost are unknown, or with `errors`."""

    request: dict[str, Any]
    estimate: ClaimEstimate | None
    flags: list[Ground]
    errors: tuple[FieldError, ...] = ()


def as_facts(values: dict[str, Any], within: str = "") -> Facts:
    """Nested or dotted values, as they are stored."""
    facts: Facts = {}
    for name, value in values.items():
        if isinstance(value, dict):
            facts |= as_facts(value, f"{within}{name}.")
        else:
            facts[within + name] = to_jsonable_python(value)
    return facts


def _with(request: dict[str, Any], facts: Facts) -> dict[str, Any]:
    request = deepcopy(request)
    for path, value in facts.items():
        *parents, name = path.split(".")
        part = request
        for parent in parents:
            part = part.setdefault(parent, {})
        part[name] = value
    return request


async def current_request(turn: Turn, claim: Claim) -> dict[str, Any]:
    """The `casco_payout` request, as far as it is known."""
    request: dict[str, Any] = {"type": "casco_payout"}
    if claim.product:
        request["product"] = claim.product
    if claim.policy_number and (policy := await turn.store.policies.get(claim.policy_number)):
        request = await policy_terms(turn.store, policy, claim.event_date, claim)
        if claim.status not in UNDECIDED and claim.estimate:
            # A later register may show as paid the very premium that the approval withheld.
            request |= {part: claim.estimate.request[part] for part in ("policy", "vehicle")}
    event = {"date": claim.event_date.isoformat(), "risk": claim.risk, "evidence": claim.evidence}
    facts = {path: value for path, value in claim.facts.items() if path != REPAIR_TOTAL}
    return _with(request | {"event": event}, facts)


async def assess(turn: Turn, claim: Claim) -> Assessment:
    """Calculate afresh, storing nothing."""
    request = await current_request(turn, claim)
    estimate, result = None, None
    if claim.risk != TRAVEL and {"product", "policy", "vehicle"} <= request.keys():
        estimate, result = _estimate(turn, claim, request)
    rules = rules_for(turn, request.get("product"), _signed(request))
    found = await flags.raised(turn, claim, rules, result)
    return Assessment(request, estimate, found, result.errors if result else ())


def _estimate(
    turn: Turn, claim: Claim, request: dict[str, Any]
) -> tuple[ClaimEstimate | None, Result]:
    calculate, facts = turn.services.calculator.calculate, claim.facts
    has_figures = claim.risk == "theft" or facts.get("event.destroyed")
    all_parts = None
    if not has_figures and not any(path in facts for path in _SPLIT):
        # With no cost at all, a repair of 0 still shows whether the event is covered.
        total = facts.get(REPAIR_TOTAL, "0")
        parts = _with(request, {"event.repair.parts": total})
        request = _with(request, {"event.repair.labour": total})
        all_parts = Calculation(request=parts, answer=calculate(parts).as_json())
    result = calculate(request)
    is_probe = all_parts is not None and REPAIR_TOTAL not in facts
    if result.status == "invalid" or (is_probe and result.status == "ok"):
        return None, result
    estimate = ClaimEstimate(
        request=request,
        answer=result.as_json(),
        made_at=turn.now,
        all_parts=all_parts if result.status == "ok" else None,
    )
    return estimate, result


def _signed(request: dict[str, Any]) -> date | None:
    policy = request.get("policy", {})
    signed = policy.get("signed") or policy.get("start")
    return date.fromisoformat(signed) if signed else None


async def adopt(turn: Turn, claim: Claim, assessment: Assessment) -> None:
    """Make it the claim's own. Earlier estimates stay on record."""
    earlier, estimate = claim.estimate, assessment.estimate
    made_at = {"made_at"}
    if (
        estimate
        and earlier
        and estimate.model_dump(exclude=made_at) == earlier.model_dump(exclude=made_at)
    ):
        estimate = earlier
    elif estimate:
        await turn.store.claims.add_estimate(claim.id, estimate)
    claim.estimate, claim.flags = estimate, assessment.flags
    claim.product, claim.signed = assessment.request.get("product"), _signed(assessment.request)
    checklist.refresh(claim, rules_of(turn, claim))
