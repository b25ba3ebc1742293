"""A workshop's invoice, once a person has confirmed it, as the facts and the payee of a claim."""

from dataclasses import dataclass
from decimal import Decimal

from insurance.claims import filing, handling
from insurance.claims.assessment import refresh
from insurance.claims.claim import TRAVEL, Claim, Invoiced, Payee
from insurance.claims.ledger import ZERO
from insurance.claims.lifecycle import Move, begin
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
    def total(self) -> Decimal:
        return self.labour + self.materials + self.parts

    def plus(self, other: "Split") -> "Split":
        """The calculator knows one rate, so VAT in either counts as VAT in both."""
        return Split(
            self.labour + other.labour,
            self.materials + other.materials,
            self.parts + other.parts,
            self.has_vat or other.has_vat,
        )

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


def invoiced(claim: Claim) -> Split | None:
    """The cost as it stands since an earlier invoice, which a new one may add to."""
    told = claim.stated | claim.corrected | claim.proposed
    if claim.workshop is None or told.get(REPAIR) != "itemised":
        return None
    labour, materials, parts, battery = (
        told.get(f"event.repair.{name}") or ZERO
        for name in ("labour", "materials", "parts", "battery")
    )
    has_vat = told.get("event.repair.includes_vat") is not False
    return Split(labour, materials, parts + battery, has_vat)


async def state_invoice(
    office: Office,
    by: Actor,
    claim_id: int,
    split: Split,
    workshop: Payee,
    *,
    as_read: bool,
    adds: bool = False,
) -> Claim:
    """It `adds` to the earlier invoices, or else replaces them.

    A split that the customer has changed is their word, and no longer the document's.
    """
    before = await begin(office, by, claim_id, Move.STATE_FACTS)
    earlier, cost = invoiced(before), split
    invoices = before.invoices or ([Invoiced(total=earlier.total)] if earlier else [])
    if adds and earlier:
        cost, as_read = earlier.plus(split), as_read and "event.repair.parts" in before.documented
        if before.workshop and not (workshop.iban or workshop.tax_id):
            workshop = before.workshop
    else:
        invoices = [Invoiced(total=each.total, replaced=True) for each in invoices]
    claim = await filing.state_facts(office, by, claim_id, cost.facts, documented=as_read)
    claim.workshop, claim.invoices = workshop, [*invoices, Invoiced(total=split.total)]
    await refresh(office, claim)
    await office.records.claims.save(claim)
    return claim


async def enter_invoice(
    office: Office, by: Actor, claim_id: int, split: Split, total: Decimal, reference: str
) -> Claim:
    """The staff's move, for an invoice that came another way. It locks the facts."""
    if split.total != total or not total:
        text = _("Labour, materials and parts make {sum}. That must be the total, and above zero.")
        raise Refused("wrong_total", text.format(sum=formats.money(split.total)))
    return await handling.correct(office, by, claim_id, split.facts, reference)
