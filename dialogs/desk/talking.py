"""Writing on a claim: to its customer, in answer to an objection, or a note for colleagues."""

from dialogs.desk.moves import Confirmation, MoveForm, made, ready_for, show_done
from dialogs.engine.events import Text
from dialogs.engine.fields import FreeText
from dialogs.engine.forms import Ask, Filling
from dialogs.engine.routes import Routes
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.people import notices, relay, replying
from insurance.claims import access, talk
from insurance.claims.claim import Claim
from insurance.claims.lifecycle import Move
from insurance.office import Refused
from insurance.people import Role
from locales import translators
from locales.markup import lines, paragraphs, shorten

_, ngettext = translators("desk")

routes = Routes()

QUOTE_LENGTH = 600
SENT = _("The message is saved in the claim.")
_WORDS = FreeText(longest=talk.LONGEST_TEXT)

MoveForm(
    "desk_reply",
    _("A message to the customer"),
    Move.REPLY,
    [Ask("text", _("What shall I write to the customer?"), _WORDS)],
    lambda office, by, claim, answers: talk.reply(office, by, claim, answers["text"]),
    SENT,
    role=Role.AGENT,
).declare(routes)

MoveForm(
    "desk_note",
    _("An internal note"),
    Move.NOTE,
    [Ask("text", _("Write the note. Only staff will read it."), _WORDS)],
    lambda office, by, claim, answers: talk.note(office, by, claim, answers["text"]),
    _("The note is saved."),
    role=Role.AGENT,
).declare(routes)


@routes.early
async def take_reply(turn: Turn) -> bool:
    """Telegram's own Reply to a customer's message about a claim."""
    about = str(turn.reply_to.about) if turn.reply_to else ""
    if not (about.startswith(notices.CLAIM_TAG) and isinstance(turn.event, Text)):
        return False
    if not await turn.may(Role.AGENT):
        return False
    await _reply(turn, int(about.removeprefix(notices.CLAIM_TAG)), turn.event.text)
    return True


async def _reply(turn: Turn, claim_id: int, text: str) -> None:
    reply = talk.reply(turn.office, await turn.actor(), claim_id, text)
    if claim := await made(turn, claim_id, reply):
        await show_done(turn, claim, SENT)
    # What is typed next must not go on to whoever was being answered before.
    relay.tag_answers(turn, notices.of_claim(claim_id))


@routes.action(replying.SEND_TO_CLAIM, Role.AGENT)
async def send_held(turn: Turn, key: str, claim_id: int) -> None:
    """Words go into the claim. A file or a place goes to its customer by the operator's chat."""
    if not (claim := await ready_for(turn, claim_id, Move.REPLY)):
        return
    parts = replying.take_held(turn, key)
    if parts and isinstance(parts[0], Text):
        await _reply(turn, claim_id, parts[0].text)
    elif parts and (customers := await access.customers_of(turn.store, claim)):
        await replying.send(turn, customers[0], parts, stay=False)
    elif parts:
        turn.toast(replying.NOT_IN_THE_BOT)


def _objection(claim: Claim) -> Answers:
    if claim.objection is None:
        raise Refused("no_objection", _("No objection is waiting for an answer."))
    return {"objection": shorten(claim.objection.text, QUOTE_LENGTH)}


def _ask_for_answer(filling: Filling) -> str:
    return paragraphs(
        _("✋ Objection: {text}").format(text=filling.answers["objection"]),
        lines(
            _("Write your answer. The customer will read it."),
            _("If they are right, also correct or reopen the claim."),
        ),
    )


async def _answer(turn: Turn, claim: Claim, answers: Answers) -> str:
    await talk.ensure_may_answer(turn.office, await turn.actor(), claim)
    return paragraphs(answers["text"], _("This closes the objection."))


MoveForm(
    "desk_answer",
    _("Answering the objection"),
    Move.ANSWER,
    [Ask("text", _ask_for_answer, _WORDS, _("Answer"))],
    lambda office, by, claim, answers: talk.answer(office, by, claim, answers["text"]),
    _("The objection is answered."),
    Confirmation(_("📨 Yes, send it"), _answer),
).declare(routes, _objection, talk.ensure_may_answer)
