"""Values that can be read, but are hardly what was meant."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from datetime import timedelta
from decimal import Decimal

from bot.register.cells import Column, looks_like_share, read_percent, shown
from bot.register.problems import Problem
from bot.register.sheet import Cell, Row
from bot.register.vocabulary import phrases, word_key
from insurance.policies.policy import Policy
from locales import formats, translators
from locales.markup import shorten

_, ngettext = translators("register")

# Below these, a sum is likelier in thousands: surely so for a car, perhaps for a trailer.
LEAST_FOR_A_CAR, LEAST_USUAL_SUM = 5_000, 20_000
LONGEST_USUAL_TERM = timedelta(days=5 * 366)
_LEAST_USUAL_FOR_A_LOSS = Decimal("0.5")
_FOR_A_LOSS = ("theft_deductible_percent", "total_loss_deductible_percent")
# Above these, 0,5 was likelier typed as a share and became 50%.
_MOST_USUAL = {"damage_deductible_percent": 10, **dict.fromkeys(_FOR_A_LOSS, 30)}
_NOT_A_NAME, _NOT_IN_FORCE = phrases("not_a_name"), phrases("not_in_force")
_NAMES = ("number", "holder", "beneficiary", "make_model", "plate")


def is_in_thousands(policy: Policy) -> bool:
    return policy.kind == "car" and policy.sum_insured < LEAST_FOR_A_CAR


def _odd_values(policy: Policy) -> Iterator[tuple[str, str]]:
    for field in ("sum_insured", "value"):
        if (amount := getattr(policy, field)) and amount < LEAST_USUAL_SUM:
            text = _("only {sum}. Is it in thousands?")
            yield field, text.format(sum=formats.whole_money(amount))
    least = max(min(policy.damage_deductible_percent or 0, 1), _LEAST_USUAL_FOR_A_LOSS)
    for field in _FOR_A_LOSS:
        if (points := getattr(policy, field)) and points < least:
            yield field, _read_as(points, points * 100)
    for field, most in _MOST_USUAL.items():
        if (points := getattr(policy, field)) and points > most:
            yield field, _read_as(points, points / 100)
    # Not even five years of cover cost half of the car.
    if policy.premium and policy.premium * 2 > policy.sum_insured:
        text = _("{premium} for a sum insured of {sum}. Have they changed places?")
        premium, insured = map(formats.whole_money, (policy.premium, policy.sum_insured))
        yield "premium", text.format(premium=premium, sum=insured)
    if policy.beneficiary and _NOT_A_NAME.search(word_key(policy.beneficiary)):
        text = _(
            "payouts will go to “{text}”. Give the name, or clear the cell if there is nobody."
        )
        yield "beneficiary", text.format(text=shorten(policy.beneficiary, 40))
    for field in _NAMES:
        if "?" in (name := getattr(policy, field) or ""):
            text = _("“{text}” seems to have lost letters. Save the original as XLSX.")
            yield field, text.format(text=shorten(name, 40))
    if policy.end - policy.start > LONGEST_USUAL_TERM:
        text = _("the term is over five years: {term}.")
        yield "end", text.format(term=formats.period(policy.start, policy.end))


def _read_as(points: Decimal, meant: Decimal) -> str:
    return _("read as {read}. If it is {meant}, write so.").format(
        read=formats.percent(points), meant=formats.percent(meant)
    )


class Doubts:
    """Of each column, the first doubt and how many rows raise one."""

    def __init__(self) -> None:
        self._first: dict[str, tuple[int, str]] = {}
        self._rows: Counter[str] = Counter()
        self._has_percent_signs = False
        self._bare_fractions: dict[str, Decimal] = {}
        # A note or a heading that calls the rows under it ended.
        self._ending_note = ""

    def watching(self, column: Column) -> Column:
        """Beside cells with a % sign, a bare 0.1 may be 10% that has lost its format."""

        def read(cell: Cell) -> Decimal:
            points = read_percent(cell)
            if shown(cell).endswith("%"):
                # Our own export gives the sign to the smallest values alone.
                self._has_percent_signs |= not looks_like_share(points)
            elif 0 < points < 1:
                self._bare_fractions.setdefault(column.field, points)
            return points

        is_watched = column.kind.read is read_percent
        return replace(column, kind=replace(column.kind, read=read)) if is_watched else column

    def look_at(self, policy: Policy, row: int) -> None:
        for field, text in _odd_values(policy):
            self._add(field, row, text)

    def look_at_note(self, row: Row) -> None:
        texts = [shown(cell) for cell in row.cells if cell != ""]
        # A longer row is one of titles, where a date of termination may be among them.
        if len(texts) <= 3 and _NOT_IN_FORCE.search(word_key(text := " ".join(texts))):
            self._ending_note = shorten(text, 40)

    def look_at_row(self, row: Row) -> None:
        """For signs that its author does not count it among the policies in force."""
        if row.struck:
            self._add("struck", row.number, _("it is struck through, but is imported as it is."))
        if self._ending_note:
            text = _("it and the rows after it stand under “{text}”, but are imported as in force.")
            self._first.setdefault("note", (row.number, text.format(text=self._ending_note)))

    def _add(self, about: str, row: int, text: str) -> None:
        """`about` is a field, or else a name for a doubt of the whole row."""
        self._first.setdefault(about, (row, text))
        self._rows[about] += 1

    def in_words(self, titles: dict[str, str]) -> list[str]:
        found = []
        for field, (row, text) in self._first.items():
            line = str(Problem(text, row, titles.get(field)))
            more = _("Such rows: {count}.").format(count=formats.number(self._rows[field]))
            found.append(f"{line} {more}" if self._rows[field] > 1 else line)
        mixed = _("Column “{column}” has no % sign where other cells do: {text}")
        return found + [
            mixed.format(column=titles[field], text=_read_as(points, points * 100))
            for field, points in self._bare_fractions.items()
            if self._has_percent_signs and field not in self._first
        ]
