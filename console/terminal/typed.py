"""A session at the keyboard, from which no typed answer is ever lost."""

import sys
from contextlib import suppress

from console.hints import command_line
from console.job import CASE, Job, is_terminal
from console.language import said
from console.outputs import Outputs
from console.replay import survey
from console.responses import Answered, Responses
from console.session import present, print_warnings, run_once
from console.terminal import drafts, routing_task
from console.terminal.changing import differences, pick_answer
from console.terminal.closing import Earlier, figure_lines
from console.terminal.keyboard import Keyboard
from console.terminal.saving import CHANGE, CHANGE_WORDS, ask, offer_to_save
from console.terminal.screen import open_screen
from console.terminal.sheet import open_console, show_result
from hidrobas.errors import HidrobasError, InputError
from hidrobas.files import FileInUse
from hidrobas.message import Message
from port.runtime.questions import Prompt, Question
from port.runtime.result import Result

_RETRY = Question(
    "RETRY", "Desea corregir los datos(S/N):",
    Message("corregir los datos y volver a intentar", "edit the answers and try again"), kind="yes-no", default="S",
)  # fmt: skip


def _latest_unfinished(program: str) -> str:
    for path in drafts.unfinished(program):
        return path
    raise InputError(
        Message(
            f"no hay una corrida de {program} sin terminar que continuar",
            f"there is no unfinished run of {program} to resume",
        )
    )


class TypedSession:
    def __init__(self, job: Job, *, as_task: bool = False, as_it_is: bool = False) -> None:
        """The job's response file, if any, is offered for editing, or else run `as_it_is` up to its last result.

        `as_task` runs `semigraphic` as the menu's "route my flood".
        """
        self._program, self._outputs = job.entry.load(), Outputs(job.outputs)
        self._outputs.spare([job.answers] if job.answers else [], but="record")
        self._screen = open_screen(job.theme)
        name, path, saved = job.entry.name, "", None
        if job.resume is not None:
            path = job.resume or _latest_unfinished(name)
            saved = drafts.load(path)
            as_task = saved.is_task and name == routing_task.PROGRAM
            job = job._replace(
                folders=[*saved.state.folders, *job.folders],
                corrected=job.corrected or saved.state.corrected,
                lang=job.lang or saved.state.lang,
            )
        elif not as_it_is and drafts.unfinished(name):
            self._screen.show(
                Message(
                    f"Hay una corrida sin terminar. Para continuarla: hidrobas run {name} --resume",
                    f"An unfinished run is saved. To go on with it: hidrobas run {name} --resume",
                )
            )
        self._job, self._draft, self._as_it_is = job, drafts.Draft(name, path, as_task), as_it_is
        self._device = Keyboard(job, self._screen, self._draft)
        self._task = routing_task.RoutingTask(self._device) if as_task else None
        self._results: list[Result] = []
        self._last_changed = ""
        if saved:
            self._device.at_hand.offered = saved.state.offered
            self._device.feed_file(path, saved.lines)
        elif job.answers:
            self._take_answers(Responses.from_file(job.answers))

    def _take_answers(self, responses: Responses) -> None:
        if self._as_it_is:
            self._device.feed_file(responses.name, responses.lines, quiet=True)
        else:
            self._device.take_set_lines(responses.name, responses.lines)
            found = survey(self._device, self._program.dialog, responses)
            self._device.at_hand.offered = {name: given.text.strip() for name, given in found.items()}

    def run(self) -> None:
        try:
            self._repeat()
        except BaseException:
            self._device.keep()
            self._draft.close()
            with suppress(OSError):  # the terminal may be gone
                self._say_how_to_resume()
            raise
        self._draft.discard()

    def _repeat(self) -> None:
        device, outputs = self._device, self._outputs
        to_stdout = "-" in outputs.paths.values() or CASE in outputs.paths
        before: list[Answered] = []  # the answers of the run to compare with
        while True:
            start = len(device.log)
            result = self._compute(start)
            answers = device.answers_since(start)
            outputs.spare(device.files.values())
            self._show(result, Earlier(self._results[-1], differences(before, answers)) if before else None)
            self._results.append(result)
            if not to_stdout:  # files are brought up to date after each run
                try:
                    outputs.write(device.record(self._results)._replace(log=device.closed_log()))
                except FileInUse as error:  # they were saved under other names, which it gives
                    self._screen.show(error.message, "refusal")
            if self._as_it_is and device.at_hand.at_last_answer:
                device.at_hand.feed([])
            before = [] if device.at_hand.waiting else answers
            if not self._goes_on(result, start):
                break
        if to_stdout:
            outputs.write(device.record(self._results))
        print_warnings(device.closing_notices())

    def _show(self, result: Result, earlier: Earlier | None) -> None:
        """Where the report goes elsewhere, the dialog's screen still gets the comparison."""
        program, remark = self._job.entry.name, self._task.remark if self._task else ""
        if self._outputs.report_on_stdout and is_terminal(sys.stdout):
            show_result(result, self._job.theme, program, earlier, remark)
            return
        present(result, self._job)
        if earlier:
            self._screen.show("\n".join(figure_lines(program, result, earlier, open_console(stderr=True).width)))
        if remark:
            self._screen.show(remark)

    def _goes_on(self, result: Result, start: int) -> bool:
        """Offer to save the run that starts there in the log, to change one of its answers, and to run again."""
        device, again = self._device, self._program.again
        while True:
            changing = False
            if self._outputs.paths and not device.at_hand.waiting:
                self._screen.show(f"{CHANGE}.- {CHANGE_WORDS.of(device.lang)}")
            elif not device.at_hand.waiting:
                changing = offer_to_save(self._screen, device.record([result])._replace(log=device.closed_log(start)))
            if not changing and (answer := device.ask_again(again)) != CHANGE:
                return answer == "S"
            if self._change_one(start):
                device.log.append(Answered(Prompt(again), "S"))
                return True

    def _compute(self, start: int) -> Result:
        """After a failure the dialog is walked again; but if a change failed, one more answer is picked."""
        device, changing = self._device, self._device.changing
        while True:
            try:
                return self._task.run() if self._task else run_once(device)
            except HidrobasError as error:
                self._screen.show(error.message, "refusal")
                if ask(self._screen, _RETRY, device.lang) != "S":
                    raise
                device.at_hand.feed([])
                changing = changing and self._change_one(start)
                del device.log[start:]

    def _change_one(self, start: int) -> bool:
        """Whether the user picked one of the answers of the run that starts there in the log."""
        answers = self._device.answers_since(start)
        if prompt := pick_answer(self._screen, answers, self._device.lang, self._last_changed):
            self._last_changed = prompt.name
            self._device.change(answers, prompt.name)
            if self._task:
                self._task.note_change(prompt.name)
        return prompt is not None

    def _say_how_to_resume(self) -> None:
        if self._draft.saved:
            name, path = self._job.entry.name, self._draft.path
            named = [] if drafts.unfinished(name)[:1] == [path] else [path]
            outputs = [word for kind, file in self._job.outputs.items() for word in (f"--{kind}", file)]
            replace = ["--replace"] if self._job.replace else []
            command = command_line(["hidrobas", "run", name, "--resume", *named, *outputs, *replace])
            hint = Message(
                f"Sus respuestas están guardadas en {path}\nPara continuar: {command}",
                f"Your answers are saved in {path}\nTo go on: {command}",
            )
            print(said(hint), file=sys.stderr)
