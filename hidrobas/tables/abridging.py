"""A very long text, laid out from its two ends when nothing but plain rows of values lies between them."""

import re
from typing import NamedTuple

from hidrobas.tables.block import Block
from hidrobas.tables.grid import Grid, Line, TextGrid

_END = 300  # lines at each end, which are looked at one by one
_LONG = 10 * _END
_DATE = r"[0-9]{4}-[0-9]{2}-[0-9]{2}(?:[ T][0-9:]++)?"


class Abridged(NamedTuple):
    ends: list[Line]  # they take in the first and the last of the plain rows
    middle: range  # the lines that are left out
    columns: list[list[str]]  # their cells

    def restored(self, blocks: list[Block]) -> list[Block] | None:
        """The tables that were found in the ends, with the middle put back. None if no one table has it all."""
        before, after = self.middle[0] - 1, self.middle[-1] + 1
        round_it = [block for block in blocks if before in block.lines or after in block.lines]
        if len(round_it) != 1 or not {before, after} <= {*round_it[0].lines}:
            return None
        (block,) = round_it
        cut, by_number = block.lines.index(after), dict(enumerate(self.columns, 1))
        if not set(by_number) <= {column.number for column in block.columns}:
            return None
        columns = [
            column._replace(
                cells=[*column.cells[:cut], *by_number.get(column.number, [""] * len(self.middle)), *column.cells[cut:]]
            )
            for column in block.columns
        ]
        whole = block._replace(lines=[*block.lines[:cut], *self.middle, *block.lines[cut:]], columns=columns)
        return [whole if each is block else each for each in blocks]


def abridged(grid: Grid, delimiter: str) -> Abridged | None:
    """A plain row starts with a value, has no empty cell, and is as wide as the others."""
    if not isinstance(grid, TextGrid) or len(grid) < _LONG or delimiter not in ("\t", ";", "|", ","):
        return None
    if any(text.count('"') % 2 for text in grid.texts[:_END]):  # a quoted cell may run on
        return None
    width = grid.texts[_END].count(delimiter) + 1
    marks = "." if delimiter == "," else ".,"
    value, any_cell = f"(?:[0-9][0-9{marks}]*+|{_DATE})", f"[-+:0-9A-Za-z{marks}]++"
    row = f"{value}(?:{re.escape(delimiter)}{any_cell}){{{width - 1}}}\n"
    if not re.fullmatch(f"(?:{row})*+", "\n".join([*grid.texts[_END // 2 : -_END // 2], ""])):
        return None
    middle = range(_END + 1, len(grid) - _END + 1)
    cells = delimiter.join(grid.texts[_END:-_END]).split(delimiter)
    ends = [*grid.lines(delimiter, range(_END)), *grid.lines(delimiter, range(len(grid) - _END, len(grid)))]
    return Abridged(ends, middle, [cells[place::width] for place in range(width)])
