"""Help with a question that names a table: the workbook to offer, and the columns to take from an unclear one."""

from collections.abc import Mapping

from console.terminal.saving import ask
from console.terminal.screen import PlainScreen
from hidrobas.errors import InputError
from port.runtime.inputs import parse_text
from port.runtime.questions import Question

WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")


def workbook_for(question: Question, tails: Mapping[str, str]) -> str:
    """A workbook that gave one table is offered for the next that is needed. `tails` is that of a ConsoleDevice."""
    if question.kind != "file" or question.default is not None:
        return ""
    files = (name.removesuffix(tail) for name, tail in reversed([*tails.items()]))
    return next((file for file in files if file.lower().endswith(WORKBOOKS)), "")


def with_columns(
    screen: PlainScreen, error: InputError, answer: str, tails: Mapping[str, str], lang: str
) -> str | None:
    """If the error is that a table does not say which column is which, ask, and give the file's name with the choice.

    It is empty if the user would rather name another file, and None if the error is of another kind.
    """
    from console.terminal.columns import ask_columns
    from hidrobas.tables.refusals import UnclearTable

    if not isinstance(error, UnclearTable):
        return None
    name = parse_text(answer)
    file = name.removesuffix(tails.get(name, ""))
    screen.show(f"{file}: " + error.cause, "refusal")
    choice = ask_columns(error, lambda question, offer: ask(screen, question, lang, offer), screen.show, lang)
    return choice and file + choice
