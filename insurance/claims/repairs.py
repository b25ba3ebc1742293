"""A workshop's invoice, once a person has confirmed it, as the facts and the payee of a claim."""

from dataclasses import dataclass
from decimal import Decimal

from insurance.claims import filing
from insurance.claims.claim import TRAVEL, Claim, Payee
from insurance.estimates.facts import REPAIR, REPAIR_TOTAL, Facts
from insurance.office import Office
from insurance.people import Actor


@dataclass(frozen=True, slots=True)
class Split:
    """Each of the three holds its share of the VAT, if the workshop charges any."""

    labour: Decimal
    materials: Decimal
    parts: Decimal
    has_vat: bool

    @property
    def facts(self) -> Facts:
        """They replace all that was known of the cost, so nothing is counted twice."""
        return {
            REPAIR: "itemised",
            REPAIR_TOTAL: None,
            "event.repair.labour": self.labour,
            "event.repair.materials": self.materials,
            "event.repair.parts": self.parts,
            "event.repair.battery": None,
            "event.repair.includes_vat": self.has_vat,
        }


def has_repair(claim: Claim) -> bool:
    return claim.risk not in (TRAVEL, "theft")


async def state_invoice(
    office: Office, by: Actor, claim_id: int, split: Split, workshop: Payee, *, as_read: bool
) -> Claim:
    """A split that the customer has changed is their word, and no longer the document's."""
    claim = await filing.state_facts(office, by, claim_id, split.facts, documented=as_read)
    claim.workshop = workshop
    await office.records.claims.save(claim)
    return claim
