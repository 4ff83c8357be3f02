"""A mapping of columns given to `port.api.run`, in SI units under plain names such as `time` and `volume`."""

from collections.abc import Callable, Mapping
from datetime import date
from typing import Any, get_args

from hidrobas.errors import InputError
from hidrobas.message import Message
from hidrobas.notice import Notice
from hidrobas.tables.columns import Columns, DataFile, Field, FieldName
from hidrobas.tables.headings import Heading
from hidrobas.tables.reading import Reading
from hidrobas.tables.roles import days_of_mean
from hidrobas.tables.sources import open_table

_PLAIN_NAMES = {*get_args(FieldName), "day"}


class PlainTable:
    """The plain names need no units. A mapping that lacks one of them is read as a file is."""

    def __init__(self, name: str, columns: Mapping[str, Any], notices: list[Notice]) -> None:
        self._name, self._columns, self._notices = name, columns, notices
        self.reading: Reading | None = None

    def read(self, *fields: Field) -> Columns:
        required = [field.name for field in fields if field.required]
        return self._either(
            lambda file: file.read(*fields), required, [field.name for field in fields if field.name != "year"]
        )

    def read_all(self) -> Columns:
        return self._plain(list(self._columns))

    def read_named(self, name: str) -> Columns:
        columns = self._either(lambda file: file.read_named(name), [name], [name])
        is_bare_mean = name in columns.values and days_of_mean(Heading.parse(name))
        return columns._replace(values={"m3/s": columns.values[name]}) if is_bare_mean else columns

    def read_daily(self) -> Columns:
        return self._either(lambda file: file.read_daily(), ["day", "inflow"], ["day", "inflow"])

    def warn(self, code: str, message: str) -> None:
        self._notices.append(Notice(code, message))

    def _either(self, as_file: Callable[[DataFile], Columns], required: list[Any], wanted: list[Any]) -> Columns:
        has_plain_names = all(name in self._columns for name in required)
        may_be_headed = not set(wanted) <= set(self._columns) and not set(self._columns) <= _PLAIN_NAMES
        if not has_plain_names or may_be_headed:
            notices: list[Notice] = []
            try:
                file = open_table(self._columns, self._name, notices)
                columns = as_file(file)
            except InputError:
                if not has_plain_names:
                    raise
            else:
                self._notices += notices
                self.reading = file.reading
                return columns
        return self._plain([name for name in wanted if name in self._columns])

    def _plain(self, names: list[str]) -> Columns:
        values = {name: _numbers(name, self._columns[name]) for name in names}
        lengths = {len(column) for column in values.values()}
        if len(lengths) != 1:
            raise InputError(Message("sus columnas deben tener la misma longitud", "its columns must be of one length"))
        return Columns(self._name, range(1, lengths.pop() + 1), values)


def _numbers(name: str, column: Any) -> list[float]:
    try:
        if isinstance(column, str | bytes):  # it would be taken a character at a time
            raise TypeError
        return [float(value.toordinal() if isinstance(value, date) else value) for value in column]
    except (TypeError, ValueError):
        raise InputError(
            Message(
                f"su columna {name!r} debe ser una lista de números", f"its column {name!r} must be a list of numbers"
            )
        ) from None
