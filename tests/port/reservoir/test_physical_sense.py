"""What any right routing does when one thing about the dam changes, and what a gated rating must look like."""

from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from hidrobas.hydrograph import split
from port.api import run
from port.reservoir.gated_crest import GatedCrest
from tests.reference import level_pool, seeded_dams
from tests.support import INFIERNILLO, codes, column, seeds

SEEDS = seeds(range(2), 6)
PROGRAMS = ["puls-free", "euler-free", "puls-gated", "euler-gated"]
LEVELS = ("CRESTA", "EVO", "ELEVIN", "NIVAC")
ROUNDING = 1e-3  # m


def dam_for(program, seed):
    """With one gate setting throughout: moves at set levels or instants can turn any of these comparisons round."""
    site = seeded_dams.site(seed)
    if program.endswith("free"):
        return seeded_dams.free_dam(site, seed)
    dam = seeded_dams.gated_dam(site, seed)
    still = {"NUCAMOV": [dam["NUCOV"]], "ABEC": [dam["ABEMAC"]], "NIVAC": [site.floor], "COCIAC": 0, "CONAPCO": 0}
    return dam | still | ({"CURVA": "B"} if program == "puls-gated" else {})


def routed(program, dam, **changes):
    return run(program, corrected=True, **dam | changes)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("program", PROGRAMS[2:])
def test_piers_pass_no_water_however_thick(program, seed):
    dam = dam_for(program, seed) | {"NUPILAS": 3}
    thin, thick = (routed(program, dam, ANCHOPIL=width).summary["ELMAX"] for width in (0.5, 5))
    assert thick == approx(thin, abs=1e-6)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("program", PROGRAMS)
def test_a_longer_crest_lowers_the_lake(program, seed):
    dam, name = dam_for(program, seed), "LE" if program.endswith("free") else "LOCREVCO"
    short, long = routed(program, dam), routed(program, dam, **{name: 1.2 * dam[name]})
    assert long.summary["ELMAX"] < short.summary["ELMAX"]


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("program", PROGRAMS)
def test_a_shifted_datum_shifts_only_levels(program, seed):
    dam = dam_for(program, seed)
    here = routed(program, dam)
    there = routed(program, dam, **{name: np.add(dam[name], -3000.25).tolist() for name in LEVELS if name in dam})
    assert np.add(column(there, "routing", "EL"), 3000.25) == approx(column(here, "routing", "EL"), abs=ROUNDING)
    assert column(there, "routing", "QS") == approx(column(here, "routing", "QS"), abs=1e-4 * here.summary["QSMAX"])
    assert set(codes(there)) == set(codes(here))


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("program", PROGRAMS)
def test_a_shorter_step_changes_nothing_material_unless_a_warning_said_so(program, seed):
    dam = dam_for(program, seed)
    long, short = routed(program, dam), routed(program, dam, DT=dam["DT"] / 4, QE=split(dam["QE"], 4))
    same_level = long.summary["ELMAX"] == approx(short.summary["ELMAX"], abs=0.05)
    same_flow = long.summary["QSMAX"] == approx(short.summary["QSMAX"], rel=0.02)
    assert (same_level and same_flow) or "step-too-long" in codes(long)


CRESTS = st.builds(
    lambda **changes: GatedCrest(INFIERNILLO._replace(**changes).above_evo(float)),
    CAHIDVE=st.floats(0.5, 25), ALPAR=st.floats(0, 100), LOCREVCO=st.floats(1, 20), NUPILAS=st.integers(0, 12),
    SEL=st.sampled_from("ABCD"), OPCION=st.sampled_from(["", "A", "B", "C"]),
)  # fmt: skip


@given(CRESTS, st.floats(0.05, 30))
def test_a_corrected_rating_never_falls_as_the_lake_rises(crest, opening):
    heads = sorted([*np.geomspace(0.01, 150, 120), opening, opening + 1e-6])
    flows = map(crest.rating(9, opening), (crest.dam.CRESTA + float(head) for head in heads))
    assert all(higher >= lower * (1 - 1e-9) for lower, higher in pairwise(flows))


