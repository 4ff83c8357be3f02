"""Level-pool routing of a whole flood: the engine under `--corrected`, `semigraphic` and `gate-policy`."""

from collections.abc import Callable, Sequence
from math import ceil, inf, log2
from operator import attrgetter
from typing import NamedTuple

from hidrobas.errors import ComputationError, InputError
from hidrobas.hydrograph import Hydrograph, trapezoids
from hidrobas.message import Message
from hidrobas.reservoir.pool import Advance, Pool, State, at_step
from hidrobas.reservoir.rating import Rating
from hidrobas.reservoir.rows import Row
from hidrobas.reservoir.step_check import FineRouting
from hidrobas.reservoir.storage import Storage, falls
from hidrobas.units import HM3, HOUR

CONVERGED = 1e-5  # what halving a step may still change, as a share of the largest flow
LONG = 5000  # instants; from here on, routing on arrays repays the loading of numpy
_MOST_HALVINGS = 14
_SPARE_SUBSTEPS = 1_000_000


class Flood(NamedTuple):
    """A routed flood. The summary has the keys listed in docs/reservoir.md."""

    rows: list[Row]
    summary: dict[str, float]
    peak_between: float  # the highest outflow of any substep, which may fall between two rows


def subdivided(
    advance: Advance,
    inflow: Sequence[float],
    start: State,
    precision: float = CONVERGED,
    on_substep: Callable[[float, float, State], None] | None = None,
    peaks: bool = False,
) -> Advance:
    """The same step, halved wherever halving still changes it.

    `on_substep` is told of each substep that is kept: its length (s), and the inflow and the state at its end. With
    `peaks`, a step is also halved where the lake peaks inside it, so that the states' maxima are the true ones.
    """
    tolerance = precision * max(max(inflow), start.outflow)
    most_halvings = min(_MOST_HALVINGS, ceil(-log2(precision)) - 2)  # a gate's move is never settled, only pinned down
    budget = _SPARE_SUBSTEPS + 20 * len(inflow)

    def refine(state: State, first: float, last: float, dt: float, whole: State, halvings: int) -> State:
        nonlocal budget
        if (budget := budget - 1) < 0:
            raise ComputationError(
                Message(
                    "los pasos cada vez más cortos no convergen a un resultado",
                    "shorter and shorter steps do not settle on one answer",
                )
            )
        middle = (first + last) / 2
        half = advance(state, first, middle, dt / 2)
        end = advance(half, middle, last, dt / 2)
        slack = tolerance + 1e-12 * (end.outflow + (end.volume + end.released) / dt)
        # A jump in the rating catches long steps and short ones alike, so their agreement proves nothing there.
        caught = abs((end.released - state.released) / dt - (state.outflow + 2 * half.outflow + end.outflow) / 4)
        change = max(abs(end.outflow - whole.outflow), abs(end.volume - whole.volume) / dt, caught)
        hides_a_peak = peaks and first - state.outflow > slack and end.outflow - last > slack
        if (change <= slack and not hides_a_peak) or halvings >= most_halvings:
            if on_substep:
                on_substep(dt / 2, middle, half)
                on_substep(dt / 2, last, end)
            return end
        half = refine(state, first, middle, dt / 2, half, halvings + 1)
        return refine(half, middle, last, dt / 2, advance(half, middle, last, dt / 2), halvings + 1)

    return lambda state, first, last, dt: refine(state, first, last, dt, advance(state, first, last, dt), 0)


def march(
    advance: Advance,
    start: State,
    inflow: Sequence[float],
    dt: float,
    after_row: Callable[[State, State], State] = lambda before, state: state,
    start_time: float = 0.0,
) -> list[State]:
    """The state at each instant. `after_row` may move gates, given the last two of them."""
    states, state = [start], start
    try:
        for step in range(1, len(inflow)):
            states.append(advance(state, inflow[step - 1], inflow[step], dt))
            state = after_row(states[-2], states[-1])
    except (ComputationError, ArithmeticError) as error:
        raise at_step(len(states), dt, error, start_time) from None
    return states


def row_at(time: float, inflow: float, state: State) -> Row:
    """The row of an instant, given in s. It is built without calling its class, which takes twice as long."""
    return tuple.__new__(Row, (time / HOUR, state.level, state.volume / HM3, inflow, state.outflow, 0, 0))


