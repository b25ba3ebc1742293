"""Postponing and refusing."""

from dialogs.claims import wording
from dialogs.desk import grounds
from dialogs.desk.moves import Confirmation, MoveForm, ready_for
from dialogs.engine.routes import Routes
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from insurance.claims import decisions
from insurance.claims.claim import Claim
from insurance.claims.lifecycle import Move
from insurance.people import Role
from locales import formats, translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("desk")

routes = Routes()


def _grounds_text(answers: Answers) -> str:
    ground = wording.ground_line(grounds.chosen(answers))
    return lines(_("Ground: {ground}").format(ground=bold(ground)), answers["comment"])


def _owed(claim: Claim) -> str:
    text = _("⚠️ The {amount} already paid will be owed to the insurer.")
    return text.format(amount=formats.money(claim.paid)) if claim.paid else ""


async def _refusal(_turn: Turn, claim: Claim, answers: Answers) -> str:
    return paragraphs(_grounds_text(answers), _owed(claim), _("The customer is told at once."))


REFUSING = MoveForm(
    "desk_refuse",
    _("Refusing the payout"),
    Move.REFUSE,
    grounds.QUESTIONS,
    lambda office, by, claim, answers: decisions.refuse(
        office, by, claim, grounds.chosen(answers), answers["comment"] or ""
    ),
    _("The payout is refused."),
    Confirmation(_("🚫 Yes, refuse"), _refusal),
)
routes.form(REFUSING.form)


@routes.action("desk_refuse", Role.ADJUSTER)
async def start_refusing(turn: Turn, claim_id: int) -> None:
    if claim := await ready_for(turn, claim_id, Move.REFUSE):
        listed = decisions.refusal_grounds(turn.office, claim).values()
        await REFUSING.open(turn, claim, grounds.offered(listed))


async def _postponement(_turn: Turn, _claim: Claim, answers: Answers) -> str:
    later = _("The customer is told at once. You can approve or refuse at any time afterwards.")
    return paragraphs(_grounds_text(answers), later)


POSTPONING = MoveForm(
    "desk_postpone",
    _("Postponing the decision"),
    Move.POSTPONE,
    grounds.QUESTIONS,
    lambda office, by, claim, answers: decisions.postpone(
        office, by, claim, grounds.chosen(answers), answers["comment"] or ""
    ),
    _("The decision is postponed."),
    Confirmation(_("⏸ Yes, postpone"), _postponement),
)
routes.form(POSTPONING.form)


@routes.action("desk_postpone", Role.ADJUSTER)
async def start_postponing(turn: Turn, claim_id: int) -> None:
    if claim := await ready_for(turn, claim_id, Move.POSTPONE):
        listed = decisions.postponement_grounds(turn.office, claim).values()
        await POSTPONING.open(turn, claim, grounds.offered(listed))
