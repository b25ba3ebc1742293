"""The insurance act and the reasoned refusal, issued whichever way the decision was made."""

from collections.abc import Iterator

from calc import Result
from dialogs.claims import wording
from dialogs.claims.paperwork import issued
from dialogs.claims.paperwork.sheets import Section, Sheet, contract_facts, payee_facts, sheet_of
from dialogs.claims.paperwork.statements import event_facts
from dialogs.engine.routes import Routes
from dialogs.engine.turn import Turn
from insurance.claims import access, forms, ledger, payees
from insurance.claims.claim import Claim, Ground, Payee
from insurance.claims.forms import ACT, REFUSAL
from insurance.claims.history import HISTORY
from insurance.claims.ledger import Kind
from insurance.claims.lifecycle import Move, Moved
from insurance.claims.records import LogEntry
from insurance.claims.rulebook import rules_of
from insurance.estimates.estimate import Estimate
from insurance.events import Event
from locales import formats, translators
from locales.markup import lines

_, ngettext = translators("paperwork")

routes = Routes()

_KINDS: dict[str, str] = {Move.APPROVE: ACT, Move.REFUSE: REFUSAL}


@routes.reaction("claim.")
async def issue_decision(turn: Turn, event: Event) -> None:
    moved: Moved = event.subject
    claim, entry, store = moved.claim, moved.entry, turn.store
    if (kind := _KINDS.get(entry.move)) is None:
        return
    payee = await payees.payee_of(store, claim) if kind == ACT else None
    made, place = await forms.add_decision(turn.office, claim.id, kind, payee)
    sheet = _act(turn, claim, entry, place, payee) if kind == ACT else _refusal(turn, claim, entry)
    customers = await access.customers_of(store, claim)
    readers = [each for each in customers if await forms.may_read(store, claim, made, each)]
    caption = lines(issued.NAMES[kind], sheet.footer)
    issued.draw(turn, [issued.paper(claim, made.key, sheet, caption, place)], to=readers)


def _subject(turn: Turn, claim: Claim) -> Section:
    facts = contract_facts(turn, claim) | event_facts(claim)
    return Section(heading=_("The contract and the event"), facts=facts)


def _papers(claim: Claim) -> list[Section]:
    rows = [
        (paper.name, _clause(paper.clause), formats.day(paper.sent_at))
        for paper in claim.papers
        if paper.sent_at and not paper.is_missing
    ]
    header = (_("Document"), _("Clause"), _("Received on"))
    return [Section(heading=_("Documents considered"), rows=[header, *rows])] if rows else []


def _clause(reference: str) -> str:
    return reference and formats.clause(reference)


def _working(result: Result) -> Section:
    header = (_("Item"), _("Clause"), _("Amount"))
    steps = [(step.label, _clause(step.clause), step.shown) for step in result.lines]
    total = (_("Insurance payout"), "", formats.money(result.amount or 0))
    told = (note for note in result.notes if not note.for_staff)
    notes = [wording.cited(note.text.rstrip("."), note.clause) for note in told]
    rows = [header, *steps, total]
    return Section(heading=_("The calculation"), rows=rows, has_total=True, text=notes)


def _basis(estimate: Estimate) -> Section:
    told = (
        each.text.partition(": ")
        for each in estimate.told
        if estimate.facts.get(each.code) or not each.code.startswith(HISTORY)
    )
    facts = {label: value for label, _colon, value in told}
    for step in estimate.result.factors if estimate.result else ():
        facts[wording.cited(step.label, step.clause)] = step.shown
    assumed = "; ".join(each.text for each in estimate.assumptions)
    return Section(
        heading=_("Annex: what the calculation rests on"),
        facts=facts,
        text=[_("It is taken that {assumptions}.").format(assumptions=assumed)] if assumed else [],
        note=_("Rules: {product}, edition {edition}.").format(
            product=estimate.product_name, edition=estimate.edition
        ),
    )


