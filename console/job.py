"""One `run` or `example`, as the command line or the menu asks for it."""

import sys
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from console.streams import is_terminal as is_terminal
from port.catalog import Entry

CASE, EXCEL = "save-case", "excel-csv"
KINDS = ("report", "printer", "record", "json", "csv", EXCEL, "plot", CASE)  # the options that name an output


class Job(NamedTuple):
    entry: Entry
    answers: str | None = None  # a response file
    folders: Sequence[str] = ("",)  # where data files are looked for; "" is the working folder
    assignments: Sequence[str] = ()  # --set
    outputs: Mapping[str, str] = {}  # paths, by option
    corrected: bool = False
    lang: str | None = None  # None if the user named none
    theme: str | None = None
    echo: bool = False
    resume: str | None = None  # a file, or "" for the last unfinished run
    keeps_files: bool = True  # whether result files are written; `verify` writes none
    replace: bool = False  # whether they overwrite those of an earlier run


def leaves_stdout_to_the_report(outputs: Mapping[str, str]) -> bool:
    return "printer" not in outputs and "-" not in outputs.values()


def can_type() -> bool:
    return is_terminal(sys.stdin)
