"""The written notice and the application for payment, made from what was reported."""

from datetime import date

from dialogs.claims import wording
from dialogs.claims.paperwork.sheets import Section, Sheet, contract_facts, payee_facts, sheet_of
from dialogs.engine.turn import Turn
from insurance.claims import access, payees
from insurance.claims.checklist import APPLICATION, NOTICE
from insurance.claims.claim import Claim, Payee
from insurance.claims.rulebook import rules_of
from insurance.estimates.facts import REPAIR_ITEMS, repair_basis
from insurance.signing import Signature
from locales import formats, translators
from locales.markup import lines

_, ngettext = translators("paperwork")

TITLES = {NOTICE: _("Notice of an event"), APPLICATION: _("Application for an insurance payout")}


def needs_ink(turn: Turn, claim: Claim) -> bool:
    rules = rules_of(turn.office, claim)
    return bool(rules and rules.wet_signature)


async def signer(turn: Turn, claim: Claim) -> tuple[str, str]:
    """The person's name and their own phone: a driver's claim may carry the holder's."""
    store, person_id = turn.store, turn.person.id
    is_holder = await access.holder_of(store, claim) == person_id
    policy = await store.policies.get(claim.policy_number or "")
    typed = "" if policy and policy.phone == claim.phone else claim.phone
    phone = (await store.policies.links_of(person_id)).phone or typed
    return policy.holder if policy and is_holder else claim.name, phone


async def statement(turn: Turn, claim: Claim, kind: str, day: date) -> Sheet:
    name, phone = await signer(turn, claim)
    contract = contract_facts(turn, claim)
    parties = {_("To"): turn.services.insurer.name, _("From"): name, _("Phone"): phone} | contract
    if kind == NOTICE:
        body = _notice(claim)
    else:
        payee = await payees.payee_of(turn.store, claim)
        assert payee, "an application is wanted only once there is a payee"
        body = _application(claim, payee)
    rules = rules_of(turn.office, claim)
    duty = rules.duties.get("written_notice") if rules and kind == NOTICE else None
    basis = duty or claim.paper(kind)
    return sheet_of(
        turn,
        claim,
        TITLES[kind],
        Section(heading=_("The parties and the contract"), facts=parties),
        *body,
        _to_sign(name, by_hand=needs_ink(turn, claim)),
        clause=basis.clause if basis else "",
        day=day,
    )


def event_facts(claim: Claim) -> dict[str, str]:
    report = claim.report
    is_timed = report.time_known and claim.event_date == report.happened_at.date()
    point = report.coordinates and "{:.5f}, {:.5f}".format(*report.coordinates)
    return {
        _("Event"): wording.RISKS[claim.risk],
        _("When"): formats.moment(report.happened_at)
        if is_timed
        else formats.day(claim.event_date),
        _("Place"): lines(report.place, point),
        _("Reported to the insurer"): formats.moment(claim.reported_at),
    }


def _notice(claim: Claim) -> list[Section]:
    report = claim.report
    facts = event_facts(claim) | {
        _("Anyone hurt"): _("yes") if report.injured else _("no"),
        _("Recorded by"): wording.EVIDENCE[claim.evidence] if report.evidence else "",
        _("Driver"): report.driver,
        _("Other party"): report.other_party,
    }
    opening = _("I give notice of an event that may be an insured one.")
    told = report.description or _("The circumstances are in the files sent with the report.")
    has_story = report.description or any(file.paper is None for file in claim.files)
    return [
        Section(heading=_("The event"), facts=facts),
        *([Section(heading=_("Circumstances"), text=[told])] if has_story else []),
        Section(heading=_("Statement"), text=[f"{opening} {_truth()}"]),
    ]


def _truth() -> str:
    return _("The information given here is true and complete, to the best of my knowledge.")


def _application(claim: Claim, payee: Payee) -> list[Section]:
    ways = {
        "workshop": _("by paying the workshop's invoice for the repair"),
        "person": _("by a transfer to the account given above"),
        "beneficiary": _("to the beneficiary named in the contract"),
    }
    request = _(
        "I ask the insurer to recognise this event as insured, and to pay what is due under the "
        "contract {way}."
    ).format(way=ways[payee.kind])
    facts = claim.stated | claim.corrected
    cost = sum(facts.get(key) or 0 for key in REPAIR_ITEMS)
    is_known = cost and repair_basis(facts) == "itemised"
    repair = {_("Cost of the repair, as claimed"): formats.money(cost) if is_known else ""}
    return [
        Section(heading=_("The event"), facts=event_facts(claim) | repair),
        Section(heading=_("Bank details"), facts=payee_facts(payee)),
        Section(heading=_("Statement"), text=[request, _truth()]),
    ]


def _to_sign(name: str, *, by_hand: bool) -> Section:
    if by_hand:
        blank = "\n" + "_" * 32
        facts = {_("Applicant"): name, _("Signature"): blank, _("Date"): blank}
        return Section(heading=_("Signature"), facts=facts)
    how = _("With a one-time code in the insurer's Telegram bot. The claim keeps the proof.")
    return Section(heading=_("Signature"), facts={_("Applicant"): name, _("Method"): how})


def with_signature(sheet: Sheet, signature: Signature, key: str) -> Sheet:
    *body, last = sheet.sections
    proof = _("Code {code}, sent {sent} and returned {returned}, Kyiv time.").format(
        code=signature.code,
        sent=formats.moment(signature.sent_at),
        returned=formats.moment(signature.signed_at),
    )
    facts = last.facts | {_("Signed"): proof, _("Telegram account"): str(signature.person_id)}
    note = _("SHA-256 of the signed file: {digest}").format(digest=signature.documents[key])
    signed = last.model_copy(update={"facts": facts, "note": note})
    return sheet.model_copy(update={"sections": [*body, signed]})
