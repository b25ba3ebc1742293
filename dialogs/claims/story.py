"""A claim's log in words: what its customers are told of each move, and what only staff are."""

from collections.abc import Callable
from typing import Any

from dialogs.claims import wording
from insurance.claims.claim import Claim, Ground
from insurance.claims.ledger import Kind
from insurance.claims.lifecycle import Move
from insurance.claims.records import LogEntry
from locales import formats, translators
from locales.markup import bold, lines

_, ngettext = translators("claims")

PAGE_ENTRIES, PAGE_LETTERS = 6, 3500

Details = dict[str, Any]
Teller = Callable[[Details, Claim], str]


def _sum(details: Details, name: str = "amount") -> str:
    return bold(formats.money(details[name]))


def _says(text: str) -> Teller:
    """A sentence whose blanks are the move's details."""

    def tell(details: Details, _claim: Claim) -> str:
        blanks = dict(details)
        if "amount" in details:
            blanks["amount"] = _sum(details)
        if "day" in details:
            blanks["day"] = formats.day(details["day"])
        return text.format_map(blanks)

    return tell


def _reason(details: Details, _claim: Claim) -> str:
    reason = details.get("reason")
    return _("Reason: {reason}").format(reason=reason) if reason else ""


def _owed(details: Details, _claim: Claim) -> str:
    text = _("{amount} of what was paid is to be returned to the insurer.")
    return text.format(amount=_sum(details, "owed")) if "owed" in details else ""


def _revoked(details: Details, _claim: Claim) -> str:
    if not details["amount"]:
        return _("The approval is revoked. We will decide anew.")
    text = _("The approval of {amount} is revoked. We will decide anew.")
    return text.format(amount=_sum(details))


def _at_stake(details: Details, _claim: Claim) -> str:
    text = _("Unless the new decision approves it, the {amount} paid will have to be returned.")
    return text.format(amount=_sum(details, "paid")) if "paid" in details else ""


def _ground(details: Details, _claim: Claim) -> str:
    ground = wording.ground_line(Ground(**details["ground"]))
    return lines(_("Ground: {ground}").format(ground=ground), details.get("comment"))


def _listed(name: str, title: str = "", mark: str = "•") -> Teller:
    def tell(details: Details, _claim: Claim) -> str:
        items = [f"{mark} {item}" for item in details.get(name, ())]
        return lines(title, *items) if items else ""

    return tell


def _filed(details: Details, _claim: Claim) -> str:
    by_staff = _("The insurer has registered a report of the event.")
    return by_staff if details.get("by_staff") else _("The report is received.")


def _files(details: Details, claim: Claim) -> str:
    new = [file for file in claim.files if file.id in details["files"]]
    names = ", ".join(dict.fromkeys(wording.paper_name(claim, file.paper) for file in new))
    return lines(_("Received: {what}").format(what=names), wording.files_line(new))


def _figures(details: Details, _claim: Claim) -> str:
    if details.get("documented"):
        return _("The policyholder has added figures from a document.")
    return _("The policyholder has added figures.")


def _taken(details: Details, _claim: Claim) -> str:
    if details.get("from") or details.get("to"):
        return _("The claim has passed to another adjuster.")
    return _("An adjuster has started on the claim.")


def _reviewed(details: Details, _claim: Claim) -> str:
    if name := details.get("rejected"):
        return _("Document not accepted: {name}").format(name=name)
    first, *more = details["accepted"]
    if more:
        return _("Documents accepted: {count}").format(count=1 + len(more))
    return _("Document accepted: {name}").format(name=first)


def _approved(details: Details, _claim: Claim) -> str:
    if "credited" in details:
        text = _(
            "The event is recognised as insured. All of the {amount} due goes to the unpaid "
            "premium, so there is nothing to transfer."
        )
        return text.format(amount=_sum(details, "credited"))
    if details.get("was", details["amount"]) == details["amount"]:
        return _("A payout of {amount} is approved.").format(amount=_sum(details))
    text = _("The approved payout has changed from {was} to {amount}.")
    return text.format(was=formats.money(details["was"]), amount=_sum(details))


