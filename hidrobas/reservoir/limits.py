"""A routed flood against the dam's crown and the river's capacity."""

from collections.abc import Iterator, Sequence

from hidrobas.message import Message
from hidrobas.reservoir.rows import Row, column
from hidrobas.result import Notice

_AT_REST = 1e-3  # of the inflow's peak
STILL_RISING = Notice(
    "still-rising",
    Message(
        "el hidrograma termina antes del pico de la avenida, y los máximos reales pueden ser mayores; prolónguelo",
        "the hydrograph ends before the flood has peaked, so the true maxima may be higher; extend it",
    ),
)


def still_rising(rows: Sequence[Row]) -> bool:
    """Whether a routing ends with the lake filling towards a new maximum, or the inflow climbing to one."""
    last, inflow = rows[-1], max(column(rows, "QE"))
    if inflow == float(last.QE) > float(rows[-2].QE):
        return True
    filling = float(last.QE) - float(last.QS) > _AT_REST * inflow
    return filling and (max(column(rows, "EL")) == last.EL or max(column(rows, "QS")) < last.QE)


def end_notices(rows: Sequence[Row]) -> list[Notice]:
    return [STILL_RISING] if still_rising(rows) else []


def limit_notices(level: float, outflow: float, crown: float | None, capacity: float | None) -> Iterator[Notice]:
    """Hold the highest level (m) and the peak outflow (m³/s) to the limits that were given."""
    if crown is not None and level > crown:
        yield Notice(
            "over-crown",
            Message(
                f"el vaso llega a {level:.3f} m, arriba de la corona, que está a {crown:.10g} m",
                f"the lake reaches {level:.3f} m, above the crown at {crown:.10g} m",
            ),
        )
    if capacity is not None and outflow > capacity:
        message = Message(
            f"el gasto de salida llega a {outflow:.2f} m³/s, más que la capacidad del cauce, de {capacity:.10g}",
            f"the outflow reaches {outflow:.2f} m³/s, above the downstream capacity of {capacity:.10g}",
        )
        yield Notice("over-capacity", message)
