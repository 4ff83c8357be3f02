"""Where a session's results go: the files of `--report`, `--json` and the other options in `job.KINDS`."""

import os
import sys
from collections.abc import Iterable, Mapping
from itertools import combinations

from console.device import Record
from console.export import as_csv, as_json
from console.files.output import check_new_folder, check_writable, same_file, write_files, write_folder
from console.hints import quoted
from console.job import CASE, EXCEL, leaves_stdout_to_the_report
from console.responses import recording
from hidrobas.errors import InputError
from hidrobas.files import FileInUse, cannot_write
from hidrobas.message import Message

_PLOT_FORMATS = ("png", "svg", "pdf")
_TEXT = Message("texto simple", "plain text")
_PLAIN_KINDS = {"printer": _TEXT, "csv": "CSV", EXCEL: "CSV", "json": "JSON", "record": _TEXT}
_WEB = Message("Para una página web, utilice --report {name}", "For a web page, use --report {name}")
_WORD = Message("Para un documento de Word, utilice --report {name}", "For a Word document, use --report {name}")
_BOOK = Message("Para un libro de Excel, utilice --report {name}", "For a workbook, use --report {name}")
_PDF = Message(
    "Para un PDF, utilice --report {name} e imprímalo desde un navegador",
    "For a PDF, use --report {name} and print that from a browser",
)
_DOCUMENTS = {  # endings that promise more than text: the way to get each, and the ending that it takes
    **dict.fromkeys(("html", "htm"), (_WEB, ".html")),
    **dict.fromkeys(("docx", "odt"), (_WORD, ".docx")),
    **dict.fromkeys(("xlsx", "xlsm", "xls", "ods"), (_BOOK, ".xlsx")),
    "pdf": (_PDF, ".html"),
}


def _ending(path: str) -> str:
    return os.path.splitext(path)[1][1:].lower()


def check_ending(kind: str, path: str, has_report: bool = True) -> None:
    """Refuse a name that promises a format which the option does not write. `has_report` is of the command."""
    if kind == "report":
        from hidrobas.reports.writing import format_of

        format_of(path)
    elif kind == "plot" and _ending(path) not in _PLOT_FORMATS:
        raise InputError(
            Message(
                f"no se puede dibujar {path}: el nombre debe terminar en .png, .svg o .pdf",
                f"cannot draw {path}: the name must end in .png, .svg or .pdf",
            )
        )
    elif kind in _PLAIN_KINDS and _ending(path) in _DOCUMENTS:
        way, ending = _DOCUMENTS[_ending(path)]
        advice = ". " + Message(way.es, way.en, name=quoted(os.path.splitext(path)[0] + ending))
        cause = Message(f"--{kind} escribe ", f"--{kind} writes ") + _PLAIN_KINDS[kind]
        raise InputError(cannot_write(path, cause + advice * has_report))


def _check_excel(path: str) -> None:
    from console.excel import marks

    marks()
    if path == "-":
        raise InputError(
            Message(
                "--excel-csv necesita un nombre de archivo; para una tubería, utilice --csv -",
                "--excel-csv needs a file name; for a pipe, use --csv -",
            )
        )


class Outputs:
    def __init__(self, paths: Mapping[str, str]) -> None:
        """`paths` is by kind; `-` is standard output."""
        self.paths = paths
        for (first, a), (second, b) in combinations(paths.items(), 2):
            if a == b == "-" or same_file(a, b):
                place = Message("la salida estándar", "standard output") if a == "-" else a
                both = Message(
                    f"--{first} y --{second} escriben en el mismo lugar: ", f"--{first} and --{second} both write to "
                )
                raise InputError(both + place)
        for kind, path in paths.items():
            check_ending(kind, path)
            if kind == EXCEL:
                _check_excel(path)
            if kind == CASE:
                check_new_folder(path)
            elif path != "-":
                check_writable(path)

    @property
    def report_on_stdout(self) -> bool:
        return leaves_stdout_to_the_report(self.paths)

    def spare(self, inputs: Iterable[str], *, but: str = "") -> None:
        """Refuse to write over a file that the run reads."""
        for source in inputs:
            for kind, path in self.paths.items():
                if kind != but and path != "-" and same_file(source, path):
                    raise InputError(
                        Message(
                            f"--{kind} sobrescribiría {source}, que esta corrida lee",
                            f"--{kind} would overwrite {source}, which this run reads",
                        )
                    )

    def write(self, record: Record, texts: Mapping[str, str] = {}) -> None:
        """`texts`, by kind, stand in for what the record would give."""
        contents = {
            path: texts[kind].encode() if kind in texts else self._content(kind, record)
            for kind, path in self.paths.items()
            if kind != CASE
        }
        piped = contents.pop("-", b"")
        try:
            write_files(contents)
        except FileInUse:  # the files are safe under other names, and the rest must not be lost either
            self._write_the_rest(record, piped)
            raise
        self._write_the_rest(record, piped)

    def _write_the_rest(self, record: Record, piped: bytes) -> None:
        if CASE in self.paths:
            from console.cases.snapshot import case_files

            write_folder(self.paths[CASE], case_files(record))
        sys.stdout.write(piped.decode())

    def _content(self, kind: str, record: Record) -> bytes:
        if kind == "printer":
            return "".join(result.sheet.text for result in record.results).encode()
        if kind == "report":
            from hidrobas.reports import writing
            from port.documents.composing import session_document

            return writing.render(session_document(record.results), _ending(self.paths[kind]))
        if kind == "plot":
            from hidrobas.plots import render

            return render([result.figure() for result in record.results], record.lang, _ending(self.paths[kind]))
        if kind == EXCEL:
            from console.excel import as_excel_csv

            return as_excel_csv(record.results, record.lang)
        if kind == "record":
            return recording(record.program, record.log, record.lang).encode()
        return (as_json(record.program, record.results) if kind == "json" else as_csv(record.results)).encode()
