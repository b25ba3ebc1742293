"""What a person gets for a report: its number, what matters most now, and the rest on buttons."""

from datetime import datetime
from typing import cast

from calc.requests.payout import Evidence, Risk
from dialogs.claims import estimate, wording
from dialogs.claims.screens import missing_lines, open_button, send_rows
from dialogs.engine.fitting import spare_lines
from dialogs.engine.screens import Screen, action_button
from dialogs.engine.turn import Turn
from insurance.claims.checklist import NOTICE_DUTIES
from insurance.claims.claim import TRAVEL, Claim, Ground, insured_risk
from insurance.claims.rulebook import rules_of
from insurance.claims.terms import event_start
from locales import formats, translators
from locales.markup import bold, copyable, lines, paragraphs

_, ngettext = translators("report")

_WRITTEN_NOTICE = "written_notice"


def show_receipt(turn: Turn, claim: Claim) -> None:
    heading = lines(
        bold(_("✅ Your report is received")),
        _("Claim No. {number}").format(number=copyable(claim.number)),
        _("Received: {when}").format(when=formats.moment(claim.reported_at)),
    )
    exclusion = _exclusion(claim)
    musts = paragraphs(exclusion, _missed(turn, claim), _duty_lines(turn, claim))
    filed = lines(heading, wording.policy_line(claim), wording.files_line(claim.files))
    if claim.estimate and claim.estimate.outcome and not exclusion:
        filed = lines(filed, wording.estimate_line(claim))
    closing = _("I will write here about every change.")
    listed = "" if exclusion else missing_lines(claim)
    counted = "" if exclusion else _papers_in_brief(turn, claim)
    fullest_first = (
        paragraphs(filed, musts, listed, closing),
        paragraphs(filed, musts, counted, closing),
        paragraphs(filed, musts, counted),
        paragraphs(heading, musts, counted),
    )
    text = next((each for each in fullest_first if spare_lines(each) >= 0), None)
    rows = [*send_rows(claim), *estimate.card_rows(claim)]
    if claim.product:
        rows.append([action_button(_("📋 What else to do"), "claim_duties", claim.id)])
    text = text or paragraphs(heading, musts)
    turn.show(Screen(text, [*rows, [open_button(claim)]], result=True))


def _exclusion(claim: Claim) -> str:
    result = claim.estimate.result if claim.estimate and claim.estimate.is_excluded else None
    if result is None:
        return ""
    reasons = [note for note in result.notes if not note.for_staff][:1]
    return lines(
        bold(_("⛔ It looks as if the policy does not cover this")),
        *(wording.cited(note.text.rstrip("."), note.clause) for note in reasons),
        _("An adjuster will still review it and decide."),
    )


def _missed(turn: Turn, claim: Claim) -> str:
    """The time limit for telling us that ran out first."""
    rules, missed = rules_of(turn.office, claim), list[tuple[datetime, Ground]]()
    for code, duty in rules.duties_for(_risk(claim)).items() if rules else ():
        # A limit of hours can only run from when a theft was found out, which we do not know.
        if code not in (*NOTICE_DUTIES, _WRITTEN_NOTICE) or duty.after != "event":
            continue
        if duty.within is None or (duty.at_scene and claim.risk == "theft"):
            continue
        if (due := duty.deadline(event_start(claim))) and due < claim.reported_at:
            when = formats.moment(due) if duty.within.hours else formats.day(due)
            text = _("⏰ “{what}”: the {period} for this ran out on {when}")
            text = text.format(what=duty.text, period=duty.within.shown, when=when)
            missed.append((due, Ground(code=code, clause=duty.clause, text=text)))
    if not missed:
        return ""
    first = min(missed, key=lambda each: each[0])[1]
    return lines(
        wording.ground_line(first) + ".",
        bold(_("We have still taken your report.")),
        _("If something held you up, tell us."),
    )


def _risk(claim: Claim) -> Risk:
    return cast(Risk, insured_risk(claim.risk))


def _duty_lines(turn: Turn, claim: Claim) -> str:
    if claim.risk == TRAVEL:
        return ""
    rules = rules_of(turn.office, claim)
    duties = (
        rules.duties_shown("receipt", _risk(claim), cast(Evidence, claim.evidence)) if rules else {}
    )
    told = [wording.cited(f"❗ {duty.text}", duty.clause) for duty in duties.values()]
    if not told and claim.risk != "theft":
        return _("❗ Do not repair the car until we agree")
    return lines(*told)


def _papers_in_brief(turn: Turn, claim: Claim) -> str:
    missing = claim.missing_papers
    if not missing:
        return ""
    count = ngettext(
        "📎 {count} document is needed.", "📎 {count} documents are needed.", len(missing)
    )
    dated = [(paper.due, paper.name) for paper in missing if paper.due and paper.due > turn.now]
    if not dated:
        return count.format(count=len(missing))
    due, name = min(dated)
    first = _("First: {paper}, by {when}").format(paper=name, when=bold(formats.day(due)))
    return lines(count.format(count=len(missing)), first)
