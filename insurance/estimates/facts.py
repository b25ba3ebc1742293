"""What is known of a policy and an event, and the payout request that it makes.

Facts are flat, and keyed by the request's own paths, such as `event.costs.towing`. A fact that
is missing or None is not known: the request takes a default, and the estimate says so.
"""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import Any

from pydantic_core import to_jsonable_python

from calc.dates import term_end
from insurance.policies.policy import Policy

Facts = dict[str, Any]

# The facts that are not paths of the request.
REPAIR = "repair"  # how much is known of it: "itemised", "total", "unknown" or "destroyed"
REPAIR_TOTAL = "repair_total"
POLICY_NUMBER = "policy_number"
OPEN_TERMS = "open_terms"  # what the register leaves to the policyholder

REPAIR_ITEMS = tuple(f"event.repair.{item}" for item in ("labour", "materials", "parts", "battery"))
_OWN = ("product", REPAIR, REPAIR_TOTAL, POLICY_NUMBER, OPEN_TERMS)
_TERMS = ("policy.", "vehicle.", "history.")
_SECTIONS = (*_TERMS, "event.")
_DATES = {"start", "end", "signed", "registered", "invoice_date", "date"}
_WORDS = {"product", "premium_state", "kind", "risk", "payee", "evidence"}
_OFTEN_MISSING = (
    "policy.premium",
    "vehicle.registered",
    "vehicle.invoice_date",
    "vehicle.new_price",
)


def of_policy(policy: Policy, event_date: date, history: Mapping[str, Any]) -> Facts:
    """`history` is that part of a request: what happened earlier in the policy's term."""
    facts = _flat(
        {
            "product": policy.product,
            "policy": policy.policy_request(event_date),
            "vehicle": policy.vehicle_request(),
            "history": history,
        }
    )
    facts["vehicle.value"] = policy.value
    missing = [key for key in _OFTEN_MISSING if not facts.get(key)]
    return facts | {
        "event.date": event_date,
        POLICY_NUMBER: policy.number,
        OPEN_TERMS: ["vehicle.value", *missing],
    }


def is_from_register(key: str, facts: Mapping[str, Any]) -> bool:
    """Whether the insurer's records settle this fact, if only by leaving it at its default."""
    return (
        POLICY_NUMBER in facts
        and (key == "product" or key.startswith(_TERMS))
        and key not in facts[OPEN_TERMS]
    )


def facts_among(answers: Mapping[str, Any]) -> Facts:
    """A form's answers without those that are its own business."""
    return {
        key: value
        for key, value in answers.items()
        if value is not None and (key in _OWN or key.startswith(_SECTIONS))
    }


def year_from(start: date) -> date:
    """The last day of a year's term."""
    return term_end(start, 12)


def repair_basis(facts: Mapping[str, Any]) -> str:
    """As `REPAIR` says, or "stolen"."""
    return "stolen" if facts.get("event.risk") == "theft" else facts.get(REPAIR) or "unknown"


def request_from(facts: Mapping[str, Any]) -> dict[str, Any]:
    """Only an itemised repair goes in; a bare total is for the caller to split."""
    known, basis = facts_among(facts), repair_basis(facts)
    if basis != "itemised":
        known = {key: value for key, value in known.items() if key not in REPAIR_ITEMS}
    if basis == "destroyed":
        known["event.destroyed"] = True
    request: dict[str, Any] = {"type": "casco_payout", "product": known.get("product")}
    for key, value in (_stand_ins(known) | known).items():
        if key.startswith(_SECTIONS):
            *sections, name = key.split(".")
            section = request
            for step in sections:
                section = section.setdefault(step, {})
            section[name] = to_jsonable_python(value)
    if basis == "itemised":
        request["event"].setdefault("repair", {})
    return request


def _stand_ins(known: Facts) -> Facts:
    """What a request must have although it is assumed, or cannot change this result."""
    day = known["event.date"]
    start = known.get("policy.start") or day
    # With nothing unpaid, the paid share of any premium is the whole of it.
    in_arrears = known.get("policy.premium_state", "current") != "current"
    premium: Facts = (
        {"policy.premium": 1} if in_arrears and not known.get("policy.unpaid_premium") else {}
    )
    return premium | {
        "policy.start": start,
        "policy.end": year_from(start),
        "vehicle.kind": "car",
        "vehicle.year": day.year,
        "vehicle.value": known.get("policy.sum_insured"),
    }


def _flat(section: Mapping[str, Any], prefix: str = "") -> Facts:
    facts: Facts = {}
    for name, value in section.items():
        if isinstance(value, Mapping):
            facts |= _flat(value, f"{prefix}{name}.")
        elif not isinstance(value, str) or name in _WORDS:
            facts[prefix + name] = value
        else:
            facts[prefix + name] = date.fromisoformat(value) if name in _DATES else Decimal(value)
    return facts
