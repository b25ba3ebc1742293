"""Passing what a customer has already written to whoever works their claim, on one tap."""

from datetime import timedelta

from dialogs.claims import talking
from dialogs.claims.paperwork import inspection
from dialogs.engine import small_talk
from dialogs.engine.drawing import MENU
from dialogs.engine.events import Text
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen, action_button
from dialogs.engine.turn import Turn
from dialogs.people.shelf import Shelf
from dialogs.reading.asking import is_question
from dialogs.reading.small_talk import is_reply_to_an_offer, owns_a_mistake
from insurance.claims.access import claims_of
from insurance.claims.claim import OPEN, Claim
from locales import translators

_, ngettext = translators("questions")

routes = Routes()

_WAITING = Shelf("claim_remarks", holds=6)
_JUST_FILED = timedelta(days=2)


def offer(turn: Turn, text: str, claim: Claim, *, numbered: bool = False) -> Button:
    key = _WAITING.put(turn, text)
    label = _("💬 Pass this to the specialist")
    if numbered:
        label = _("💬 To the specialist of {number}").format(number=claim.number)
    return _send.button(label, claim.id, key).keeping_message()


@routes.idle
async def offer_a_correction(turn: Turn) -> bool:
    """A report that is filed can be corrected only by whoever works the claim."""
    text = turn.event.text if isinstance(turn.event, Text) else ""
    if turn.session.active or turn.danger or not owns_a_mistake(text) or is_question(text):
        return False
    claims = await claims_of(turn.store, turn.person.id)
    fresh = [
        each for each in claims if each.status in OPEN and turn.now - each.reported_at < _JUST_FILED
    ]
    chat = await turn.store.chats.get(turn.person.id)
    if not fresh or (chat and chat.is_open):
        return False
    claim = max(fresh, key=lambda each: each.id)
    told = _("Claim No. {number} is already filed. Shall I pass this correction to its specialist?")
    small_talk.ask_yes_no(
        turn, told.format(number=claim.number), offer(turn, text, claim), MENU.keeping_message()
    )
    return True


@routes.need
async def answer_to_an_inspection(turn: Turn, text: str) -> bool:
    """A bare «так» may be about anything, so it gets the offer again, with its buttons."""
    if turn.session.active or not is_reply_to_an_offer(text):
        return False
    offered = [
        claim
        for claim in await claims_of(turn.store, turn.person.id)
        if claim.status in OPEN
        and (visit := claim.inspection)
        and (visit.state, visit.by_staff) == ("proposed", True)
    ]
    for claim in offered:
        await inspection.show.handler(turn, claim.id)
    return bool(offered)


@routes.action("claim_remark")
async def _send(turn: Turn, claim_id: int, key: str) -> None:
    if text := _WAITING.take(turn, key):
        await talking.pass_on(turn, claim_id, text)
        return
    write = action_button(_("💬 Write to the specialist"), "claim_write", claim_id)
    turn.send(Screen(_("That message is already passed on, or is too old."), [[write]]))
