"""The card's options: the multi-trip plan, the sum, its currency, the deductible, accidents."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from dialogs.engine.fields import Choice, YesNo
from dialogs.engine.forms import Ask, Filling, Several
from dialogs.reading.answers import read_yes_no
from dialogs.reading.errors import Unclear
from dialogs.reading.numbers import read_integer
from dialogs.travel import sentence, wording
from dialogs.travel.doubts import doubting, sound
from dialogs.travel.quote import rules_today
from insurance.people import Role
from insurance.sales.trip import DEFAULT_CURRENCY, plan_days, sums_on_offer
from locales import formats, translators
from locales.markup import lines

_, ngettext = translators("travel")

SINGLE_TRIP = "single"


def _currency(filling: Filling) -> str:
    return str(sound(filling.answers, "currency") or DEFAULT_CURRENCY)


def _not_offered() -> Unclear:
    return Unclear(_("There is no such option for this trip. Please choose one of these."))


class _Amount(Choice):
    """One of the rulebook's amounts. “No” is zero, where zero is on offer."""

    def __init__(self, key: str, label: str, labels: Mapping[int, str]) -> None:
        super().__init__({str(amount): label for amount, label in labels.items()}, per_row=2)
        self.key = key
        self.label = label

    def tap(self, value: str, filling: Filling) -> int:
        if value not in self.options:
            raise _not_offered()
        return int(value)

    def read(self, text: str, filling: Filling) -> Any:
        # “15 000 dollars” changes the currency as well.
        reading = sentence.read(filling.turn, f"{self.label} {text}")
        amount = getattr(reading, self.key)
        if reading.currency and amount is not None and not (reading.problems or reading.unplaced):
            return Several({self.key: amount, "currency": reading.currency})
        try:
            amount = read_integer(text)
        except Unclear:
            return 0 if "0" in self.options and _is_no(text) else super().read(text, filling)
        return self.tap(str(amount), filling)

    def describe(self, answer: Any, filling: Filling) -> str:
        return super().describe(str(answer), filling)


def _is_no(text: str) -> bool:
    try:
        return not read_yes_no(text)
    except Unclear:
        return False


def _amount_question(
    key: str,
    label: str,
    prompt: str | Callable[[Filling], str],
    amounts: Callable[[Filling], Sequence[int]],
    shown: Callable[[int, Filling], str],
) -> Ask:
    def field(filling: Filling) -> _Amount:
        return _Amount(key, label, {amount: shown(amount, filling) for amount in amounts(filling)})

    def check(amount: Any, filling: Filling) -> None:
        if amount not in amounts(filling):
            reason = _("{amount}: there is no such option for this trip.")
            raise Unclear(reason.format(amount=shown(amount, filling)))

    return Ask(key, prompt, field, label, on_request=True, check=doubting(check))


def _sums(filling: Filling) -> Sequence[int]:
    return sums_on_offer(sound(filling.answers, "plan"), rules_today(filling.turn))


def _sum_prompt(filling: Filling) -> str:
    minimum = wording.in_currency(rules_today(filling.turn).countries.schengen_minimum, "EUR")
    return lines(
        _("The sum insured is the most that the insurer pays for one person. Which do you choose?"),
        _("The Schengen countries require at least {minimum}.").format(minimum=minimum),
    )


def _foreign(amount: int, filling: Filling) -> str:
    return wording.in_currency(amount, _currency(filling)) if amount else _("None")


def _hryvnias(amount: int, _filling: Filling) -> str:
    return formats.whole_money(amount) if amount else _("Not needed")


class _Plan(Choice):
    def tap(self, value: str, filling: Filling) -> str | None:
        answers = filling.draft.answers
        dates = sound(answers, "dates")
        if value == SINGLE_TRIP and answers.get("plan") and dates and dates[0] == dates[1]:
            # The plan needed only a first day; a single trip needs its last one too.
            del answers["dates"]
            answers["half_dates"] = {"start": dates[0]}
        return None if value == SINGLE_TRIP else value

    def read(self, text: str, filling: Filling) -> Any:
        typed = "".join(text.split())
        if typed in self.options or _is_no(text):
            return self.tap(typed if typed in self.options else SINGLE_TRIP, filling)
        return sentence.read(filling.turn, text).multi_trip or super().read(text, filling)


def _plan_field(filling: Filling) -> _Plan:
    labels = {
        plan: _("{abroad} of {contract}").format(
            abroad=plan_days(plan)[0], contract=wording.days_after_preposition(plan_days(plan)[1])
        )
        for plan in rules_today(filling.turn).multi_trip.plans
    }
    return _Plan(labels | {SINGLE_TRIP: _("One trip")}, per_row=2)


def _check_plan(plan: Any, filling: Filling) -> None:
    if plan not in rules_today(filling.turn).multi_trip.plans:
        raise _not_offered()


class _Commission(Choice):
    def tap(self, value: str, filling: Filling) -> int:
        if value not in self.options:
            raise _not_offered()
        return int(value)

    def read(self, text: str, filling: Filling) -> int:
        return self.tap("0" if _is_no(text) else str(read_integer(text.strip("% "))), filling)

    def describe(self, answer: Any, filling: Filling) -> str:
        return formats.percent(answer)


def _commission_field(filling: Filling) -> _Commission:
    rates = rules_today(filling.turn).commission.options
    return _Commission({str(rate): formats.percent(rate) for rate in rates}, per_row=5)


async def _require_agent(filling: Filling) -> None:
    if not await filling.turn.may(Role.AGENT):
        raise Unclear(_("Only the insurer's staff can set this."))


QUESTIONS = (
    Ask(
        "plan",
        _(
            "Do you travel often? One contract can cover several trips. "
            "“30 of 90 days” is up to 30 days abroad within 90 days from the first one."
        ),
        _plan_field,
        _("Several trips"),
        on_request=True,
        check=doubting(_check_plan),
    ),
    _amount_question("sum_insured", _("Sum insured"), _sum_prompt, _sums, _foreign),
    Ask(
        "currency",
        _("In which currency should the sum insured be? The price is paid in hryvnias."),
        Choice(
            {"EUR": _("Euros"), "USD": _("US dollars")},
            {"EUR": ["EUR"], "USD": ["USD", _("dollar")]},
        ),
        _("Currency"),
        on_request=True,
        check=doubting(),
    ),
    _amount_question(
        "deductible",
        _("Deductible"),
        _(
            "A deductible is the part of the costs that you pay yourself. "
            "A larger one cuts the price."
        ),
        lambda filling: tuple(rules_today(filling.turn).deductible.options),
        _foreign,
    ),
    _amount_question(
        "accident_sum",
        _("Accident cover"),
        _("Add accident insurance on top of the medical cover? Choose its sum for each person."),
        lambda filling: (0, *rules_today(filling.turn).accident.sums),
        _hryvnias,
    ),
    Ask(
        "commission",
        _("Which agent's commission goes into the price?"),
        _commission_field,
        _("Commission"),
        on_request=True,
        after=_require_agent,
    ),
    Ask(
        "regular_customer",
        _("Is this a regular customer? The discount does not add to a group's."),
        YesNo(),
        _("Regular customer"),
        on_request=True,
        after=_require_agent,
    ),
)
