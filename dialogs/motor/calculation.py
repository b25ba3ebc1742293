"""What the forms of a quote, a refund and a top-up share: one request, and one result shown."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from calc import Result
from dialogs.engine import drawing, flow
from dialogs.engine.events import Text
from dialogs.engine.fitting import ROOM, Part, first_of, fitted
from dialogs.engine.forms import Ask, Filling, Form
from dialogs.engine.position import changeable
from dialogs.engine.screens import Button, Rows, Screen
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.motor.names import OPERATOR
from dialogs.motor.working import factor_lines, money_lines, note_lines
from dialogs.reading.errors import Unclear
from locales import translators
from locales.markup import bold, italic, lines, paragraphs

_, ngettext = translators("motor")

MOOT = "moot"
WARNING_LINES = 4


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
        asks = [self._question(ask) for ask in questions]
        return Form(name, title, asks, review=self._review, actions={"working": self._working})

    async def start(
        self, turn: Turn, form: Form, given: Answers, note: str = "", said: Answers | None = None
    ) -> None:
        moot = sorted(self.moot(turn, given | (said or {})))
        await flow.start(turn, form, given | {MOOT: moot}, note=note, said=said)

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
        return replace(self.show(filling, result), result=True)

    async def _working(self, filling: Filling) -> None:
        result = self.calculate(filling.turn, filling.answers)
        if result.status != "ok":
            await flow.draw(filling)
            return
        parts = money_lines(result), factor_lines(result), note_lines(result), answer_lines(filling)
        back = filling.button(_("‹ To the estimate"), "resume")
        filling.turn.show(Screen(paragraphs(*parts), [[back]], working=True))


def contract_card(
    filling: Filling, result: Result, title: str, caveats: str, closing: str
) -> Screen:
    """A refund or a top-up: the sum and its caveats, then as much of the working as fits."""
    echo, room = top_of_card(filling)
    text = fitted(
        echo,
        bold(title),
        Part([money_lines(result), money_lines(result, brief=True), ""], 1),
        Part([*first_of(note_lines(result).splitlines()), ""]),
        caveats,
        Part([factor_lines(result), ""], 3),
        Part([answer_lines(filling), ""], 2),
        italic(closing),
        room=room,
    )
    rows: Rows = [[filling.changes_button()], [working_button(filling)], [OPERATOR], [drawing.MENU]]
    return Screen(text, rows)


def working_button(filling: Filling) -> Button:
    return filling.act_button(_("🔍 How it is calculated"), "working")


def top_of_card(filling: Filling) -> tuple[str, int]:
    """A typed answer to show back above a result, and the lines that the two have together.

    Text that left the result as it was gets the engine's warning there instead.
    """
    draft, is_typed = filling.draft, isinstance(filling.turn.event, Text)
    was_shown, draft.scratch["shown"] = draft.scratch.get("shown"), True
    if is_typed and was_shown:
        return "", ROOM - WARNING_LINES
    return drawing.echo(filling, draft.trail[-1:]) if is_typed else "", ROOM


def answer_lines(filling: Filling) -> str:
    """What the result rests on; a skipped question is left out."""
    given = (ask for ask in changeable(filling) if filling.answers[ask.key] is not None)
    return lines(*(ask.describe(filling) for ask in given))


def known(answers: Answers, *keys: str) -> dict[str, Any]:
    return {key: answers[key] for key in keys if answers.get(key) is not None}
