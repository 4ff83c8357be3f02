"""The computer of the period, on the same screen, keyboard and disk as `hidrobas basic`."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from console.basic import details
from console.basic.dialects import Dialect
from console.basic.directory import directory
from console.basic.disk import spelt
from console.basic.errors import FILE_NOT_FOUND, BasicError
from console.basic.host import Host
from console.basic.run.channels import Channels
from console.basic.syntax.lexer import items_of
from console.language import said
from console.original.device import DataDevice
from hidrobas.errors import InputError
from hidrobas.message import Message, joined
from hidrobas.notice import Notice
from port.running import run_pass
from port.runtime.computer import Computer, Listed, Paper
from port.runtime.questions import Answers, Prompt, Question
from port.runtime.result import Result

_NUMERIC = ("number", "whole")


class HostedComputer(Computer):
    def __init__(
        self, device: DataDevice, host: Host, dialect: Dialect, printout: list[str] | None, takes_lines: bool
    ) -> None:
        """`printout` gathers the printer's lines. Unless it `takes_lines`, questions are answered by name."""
        self._device, self._host, self._takes_lines = device, host, takes_lines
        self._commodore, self.channels = dialect.commodore, Channels(host, dialect, printout)
        self.screen = Paper(self.channels.screen, self._commodore)
        self.printer = Paper(self.channels.printer, self._commodore)
        self.results: list[Result] = []
        self.lines: list[tuple[str, str]] = []  # the names that each INPUT asked for, and its answer
        self.unshown: list[Notice] = []

    def ask(self, prompt: str, given: Answers, *questions: Question, place: int = 0, blank: str = "0") -> None:
        prompts, screen = [Prompt(question, place) for question in questions], self.channels.screen
        title = joined(", ", (each.title for each in prompts))
        while True:
            screen.put(prompt)
            if self._takes_lines:
                line = self._host.read(title)
                screen.answered()
                texts = self._items(line, prompts, blank)
            else:
                texts = [self._by_name(each, blank) for each in prompts]
                line = ",".join(f'"{text}"' if "," in text else text for text in texts)
                self.screen.print(line)
            try:
                self._accept(texts, prompts, given)
            except InputError as error:
                if not self._takes_lines:
                    raise InputError(joined(": ", (title, error))) from None
                self._host.refuse(title, error.message)
            else:
                self.lines.append((", ".join(each.name for each in prompts), line))
                return

    def _items(self, line: str, prompts: Sequence[Prompt], blank: str) -> list[str]:
        """The values of a line. `--set` overrules them."""
        texts = items_of(line)
        for index, prompt in enumerate(prompts[: len(texts)]):
            if named := self._device.named(prompt):
                texts[index] = named.text
            elif not texts[index] and prompt.question.kind in _NUMERIC:
                texts[index] = blank
        return texts

    def _by_name(self, prompt: Prompt, blank: str) -> str:
        named, default = self._device.named(prompt), prompt.question.default
        if named and named.text.strip():
            return named.text.strip()
        if default is None:
            raise InputError(
                prompt.title
                + Message(
                    " no tiene respuesta ni valor por omisión; indíquelo con --set",
                    " has no answer and no default; give it with --set",
                )
            )
        return default or blank * (prompt.question.kind in _NUMERIC)

    def _accept(self, texts: Sequence[str], prompts: Sequence[Prompt], given: Answers) -> None:
        """`given` changes only if every value will do."""
        if len(texts) != len(prompts):
            raise InputError(details.wrong_count(len(prompts), len(texts)))
        found = dict(given)
        for text, (question, place, *_) in zip(texts, prompts, strict=True):
            value: Any = question.parse(text)
            if question.kind == "file":
                value = _spelt(value)
            self._device.examine(question, value, found)
            found[question.name] = _with_item(found.get(question.name, []), place, value) if place else value
        given.update(found)

    def key(self, question: Question) -> str:
        prompt = Prompt(question)
        if self._host.has_keyboard or (self._takes_lines and not self._host.lacks_keys):
            while not (key := self._host.key(prompt.title, True, True)):
                pass
        else:
            key = self._by_name(prompt, "")
        self.lines.append((prompt.name, key.strip()))
        return key

    def pause(self) -> None:
        while not self._host.key(Message("una pausa", "a pause"), False, True):
            pass

    def clear(self) -> None:
        self.channels.screen.clear()

    def locate(self, row: int | None, column: int | None) -> None:
        self.channels.screen.locate(row and row - 1, column and column - 1)

    def view_print(self, top: int, bottom: int) -> None:
        self.channels.screen.view((top - 1, bottom - 1))

    def color(self, ink: int | None, background: int | None = None) -> None:
        self.channels.screen.color(ink, background)

    def files(self, pattern: str | None = None) -> None:
        self.channels.settle()
        try:
            self.screen.copy(directory(pattern))
        except BasicError as error:
            self.screen.print(said(error.message("gw")))

    def read(self, name: str, kinds: str) -> list[tuple[str, str]] | None:
        number = self.channels.free
        try:
            self.channels.open(number, "I", name)
            source = self.channels.source(number)
            items = [(source.item(kind == "#"), source.where) for kind in kinds]
        except BasicError as error:
            if error.code == FILE_NOT_FOUND:
                return None
            message = Message(
                "no se pueden leer {count} datos de {name}: «{cause}»",
                "cannot read {count} items from {name}: {cause}",
                count=len(kinds),
                name=name,
                cause=error.message("gw"),
            )
            raise InputError(message) from None
        self.channels.close(number)
        self._device.files[name], self._device.tails[name] = source.path, ""
        return items

    @contextmanager
    def output(self, name: str, append: bool = False) -> Iterator[Paper]:
        number = self.channels.free
        try:
            self.channels.open(number, "A" if append else "O", name)
            yield Paper(self.channels.carriage(number), self._commodore)
            self.channels.close(number)
        except BasicError as error:
            message = Message(
                "no se puede escribir {name}: «{cause}»",
                "cannot write {name}: {cause}",
                name=name,
                cause=error.message("gw"),
            )
            raise InputError(message) from None

    def data(self, given: Answers, listed: Listed | None = None) -> Answers:
        device, start = self._device, len(self._device.log)
        device.given, device.listed = given, listed or {}
        answers = device.interview(device.job.entry.load().dialog)
        del device.log[start:]
        return answers

    def compute(self, given: Answers, listed: Listed | None = None) -> Result:
        self._device.given, self._device.listed = given, listed or {}
        if self.results:
            self._device.log_again("S")
        result = run_pass(self._device.job.entry, self._device)
        self.results.append(result)
        self.unshown += result.warnings
        return result

    def show_warnings(self) -> None:
        notices, self.unshown = self.unshown, []
        self._host.warn_together(notices)


def _spelt(name: str) -> str:
    """A data file's name as the working folder spells it, since DOS ignored letter case."""
    return next(filter(os.path.isfile, (spelt(".", name + ending) for ending in ("", ".TXT"))), name)


def _with_item(items: list[Any], place: int, value: Any) -> list[Any]:
    """The list, changed in place: a long one is not copied for each of its items."""
    items[place - 1 : place] = [value]
    return items
