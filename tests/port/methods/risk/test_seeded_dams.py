"""`risk` and `spillway-size` on seeded dams, against a fine integration of the same sampled floods."""

from math import inf

import numpy as np
import pytest
from pytest import approx

from port.api import run
from tests.hidrobas.risk.seeded_dam import Dam
from tests.reference import flood_sample as reference
from tests.support import codes, column, seeds

PERIODS = [2, 10, 50, 200]
DOUBTS = {"step-too-long", "still-rising"}


def misses(result, table, levels, outflows, peak):
    """The worst errors in level (m) and in outflow (as a share) among the rows that have a value."""
    rows = zip(column(result, table, "ELMAX"), column(result, table, "QSMAX"), levels, outflows, strict=True)
    errors = [(abs(z - level), abs(q - flow) / max(flow, peak / 100)) for z, q, level, flow in rows if z is not None]
    return np.max([(0, 0), *errors], axis=0)


def risk_case(seed):
    dam = Dam(seed)
    answers, rating, leaps = dam.works(("free", "gates at the crest", "gates", "table")[seed % 4])
    result = run("risk", **answers, **dam.sampling, ELEVIN=dam.start, TR=PERIODS)
    return result, misses(result, "quantiles", *dam.quantiles(rating, leaps, PERIODS), dam.peak)


def sizing_case(seed):
    """Odd seeds size for a risk. Even ones take a coarse, uneven hydrograph, which may be cut off."""
    dam = Dam(1000 + seed)
    shared = {"CURVE": dam.curve, "CRESTA": dam.crest, "L": round(dam.length, 2), "ELEVIN": dam.start}
    rating = reference.weir(dam.crest, shared["L"])
    if seed % 2:
        result = run("spillway-size", **shared, **dam.sampling, TR=50)
        return result, misses(result, "sizes", *dam.quantiles(rating, (), [50]), dam.peak)
    times = dam.volume / dam.peak * np.cumsum([0, *dam.rng.uniform(0.1, 0.9, 6)])
    flows, kept = 3 * dam.peak * np.array([0, 0.3, 1, 0.7, 0.35, 0.1, 0]), dam.rng.choice([4, 5, 7, 7])
    result = run("spillway-size", **shared, INFLOW={"time": times[:kept], "inflow": flows[:kept]})
    fine = np.linspace(0, times[-1], 8000)
    right = reference.maxima(dam.levels, dam.volumes, rating, dam.start, fine, lambda t: np.interp([t], times, flows))
    return result, misses(result, "sizes", *right, dam.peak)


@pytest.mark.parametrize("seed", seeds(range(4), 140))
def test_risk_is_right_or_warns(seed):
    result, (level, outflow) = risk_case(seed)
    assert (level < 0.05 and outflow < 0.02) or DOUBTS & set(codes(result))


@pytest.mark.parametrize("seed", seeds(range(2), 60))
def test_spillway_size_is_right_or_warns(seed):
    result, (level, outflow) = sizing_case(seed)
    assert (level < 0.05 and outflow < 0.02) or DOUBTS & set(codes(result))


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
