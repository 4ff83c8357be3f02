"""The rows of a table that are not its data: sums, means and notes."""

import re
from collections.abc import Sequence

from hidrobas.message import Message
from hidrobas.tables.block import Block, Column
from hidrobas.tables.cells import has_digits, is_missing, is_value, shown
from hidrobas.tables.columns import Warn
from hidrobas.tables.spelling import printable
from hidrobas.tables.summaries import cells_of, first_sum, first_without_a_key, is_labelled_statistic, is_summary
from hidrobas.words import Words

_NOTE = re.compile(r"\W*(?:fuente|source|fonte|notas?|notes?|elabor\w+|obs\w*)\b.*|.*[:=]", re.IGNORECASE)


def without_margins(block: Block, key: int | None, numbers: Sequence[int], warn: Warn) -> Block:
    """`key` is the number of the column that orders the rows, if any, and `numbers` those of the values wanted."""
    columns = [block.column(number) for number in numbers]
    key_cells = None if key is None else block.column(key).cells
    end = _end_of_data(block, key_cells, columns)
    if key_cells is not None:  # whatever follows a "Mean" with no key of its own is one more statistic
        foot = range(first_without_a_key(key_cells, end), end)
        labelled = (row for row in foot if _is_labelled_summary(block, key_cells, row))
        end = next((row for row in labelled if not has_digits(key_cells[row])), end)
    sum_row = first_sum(block, key_cells, columns, end)
    if sum_row is not None:
        if not any(map(is_summary, cells_of(block, sum_row))):
            cause = Message(
                "tiene la suma o la media de los renglones de arriba, así que los valores terminan antes",
                "it holds the sum or the mean of the rows above, so the values end before it",
            )
            warn("sum-row", block.about(sum_row, cause))
        end = sum_row
    while end > 1 and key_cells is None and is_labelled_statistic(block, columns, end - 1):
        end -= 1
    wanted = [column.cells for column in columns] + ([] if key_cells is None else [key_cells])
    rows = list(range(end))
    if all("" in cells for cells in wanted):
        rows = [row for row in rows if any(cells[row] for cells in wanted) or _is_empty_datum(block, row, key_cells)]
    if key_cells is not None:
        rows = [row for row in rows if key_cells[row][:1].isdigit() or not _is_labelled_summary(block, key_cells, row)]
    return _noted(block, rows, columns)


def _is_empty_datum(block: Block, row: int, key_cells: Sequence[str] | None) -> bool:
    """With no key to tell, a row that has other values and lacks the one wanted is a gap."""
    return key_cells is None and any(map(is_value, cells_of(block, row)))


def _is_labelled_summary(block: Block, key_cells: Sequence[str], row: int) -> bool:
    return not is_value(key_cells[row]) and any(map(is_summary, cells_of(block, row)))


def _is_prose(cell: str) -> bool:
    """As against a mistyped number, or a sign of no value."""
    words = re.findall(r"[^\W\d_]{3,}", cell)
    return not is_missing(cell) and bool(words) and (len(words) > 1 or not has_digits(cell))


def _end_of_data(block: Block, key_cells: Sequence[str] | None, columns: Sequence[Column]) -> int:
    """The row after which there are only notes, summaries, and the rest of a longer neighbour."""
    end = len(block.lines)
    while end > 0 and not _is_data(block, end - 1, key_cells, columns):
        end -= 1
    return end


def _is_data(block: Block, row: int, key_cells: Sequence[str] | None, columns: Sequence[Column]) -> bool:
    """A faulty row counts, so that it is reported and not lost."""
    values, cells = [column.cells[row] for column in columns], cells_of(block, row)
    key = "" if key_cells is None else key_cells[row]
    if is_value(key):
        return any(values) or any(map(is_value, cells[1:])) or not _set_apart(block, row)
    if not any(values) and _is_empty_datum(block, row, key_cells) and len(columns) == len(block.columns) - 1:
        return True
    label = cells[0] if cells else ""
    if _NOTE.fullmatch(label) or (key_cells is not None and is_summary(label)):
        return False
    if _is_prose(key) and _set_apart(block, row):
        return False
    return any(cell and not _is_prose(cell) for cell in [*values, key if has_digits(key) else ""])


def _set_apart(block: Block, row: int) -> bool:
    """Whether an empty line parts it, and the few rows above it, from rows that otherwise follow one another."""
    lines = block.lines
    breaks = [each for each in range(max(row - 4, 1), row + 1) if lines[each] > lines[each - 1] + 1]
    return bool(breaks) and breaks[0] > 1 and lines[1] == lines[0] + 1


def _noted(block: Block, rows: list[int], columns: Sequence[Column]) -> Block:
    """The block with those rows alone. The others' text joins its titles, and the reading names any with a value."""
    if len(rows) == len(block.lines):
        return block
    left_out = sorted(set(range(len(block.lines))).difference(rows))[:60]
    notes = [" ".join(map(shown, cells)) for row in left_out if not all(map(is_value, cells := cells_of(block, row)))]
    result = block.only(rows)._replace(titles=[*block.titles, *notes])
    for row in [row for row in left_out if any(is_value(column.cells[row]) for column in columns)][:5]:
        line, text = block.lines[row], printable(" ".join(map(shown, cells_of(block, row))))[:40]
        result = result.remark(Words(f"se omite la línea {line}: {text}", f"line {line} is left out: {text}"))
    return result
