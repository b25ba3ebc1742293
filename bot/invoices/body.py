"""Sorting an invoice's lines into the rows of its tables and the figures under them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from itertools import accumulate

from bot.invoices.amounts import Amount, amounts_in
from bot.invoices.figures import (
    Figure,
    Role,
    are_side_by_side,
    bare,
    figures_in,
    following,
    kinds_named,
    role_of,
)
from bot.invoices.pages import NEXT_LINE, Cell, Line
from bot.invoices.titles import (
    cost_titles,
    find_titles,
    has_one_table,
    is_top_of_titles,
    labelled_from_above,
    width_of,
)
from bot.invoices.words import WORDS, says
from insurance.claims.invoices import Cost

_LONGEST_NAME = 120
_LONGEST_HEADING = 6
_DEDUCTIONS = (Role.DISCOUNT, Role.PREPAID, Role.DEDUCTIBLE)
_WORD = re.compile(r"[^\W\d_]{3}")


@dataclass
class Item:
    line: Line
    amounts: list[Amount]
    # Rows under the same titles share it, on whichever page they are.
    table: str
    # What its heading or its subtotal allows. Empty: anything.
    kinds: frozenset[Cost]
    # The other lines of a name that is wrapped.
    wrapped: list[Line] = field(default_factory=list)
    # The titles over its table, if they name a kind of cost.
    cost_titles: list[Cell] = field(default_factory=list)

    # These are asked for only once the row is complete, and then for every way to add the rows up.
    @cached_property
    def name(self) -> str:
        lines = sorted([self.line, *self.wrapped], key=lambda line: line.cells[0].y)
        cells = [cell for line in lines for cell in line.cells if _WORD.search(cell.text)]
        cells = [cell for cell in cells if not says("unit_alone", cell.text)]
        if not cells:
            return ""
        longest = max(cells, key=lambda cell: len(bare(cell.text)))
        parts = (c.text for c in cells if c.overlaps(longest))
        return " ".join(parts)[:_LONGEST_NAME]

    @cached_property
    def kind(self) -> Cost:
        name = self.name
        if any(says("labour_unit", cell.text) for cell in self.line.cells if len(cell.text) < 14):
            return Cost.LABOUR
        # The earlier word decides between "materials for painting" and "painting with lacquer".
        found = {kind: WORDS[kind].search(name) for kind in (Cost.MATERIALS, Cost.LABOUR)}
        places = {kind: each.start() for kind, each in found.items() if each}
        guess = min(places, key=places.__getitem__, default=Cost.PARTS)
        if guess in self.kinds or not self.kinds:
            return guess
        if places.get(Cost.MATERIALS) == 0:
            return Cost.MATERIALS
        return Cost.PARTS if Cost.PARTS in self.kinds else min(self.kinds)

    @cached_property
    def side_by_side(self) -> list[tuple[Cost, Decimal]]:
        """A body shop may give a panel one row, with its work, paint and parts side by side."""
        found = []
        titled = {kind for title in self.cost_titles for kind in kinds_named(title.text)}
        for each in self.amounts:
            over = [x for x in self.cost_titles if x.overlaps(each.cell)]
            if each.alone and (kinds := {kind for x in over for kind in kinds_named(x.text)}):
                if Cost.PARTS in kinds and Cost.MATERIALS not in titled:
                    kinds.add(Cost.MATERIALS)
                found.append((self.kind if self.kind in kinds else max(kinds), each.value))
        return found

    def costs(self, amount: Decimal) -> list[tuple[Cost, Decimal]]:
        found = self.side_by_side
        return found if sum(value for _kind, value in found) == amount else [(self.kind, amount)]


def _ends_sentence(line: Line, above: Line) -> bool:
    """An act's preamble ends with "the following work:", whatever its table lists."""
    prose = len(above.cells) == 1 and len(above.text.split()) > 2 * _LONGEST_HEADING
    return prose and next(filter(str.isalpha, line.text), "").islower()


