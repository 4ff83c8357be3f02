"""`peak-flow` on seeded, realistic basins, against the formulas in US units and against convolutions."""

import re

import numpy as np
import pytest
from pytest import approx

from port.api import run
from tests.reference import rain_runoff as reference
from tests.support import codes, column, seeds

SEEDS = seeds(range(8), 200)


def basin(seed):
    rng = np.random.default_rng(seed)
    area = 10 ** rng.uniform(0, 3)
    length, slope = 1.4 * area**0.58 * rng.uniform(0.8, 1.3), 10 ** rng.uniform(-0.5, 0.9)
    return {
        "A": area, "L": length, "S": slope, "LC": length * rng.uniform(0.35, 0.6), "CT": rng.uniform(1, 1.7),
        "CP": rng.uniform(0.5, 0.7), "P": rng.uniform(80, 300), "CN": rng.uniform(55, 95), "C": rng.uniform(0.2, 0.8),
        "NG": rng.uniform(2, 10), "D": reference.kirpich(length, slope) * 10 ** rng.uniform(-0.7, 1),
    }  # fmt: skip


def peaks_of(result):
    return {row[0]: row[1] for row in result.tables["peaks"].rows}


@pytest.mark.parametrize("seed", SEEDS)
def test_the_rain_methods(seed):
    given = basin(seed)
    result, area, duration = run("peak-flow", **given), given["A"], given["D"]
    found, depth = peaks_of(result), reference.excess(given["P"], given["CN"])
    concentration = reference.kirpich(given["L"], given["S"])
    assert column(result, "storms", "PE") == approx([depth])
    assert result.summary["TC"] == approx(concentration, rel=0.003)
    assert result.summary["LAG"] == approx(reference.chow_lag(given["L"], given["S"]), rel=0.003)
    assert found["scs"] == approx(reference.scs(area, depth, duration, concentration), rel=0.003)
    assert found["rational"] == approx(reference.steady(area, given["C"] * given["P"], duration), rel=0.001)
    for_miles = given["CT"] * reference.MILE**0.6
    assert found["snyder"] == approx(
        reference.snyder(area, depth, given["L"], given["LC"], for_miles, given["CP"]), rel=0.003
    )
    flows, hours = column(result, "scs", "QE"), column(result, "scs", "T")
    assert max(flows) == found["scs"] and min(flows) == flows[-1] == 0
    assert 3600 * np.trapezoid(flows, hours) == approx(1000 * area * depth, rel=0.0002)
    # The Service's curved unit hydrograph is close to a gamma density of shape 4.7.
    depths = np.diff(reference.excess(np.linspace(0, given["P"], 101), given["CN"]))
    curved = reference.burst_response(4.7, 0.6 * concentration)
    convolved = reference.convolved_peak(area, depths, duration, curved)
    assert found["scs-blocks"] == approx(convolved, rel=0.15)
    assert found["scs"] > 0.7 * convolved or "late-excess" in codes(result)
    # Chow's chart against the response of a basin that peaks one lag after a burst.
    response = reference.burst_response(4.7, result.summary["LAG"])
    assert found["chow"] == approx(
        reference.convolved_peak(area, np.full(100, depth / 100), duration, response), rel=0.1
    )


@pytest.mark.parametrize("seed", SEEDS)
def test_a_row_that_the_duration_moves_by_a_quarter_is_named(seed):
    given = basin(seed)
    given["TM"] = 0.6 * reference.kirpich(given["L"], given["S"])
    result, depth = run("peak-flow", **given), reference.excess(given["P"], given["CN"])
    response = reference.burst_response(given["NG"], given["TM"])
    right = reference.convolved_peak(given["A"], np.full(200, depth / 200), given["D"], response)
    quoted = re.search(r"i-pai-wu .* about ([\d.]+)", codes(result).get("storm-duration", ""))
    if quoted:
        assert float(quoted[1]) == approx(right, rel=0.005, abs=0.05) and peaks_of(result)["i-pai-wu"] > 1.24 * right
    else:
        assert 0.999 * right < peaks_of(result)["i-pai-wu"] < 1.26 * right


@pytest.mark.parametrize("seed", SEEDS)
def test_a_unit_hydrographs_flood_is_the_sum_of_its_bursts(seed):
    rng = np.random.default_rng(seed)
    gaps = rng.choice([0.5, 1, 1.5, 2.5], 8) if seed % 2 else np.full(8, rng.choice([0.5, 1, 3]))
    hours, unit = np.cumsum([0, *gaps]), np.array([0, 2, 9, 7, 4, 2, 1, 0.4, 0])
    rain, duration = rng.uniform(0, 40, rng.integers(1, 9)), rng.choice([0.25, 0.4, 0.75, 1, 2, 6])
    table = {"time": 3600 * hours, "inflow": unit}
    result = run("peak-flow", A=100, UH=table, DU=duration, RAIN=(rain + 2 * duration).tolist(), PHI=2)
    fine = np.arange(0, 90, 0.01)
    right = reference.superposed(fine, hours, unit, rain, duration)
    assert max(column(result, "unit", "QE")) == approx(right.max(), rel=0.005)
    assert result.summary["VUNIT"] == approx(0.0036 * np.trapezoid(right, fine), rel=0.005)
