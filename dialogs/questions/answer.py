"""What an answer is made of, and what it is made from."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date

from calc.requests.payout import RISKS, Risk
from calc.rules.casco import CascoRulebook
from calc.rules.handling import Obligation
from dialogs.engine.screens import Button, action_button, command_button
from insurance.policies.policy import Policy
from locales import formats, translators

_, ngettext = translators("questions")

FIND_POLICY = action_button(_("🔎 Find my policy"), "policy_link")
REPORT = command_button(_("🚨 Report an incident"), "claim")
NOTHING_SAID = _("❔ The rules that I have say nothing of this.")

# The risks that a subject falls under. Rulebooks differ on lightning, so it needs both.
SUBJECT_RISKS: dict[str, tuple[Risk, ...]] = {risk: (risk,) for risk in RISKS} | {
    "own_fault": ("accident",),
    "arson": ("vandalism", "fire"),
    "lightning": ("nature", "fire"),
    "parts_theft": ("vandalism",),
}
_STARTS = {
    "event": _("from the event"),
    "discovery": _("from learning of the event"),
    "report": _("from the report"),
    "documents": _("from the last document"),
    "decision": _("from the decision"),
}


@dataclass(frozen=True)
class Answer:
    """`lead` stands alone where several policies are answered at once. Empty lines are dropped."""

    lead: str
    more: Sequence[str | None] = ()
    buttons: Sequence[Button] = ()
    # The rules do not settle it: a person is offered first, and the question is counted.
    is_silent: bool = False


@dataclass(frozen=True)
class Contract:
    """A person's policy, or, with no `policy`, a product on offer."""

    rules: CascoRulebook
    policy: Policy | None
    today: date
    subjects: tuple[str, ...] = ()
    # The question's words that the reader does not know.
    words: tuple[str, ...] = ()

    @property
    def risk(self) -> Risk:
        """The one asked about, or else the commonest."""
        return risk_of(self.subjects) or "accident"

    @property
    def has_unread_words(self) -> bool:
        """They may name a circumstance that undoes the cover."""
        return any(len(word) > 3 for word in self.words)

    def has(self, risk: str) -> bool:
        return self.policy is None or self.policy.risks is None or risk in self.policy.risks

    @property
    def risks(self) -> list[Risk]:
        return [risk for risk in RISKS if self.has(risk)]


def risk_of(subjects: Iterable[str]) -> Risk | None:
    return next((SUBJECT_RISKS[each][0] for each in subjects if each in SUBJECT_RISKS), None)


def silent(*more: str | None, buttons: Sequence[Button] = ()) -> Answer:
    return Answer(NOTHING_SAID, more, buttons, is_silent=True)


def first_leads(told: Iterable[str | None], *buttons: Button) -> Answer:
    """Silent if there is nothing to tell."""
    said = [line for line in told if line]
    return Answer(said[0], said[1:], buttons) if said else silent(buttons=buttons)


def cited(text: str, clause: str) -> str:
    text = text.rstrip(".")
    return f"{text} ({formats.clause(clause)})." if clause else f"{text}."


def inline(name: str) -> str:
    """A name inside a sentence; an abbreviation keeps its capitals."""
    return name if name[:2].isupper() else name[:1].lower() + name[1:]


def timed(duty: Obligation | None) -> str:
    """A duty of either side, with its time limit if it has one."""
    if duty is None:
        return ""
    if duty.within is None:
        return cited(duty.text, duty.clause)
    start = _STARTS.get(duty.after or "", "")
    return cited(f"{duty.text}: {duty.within.shown} {start}".rstrip(), duty.clause)


def duties(rules: CascoRulebook, *codes: str) -> list[str]:
    return [timed(rules.duties[code]) for code in codes if code in rules.duties]


def bullets(told: Iterable[str]) -> list[str]:
    return [f"• {line}" for line in told if line]
