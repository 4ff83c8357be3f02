"""Response files: one answer to a line, in the order asked."""

import sys
from collections.abc import Sequence
from typing import NamedTuple

from console.given import Given, line_of
from console.set_lines import is_comment
from hidrobas.errors import InputError
from hidrobas.message import Message
from hidrobas.result import Notice
from hidrobas.tables.numerals import decimal_marks, readings
from hidrobas.tables.text import decode, read_bytes, read_stream, split_lines
from hidrobas.words import Words
from port.runtime.questions import Prompt

_RECORDED = "# hidrobas run"
_EMPTY_IS = Words("en blanco:", "if empty:")


class Answered(NamedTuple):
    prompt: Prompt
    text: str


class Responses:
    """The answers of a response file, taken one at a time."""

    def __init__(self, name: str, data: bytes) -> None:
        self.name = name
        self.lines = split_lines(decode(data, name))
        self._length = len(self.lines)
        self._left = [(number, text) for number, text in enumerate(self.lines, 1) if not is_comment(text)]
        self._left.reverse()
        self.empty = not any(text.strip() for _, text in self._left)
        # Typed numerals prove little about each other: `2,600` passes only among decimal commas.
        self.decimal_mark = "," if decimal_marks(text for _, text in self._left) == {","} else ""

    @classmethod
    def from_file(cls, path: str) -> "Responses":
        return cls(path, read_bytes(path))

    @classmethod
    def from_stdin(cls) -> "Responses":
        name = Message("entrada estándar", "standard input")
        return cls(name, read_stream(sys.stdin.buffer, name) if sys.stdin else b"")

    def __len__(self) -> int:
        """How many answers are left."""
        return len(self._left)

    def peek(self) -> str:
        return self._left[-1][1]

    def take(self, question: str) -> Given:
        if not self._length:
            raise InputError(
                Message(
                    "{name}: no contiene nada, y falta la respuesta de {question}",
                    "{name} is empty, with no answer for {question}",
                    name=self.name,
                    question=question,
                )
            )
        if not self._left:
            raise InputError(
                Message(
                    "{name}: termina en la línea {last}, y falta la respuesta de {question}",
                    "{name} ends after line {last}, with no answer for {question}",
                    name=self.name,
                    last=self._length,
                    question=question,
                )
            )
        number, text = self._left.pop()
        return Given(text, line_of(self.name, number))

    def misread(self) -> Notice | None:
        """At the keyboard `12.500` was a decimal whatever else was typed, and older recordings kept both as typed."""
        if not (self.decimal_mark and self.lines[0].startswith(_RECORDED)):
            return None
        for number, text in enumerate(map(str.strip, self.lines), 1):
            if "." in text and len(found := readings(text)) == 2:
                cause = Message(
                    f"{text} se lee como {found[',']:.10g}, porque otras respuestas llevan coma decimal; "
                    f"si es un decimal, escriba {text.replace('.', ',')}",
                    f"{text} is read as {found[',']:.10g}, since other answers have a decimal comma; "
                    f"if it is a decimal, write {text.replace('.', ',')}",
                )
                return Notice("decimal-mark", line_of(self.name, number) + ": " + cause)
        return None

    def unused(self) -> Notice | None:
        """A warning of the lines not taken, blank ones aside."""
        lines = [number for number, text in self._left if text.strip()]
        if not lines:
            return None
        many = Message(f"sobraron {len(lines)} respuestas", f"{len(lines)} answers were left over")
        count = Message("sobró 1 respuesta", "1 answer was left over") if len(lines) == 1 else many
        message = Message(
            "{name}: {count}, desde la línea {line}",
            "{name}: {count}, from line {line}",
            name=self.name,
            count=count,
            line=lines[-1],
        )
        return Notice("unused-answers", message)


def recording(program: str, log: Sequence[Answered], lang: str) -> str:
    """A response file that replays these answers. A late one is a `#set` line, unless it was left at its default."""
    changed = {prompt.name for prompt, text in log if prompt.late and not prompt.question.means_default(text)}
    lines = [f"{_RECORDED} {program}"]
    for prompt, text in log:
        text, heading = text.strip(), f"# {prompt.label(lang)}  [{prompt.name}]"
        if not text and prompt.question.default:
            heading += f"  {_EMPTY_IS.of(lang)} {prompt.question.default}"
        if not prompt.late:
            lines += [heading, f'"{text}"' if text.startswith("#") else text]
        elif prompt.name in changed:
            lines += [heading, f"#set {prompt.name}={text}"]
    return "\n".join(lines) + "\n"
