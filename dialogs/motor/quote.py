"""/casco: the price of a motor policy, with its working and a way to a person."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date, timedelta
from typing import get_args

from calc import Result
from calc.dates import term_end
from calc.requests.payout import RISKS
from calc.result import Kind
from calc.rules.casco import CascoRulebook
from dialogs.engine import flow
from dialogs.engine.drawing import MENU
from dialogs.engine.events import Event, Text
from dialogs.engine.fitting import Part, first_of, fitted
from dialogs.engine.forms import Filling, Form, Several
from dialogs.engine.position import changeable
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.motor.calculation import Calculation, answer_lines, known, top_of_card, working_button
from dialogs.motor.names import OPERATOR
from dialogs.motor.quote_questions import MADE_IN, QUESTIONS, tariff_for
from dialogs.motor.said import for_quote, is_for_the_field
from dialogs.motor.working import cited, factor_lines, money_lines, note_lines
from dialogs.people import relay
from dialogs.people.consent import CONSENT
from dialogs.reading.motor import is_another_need, read_wish
from insurance.people import Role
from locales import formats, translators
from locales.markup import bold, italic, lines, paragraphs, plain

_, ngettext = translators("motor")

routes = Routes()

TITLE = _("Casco price")
_STAFF_FACTORS = {"prestige_factor", "underwriter_factor"}
_TARIFF_FACTS = {"engine_cc", "driver_experience", "cis_made", "anti_theft"}
_USUAL = {
    "term": 12,
    "risks": list(RISKS),
    "with_wear": True,
    "fault_deductible_percent": 0,
    "equipment_sum": 0,
    "rental": False,
    "prestige": False,
}
_FIELDS = [ask.key for ask in QUESTIONS if ask.key not in ("term", "prestige")]


def _last_day(answers: Answers) -> date:
    term = answers["term"]
    return term if isinstance(term, date) else term_end(answers["start"], term)


def _calculate(turn: Turn, answers: Answers) -> Result:
    # The two figures stand in where they are not asked, because they cannot change the answer.
    request = {
        "type": "casco_quote",
        "end": _last_day(answers),
        "engine_cc": 0,
        "driver_experience": 0,
    }
    if answers.get("prestige"):
        request["prestige_factor"] = tariff_for(turn, answers).prestige.lowest
    return turn.services.calculator.calculate(request | known(answers, *_FIELDS))


def _moot(turn: Turn, answers: Answers) -> set[str]:
    tariff, risks = tariff_for(turn, answers), set(answers["risks"])
    kind, age = answers.get("kind", "car"), answers.get("vehicle_age")
    moot = {"prestige"} if answers["by_staff"] else set(_STAFF_FACTORS)
    if age is not None and not tariff.theft.covers(age) and not answers["underwriter_factor"]:
        return moot | _TARIFF_FACTS | {"use"}
    if kind == "trailer":
        moot.add("use")
    same_for_any_driver = len({band.value.trailer for band in tariff.accident.bands}) == 1
    if "accident" not in risks or (kind == "trailer" and same_for_any_driver):
        moot.add("driver_experience")
    if "accident" not in risks or kind != "car":
        moot.add("engine_cc")
    rates = None if age is None else tariff.theft.at(age)
    if kind != "car" or (rates and rates.cis_car == rates.car):
        moot.add("cis_made")
    if not risks & {"theft", "vandalism"}:
        moot |= {"cis_made", "anti_theft"}
    if not risks & {"accident", "theft", "vandalism"}:
        moot |= {"prestige", "prestige_factor"}
    return moot


def _price(filling: Filling, result: Result) -> str:
    """The underwriter sets a prestige vehicle's factor, so its price is a range."""
    turn, answers = filling.turn, filling.answers
    if result.amount is None:
        return _("to be set by an underwriter")
    low = formats.money(result.amount)
    if not answers.get("prestige"):
        return low
    dearest = answers | {"prestige_factor": tariff_for(turn, answers).prestige.highest}
    high = formats.money(_calculate(turn, dearest).amount or 0)
    return _("from {low} to {high}").format(low=low, high=high)


def _deductibles(rules: CascoRulebook) -> str:
    usual = rules.deductible.default_percent
    text = _(
        "Deductible: {damage} of the sum insured for damage, "
        "{theft} for theft, {total_loss} for a total loss"
    )
    rates = {kind: formats.percent(usual.get(kind, 0)) for kind in get_args(Kind)}
    return cited(text.format(**rates), rules.deductible.clause) if usual else ""


def _heading(filling: Filling, result: Result) -> str:
    answers = filling.answers
    return lines(
        bold(_("🚗 Casco price: {price}").format(price=_price(filling, result))),
        f"{_rules(filling).name} · {formats.period(answers['start'], _last_day(answers))}",
    )


def _rules(filling: Filling) -> CascoRulebook:
    return filling.turn.services.calculator.motor_tariff(filling.answers["start"])


def _summary(filling: Filling, result: Result) -> str:
    terms = note_lines(result), answer_lines(filling), _deductibles(_rules(filling))
    return paragraphs(_heading(filling, result), *terms)


