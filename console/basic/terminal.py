"""BASIC on a terminal: its screen, typed lines and single keys."""

import sys
from collections.abc import Collection, Sequence
from contextlib import ExitStack, suppress
from textwrap import wrap

from console import language
from console.basic.dialects import Dialect
from console.basic.host import Host
from console.basic.screen.editor import Editor, highlighted
from console.basic.screen.grid import COLUMNS, harmless
from console.basic.screen.keyboard import Keyboard
from console.basic.screen.monitor import Monitor
from console.basic.screen.painter import Painter
from console.basic.screen.paper import Screen
from console.basic.shell import leaving_on_hangup
from console.job import is_terminal
from console.language import said
from console.terminal.screen import FullScreen, open_screen
from console.terminal.theme import dialog_stream
from hidrobas.message import Message
from hidrobas.notice import Notice


def _offer_of(count: int) -> Message:
    if count == 1:
        return Message("Sigue 1 aviso. Oprima una tecla para verlo.", "1 warning follows. Press a key to see it.")
    return Message(
        f"Siguen {count} avisos. Oprima una tecla para verlos.", f"{count} warnings follow. Press a key to see them."
    )


class TerminalHost(Host):
    """A dumb terminal, and standard output that goes elsewhere, get the roll of paper."""

    has_keyboard = True

    def __init__(self, theme: str | None) -> None:
        super().__init__()
        self._terminal = terminal = open_screen(theme)
        self._monitor: Monitor | None = None
        if isinstance(terminal, FullScreen) and is_terminal(sys.stdout):
            self._screen = self._monitor = Monitor(Painter(terminal), lambda: self._keyboard.hold())
        self._keyboard: Keyboard = Keyboard(self._screen.keys)
        self._editor = Editor(terminal, self._keyboard, self._screen.keys) if isinstance(terminal, FullScreen) else None
        self._line = ""  # what stands on the paper's last line
        self._pasted: list[str] = []
        self._until_closed = ExitStack()
        self._until_closed.enter_context(leaving_on_hangup())
        self._until_closed.callback(self._keyboard.release)

    def screen(self, dialect: Dialect) -> Screen:
        self._keyboard.commodore = dialect.commodore
        return super().screen(dialect)

    def close(self) -> None:
        with self._until_closed, suppress(OSError):  # the terminal may be gone
            if self._monitor:
                self._monitor.close()

    def write(self, text: str) -> None:
        if self._monitor:
            self._monitor.pass_on(text)
        else:
            print(harmless(text) if is_terminal(sys.stdout) else text, end="", flush=True)
            self._line = (self._line + text).rpartition("\n")[2]

    def show_line(self, line: str, dialect: Dialect) -> None:
        if self._monitor:
            for text, look in highlighted(line, dialect):
                self._monitor.pass_on(text, look)
            self._monitor.pass_on("\n")
        else:
            super().show_line(line, dialect)

    def _announce(self, line: str, can_wait: bool) -> None:
        if self._monitor:
            self._monitor.tell(line, can_wait)
        else:
            self._terminal.show(harmless(line), "refusal")

    def warn_together(self, notices: Sequence[Notice]) -> None:
        """They wait for a key if they would push the result off the screen, and again after each screenful."""
        monitor = self._monitor
        if not monitor or monitor.is_laid_out:  # then the monitor holds them back
            super().warn_together(notices)
            return
        left = [wrap(notice.line(language.current()), COLUMNS - 1, break_on_hyphens=False) for notice in notices]
        try:
            if left and monitor.would_hide(sum(map(len, left))):
                self._wait(monitor, len(left))
            room = screenful = monitor.height - 2  # what follows them needs an empty row and a prompt
            while left:
                lines = left.pop(0)
                monitor.tell("\n".join(lines), can_wait=True)
                room -= len(lines)
                if left and len(left[0]) > room:
                    self._wait(monitor, len(left))
                    room = screenful
        finally:  # Ctrl-C loses none
            for lines in left:
                monitor.tell("\n".join(lines), can_wait=True)

    def _wait(self, monitor: Monitor, warnings: int) -> None:
        """Whatever was typed ahead is an answer to a later question, and is left for it."""
        if not (self._pasted or self._keyboard.has_key()):
            with monitor.offering(said(_offer_of(warnings))):
                self._keyboard.key(waits=True)
            monitor.note_key()

    def refuse(self, question: str, cause: str) -> None:
        self._pasted.clear()
        self.tell(f"?Redo from start ({said(cause)})")  # not translated: BASIC's own words

    def read(self, question: str) -> str:
        try:
            return self._typed(None, "")
        except EOFError:
            raise KeyboardInterrupt from None

    def command(self, dialect: Dialect, offered: str) -> str:
        """Raises EOFError on Ctrl-D."""
        self.screen(dialect)
        if self._monitor:
            self._monitor.release()
        canvas, self._screen.canvas = self._screen.canvas, None  # commands are no part of a picture
        try:
            return self._typed(dialect, offered)
        except KeyboardInterrupt:
            return ""
        finally:
            self._screen.answered()
            self._screen.canvas = canvas

    def _typed(self, dialect: Dialect | None, offered: str) -> str:
        """Of several pasted lines, the first; the rest wait their turn."""
        monitor = self._monitor
        is_shown = is_terminal(sys.stdout) and not (self._pasted and self._screen.column)
        if not self._pasted:
            self._pasted = self._edited(dialect, offered).splitlines() or [""]
        line, self._line = self._pasted.pop(0), ""
        if monitor and (monitor.is_whole or not is_shown):
            monitor.repeat(highlighted(line, dialect) if dialect else [(line, monitor.look)])
        else:
            self._screen.echo(line)
            if not is_shown:
                self.write(line + "\n")
        if monitor:
            monitor.note_key()
        if not (monitor and monitor.is_whole):  # Enter has left the line
            self._screen.stays = False
        return line

    def _edited(self, dialect: Dialect | None, offered: str) -> str:
        monitor, prompt = self._monitor, harmless(self._line)
        if not self._editor:
            self._keyboard.release()
            ahead = offered + "\n" * bool(offered) if is_terminal(sys.stdout) else prompt
            print(ahead, end="", file=dialog_stream(), flush=True)
            return input()
        if monitor and monitor.is_whole:
            return self._editor.on_the_monitor(monitor, dialect, offered)
        return self._editor.at_the_cursor(monitor.prompt if monitor else [("", prompt)], dialect, offered)

    def key(self, question: str, matters: bool, waits: bool) -> str:
        key = self._keyboard.key(waits)
        if key and self._monitor:
            self._monitor.note_key()
        return key

    def has_key_waiting(self) -> bool:
        return self._keyboard.has_key()

    def watch(self, numbers: Collection[int]) -> None:
        self._keyboard.watched = numbers

    def trapped(self) -> int | None:
        return self._keyboard.trapped()
