"""`--corrected` for the 1990 programs: the engine in place of their steps, and the gate rules mended."""

from collections.abc import Callable, Sequence
from functools import partial
from math import inf, nextafter

from hidrobas.errors import ComputationError
from hidrobas.hydrograph import Hydrograph
from hidrobas.reservoir.engine import Flood, march, route_finely_if_long, route_if_long, subdivided, tabulate
from hidrobas.reservoir.pool import Advance, Pool, State, at_step
from hidrobas.reservoir.rows import Row
from hidrobas.reservoir.step_check import ROUGH, FineRouting
from hidrobas.reservoir.storage import Storage
from hidrobas.units import HM3, HOUR
from port.reservoir.crest_flow import gosub_salida_libre
from port.reservoir.data import FreeReservoir, GatedReservoir, Reservoir
from port.reservoir.gate_rules import Gates
from port.reservoir.gated_crest import GatedCrest
from port.reservoir.lake_size import require_lake, storage_of
from port.reservoir.peaks_and_means import free_summary, gated_summary

Refine = Callable[[Advance, Sequence[float], State], Advance] | None  # subdivides a step; None leaves it whole
_NOISE = 1e-9  # round-off, which is neither an opening nor a fall in the outflow


class _Operator:
    """The gates, worked so that they answer to the level that the lake really reaches.

    The opening rule takes over again whenever the flood shows that it is not over: the lake rises
    through an opening level, passes its highest level so far, or rises behind shut gates.
    A state's `gates` are the Gates and the opening that they show.
    """

    def __init__(self, s: GatedReservoir, storage: Storage) -> None:
        self._s, self._storage, self._rating = s, storage, GatedCrest(s).rating

    def _pool(self, gates: Gates) -> Pool:
        return Pool(self._storage, self._rating(gates.NCA, gates.AC))

    def _staged(self, stage: int) -> Gates:
        gates = Gates(self._s)
        if stage:
            gates.J = stage
            gates.set_stage(stage)
        return gates

    def start(self, inflow: float) -> State:
        gates = self._staged(sum(self._s.ELEVIN >= level for level in self._s.NIVAC))
        return self._pool(gates).start(self._s.ELEVIN, inflow)._replace(gates=(gates, gates.AC))

    def _calls(self, state: State, dt: float) -> list[tuple[float, int]]:
        """The levels at which a stage is called for, lowest first."""
        gates: Gates = state.gates[0]
        stages = list(enumerate(self._s.NIVAC, 1))
        if not gates.L:
            return [(level, stage) for stage, level in stages[gates.J :]]
        # A rise is judged by its rate, since a fixed one would never be seen in steps that are short enough.
        again = nextafter((state.highest if gates.NCA else state.level) + _NOISE * dt / HOUR, inf)
        return sorted((level if level > state.level else again, stage) for stage, level in stages)

    def advance(self, state: State, inflow_1: float, inflow_2: float, dt: float) -> State:
        gates: Gates = state.gates[0]
        closing = gates.L
        end = self._pool(gates).advance(state, inflow_1, inflow_2, dt)
        for level, stage in self._calls(state, dt):
            if end.level < level:
                break
            opened = self._staged(stage)
            if closing and opened.NCA * opened.AC < gates.NCA * gates.AC:
                continue
            gates, end = opened, self._pool(opened).advance(state, inflow_1, inflow_2, dt)
            if end.level < level:
                return self._held(state, gates, level, (inflow_1 + inflow_2) / 2 * dt, dt)
        return end._replace(gates=(gates, gates.AC))

    def _held(self, state: State, gates: Gates, level: float, entered: float, dt: float) -> State:
        """The whole stage would pull the lake back under its level, so for this step it opens part of the way."""
        volume = self._storage(level)
        released = state.volume + entered - volume
        outflow = max(2 * released / dt - state.outflow, 0.0)
        low, high = 0.0, gates.AC
        for _ in range(50):
            AC = (low + high) / 2
            low, high = (AC, high) if self._rating(gates.NCA, AC)(level) < outflow else (low, AC)
        return state.then(level, volume, outflow, released)._replace(gates=(gates, high))

    def after_row(self, before: State, state: State) -> State:
        gates: Gates = state.gates[0].copy()
        spilled = max(state.outflow - self._s.QT, 0)
        # Where the rating is held flat at the gates' lip, only the level shows that the flood is falling.
        ebbing = spilled > 0 and state.outflow <= before.outflow * (1 + _NOISE) and state.level < before.level
        gates.follow_outflow(ebbing or state.outflow < before.outflow * (1 - _NOISE), spilled)
        gates.AC = round(gates.AC, 9)
        gates.settle()
        return state._replace(gates=(gates, gates.AC))

    def moved(self, advance: Advance) -> Advance:
        """For subdivided steps, where a move made after a row takes effect at once."""

        def step(state: State, inflow_1: float, inflow_2: float, dt: float) -> State:
            if state.gates[0].L:
                state = state._replace(outflow=self._pool(state.gates[0]).start(state.level, inflow_1).outflow)
            return advance(state, inflow_1, inflow_2, dt)

        return step


