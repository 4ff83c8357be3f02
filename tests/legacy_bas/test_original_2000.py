"""The programs of 2000 with `--original`, beside their QBasic listings."""

import json
import re
from math import ceil, log
from pathlib import Path
from statistics import fmean, linear_regression

import pytest

from tests.legacy_bas.listings import cases, with_data
from tests.legacy_bas.transcripts import same_transcript
from tests.support import piped
from tests.terminal import Terminal

DAMEHID = ["damehidq", "damehidv"]
EL_CUCHILLO = {"MX": 6.7176, "SX": 0.7375, "MY": 5.107, "SY": 0.8937, "XY": 0.915, "TREN": 0, "GRAF": 0, "LOGS": 1}
ANOTHER_RIVER = EL_CUCHILLO | {"MX": 6.5, "SX": 0.7, "MY": 5, "SY": 0.85, "XY": 0.9}


def law_file(law):
    return {"damehid.dat": "".join(f"valor de {name}\n{value}\n" for name, value in law.items())}


def original(cli, program, answers=(), files=None, *options, **values):
    for name, text in (files or {}).items():
        Path(name).write_text(text)
    return cli("run", program, "--original", *options, stdin=piped(answers), **values)


def with_changes(cli, program, answers, **values):
    """The two transcripts, with these values in the listing's DATA and in --set."""
    settings = [f"{name}={value}" for name, value in values.items()]
    return same_transcript(cli, program, answers, listing=with_data(program, values), settings=settings)


def listing_screen(cli, program, given):
    """What the listing shows for one run of today's dialog, with every page turned."""
    values, lists, answers = dict(given), {}, []
    if program in DAMEHID:
        for name in ("CTB", "CTP", "CA", "CR"):
            values |= {f"{name}({i})": item for i, item in enumerate(given.get(name, ()))}
        answers = [given["TR"], given["QBAS"], given["R"], 0]
    elif program == "hidagu":
        values["ND"], lists, answers = len(given["Q"]), {"Q": given["Q"]}, [given["A"]]
    elif program == "nucaci":
        answers = ["N"] * given["NS"]
    elif program == "nuveco":
        answers = [given["P"], *["N"] * ceil(given["NS"] / 10)]
    elif program == "inaimo":
        answers = ["N"] * (20 + 12)  # 394 sections and 480 cells
    else:
        lists = {"TA": given["TA"]}
    run = cli("basic", with_data(program, values, lists), stdin=piped(answers))
    assert (run.status, re.sub(r"warning \[file-replaced.*\n", "", run.err)) == (0, "")
    return run.out


def inputs_of_each(run):
    assert run.status == 0, run.err
    return [json.loads(line)["inputs"] for line in run.out.splitlines()]


def without_answers(screen):
    """An example spells 70 as 70, and JSON as 70.0."""
    return re.sub(r"(?m)^( *(tr = |Gasto base = |r = |[AP]=\? )).*", r"\1", screen).splitlines()


@pytest.mark.parametrize("case", cases("qbasic"))
def test_a_golden_case_shows_its_report_as_the_listing_does(cli, example, case):
    """`hidrobas verify` holds that report to the thesis."""
    shown = cli("example", case.name, "--original")
    assert shown.status == 0, shown.err
    listed = "".join(listing_screen(cli, case.program, given) for given in inputs_of_each(example(case.name)))
    assert without_answers(shown.out) == without_answers(listed)
    unread = iter(shown.out.splitlines())
    assert [line for line in cli("example", case.name).out.splitlines() if line not in unread] == []


def test_estext_asks_nothing(cli):
    lines = same_transcript(cli, "estext", []).screen.splitlines()
    assert lines[0] == "ESTEXT" and len(lines) == 4 + 15
    maxima = [1544, 1371, 1272, 1214, 1194, 1143, 1057, 937, 816, 815, 797, 786, 749, 747, 745]  # its DATA
    line = linear_regression([log(log(16 / (16 - rank))) for rank in range(1, 16)], maxima)
    assert lines[1].startswith(f"A= {line.intercept:.3f}")  # the thesis prints no result of this program


def test_estext_on_other_data(cli):
    series = [310.5, 980, 122, 640.25, 1710, 455]
    listing = with_data("estext", {"NY": 6}, {"Y": series})
    shown = same_transcript(cli, "estext", [], listing=listing, settings=[f"Y={str(series)[1:-1]}"])
    assert f"YM= {fmean(series):.4f}" in shown.screen


def test_hidagu_asks_for_alpha_after_its_title(cli):
    lines = same_transcript(cli, "hidagu", [4.94]).screen.splitlines()
    assert lines[:2] == ["HIDAGU", "A=? 4.94"] and len(lines) == 4 + 36


def test_hidagu_on_a_flood_of_more_than_two_pages(cli):
    flows = [20 * min(day, 50 - day) for day in range(50)]
    listing = with_data("hidagu", {"ND": 50, "QP": 500, "T1": 25, "T2": 50}, {"Q": flows})
    settings = [f"Q={str(flows)[1:-1]}", "T1=25", "T2=50"]
    assert "Q( 1188 )= 20 " in same_transcript(cli, "hidagu", [1], listing=listing, settings=settings).screen


