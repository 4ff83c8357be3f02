"""The few figures of a run that stay on the screen, alone or beside those of the run before."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from hidrobas.reports.glossary import unit_in
from hidrobas.reports.of_result import fact_of, fitting_decimals, heading_of
from hidrobas.reports.text import cell_text, unit_text
from port.documents.prose import prose
from port.documents.terms import VOCABULARIES, Vocabulary
from port.runtime.result import Result
from port.runtime.single import plain
from port.runtime.transcript import PrintedTable, PrintedValue

MOST = 6
_LIMIT = "limit"  # stands for the name of a limit's verdict, which has none
_ROUTING = ("S", "QEMAX", "QSMAX", "ELMAX", "CAHIDMAX", "VMAX", _LIMIT)
_CANAL = ("QEMAX", "QSMAX", "TQSMAX", "YMAX")
_KEY = {  # names in the summary, or columns of the tables that answer; of another program, its first figures
    **dict.fromkeys(("puls-free", "puls-gated", "euler-free", "euler-gated", "semigraphic", "gate-policy"), _ROUTING),
    **dict.fromkeys(("canal-sanchez-fuentes", "canal-preissmann", "canal-network", "canal-gates"), _CANAL),
    **dict.fromkeys(("damehidq", "damehidv"), ("QMAX", "V", "TP", "TB")),
    "frequency": ("", "Q"),  # the recommended law has no name
    "design-flood": ("QMAX",),
    "risk": ("PCROWN", "PQCAP", "ELMAX", "QSMAX"),
    "spillway-size": ("L", "CRESTA"),
    "spillway-design": ("IA", "VMILD", "SIGMAMIN", "NAER", "L0", "COST"),
}
_NOT_BY_ROW = ("sizes", "shortest", "chances")  # tables whose gist is in the summary


class KeyFigure(NamedTuple):
    name: str
    label: str
    text: str
    unit: str = ""


def _printed(value: PrintedValue, lang: str) -> KeyFigure:
    """A limit is told by its remark, such as the margin that is left."""
    unit, _, remark = value.unit.partition("  ")
    if remark and not value.name:
        return KeyFigure(_LIMIT, prose(value.label, lang), unit_text(remark.strip().lower()))
    return KeyFigure(value.name, prose(value.label, lang), value.text.strip(), unit_text(unit_in(unit, lang)))


def _cells(table: PrintedTable, lang: str) -> Iterator[KeyFigure]:
    """Each number, under its heading and its row's first cell."""
    for row, texts in zip(table.rows, table.texts(), strict=True):
        which = "Tr " * (table.columns[0] == "TR") + texts[0].strip()
        columns = zip(table.columns, table.headings, table.units, row, texts, strict=True)
        for name, heading, unit, cell, text in list(columns)[1:]:
            if isinstance(cell, int | float):
                heading = heading_of(name, unit, (), lang, {}).label.partition(",")[0] if heading == name else heading
                yield KeyFigure(name, f"{heading}, {which}", text.strip(), unit_text(unit_in(unit, lang)))


def _unprinted(result: Result, words: Vocabulary, name: str) -> KeyFigure:
    value = result.summary[name]
    value = plain(value) if isinstance(value, float) else value
    label, _, unit, decimals = fact_of(name, value, words.summary, result.sheet.lang)
    text = cell_text(value, fitting_decimals([value]) if decimals is None else decimals)
    return KeyFigure(name, label, text or "-", unit_text(unit))


def figures_of(program: str, result: Result) -> list[KeyFigure]:
    """Every figure of its summary and of the tables that answer, in the report's language and with its decimals."""
    words, lang, transcript = VOCABULARIES.get(program, Vocabulary({})), result.sheet.lang, result.sheet.transcript
    values = [_printed(entry, lang) for entry in transcript if isinstance(entry, PrintedValue)]
    told = {*(value.name for value in values), *words.told}
    values += [_unprinted(result, words, name) for name in words.summary if name in result.summary.keys() - told]
    answers = [name for name in words.answers if name not in _NOT_BY_ROW]
    tables = [entry for entry in transcript if isinstance(entry, PrintedTable) and entry.name in answers]
    return [*(cell for table in tables for cell in _cells(table, lang)), *values]


def key_figures(program: str, figures: Sequence[KeyFigure]) -> list[KeyFigure]:
    """The most telling first."""
    names = _KEY.get(program, ())
    return [figure for name in names for figure in figures if figure.name == name] or list(figures)


def compared(program: str, before: Result, after: Result) -> list[tuple[str, KeyFigure]]:
    """The key figures and any other that changed, each after its earlier text. Past MOST, the unchanged give way."""
    earlier = {figure[:2]: figure.text for figure in figures_of(program, before)}
    figures = figures_of(program, after)
    changed = [figure for figure in figures if earlier.get(figure[:2]) != figure.text]
    shown = key_figures(program, figures)
    if len(shown) > MOST or not set(shown) & set(changed):
        shown = list(dict.fromkeys([*filter(changed.__contains__, shown), *changed, *shown]))
    return [(earlier.get(figure[:2], "-"), figure) for figure in shown]
