"""The Device: everything outside a program. The keyboard, a response file and a test are Devices."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from hidrobas.result import Notice
from hidrobas.words import Words
from port.runtime.defaults import Defaults
from port.runtime.dialog import Confirmed, Data, Dialog, Each, Lacking, Late, When
from port.runtime.questions import Answers, Prompt, Question

if TYPE_CHECKING:
    from hidrobas.tables.columns import DataFile
    from hidrobas.tables.reading import Reading

Accept = Callable[[str], Any]  # gives an answer's value, or raises InputError with the reason


class Device(ABC):
    lang = "es"
    corrected = False
    decimal_mark = ""  # as for parse_number
    defaults: Defaults  # of the latest interview
    sources: dict[str, Reading]  # what it took from data files, by the variable that names each

    @abstractmethod
    def show(self, text: str) -> None:
        """PRINT a line on the screen."""

    @abstractmethod
    def lprint(self, report: str) -> None:
        """Send a finished report to the printer."""

    @abstractmethod
    def answer(self, prompt: Prompt, accept: Accept) -> Any:
        """Get a text for the prompt and return `accept(text)`. A refusal may be asked again, or raised."""

    @abstractmethod
    def open(self, name: str) -> DataFile:
        """The data file of that name."""

    def file_notices(self, inputs: Sequence[Any]) -> list[Notice]:
        """The warnings about the data files that are among a run's inputs."""
        return []

    @contextmanager
    def progress(self, total: int) -> Iterator[Callable[[int], None]]:
        """Around a long computation. What it gives is called with each amount done."""
        yield lambda amount: None

    def interview(self, dialog: Dialog) -> Answers:
        """Go through a dialog and return its answers by variable name."""
        answers: Answers = {}
        self.defaults, self.sources = Defaults(), {}
        self._follow(dialog, answers)
        return answers

    def confirm(self, question: Question) -> bool:
        """Ask a question that steers the dialog and is no input: a confirmation, or "run again"."""
        return bool(self.answer(Prompt(question), question.parse) == "S")

    def try_group(self, group: Confirmed, answers: Answers) -> bool:
        """Go once through the questions that one confirmation covers. True if the user confirms them."""
        self._follow(group.steps, answers)
        return self.confirm(group.question)

    def follow_late(self, step: Late, answers: Answers) -> None:
        """Go through the late questions. Their prompts are marked as late."""
        self._follow(step.steps, answers, late=True)

    def lacks(self, step: Lacking, answers: Answers) -> bool:
        """Whether the questions that stand in for a part of a data file are asked."""
        return answers[step.key] is None

    def as_asked(self, question: Question, answers: Answers) -> Question:
        """The question with the default that the earlier answers give it."""
        return self.defaults.derived(question, answers)

    def show_choices(self, prompt: Prompt) -> None:
        for key, words in prompt.question.choices:
            self.show(f"{key}.- {words.of(self.lang)}")

    def examine(self, question: Question, value: Any, answers: Answers) -> None:
        """Check a value against the earlier answers, and take in the file it names, if any."""
        if question.check:
            question.check(value, answers)
        if question.load and value is not None:
            file = self.open(value)
            answers.update(question.load(file, answers))
            self.sources.pop(question.name, None)
            if file.reading:
                self.sources[question.name] = file.reading
                self.show_reading(file.reading)

    def show_reading(self, reading: Reading) -> None:
        """Say what was taken from a data file."""
        for fact in reading.described(self.lang):
            self.show(f"  {fact}")

    def _follow(self, dialog: Dialog, answers: Answers, late: bool = False) -> None:
        for step in dialog:
            if isinstance(step, Words):
                self.show(step.of(self.lang))
            elif isinstance(step, When):
                if answers[step.name] in step.values:
                    self._follow(step.steps, answers, late)
            elif isinstance(step, Lacking):
                if self.lacks(step, answers):
                    self._follow(step.steps, answers)
            elif isinstance(step, Each | Data):
                self._follow_lists(step, answers)
            elif isinstance(step, Confirmed):
                self._follow_until_confirmed(step, answers)
            elif isinstance(step, Late):
                self.follow_late(step, answers)
            else:
                prompt = Prompt(self.as_asked(step, answers), late=late)
                self.show_choices(prompt)
                answers[step.name] = self._ask(prompt, answers)

    def _follow_lists(self, step: Each | Data, answers: Answers) -> None:
        length = answers[step.count_name] if isinstance(step, Each) else 0
        answers.update({question.name: [] for question in step.questions})
        for row, place in enumerate(step.places if isinstance(step, Data) else range(1, length + 1)):
            for column, question in enumerate(step.questions):
                if isinstance(step, Data):
                    question = question._replace(default=f"{step.defaults[row][column]:.10g}")
                answers[question.name].append(self._ask(Prompt(question, place, length, len(step.questions)), answers))

    def _follow_until_confirmed(self, step: Confirmed, answers: Answers) -> None:
        while True:
            attempt = dict(answers)
            if self.try_group(step, attempt):
                answers.update(attempt)
                return
            self.show("")

    def _ask(self, prompt: Prompt, answers: Answers) -> Any:
        def accept(text: str) -> Any:
            value = prompt.question.parse(text, self.decimal_mark)
            self.examine(prompt.question, value, answers)
            self.defaults.note(prompt, text, value)
            return value

        return self.answer(prompt, accept)