@pytest.mark.parametrize(("program", "volume"), [("damehidq", "1596.386"), ("damehidv", "1544.121")])
def test_damehid_reads_its_law_and_gives_table_4_15(cli, program, volume):
    shown = same_transcript(cli, program, [250, 70, 3.5, 0], law_file(EL_CUCHILLO))
    assert f"V=  {volume}" in shown.screen and "Sin damehid.dat" not in shown.screen


@pytest.mark.parametrize(("program", "log", "hid"), [("damehidq", "dqt", "vdq"), ("damehidv", "dvt", "qdv")])
def test_damehid_adds_each_flood_to_the_files_of_its_period(cli, program, log, hid):
    answers = [1000, 20, 4, 1000, "", 3, 50, 5, 5, ""]
    files = same_transcript(cli, program, answers, law_file(ANOTHER_RIVER)).files
    names = {f"{period}{ending}" for period in (1000, 50) for ending in (f"{log}.dat", f"{log}.res", f"{hid}.hid")}
    assert set(files) == {"damehid.dat", *names}
    assert files[f"1000{log}.res"].count(b"\r\n") == 2


@pytest.mark.parametrize("program", DAMEHID)
@pytest.mark.parametrize(
    "changes",
    [{"GRAF": 1}, {"TREN": 2}, {"MX": 1100, "SX": 900, "MY": 250, "SY": 260, "LOGS": 0}],
    ids=["drawing", "parabola", "no logarithms"],
)
def test_damehid_obeys_the_switches_of_its_file(cli, program, changes):
    assert "Rcalc= 3.50" in same_transcript(cli, program, [250, 0, 3.501, 0], law_file(EL_CUCHILLO | changes)).screen


@pytest.mark.parametrize("program", DAMEHID)
def test_damehid_on_trains_of_floods(cli, program):
    files, answers = law_file(EL_CUCHILLO | {"TREN": 1}), [250, 70, 3.5, 0]
    shown = same_transcript(cli, program, answers, files, with_data(program, {"XT": 5}), ["X=5"])
    assert "Alfa= 1.630" in shown.screen  # 1.0136 * 5 - 3.4384
    assert f"250d{program[-1]}a.dat" in shown.files
    assert original(cli, program, answers, files).refused("X (", "trains")


@pytest.mark.parametrize("program", DAMEHID)
def test_damehid_says_when_it_has_no_file_and_ends_at_0(cli, program):
    shown = same_transcript(cli, program, [0])
    assert "Sin damehid.dat" in shown.screen and not shown.files


def test_set_overrules_the_file_whose_values_are_no_defaults(cli):
    result = original(cli, "damehidq", [250, 10, 3, 0], law_file(ANOTHER_RIVER), "--json", "-", SX=0.72)
    assert (result.json["inputs"]["MX"], result.json["inputs"]["SX"]) == (6.5, 0.72)
    assert not {"MX", "SX", "XY"} & set(result.json["defaults"])
    assert "borrowed-constants" in result.warnings


def test_a_period_that_is_set_answers_only_the_first_flood(cli):
    assert re.findall("tr = (.*)", original(cli, "damehidq", TR=61).out) == ["61", "0"]


@pytest.mark.parametrize(
    ("law", "words"),
    [
        (EL_CUCHILLO | {"SX": "mucho"}, ["damehid.dat, line 4", "SX"]),
        (EL_CUCHILLO | {"XY": 1.5}, ["damehid.dat, line 10", "XY"]),
        (EL_CUCHILLO | {"LOGS": 3}, ["damehid.dat, line 16", "LOGS"]),
        ({"MX": 6.7}, ["damehid.dat", "past end"]),
    ],
)
def test_a_faulty_damehid_dat_is_refused(cli, law, words):
    assert original(cli, "damehidq", [250, 70, 3.5, 0], law_file(law)).refused(*words)


def test_a_flood_out_of_reach_is_refused_and_the_earlier_one_is_kept(cli):
    assert original(cli, "damehidq", [250, 70, 3.5, 250, 70, 500, 0]).refused("out of reach", status=1)
    assert len(Path("250dqt.res").read_text().splitlines()) == 1


@pytest.mark.parametrize("keys", [["S"], ["N", "", "x", "s"], [*"N" * 29, "S"]])
def test_nucaci_gives_a_row_for_each_key(cli, keys):
    shown = same_transcript(cli, "nucaci", keys)
    assert shown.screen.count("IA=") == len(keys) == len(shown.files["nucaci.res"].splitlines()) - 1
    assert len(original(cli, "nucaci", keys, None, "--json", "-").column("Z", "ogee")) == len(keys)


def test_nucaci_stops_at_a_number_of_sections_that_is_set(cli):
    assert with_changes(cli, "nucaci", "NNN", Q=60, H0=12, DZ=0.25, NS=3).screen.count("IA=") == 3


def test_nucaci_without_keys_stops_where_table_5_6_does(cli):
    assert original(cli, "nucaci").out.count("IA=") == 22


