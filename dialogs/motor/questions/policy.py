"""The policy's product, term, sums and premium."""

from datetime import date
from decimal import Decimal

from calc.exact import KOPIYKA
from calc.requests.payout import RISKS
from dialogs.engine.fields import Choice, Ticks
from dialogs.engine.forms import Filling
from dialogs.motor.fields import not_before, product_names
from dialogs.motor.names import NO, NOTHING, RISK_NAMES, RISK_WORDS
from dialogs.motor.questions.fact import (
    Answer,
    Fact,
    always,
    choice,
    day,
    money,
    percent,
    situation_of,
    yes_no,
)
from dialogs.reading.errors import Unclear
from insurance.estimates.facts import year_from
from insurance.estimates.situation import Situation
from locales import formats, translators

_, ngettext = translators("motor")


def _past_a_year(case: Situation) -> bool:
    start, event = case["policy.start"], case["event.date"]
    return bool(start and event and event > year_from(start))


def _has_rules(start: date, filling: Filling) -> None:
    answers = filling.draft.answers
    calculator, product = filling.turn.services.calculator, answers.get("product") or ""
    editions, signed = calculator.editions(product), answers.get("policy.signed") or start
    if editions and (first := editions[0].valid_from) and signed < first:
        text = _("This product is for contracts from {day}. Please check the date or the product.")
        raise Unclear(text.format(day=formats.day(first)))


def _within_premium(unpaid: Decimal, filling: Filling) -> None:
    case = situation_of(filling)
    premium = case["policy.premium"]
    if premium and unpaid > premium and case.cut_for_arrears:
        text = _("That is more than the whole premium of {premium}.")
        raise Unclear(text.format(premium=formats.whole_money(premium)))


def _waiver_allowed(waiver: Decimal, filling: Filling) -> None:
    rules = situation_of(filling).asko
    if rules and waiver > (most := rules.proportion_waiver.most_percent):
        raise Unclear(_("The rules allow at most {rate}.").format(rate=formats.percent(most)))


PRODUCT = Fact(
    "product",
    _("Product"),
    _("Which product is the policy? Its name is on the first page."),
    Answer(lambda filling: Choice(product_names(filling.turn)), lambda _id, rules: rules.name),
    always,
    always,
)
START = Fact(
    "policy.start",
    _("Policy starts"),
    _("On what day did the policy start?"),
    day("01.03.2026"),
    always,
    always,
    check=_has_rules,
)
END = Fact(
    "policy.end",
    _("Policy ends"),
    _("What is the policy's last day?"),
    day("28.02.2027", future=True),
    always,
    _past_a_year,
    default=_("a year from the start"),
    skip=_("It is for a year"),
    check=not_before("policy.start"),
)
SIGNED = Fact(
    "policy.signed",
    _("Contract signed"),
    _("On what day was the contract signed?"),
    day("25.02.2026"),
    lambda case: case.has_editions or (case.asko and case.wears_by_age),
    default=_("on the policy's first day"),
    check=_has_rules,
)
SUM_INSURED = Fact(
    "policy.sum_insured",
    _("Sum insured"),
    _("What sum is the vehicle insured for, in hryvnias?"),
    money(_("800 thousand"), least=KOPIYKA),
    lambda case: case.covered,
    always,
)
INSURED_RISKS = Fact(
    "policy.risks",
    _("Insured risks"),
    _("Tick the risks that the policy covers."),
    Answer(
        Ticks(RISK_NAMES, RISK_WORDS, ticked=RISKS),
        lambda risks, _rules: ", ".join(RISK_NAMES.get(risk, risk) for risk in risks),
    ),
    always,
    default=_("all"),
)
WITH_WEAR = Fact(
    "policy.with_wear",
    _("Wear of parts"),
    _("Does the policy take wear off the price of replaced parts?"),
    yes_no(_("With wear"), _("Without wear")),
    lambda case: (
        case.replaces_parts and ((case.base and case.damage) or (case.orsk and case.covered))
    ),
    lambda case: case.damage,
    default=_("With wear"),
    assumed=_("wear is taken off replaced parts"),
)
EQUIPMENT_SUM = Fact(
    "policy.equipment_sum",
    _("Equipment insured for"),
    _("What sum is extra equipment insured for, apart from the vehicle?"),
    money("40 000"),
    lambda case: case.covered,
    default=NOTHING,
    skip=NOTHING,
)
EXTRA_COSTS = Fact(
    "policy.extra_costs_covered",
    _("Extra costs covered"),
    _("Does the policy cover extra costs: rescuing the vehicle, towing a wreck, certificates?"),
    yes_no(),
    lambda case: case.orsk and case.priced,
    default=NO,
)
WINTER_CLAUSE = Fact(
    "policy.winter_tyre_clause",
    _("Winter tyre clause"),
    _("Does the policy cut the payout for an accident on summer tyres in winter?"),
    yes_no(),
    lambda case: (
        case.base and not case.base.winter_tyres.always and case.winter_accident and case.priced
    ),
    default=NO,
)
TAXI_DECLARED = Fact(
    "policy.taxi_declared",
    _("Taxi named in the policy"),
    _("Does the policy say that the vehicle works as a taxi?"),
    yes_no(),
    lambda case: case.taxi_counts and case["event.used_as_taxi"],
    always,
    default=NO,
    assumed=_("the policy does not provide for work as a taxi"),
)
PROPORTION_WAIVER = Fact(
    "policy.proportion_waiver_percent",
    _("Full payout threshold"),
    _("Above what share of the vehicle's value does the contract treat it as insured in full?"),
    percent("90%"),
    lambda case: (
        case.asko
        and case.covered
        and (case["vehicle.value"] or 0) > (case["policy.sum_insured"] or 0)
    ),
    default=NOTHING,
    skip=_("There is no such term"),
    check=_waiver_allowed,
)
PREMIUM_STATE = Fact(
    "policy.premium_state",
    _("Instalments"),
    _("On the day of the event, were the instalments that were due paid?"),
    choice(
        {
            "current": _("Paid on time"),
            "short_paid": _("Paid in part"),
            "overdue": _("Overdue"),
        },
        {"current": _("yes, all paid").split(", "), "overdue": _("late, not paid").split(", ")},
    ),
    lambda case: (case.rules and case.rules.arrears) or (case.orsk and case.priced),
    default=_("Paid on time"),
)
PREMIUM = Fact(
    "policy.premium",
    _("Whole premium"),
    _("What is the whole premium under the contract?"),
    money("24 000", least=KOPIYKA),
    lambda case: case.cut_for_arrears and case["policy.unpaid_premium"],
    always,
)
UNPAID_PREMIUM = Fact(
    "policy.unpaid_premium",
    _("Premium not yet paid"),
    _("How much of the premium is not paid yet, future instalments included?"),
    money("12 000"),
    lambda case: case.priced,
    lambda case: case.cut_for_arrears,
    default=NOTHING,
    assumed=_("the premium is paid in full"),
    skip=_("All is paid"),
    check=_within_premium,
)
