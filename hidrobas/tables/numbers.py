"""A column's cells as numbers."""

import re
from collections.abc import Sequence

from hidrobas.errors import InputError, excerpt
from hidrobas.message import Message
from hidrobas.tables.block import Block, Column
from hidrobas.tables.cells import is_error, is_missing
from hidrobas.tables.numerals import LARGEST, chainage, decimal_marks, parse_number, readings

_PLAIN = re.compile(r"[-0-9.e\n]*")
_SLOPE = re.compile(r"([0-9.,]+) ?([HV])? ?: ?([0-9.,]+) ?([HV])?", re.IGNORECASE)
_MOST_EVIDENCE = 5000  # cells of a column


def decimal_mark(block: Block) -> str:
    """The table's decimal mark, as `parse_number` takes it. A workbook's own numbers say nothing of its texts."""
    if block.mark:
        return block.mark
    cells = (cell for column in block.columns for cell in _spread(column.cells) if not cell.endswith("e0"))
    marks = decimal_marks(cells)
    return marks.pop() if len(marks) == 1 else "?" if marks or block.delimiter == ";" else ""


def _spread(cells: Sequence[str]) -> set[str]:
    return set(cells[:: len(cells) // _MOST_EVIDENCE + 1])


def numbers_in(block: Block, column: Column, role: str = "") -> list[float]:
    """Refuses a gap or a cell that is no number, with its line. A station may be `0+300`, and a slope `1.5:1`."""
    mark = decimal_mark(block)
    if mark in ("", ".") and (quick := plain_numbers(column.cells)) is not None:
        return quick
    known: dict[str, float] = {}
    for cell in dict.fromkeys(column.cells):
        try:
            known[cell] = _number(cell, mark, role, column)
        except InputError as error:
            raise block.refuse(column.cells.index(cell), error.message) from None
    return list(map(known.__getitem__, column.cells))


def plain_numbers(cells: Sequence[str]) -> list[float] | None:
    """A long record is nearly always plain digits, which need no weighing one by one."""
    text = "\n".join(cells)
    if not _PLAIN.fullmatch(text):
        return None
    try:
        numbers = [float(cell) + 0.0 for cell in cells] if "-" in text else list(map(float, cells))  # never -0.0
    except ValueError:
        return None
    return numbers if -LARGEST <= min(numbers, default=0) and max(numbers, default=0) <= LARGEST else None


def _number(cell: str, mark: str, role: str, column: Column) -> float:
    if is_missing(cell):
        gap = Message("un hueco en la serie", "a gap in the series")
        if is_error(cell):
            gap = (
                Message(f"{excerpt(cell)} no es un número, y deja ", f"{excerpt(cell)} is not a number, and leaves ")
                + gap
            )
        raise InputError(gap + Message(": no hay valor en {column}", ": no value under {column}", column=column.name))
    if role == "station" and (distance := chainage(cell)) is not None:
        return distance
    if role == "slope" and (ratio := _SLOPE.fullmatch(cell)):
        return _side_slope(ratio, column)
    unmarked = cell.rstrip("% " if role == "exceeded" else "*† ")  # a percent sign, or a footnote's mark
    return parse_number(unmarked if readings(unmarked) else cell, mark)


def _side_slope(ratio: re.Match[str], column: Column) -> float:
    """Horizontal over vertical. `1:2` is written both ways round, so it needs its letters."""
    first, second = (parse_number(text.replace(",", ".")) for text in (ratio[1], ratio[3]))
    heading = re.search(r"\b1? ?([HV]) ?: ?1? ?[HV]\b", column.heading.text, re.IGNORECASE)
    leading = (
        ratio[2] or {"H": "V", "V": "H"}.get((ratio[4] or "").upper()) or (heading[1] if heading else "")
    ).upper()
    if not leading and second != 1:
        raise InputError(
            Message(
                f"en {excerpt(ratio[0])} puede ir primero la horizontal o la vertical; escríbalo como 1.5:1 o 1V:1.5H",
                f"{excerpt(ratio[0])} may be horizontal or vertical first; write it as 1.5:1 or 1V:1.5H",
            )
        )
    horizontal, vertical = (second, first) if leading == "V" else (first, second)
    if not vertical:
        raise InputError(Message(f"{excerpt(ratio[0])} no tiene altura", f"{excerpt(ratio[0])} has no height"))
    return horizontal / vertical
