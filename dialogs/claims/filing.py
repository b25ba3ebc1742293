"""The moves of a claim's owner: filing it, adding figures, withdrawing it."""

from collections.abc import Sequence

from dialogs.claims import arrivals, wording
from dialogs.claims.assessment import adopt, assess
from dialogs.claims.handling import put_under
from dialogs.claims.lifecycle import Move, MoveRefused, begin, record, tell_staff
from dialogs.engine.turn import Turn
from dialogs.motor.estimate_texts import changed_facts
from insurance.claims.claim import Claim, ClaimFile, Status
from insurance.claims.rulebook import deadline_of, rules_of
from insurance.estimates.facts import Facts, is_from_register
from insurance.policies.policy import Policy
from locales import translators
from locales.markup import lines

_, ngettext = translators("claims")


async def file(turn: Turn, claim: Claim, policy: Policy | None, file_ids: Sequence[int]) -> None:
    if policy:
        put_under(claim, policy)
    await turn.store.files.keep(file_ids)
    claim.files = [
        ClaimFile(id=saved.id, kind=saved.kind, received_at=saved.received_at)
        for saved in await turn.store.files.get(file_ids)
    ]
    claim.files_receipted = len(claim.files)
    await turn.store.claims.add(claim)
    await adopt(turn, claim, await assess(turn, claim))
    if rules := rules_of(turn.office, claim):
        claim.deadline = deadline_of("paperwork", rules.time_limits.paperwork, turn.now)
    await record(turn, claim, Move.FILE, _("The report is received."))
    await arrivals.announce(turn, claim)


async def state_facts(turn: Turn, claim_id: int, changes: Facts) -> tuple[Claim, bool]:
    """The claim, and whether all was taken: what staff corrected is not the owner's to change."""
    claim = await begin(turn, claim_id, Move.STATE_FACTS)
    before = await assess(turn, claim)
    taken = {
        key: value
        for key, value in changes.items()
        if key not in claim.corrected and not is_from_register(key, before.facts)
    }
    claim.stated |= taken
    assessment = await assess(turn, claim)
    if assessment.problem:
        raise MoveRefused(assessment.problem)
    await adopt(turn, claim, assessment)
    if claim.estimate and assessment.facts != before.facts:
        text = lines(
            _("The policyholder has added figures."),
            *changed_facts(before.estimate, claim.estimate),
            wording.estimate_line(claim),
        )
        await record(turn, claim, Move.STATE_FACTS, text, {"facts": taken})
        if claim.assignee_id:
            await tell_staff(turn, claim, text)
    else:
        await turn.store.claims.save(claim)
    return claim, taken == changes


async def meet_duty(turn: Turn, claim_id: int, code: str) -> Claim:
    claim = await begin(turn, claim_id, Move.MEET_DUTY)
    for duty in [duty for duty in claim.duties if duty.code == code]:
        claim.duties.remove(duty)
        claim.duties_met.append(code)
        text = _("The policyholder has marked as done: {duty}").format(duty=duty.text)
        await record(turn, claim, Move.MEET_DUTY, text)
    return claim


async def withdraw(turn: Turn, claim_id: int) -> Claim:
    claim = await begin(turn, claim_id, Move.WITHDRAW)
    claim.status, claim.ground = Status.WITHDRAWN, None
    text = _("The policyholder has withdrawn the claim.")
    await record(turn, claim, Move.WITHDRAW, text)
    await tell_staff(turn, claim, text)
    return claim
