"""What needs a look before a decision: flags, changed terms, the customer's later figures."""

from dialogs.claims import wording
from dialogs.desk import card
from dialogs.desk.approving import SOURCES
from dialogs.desk.correcting import before_and_after
from dialogs.desk.moves import Confirmation, MoveForm, heading, ready_for, reason_question
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen, action_button
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from insurance.claims import handling, premium, sources
from insurance.claims.assessment import assess, refresh
from insurance.claims.claim import Claim
from insurance.claims.flags import PREMIUM_PAID, VAT_UNANSWERED
from insurance.claims.ledger import ZERO
from insurance.claims.lifecycle import Move
from insurance.office import Office, Refused
from insurance.people import Actor, Role
from locales import translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("desk")

routes = Routes()

TERMS_CHANGED = "terms_changed"
FOR_STAFF = _("Why? Only staff will read this.")


async def _as_if(turn: Turn, claim: Claim, **changes: object) -> str:
    now = await assess(turn.office, claim)
    then = await assess(turn.office, claim.model_copy(update=changes))
    return before_and_after(now.estimate, then.estimate)


def _ways(claim: Claim, code: str, place: int) -> list[Button]:
    if code == TERMS_CHANGED:
        return [
            clear.button(_("{place}. Keep the terms").format(place=place), claim.id, code),
            start_taking_terms.button(
                _("{place}. Take the new terms").format(place=place), claim.id
            ),
        ]
    if code == VAT_UNANSWERED:
        return [action_button(_("{place}. Answer").format(place=place), "desk_vat_ask", claim.id)]
    ways = [clear.button(_("{place}. Clear the flag").format(place=place), claim.id, code)]
    if code == "duplicate" and not claim.is_approved:
        label = _("{place}. Close this claim").format(place=place)
        ways.append(action_button(label, "desk_duplicate", claim.id))
    if code == PREMIUM_PAID:
        label = _("{place}. Give back what was withheld").format(place=place)
        ways.append(start_giving_back.button(label, claim.id))
    return ways


@routes.action("desk_flags", Role.ADJUSTER)
async def show_flags(turn: Turn, claim_id: int) -> None:
    if (claim := await ready_for(turn, claim_id, Move.CLEAR)) is None:
        return
    await refresh(turn.office, claim)
    await turn.store.claims.save(claim)
    told: list[str] = []
    rows: list[list[Button]] = []
    for place, code in enumerate(dict.fromkeys(flag.code for flag in claim.flags), 1):
        flags = [flag for flag in claim.flags if flag.code == code]
        terms = await handling.new_terms(turn.office, claim) if code == TERMS_CHANGED else {}
        told.append(
            lines(
                f"{bold(str(place))}. " + "; ".join(dict.fromkeys(map(wording.ground_line, flags))),
                await _as_if(turn, claim, terms=terms) if terms else "",
                _("⛔ It holds the approval.") if flags[0].holds else "",
            )
        )
        rows += ([way] for way in _ways(claim, code, place))
    text = paragraphs(heading(claim), *(told or [_("The claim has no flags.")]))
    turn.show(Screen(text, [*rows, [card.back_button(claim_id)]]))


CLEARING = MoveForm(
    "desk_clear",
    _("Clearing a flag"),
    Move.CLEAR,
    [reason_question(FOR_STAFF)],
    lambda office, by, claim, answers: handling.clear(
        office, by, claim, answers["flag"], answers["reason"]
    ),
    _("The flag is cleared."),
)
routes.form(CLEARING.form)


@routes.action("desk_clear", Role.ADJUSTER)
async def clear(turn: Turn, claim_id: int, code: str) -> None:
    if claim := await ready_for(turn, claim_id, Move.CLEAR):
        await CLEARING.open(turn, claim, {"flag": code})


async def _new_terms(turn: Turn, claim: Claim, _answers: Answers) -> str:
    if not (terms := await handling.new_terms(turn.office, claim)):
        raise Refused("no_such_flag", _("The register has no other terms for this claim."))
    return await _as_if(turn, claim, terms=terms)


