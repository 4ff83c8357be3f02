"""A very long flood by storage indication, on arrays: the answer of `pool.py` in a small part of its time.

With X = V + Δt/2·O, continuity is X₂ = X₁ + Δt/2·(I₁ + I₂) - Δt·O₁. Where the curves are straight between their
points, O is linear in X there too, so that a step needs no trials.

Only the plain case is handled here. Each function gives None for any other, such as a lake that reaches an end of its
curve or a rating that jumps, and the caller then routes step by step.
"""

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from functools import wraps
from itertools import repeat
from typing import NamedTuple, ParamSpec, TypeVar

import numpy as np
from numpy.typing import NDArray

from hidrobas.hydrograph import ROUNDED, Hydrograph
from hidrobas.reservoir.pool import Pool
from hidrobas.reservoir.rating import Rating, jumps_of
from hidrobas.reservoir.rows import Row
from hidrobas.reservoir.step_check import ROUGH, FineRouting
from hidrobas.reservoir.storage import LevelTable, Storage
from hidrobas.reservoir.works import FreeCrest
from hidrobas.units import HM3, HOUR

Array = NDArray[np.float64]
_Arguments = ParamSpec("_Arguments")
_Routed = TypeVar("_Routed")
_CHORDS = 4096  # that stand for a formula
_STRIDES = [0.05 * 2**doublings for doublings in range(16)]  # m, in the search for the levels that the lake can reach
_BALANCE = 1e-13  # of the greatest volume: what a step may leave unbalanced
_MOST_CORRECTIONS = 8
_LEVEL_SETTLED = 0.002  # m, that halving the steps may still change
_NO_MERE_SWING = 8  # parts of a step; a lake that still leaves its curve is taken to leave it in truth
_MOST_PARTS, _MOST_SUBSTEPS = 64, 4_000_000  # past these, halving only the steps that need it is quicker


class _Points(NamedTuple):
    """Of a lake's curves, or of its history."""

    levels: Array
    volumes: Array  # m³
    outflows: Array

    def every(self, count: int) -> "_Points":
        return _Points(*(values[::count] for values in self))


class _Lake:
    """A lake whose curves are replaced by chords, between the levels that a flood can bring it to."""

    def __init__(self, storage: Storage, rating: Rating, start: float, low: float, high: float) -> None:
        self._storage, self._rating, self._start = storage, rating, start
        tables = [curve for curve in (storage, rating) if isinstance(curve, LevelTable)]
        self.is_exact = len(tables) == 2
        levels = [start, low, high, *(level for table in tables for level in table.levels if low < level < high)]
        levels += [] if self.is_exact else np.linspace(low, high, _CHORDS + 1).tolist()
        self.chords = self.at(np.array(sorted(set(levels))))

    @property
    def least_volume(self) -> float:
        """What the last binary place of a level holds, m³. No balance by levels can be closer."""
        levels, volumes, _ = self.chords
        return float(np.spacing(np.abs(levels).max()) * (volumes[-1] - volumes[0]) / (levels[-1] - levels[0]))

    def at(self, levels: Array) -> _Points:
        """By the true curves."""
        return _Points(levels, _values(self._storage, levels), _values(self._rating, levels))

    def route(self, entered: Array, dt: float) -> _Points | None:
        """Along the chords, given the volume that enters in each step."""
        levels, volumes, outflows = self.chords
        marks = volumes + dt / 2 * outflows
        if not (np.isfinite(marks).all() and (np.diff(marks) > 0).all() and (outflows >= 0).all()):
            return None
        first = float(marks[np.searchsorted(levels, self._start)])
        history = np.fromiter(_indications(marks, dt * outflows, first, entered), float)
        if not marks[0] <= history.min() <= history.max() < marks[-1]:
            return None
        return _Points(*(np.interp(history, marks, values) for values in self.chords))


def _values(curve: Rating, levels: Array) -> Array:
    if isinstance(curve, LevelTable):
        return np.interp(levels, curve.levels, curve.values)
    if isinstance(curve, FreeCrest):
        heads = np.maximum(levels - curve.crest, 0.0)
        return curve.coefficient * curve.length * heads * np.sqrt(heads)
    return np.fromiter(map(curve.__call__, levels.tolist()), float)


def _indications(marks: Array, releases: Array, indication: float, entered: Array) -> Iterator[float]:
    """X at each instant. `releases` are the values of Δt·O at the `marks` of X."""
    slopes = np.diff(releases) / np.diff(marks)
    chords = list(zip(marks.tolist(), releases.tolist(), slopes.tolist(), strict=False))
    joints = marks[1:-1].tolist()
    yield indication
    for volume in entered.data:
        foot, release, slope = chords[bisect_right(joints, indication)]
        indication += volume - release - slope * (indication - foot)
        yield indication


def _lake_for(storage: Storage, rating: Rating, level: float, inflow: Array, duration: float) -> _Lake | None:
    pool, least, most = Pool(storage, rating), float(inflow.min()), float(inflow.max())
    if jumps_of(rating):
        return None
    if pool.start(level, float(inflow[0])).outflow != rating(level):  # an empty lake passes only its inflow
        return None
    fullest = storage(level) + most * duration
    lower = (max(level - stride, pool.bottom) for stride in _STRIDES)
    higher = (min(level + stride, pool.top) for stride in _STRIDES)
    low = next((each for each in lower if each == pool.bottom or rating(each) <= least / 2), level)
    high = next(
        (each for each in higher if each == pool.top or rating(each) >= 2 * most or storage(each) > fullest), level
    )
    return _Lake(storage, rating, level, low, high) if low < high else None


