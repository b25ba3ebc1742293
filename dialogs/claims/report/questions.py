"""The questions of a report. A linked holder answers at most seven for a simple accident."""

from dataclasses import replace
from typing import Any

from dialogs.claims import wording
from dialogs.claims.report import attachments
from dialogs.claims.report.fields import (
    MYSELF,
    NO_POLICY,
    STOOD,
    Car,
    Evidence,
    Injuries,
    Place,
    When,
)
from dialogs.claims.report.guiding import call_for_help, follow_policy, is_motor, name_the_car
from dialogs.engine.fields import Choice, FreeText, Phone, YesNo
from dialogs.engine.forms import Ask, Filling
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.people.consent import CONSENT
from dialogs.policies.linking import own_contact
from dialogs.reading.errors import Unclear
from insurance.claims.claim import TRAVEL
from locales import translators
from locales.markup import lines

_, ngettext = translators("report")


def is_linked(answers: Answers) -> bool:
    return is_motor(answers) and bool(answers.get("cars")) and answers.get("policy") != NO_POLICY


def _is_unlinked(answers: Answers) -> bool:
    """Not while the policy may yet be found, so the count of steps starts from the short way."""
    is_settled = "contact" in answers or answers.get("cars") or not is_motor(answers)
    return bool(is_settled) and not is_linked(answers)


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
    return Choice(events, per_row=2)


def _asks_evidence(answers: Answers) -> bool:
    """Not if the product wants a certificate whatever the answer."""
    return answers.get("event") not in ("theft", TRAVEL) and not answers.get("needs_certificate")


def _still_allowed(evidence: Any, filling: Filling) -> None:
    if evidence not in Evidence(filling).options:
        raise Unclear(_("A Europrotocol will not do for this event."))


def _asks_other_party(answers: Answers) -> bool:
    """Otherwise the police certificate or the Europrotocol will name them."""
    is_unrecorded = answers.get("evidence") == "none" or answers.get("needs_certificate")
    return answers.get("event") == "accident" and bool(is_unrecorded or answers.get("other_party"))


def _is_glass_only(answers: Answers) -> bool:
    return bool(answers.get("glass_only")) and answers.get("event") not in ("theft", "fire", TRAVEL)


def _injuries_prompt(filling: Filling) -> str:
    is_first = "event" not in filling.answers
    question = _("First of all: is anyone hurt?") if is_first else _("Is anyone hurt?")
    return lines(question, _("If so, call 112 straight away."))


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
        _injuries_prompt,
        Injuries(),
        _("Anyone hurt"),
        after=call_for_help,
    ),
    Ask("event", _("What happened?"), _events, _("Event"), after=follow_policy),
    Ask("when", _("When did it happen?"), When(), _("When"), after=follow_policy),
    replace(CONSENT, after=_consented),
    replace(
        own_contact(
            "contact",
            _("Share your number, and I will find your policy. You can also go on without it."),
            _("Go on without it"),
            when=lambda answers: is_motor(answers) and not answers.get("cars"),
        ),
        known=_shared_phone,
        after=name_the_car,
    ),
    Ask(
        "policy",
        _("Which car? Tap it or type its plate."),
        Car,
        _("Your car"),
        when=lambda answers: is_motor(answers) and bool(answers.get("cars")),
        after=follow_policy,
    ),
    Ask(
        "glass_only",
        _("Is only glass or a light damaged?"),
        YesNo(),
        _("Glass only"),
        when=_is_glass_only,
        on_request=True,
        after=follow_policy,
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
        _("Place"),
        skip=_("I do not know"),
    ),
    Ask(
        "driver",
        _("Who was driving? If someone else, type their name."),
        FreeText(suggestions=(MYSELF, STOOD), shortest=1, longest=200),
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
        _("What is your surname and first name?"),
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
