"""A flood routed with steps that are as short as it needs, through a hydrograph at even or uneven times."""

from itertools import pairwise
from typing import NamedTuple

from hidrobas.errors import ComputationError
from hidrobas.hydrograph import Hydrograph
from hidrobas.reservoir.engine import CONVERGED, checked_pool, route_finely_if_long, row_at, subdivided, summarize
from hidrobas.reservoir.pool import State, at_step
from hidrobas.reservoir.rating import Rating
from hidrobas.reservoir.rows import Row
from hidrobas.reservoir.step_check import ROUGH, FineRouting
from hidrobas.reservoir.storage import Storage
from hidrobas.units import HM3


class ConvergedFlood(NamedTuple):
    rows: list[Row]  # at the hydrograph's own times
    substeps: list[Row]  # every instant that was computed
    summary: dict[str, float]  # its maxima are those of the substeps, so they may fall between two rows


def route_converged(
    storage: Storage, rating: Rating, inflow: Hydrograph, level: float, precision: float = CONVERGED
) -> ConvergedFlood:
    """Route an inflow that is linear between its points, from the starting level (m)."""
    pool = checked_pool(storage, rating, level)
    time, state = inflow.times[0], pool.start(level, inflow.flows[0])
    substeps = [row_at(time, inflow.flows[0], state)]
    rows = substeps.copy()

    def keep(dt: float, flow: float, reached: State) -> None:
        nonlocal time
        time += dt
        substeps.append(row_at(time, flow, reached))

    advance = subdivided(pool.advance, inflow.flows, state, precision, keep, peaks=True)
    for step, ((start, first), (end, last)) in enumerate(pairwise(zip(inflow.times, inflow.flows, strict=True)), 1):
        try:
            state = advance(state, first, last, end - start)
        except (ComputationError, ArithmeticError) as error:
            raise at_step(step, 0, error, end) from None
        time = end  # without the round-off of the substeps' sum
        substeps[-1] = row_at(end, last, state)
        rows.append(substeps[-1])
    return ConvergedFlood(rows, substeps, summarize(substeps, storage, inflow.volume * HM3, state.released))


def route_finely(storage: Storage, rating: Rating, inflow: Hydrograph, dt: float, level: float) -> FineRouting:
    """The whole flood, through every one of its points, with a row each `dt` seconds. A step is judged by this."""
    if fine := route_finely_if_long(storage, rating, inflow, dt, level):
        return fine
    instants = [inflow.times[0] + step * dt for step in range(inflow.steps(dt) + 1)]
    times = sorted({*instants, *inflow.times})
    flood = route_converged(storage, rating, Hydrograph(times, inflow.at(times)), level, ROUGH)
    by_time = dict(zip(times, flood.rows, strict=True))
    return FineRouting([by_time[time] for time in instants], flood.summary["QSMAX"], flood.summary["ELMAX"])
