"""The menu's "route my flood": `semigraphic` with fewer questions, and with a time step that passes its own check."""

from typing import NamedTuple

from console.device import ConsoleDevice
from console.replay import Replay
from console.responses import Answered, Responses, recording
from console.session import run_once
from console.terminal.keyboard import Keyboard
from hidrobas.errors import ComputationError, InputError
from hidrobas.hydrograph import Hydrograph
from hidrobas.reservoir.step_check import CODE
from hidrobas.words import Words
from port.runtime.result import Result

PROGRAM = "semigraphic"
_STEP = "DT"
_NOT_ASKED = (_STEP, "QCAP", "METHOD")  # they can be changed after the run
_MOST_HALVINGS, _MOST_STEPS = 8, 10_000  # the report has a row for each step

_OWN_WILL_DO = Words(
    "Paso (DT): {own:g} s, el del hidrograma, que basta para este vaso.",
    "Step (DT): {own:g} s, the hydrograph's own, which is short enough for this lake.",
)
_SHORTENED = Words(
    "Paso (DT): {step:g} s; el del hidrograma, {own:g} s, es muy largo para este vaso.",
    "Step (DT): {step:g} s, as the hydrograph's {own:g} s is too long for this lake.",
)
_STILL_TOO_LONG = Words(
    "Paso (DT): {step:g} s, el más corto que se probó, y aún no basta. Vea el aviso.",
    "Step (DT): {step:g} s, the shortest tried, and still too long. See the warning.",
)


class _Trial(NamedTuple):
    step: str  # as an answer, which is empty for the hydrograph's own
    outcome: Result | ComputationError  # too long a step may drive the lake off its curve

    @property
    def passes(self) -> bool:
        return isinstance(self.outcome, Result) and all(notice.code != CODE for notice in self.outcome.warnings)

    def result(self) -> Result:
        if isinstance(self.outcome, ComputationError):
            raise self.outcome
        return self.outcome


def _tried(device: ConsoleDevice, step: str) -> _Trial:
    try:
        return _Trial(step, run_once(device))
    except ComputationError as error:
        return _Trial(step, error)


class RoutingTask:
    """The step that it takes goes into the log as if it had been typed, so a recording needs no task to replay."""

    def __init__(self, device: Keyboard) -> None:
        self._device = device
        self.remark = ""  # which step the last run took, and why; empty if the user gave it
        device.at_hand.leave_to_defaults(_NOT_ASKED)

    def note_change(self, name: str) -> None:
        """That answer is about to change. A step that suited the old data is chosen anew, unless it is the user's."""
        if self.remark and name != _STEP:
            self._device.at_hand.leave_to_defaults([_STEP])

    def run(self) -> Result:
        """One pass of the dialog, and of the routing at each step that is tried."""
        device, start, self.remark = self._device, len(self._device.log), ""
        first = _tried(device, "")
        place = next(place for place in range(start, len(device.log)) if device.log[place].prompt.name == _STEP)
        prompt, given = device.log[place]
        if not prompt.question.means_default(given):
            return first.result()
        inflow: Hydrograph = self._replay(start, "").interview(device.job.entry.load().dialog)["_inflow"]
        last = self._halved(first, inflow, start)
        result = last.result()
        words = _STILL_TOO_LONG if not last.passes else _SHORTENED if last.step else _OWN_WILL_DO
        self.remark = words.of(device.lang).format(own=inflow.spacing, step=result.inputs[_STEP])
        device.log[place] = Answered(prompt, last.step)
        device.keep()
        return result

    def _halved(self, trial: _Trial, inflow: Hydrograph, start: int) -> _Trial:
        """The first trial that passes as the hydrograph's own step is halved, or else the last."""
        step = inflow.spacing
        for _ in range(_MOST_HALVINGS):
            if trial.passes or 2 * inflow.steps(step) > _MOST_STEPS:
                break
            step /= 2
            text = f"{step:.15g}"
            try:
                trial = _tried(self._replay(start, text), text)
            except InputError:  # the method cannot show so many steps
                break
        return trial

    def _replay(self, start: int, step: str) -> Replay:
        """Of the run that starts there in the log, with that step."""
        device = self._device
        log = [Answered(prompt, step if prompt.name == _STEP else text) for prompt, text in device.log[start:]]
        responses = Responses(PROGRAM, recording(PROGRAM, log, device.lang).encode())
        responses.decimal_mark = device.decimal_mark  # its numbers are read as they were when typed
        return Replay(device.job._replace(assignments=()), responses)
