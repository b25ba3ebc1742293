"""A payout estimate as it was made. It holds all that its screens show, and needs no rulebook."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple, Self

from calc import Result
from insurance import codec


class Outcome(NamedTuple):
    """A `casco_payout` request, in plain JSON, and the calculator's answer to it."""

    request: dict[str, Any]
    result: Result


class Remark(NamedTuple):
    code: str
    text: str
    clause: str = ""


REMARKS = ("told", "assumptions", "defaults", "changes", "terms", "waits", "never_paid")


@dataclass(frozen=True)
class Estimate:
    """One figure, a range, or, while nothing is known of the repair, only the `terms`."""

    made_on: date
    product_name: str
    edition: str
    # What was told or looked up, keyed by the request's paths. A correction starts from these.
    facts: dict[str, Any]
    # The figure, or the low end of a range.
    outcome: Outcome | None
    highest: Outcome | None = None
    # These four are coded by their fact. `defaults` are the assumptions that seldom fail.
    told: tuple[Remark, ...] = ()
    assumptions: tuple[Remark, ...] = ()
    defaults: tuple[Remark, ...] = ()
    changes: tuple[Remark, ...] = ()
    terms: tuple[Remark, ...] = ()
    # How long each part of the schedule takes, by the part's code.
    waits: tuple[Remark, ...] = ()
    never_paid: tuple[Remark, ...] = ()

    @property
    def result(self) -> Result | None:
        return self.outcome.result if self.outcome else None

    @property
    def amount(self) -> Decimal | None:
        """The figure, or the low end of a range."""
        return self.result.amount if self.result else None

    @property
    def is_excluded(self) -> bool:
        return self.result is not None and self.result.status == "not_covered"

    def to_json(self) -> dict[str, Any]:
        return {
            "made_on": self.made_on.isoformat(),
            "product_name": self.product_name,
            "edition": self.edition,
            "facts": codec.encode(self.facts),
            "outcome": _outcome_json(self.outcome),
            "highest": _outcome_json(self.highest),
        } | {name: [remark._asdict() for remark in getattr(self, name)] for name in REMARKS}

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> Self:
        return cls(
            made_on=date.fromisoformat(stored["made_on"]),
            product_name=stored["product_name"],
            edition=stored["edition"],
            facts=codec.decode(stored["facts"]),
            outcome=_outcome(stored["outcome"]),
            highest=_outcome(stored["highest"]),
            **{name: _remarks(stored[name]) for name in REMARKS},
        )


def _remarks(stored: list[dict[str, str]]) -> tuple[Remark, ...]:
    return tuple([Remark(each["code"], each["text"], each.get("clause", "")) for each in stored])


def _outcome_json(outcome: Outcome | None) -> dict[str, Any] | None:
    return {"request": outcome.request, "result": outcome.result.as_json()} if outcome else None


def _outcome(stored: dict[str, Any] | None) -> Outcome | None:
    return Outcome(stored["request"], Result.from_json(stored["result"])) if stored else None
