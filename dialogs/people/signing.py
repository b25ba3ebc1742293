"""The question that has documents signed with a one-time code."""

import re
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass
from typing import Any

from dialogs.engine.forms import Ask, Field, Filling, Stay
from dialogs.engine.screens import Button, Rows, Screen
from dialogs.engine.turn import Turn
from dialogs.reading.errors import Unclear
from insurance import signing
from insurance.signing import Challenge
from locales import translators
from locales.markup import copyable, lines, paragraphs

_, ngettext = translators("signing")

CODES_AT_ONCE = 8
SECONDS_PER_CODE = 120
_CODE = re.compile(rf"(?<![0-9])(?:[0-9][\s-]?){{{signing.DIGITS - 1}}}[0-9](?![\s-]?[0-9])")


@dataclass(frozen=True)
class Signable:
    """`subject` names the signature, and `documents` are the keys of issued documents."""

    subject: str
    phone: str
    documents: Sequence[str]


def send_code(turn: Turn, phone: str, code: str) -> None:
    """The only way out for a code. To send it by SMS, start a job for `phone` here instead."""
    text = _("🔑 Your one-time code: {code}").format(code=copyable(code))
    turn.send(Screen(lines(text, _("Do not pass it to anyone."))))


class _Code(Field):
    """The code lives in the draft's scratch, so any change of an answer voids it."""

    def __init__(
        self, what: Callable[[Filling], str], signable: Callable[[Filling], Signable]
    ) -> None:
        super().__init__()
        self.what = what
        self.signable = signable

    def prompt(self, filling: Filling) -> str:
        turn, scratch = filling.turn, filling.draft.scratch
        if "challenge" not in scratch:
            at = turn.now.timestamp()
            if not turn.session.within_limit(
                "codes", at, burst=CODES_AT_ONCE, seconds_each=SECONDS_PER_CODE
            ):
                return _("That is many codes in a row. Ask for a new one in a few minutes.")
            challenge = Challenge.new(turn.now)
            scratch["challenge"] = asdict(challenge)
            send_code(turn, self.signable(filling).phone, challenge.code)
        if not Challenge(**scratch["challenge"]).is_live(turn.now):
            return _("This code no longer works. Please ask for a new one.")
        ask = _("To sign, send me the code. It works for {minutes} minutes.")
        return paragraphs(self.what(filling), ask.format(minutes=signing.LIFE.seconds // 60))

    def buttons(self, filling: Filling) -> Rows:
        return [[Button(_("🔄 A new code"), "new")]]

    def tap(self, value: str, filling: Filling) -> Stay:
        filling.draft.scratch.pop("challenge", None)
        return Stay()

    def read(self, text: str, filling: Filling) -> Any:
        scratch, now = filling.draft.scratch, filling.turn.now
        typed = _CODE.findall(text)
        if len(typed) != 1:
            raise Unclear(_("The code has {count} digits.").format(count=signing.DIGITS))
        challenge = Challenge(**scratch["challenge"]) if "challenge" in scratch else None
        if challenge is None or not challenge.is_live(now):
            return Stay()
        if challenge.accepts(re.sub(r"[^0-9]", "", typed[0]), now):
            return asdict(challenge)
        scratch["challenge"] = asdict(challenge := challenge.missed())
        # Not `Unclear`, after which the engine may read the same message again.
        return Stay(
            _("⚠️ The code is wrong. Attempts left: {count}.").format(count=challenge.attempts_left)
        )


def code_question(what: Callable[[Filling], str], signable: Callable[[Filling], Signable]) -> Ask:
    """The last question of a form that has no summary after it, so `finish` follows the signature.

    `what` says what is being signed.
    """
    field = _Code(what, signable)

    async def record(filling: Filling) -> None:
        turn, papers = filling.turn, signable(filling)
        accepted = Challenge(**filling.draft.answers["code"])
        await signing.sign(
            turn.office,
            await turn.actor(),
            papers.subject,
            papers.phone,
            papers.documents,
            accepted,
        )

    return Ask("code", field.prompt, field, after=record)
