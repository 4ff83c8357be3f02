"""What the programs that route from table files share: their questions, and a routing with its warnings."""

from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from typing import Any

from hidrobas.errors import ComputationError
from hidrobas.figure import Level
from hidrobas.hydrograph import Hydrograph
from hidrobas.labels import CAPACITY
from hidrobas.message import Message
from hidrobas.reservoir import engine
from hidrobas.reservoir.converged import route_finely
from hidrobas.reservoir.limits import end_notices, limit_notices
from hidrobas.reservoir.rating import Rating
from hidrobas.reservoir.step_check import ROUGH, check_step, smooth
from hidrobas.reservoir.storage import Storage
from hidrobas.words import Words
from port.reservoir import dialogs
from port.reservoir.data import Routing
from port.runtime.questions import Question


def step_of(answers: Mapping[str, Any], DT: float | None) -> float:
    inflow: Hydrograph = answers["_inflow"]
    dt = DT or inflow.spacing
    inflow.steps(dt)
    return dt


def _step_fits(DT: float | None, earlier: Mapping[str, Any]) -> None:
    step_of(earlier, DT)


def _on_the_curve(ELEVIN: float, earlier: Mapping[str, Any]) -> None:
    earlier["_storage"](ELEVIN)


# fmt: off
ELEVIN = dialogs.ELEVIN._replace(check=_on_the_curve)
C = Question("C", "COEFICIENTE DE DESCARGA LIBRE=",
             Message("coeficiente de descarga libre", "free discharge coefficient"), "m^0.5/s", positive=True,
             default="2")
DT = Question("DT", "INCREMENTO DE TIEMPO(en segs.; en blanco, el del archivo)=",
              Message("paso de tiempo; en blanco, el del hidrograma", "time step; empty for the inflow's spacing"),
              "s", positive=True, default="", check=_step_fits)
CROWN = Question("CROWN", "ELEVACIÓN DE LA CORONA(en m.s.n.m.; opcional)=",
                 Message("elevación de la corona por revisar", "crown level to check"), "m", default="")
QCAP = Question("QCAP", "CAPACIDAD DEL CAUCE AGUAS ABAJO(en m3/seg.; opcional)=",
                Message("capacidad del cauce aguas abajo por revisar", "downstream capacity to check"), "m3/s",
                positive=True, default="")
# fmt: on


def route_hydrograph(
    storage: Storage,
    rating: Rating,
    inflow: Hydrograph,
    level: float,
    dt: float,
    crown: float | None = None,
    capacity: float | None = None,
) -> Routing:
    """Route in steps of `dt` seconds, and warn where the table misses what short steps give."""

    def routed(parts: int) -> engine.Flood:
        return engine.route(storage, rating, inflow.every(dt / parts), dt / parts, level, start_time=inflow.times[0])

    rows, total, _ = routed(1)
    converged = cache(lambda parts: route_finely(storage, rating, inflow, dt / parts, level))
    highest, peak, step = total["ELMAX"], total["QSMAX"], list(inflow.losses(dt, total))
    if not smooth(rows) or dt > inflow.spacing:
        step = step or check_step(rows, dt, converged, lambda parts: routed(parts).rows)
        with suppress(ComputationError):  # the step's warning tells of it
            highest = max(highest, converged(1).highest)
            if converged(1).peak > (1 + ROUGH) * peak:
                peak = converged(1).peak
    return Routing(rows, total, [*limit_notices(highest, peak, crown, capacity), *end_notices(rows), *step])


def limit_lines(answers: Mapping[str, Any]) -> tuple[list[Level], list[Level]]:
    """The crown and the downstream capacity, for the level and the flow panels of a figure."""
    crown, capacity = answers.get("CROWN"), answers.get("QCAP")
    return (
        [] if crown is None else [Level(Words("Corona", "Crown"), crown)],
        [] if capacity is None else [Level(CAPACITY, capacity)],
    )
