"""A routing's rows and their table, under the column names of every result."""

from collections.abc import Sequence
from operator import attrgetter
from typing import NamedTuple

from hidrobas.result import Table


class Row(NamedTuple):
    """One instant of a routing."""

    T: float  # h
    EL: float  # m
    V: float  # hm³
    QE: float  # m³/s
    QS: float  # m³/s
    NCA: int = 0  # open gates
    AC: float = 0  # their opening, m


_UNITS = {"T": "h", "EL": "m", "V": "hm3", "QE": "m3/s", "NCA": "", "AC": "m", "QS": "m3/s"}
SUMMARY_UNITS = {
    "SQE": "hm3", "SQS": "hm3", "QEMAX": "m3/s", "TQEMAX": "h", "QSMAX": "m3/s", "TQSMAX": "h",
    "ELMAX": "m", "TELMAX": "h", "VMAX": "hm3", "TVMAX": "h", "CONTINUITY": "%",
}  # fmt: skip


def column(rows: Sequence[Row], name: str) -> list[float]:
    """One field of every row, in double precision."""
    return list(map(float, map(attrgetter(name), rows)))


def routing_table(rows: Sequence[Row], gates: bool = False) -> Table:
    columns = [name for name in _UNITS if gates or name not in ("NCA", "AC")]
    return Table(columns, [_UNITS[name] for name in columns], list(map(list, map(attrgetter(*columns), rows))))
