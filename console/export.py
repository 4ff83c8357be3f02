"""A run's results as JSON and CSV."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from typing import TYPE_CHECKING, Any, TypeAlias

from hidrobas.tables.numerals import readings
from port.runtime.result import Result
from port.runtime.single import plain

if TYPE_CHECKING:
    from hidrobas.study.result import StudyResult

Exported: TypeAlias = "Result | StudyResult"
_MANY_ROWS = 5000


def _plain(value: Any) -> Any:
    if isinstance(value, float):
        return plain(value)
    if isinstance(value, Mapping):
        return {name: _plain(item) for name, item in value.items()}
    return [_plain(item) for item in value] if isinstance(value, list | tuple) else value


def as_json(program: str, results: Sequence[Exported]) -> str:
    """One document to a line, for each run."""
    import json

    documents = (
        {
            "program": program,
            "inputs": result.inputs,
            "tables": {name: table._asdict() for name, table in result.tables.items()},
            "summary": result.summary,
            "warnings": [warning._asdict() for warning in result.warnings],
            "defaults": result.defaults,
            "sources": result.sources,
        }
        for result in results
    )
    return "".join(json.dumps(_plain(document), ensure_ascii=False) + "\n" for document in documents)


def _inert(cell: Any) -> Any:
    """Keep a spreadsheet from taking a user's text for a formula."""
    risky = isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@", "'")) and not readings(cell)
    return "'" + cell if risky else _plain(cell)


def csv_text(rows: Iterable[Iterable[Any]]) -> str:
    import csv
    import io

    text = io.StringIO()
    inert = ([cell if type(cell) is float else _inert(cell) for cell in row] for row in rows)
    csv.writer(text, lineterminator="\n").writerows(inert)
    return text.getvalue()


def _csv_of_figures(rows: Sequence[Sequence[Any]]) -> str:
    """The same text as `csv_text` gives. A JSON encoder finds the digits of a long table ten times sooner."""
    if len(rows) < _MANY_ROWS or not set(map(type, chain.from_iterable(rows))) <= {float, int}:
        return csv_text(rows)
    from msgspec import json

    text = json.encode(rows).decode()[2:-2].replace("],[", "\n") + "\n"
    if not _has_another_spelling(text):
        return text
    pairs = zip(rows, text.splitlines(keepends=True), strict=True)
    return "".join(",".join(map(repr, row)) + "\n" if _has_another_spelling(line) else line for row, line in pairs)


def _has_another_spelling(json_text: str) -> bool:
    """JSON writes a very large or small number, or one that is not finite, otherwise than Python does."""
    return "e" in json_text or "0.0000" in json_text or "null" in json_text


def as_csv(results: Sequence[Exported]) -> str:
    """Each run's main table. Several runs get a RUN column, and the columns of them all."""
    tables = [next(iter(result.tables.values())) for result in results]
    heads = [
        [f"{name} ({unit})" if unit else name for name, unit in zip(table.columns, table.units, strict=True)]
        for table in tables
    ]
    header = ["RUN"] * (len(results) > 1) + list(dict.fromkeys(name for head in heads for name in head))
    if heads == [header]:
        return csv_text([header]) + _csv_of_figures(tables[0].rows)
    rows: list[Iterable[Any]] = [header]
    for run, (head, table) in enumerate(zip(heads, tables, strict=True), 1):
        rows += [map({**dict(zip(head, row, strict=True)), "RUN": run}.get, header) for row in table.rows]
    return csv_text(rows)
