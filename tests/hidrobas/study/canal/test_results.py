"""A canal study's answers, against hand formulas."""

import re
from math import exp, log, sqrt
from pathlib import Path

import docx
import numpy as np
import openpyxl
import pandas
import pytest
from scipy.optimize import brentq

from hidrobas.study.canal.deliveries import response_of
from tests.hidrobas.study.canal.made_up import gate, nodes, reach, run, tabulated
from tests.reference import layouts
from tests.support import ROOT, codes, records

MANUAL = ROOT / "docs/canal-study.md"
FREE = {"outfall": "free"}


def normal_depth(flow, side=0):
    """In the usual `reach`."""
    return layouts.normal_depth(flow, slope=0.0005, width=3, side=side, n=0.015)


@pytest.mark.parametrize(
    ("bed", "end", "curve"),
    [
        ([10.5, 10], {"outfall": "normal"}, "uniform"),
        ([10.5, 10], {"outfall": "pond", "level_m": 12}, "M1"),
        ([10.5, 10], {"outfall": "free"}, "M2"),
        ([10, 10], {"outfall": "free"}, "H2"),
        ([9.9, 10], {"level_m": 11}, "A2"),
    ],
)
def test_normal_and_critical_depths_and_the_curve(bed, end, curve):
    result = run(reach=[reach(bed_m=bed)], node=nodes(head={"inflow_m3s": 4}, end=end))
    (depths,) = records(result, "depths")
    assert depths["YC"] == pytest.approx(((4 / 3) ** 2 / 9.81) ** (1 / 3), abs=1e-4)
    assert depths["YN"] == (pytest.approx(normal_depth(4), abs=1e-4) if bed[0] > bed[1] else None)
    assert (depths["CURVE"], codes(result), next(iter(result.tables))) == (curve, {}, "profile")


def test_the_profile_of_a_uniform_flow_that_rises():
    result = run(duration_min=120, node=nodes(head={"inflow_m3s": [[0, 4], [20, 6]]}, end={"outfall": "normal"}))
    first, last, rows = normal_depth(4), normal_depth(6), records(result, "profile")
    assert [row["X"] for row in rows] == pytest.approx(range(0, 1001, 50))
    for row in rows:
        bed, speed = 10.5 - 0.0005 * row["X"], 4 / (3 * first)
        expected = {"EL": bed + first, "Y": first, "Q": 4, "V": speed, "FR": speed / sqrt(9.81 * first)}
        expected |= {"ELMIN": bed + first, "ELMAX": bed + last}
        assert {name: row[name] for name in expected} == pytest.approx(expected, abs=2e-3)


def test_a_reach_drawn_against_its_flow_has_the_same_depths_and_curve():
    ends = nodes(head={"inflow_m3s": 4}, end={"level_m": 12})
    (depths,) = records(run(reach=[reach(upper="end", lower="head", bed_m=[10, 10.5])], node=ends), "depths")
    assert (depths["YN"], depths["CURVE"]) == (pytest.approx(normal_depth(4), abs=1e-4), "M1")


LEVELS = {0: 10.5, 400: 10.3, 1000: 10.0}
POINTS = [(0, 2), (3, 0), (6, 0), (9, 2)]
SURVEY = [(station, offset, bed + height) for station, bed in LEVELS.items() for offset, height in POINTS]


@pytest.mark.parametrize(
    "form",
    [
        reach(side_slope=1.5, bank_m=2),
        reach(width_m=None, side_slope=None, shape=POINTS[::-1]),
        tabulated(survey=pandas.DataFrame(SURVEY, columns=["station_m", "offset_m", "elevation_m"])),
        tabulated(survey=pandas.DataFrame(SURVEY, columns=["Cadenamiento", "Distancia (m)", "Elevación terreno (m)"])),
        *(
            tabulated(
                manning=None,
                sections={"station_m": [*LEVELS], "bed_m": [*LEVELS.values()], "width_m": [3] * 3}
                | {"side_slope": [1.5] * 3, "manning": [0.015] * 3, heading: banks},
            )
            for heading, banks in (("bank_m", [2] * 3), ("Elevación del bordo (m)", [12.5, 12.3, 12]))
        ),
    ],
)
def test_every_form_of_a_reach_gives_the_same_canal(form):
    result, depth = run(reach=[form]), normal_depth(4, side=1.5)
    depths = [row["Y"] for row in records(result, "profile")]
    assert (min(depths), max(depths)) == pytest.approx((depth, depth), abs=2e-3)
    assert (result.summary["FREEBOARD"], codes(result)) == (pytest.approx(2 - depth, abs=2e-3), {})


def test_an_outfall_follows_its_rating():
    end = {"rating": {"elevation_m": [10, 11, 12], "discharge_m3s": [0, 2, 6]}}
    result = run(node=nodes(head={"inflow_m3s": 4}, end=end))
    assert records(result, "nodes", NODE="end")[0]["EL"] == pytest.approx(11.5, abs=1e-3)
    assert list(codes(run(node=nodes(head={"inflow_m3s": 7}, end=end)))) == ["off-curve"]


