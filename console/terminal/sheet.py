"""A result on a terminal: the printer's sheet, then the warnings, a chart and the key figures."""

from collections.abc import Iterator, Sequence
from math import ceil
from typing import TYPE_CHECKING

from rich.cells import cell_len
from rich.console import Console
from rich.segment import Segment, Segments
from rich.style import Style
from rich.text import Text

from console import language
from console.terminal.chart import chart
from console.terminal.closing import Earlier, figure_lines, warnings_line
from console.terminal.theme import Theme, has_colour, has_unicode, theme_named
from hidrobas.figure import Figure
from hidrobas.result import Notice
from port.runtime.result import Result

if TYPE_CHECKING:
    from hidrobas.study.result import StudyResult

_BAND = 3  # lines to each stripe of the paper
_BELOW = 6  # lines for what follows a result: its offers, a prompt and the toolbar
_STUDY_LINES = 8  # of a study's text that go under its chart, unless its verdict alone is longer


def open_console(*, stderr: bool = False) -> Console:
    """Nothing that it prints is taken for markup."""
    return Console(
        stderr=stderr, markup=False, emoji=False, highlight=False, color_system="auto" if has_colour() else None
    )


def _paper(report: str, columns: int, theme: Theme) -> Iterator[Segment]:
    """Fanfold paper, with its sprocket holes where there is room. No line is ever cut or folded."""
    lines = report.splitlines()
    width = max(map(cell_len, lines), default=0)
    holes = has_unicode() and width + 8 <= columns
    bands, margin = [Style.parse(band) for band in theme.paper], Style.parse(theme.margin)
    for number, line in enumerate(lines):
        hole = " " if number % 2 else "o"
        padding = " " * (width - cell_len(line)) if width <= columns and (holes or theme.margin) else ""
        if holes:
            yield Segment(f" {hole}┊ ", margin)
        yield Segment(line + padding, bands[number // _BAND % 2])
        if holes:
            yield Segment(f" ┊{hole} ", margin)
        yield Segment.line()


def show_result(
    result: Result, theme_name: str | None, program: str = "", earlier: Earlier | None = None, remark: str = ""
) -> None:
    """The remark goes under the key figures."""
    console, errors, theme = open_console(), open_console(stderr=True), theme_named(theme_name)
    console.print()
    report = result.sheet.body if errors.is_terminal else result.sheet.text  # the warnings follow, in colour
    console.print(Segments(_paper(report, console.width, theme)), crop=False)
    figures = figure_lines(program, result, earlier, console.width) + [remark] * bool(remark)
    _show_ending(result.warnings, result.figure(), figures, result.sheet.lang, theme)


def _height(lines: Sequence[str], width: int) -> int:
    """On a screen that folds the long ones."""
    return sum(max(ceil(cell_len(line) / width), 1) for line in lines)


def show_study(result: "StudyResult", text: str, lang: str, theme_name: str | None) -> None:
    """The text ends with the verdict. That goes under the chart, with as many of its last tables as fit."""
    theme, blocks, width = theme_named(theme_name), text.rstrip("\n").split("\n\n"), open_console().width
    last = blocks.pop().splitlines()
    while len(blocks) > 1 and _height([*blocks[-1].splitlines(), *last], width) <= _STUDY_LINES:
        last = blocks.pop().splitlines() + last
    open_console().print(Text("\n\n".join(blocks) + "\n", theme.text), soft_wrap=True)
    _show_ending(result.warnings, result.figures()[0], last, lang, theme)


def _show_ending(warnings: Sequence[Notice], figure: Figure, lines: Sequence[str], lang: str, theme: Theme) -> None:
    """The chart takes the room that the lines under it leave on the screen."""
    console, errors = open_console(), open_console(stderr=True)
    for warning in warnings:
        line = Text(warning.line(language.current()), theme.text)
        line.stylize(theme.warning, 0, line.plain.index(":") + 1)
        errors.print(line, soft_wrap=not errors.is_terminal)
    if warnings:
        console.print()
    under = [Text(line, theme.text) for line in lines]
    under += warnings_line(warnings if errors.is_terminal else (), console.width, theme)
    room = console.height - _BELOW - _height([line.plain for line in under], console.width)
    main = figure.panels[bool(figure.reading) :][:1]  # of the graphic method's four panels, the second has the flows
    for line in (*(line for panel in main for line in chart(panel, lang, console.width, room, theme)), *under):
        console.print(line, soft_wrap=True)
