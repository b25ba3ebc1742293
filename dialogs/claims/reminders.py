"""Reminding a claim's owner of their own deadlines.

A claim has one timer, set for its next reminder, and every move sets it anew.
"""

from datetime import datetime, timedelta
from typing import Any

from dialogs.claims import wording
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, action_button
from dialogs.engine.turn import Turn
from insurance.claims.checklist import own_deadlines
from insurance.claims.claim import NOBODY, Claim, Deadline
from insurance.hours import MORNING, by_day
from locales import translators
from locales.formats import KYIV
from locales.markup import lines, paragraphs

_, ngettext = translators("claims")

routes = Routes()

SIGNAL = "claim_reminder"
# A deadline this far off gets its reminder a week ahead; a nearer one, a day ahead.
DISTANT = timedelta(days=30)


def _reminder_time(claim: Claim, deadline: Deadline) -> datetime:
    ahead = timedelta(days=7 if deadline.at - claim.reported_at > DISTANT else 1)
    day = deadline.at.astimezone(KYIV).date()
    at = datetime.combine(day - ahead, MORNING, KYIV)
    # The receipt has only just named it, so the last morning is soon enough.
    return at if at > claim.reported_at else datetime.combine(day, MORNING, KYIV)


def _awaited(turn: Turn, claim: Claim) -> list[tuple[datetime, Deadline]]:
    timed = ((_reminder_time(claim, deadline), deadline) for deadline in own_deadlines(claim))
    return [
        (at, deadline)
        for at, deadline in timed
        if (claim.reminded_at or claim.reported_at) < at < deadline.at and turn.now < deadline.at
    ]


def plan(turn: Turn, claim: Claim) -> None:
    key = f"{SIGNAL}:{claim.id}"
    if times := [at for at, _deadline in _awaited(turn, claim)]:
        at = by_day(max(min(times), turn.now))
        turn.schedule(SIGNAL, {"claim": claim.id}, at, chat_id=claim.owner_id, key=key)
    else:
        turn.unschedule(key)


@routes.signal(SIGNAL)
async def remind(turn: Turn, payload: dict[str, Any]) -> None:
    claim = await turn.store.claims.lock(payload["claim"])
    if claim is None or claim.owner_id == NOBODY:
        return
    due = [deadline for at, deadline in _awaited(turn, claim) if at <= turn.now]
    # After an outage the timer may ring at night.
    if due and by_day(turn.now) == turn.now:
        claim.reminded_at = turn.now
        await turn.store.claims.save(claim)
        text = paragraphs(
            _("⏰ {claim}: a deadline is near").format(claim=wording.title(claim)),
            lines(*(f"• {wording.by(deadline)}" for deadline in due)),
        )
        button = action_button(_("📎 Send documents"), "claim_papers", claim.id)
        rows = [[button]] if claim.missing_papers else []
        rows.append([action_button(_("📂 Open the claim"), "claim_open", claim.id)])
        turn.notify(claim.owner_id, Screen(text, rows, result=True), bulk=True)
    plan(turn, claim)
