"""The claim card: where a claim stands, and the moves that are lawful now."""

from collections.abc import Iterator

from dialogs.claims import wording
from dialogs.claims.paperwork import inspection
from dialogs.desk import buttons, listing
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen, action_button, arrange, command_button
from dialogs.engine.turn import Turn
from dialogs.motor.estimate_texts import headline
from insurance.claims import access, payees, payments
from insurance.claims.claim import NOBODY, OPEN, TRAVEL, Claim
from insurance.claims.lifecycle import Move, allows
from insurance.people import Role
from insurance.people import allows as role_allows
from locales import formats, translators
from locales.markup import bold, copyable, lines, paragraphs, shorten

_, ngettext = translators("desk")

routes = Routes()

DESCRIPTION_LENGTH = 120
QUEUE = command_button(_("📋 Queue"), "queue")


@routes.action("desk_open", Role.AGENT)
async def open_card(turn: Turn, claim_id: int) -> None:
    if claim := await found(turn, claim_id):
        turn.show(await screen(turn, claim))


def back_button(claim_id: int) -> Button:
    return open_card.button(_("‹ To the claim"), claim_id)


async def found(turn: Turn, claim_id: int) -> Claim | None:
    """The claim, or None once the person has been told that there is none."""
    claim = await turn.store.claims.get(claim_id)
    if claim is None:
        turn.show(Screen(_("There is no such claim."), [[QUEUE]]))
    elif await access.has_interest(turn.store, claim, turn.person.id):
        turn.show(_of_own_claim(claim))
        return None
    return claim


def _of_own_claim(claim: Claim) -> Screen:
    """Its flags and notes are not for someone who has an interest in it."""
    text = _("This is your own claim, or your policy's. A colleague must handle it.")
    mine = command_button(_("📂 My claims"), "claims")
    return Screen(lines(wording.title(claim), text), [[mine], [QUEUE]])


async def screen(turn: Turn, claim: Claim, note: str = "") -> Screen:
    """Short enough for a phone's screen. The note comes last, where a chat is scrolled to."""
    if await access.has_interest(turn.store, claim, turn.person.id):
        return _of_own_claim(claim)
    text = paragraphs(
        await _standing(turn, claim),
        facts(claim),
        lines(*(f"{'⛔' if f.holds else '⚠️'} {wording.ground_line(f)}" for f in claim.flags)),
        lines(_papers(claim), inspection.staff_line(claim), _money(claim)),
        f"✋ {shorten(claim.objection.text, DESCRIPTION_LENGTH)}" if claim.objection else "",
        note,
    )
    moves, onward = [], [QUEUE]
    if await turn.may(Role.ADJUSTER):
        moves = arrange(buttons.likely_moves(turn, claim), 2)
        onward.append(action_button(_("⏭ Next claim"), "desk_next", claim.id))
    return Screen(text, [*moves, *arrange(_pages(claim), 2), onward])


async def _standing(turn: Turn, claim: Claim) -> str:
    if claim.assignee_id is None:
        holder = _("Nobody has taken it yet") if claim.status in OPEN else ""
    else:
        member = await turn.store.staff.member(claim.assignee_id)
        has_left = claim.status in OPEN and not (member and role_allows(member.role, Role.ADJUSTER))
        holder = _("Held by: {name}, who has left") if has_left else _("Held by: {name}")
    if claim.duplicate_of:
        holder = _("A duplicate of claim No. {number}").format(number=claim.duplicate_of)
    due, ground = claim.deadline, claim.ground
    return lines(
        wording.heading(claim),
        holder.format(name=claim.assignee_name),
        _("Ground: {ground}").format(ground=wording.ground_line(ground)) if ground else None,
        *(f"⏰ {wording.by(each)}" for each in claim.deadlines),
        listing.urgency(due.at, turn.now) if due and due.at < turn.now else None,
    )


