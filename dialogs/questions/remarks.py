"""Passing what a customer has already written to whoever works their claim, on one tap."""

import secrets

from dialogs.claims import talking
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen, action_button
from dialogs.engine.session import Draft
from dialogs.engine.turn import Turn
from insurance.claims.claim import Claim
from locales import translators

_, ngettext = translators("questions")

routes = Routes()

# The texts wait in a draft, so they are shown, erased and purged as drafts are.
_WAITING = "claim_remarks"
_MOST_WAITING = 6


def offer(turn: Turn, text: str, claim: Claim, *, numbered: bool = False) -> Button:
    waiting, key = turn.session.drafts.setdefault(_WAITING, Draft()).answers, secrets.token_hex(4)
    waiting[key] = text
    if len(waiting) > _MOST_WAITING:
        del waiting[next(iter(waiting))]
    label = _("💬 Pass this to the specialist")
    if numbered:
        label = _("💬 To the specialist: {number}").format(number=claim.number)
    return _send.button(label, claim.id, key).keeping_message()


@routes.action("claim_remark")
async def _send(turn: Turn, claim_id: int, key: str) -> None:
    if text := turn.session.drafts.get(_WAITING, Draft()).answers.pop(key, None):
        await talking.pass_on(turn, claim_id, text)
        return
    write = action_button(_("💬 Write to the specialist"), "claim_write", claim_id)
    turn.send(Screen(_("That message is already passed on, or is too old."), [[write]]))
