"""A claim as a few lines of a list, and the button that opens it."""

from collections.abc import Sequence
from datetime import datetime

from dialogs.claims import wording
from dialogs.engine.screens import Button, action_button, arrange
from insurance.claims.checklist import unchecked
from insurance.claims.claim import Claim
from locales import formats, translators
from locales.markup import bold, lines, shorten

_, ngettext = translators("desk")

NAME_LENGTH = 32
LABEL_LENGTH = 15
# Suspicions stay out of lists, since a list may hold its reader's own claim.
_SUSPICIONS = ("fresh_cover", "shared_file", "shared_iban", "payee_changed", "payee_not_holder")


def papers_to_check(claim: Claim) -> int:
    return len(unchecked(claim))


def urgency(due: datetime, now: datetime) -> str:
    days = (due.astimezone(formats.KYIV).date() - now.date()).days
    if due < now:
        late = _("🔴 overdue by {days}").format(days=formats.days(-days))
        return late if days else _("🔴 overdue")
    if days <= 1:
        return _("🟠 due tomorrow") if days else _("🟠 due today")
    return _("⏳ by {day}").format(day=formats.day(due))


def entry(claim: Claim, now: datetime) -> str:
    waiting = papers_to_check(claim)
    state = (
        wording.status_name(claim),
        urgency(claim.deadline.at, now) if claim.deadline else "",
        f"📨 {waiting}" if waiting else "",
    )
    flags = [flag for flag in claim.flags if flag.code not in _SUSPICIONS]
    event = (wording.RISKS[claim.risk], formats.day(claim.event_date), claim.plate)
    return lines(
        f"{bold(claim.number)} · {shorten(claim.holder or claim.name, NAME_LENGTH)}",
        " · ".join(filter(None, event)),
        " · ".join(filter(None, state)),
        f"⚠️ {shorten(flags[0].text, NAME_LENGTH)}" if flags else None,
    )


def open_buttons(claims: Sequence[Claim]) -> list[list[Button]]:
    """The list stays in the chat, so its reader never loses their page."""
    buttons = (
        action_button(_label(claim), "desk_open", claim.id).keeping_message() for claim in claims
    )
    return arrange(buttons, 2)


def _label(claim: Claim) -> str:
    # A company's name starts with its legal form, which tells nothing.
    words = (claim.holder or claim.name).rpartition("«")[2].split()
    name = next((word for word in words if len(word) > 3 or not word.isupper()), "")
    return shorten(f"№{claim.id} {name.strip('»')}", LABEL_LENGTH)
