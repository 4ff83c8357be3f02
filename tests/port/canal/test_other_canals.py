"""Canals that are not the thesis's: against an explicit solver, against themselves, and with the thesis's defaults."""

import random
import re

import numpy as np
import pytest
from pytest import approx

from hidrobas.errors import ComputationError
from port.api import run
from tests import sweep
from tests.reference.canals import seeded_canal
from tests.reference.saint_venant import route
from tests.support import seeds

SINGLE = ("canal-sanchez-fuentes", "canal-preissmann")
QUICK_SEEDS = (10, 12, 28, 34)


def prism(stations, slope, width):
    stations = np.array(stations, dtype=float)
    count = len(stations)
    return {"station": stations, "bed": 100 - slope * stations, "width": [width] * count, "slope": [1.5] * count}


FAR_APART = {
    "SECTIONS": prism(range(0, 20001, 4000), 0.0003, 4),
    "INFLOW": {"time": [0, 600, 1500, 2700, 18000], "inflow": [3.5, 18, 18, 3.5, 3.5]},
    "YF": 2,
    "N": 0.015,
}
FAR_APART_PEAK = 6.34  # m³/s at its end, by the explicit solver
SHORT = {"SECTIONS": prism([0, 300, 600, 900], 1 / 3000, 2), "YF": 1.6, "N": 0.015}


def routed(values, program=SINGLE[0], corrected=True):
    """The result, and its hydrographs by section, row and column: T, SEC, Y, Q."""
    count = len(values["SECTIONS"]["bed"])
    named = {"NR" if name == "N" and program == SINGLE[1] else name: value for name, value in values.items()}
    result = run(program, corrected=corrected, TIMES=[0], WATCH=list(range(1, count + 1)), **named)
    return result, np.array(result.tables["hydrographs"].rows).reshape(count, -1, 4)


def assert_agrees(values, result, rows):
    """Every row and peak lies within 1.5 % of the section's peak flow and 3 cm of the explicit solution."""
    times = rows[0, :, 0]
    right = route(values["SECTIONS"], values["N"], values["YF"], values["INFLOW"], times[-1])
    for section, depths, flows in zip(rows, right.depths.T, right.flows.T, strict=True):
        assert abs(section[:, 2] - np.interp(times, right.times, depths)).max() < 0.03
        assert abs(section[:, 3] - np.interp(times, right.times, flows)).max() < 0.015 * flows.max()
    assert result.summary["QSMAX"] == approx(right.flows[:, -1].max(), rel=0.01)
    assert result.summary["YMAX"] == approx(right.depths.max(), abs=0.03)


@pytest.mark.parametrize("seed", seeds(QUICK_SEEDS, 50))
def test_a_seeded_canal_agrees_with_the_explicit_solver_or_warns(seed):
    values = seeded_canal(seed)
    result, rows = routed(values, SINGLE[seed % 2])
    if "not-settled" in dict(result.warnings):
        assert seed in (20, 24)  # their fronts are nearly bores; any other would be a false alarm
    else:
        assert_agrees(values, result, rows)


def test_the_explicit_solver_gives_that_peak_between_sections_far_apart():
    right = route(FAR_APART["SECTIONS"], FAR_APART["N"], FAR_APART["YF"], FAR_APART["INFLOW"], 18_000)
    assert right.flows[:, -1].max() == approx(FAR_APART_PEAK, rel=0.005)


@pytest.mark.parametrize("program", SINGLE)
def test_sections_far_apart_are_filled_in_and_only_the_given_ones_are_printed(program):
    result, _ = routed(FAR_APART, program)
    assert result.summary["QSMAX"] == approx(FAR_APART_PEAK, rel=0.01)  # the given sections alone make it 9.10
    assert [row[3] for row in result.tables["sections"].rows] == [1, 2, 3, 4, 5, 6]
    assert not result.warnings


def test_the_default_warns_of_its_spacing_only_where_that_matters():
    result, _ = routed(FAR_APART, SINGLE[1], corrected=False)
    ours, right = map(float, re.findall(r"\d+\.\d+", dict(result.warnings)["sections-too-far"]))
    assert right == approx(FAR_APART_PEAK, rel=0.01) and ours == approx(result.summary["QSMAX"], abs=1e-3)
    assert ours > 1.2 * right
    close, _ = routed(FAR_APART | {"SECTIONS": prism(range(0, 20001, 200), 0.0003, 4)}, SINGLE[1], corrected=False)
    assert "sections-too-far" not in dict(close.warnings)


def test_long_reaches_are_not_falsely_dry_or_supercritical():
    inflow = {"time": [0, 300, 1200, 9000], "inflow": [0.5, 3, 0.5, 0.5]}
    values = {"SECTIONS": prism([0, 3000, 6000], 0.001, 2), "INFLOW": inflow, "YF": 1.5, "N": 0.02}
    with pytest.raises(ComputationError, match=r"(dry|supercritical).*--corrected finds an answer"):
        routed(values, SINGLE[1], corrected=False)
    assert_agrees(values, *routed(values))


