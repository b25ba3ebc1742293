"""Telling adjusters of new claims: one by one, or in a single line while they pour in."""

from datetime import timedelta
from typing import Any

from dialogs.claims import wording
from dialogs.claims.staff_news import handlers, tell_staff
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, command_button
from dialogs.engine.turn import SYSTEM_CHAT, Turn
from insurance.claims.claim import Claim
from insurance.claims.lifecycle import Move
from insurance.people import Role
from locales import translators
from locales.markup import lines, shorten

_, ngettext = translators("claims")

routes = Routes()

DIGEST = "claims_digest"
WINDOW_MINUTES = 5
WINDOW = timedelta(minutes=WINDOW_MINUTES)
ANNOUNCED_IN_WINDOW = 5


async def announce(turn: Turn, claim: Claim, filed_by: int) -> None:
    """A claim with people hurt is always announced at once."""
    now = turn.now
    since = now.replace(minute=now.minute - now.minute % WINDOW_MINUTES, second=0, microsecond=0)
    until = since + WINDOW
    count = await turn.store.claim_lists.count_reported(since, until)
    if count > ANNOUNCED_IN_WINDOW and not claim.report.injured:
        key = f"{DIGEST}:{since.timestamp():.0f}"
        turn.schedule(DIGEST, {"since": since}, until, chat_id=SYSTEM_CHAT, key=key)
        return
    news = lines(
        _("🆕 New claim: {event}").format(event=wording.RISKS[claim.report.risk]),
        " · ".join(filter(None, (claim.holder or claim.name, claim.vehicle))),
        *(f"⚠️ {shorten(flag.text, 120)}" for flag in claim.flags),
    )
    staff = [member for member in await handlers(turn, claim) if member.id != filed_by]
    tell_staff(turn, claim, news, staff, Move.FILE)


@routes.signal(DIGEST)
async def send_digest(turn: Turn, payload: dict[str, Any]) -> None:
    count = await turn.store.claim_lists.count_reported(payload["since"], payload["since"] + WINDOW)
    text = _("🆕 New claims in {minutes} min: {count}").format(minutes=WINDOW_MINUTES, count=count)
    queue = command_button(_("📋 Queue"), "queue")
    await turn.notify_staff(Role.ADJUSTER, Screen(text, [[queue]], result=True))
