"""The report layout of the programs that had no listing: a title, fitted tables and labelled values.

A cell, a value or a unit may have both languages. The sheet and the documents show it in the sheet's language. The
result's table and what `verify` compares keep the English, as JSON and CSV do.
"""

from collections.abc import Iterable, Sequence
from functools import partial
from math import ceil, isfinite
from textwrap import wrap
from typing import Any, NamedTuple

from hidrobas.message import Message, spoken
from hidrobas.result import Table
from hidrobas.words import Words
from port.runtime.printer import Sheet
from port.runtime.questions import unit_in_words
from port.runtime.transcript import PrintedTable, PrintedTitle, PrintedValue

_RULE = "*" * 63
_LABEL_WIDTH, _TEXT_WIDTH, _TABLE_WIDTH = 28, 78, 79
_NUMBERS = (int, float)


def _as_text(text: str | Words) -> str:
    """Words as a Message, which is the English to whatever does not ask for a language."""
    return Message(*text) if isinstance(text, Words) else text


def _shown_unit(unit: str | Words, lang: str) -> str:
    return spoken(unit if isinstance(unit, Words | Message) else unit_in_words(unit), lang)


class _SetOut(NamedTuple):
    """A column that is ready for `%`."""

    heads: Sequence[str]  # its heading and its unit
    cells: Sequence[float] | Sequence[str]
    side: str  # "-" for texts, which stand to the left
    width: int
    form: str = "s"  # or that of its numbers, if they are not text yet

    @property
    def field(self) -> str:
        return f"%{self.side}{self.width}{self.form}"


class Column(NamedTuple):
    name: str
    unit: str | Words
    values: Sequence[float | str | Words | None]  # None leaves the cell empty
    decimals: int | None = None  # by default, enough to give the largest value `digits` digits
    heading: str | Words = ""  # by default, the name
    digits: int = 7

    def plain(self) -> Sequence[float | str | None]:
        """Its values as a result's table has them."""
        return [Message(*value) if isinstance(value, Words) else value for value in self.values]

    def shown(self, lang: str) -> Sequence[float | str | None]:
        """Its values, with the texts in that language."""
        return [value.of(lang) if isinstance(value, Words | Message) else value for value in self.values]

    @property
    def is_bilingual(self) -> bool:
        return not {Words, Message}.isdisjoint(map(type, self.values))

    def texts(self, lang: str = "en") -> list[str]:
        values: Sequence[Any] = self.values
        form = self._form(value for value in values if isinstance(value, _NUMBERS))
        return [format(value, form) if isinstance(value, _NUMBERS) else spoken(value or "", lang) for value in values]

    def _form(self, numbers: Iterable[float]) -> str:
        if self.decimals is not None:
            return f"z.{self.decimals}f"
        largest = max(map(abs, numbers), default=0)
        fitted = self.digits - 1 - int(f"{largest or 1:e}".split("e")[1])
        return f"z.{min(max(fitted, 0), 9)}f"

    def set_out(self, lang: str, *heads: str) -> _SetOut:
        """A column of plain numbers with no sign is as wide as its largest, so it need not be made text twice."""
        values: Sequence[Any] = self.values
        if set(map(type, values)) == {float} and isfinite(sum(values)) and (least := min(values)) >= 0:
            form = self._form([largest := max(values)])
            width = max(map(len, [*heads, format(largest, form)]))
            unsigned = values if least else list(map(abs, values))  # -0.0 would show its sign
            return _SetOut(heads, unsigned, "", width, form.removeprefix("z"))
        texts = self.texts(lang)
        side = "-" if values and isinstance(values[0], str | Words) else ""
        return _SetOut(heads, texts, side, max(map(len, [*heads, *texts])))


def banner(title: Words) -> Words:
    return Words(*(f"{_RULE}\n{text}\n{_RULE}" for text in title))


def titled(lang: str, title: Words, project: str) -> Sheet:
    """A new report that never breaks its lines."""
    sheet = Sheet(lang, wide=True)
    for line in (_RULE, title, _RULE):
        sheet.lprint(line)
    sheet.skip()
    if project:
        print_value(sheet, Words("PROYECTO", "PROJECT"), "", project)
    sheet.place_opening()
    sheet.title, sheet.transcript = title.of(lang), []
    return sheet


