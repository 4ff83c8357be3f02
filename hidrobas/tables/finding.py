"""The tables of a file that answer a request, whatever its format, its delimiter and its sheets."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import groupby

from hidrobas.message import Message
from hidrobas.tables import formats
from hidrobas.tables.abridging import abridged
from hidrobas.tables.block import Block
from hidrobas.tables.cells import is_value
from hidrobas.tables.grid import CELLS, WHOLE, Grid, Line, head_of, trimmed_line
from hidrobas.tables.headerless import as_a_series, doubts_of_a_series, series_rows, with_plain_meanings
from hidrobas.tables.layout import KEYS, blocks_in
from hidrobas.tables.numerals import readings
from hidrobas.tables.one_series import with_named_values
from hidrobas.tables.request import Request

Merit = Callable[[Block], tuple[int, ...] | None]
_MARKS = {"comma": ",", "point": "."}


class NoTable(Exception):
    """No table answers the request. `nearest` is the one to show the user, if the file has any."""

    def __init__(self, nearest: Block | None, cause: str = "") -> None:
        self.nearest, self.cause = nearest, cause


def find_tables(grids: Sequence[Grid], request: Request, merit: Merit) -> list[Block]:
    """Those with the greatest merit; on a hidden sheet, only if no other has any. Raises NoTable if there is none."""
    found, misses = list[Block](), list[NoTable]()
    has_visible = False
    for grid in sorted(grids, key=lambda grid: grid.hidden):
        if grid.hidden and has_visible:
            break
        try:
            found += _Search(grid, request, merit).tables()
            has_visible |= bool(found) and not grid.hidden
        except NoTable as miss:
            misses.append(miss)
    if not found:
        raise max(misses, key=lambda miss: _familiarity(miss.nearest), default=NoTable(None))
    merits = [merit(block) or () for block in found] if len(found) > 1 else [()]
    return [block for block, its in zip(found, merits, strict=True) if its == max(merits)]


def _familiarity(block: Block | None) -> tuple[int, int]:
    if block is None:
        return -1, 0
    return sum(bool(column.heading.quantity and column.heading.text) for column in block.columns), len(block.lines)


class _Search:
    def __init__(self, grid: Grid, request: Request, merit: Merit) -> None:
        self._grid, self._request, self._merit = grid, request, merit
        self._is_cut = bool({"rows", "columns"} & set(request.choices.options))

    def tables(self) -> list[Block]:
        """An agency's format comes first, then tables with a header, a lone column, and columns with no header."""
        if known := formats.blocks_in(self._grid, self._request):
            return self._fitting(known, otherwise=NoTable(known[0]))
        headed, bare = list[Block](), list[Block]()
        for delimiter in self._grid.delimiters:
            if not self._grid.is_text or self._request.choices.options or self._has_columns(delimiter):
                for blocks in self._layouts(delimiter):
                    if fitting := self._fitting(
                        [_as_meant(block) for block in blocks if block.header_line or not self._grid.is_text]
                    ):
                        if not any(_lacks_its_key(block, blocks) for block in fitting) or len(blocks) == 1:
                            return fitting
                        headed = fitting + headed
                    headed += [block for block in blocks if block.header_line]
                    bare += [block for block in blocks if not block.header_line and len(block.columns) > 1]
        if fitting := self._fitting(headed[:1]):
            return fitting
        if wide := [block for block in headed if len(block.columns) > 1]:
            raise NoTable(max(wide, key=_familiarity))
        return self._without_a_header(bare)

    def _without_a_header(self, bare: list[Block]) -> list[Block]:
        series = self._blocks(WHOLE, series_rows(self._grid), apart=False) if self._grid.is_text else []
        doubt = next((doubt for block in series for doubt in doubts_of_a_series(block)), "")
        is_one_column = bool(series) and not doubt and all(_holds_single_values(block) for block in series)
        if is_one_column and not _names_a_later_column(self._request):
            return self._fitting([as_a_series(block) for block in series], otherwise=NoTable(series[0]))
        by_delimiter = [list(blocks) for _, blocks in groupby(bare, lambda block: block.delimiter)]
        blocks = [with_plain_meanings(block) for block in max(by_delimiter, key=_evenness, default=[])[:1]]
        cause = Message("no hay un encabezado que nombre sus columnas", "it has no header that names its columns")
        if doubt:
            cause = doubt + Message(", y no hay encabezado", ", and there is no header")
        nearest = next(iter([*blocks, *series, *self._blocks("\t", head_of(self._grid, "\t"), apart=False)]), None)
        return self._fitting(blocks, otherwise=NoTable(nearest, cause if blocks else ""))

    def _fitting(self, blocks: Sequence[Block], otherwise: NoTable | None = None) -> list[Block]:
        mark = _MARKS.get(self._request.choices.options.get("decimal", ""), "")
        blocks = [block._replace(mark=mark or block.mark) for block in blocks]
        fitting = [block for block in blocks if self._merit(with_named_values(block)) is not None]
        if otherwise and not fitting:
            raise otherwise
        return fitting

    def _has_columns(self, delimiter: str) -> bool:
        """Judged on the file's first rows, so that a long one is split only once."""
        return any(
            len(block.columns) > 1 for block in self._blocks(delimiter, head_of(self._grid, delimiter), apart=False)
        )

    def _layouts(self, delimiter: str) -> Iterator[list[Block]]:
        """The tables with empty columns parting them, and then, if that is any different, without."""
        short = None if self._is_cut else abridged(self._grid, delimiter)
        rows = cache(lambda: list(self._grid.lines(delimiter)))

        def laid_out(apart: bool) -> list[Block]:
            quickly = short and short.restored(self._blocks(delimiter, short.ends, apart=apart))
            return quickly or self._blocks(delimiter, rows(), apart=apart)

        apart = laid_out(apart=True)
        yield [piece for block in apart for piece in _repeats(block)]
        if len(apart) > 1:
            yield laid_out(apart=False)

    def _blocks(self, delimiter: str, rows: Sequence[Line], *, apart: bool) -> list[Block]:
        choices = self._request.choices
        if self._is_cut:
            lines, columns = choices.span("rows"), choices.span("columns")
            cut = (
                trimmed_line(number, [cell * (place in columns) for place, cell in enumerate(cells, 1)])
                for number, cells in rows
                if number in lines
            )
            rows = [row for row in cut if row.cells]
        return blocks_in(self._grid, delimiter, rows, apart=apart)


