"""The two network programs: the thesis's digits by default, and balances and an explicit solver when corrected."""

import re
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from port.api import run
from port.canal import thesis_data
from tests.reference.saint_venant import first_depths, route

TABLES = ("table-2-1-sanchez-fuentes", "table-2-1-preissmann", "table-4-2", "table-4-3")


def test_every_legible_cell(cli):
    assert "table cells: 427 of 427 legible exact" in cli("verify", *TABLES).out


@pytest.mark.parametrize(
    ("case", "gate", "scan"),
    [
        ("table-4-2", "head", "2.065.6225"),
        ("table-4-3", "head", "0.7.24061.[23]"),
        ("table-4-3", "intermediate", "0...01113.[24]"),
        ("table-4-3", "lateral", "0.095931481"),
    ],
)
def test_the_legible_digits_of_the_gate_flows(example, case, gate, scan):
    """A dot is an unreadable digit. The ninth is within what a 32-bit mantissa can hold."""
    result = example(case)
    flow = dict(zip(result.column("GATE", "gates"), result.column("Q", "gates"), strict=True))[gate]
    assert any(re.match(scan, f"{flow + slack * 1e-9:.9f}") for slack in range(-5, 6))


def test_the_default_names_each_defect_with_both_numbers():
    network = dict(run("canal-network", NJ=33).warnings)
    assert "gives up 0.73" in network["junction-loss"] and "receives 0.5" in network["junction-loss"]
    assert "240 s is really 120 s" in network["clock-doubled"]
    gates = dict(run("canal-gates", NJ=114).warnings)
    assert "1920 s is really 960 s" in gates["clock-doubled"]
    assert "add 0.085" in gates["offtakes-add-water"] and "0.124 m for 0.12" in gates["opening-overshoot"]
    assert re.search(r"passes 0\.\d+ m³/s and section 13 carries 0\.\d+", gates["gate-rows"])
    assert "offtakes-add-water" not in dict(run("canal-gates", NJ=114, Q1=0, Q2=0).warnings)


@pytest.mark.parametrize(
    ("program", "canals", "taken"),
    [("canal-network", thesis_data.NETWORK, 0), ("canal-gates", thesis_data.GATES, 0.085)],
)
def test_corrected_mass_balances_by_the_printed_table_alone(program, canals, taken):
    result = run(program, corrected=True)
    rows = {(row[1], row[3]): row for row in result.tables["sections"].rows}
    times = sorted({time for time, _ in rows})

    def volume(time):
        return sum(
            a.length * (a.area(rows[time, a.number][5]) + b.area(rows[time, b.number][5])) / 2
            for canal in canals.values()
            for a, b in zip(canal, canal[1:], strict=False)
            if not (taken and a.number == 11)  # the gate stands for that reach
        )

    def passed(SEC):
        flows = np.array([rows[time, SEC][6] for time in times])
        return 30 * (flows.sum() - (flows[0] + flows[-1]) / 2)

    left = sum(passed(canal[-1].number) for canal in canals.values()) + taken * (times[-1] - 285)
    assert left + volume(times[-1]) - volume(0) == approx(passed(1), rel=0.005)
    assert abs(result.summary["CONTINUITY"]) < 5e-5  # %, which prints as 0.0000


def test_corrected_works_pass_what_they_say():
    result = run("canal-gates", corrected=True, TIMES=[600, 1920])
    V, Y, Q = ({row[3]: row[place] for row in result.tables["sections"].rows} for place in (4, 5, 6))
    gates = {row[3]: row for row in result.tables["gates"].rows}
    sections = {section.number: section for section in thesis_data.GATES[1]}
    assert [gates[name][6] for name in ("head", "intermediate", "lateral")] == approx([Q[1], Q[13], Q[2]])
    taken = [V[SEC] * sections[SEC].area(Y[SEC]) - Q[SEC] for SEC in (11, 41, 43)]
    assert taken == approx([Q[2], 0.06, 0.025], abs=5e-6)  # a node of the engine stores what 0.05 m² of water does
    assert max(row[5] for row in result.tables["gates"].rows if row[3] == "head") == approx(0.12)


def test_the_corrected_clock_is_true():
    """Halving the step, with the gate moved at the same times, must not change the state at a given time."""
    coarse = run("canal-network", corrected=True, TIMES=[1200])
    fine = run("canal-network", corrected=True, TIMES=[1200], DT=15, IC=48, NJ=130, T1=40, T2=60, T3=100)
    assert [row[5] for row in coarse.tables["sections"].rows] == approx(
        [row[5] for row in fine.tables["sections"].rows], abs=0.005
    )


@pytest.mark.parametrize("corrected", [False, True])
def test_a_free_outfall_runs_at_critical_depth(corrected):
    result = run("canal-gates", corrected=corrected, Y1=0.2, NJ=400, TIMES=[10500])
    V, Y = next(row[4:6] for row in result.tables["sections"].rows if row[3] == 53)
    assert [row[4] for row in result.tables["gates"].rows if row[2:4] == [1, "outfall"]] == ["free"]
    assert V * V == approx(9.81 * Y * (0.45 + 0.4 * Y) / (0.45 + 0.8 * Y), rel=0.001)


def test_one_data_value_can_be_set_over_an_example_s_answers(cli, example):
    assert cli("example", "table-4-2", **{"L(31)": 198}).out == cli("example", "table-4-2").out
    assert example("table-4-2", **{"L(31)": 199}).column("Y", "sections") != example("table-4-2").column(
        "Y", "sections"
    )


