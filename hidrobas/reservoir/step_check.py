"""Is the time step too long? The answer comes from routing the same flood with shorter ones."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import ceil, log2
from typing import NamedTuple

from hidrobas.errors import ComputationError
from hidrobas.message import Message, joined
from hidrobas.reservoir.rows import Row, column
from hidrobas.result import Notice

CODE = "step-too-long"
ROUGH = 1e-3  # precision enough to judge a step by
_FLOW_ERROR, _OVERSHOOT = 0.015, 0.01  # shares of the peak outflow
_LEVEL_ERROR = 0.04  # m
_MOST_INSTANTS, _MOST_PARTS = 1000, 256  # in a trial of a shorter step


class FineRouting(NamedTuple):
    """What short steps give, at a table's instants and between them."""

    rows: Sequence[Row]
    peak: float  # the highest outflow at any time, m³/s
    highest: float  # the highest level at any time, m


class _Fault(NamedTuple):
    size: float  # as a multiple of what is allowed
    text: str


def _overshoot(rows: Sequence[Row], peak: float) -> Row | None:
    """The first row whose outflow has run past the inflow, which a level pool with fixed gates never does."""
    for before, row in pairwise(rows):
        bounds = float(before.QS), float(before.QE), float(row.QE)
        same_gates = (before.NCA, before.AC) == (row.NCA, row.AC)
        if same_gates and max(min(bounds) - float(row.QS), float(row.QS) - max(bounds)) > _OVERSHOOT * peak:
            return row
    return None


def smooth(rows: Sequence[Row]) -> bool:
    """Whether so little changes from row to row that shorter steps have nothing to find."""
    return (
        _creeps(column(rows, "EL"), _LEVEL_ERROR / 2)
        and _creeps(outflows := column(rows, "QS"), _FLOW_ERROR / 2 * max(outflows))
        and _creeps(inflows := column(rows, "QE"), _FLOW_ERROR * max(inflows))
    )


def _creeps(values: Sequence[float], most: float) -> bool:
    return all(abs(after - before) <= most for before, after in pairwise(values))


def _peak_faults(rows: Sequence[Row], fine: FineRouting) -> list[_Fault]:
    peak, true_peak = max(column(rows, "QS")), fine.peak
    level, true_level = max(column(rows, "EL")), fine.highest
    faults = [
        _Fault(
            abs(peak - true_peak) / (_FLOW_ERROR * (true_peak or peak) or 1),
            Message(
                f"el gasto máximo de salida de la tabla es {peak:.2f} m³/s, y con pasos cortos, {true_peak:.2f}",
                f"the table's outflow peaks at {peak:.2f} m³/s, and short steps give {true_peak:.2f}",
            ),
        ),
        _Fault(
            abs(level - true_level) / _LEVEL_ERROR,
            Message(
                f"la elevación máxima de la tabla es {level:.3f} m, y con pasos cortos, {true_level:.3f}",
                f"the table's level peaks at {level:.3f} m, and short steps give {true_level:.3f}",
            ),
        ),
    ]
    return [fault for fault in faults if fault.size > 1]


def _farthest(values: Sequence[float], right: Sequence[float], allowed: float) -> tuple[float, int]:
    """The greatest difference as a multiple of what is allowed, and its place."""
    gaps = [abs(value - wanted) for value, wanted in zip(values, right, strict=True)]
    greatest = max(gaps)
    return greatest / allowed, gaps.index(greatest)


def _row_faults(rows: Sequence[Row], fine: FineRouting) -> list[_Fault]:
    """The worst row, if it is far from what short steps give at its instant."""
    allowed = {"QS": _FLOW_ERROR * fine.peak or 1, "EL": _LEVEL_ERROR}
    size, place = max(_farthest(column(rows, name), column(fine.rows, name), allowed[name]) for name in allowed)
    row, right = rows[place], fine.rows[place]
    text = Message(
        f"a las {row.T:.6g} h la tabla tiene {row.QS:.2f} m³/s a {row.EL:.3f} m, "
        f"y los pasos cortos dan {right.QS:.2f} a {right.EL:.3f}",
        f"at {row.T:.6g} h the table has {row.QS:.2f} m³/s at {row.EL:.3f} m, "
        f"and short steps give {right.QS:.2f} at {right.EL:.3f}",
    )
    return [_Fault(size, text)] if size > 1 else []


def _swings(rows: Sequence[Row], fine: FineRouting) -> list[_Fault]:
    row = _overshoot(rows, fine.peak)
    if not row or _overshoot(fine.rows, fine.peak):  # a jump in the rating overshoots at any step
        return []
    return [
        _Fault(
            2,
            Message(
                f"el gasto de salida oscila: {row.QS:.2f} m³/s a las {row.T:.6g} h, con una entrada de {row.QE:.2f}",
                f"the outflow oscillates: {row.QS:.2f} m³/s at {row.T:.6g} h, for an inflow of {row.QE:.2f}",
            ),
        )
    ]


def _faults(rows: Sequence[Row], fine: FineRouting, every_row: bool) -> list[_Fault]:
    return _peak_faults(rows, fine) or (_row_faults(rows, fine) if every_row else _swings(rows, fine))


def check_step(
    rows: Sequence[Row],
    dt: float,
    converged: Callable[[int], FineRouting],
    reroute: Callable[[int], Sequence[Row]],
    every_row: bool = True,
) -> list[Notice]:
    """Hold the maxima of `rows`, and unless told otherwise each row, against a converged routing.

    Both functions take the number of parts into which the step `dt` (s) is cut. `reroute` routes as `rows` were.
    `converged` gives the same instants, and subdivides between them as far as it needs.
    """
    try:
        faults = _faults(rows, converged(1), every_row)
    except ComputationError as error:
        hidden = Message(
            f"el paso de {dt:g} s oculta una falla. Con pasos más cortos, ",
            f"the step of {dt:g} s hides a failure. With shorter steps, ",
        )
        return [Notice(CODE, hidden + error.message)]
    if not faults:
        return []
    found = Message(
        f"el paso de {dt:g} s es demasiado largo para esta avenida y este vaso: ",
        f"the step of {dt:g} s is too long for this flood and lake: ",
    ) + joined("; ", (fault.text for fault in faults))
    parts, size = 1, max(faults).size
    # The error falls at best with the square of the step, so that steps in between need no trial.
    while (parts := parts * 2 ** min(ceil(log2(size) / 2), 3)) <= min(_MOST_PARTS, _MOST_INSTANTS / len(rows)):
        try:
            faults = _faults(reroute(parts), converged(parts), every_row)
        except ComputationError:
            continue
        if not faults:
            advice = Message(f". Use un paso de {dt / parts:g} s o menos", f". Use a step of {dt / parts:g} s or less")
            return [Notice(CODE, found + advice)]
        size = max(faults).size
    advice = Message(f". Pruebe con un paso de {dt / parts:g} s o menos", f". Try a step of {dt / parts:g} s or less")
    return [Notice(CODE, found + advice)]