class Body:
    def __init__(self, lines: list[Line]) -> None:
        self.items: list[Item] = []
        self.figures: list[Figure] = []
        self.titles: list[str] = []
        self._kinds: frozenset[Cost] = frozenset()
        self._section_start = 0
        # Between a table's titles and its total.
        self._open = False
        self._width = 0
        self._vat_column = False
        self._loose: list[Line] = []
        self._cost_titles: list[Cell] = []
        self._named_by_subtotal: list[tuple[list[Item], frozenset[Cost]]] = []
        read = [(line, amounts_in(line)) for line in lines]
        titles = find_titles(read)
        self._one_table = has_one_table(read, titles)
        for place, (line, amounts) in enumerate(read):
            if place in titles:
                self._start_table(titles[place])
                self._cost_titles, self._width = cost_titles(read, place), width_of(read, place)
            elif says("afterword", line.text) and self._is_closed():
                break
            elif amounts:
                awaited = bool(titles) and not self.titles
                self._take(line, labelled_from_above(read, place), awaited=awaited)
            elif not is_top_of_titles(read, place, titles):
                self._take_words(line, lines[place - 1])
        self._name_sections()
        self._join_names()
        self._drop_group_sums()
        self._move_cover_summary()
        named = [each.kinds for each in self.items] + [each.kinds for each in self.figures]
        if not any(Cost.PARTS in kinds for kinds in named):
            # Where there is no word of parts, they are counted among the materials.
            for item in self.items:
                item.kinds |= {Cost.PARTS} if Cost.MATERIALS in item.kinds else set()

    def _move_cover_summary(self) -> None:
        """A summary before the lines closes them, if no more than their subtotals follow."""
        cover = [each for each in self.figures if not each.after]
        rest = self.figures[len(cover) :]
        has_total = any(each.role is Role.TOTAL and not each.kinds for each in cover)
        if not rest or (has_total and all(map(self._is_subtotal, rest))):
            self.figures = rest + [replace(each, after=len(self.items)) for each in cover]

    def _is_subtotal(self, figure: Figure) -> bool:
        start = max(each.after for each in self.figures if each.after < figure.after)
        return bool(figure.kinds) or figure.value in column_sums(self.items[start : figure.after])

    def _is_closed(self) -> bool:
        ends = (Role.TOTAL, Role.SUBTOTAL, Role.VAT)
        return any(each.role in ends and each.after for each in self.figures[-4:])

    def _start_table(self, titles: str) -> None:
        # A heading says more than the titles, and titles repeated on a new page say nothing new.
        headed = self._kinds and self._section_start == len(self.items)
        if not headed and [titles] != self.titles[-1:]:
            # Programs print "Goods" or "Services" over an only table, whatever it lists.
            self._kinds = frozenset() if self._one_table else kinds_named(titles)
        self.titles.append(titles)
        self._vat_column = says("vat", titles)
        self._open, self._loose = True, [each for each in self._loose if self.items]

    def _take_words(self, line: Line, above: Line) -> None:
        words = bare(line.text).split()
        heading = len(line.cells) <= 2 and 0 < len(words) <= _LONGEST_HEADING
        heading = heading and not _ends_sentence(line, above) and not says("company", line.text)
        close = self.items and line.distance(self.items[-1].line) < NEXT_LINE
        unmarked = role_of(line.text) is Role.UNKNOWN and not line.text.endswith(":")
        wrapped = close and (line.text[0].islower() or unmarked)
        if heading and not wrapped and says("heading", line.text) and not says("title", line.text):
            self._kinds, self._section_start = kinds_named(line.text), len(self.items)
            self._open = bool(self.titles)
        elif self._open:
            self._loose.append(line)
        elif len(line.cells) > 2 and says("sum_title", line.text):
            # The summary has columns of its own.
            self._vat_column |= says("vat", line.text)

    def _take(self, line: Line, amounts: list[Amount], *, awaited: bool) -> None:
        values = [each.value for each in amounts]
        if len(values) > 2 and values == list(range(1, len(values) + 1)):
            return
        label = next((each.label for each in amounts if bare(each.label)), "")
        role = role_of(label)
        numbered = not amounts[0].label and not amounts[0].has_kopiykas and len(amounts) > 1
        if role is Role.SHARE and self._open:
            # Among the rows, a "card" is a part.
            role = Role.UNKNOWN
        if (numbered or (len(amounts) > 1 and self._open)) and not says("total", bare(label)):
            # A line may be called just "Materials". A deduction is no line, even with a number.
            counted = numbered or says("unit", line.text)
            role = Role.UNKNOWN if counted and role not in _DEDUCTIONS else role
        if role is Role.UNKNOWN and self._sums_up(amounts):
            self.figures.append(Figure(Role.SUBTOTAL, values[0], label, len(self.items)))
            self._end_section(self.figures[-1])
            return
        if role is Role.UNKNOWN and not awaited and self._is_item(line, amounts):
            table = self.titles[-1] if self.titles else ""
            self.items.append(Item(line, amounts, table, self._kinds, [], self._cost_titles))
            return
        if role is Role.UNKNOWN and not any(each.has_kopiykas for each in amounts):
            return
        by_kind = self._open and bool(self._cost_titles)
        found = list(
            figures_in(amounts, len(self.items), vat_column=self._vat_column, by_kind=by_kind)
        )
        if self._open and are_side_by_side(found):
            found = [replace(each, role=Role.SUBTOTAL) for each in found]
        for figure in found:
            self.figures.append(following(self.figures[-1], figure) if self.figures else figure)
        if found and role in (Role.TOTAL, Role.NET):
            self._end_section(found[0])

    def _sums_up(self, amounts: list[Amount]) -> bool:
        """Whatever its label, a lone sum of the fuller rows above is not one more of them."""
        rows = self.items[self._section_start :]
        lone = len(amounts) == 1 and len(rows) > 1 and all(len(x.amounts) > 1 for x in rows)
        named = says("heading", amounts[0].label) or says("charge", bare(amounts[0].label))
        return lone and not named and amounts[0].value == sum(x.amounts[-1].value for x in rows)

    def _is_item(self, line: Line, amounts: list[Amount]) -> bool:
        in_cells = [each for each in amounts if each.alone]
        exact = any(each.has_kopiykas for each in in_cells)
        if self._open:
            # A lone whole number may be a page's, unless its row fills the table's columns.
            full = not in_cells or len(line.cells) == self._width
            return exact or len(in_cells) > 1 or (amounts[-1].ends_line and full)
        if self._is_closed() and not self._kinds:
            return exact and len(in_cells) > 1
        listed = (
            re.match(r"(?:\d{1,3}[.)]|[-–—•]) ", line.text) or self._kinds or len(line.cells) > 2
        )
        return exact or bool(listed and amounts[-1].ends_line and amounts[-1].has_kopiykas)

    def _end_section(self, subtotal: Figure) -> None:
        section = self.items[self._section_start :]
        if subtotal.kinds and subtotal.value in column_sums(section):
            self._named_by_subtotal.append((section, subtotal.kinds))
        if section:
            self._kinds, self._section_start, self._open = frozenset(), len(self.items), False

    def _name_sections(self) -> None:
        for section, kinds in self._named_by_subtotal:
            # The sum of all the lines may be called "the cost of work", whatever they are.
            if len(section) < len(self.items):
                for item in section:
                    item.kinds = item.kinds or kinds

    def _drop_group_sums(self) -> None:
        """A heading may carry the sum of the rows under it, and then looks like one of them."""
        for place in reversed(range(len(self.items) - 1)):
            head, *rest = self.items[place:]
            if len(head.amounts) >= len(rest[0].amounts) or not says("heading", head.name):
                continue
            sums = list(accumulate(each.amounts[-1].value for each in rest))
            if head.amounts[-1].value in sums:
                for item in rest[: sums.index(head.amounts[-1].value) + 1]:
                    item.kinds = kinds_named(head.name)
                del self.items[place]
                self.figures = [replace(x, after=x.after - (x.after > place)) for x in self.figures]

    def _join_names(self) -> None:
        for line in self._loose:
            # A name begins with a capital, and its figures may stand by any of its lines.
            goes_on = not line.text[0].isupper()
            near = [
                item
                for item in self.items
                if any(line.distance(each) < NEXT_LINE for each in (item.line, *item.wrapped))
            ]
            if near:
                (near[0] if goes_on else near[-1]).wrapped.append(line)


def columns(items: list[Item]) -> Iterator[list[Decimal]]:
    """Each way to take one amount from every row of a table, from the right."""
    yield [item.amounts[-1].value for item in items]
    fullest = max(items, key=lambda item: len(item.amounts))
    for cell in [each.cell for each in reversed(fullest.amounts) if each.alone][:6]:
        yield [
            sum(
                (x.value for x in item.amounts if x.cell.overlaps(cell)),
                Decimal(0),
            )
            for item in items
        ]
    if all(item.cost_titles for item in items):
        yield [sum((value for _kind, value in item.side_by_side), Decimal(0)) for item in items]


def column_sums(items: list[Item]) -> set[Decimal]:
    return {sum(column, Decimal(0)) for column in columns(items)} if items else set()
