"""What comes back when a motor policy ends early."""

from datetime import date, timedelta
from decimal import Decimal

from calc import Result
from calc.exact import KOPIYKA
from calc.rules.casco import CascoRulebook
from dialogs.engine.fields import Choice, Percent, YesNo
from dialogs.engine.forms import Ask, Field, Filling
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
from dialogs.motor.fields import ContractDay, not_before, product_names
from dialogs.motor.names import DO_NOT_KNOW
from dialogs.motor.own_policy import ask_an_operator, with_own_policy
from dialogs.reading.errors import Unclear
from insurance.claims.history import claims_in_term
from insurance.estimates.facts import year_from
from insurance.policies.policy import Policy
from locales import formats, translators

_, ngettext = translators("motor")

routes = Routes()

# Who ends the contract, and whether the other side broke it.
_REASONS = {
    "wish": ("policyholder", False),
    "insurer_breach": ("policyholder", True),
    "insurer": ("insurer", False),
    "own_breach": ("insurer", True),
}
_IN_FULL = ("insurer_breach", "insurer")
_NOT_PROVIDED = _("The rules that I have do not say how this refund is calculated.")


def _has_refund(rules: CascoRulebook) -> bool:
    return rules.refund is not None


def _calculate(turn: Turn, answers: Answers) -> Result:
    initiator, in_breach = _REASONS[answers.get("reason", "wish")]
    start = answers.get("start", turn.today)
    # The first three stand in where everything comes back, whatever the days and the premium.
    request = {
        "end": year_from(start),
        "date": start,
        "premium": answers.get("paid") or KOPIYKA,
        "type": "refund",
        "start": start,
        "initiator": initiator,
        "other_side_in_breach": in_breach,
        "expense_percent": 0,
    }
    keys = ("product", "end", "signed", "date", "premium", "paid", "payouts", "event_reported")
    return turn.services.calculator.calculate(request | known(answers, *keys, "expense_percent"))


def _moot(turn: Turn, answers: Answers) -> set[str]:
    rules = contract_rules(turn, answers)
    rule = rules.refund if rules else None
    for_edition = {"start", "signed"} if has_editions(turn, answers) else set()
    if answers.get("reason") in _IN_FULL:
        terms = {"start", "end", "signed", "date", "premium"}
        return (terms | {"payouts", "event_reported", "expense_percent"}) - for_edition
    moot = set() if rule and rule.expense_percent is None else {"expense_percent"}
    period = rule.cooling_off if rule and answers.get("reason") == "wish" else None
    start, last = answers.get("start"), answers.get("date")
    if not (period and start and last) or answers.get("payouts"):
        return moot | ({"signed", "event_reported"} - for_edition)
    if (last - (answers.get("signed") or start)).days > period.days:
        moot.add("event_reported")
        if not answers.get("signed"):
            moot |= {"signed"} - for_edition
    return moot


def _show(filling: Filling, result: Result) -> Screen:
    amount, caveat = formats.money(result.amount or 0), ""
    is_cooling_off = any(note.code == "cooling_off" for note in result.notes)
    if filling.answers.get("expense_percent", 0) is None and not is_cooling_off:
        amount = _("at most {sum}").format(sum=amount)
        caveat = _("ℹ️ The insurer's expenses, at the rate in your contract, will come off this.")
    title = _("↩️ Estimated refund: {amount}").format(amount=amount)
    closing = _("Nothing has been ended. The insurer confirms the sum on your application.")
    return contract_card(filling, result, title, caveat, closing)


def _end_field(filling: Filling) -> Field:
    start = filling.answers.get("start")
    return ContractDay("28.02.2027", [formats.day(year_from(start))] if start else (), future=True)


def _date_field(filling: Filling) -> Field:
    today, rules = filling.turn.today, contract_rules(filling.turn, filling.answers)
    suggestions = [_("Today")]
    if rules and rules.refund:
        after_notice = today + timedelta(rules.refund.notice.days)
        if after_notice <= filling.answers.get("end", date.max):
            suggestions.append(formats.day(after_notice))
    return ContractDay("", suggestions, future=True)


