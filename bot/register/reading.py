"""A register file as entries: what each row says about one policy."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from bot.register.cells import shown
from bot.register.columns import register_layout
from bot.register.doubts import Doubts
from bot.register.problems import MAX_FILE_BYTES, MAX_POLICIES, refusal, too_many_rows
from bot.register.products import Products
from bot.register.sheet import Row
from bot.register.table import Entry, Table
from bot.register.terms import ANY_TERM, term_in
from bot.register.units import unit_in_note
from insurance.keys import number_key
from insurance.policies.history import is_same_term
from locales import translators

_, ngettext = translators("register")

MOST_TERMS = 30


def content_of(path: Path) -> bytes:
    """No more than it takes to see that the file is too large."""
    with path.open("rb") as file:
        return file.read(MAX_FILE_BYTES + 1)


class _Seen(NamedTuple):
    row: int
    digest: int
    number: str
    # With a date missing, the row may be about any term.
    start: date
    end: date


class RegisterFile(Table):
    def __init__(self, content: bytes, products: Products) -> None:
        self.doubts, layout = Doubts(), register_layout(products)
        columns = [self.doubts.watching(column) for column in layout.columns]
        super().__init__(content, replace(layout, columns=columns))
        for row in self.header.heading:
            self.doubts.look_at_note(row)
        self.products = products
        self.repeated = 0
        # By row, if there are any: how many rows above it hold other terms of its number.
        self.terms_above: dict[int, int] = {}

    def entries(self) -> Iterator[Entry]:
        """Each term of a policy once. Rows that cannot be read go to `problems` instead."""
        seen: dict[str, tuple[_Seen, ...]] = {}
        for entry in self.rows():
            row, values = entry.row, entry.values
            if "make" in values or "model" in values:
                # One cell may be merged across the two.
                words = dict.fromkeys((values.pop("make", ""), values.pop("model", "")))
                joined = " ".join(filter(None, words))
                values["make_model"] = values.get("make_model") or joined or None
            key, term = number_key(values["number"]), term_in(values) or ANY_TERM
            this = _Seen(row, hash(tuple(values.values())), values["number"], *term)
            above = seen.get(key, ())
            if above and not self._is_another_term(this, above):
                continue
            seen[key] = (*above, this)
            if above:
                values["number"], self.terms_above[row] = above[0].number, len(above)
            if len(seen) + len(self.terms_above) > MAX_POLICIES:
                raise too_many_rows()
            yield entry
        if not seen and not self.problems:
            raise refusal(_("There are no policies under the column titles."))

    def _read(self, row: Row) -> dict[str, Any] | None:
        """A note may say that the sums are not in hryvnias, or the policies not in force."""
        values = super()._read(row)
        if values is not None:
            self.doubts.look_at_row(row)
        elif self.skipped_rows[-1:] == [row.number]:
            self.doubts.look_at_note(row)
            if unit := unit_in_note(" ".join(map(shown, row.cells))):
                text = _("the sums are marked “{unit}”. Give them in hryvnias, in full.")
                self.problems.add(text.format(unit=unit), row.number)
        return values

    def _is_another_term(self, this: _Seen, above: tuple[_Seen, ...]) -> bool:
        twin = next((each for each in above if is_same_term(each, this)), None)
        if any(each.digest == this.digest for each in above):
            self.repeated += 1
        elif twin:
            text = _("row {row} has the same number with other details. Keep one of them.")
            self.problems.add(text.format(row=twin.row), this.row, self.titles["number"])
        elif len(above) == MOST_TERMS:
            text = _("one number may have up to {limit} terms in a file.")
            self.problems.add(text.format(limit=MOST_TERMS), this.row, self.titles["number"])
        else:
            return True
        return False
