"""What is remembered about a chat between steps.

A draft stores answers, never a position: the current question is worked out from them, so a
form may gain or lose questions between releases. New fields here need a default.
"""

import secrets
from dataclasses import dataclass, field
from typing import Any

from insurance import codec

Answers = dict[str, Any]


@dataclass
class Draft:
    # Buttons carry `id` and `step`, so one drawn for an earlier state does nothing.
    id: str = field(default_factory=lambda: secrets.token_hex(4))
    step: int = 0
    answers: Answers = field(default_factory=dict)
    # What the form was opened with, and what "start over" returns to.
    given: Answers = field(default_factory=dict)
    # The keys that the person answered, in order: the way Back.
    trail: list[str] = field(default_factory=list)
    editing: str | None = None
    # The current question's own notes, such as the calendar's page.
    scratch: dict[str, Any] = field(default_factory=dict)
    # The readings offered as buttons for an ambiguous answer.
    readings: list[str] = field(default_factory=list)
    cancelled: bool = False
    # When it was last drawn or answered, as a timestamp.
    touched_at: float = 0
    # A message that may be its answer, and how many have been kept so far.
    kept: list[dict[str, Any]] = field(default_factory=list)
    kept_count: int = 0
    # The highest step shown, so that the counter never goes back.
    counted: int = 0


@dataclass
class Session:
    drafts: dict[str, Draft] = field(default_factory=dict)
    active: str | None = None
    keys_shown: bool = False
    last_album: str | None = None
    last_press: str | None = None
    last_press_at: float = 0
    # The labels and data of the two buttons that a typed yes or no presses, and until when.
    yes_no: list[list[str]] = field(default_factory=list)
    yes_no_until: float = 0
    # For each limit, the time by which the allowance used so far is earned back.
    allowances: dict[str, float] = field(default_factory=dict)

    def within_limit(self, name: str, at: float, *, burst: int, seconds_each: float) -> bool:
        """Use one unit of an allowance that holds `burst` and refills steadily."""
        earned_back_at = max(self.allowances.get(name, 0), at) + seconds_each
        if earned_back_at > at + burst * seconds_each:
            return False
        self.allowances[name] = earned_back_at
        return True

    def dump(self) -> str:
        drafts = {name: _without_blanks(draft) for name, draft in self.drafts.items()}
        return codec.encode(_without_blanks(self) | {"drafts": drafts})

    @classmethod
    def load(cls, stored: str | None) -> "Session":
        if stored is None:
            return cls()
        values = codec.decode(stored)
        values["drafts"] = {name: Draft(**draft) for name, draft in values["drafts"].items()}
        return cls(**values)


def _without_blanks(state: Draft | Session) -> dict[str, Any]:
    return {name: value for name, value in vars(state).items() if value}
