"""What a computation gives back: tables, a summary, warnings and a figure."""

import os
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from hidrobas.errors import HidrobasError
from hidrobas.message import Message
from hidrobas.notice import Notice as Notice

if TYPE_CHECKING:
    import matplotlib.figure
    import pandas

    from hidrobas.figure import Figure


class Table(NamedTuple):
    """Rows under named columns."""

    columns: Sequence[str]
    units: Sequence[str]  # one for each column, empty where it has none
    rows: Sequence[Sequence[float | str | None]]  # None is an empty cell

    def to_pandas(self) -> "pandas.DataFrame":
        """The table under its column names, with the unit of each in `attrs["units"]`."""
        try:
            import pandas
        except ImportError:
            raise HidrobasError(
                Message(
                    "to_pandas() necesita pandas: pip install pandas", "to_pandas() needs pandas: pip install pandas"
                )
            ) from None
        rows = [[float(cell) if isinstance(cell, float) else cell for cell in row] for row in self.rows]
        frame = pandas.DataFrame(rows, columns=list(self.columns))
        frame.attrs["units"] = dict(zip(self.columns, self.units, strict=True))
        return frame

    def _repr_html_(self) -> str:
        from hidrobas.notebook import table_html

        return table_html(self)


class Result(NamedTuple):
    """What a function of the library returns."""

    tables: Mapping[str, Table]  # the main one first
    summary: Mapping[str, Any]
    warnings: Sequence[Notice]
    figure: Callable[[], "Figure"]  # as plain data, built only when someone wants to see it
    units: Mapping[str, str] = {}  # of the summary's values
    sources: Sequence[Mapping[str, Any]] = ()  # how each table was read

    def plot(self, lang: str = "es") -> "matplotlib.figure.Figure":
        """The figure, labelled in Spanish ("es") or English ("en"). Save it with its `savefig`."""
        from hidrobas.plots import drawn

        return drawn(self.figure(), lang)

    def report(self, path: str | os.PathLike[str], lang: str = "es") -> None:
        """Write it as a document, in the format of the name's ending: .html, .docx or .xlsx."""
        from hidrobas.reports.of_result import library_document
        from hidrobas.reports.writing import save

        parts = self.summary, self.units, self.tables, self.figure(), self.warnings, self.sources
        save(library_document(*parts, lang), path)

    def __repr__(self) -> str:
        return describe(self.summary, self.tables, self.warnings)

    def _repr_html_(self) -> str:
        from hidrobas.notebook import result_html

        return result_html(self.summary, self.units, self.tables, self.warnings)


# not translated: Python's own prompt is English
def describe(summary: Mapping[str, Any], tables: Mapping[str, Table], warnings: Sequence[Notice]) -> str:
    """A result in a few lines, for Python's prompt."""
    values = (
        f"{name}={value:.7g}" if isinstance(value, float) else f"{name}={value}" for name, value in summary.items()
    )
    lines = [
        f"summary: {', '.join(values)}",
        f"tables: {', '.join(f'{name} ({len(table.rows)} rows)' for name, table in tables.items())}",
        *(warning.line("en") for warning in warnings),
    ]
    return "\n".join(lines)
