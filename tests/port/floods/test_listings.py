"""ESTEXT, HIDAGU and DAMEHID against mathematics, on the inputs that hang the originals, and their files."""

from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from scipy import integrate, stats

from hidrobas.errors import ComputationError
from port.api import run
from tests.support import ROOT

AGUAMILPA = {"MX": 7.7039, "SX": 0.3559, "MY": 7.1754, "SY": 0.4066, "XY": 0.6876}
ITS_OWN = {"FA": 2 / 21, "CTB": [23.8828, 0.7828, 0.7828], "CTP": [12.6628, 1.0163], "TREN": 2}
CURVE = ROOT / "golden/aguamilpa-fitted-curve/curve-fitted-not-printed.csv"


@pytest.mark.parametrize("corrected", [False, True])
def test_estext_agrees_with_scipy(corrected):
    sample = np.random.default_rng(1).gumbel(900, 250, 40).round()
    line = stats.linregress(np.log(-np.log(1 - np.arange(1, 41) / 41)), np.sort(sample)[::-1])
    result = run("estext", corrected=corrected, Y=sample)
    found = result.summary
    assert (found["A"], found["C"], found["RE"]) == approx((line.intercept, line.slope, -line.rvalue), rel=1e-5)
    if corrected:
        assert (found["SCX"], found["SYY"]) == approx((line.stderr**2, stats.sem(sample) ** 2))
    assert ("raw-sums" in dict(result.warnings)) != corrected


@pytest.mark.parametrize(
    "text",
    [
        "year,peak_m3s\n1950,300\n1951,100\n1952,250\n",
        "Año;Gasto máximo (m³/s)\n1950;300,0\n1951;100,0\n1952;250,0\n",
        "300\n100\n250\n",
        "year,rain (mm)\n1950,300\n1953,100\n1954,250\n",
        "flow_ls\n300000\n100000\n250000\n",
    ],
)
def test_estext_reads_a_series(cli, text):
    Path("s.csv").write_text(text, "utf-8")
    assert cli("run", "estext", "--json", "-", SERIES="s.csv").column("Y", "fit") == [300, 250, 100]


def test_a_series_that_cannot_be_fitted(cli):
    Path("s.csv").write_text("year,peak_m3s\n1950,300\n1951,-5\n1952,250\n")
    assert cli("run", "estext", SERIES="s.csv").refused("line 3", "negative")
    assert cli("run", "estext", Y=[1, 2]).refused("3 or more")
    assert cli("run", "estext", Y=[5, 5, 5]).refused("equal")


@pytest.mark.parametrize(("VE", "A"), [(290, 3.39), (9000, 2), (20000, 3)])  # the last passes the listed 1600 h
def test_hidagu_has_the_volume_and_the_largest_day(VE, A):
    found = run("hidagu", corrected=True, VE=VE, A=A, T1=1, T2=4).summary
    QE, TP, TB = found["QE"], found["TP"], found["TB"]

    def flow(t):
        return QE * min(t / TP, (TB - t) / (TB - TP)) ** A

    assert integrate.quad(flow, 0, TB, points=[TP])[0] * 0.0036 == approx(VE)
    assert integrate.quad(flow, TP - 6, TP + 18, points=[TP])[0] / 24 == approx(2928)
    assert run("hidagu", VE=VE, A=A, T1=1, T2=4).summary["TB"] == approx(TB, rel=0.002)


def test_hidagu_from_a_file_and_its_warnings(cli):
    Path("q.csv").write_text("fecha,gasto\n1951-09-13,0\n1951-09-14,2928\n1951-09-15,242\n1951-09-16,197\n")
    from_file = cli("run", "hidagu", SERIES="q.csv")
    assert from_file.status == 0 and from_file.out == cli("run", "hidagu").out
    assert {"days-ignored", "peak-differs"} <= set(cli("run", "hidagu", "--json", "-", QP=2828).warnings)
    assert "loose-tolerance" in cli("run", "hidagu", "--json", "-", Q=[0, 2, 1, 0.5]).warnings
    assert cli("run", "hidagu", VE=250).refused("250 hm³ is out of reach", status=1)
    Path("q.csv").write_text("time_h,flow_m3s\n0,0\n6,100\n12,0\n")
    assert cli("run", "hidagu", SERIES="q.csv").refused("line 3", "not a day")


@pytest.mark.parametrize("program", ["damehidq", "damehidv"])
def test_corrected_pairs_lie_on_the_line_of_their_return_period(program):
    found = run(program, corrected=True, TR=5000, R=6).summary
    x, y = (np.log(found["Q"]) - 6.7176) / 0.7375, (np.log(found["V"]) - 5.107) / 0.8937
    own, other = (x, y) if program == "damehidq" else (y, x)
    chance = stats.norm.sf(own) * stats.norm.sf((other - 0.915 * own) / np.sqrt(1 - 0.915**2))
    assert (chance, found["Q"] / found["V"]) == approx((13 / 32 / 5000, 6))


