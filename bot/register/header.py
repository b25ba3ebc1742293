"""Finding the table in a file, and which column is which."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice, zip_longest

from rapidfuzz import fuzz, process

from bot.register.cells import Column, read_money, shown
from bot.register.problems import Problems, RegisterError, refusal
from bot.register.sheet import Row, Sheet
from bot.register.units import other_unit, stated_unit
from bot.register.vocabulary import WORDS, lookup, word_key
from locales import translators
from locales.markup import shorten

_, ngettext = translators("register")

_ROWS_SEARCHED = 30
_MOST_TIERS = 3
_TYPO_SIMILARITY = 88
_VALUE = re.compile(r"[\d\W]*\d[\d\W]*")
_UNIT_AFTER = re.compile(f" (?:{'|'.join(WORDS['currency'])})$")
_GROUPS = frozenset(map(word_key, WORDS["groups"]))
UNITS = frozenset(map(word_key, WORDS["currency"] + WORDS["units"] + WORDS["blank"]))


@dataclass(frozen=True)
class Layout:
    """What a table is expected to hold."""

    columns: Sequence[Column]
    # The field that tells one row from another. It must be there, and never empty.
    key: str
    # Fields that a row of totals or a note never fills. The first is one that a full row does.
    telling: Sequence[str]
    # More titles for a field, beside its column's own and its name.
    other_titles: Mapping[str, Iterable[str]] = field(default_factory=dict)
    # An unknown column with one of these in its title is too important to be skipped.
    weighty: Sequence[str] = ()


@dataclass(frozen=True)
class Header:
    sheet: Sheet
    # The last row of titles.
    row: int
    # Each known column by its place, under the title that the file gives it.
    columns: dict[int, Column]
    titles: list[str]
    # The rows above the titles.
    heading: list[Row]
    # For each column, the keys of its titles in every tier.
    tiers: list[set[str]]

    @property
    def ignored(self) -> list[str]:
        known = {column.title for column in self.columns.values()}
        return list(dict.fromkeys(title for title in self.titles if title and title not in known))

    @property
    def width(self) -> int:
        return len({column.field for column in self.columns.values()})


class Titles:
    """Which titles name which of a layout's fields."""

    def __init__(self, layout: Layout) -> None:
        self.columns = {column.field: column for column in layout.columns}
        self.fields = lookup(
            {each.field: each.title for each in layout.columns}, layout.other_titles
        )
        self.sums = [
            key for key, name in self.fields.items() if self.columns[name].kind.read is read_money
        ]
        self.fields |= {
            f"{key} {word_key(currency)}": self.fields[key]
            for key in self.sums
            for currency in WORDS["currency"]
        }

    def _field(self, tiers: Sequence[str], *, under_titles: bool) -> str | None:
        """Of a title in one cell, or in several one under another."""
        keys = [_UNIT_AFTER.sub("", word_key(each)) for each in tiers[:-1]]
        keys += map(word_key, tiers[-1:])
        if found := self.fields.get(" ".join(keys)) or self.fields.get(" ".join(keys[::-1])):
            return found
        if len(keys) > 1 and keys[-1] in UNITS and (found := self.fields.get(" ".join(keys[:-1]))):
            # "Year" is a unit under "Year of make", but a title under "Vehicle".
            return self.fields.get(keys[-1], found)
        # A phone under "Policyholder" is the phone. One under "Agent" is not.
        if len(keys) > 1 and (not under_titles or keys[0] in self.fields or keys[0] in _GROUPS):
            return self._field(keys[1:], under_titles=True)
        return None

    def header(self, sheet: Sheet, rows: list[Row], heading: list[Row], *, titled: bool) -> Header:
        titles: list[str] = []
        columns, keys = {}, []
        for place, tiers in enumerate(_tiers(rows)):
            keys.append(set(map(word_key, tiers)))
            titles.append(title := " ".join(tiers))
            covered = titles[-2:-1] == [title] and any(
                first < place <= last for row in rows for first, last, _last_row in row.merges
            )
            if not covered and (name := self._field(tiers, under_titles=titled)):
                columns[place] = replace(self.columns[name], title=title)
        return Header(sheet, rows[-1].number, columns, titles, heading, keys)

    def fill(self, row: Row, header: Header) -> bool:
        """Whether most of a row's cells are titles."""
        keys = [word_key(shown(cell)) for cell in row.cells if cell != ""]
        own = set().union(*header.tiers)
        return sum(key in self.fields or key in own for key in keys) > max(len(keys) // 2, 1)

    def moved(self, row: Row, header: Header) -> Iterator[tuple[str, str]]:
        """Each title of a later row that gives its column another meaning, with the first one."""
        for place, cell in enumerate(row.cells):
            key, is_new = word_key(title := shorten(shown(cell), 60)), place >= len(header.titles)
            if not title or (not is_new and key in header.tiers[place]):
                continue
            column = header.columns.get(place)
            if self.fields.get(key) != (column.field if column else None):
                yield title, "" if is_new else header.titles[place]

    def in_other_units(self, header: Header) -> list[str]:
        """Titles of sums that are given in dollars or in thousands."""
        return [
            title
            for title in dict.fromkeys(header.titles)
            if other_unit(title)
            and any(f"{word_key(title)} ".startswith(f"{key} ") for key in self.sums)
        ]

    def headers(self, sheet: Sheet, rows: list[Row]) -> Iterator[Header]:
        """Each way to read the first rows as titles. Of two equally wide, the earlier is better."""
        single = [
            self.header(sheet, [row], rows[:top], titled=False) for top, row in enumerate(rows)
        ]
        top = 0
        while top < len(rows):
            best, titled, step = single[top], single[top].width >= 2, 1
            for height in range(2, min(_MOST_TIERS, len(rows) - top) + 1):
                tiers = rows[top : top + height]
                if any(_VALUE.fullmatch(shown(cell)) for cell in tiers[-1].cells):
                    break
                taller = self.header(sheet, tiers, rows[:top], titled=titled)
                joined = titled and any(each.last_row >= taller.row for each in tiers[0].merges)
                widest = best.width if titled else max(best.width, single[top + height - 1].width)
                if joined or taller.width > widest or (titled and self.in_other_units(taller)):
                    best, step = taller, height if titled else 1
            yield best
            top += step


def _tiers(rows: list[Row]) -> Iterator[list[str]]:
    """For each column, its titles from the top down."""
    texts = [[shorten(shown(cell), 60) for cell in row.spread()] for row in rows]
    columns = [list(tiers) for tiers in zip_longest(*texts, fillvalue="")]
    for place, tiers in enumerate(columns):
        # CSV keeps no merges: a group's title stands over its first column alone.
        for tier in range(len(tiers) - 1) if place else ():
            before = columns[place - 1]
            in_group = any(tiers[tier + 1 :]) and any(before[tier + 1 :])
            if (
                in_group
                and not (tiers[tier] or rows[tier].merges)
                and tiers[:tier] == before[:tier]
            ):
                tiers[tier] = before[tier]
        yield list(dict.fromkeys(filter(None, tiers)))


def find_header(sheets: list[Sheet], layout: Layout, known: Titles) -> Header:
    headers: list[Header] = []
    unreadable = []
    for sheet in sheets:
        rows: list[Row] = []
        try:
            rows.extend(islice(sheet.rows(), _ROWS_SEARCHED))
        except RegisterError as error:
            # Text split at the wrong delimiter may break; the right one breaks again when read.
            unreadable.append(error)
        found = list(known.headers(sheet, rows))
        best = max(found, key=lambda each: each.width, default=None)
        if best and best.width >= 2:
            # Under a wider table's titles, a whole table above them would pass for their heading.
            headers.append(next((each for each in found if _is_above(each, best, layout)), best))
    if not headers:
        if len(unreadable) == len(sheets) > 0:
            raise unreadable[0]
        text = _(
            "There is no row of column titles such as “{first}” and “{second}”. "
            "Start from the template, and save it as XLSX or as CSV in UTF-8."
        )
        raise refusal(text.format(first=layout.columns[0].title, second=layout.columns[1].title))
    header = max(headers, key=lambda each: each.width)
    rivals = [each.sheet.name for each in headers if each.width * 2 > header.width]
    if len(set(rivals)) > 1:
        text = _("Several sheets hold the table: {sheets}. Keep one, or send each as its own file.")
        raise refusal(text.format(sheets=", ".join(rivals[:5])))
    _check_units(header, known)
    _check_titles(header, known, layout)
    return header


def _is_above(header: Header, other: Header, layout: Layout) -> bool:
    """Whether these titles have rows of their own before the other ones begin."""
    below = [row for row in other.heading if row.number > header.row]
    return (
        header.width > 2
        and any(column.field == layout.key for column in header.columns.values())
        and any(sum(cell != "" for cell in row.cells) >= header.width / 2 + 1 for row in below[:3])
    )


def _check_units(header: Header, known: Titles) -> None:
    problems = Problems()
    text = _("the sums are marked “{unit}”. Give them in hryvnias, in full.")
    for title in known.in_other_units(header):
        problems.add(text.format(unit=other_unit(title)), header.row, title)
    for row in header.heading:
        if unit := stated_unit(" ".join(map(shown, row.cells))):
            problems.add(text.format(unit=unit), row.number)
    problems.raise_any()


def _check_titles(header: Header, known: Titles, layout: Layout) -> None:
    problems = Problems()
    titles: dict[str, str] = {}
    for column in header.columns.values():
        if column.field in titles:
            text = _("it repeats the column “{title}”. Keep one of them.")
            problems.add(text.format(title=titles[column.field]), header.row, column.title)
        titles[column.field] = column.title
    absent = {key: name for key, name in known.fields.items() if name not in titles}
    for title in header.ignored:
        key = word_key(title)
        weighty = any(word_key(word) in key for word in layout.weighty)
        cutoff = 0 if weighty else _TYPO_SIMILARITY
        if nearest := process.extractOne(key, list(absent), scorer=fuzz.ratio, score_cutoff=cutoff):
            text = _("the title is not known. Rename it, perhaps to “{title}”, or delete it.")
            meant = known.columns[absent[nearest[0]]].title
            problems.add(text.format(title=meant), header.row, title)
    if layout.key not in titles and not problems:
        text = _("there is no column “{title}”.")
        problems.add(text.format(title=known.columns[layout.key].title), header.row)
    problems.raise_any()
