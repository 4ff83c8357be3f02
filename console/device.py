"""What the keyboard and the replay Devices share: data files, the log of answers, and warnings."""

import os
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, NamedTuple

from console.given import Given
from console.job import Job, is_terminal
from console.responses import Answered
from console.set_lines import SetLines
from console.settings import Settings, from_options
from hidrobas.errors import InputError
from hidrobas.message import filled
from hidrobas.result import Notice
from hidrobas.words import Words
from port.runtime.device import Accept, Device
from port.runtime.dialog import Confirmed, variables
from port.runtime.questions import Answers, Prompt
from port.runtime.result import Result

if TYPE_CHECKING:
    from hidrobas.tables.columns import DataFile

SAVED = Words("Guardado en", "Saved in")
_WORKING = Words("Calculando", "Computing")


class Record(NamedTuple):
    """All that can be saved of a session."""

    program: str
    lang: str
    corrected: bool
    log: Sequence[Answered]
    files: Mapping[str, str]
    tails: Mapping[str, str]
    results: Sequence[Result]


def located(given: Given, prompt: Prompt, error: InputError) -> InputError:
    return InputError(filled("{origin}: {refusal}", origin=given.origin, refusal=prompt.refused(error)))


class ConsoleDevice(Device):
    def __init__(self, job: Job) -> None:
        self.job = job
        self.variables = {variable.question.name: variable for variable in variables(job.entry.load().dialog)}
        self.set_lines = SetLines("", [], self.variables)
        self.settings = Settings(job.entry.name, self.variables, from_options(job.assignments))
        self.folders, self.lang, self.corrected = job.folders, job.lang or "es", job.corrected
        self.log: list[Answered] = []
        self.report = ""
        self.files: dict[str, str] = {}  # the path of each data file read, by the name it was given
        self.tails: dict[str, str] = {}  # the sheet and the columns that follow the file in each of those names
        self._notices: dict[str, list[Notice]] = {}  # by data file, so that asking again replaces them

    def take_set_lines(self, file: str, lines: Sequence[str]) -> None:
        """Heed the `#set` lines of a response file. `--set` overrules them."""
        self.set_lines = SetLines(file, lines, self.variables)
        if self.set_lines.ordinary:
            assignments = [*self.set_lines.ordinary, *from_options(self.job.assignments)]
            self.settings = Settings(self.job.entry.name, self.variables, assignments)

    def lprint(self, report: str) -> None:
        self.report = report

    def open(self, name: str) -> "DataFile":
        from hidrobas.tables.sources import locate, open_file

        reference = locate(name, self.folders)
        self.files[name], self.tails[name] = reference.path, reference.tail
        notices = self._notices[name] = []
        return open_file(reference, notices)

    @contextmanager
    def progress(self, total: int) -> Iterator[Callable[[int], None]]:
        if not is_terminal(sys.stderr):
            yield lambda amount: None
            return
        from rich.console import Console
        from rich.progress import Progress

        with Progress(console=Console(stderr=True), transient=True) as bar:
            task = bar.add_task(_WORKING.of(self.lang), total=total)
            yield lambda amount: bar.advance(task, amount)

    def try_group(self, group: Confirmed, answers: Answers) -> bool:
        start = len(self.log)
        confirmed = super().try_group(group, answers)
        if not confirmed:
            del self.log[start:]
        return confirmed

    def record(self, results: Sequence[Result]) -> Record:
        return Record(self.job.entry.name, self.lang, self.corrected, self.log, self.files, self.tails, results)

    def file_notices(self, inputs: Sequence[Any]) -> list[Notice]:
        notices, self._notices = self._notices, {}
        return [notice for name, found in notices.items() if name in inputs for notice in found]

    def keep_files(self, result: Result) -> list[Notice]:
        """Write a run's result files into the folder that its user named, if any."""
        folder = result.inputs.get("FOLDER")
        if not (folder and self.job.keeps_files):
            return []
        from console.files.results import write_results

        paths, notices = write_results(
            os.path.expanduser(folder), result.files, replace=self.job.replace, inputs=list(self.files.values())
        )
        for path in paths:
            self.show(f"{SAVED.of(self.lang)} {path}")
        return notices

    def closing_notices(self) -> list[Notice]:
        """What was given but never asked for."""
        return [*self.settings.unused(), *self.set_lines.unused()]

    def take(self, prompt: Prompt, accept: Accept, text: str) -> Any:
        """Accept an answer and log it."""
        value = accept(text)
        if self.decimal_mark and isinstance(value, float) and text.strip():
            text = repr(value)  # it may be ambiguous away from its neighbours
        self.log.append(Answered(prompt, text))
        return value
