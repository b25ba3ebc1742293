"""The moves of a claim's paperwork: an invoice, the inspection, and a beneficiary's consent."""

from datetime import datetime
from functools import partial

from pydantic import Field

from bot.api import moves
from bot.api.moves import Reason
from bot.api.problems import invalid
from bot.api.table import Call, Table
from bot.api.values import Amount, Code, DayOrMoment, Line, in_kyiv
from calc.requests.fields import Fields
from insurance.claims import inspection, payees, repairs
from insurance.claims.claim import Claim
from locales import translators

_, ngettext = translators("paperwork")

table = Table()
move = partial(moves.move, table=table)


class InvoiceFigures(Fields):
    labour: Amount = Field(description="Like the other two, after any discount and with its VAT.")
    materials: Amount
    parts: Amount
    vat: Amount = Field(description="How much of the total is VAT.")
    total: Amount
    reference: Line = Field("", description="The invoice's number and date, for the history.")


@move
async def invoice(call: Call, claim: Claim, given: InvoiceFigures) -> Claim:
    """Set and lock the repair's cost from a workshop's invoice. The figures must add up."""
    if given.vat and given.vat >= given.total:
        raise invalid("vat", _("The VAT must be less than the total."))
    split = repairs.Split(given.labour, given.materials, given.parts, has_vat=given.vat > 0)
    return await repairs.enter_invoice(
        call.office, call.by, claim.id, split, given.total, given.reference
    )


class Appointment(Fields):
    place: Line
    at: DayOrMoment = Field(description="With the time of day.")


@move
async def propose_inspection(call: Call, claim: Claim, given: Appointment) -> Claim:
    """Propose a place and a time to the customer, in place of any earlier ones."""
    if not isinstance(given.at, datetime):
        raise invalid("at", _("The time of day is needed too."))
    at = in_kyiv(given.at)
    return await inspection.propose(call.office, call.by, claim.id, given.place, at, as_staff=True)


class Agreement(Fields):
    revision: Code = Field(description="That of the claim's `inspection`, as it was seen.")


@move
async def agree_inspection(call: Call, claim: Claim, given: Agreement) -> Claim:
    """Agree to the customer's proposal, or to your own for one who is not in the chat."""
    return await inspection.agree(call.office, call.by, claim.id, given.revision, as_staff=True)


@move
async def inspected(call: Call, claim: Claim) -> Claim:
    """The car has been seen, which meets the customer's duty to show it."""
    return await inspection.mark_done(call.office, call.by, claim.id)


@move
async def beneficiary_consent(call: Call, claim: Claim, given: Reason) -> Claim:
    """The beneficiary has agreed to another payee. `reason` names their letter."""
    return await payees.record_consent(call.office, call.by, claim.id, given.reason)
