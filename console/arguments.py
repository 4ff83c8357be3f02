"""The command line's grammar, and its help."""

import os
from collections.abc import Callable, Sequence
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any

from console import language
from console.grammar import UNSET, Grammar
from console.language import said
from hidrobas import __version__
from hidrobas.message import Message
from hidrobas.words import LANGUAGES

if TYPE_CHECKING:
    from console.parser import Parser

THEMES = ("paper", "green")
_FILE, _FOLDER = Message("ARCHIVO", "FILE"), Message("CARPETA", "DIR")
_PROGRAM, _CASE = Message("PROGRAMA", "PROGRAM"), Message("CASO", "CASE")
_AS_LISTED = Message("como aparece en `hidrobas list`", "as in `hidrobas list`")
_ANSWERS = Message(
    "archivo de respuestas; también pueden llegar por la entrada estándar",
    "response file; piped standard input is the same",
)


def _help(grammar: Grammar) -> None:
    grammar.add("-h --help", Message("muestra esta ayuda", "show this help message and exit"), action="help")


def _looks(grammar: Grammar) -> None:
    """These may stand before or after the command."""
    lang = Message(
        "idioma de todo; por omisión, diálogos e informes en español y mensajes en el idioma del sistema",
        "language of everything; default: dialogs and reports in Spanish, messages in the system's language",
    )
    grammar.add("--lang", lang, choices=LANGUAGES, default=UNSET)
    theme = Message("colores de la terminal; por omisión, paper", "colours on a terminal; default: paper")
    grammar.add("--theme", theme, choices=THEMES, default=UNSET)


def _outputs(grammar: Grammar) -> None:
    """Those of programs and studies alike."""
    for name, about in {
        "--report": Message(
            "escribe un informe para entregar: .html, .docx o .xlsx",
            "write a document to hand in: .html, .docx or .xlsx",
        ),
        "--plot": Message("dibuja la gráfica: .png, .svg o .pdf", "draw the figure: .png, .svg or .pdf"),
        "--excel-csv": Message(
            "escribe la tabla principal como CSV para Excel, con acentos, unidades y cifras redondeadas",
            "write the main table as a CSV for Excel, with accents, units and rounded figures",
        ),
        "--csv": Message(
            "escribe la tabla principal como CSV, con todas sus cifras; - es la salida estándar",
            "write the main table as CSV, with all its digits; - is standard output",
        ),
        "--json": Message(
            "escribe los resultados como JSON; - es la salida estándar",
            "write the results as JSON; - is standard output",
        ),
    }.items():
        grammar.add(name, about, _FILE)


def _dialog_options(grammar: Grammar) -> None:
    add, flag = grammar.add, grammar.flag
    about = Message("da el valor de esa variable; una lista se escribe 1,2,3", "answer that variable; lists take 1,2,3")
    add("--set", about, Message("NOMBRE=VALOR", "NAME=VALUE"), action="append", default=[])
    flag(
        "--edit",
        Message(
            "ofrece las respuestas guardadas en cada pregunta, para cambiarlas",
            "offer the stored answers at the prompts, to change",
        ),
    )
    flag(
        "--corrected",
        Message(
            "doble precisión, hasta converger y sin los defectos conocidos",
            "double precision, converged, known defects mended",
        ),
    )
    flag(
        "--original",
        Message(
            "solo las preguntas y la salida del listado; --set cambia sus DATA",
            "just the listing's questions and output; --set changes its DATA",
        ),
    )
    flag(
        "--echo",
        Message("muestra el diálogo reproducido en la salida de errores", "show the replayed dialog on standard error"),
    )
    _outputs(grammar)
    add(
        "--printer",
        Message("escribe ahí el informe impreso, como texto simple", "write the printed report there, as plain text"),
        _FILE,
    )
    add(
        "--record",
        Message("guarda las respuestas en un archivo de respuestas", "save the answers as a response file"),
        _FILE,
    )
    flag(
        "--replace",
        Message(
            "sobrescribe los archivos de resultados de FOLDER en vez de numerar los nuevos",
            "overwrite the result files in FOLDER instead of numbering new ones",
        ),
    )
    add(
        "--save-case",
        Message(
            "guarda la corrida como un caso que `verify CARPETA` comprueba",
            "save the run as a case that `verify DIR` checks",
        ),
        _FOLDER,
    )
    flag(
        "-h --help",
        Message(
            "muestra esta ayuda, con las variables del programa indicado",
            "show this help, with a named program's variables",
        ),
    )


def _run(grammar: Grammar) -> None:
    grammar.add("name", _AS_LISTED, _PROGRAM, nargs="?")
    grammar.add("--answers", _ANSWERS, _FILE)
    about = Message(
        "continúa la última corrida sin terminar, o la de ese archivo",
        "go on typing after the last unfinished run, or that file",
    )
    grammar.add("--resume", about, _FILE, nargs="?", const="")
    _dialog_options(grammar)


def _example(grammar: Grammar) -> None:
    grammar.add("name", _AS_LISTED + Message(", o una carpeta de caso", ", or a case folder"), _CASE, nargs="?")
    about = Message(
        "copia ahí un estudio de ejemplo y sus tablas, para cambiarlos",
        "copy an example study and its tables there, to change them",
    )
    grammar.add("--copy", about, _FOLDER)
    _dialog_options(grammar)