def _before_the_end(day: date, filling: Filling) -> None:
    if day > (end := filling.answers.get("end", day)):
        text = _("The policy runs out on {day} anyway, so there is nothing to refund after that.")
        raise Unclear(text.format(day=formats.day(end)))


def _premium_field(filling: Filling) -> Field:
    paid = filling.answers.get("paid")
    return hryvnias("36 500", *([formats.whole_money(paid)] if paid else ()), least=KOPIYKA)


def _covers_paid(premium: Decimal, filling: Filling) -> None:
    if premium < (paid := filling.answers.get("paid", 0)):
        text = _("The whole premium cannot be less than the {paid} already paid.")
        raise Unclear(text.format(paid=formats.whole_money(paid)))


_QUESTIONS = (
    product_question(_has_refund),
    Ask(
        "reason",
        _("Why is the contract ending?"),
        Choice(
            {
                "wish": _("I want to end it"),
                "insurer_breach": _("The insurer broke it"),
                "insurer": _("The insurer ends it"),
                "own_breach": _("It is ended for my breach"),
            },
            {"wish": _("sold the car, changed my mind").split(", ")},
        ),
        _("Reason"),
    ),
    Ask(
        "start",
        _("On what day did the policy start?"),
        ContractDay("01.03.2026", future=False),
        _("Policy starts"),
    ),
    Ask(
        "end",
        _("What is the policy's last day?"),
        _end_field,
        _("Policy ends"),
        check=not_before("start"),
    ),
    Ask(
        "date",
        _("From what day should the cover stop?"),
        _date_field,
        _("No cover from"),
        check=_before_the_end,
    ),
    Ask("paid", _("How much of the premium have you paid?"), hryvnias("36 500"), _("Paid")),
    Ask(
        "premium",
        _("What is the whole premium under the contract?"),
        _premium_field,
        _("Whole premium"),
        check=_covers_paid,
    ),
    Ask(
        "payouts",
        _("How much has already been paid out under this policy?"),
        hryvnias("5 000", formats.whole_money(0)),
        _("Paid out earlier"),
    ),
    Ask(
        "signed",
        _("On what day was the contract signed?"),
        lambda filling: ContractDay(
            "25.02.2026",
            [formats.day(filling.answers["start"])] if "start" in filling.answers else (),
            future=False,
        ),
        _("Contract signed"),
    ),
    Ask(
        "event_reported",
        _("Have you reported any event under this policy?"),
        YesNo(),
        _("An event reported"),
    ),
    Ask(
        "expense_percent",
        _("What rate of the insurer's expenses does your contract name, in percent?"),
        Percent("30%", most=100),
        _("The insurer's expenses"),
        skip=DO_NOT_KNOW,
    ),
)
_REFUND = Calculation(_calculate, _moot, _show)
FORM = routes.form(_REFUND.form("refund", _("Refund"), _QUESTIONS))


@routes.action("refund")
async def refund(turn: Turn) -> None:
    if product_names(turn, _has_refund):
        await _REFUND.start(turn, FORM, only_product(turn, _has_refund))
    else:
        ask_an_operator(turn, _NOT_PROVIDED)


@routes.action("refund_for")
@with_own_policy
async def refund_for(turn: Turn, policy: Policy) -> None:
    terms: Answers = {
        "product": policy.product,
        "start": policy.start,
        "end": policy.end,
        "signed": policy.signed or policy.start,
        "premium": policy.total_premium or None,
        "paid": policy.paid if policy.total_premium else None,
    }
    rules = contract_rules(turn, terms)
    if not (rules and _has_refund(rules)):
        ask_an_operator(turn, _NOT_PROVIDED)
        return
    claims = await claims_in_term(turn.store, policy)
    terms["payouts"] = sum((claim.approved or Decimal(0) for claim in claims), Decimal(0))
    terms["event_reported"] = bool(claims)
    note = _("🚗 {vehicle}: I take the terms from the policy.").format(vehicle=policy.vehicle_name)
    await _REFUND.start(turn, FORM, known(terms, *terms), note)