def _owed(entry: LogEntry) -> str:
    return formats.money(entry.details["owed"]) if "owed" in entry.details else ""


def _signed(entry: LogEntry) -> Section:
    facts = {
        _("First approved by"): entry.details.get("first", ""),
        _("Decided by"): entry.actor_name,
        _("When"): formats.moment(entry.at),
    }
    return Section(heading=_("For the insurer"), facts=facts)


def _act(turn: Turn, claim: Claim, entry: LogEntry, place: int, payee: Payee | None) -> Sheet:
    rules, result = rules_of(turn.office, claim), claim.estimate and claim.estimate.result
    was = entry.details.get("was")
    verdict = {
        _("Decision"): _("The event is recognised as insured."),
        _("Insurance payout"): formats.money(entry.details["amount"]),
        _("Credited to the unpaid premium"): formats.money(claim.premium_withheld)
        if claim.premium_withheld
        else "",
        _("Replaces"): _("act No. {number}").format(number=f"{claim.number}/{place - 1}")
        if place > 1
        else "",
        _("Approved before"): formats.money(was) if was else "",
        _("Already paid"): formats.money(claim.paid) if claim.paid else "",
        _("Left to pay"): formats.money(claim.balance) if claim.paid and claim.balance > 0 else "",
        _("To be returned to the insurer"): _owed(entry),
    }
    rows = [(_("Condition"), _("Time limit"), _("Amount")), *_payments(claim)]
    details = payee_facts(payee) if payee else {_("Payee"): _("not named yet")}
    return sheet_of(
        turn,
        claim,
        _("Insurance act No. {number}").format(number=f"{claim.number}/{place}"),
        Section(heading=_("Decision"), facts=verdict),
        _subject(turn, claim),
        *([_working(result)] if result else ()),
        *([Section(heading=_("Payment"), facts=details, rows=rows)] if claim.schedule else ()),
        *_papers(claim),
        _signed(entry),
        *([_basis(claim.estimate)] if result and claim.estimate else ()),
        clause=(rules and rules.clauses.insurance_act) or "",
    )


def _payments(claim: Claim) -> Iterator[tuple[str, str, str]]:
    """Money that has moved, each on its own day, and then what is left."""
    for entry in ledger.standing(claim.ledger, Kind.PAYMENT, Kind.RECOVERY):
        is_payment = entry.kind is Kind.PAYMENT
        what = _("Already paid") if is_payment else _("Returned to the insurer")
        amount = entry.amount if is_payment else -entry.amount
        yield what, formats.day(entry.day), formats.money(amount)
    for part in claim.schedule:
        if part.outstanding:
            due = _("by {day}").format(day=formats.day(part.due)) if part.due else "—"
            yield wording.cited(part.condition, part.clause), due, formats.money(part.outstanding)


def _refusal(turn: Turn, claim: Claim, entry: LogEntry) -> Sheet:
    rules, ground = rules_of(turn.office, claim), Ground(**entry.details["ground"])
    limit = rules.time_limits.refusal_notice if rules else None
    verdict = {
        _("Decision"): _("The insurer has considered the claim, and refuses the payout."),
        _("Ground"): wording.ground_line(ground),
        _("Explanation"): entry.details.get("comment", ""),
        _("To be returned to the insurer"): _owed(entry),
    }
    result = claim.estimate and claim.estimate.result
    rights = _(
        "You may object: open the claim in the bot and tap “I disagree”, or write to the insurer. "
        "You may also complain to the National Bank of Ukraine, or go to court."
    )
    return sheet_of(
        turn,
        claim,
        _("Notice of refusal of an insurance payout"),
        Section(heading=_("The decision and its reasons"), facts=verdict),
        _subject(turn, claim),
        *([_working(result)] if result and ground.code == "nothing_due" else ()),
        *_papers(claim),
        Section(heading=_("If you disagree"), text=[rights]),
        _signed(entry),
        clause=limit.clause if limit else "",
    )