def facts(claim: Claim) -> str:
    report = claim.report
    policy = copyable(claim.policy_number) if claim.policy_number else report.policy_hint
    rows = (
        ("👤", shorten(claim.holder or claim.name, 60), claim.phone),
        ("📄", policy, shorten(claim.vehicle, 40)),
        ("💥", wording.RISKS[claim.risk], formats.day(claim.event_date), shorten(report.place, 60)),
        ("📝", shorten(report.description, DESCRIPTION_LENGTH)),
    )
    return lines(*(f"{sign} {' · '.join(filter(None, told))}" for sign, *told in rows if any(told)))


def _papers(claim: Claim) -> str:
    counts = {
        _("{count} accepted"): sum(paper.state == "accepted" for paper in claim.papers),
        _("{count} to check"): listing.papers_to_check(claim),
        _("{count} missing"): len(claim.missing_papers) if claim.status in OPEN else 0,
    }
    told = ", ".join(text.format(count=count) for text, count in counts.items() if count)
    return told and _("Documents: {counts}").format(counts=told)


def _money(claim: Claim) -> str:
    told = []
    if claim.approved:
        told.append(_("Approved: {amount}").format(amount=bold(formats.money(claim.approved))))
    elif claim.is_approved:
        told.append(wording.credited_line(claim))
    elif claim.estimate and claim.status in OPEN:
        told.append(_("Estimate: {amount}").format(amount=bold(headline(claim.estimate))))
    elif claim.status in OPEN and (claim.risk != TRAVEL or claim.trip):
        told.append(_("There is no estimate yet."))
    if pending := claim.pending:
        waits = _("⏳ {name} has approved {amount}. It waits for a colleague.")
        if pending.needs_admin:
            waits = _("⏳ {name} has approved {amount}. It waits for an admin.")
        told.append(waits.format(name=pending.by_name, amount=formats.money(pending.amount)))
    told.append(wording.schedule_lines(claim))
    if excess := payments.excess_recourse(claim):
        text = _(
            "⚠️ Recourse exceeds the payout by {amount}. Return it to the culprit or set it off "
            "against the customer's debt, and reverse its entry."
        )
        told.append(text.format(amount=formats.money(excess)))
    return lines(*told)


def _pages(claim: Claim) -> Iterator[Button]:
    yield action_button(_("🗂 Documents"), "desk_papers", claim.id)
    files = len(event_files(claim))
    if files or claim.report.coordinates:
        label = _("📎 Files: {count}").format(count=files) if files else _("📍 On the map")
        yield action_button(label, "desk_files", claim.id).keeping_message()
    if claim.estimate:
        yield action_button(_("🧮 Calculation"), "desk_estimate", claim.id, 0)
    if claim.ledger:
        yield action_button(_("💰 Money"), "desk_ledger", claim.id, 0)
    yield action_button(_("📝 Details"), "desk_details", claim.id)
    yield action_button(_("🕘 History"), "desk_log", claim.id, 0)
    yield action_button(_("💬 Write"), "desk_reply", claim.id)
    yield show_more.button(_("⋯ More"), claim.id)


@routes.action("desk_more", Role.AGENT)
async def show_more(turn: Turn, claim_id: int) -> None:
    if (claim := await found(turn, claim_id)) is None:
        return
    offered = [action_button(_("🔒 Note"), "desk_note", claim.id)]
    if claim.owner_id != NOBODY:
        offered.append(action_button(_("💬 Live chat"), "chat_with", claim.owner_id))
    if claim.estimate:
        offered.append(action_button(_("🧾 Facts and sources"), "desk_facts", claim.id))
    offered.append(action_button(_("📄 Issued papers"), "desk_documents", claim.id))
    if await turn.may(Role.ADJUSTER):
        offered += buttons.other_moves(claim)
        if allows(claim, Move.CONSENT) and await payees.beneficiary_of(turn.store, claim):
            offered.append(action_button(_("🏛 The beneficiary agrees"), "desk_consent", claim.id))
    text = lines(wording.heading(claim), shorten(claim.holder or claim.name, 60))
    turn.show(Screen(text, [*arrange(offered, 2), [back_button(claim_id)]]))


def event_files(claim: Claim) -> list[int]:
    """All but those that are shown under a paper of the checklist."""
    return [file.id for file in claim.files if not (file.paper and claim.paper(file.paper))]
