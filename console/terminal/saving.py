"""Questions outside a program's dialog, and what is offered after a typed run: to save it, or to change an answer."""

import os

from console.device import SAVED, Record
from console.job import CASE, EXCEL
from console.outputs import Outputs
from console.terminal.bindings import BACK, HELP, KEPT
from console.terminal.screen import PlainScreen
from console.terminal.toolbar import about
from hidrobas.errors import InputError
from hidrobas.message import Message
from hidrobas.words import Words
from port.runtime.questions import Prompt, Question

CHANGE, CHANGE_WORDS = "M", Words("Modificar un dato y comparar", "Modify an answer and compare")
NO_WAY_BACK = Message("No hay una pregunta anterior a la cual volver.", "There is no earlier question to go back to.")
_KINDS = {  # key: option, description, ending of the name offered
    "D": ("report", Words("Documento de Word", "Document for Word"), Words(".docx", ".docx")),
    "R": ("printer", Words("Reporte", "Report"), Words("-reporte.txt", "-report.txt")),
    "A": ("record", Words("Respuestas", "Answers"), Words("-respuestas.txt", "-answers.txt")),
    "E": (EXCEL, Words("Excel (CSV)", "Excel (CSV)"), Words("-excel.csv", "-excel.csv")),
    "C": ("csv", Words("CSV", "CSV"), Words(".csv", ".csv")),
    "J": ("json", Words("JSON", "JSON"), Words(".json", ".json")),
    "P": ("plot", Words("Gráfica", "Plot"), Words(".png", ".png")),
    "V": (CASE, Words("Caso", "Case"), Words("-caso", "-case")),
}
_ON_THE_FIRST_LINE = 3
_WHAT = Question(
    "SAVE", "Qué desea guardar o modificar(Enter para seguir):",
    Message("qué guardar o modificar; Enter para seguir", "what to save or modify; Enter to go on"),
    kind="choice", default="", choices=((CHANGE, CHANGE_WORDS), *((key, kind[1]) for key, kind in _KINDS.items())),
)  # fmt: skip
WHERE = Question(
    "FILE", "ARCHIVO:", Message("archivo por escribir; en blanco, ninguno", "file to write; empty for none"),
    kind="file", default="",
)  # fmt: skip
REPLACE = Question(
    "REPLACE", "Ya existe. Reemplazarlo(S/N):", Message("ya existe; reemplazarlo", "it exists; replace it"),
    kind="yes-no", default="N",
)  # fmt: skip


def ask(screen: PlainScreen, question: Question, lang: str, offered: str = "") -> str | None:
    """A question outside any program's dialog."""
    prompt = Prompt(question)
    while True:
        text = screen.read(prompt, lang, offered).removeprefix(KEPT)
        if text.strip() in (BACK, HELP) and question.kind != "text":
            screen.show(NO_WAY_BACK if text.strip() == BACK else about(prompt))
            continue
        try:
            answer: str | None = question.parse(text)
            if question.check:
                question.check(answer, {})
            return answer
        except InputError as error:
            screen.refuse(error)


def offer_to_save(screen: PlainScreen, record: Record) -> bool:
    """True if the user asks to change an answer."""
    lang = record.lang
    offers = [f"{key}.- {words.of(lang)}" for key, words in _WHAT.choices]
    screen.show("  ".join(offers[:_ON_THE_FIRST_LINE]) + "\n" + "  ".join(offers[_ON_THE_FIRST_LINE:]))
    while (key := ask(screen, _WHAT, lang)) and key != CHANGE:
        kind, _, ending = _KINDS[key]
        path = os.path.expanduser(ask(screen, WHERE, lang, record.program + ending.of(lang)) or "")
        if kind == "report" and os.path.basename(path) and not os.path.splitext(path)[1]:
            path += ending.of(lang)
        try:
            if path:
                outputs = Outputs({kind: path})
                outputs.spare(record.files.values())
                if not os.path.isfile(path) or ask(screen, REPLACE, lang) == "S":
                    outputs.write(record)
                    screen.show(f"{SAVED.of(lang)} {path}")
        except InputError as error:
            screen.show(error.message, "refusal")
    return key == CHANGE
