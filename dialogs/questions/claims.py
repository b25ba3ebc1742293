"""Answers from a person's own claim."""

from datetime import datetime
from typing import NamedTuple

from calc.rules.casco import CascoRulebook
from dialogs.claims import wording
from dialogs.claims.paperwork import inspection as appointment
from dialogs.engine.screens import Button, action_button
from dialogs.questions.answer import Answer, bullets, cited, duties, timed
from insurance.claims.claim import GRANTED, OPEN, UNDECIDED, Claim, Status
from insurance.claims.schedule import REPAIR_PROOF, terms_of
from locales import formats, translators
from locales.markup import bold, lines

_, ngettext = translators("questions")


class Case(NamedTuple):
    claim: Claim
    rules: CascoRulebook | None
    now: datetime


def _open(claim: Claim) -> Button:
    return action_button(_("📂 Open the claim"), "claim_open", claim.id)


def _papers(claim: Claim) -> list[Button]:
    button = action_button(_("📎 Documents and photos"), "claim_papers", claim.id)
    return [button] if claim.status in OPEN else []


def _working(claim: Claim) -> list[Button]:
    button = action_button(_("🧮 The working"), "claim_estimate", claim.id)
    return [button] if claim.estimate else []


def _object(claim: Claim) -> list[Button]:
    is_decided = claim.status in GRANTED or claim.status is Status.REFUSED
    return [action_button(_("✋ Object"), "claim_object", claim.id)] if is_decided else []


def _ground(claim: Claim) -> str:
    ground = claim.ground
    return cited(_("Ground: {ground}").format(ground=ground.text), ground.clause) if ground else ""


def _state(claim: Claim) -> str:
    return _("Status: {status}.").format(status=bold(wording.status_name(claim).lower()))


def _next_step(case: Case) -> list[str]:
    claim = case.claim
    if claim.status not in UNDECIDED:
        return [wording.schedule_lines(claim) if claim.status in GRANTED else _ground(claim)]
    told = [_ground(claim)]
    for deadline in claim.deadlines:
        told.append(wording.by(deadline))
        if deadline.at < case.now:
            told.append(_("We are sorry: this is overdue."))
    if missing := claim.missing_papers:
        told.append(_("Documents still to come from you: {count}.").format(count=len(missing)))
    if not any(each.code == "decision" for each in claim.deadlines) and not claim.ground:
        limit = timed(case.rules.time_limits.decision) if case.rules else ""
        told.append(limit or _("A specialist decides once all the documents are in."))
    return told


def status(case: Case) -> Answer:
    claim = case.claim
    papers = _papers(claim) if claim.missing_papers else []
    return Answer(_state(claim), _next_step(case), [*papers, _open(claim)])


def payout_time(case: Case) -> Answer:
    claim = case.claim
    if claim.status in GRANTED:
        told = lines(_state(claim), *_next_step(case))
        waiting = (terms_of(case.rules, part) for part in claim.schedule if not part.due)
        if any(terms and terms.after == REPAIR_PROOF for terms in waiting):
            proof = _("If the car is repaired, send the proof of the repair here.")
            return Answer(told, [proof], [*_papers(claim), _open(claim)])
        return Answer(told, buttons=[_open(claim)])
    if claim.status not in UNDECIDED:
        return refusal(case)
    answer = status(case)
    lead = _("There is no payout date yet: the decision comes first.")
    return Answer(lead, [answer.lead, *answer.more], answer.buttons)


def amount(case: Case) -> Answer:
    claim = case.claim
    if claim.status not in GRANTED | UNDECIDED:
        return refusal(case)
    estimate = claim.approved_estimate or claim.estimate
    result = estimate.result if estimate else None
    steps = [step for step in result.lines if step.value] if result else []
    told = bullets(cited(f"{step.label}: {step.shown}", step.clause) for step in steps)
    buttons = [*_working(claim), *_object(claim), _open(claim)]
    if claim.status in UNDECIDED:
        lead = lines(_("No amount is approved yet."), wording.estimate_line(claim))
        return Answer(lead, told, buttons)
    if result and result.amount is not None and result.amount != claim.approved:
        text = _("The specialist's amount differs from this working, which gives {sum}:")
        told.insert(0, text.format(sum=formats.money(result.amount)))
    lead = _("Approved: {sum}.").format(sum=bold(formats.money(claim.approved)))
    return Answer(lead, told, buttons)


def refusal(case: Case) -> Answer:
    claim = case.claim
    if claim.status is not Status.REFUSED:
        lead = lines(_("This claim has not been refused."), _state(claim))
        return Answer(lead, buttons=[_open(claim)])
    lead = lines(_state(claim), _ground(claim))
    return Answer(lead, [_("If you disagree, you can object.")], [*_object(claim), _open(claim)])


def objection(case: Case) -> Answer:
    claim = case.claim
    if claim.objection:
        due = [wording.by(each) for each in claim.deadlines if each.code == "objection"]
        return Answer(_("Your objection is being considered."), due, [_open(claim)])
    if claim.status is Status.REFUSED:
        return refusal(case)
    if claim.status not in GRANTED:
        return Answer(_("There is no decision to object to yet."), [_state(claim)], [_open(claim)])
    told = amount(case)
    lead = lines(told.lead, _("If you disagree, you can object."))
    return Answer(lead, told.more, [*_object(claim), *_working(claim)])


def papers(case: Case) -> Answer:
    claim = case.claim
    told = bullets(cited(paper.name, paper.clause) for paper in claim.missing_papers)
    if not told:
        return Answer(_("No documents are missing now."), _next_step(case), _papers(claim))
    return Answer(lines(_("Still needed:"), told[0]), told[1:], _papers(claim))


def sending(case: Case) -> Answer:
    text = _("Send photos or files here: tap the button and choose the document.")
    return Answer(text, buttons=_papers(case.claim))


def blank(case: Case) -> Answer:
    text = _("You need no blank form: I fill in the application for you, and you sign it.")
    make = action_button(_("📝 Make the application"), "claim_forms", case.claim.id)
    return Answer(text, buttons=[make, *_papers(case.claim)])


def payee(case: Case) -> Answer:
    text = _("You can give or change the account for the payout here: tap the button.")
    button = action_button(_("💳 Details for the payout"), "claim_payee", case.claim.id)
    return Answer(text, buttons=[button, _open(case.claim)])


def inspection(case: Case) -> Answer:
    button = action_button(_("🔍 Inspection of the car"), "claim_inspection", case.claim.id)
    told = appointment.describe(case.claim, for_staff=False)
    return Answer(told, buttons=[button, _open(case.claim)])


def found(case: Case) -> Answer:
    lead = _("The specialist must know that the car is found. Pass it on with the button below.")
    codes = ("report_found", "found_after_payout")
    return Answer(lead, duties(case.rules, *codes) if case.rules else (), [_open(case.claim)])


def withdraw(case: Case) -> Answer:
    claim = case.claim
    if claim.status not in UNDECIDED:
        return status(case)
    button = action_button(_("Withdraw the claim"), "claim_withdraw_ask", claim.id)
    return Answer(
        _("Until there is a decision, you can withdraw the claim."), buttons=[button, _open(claim)]
    )
