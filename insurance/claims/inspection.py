"""The appointment at which the insurer sees the car. One side proposes, and the other agrees."""

from datetime import datetime, timedelta

from insurance.claims import access
from insurance.claims.claim import OPEN, Claim, Inspection
from insurance.claims.lifecycle import Move, begin, record
from insurance.claims.repairs import has_repair
from insurance.office import Office, Refused
from insurance.people import Actor
from locales import formats, translators

_, ngettext = translators("paperwork")

DUTY = "show_vehicle"
LONGEST_PLACE = 150
FURTHEST = timedelta(days=90)


def ensure_time(at: datetime, now: datetime) -> None:
    if not now < at <= now + FURTHEST:
        text = _("The time must be in the future, and within {days}.")
        raise Refused("wrong_date", text.format(days=formats.days(FURTHEST.days)))


async def _begin(office: Office, by: Actor, claim_id: int, *, as_staff: bool) -> Claim:
    claim = await begin(office, by, claim_id, Move.INSPECT if as_staff else Move.ARRANGE)
    if not has_repair(claim):
        raise Refused("no_inspection", _("This claim has no car to inspect."))
    return claim


async def _record(office: Office, by: Actor, claim: Claim, *, as_staff: bool) -> Claim:
    assert claim.inspection
    details = claim.inspection.model_dump(include={"state", "place", "at"})
    return await record(office, by, claim, Move.INSPECT if as_staff else Move.ARRANGE, details)


async def propose(
    office: Office, by: Actor, claim_id: int, place: str, at: datetime, *, as_staff: bool
) -> Claim:
    """It replaces any earlier appointment. Only staff can ask for a second inspection."""
    claim = await _begin(office, by, claim_id, as_staff=as_staff)
    was, place = claim.inspection, " ".join(place.split())
    if was and was.state == "done" and not as_staff:
        raise Refused("no_change", _("The car has already been inspected."))
    if not 0 < len(place) <= LONGEST_PLACE:
        text = _("Please give the place, in up to {limit} characters.")
        raise Refused("invalid_text", text.format(limit=LONGEST_PLACE))
    ensure_time(at, office.now)
    claim.inspection = Inspection(place=place, at=at.astimezone(formats.KYIV), by_staff=as_staff)
    if was and (was.place, was.at) == (place, at):
        if was.state != "proposed" or was.by_staff == as_staff:
            raise Refused("no_change", _("That changes nothing."))
        claim.inspection.state = "agreed"
    return await _record(office, by, claim, as_staff=as_staff)


async def agree(
    office: Office, by: Actor, claim_id: int, revision: str, *, as_staff: bool
) -> Claim:
    """`revision` is that of the proposal that was seen.

    Staff may agree to their own proposal for a customer whom they can only phone.
    """
    claim = await _begin(office, by, claim_id, as_staff=as_staff)
    visit = claim.inspection
    if visit is None or visit.state != "proposed" or visit.revision != revision:
        raise Refused("changed", _("This proposal is no longer open."))
    if visit.by_staff == as_staff and await access.customers_of(office.records, claim):
        raise Refused("other_side", _("This proposal waits for the other side's answer."))
    if visit.at <= office.now:
        raise Refused("wrong_date", _("That time has passed. Please propose another."))
    visit.state = "agreed"
    return await _record(office, by, claim, as_staff=as_staff)


async def mark_done(office: Office, by: Actor, claim_id: int) -> Claim:
    """With or without an appointment. It meets the owner's duty to show the car."""
    claim = await _begin(office, by, claim_id, as_staff=True)
    was = claim.inspection
    if was and was.state == "done":
        raise Refused("no_change", _("The car has already been inspected."))
    place, at = (was.place, min(was.at, office.now)) if was else ("", office.now)
    claim.inspection = Inspection(place=place, at=at, by_staff=True, state="done")
    claim.duties = [duty for duty in claim.duties if duty.code != DUTY]
    if DUTY not in claim.duties_met:
        claim.duties_met.append(DUTY)
    return await _record(office, by, claim, as_staff=True)


def is_awaited(claim: Claim) -> bool:
    visit = claim.inspection
    return bool(visit and visit.state != "done" and claim.status in OPEN)
