"""Finding the tables of a sheet, which may stand side by side and one under another, among titles and notes."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, islice, zip_longest
from typing import NamedTuple

from hidrobas.tables.block import Block, Column
from hidrobas.tables.cells import GAP, is_missing, is_value, shown
from hidrobas.tables.grid import Grid, Line, trimmed_line
from hidrobas.tables.header import Header, header_over
from hidrobas.tables.headings import Heading
from hidrobas.tables.units import units_mentioned

KEYS = ("time", "date", "year", "day", "hour", "elevation", "station")  # quantities that order a table's rows
_MOST_TITLE_ROWS = 60
_ROWS_FOR_A_HEADER = 20


class _Stack(NamedTuple):
    """One table of a band of columns."""

    texts: list[Line]  # its titles and its header
    header: Header
    rows: list[Line]


def blocks_in(grid: Grid, delimiter: str, rows: Sequence[Line], *, apart: bool) -> list[Block]:
    """With `apart`, an empty column parts two tables. Otherwise it lies within one."""
    found = list(_tables(rows, 0, delimiter, 2 * apart))
    first_header = min((stack.header.line or stack.rows[0].number for stack, _ in found), default=0)
    above_all = [_text(row) for row in rows[:_MOST_TITLE_ROWS] if row.number < first_header]
    asides = _notes_of_units([row for row in rows[:_MOST_TITLE_ROWS] if row.number >= first_header])
    return [_block(grid, delimiter, stack, offset, [*grid.comments, *above_all, *asides]) for stack, offset in found]


def _notes_of_units(rows: Sequence[Line]) -> list[str]:
    """Sentences such as "Gastos en l/s" that stand beside the tables, in a column with no values."""
    cells = [(column, cell) for row in rows for column, cell in enumerate(row.cells)]
    with_values = {column for column, cell in cells if is_value(cell)}
    # not translated: words that are looked for in a file
    notes = [cell for column, cell in cells if column not in with_values and re.search(r"(?i)\w (en|in|em) ", cell)]
    return [note for note in notes if any(not each.measures for each in units_mentioned(note))]


def _text(row: Line) -> str:
    return " ".join(map(shown, filter(None, row.cells)))


def _tables(rows: Sequence[Line], offset: int, delimiter: str, cuts: int) -> Iterator[tuple[_Stack, int]]:
    """Each table, and the columns to its left. Tables under a wider one are parted at a second cut."""
    for start, band in _bands(rows) if cuts else [(0, rows)]:
        stacks = _stacks(band, delimiter)
        for stack in stacks:
            if cuts > 1 and len(stacks) > 1:
                yield from _tables([*stack.texts, *stack.rows], offset + start, delimiter, 1)
            else:
                yield stack, offset + start


def _bands(rows: Sequence[Line]) -> list[tuple[int, Sequence[Line]]]:
    """The runs of columns between empty ones. A title may stand over an empty column without filling it."""
    filled: set[int] = set()
    unbroken = 0  # how many columns are filled, if no empty one lies among them
    for _, cells in rows:
        if len(cells) > unbroken or not unbroken:
            columns = [column for column, cell in enumerate(cells) if cell]
            if len(columns) > 1 or is_value(cells[-1]):
                filled.update(columns)
                unbroken = len(filled) if len(filled) > max(filled) else 0
    spans = [
        list(run) for is_filled, run in groupby(range(max(filled, default=0) + 1), filled.__contains__) if is_filled
    ]
    if len(spans) < 2:
        return [(0, rows)]
    bands: list[tuple[int, Sequence[Line]]] = []
    for span in spans:
        cut = (trimmed_line(row.number, row.cells[span[0] : span[-1] + 1]) for row in rows)
        bands.append((span[0], [row for row in cut if row.cells]))
    return bands


def _is_data(row: Line, below: Line | None) -> bool:
    if is_value(row.cells[0]):
        return True
    if not any(map(is_value, row.cells)):
        return all(map(is_missing, row.cells)) and not row.cells[-1].startswith("--")
    # A header may have numbers for names, as in "Time (h), 100, 1000".
    heads_numbers = below is not None and is_value(below.cells[0])
    return not (heads_numbers and len(row.cells) == len(below.cells if below else ()) and _names_a_key(row.cells[0]))


def _names_a_key(cell: str) -> bool:
    heading = Heading.parse(cell)
    return heading.quantity in KEYS and heading.plain and not cell.endswith(":")


def _stacks(rows: Sequence[Line], delimiter: str) -> list[_Stack]:
    stacks: list[_Stack] = []
    texts: list[Line] = []
    remaining = iter(rows)
    for is_data, run in groupby(map(_is_data, rows, [*rows[1:], None])):
        lines = list(islice(remaining, len(list(run))))
        if not is_data:
            texts = lines
            continue
        header = header_over(texts[-_MOST_TITLE_ROWS:], lines[:_ROWS_FOR_A_HEADER], delimiter)
        if stacks and not _starts_a_table(header, texts, stacks[-1]):
            stacks[-1].rows.extend([*texts, *lines])
        else:
            titles = _take_titles(stacks, texts[0].number) if stacks else []
            stacks.append(_Stack([*titles, *texts], header._replace(titles=[*titles, *header.titles]), lines))
        texts = []
    if stacks:
        stacks[-1].rows.extend(texts)  # notes, which are told from slips once the columns are chosen
    return stacks


def _starts_a_table(header: Header, texts: Sequence[Line], above: _Stack) -> bool:
    if not above.header.names and _only_labels(above.rows):
        return True
    set_apart = texts[0].number > above.rows[-1].number + 1
    headings = [Heading.parse(name) for name in header.names if name]
    return any(heading.quantity for heading in headings) or (len(headings) > 1 and set_apart)


def _is_label(row: Line) -> bool:
    """Such as "Area, 105", or a year that stands alone as a title."""
    cells = list(filter(None, row.cells))
    return not is_value(cells[0]) or len(cells) == 1


def _only_labels(rows: Sequence[Line]) -> bool:
    return len(rows) <= _MOST_TITLE_ROWS and all(map(_is_label, rows)) and sum(is_value(r.cells[0]) for r in rows) < 2


def _take_titles(stacks: list[_Stack], next_line: int) -> list[Line]:
    """Remove and return the rows with numbers that turn out to be titles of the table that starts at `next_line`."""
    above = stacks[-1]
    names_something = sum(bool(Heading.parse(name).quantity) for name in above.header.names) > 1
    if _only_labels(above.rows) and not names_something:
        stacks.pop()
        return [*above.texts, *above.rows]
    start = len(above.rows)
    while start > 1 and above.rows[start - 1].number == next_line - 1 and _is_label(above.rows[start - 1]):
        start, next_line = start - 1, next_line - 1
    if above.rows[start - 1].number == next_line - 1:  # no empty row sets them apart from the table above
        return []
    titles, above.rows[start:] = above.rows[start:], []
    return titles


def _with_empty_rows(rows: Sequence[Line]) -> Iterator[Line]:
    """In a workbook's lone column, an empty row between two values is an empty cell."""
    for row, below in zip_longest(rows, rows[1:]):
        yield row
        if below and below.number == row.number + 2 and is_value(row.cells[-1]) and is_value(below.cells[-1]):
            yield Line(row.number + 1, [*row.cells[:-1], GAP])


def _block(grid: Grid, delimiter: str, stack: _Stack, offset: int, comments: Sequence[str]) -> Block:
    rows = stack.rows
    if grid.sheet and all(sum(map(bool, row.cells)) == 1 for row in rows):
        rows = list(_with_empty_rows(rows))
    filled = set(range(min((len(row.cells) for row in rows), default=0)))
    longer = (row.cells for row in rows if len(row.cells) > len(filled))
    filled |= {place for cells in longer for place, cell in enumerate(cells) if cell}  # a stray one may lie far away
    columns = []
    for place in sorted(filled.union(range(len(stack.header.names)))):
        name = stack.header.names[place] if place < len(stack.header.names) else ""
        cells = [row.cells[place] if place < len(row.cells) else "" for row in rows]
        if name or any(cells):
            columns.append(Column(Heading.parse(shown(name)), offset + place + 1, cells))
    titles, lines = [_text(row) for row in stack.header.titles], [row.number for row in rows]
    start = (stack.texts or rows)[0].number
    return Block(grid.file, grid.sheet, stack.header.line, lines, columns, titles, comments, delimiter, start)
