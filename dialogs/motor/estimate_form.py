"""The form behind every estimate: a customer's own, a claim's, and an adjuster's correction.

It asks what is missing and can change the result, shows the estimate, and offers every other fact
that can change it. A question's `when` sees no rulebook, so each answer works out anew which
questions are `NEEDED`.
"""

from collections.abc import Awaitable, Callable, Collection, Mapping
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from typing import Any

from dialogs.engine import drawing, flow
from dialogs.engine.events import Event, Text
from dialogs.engine.fields import Number
from dialogs.engine.fitting import height
from dialogs.engine.forms import Ask, Filling, Form, Several
from dialogs.engine.screens import Button, Rows, Screen, arrange
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.motor.calculation import top_of_card
from dialogs.motor.estimate_texts import details_text, estimate_text
from dialogs.motor.estimating import in_words, make_estimate
from dialogs.motor.fields import product_names
from dialogs.motor.names import OPERATOR
from dialogs.motor.questions import FACTS, GROUPS
from dialogs.motor.questions.fact import Fact, situation_of
from dialogs.motor.said import for_estimate, is_for_the_field
from dialogs.reading.errors import Unclear
from dialogs.reading.motor import is_another_need
from insurance.estimates.estimate import Estimate
from insurance.estimates.facts import (
    POLICY_NUMBER,
    REPAIR,
    REPAIR_TOTAL,
    Facts,
    facts_among,
    is_from_register,
    of_policy,
)
from insurance.estimates.outcomes import NoEstimate
from insurance.estimates.situation import Situation
from insurance.people import Role
from insurance.policies.policy import Policy
from locales import translators
from locales.markup import bold, italic, lines, paragraphs

_, ngettext = translators("motor")

NEEDED = "needed"
CHANGE = _("✏️ Change the figures")
# The calculator names one fact of a pair that disagrees; the mistake may be in the other.
_OTHER_OF_PAIR = {
    "vehicle.year": "event.date",
    "policy.end": "policy.start",
    "policy.unpaid_premium": "policy.premium",
    "product": "policy.start",
}

_LISTS = ("event.circumstances", "policy.risks")
# A date or an event's name comes up in other answers too, so it corrects nothing in passing.
_TOLD_ONCE = ("event.date", "policy.start", "event.risk")
_VAGUE = {"vehicle.value", REPAIR, REPAIR_TOTAL}

Save = Callable[[Filling, Estimate], Awaitable[None]]
OnDay = Callable[[Filling, Policy], Awaitable[Facts]]


async def _arrears_on(filling: Filling, policy: Policy) -> Facts:
    answers = filling.draft.answers
    facts = of_policy(policy, answers["event.date"], {})
    if facts["policy.premium_state"] == answers.get("policy.premium_state") == "current":
        return {}
    return {key: facts[key] for key in ("policy.premium_state", "policy.unpaid_premium")}


def estimate_form(
    name: str,
    title: str,
    *,
    save: Save | None = None,
    save_label: str = "",
    role: Role | None = None,
    fixed: Collection[str] = (),
    next_steps: Callable[[Filling], Rows] = lambda _filling: (),
    on_day: OnDay = _arrears_on,
) -> Form:
    """With `role`, the register's terms can be corrected too. `fixed` facts never can.

    on_day: a linked policy's facts that depend on the event's day, looked up when it changes.
    """
    dialog = _Dialog(save, save_label, role is not None, fixed, next_steps, on_day)
    return Form(
        name,
        title,
        [dialog.question(fact) for fact in FACTS.values()],
        finish=dialog.finish,
        review=dialog.review,
        absorb=dialog.absorb,
        actions={
            "groups": dialog.show_groups,
            "details": dialog.show_details,
            **{f"in_{group}": partial(dialog.show_group, group) for group in GROUPS},
            **{key: partial(dialog.change, key) for key in FACTS},
        },
        role=role,
    )