def _free_states(s: FreeReservoir, storage: Storage, DT: float, QE: Sequence[float], refine: Refine) -> list[State]:
    pool = Pool(storage, lambda EL: gosub_salida_libre(s, EL))
    start = pool.start(s.ELEVIN, QE[0])
    return march(refine(pool.advance, QE, start) if refine else pool.advance, start, QE, DT)


def _gated_states(s: GatedReservoir, storage: Storage, DT: float, QE: Sequence[float], refine: Refine) -> list[State]:
    operator = _Operator(s, storage)
    try:
        start = operator.start(QE[0])
    except ComputationError as error:
        raise at_step(0, DT, error) from None
    advance = operator.moved(refine(operator.advance, QE, start)) if refine else operator.advance
    return march(advance, start, QE, DT, operator.after_row)


def _states(s: Reservoir, DT: float, QE: Sequence[float], refine: Refine) -> list[State]:
    try:
        if isinstance(s, GatedReservoir):
            return _gated_states(s, storage_of(s), DT, QE, refine)
        return _free_states(s, storage_of(s), DT, QE, refine)
    except ArithmeticError as error:
        raise at_step(0, DT, error) from None


def _above_the_sea(s: Reservoir, rows: Sequence[Row]) -> list[Row]:
    EVO = s.EVO
    return [tuple.__new__(Row, (T, EL + EVO, V, QE, QS, NCA, AC)) for T, EL, V, QE, QS, NCA, AC in rows]


def _as_reported(s: Reservoir, DT: float, flood: Flood) -> Flood:
    """With its levels above the sea, and the totals of the thesis's report."""
    rows, total, peak_between = flood
    figures = total["SQE"] * HM3, total["SQS"] * HM3, total["QEMAX"], total["QSMAX"], total["ELMAX"]
    own = free_summary(s, *figures) if isinstance(s, FreeReservoir) else gated_summary(s, *figures, len(rows), DT)
    return Flood(_above_the_sea(s, rows), total | own, peak_between)


def _flood(s: Reservoir, DT: float, QE: Sequence[float], states: Sequence[State]) -> Flood:
    flood = tabulate(states, storage_of(s), QE, DT)
    if isinstance(s, FreeReservoir):
        return flood
    pairs = zip(flood.rows, states, strict=True)
    return flood._replace(rows=[Row(*row[:5], state.gates[0].NCA, state.gates[1]) for row, state in pairs])


def route(s: Reservoir, DT: float, QE: Sequence[float], precision: float = 0) -> Flood:
    """Route in double precision, levels in `s` being from EVO. A precision subdivides the steps."""
    require_lake(s, DT, QE)
    flood = None
    if isinstance(s, FreeReservoir) and not precision:
        flood = route_if_long(storage_of(s), partial(gosub_salida_libre, s), QE, DT, s.ELEVIN)
    refine = partial(subdivided, precision=precision) if precision else None
    return _as_reported(s, DT, flood or _flood(s, DT, QE, _states(s, DT, QE, refine)))


def route_finely(s: Reservoir, DT: float, QE: Sequence[float]) -> FineRouting:
    """The same with the steps subdivided round each peak as well, so that the maxima between rows are true."""
    require_lake(s, DT, QE)
    fine = None
    if isinstance(s, FreeReservoir):
        inflow = Hydrograph([DT * instant for instant in range(len(QE))], QE)
        fine = route_finely_if_long(storage_of(s), partial(gosub_salida_libre, s), inflow, DT, s.ELEVIN)
    if fine is None:
        states = _states(s, DT, QE, partial(subdivided, precision=ROUGH, peaks=True))
        fine = FineRouting(_flood(s, DT, QE, states).rows, states[-1].peak, states[-1].highest)
    return FineRouting(_above_the_sea(s, fine.rows), fine.peak, fine.highest + s.EVO)
