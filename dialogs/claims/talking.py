"""The customer writes about a claim, or objects. Either becomes part of the claim."""

from dialogs.claims import loose_files, wording
from dialogs.claims.screens import customer, open_button, own_claim, show_refusal
from dialogs.engine import flow
from dialogs.engine.fields import FreeText
from dialogs.engine.forms import Ask, Filling, Form
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen
from dialogs.engine.turn import Turn
from insurance.claims import talk
from insurance.office import Refused
from locales import translators
from locales.markup import bold, lines

_, ngettext = translators("claims")

routes = Routes()


async def pass_on(turn: Turn, claim_id: int, text: str) -> None:
    try:
        claim = await talk.write(turn.office, customer(turn), claim_id, text)
    except Refused as refusal:
        show_refusal(turn, refusal.reason)
        return
    done = _("✓ Passed on. The answer will come here.")
    turn.show(Screen(lines(wording.title(claim), done), [[open_button(claim)]]))


async def lodge_objection(turn: Turn, claim_id: int, text: str) -> None:
    try:
        claim = await talk.object_to(turn.office, customer(turn), claim_id, text)
    except Refused as refusal:
        show_refusal(turn, refusal.reason)
        return
    done = lines(
        wording.title(claim),
        bold(_("✓ Your objection is received.")),
        *(wording.by(each) for each in claim.deadlines if each.code == "objection"),
    )
    turn.show(Screen(done, [[open_button(claim)]], result=True))


async def _message(filling: Filling) -> None:
    await pass_on(filling.turn, filling.answers["claim"], filling.answers["message"])


async def _objection(filling: Filling) -> None:
    await lodge_objection(filling.turn, filling.answers["claim"], filling.answers["message"])


_WORDS = FreeText(longest=talk.LONGEST_TEXT)
MESSAGE = routes.form(
    Form(
        "claim_message",
        _("A question about the claim"),
        [Ask("message", _("Write it, and I will pass it to a person."), _WORDS)],
        _message,
        absorb=loose_files.divert,
        fleeting=True,
    )
)
OBJECTION = routes.form(
    Form(
        "claim_objection",
        _("An objection"),
        [Ask("message", _("What do you disagree with, and why?"), _WORDS)],
        _objection,
        absorb=loose_files.divert,
        fleeting=True,
    )
)


@routes.action("claim_write")
async def write(turn: Turn, claim_id: int) -> None:
    if claim := await own_claim(turn, claim_id):
        await flow.start(turn, MESSAGE, {"claim": claim.id}, note=wording.title(claim))


@routes.action("claim_object")
async def start_objecting(turn: Turn, claim_id: int) -> None:
    if claim := await own_claim(turn, claim_id):
        await flow.start(turn, OBJECTION, {"claim": claim.id}, note=wording.title(claim))
