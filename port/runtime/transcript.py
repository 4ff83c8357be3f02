"""What a sheet's values and tables mean, kept as they are printed so that a document can be made of them."""

from collections.abc import Callable, Sequence
from typing import NamedTuple


class PrintedTitle(NamedTuple):
    """Of the values that follow it."""

    text: str


class PrintedValue(NamedTuple):
    name: str  # in the summary; empty if it is not there
    label: str
    text: str
    unit: str  # with any remark after two spaces


class PrintedTable(NamedTuple):
    name: str
    title: str
    columns: Sequence[str]  # their names
    headings: Sequence[str]
    units: Sequence[str]
    rows: Sequence[Sequence[float | str | None]]
    texts: Callable[[], Sequence[Sequence[str]]]  # gives the same rows, as printed


Printed = PrintedTitle | PrintedValue | PrintedTable | str  # a string is a line of text
