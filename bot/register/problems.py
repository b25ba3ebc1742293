"""What is wrong with a register file, by row and column, and the limits on its size."""

from dataclasses import dataclass

from locales import formats, translators

_, ngettext = translators("register")

MEGABYTE = 2**20
MAX_FILE_BYTES = 64 * MEGABYTE
MAX_POLICIES = 200_000
MAX_COLUMNS = 256
MAX_SHEETS = 200
MAX_PROBLEMS = 200
# A spreadsheet's last row. Empty rows count towards this limit alone.
LAST_ROW = 2**20
# A quick count cannot tell policies from the title, the header and totals.
MAX_FILLED_ROWS = MAX_POLICIES + 1000


@dataclass(frozen=True)
class Problem:
    text: str
    row: int | None = None
    column: str | None = None

    def __str__(self) -> str:
        if self.row is None:
            return self.text
        if self.column is None:
            return _("Row {row}: {text}").format(row=self.row, text=self.text)
        return _("Row {row}, column “{column}”: {text}").format(
            row=self.row, column=self.column, text=self.text
        )


class RegisterError(Exception):
    """The file cannot be applied, and none of it was."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems


def refusal(text: str) -> RegisterError:
    return RegisterError(Problem(text))


def too_many_rows() -> RegisterError:
    return refusal(
        _("The file has more than {limit} rows. Split it into several files.").format(
            limit=formats.number(MAX_POLICIES)
        )
    )


def too_many_columns(row: int) -> RegisterError:
    text = _("more than {limit} columns are filled.").format(limit=MAX_COLUMNS)
    return RegisterError(Problem(text, row))


def too_many_sheets() -> RegisterError:
    text = _("The workbook has more than {limit} sheets. Keep the one with the table.")
    return refusal(text.format(limit=MAX_SHEETS))


def has_password() -> RegisterError:
    return refusal(_("The workbook has a password. Save it with none."))


def unread_format(name: str) -> RegisterError:
    text = _("Whatever its name, this file is {format}. Open it in Excel and save it as XLSX.")
    return refusal(text.format(format=name))


class Problems:
    """Gathers problems, so that one try shows them all, and gives up on a hopeless file."""

    def __init__(self) -> None:
        self._found: list[Problem] = []

    def __bool__(self) -> bool:
        return bool(self._found)

    def add(self, text: str, row: int, column: str | None = None) -> None:
        self._found.append(Problem(text, row, column))
        if len(self._found) >= MAX_PROBLEMS:
            self.raise_any()

    def raise_any(self) -> None:
        if self._found:
            raise RegisterError(*sorted(self._found, key=lambda problem: problem.row or 0))
