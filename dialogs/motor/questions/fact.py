"""How one fact of a payout is declared: its question, when it matters, and what is assumed."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from calc.requests.fields import MAX_MONEY
from calc.rules.casco import CascoRulebook
from dialogs.engine.fields import Choice, Integer, Money, Percent, YesNo
from dialogs.engine.forms import Ask, Field, Filling
from dialogs.motor.fields import ContractDay
from dialogs.motor.names import DO_NOT_KNOW, NO, YES
from insurance.estimates.situation import Situation
from locales import formats

Condition = Callable[[Situation], object]


class Answer(NamedTuple):
    """A field, and how its answer is put in words for a stored estimate."""

    field: Field | Callable[[Filling], Field]
    show: Callable[[Any, CascoRulebook], str]


def money(
    example: str = "", *, least: Decimal | int = 0, suggestions: Sequence[str] = ()
) -> Answer:
    field = Money(example, suggestions, least=least, most=MAX_MONEY)
    return Answer(field, lambda value, _rules: formats.whole_money(value))


def percent(example: str) -> Answer:
    return Answer(Percent(example, most=100), lambda value, _rules: formats.percent(value))


def whole(example: str, *, least: int = 0, most: int) -> Answer:
    return Answer(Integer(example, least=least, most=most), lambda value, _rules: str(value))


def day(example: str, suggestions: Sequence[str] = (), *, future: bool = False) -> Answer:
    field = ContractDay(example, suggestions, future=future)
    return Answer(field, lambda value, _rules: formats.day(value))


def yes_no(yes: str = YES, no: str = NO, *, words: tuple[str, str] = ("", "")) -> Answer:
    """`words` are what else people type for a yes and for a no, with commas between."""
    field = YesNo(yes, no)
    listed = zip(("yes", "no"), words, strict=True)
    field.synonyms = {key: said.split(", ") for key, said in listed if said}
    return Answer(field, lambda value, _rules: yes if value else no)


def choice(options: Mapping[str, str], words: Mapping[str, Sequence[str]] | None = None) -> Answer:
    return Answer(Choice(options, words), lambda value, _rules: options.get(value, value))


def always(_situation: Situation) -> bool:
    return True


def never(_situation: Situation) -> bool:
    return False


@dataclass(frozen=True)
class Fact:
    """matters: whether it can change the result. Otherwise it is neither asked nor offered.
    asked: whether, when it matters, it is asked before the result and not only offered after it.
    default: what is taken while it is not known. A fact without one cannot be skipped.
    assumed: the same as a sentence, for an assumption that belongs on the estimate's card.
    staff_only: a finding of the insurer's, which a customer is neither asked nor offered.
    """

    key: str
    label: str
    prompt: str | Callable[[Filling], str]
    answer: Answer
    matters: Condition
    asked: Condition = never
    default: str = ""
    assumed: str | Callable[[Situation], str] = ""
    skip: str = DO_NOT_KNOW
    check: Callable[[Any, Filling], None] | None = None
    staff_only: bool = False

    @property
    def ask(self) -> Ask:
        skip = self.skip if self.default else ""
        return Ask(
            self.key, self.prompt, self.answer.field, self.label, skip=skip, check=self.check
        )

    def assumption(self, situation: Situation) -> str:
        return self.assumed if isinstance(self.assumed, str) else self.assumed(situation)


def situation_of(filling: Filling) -> Situation:
    return Situation(filling.turn.services.calculator, filling.draft.answers)
