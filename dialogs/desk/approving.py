"""Approving a payout: one screen with the working and every fact that the approval confirms."""

from decimal import Decimal

from calc.exact import KOPIYKA
from dialogs.claims import wording
from dialogs.desk.moves import Confirmation, MoveForm, ready_for, reason_question
from dialogs.engine.fields import Money
from dialogs.engine.forms import Ask
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Rows, action_button
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.motor.working import money_lines
from insurance.claims import access, decisions, payees, premium, sources
from insurance.claims.assessment import assess, refresh
from insurance.claims.claim import TRAVEL, Claim
from insurance.claims.lifecycle import Move
from insurance.claims.sources import Source
from insurance.estimates.estimate import Estimate
from insurance.people import Role
from locales import formats, translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("desk")

routes = Routes()

SOURCES = {
    Source.REGISTER: _("from the register"),
    Source.CUSTOMER: _("from the customer"),
    Source.DOCUMENT: _("from a document"),
    Source.STAFF: _("from staff"),
}


def _amount(answers: Answers) -> Decimal:
    amount: Decimal = answers["calculated" if "calculated" in answers else "sum"]
    return amount


def to_confirm(claim: Claim, estimate: Estimate | None) -> str:
    facts = [
        f"• {fact.text} — {SOURCES[sources.source_of(claim, fact.code)]}"
        for fact in sources.unconfirmed(claim, estimate)
    ]
    assumed = "; ".join(remark.text for remark in estimate.assumptions) if estimate else ""
    return lines(
        bold(_("By approving you confirm")) if facts else "",
        *facts,
        assumed and _("Make sure that: {assumptions}.").format(assumptions=assumed),
    )


async def _named_by(turn: Turn, claim: Claim) -> str:
    log = reversed(await turn.store.claims.log(claim.id))
    entry = next((each for each in log if each.move in (Move.NAME_PAYEE, Move.PAYEE)), None)
    if entry is None:
        return ""
    if entry.move == Move.PAYEE:
        text = _("Typed by staff: {name}")
    elif entry.actor_id == await access.holder_of(turn.store, claim):
        text = _("Named by the policyholder")
    else:
        text = _("Named in the chat by: {name}")
    return text.format(name=entry.actor_name or "—")


async def payee_line(turn: Turn, claim: Claim) -> str:
    if (payee := await payees.payee_of(turn.store, claim)) is None:
        return _("The payee is not named yet.")
    text = _("Payee: {name}, {iban}").format(name=payee.name, iban=payee.iban or "—")
    if payee == claim.payee:
        text = lines(text, await _named_by(turn, claim))
    way = claim.estimate.facts.get(payees.WAY, "workshop") if claim.estimate else None
    if payee.kind == "person" and way == "workshop" and payees.pays_for_repair(claim):
        return lines(text, _("⚠️ The amount is for a workshop, but this is a personal account."))
    return text


def _change(claim: Claim, amount: Decimal) -> str:
    if not (claim.approved or claim.paid):
        return ""
    rest = amount - claim.paid
    text = _("Left to pay: {amount}") if rest >= 0 else _("Owed to the insurer: {amount}")
    before = _("So far {approved} is approved, and {paid} paid.")
    return lines(
        before.format(approved=formats.money(claim.approved), paid=formats.money(claim.paid)),
        text.format(amount=bold(formats.money(abs(rest)))),
    )


async def approval_text(turn: Turn, claim: Claim, answers: Answers) -> str:
    amount, assessment = _amount(answers), await assess(turn.office, claim)
    result = decisions.approvable(claim, assessment, amount)
    second = decisions.second_person(claim, await turn.actor(), amount, turn.office.limits)
    outcomes = {
        None: _("The customer is told at once."),
        Role.ADJUSTER: _("You changed the terms or the payee, so a colleague must approve too."),
        Role.ADMIN: _("This is above your limit, so an admin must approve too."),
    }
    pending, withheld = claim.pending, formats.money(premium.withheld_by(result))
    credit = _("All of the {amount} due is credited to the unpaid premium.")
    parts = result.schedule if result and amount and not claim.paid else ()
    return paragraphs(
        money_lines(result) if result else "",
        to_confirm(claim, assessment.estimate),
        lines(*(f"⚠️ {wording.ground_line(flag)}" for flag in assessment.flags)),
        lines(
            _("To pay: {amount}").format(amount=bold(formats.money(amount))),
            *(f"• {formats.money(part.amount)} · {part.condition}" for part in parts),
            _change(claim, amount),
            await payee_line(turn, claim) if amount else credit.format(amount=withheld),
        ),
        _("First approved by: {name}").format(name=pending.by_name) if pending else "",
        outcomes[second],
    )


def _instead(claim: Claim) -> Rows:
    correct = action_button(_("✏️ Correct"), "desk_correct", claim.id)
    rows = [[correct]] if claim.risk != TRAVEL or claim.trip else []
    if claim.pending:
        rows.append([start_sending_back.button(_("↩️ Send it back"), claim.id)])
    return rows


def outcome(claim: Claim) -> str:
    waits = _("The approval waits for a second person.")
    return waits if claim.pending else _("The payout is approved.")


APPROVING = MoveForm(
    "desk_approve",
    _("Approving the payout"),
    Move.APPROVE,
    [
        Ask(
            "sum",
            _("How much is to be paid in all, in hryvnias?"),
            Money("12 500,50", least=KOPIYKA),
            _("Amount"),
            when=lambda answers: "calculated" not in answers,
        )
    ],
    lambda office, by, claim, answers: decisions.approve(office, by, claim, _amount(answers)),
    outcome,
    Confirmation(_("✅ Yes, approve"), approval_text, _instead),
)
routes.form(APPROVING.form)


@routes.action("desk_approve", Role.ADJUSTER)
async def start_approving(turn: Turn, claim_id: int) -> None:
    claim = await ready_for(turn, claim_id, Move.APPROVE)
    if claim is None:
        return
    # Afresh, so that the card shows whatever stops the approval.
    estimate = (await refresh(turn.office, claim)).estimate
    await turn.store.claims.save(claim)
    given: Answers = {}
    if estimate or claim.risk != TRAVEL:
        given["calculated"] = estimate and estimate.amount
    elif claim.pending:
        given["sum"] = claim.pending.amount
    await APPROVING.open(turn, claim, given)


SENDING_BACK = MoveForm(
    "desk_send_back",
    _("Sending an approval back"),
    Move.SEND_BACK,
    [reason_question(_("Why? Only staff will read this."))],
    lambda office, by, claim, answers: decisions.send_back(office, by, claim, answers["reason"]),
    _("The approval is sent back."),
)
start_sending_back = SENDING_BACK.declare(routes)
