"""A workshop's invoice, once a person has confirmed it, as the facts and the payee of a claim."""

from dataclasses import dataclass
from decimal import Decimal

from insurance.claims import filing, handling
from insurance.claims.claim import TRAVEL, Claim, Payee
from insurance.estimates.facts import REPAIR, REPAIR_TOTAL, Facts
from insurance.office import Office, Refused
from insurance.people import Actor
from locales import formats, translators

_, ngettext = translators("paperwork")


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


async def enter_invoice(
    office: Office, by: Actor, claim_id: int, split: Split, total: Decimal, reference: str
) -> Claim:
    """The staff's move, for an invoice that came another way. It locks the facts."""
    if (added := split.labour + split.materials + split.parts) != total or not total:
        text = _("Labour, materials and parts make {sum}. That must be the total, and above zero.")
        raise Refused("wrong_total", text.format(sum=formats.money(added)))
    return await handling.correct(office, by, claim_id, split.facts, reference)
