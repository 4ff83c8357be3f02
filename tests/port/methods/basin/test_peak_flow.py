"""What the golden cases leave out, against hand arithmetic."""

from math import e, sqrt
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from hidrobas.errors import InputError
from port.api import run
from tests.reference import rain_runoff as reference
from tests.support import codes, column


def peaks(**values):
    return {row[0]: row[1:-1] for row in run("peak-flow", **values).tables["peaks"].rows}


def test_formulas_against_their_us_originals():
    miles, cfs, found = 300 / 2.58999, 0.0283168, peaks(A=300, TR=500, QD=100)
    originals = {
        "morgan": 3000 * sqrt(miles), "bransby-williams": 4600 * miles**0.52, "ryves": 675 * miles**0.67,
        "kuichling": miles * (127_000 / (miles + 370) + 7.4),
    }  # fmt: skip
    for name, flow in originals.items():
        assert found[name][0] == approx(flow * cfs, rel=0.002)
    assert found["fuller"][0] == approx(100 * (1 + 2 / miles**0.3) * (1 + 0.8 * np.log10(500)), rel=0.001)


def test_rain_methods_side_by_side():
    found = peaks(A=3.6, TR=50, P=[10, 40], D=[0.5, 2], C=0.5, CN=100, L=1, S=4, Z=[0.5, 1])
    assert found["rational"] == approx((10, 10), rel=0.001)  # 20 mm/h on 3.6 km² is 20 m³/s
    assert found["chow"] == approx((10, 20), rel=0.001)
    assert peaks(A=10, P=10, CN=50, TC=1)["triangular"] == (0,)  # under the initial loss
    with pytest.raises(InputError, match="one for each"):
        run("peak-flow", A=10, TR=[10, 100], P=[1, 2, 3])


def test_a_chart_is_asked_for_and_a_ratio_is_noticed():
    result = run("peak-flow", A=105, L=22, S=0.051, P=170, D=1.66, CN=46)
    assert {"needs-chart", "check-units"} <= set(codes(result))


LONG_STORM = {"A": 105, "L": 22, "S": 5.1, "P": 170, "D": 24, "CN": 75}


def test_a_long_storm_lowers_the_scs_peak_and_the_rows_that_ignore_it_are_named():
    result = run("peak-flow", **LONG_STORM, NG=4, LC=10, CT=1.4, CP=0.6)
    in_us_units = reference.scs(105, reference.excess(170, 75), 24, reference.kirpich(22, 5.1))
    assert peaks(**LONG_STORM)["scs"][0] == approx(161.2, abs=0.1) and in_us_units == approx(161.2, rel=0.003)
    assert all(method in codes(result)["storm-duration"] for method in ("triangular", "snyder", "i-pai-wu"))
    assert "storm-duration" in codes(run("peak-flow", **LONG_STORM | {"D": 0.5}))
    assert "storm-duration" not in codes(run("peak-flow", **LONG_STORM | {"D": 2.5}))


def test_an_excess_that_comes_late_in_the_storm_is_noticed():
    dry = LONG_STORM | {"P": 80, "CN": 55}
    # The last of an even rain sheds the share 1 - (S / (P + 0.8 S))², which the flow nears as the storm ends.
    storage = 25400 / 55 - 254
    last_rate = 105 / 3.6 * 80 / 24 * (1 - (storage / (80 + 0.8 * storage)) ** 2)
    found = peaks(**dry)
    assert 2 * found["scs"][0] < 0.85 * last_rate < found["scs-blocks"][0] < last_rate
    assert "late-excess" in codes(run("peak-flow", **dry))
    assert "late-excess" not in codes(run("peak-flow", **LONG_STORM))


def test_each_storm_has_its_scs_hydrograph(cli):
    values = LONG_STORM | {"P": [60, 170], "D": [1, 24], "QBAS": 3}
    result = run("peak-flow", **values)
    assert [file.name for file in result.files] == ["scs.csv", "scs-1.csv", "scs-2.csv"]
    assert [max(series.y) - 3 for series in result.figure().panels[0].series] == approx(peaks(**values)["scs"])
    cli("run", "peak-flow", FOLDER="out", **values)
    routed = cli("example", "aguamilpa-fitted-curve", "--json", "-", INFLOW="out/scs-2.csv", DT="")
    assert routed.json["summary"]["QEMAX"] == approx(164.2, abs=0.1)


def test_the_table_gives_madins_curve_number():
    madin = LONG_STORM | {"CN": "", "COVER": "forest-sparse", "SOIL": "A"}
    result = run("peak-flow", **madin)
    assert column(result, "storms", "PE") == approx([29.8], abs=0.05)  # the thesis's 2.98 cm
    assert result.inputs["CN"] == 46 and {"CN", "TC", "Z"} <= set(result.defaults)
    assert "table gives 46" in codes(run("peak-flow", **madin | {"CN": 80}))["data-disagree"]
    assert "COVER needs SOIL" in codes(run("peak-flow", A=1, COVER="meadow"))["unused-data"]


def test_a_unit_rain_far_shorter_than_the_files_spacing():
    result = run("peak-flow", A=36, UH={"time": [0, 36_000, 72_000], "inflow": [0, 1, 0]}, DU=0.1, RAIN=[10])
    assert result.summary["VUNIT"] == approx(0.36)


def test_hydrographs_hold_their_volume_and_can_be_routed(cli):
    Path("u.csv").write_text("time_h,flow_m3s\n0,0\n1,2\n2,1\n3,0\n")
    values = {"A": 10.8, "UH": "u.csv", "DU": 1, "RAIN": [15, 3, 25], "PHI": 5, "QBAS": 1, "NG": 2, "TM": 1, "QM": 100}
    made = cli("run", "peak-flow", "--json", "-", FOLDER="out", **values)
    assert not made.warnings
    assert made.column("QE", "unit") == approx(1 + np.convolve([0, 2, 1, 0], [10, 0, 20]))
    assert max(made.column("QE", "gamma")) == 101
    gamma = run("peak-flow", A=1, NG=2, TM=1, QM=100)
    assert gamma.summary["VGAMMA"] == approx(100 * 3600 * e / 1e6, rel=0.001)
    assert column(gamma, "gamma", "QE")[-1] < 0.011
    for name in ("unit", "gamma"):
        assert cli("example", "madin-routing-2", INFLOW=f"out/{name}.csv", ELEVIN=2340).status == 0
