"""The steps of a very long PULS-FREE routing, computed beforehand in many stretches at once.

A lake that spills forgets where it began. So each stretch starts some way back from a guess, and by its first instant
it has nearly always fallen in with the true routing, to the last bit. Nothing rests on that: a step is used only if it
started from the very volume and outflow that the routing has, and any other is computed in its turn.
"""

from collections.abc import Sequence
from math import ceil, inf

import numpy as np

from hidrobas.units import HM3
from port.reservoir.data import FreeReservoir
from port.runtime.single import as_singles
from port.runtime.single_arrays import Singles

_STRETCHES = 1000
_FORGOTTEN = 20  # times the lake's memory, after which a guess has left no trace in 24 bits
_LEAST_RUN_UP = 40  # steps; where the four passes barely converge, a guess lasts longer than the lake would keep it
_STEPS_TO_ONE = 150  # what a step of all the stretches may cost, in steps that are taken one at a time
_ORDINARY = 1e-6, 1e20  # hm³; the arrays are not trusted with other volumes

Steps = dict[tuple[int, float, float], tuple[float, ...]]  # from I, V(I-1) and QS(I-1) to V(I), EL(I) and QS(I)


def _steady(s: FreeReservoir, DT: float, inflow: float) -> tuple[float, float]:
    """The volume (hm³) at which the lake passes that inflow, and in how many steps it forgets a disturbance there."""
    C, LE, CRESTA, QT, K, N = map(float, (s.C, s.LE, s.CRESTA, s.QT, s.K, s.N))
    if inflow <= QT or C * LE <= 0 or CRESTA < 0:
        return 0.0, inf
    head = ((inflow - QT) / (C * LE)) ** (2 / 3)
    try:
        volume = K * (CRESTA + head) ** N
    except OverflowError:
        return 0.0, inf
    area, steepness = N * volume / (CRESTA + head), 1.5 * (inflow - QT) / head
    return volume / HM3, area / (steepness * float(DT))


def _step(s: FreeReservoir, DT: float, V: Singles, QS: Singles, mean_inflow: Singles) -> tuple[Singles, ...]:
    """The four passes of `puls_free.transito`, with `gosub_salida_libre`."""
    V1, trial = V * HM3, QS
    for _ in range(4):
        V2 = (mean_inflow - (trial + QS) / 2) * DT + V1
        EL = (V2 / s.K) ** (1 / s.N)
        QV = (EL - s.CRESTA) ** 1.5 * (s.C * s.LE)
        trial = Singles(np.where(EL.values <= s.CRESTA, 0.0, QV.values)) + s.QT
    return V2 / HM3, EL, trial


def steps_ahead(s: FreeReservoir, DT: float, inflows: Sequence[float]) -> Steps:
    """There are none if they would save no time."""
    QE, count = np.array(inflows, float), len(inflows) - 1
    mean, length = float(QE.mean()), ceil(count / _STRETCHES)
    volume, memory = _steady(s, DT, mean)
    run_up = _LEAST_RUN_UP + _FORGOTTEN * memory
    if (run_up + length) * _STEPS_TO_ONE > count or not (1 / s.N) % 1:
        return {}
    firsts = np.arange(0, count, length)
    V, QS = (Singles(np.full(len(firsts), np.float32(guess), float)) for guess in (volume, mean))
    steps = np.empty((len(firsts), length, 5))
    with np.errstate(all="ignore"):
        mean_inflows = ((Singles(QE[1:]) + Singles(QE[:-1])) / 2).values
        for place in range(-ceil(run_up), length):
            before = V, QS
            V, EL, QS = _step(s, DT, V, QS, Singles(mean_inflows.take(firsts + place, mode="clip")))
            V = Singles(np.where((_ORDINARY[0] < V.values) & (V.values < _ORDINARY[1]), V.values, np.nan))
            if place >= 0:
                steps[:, place] = np.column_stack([each.values for each in (*before, V, EL, QS)])
    steps = steps.reshape(-1, 5)[:count]
    sound = np.flatnonzero(np.isfinite(steps).all(axis=1))
    volumes, outflows, *ends = steps[sound].T.tolist()
    starts = zip((sound + 2).tolist(), volumes, outflows, strict=True)
    return dict(zip(starts, zip(*map(as_singles, ends), strict=True), strict=True))
