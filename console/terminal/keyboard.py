"""The Device that a person types into: it walks a dialog forward and back, and asks for what is not at hand."""

import os
from collections.abc import Sequence
from typing import Any

from console.device import ConsoleDevice
from console.job import Job
from console.responses import Answered
from console.set_lines import is_comment
from console.terminal.at_hand import AtHand
from console.terminal.bindings import AHEAD, BACK, HELP, KEPT
from console.terminal.changing import meaning_of
from console.terminal.data_files import with_columns, workbook_for
from console.terminal.drafts import Draft, State
from console.terminal.paste import pasted_list
from console.terminal.saving import CHANGE, NO_WAY_BACK
from console.terminal.screen import PlainScreen
from console.terminal.toolbar import KEYS, about
from hidrobas.errors import InputError
from hidrobas.message import Message
from port.runtime.device import Accept
from port.runtime.dialog import Data, Dialog, Each, Late, variables
from port.runtime.questions import Answers, Prompt, Question

_MORE = Question("MORE", "Más opciones(S/N):", Message("más opciones", "more options"), kind="yes-no", default="N")


class _Back(Exception):
    """Leave the dialog, to walk it again with one answer fewer."""


def _shown_default(prompt: Prompt) -> str:
    return (prompt.question.default or "") if prompt.question.kind in ("number", "whole", "list") else ""


