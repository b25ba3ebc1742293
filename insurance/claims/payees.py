"""Whom a payout goes to."""

from insurance.claims import access
from insurance.claims.assessment import reassess, refresh
from insurance.claims.claim import Claim, Payee
from insurance.claims.lifecycle import Move, begin, record
from insurance.identifiers import checked_iban, checked_tax_id
from insurance.office import Office, Refused
from insurance.people import Actor
from locales import translators

_, ngettext = translators("insurance")

LONGEST_NAME = 140


async def name_payee(office: Office, by: Actor, claim_id: int, payee: Payee) -> Claim:
    """The customer's own move. The money is the holder's, so a driver can name only a workshop."""
    claim = await begin(office, by, claim_id, Move.NAME_PAYEE)
    holder = await access.holder_of(office.records, claim)
    if holder not in (None, by.id) and payee.kind != "workshop":
        raise Refused("holder_only", _("Only the policyholder can name an account for the payout."))
    return await _set(office, by, claim, payee, Move.NAME_PAYEE)


async def set_payee(office: Office, by: Actor, claim_id: int, payee: Payee) -> Claim:
    """An adjuster who types the payee cannot then approve the claim alone."""
    return await _set(office, by, await begin(office, by, claim_id, Move.PAYEE), payee, Move.PAYEE)


async def _set(office: Office, by: Actor, claim: Claim, given: Payee, move: Move) -> Claim:
    name = " ".join(given.name.split())
    if not (any(map(str.isalpha, name)) and len(name) <= LONGEST_NAME):
        text = _("Please give the payee's name, in up to {limit} characters.")
        raise Refused("invalid_name", text.format(limit=LONGEST_NAME))
    checked = {
        "name": name,
        "iban": checked_iban(given.iban),
        "tax_id": checked_tax_id(given.tax_id),
    }
    payee, was = given.model_copy(update=checked | {"typed_by": by.id}), claim.payee
    if was and was.model_copy(update={"typed_by": by.id}) == payee:
        return claim
    if claim.approved and (was or move is Move.PAYEE):
        claim.payee_changed_at = office.now
    details = {"name": name, "iban": payee.iban, "voided": claim.pending is not None}
    claim.payee, claim.pending = payee, None
    await refresh(office, claim)
    await record(office, by, claim, move, details)
    await reassess(office, await office.records.claims.sharing_iban(claim))
    return claim
