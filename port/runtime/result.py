"""What a program is, and what one run of it returns."""

import os
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from hidrobas.errors import InputError
from hidrobas.message import Message
from hidrobas.result import Notice, Table, describe
from port.runtime.device import Device
from port.runtime.dialog import Dialog
from port.runtime.printer import Sheet
from port.runtime.questions import Question

if TYPE_CHECKING:
    import matplotlib.figure

    from hidrobas.figure import Figure
    from hidrobas.reports.document import Document


class ResultFile(NamedTuple):
    name: str
    text: str
    append: bool = False  # a log, to which each run adds its line


class Result(NamedTuple):
    inputs: Mapping[str, Any]
    tables: Mapping[str, Table]  # the main one first
    summary: Mapping[str, Any]
    warnings: Sequence[Notice]
    sheet: Sheet
    figure: Callable[[], "Figure"]  # built only when someone wants to see it
    files: Sequence[ResultFile] = ()  # for the folder that the input FOLDER names
    defaults: Sequence[str] = ()  # the inputs that were not given
    sources: Sequence[Mapping[str, Any]] = ()  # how each data file was read
    compose: Callable[["Result"], "Document"] | None = None  # set by `run_pass`, which knows the program

    def plot(self, lang: str | None = None) -> "matplotlib.figure.Figure":
        """The figure of `--plot`, by default in the report's language."""
        from hidrobas.plots import drawn

        return drawn(self.figure(), lang or self.sheet.lang)

    def document(self) -> "Document":
        if self.compose is None:
            raise InputError(
                Message("solo un resultado de port.api.run tiene informe", "only a result of port.api.run has a report")
            )
        return self.compose(self)

    def report(self, path: str | os.PathLike[str], lang: str | None = None) -> None:
        """Write the document of `--report`: .html, .docx or .xlsx. Its language is the run's."""
        from hidrobas.reports.writing import save

        if lang not in (None, self.sheet.lang):
            raise InputError(
                Message(
                    f"el idioma de esta corrida es {self.sheet.lang!r}; para otro, dé lang={lang!r} a run()",
                    f"this run's language is {self.sheet.lang!r}; for another, give lang={lang!r} to run()",
                )
            )
        save(self.document(), path)

    def __repr__(self) -> str:
        return describe(self.summary, self.tables, self.warnings)

    def _repr_html_(self) -> str:
        from hidrobas.notebook import result_html

        return result_html(self.summary, {}, self.tables, self.warnings)


class Program(NamedTuple):
    dialog: Dialog
    run: Callable[[Device], Result]  # one pass: the dialog, the computation and the report
    again: Question  # asked after each pass
