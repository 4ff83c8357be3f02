"""The Device that takes its answers from a response file and from `--set`."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING, Any

from console.device import ConsoleDevice, located
from console.given import Given
from console.hints import quoted
from console.job import Job, is_terminal
from console.responses import Responses
from console.set_lines import SetLines
from hidrobas.errors import InputError
from hidrobas.message import Message
from hidrobas.result import Notice
from hidrobas.tables.numerals import readings
from port.runtime.device import Accept
from port.runtime.dialog import Dialog, Lacking
from port.runtime.questions import Answers, Prompt, Question

if TYPE_CHECKING:
    from hidrobas.tables.reading import Reading

_BY_DEFAULT = Message("por omisión", "by default")


class Replay(ConsoleDevice):
    """It never asks again, since that would shift every later answer."""

    def __init__(self, job: Job, responses: Responses) -> None:
        super().__init__(job)
        self.take_set_lines(responses.name, responses.lines)
        by_name_alone = responses.empty and (job.answers is None or bool(self.set_lines))
        self._responses = None if by_name_alone else responses
        self._by_name: dict[str, Given] | None = None  # the file's answers, while --set reshapes a dialog
        if by_name_alone:
            self.settings.imply_branches()

    def show(self, text: str) -> None:
        if self.job.echo:
            print(text, file=sys.stderr)

    def interview(self, dialog: Dialog) -> Answers:
        if self._responses is not None and self.settings:
            self._by_name = survey(self, dialog, self._responses)
        try:
            return super().interview(dialog)
        finally:
            self._by_name = None

    def answer(self, prompt: Prompt, accept: Accept) -> Any:
        given = self.settings.get(prompt)
        if prompt.late:
            stored, self.decimal_mark = self._late(prompt), ""
            given = given or stored
        else:
            self.decimal_mark = self._responses.decimal_mark if self._responses is not None and not given else ""
            given = given or self._unset(prompt)
        if not (prompt.late and prompt.question.means_default(given.text)):
            self.show(f"{prompt.label(self.lang)}? {given.text or prompt.question.default or ''}")
        try:
            return self.take(prompt, accept, given.text)
        except InputError as error:
            raise (
                _not_given(prompt, error) if given.origin == _BY_DEFAULT else located(given, prompt, error)
            ) from None

    def show_reading(self, reading: Reading) -> None:
        """A ported report has no place for it, so a person at a terminal is told beside the report."""
        if self.job.entry.has_listing and is_terminal(sys.stderr) and not self.job.echo:
            print(reading.file, *reading.described(self.lang), sep="\n  ", file=sys.stderr)
        else:
            super().show_reading(reading)

    def show_choices(self, prompt: Prompt) -> None:
        if not prompt.late:
            super().show_choices(prompt)

    def closing_notices(self) -> list[Notice]:
        of_the_file = [] if self._responses is None else [self._responses.misread(), self._responses.unused()]
        return [*super().closing_notices(), *filter(None, of_the_file)]

    def _late(self, prompt: Prompt) -> Given:
        surveyed = (self._by_name or {}).get(prompt.name)
        return surveyed or _late_answer(prompt, self.set_lines, len(self._responses or ()))

    def _unset(self, prompt: Prompt) -> Given:
        if self._by_name is None and self._responses is not None:
            return self._responses.take(prompt.title)
        if self._by_name and prompt.name in self._by_name:
            return self._by_name[prompt.name]
        if prompt.question.default is None:
            raise InputError(
                Message(
                    "{title} no tiene respuesta ni valor por omisión; indique su valor con {option}",
                    "{title} has no answer and no default; give it with {option}",
                    title=prompt.title,
                    option=_set_option(prompt),
                )
            )
        return _by_default(prompt)


def _set_option(prompt: Prompt) -> str:
    name = prompt.question.name
    if prompt.place:
        return "--set " + quoted(f"{name}=1,2,3")
    return "--set " + Message(quoted(f"{name}=VALOR"), quoted(f"{name}=VALUE"))


def _not_given(prompt: Prompt, error: InputError) -> InputError:
    """The refusal of a default. What the meaning says of an empty answer is left out, since it does not hold here."""
    default = prompt.question.default
    refused = Message(f", y su valor por omisión, {default}, no sirve", f", and its default of {default} will not do")
    return InputError(
        Message(
            "no se dio {name} ({meaning}){refused}: {cause}. Indique su valor con {option}",
            "{name} ({meaning}) was not given{refused}: {cause}. Give it with {option}",
            name=prompt.name, meaning=prompt.question.gist, refused=refused * bool(default), cause=error,
            option=_set_option(prompt),
        )
    )  # fmt: skip


def _by_default(prompt: Prompt) -> Given:
    """A number is left empty, so that a recorded run still knows that it was not the user's."""
    default = prompt.question.default or ""
    return Given(default if prompt.question.means_default(default) else "", _BY_DEFAULT)


def _late_answer(prompt: Prompt, set_lines: SetLines, answers_left: int) -> Given:
    return set_lines.late_answer(prompt.name, answers_left) or _by_default(prompt)


class _Survey(ConsoleDevice):
    def __init__(self, device: ConsoleDevice, responses: Responses) -> None:
        super().__init__(device.job)
        self.settings, self.set_lines, self.folders = device.settings, device.set_lines, device.folders
        self._responses = responses
        self.found: dict[str, Given] = {}

    def show(self, text: str) -> None:
        """Nothing is shown."""

    def as_asked(self, question: Question, answers: Answers) -> Question:
        return question  # a derived default may need a data file

    def examine(self, question: Question, value: Any, answers: Answers) -> None:
        """Checks and data files wait until the settings are in."""

    def lacks(self, step: Lacking, answers: Answers) -> bool:
        """Whether the response file has lines for these questions. Its own data file may be gone, and replaced."""
        line = self._responses.peek().strip() if len(self._responses) else ""
        is_number = bool(readings(line))
        loaded = dict(answers)
        try:
            super().examine(step.file, answers[step.file.name], loaded)
        except InputError:
            return is_number
        return super().lacks(step, loaded) and (is_number or not line)

    def answer(self, prompt: Prompt, accept: Accept) -> Any:
        if prompt.late:
            given, self.decimal_mark = _late_answer(prompt, self.set_lines, len(self._responses)), ""
        else:
            given, self.decimal_mark = self._responses.take(prompt.title), self._responses.decimal_mark
        self.found[prompt.name] = given
        for candidate in (given, self.settings.peek(prompt)):
            try:
                if candidate:
                    return accept(candidate.text)
            except InputError as error:
                failure = located(candidate or given, prompt, error)
        raise failure


def survey(device: ConsoleDevice, dialog: Dialog, responses: Responses) -> dict[str, Given]:
    """One run's answers by name, read along the file's own branches and list lengths.

    `--set` can then change a branch or a length without shifting the lines that follow.
    """
    reader = _Survey(device, responses)
    reader.interview(dialog)
    return reader.found
