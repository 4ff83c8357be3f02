"""A text file or a workbook's sheet as rows of cells."""

import csv
import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from hidrobas.errors import InputError
from hidrobas.message import Message
from hidrobas.tables.cells import is_error, is_value
from hidrobas.tables.headings import Heading
from hidrobas.tables.text import decode, split_lines
from hidrobas.tables.wording import at_line

MAX_ROWS = 2_000_000
MAX_LINES = MAX_ROWS + 1000  # with room for titles and comments
SPACES, WHOLE, CELLS = " ", "", "cells"  # runs of spaces; no splitting; a sheet's own cells
_DELIMITERS = ("\t", ";", "|", ",", SPACES)
_HEAD = 300  # lines that tell a file's format and delimiter


class Line(NamedTuple):
    number: int
    cells: list[str]


def trimmed_line(number: int, cells: list[str]) -> Line:
    cells = list(map(str.strip, cells))
    while cells and not cells[-1]:
        cells.pop()
    return tuple.__new__(Line, (number, cells))  # in half the time that calling its class takes


def too_many_rows(name: str) -> InputError:
    return InputError(
        Message(
            f"{name} supera el límite de {MAX_ROWS:,} renglones", f"{name} has more than the limit of {MAX_ROWS:,} rows"
        )
    )


def _is_comment(text: str) -> bool:
    """A spreadsheet's error is a value to be refused, and a # in a cell of its own heads a count of the rows."""
    text = text.lstrip(' "')
    if not text.startswith(("#", "sep=")):
        return False
    first_cell, *others = (cell.strip() for cell in re.split(r'[,;\t|"]', text))
    if first_cell == "#":
        return not any(others)
    first_word = first_cell.partition(" ")[0]
    return not is_error(first_word if first_word.strip("#") else first_cell)


def _header_in(comment: str, below: str) -> str:
    """The header, if a comment names each value of the row below it, as numpy writes one. Its # may head a count."""
    apart = r"[,;\t]" if re.search(r"[,;\t]", comment) else r" +(?![(\[ ])"
    names, cells = (re.split(apart, text.strip("# ")) for text in (comment, below))
    if len(names) < 2 or len(cells) - len(names) not in (0, 1) or not all(is_value(cell.strip()) for cell in cells):
        return ""
    headings = [Heading.parse(name) for name in names]
    if not all(heading.quantity and heading.plain for heading in headings) or headings[0].quantity == "flow":
        return ""  # a title, such as "Gasto, año"
    if len(cells) == len(names):
        return comment.lstrip("# ")
    return comment if comment.startswith("# ") and below.split()[0] in ("0", "1") else ""


def _by_spaces(text: str) -> list[str]:
    wide = re.split(r"\s{2,}", text.strip())
    if len(wide) > 1 and re.search("[a-zA-Z:]{2}|:", text):  # aligned headings and dates hold single spaces
        return wide
    return re.split(r"[ \t]+(?![(\[ \t])", text.strip())


def _as_one_cell(text: str) -> list[str]:
    return [text.strip(" \t,;").strip('"')]


class TextGrid:
    """A text file, to be split by whichever delimiter gives it a table."""

    sheet = ""
    is_text = True
    hidden = False

    def __init__(self, file: str, data: bytes) -> None:
        if max(data.count(b"\n"), data.count(b"\r") * (b"\n" not in data)) > MAX_LINES:
            raise too_many_rows(file)
        self.file = file
        self.texts = split_lines(decode(data, file))  # its lines as they stand
        self._comments = {number for number, text in enumerate(self.texts) if text[:1] in '#s "' and _is_comment(text)}
        first = next((number for number in range(len(self.texts)) if number not in self._comments), 0)
        if first and (header := _header_in(self.texts[first - 1], self.texts[first])):
            self._comments.remove(first - 1)
            self.texts[first - 1] = header

    def __len__(self) -> int:
        return len(self.texts)

    @property
    def comments(self) -> list[str]:
        return [self.texts[number].lstrip('#" ') for number in sorted(self._comments)[:_HEAD]]

    @property
    def delimiters(self) -> list[str]:
        """Those that it holds, the least doubtful first."""
        uncommented = (text for number, text in enumerate(self.texts) if number not in self._comments)
        head = "\n".join(islice(uncommented, _HEAD))
        return [delimiter for delimiter in _DELIMITERS if delimiter in head]

    def lines(self, delimiter: str, part: range | None = None) -> Iterator[Line]:
        """The rows that hold something, in all its texts or a part. Comments and a spreadsheet's `sep=` line do not."""
        part = range(len(self)) if part is None else part
        texts = ("" if place in self._comments else self.texts[place] for place in part)
        if delimiter not in (WHOLE, SPACES):
            return self._delimited(texts, delimiter, part.start)
        split = _by_spaces if delimiter == SPACES else _as_one_cell
        rows = (trimmed_line(number, split(text)) for number, text in enumerate(texts, part.start + 1))
        return (row for row in rows if row.cells)

    def _delimited(self, texts: Iterator[str], delimiter: str, skipped: int) -> Iterator[Line]:
        reader = csv.reader((text + "\n" for text in texts), delimiter=delimiter, skipinitialspace=True)
        try:
            for cells in reader:
                if (row := trimmed_line(skipped + reader.line_num, cells)).cells:
                    yield row
        except csv.Error:
            cause = Message(
                "una celda es demasiado larga, o hay comillas sin cerrar", "a cell is too long, or a quote is open"
            )
            raise InputError(at_line(self.file, skipped + reader.line_num, cause)) from None


class SheetGrid:
    """One sheet of a workbook, or a DataFrame. Its cells are apart already."""

    is_text = False
    hidden = False
    delimiters = (CELLS,)
    comments: Sequence[str] = ()
    texts: Sequence[str] = ()

    def __init__(self, file: str, sheet: str, rows: Sequence[Line]) -> None:
        self.file, self.sheet = file, sheet
        self._rows = [row for row in rows if row.cells]

    def __len__(self) -> int:
        return len(self._rows)

    def lines(self, delimiter: str) -> Iterator[Line]:
        return iter(self._rows)


Grid = TextGrid | SheetGrid


def head_of(grid: Grid, delimiter: str) -> list[Line]:
    """Its first rows, or none if that delimiter cannot split them."""
    try:
        return list(islice(grid.lines(delimiter), _HEAD))
    except InputError:
        return []


def name_of(grid: Grid) -> str:
    return f"{grid.file}#{grid.sheet}" if grid.sheet else grid.file


def refusal_at(grid: Grid, line: int, cause: Message) -> InputError:
    return InputError(at_line(name_of(grid), line, cause))
