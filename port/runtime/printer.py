"""The printer's sheet: LPRINT with its zones, TAB and 80 columns."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, NamedTuple

from hidrobas.message import Message
from hidrobas.words import Words

if TYPE_CHECKING:
    from port.runtime.transcript import Printed

WIDTH = 80
ENDLESS = 2**31  # the width of a line that never breaks


class Tab(NamedTuple):
    """`TAB(column)`, counted from 1. A head already past the column starts a new line."""

    column: int


class Zone:
    """The comma of a PRINT list."""


ZONE = Zone()
Item = str | Words | Tab | Zone


class Carriage:
    """A print head. It knows its column, counted from 0, and starts a new line at the margin."""

    def __init__(self, send: Callable[[str], object], width: int = WIDTH, zone: int = 14) -> None:
        self._send, self._zone = send, zone
        self.width = width
        self.column = 0

    def write(self, text: str) -> None:
        while (room := max(self.width - self.column, 0)) <= len(text):
            self._send(text[:room])
            self.feed()
            text = text[room:]
        self._send(text)
        self.column += len(text)

    def put(self, text: str) -> None:
        """One item of a PRINT list."""
        self.write(text)

    def move(self, column: int) -> None:
        if self.column > column:
            self.feed()
        self.write(" " * (column - self.column))

    def next_zone(self) -> None:
        zone = self.column // self._zone + 1
        self.move(zone * self._zone if zone < self.width // self._zone else 0)

    def feed(self) -> None:
        self._send("\n")
        self.column = 0

    def fresh_line(self) -> None:
        if self.column:
            self.feed()


class Sheet:
    """A report being printed. It remembers the text of each figure, which is what `verify` compares."""

    def __init__(self, lang: str = "es", *, wide: bool = False) -> None:
        """A wide sheet never breaks a line."""
        self.lang = lang
        self._cells: dict[str, list[list[str]]] = {}
        self._later: dict[str, Callable[[], list[list[str]]]] = {}
        self.figures: dict[str, str] = {}
        self.labels: dict[str, str] = {}  # of the figures that have one
        self.closing = ""  # the warnings, which are known last
        self.title = ""
        self.transcript: list[Printed] = []  # of a wide sheet, which is no thesis's
        self._wide = wide
        self._opening_place = 0
        self._parts: list[str] = []
        self._head = Carriage(self._parts.append, ENDLESS if wide else WIDTH)

    @property
    def cells(self) -> dict[str, list[list[str]]]:
        """The texts of each table, by rows."""
        self._cells |= {table: texts() for table, texts in self._later.items()}
        self._later.clear()
        return self._cells

    @property
    def text(self) -> str:
        return self.body + self.closing

    @property
    def body(self) -> str:
        return "".join(self._parts)

    def place_opening(self) -> None:
        """The opening is to stand here."""
        self._opening_place = len(self._parts)

    def open_with(self, text: str) -> None:
        """Insert the opening, set off by empty lines."""
        before, after = "".join(self._parts[: self._opening_place]), "".join(self._parts[self._opening_place :])
        self._parts[:] = [before.rstrip("\n"), "\n\n", text, "\n", after.lstrip("\n")]

    def lprint(self, *items: Item) -> None:
        """One LPRINT statement, ending its line."""
        start = len(self._parts)
        for item in items:
            if isinstance(item, Tab):
                self._head.move(item.column - 1)
            elif isinstance(item, Zone):
                self._head.next_zone()
            else:
                self._head.write(item.of(self.lang) if isinstance(item, Words | Message) else item)
        if self._wide:
            self.transcript.append("".join(self._parts[start:]))
        self._head.feed()

    def lprint_lines(self, lines: Sequence[str]) -> None:
        """An LPRINT for each line."""
        if self._wide:
            self.transcript += lines
            self._parts.append("\n".join([*lines, ""]))
        else:
            for line in lines:
                self.lprint(line)

    def skip(self, lines: int = 1) -> None:
        self._parts.append("\n" * lines)
        if self._wide:
            self.transcript.append("")

    @contextmanager
    def printing(self, *meaning: "Printed") -> Iterator[None]:
        """The transcript gets this, or nothing, in place of the lines printed meanwhile."""
        start = len(self.transcript)
        yield
        self.transcript[start:] = meaning

    def columns(self, *cells: tuple[int, str | Words]) -> None:
        """One line of `TAB(column); text;` pairs."""
        printed = line = ""
        for column, text in cells:
            if len(line) >= column:
                printed, line = f"{printed}{line}\n", ""
            line = f"{line.ljust(column - 1)}{text}"
            if type(text) is not str or len(line) >= WIDTH or self._wide:
                self.lprint(*(item for column, text in cells for item in (Tab(column), text)))
                return
        self._parts.append(f"{printed}{line}\n")  # the same as lprint gives, and sooner

    def row(self, table: str, *cells: tuple[int, str]) -> None:
        """As `columns`, for a row of the named table."""
        self.columns(*cells)
        self.note(table, *[text for _, text in cells])

    def note(self, table: str, *texts: str) -> None:
        """Note the texts of a row that is printed some other way."""
        self._cells.setdefault(table, []).append(list(map(str.strip, texts)))

    def note_later(self, table: str, texts: Callable[[], list[list[str]]]) -> None:
        """Note how to get a whole table's texts, which most runs never ask for."""
        self._cells[table], self._later[table] = [], texts

    def figure(self, name: str, text: str) -> str:
        """Note the text of a summary value on its way into `lprint`."""
        self.figures[name] = text.strip()
        return text
