"""Puts cells on a terminal, through prompt_toolkit's output. No colour and no mode outlasts a call."""

from itertools import groupby

from prompt_toolkit.formatted_text import StyleAndTextTuples
from prompt_toolkit.styles import Attrs

from console.basic.screen.grid import BLANK, COLUMNS, PLAIN, Look, Row, is_blank
from console.terminal.screen import FullScreen
from console.terminal.theme import has_colour

_COLOURS = """black blue green cyan red magenta yellow gray
brightblack brightblue brightgreen brightcyan brightred brightmagenta brightyellow white""".split()  # noqa: SIM905
_UNCOLOURED = ((7, 0), (15, 0), (0, 7))  # plain, bold and inverse in the terminal's own colours
_FEWEST_ROWS = 10


def visible_rows(rows: list[Row], cursor: int, room: int) -> list[int]:
    """Those that a short terminal shows. Empty rows give way first, and then those farthest from the cursor."""
    if len(rows) <= room:
        return list(range(len(rows)))
    hidden: set[int] = set()
    for index in (*range(len(rows) - 1, cursor, -1), *range(cursor)):
        if len(rows) - len(hidden) > room and is_blank(rows[index]):
            hidden.add(index)
    kept = sorted(set(range(len(rows))) - hidden, key=lambda index: abs(index - cursor))
    return sorted(kept[:room])


class Painter:
    def __init__(self, terminal: FullScreen) -> None:
        self._output, self._style = terminal.output, terminal.style
        self._depth = terminal.depth or self._output.get_default_color_depth()
        theme = self._style.get_attrs_for_style_str("")
        self._has_ground = bool(theme.bgcolor)  # the theme is a monitor of one colour
        self._in_colour = has_colour() and not self._has_ground
        self._attributes: dict[Look, Attrs] = {}
        self._size = self._output.get_size()
        self._shown: list[Row] = []  # on each row of the terminal

    @property
    def has_room(self) -> bool:
        size = self._output.get_size()
        return size.columns >= COLUMNS and size.rows >= _FEWEST_ROWS

    @property
    def terminal_rows(self) -> int:
        return self._output.get_size().rows

    def _style_of(self, look: Look) -> str:
        ink, background = look.ink % 16, look.background % 8
        if look.role:
            return f"class:{look.role}"
        if self._in_colour and (ink, background) not in _UNCOLOURED:
            return f"ansi{_COLOURS[ink]} bg:ansi{_COLOURS[background]}" + " blink" * (look.ink in range(16, 32))
        return "reverse" if background and (ink % 8 == 0 or background == 7) else "bold" * (ink > 8)

    def fragments(self, row: Row) -> StyleAndTextTuples:
        return [(self._style_of(look), character) for character, look in row]

    def type(self, text: str, look: Look = PLAIN) -> None:
        """At the cursor, wherever that is."""
        if look == PLAIN and not self._has_ground:
            self._output.write(text)
            return
        if look not in self._attributes:
            self._attributes[look] = self._style.get_attrs_for_style_str(self._style_of(look))
        self._output.set_attributes(self._attributes[look], self._depth)
        self._output.write(text)
        self._output.reset_attributes()

    def type_cells(self, row: Row) -> None:
        for look, run in groupby(row, key=lambda cell: cell[1]):
            self.type("".join(character for character, _ in run), look)

    def erase_line(self) -> None:
        self._output.write("\r")
        self._output.erase_end_of_line()

    def flush(self) -> None:
        self._output.flush()

    def bell(self) -> None:
        self._output.bell()

    def take_over(self) -> None:
        """Scroll what stands above the cursor's line into the terminal's history."""
        self._size = self._output.get_size()
        self._output.write("\r" + "\n" * (self._size.rows - 1))
        self._erase()

    def _erase(self) -> None:
        self._go(0, 0)
        self._output.erase_down()
        self._shown = [self._unpainted() for _ in range(self._size.rows)]

    def _unpainted(self) -> Row:
        return [("", PLAIN) if self._has_ground else BLANK] * COLUMNS

    def _go(self, row: int, column: int) -> None:
        """Outputs count from 0 or from 1, but agree on the corner."""
        self._output.cursor_goto(0, 0)
        self._output.cursor_down(row)
        self._output.cursor_forward(column)

    def _follow_size(self) -> None:
        if (size := self._output.get_size()) != self._size:
            self._size = size
            self._erase()

    def retire(self, row: Row) -> None:
        """Send a row into the terminal's history."""
        self._follow_size()
        self._paint_row(0, row)
        self._go(self._size.rows - 1, 0)
        self._output.write("\n")
        self._shown = [*self._shown[1:], self._unpainted()]

    def paint(self, rows: list[Row], cursor: tuple[int, int]) -> None:
        self._follow_size()
        visible = visible_rows(rows, cursor[0], self._size.rows)
        for line, shown in enumerate(self._shown):
            if line < len(visible):
                self._paint_row(line, rows[visible[line]])
            elif shown != self._unpainted():
                self._go(line, 0)
                self._output.erase_end_of_line()
                self._shown[line] = self._unpainted()
        self._go(visible.index(cursor[0]), cursor[1])
        self.flush()

    def _paint_row(self, line: int, row: Row) -> None:
        shown = self._shown[line]
        if row == shown:
            return
        self._shown[line] = list(row)
        changed = [column for column in range(min(COLUMNS, self._size.columns)) if row[column] != shown[column]]
        if not changed:
            return
        start, end = changed[0], changed[-1] + 1
        self._go(line, start)
        if not self._has_ground and row[start:].count(BLANK) == COLUMNS - start:
            self._output.erase_end_of_line()
        else:
            self.type_cells(row[start:end])

    def hand_back(self, rows: list[Row], cursor: int) -> None:
        """Leave the cursor at the start of an empty line under all that is written."""
        last = max([cursor - 1, *(index for index, row in enumerate(rows) if not is_blank(row))])
        self.paint(rows, (max(last, 0), 0))
        self._output.write("\n" * (last >= 0))
        self._output.erase_down()
        self.flush()
