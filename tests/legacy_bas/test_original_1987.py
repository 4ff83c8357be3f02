"""The canal programs under `--original`, against their BASIC listings, the thesis's tables and today's reports."""

import csv
import json
import re
from fnmatch import fnmatch
from pathlib import Path

import pytest

from tests.legacy_bas.transcripts import same_transcript
from tests.support import ROOT, piped

SANCHEZ, PREISSMANN, NETWORK, GATES = "canal-sanchez-fuentes", "canal-preissmann", "canal-network", "canal-gates"
ONE_CANAL = (SANCHEZ, PREISSMANN)
FLOOD = [10 + max(min(step, (60 - step) / 2), 0) for step in range(1, 81)]  # up by 20 m³/s, and down again
ROW = re.compile(r"[ \d]{2}\d(?:[ \d-]{2}\d\.\d{4}){3,4}")
slow = pytest.mark.slow


def listing(program, changes):
    """A copy of the listing, with the first of each of these texts replaced."""
    text = (ROOT / "legacy_bas" / "c128" / f"{program.upper()}.BAS").read_text()
    for old, new in changes.items():
        assert old in text
        text = text.replace(old, new, 1)
    Path("changed.bas").write_text(text)
    return "changed.bas"


def both(cli, program, changes, settings, answers=()):
    return same_transcript(cli, program, answers, listing=listing(program, changes), settings=settings.split()).screen


def rows_by_iteration(text):
    """Each table row's cells, as text."""
    found = {}
    for block in text.split("ITERACION ")[1:]:
        lines = [line for line in block.splitlines() if ROW.fullmatch(line)]
        found[int(block.split()[0])] = [re.findall(r"-?\d{1,3}\.\d{4}", line[3:]) for line in lines]
    return found


def gate_flows(text, iterations):
    blocks = [block for block in text.split("ITERACION ")[1:] if int(block.split()[0]) in iterations]
    return re.findall(r"COMPUERTA.*GASTO[ =]+(\S+)", "".join(blocks))


def original(cli, program, *options, answers=(), **settings):
    return cli("run", program, "--original", *options, stdin=piped(answers), **settings)


@slow
@pytest.mark.parametrize("program", ONE_CANAL)
def test_one_canal_asks_each_inflow_after_the_last_table(cli, program):
    screen = same_transcript(cli, program, FLOOD).screen
    events = re.findall(r"(?m)^(ITERACION +\d+|\? .*)", screen)
    warm_up = [f"ITERACION  {KK}" for KK in range(21)]
    assert events == warm_up + [text for KK, Q in enumerate(FLOOD, 21) for text in (f"? {Q}", f"ITERACION  {KK}")]


@pytest.mark.parametrize(("program", "names"), [(SANCHEZ, ("N", "BB")), (PREISSMANN, ("NR", "B3"))])
@pytest.mark.parametrize("IC", [0, 3])
def test_one_canal_with_other_data(cli, program, names, IC):
    changes = {"100,10,.9,9.81,.015,30,21": f"{IC + 4},10,.75,9.79,.021,12.5,{IC}", "6,1,.72,100": "5.5,1,.72,100"}
    settings = f"NJ={IC + 4} TH=.75 G=9.79 {names[0]}=.021 DT=12.5 IC={IC} {names[1]}(2)=5.5"
    screen = both(cli, program, changes, settings, [10.25, "", "1.17E1", 9, 8.125])
    assert screen.count("GASTO E.  10.25 ") == 2  # the empty line left the flow as it was


def test_a_figure_too_wide_for_its_column_is_stars(cli):
    screen = both(cli, SANCHEZ, {"100,10,": "22,10,", "6,1,.72,100": "6,1,.72,1000"}, "NJ=22 L(2)=1000", [10, 10])
    assert "  0.7200********  1.1590" in screen


@slow
@pytest.mark.parametrize(("program", "last"), [(NETWORK, 101), (GATES, 301)])
def test_the_networks_with_the_thesis_s_data(cli, program, last):
    assert list(rows_by_iteration(same_transcript(cli, program, []).screen)) == list(range(last + 1))


