"""What follows an answer: finding the policy, and saying what to do as soon as that is known."""

from collections.abc import Sequence
from datetime import date

from dialogs.claims.report import advice
from dialogs.engine import emergency
from dialogs.engine.forms import Filling
from dialogs.engine.position import applicable
from dialogs.engine.screens import Screen
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.policies.card import policy_label
from dialogs.reading.danger import is_settled
from dialogs.reading.story import Car, read_story
from insurance.claims import trips
from insurance.claims.claim import TRAVEL
from insurance.claims.rulebook import rules_for
from insurance.policies.history import end_of
from insurance.policies.policy import Policy
from insurance.policies.standing import policies_of
from locales import translators
from locales.markup import bold, lines

_, ngettext = translators("report")

# The draft's key for advice that stands in place of the summary until the person goes on.
PAUSE = "pause"


def is_motor(answers: Answers) -> bool:
    return answers.get("event") != TRAVEL


def car_labels(policies: Sequence[Policy]) -> dict[str, str]:
    """A renewed car has several policies, which only their years tell apart."""
    labels = [policy_label(policy) for policy in policies]
    return {
        policy.number: f"{policy.start.year} · {label}" if labels.count(label) > 1 else label
        for policy, label in zip(policies, labels, strict=True)
    }


async def own_cars(turn: Turn) -> dict[str, str]:
    return car_labels(await policies_of(turn.office, turn.person.id))


def as_cars(policies: Sequence[Policy]) -> dict[str, Car]:
    return {each.number: Car(each.make_model or "", each.plate or "") for each in policies}


def only_fitting(policies: Sequence[Policy], named: Sequence[str], day: date | None) -> str | None:
    """The one policy that the event can fall under, given the cars that the person named."""
    if len(named) == 1:
        return named[0]
    fitting = [
        policy.number
        for policy in policies
        if day and policy.in_force(day) and (not named or policy.number in named)
    ]
    return fitting[0] if len(fitting) == 1 else None


async def follow_policy(filling: Filling) -> None:
    """Pick the policy if only one fits, note its rules, and say what to do once that is known."""
    turn, draft = filling.turn, filling.draft
    answers = draft.answers
    if "event" not in answers or "when" not in answers:
        _urge_after_a_theft(filling)
        return
    await _follow_trip(filling)
    at, timed = answers["when"]
    moment = min(at if timed else end_of(at.date()), turn.now)
    policies = await policies_of(turn.office, turn.person.id, moment) if is_motor(answers) else []
    answers["cars"] = car_labels(policies)
    if not ("policy" in draft.trail or "policy" in draft.given or _is_choosing(filling)):
        answers.pop("policy", None)
        told = read_story(answers.get("description") or "", turn.now, cars=as_cars(policies))
        if number := only_fitting(policies, told.cars, answers["when"][0].date()):
            answers["policy"] = number
    if policies and "policy" not in answers:
        _urge_after_a_theft(filling)
        return
    policy = next((each for each in policies if each.number == answers["policy"]), None)
    answers["terms"] = [policy.product, policy.signed or policy.start] if policy else [None, None]
    rules = rules_for(turn.office, *answers["terms"])
    answers["needs_certificate"] = rules is not None and all(
        "none" in paper.evidence for paper in rules.papers.values()
    )
    if "evidence" not in draft.trail and not _is_asking(filling, "evidence", changing=True):
        # Whoever is told that no police are needed is not then asked whether they called them.
        answers.pop("evidence", None)
        if answers.get("glass_only") and advice.waivers(rules, answers):
            answers["evidence"] = "none"
    _advise(filling, policy)


async def _follow_trip(filling: Filling) -> None:
    """A travel policy that was bought here answers who they are, and whom to call."""
    turn, draft = filling.turn, filling.draft
    answers = draft.answers
    if "policy_hint" in draft.trail or "policy_hint" in draft.given:
        return
    if answers.pop("assistance", None):
        answers.pop("policy_hint", None)
    if is_motor(answers):
        return
    if order := await trips.own_policy(turn.office, turn.person.id, answers["when"][0].date()):
        answers.setdefault("name", order.holder.name)
        answers.setdefault("phone", order.holder.phone)
        answers |= {"policy_hint": order.number, "assistance": order.terms["assistance_phone"]}


def _is_asking(filling: Filling, key: str, *, changing: bool = False) -> bool:
    if changing:
        return filling.draft.editing == key
    return filling.ask is not None and filling.ask.key == key


def _is_choosing(filling: Filling) -> bool:
    return _is_asking(filling, "policy") and "policy" in filling.draft.answers


def _urge_after_a_theft(filling: Filling) -> None:
    """No question about the time or the car may hold this back."""
    answers = filling.draft.answers
    if answers.get("event") == "theft" and not answers.get("urged"):
        answers["urged"] = True
        filling.turn.show(Screen(bold(f"🚓 {advice.CALL_102}.")))


def _advise(filling: Filling, policy: Policy | None) -> None:
    turn, answers = filling.turn, filling.draft.answers
    is_glass, is_urgent = bool(answers.get("glass_only")), advice.is_urgent(turn, answers)
    may_be_found = not (policy or answers["cars"] or "contact" in answers)
    if is_glass and may_be_found:
        # Whether the police are needed depends on the policy.
        return
    earlier = answers.get("advised")
    answers["advised"] = case = [answers["event"], is_urgent, is_glass, answers["terms"][0]]
    if earlier == case or (earlier and _is_asking(filling, "evidence") and is_glass):
        return
    rules = rules_for(turn.office, *answers["terms"])
    heading = advice.HEADING
    if isinstance(earlier, list) and earlier[:3] == case[:3]:
        if not (is_urgent or advice.waivers(rules, answers)):
            return
        heading = _("Under your policy")
    sum_insured = policy.sum_insured if policy else None
    text = advice.what_to_do(turn, rules, answers, sum_insured, heading)
    is_complete = all(ask.on_request or ask.key in answers for ask in applicable(filling))
    if is_complete and (is_urgent or is_glass):
        # A question is short enough to share a phone's screen with it, and the summary is not.
        answers[PAUSE] = text
    else:
        turn.show(Screen(text))


async def name_the_car(filling: Filling) -> None:
    """After a shared phone."""
    turn, answers = filling.turn, filling.draft.answers
    if answers["contact"]:
        cars = await own_cars(turn)
        found = _("✓ I found your policy: {cars}").format(cars=", ".join(list(cars.values())[:3]))
        missed = _("I found no policy with your phone. We will take the report anyway.")
        turn.show(Screen(found if cars else missed))
    await follow_policy(filling)


async def call_for_help(filling: Filling) -> None:
    turn, answers = filling.turn, filling.draft.answers
    if not answers["injured"] or turn.danger or is_settled(emergency.typed(turn)):
        return
    if "when" in answers and not advice.is_fresh(turn, answers):
        turn.show(Screen(bold(_("🚑 If anyone still needs help, call 112."))))
        return
    careful = _("Do not move the injured unless they are in danger. The report can wait.")
    turn.show(Screen(lines(bold(_("🚑 Call 112 now.")), careful)))
