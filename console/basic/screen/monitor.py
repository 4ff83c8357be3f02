"""The screen on a terminal. It scrolls like any command's output until a program clears it or moves its cursor."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from prompt_toolkit.formatted_text import StyleAndTextTuples

from console import language
from console.basic.screen.grid import COLUMNS, Look, Row, harmless, is_blank, pictured
from console.basic.screen.painter import Painter
from console.basic.screen.paper import Screen
from hidrobas.message import Message
from hidrobas.notice import Notice

Piece = tuple[str, Look]
OURS, _ALARM = Look(role="text"), Look(role="refusal")
_LONGEST_SHOWN = 255  # characters of a line that is being typed
_CRAMPED = Notice(
    "screen",
    Message(
        f"en la terminal no cabe una pantalla de {COLUMNS} columnas, así que no se borra nada",
        f"the terminal is too small for a screen of {COLUMNS} columns, so nothing is erased",
    ),
)


class Monitor(Screen):
    def __init__(self, painter: Painter, stop_echo: Callable[[], None]) -> None:
        super().__init__(self._roll)
        self._painter, self._stop_echo = painter, stop_echo
        self.is_whole = False  # it has the whole terminal, and paints its cells there
        self._is_unpainted = False  # its cells are those that have just rolled into the history
        self._is_cramped = False
        self._unread: list[str] = []  # warnings since the last key
        self._held: list[str] = []  # warnings that the program left no time or no room to read
        self._has_news = False  # something has been written since the last key
        self._has_scrolled = False  # since the last key, and since the screen was cleared
        self._typed = 0  # characters of the line that is being typed, from its start to the cursor
        self._covered = 0  # and to its end

    def _roll(self, text: str) -> None:
        if not self.is_whole:
            self._painter.type(text)

    def _show(self, text: str, look: Look) -> None:
        self._has_news = self._has_news or bool(text.strip())
        if not self.is_whole:
            self._painter.type(pictured(text), look)

    def beep(self) -> None:
        self._painter.bell()

    def _take_over(self) -> None:
        if not self.is_whole and not self._painter.has_room:
            if not self._is_cramped:
                self._is_cramped = True
                self.tell(_CRAMPED.line(language.current()), can_wait=True)
            return
        if not self.is_whole:
            self._stop_echo()
            self.fresh_paper()
            self._painter.take_over()
            self.is_whole = self._is_unpainted = True
        self._held += self._unread
        self._unread = []

    def _scroll(self) -> None:
        self._leaving([self.grid.rows[self.grid.top]])
        super()._scroll()

    def _leaving(self, rows: list[Row], erased: bool = False) -> None:
        self._has_scrolled = not erased
        if not self.is_whole or self._is_unpainted:
            return
        while erased and rows and is_blank(rows[-1]):
            rows = rows[:-1]
        for row in rows:
            self._painter.retire(row)

    def _changed(self) -> None:
        self._is_unpainted = False
        if self.is_whole:
            self._painter.paint(self.grid.rows, (self.row, self.column))
        else:
            self._painter.flush()

    @property
    def prompt(self) -> StyleAndTextTuples:
        """What stands before the cursor."""
        return self._painter.fragments(self.grid.rows[self.row][: self.column])

    def pass_on(self, text: str, look: Look = OURS) -> None:
        """Text that is not the program's PRINT, such as the printer's lines. It obeys no code."""
        for line in harmless(text).expandtabs().splitlines(keepends=True):
            content = line.removesuffix("\n")
            self._show(content, look)
            self._print(content, look, on_paper=False)
            if line != content:
                self._roll("\n")
                self._next_row()
                self.column = 0
        self._changed()

    @property
    def is_laid_out(self) -> bool:
        """Whether a message at the cursor would spoil what the program has placed."""
        lowest = self.grid.last_written(self.grid.bottom)
        is_plotted = bool(self.canvas and self.canvas.keep)
        return self.is_whole and (lowest > self.row or self.row > self.grid.bottom or is_plotted)

    @property
    def height(self) -> int:
        """The rows in which text can be seen to scroll."""
        rows = self._painter.terminal_rows
        return min(rows, self.grid.bottom - self.grid.top + 1) if self.is_whole else rows

    def would_hide(self, lines: int) -> bool:
        """Whether a message of so many lines would scroll away what nobody has had the time to read.

        What is scrolling already may give up a third of the screen, which leaves its end in sight.
        """
        if not self._has_news:
            return False
        free = self.height - 1 - (self.row - self.grid.top)
        return lines > max(free, self.height // 3 * self._has_scrolled)

    @contextmanager
    def offering(self, words: str) -> Iterator[None]:
        """Show these words on the cursor's row, or the next if that has text, and erase them afterwards."""
        self.fresh_line()
        self.pass_on(words, _ALARM)
        try:
            yield
        finally:
            self._erase_row()
            self._changed()

    def _erase_row(self) -> None:
        self.grid.erase(self._row, self._row, self.look)
        self.column = 0
        if not self.is_whole:
            self._painter.erase_line()

    def tell(self, message: str, can_wait: bool) -> None:
        """A warning waits, if it would spoil what the program has laid out. An error goes under all of that."""
        if not can_wait:
            self.release()
        elif self.is_laid_out:
            self._held.append(message)
            return
        else:
            self._unread.append(message)
        self._above_the_cursor(message)

    def _above_the_cursor(self, message: str) -> None:
        """A line that is half printed goes on under the message."""
        begun = self.grid.rows[self._row][: self.column]
        if begun:
            self._erase_row()
        self.pass_on(message + "\n", _ALARM)
        self.grid.put(self._row, 0, begun)
        self.column = len(begun)
        if not self.is_whole:
            self._painter.type_cells(begun)
        self._changed()

    def release(self) -> None:
        """The program has stopped. Go under what it wrote, and show the warnings that are waiting."""
        if self.is_whole:
            if self.has_view and self.grid.bottom - self.grid.top < 3:  # too few rows to read a message in
                self.view(None)
            if (lowest := self.grid.last_written(self.grid.bottom)) >= self.row or self.row > self.grid.bottom:
                self._row, self.column = max(lowest, self.grid.top), 0
                self._next_row()
        held, self._held = self._held, []
        for message in held:
            self._above_the_cursor(message)
        self._changed()

    def note_key(self) -> None:
        """Whoever pressed it had the time to read the screen."""
        self._unread.clear()
        self._has_news = self._has_scrolled = False

    def typing(self, pieces: list[Piece], cursor: int) -> None:
        """Show a line that is being edited, in place of how it was last shown."""
        self._back(self._typed)
        line = [(character, look) for text, look in pieces for character in text]
        room = min(_LONGEST_SHOWN, (self.grid.bottom - self.grid.top + 1) * self.width - self.column - 1)
        if self.row > self.grid.bottom:  # the last row does not scroll
            room = self.width - self.column - 1
        hidden = max(cursor - room, 0)
        line = line[hidden : hidden + room]
        padded = line + [(" ", Look(7, self.look.background))] * (self._covered - len(line))
        canvas, self.canvas = self.canvas, None
        for character, look in padded:
            self._print(character, look, on_paper=False)
        if self._wrapped:
            self._next_row()
        self.canvas, self._typed, self._covered = canvas, cursor - hidden, len(line)
        self._back(len(padded) - self._typed)
        self._changed()

    def repeat(self, pieces: list[Piece]) -> None:
        """Show a line that has been entered."""
        for text, look in pieces:
            self._show(text, look)
            self._print(text, look, on_paper=False)
        self._roll("\n")

    def _back(self, count: int) -> None:
        if count:
            self._row, self.column = divmod(max(self._row * self.width + self.column - count, 0), self.width)

    def close(self) -> None:
        """Leave the cursor under the screen, and repeat there the warnings that could not be read."""
        self.fresh_paper()
        if self.is_whole:
            self.show_keys(False)
            self._painter.hand_back(self.grid.rows, self.row)
            self.is_whole = False
        self.column = 0
        self.release()
