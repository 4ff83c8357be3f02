"""A study's `[risk]`, against the study's own routings, mathematics and the `risk` program."""

from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from hidrobas import InputError, run_study
from hidrobas.reports.plain import plain_text
from port.api import run
from tests.hidrobas.study.sauz import saved
from tests.support import codes, column

PEAKS = np.round(stats.gumbel_r.ppf((np.random.default_rng(4).permutation(30) + 0.5) / 30, 400, 170)).tolist()
VOLUMES = np.round(0.06 * np.array(PEAKS) * np.random.default_rng(5).lognormal(0, 0.3, 30), 1).tolist()
RECORD = f'\n[record]\nlaw = "gumbel"\nfloods = {{ peak_m3s = {PEAKS}, volume_hm3 = {VOLUMES} }}\n'
DESIGN = '[[flood]]\nname = "Tr 1000"\nmethod = "scaling"\nfile = "flood.csv"\nreturn_period = 1000\nfactor = 1.1\n'
SIMPLE = """format = 1
kind = "dam"
[lake]
curve = { elevation_m = [90, 100, 104], volume_hm3 = [0, 100, 180] }
start_m = 100
[limits]
crown_m = 105
"""
CREST = '[[work]]\nkind = "crest"\nlevel_m = 100\nlength_m = 40\ncoefficient = 2\n'
TRIANGLE = '[[flood]]\nname = "x"\nfile = { time_h = [0, 10, 40], flow_m3s = [0, 50, 0] }\n'


def studied(text):
    Path("dam.toml").write_text(text, "utf-8")
    return run_study("dam.toml")


@pytest.mark.parametrize(("scenario", "row"), [("base", 1), ("One gate stuck", 3)])
def test_a_design_flood_s_level_has_its_own_return_period(scenario, row):
    result = run_study(saved(more=f'{RECORD}{DESIGN}[risk]\nreturn_periods = [1000]\nscenario = "{scenario}"'))
    for name, error in (("ELMAX", 0.005), ("QSMAX", 1)):
        assert column(result, "risk", name) == [approx(column(result, "floods", name)[row], abs=error)]
    assert column(result, "chances", "LIMIT") == ["level", "freeboard", "crown"]
    assert column(result, "chances", "VALUE") == [1524.5, 1524.8, 1526]
    assert result.summary["PLEVEL"] > result.summary["PFREEBOARD"] > result.summary["PCROWN"] > 0


def test_a_lake_with_no_works_keeps_each_flood_over_its_drawn_level():
    starts = [100, 101.5, 102, 102.2, 103]
    result = studied(f"{SIMPLE}{TRIANGLE}{RECORD}[risk]\nlife_years = 100\nstarts = {{ level_m = {starts} }}")
    rare, common = (column(result, "quantiles", "Q")[row] for row in (-1, 0))
    scale = (rare - common) / (stats.gumbel_r.isf(1e-4) - stats.gumbel_r.isf(0.1))
    law = stats.gumbel_r(rare - scale * stats.gumbel_r.isf(1e-4), scale)
    yearly = law.sf((105 - np.array(starts)) * 20e6 / (20 * 3600)).mean()
    assert [result.summary[name] for name in ("PCROWN", "PCROWNLIFE")] == approx(
        [yearly, 1 - (1 - yearly) ** 100], rel=0.01
    )
    assert "past the end of the lake's curve (104 m)" in " ".join(message for _, message in result.warnings)
    assert "risk.starts" in [source["input"] for source in result.sources]


def test_the_joint_law_gives_what_the_program_gives():
    result = studied(f'{SIMPLE}{CREST}{TRIANGLE}{RECORD}[risk]\nmethod = "joint"\nshape = 4\nsteps = 150')
    program = run(
        "risk", CURVE={"elevation": [90, 100, 130], "volume": [0, 100e6, 700e6]}, CRESTA=100, L=40, ELEVIN=100,
        FLOODS={"peak_m3s": PEAKS, "volume_hm3": VOLUMES}, TAIL="S", STEPS=150,
    )  # fmt: skip
    for name in ("ELMAX", "ELLOW", "ELHIGH", "ELEXP"):
        assert column(result, "risk", name) == approx(column(program, "quantiles", name), abs=0.02)
    assert "Mean of ln V" in plain_text(result.document("en"))


def test_a_flood_that_is_cut_off_is_carried_on_as_the_study_carries_it():
    cut = TRIANGLE.replace("50, 0]", "50, 35]") + 'method = "scaling"\nreturn_period = 100\n'
    result = studied(f"{SIMPLE}{CREST.replace('40', '8')}{cut}{RECORD}[risk]\nreturn_periods = [100]")
    assert column(result, "risk", "ELMAX") == [approx(result.summary["ELMAX"], abs=0.01)]
    assert "flood-extended" in codes(result) and "still-rising" not in codes(result)


def test_a_flood_beside_a_daily_record_is_sized_by_its_largest_day():
    days = np.arange("1990-01-01", "2020-01-01", dtype="datetime64[D]")
    flows = np.ones(len(days))
    flows[200::365][:30] = PEAKS
    Path("daily.csv").write_text("date,flow_m3s\n" + "".join(map("{},{}\n".format, days, flows)))
    result = studied(f'{SIMPLE}{TRIANGLE}[record]\ndaily = "daily.csv"\nlaw = "gumbel"\n[risk]')
    peak = column(result, "quantiles", "Q")[0] / 0.7  # over 24 of its 40 hours, a triangle falls to 0.4 of its peak
    assert column(result, "risk", "ELMAX")[0] == approx(100 + peak * 20 * 3600 / 20e6, abs=0.005)


def test_the_report_has_the_method_in_both_languages_and_a_figure():
    result = run_study(saved(more=f"{RECORD}[risk]\nlife_years = 75"))
    for lang, words in (("es", "Probabilidad anual de rebasar"), ("en", "The yearly chance of passing")):
        text = repr(result.document(lang))
        assert words in text and "R = 1 − (1 − P)^N" in text and "N = 75" in text
    assert "In 75 years" in plain_text(result.brief("en"))
    assert "passing each limit in the scenario “base”" in plain_text(result.brief("en"))
    assert [level.y for level in result.figures()[-1].panels[0].levels] == [1524.5, 1526, 1524.8]


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ("[risk]", r"line \d+, risk: it needs a \[record\]"),
        (f"{RECORD}[risk]\nlife = 50", r"line \d+, risk.life: there is no such key. Did you mean life_years"),
        (f"{RECORD}[risk]\nroutings = 50000", "risk.routings: it must be a whole number of at most 20000"),
        (f'{RECORD}[risk]\nflood = "1967"', "risk.flood: no flood is named '1967'. Did you mean 1976"),
        (f'{RECORD}[risk]\nscenario = "stuck"', "risk.scenario: no scenario is named 'stuck'"),
        (f"{RECORD}[risk]\nshape = 4", "risk.shape: it has no effect in the method scaling"),
        (f'{RECORD}[risk]\nstarts = "levels.csv"', "risk.starts: there is no file levels.csv"),
        (f"{RECORD}[risk]\nstarts = {{ level_m = [1510, 151] }}", "risk.starts: the starting level 151 m is off"),
        (f'[record]\nmaxima = {{ peak_m3s = {PEAKS} }}\n[risk]\nmethod = "joint"', "risk.method: it needs a"),
    ],
)
def test_a_fault_is_refused_with_its_place(more, words):
    with pytest.raises(InputError, match=words):
        run_study(saved(more=more))
