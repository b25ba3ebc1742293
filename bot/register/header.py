"""Finding the table in a file, and which column is which."""

from dataclasses import dataclass, replace
from itertools import islice

from rapidfuzz import fuzz, process

from bot.register.cells import read_money, shown
from bot.register.columns import MAX_INSTALMENTS, Column, instalment_field
from bot.register.problems import Problems, RegisterError, refusal
from bot.register.sheet import Cell, Sheet
from bot.register.vocabulary import WORDS, lookup, word_key
from locales import translators
from locales.markup import shorten

_, ngettext = translators("register")

_ROWS_SEARCHED = 30
_TYPO_SIMILARITY = 88


@dataclass(frozen=True)
class Header:
    sheet: Sheet
    row: int
    # Each known column by its place, under the title that the file gives it.
    columns: dict[int, Column]
    titles: list[str]

    @property
    def ignored(self) -> list[str]:
        return [
            title for place, title in enumerate(self.titles) if title and place not in self.columns
        ]


class _Titles:
    def __init__(self, columns: list[Column]) -> None:
        self.columns = {column.field: column for column in columns}
        # Many registers keep these apart; they are joined once read.
        for field in ("make", "model"):
            self.columns[field] = replace(self.columns["make_model"], field=field)
        self.fields = lookup({each.field: each.title for each in columns}, WORDS["columns"])
        self.fields |= {
            word_key(title.format(n=place)): instalment_field(part, place)
            for part, titles in WORDS["instalments"].items()
            for title in titles
            for place in range(1, MAX_INSTALMENTS + 1)
        }
        self.fields |= {
            f"{key} {word_key(currency)}": field
            for key, field in self.fields.items()
            if self.columns[field].kind.read is read_money
            for currency in WORDS["currency"]
        }

    def header(self, sheet: Sheet, row: int, cells: list[Cell]) -> Header:
        titles = [shorten(shown(cell), 60) for cell in cells]
        columns = {
            place: replace(self.columns[field], title=title)
            for place, title in enumerate(titles)
            if (field := self.fields.get(word_key(title)))
        }
        return Header(sheet, row, columns, titles)


def find_header(sheets: list[Sheet], columns: list[Column]) -> Header:
    known = _Titles(columns)
    headers: list[Header] = []
    unreadable = []
    for sheet in sheets:
        candidates = []
        try:
            for row, cells in islice(sheet.rows(), _ROWS_SEARCHED):
                candidates.append(known.header(sheet, row, cells))
        except RegisterError as error:
            # Text split at the wrong delimiter may break; the right one breaks again when read.
            unreadable.append(error)
        if candidates and _width(best := max(candidates, key=_width)) >= 2:
            headers.append(best)
    if not headers:
        if len(unreadable) == len(sheets) > 0:
            raise unreadable[0]
        raise refusal(
            _(
                "There is no row of column titles such as “{number}” and “{holder}”. "
                "Start from the template, and save it as XLSX or as CSV in UTF-8."
            ).format(number=known.columns["number"].title, holder=known.columns["holder"].title)
        )
    header = max(headers, key=_width)
    rivals = [each.sheet.name for each in headers if _width(each) * 2 > _width(header)]
    if len(set(rivals)) > 1:
        text = _("Several sheets hold policies: {sheets}. Keep one, or send each as its own file.")
        raise refusal(text.format(sheets=", ".join(rivals[:5])))
    _check(header, known)
    return header


def _width(header: Header) -> int:
    return len({column.field for column in header.columns.values()})


def _check(header: Header, known: _Titles) -> None:
    problems = Problems()
    titles: dict[str, str] = {}
    for column in header.columns.values():
        if column.field in titles:
            text = _("it repeats the column “{title}”. Keep one of them.")
            problems.add(text.format(title=titles[column.field]), header.row, column.title)
        titles[column.field] = column.title
    absent = {key: field for key, field in known.fields.items() if field not in titles}
    for title in header.ignored:
        key = word_key(title)
        weighty = any(word_key(word) in key for word in WORDS["weighty"])
        cutoff = 0 if weighty else _TYPO_SIMILARITY
        if nearest := process.extractOne(key, list(absent), scorer=fuzz.ratio, score_cutoff=cutoff):
            text = _("the title is not known. Rename it, perhaps to “{title}”, or delete it.")
            meant = known.columns[absent[nearest[0]]].title
            problems.add(text.format(title=meant), header.row, title)
    if "number" not in titles and not problems:
        text = _("there is no column “{title}”.")
        problems.add(text.format(title=known.columns["number"].title), header.row)
    problems.raise_any()