@pytest.mark.parametrize("opening", [0, 1])
def test_nuveco_asks_one_question_and_has_one_slope(cli, opening):
    shown = same_transcript(cli, "nuveco", [opening, *"N" * 20])
    assert shown.screen.count("=? ") == 1
    last = shown.screen.splitlines()[-1].split()
    assert last[:2] == ["200", f"{203.44 - 193 * 0.2:.2f}"]


def test_nuveco_writes_only_the_pages_that_it_showed(cli):
    assert len(same_transcript(cli, "nuveco", [0, "N", "s"]).files["nuveco.res"].splitlines()) == 1 + 20


def test_set_gives_nuveco_a_second_slope(cli):
    shown = with_changes(cli, "nuveco", [0, *"NNN"], IC=10, DZ2=0.5, NS=25)
    assert shown.screen.splitlines()[-1].split()[:2] == ["25", f"{203.44 - 3 * 0.2 - 15 * 0.5:.2f}"]
    assert original(cli, "nuveco", DZ2=0.5).refused("DZ2", "IC=")


def test_a_slope_that_is_not_used_is_not_said_to_be_borrowed(cli):
    borrowed = original(cli, "nuveco", (), None, "--json", "-", Q0=1450).warnings["borrowed-default"]
    assert "DZ = " in borrowed and "DZ2" not in borrowed and "IC = " not in borrowed


@pytest.mark.parametrize(
    ("sections", "keys", "rows", "cells"),
    [(30, "NNNNNN", 24, 150), (30, "SS", 20, 40), (7, "NN", 1, 35), (98, "NSNS", 40, 80 + 10)],
)
def test_inaimo_turns_its_pages_until_s(cli, sections, keys, rows, cells):
    screen = with_changes(cli, "inaimo", keys, NS=sections, BE=4, C1=2).screen
    assert (screen.count("CF("), screen.count("C(")) == (rows, cells)
    assert [int(count) for count in re.findall(r"(?m)^ (\d+) $", screen)] == list(range(20, 181, 20))


def test_inacub_counts_its_sweeps_and_takes_no_answer(cli):
    screen = same_transcript(cli, "inacub", []).screen
    assert [int(count) for count in re.findall(r"(?m)^ (\d+) $", screen)] == list(range(10, 101, 10))
    assert "CF( 12 )=  7.864" in screen  # Table 5.3


def test_inacub_on_other_data(cli):
    assert "UI( 13 )" in with_changes(cli, "inacub", [], Z0=143.75, Q=2000, Y0=1.8, KI=0.2, K0=0.2).screen


@pytest.mark.parametrize("program", [*DAMEHID, "nucaci", "nuveco"])
def test_the_result_files_are_those_of_todays_dialog(cli, program):
    values = {"IC": 100, "NS": 120} if program == "nuveco" else {}
    assert cli("run", program, FOLDER="today", **values).status == original(cli, program, **values).status == 0
    written = list(Path("today").iterdir())
    assert written
    for path in written:
        assert Path(path.name).read_text() == path.read_text()
    assert original(cli, program, FOLDER="elsewhere").refused("working folder")


@pytest.mark.parametrize("program", ["estext", "hidagu", *DAMEHID, "nucaci", "inacub"])
def test_the_result_and_its_warnings_are_those_of_todays_dialog(cli, program):
    ours, today = (json.loads(cli("run", program, *flag, "--json", "-").out) for flag in (["--original"], []))
    for key in ("inputs", "tables", "summary", "warnings"):
        assert ours[key] == today[key]


@pytest.mark.parametrize(
    ("program", "answers"), [("nuveco", [1, "S"]), ("nucaci", "NNS"), ("damehidv", [250, 70, 3.5, 100, 0, 4, 0])]
)
def test_a_saved_case_gives_the_same_figures_in_todays_dialog(cli, program, answers):
    assert original(cli, program, answers, law_file(ANOTHER_RIVER), "--save-case", "mine").status == 0
    Path("damehid.dat").unlink()
    checked = cli("verify", "mine")
    assert checked.status == 0, checked.out


def test_on_a_terminal_an_example_waits_at_each_page_under_its_heading():
    terminal = Terminal("example", "nuveco-table-5-2", "--original", size=(25, 80)).shows(" 10 202.84")
    assert " 11 202.64" not in terminal.text
    rows = terminal.send("nn").until(lambda: terminal.screen.display[3].startswith(" 11 ")).screen.display
    assert rows[2].startswith("  I   Z(I)") and rows[22].startswith(" 30 198.84")
    assert rows[24].strip() == "Hay muere?"
    terminal.send("sss").shows("warnings follow")  # one for each of its three flows, whose warnings fill two screens
    assert terminal.send(" ").status() == 0


@pytest.mark.parametrize(("program", "answers", "rows"), [("nucaci", [], 22), ("nuveco", ["0"], 200)])
def test_a_response_file_with_no_keys_turns_every_page(cli, program, answers, rows):
    written = same_transcript(cli, program, answers).files[f"{program}.res"]
    assert int(written.splitlines()[-1].split()[0]) == rows
