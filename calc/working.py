"""The working of one calculation. The amount is read off it, so the two cannot disagree."""

from decimal import Decimal
from fractions import Fraction
from typing import Any

from calc.exact import ZERO, rounded
from calc.result import Note, Result, Status, Step, Unit


class Working:
    """A running total with a line for each change of it.

    A line is the change of the rounded total. The lines therefore add up to the amount, while the
    total itself is rounded only where a formula says so.
    """

    def __init__(self, request_type: str, edition: str) -> None:
        self.total = ZERO
        self._type = request_type
        self._edition = edition
        self._written = ZERO
        self._steps: list[Step] = []
        self._notes: list[Note] = []

    def show(
        self,
        code: str,
        clause: str,
        value: Decimal,
        label: str,
        unit: Unit = "factor",
        traveller: int | None = None,
    ) -> Decimal:
        """Record a figure that is not a money line, and hand it back for use."""
        self._steps.append(Step(code, clause, value, label, unit, traveller))
        return value

    def begin(self, code: str, clause: str, money: Decimal, label: str) -> None:
        """The first line. It is written even when it is 0, so that no amount lacks a working."""
        self.total, self._written = money, rounded(money)
        self._steps.append(Step(code, clause, self._written, label, "money"))

    def add(
        self, code: str, clause: str, money: Decimal, label: str, traveller: int | None = None
    ) -> None:
        if money:
            self._move(code, clause, self.total + money, label, traveller)

    def deduct(self, code: str, clause: str, money: Decimal, label: str) -> None:
        if money:
            self._move(code, clause, self.total - money, label)

    def round_to(self, code: str, clause: str, total: Decimal | Fraction, label: str) -> None:
        self._move(code, clause, rounded(total), label)

    def cap(self, code: str, clause: str, limit: Decimal, label: str) -> None:
        if self.total > limit:
            self._move(code, clause, max(limit, ZERO), label)

    def floor(self, code: str, clause: str, label: str) -> None:
        if self.total < 0:
            self._move(code, clause, ZERO, label)

    def note(self, code: str, clause: str, text: str, *, for_staff: bool = False) -> None:
        self._notes.append(Note(code, clause, text, for_staff))

    @property
    def amount(self) -> Decimal:
        return self._written

    def result(self, status: Status = "ok", **details: Any) -> Result:
        return Result(
            status=status,
            type=self._type,
            amount=None if status == "referred" else self._written,
            edition=self._edition,
            steps=tuple(self._steps),
            notes=tuple(self._notes),
            **details,
        )

    def _move(
        self, code: str, clause: str, total: Decimal, label: str, traveller: int | None = None
    ) -> None:
        self.total = total
        if change := rounded(total) - self._written:
            self._written += change
            self._steps.append(Step(code, clause, change, label, "money", traveller))
