"""For each topic that the reader knows: its name, and where its answer may come from."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

from dialogs.engine.turn import Turn
from dialogs.questions import claims, cover, general, procedure, terms, travel
from dialogs.questions.answer import Answer, Contract, bullets
from dialogs.reading.questions import subject_names
from insurance.claims.claim import GRANTED, OPEN, UNDECIDED, Status
from locales import formats, translators
from locales.markup import bold, lines

_, ngettext = translators("questions")

UNKNOWN, PURCHASE = "unknown", "purchase"
_DECIDED = GRANTED | {Status.REFUSED}


@dataclass(frozen=True)
class Topic:
    """The sources are tried in this order, and `plain` holds when none of them has an answer."""

    name: str
    claim: Callable[[claims.Case], Answer] | None = None
    # The claims that it is about. With `any_claim`, the latest will do when there are none such.
    statuses: Collection[Status] = OPEN
    any_claim: bool = False
    application: bool = False
    motor: Callable[[Contract], Answer] | None = None
    trip: Callable[[travel.Journey], Answer] | None = None
    plain: Callable[[Turn], Answer] | None = None
    # With an open claim, the person to ask is its handler.
    is_handlers: bool = False
    # Its answer is the same for someone who has bought a travel policy.
    is_of_tariff: bool = False


def _of_claim(
    name: str,
    answer: Callable[[claims.Case], Answer],
    statuses: Collection[Status],
    motor: Callable[[Contract], Answer] | None = None,
) -> Topic:
    return Topic(
        name,
        answer,
        statuses,
        any_claim=True,
        application=motor is None,
        motor=motor,
        plain=general.no_claims,
    )


def _of_procedure(name: str, answer: Callable[[Contract], Answer]) -> Topic:
    return Topic(name, motor=answer, is_handlers=True)


TOPICS = {
    "cover": Topic(_("What is covered"), motor=cover.cover, trip=travel.cover),
    "exclusions": Topic(_("What is not covered"), motor=cover.exclusions, trip=travel.exclusions),
    "deductible": Topic(_("The deductible"), motor=terms.deductible, trip=travel.deductible),
    "wear": Topic(_("Wear of parts"), motor=terms.wear),
    "sum_insured": Topic(_("The sum insured"), motor=terms.sum_insured, trip=travel.sum_insured),
    "term": Topic(_("The policy's term"), motor=terms.term, trip=travel.term),
    "instalment": Topic(_("The next payment"), application=True, motor=terms.instalment),
    "how_to_pay": Topic(
        _("How to pay"), application=True, motor=terms.how_to_pay, plain=general.buying
    ),
    PURCHASE: Topic(_("My payment or refund"), application=True, motor=terms.instalment),
    "renewal": Topic(_("Renewing a policy"), motor=terms.renewal),
    "policy": Topic(
        _("The policy's number or a copy"),
        application=True,
        motor=terms.policy_itself,
        trip=travel.policy_itself,
    ),
    "refund": Topic(_("Ending a contract"), motor=terms.refund, trip=travel.refund),
    "change": Topic(_("Changing a contract"), motor=terms.change),
    "claims_count": Topic(_("How many claims"), motor=terms.claims_count),
    "papers": Topic(
        _("Which documents"), claims.papers, motor=procedure.papers, trip=travel.claim_terms
    ),
    "send_papers": Topic(_("Sending documents"), claims.sending, motor=procedure.sending),
    "blank": Topic(_("The application form"), claims.blank, motor=procedure.blank),
    "payee": Topic(_("The account for a payout"), claims.payee, motor=procedure.payout_way),
    "notice_time": Topic(_("When to report"), motor=procedure.notice_time, trip=travel.claim_terms),
    "what_to_do": Topic(
        _("What to do after an event"), motor=procedure.what_to_do, trip=travel.help_abroad
    ),
    "inspection": Topic(_("The car's inspection"), claims.inspection, motor=procedure.inspection),
    "europrotocol": _of_procedure(_("Europrotocol"), procedure.europrotocol),
    "police": _of_procedure(_("Police and certificates"), procedure.police),
    "repair": _of_procedure(_("Repair and workshop"), procedure.repair),
    "towing": _of_procedure(_("A tow truck"), procedure.towing),
    "vat": _of_procedure(_("VAT"), procedure.vat),
    "total_loss": _of_procedure(_("A total loss"), procedure.total_loss),
    "payout_way": _of_procedure(_("Where the payout goes"), procedure.payout_way),
    "penalty": _of_procedure(_("A late payout"), procedure.penalty),
    "culprit": _of_procedure(_("The party at fault"), procedure.culprit),
    "payout_time": _of_claim(
        _("When the payout comes"), claims.payout_time, OPEN, procedure.payout_time
    ),
    "amount": _of_claim(
        _("The payout's amount"), claims.amount, GRANTED | UNDECIDED, procedure.amount
    ),
    "refusal": _of_claim(_("Why it was refused"), claims.refusal, {Status.REFUSED}),
    "status": _of_claim(_("My claim's status"), claims.status, OPEN),
    "withdraw": _of_claim(_("Withdrawing a claim"), claims.withdraw, UNDECIDED),
    "objection": Topic(
        _("Objecting"), claims.objection, _DECIDED, any_claim=True, plain=general.complaint
    ),
    "application": Topic(_("My application"), application=True, plain=general.no_applications),
    "price": Topic(
        _("What the price depends on"),
        trip=travel.price,
        is_of_tariff=True,
        plain=general.motor_price,
    ),
    "discount": Topic(
        _("Discounts"), trip=travel.discount, is_of_tariff=True, plain=general.motor_discount
    ),
    "programs": Topic(_("The programmes"), trip=travel.programs),
    "visa": Topic(_("Insurance for a visa"), trip=travel.visa),
    "age": Topic(_("A traveller's age"), trip=travel.age, is_of_tariff=True),
    "sport": Topic(_("Sport on a trip"), trip=travel.sport, is_of_tariff=True),
    "job": Topic(_("Work abroad"), trip=travel.job, is_of_tariff=True),
    "multi_trip": Topic(_("Many trips"), trip=travel.multi_trip, is_of_tariff=True),
    "territory": Topic(_("Where a policy works"), motor=cover.abroad, trip=travel.territory),
    "trip_help": Topic(_("Falling ill abroad"), trip=travel.help_abroad),
    "found": Topic(_("A stolen car is found"), claims.found, {*Status}, motor=procedure.found),
    "trip_costs": Topic(_("Costs of treatment abroad"), trip=travel.costs),
    "complaint": Topic(_("A complaint"), plain=general.complaint),
    "licence": Topic(_("The insurer's licence"), plain=general.licence),
    "buying": Topic(_("How to buy"), plain=general.buying),
    "products": Topic(_("Kinds of insurance"), plain=general.products),
    "contacts": Topic(_("Contacts"), plain=general.contacts),
}


def unanswered_lines(kinds: Sequence[tuple[str, int]]) -> str:
    """For /stats."""
    told = bullets(f"{_kind_name(kind)} — {formats.number(count)}" for kind, count in kinds)
    return lines(bold(_("Questions with no answer")), *told) if told else ""


def _kind_name(kind: str) -> str:
    """A kind is a topic, perhaps with a subject after a slash."""
    topic, _slash, subject = kind.partition("/")
    if topic not in TOPICS:
        return _("Not understood")
    name, about = TOPICS[topic].name, subject_names().get(subject)
    return f"{name}: {about}" if about else name
