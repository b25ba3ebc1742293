"""Which moves a claim's card offers: the likely ones on the card, and the rest one tap away."""

from collections.abc import Iterator

from dialogs.desk import listing
from dialogs.engine.screens import Button, action_button
from dialogs.engine.turn import Turn
from insurance.claims import flags, inspection, payments
from insurance.claims.claim import GRANTED, OPEN, TRAVEL, Claim
from insurance.claims.lifecycle import Move, allows
from insurance.claims.repairs import has_repair
from locales import formats, translators

_, ngettext = translators("desk")

# The move, whether it is of any use now, the button's label and its action.
Offer = tuple[Move, object, str, str]


def _lawful(claim: Claim, *offers: Offer) -> Iterator[Button]:
    for move, is_useful, label, action in offers:
        if is_useful and allows(claim, move):
            yield action_button(label, action, claim.id)


def likely_moves(turn: Turn, claim: Claim) -> Iterator[Button]:
    if claim.assignee_id != turn.person.id and claim.status in OPEN:
        label = _("🙋 Take the claim over") if claim.assignee_id else _("🙋 Take the claim")
        yield action_button(label, "desk_take", claim.id, claim.assignee_id or 0)
    if (place := claim.next_part) is not None and allows(claim, Move.PAY):
        amount = formats.money(claim.schedule[place].outstanding)
        yield action_button(
            _("💸 Record {amount}").format(amount=amount), "desk_pay", claim.id, place
        )
        if payments.has_clock_to_start(turn.office, claim, place):
            yield action_button(_("⏱ Its condition is met"), "desk_clock", claim.id, place)
    is_motor, to_check = claim.risk != TRAVEL, listing.papers_to_check(claim)
    has_moved = claim.estimate and flags.differs_from_approval(claim, claim.estimate)
    pending = claim.pending
    has_approved = pending and pending.by_id == turn.person.id
    review = _("📨 Check the documents: {count}").format(count=to_check)
    asks_vat = any(flag.code == flags.VAT_UNANSWERED for flag in claim.flags)
    visit = claim.inspection if inspection.is_awaited(claim) else None
    is_invited = visit and visit.state == "proposed" and not visit.by_staff
    yield from _lawful(
        claim,
        (Move.CORRECT, asks_vat, _("❓ Add VAT?"), "desk_vat_ask"),
        (Move.INSPECT, is_invited, _("🔎 Inspection"), "desk_inspection"),
        (Move.ANSWER, claim.objection, _("✋ Answer the objection"), "desk_answer"),
        (Move.CLEAR, any(flag.holds for flag in claim.flags), _("⚠️ Flags"), "desk_flags"),
        (Move.CORRECT, claim.proposed, _("🧾 The customer's figures"), "desk_proposed"),
        (Move.REVIEW_PAPER, to_check, review, "desk_review"),
        (Move.PAY_PENALTY, claim.penalty_owed > 0, _("💸 Record the penalty"), "desk_penalty"),
        (Move.RECOVER, claim.balance < 0, _("↩️ Money came back"), "desk_recover"),
        (
            Move.ATTACH_POLICY,
            is_motor and not claim.policy_number,
            _("🔗 Attach a policy"),
            "desk_attach",
        ),
        (
            Move.COMPLETE,
            not (claim.missing_papers or to_check),
            _("📥 All documents are in"),
            "desk_complete",
        ),
        (
            Move.APPROVE,
            (claim.status not in GRANTED or has_moved or pending) and not has_approved,
            _("✅ Approve"),
            "desk_approve",
        ),
        (Move.SEND_BACK, has_approved, _("↩️ Take my approval back"), "desk_send_back"),
        (Move.REFUSE, True, _("🚫 Refuse"), "desk_refuse"),
        (Move.POSTPONE, True, _("⏸ Postpone"), "desk_postpone"),
        (Move.CORRECT, is_motor or claim.trip, _("✏️ Correct"), "desk_correct"),
    )


def other_moves(claim: Claim) -> Iterator[Button]:
    clocks = {deadline.code for deadline in claim.deadlines}
    is_by_hand = claim.status in GRANTED and not claim.estimate
    may_inspect = claim.status in OPEN and has_repair(claim)
    yield from _lawful(
        claim,
        (Move.CLEAR, claim.flags, _("⚠️ Flags"), "desk_flags"),
        (Move.PAYEE, True, _("🏦 Payee"), "desk_payee"),
        (Move.CORRECT, may_inspect, _("🔎 Inspection"), "desk_inspection"),
        (Move.MEET_LIMIT, "repair_approval" in clocks, _("🔧 Agree the repair"), "desk_repair"),
        (Move.MEET_LIMIT, "refusal_notice" in clocks, _("✉️ The refusal is posted"), "desk_posted"),
        (Move.OPEN_CASE, claim.risk == "theft", _("👮 The criminal case"), "desk_case"),
        (Move.APPROVE, is_by_hand, _("✏️ Change the amount"), "desk_approve"),
        (Move.REVOKE, True, _("⛔ Revoke the approval"), "desk_revoke"),
        (Move.REOPEN, True, _("🔄 Reopen"), "desk_reopen"),
        (Move.MARK_DUPLICATE, True, _("👯 It is a duplicate"), "desk_duplicate"),
        (Move.HAND_OVER, claim.status in OPEN, _("🤝 To a colleague"), "desk_hand_over"),
        (Move.TRANSFER, claim.policy_number, _("👤 To another customer"), "desk_transfer"),
    )
