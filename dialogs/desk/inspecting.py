"""The staff's side of the paperwork: the inspection, issued PDFs, and a beneficiary's consent."""

from dialogs.claims.paperwork import inspection as appointment
from dialogs.claims.paperwork import issued
from dialogs.desk import card
from dialogs.desk.moves import Confirmation, MoveForm, heading, made, reason_question, show_done
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from insurance.claims import access, inspection, payees, repairs
from insurance.claims.claim import Claim
from insurance.claims.lifecycle import Move, allows
from insurance.people import Role
from locales import translators
from locales.markup import lines, paragraphs

_, ngettext = translators("paperwork")

routes = Routes()


@routes.action("desk_inspection", Role.AGENT)
async def show(turn: Turn, claim_id: int) -> None:
    if (claim := await card.found(turn, claim_id)) is None:
        return
    rows = []
    is_possible = allows(claim, Move.INSPECT) and repairs.has_repair(claim)
    if is_possible and await turn.may(Role.ADJUSTER):
        rows, visit = appointment.staff_rows(claim), claim.inspection
        is_by_phone = not await access.customers_of(turn.store, claim)
        if is_by_phone and visit and visit.state == "proposed" and visit.by_staff:
            rows.insert(0, [agree.button(_("📞 Agreed by phone"), claim.id, visit.revision)])
    text = paragraphs(heading(claim), appointment.describe(claim, for_staff=True))
    turn.show(Screen(text, [*rows, [card.back_button(claim.id)]]))


MoveForm(
    "desk_inspect_plan",
    appointment.TITLE,
    Move.INSPECT,
    appointment.QUESTIONS,
    lambda office, by, claim, answers: inspection.propose(
        office, by, claim, answers["place"], answers["at"], as_staff=True
    ),
    _("The inspection is proposed."),
).declare(routes, appointment.opening)


@routes.action("desk_inspect_agree", Role.ADJUSTER)
async def agree(turn: Turn, claim_id: int, revision: str) -> None:
    agreeing = inspection.agree(turn.office, await turn.actor(), claim_id, revision, as_staff=True)
    if claim := await made(turn, claim_id, agreeing):
        await show_done(turn, claim, _("The inspection is agreed."))


@routes.action("desk_inspect_done", Role.ADJUSTER)
async def mark_done(turn: Turn, claim_id: int) -> None:
    if claim := await made(
        turn, claim_id, inspection.mark_done(turn.office, await turn.actor(), claim_id)
    ):
        await show_done(turn, claim, _("The inspection is recorded."))


@routes.action("desk_documents", Role.AGENT)
async def send_documents(turn: Turn, claim_id: int) -> None:
    if claim := await card.found(turn, claim_id):
        told = await issued.send(turn, claim, claim.issued)
        turn.send(Screen(lines(heading(claim), told), [[card.back_button(claim.id)]]))


async def _consent(turn: Turn, claim: Claim, answers: Answers) -> str:
    beneficiary = await payees.beneficiary_to_ask(turn.store, claim)
    text = _("{name} has agreed in writing that this payout may go to someone else.")
    return paragraphs(
        lines(text.format(name=beneficiary.name), answers["reason"]),
        _("An adjuster who records this cannot then approve the claim alone."),
    )


MoveForm(
    "desk_consent",
    _("The beneficiary's consent"),
    Move.CONSENT,
    [reason_question(_("Which letter gives the consent? Write its number and date."))],
    lambda office, by, claim, answers: payees.record_consent(office, by, claim, answers["reason"]),
    _("The consent is recorded."),
    Confirmation(_("✅ Yes, record it"), _consent),
).declare(routes)
