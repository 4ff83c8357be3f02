"""`risk` against the lognormal law itself."""

import numpy as np
from pytest import approx
from scipy import stats

from hidrobas.reservoir.ensemble import Lake
from hidrobas.reservoir.storage import LevelTable
from hidrobas.reservoir.works import FreeCrest
from hidrobas.risk.sampling import Floods
from hidrobas.risk.shaping import Shaping
from port.api import run
from tests.hidrobas.risk.lake import LEVELS, VOLUMES
from tests.port.methods.risk.answers import CREST, LAW
from tests.support import codes, column


def test_with_almost_no_storage_the_outflow_is_the_lognormal_peak():
    curve = {"elevation": [0, 100], "volume": [0, 1000], "outflow": [0, 1e5]}
    law = stats.lognorm(0.7, scale=np.exp(6.7))
    result = run(
        "risk", CURVE=curve, ELEVIN=0, SAMPLES=40_000, STEPS=60, TR=[2, 10, 100, 1000], QCAP=law.isf(0.02), **LAW
    )
    assert result.tables["quantiles"].columns[:3] == ["TR", "QSMAX", "ELMAX"]
    for period, outflow, level, low, high, *_ in result.tables["quantiles"].rows:
        assert low < law.isf(1 / period) < high and low < outflow < high < 1.2 * low
        assert level == approx(outflow / 1000, rel=1e-6)
    ((*_, yearly, low, high, life),) = result.tables["chances"].rows
    assert low < 0.02 < high and life == approx(1 - (1 - yearly) ** 50)
    assert (low, high) == approx(stats.binomtest(round(40_000 * yearly), 40_000).proportion_ci(0.95), rel=1e-6)
    assert set(codes(result)) == {"check-units"}  # rightly, of a lake of 10 m²


def test_a_seed_repeats_exactly():
    first, again, other = (run("risk", SAMPLES=9000, SEED=seed, TR=100, **CREST).tables for seed in (7, 7, 8))
    assert first == again != other


def test_floods_off_the_curve_exceed_everything():
    result = run("risk", **CREST | {"L": 2, "MY": 5.5}, SAMPLES=1000, TR=[2, 500, 5000], CROWN=200, QCAP=1e6)
    assert result.summary["PCROWN"] == result.summary["PQCAP"] == result.summary["OFFCURVE"] / 1000 > 0.05
    assert [value is None for value in column(result, "quantiles", "ELMAX")] == [False, True, True]
    assert {"off-curve", "few-samples"} <= set(codes(result))
    assert result.figure().panels[0].series[0].x


def test_a_file_of_floods_gives_the_moments_of_its_logarithms():
    record = {"peak": [100, 400, 1600], "volume": [20e6, 10e6, 40e6]}
    result = run("risk", **{k: v for k, v in CREST.items() if k not in LAW}, FLOODS=record, SAMPLES=100, TR=2)
    assert [result.summary[name] for name in LAW] == approx([*np.log([400, 4, 20, 2]), 0.5])
    assert "short-record" in codes(result)


def test_the_lines_of_equal_outflow_give_that_outflow():
    result = run("risk", SAMPLES=2000, TR=[100], **CREST)
    line = result.figure().panels[2].series[1]
    lake = Lake(LevelTable(LEVELS, VOLUMES), FreeCrest(100, 60), 100)
    routed = Shaping(shape=4, steps=100).route(lake, Floods(np.array(line.x), np.array(line.y)))
    assert len(line.x) > 15 and routed.outflow == approx(column(result, "quantiles", "QSMAX")[0], rel=0.01)


def test_a_flood_that_ends_while_the_base_flow_fills_the_lake_is_noticed():
    low = CREST | {"ELEVIN": 91, "SAMPLES": 100, "TR": 2, "MY": 3}
    assert "still-rising" in codes(run("risk", **low, QBAS=20))
    assert "still-rising" in codes(run("spillway-size", **low, QBAS=20))
    assert "still-rising" not in codes(run("risk", **low))


def test_too_few_steps_are_noticed():
    assert "step-too-long" in codes(run("risk", **CREST | {"STEPS": 20}, NG=1.2, SAMPLES=100, TR=2))