@given(st.floats(0.01, 1))
def test_a_gate_s_jet_is_contracted_as_an_orifice_s_must_be(share):
    """Torricelli's speeds summed over the opening, in a jet between a sharp slot's π/(π + 2) and no contraction."""
    wide = GatedCrest(INFIERNILLO._replace(LOCREVCO=1e6).above_evo(float))
    depths = np.linspace(20 * (1 - share), 20, 2000)
    ideal = 1e6 * 20 * share * np.sqrt(2 * 9.81 * depths).mean()
    assert np.pi / (np.pi + 2) < wide.under_gate(20.0, 20 * share) / ideal < 1


LIP = {
    "CRESTA": 1495, "QT": 0.7, "T": "S", "ALPAR": 4, "CAHIDVE": 3.4, "SEL": "B", "NUPILAS": 1, "ANCHOPIL": 0,
    "NUCOV": 2, "LOCREVCO": 3.065, "EVO": 1473, "K": 129.63, "N": 2.222, "NUCAMOV": [2], "ABEC": [1.9], "NIVAC": [1495],
    "ELEVIN": 1495, "COCIAC": 0, "CODNUCA": 0, "INCIERRE": 1, "CONAPCO": 0, "COANUCA": 0, "INREAP": 1, "ABEMAC": 3.7,
    "DT": 100, "QE": split([1, 45, 1], 100),
}  # fmt: skip


def test_the_default_warns_of_the_drop_at_the_lip():
    assert "rating-drops" in codes(run("euler-gated", **LIP))


def test_gates_do_not_reopen_on_a_falling_lake_whose_flow_is_held_at_the_lip():
    result = routed("euler-gated", LIP, ELEVIN=1497.3, DT=20, QE=[0] * 40, CONAPCO=0.5)
    flows = column(result, "routing", "QS")
    assert any(before == after for before, after in pairwise(flows))
    assert set(column(result, "routing", "AC")) == {1.9}


@pytest.mark.parametrize("corrected", [False, True])
def test_a_head_far_above_the_design_head_is_called_an_extrapolation(corrected):
    assert "beyond-charts" in codes(run("euler-gated", corrected=corrected, **LIP | {"CAHIDVE": 1.2}))
    assert "beyond-charts" not in codes(run("euler-gated", corrected=corrected, **LIP))


@pytest.mark.parametrize("corrected", [False, True])
@pytest.mark.parametrize("program", PROGRAMS)
def test_a_flood_cut_short_is_reported(program, corrected):
    dam = dam_for(program, 0)
    rising = dam["QE"][: dam["QE"].index(max(dam["QE"]))]
    assert "still-rising" in codes(run(program, corrected=corrected, **dam | {"QE": rising}))
    assert "still-rising" not in codes(run(program, corrected=corrected, **dam))


def test_a_lake_that_rises_past_the_lip_peaks_where_a_fine_integration_does():
    inflow = [1.5, 9.5, 29.8, 50.9, 66.2, 73.8, 74.7, 70.8, 63.8, 55.4, 46.8, 38.6, 31.3, 25, 19.8, 15.5, 12.2, 9.5]
    stages = {"NUCAMOV": [2, 2], "ABEC": [1.9, 3.7], "NIVAC": [1495, 1497.04]}
    dam = LIP | stages
    levels = level_pool.grid(dam["EVO"], dam["CRESTA"], 1505)
    volumes = dam["K"] * (levels - dam["EVO"]) ** dam["N"]
    truth = level_pool.route(levels, volumes, level_pool.Operator(levels, dam), inflow, 1800, dam["ELEVIN"])
    result = routed("puls-gated", dam, CURVA="B", DT=1800, QE=inflow)
    assert result.summary["ELMAX"] == approx(truth.highest, abs=0.05)
