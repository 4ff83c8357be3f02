"""Madín's three routings, as studies, against the thesis's tables and their golden tolerances."""

import csv
import json
from pathlib import Path

import numpy as np
import pytest

from hidrobas import run_study
from tests.support import ROOT, records

STARTS = {1: 2330, 2: 2331.90873, 3: 2331.90873}  # m, as in each case's answers
SPILLING = range(7, 17)  # the rows of routing 3 from 6 h on
# The figures outside their tolerance. The thesis steps by whole hours, and a study is converged.
MISSES = {
    # The lake starts on the curve's last row, where a study releases nothing until the inflow lifts it: the thesis
    # prints 0 too, and the golden case corrects that to the curve's 10. The true peak falls between two rows.
    1: {("QS", 1), ("ELMAX", 0)},
    # The true peak falls between two rows.
    2: {("VMAX", 0)},
    # The spill rises from 0 to 20 m³/s in under an hour, and a trapezoid one hour wide lets 13,000 m³ too little out.
    3: {("QS", 7), ("VMAX", 0), *(("V", row) for row in SPILLING), *(("EL", row) for row in SPILLING[1:] if row != 10)},
}


def folder(number):
    return ROOT / "golden" / f"madin-routing-{number}"


def figures_of(rows, maxima):
    """By column and row. A maximum is in row 0."""
    cells = {(name, number): row[name] for number, row in enumerate(rows, 1) for name in ("T", "QS", "EL", "V")}
    return cells | {(name, 0): maxima[name] for name in ("QSMAX", "ELMAX", "VMAX")}


def studied(number):
    curve, inflow = (json.dumps(str(folder(number) / name)) for name in ("curve.csv", "inflow.csv"))
    Path("madin.toml").write_text(
        f'format = 1\nkind = "dam"\n[lake]\ncurve = {curve}\nstart_m = {STARTS[number]}\n'
        f'[[flood]]\nname = "adopted"\nfile = {inflow}\n'
    )
    result = run_study("madin.toml")
    return figures_of(records(result, "routing"), result.summary)


def by_storage_indication(number, step):
    """The thesis's own method, with a step in seconds."""
    levels, volumes, outflows = np.loadtxt(folder(number) / "curve.csv", delimiter=",", skiprows=1).T
    hours, inflows = np.loadtxt(folder(number) / "inflow.csv", delimiter=",", skiprows=1).T
    times = np.arange(0, 3600 * hours[-1] + 1, step)
    inflow, indication = np.interp(times, 3600 * hours, inflows), 2e6 * volumes / step + outflows
    level, rows = STARTS[number], []
    for index, time in enumerate(times):
        volume, outflow = np.interp(level, levels, volumes), np.interp(level, levels, outflows)
        rows.append({"T": time / 3600, "QS": outflow, "EL": level, "V": volume})
        level = np.interp(inflow[index : index + 2].sum() + 2e6 * volume / step - outflow, indication, levels)
    maxima = {f"{name}MAX": max(row[name] for row in rows) for name in ("QS", "EL", "V")}
    return figures_of(rows[:: 3600 // step], maxima)


def outside_the_tolerances(number, found):
    case = json.loads((folder(number) / "case.json").read_text("utf-8"))
    printed = figures_of(csv.DictReader((folder(number) / "working.csv").read_text().splitlines()), *case["summaries"])
    for erratum in case["differences"]:
        printed[erratum["column"], erratum["row"] if erratum["table"] == "working" else 0] = erratum["expected"]
    assert len(printed) == 67
    return {
        (name, row)
        for (name, row), text in printed.items()
        for tolerance in [case["tolerances"][name]]
        if abs(found[name, row] - float(text) * tolerance.get("scale", 1)) > tolerance["within"] + 1e-9
    }


@pytest.mark.parametrize("number", STARTS)
def test_a_study_meets_the_golden_tolerances_except_where_recorded(number):
    assert outside_the_tolerances(number, studied(number)) == MISSES[number]


@pytest.mark.parametrize("number", STARTS)
def test_the_hour_long_step_is_the_cause(number):
    """One integrator gives the thesis's figures with its step, and the study's with a short one."""
    assert not outside_the_tolerances(number, by_storage_indication(number, 3600))
    fine, found = by_storage_indication(number, 5), studied(number)
    within = {"T": 0, "QS": 0.02, "EL": 0.001, "V": 0.0005}  # h, m³/s, m and hm³
    apart = {key for key in fine if abs(found[key] - fine[key]) > within[key[0].removesuffix("MAX")]}
    assert apart == ({("QS", 1)} if number == 1 else set())
