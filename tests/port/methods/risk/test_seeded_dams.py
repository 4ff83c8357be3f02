"""`risk` and `spillway-size` on seeded dams, against a fine integration of the same sampled floods."""

from functools import cache
from math import inf
from typing import NamedTuple

import numpy as np
import pytest
from pytest import approx

from port.api import run
from tests.hidrobas.risk.seeded_dam import Dam
from tests.reference import flood_sample as reference
from tests.support import codes, column, records, seeds

PERIODS = [2, 10, 50, 200]
DOUBTS = {"step-too-long", "still-rising"}


class Outcome(NamedTuple):
    level_error: float  # m
    flow_error: float  # as a share
    warned: bool

    @property
    def right(self):
        return self.level_error < 0.05 and self.flow_error < 0.02


def judged(dam, result, table, levels, outflows):
    """The worst errors among the rows. A row may be empty only where the reference reaches the top of the curve."""
    errors = []
    for row, level, flow in zip(records(result, table), levels, outflows, strict=True):
        if row["ELMAX"] is None:
            errors.append((max(dam.levels[-1] - level, 0), 0))
        else:
            flow_error = abs(row["QSMAX"] - flow) / max(flow, dam.peak / 100) if flow < inf else inf
            errors.append((abs(row["ELMAX"] - level), flow_error))
    return Outcome(*np.max(errors, axis=0), warned=bool(DOUBTS & set(codes(result))))


@cache
def risk_case(seed):
    dam = Dam(seed)
    answers, rating, leaps = dam.works(("free", "gates at the crest", "gates", "table")[seed % 4])
    result = run("risk", **answers, **dam.sampling, ELEVIN=dam.start, TR=PERIODS)
    return judged(dam, result, "quantiles", *dam.quantiles(rating, leaps, PERIODS))


@cache
def sizing_case(seed):
    """Odd seeds size for a risk. Even ones take a coarse, uneven hydrograph, which may be cut off."""
    dam = Dam(1000 + seed)
    shared = {"CURVE": dam.curve, "CRESTA": dam.crest, "L": round(dam.length, 2), "ELEVIN": dam.start}
    rating = reference.weir(dam.crest, shared["L"])
    if seed % 2:
        result = run("spillway-size", **shared, **dam.sampling, TR=50)
        return judged(dam, result, "sizes", *dam.quantiles(rating, (), [50]))
    times = dam.volume / dam.peak * np.cumsum([0, *dam.rng.uniform(0.1, 0.9, 6)])
    flows, kept = 3 * dam.peak * np.array([0, 0.3, 1, 0.7, 0.35, 0.1, 0]), dam.rng.choice([4, 5, 7, 7])
    result = run("spillway-size", **shared, INFLOW={"time": times[:kept], "inflow": flows[:kept]})
    fine = np.linspace(0, times[-1], 8000)
    right = reference.maxima(dam.levels, dam.volumes, rating, dam.start, fine, lambda t: np.interp([t], times, flows))
    return judged(dam, result, "sizes", *right)


@pytest.mark.parametrize("seed", seeds(range(4), 140))
def test_risk_is_right_or_warns(seed):
    assert risk_case(seed).right or risk_case(seed).warned


@pytest.mark.parametrize("seed", seeds(range(2), 60))
def test_spillway_size_is_right_or_warns(seed):
    assert sizing_case(seed).right or sizing_case(seed).warned


@pytest.mark.parametrize(
    ("case", "count"),
    [
        (risk_case, 4),
        (sizing_case, 2),
        pytest.param(risk_case, 140, marks=pytest.mark.slow),
        pytest.param(sizing_case, 60, marks=pytest.mark.slow),
    ],
)
def test_few_right_answers_are_doubted(case, count):
    """Warning on every run would pass the two tests above. Run with -s for the figures of docs/validation.md."""
    outcomes = [case(seed) for seed in range(count)]
    quiet = [outcome for outcome in outcomes if not outcome.warned]
    needless = [outcome for outcome in outcomes if outcome.warned and outcome.right]
    assert len(needless) < count / 5
    level, flow, _ = np.max(quiet, axis=0)
    print(f"{len(quiet)} of {count} unwarned, within {level:.3f} m and {flow:.2%}; {len(needless)} warned but right")


@pytest.mark.parametrize("seed", seeds([0], 8))
def test_a_longer_crest_never_raises_the_lake_and_a_datum_shifts_only_levels(seed):
    def sized(datum):
        dam = Dam(seed, datum)
        lengths = [dam.length * factor for factor in (1, 1.01, 1.5, 4)]
        result = run(
            "spillway-size", CURVE=dam.curve, CRESTA=dam.crest, L=lengths, ELEVIN=dam.start, TR=50, **dam.sampling
        )
        gated = run("risk", **dam.works("gates")[0], **dam.sampling, ELEVIN=dam.start, TR=[10])
        levels, flows = (
            column(result, "sizes", name) + column(gated, "quantiles", name) for name in ("ELMAX", "QSMAX")
        )
        return [inf if level is None else level - datum for level in levels], flows

    (levels, flows), (shifted, same_flows) = sized(0.0), sized(-1234.5)
    assert levels[:4] == sorted(levels[:4], reverse=True)
    assert shifted == approx(levels, abs=1e-4) and same_flows == approx(flows, rel=1e-4)