def test_a_step_that_skips_the_flood_changes_no_peak():
    values = SHORT | {"INFLOW": {"time": [0, 100, 300, 500, 3600], "inflow": [1, 1, 3, 1, 1]}, "DT": 600}
    result, rows = routed(values)
    assert_agrees(values, result, rows)
    assert (result.summary["QEMAX"], result.summary["TQEMAX"]) == approx((3, 300))
    assert result.summary["VIN"] == approx(4000, rel=0.002)
    assert "peaks between two rows, at 3 m³/s" in dict(result.warnings)["step-too-long"]


def test_a_run_that_ends_before_the_outflow_peaks_says_so():
    for corrected in (False, True):
        assert "Raise NJ" in dict(routed(FAR_APART | {"NJ": 150}, SINGLE[1], corrected)[0].warnings)["still-rising"]


def test_any_warm_up_starts_steady_and_none_keeps_the_given_depths():
    level = SHORT | {"SECTIONS": SHORT["SECTIONS"] | {"depth": [1.6] * 4}, "QE": [1]}
    result, rows = routed(level | {"IC": 1})
    assert rows[:, :, 3] == approx(1, abs=1e-6) and not result.warnings
    result, rows = routed(level | {"IC": 0})
    assert rows[:, 0, 2] == approx(1.6) and "cold-start" in dict(result.warnings)


@pytest.mark.parametrize("seed", QUICK_SEEDS)
def test_a_shifted_datum_more_sections_a_shorter_step_or_another_weight_change_nothing_material(seed):
    values = seeded_canal(seed)
    sections, (_, rows) = values["SECTIONS"], routed(values)

    def assert_same(other, share):
        assert abs(other[:, :, 2] - rows[:, :, 2]).max() < 2 * share  # m
        assert abs(other[:, :, 3] - rows[:, :, 3]).max() < share * rows[:, :, 3].max()

    assert_same(routed(values | {"SECTIONS": sections | {"bed": sections["bed"] - 1234.5}})[1], 1e-4)
    places = np.arange(len(sections["bed"]))
    thirds = {name: np.interp(np.arange(3 * places[-1] + 1) / 3, places, column) for name, column in sections.items()}
    assert_same(routed(values | {"SECTIONS": thirds})[1][::3], 0.01)
    assert_same(routed(values | {"DT": values["DT"] / 2, "TH": 0.6, "IC": 3})[1][:, ::2][:, : rows.shape[1]], 0.01)


def test_a_typed_flood_starts_from_its_own_first_flow():
    flows = [1, 1.5, 2, 2, 2, 1.5, 1]
    result, rows = routed(SHORT | {"QE": flows}, SINGLE[1])
    assert result.inputs["Q0"] == 1 and "borrowed-default" not in dict(result.warnings)
    right = route(SHORT["SECTIONS"], 0.015, 1.6, {"time": np.arange(7) * 30, "inflow": flows}, rows[0, -1, 0])
    assert result.summary["QSMAX"] == approx(right.flows[:, -1].max(), rel=0.01)
    assert routed(SHORT | {"QE": flows}, corrected=False)[1][-1, 0, 3] == approx(1, abs=0.05)
    assert routed(SHORT | {"QE": flows, "Q0": 2}, SINGLE[1])[1][-1, 0, 3] == approx(2, abs=0.01)


def borrowed(program, **values):
    message = dict(run(program, **values).warnings).get("borrowed-default", "")
    return set(re.findall(r"[:;] ([A-Z]\w*) [=(]", message))


def test_the_thesis_s_figures_are_named_among_other_data():
    assert borrowed(SINGLE[0], corrected=True, SECTIONS=prism([0, 100, 200], 0.0005, 8), YF=2) == {"N", "FLOOD"}
    assert borrowed(SINGLE[1], QE=[8, 9]) == {"NR", "CANAL", "YF"}
    changed = {"BB": {3: 6.5}, "N": 0.015, "YF": 1.8}
    assert borrowed(SINGLE[0], **changed) - borrowed(SINGLE[0], corrected=True, **changed) == {"Y", "U"}
    assert {"N", "Y0", "T1", "Y6", "DATA"} <= borrowed("canal-network", A1=0.45, NJ=26)
    assert borrowed("canal-gates", Y0=1.6, NJ=52) - borrowed("canal-gates", corrected=True, Y0=1.6, NJ=52) == {"AJ"}


@pytest.mark.parametrize("program", [*SINGLE, "canal-network", "canal-gates"])
def test_choosing_the_output_borrows_nothing(program):
    assert not borrowed(program, NJ=54, TIMES=[0], EVERY=2, WATCH=[1])


@pytest.mark.parametrize("case", ["table-2-1-sanchez-fuentes", "table-2-1-preissmann", "table-4-2", "table-4-3"])
def test_the_thesis_s_examples_borrow_nothing(cli, case):
    done = cli("example", case, "--json", "-")
    assert done.warnings and "borrowed-default" not in done.warnings


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("batch", [range(4), pytest.param(range(4, 14), marks=pytest.mark.slow)], ids=len)
@pytest.mark.parametrize("program", [*SINGLE, "canal-network", "canal-gates"])
def test_any_valid_answers_end_in_a_result_or_a_message(program, batch):
    held = {"IC": 10, "NJ": 24, "EVERY": 5} | ({"CANAL": "A", "FLOOD": "A"} if program in SINGLE else {})
    results = [
        sweep.outcome(program, seed % 2 == 0, sweep.answers(random.Random(seed), program) | held) for seed in batch
    ]
    assert any(results)