async def open_estimate(
    turn: Turn,
    form: Form,
    given: Mapping[str, Any],
    *,
    ask: bool = True,
    note: str = "",
    text: str = "",
) -> None:
    """Without `ask`, all that can be assumed is. The facts in a message's `text` are not asked."""
    answers = dict(given)
    told, remark = for_estimate(turn, text, answers) if text else ({}, "")
    said = {key: value for key, value in told.items() if not is_from_register(key, answers)}
    if "product" not in answers and len(products := product_names(turn)) == 1:
        answers["product"] = next(iter(products))
    if not ask and "product" in answers:
        answers.setdefault(REPAIR, "unknown")
        answers = {key: None for key in _needed(turn, answers) if FACTS[key].default} | answers
    answers[NEEDED] = _needed(turn, answers | said)
    await flow.start(turn, form, answers, note=lines(note, remark), said=said)


def _needed(turn: Turn, answers: Answers) -> list[str]:
    # Until these two are answered, the count of steps goes by the likeliest way.
    likely = {"product": next(iter(product_names(turn)), None), REPAIR: "itemised"}
    case = Situation(turn.services.calculator, likely | answers)
    return [
        key
        for key, fact in FACTS.items()
        if not is_from_register(key, answers) and fact.matters(case) and fact.asked(case)
    ]


async def _reconsider(filling: Filling) -> None:
    """What has been answered stays needed, so that Back always finds its question."""
    draft = filling.draft
    answered = [*draft.trail, filling.ask.key] if filling.ask else draft.trail
    draft.answers[NEEDED] = sorted({*_needed(filling.turn, draft.answers), *answered})


def _has_happened(day: date, filling: Filling) -> None:
    if day > filling.turn.today:
        raise Unclear(_("That day has not come yet."))


def _estimate(filling: Filling) -> Estimate:
    turn = filling.turn
    return make_estimate(turn.services.calculator, facts_among(filling.draft.answers), turn.today)


