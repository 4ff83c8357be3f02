"""One session of a program in its original form: where its answers come from, and where its results go."""

import sys
from collections.abc import Iterator
from contextlib import nullcontext, redirect_stdout

from console.basic.command import host_for
from console.basic.host import Host, PipedHost
from console.job import Job, can_type
from console.original.computer import HostedComputer
from console.original.device import EXAMPLE, DataDevice
from console.outputs import Outputs
from console.replay import Replay
from console.responses import Responses
from console.source.programs import ORIGINALS
from hidrobas.errors import InputError
from hidrobas.message import Message


def _refuse_misuse(job: Job) -> None:
    if not job.entry.has_listing:
        raise InputError(
            Message(
                f"{job.entry.name} no tuvo listado, así que no tiene diálogo original. Quite --original",
                f"{job.entry.name} had no listing, so it has no original dialog. Leave out --original",
            )
        )
    if job.corrected:
        raise InputError(
            Message(
                "--original calcula como el listado, así que no va con --corrected. Para llevar estas respuestas al "
                "diálogo actual, agregue --save-case CARPETA y luego corra `hidrobas example CARPETA --corrected`",
                "--original computes as the listing did, so it cannot go with --corrected. To take these answers to "
                "today's dialog, add --save-case DIR and then run `hidrobas example DIR --corrected`",
            )
        )


def _runs_of_example(job: Job) -> Iterator[dict[str, str]]:
    """An example's answers follow today's dialog. These are those of each of its runs, by name."""
    program, reader = job.entry.load(), Replay(job, Responses.from_file(str(job.answers)))
    while True:
        reader.log.clear()
        reader.interview(program.dialog)
        yield {prompt.name: text for prompt, text in reader.log}
        if not reader.confirm(program.again):
            return


def _keyboard(job: Job, example: bool) -> tuple[Host, Responses | None, bool]:
    """The host, the response file if there is one, and whether questions take lines."""
    if can_type() and (example or job.answers is None):
        return host_for(None, job.theme), None, not example
    if example:
        return PipedHost(lambda: Responses(EXAMPLE, b"")), None, False
    responses = Responses.from_stdin() if job.answers is None else Responses.from_file(job.answers)
    return PipedHost(lambda: responses), responses, len(responses) > 0


def _recording(job: Job, lines: list[tuple[str, str]]) -> str:
    """A response file for `--original` and for the BASIC listing, which takes the `#set` lines for comments."""
    texts = [f"# hidrobas run {job.entry.name} --original", *(f"#set {text}" for text in job.assignments)]
    for names, line in lines:
        texts += [f"# [{names}]", f'"{line.strip()}"' if line.lstrip().startswith("#") else line]
    return "\n".join(texts) + "\n"


def run_original(job: Job, example: bool = False) -> None:
    _refuse_misuse(job)
    outputs = Outputs(job.outputs)
    outputs.spare([job.answers] if job.answers else [], but="record")
    host, responses, takes_lines = _keyboard(job, example)
    host.reading = [job.answers] if job.answers else []
    device = DataDevice(job, responses)
    printout: list[str] | None = [] if "printer" in job.outputs else None
    computer = HostedComputer(device, host, ORIGINALS[job.entry.name].dialect, printout, takes_lines)
    with redirect_stdout(sys.stderr) if "-" in job.outputs.values() else nullcontext():
        try:
            for stored in _runs_of_example(job) if example else [{}]:
                device.stored = stored
                job.entry.load_original()(computer)
            computer.channels.settle()
            computer.unshown += device.closing_notices()
            computer.show_warnings()
        finally:
            computer.channels.settle()
            for notice in computer.unshown:  # after a failure or Ctrl-C, they wait for no key
                host.warn(notice)
            host.close()
    if isinstance(host, PipedHost):
        host.finish()

    if job.outputs and not computer.results:
        option = f"--{next(iter(job.outputs))}"
        raise InputError(
            Message(
                f"el programa terminó antes de calcular, así que no hay nada para {option}",
                f"the program ended before it computed, so there is nothing for {option}",
            )
        )
    outputs.spare(device.files.values())
    device.log_again("N")
    texts = {"record": _recording(job, computer.lines)} | ({"printer": "".join(printout)} if printout else {})
    outputs.write(device.record(computer.results), texts)