def test_a_corrected_network_starts_on_backwater_curves_that_meet_at_its_junctions():
    """Each stretch between junctions is integrated on its own, from the flow and the last depth that were printed."""
    rows = run("canal-network", corrected=True, NJ=25, TIMES=[0]).tables["sections"].rows
    V, Y, Q = ({row[3]: row[place] for row in rows} for place in (4, 5, 6))
    branches = {11: 2, 25: 8, 33: 16, 22: 47, 30: 55}
    for canal in thesis_data.NETWORK.values():
        cuts = [0, *(place for place, section in enumerate(canal) if section.number in branches), len(canal) - 1]
        for start, end in pairwise(cuts):
            stretch, first, last = canal[start : end + 1], canal[start].number, canal[end]
            _, width, slope, bed, length, *_ = zip(*stretch, strict=True)
            shape = {"station": np.cumsum([0, *length[:-1]]), "bed": bed, "width": width, "slope": slope}
            curve = first_depths(shape, 0.029, Q[first], Y[last.number], shape["station"])
            assert [Y[section.number] for section in stretch] == approx(curve, abs=0.003)
            assert V[last.number] * last.area(Y[last.number]) == approx(Q[first], abs=1e-5)
            if branch := branches.get(last.number):
                assert (Y[branch], Q[branch] + Q[last.number]) == approx((Y[last.number], Q[first]), abs=1e-5)


def test_a_corrected_network_is_steady_until_a_gate_moves():
    result = run("canal-gates", corrected=True, AF=0.1, A3=0.11, AH=0.0005, Q1=0, Q2=0, IC=1, TIMES=[0, 6000])
    states = np.array([row[5:7] for row in result.tables["sections"].rows]).reshape(2, -1)
    assert states[1] == approx(states[0], abs=1e-5)


@pytest.mark.parametrize(
    ("program", "canals"), [("canal-network", thesis_data.NETWORK), ("canal-gates", thesis_data.GATES)]
)
def test_a_shifted_datum_changes_no_depth_or_flow_of_a_network(program, canals):
    beds = [section.bed + 1700 for canal in canals.values() for section in canal]
    low, high = (run(program, corrected=True, IC=1, NJ=9, **more) for more in ({}, {"Z": beds}))
    before, after = (np.array([row[5:7] for row in result.tables["sections"].rows]) for result in (low, high))
    assert after == approx(before, abs=1e-3)


def test_a_head_gate_that_would_overshoot_its_sill_stops_at_its_last_opening():
    result = run("canal-gates", AF=0.01, NJ=74)
    assert min(row[5] for row in result.tables["gates"].rows if row[3] == "head") > 0
    assert "opening-overshoot" in dict(result.warnings)


@pytest.mark.parametrize("corrected", [False, True])
def test_a_gate_raised_past_its_law_is_reported(corrected):
    assert (
        "intermediate gate" in dict(run("canal-gates", corrected=corrected, A2=2, A3=2, NJ=52).warnings)["gate-clear"]
    )
    assert "gate-clear" not in dict(run("canal-gates", corrected=corrected, NJ=52).warnings)


def test_a_lateral_draws_on_the_main_canal_though_the_gate_below_it_is_clear():
    values = {"A2": 2, "A3": 2, "AG": 0.065, "NJ": 54, "TIMES": [0]}
    assert "the main canal gives none" in dict(run("canal-gates", **values).warnings)["gate-rows"]
    Q = {row[3]: row[6] for row in run("canal-gates", corrected=True, **values).tables["sections"].rows}
    assert Q[2] > 0.01 and Q[1] == approx(Q[2] + Q[13])


def test_a_gate_between_level_pools_passes_nothing():
    beds = {section.number: section.bed for canal in thesis_data.NETWORK.values() for section in canal}
    ends = {"Y4": 45, "Y1": 6, "Y5": 53, "Y2": 14, "Y6": 61, "Y3": 32}
    values = {name: 2.5 + beds[1] - beds[SEC] for name, SEC in ends.items()} | {"NJ": 30}
    assert run("canal-network", corrected=True, **values).summary["QEMAX"] == approx(0, abs=0.005)
    assert "gate-without-head" in dict(run("canal-network", Y0=1.3).warnings)
    assert "gate-without-head" not in dict(run("canal-network").warnings)


def test_each_end_branch_of_a_network_answers_its_inflow_as_the_explicit_solver_does():
    """The solver gets the flow that a branch draws, and must find the depth at its junction and its outflow."""
    branches = [thesis_data.NETWORK[number] for number in (2, 3, 4, 5)]
    watched = [canal[end].number for canal in branches for end in (0, -1)]
    result = run("canal-network", corrected=True, TIMES=[0], WATCH=watched)
    rows = np.array(result.tables["hydrographs"].rows).reshape(len(branches), 2, -1, 4)
    for canal, (head, tail) in zip(branches, rows, strict=True):
        _, width, slope, bed, length, *_ = zip(*canal, strict=True)
        shape = {"station": np.cumsum([0, *length[:-1]]), "bed": bed, "width": width, "slope": slope}
        times = head[:, 0]
        right = route(shape, 0.029, tail[0, 2], {"time": times, "inflow": head[:, 3]}, times[-1], cells=150)
        assert head[:, 2] == approx(np.interp(times, right.times, right.depths[:, 0]), abs=0.005)
        assert tail[:, 3] == approx(np.interp(times, right.times, right.flows[:, -1]), rel=0.015)


@pytest.mark.parametrize("corrected", [False, True])
def test_a_pond_that_feeds_the_canal_is_reported(corrected):
    assert "section 45" in dict(run("canal-network", corrected=corrected, Y4=2.3, NJ=40).warnings)["backflow"]
    assert "backflow" not in dict(run("canal-network", corrected=corrected, Y4=1.5, NJ=40).warnings)