class Keyboard(ConsoleDevice):
    def __init__(self, job: Job, screen: PlainScreen, draft: Draft) -> None:
        super().__init__(job)
        self.at_hand = AtHand()
        self._screen, self._draft = screen, draft
        self.changing = False  # the last run is being repeated with one answer changed
        self._hushed = False  # then only what is asked is shown
        self._start: int | None = None  # of the dialog under way, in the log
        self._asking_late = False  # if not, the late questions keep their standing answers
        self._back_to_late = ""  # the late question to which the user went back
        self._typed = False

    def feed_file(self, name: str, lines: Sequence[str], *, quiet: bool = False) -> None:
        """Take the lines of a response file as if they were typed."""
        self.take_set_lines(name, lines)
        self.at_hand.feed((line for line in lines if not is_comment(line)), quiet=quiet, from_file=True)

    def answers_since(self, start: int) -> list[Answered]:
        """Those of the log that are inputs, and no confirmations."""
        return [answer for answer in self.log[start:] if answer.prompt.question.name in self.variables]

    def change(self, answers: Sequence[Answered], name: str) -> None:
        """The next run keeps these answers. It asks for the one named, and for any that the change brings or spoils."""
        self.at_hand.keep_all_but(answers, name)
        self.changing = self._hushed = True

    def ask_again(self, question: Question) -> str:
        """S or N; or CHANGE, which the log does not keep."""

        def accept(text: str) -> Any:
            return CHANGE if text.strip().upper() == CHANGE else question.parse(text)

        answer: str = self.answer(Prompt(question), accept)
        if answer == CHANGE:
            self.log.pop()
        return answer

    def show(self, text: str) -> None:
        if not (self._hushed or self.at_hand.is_quiet):
            self._screen.show(text, "heading" if text.lstrip().startswith("***") else "")

    def interview(self, dialog: Dialog) -> Answers:
        start = self._start = len(self.log)
        try:
            while True:
                try:
                    return super().interview(dialog)
                except _Back:
                    self._step_back(start)
        finally:
            self._start, self.at_hand.unasked = None, {}
            self.changing = self._hushed = False
            self.keep()

    def _step_back(self, start: int) -> None:
        """The answers from `start` wait to be walked again, all but the last."""
        while self.changing and len(self.log) > start + 1 and not self.answers_since(len(self.log) - 1):
            self.log.pop()  # a confirmation, which the user was not asked
        last = self.log[-1].prompt
        self._back_to_late = last.name if last.late and self._asking_late else ""
        self.at_hand.feed([text for prompt, text in self.log[start:-1] if not prompt.late], quiet=True)
        self.at_hand.offer_cells()
        del self.log[start:]

    def follow_late(self, step: Late, answers: Answers) -> None:
        """One question offers them all. Answers that need no typing pass it by."""
        offers = [
            variable.question.name
            for variable in variables(step.steps)
            if all(answers.get(condition.name) in condition.values for condition in variable.conditions)
        ]
        for variable in variables(step.steps) if self.at_hand.from_file else ():
            if given := self.set_lines.late_answer(variable.question.name, len(self.at_hand.waiting)):
                self.at_hand.offered[variable.question.name] = given.text.strip()
        untyped = bool(self.at_hand.waiting or self.at_hand.takes_offers or self._back_to_late)
        self._asking_late = self.changing and not untyped
        if offers and not (untyped or self.changing):
            self._asking_late = self.confirm(_MORE._replace(meaning=_MORE.meaning + f": {', '.join(offers)}"))
            self.log.pop()  # it is no answer of the program's
        super().follow_late(step, answers)

    def _follow_lists(self, step: Each | Data, answers: Answers) -> None:
        """Their prompts are only names, so say first what each stands for."""
        places = step.places if isinstance(step, Data) else range(1, answers[step.count_name] + 1)
        self.at_hand.lists = [[Prompt(question, place).name for question in step.questions] for place in places]
        for question in step.questions:
            self.show(f"{question.name}( I ): {meaning_of(question, self.lang)}")
        super()._follow_lists(step, answers)

    def show_choices(self, prompt: Prompt) -> None:
        asked = not prompt.late or self._asking_late or prompt.name == self._back_to_late
        if asked and prompt.name not in self.at_hand.unasked:
            self._hushed = False
            super().show_choices(prompt)

    def answer(self, prompt: Prompt, accept: Accept) -> Any:
        at_hand = self.at_hand
        if prompt.name == self._back_to_late:
            self._asking_late, self._back_to_late = True, ""
        steers = prompt.question.name not in self.variables  # a confirmation, or "run again"
        if steers or (prompt.name not in at_hand.offered and prompt.question.default is None):
            at_hand.takes_offers = False
        offered = "" if steers else at_hand.offered.get(prompt.name) or workbook_for(prompt.question, self.tails)
        if steers and self.changing and not at_hand.waiting:
            at_hand.feed(["S"], quiet=True)
        while True:
            try:
                standing = prompt.late and not self._asking_late
                text = self._standing(prompt, offered) if standing else self._untyped(prompt, offered)
                if text is None:
                    text = self._type(prompt, offered)
                if text is not None:
                    offered = text
                    value = self.take(prompt, accept, text)
                    if not steers:
                        at_hand.offered[prompt.name] = text
                    self._hushed = self.changing
                    return value
            except InputError as error:
                self._refuse(prompt, offered, error)

    def take(self, prompt: Prompt, accept: Accept, text: str) -> Any:
        """A number is logged with a decimal point, since one comma in a response file makes `12.500` thousands."""
        value = super().take(prompt, accept, text)
        if prompt.question.kind in ("number", "whole") and "," in text:
            self.log[-1] = Answered(prompt, repr(value))
        return value

    def _refuse(self, prompt: Prompt, text: str, error: InputError) -> None:
        """Say why, unless the answer names a table whose columns the user can settle."""
        if count := self.at_hand.stop_at(prompt):
            self._screen.show(
                Message(
                    f"Las respuestas que seguían ({count}) se preguntarán.",
                    f"The answers after this one ({count}) will be asked for.",
                )
            )
        self._asking_late = self._asking_late or prompt.late
        names_a_file = prompt.question.kind == "file"
        settled = with_columns(self._screen, error, text, self.tails, self.lang) if names_a_file else None
        if settled is None:
            self._screen.refuse(error)
        elif settled:
            self.at_hand.feed([settled])

    def keep(self) -> None:
        """Save the answers so far."""
        if self._typed:
            folders = [os.path.abspath(folder) for folder in self.folders]
            if loss := self._draft.keep(self.log, State(self.at_hand.offered, folders, self.corrected, self.lang)):
                self._screen.show(loss, "refusal")

    def closed_log(self, start: int = 0) -> list[Answered]:
        """The answers from `start`, ended so that they replay without asking to run again."""
        return [*self.log[start:], Answered(Prompt(self.job.entry.load().again), "N")]

    def _standing(self, prompt: Prompt, offered: str) -> str:
        """A late question's answer when it is not asked. Unless it is the default, the user sees it."""
        given = self.settings.get(prompt)
        self.settings.forget(prompt)
        text = given.text if given else offered
        if not (prompt.question.means_default(text) or self._back_to_late):
            self.show(f"{prompt.label(self.lang)}? {text}")
        return text

    def _untyped(self, prompt: Prompt, offered: str) -> str | None:
        """The answer, if one is at hand. It is shown after its prompt, unless it is on the screen or is kept quiet."""
        given = self.settings.get(prompt)
        self.settings.forget(prompt)  # from here on it can be edited like any other answer
        text, quiet = self.at_hand.take(prompt, offered)
        text = given.text if given else text
        if text is not None and not quiet:
            self._screen.show(f"{prompt.label(self.lang)}? {text or _shown_default(prompt)}")
        return text

    def _type(self, prompt: Prompt, offered: str) -> str | None:
        """None if the line was no answer in itself."""
        self.keep()
        self._hushed = False
        line = self._screen.read(prompt, self.lang, offered or _shown_default(prompt), KEYS)
        text = line.removeprefix(KEPT)
        if text.strip() == BACK:
            if self._start is not None and len(self.log) > self._start:
                self._hushed = self.changing
                raise _Back
            self._screen.show(NO_WAY_BACK, "refusal")
            return None
        if text.strip() == HELP and prompt.question.kind != "text":
            self._screen.show(about(prompt) + "\n" + KEYS)
            return None
        self._typed = True
        self.at_hand.takes_offers = line.startswith(KEPT) or text.strip() == AHEAD
        if text.strip() == AHEAD:
            self.at_hand.feed([offered])
        elif "\n" in text:
            self._take_paste(prompt, text)
        else:
            return "" if not offered and text == _shown_default(prompt) else text  # a default stays marked as one
        return None

    def _take_paste(self, prompt: Prompt, text: str) -> None:
        if prompt.place:
            if left_over := self.at_hand.paste_cells(text, prompt):
                self._screen.show(
                    Message(
                        f"La lista termina antes que lo pegado. Valores que sobran y no se usan: {left_over}.",
                        f"The list ends before the paste does. Values left over and not used: {left_over}.",
                    ),
                    "refusal",
                )
        elif prompt.question.kind == "list":
            self.at_hand.feed([";".join(pasted_list(text))])
        else:
            self.feed_file(Message("el texto pegado", "the pasted text"), text.splitlines())