@pytest.mark.parametrize(("NJ", "IC"), [(18, 16), (19, 17)])
def test_the_network_ends_after_a_turn_of_the_even_canals(cli, NJ, IC):
    changes = {"100,.9,9.81,.029,6,30,24": f"{NJ},.8,9.81,.025,6,20,{IC}", "Y2=.7": "Y2=.75"}
    screen = both(cli, NETWORK, changes, f"NJ={NJ} TH=.8 N=.025 DT=20 IC={IC} Y2=.75")
    assert list(rows_by_iteration(screen)) == list(range(20))
    assert "COMPUERTA LIBRE GASTO  0  ABERTURA  .4 " in screen
    assert "COMPUERTA AHOGADA GASTO=" in screen


@slow
def test_the_network_s_gate_running_free_through_its_whole_law(cli):
    changes = {"100,.9,9.81,.029,6,30,24": "56,.9,9.81,.029,6,30,2", "Y0=2.5": "Y0=5"}
    assert both(cli, NETWORK, changes, "NJ=56 IC=2 Y0=5").count("COMPUERTA LIBRE") > 1


def _gates(NJ, IC):
    return {"300,.9,9.81,.029,2,30,50": f"{NJ},.9,9.81,.029,2,30,{IC}"}


def test_the_gates_through_their_three_laws(cli):
    screen = both(cli, GATES, _gates(56, 12), "NJ=56 IC=12")
    first = screen.split("ITERACION ")[1]
    assert (first.count("LIBRE"), first.count("AHOGADA")) == (3, 0)
    assert "AHOGADA ABERTURA .124 GASTO" in screen


@pytest.mark.parametrize("opening", [0.9, 1.5], ids=["barely under water", "clear of the water"])
def test_an_intermediate_gate_opened_wide(cli, opening):
    changes = {**_gates(6, 4), "3430 A2=.11": f"3430 A2={opening}", "AJ=.1": f"AJ={opening}"}
    both(cli, GATES, changes, f"NJ=6 IC=4 A2={opening} AJ={opening}")


@pytest.mark.parametrize(
    "settings", [{"IC": 0}, {"IC": 4, "A2": 1.5, "AJ": 1.5}], ids=["no warm-up", "a gate that is never submerged"]
)
def test_the_screen_and_the_table_give_each_gate_the_same_state(cli, tmp_path, settings):
    """The screen's words are the listing's, as the tests above show."""
    run = original(cli, GATES, "--json", "run.json", NJ=5, **settings)
    assert run.status == 0, run.err
    states = [row[4] for row in json.loads((tmp_path / "run.json").read_text())["tables"]["gates"]["rows"]]
    shown = re.findall("LIBRE|AHOGADA", run.out.partition(f"ITERACION  {settings['IC']} ")[2])
    assert shown[0] == "LIBRE"
    assert states == [{"LIBRE": "free", "AHOGADA": "drowned"}[word] for word in shown]


def test_an_outfall_that_runs_free(cli):
    screen = both(cli, GATES, {**_gates(16, 10), "YF=.4": "YF=.05"}, "NJ=16 IC=10 Y1=.05")
    assert screen.count("ALMACENAMIENTO LIBRE") > 1


@pytest.mark.parametrize(
    ("case", "iterations", "scanned_flows"),
    [
        ("table-2-1-sanchez-fuentes", (25, 26), []),
        ("table-2-1-preissmann", (25, 26), []),
        pytest.param("table-4-2", (33, 34), ["2.065?6225"], marks=slow),
        pytest.param("table-4-3", (114, 115), [".??01113?4", ".7?24061??", ".095931481?"], marks=slow),
    ],
)
def test_the_thesis_s_tables_and_today_s_report(cli, case, iterations, scanned_flows):
    """A `?` is illegible, but for the head gate's last digit in Table 4.3: the scan has 2, and we print 3."""
    run = cli("example", case, "--original")
    assert run.status == 0, run.err
    shown = rows_by_iteration(run.out)
    with open(ROOT / "golden" / case / "sections.csv") as file:
        printed = [[cell for cell in row[1:] if cell] for row in list(csv.reader(file))[1:]]
    for ours, theirs in zip([row for KK in iterations for row in shown[KK]], printed, strict=True):
        assert ours == [mine if cell == "?" else cell for mine, cell in zip(ours, theirs, strict=True)]
    for flow, scanned in zip(gate_flows(run.out, iterations), scanned_flows, strict=True):
        assert fnmatch(flow, scanned)

    report = cli("example", case, TIMES="", EVERY=1).out
    today_s = rows_by_iteration(report)
    assert set(iterations) < set(today_s)
    assert {KK: shown[KK] for KK in today_s} == today_s
    reals, doubles = (list(map(float, gate_flows(text, today_s))) for text in (run.out, report))
    assert reals == pytest.approx(doubles, rel=1e-8)


