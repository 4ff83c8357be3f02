"""Printing the tables and the summary of a library's result: what a report adds to their names, units and values."""

from collections.abc import Mapping
from typing import NamedTuple

from hidrobas.floods.fits import Fit
from hidrobas.floods.names import law_name, method_name
from hidrobas.message import Message
from hidrobas.result import Result
from hidrobas.words import Words
from port.runtime.layout import Column, Value, print_table, print_values
from port.runtime.printer import Sheet


class Style(NamedTuple):
    """How a column is printed, as in a Column."""

    decimals: int | None = 2
    heading: str | Words = ""
    digits: int = 7


def print_result_table(sheet: Sheet, result: Result, name: str, title: Words, styles: Mapping[str, Style]) -> None:
    """A column with no style goes under its own name, with two decimals."""
    table = result.tables[name]
    columns = [
        Column(column, unit, [row[place] for row in table.rows], *styles.get(column, Style()))
        for place, (column, unit) in enumerate(zip(table.columns, table.units, strict=True))
    ]
    print_table(sheet, name, title, columns, fold=True)


def print_summary(sheet: Sheet, result: Result, title: Words, labels: Mapping[str, tuple[Words, int]]) -> None:
    """Print those values of the summary that have a label and a number of decimals."""
    values = [
        Value(name, label, result.summary[name], result.units.get(name, ""), decimals)
        for name, (label, decimals) in labels.items()
        if name in result.summary
    ]
    print_values(sheet, title, values)


def law_and_method(one: Fit) -> Message:
    """As a report names a fit."""
    return law_name(one.law) + ", " + method_name(one.method)
