"""The questions of a report. A linked holder answers at most seven for a simple accident."""

from dataclasses import replace
from typing import Any

from dialogs.claims import wording
from dialogs.claims.report import advice, attachments
from dialogs.claims.report.fields import NO_POLICY, Car, Evidence, Injuries, Place, When, synonyms
from dialogs.engine.fields import Choice, FreeText, Phone
from dialogs.engine.forms import Ask, Filling
from dialogs.engine.screens import Screen
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.people.consent import CONSENT
from dialogs.policies.card import policy_label
from dialogs.policies.linking import own_contact
from dialogs.reading.answers import match_option
from dialogs.reading.errors import Unclear
from insurance.claims.claim import TRAVEL
from insurance.claims.rulebook import rules_for
from locales import translators
from locales.markup import bold, lines

_, ngettext = translators("report")

MYSELF = _("I was")
_EVENT_SYNONYMS = {
    "accident": synonyms(_("crash, collision, ran into, car accident")),
    "theft": synonyms(_("stolen car, car was stolen, hijacked")),
    "vandalism": synonyms(_("scratched, hooligans, broke in, stole wheels")),
    "objects": synonyms(_("stone, windscreen, branch, tree fell, icicle")),
    "nature": synonyms(_("hail, storm, flood, lightning")),
    "fire": synonyms(_("burnt, caught fire, arson, explosion")),
    "animals": synonyms(_("dog, deer, boar")),
    "war": synonyms(_("shelling, drone, missile, debris, war")),
    TRAVEL: synonyms(_("fell ill, doctor, trip, injury abroad")),
}


def is_motor(answers: Answers) -> bool:
    return answers.get("event") != TRAVEL


def is_linked(answers: Answers) -> bool:
    return is_motor(answers) and bool(answers.get("cars")) and answers.get("policy") != NO_POLICY


def _is_unlinked(answers: Answers) -> bool:
    """Not while the policy may yet be found, so the count of steps starts from the short way."""
    is_settled = "contact" in answers or answers.get("cars") or not is_motor(answers)
    return bool(is_settled) and not is_linked(answers)


async def own_cars(turn: Turn) -> dict[str, str]:
    """A renewed car has several policies, which only their years tell apart."""
    policies = await turn.store.policies.of_user(turn.person.id)
    labels = [policy_label(policy) for policy in policies]
    return {
        policy.number: f"{policy.start.year} · {label}" if labels.count(label) > 1 else label
        for policy, label in zip(policies, labels, strict=True)
    }


async def _follow_policy(filling: Filling) -> None:
    """Pick the policy if only one fits, note its rules, and say what to do once that is known."""
    turn, draft = filling.turn, filling.draft
    answers = draft.answers
    if "event" not in answers or "when" not in answers:
        return
    at, _timed = answers["when"]
    policies = await turn.store.policies.of_user(turn.person.id) if is_motor(answers) else []
    answers["cars"] = await own_cars(turn)
    chose = "policy" in draft.trail or "policy" in draft.given or _is_asking(filling, "policy")
    if not chose:
        answers.pop("policy", None)
        in_force = [policy for policy in policies if policy.in_force(at.date())]
        if len(in_force) == 1:
            answers["policy"] = in_force[0].number
    if policies and "policy" not in answers:
        return
    policy = next((each for each in policies if each.number == answers["policy"]), None)
    terms = [policy.product, policy.signed or policy.start] if policy else [None, None]
    rules = rules_for(turn.office, *terms)
    answers["terms"] = terms
    answers["needs_certificate"] = rules is not None and all(
        "none" in paper.evidence for paper in rules.papers.values()
    )
    text = advice.what_to_do(turn, rules, answers)
    if answers.get("advised") != text:
        answers["advised"] = text
        if _is_asking(filling, "contact"):
            text = advice.policy_deadlines(turn, rules, answers)
        if text:
            turn.show(Screen(text))


def _is_asking(filling: Filling, key: str) -> bool:
    return filling.ask is not None and filling.ask.key == key


async def _call_for_help(filling: Filling) -> None:
    if filling.draft.answers["injured"]:
        text = lines(
            bold(_("🚑 Call 112 now.")),
            _("Do not move the injured unless they are in danger. The report can wait."),
        )
        filling.turn.show(Screen(text))


async def _consented(filling: Filling) -> None:
    assert CONSENT.after is not None
    await CONSENT.after(filling)
    await attachments.save_held(filling)


async def _shared_phone(turn: Turn) -> str | None:
    return (await turn.store.policies.links_of(turn.person.id)).phone


