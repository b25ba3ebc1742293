"""Which rules a claim is handled by."""

from datetime import date, datetime

from calc.rules.casco import CascoRulebook
from calc.rules.handling import Obligation
from insurance.claims.claim import Claim, Deadline
from insurance.office import Office


def rules_for(office: Office, product: str | None, signed: date | None) -> CascoRulebook | None:
    """None for a trip, or while the product is unknown."""
    try:
        return office.calculator.casco(product or "", signed or office.today)
    except LookupError:
        return None


def rules_of(office: Office, claim: Claim) -> CascoRulebook | None:
    return rules_for(office, claim.product, claim.signed)


def deadline_of(code: str, duty: Obligation | None, start: date | datetime) -> Deadline | None:
    if duty is None or (at := duty.deadline(start)) is None:
        return None
    return Deadline(code=code, clause=duty.clause, text=duty.text, at=at)
