"""The command-line contract."""

import csv
import json
import os
import subprocess
from pathlib import Path

import pytest

from hidrobas import __version__
from tests.support import HIDROBAS, ROOT, TUNAL, answers_of, piped

CASE = "el-tunal-puls"
GATED = "infiernillo-madeline-puls"


def test_file_pipe_recording_and_example_give_one_report(cli):
    report = cli("example", CASE, "--record", "again.txt")
    assert "GASTO MAXIMO DE SALIDA= 1816.931 m3/seg." in report.out
    assert report == (0, report.out, "")
    assert cli("run", "puls-free", "--answers", "again.txt") == report
    assert cli("run", "puls-free", stdin=piped(answers_of(CASE))) == report
    assert "# COEFICIENTE DE DESCARGA LIBRE=  [C]\n2\n" in Path("again.txt").read_text()


def test_printer_and_echo_keep_to_their_streams(cli):
    run = cli("example", CASE, "--printer", "report.txt", "--echo")
    assert run.out == ""
    assert "QE( 2 )=? 26\n" in run.err
    assert Path("report.txt").read_text("utf-8") == cli("example", CASE).out


def test_json_and_csv(example):
    document = example(GATED, "--csv", "table.csv").json
    assert list(document) == ["program", "inputs", "tables", "summary", "warnings", "defaults", "sources"]
    table = document["tables"]["routing"]
    assert table["columns"] == ["T", "EL", "V", "QE", "NCA", "AC", "QS"]
    assert table["rows"][3] == pytest.approx([72, 170.014, 6516.928, 9400, 9, 10, 7756.239], abs=1e-3)
    assert (document["inputs"]["NIVAC"], document["inputs"]["SEL$"]) == ([165, 167, 169], "B")
    header, *rows = csv.reader(Path("table.csv").read_text("utf-8-sig").splitlines())
    assert header[:3] == ["T (h)", "EL (m)", "V (hm3)"]
    assert [[float(cell) for cell in row] for row in rows] == table["rows"]


def test_several_runs_give_a_document_each(cli):
    run = cli(
        "run",
        "puls-free",
        "--json",
        "-",
        "--csv",
        "t.csv",
        stdin=piped([*answers_of(CASE)[:-1], "S"] + answers_of(CASE)),
    )
    first, second = map(json.loads, run.out.splitlines())
    assert first == second
    assert Path("t.csv").read_text().splitlines()[-1].startswith("2,10.5,")


def test_set_alone_uses_defaults_and_names_what_is_missing(cli):
    values = {**TUNAL._asdict(), "DT": 1080, "TR": 100, "QE": [0, 26, 65]}
    assert cli("run", "puls-free", "--json", "-", **values).column("QS") == pytest.approx([1, 1.075, 1.769], abs=1e-3)
    del values["LE"]
    assert cli("run", "puls-free", **values).refused("LE", "--set LE=")


def test_set_consumes_the_line_it_overrides(cli):
    answers = answers_of(CASE)
    answers[answers.index("100")] = "anything"
    assert cli("run", "puls-free", stdin=piped(answers), le=100) == cli("example", CASE)


def test_set_may_change_a_list_s_length_or_one_item(example):
    assert example(CASE, QE=[5, 6, 7]).column("QE") == [5, 6, 7]
    assert example(CASE, NUINST=3, **{"QE(2)": 30}).column("QE") == [0, 30, 65]
    assert example(CASE, NUINST=4, QE=[5, 6, 7]).refused("3 values", "NUINST is 4")


def test_what_is_never_asked_for_gets_a_warning(cli, example):
    assert "only when CURVA$ is B" in example(GATED, K=5).warnings["unused-setting"]
    run = cli("run", "puls-free", stdin=piped([*answers_of(CASE), "", "7", ""]))
    assert (run.status, run.err) == (
        0,
        "warning [unused-answers]: standard input: 1 answer was left over, from line 60\n",
    )


def test_a_hydrograph_file_is_found_beside_the_answers_with_or_without_its_ending(cli, tmp_path):
    answers = answers_of(CASE)
    start = answers.index("A")
    (tmp_path / "job").mkdir()
    (tmp_path / "job" / "FLOOD.TXT").write_text(piped(answers[start + 3 : -2]))
    (tmp_path / "job" / "a.txt").write_text(
        piped([*answers[:start], "B", *answers[start + 1 : start + 3], "FLOOD", "N"])
    )
    done = cli("run", "puls-free", "--answers", "job/a.txt")
    assert done.out == cli("example", CASE).out
    assert "[assumed-unit]" in done.err


def test_a_name_that_starts_like_a_comment_survives_recording(cli):
    report = cli("example", CASE, "--record", "a.txt", NOMPROY="#1, Peñitas").out
    assert "PROYECTO:#1, Peñitas" in report
    assert cli("run", "puls-free", "--answers", "a.txt").out == report


