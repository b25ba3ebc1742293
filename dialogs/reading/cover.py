"""The choices of cover that a message about a trip may name: sum, programme, sport and so on."""

from collections.abc import Collection
from typing import Any

from calc.rules.travel import TravelRulebook
from dialogs.reading.errors import Unclear
from dialogs.reading.sentence import Found, Sentence, Token, pattern
from locales import translators

_, ngettext = translators("reading")

_FIGURE = "[number large unsure]"
_AMOUNT = f"(currency {_FIGURE} | {_FIGURE} [currency uah]?)"
_LINK = "[colon dash for in from]*"
_ANY = pattern("[without no deductible accident program program_name sum currency uah unsure]")
_REFUSED = pattern("without [any_sport work one many] (?! number) | many dash? no")
_DEDUCTIBLE = pattern(
    f"without deductible | deductible {_LINK} (no | {_AMOUNT}) | {_AMOUNT} deductible | deductible"
)
_ACCIDENT = pattern(
    f"without sum? from? accident | sum? from? accident {_LINK} (sum? {_LINK} {_AMOUNT} | no)?"
)
_SUM = pattern(
    f"""sum [colon dash for in from to]* {_AMOUNT} | for? {_FIGURE} [currency uah] sum?
    | for? currency {_FIGURE} (?! [years many]) | for? [unsure large] sum? | sum"""
)
_NUMBER = pattern("number")
_CURRENCY = pattern("currency")
_PROGRAM = pattern(
    """program? [colon dash]? program_name program?
    | program [colon dash]? [unknown also in from letter]?"""
)
_PLAN = pattern("multi? [colon dash]? (dotted | number slash number) unit? multi?")
_MULTI = pattern("multi | (?<! [number count]) aged")
_CYRILLIC_CODES = {"а": "a", "б": "b", "в": "b", "с": "c", "е": "e"}
_SMALLEST_SUM = 1000


class Cover:
    """What was said, as fields of a trip's reading, and what was said but is not on offer."""

    def __init__(self) -> None:
        self.chosen: dict[str, Any] = {}
        self.problems: dict[str, Unclear] = {}

    def choose(
        self, name: str, said: Collection[Any], offered: Collection[Any], problem: str
    ) -> None:
        values = set(said)
        if len(values) == 1 and (value := values.pop()) in offered:
            self.chosen[name] = value
        elif said:
            self.problems[name] = Unclear(problem)


def take_plan(sentence: Sentence, rulebook: TravelRulebook, cover: Cover) -> None:
    """Before dates are read, since "15/30" looks like one."""
    plans = []

    def plan(found: Found) -> list[Token] | None:
        name = "".join(t.text for t in found.tokens() if t.tag in ("dotted", "number", "slash"))
        if name not in rulebook.multi_trip.plans:
            return None
        plans.append(name)
        return [Token("comma")]

    sentence.rewrite(_PLAN, plan)
    asked_for = [None for _found in sentence.take(_MULTI)]
    problem = _("Which multi-trip plan do you need?")
    cover.choose("multi_trip", plans or asked_for, rulebook.multi_trip.plans, problem)


def take_terms(sentence: Sentence, rulebook: TravelRulebook, cover: Cover) -> None:
    if not (sentence.has(_ANY) or any(_is_large(token) for token in sentence.tokens)):
        return
    sentence.take(_REFUSED)
    deductibles, accidents = sentence.take(_DEDUCTIBLE), sentence.take(_ACCIDENT)
    sentence.rewrite(_NUMBER, _large)
    sums = sentence.take(_SUM)
    problem = _("That deductible is not on offer. Please choose one.")
    cover.choose(
        "deductible", [_amount(each) for each in deductibles], rulebook.deductible.options, problem
    )
    problem = _("Please choose the sum for accident cover.")
    offered = (0, *rulebook.accident.sums)
    cover.choose("accident_sum", [_amount(each, "uah") for each in accidents], offered, problem)
    problem = _("That sum insured is not on offer. Please choose one.")
    amounts = [_amount(each) for each in sums if len(each.tokens()) > 1 or not each.first("sum")]
    cover.choose("sum_insured", amounts, rulebook.single_trip.sums, problem)
    priced = (*deductibles, *sums, *sentence.take(_CURRENCY))
    currencies = {currency for found in priced for currency in found.values("currency")}
    if currencies in ({"EUR"}, {"USD"}):
        cover.chosen["currency"] = currencies.pop()
    elif currencies:
        cover.problems["sum_insured"] = Unclear(problem)
    named = [
        each
        for each in sentence.take(_PROGRAM)
        if each.tokens()[-1].tag != "program" or each.first("program_name")
    ]
    programs = [_program(found, rulebook) for found in named]
    cover.choose("program", programs, rulebook.programs.options, _("Which programme do you mean?"))


def _is_large(token: Token) -> bool:
    return token.tag == "number" and token.value >= _SMALLEST_SUM


def _large(found: Found) -> list[Token] | None:
    number = found.tokens()[0]
    return [number._replace(tag="large")] if _is_large(number) else None


def _amount(found: Found, unit: str = "currency") -> int | None:
    """None for a sum that is missing, or is in hryvnias where euros are meant, or the reverse."""
    if found.first("without", "no"):
        return 0
    figure = found.first("number", "large", "unsure")
    if figure is None or found.first(*({"currency", "uah"} - {unit})):
        return None
    value = figure.value[0] * 1000 + figure.value[1] if figure.tag == "unsure" else figure.value
    return None if value % 1 else int(value)


def _program(found: Found, rulebook: TravelRulebook) -> str | None:
    said = found.value("program_name") or found.tokens()[-1].text
    said = _CYRILLIC_CODES.get(said, said)
    options = rulebook.programs.options.items()
    return next((code for code, each in options if said in (code.lower(), each.name.lower())), None)
