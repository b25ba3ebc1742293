"""Approving, postponing and refusing."""

from decimal import Decimal

from calc.exact import KOPIYKA
from dialogs.claims import decisions, wording
from dialogs.claims.assessment import assess
from dialogs.claims.lifecycle import Move, MoveRefused
from dialogs.desk import grounds
from dialogs.desk.moves import Confirmation, MoveForm, ready_for
from dialogs.engine.fields import Money
from dialogs.engine.forms import Ask
from dialogs.engine.routes import Routes
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.motor.working import money_lines
from insurance.claims.claim import TRAVEL, Claim
from insurance.people import Role
from locales import formats, translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("desk")

routes = Routes()

FINAL = _("The customer is told at once, and the decision cannot be undone.")


async def _approval(turn: Turn, claim: Claim, answers: Answers) -> str:
    if claim.risk == TRAVEL:
        return paragraphs(_to_pay(_amount(answers)), FINAL)
    assessment = await assess(turn, claim)
    result = decisions.payable(assessment.estimate)
    if result.amount != _amount(answers):
        raise MoveRefused(_("The amount has changed. Please start the approval again."))
    assert assessment.estimate is not None
    assumed = "; ".join(remark.text for remark in assessment.estimate.assumptions)
    parts = (f"• {formats.money(part.amount)} · {part.condition}" for part in result.schedule)
    return paragraphs(
        money_lines(result),
        assumed and _("Make sure that: {assumptions}.").format(assumptions=assumed),
        lines(*(f"⚠️ {wording.ground_line(flag)}" for flag in assessment.flags)),
        lines(_to_pay(_amount(answers)), *parts),
        FINAL,
    )


def _to_pay(amount: Decimal) -> str:
    return _("To pay: {amount}").format(amount=bold(formats.money(amount)))


APPROVING = MoveForm(
    "desk_approve",
    _("Approving the payout"),
    Move.APPROVE,
    [
        Ask(
            "sum",
            _("How much is to be paid, in hryvnias?"),
            Money("12 500,50", least=KOPIYKA),
            _("Amount"),
            when=lambda answers: "calculated" not in answers,
        )
    ],
    lambda turn, answers: decisions.approve(turn, answers["claim"], _amount(answers)),
    _("The payout is approved."),
    Confirmation(_("✅ Yes, approve"), _approval),
)
routes.form(APPROVING.form)


def _amount(answers: Answers) -> Decimal:
    amount: Decimal = answers["calculated" if "calculated" in answers else "sum"]
    return amount


@routes.action("desk_approve", Role.ADJUSTER)
async def start_approving(turn: Turn, claim_id: int) -> None:
    claim = await ready_for(turn, claim_id, Move.APPROVE)
    if claim is None:
        return
    given: Answers = {}
    if claim.risk != TRAVEL:
        # Afresh: another claim may have spent a limit since the estimate was made.
        estimate = (await assess(turn, claim)).estimate
        given["calculated"] = estimate and estimate.amount
    await APPROVING.open(turn, claim, given)


def _grounds_text(answers: Answers) -> str:
    ground = wording.ground_line(grounds.chosen(answers))
    return lines(_("Ground: {ground}").format(ground=bold(ground)), answers["comment"])


async def _refusal(_turn: Turn, _claim: Claim, answers: Answers) -> str:
    return paragraphs(_grounds_text(answers), FINAL)


REFUSING = MoveForm(
    "desk_refuse",
    _("Refusing the payout"),
    Move.REFUSE,
    grounds.QUESTIONS,
    lambda turn, answers: decisions.refuse(
        turn, answers["claim"], grounds.chosen(answers), answers["comment"] or ""
    ),
    _("The payout is refused."),
    Confirmation(_("🚫 Yes, refuse"), _refusal),
)
routes.form(REFUSING.form)


@routes.action("desk_refuse", Role.ADJUSTER)
async def start_refusing(turn: Turn, claim_id: int) -> None:
    if claim := await ready_for(turn, claim_id, Move.REFUSE):
        listed = decisions.refusal_grounds(turn, claim).values()
        await REFUSING.open(turn, claim, grounds.offered(listed))


async def _postponement(_turn: Turn, _claim: Claim, answers: Answers) -> str:
    later = _("The customer is told at once. You can approve or refuse at any time afterwards.")
    return paragraphs(_grounds_text(answers), later)


POSTPONING = MoveForm(
    "desk_postpone",
    _("Postponing the decision"),
    Move.POSTPONE,
    grounds.QUESTIONS,
    lambda turn, answers: decisions.postpone(
        turn, answers["claim"], grounds.chosen(answers), answers["comment"] or ""
    ),
    _("The decision is postponed."),
    Confirmation(_("⏸ Yes, postpone"), _postponement),
)
routes.form(POSTPONING.form)


@routes.action("desk_postpone", Role.ADJUSTER)
async def start_postponing(turn: Turn, claim_id: int) -> None:
    if claim := await ready_for(turn, claim_id, Move.POSTPONE):
        listed = decisions.postponement_grounds(turn, claim).values()
        await POSTPONING.open(turn, claim, grounds.offered(listed))