@pytest.mark.parametrize(
    ("case", "values", "words"),
    [
        (CASE, {"C": "dos"}, ["--set C", "'dos' is not a number"]),
        (CASE, {"DT": 0}, ["DT (time step)", "above 0"]),
        (CASE, {"ELEVIN": 519}, ["ELEVIN = 519", "zero-volume level"]),
        (GATED, {"ELEVIN": 139}, ["ELEVIN = 139", "zero-volume level"]),
        (GATED, {"ELEVIN": 145}, ["149.963", "zero volume"]),
        (CASE, {"QE": [0, -5]}, ["QE(2)", "0 or more, not -5"]),
        (GATED, {"NUCAMOV": [3, 6, 10]}, ["NUCAMOV(3)", "10 gates", "NUCOV = 9"]),
        (GATED, {"NIVAC": [165, 169, 167]}, ["NIVAC(3)", "must not fall"]),
        (GATED, {"SEL": "E"}, ["SEL$", "A, B, C or D"]),
        (CASE, {"DECISION": "B", "HID": "absent"}, ["HID$", "no file absent"]),
        (CASE, {"NUINST": 100001}, ["NUINST", "2 to 100000"]),
        (CASE, {"NUINST": 2.5}, ["whole number"]),
        (CASE, {"CRESTS": 1}, ["Did you mean CRESTA?"]),
        (CASE, {"R$": "S"}, ["cannot be set"]),
    ],
)
def test_bad_input_gets_one_message(cli, case, values, words):
    run = cli("example", case, **values)
    assert run.refused(*words)
    assert run.out == ""


def test_a_bad_or_missing_line_is_named(cli):
    answers = answers_of(CASE)
    assert cli("run", "puls-free", stdin=piped(answers[:6])).refused("after line 6", "CRESTA")
    Path("a.txt").write_text(piped(["# note", *answers[:5], "cien", *answers[6:]]))
    assert cli("run", "puls-free", "--answers", "a.txt").refused("a.txt, line 7", "LE", "'cien'")
    assert cli("run", "puls-free", "--answers", "b.txt").refused("cannot read b.txt")


@pytest.mark.parametrize(
    ("case", "values", "words"),
    [
        (CASE, {"DT": 21600, "QE": [0, 1000, 2600, 1000, 0, 0]}, ["at step 2 (t = 12 h)", "volume comes out negative"]),
        ("el-tunal-euler", {"QT": 1e6}, ["at step 1", "below the zero-volume level"]),
        ("el-tunal-euler", {"ELEVIN": 520}, ["at the start", "Division by zero"]),
        (GATED, {"QT": 60000}, ["at step 1", "lake empties"]),
        (CASE, {"N": 30}, ["at the start", "Overflow"]),
    ],
)
def test_a_computation_out_of_range_says_where_and_why(cli, case, values, words):
    assert cli("example", case, **values).refused(*words, status=1)


def test_a_failed_run_leaves_existing_files_alone(cli):
    Path("old.json").write_text("kept")
    assert cli("example", CASE, "--json", "old.json", DT=0).status == 2
    assert cli("example", CASE, "--json", "old.json", "--csv", "absent/t.csv").refused("folder does not exist")
    assert cli("example", CASE, "--json", "old.json", "--csv", "./old.json").refused("both write")
    assert (os.listdir(), Path("old.json").read_text()) == (["old.json"], "kept")


def test_an_input_file_is_never_overwritten(cli):
    Path("q.txt").write_text("1\n2\n")
    assert cli("example", CASE, "--csv", "q.txt", DECISION="B", HID="q", NUINST=2).refused("would overwrite q.txt")
    assert Path("q.txt").read_text() == "1\n2\n"


def test_usage(cli):
    assert "COMMAND" in cli().out
    assert {"puls-gated", CASE} <= set(cli("list").out.split())
    assert cli("run", "puls-fre").refused("Did you mean puls-free?")
    assert cli("example", "el-tunal-pul").refused("Did you mean el-tunal-puls?")
    assert cli("run", "puls-free", "--bogus").refused("--bogus")


def test_a_piped_run_imports_nothing_heavy():
    command = [HIDROBAS[0], "-X", "importtime", *HIDROBAS[1:], "run", "puls-free"]
    done = subprocess.run(command, input=piped(answers_of(CASE)), capture_output=True, text=True, cwd=ROOT, check=True)
    imported = {line.rpartition("|")[2].strip().split(".")[0] for line in done.stderr.splitlines()}
    assert "port" in imported
    assert not imported & {"numpy", "scipy", "rich", "prompt_toolkit", "matplotlib"}


@pytest.mark.slow
def test_the_longest_flood_is_accepted(example):
    Path("q.txt").write_text("500\n" * 100_000)
    assert example(CASE, DECISION="B", HID="q.txt", NUINST=100_000).column("QS")[-1] == pytest.approx(500, abs=0.1)


def test_version_and_misplaced_names(cli):
    assert cli("--version").out == f"hidrobas {__version__}\n"
    assert cli("verfy").refused("Did you mean verify?")
    assert cli("puls-free").refused("Did you mean run puls-free?")
    assert cli("run", "tortugas").refused("hidrobas example tortugas")
    assert cli("run", "puls-free", "--resume").refused("needs a terminal")