def _penalty(text: str) -> Teller:
    def tell(details: Details, _claim: Claim) -> str:
        if "penalty" not in details:
            return ""
        blanks, told = {"amount": formats.money(details["penalty"])}, text
        if "penalty_left" in details:
            blanks["left"] = _sum(details, "penalty_left")
            told = _("The penalty for the delay is {amount}, and is already paid")
            if details["penalty_left"]:
                told = _("The penalty for the delay is {amount}, of which {left} is still owed")
        return wording.cited(told.format_map(blanks), details["clause"])

    return tell


def _payee(details: Details, _claim: Claim) -> str:
    text = _("The payee is now {name}, account …{digits}.")
    return text.format(name=details["name"], digits=details["iban"][-4:])


def _inspection(details: Details, _claim: Claim) -> str:
    if details["state"] == "done":
        return _("The car has been inspected.")
    is_agreed = details["state"] == "agreed"
    text = _("The inspection is agreed:") if is_agreed else _("An inspection is proposed:")
    return f"{text} {formats.moment(details['at'])}, {details['place']}"


def _limit_met(details: Details, _claim: Claim) -> str:
    if details["limit"] == "repair_approval":
        return _("The repair is agreed, and may begin.")
    return _("The reasons for the refusal are sent in writing.")


def _estimate_moved(details: Details, _claim: Claim) -> str:
    if "amount" not in details or details.get("was", details["amount"]) == details["amount"]:
        return ""
    text = _("Another claim on this policy has changed the estimate from {was} to {amount}.")
    if details.get("premium"):
        text = _("The unpaid premium has changed, and with it the estimate: {was} → {amount}.")
    return text.format(was=formats.money(details["was"]), amount=_sum(details))


def _unless_recourse(teller: Teller) -> Teller:
    """What the culprit pays the insurer is no concern of the customer's."""
    return lambda details, claim: "" if details["kind"] == Kind.RECOURSE else teller(details, claim)


def _if_recourse(teller: Teller) -> Teller:
    return lambda details, claim: teller(details, claim) if details["kind"] == Kind.RECOURSE else ""


_CHANGES = _listed("changes")
_PAID = _says(_("{amount} was paid on {day}."))
_REVERSED = (_says(_("The record of {amount} of {day} is reversed.")), _reason)
_RECOVERED = (_says(_("The insurer got {amount} back on {day}.")), _reason)

_FOR_CUSTOMERS: dict[str, tuple[Teller, ...]] = {
    Move.FILE: (_filed,),
    Move.SEND_FILES: (_files,),
    Move.STATE_FACTS: (_figures, _CHANGES, _listed("proposed", _("Proposed to the adjuster:"))),
    Move.MEET_DUTY: (_says(_("The policyholder has marked as done: {duty}")),),
    Move.WITHDRAW: (_says(_("The policyholder has withdrawn the claim.")),),
    Move.NAME_PAYEE: (_payee,),
    Move.WRITE: (_says(_("💬 The customer: {text}")),),
    Move.OBJECT: (_says(_("✋ Objection: {text}")),),
    Move.TAKE: (_taken,),
    Move.HAND_OVER: (_taken, _reason),
    Move.TRANSFER: (_says(_("The claim has passed to another person on the policy.")), _reason),
    Move.ATTACH_POLICY: (_says(_("The claim is now under policy {policy}.")),),
    Move.ASK_PAPERS: (_listed("papers", _("The adjuster asks for:"), "▫️"),),
    Move.REVIEW_PAPER: (_reviewed, _reason),
    Move.COMPLETE: (_says(_("All the documents are in.")),),
    Move.CORRECT: (_says(_("The adjuster has checked the claim's details.")), _CHANGES),
    Move.DECLINE_FIGURES: (_says(_("The adjuster has not taken your new figures.")), _reason),
    Move.TAKE_TERMS: (_says(_("The policy's changed terms now apply.")), _CHANGES, _reason),
    Move.POSTPONE: (_says(_("The decision is postponed.")), _ground),
    Move.APPROVE: (_approved, _owed),
    Move.REFUSE: (_says(_("We are sorry: the insurer has refused the payout.")), _ground, _owed),
    Move.REVOKE: (_revoked, _reason, _at_stake),
    Move.REOPEN: (_says(_("The claim is open again, and in review.")), _reason),
    Move.MARK_DUPLICATE: (
        _says(_("This claim is closed: the event is handled in claim No. {original}.")),
        _reason,
        _owed,
    ),
    Move.MEET_LIMIT: (_limit_met,),
    Move.OPEN_CASE: (_says(_("The criminal case was opened on {day}.")),),
    Move.START_CLOCK: (_says(_("The condition for paying {amount} was met on {day}.")),),
    Move.PAYEE: (_payee, _says(_("If that is not what you asked for, tell us at once."))),
    Move.CONSENT: (_says(_("The beneficiary, {name}, has agreed to another payee.")),),
    Move.ARRANGE: (_inspection,),
    Move.INSPECT: (_inspection,),
    Move.PAY: (_PAID, _penalty(_("For the delay you are also due a penalty of {amount}"))),
    Move.PAY_PENALTY: (_says(_("A penalty of {amount} was paid on {day}.")),),
    Move.REVERSE: tuple(map(_unless_recourse, _REVERSED)),
    Move.RECOVER: tuple(map(_unless_recourse, _RECOVERED)),
    Move.REPLY: (_says(_("💬 The insurer: {text}")),),
    Move.ANSWER: (_says(_("The answer to your objection: {text}")),),
    Move.REASSESS: (_estimate_moved,),
}


