"""A session: one program run on one Device, as many times as its user says."""

import sys
from collections.abc import Callable, Iterable

from console import language
from console.device import ConsoleDevice
from console.job import Job, is_terminal, leaves_stdout_to_the_report
from console.replay import Replay
from console.responses import Responses
from hidrobas.result import Notice
from port.running import run_pass, with_warnings
from port.runtime.result import Result


def run_once(device: ConsoleDevice) -> Result:
    result = run_pass(device.job.entry, device)
    return with_warnings(device.job.entry, result, [*result.warnings, *device.keep_files(result)])


def run_session(
    device: ConsoleDevice, after_each: Callable[[Result], None] = lambda result: None
) -> tuple[list[Result], list[Notice]]:
    """The results, and the warnings about the session itself, which the last result carries too."""
    entry, results = device.job.entry, []
    while True:
        results.append(run_once(device))
        after_each(results[-1])
        if not device.confirm(entry.load().again):
            break
    notices = device.closing_notices()
    results[-1] = with_warnings(entry, results[-1], [*results[-1].warnings, *notices])
    return results, notices


def print_warnings(warnings: Iterable[Notice]) -> None:
    sys.stdout.flush()
    for warning in warnings:
        print(warning.line(language.current()), file=sys.stderr)


def present(result: Result, job: Job) -> None:
    if leaves_stdout_to_the_report(job.outputs) and is_terminal(sys.stdout):
        from console.terminal.sheet import show_result

        show_result(result, job.theme, job.entry.name)
        return
    if leaves_stdout_to_the_report(job.outputs):
        sys.stdout.write(result.sheet.text)
    print_warnings(result.warnings)


def replay(job: Job) -> None:
    """Run a job from its response file, or else from standard input."""
    outputs, shown = None, ""
    if job.outputs:
        from console.outputs import Outputs  # a run that writes no file starts sooner without it

        outputs = Outputs(job.outputs)
        outputs.spare([job.answers] if job.answers else [], but="record")
    device = Replay(job, Responses.from_stdin() if job.answers is None else Responses.from_file(job.answers))

    def after_each(result: Result) -> None:
        nonlocal shown
        if outputs:
            outputs.spare(device.files.values())
        shown = result.sheet.closing
        present(result, job)

    results, notices = run_session(device, after_each)
    if outputs:
        outputs.write(device.record(results))
    # These warnings close a piped report too.
    if leaves_stdout_to_the_report(job.outputs) and not is_terminal(sys.stdout):
        sys.stdout.write(results[-1].sheet.closing.removeprefix(shown))
    print_warnings(notices)
