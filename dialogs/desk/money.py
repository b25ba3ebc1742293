"""A claim's ledger, and the entries that mend it: reversals, and money that came back."""

from typing import get_args

from dialogs.claims import wording
from dialogs.desk import card
from dialogs.desk.moves import Confirmation, MoveForm, heading, reason_question
from dialogs.desk.paying import amount_question, day_question
from dialogs.engine.fields import Choice
from dialogs.engine.forms import Ask, Filling
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, nearest_page, pager
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from insurance.claims import ledger, payments
from insurance.claims.claim import Claim
from insurance.claims.ledger import Entry, Kind
from insurance.claims.lifecycle import Move
from insurance.claims.rulebook import rules_of
from insurance.office import Refused
from insurance.people import Role
from locales import formats, translators
from locales.markup import bold, lines, paragraphs, shorten

_, ngettext = translators("desk")

routes = Routes()

PAGE = 8
MOST_OFFERED = 20
TOLD = _("The customer is told at once.")
ENTRY_KINDS = {
    Kind.APPROVAL: _("Approval"),
    Kind.APPROVAL_CHANGE: _("Change of the approval"),
    Kind.PAYMENT: _("Payment to the payee"),
    Kind.REVERSAL: _("Reversal"),
    Kind.PREMIUM_WITHHELD: _("Premium withheld"),
    Kind.PENALTY_DUE: _("Penalty due"),
    Kind.PENALTY_PAID: _("Penalty paid"),
    Kind.RECOVERY: _("Returned to the insurer"),
    Kind.RECOURSE: _("Recourse"),
}


def _entry_line(entry: Entry) -> str:
    amount, day = formats.money(entry.amount), formats.day(entry.day)
    return f"{ENTRY_KINDS[entry.kind]} · {amount} · {day}"


def _entry_text(entry: Entry, claim: Claim) -> str:
    is_undone = entry not in ledger.standing(claim.ledger, entry.kind)
    told = (entry.by_name, entry.reference != claim.number and entry.reference, entry.reason)
    return lines(
        bold(_entry_line(entry)),
        " · ".join(shorten(each, 200) for each in told if each),
        _("✖️ Reversed") if is_undone else "",
    )


def balance_lines(claim: Claim) -> str:
    rest = _("Left to pay: {amount}") if claim.balance >= 0 else _("Owed to the insurer: {amount}")
    if claim.paid and wording.awaits_new_decision(claim):
        rest = _("Owed to the insurer unless approved anew: {amount}")
    return lines(
        _("Approved: {amount}").format(amount=formats.money(claim.approved)),
        _("Paid: {amount}").format(amount=formats.money(claim.paid)),
        bold(rest.format(amount=formats.money(abs(claim.balance)))),
    )


@routes.action("desk_ledger", Role.AGENT)
async def show_ledger(turn: Turn, claim_id: int, page: int) -> None:
    if (claim := await card.found(turn, claim_id)) is None:
        return
    page, pages = nearest_page(page, len(claim.ledger), PAGE)
    entries = claim.ledger[::-1][page * PAGE :][:PAGE]
    text = paragraphs(
        lines(bold(_("Money, the latest first")), heading(claim)),
        *(_entry_text(entry, claim) for entry in entries),
        balance_lines(claim),
    )
    rows = [pager(lambda label, to: show_ledger.button(label, claim_id, to), page, pages)]
    if await turn.may(Role.ADJUSTER):
        if payments.reversible(claim):
            rows.append([start_reversing.button(_("✖️ Reverse an entry"), claim_id)])
        if payments.recoverable(claim):
            rows.append([start_recovering.button(_("↩️ Money came back"), claim_id)])
    turn.show(Screen(text, [*rows, [card.back_button(claim_id)]]))


def _reversible(claim: Claim) -> Answers:
    entries = {
        str(each.id): _entry_line(each) for each in payments.reversible(claim)[-MOST_OFFERED:]
    }
    if not entries:
        raise Refused("not_reversible", _("There is no entry to reverse."))
    return {"entries": entries} | ({"entry": next(iter(entries))} if len(entries) == 1 else {})


def _entries(filling: Filling) -> Choice:
    return Choice(filling.answers["entries"], per_row=1)


async def _reversal(_turn: Turn, _claim: Claim, answers: Answers) -> str:
    reason = _("Reason: {reason}").format(reason=answers["reason"])
    return paragraphs(lines(bold(answers["entries"][answers["entry"]]), reason), TOLD)


start_reversing = MoveForm(
    "desk_reverse",
    _("Reversing an entry"),
    Move.REVERSE,
    [
        Ask("entry", _("Which entry?"), _entries, _("Entry")),
        reason_question(usual=(_("The bank sent the money back"), _("Recorded by mistake"))),
    ],
    lambda office, by, claim, answers: payments.reverse(
        office, by, claim, int(answers["entry"]), answers["reason"]
    ),
    _("The entry is reversed."),
    Confirmation(_("✖️ Yes, reverse it"), _reversal),
).declare(routes, _reversible)


def _recoverable(claim: Claim) -> Answers:
    if not (most := payments.recoverable(claim)):
        raise Refused("above_balance", _("Nothing was paid that could come back."))
    given = {"most": most, "earliest": payments.first_approved_on(claim)}
    limits = {payer: payments.recoverable(claim, payer) for payer in get_args(payments.Payer)}
    return given | ({"limits": limits} if all(limits.values()) else {})


async def _limit_amount(filling: Filling) -> None:
    answers = filling.draft.answers
    answers["most"] = answers["limits"][answers["payer"]]


_PAYER = Ask(
    "payer",
    _("Who paid?"),
    Choice(
        {"customer": _("The customer"), "culprit": _("The culprit or their insurer")}, per_row=1
    ),
    _("Who"),
    when=lambda answers: "limits" in answers,
    after=_limit_amount,
)


async def _recovery(turn: Turn, claim: Claim, answers: Answers) -> str:
    rules, effect = rules_of(turn.office, claim), _("It settles what is owed to the insurer.")
    clause = rules.clauses.overpayment if rules else None
    is_recourse = answers.get("payer", payments.likely_payer(claim)) == "culprit"
    if is_recourse:
        effect = _("The payout stands, and the customer is not told")
        clause = rules.clauses.recourse if rules else None
    if is_recourse and claim.balance < 0:
        effect = _("The customer's debt stays as it is, and they are not told")
    elif is_recourse and claim.risk == "theft":
        effect = _("The payout stands. If the car was found, first revoke the approval")
        clause = rules.clauses.found_vehicle if rules else None
    return lines(
        f"{bold(formats.money(answers['amount']))} · {formats.day(answers['day'])}",
        _("Reason: {reason}").format(reason=answers["reason"]),
        wording.cited(effect.rstrip("."), clause or ""),
    )


start_recovering = MoveForm(
    "desk_recover",
    _("Money that came back"),
    Move.RECOVER,
    [
        _PAYER,
        amount_question(_("How much came back?")),
        day_question(_("When did it come?")),
        reason_question(
            _("From whom, and why?"),
            (
                _("An overpayment is returned"),
                _("The car is found"),
                _("Recourse from the culprit"),
            ),
        ),
    ],
    lambda office, by, claim, answers: payments.recover(
        office,
        by,
        claim,
        answers["amount"],
        answers["day"],
        answers["reason"],
        payer=answers.get("payer"),
    ),
    _("The money is recorded."),
    Confirmation(_("↩️ Yes, record it"), _recovery),
).declare(routes, _recoverable)
