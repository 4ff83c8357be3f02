"""One pass of a program, completed with what every result owes its reader: its defaults and all its warnings."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from hidrobas.errors import ComputationError
from hidrobas.message import Message
from hidrobas.notice import Notice
from port.catalog import Entry
from port.runtime.device import Device
from port.runtime.result import Result

if TYPE_CHECKING:
    from hidrobas.reports.document import Document


def run_pass(entry: Entry, device: Device) -> Result:
    program = entry.load()
    try:
        result = program.run(device)
    except ComputationError as error:
        if names := ", ".join(device.defaults.borrowed):  # often the cause, and no warning follows a refusal
            error.args = (
                error.message
                + Message(". No se dieron, y son los de la tesis: ", ". Not given, so the thesis's own: ")
                + names,
            )
        raise
    inputs = result.inputs
    defaults = [name for name in device.defaults.names if inputs.get(name) not in (None, "")]
    readings = {name: reading for name, reading in device.sources.items() if inputs.get(name)}
    if not entry.has_listing:
        from port.runtime.frame import data_block

        result.sheet.open_with(data_block(program.dialog, inputs, defaults, readings, device.lang))
    first = [*device.file_notices(list(inputs.values())), *device.defaults.notices(inputs)]
    sources = [reading.plain(name) for name, reading in readings.items()]
    corrected = device.corrected

    def compose(final: Result) -> "Document":
        from port.documents.composing import run_document

        return run_document(entry, corrected, readings, final)

    result = result._replace(defaults=defaults, sources=sources, compose=compose)
    return with_warnings(entry, result, [*first, *result.warnings])


def with_warnings(entry: Entry, result: Result, warnings: Sequence[Notice]) -> Result:
    """The result with these warnings in place of its own. They close its report, unless that is a thesis's."""
    if not entry.has_listing:
        from port.runtime.frame import warnings_block

        result.sheet.closing = warnings_block(warnings, result.sheet.lang)
    return result._replace(warnings=warnings)