def test_volumes_are_those_of_the_schedules():
    end = {"outfall": "normal", "offtake_m3s": [[10, 0], [10, 1]]}
    result = run(duration_min=125, every_min=10, node=nodes(head={"inflow_m3s": [[0, 4], [20, 6]]}, end=end))
    assert result.summary["VIN"] == pytest.approx(6 * 7500 - 1200, rel=1e-3)
    assert abs(result.summary["CONTINUITY"]) < 0.01
    offtake, outfall = records(result, "offtakes")
    assert [offtake["ASKED"], offtake["DELIVERED"]] == pytest.approx([6900, 6900], rel=1e-3)
    assert outfall["QEND"] == pytest.approx(5, rel=5e-3)
    assert [row["T"] for row in records(result, "links")] == [*range(0, 7500, 600), 7500]


def test_a_change_arrives_with_the_speed_of_a_small_wave():
    """In a deep, slow and smooth canal that is √(g·y) and the water's own speed."""
    canal = reach(length_m=3000, bed_m=[10, 10], width_m=10, manning=0.008)
    result = run(duration_min=20, reach=[canal], node=nodes(head={"inflow_m3s": [[0, 1], [4, 3]]}, end={"level_m": 13}))
    assert records(result, "offtakes")[0]["ARRIVES"] == pytest.approx(3000 / (sqrt(9.81 * 3) + 1 / 30) + 12, rel=0.05)


def test_arrival_and_settling_of_an_exponential():
    times = np.arange(0.0, 2000)
    values = 1 - np.exp(-np.maximum(times - 100, 0) / 100)
    assert response_of(times, values, 0.01) == pytest.approx((100 - 100 * log(0.95), 100 + 100 * log(20)), abs=0.1)
    assert response_of(times[:400], values[:400], 0.01).settles is None
    assert response_of(times, values * exp(-5), 0.01) == (None, None)


def test_arrival_and_settling_fall_between_the_times_kept():
    """A ramp from minute 10 to minute 20 is 5 % of the way after 30 s, and as near its end 30 s before."""
    times = np.arange(0.0, 7200, 600)
    assert response_of(times, np.interp(times, [600, 1200], [3, 7]), 0.01) == pytest.approx((630, 1170))


def test_water_over_the_bank_is_kept_or_lost():
    flood = {"duration_min": 90, "node": nodes(head={"inflow_m3s": [[0, 4], [10, 8]]}, end={"outfall": "normal"})}
    kept, lost = (run(reach=[reach(bank_m=1.5, bank_spills=spills)], **flood) for spills in (False, True))
    assert kept.summary["FREEBOARD"] == pytest.approx(1.5 - normal_depth(8), abs=0.02)
    assert "over-bank" in codes(kept) and records(kept, "maxima")[0]["SPILL"] is None
    assert "bank-spill" in codes(lost) and lost.summary["PASSES"] is False
    outfall = records(lost, "offtakes")[0]
    assert normal_depth(outfall["QEND"]) == pytest.approx(1.5, abs=0.01)
    assert records(lost, "maxima")[0]["SPILL"] == pytest.approx(lost.summary["VOUT"] - outfall["DELIVERED"])


@pytest.mark.parametrize(
    ("keys", "code"),
    [
        ({"node": nodes(head={"inflow_m3s": 1}, end={"outfall": "normal", "offtake_m3s": 2})}, "offtake-short"),
        ({"node": nodes(head={"inflow_m3s": 4}, end={"level_m": 1.8})}, "under-the-bed"),
        ({"node": nodes(head={"offtake_m3s": 1}, end={"level_m": 12})}, "backflow"),
        ({"node": nodes(head={"level_m": 12})}, "dead-end"),
        ({"reach": [reach(bed_m=[30, 10])]}, "supercritical"),
        ({"duration_min": 9, "node": nodes(head={"inflow_m3s": [[0, 4], [9, 6]]}, end=FREE)}, "still-rising"),
        ({"duration_min": 200, "node": nodes(head={"inflow_m3s": [[0, 4], [9, 0]]}, end=FREE)}, "near-dry"),
        ({"gate": [gate(hold_m=10.5)], "node": nodes(head={"inflow_m3s": 4}, out=FREE)}, "level-not-held"),
    ],
)  # fmt: skip
def test_warnings(keys, code):
    assert code in codes(run(**keys))


