"""A document as plain text, for a terminal or a pipe. Its pictures and warnings are left to the caller."""

import re
from collections.abc import Iterator, Sequence
from textwrap import wrap
from typing import NamedTuple

from hidrobas.reports.document import Bullets, Document, Facts, Formula, Paragraph, Part, Section, Tabulation, Verdict
from hidrobas.reports.text import cell_text, printable, unit_text

_WIDTH = 78
_TABLE_WIDTH = 79  # a terminal of 80 columns may start a new line after the last
_GAP = "  "
_LONGEST_WORD = 16


def plain_text(document: Document) -> str:
    lines = [*_wrapped(document.title), "=" * min(len(document.title), _WIDTH)]
    lines += [line for section in document.spoken().sections for line in _lines(section)]
    return "\n".join(lines) + "\n"


def _wrapped(text: str, first: str = "") -> list[str]:
    return wrap(
        printable(text), _WIDTH, initial_indent=first, subsequent_indent=" " * len(first), break_on_hyphens=False
    )


def _lines(part: Part) -> Iterator[str]:
    if isinstance(part, Section):
        yield from ["", *_wrapped(part.title.upper())] if part.title else []
        yield from (line for inner in part.parts for line in _lines(inner))
    elif isinstance(part, Paragraph | Verdict | Formula):
        yield from ["", *_wrapped(part.text)]
    elif isinstance(part, Bullets):
        yield from (line for item in part.items for line in _wrapped(item, "  - "))
    elif isinstance(part, Facts):
        yield from ["", *_wrapped(part.caption)]
        for label, value, unit, decimals in part.facts:
            yield from _wrapped(f"{label}: {cell_text(value, decimals)} {unit_text(unit)}", "  ")
    elif isinstance(part, Tabulation):
        yield from ["", *_wrapped(part.caption), *_table(part)]


class _Column(NamedTuple):
    texts: list[str]  # the label, the unit, and then each cell
    is_text: bool

    @property
    def least_width(self) -> int:
        """Only a word of unusual length is ever cut, and never a number."""
        longest = max((len(word) for text in self.texts for word in text.split()), default=0)
        return min(longest, _LONGEST_WORD) if self.is_text else longest

    def folded(self, width: int) -> list[list[str]]:
        """The lines of each text, padded to one width."""
        cells = [_folded(text, width) for text in self.texts]
        align = str.ljust if self.is_text else str.rjust
        used = max(len(line) for lines in cells for line in lines)
        return [[align(line, used) for line in lines] for lines in cells]


def _folded(text: str, width: int) -> list[str]:
    """Names that a dot joins, as a flood's and its scenario's, part there first."""
    if len(text) <= width:
        return [text]
    return [line for name in re.split("(?<= ·) ", text) for line in wrap(name, width, break_on_hyphens=False)]


def _widths(columns: Sequence[_Column]) -> list[int]:
    """What each column needs. If that passes the terminal's width, the widest give way."""
    widths = [max(map(len, column.texts)) for column in columns]
    least = [column.least_width for column in columns]
    for _ in range(sum(widths) + len(_GAP) * (len(widths) - 1) - _TABLE_WIDTH):
        if yielding := [place for place, width in enumerate(widths) if width > least[place]]:
            widths[max(yielding, key=widths.__getitem__)] -= 1
    return widths


def _table(table: Tabulation) -> Iterator[str]:
    """A heading or a text that does not fit its column goes on in the next line."""
    columns = []
    for place, heading in enumerate(table.headings):
        cells = [row[place] for row in table.rows]
        texts = [heading.label, unit_text(heading.unit), *(cell_text(cell, heading.decimals) for cell in cells)]
        is_text = any(isinstance(cell, str) for cell in cells)
        columns.append(_Column([" ".join(text.split()) for text in texts], is_text))
    for row in zip(*map(_Column.folded, columns, _widths(columns)), strict=True):
        for depth in range(max(map(len, row))):
            pieces = [lines[depth] if depth < len(lines) else " " * len(lines[0]) for lines in row]
            if line := _GAP.join(pieces).rstrip():
                yield line
