"""What the forms of a quote, a refund and a top-up share: one request, and one result shown."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from calc import Result
from dialogs.engine import drawing, flow
from dialogs.engine.events import Text
from dialogs.engine.forms import Ask, Filling, Form
from dialogs.engine.position import changeable
from dialogs.engine.screens import Screen
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.motor.names import OPERATOR
from dialogs.reading.errors import Unclear
from locales import translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("motor")

MOOT = "moot"


@dataclass(frozen=True)
class Calculation:
    """calculate: the result for the answers so far, which is `invalid` while some are missing.
    moot: the questions that cannot change the result. It needs the rulebook, which a question's
    `when` cannot see, so its answer is kept in the draft.
    asked_as: the question that a request's field is worked out from.
    """

    calculate: Callable[[Turn, Answers], Result]
    moot: Callable[[Turn, Answers], Collection[str]]
    show: Callable[[Filling, Result], Screen]
    asked_as: Mapping[str, str] = field(default_factory=dict)

    def form(self, name: str, title: str, questions: Sequence[Ask]) -> Form:
        return Form(name, title, [self._question(ask) for ask in questions], review=self._review)

    async def start(self, turn: Turn, form: Form, given: Answers, note: str = "") -> None:
        await flow.start(turn, form, given | {MOOT: sorted(self.moot(turn, given))}, note=note)

    def _question(self, ask: Ask) -> Ask:
        def check(answer: Any, filling: Filling) -> None:
            if ask.check:
                ask.check(answer, filling)
            for name, reason in self.calculate(filling.turn, filling.answers).errors:
                if ask.key in (name, self.asked_as.get(name)):
                    raise Unclear(reason)

        return replace(
            ask, when=lambda answers: ask.key not in answers[MOOT], check=check, after=self._rethink
        )

    async def _rethink(self, filling: Filling) -> None:
        answers = filling.draft.answers
        answers[MOOT] = sorted(self.moot(filling.turn, answers))

    async def _review(self, filling: Filling) -> Screen:
        result = self.calculate(filling.turn, filling.answers)
        if result.status == "invalid":
            text = paragraphs(bold(_("I cannot calculate this yet")), f"⚠️ {result.errors[0].text}")
            return Screen(text, [[filling.changes_button()], [OPERATOR], [drawing.MENU]])
        screen = self.show(filling, result)
        return replace(screen, text=paragraphs(just_typed(filling), screen.text), result=True)


def just_typed(filling: Filling) -> str:
    """A typed answer is shown back above a result, as it would be above a next question."""
    is_typed = isinstance(filling.turn.event, Text)
    return drawing.echo(filling, filling.draft.trail[-1:]) if is_typed else ""


def answer_lines(filling: Filling) -> str:
    """What the result rests on; a skipped question is left out."""
    given = (ask for ask in changeable(filling) if filling.answers[ask.key] is not None)
    return lines(*(ask.describe(filling) for ask in given))


def known(answers: Answers, *keys: str) -> dict[str, Any]:
    return {key: answers[key] for key in keys if answers.get(key) is not None}