@dataclass(frozen=True)
class _Dialog:
    save: Save | None
    save_label: str
    for_staff: bool
    fixed: Collection[str]
    next_steps: Callable[[Filling], Rows]
    on_day: OnDay

    def question(self, fact: Fact) -> Ask:
        key = fact.key

        def applies(answers: Answers) -> bool:
            return (key in answers or key in answers[NEEDED]) and self._is_open(key, answers)

        ask = replace(fact.ask, when=applies, after=_reconsider)
        if key == "event.date":
            return replace(ask, after=self._redate, check=_has_happened if self.save else None)
        return ask

    async def absorb(self, event: Event, filling: Filling) -> Several | None:
        """A figure that comes with its name may be told or corrected at any question."""
        asked, answers = filling.ask.key if filling.ask else "", filling.draft.answers
        if not isinstance(event, Text) or asked in _LISTS:
            return None
        if is_another_need(event.text, filling.turn.today, "estimate"):
            return None
        read, note = for_estimate(filling.turn, event.text, answers, asked)
        told = {
            key: value
            for key, value in read.items()
            if self._is_open(key, answers)
            and (key == asked or key not in _TOLD_ONCE or key not in answers)
        }
        # «Коштував 2 тис» and «на СТО сказали 60 тис» answer whichever sum is being asked.
        is_vague = told.keys() <= _VAGUE and asked not in told
        if is_vague and filling.ask and isinstance(filling.ask.field_for(filling), Number):
            return None
        if not told or is_for_the_field(filling, event.text, told):
            return None
        if note and filling.ask is None:
            filling.turn.send(Screen(note))
        return Several(told, note)

    async def _redate(self, filling: Filling) -> None:
        number = filling.draft.answers.get(POLICY_NUMBER)
        if number and (policy := await filling.turn.store.policies.get(number)):
            filling.draft.answers.update(await self.on_day(filling, policy))
        await _reconsider(filling)

    def _is_open(self, key: str, answers: Answers) -> bool:
        is_insurers = FACTS[key].staff_only or is_from_register(key, answers)
        return key not in self.fixed and (self.for_staff or not is_insurers)

    def _offered(self, filling: Filling) -> list[str]:
        case, answers = situation_of(filling), filling.draft.answers
        return [
            key for key, fact in FACTS.items() if self._is_open(key, answers) and fact.matters(case)
        ]

    async def review(self, filling: Filling) -> Screen:
        try:
            estimate = _estimate(filling)
        except NoEstimate as fault:
            return self._fault(filling, fault)
        rows: list[list[Button]] = []
        if self.save:
            rows.append([filling.finish_button(self.save_label)])
        if estimate.outcome is None or estimate.highest:
            rows.append([filling.act_button(_("🧾 Enter the repair figures"), REPAIR)])
        rows.append([filling.act_button(CHANGE, "groups")])
        rows.append([filling.act_button(_("🔍 Details"), "details")])
        echo, room = top_of_card(filling)
        top = [echo]
        if self.save and not self.for_staff:
            top.append(_("Not saved yet: tap “{button}” below.").format(button=self.save_label))
        above = lines(*top)
        room -= height(above) + 1 if above else 0
        card = estimate_text(estimate, self.for_staff, room=room, typed=filling.draft.trail)
        text = paragraphs(above, card)
        if self.save:
            return Screen(text, [*rows, [filling.button(drawing.CANCEL, "cancel")]])
        return Screen(text, [*rows, *self.next_steps(filling)], result=True)

    def _fault(self, filling: Filling, fault: NoEstimate) -> Screen:
        """What no question's own check saw coming, such as a mistake in the register."""
        answers = filling.draft.answers
        suspects = [key for key in (fault.key, _OTHER_OF_PAIR.get(fault.key)) if key in FACTS]
        label = FACTS[fault.key].label if fault.key in FACTS else ""
        reason = fault.reason if fault.reason.startswith(label) else f"{label}: {fault.reason}"
        mendable = [key for key in suspects if self._is_open(key, answers)]
        rows = [[filling.button(f"✏️ {FACTS[key].label}", "act", key)] for key in mendable]
        advice = _("What shall we correct?")
        if not mendable:
            advice = _("The insurer's records of this policy need checking. An operator will help.")
            rows = [[OPERATOR]]
        text = paragraphs(bold(_("I cannot calculate this yet")), f"⚠️ {reason}", advice)
        return Screen(text, [*rows, [filling.button(drawing.CANCEL, "cancel")]])

    async def finish(self, filling: Filling) -> None:
        try:
            estimate = _estimate(filling)
        except NoEstimate:
            estimate = None
        if self.save and estimate:
            await self.save(filling, estimate)
        else:
            filling.turn.session.drafts[filling.form.name] = filling.draft
            await flow.draw(flow.activate(filling.turn, filling.form, filling.draft))

    async def show_groups(self, filling: Filling) -> None:
        offered = self._offered(filling)
        buttons = (
            filling.button(title, "act", f"in_{group}")
            for group, (title, facts) in GROUPS.items()
            if any(fact.key in offered for fact in facts)
        )
        text = lines(
            bold(_("What would you like to change?")),
            _("Only what can change this estimate is here."),
        )
        back = filling.button(_("‹ To the estimate"), "resume")
        filling.turn.show(Screen(text, [*arrange(buttons, 2), [back]]))

    async def show_group(self, group: str, filling: Filling) -> None:
        case, offered = situation_of(filling), self._offered(filling)
        title, all_facts = GROUPS[group]
        facts = [fact for fact in all_facts if fact.key in offered]
        values = (
            in_words(fact, case) if fact.key in case.facts else italic(in_words(fact, case))
            for fact in facts
        )
        has_assumed = any(fact.key not in case.facts for fact in facts)
        legend = _("What is in italics is assumed. Tap what you want to change.")
        text = paragraphs(lines(bold(title), *values), legend if has_assumed else None)
        buttons = (filling.button(fact.label, "act", fact.key) for fact in facts)
        back = filling.button(drawing.BACK, "act", "groups")
        filling.turn.show(Screen(text, [*arrange(buttons, 2), [back]]))

    async def show_details(self, filling: Filling) -> None:
        try:
            text = details_text(_estimate(filling), self.for_staff)
        except NoEstimate:
            await flow.draw(filling)
            return
        back = filling.button(_("‹ To the estimate"), "resume")
        filling.turn.show(
            Screen(text, [[filling.act_button(CHANGE, "groups")], [back]], working=True)
        )

    async def change(self, key: str, filling: Filling) -> None:
        if self._is_open(key, filling.draft.answers):
            filling.draft.answers.setdefault(key, None)
        await flow.edit(filling, key)