def _study(grammar: Grammar) -> None:
    from console.study.kinds import KINDS

    grammar.add("file", Message("el estudio", "the study"), _FILE + ".toml")
    about = Message(
        "escribe un estudio comentado para empezar, de presa (dam) o de canal; en una terminal pregunta sus datos",
        "write a commented study to start from; a terminal asks for its data",
    )
    grammar.add("--new", about, choices=KINDS)
    _outputs(grammar)
    _help(grammar)


def _verify(grammar: Grammar) -> None:
    about = Message(
        "ejemplos o carpetas de casos; por omisión, todos los ejemplos",
        "examples or case folders; default: all examples",
    )
    grammar.add("cases", about, _CASE + "|" + _FOLDER, nargs="*")
    _help(grammar)


def _basic(grammar: Grammar) -> None:
    add = grammar.add
    about = Message("un listado, o el nombre de uno incluido", "a listing, or the name of a shipped one")
    add("file", about, _FILE + ".BAS", nargs="?")
    about = Message("por omisión se deduce del listado", "default: told from the listing")
    add("--dialect", about, choices=("gw", "c128", "qb"))
    add("--answers", _ANSWERS, _FILE)
    add("--printer", Message("escribe ahí lo que va a la impresora", "write what goes to the printer there"), _FILE)
    add(
        "--plot",
        Message(
            "guarda lo que el programa dibuja: .png, .svg o .pdf", "keep what the program draws: .png, .svg or .pdf"
        ),
        _FILE,
    )
    _help(grammar)


def _source(grammar: Grammar) -> None:
    grammar.add("name", _AS_LISTED, _PROGRAM)
    about = Message(
        "número de línea o etiqueta de nuestro listado; por omisión, todo",
        "a line number or label of our listing; default: all of it",
    )
    grammar.add("line", about, Message("LÍNEA", "LINE"), nargs="?")
    grammar.flag(
        "--thesis",
        Message(
            "LÍNEA es el número de la tesis; sin LÍNEA, la tabla de sus líneas",
            "LINE is the thesis's number; with no LINE, the table of its lines",
        ),
    )
    _help(grammar)


_COMMANDS: dict[str, tuple[Message, Callable[[Grammar], None]]] = {
    "list": (Message("enumera los programas y los ejemplos", "list the programs and the examples"), _help),
    "run": (
        Message(
            "corre un programa, con respuestas tecleadas o de un archivo", "run a program's dialog, typed or replayed"
        ),
        _run,
    ),
    "example": (
        Message(
            "corre un ejemplo de las tesis con sus propias respuestas", "run a thesis example with its own answers"
        ),
        _example,
    ),
    "study": (
        Message("revisa su presa o su canal a partir de un archivo", "review your own dam or canal from one file"),
        _study,
    ),
    "verify": (
        Message("compara los resultados con las tablas impresas", "compare results with the printed tables"),
        _verify,
    ),
    "basic": (
        Message("abre el intérprete de BASIC (Ok), o corre un archivo", "the Ok prompt, or run a BASIC file"),
        _basic,
    ),
    "source": (
        Message(
            "muestra un programa en BASIC junto a su versión en Python", "show a BASIC program beside its Python port"
        ),
        _source,
    ),
}
_DESCRIPTION = Message(
    "Programas mexicanos de hidráulica de 1984 a 2000. Sin comando, en una terminal, abre el menú.",
    "Mexican hydraulics programs of 1984-2000. With no command, on a terminal: the menu.",
)


def _version(grammar: Grammar) -> None:
    about = Message("muestra la versión", "show the release")
    grammar.add("--version", about, action="version", version=f"hidrobas {__version__}")


def _grammar(*parts: Callable[[Grammar], None]) -> Grammar:
    grammar = Grammar()
    for part in (*parts, _looks):
        part(grammar)
    return grammar


def _defaults() -> dict[str, Any]:
    return {"lang": language.preferred(), "theme": os.environ.get("HIDROBAS_THEME")}


def build(command: str | None = None) -> "Parser":
    """If `command` names one, the others are left out, which shortens the start of a run."""
    from console.parser import Parser

    parser = Parser(prog="hidrobas", description=said(_DESCRIPTION))
    parser.declare(_grammar(_help, _version))
    parser.set_defaults(**_defaults())
    commands = parser.add_subparsers(dest="command", metavar=said(Message("COMANDO", "COMMAND")), prog="hidrobas")
    for name in [command] if command in _COMMANDS else list(_COMMANDS):
        purpose, add_arguments = _COMMANDS[name]
        sub = commands.add_parser(name, help=said(purpose), description=said(purpose))
        sub.set_defaults(print_help=sub.print_help)
        sub.declare(_grammar(add_arguments))
    return parser


def parse(words: Sequence[str]) -> SimpleNamespace:
    """The command and its options. Wherever help can be wanted, `print_help` gives the command's."""
    command = words[0] if words else None
    if command in ("run", "example"):
        values = _grammar(_COMMANDS[command][1]).read_plainly(words[1:])
        if values is not None:
            return SimpleNamespace(**_defaults() | values, command=command)
    parser = build(command)
    return SimpleNamespace(**{"print_help": parser.print_help} | vars(parser.parse_args(words)))
