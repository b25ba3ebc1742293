"""The question that comes before the first personal detail."""

from typing import Any

from dialogs.engine.fields import YesNo
from dialogs.engine.forms import Ask, Filling
from dialogs.engine.screens import Button, Rows
from dialogs.engine.turn import Turn
from dialogs.reading.errors import Unclear
from locales import translators
from locales.markup import lines

_, ngettext = translators("people")


class _Agreement(YesNo):
    def buttons(self, filling: Filling) -> Rows:
        return [[Button(self.options["yes"], "yes")]]


def request(filling: Filling) -> str:
    insurer = filling.turn.services.insurer
    question = _(
        "Do you agree that {insurer} processes the personal data that you send? "
        "It is used only for your insurance."
    )
    return lines(
        question.format(insurer=insurer.name),
        _("To see or erase it: /privacy"),
        insurer.privacy_url,
    )


def _must_agree(agreed: Any, filling: Filling) -> None:
    if not agreed:
        raise Unclear(_("Without consent I cannot take personal data. Our contacts: /help"))


async def _already_given(turn: Turn) -> bool | None:
    return True if await turn.store.consents.given_at(turn.person.id) else None


async def _store(filling: Filling) -> None:
    turn = filling.turn
    await turn.store.consents.give(turn.person.id, turn.now)


CONSENT = Ask(
    "consent",
    request,
    _Agreement(_("✅ I agree")),
    check=_must_agree,
    known=_already_given,
    after=_store,
)
