"""`POST /claims/{number}/{move}`: each names a move of `insurance`, and answers with the claim."""

from collections.abc import Awaitable, Callable, Mapping
from typing import Annotated, Any, Literal

from pydantic import Field

from bot.api.claim_view import ClaimView, claim_view
from bot.api.claims import CLAIM, claim_numbered, claim_of
from bot.api.facts import GivenFacts, facts_from
from bot.api.problems import invalid
from bot.api.table import Call, Route, Table, given_by, summary_of
from bot.api.values import Amount, Between, Code, Id, Line, Text, Words
from calc.requests.fields import Date, Fields, one_of
from insurance.claims import decisions, exits, handling, hands, papers, payees, payments, talk
from insurance.claims.claim import Claim, Ground, Payee
from insurance.claims.lifecycle import LONGEST_REASON, checked_reason, no_such_claim
from insurance.people import Role
from locales import translators

_, ngettext = translators("api")

table = Table()

OWN_GROUND = "other"
Mover = Callable[..., Awaitable[Claim]]
_Comment = Annotated[str, Words(LONGEST_REASON)]
_Codes = Annotated[tuple[Code, ...], Field(max_length=50)]


def move(mover: Mover, table: Table = table) -> Mover:
    """For `async def name(call: Call, claim: Claim[, given: Model]) -> Claim`."""

    async def handler(call: Call, *given: Any) -> ClaimView:
        return await claim_view(call.store, await mover(call, await claim_of(call), *given))

    name, summary, given = mover.__name__, summary_of(mover), given_by(mover)
    path = f"{CLAIM}/{name}"
    table.routes.append(
        Route("POST", path, Role.ADJUSTER, name, summary, handler, given, ClaimView)
    )
    return mover


class Reason(Fields):
    reason: Text


class Correction(Reason):
    facts: GivenFacts


@move
async def correct(call: Call, claim: Claim, given: Correction) -> Claim:
    """Set and lock facts. It changes the estimate, and never an approved amount."""
    reason = checked_reason(given.reason)
    return await handling.correct(call.office, call.by, claim.id, facts_from(given.facts), reason)


@move
async def decline_figures(call: Call, claim: Claim, given: Reason) -> Claim:
    """Turn down the customer's `proposed_facts`. To accept them, `correct` the claim."""
    return await handling.decline_figures(call.office, call.by, claim.id, given.reason)


class Clearing(Reason):
    flag: Code


@move
async def clear(call: Call, claim: Claim, given: Clearing) -> Claim:
    """Clear a flag. Clearing `terms_changed` keeps the terms that the claim has."""
    return await handling.clear(call.office, call.by, claim.id, given.flag, given.reason)


@move
async def take_terms(call: Call, claim: Claim, given: Reason) -> Claim:
    """Judge the claim by the register's new terms."""
    return await handling.take_terms(call.office, call.by, claim.id, given.reason)


class Attaching(Fields):
    policy_number: Code


@move
async def attach_policy(call: Call, claim: Claim, given: Attaching) -> Claim:
    """Put the claim under a policy of the register."""
    return await handling.attach_policy(call.office, call.by, claim.id, given.policy_number)


class Asking(Fields):
    papers: _Codes = ()
    other: Line = Field("", description="The name of a paper that the rulebook does not list.")


@move
async def ask_papers(call: Call, claim: Claim, given: Asking) -> Claim:
    """Ask the customer for papers that are not in yet."""
    askable = papers.askable(call.office, claim)
    if not askable.keys() >= set(given.papers):
        raise invalid("papers", one_of(askable), "no_such_paper")
    return await papers.ask(call.office, call.by, claim.id, given.papers, given.other)


class Accepting(Fields):
    papers: Annotated[_Codes, Field(min_length=1)]


@move
async def accept_papers(call: Call, claim: Claim, given: Accepting) -> Claim:
    """Accept papers that the customer has sent."""
    return await papers.accept(call.office, call.by, claim.id, *dict.fromkeys(given.papers))


class Rejecting(Reason):
    paper: Code


@move
async def reject_paper(call: Call, claim: Claim, given: Rejecting) -> Claim:
    """Ask for a paper to be sent again."""
    return await papers.reject(call.office, call.by, claim.id, given.paper, given.reason)


@move
async def complete(call: Call, claim: Claim) -> Claim:
    """The papers are complete: what was sent is accepted, and the rest is not needed."""
    return await papers.mark_complete(call.office, call.by, claim.id)


class Approval(Fields):
    amount: Amount = Field(description="It must be the current estimate.")


@move
async def approve(call: Call, claim: Claim, given: Approval) -> Claim:
    """Approve the amount and confirm the facts, or leave it waiting for a second person."""
    return await decisions.approve(call.office, call.by, claim.id, given.amount)


@move
async def send_back(call: Call, claim: Claim, given: Reason) -> Claim:
    """Decline to second an approval, or take one's own back."""
    return await decisions.send_back(call.office, call.by, claim.id, given.reason)


class Grounded(Fields):
    ground: Code = Field(description="One of the claim's grounds, or `other`.")
    comment: _Comment = ""
    clause: Annotated[str, Words(100)] = Field("", description="Only with `other`.")
    text: _Comment = Field("", description="Only with `other`.")


def _ground(given: Grounded, listed: Mapping[str, Ground]) -> Ground:
    own = {"clause": given.clause, "text": given.text}
    if given.ground == OWN_GROUND and (OWN_GROUND not in listed or any(own.values())):
        for field in (name for name, value in own.items() if not value):
            raise invalid(field, _("A ground of your own needs its clause and its text."))
        return Ground(code=OWN_GROUND, **own)
    if given.ground not in listed:
        raise invalid("ground", one_of([*listed, OWN_GROUND]), "unknown_ground")
    for field in (name for name, value in own.items() if value):
        raise invalid(field, _("A listed ground has its clause and its text already."))
    return listed[given.ground]


