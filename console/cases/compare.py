"""Running a case and holding each printed figure against the text of our report."""

import csv
import os
from collections.abc import Iterator, Sequence
from math import isclose
from typing import Any, NamedTuple

from console.cases.case import DESCRIPTION, Case, text_of
from console.cases.older import Row, rows_as_stored
from console.given import line_of
from console.replay import Replay
from console.responses import Responses
from console.session import run_session
from hidrobas.errors import InputError
from hidrobas.message import Message
from hidrobas.tables.text import decode, read_bytes, split_lines
from port.runtime.result import Result

EXACT, WITHIN, EXPLAINED, UNEXPLAINED, ILLEGIBLE, FAILED = VERDICTS = (
    "exact",
    "within",
    "explained",
    "unexplained",
    "illegible",
    "failed",
)
SUMMARY = "summary"
_UNREAD = "?"
_ABSENT = Message("nada", "nothing")
_ROW_COUNT = Message("(número de renglones)", "(number of rows)")


class Figure(NamedTuple):
    table: str  # the name of the expected table, or SUMMARY
    row: int  # from 1; in the summary, the run
    column: str
    printed: str
    computed: str
    value: Any = None  # unrounded, for a comparison within a tolerance

    @property
    def place(self) -> str:
        if self.table == SUMMARY:
            run = Message(f" de la corrida {self.row}", f" of run {self.row}") * (self.row > 1)
            return Message(f"resumen, {self.column}", f"summary {self.column}") + run
        return (
            Message(f"{self.table}, renglón {self.row}, columna ", f"{self.table} row {self.row}, column ")
            + self.column
        )


class Finding(NamedTuple):
    figure: Figure
    verdict: str
    cause: str = ""


def run_case(case: Case) -> list[Result]:
    job = case.job._replace(folders=[case.folder], keeps_files=False)
    return run_session(Replay(job, Responses.from_file(case.answers)))[0]


def compare(case: Case) -> list[Finding]:
    results = run_case(case)
    try:
        findings = [_judge(figure, case.description) for figure in _figures(case, results)]
    except (AttributeError, KeyError, TypeError, ValueError) as error:
        missing = Message(f"falta la clave {error}", f"the key {error} is missing")
        malformed = Message("un valor no tiene la forma debida", f"a value is malformed ({error})")
        cause = missing if isinstance(error, KeyError) else malformed
        raise InputError(f"{os.path.join(case.folder, DESCRIPTION)}: " + cause) from None
    if all(finding.verdict == ILLEGIBLE for finding in findings):
        raise InputError(
            case.folder + Message(" no tiene cifras esperadas que comprobar", " has no expected figure to check")
        )
    return findings


def _figures(case: Case, results: Sequence[Result]) -> Iterator[Figure]:
    for name, spec in case.description.get("tables", {}).items():
        run, table = spec.get("run", 1), spec.get("table", name)
        result = results[run - 1] if 0 < run <= len(results) else None
        rows: list[Row] = []
        if result and table in result.sheet.cells:
            columns, _, values = result.tables[table]
            pairs = zip(result.sheet.cells[table], values, strict=True)
            rows = [dict(zip(columns, zip(*pair, strict=True), strict=True)) for pair in pairs]
        stored = list(_printed_cells(os.path.join(case.folder, f"{name}.csv")))
        if case.older_release or spec.get("by_name"):
            rows = rows_as_stored(stored, rows)
        if len(rows) != spec.get("rows", len(rows)):
            yield Figure(name, len(rows), _ROW_COUNT, str(spec["rows"]), str(len(rows)))
        for row, column, printed in stored:
            cells = rows[row - 1] if 0 < row <= len(rows) else {}
            yield Figure(name, row, column, printed, *cells.get(column, (_ABSENT, None)))
    for run, summary in enumerate(case.description.get("summaries", []), 1):
        texts, total = (results[run - 1].sheet.figures, results[run - 1].summary) if run <= len(results) else ({}, {})
        for name, printed in summary.items():
            yield Figure(SUMMARY, run, name, str(printed), texts.get(name, _ABSENT), total.get(name))


def _printed_cells(path: str) -> Iterator[tuple[int, str, str]]:
    try:
        header, *rows = list(csv.reader(split_lines(decode(read_bytes(path), path)))) or [[]]
    except csv.Error as error:
        raise InputError(Message(f"{path}: no es un CSV válido", f"{path}: {error}")) from None
    if header[:1] != ["row"]:
        raise InputError(
            line_of(path, 1) + Message(": el encabezado debe empezar con `row,`", ": the header must start with `row,`")
        )
    for line, cells in enumerate(rows, 2):
        if not any(cells):
            continue
        if len(cells) != len(header) or not cells[0].strip().isdecimal():
            count = len(header) - 1
            cause = Message(
                f"hacen falta un número de renglón y {count} celdas", f"a row number and {count} cells are needed"
            )
            raise InputError(line_of(path, line) + ": " + cause)
        for column, cell in zip(header[1:], cells[1:], strict=True):
            if cell.strip():
                yield int(cells[0]), column.strip().removeprefix("'"), cell.strip().removeprefix("'")


def _agrees(expected: str, figure: Figure, tolerance: dict[str, Any] | None) -> bool:
    if not tolerance:
        return expected == figure.computed
    within, scale = float(tolerance["within"]), float(tolerance.get("scale", 1))
    try:
        return bool(abs(float(expected) * scale - figure.value) <= within * (1 + 1e-9))
    except (TypeError, ValueError):
        return False


def _is_a_tie(figure: Figure) -> bool:
    """Whether a double lies so nearly half-way between the two texts that round-off alone chooses one."""
    decimals = len(figure.computed.partition(".")[2])
    try:
        printed, computed = float(figure.printed), float(figure.computed)
    except ValueError:
        return False
    are_neighbours = isclose(abs(printed - computed), 10**-decimals, rel_tol=1e-3)
    return (
        type(figure.value) is float
        and are_neighbours
        and isclose(figure.value, (printed + computed) / 2, rel_tol=1e-11)
    )


def _in_the_printed_unit(figure: Figure, tolerance: dict[str, Any] | None) -> Figure:
    scale = float((tolerance or {}).get("scale", 1))
    if scale in (0, 1) or not isinstance(figure.value, int | float):
        return figure
    return figure._replace(computed=f"{float(figure.value) / scale:.7g}")


def _judge(figure: Figure, description: dict[str, Any]) -> Finding:
    if figure.printed == _UNREAD:
        return Finding(figure, ILLEGIBLE)
    if figure.printed == figure.computed:
        return Finding(figure, EXACT)
    tolerances = description.get("tolerances", {})
    tolerance = tolerances.get(f"{figure.table}.{figure.column}", tolerances.get(figure.column))
    figure = _in_the_printed_unit(figure, tolerance)
    for known in description.get("differences", []):
        here = (known["table"], known.get("row", 1), known["column"], known["printed"]) == figure[:4]
        if here and _agrees(known["expected"], figure, tolerance):
            cause = known["cause"] and text_of(known, "cause")
            return Finding(figure, UNEXPLAINED if known.get("unexplained") else EXPLAINED, cause)
    if not (_agrees(figure.printed, figure, tolerance) or _is_a_tie(figure)):
        return Finding(figure, FAILED)
    if tolerance and tolerance.get("unexplained"):
        return Finding(figure, UNEXPLAINED, text_of(tolerance, "reason"))
    return Finding(figure, WITHIN)