start_taking_terms = MoveForm(
    "desk_terms",
    _("Taking the new terms"),
    Move.TAKE_TERMS,
    [reason_question()],
    lambda office, by, claim, answers: handling.take_terms(office, by, claim, answers["reason"]),
    _("The new terms apply."),
    Confirmation(_("✅ Yes, take them"), _new_terms),
).declare(routes)


_PAID_UP = {premium.UNPAID: ZERO}


async def _given_back(turn: Turn, claim: Claim, _answers: Answers) -> str:
    change = await _as_if(turn, claim, corrected=claim.corrected | _PAID_UP)
    return paragraphs(change, _("Then approve the new amount."))


start_giving_back = MoveForm(
    "desk_premium",
    _("The customer has paid the premium too"),
    Move.CORRECT,
    [],
    lambda office, by, claim, _answers: handling.correct(office, by, claim, _PAID_UP),
    _("The correction is saved."),
    Confirmation(_("✅ Yes"), _given_back),
).declare(routes)


async def _proposed(turn: Turn, claim: Claim, _answers: Answers) -> str:
    if not claim.proposed:
        raise Refused("no_change", _("The customer has proposed no other figures."))
    return await _as_if(turn, claim, corrected=claim.corrected | claim.proposed)


async def _take_proposed(office: Office, by: Actor, claim_id: int, _answers: Answers) -> Claim:
    claim = await office.records.claims.lock(claim_id)
    return await handling.correct(office, by, claim_id, claim.proposed if claim else {})


start_declining = MoveForm(
    "desk_decline",
    _("Declining the customer's figures"),
    Move.DECLINE_FIGURES,
    [reason_question()],
    lambda office, by, claim, answers: handling.decline_figures(
        office, by, claim, answers["reason"]
    ),
    _("The figures are declined."),
).declare(routes)

MoveForm(
    "desk_proposed",
    _("The customer proposes other figures"),
    Move.CORRECT,
    [],
    _take_proposed,
    _("The correction is saved."),
    Confirmation(
        _("✅ Yes, take them"),
        _proposed,
        lambda claim: [[start_declining.button(_("🚫 Decline"), claim.id)]],
    ),
).declare(routes)


@routes.action("desk_facts", Role.AGENT)
async def show_sources(turn: Turn, claim_id: int) -> None:
    if (claim := await card.found(turn, claim_id)) is None:
        return
    groups: dict[str, list[str]] = {}
    for fact in claim.estimate.told if claim.estimate else ():
        is_confirmed = fact.code in claim.confirmed and fact.code not in claim.corrected
        source = SOURCES[sources.source_of(claim, fact.code)].capitalize()
        groups.setdefault(source, []).append(f"{'✓' if is_confirmed else '•'} {fact.text}")
    text = paragraphs(
        heading(claim),
        *(lines(bold(source), *facts) for source, facts in groups.items()),
        _("✓ confirmed by an approval") if claim.confirmed else "",
    )
    turn.show(Screen(text, [[card.back_button(claim_id)]]))


def _limit_form(name: str, title: str, code: str, effect: str) -> None:
    async def preview(_turn: Turn, _claim: Claim, _answers: Answers) -> str:
        return effect

    MoveForm(
        name,
        title,
        Move.MEET_LIMIT,
        [],
        lambda office, by, claim, _answers: handling.meet_limit(office, by, claim, code),
        _("The deadline is met."),
        Confirmation(_("✅ Yes"), preview),
    ).declare(routes)


_limit_form(
    "desk_repair",
    _("Agreeing the repair"),
    "repair_approval",
    _("The customer will be told that the repair may begin. This approves no payout."),
)
_limit_form(
    "desk_posted",
    _("The written refusal"),
    "refusal_notice",
    _("Has the customer been sent the reasons in writing?"),
)
