"""Having a claim's PDFs drawn, and handing out those that were issued."""

from collections.abc import Sequence
from typing import Any

from dialogs.claims import wording
from dialogs.claims.paperwork.sheets import DRAW, Sheet
from dialogs.claims.screens import open_button, own_claim
from dialogs.engine.effects import Schedule, SendDocument
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen
from dialogs.engine.turn import SYSTEM_CHAT, Turn
from insurance.claims import forms
from insurance.claims.checklist import APPLICATION, NOTICE
from insurance.claims.claim import Claim, Issued
from locales import formats, translators
from locales.markup import lines, paragraphs

_, ngettext = translators("paperwork")

routes = Routes()

NAMES = {
    NOTICE: _("Notice of an event"),
    APPLICATION: _("Application for the payout"),
    forms.ACT: _("Insurance act"),
    forms.REFUSAL: _("Reasoned refusal"),
}
NOT_READY = _("A document is still being drawn. Please look again in a minute.")
MOST_SENT = 20


def paper(
    claim: Claim, key: str, sheet: Sheet, caption: str = "", place: int = 1
) -> dict[str, Any]:
    number = claim.number if place == 1 else f"{claim.number}-{place}"
    name = f"{NAMES[forms.kind_of(key)]} {number}.pdf"
    return {"key": key, "name": name, "caption": caption, "sheet": sheet.model_dump(mode="json")}


def draw(
    turn: Turn,
    papers: Sequence[dict[str, Any]],
    *,
    to: Sequence[int],
    then: tuple[str, dict[str, Any]] | None = None,
) -> None:
    """They are kept even if they go to nobody. `then` is a signal for this chat, once they have."""
    payload = {"papers": list(papers), "to": list(to), "then": then}
    chat_id = turn.person.id if then else SYSTEM_CHAT
    turn.effects.append(Schedule(chat_id, DRAW, payload, turn.now, is_job=True))


async def send(turn: Turn, claim: Claim, issued: Sequence[Issued]) -> str:
    """Send them to this chat, the latest last, and say what came of it."""
    sent = 0
    for each in issued[-MOST_SENT:]:
        if document := await turn.store.documents.get(each.key):
            void = "" if forms.is_in_force(claim, each) else _("⚠️ No longer in force")
            caption = lines(f"{NAMES[each.kind]} · {formats.moment(each.at)}", void)
            turn.effects.append(
                SendDocument(turn.person.id, document.name, document.content, caption)
            )
            sent += 1
    if sent < len(issued[-MOST_SENT:]):
        return NOT_READY
    return _("Documents: {count}").format(count=sent) if sent else _("No document is issued yet.")


@routes.action("claim_issued")
async def send_own(turn: Turn, claim_id: int) -> None:
    if claim := await own_claim(turn, claim_id):
        told = await send(turn, claim, await forms.shown_to(turn.store, claim, turn.person.id))
        turn.send(Screen(paragraphs(wording.title(claim), told), [[open_button(claim)]]))