@pytest.mark.parametrize("program", ["damehidq", "damehidv"])
@pytest.mark.parametrize("TR", [2, 250, 5000])
def test_every_ratio_is_found_or_refused_by_name(program, TR):
    """The originals hang on up to a third of these."""
    other = np.linspace(-4.5, stats.norm.isf(13 / 32 / TR), 2000, endpoint=False)
    own = stats.norm.isf(13 / 32 / TR / stats.norm.sf(other))
    x, y = own, 0.915 * own + np.sqrt(1 - 0.915**2) * other
    x, y = (x, y) if program == "damehidq" else (y, x)
    least = np.exp(6.7176 + 0.7375 * x - 5.107 - 0.8937 * y).min()
    for R in np.arange(1, 10.05, 0.3):
        try:
            assert run(program, TR=TR, R=R).summary["R"] == approx(R, rel=0.01)
        except ComputationError as error:
            assert "out of reach" in str(error) and R < least


def test_roots_that_the_original_misses():
    assert run("damehidq", R=9.2).summary["R"] == approx(9.2, abs=0.01)
    assert run("damehidv", **AGUAMILPA, FA=2 / 21, R=1.1).summary["TB"] > 800 / 24
    assert run("damehidq", TREN=1, X=7).summary["A"] == approx(1.0136 * 7 - 3.4384)


def test_damehid_warnings():
    kept, mended = (run("damehidq", corrected=corrected, TR=5000, R=6) for corrected in (False, True))
    message = dict(kept.warnings)["normal-polynomial"]
    assert f"are {kept.summary['Q']:.1f} m³/s" in message and f"--corrected gives {mended.summary['Q']:.1f}" in message
    assert "FA, CTB, CTP, CA" in dict(run("damehidq", **AGUAMILPA, R=1.61).warnings)["borrowed-constants"]
    whole = AGUAMILPA | ITS_OWN | {"CR": [0.1997, 0.5942, 0.0617], "QBAS": 450, "R": 1.61}
    assert not run("damehidq", **whole).warnings and not run("damehidq").warnings


@pytest.mark.parametrize(("program", "name"), [("damehidq", "250vdq.hid"), ("damehidv", "250qdv.hid")])
def test_the_hydrograph_feeds_the_routing_programs(cli, program, name):
    flood = cli("run", program, "--json", "-", "--csv", "flood.csv", FOLDER="out").json["summary"]
    Path("curve.csv").write_text("elevation_m,volume_hm3,discharge_m3s\n100,0,0\n120,3000,6000\n")
    for file in (f"out/{name}", "flood.csv"):
        free = cli("run", "semigraphic", "--json", "-", CURVE="curve.csv", INFLOW=file, ELEVIN=100)
        gated = cli(
            "run", "gate-policy", "--json", "-", CURVE=CURVE, INFLOW=file, ELEVIN=221, CRESTA=210, L=72, S=0.4, CG=3.4
        )
        for routed in (free, gated):
            total = routed.json["summary"]
            assert not routed.warnings and len(routed.column("T")) < 3000
            assert total["QEMAX"] == approx(flood["QMAX"], rel=0.005)
            assert total["SQE"] == approx(flood["V"] + 70 * 0.0864 * flood["TB"], rel=0.002)
    Path("cut.hid").write_text("".join(Path("out", name).read_text().splitlines(keepends=True)[:-5]))
    assert cli("run", "semigraphic", CURVE="curve.csv", INFLOW="cut.hid", ELEVIN=100).refused("line 1", "announces")


def test_result_files_are_added_to_or_renamed_and_never_replaced(cli):
    cli("run", "damehidq", FOLDER="out")
    first = Path("out/250vdq.hid").read_text()
    assert not cli("run", "damehidq", "--json", "-", FOLDER="out").warnings
    assert "250vdq-2.hid" in cli("run", "damehidq", "--json", "-", FOLDER="out", R=2).warnings["file-renamed"]
    assert Path("out/250vdq.hid").read_text() == first != Path("out/250vdq-2.hid").read_text()
    assert len(Path("out/250dqt.res").read_text().splitlines()) == 3
    assert cli("run", "damehidq", FOLDER="out/250vdq.hid").refused("FOLDER", "cannot make")
    cli("run", "nucaci", "--save-case", "case", FOLDER="ogee")
    Path("ogee/nucaci.res").unlink()
    assert cli("verify", "case").status == 0 and not Path("ogee/nucaci.res").exists()