def summarize(rows: Sequence[Row], storage: Storage, entered: float, released: float) -> dict[str, float]:
    """The maxima among the rows, and the balance of the volumes (m³) that entered and left."""
    stored = storage(rows[-1].EL) - storage(rows[0].EL)  # from the curve, not from the balance
    summary = {"SQE": entered / HM3, "SQS": released / HM3}
    for name, column in (("QEMAX", "QE"), ("QSMAX", "QS"), ("ELMAX", "EL"), ("VMAX", "V")):
        row = max(rows, key=attrgetter(column))
        summary |= {name: getattr(row, column), f"T{name}": row.T}
    summary["CONTINUITY"] = 100 * (entered - released - stored) / (entered or released or 1)
    return summary


def tabulate(
    states: Sequence[State], storage: Storage, inflow: Sequence[float], dt: float, start_time: float = 0.0
) -> Flood:
    instants = enumerate(zip(states, inflow, strict=True))
    rows = [row_at(start_time + step * dt, flow, state) for step, (state, flow) in instants]
    return Flood(rows, summarize(rows, storage, trapezoids(inflow, dt), states[-1].released), states[-1].peak)


def checked_pool(storage: Storage, rating: Rating, level: float) -> Pool:
    """The pool of a lake that can start at that level (m)."""
    if falls(storage):
        raise InputError(
            Message(
                "el almacenamiento no debe bajar cuando sube el nivel", "the storage must not fall as the level rises"
            )
        )
    pool = Pool(storage, rating)
    if not pool.bottom <= level <= pool.top:
        raise InputError(
            Message(
                f"el nivel inicial de {level:.10g} m queda fuera de la curva "
                f"(de {pool.bottom:.10g} a {pool.top:.10g} m)",
                f"the starting level {level:.10g} m is off the curve ({pool.bottom:.10g} to {pool.top:.10g} m)",
            )
        )
    return pool


def route_if_long(
    storage: Storage, rating: Rating, inflow: Sequence[float], dt: float, level: float, start_time: float = 0.0
) -> Flood | None:
    """The flood in whole steps, if it is long enough and plain enough to be routed on arrays."""
    if len(inflow) < LONG:
        return None
    from hidrobas.reservoir.long_flood import route_at_once

    if (routed := route_at_once(storage, rating, inflow, dt, level, start_time)) is None:
        return None
    rows, released = routed
    summary = summarize(rows, storage, trapezoids(inflow, dt), released)
    return Flood(rows, summary, summary["QSMAX"])


def route_finely_if_long(
    storage: Storage, rating: Rating, inflow: Hydrograph, dt: float, level: float
) -> FineRouting | None:
    """What short steps give every `dt` seconds, on the same terms."""
    if max(len(inflow.flows), (inflow.times[-1] - inflow.times[0]) / dt) < LONG:
        return None
    from hidrobas.reservoir.long_flood import route_finely_at_once

    return route_finely_at_once(storage, rating, inflow, dt, level)


def route(
    storage: Storage,
    rating: Rating,
    inflow: Sequence[float],
    dt: float,
    level: float,
    *,
    precision: float | None = None,
    start_time: float = 0.0,
) -> Flood:
    """Route inflows (m³/s), `dt` seconds apart, from the starting level (m).

    With a `precision`, such as 1e-5 of the largest flow, each step is subdivided until it has it.
    """
    inflow = [float(flow) for flow in inflow]
    if len(inflow) < 2 or not all(0 <= flow < inf for flow in inflow) or not 0 < dt < inf:
        raise InputError(
            Message(
                "un tránsito necesita dos o más gastos de entrada, ninguno negativo, y un paso de tiempo mayor que 0",
                "a routing needs two or more inflows, none negative, and a time step above 0",
            )
        )
    pool = checked_pool(storage, rating, level)
    if not precision and (flood := route_if_long(storage, rating, inflow, dt, level, start_time)):
        return flood
    start = pool.start(level, inflow[0])
    advance = subdivided(pool.advance, inflow, start, precision) if precision else pool.advance
    return tabulate(march(advance, start, inflow, dt, start_time=start_time), storage, inflow, dt, start_time)