def _by_steps(flows: Array, dt: float) -> Array:
    """The volume of each step, by the trapezoid rule."""
    return dt / 2 * (flows[:-1] + flows[1:])


def _rows(history: _Points, inflow: Array, dt: float, start_time: float) -> list[Row]:
    hours = (start_time + np.arange(len(inflow)) * dt) / HOUR
    columns = (values.tolist() for values in (hours, history.levels, history.volumes / HM3, inflow, history.outflows))
    return list(map(tuple.__new__, repeat(Row), zip(*columns, repeat(0), repeat(0), strict=False)))


def _tentative(routing: Callable[_Arguments, _Routed | None]) -> Callable[_Arguments, _Routed | None]:
    """The chords reach levels that the lake may never see, where a caller's own rating need have no value.

    So no failure counts here. One that is real comes again in the routing that goes step by step.
    """

    @wraps(routing)
    def tried(*arguments: _Arguments.args, **named: _Arguments.kwargs) -> _Routed | None:
        try:
            with np.errstate(all="ignore"):
                return routing(*arguments, **named)
        except Exception:
            return None

    return tried


@_tentative
def route_at_once(
    storage: Storage, rating: Rating, inflow: Sequence[float], dt: float, level: float, start_time: float = 0.0
) -> tuple[list[Row], float] | None:
    """The rows of a routing in steps of `dt` seconds, and the volume released (m³).

    What the chords miss of a formula is added to the inflow, and the flood is routed again, until every step balances.
    """
    flows = np.array(inflow, float)
    lake = _lake_for(storage, rating, level, flows, dt * len(flows))
    if lake is None:
        return None
    entered = corrected = _by_steps(flows, dt)
    for _ in range(_MOST_CORRECTIONS):
        if (history := lake.route(corrected, dt)) is None:
            return None
        if not lake.is_exact:
            history = lake.at(history.levels)
        released = _by_steps(history.outflows, dt)
        unbalanced = entered - released - np.diff(history.volumes)
        if np.abs(unbalanced).max() <= _BALANCE * (history.volumes.max() + entered.max()) + 8 * lake.least_volume:
            return _rows(history, flows, dt, start_time), float(released.sum())
        corrected = corrected + unbalanced
    return None


@_tentative
def route_finely_at_once(
    storage: Storage, rating: Rating, inflow: Hydrograph, dt: float, level: float
) -> FineRouting | None:
    """What short steps give every `dt` seconds. All the steps are halved together, until that changes little."""
    times, flows = np.array(inflow.times, float), np.array(inflow.flows, float)
    duration = float(times[-1] - times[0])
    steps = int(duration / dt + ROUNDED)
    lake = _lake_for(storage, rating, level, flows, duration)
    parts, coarser = 1, None
    while lake and parts <= min(_MOST_PARTS, _MOST_SUBSTEPS / steps):
        substep = dt / parts
        instants = times[0] + np.arange(max(round(duration / substep), steps * parts) + 1) * substep
        sampled = np.interp(instants, times, flows)
        follows_the_flood = (
            abs(instants[-1] - times[-1]) <= ROUNDED * dt
            and np.abs(np.interp(times, instants, sampled) - flows).max() <= ROUGH * flows.max()
        )
        history = lake.route(_by_steps(sampled, substep), substep) if follows_the_flood else None
        if follows_the_flood and history is None and parts >= _NO_MERE_SWING:
            return None
        if history and coarser and _agree(history.every(2), coarser):
            at_rows = _Points(*(values[: steps + 1] for values in history.every(parts)))
            if not (lake.is_exact or _agree(at_rows, lake.at(at_rows.levels))):
                return None
            rows = _rows(at_rows, sampled[::parts][: steps + 1], dt, float(times[0]))
            return FineRouting(rows, *_maxima(lake.chords, history, sampled, substep))
        parts, coarser = 2 * parts, history
    return None


def _agree(first: _Points, second: _Points) -> bool:
    count = min(len(first.levels), len(second.levels))
    levels, outflows = first.levels[:count] - second.levels[:count], first.outflows[:count] - second.outflows[:count]
    return bool(np.abs(levels).max() <= _LEVEL_SETTLED and np.abs(outflows).max() <= ROUGH * first.outflows.max())


def _maxima(chords: _Points, history: _Points, inflow: Array, dt: float) -> tuple[float, float]:
    """The highest outflow and level. Inside a step the lake gains until its net inflow, taken as linear, is nil."""
    gain = inflow - history.outflows
    turns = np.flatnonzero((gain[:-1] > 0) & (gain[1:] < 0))
    crests = history.volumes[turns] + dt / 2 * gain[turns] ** 2 / (gain[turns] - gain[turns + 1])
    outflows, levels = (np.interp(crests, chords.volumes, values) for values in (chords.outflows, chords.levels))
    return float(outflows.max(initial=history.outflows.max())), float(levels.max(initial=history.levels.max()))