def test_moves_are_read_from_a_file(tmp_path):
    moves = tmp_path / "moves.csv"
    moves.write_text("Tiempo (h);Abertura compuerta (cm)\n0;80\n0,25;60\n", "utf-8")
    network = {"duration_min": 30, "node": nodes(head={"inflow_m3s": 4}, out={"outfall": "free"})}
    from_file, typed = (run(gate=[gate(opening_m=each)], **network) for each in (moves, [[0, 0.8], [15, 0.6]]))
    assert from_file.summary["VOUT"] == pytest.approx(typed.summary["VOUT"])


@pytest.mark.parametrize("lang", ["es", "en"])
def test_the_manuals_study_and_its_reports(cli, lang):
    name = "=1+1 <b>$x$"
    Path("c.toml").write_text(
        re.search(r"```toml\n(.*?)```", MANUAL.read_text("utf-8"), re.S)[1].replace("upper", name), "utf-8"
    )
    result = cli("study", "c.toml", "--json", "-", "--report", "c.docx", "--plot", "c.svg", "--lang", lang)
    head_on_the_weir = (5 / (1.7 * 6)) ** (2 / 3)  # once the gate has shut
    assert result.column("EL", "nodes")[-3] == pytest.approx(101.2 + head_on_the_weir, abs=0.01)
    assert name in [cell.text for table in docx.Document("c.docx").tables for cell in table.column_cells(0)]
    assert "side-spill" in Path("c.svg").read_text("utf-8")
    cli("study", "c.toml", "--report", "c.xlsx", "--lang", lang)
    cells = [cell for sheet in openpyxl.load_workbook("c.xlsx") for row in sheet for cell in row if cell.value == name]
    assert cells and {cell.data_type for cell in cells} == {"s"}


def velocity_head(width, depth, flow=4):
    return (flow / width / depth) ** 2 / (2 * 9.81)


def test_a_contraction_at_a_node_warns_of_the_head_left_out_and_one_in_a_table_is_computed():
    wide = reach("wide", "head", "throat", width_m=6)
    narrow = reach("narrow", "throat", "end", width_m=1.5, length_m=20, bed_m=[10, 9.99])
    ends = nodes(head={"inflow_m3s": 4}, end={"level_m": 11.4})
    result = run(reach=[wide, narrow], node=ends)
    depth = records(result, "depths", REACH="narrow")[0]["YE"]
    gain = velocity_head(1.5, depth) - velocity_head(6, depth)
    assert f"{gain:.2f} m of velocity head into 'narrow'" in codes(result)["speeds-up"]

    sections = {"station_m": [0, 5, 25], "bed_m": [10, 10, 9.99], "width_m": [6, 1.5, 1.5], "side_slope": [0, 0, 0]}
    result = run(reach=[wide, tabulated(name="flume", upper="throat", sections=sections)], node=ends)
    above = records(result, "depths", REACH="wide")[0]["YS"]
    assert above + velocity_head(6, above) == pytest.approx(depth + velocity_head(1.5, depth), abs=0.01)
    assert not codes(result)


@pytest.mark.parametrize(("flare", "expected"), [(5, ["sudden-widening"]), (200, [])])
def test_a_sudden_widening_warns_of_the_loss_of_borda_and_carnot(flare, expected):
    stations = {"station_m": [0, 20, 20 + flare, 300], "bed_m": [10] * 4, "width_m": [1.5, 1.5, 6, 6]}
    flume = tabulated(sections=stations | {"side_slope": [0] * 4}, manning=0.01)
    result = run(reach=[flume], node=nodes(head={"inflow_m3s": 6}, end={"level_m": 12}))
    assert list(codes(result)) == expected
    if expected:
        throat = brentq(lambda y: y + (6 / 1.5 / y) ** 2 / 19.62 - (2 + 0.5**2 / 19.62), 1.3, 2)
        loss = (6 / 1.5 / throat - 0.5) ** 2 / 19.62
        assert f"up to {loss:.2f} m more of head past 20 m" in codes(result)["sudden-widening"]


@pytest.mark.parametrize(("tailwater", "warns"), [(0.45, False), (0.53, True), (0.6, False)])
def test_a_gate_between_free_and_drowned_flow_warns(tailwater, warns):
    ends = nodes(head={"inflow_m3s": 2}, out={"level_m": 10 + tailwater})
    assert ("barely-drowned" in codes(run(gate=[gate(coefficient=0.6)], node=ends))) == warns


def test_a_lake_that_feeds_a_chute_warns_and_through_an_open_gate_gives_the_critical_flow():
    chute, lake = reach(bed_m=[20, 10], length_m=200), {"level_m": 21}
    assert "still-water" in codes(run(reach=[chute], node=nodes(head=lake, end=FREE)))
    intake = gate(upper="lake", lower="head", sill_m=20, width_m=3, opening_m=2)
    result = run(reach=[chute], gate=[intake], node=nodes(lake=lake, end=FREE))
    assert result.summary["QIN"] == pytest.approx(3 * sqrt(9.81 * (2 / 3) ** 3), rel=0.02)
    assert list(codes(result)) == ["supercritical"]
