"""The command in a real pseudo-terminal, by default of 80 by 24, read through a terminal emulator."""

import os
import re
import signal
import time

import pexpect
import pyte

from tests.support import HIDROBAS

PAGE_UP, PAGE_DOWN, UP, DOWN, LEFT = "\x1b[5~", "\x1b[6~", "\x1b[A", "\x1b[B", "\x1b[D"


def _heed_ctrl_c():
    """A suite that was started in the background passes on a SIGINT that is ignored."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


class Terminal:
    def __init__(self, *args, command=HIDROBAS, size=(24, 80), **env):
        """`size` is in rows and columns, and any other keyword is a variable of the environment."""
        inherited = {name: value for name, value in os.environ.items() if name not in ("NO_COLOR", "COLUMNS", "LINES")}
        env = inherited | {"TERM": "xterm-256color", "LC_ALL": "C.UTF-8"} | env
        self.child = pexpect.spawn(command[0], [*command[1:], *args], env=env, dimensions=size, preexec_fn=_heed_ctrl_c)
        self.child.delaybeforesend = None
        self.screen = pyte.HistoryScreen(size[1], size[0], history=10_000)
        self.screen.write_process_input = self.child.send  # it answers requests for the cursor's position
        self._stream = pyte.ByteStream(self.screen)
        self.raw = b""
        self._asked = None

    def _read(self):
        try:
            data = self.child.read_nonblocking(65536, 0.02)
        except pexpect.TIMEOUT:
            return True
        except pexpect.EOF:
            return False
        self.raw += data
        self._stream.feed(data)
        return True

    @property
    def text(self):
        """Everything shown, with what has scrolled away."""
        gone = ("".join(row[x].data for x in range(self.screen.columns)) for row in self.screen.history.top)
        return "\n".join(line.rstrip() for line in (*gone, *self.screen.display))

    @property
    def visible(self):
        """What is on the screen now."""
        return "\n".join(line.rstrip() for line in self.screen.display)

    def lists(self, text):
        """Wait for a list to pick from, with that text in it and no search under way."""
        return self.until(lambda: text in self.visible and "Esc" in self.screen.display[-1])

    @property
    def line(self):
        row = self.screen.buffer[self.screen.cursor.y]
        return "".join(row[x].data for x in range(self.screen.columns)).rstrip()

    def until(self, condition):
        deadline = time.monotonic() + 60
        while not condition():
            alive = self._read()
            assert alive and time.monotonic() < deadline, self.text
        return self

    def shows(self, text):
        return self.until(lambda: text in self.text)

    def asks(self, pattern=""):
        """Wait for a new prompt."""

        def place():
            return len(self.screen.history.top) + self.screen.cursor.y

        self.until(lambda: place() != self._asked and "?" in self.line[1:] and re.search(pattern, self.line))
        self._asked = place()
        return self

    def reaches(self, text):
        """Wait for the prompt with that text, past those that are answered without typing."""
        return self.until(lambda: text in self.line)

    def send(self, keys):
        self.child.send(keys)
        return self

    def answer(self, *answers):
        for answer in answers:
            self.asks().send(answer + "\r")
        return self

    def paste(self, text):
        return self.asks().send(f"\x1b[200~{text}\x1b[201~")

    def status(self):
        deadline = time.monotonic() + 60
        while self._read():
            assert time.monotonic() < deadline, self.text
        self.child.close()
        return self.child.exitstatus
