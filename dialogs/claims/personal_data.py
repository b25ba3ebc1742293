"""A person's claims for /privacy: all that they may see, and nothing that is the staff's own."""

from typing import Any

from dialogs.claims import estimate, story
from dialogs.engine.turn import Turn
from insurance.claims import access, forms, payees
from insurance.claims.claim import Claim
from insurance.claims.ledger import Kind

# A new field stays out until it is named here.
_SHOWN = {
    *("name", "phone", "reported_at", "report", "policy_number", "holder", "vehicle", "plate"),
    *("product", "signed", "status", "files", "papers", "duties", "duties_met", "completed_at"),
    *("deadline", "ground", "decided_at", "duplicate_of", "schedule", "inspection"),
}
_DETAILS = {"name", "iban", "tax_id"}


async def personal_data(turn: Turn) -> list[dict[str, Any]]:
    claims = await access.claims_of(turn.store, turn.person.id)
    return [await _as_json(turn, claim) for claim in claims]


async def _as_json(turn: Turn, claim: Claim) -> dict[str, Any]:
    shown = claim.model_dump(mode="json", include=_SHOWN)
    is_holder = await access.holder_of(turn.store, claim) == turn.person.id
    policy = await turn.store.policies.get(claim.policy_number or "")
    if policy and policy.phone == claim.phone and not is_holder:
        del shown["phone"]
    if claim.payee and await payees.may_see_payee(turn.store, claim, turn.person.id):
        shown["payee"] = claim.payee.model_dump(include=_DETAILS)
    if claim.workshop:
        shown["workshop"] = claim.workshop.model_dump(include=_DETAILS)
    history = (
        {"at": entry.at.isoformat(), "status": entry.status, "text": text}
        for entry in await turn.store.claims.log(claim.id)
        if (text := story.for_customers(entry, claim))
    )
    money = (
        {"kind": entry.kind, "amount": str(entry.amount), "day": entry.day.isoformat()}
        for entry in claim.ledger
        if entry.kind is not Kind.RECOURSE
    )
    return {
        "number": claim.number,
        **shown,
        "estimate": estimate.as_told(claim),
        "money": list(money),
        "history": list(history),
        "documents": await _documents(turn, claim),
    }


async def _documents(turn: Turn, claim: Claim) -> list[dict[str, Any]]:
    listed = []
    for issued in await forms.shown_to(turn.store, claim, turn.person.id):
        if document := await turn.store.documents.get(issued.key):
            at = "signed_at" if issued.kind in forms.SIGNED else "issued_at"
            listed.append(
                {"name": document.name, at: issued.at.isoformat(), "sha256": document.sha256}
            )
    return listed