def _as_meant(block: Block) -> Block:
    return as_a_series(block) if len(block.columns) == 1 and block.delimiter == CELLS else with_plain_meanings(block)


def _has_key(block: Block) -> bool:
    return any(column.heading.quantity in KEYS for column in block.columns)


def _lacks_its_key(block: Block, blocks: Sequence[Block]) -> bool:
    """Whether an empty column has cut one table in two, which leaves one part with nothing to order its rows."""
    beside = [other for other in blocks if other.header_line == block.header_line and other.lines[0] == block.lines[0]]
    return len(beside) > 1 and not all(map(_has_key, beside))


def _repeats(block: Block) -> list[Block]:
    """A long table folded to fit a page repeats its headings, as in `Año, Gasto, Año, Gasto`."""
    names = [column.heading.text for column in block.columns]
    for width in range(2, len(names) // 2 + 1):
        if names == names[:width] * (len(names) // width) and _has_key(block):
            return [
                block._replace(columns=block.columns[start : start + width]) for start in range(0, len(names), width)
            ]
    return [block]


def _holds_single_values(block: Block) -> bool:
    cells = block.columns[0].cells[:50]
    return 2 * sum(bool(readings(cell)) for cell in cells) >= sum(cell[:1].isdigit() for cell in cells) > 0


def _names_a_later_column(request: Request) -> bool:
    return any(choice.column.isdecimal() and choice.column != "1" for choice in request.choices.roles.values())


def _evenness(blocks: Sequence[Block]) -> float:
    """The share of the first table's cells that are values. A wrong delimiter leaves text and holes."""
    cells = [cell for column in blocks[0].columns for cell in column.cells[:50]]
    return sum(map(is_value, cells)) / len(cells)
