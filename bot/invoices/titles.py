"""The titles over a table's columns, which may be wrapped over several lines."""

from dataclasses import replace
from itertools import pairwise

from bot.invoices.amounts import Amount
from bot.invoices.figures import Role, bare, kinds_named, role_of
from bot.invoices.pages import NEXT_LINE, Cell, Line
from bot.invoices.words import says

Read = list[tuple[Line, list[Amount]]]

_MOST_LINES = 6


def is_titles(line: Line) -> bool:
    named = says("name_title", line.text) or any(cell.text == "№" for cell in line.cells)
    return len(line.cells) > 1 and named and says("sum_title", line.text)


def _run(read: Read, place: int, step: int) -> list[Line]:
    """This line and those that touch it, upwards or downwards, as far as a number."""
    run: list[Line] = []
    while 0 <= place < len(read) and len(run) < _MOST_LINES:
        line, amounts = read[place]
        if amounts or (run and line.distance(run[-1]) >= NEXT_LINE):
            break
        run.append(line)
        place += step
    return run


def _joined(upwards: list[Line]) -> Line:
    return Line(upwards[0].page, [cell for line in reversed(upwards) for cell in line.cells])


def _is_one_row(line: Line, other: Line) -> bool:
    """Lines are this close only where a title is centred beside a wrapped one."""
    return line.distance(other) < 1


def width_of(read: Read, place: int) -> int:
    """How many columns the titles that end here have."""
    cells = _joined(_run(read, place, -1)).cells
    return sum(not any(map(cell.overlaps, cells[:at])) for at, cell in enumerate(cells))


def labelled_from_above(read: Read, place: int) -> list[Amount]:
    """Figures in a row, each with the label that stands over it, on one line or wrapped."""
    line, amounts = read[place]
    if any(bare(each.label) for each in amounts) or not (above := _run(read, place - 1, -1)):
        return amounts
    in_order = [cell.text for cell in above[0].cells]
    if len(in_order) == len(line.cells):
        # A column may hold no sum, as the rate in a table of VAT does not.
        in_order = [in_order[line.cells.index(each.cell)] for each in amounts]
    cells = _joined(above).cells
    by_column = [" ".join(x.text for x in cells if x.overlaps(each.cell)) for each in amounts]
    for labels in (in_order, by_column) if len(amounts) > 1 else (in_order,):
        if len(labels) == len(amounts) and Role.UNKNOWN not in map(role_of, labels):
            return [replace(x, label=label) for x, label in zip(amounts, labels, strict=True)]
    return amounts


def cost_titles(read: Read, place: int) -> list[Cell]:
    """Unless the titles name several kinds, they are the whole table's and not a column's."""
    near = _run(read, place, -1) + _run(read, place, 1)[1:2]
    cells = [cell for line in near for cell in line.cells if kinds_named(cell.text)]
    return cells if len({kinds_named(cell.text) for cell in cells}) > 1 else []


def find_titles(read: Read) -> dict[int, str]:
    """By the line where they end."""
    titles: dict[int, str] = {}
    for place, (line, _amounts) in enumerate(read):
        run = _run(read, place, -1)
        if run and is_titles(line):
            titles[place] = line.text
        elif len(run) > 1 and is_titles(_joined(run)):
            last_word = line.text[0].islower()
            if len(line.cells) > 1 or _is_one_row(line, run[1]) or last_word:
                titles[place] = f"{titles.pop(place - 1, run[1].text)} {line.text}"
    return titles


def has_one_table(read: Read, titles: dict[int, str]) -> bool:
    """Titles that are repeated on a new page, or have no figures under them, start no other."""
    spans = pairwise([*titles, len(read)])
    return len({titles[at] for at, end in spans if any(sums for _line, sums in read[at:end])}) == 1


def is_top_of_titles(read: Read, place: int, titles: dict[int, str]) -> bool:
    """An upper line of wrapped titles, such as "Part / number", is no heading."""
    line, *below = _run(read, place, 1)
    if not any(place + 1 + at in titles for at in range(len(below))):
        return False
    first, cells = line.cells[0], [cell for each in below for cell in each.cells]
    # A heading may be centred over a column too, but no title goes on from it.
    under = [cell.text for cell in cells if cell.overlaps(first)]
    goes_on = len(line.cells) > 1 or len(under) > 1 or any(text[0].islower() for text in under)
    indented = any(cell.right < first.left for cell in cells)
    begun = is_titles(_joined(_run(read, place, -1)))
    return begun or _is_one_row(line, below[0]) or (indented and goes_on)
