"""The ways out of a mistake: revoking an approval, reopening a claim, closing a duplicate."""

from dialogs.desk import listing
from dialogs.desk.moves import Confirmation, MoveForm, ready_for, reason_question
from dialogs.engine.fields import FreeText
from dialogs.engine.forms import Ask, Filling
from dialogs.engine.routes import Routes
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.reading.errors import Unclear
from insurance.claims import exits
from insurance.claims.claim import Claim
from insurance.claims.history import is_alike
from insurance.claims.lifecycle import Move
from insurance.people import Role
from locales import formats, translators
from locales.markup import lines, paragraphs

_, ngettext = translators("desk")

routes = Routes()

MOST_OFFERED = 6


def _with_reason(answers: Answers, *effects: str) -> str:
    reason = _("Reason: {reason}").format(reason=answers["reason"])
    return paragraphs(lines(*effects), reason, _("The customer is told at once."))


async def _revocation(_turn: Turn, claim: Claim, answers: Answers) -> str:
    text = _("The approval of {amount} ends, and the claim goes back to review.")
    owed = _("⚠️ Until a new approval, the {amount} already paid is owed to the insurer.")
    return _with_reason(
        answers,
        text.format(amount=formats.money(claim.approved)),
        owed.format(amount=formats.money(claim.paid)) if claim.paid else "",
    )


MoveForm(
    "desk_revoke",
    _("Revoking the approval"),
    Move.REVOKE,
    [reason_question()],
    lambda office, by, claim, answers: exits.revoke(office, by, claim, answers["reason"]),
    _("The approval is revoked."),
    Confirmation(_("⛔ Yes, revoke it"), _revocation),
).declare(routes)


async def _reopening(_turn: Turn, _claim: Claim, answers: Answers) -> str:
    return _with_reason(answers, _("The claim goes back to review, with a new deadline."))


MoveForm(
    "desk_reopen",
    _("Reopening the claim"),
    Move.REOPEN,
    [reason_question()],
    lambda office, by, claim, answers: exits.reopen(office, by, claim, answers["reason"]),
    _("The claim is open again."),
    Confirmation(_("🔄 Yes, reopen it"), _reopening),
).declare(routes)


async def _find_original(filling: Filling) -> None:
    turn, answers = filling.turn, filling.draft.answers
    found = await turn.store.claim_lists.search(answers["number"], 0, 2)
    if len(found) != 1 or found[0].id == answers["claim"]:
        raise Unclear(_("Please give the number of another claim."))
    answers["original"], answers["about"] = found[0].id, listing.entry(found[0], turn.now)


async def _closing(_turn: Turn, _claim: Claim, answers: Answers) -> str:
    return _with_reason(answers, _("This claim is closed, and this one goes on:"), answers["about"])


DUPLICATE = MoveForm(
    "desk_duplicate",
    _("Closing a duplicate"),
    Move.MARK_DUPLICATE,
    [
        Ask(
            "number",
            _("Which claim does it repeat?"),
            lambda filling: FreeText(suggestions=filling.answers["alike"], shortest=1, longest=20),
            _("Original"),
            after=_find_original,
        ),
        reason_question(usual=(_("The event was reported twice"),)),
    ],
    lambda office, by, claim, answers: exits.mark_duplicate(
        office, by, claim, answers["original"], answers["reason"]
    ),
    _("The claim is closed as a duplicate."),
    Confirmation(_("👯 Yes, close it"), _closing),
)
routes.form(DUPLICATE.form)


@routes.action("desk_duplicate", Role.ADJUSTER)
async def start_closing(turn: Turn, claim_id: int) -> None:
    if claim := await ready_for(turn, claim_id, Move.MARK_DUPLICATE):
        related = await turn.store.claims.related(claim)
        alike = [other.number for other in related if is_alike(claim, other)]
        await DUPLICATE.open(turn, claim, {"alike": alike[:MOST_OFFERED]})
