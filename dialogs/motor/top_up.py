"""What a higher sum insured costs for the rest of the term."""

from datetime import date
from decimal import Decimal

from calc import Result
from calc.dates import months_begun
from calc.exact import KOPIYKA, ratio, rounded
from calc.rules.casco import CascoRulebook
from dialogs.engine.fields import Percent
from dialogs.engine.forms import Ask, Filling
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.motor.calculation import Calculation, contract_card, known
from dialogs.motor.contract_questions import (
    contract_rules,
    has_editions,
    hryvnias,
    only_product,
    product_question,
)
from dialogs.motor.fields import ContractDay, product_names
from dialogs.motor.names import DO_NOT_KNOW
from dialogs.motor.own_policy import ask_an_operator, with_own_policy
from dialogs.reading.errors import Unclear
from insurance.estimates.facts import year_from
from insurance.policies.policy import Policy
from locales import formats, translators
from locales.markup import lines

_, ngettext = translators("motor")

routes = Routes()

_NOT_PROVIDED = _("The rules that I have do not say how this top-up is calculated.")


def _has_top_up(rules: CascoRulebook) -> bool:
    return rules.top_up is not None


def _calculate(turn: Turn, answers: Answers) -> Result:
    keys = ("product", "old_premium", "new_premium", "date", "end", "short_term_percent")
    request = {"type": "top_up", "short_term_percent": 100} | known(answers, *keys)
    if "new_premium" not in request and answers.keys() >= {"old_premium", "old_sum", "new_sum"}:
        scaled = ratio(answers["old_premium"] * answers["new_sum"], answers["old_sum"])
        request["new_premium"] = rounded(scaled)
    return turn.services.calculator.calculate(request, signed=answers.get("signed"))


def _moot(turn: Turn, answers: Answers) -> set[str]:
    rules = contract_rules(turn, answers)
    moot = set() if has_editions(turn, answers) else {"signed"}
    if rules is None or rules.short_term:
        moot.add("short_term_percent")
    if answers.get("new_premium", 0) is not None:
        moot |= {"old_sum", "new_sum"}
    return moot


def _show(filling: Filling, result: Result) -> Screen:
    answers, amount = filling.answers, formats.money(result.amount or 0)
    caveats = []
    if answers.get("short_term_percent", 0) is None:
        amount = _("at most {sum}").format(sum=amount)
        caveats.append(_("ℹ️ This is for a whole year. Your contract's table will lower it."))
    if answers["new_premium"] is None:
        caveats.append(_("ℹ️ I assumed the same tariff, so the premium grows with the sum insured."))
    title = _("➕ Estimated top-up: {amount}").format(amount=amount)
    closing = _("The policy has not changed. The insurer confirms the sum in an addendum.")
    return contract_card(filling, result, title, lines(*caveats), closing)


def _within_the_term(day: date, filling: Filling) -> None:
    start, end = filling.answers.get("start", day), filling.answers.get("end", day)
    if day > end:
        raise Unclear(_("The policy ends earlier, on {day}.").format(day=formats.day(end)))
    if day < start:
        raise Unclear(_("The policy starts later, on {day}.").format(day=formats.day(start)))


def _higher(new_sum: Decimal, filling: Filling) -> None:
    if new_sum <= (old_sum := filling.answers.get("old_sum", 0)):
        text = _("The new sum must be above the present {sum}.")
        raise Unclear(text.format(sum=formats.whole_money(old_sum)))


def _share_prompt(filling: Filling) -> str:
    months = months_begun(filling.answers["date"], filling.answers["end"])
    term = ngettext("{count} month", "{count} months", months).format(count=months)
    text = _("What percentage of the annual premium does your contract's table give for {term}?")
    return text.format(term=term)


_QUESTIONS = (
    product_question(_has_top_up),
    Ask(
        "signed",
        _("On what day was the contract signed?"),
        ContractDay("25.02.2026", future=False),
        _("Contract signed"),
    ),
    Ask(
        "date",
        _("From what day should the higher sum insured apply?"),
        ContractDay("", [_("Today"), _("Tomorrow")], future=True),
        _("New sum from"),
        check=_within_the_term,
    ),
    Ask(
        "end",
        _("What is the policy's last day?"),
        ContractDay("28.02.2027", future=True),
        _("Policy ends"),
    ),
    Ask(
        "old_premium",
        _("What is the premium for a whole year now?"),
        hryvnias("30 000"),
        _("Annual premium now"),
    ),
    Ask(
        "new_premium",
        _("What will the annual premium be at the new sum, if you have been told?"),
        hryvnias("36 000"),
        _("New annual premium"),
        skip=_("Work it out from the new sum"),
    ),
    Ask(
        "old_sum",
        _("What sum is the vehicle insured for, in hryvnias?"),
        hryvnias(_("800 thousand"), least=KOPIYKA),
        _("Sum insured"),
    ),
    Ask(
        "new_sum",
        _("What should the new sum insured be?"),
        hryvnias(_("1.2 million"), least=KOPIYKA),
        _("New sum insured"),
        check=_higher,
    ),
    Ask(
        "short_term_percent",
        _share_prompt,
        Percent("60%", most=100),
        _("Share for the term"),
        skip=DO_NOT_KNOW,
    ),
)
_TOP_UP = Calculation(_calculate, _moot, _show, asked_as={"new_premium": "new_sum"})
FORM = routes.form(_TOP_UP.form("top_up", _("Top-up"), _QUESTIONS))


@routes.action("top_up")
async def top_up(turn: Turn) -> None:
    if product_names(turn, _has_top_up):
        await _TOP_UP.start(turn, FORM, only_product(turn, _has_top_up))
    else:
        ask_an_operator(turn, _NOT_PROVIDED)


@routes.action("top_up_for")
@with_own_policy
async def top_up_for(turn: Turn, policy: Policy) -> None:
    terms: Answers = {
        "product": policy.product,
        "signed": policy.signed or policy.start,
        "start": policy.start,
        "end": policy.end,
        "old_sum": policy.sum_insured,
    }
    rules = contract_rules(turn, terms)
    if not (rules and _has_top_up(rules)):
        ask_an_operator(turn, _NOT_PROVIDED)
        return
    # The premium of a shorter policy is not an annual one.
    if policy.total_premium and policy.end == year_from(policy.start):
        terms["old_premium"] = policy.total_premium
    note = _("🚗 {vehicle}: I take the terms from the policy.").format(vehicle=policy.vehicle_name)
    await _TOP_UP.start(turn, FORM, terms, note)
