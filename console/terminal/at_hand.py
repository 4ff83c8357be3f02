"""The answers that a typed session already has: those that it offers, and those that need no typing."""

from collections import deque
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from console.responses import Answered
from console.terminal.paste import pasted_into
from port.runtime.questions import Prompt


class Untyped(NamedTuple):
    text: str | None  # None if it has to be typed
    is_quiet: bool  # it is not to be shown


class AtHand:
    """Its mappings are by prompt name."""

    def __init__(self) -> None:
        self.offered: dict[str, str] = {}  # earlier answers, which the user may keep or edit
        self.takes_offers = False  # they are kept without asking, up to the next confirmation
        self.waiting: deque[str] = deque()  # the next answers in order: resumed, pasted or walked again
        self.from_file = False  # the waiting answers are those of a response file, with its `#set` lines
        self.lists: list[list[str]] = []  # the prompts of the lists under way, a row for each place
        self.unasked: dict[str, str] = {}  # answers that are taken once and not shown
        self._cells: dict[str, str] = {}  # pasted into the lists
        self._quiet = False

    @property
    def is_quiet(self) -> bool:
        """Whether answers are waiting that are on the screen already."""
        return self._quiet and bool(self.waiting)

    @property
    def at_last_answer(self) -> bool:
        return not any(text.strip() for text in list(self.waiting)[1:])

    def feed(self, answers: Iterable[str], *, quiet: bool = False, from_file: bool = False) -> None:
        """These wait in place of any others."""
        self.waiting, self._quiet, self.from_file = deque(answers), quiet, from_file

    def leave_to_defaults(self, names: Iterable[str]) -> None:
        """They are asked only if the user goes back to them, or refuses their confirmation."""
        self.unasked |= dict.fromkeys(names, "")

    def keep_all_but(self, answers: Sequence[Answered], name: str) -> None:
        self.offered |= {prompt.name: text for prompt, text in answers}
        self.unasked = {prompt.name: text for prompt, text in answers if prompt.name != name}

    def paste_cells(self, text: str, prompt: Prompt) -> int:
        """Put a paste into the lists, from that item on. Gives the number of cells that are left over."""
        cells, left_over = pasted_into(text, self.lists, prompt.name)
        self._cells |= cells
        return left_over

    def take(self, prompt: Prompt, offered: str) -> Untyped:
        quiet, unasked = self.is_quiet, self.unasked.pop(prompt.name, None)
        if self.waiting:
            return Untyped(self.waiting.popleft(), quiet)
        if prompt.name in self._cells:
            return Untyped(self._cells.pop(prompt.name), False)
        if unasked is not None:
            return Untyped(unasked, True)
        return Untyped(offered if self.takes_offers else None, False)

    def offer_cells(self) -> None:
        """The pasted cells that were still to be taken are offered instead."""
        self.offered |= self._cells
        for name in self._cells:
            self.unasked.pop(name, None)
        self._cells = {}

    def stop_at(self, prompt: Prompt) -> int:
        """Its answer was refused. The rest of its list is offered, and this gives how many others are dropped."""
        self.offer_cells()
        if prompt.place and prompt.width == 1:
            for place in range(prompt.place + 1, min(prompt.length, prompt.place + len(self.waiting)) + 1):
                self.offered[prompt._replace(place=place).name] = self.waiting.popleft()
        dropped = len(self.waiting)
        self.waiting.clear()
        self.takes_offers = False
        return dropped
