"""Typed answers, kept on disk until their run ends well.

A draft is a response file. One of its comments holds what else is needed to go on typing.
"""

import json
import os
import sys
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from glob import escape, glob
from typing import NamedTuple

from console.files.lock import try_lock
from console.files.output import same_file, write_files
from console.responses import Answered, recording
from hidrobas.errors import InputError
from hidrobas.message import Message
from hidrobas.tables.text import decode, read_bytes, split_lines

_STATE = "# resume: "
_ENDING = ".txt"


class State(NamedTuple):
    """What is needed, beside the answers, to go on typing."""

    offered: dict[str, str]  # the latest answer to each prompt, even if it was taken back
    folders: list[str]
    corrected: bool
    lang: str | None


class Saved(NamedTuple):
    lines: list[str]
    state: State
    is_task: bool  # the program was started as a task of the menu


def _usual_folder() -> str:
    return os.path.join(os.path.expanduser("~"), ".local", "state", "hidrobas")


def folder() -> str:
    for name in ("XDG_STATE_HOME", "LOCALAPPDATA") if sys.platform == "win32" else ("XDG_STATE_HOME",):
        if os.path.isabs(state := os.environ.get(name, "")):
            return os.path.join(state, "hidrobas")
    return _usual_folder()


def _drafts(program: str) -> list[str]:
    """The latest first. On Windows, release 0.1 left its drafts in the folder that is usual elsewhere."""
    older = [_usual_folder()] if sys.platform == "win32" and not os.environ.get("XDG_STATE_HOME") else []
    found = set()
    for place in (folder(), *older):
        for path in glob(os.path.join(escape(place), f"{program}.*{_ENDING}")):
            with suppress(OSError):  # its run may have just ended
                found.add((os.stat(path).st_mtime_ns, path))
    return [path for _, path in sorted(found, reverse=True)]


def _lock(path: str) -> Callable[[], None] | None:
    """What unlocks a draft, or None if a run has it open. The lock is on a file beside it, which no saving replaces."""
    try:
        return try_lock(f"{path}.lock")
    except OSError:  # where no lock can be made, no run holds one
        return lambda: None


def unfinished(program: str) -> list[str]:
    """The program's drafts that no run has open, the latest first."""
    closed = []
    for path in _drafts(program):
        if unlock := _lock(path):
            unlock()
            closed.append(path)
    return closed


def load(path: str) -> Saved:
    lines = split_lines(decode(read_bytes(path), path))
    try:
        state = json.loads(next((line.removeprefix(_STATE) for line in lines if line.startswith(_STATE)), "{}"))
        offered = {name: str(text) for name, text in state.get("offered", {}).items()}
        folders = [*map(str, state.get("folders", [])), os.path.dirname(path)]
    except (AttributeError, TypeError, ValueError):
        raise InputError(
            Message(
                f"{path}: la línea que empieza con `{_STATE}` está dañada; bórrela",
                f"{path}: the line that starts `{_STATE}` is damaged; delete that line",
            )
        ) from None
    rest = State(offered, folders, bool(state.get("corrected")), state.get("lang"))
    return Saved(lines, rest, bool(state.get("task")))


class Draft:
    """It is locked from its first saving until it is closed, so that no other run takes it for unfinished."""

    def __init__(self, program: str, resumed: str = "", is_task: bool = False) -> None:
        """It goes on in the file that was resumed, unless that is the user's own."""
        self._program, self._is_task = program, is_task
        self._has_failed = False
        self._unlock: Callable[[], None] | None = None
        own = [path for path in _drafts(program) if resumed and same_file(resumed, path)]
        name = f"{program}.{time.strftime('%Y%m%d-%H%M%S')}-{os.urandom(2).hex()}{_ENDING}"
        self.saved, self.path = bool(own), own[0] if own else os.path.join(folder(), name)
        if self.saved:
            self._unlock = _lock(self.path)
            if self._unlock is None:
                raise InputError(
                    Message(
                        f"la corrida de {resumed} sigue abierta en otra ventana",
                        f"the run of {resumed} is still open in another window",
                    )
                )

    def keep(self, log: Sequence[Answered], state: State) -> str:
        """Save these. The first time that this fails, it gives what to tell the user."""
        try:
            self._save(log, state)
        except InputError as error:
            if not self._has_failed:
                self._has_failed = True
                lost = Message("Las respuestas no se están guardando: ", "The answers are not being kept: ")
                return lost + error.message
        return ""

    def _save(self, log: Sequence[Answered], state: State) -> None:
        """Falls back on the working folder. Raises InputError if that fails too."""
        comment = _STATE + json.dumps(state._asdict() | {"task": self._is_task})
        text = recording(self._program, log, state.lang or "es") + comment + "\n"
        try:
            os.makedirs(os.path.dirname(self.path), mode=0o700, exist_ok=True)
            self._unlock = self._unlock or _lock(self.path)
            write_files({self.path: text.encode()}, rescue=False)
        except (OSError, InputError):
            self.path = os.path.abspath(os.path.basename(self.path))
            write_files({self.path: text.encode()}, rescue=False)
        self.saved = True

    def close(self) -> None:
        if self._unlock:
            self._unlock()
        self._unlock = None

    def discard(self) -> None:
        with suppress(OSError):
            os.remove(self.path)
        self.saved = False
        self.close()