def _events(filling: Filling) -> Choice:
    offered = filling.turn.services.insurer.products
    events = {
        event: name
        for event, name in wording.RISKS.items()
        if event != TRAVEL or (TRAVEL in offered and "policy" not in filling.draft.given)
    }
    return Choice(events, _EVENT_SYNONYMS, per_row=2)


def event_named_in(text: str) -> str | None:
    """The kind of event, if the words name exactly one."""
    names = {
        event: [wording.RISKS[event], *also]
        for event, also in _EVENT_SYNONYMS.items()
        if event != TRAVEL
    }
    try:
        return match_option(text, names)
    except Unclear:
        return None


def _asks_evidence(answers: Answers) -> bool:
    """Not if the product wants a certificate whatever the answer."""
    return answers.get("event") not in ("theft", TRAVEL) and not answers.get("needs_certificate")


def _still_allowed(evidence: Any, filling: Filling) -> None:
    if evidence not in Evidence(filling).options:
        raise Unclear(_("A Europrotocol will not do for this event."))


def _asks_other_party(answers: Answers) -> bool:
    """Otherwise the police certificate or the Europrotocol will name them."""
    return (
        answers.get("event") == "accident"
        and answers.get("evidence", "none") == "none"
        and ("evidence" in answers or bool(answers.get("needs_certificate")))
    )


def _name_prompt(filling: Filling) -> str:
    missed = filling.answers.get("contact") and not filling.answers.get("cars")
    return lines(
        _("I found no policy with your phone. We will take the report anyway.") if missed else "",
        _("What is your surname and first name?"),
    )


def _description_prompt(filling: Filling) -> str:
    answers = filling.answers
    asks_who = answers.get("event") == "accident" and "other_party" not in answers
    return lines(
        _("Tell us what happened, in text or by voice, or send photos."),
        _("If another car took part, give its plate.") if asks_who else "",
    )


QUESTIONS = (
    Ask(
        "injured",
        lines(_("First of all: is anyone hurt?"), _("If so, call 112 straight away.")),
        Injuries(),
        _("Anyone hurt"),
        after=_call_for_help,
    ),
    Ask("event", _("What happened?"), _events, _("Event"), after=_follow_policy),
    Ask("when", _("When did it happen?"), When(), _("When"), after=_follow_policy),
    replace(CONSENT, after=_consented),
    replace(
        own_contact(
            "contact",
            _("Share your number, and I will find your policy. You can also go on without it."),
            _("Go on without it"),
            when=lambda answers: is_motor(answers) and not answers.get("cars"),
        ),
        known=_shared_phone,
        after=_follow_policy,
    ),
    Ask(
        "policy",
        _("Which car? Tap it or type its plate."),
        Car,
        _("Car"),
        when=lambda answers: is_motor(answers) and bool(answers.get("cars")),
        after=_follow_policy,
    ),
    Ask(
        "evidence",
        lambda filling: Evidence(filling).prompt(filling),
        Evidence,
        _("Recorded by"),
        when=_asks_evidence,
        check=_still_allowed,
    ),
    Ask(
        "place",
        _("Where did it happen? Share the location or type the address."),
        Place(_("Kyiv, 20 Khreshchatyk St"), longest=300),
        _("Where"),
        skip=_("I do not know"),
    ),
    Ask(
        "driver",
        _("Who was driving? If someone else, type their name."),
        FreeText(suggestions=(MYSELF, _("The car was parked")), shortest=1, longest=200),
        _("Driver"),
        when=lambda answers: answers.get("event") == "accident",
    ),
    Ask(
        "other_party",
        _("Did anyone else take part? Type what you know: the plate, name, phone."),
        FreeText(longest=500),
        _("Other party"),
        when=_asks_other_party,
        skip=_("Nobody, or unknown"),
    ),
    Ask(
        "name",
        _name_prompt,
        lambda filling: FreeText(suggestions=[filling.turn.person.name or "—"], longest=100),
        _("Your name"),
        when=_is_unlinked,
    ),
    Ask(
        "phone",
        _("Which number can we call you on?"),
        Phone(),
        _("Phone"),
        when=lambda answers: _is_unlinked(answers) and not answers.get("contact"),
        skip=_("Write to me here"),
    ),
    Ask(
        "policy_hint",
        lambda filling: (
            _("What is the policy's number, or the car's plate?")
            if is_motor(filling.answers)
            else _("What is the policy's number?")
        ),
        FreeText(longest=60),
        _("Policy or plate"),
        when=_is_unlinked,
        skip=_("I do not know"),
    ),
    Ask(
        "description",
        _description_prompt,
        FreeText(longest=attachments.LONGEST_DESCRIPTION),
        _("Description"),
        skip=_("Later"),
    ),
)
