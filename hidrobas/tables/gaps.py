"""Cells that stand for no value: gaps in a record, the blanks of a rating under its crest, and codes such as 9999."""

import re
from collections.abc import Sequence
from itertools import filterfalse

from hidrobas.errors import excerpt
from hidrobas.message import Message
from hidrobas.tables.block import Block, Column
from hidrobas.tables.cells import has_digits, is_error, is_missing
from hidrobas.tables.columns import Warn
from hidrobas.tables.evidence import rough_values
from hidrobas.tables.numbers import decimal_mark, numbers_in
from hidrobas.words import Words

_CODE = re.compile(
    r"-(?:9{2,}|8{4,})(?:\.9+|\.8+)?|(?:9{3,}|8{4,})(?:\.9+|\.8+)?|-?3276[78]|1e\+(?:20|3\d)|-3\.40\d*e\+38"
)
_OUT_OF_ALL_PROPORTION = 3  # times the largest other value
_KEPT = Message("se lee tal cual; si lo es, quítela", "is read as it stands; if it is one, take it out")


def without_gaps(block: Block, numbers: Sequence[int], warn: Warn, *, daily: bool) -> Block:
    """Without the rows that lack a value in one of those columns. A daily record's usual signs pass quietly."""
    gaps: dict[int, str] = {}
    for column in map(block.column, numbers):
        blank = {cell for cell in set(column.cells) if is_missing(cell) or not has_digits(cell)}
        gaps |= {row: cell for row, cell in enumerate(column.cells) if cell in blank} if blank else {}
    told = [row for row, cell in gaps.items() if not daily or is_error(cell) or not is_missing(cell)]
    if told and len(gaps) < len(block.lines):
        cause = Message(
            "{cell} se toma como un {period} sin registro; casos en total: {count}",
            "{cell} is taken for a {period} with no record; {count} such in all",
            cell=excerpt(gaps[min(told)]) if gaps[min(told)] else Message("una celda vacía", "an empty cell"),
            period=Message("día", "day") if daily else Message("año", "year"),
            count=len(told),
        )
        warn("gap", block.about(min(told), cause))
    if not gaps:
        return block
    if len(gaps) == len(block.lines):
        raise block.refuse(
            0,
            Message(
                "no hay ningún valor en {column}, ni aquí ni más abajo",
                "there is no value under {column}, here or below",
                column=block.column(numbers[0]).name,
            ),
        )
    kept = block.only([row for row in range(len(block.lines)) if row not in gaps])
    return kept.remark(
        Words(f"renglones sin valor, omitidos: {len(gaps)}", f"rows with no value, left out: {len(gaps)}")
    )


def without_codes(block: Block, column: Column, warn: Warn, *, may_drop: bool) -> Block:
    """A code far beyond the other values is no value. One among them may be a true one, and is kept."""
    values = numbers_in(block, column)
    large = {value for value in values if not -99 < value < 998}  # the rest are too small to be codes
    codes = {value for value in large if _CODE.fullmatch(f"{value:.10g}")}
    if not codes:
        return block
    largest = max(filterfalse(codes.__contains__, values), default=0)
    far = {code for code in codes if code < 0 or code > _OUT_OF_ALL_PROPORTION * largest} if largest else set()
    doubtful = {code for code in codes - far if code > largest and (code > 1000 or values.count(code) > 2)}
    for found, dropped in ((far, may_drop), (doubtful, False)):
        if rows := [row for row, value in enumerate(values) if value in found] if found else []:
            cause = Message(
                "{code:.10g} parece una clave de dato faltante, y {fate}; casos en total: {count}",
                "{code:.10g} looks like a code for no data, and {fate}; {count} such in all",
                code=values[rows[0]],
                fate=Message("se omite", "is left out") if dropped else _KEPT,
                count=len(rows),
            )
            warn("no-data-code", block.about(rows[0], cause))
    if not (far and may_drop):
        return block
    kept = block.only([row for row, value in enumerate(values) if value not in far])
    count = len(values) - len(kept.lines)
    return kept.remark(Words(f"claves de dato faltante, omitidas: {count}", f"codes for no data, left out: {count}"))


def with_zeros_under_the_crest(block: Block, level: Column, number: int, warn: Warn) -> Block:
    """A rating is often left blank at the levels where nothing flows yet."""
    column, levels = block.column(number), numbers_in(block, level)
    upward = sorted(range(len(levels)), key=levels.__getitem__)
    blank = next((place for place, row in enumerate(upward) if not _is_blank(column.cells[row])), 0)
    if not blank:
        return block
    cells = list(column.cells)
    for row in upward[:blank]:
        cells[row] = "0"
    last, first = upward[blank - 1], upward[blank]
    if rough_values(column._replace(cells=[cells[first]]), decimal_mark(block))[0]:
        cause = Message(
            "la celda en blanco de {column} se toma como 0, así que el gasto empieza en la elevación {level:.10g}; "
            "si la cresta está en otra, dele un renglón con un 0",
            "the blank under {column} is taken for 0, so the flow starts at the level {level:.10g}; "
            "if the crest lies elsewhere, give it a row with a 0",
            column=column.name,
            level=levels[last],
        )
        warn("blank-discharge", block.about(last, cause))
    columns = [each._replace(cells=cells) if each is column else each for each in block.columns]
    return block._replace(columns=columns).remark(
        Words(f"{blank} descargas en blanco bajo la cresta valen 0", f"{blank} blank discharges under the crest are 0")
    )


def _is_blank(cell: str) -> bool:
    return not cell.strip("-–—")