@pytest.mark.parametrize("program", ONE_CANAL)
def test_the_result_is_that_of_the_typed_flows(cli, program):
    flows = [12, 17, 13.5, 9]
    run = original(cli, program, "--json", "run.json", "--printer", "paper.txt", answers=flows, NJ=24)
    assert run.status == 0, run.err
    result = json.loads(Path("run.json").read_text())
    today_s = json.loads(cli("run", program, "--json", "-", NJ=24, Q0=10, QE=flows).out)
    assert (result["tables"], result["warnings"]) == (today_s["tables"], today_s["warnings"])
    assert list(rows_by_iteration(run.out)) == list(range(21))
    paper = rows_by_iteration(Path("paper.txt").read_text())
    assert list(paper) == [21, 22, 23, 24]
    assert max(float(row[1]) for rows in paper.values() for row in rows) == round(result["summary"]["YMAX"], 4)
    assert max(float(rows[0][2]) for rows in paper.values()) == round(result["summary"]["QEMAX"], 4)


def test_with_no_answers_the_flood_is_the_thesis_s(cli):
    run = original(cli, SANCHEZ, NJ=24)
    assert re.findall(r"(?m)^\? (.*)", run.out) == ["11", "12", "13", "14"]
    assert "borrowed-default" not in run.err


def test_flows_that_are_set_are_typed_and_the_last_one_holds(cli):
    run = original(cli, PREISSMANN, NJ=24, QE=[12, 13])
    assert re.findall(r"(?m)^\? (.*)", run.out) == ["12", "13", "13", "13"]
    assert "ITERACION  20 TIEMPO 0 GASTO E.  10 " in run.out


@pytest.mark.parametrize("program", ONE_CANAL)
def test_a_file_of_sections_stands_for_the_data(cli, program):
    Path("canal.csv").write_text("station,bed,width,side slope\n0,.1,5,1.5\n200,.05,5,1.5\n400,0,5,1.5\n")
    settings = {"SECTIONS": "canal.csv", "YF": 2, "NJ": 23}
    run = original(cli, program, answers=[11, 12, 13], **settings)
    assert "  2  5.0000  1.5000  0.0500200.0000" in run.out
    today_s = cli("run", program, "--csv", "-", Q0=10, QE=[11, 12, 13], TIMES=60, **settings).out
    unrounded = [float(cell) for row in list(csv.reader(today_s.splitlines()))[1:] for cell in row[4:] if cell]
    shown = [float(cell) for row in rows_by_iteration(run.out)[23] for cell in row]
    assert shown == pytest.approx(unrounded, abs=0.5e-4 + 1e-6)  # half the last digit, and the Commodore's own error


def test_a_recording_runs_the_listing(cli):
    run = original(cli, PREISSMANN, "--record", "typed.txt", answers=[10, 12, ""], NJ=23)
    assert list(rows_by_iteration(run.out)) == list(range(24))
    assert cli("basic", listing(PREISSMANN, {"100,10,": "23,10,"}), "--answers", "typed.txt").out == run.out


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"OUTFALL": "B"}, "fixed last depth"),
        ({"INFLOW": "flows.csv"}, "each one is typed"),
        ({"MANNING": ",".join(["0.02"] * 11)}, "one roughness"),
        ({"TIMES": 45}, "not one of the run's times"),
        ({"WATCH": 12}, "no section 12"),
    ],
)
def test_what_cannot_be_done_is_refused_before_the_first_question(cli, settings, cause):
    Path("flows.csv").write_text("time (s),flow (m3/s)\n0,10\n300,12\n600,10\n")
    run = original(cli, SANCHEZ, answers=FLOOD, **settings)
    assert run.refused(cause) and run.out == ""


@pytest.mark.parametrize(
    ("answer", "cause", "status"), [(-1, "0 or more", 2), ("much", "QE(2)", 2), (900, "iteration 2", 1)]
)
def test_a_bad_inflow_stops_the_run_with_its_cause(cli, answer, cause, status):
    run = original(cli, SANCHEZ, answers=[11, answer, 11, 11], NJ=24)
    assert run.refused(cause, status=status)
    assert 21 in rows_by_iteration(run.out)
