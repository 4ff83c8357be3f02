"""The late questions of `risk`."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from hidrobas.errors import InputError
from port.api import run
from tests.port.methods.risk.answers import CREST, LAW
from tests.support import RELEASE_0_1, codes, column

PIPE = {"CURVE": {"elevation": [0, 100], "volume": [0, 1000], "outflow": [0, 1e5]}, "ELEVIN": 0, "STEPS": 60, **LAW}


def test_with_almost_no_storage_the_outflow_has_the_peak_s_law_and_interval():
    law = stats.lognorm(0.7, scale=np.exp(6.7))
    result = run("risk", **PIPE, TR=[100, 10_000], QCAP=law.isf(1e-5), YEARS=40, CONF=80)
    assert column(result, "quantiles", "QSMAX") == approx(law.isf([1e-2, 1e-4]), rel=0.005)
    ends = stats.nct.ppf([0.1, 0.9], 39, stats.norm.isf(0.01) * 40**0.5) / 40**0.5
    found = [column(result, "quantiles", name)[0] for name in ("QSLOW", "QSHIGH")]
    assert found == approx(np.exp(6.7 + 0.7 * ends), rel=0.04)
    assert result.summary["PQCAP"] == approx(1e-5, rel=0.03) and result.summary["SAMPLES"] <= 20_000
    assert [len(panel.series) for panel in result.figure().panels] == [4, 4]


def test_moments_without_their_years_have_no_intervals():
    result = run("risk", **CREST, TAIL="S", TR=100, SAMPLES=2000)
    assert column(result, "quantiles", "ELHIGH") == [None] and not codes(result)


def test_starting_levels_take_the_place_of_elevin():
    def level(**answers):
        return column(run("risk", **CREST | answers, TR=100, SAMPLES=4000), "quantiles", "ELMAX")[0]

    drawn = level(STARTS={"level_m": [100, 92], "exceeded_percent": [0, 100]})
    assert level(TAIL="S", ELEVIN=92) < drawn < level(TAIL="S")
    assert level(STARTS={"level_m": [92] * 12}) == level(TAIL="S", ELEVIN=92)


def test_levels_above_a_limit_are_questioned():
    result = run("risk", **CREST, STARTS={"level_m": [99] * 11 + [106]}, CROWN=105, TR=10)
    assert "data-disagree" in codes(result) and result.summary["PCROWN"] > 1 / 12


@pytest.mark.parametrize(
    ("answers", "cause"),
    [({"STARTS": {"level_m": [95, 60, 97]}}, "60 m is off the curve"), ({"TAIL": "S", "SAMPLES": 500}, "2000 or more")],
)
def test_refusals(answers, cause):
    with pytest.raises(InputError, match=cause):
        run("risk", **CREST | answers)


def test_stored_answers_take_a_late_question_by_name(cli):
    done = cli("run", "risk", "--answers", RELEASE_0_1 / "risk/answers.txt", "--json", "-", TAIL="S", SAMPLES=2000)
    assert done.json["inputs"]["YEARS"] == 24
