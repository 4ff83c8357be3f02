"""What a running program needs of the outside, and the piped way to provide it."""

import sys
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import cached_property

from console import language
from console.basic.dialects import Dialect
from console.basic.graphics.album import Album
from console.basic.screen.grid import harmless
from console.basic.screen.paper import Screen
from console.job import is_terminal
from console.language import said
from console.responses import Responses
from hidrobas.errors import InputError
from hidrobas.message import Message
from hidrobas.notice import Notice

_NOTE = Message("nota", "note")
_LOOKS = 200_000  # at the keyboard since the last answer


class Host(ABC):
    has_keyboard = False

    def __init__(self) -> None:
        self.spare_keys: Iterator[str] = iter(())  # for a response file that has no line for any key
        self.reading: list[str] = []  # the files that the command was given
        self.folder = ""  # where CHDIR has led, from the working folder
        self.written: set[str] = set()  # the files that this session made or replaced
        self._screen = Screen(self.write)
        self.album = Album(self.warn)

    def screen(self, dialect: Dialect) -> Screen:
        """There is one screen, which outlasts a run."""
        self._screen.adopt(dialect)
        return self._screen

    @abstractmethod
    def write(self, text: str) -> None:
        """Put text on the screen."""

    @abstractmethod
    def read(self, question: str) -> str:
        """A line typed after what is on the screen, which shows it and goes to the next line."""

    @abstractmethod
    def refuse(self, question: str, cause: str) -> None:
        """The last line would not do. It is asked for again if this returns."""

    @abstractmethod
    def key(self, question: str, matters: bool, waits: bool) -> str:
        """A key that has been pressed, or nothing. The program may care which, and may wait until there is one."""

    @property
    def lacks_keys(self) -> bool:
        """Whether the response file ended before the first key that takes a line."""
        return False

    def has_key_waiting(self) -> bool:
        return False

    def watch(self, numbers: Collection[int]) -> None:  # noqa: B027
        """Keep the keys that have these numbers of ON KEY for `trapped`."""

    def trapped(self) -> int | None:
        """Take a watched key that has been pressed."""
        return None

    def show_line(self, line: str, dialect: Dialect) -> None:
        """Show a line of the program."""
        self.write(line + "\n")

    def close(self) -> None:  # noqa: B027
        """Leave the terminal as it was found."""

    def tell(self, message: str) -> None:
        """An error, or something else that stops the program."""
        self._announce(said(message), can_wait=False)

    def warn(self, notice: Notice) -> None:
        self._announce(notice.line(language.current()), can_wait=True)

    def warn_together(self, notices: Sequence[Notice]) -> None:
        """The warnings about a result that has just been shown. They must leave the time to read it."""
        for notice in notices:
            self.warn(notice)

    def note(self, notice: Notice) -> None:
        """Less than a warning: nothing is likely to be wrong."""
        self._announce(f"{said(_NOTE)} [{notice.code}]: {said(notice)}", can_wait=True)

    def _announce(self, line: str, can_wait: bool) -> None:
        sys.stdout.flush()
        print(harmless(line), file=sys.stderr)


class PipedHost(Host):
    """Answers come from a response file, which is not touched until the program asks for something."""

    def __init__(self, load: Callable[[], Responses]) -> None:
        super().__init__()
        self._load = load
        self._origin = ""
        self._looks, self._took_a_key = 0, False

    @property
    def lacks_keys(self) -> bool:
        return not (self._took_a_key or self.responses)

    @cached_property
    def responses(self) -> Responses:
        return self._load()

    @cached_property
    def _is_on_a_terminal(self) -> bool:
        return is_terminal(sys.stdout)

    def write(self, text: str) -> None:
        sys.stdout.write(harmless(text) if self._is_on_a_terminal else text)

    def read(self, question: str) -> str:
        text = self._take(question)
        self.write(text + "\n" * (not self._screen.stays))
        self._screen.echo(text)
        return text

    def refuse(self, question: str, cause: str) -> None:
        raise InputError(
            Message(
                "{origin}: «?Redo from start», en {question}: {cause}",
                "{origin}: ?Redo from start, for {question}: {cause}",
                origin=self._origin,
                question=question,
                cause=cause,
            )
        )

    def key(self, question: str, matters: bool, waits: bool) -> str:
        """Enter serves for any key, and a certain key takes a line. Every other look finds the keyboard empty."""
        self._looks += 1
        if self._looks % 2 and not waits:
            return ""
        if not matters:
            return "\r"
        if self.lacks_keys and (key := next(self.spare_keys, "")):
            return key
        if waits or self._looks > _LOOKS or (self.responses and len(self.responses.peek().strip()) < 2):
            self._took_a_key = True
            return self._take(question).strip()[:1] or "\r"
        return ""

    def command(self) -> str:
        """A line for the Ok prompt."""
        if not self.responses:
            raise EOFError
        return self.responses.take("Ok").text

    def finish(self) -> None:
        if self._origin and (notice := self.responses.unused()):
            self.warn(notice)

    def _take(self, question: str) -> str:
        sys.stdout.flush()
        text, self._origin = self.responses.take(question)
        self._looks = 0
        return text
