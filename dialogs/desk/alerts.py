"""Telling staff of the insurer's deadlines: once as each nears, and once if it is missed."""

from collections import defaultdict
from datetime import datetime, timedelta
from typing import Any

from calc.deadlines import Period, deadline
from dialogs.desk import card, listing
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen
from dialogs.engine.turn import Turn
from insurance.claims import talk
from insurance.claims.claim import Claim
from insurance.hours import by_day
from insurance.people import Member, Role
from locales import translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("desk")

routes = Routes()

SWEEP = "desk_sweep"
EVERY = timedelta(minutes=15)
# A working day, so that Monday's deadlines are announced on Friday.
NOTICE = Period(working_days=1)
AT_ONCE = 200
MOST_SHOWN = 8


@routes.signal(SWEEP, at_start=True)
async def sweep(turn: Turn, _payload: dict[str, Any]) -> None:
    turn.schedule(SWEEP, {}, by_day(turn.now + EVERY), key=SWEEP)
    adjusters = await turn.store.staff.members(Role.ADJUSTER)
    if by_day(turn.now) != turn.now or not adjusters:
        return
    until = deadline(NOTICE, turn.now)
    claims = await turn.store.claim_lists.take_unannounced(turn.now, until, AT_ONCE)
    if len(claims) == AT_ONCE:
        turn.schedule(SWEEP, {}, turn.now + timedelta(minutes=1), key=SWEEP)
    news: defaultdict[int, list[Claim]] = defaultdict(list)
    for claim in claims:
        concerned = _concerned(claim, adjusters, turn.now)
        if claim.deadline and claim.deadline.code == "objection":
            concerned = await talk.reviewers(turn.office, claim)
        elif claim.pending and claim.pending.needs_admin:
            concerned = list({*concerned, *(each for each in adjusters if each.role is Role.ADMIN)})
        for member in concerned:
            news[member.id].append(claim)
    for member_id, theirs in news.items():
        turn.notify(member_id, _digest(theirs, turn.now), bulk=True)


def _is_missed(claim: Claim, now: datetime) -> bool:
    return claim.deadline is not None and claim.deadline.at < now


def _concerned(claim: Claim, adjusters: list[Member], now: datetime) -> list[Member]:
    """Whoever holds the claim, or every adjuster if nobody does; admins too once it is late."""
    if all(member.id != claim.assignee_id for member in adjusters):
        return adjusters
    return [
        member
        for member in adjusters
        if member.id == claim.assignee_id or (member.role is Role.ADMIN and _is_missed(claim, now))
    ]


def _digest(claims: list[Claim], now: datetime) -> Screen:
    shown, rest = claims[:MOST_SHOWN], len(claims) - MOST_SHOWN
    missed = any(_is_missed(claim, now) for claim in claims)
    more = ngettext(
        "And {count} more claim in the queue.", "And {count} more claims in the queue.", rest
    )
    text = paragraphs(
        bold(_("🔴 A deadline is missed") if missed else _("⏰ A deadline is near")),
        *(lines(listing.entry(each, now), each.deadline.text) for each in shown if each.deadline),
        more.format(count=rest) if rest > 0 else None,
    )
    return Screen(text, [*listing.open_buttons(shown), [card.QUEUE]], result=True)
