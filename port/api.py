"""Any program from Python, with plain data in place of its dialog and its files."""

import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from hidrobas.errors import InputError
from hidrobas.message import Message
from hidrobas.notice import Notice
from hidrobas.tables.columns import DataFile
from hidrobas.tables.sources import Source, open_table
from port.catalog import PROGRAMS
from port.plain_table import PlainTable
from port.running import run_pass
from port.runtime.device import Accept, Device
from port.runtime.dialog import variables
from port.runtime.inputs import split_list
from port.runtime.questions import Prompt
from port.runtime.result import Result


def _as_list(name: str, value: Any) -> Sequence[Any] | Mapping[int, Any]:
    """A text is split as `--set` splits it."""
    if isinstance(value, str):
        return split_list(value)
    if isinstance(value, bytes) or not isinstance(value, Iterable):
        raise InputError(Message(f"{name} debe ser una lista, no {value!r}", f"{name} must be a list, not {value!r}"))
    return value if isinstance(value, Mapping) else list(value)


class _Values(Device):
    def __init__(self, program: str, given: Mapping[str, Any]) -> None:
        self.notices: list[Notice] = []
        self._values: dict[str, Any] = {}
        self._table: Source = {}  # of the question being answered
        known = {variable.question.name: variable for variable in variables(PROGRAMS[program].load().dialog)}
        implied: dict[str, Any] = {}
        self._unasked: dict[str, str] = {}  # values that a data file may make needless, with when they are asked
        for name, value in given.items():
            variable = known.get(name) or known.get(name + "$")
            if not variable:
                raise InputError(Message(f"{program} no tiene la variable {name}", f"{program} has no variable {name}"))
            self._values[variable.question.name] = value
            if variable.lacking and value is not None:
                self._unasked[variable.question.name] = variable.when
            implied |= {c.name: c.values[0] for c in variable.conditions if c.implied or len(c.values) == 1}
            if variable.count_name and value is not None:
                value = _as_list(name, value)
                implied[variable.count_name] = len(value)
                places = variable.places or range(1, len(value) + 1)
                if not isinstance(value, Mapping) and len(value) != len(places):
                    raise InputError(
                        Message(
                            f"{name} necesita {len(places)} valores, o un diccionario de lugares y valores",
                            f"{name} needs {len(places)} values, or a mapping from places to values",
                        )
                    )
                items = value.items() if isinstance(value, Mapping) else zip(places, value, strict=True)
                self._values |= {f"{variable.question.name}({place})": item for place, item in items}
        self._values = implied | self._values

    def show(self, text: str) -> None:
        """There is no screen."""

    def lprint(self, report: str) -> None:
        """The result carries the report."""

    def answer(self, prompt: Prompt, accept: Accept) -> Any:
        value, kind = self._values.get(prompt.name), prompt.question.kind
        self._unasked.pop(prompt.name, None)
        try:
            if value is None:
                if prompt.question.default is None:
                    raise InputError(Message("no tiene valor, ni lo hay por omisión", "it has no value and no default"))
                return accept("")
            if kind == "file":
                self._table = value
                return accept(os.fspath(value) if isinstance(value, str | os.PathLike) else prompt.name)
            several = kind == "list" and isinstance(value, Iterable) and not isinstance(value, str)
            return accept(";".join(map(str, value)) if several else str(value))
        except InputError as error:
            raise InputError(prompt.refused(error)) from None

    def file_notices(self, inputs: Sequence[Any]) -> list[Notice]:
        unused = (
            Message(
                "{name} no tuvo efecto: solo se pregunta cuando {when}",
                "{name} had no effect: it is asked only when {when}",
                name=name,
                when=when,
            )
            for name, when in self._unasked.items()
        )
        return [*self.notices, *(Notice("unused-setting", message) for message in unused)]

    def open(self, name: str) -> DataFile:
        if isinstance(self._table, Mapping):
            return PlainTable(name, self._table, self.notices)
        return open_table(self._table, name, self.notices)


def run(program: str, *, corrected: bool = False, lang: str = "es", **values: Any) -> Result:
    """Run a program once. Variables left out take their defaults; a file's variable takes a table."""
    if program not in PROGRAMS:
        raise InputError(Message(f"no existe el programa {program!r}", f"there is no program {program!r}"))
    device = _Values(program, values)
    device.corrected, device.lang = corrected, lang
    return run_pass(PROGRAMS[program], device)