def print_value(sheet: Sheet, label: Words, name: str, text: str | Words, unit: str | Words = "") -> None:
    """A labelled value. With a name, it is a summary value that `verify` can check."""
    lang, shown = sheet.lang, spoken(text, sheet.lang)
    if name:
        sheet.figure(name, spoken(text, "en"))
    with sheet.printing(PrintedValue(name, label.of(lang).strip(), shown, spoken(unit, lang))):
        sheet.lprint(f"{label.of(lang):{_LABEL_WIDTH}} = ", shown, f" {_shown_unit(unit, lang)}".rstrip())


def print_paragraph(sheet: Sheet, text: str | Words, indent: str = "") -> None:
    """Text broken to the page's width. `indent` goes before every line but the first."""
    text = spoken(text, sheet.lang)
    with sheet.printing(text):
        for line in wrap(text, _TEXT_WIDTH, subsequent_indent=indent, break_on_hyphens=False):
            sheet.lprint(line)


class Value(NamedTuple):
    name: str
    label: Words
    value: float
    unit: str = ""
    decimals: int = 2


def print_values(sheet: Sheet, title: Words, values: Sequence[Value]) -> dict[str, float]:
    """Print a titled group of values, and return them for a result's summary."""
    sheet.skip()
    with sheet.printing(PrintedTitle(title.of(sheet.lang))):
        sheet.lprint(title)
    width = max(len(value.label.of(sheet.lang)) for value in values)
    for name, label, value, unit, decimals in values:
        sheet.labels[name] = label.of(sheet.lang)
        padded = Words(*(text.ljust(width) for text in label))
        print_value(sheet, padded, name, f"{value:z.{decimals}f}", unit)
    return {value.name: value.value for value in values}


def print_table(sheet: Sheet, name: str, title: Words, columns: Sequence[Column], *, fold: bool = False) -> Table:
    """Print the columns, each as wide as it needs, and return them as a result's table.

    With `fold`, a table that is wider than the page is printed in blocks of columns, one under another.
    """
    lang, names = sheet.lang, [column.name for column in columns]
    headings = [spoken(column.heading or column.name, lang) for column in columns]
    shown_units = [_shown_unit(column.unit, lang) for column in columns]
    if any(column.is_bilingual for column in columns):
        values, shown = _rows(column.plain() for column in columns), _rows(column.shown(lang) for column in columns)
    else:
        values = shown = _rows(column.values for column in columns)

    def texts(lang: str) -> list[list[str]]:
        return list(map(list, _rows(column.texts(lang) for column in columns)))

    sheet.note_later(name, partial(texts, "en"))
    sheet.skip()
    units = [spoken(column.unit, lang) for column in columns]
    with sheet.printing(PrintedTable(name, title.of(lang), names, headings, units, shown, partial(texts, lang))):
        sheet.lprint(title)
        ready = [column.set_out(lang, *heads) for column, *heads in zip(columns, headings, shown_units, strict=True)]
        for number, block in enumerate(_blocks(ready) if fold else [ready]):
            sheet.lprint_lines([""] * (number > 0) + _lines(block))
    return Table(names, [_as_text(column.unit) for column in columns], values)


def _blocks(columns: list[_SetOut]) -> list[list[_SetOut]]:
    """The fewest even blocks that fit the page. Each starts with the first column."""
    first, *others = columns
    for count in range(1, len(columns)):
        size = ceil(len(others) / count)
        blocks = [[first, *others[start : start + size]] for start in range(0, len(others), size)]
        if all(sum(column.width + 1 for column in block) - 1 <= _TABLE_WIDTH for block in blocks):
            return blocks
    return [columns]


def _lines(columns: Sequence[_SetOut]) -> list[str]:
    gap = " " * (3 if sum(column.width + 3 for column in columns) <= 76 else 1)
    of_a_head = gap.join(column._replace(form="s").field for column in columns)
    of_a_row = gap.join(column.field for column in columns)
    lines = [of_a_head % head for head in _rows(column.heads for column in columns) if any(head)]
    lines += map(of_a_row.__mod__, zip(*(column.cells for column in columns), strict=True))
    return list(map(str.rstrip, lines))


def _rows(columns: Iterable[Sequence[Any]]) -> list[Any]:
    return list(zip(*columns, strict=True))