@move
async def refuse(call: Call, claim: Claim, given: Grounded) -> Claim:
    """Refuse the claim."""
    ground = _ground(given, decisions.refusal_grounds(call.office, claim))
    return await decisions.refuse(call.office, call.by, claim.id, ground, given.comment)


@move
async def postpone(call: Call, claim: Claim, given: Grounded) -> Claim:
    """Postpone the decision."""
    ground = _ground(given, decisions.postponement_grounds(call.office, claim))
    return await decisions.postpone(call.office, call.by, claim.id, ground, given.comment)


@move
async def revoke(call: Call, claim: Claim, given: Reason) -> Claim:
    """Revoke the approval. Until a new one, whatever was paid is owed to the insurer."""
    return await exits.revoke(call.office, call.by, claim.id, given.reason)


@move
async def reopen(call: Call, claim: Claim, given: Reason) -> Claim:
    """Review a refused, withdrawn or paid claim again."""
    return await exits.reopen(call.office, call.by, claim.id, given.reason)


class Duplicate(Reason):
    original: Code = Field(description="The number of the claim that stays.")


@move
async def duplicate(call: Call, claim: Claim, given: Duplicate) -> Claim:
    """Close the claim as a repeat of another."""
    if (original := await claim_numbered(call, given.original)) is None:
        raise invalid("original", no_such_claim().reason, "wrong_original")
    return await exits.mark_duplicate(call.office, call.by, claim.id, original.id, given.reason)


class Handing(Reason):
    to: Id = Field(description="A Telegram id.")


@move
async def hand_over(call: Call, claim: Claim, given: Handing) -> Claim:
    """Give the claim to an adjuster."""
    return await hands.hand_over(call.office, call.by, claim.id, given.to, given.reason)


@move
async def transfer(call: Call, claim: Claim, given: Handing) -> Claim:
    """Give the claim to another of the customers who have its policy."""
    return await hands.transfer(call.office, call.by, claim.id, given.to, given.reason)


class NewPayee(Fields):
    name: Line
    iban: Line
    tax_id: Line
    kind: Literal["person", "workshop", "beneficiary"] | None = None


@move
async def payee(call: Call, claim: Claim, given: NewPayee) -> Claim:
    """Say whom to pay. An adjuster who does cannot then approve the claim alone."""
    kind = given.kind or payees.likely_kind(claim, given.name, given.tax_id)
    named = Payee(**vars(given) | {"kind": kind})
    return await payees.set_payee(call.office, call.by, claim.id, named)


class Payment(Fields):
    amount: Amount
    paid_on: Date
    reference: Code


@move
async def pay(call: Call, claim: Claim, given: Payment) -> Claim:
    """Record a payment of any part of the balance, and never more."""
    return await payments.pay(call.office, call.by, claim.id, **vars(given))


@move
async def pay_penalty(call: Call, claim: Claim, given: Payment) -> Claim:
    """Record a payment of the penalty that a late payment earned."""
    return await payments.pay_penalty(call.office, call.by, claim.id, **vars(given))


class Reversal(Reason):
    entry: Id


@move
async def reverse(call: Call, claim: Claim, given: Reversal) -> Claim:
    """Undo an entry made by mistake, or a payment that the bank sent back."""
    return await payments.reverse(call.office, call.by, claim.id, given.entry, given.reason)


class Recovery(Reason):
    amount: Amount
    received_on: Date
    reference: Annotated[str, Words(100)] = ""
    payer: payments.Payer | None = Field(
        None, description="By default the customer if the balance is below zero, else the culprit."
    )


@move
async def recover(call: Call, claim: Claim, given: Recovery) -> Claim:
    """Record money that came back: an overpayment, a stolen car found, or recourse."""
    return await payments.recover(call.office, call.by, claim.id, **vars(given))


class MetCondition(Fields):
    part: Annotated[int, Between(1, 100)] = Field(description="Its place in `schedule`, from 1.")
    met_on: Date


@move
async def start_clock(call: Call, claim: Claim, given: MetCondition) -> Claim:
    """A later part's condition was met: the repair is proved, or the investigation is over."""
    return await payments.start_clock(call.office, call.by, claim.id, given.part - 1, given.met_on)


class OpenedCase(Fields):
    opened_on: Date


@move
async def open_case(call: Call, claim: Claim, given: OpenedCase) -> Claim:
    """Record the day that a theft's criminal case began."""
    return await handling.open_case(call.office, call.by, claim.id, given.opened_on)


class MetLimit(Fields):
    limit: Code = Field(description="The `code` of one of the claim's `deadlines`.")


@move
async def meet_limit(call: Call, claim: Claim, given: MetLimit) -> Claim:
    """The repair is agreed ahead of the decision, or the refusal has gone out on paper."""
    return await handling.meet_limit(call.office, call.by, claim.id, given.limit)


class Message(Fields):
    text: Text


@move
async def reply(call: Call, claim: Claim, given: Message) -> Claim:
    """Write to the customer."""
    return await talk.reply(call.office, call.by, claim.id, given.text)


@move
async def answer(call: Call, claim: Claim, given: Message) -> Claim:
    """Answer the customer's objection, which closes it."""
    return await talk.answer(call.office, call.by, claim.id, given.text)


@move
async def note(call: Call, claim: Claim, given: Message) -> Claim:
    """Leave a note for staff alone."""
    return await talk.note(call.office, call.by, claim.id, given.text)