def _seconded(details: Details, _claim: Claim) -> str:
    first = details.get("first")
    return _("First approved by: {name}").format(name=first) if first else ""


def _voided(details: Details, _claim: Claim) -> str:
    return _("The approval that was waiting is void.") if details.get("voided") else ""


# In place of words that are addressed to the customer.
_RETOLD: dict[str, tuple[Teller, ...]] = {
    Move.DECLINE_FIGURES: (_says(_("The customer's new figures are declined.")), _reason),
    Move.REFUSE: (_says(_("The payout is refused.")), _ground, _owed),
    Move.PAYEE: (_payee,),
    Move.PAY: (_PAID, _penalty(_("Penalty for the delay: {amount}"))),
    Move.ANSWER: (_says(_("The answer to the objection: {text}")),),
}
_FOR_STAFF: dict[str, tuple[Teller, ...]] = {
    Move.HAND_OVER: (_says(_("Held by: {name}")),),
    Move.COMPLETE: (_listed("waived", _("No longer needed:")),),
    Move.CORRECT: (_reason,),
    Move.CLEAR: (_says(_("A flag is cleared.")), _listed("texts"), _reason),
    Move.PROPOSE: (_says(_("The approval of {amount} waits for a second person.")),),
    Move.SEND_BACK: (_says(_("The approval of {amount} is sent back.")), _reason),
    Move.APPROVE: (_seconded,),
    Move.NAME_PAYEE: (_voided,),
    Move.PAYEE: (_voided,),
    Move.CONSENT: (_reason, _voided),
    Move.REVERSE: tuple(map(_if_recourse, _REVERSED)),
    Move.RECOVER: tuple(map(_if_recourse, _RECOVERED)),
    Move.NOTE: (_says(_("🔒 Internal note: {text}")),),
    Move.REASSESS: (_listed("raised", mark="⚠️"), _voided),
}


def _told(tellers: dict[str, tuple[Teller, ...]], entry: LogEntry, claim: Claim) -> str:
    return lines(*(tell(entry.details, claim) for tell in tellers.get(entry.move, ())))


def for_customers(entry: LogEntry, claim: Claim) -> str:
    """Empty for a move that is the insurer's own business."""
    return entry.text or _told(_FOR_CUSTOMERS, entry, claim)


def for_staff(entry: LogEntry, claim: Claim) -> str:
    shared = entry.text or _told(_FOR_CUSTOMERS | _RETOLD, entry, claim)
    return lines(shared, _told(_FOR_STAFF, entry, claim))


def page_of(entries: list[str], page: int) -> tuple[list[str], int, int]:
    """The nearest page's entries, its place, and the number of pages. No entry is cut."""
    pages: list[list[str]] = [[]]
    for entry in entries:
        is_full = len(pages[-1]) == PAGE_ENTRIES or len("".join([*pages[-1], entry])) > PAGE_LETTERS
        if pages[-1] and is_full:
            pages.append([])
        pages[-1].append(entry)
    page = min(max(page, 0), len(pages) - 1)
    return pages[page], page, len(pages)
