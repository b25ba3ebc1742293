"""Filing a claim, and its owner's moves: adding figures and files, and withdrawing it."""

from collections.abc import Sequence

from insurance.claims import sources, trips
from insurance.claims.assessment import adopt, assess, reassess, reassess_related, refresh
from insurance.claims.checklist import INVOICE
from insurance.claims.claim import NOBODY, OPEN, TRAVEL, Claim, ClaimFile, Report, Status
from insurance.claims.handling import put_under
from insurance.claims.lifecycle import Move, begin, ensure_role, record
from insurance.claims.terms import event_moment
from insurance.estimates.facts import Facts, is_from_register
from insurance.office import Office, Refused
from insurance.people import Actor, Role
from insurance.policies.history import same_holder, term_at
from insurance.policies.policy import Policy
from locales import translators

_, ngettext = translators("insurance")

# Stand where a paper's code would: the event's own photos, and a paper that is not listed.
PHOTOS, UNLISTED = "photos", "unlisted"


async def file(
    office: Office, by: Actor, claim: Claim, policy: Policy | None, file_ids: Sequence[int] = ()
) -> Claim:
    """`policy` must be one that is linked to the claim's owner."""
    records = office.records
    if policy:
        await records.claims.lock_policy(policy.number)
        moment = event_moment(claim)
        put_under(claim, term_at(await records.policies.versions(policy.number), moment).at(moment))
    elif claim.risk == TRAVEL:
        await trips.put_under_own_policy(office, claim)
    await records.claims.add(claim)
    await _keep_files(office, claim, file_ids, None)
    claim.files_receipted = len(claim.files)
    assessment = await refresh(office, claim)
    await record(office, by, claim, Move.FILE, {"by_staff": by.id != claim.owner_id})
    await reassess(office, assessment.related)
    return claim


async def register(office: Office, by: Actor, number: str, report: Report) -> Claim:
    """A claim that came by phone. Its holder gets it in the chat, now or on linking.

    If the policy has changed hands since the event, it is nobody's until staff hand it on.
    """
    ensure_role(by, Role.ADJUSTER)
    policy = await office.records.policies.get(number)
    if policy is None:
        raise Refused("no_such_policy", _("The register has no such policy."))
    if report.risk == TRAVEL:
        raise Refused("wrong_policy", _("A travel claim cannot go under a motor policy."))
    if report.happened_at > office.now:
        raise Refused("future_event", _("The event cannot be in the future."))
    claim = Claim(owner_id=NOBODY, name="", reported_at=office.now, report=report)
    policies, moment = office.records.policies, event_moment(claim)
    claim.name = term_at(await policies.versions(number), moment).at(moment).holder
    if same_holder(claim.name, policy.holder):
        claim.owner_id, claim.name = await policies.holder_of(number) or NOBODY, policy.holder
    return await file(office, by, claim, policy)


async def _keep_files(
    office: Office, claim: Claim, file_ids: Sequence[int], paper: str | None
) -> list[ClaimFile]:
    if not file_ids:
        return []
    await office.records.files.keep(file_ids, claim.id)
    kept = [
        ClaimFile(id=saved.id, kind=saved.kind, received_at=saved.received_at, paper=paper)
        for saved in await office.records.files.get(file_ids)
    ]
    claim.files += kept
    return kept


async def add_files(
    office: Office, by: Actor, claim_id: int, code: str, file_ids: Sequence[int]
) -> Claim:
    """Each is stored as it comes. Follow a batch with `receipt_files`."""
    claim = await begin(office, by, claim_id, Move.SEND_FILES)
    for kept in await _keep_files(office, claim, file_ids, None if code == PHOTOS else code):
        if paper := claim.paper(code):
            paper.state, paper.sent_at, paper.rejection = "sent", kept.received_at, ""
    await office.records.claims.save(claim)
    return claim


async def receipt_files(office: Office, by: Actor, claim: Claim) -> list[ClaimFile]:
    """Log all that has come since the last receipt. The claim must be locked."""
    if new := claim.files[claim.files_receipted :]:
        claim.files_receipted = len(claim.files)
        if claim.status in OPEN and any(file.paper == INVOICE for file in new):
            await refresh(office, claim)
        await record(office, by, claim, Move.SEND_FILES, {"files": [file.id for file in new]})
    return new


async def state_facts(
    office: Office, by: Actor, claim_id: int, changes: Facts, *, documented: bool = False
) -> Claim:
    """A figure for a locked fact, and any figure once an amount is approved, is only proposed."""
    claim = await begin(office, by, claim_id, Move.STATE_FACTS)
    before = await assess(office, claim)
    changes = {
        key: value
        for key, value in changes.items()
        if not is_from_register(key, before.facts) and key != "event.date"
    }
    is_settled = bool(claim.is_approved or claim.pending)
    taken = {
        key: value
        for key, value in changes.items()
        if not (is_settled or sources.is_locked(claim, key))
    }
    proposed = {
        key: value
        for key, value in changes.items()
        if key not in taken and value != before.facts.get(key)
    }
    claim.stated |= taken
    read = set(claim.documented)
    claim.documented = sorted(read | taken.keys() if documented else read - taken.keys())
    after = await assess(office, claim)
    wished = after
    if proposed:
        wished = await assess(
            office, claim.model_copy(update={"corrected": claim.corrected | proposed})
        )
    if problem := after.problem or wished.problem:
        raise Refused("invalid_facts", problem)
    claim.proposed = {k: v for k, v in claim.proposed.items() if k not in changes} | proposed
    await adopt(office, claim, after)
    if after.facts == before.facts and not proposed:
        await office.records.claims.save(claim)
        return claim
    details = {
        "facts": taken,
        "changes": sources.changed_facts(before.estimate, after.estimate),
        "proposed": sources.changed_facts(after.estimate, wished.estimate),
        "documented": documented,
    }
    await record(office, by, claim, Move.STATE_FACTS, details)
    await reassess(office, after.related)
    return claim


async def meet_duty(office: Office, by: Actor, claim_id: int, code: str) -> Claim:
    claim = await begin(office, by, claim_id, Move.MEET_DUTY)
    for duty in [duty for duty in claim.duties if duty.code == code]:
        claim.duties.remove(duty)
        claim.duties_met.append(code)
        await record(office, by, claim, Move.MEET_DUTY, {"duty": duty.text})
    return claim


async def withdraw(office: Office, by: Actor, claim_id: int) -> Claim:
    claim = await begin(office, by, claim_id, Move.WITHDRAW)
    claim.status, claim.ground, claim.pending = Status.WITHDRAWN, None, None
    return await reassess_related(office, await record(office, by, claim, Move.WITHDRAW))
