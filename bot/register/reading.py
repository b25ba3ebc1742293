"""A register file as entries: what each row says about one policy."""

from collections.abc import Iterator
from pathlib import Path

from bot.register.columns import register_layout
from bot.register.problems import MAX_FILE_BYTES, MAX_POLICIES, refusal, too_many_rows
from bot.register.products import Products
from bot.register.table import Entry, Table
from insurance.keys import number_key
from locales import translators

_, ngettext = translators("register")


def content_of(path: Path) -> bytes:
    """No more than it takes to see that the file is too large."""
    with path.open("rb") as file:
        return file.read(MAX_FILE_BYTES + 1)


class RegisterFile(Table):
    def __init__(self, content: bytes, products: Products) -> None:
        super().__init__(content, register_layout(products))
        self.products = products
        self.repeated = 0

    def entries(self) -> Iterator[Entry]:
        """Each policy once. Rows that cannot be read go to `problems` instead."""
        seen: dict[str, tuple[int, int]] = {}
        for entry in self.rows():
            row, values = entry.row, entry.values
            if "make" in values or "model" in values:
                # One cell may be merged across the two.
                words = dict.fromkeys((values.pop("make", ""), values.pop("model", "")))
                joined = " ".join(filter(None, words))
                values["make_model"] = values.get("make_model") or joined or None
            digest = hash(tuple(values.values()))
            first_row, first_digest = seen.setdefault(number_key(values["number"]), (row, digest))
            if len(seen) > MAX_POLICIES:
                raise too_many_rows()
            if first_row == row:
                yield entry
            elif first_digest == digest:
                self.repeated += 1
            else:
                text = _("row {row} has the same number with other details. Keep one of them.")
                self.problems.add(text.format(row=first_row), row, self.titles["number"])
        if not seen and not self.problems:
            raise refusal(_("There are no policies under the column titles."))
