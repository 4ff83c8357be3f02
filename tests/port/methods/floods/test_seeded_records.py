"""`flow-record` on seeded rivers, perennial, dry or full of gaps, against a plain count of their days."""

import re
from contextlib import suppress
from datetime import date, timedelta
from statistics import fmean

import numpy as np
import pytest
from pytest import approx

from console.export import as_json
from hidrobas.errors import HidrobasError
from port.api import run
from tests.support import column, seeds

SEEDS = seeds(range(6), 60)


def river(rng, days):
    """Flows by date, with some days left out."""
    storms = (rng.random(days) < rng.choice([0.005, 0.05, 0.3])) * rng.lognormal(4, 1, days)
    flows = rng.choice([0, 12]) + np.convolve(storms, [0.3, 1, 0.6, 0.25, 0.1])[:days]
    first, missing = date(1960, 1, 1) + timedelta(int(rng.integers(1500))), rng.choice([0, 0.01, 0.05])
    return {first + timedelta(day): round(float(flow), 2) for day, flow in enumerate(flows) if rng.random() >= missing}


def table(flows):
    return {"date": [str(day) for day in flows], "flow_m3s": list(flows.values())}


@pytest.mark.parametrize("seed", SEEDS)
def test_the_maxima_are_the_largest_whole_means_and_no_water_is_counted_twice(seed):
    rng = np.random.default_rng(seed)
    flows, month = river(rng, 2200), int(rng.integers(1, 13))
    result = run("flow-record", RECORD=table(flows), MONTH=month, NDAYS=4, MISSING=40)
    assert len(result.tables["maxima"].rows) >= 5
    for _, *means, crest in result.tables["maxima"].rows:
        peak_day = date.fromisoformat(crest)
        year = peak_day.year - (peak_day.month < month)
        own = {day: flow for day, flow in flows.items() if date(year, month, 1) <= day < date(year + 1, month, 1)}
        for count, mean in enumerate(means, 1):
            runs = ([own.get(day + timedelta(later)) for later in range(count)] for day in own)
            assert mean == approx(max(fmean(days) for days in runs if None not in days), abs=1e-6)
    above_base = 0.0864 * sum(max(flow - result.summary["QBAS"], 0) for flow in flows.values())
    assert 0 < sum(column(result, "floods", "V")) <= above_base + 1e-6


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", SEEDS)
def test_no_odd_record_ends_in_a_traceback(seed):
    rng, results = np.random.default_rng(seed), []
    for days in (1, 2, 3, 70, 400):
        flows = river(rng, days)
        for record in (flows, dict.fromkeys(flows, 0), dict.fromkeys(flows, 7)):
            ends = {"NDAYS": [1, 60], "MISSING": [0, 366], "TROUGH": [0, 1], "QBAS": [0, 1e6], "QMIN": [0, 1e6]}
            given = {name: int(rng.choice(pair)) for name, pair in ends.items() if rng.random() < 0.6}
            with suppress(HidrobasError):
                results.append(run("flow-record", RECORD=table(record), **given))
    assert len(results) > 5 and all(result.figure().panels for result in results)
    assert not re.search("NaN|Infinity", as_json("flow-record", results))