def _terms(filling: Filling) -> list[str]:
    """What the price rests on, less the heading's dates and what is as usual. The cover stays."""
    answers, usual = filling.answers, {"use": "private", "cis_made": False} | _USUAL
    asks = [ask for ask in changeable(filling) if answers[ask.key] is not None]
    return [
        ask.describe(filling)
        for ask in asks
        if ask.key in ("risks", "with_wear")
        or (ask.key not in ("start", "term") and answers[ask.key] != usual.get(ask.key))
    ]


def _cut_short(terms: Sequence[str]) -> str:
    return _("{terms}. The rest are under “Change an answer”.").format(terms="; ".join(terms))


def _show(filling: Filling, result: Result) -> Screen:
    is_priced = result.status == "ok"
    closing = _("This is a quote, not a policy. The insurer confirms the price and the terms.")
    ask = _("💬 I want this policy") if is_priced else _("💬 Ask for a price")
    rows = [[filling.act_button(ask, "hand_over")], [filling.changes_button()]]
    if is_priced:
        rows.append([working_button(filling)])
    terms, (echo, room) = _terms(filling), top_of_card(filling)
    text = fitted(
        Part([echo, ""], 2),
        _heading(filling, result),
        note_lines(result),
        Part([lines(*terms), "; ".join(terms), *first_of(terms[:-1], _cut_short)], 1),
        _deductibles(_rules(filling)) if is_priced else "",
        italic(closing),
        room=room,
    )
    return Screen(text, [*rows, [MENU]])


async def _show_working(filling: Filling) -> None:
    result = _calculate(filling.turn, filling.answers)
    if result.status != "ok":
        await flow.draw(filling)
        return
    lowest = _("This is the lowest price. An underwriter sets the factor for prestige.")
    text = paragraphs(
        lines(bold(_("Tariffs, in percent of the sum insured a year")), factor_lines(result)),
        money_lines(result),
        lowest if filling.answers.get("prestige") else None,
        _deductibles(_rules(filling)),
    )
    back = filling.button(_("‹ To the price"), "resume")
    filling.turn.show(Screen(text, [[back]], working=True))


async def _hand_over(filling: Filling) -> None:
    summary = _summary(filling, _calculate(filling.turn, filling.answers))
    await flow.start(filling.turn, HANDING_OVER, {"quote": plain(summary)})


async def _pass_to_staff(filling: Filling) -> None:
    turn = filling.turn
    await relay.to_staff(turn, Text(filling.answers["quote"]))
    text = _(
        "✓ I have passed the calculation to an operator, who will write to you here. "
        "Until you sign a contract and pay, the vehicle is not insured."
    )
    turn.show(Screen(text, [[OPERATOR], [MENU]]))


async def _absorb(event: Event, filling: Filling) -> Several | None:
    """Any of the quote's facts may be told or corrected at any question."""
    if not isinstance(event, Text) or is_another_need(event.text, filling.turn.today, "quote"):
        return None
    draft, text, ask = filling.draft, event.text, filling.ask
    told, note = for_quote(filling.turn, text, draft.answers)
    if ask is None and "kind" in told and read_wish(text, filling.turn.today) == "quote":
        return None  # another vehicle, which starts afresh
    if ask and ask.key == "risks":
        return Several(told) if "risks" in told else None
    if not told or is_for_the_field(filling, text, told):
        return None
    if MADE_IN in told and "vehicle_age" not in told:
        draft.answers.pop("vehicle_age", None)
        draft.trail = [key for key in draft.trail if key != "vehicle_age"]
    return Several(told, note)


_QUOTE = Calculation(_calculate, _moot, _show, asked_as={"end": "term"})
FORM = routes.form(
    replace(
        _QUOTE.form("casco", TITLE, QUESTIONS),
        actions={"working": _show_working, "hand_over": _hand_over},
        absorb=_absorb,
    )
)
HANDING_OVER = routes.form(Form("casco_request", TITLE, [CONSENT], finish=_pass_to_staff))


@routes.command("casco", _("Price a casco policy"))
async def casco(turn: Turn, text: str) -> None:
    given = _USUAL | dict.fromkeys(_STAFF_FACTORS)
    given |= {"by_staff": await turn.may(Role.AGENT), "start": turn.today + timedelta(1)}
    said, note = for_quote(turn, text, given)
    await _QUOTE.start(turn, FORM, given, note, said)


@routes.need
async def quote_in_one_message(turn: Turn, text: str) -> bool:
    if read_wish(text, turn.today) != "quote":
        return False
    draft = turn.session.drafts.get(FORM.name) if turn.session.active == FORM.name else None
    if draft is None:
        await casco(turn, text)
        return True
    # Asking for the price once more loses nothing that was answered.
    filling = flow.activate(turn, FORM, draft)
    told, note = for_quote(turn, text, draft.answers)
    if filling.ask is None and "kind" in told:
        await casco(turn, text)
    else:
        await flow.accept(filling, await _absorb(turn.event, filling) or Several({}, note))
    return True
