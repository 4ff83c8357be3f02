"""A fault in a study file gives one message with its place, and leaves earlier reports whole."""

import re
from pathlib import Path

import pytest

from tests.hidrobas.study.sauz import STUDY, saved

KEYS = [
    (number, found[1]) for number, line in enumerate(STUDY.splitlines(), 1) if (found := re.match(r"\[*(\w+)", line))
]


@pytest.mark.parametrize(("number", "key"), KEYS)
def test_a_slip_in_any_key_is_placed_and_the_right_name_offered(cli, number, key):
    lines = STUDY.splitlines()
    lines[number - 1] = lines[number - 1].replace(key, key[0] + key[2] + key[1] + key[3:] + "s", 1)
    path = saved((STUDY, "\n".join(lines)))
    assert cli("study", path).refused(f"sauz.toml, line {number},", f"Did you mean {key}?")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"flood.csv"', '"food.csv"', "line 36, flood[1].file: there is no file food.csv"),
        ("level_m = 1520.0", "level_m = 1620.0", "line 16, work[1].level_m: 1620 m is above the lake's curve"),
        ("[1521.0, 3", "[1519.0, 3", "line 32, work[3].stages[2]: the levels must rise"),
        ("[1521.0, 3", "[1521.0, 4", "work[3].stages[2]: it opens 4 gates, and there are 3"),
        ("[1521.0, 3, 2.5]", "[1521.0, 2.5]", "work[3].stages[2]: it must be a list of length 3"),
        ("stages", "share = 0.5\nstages", "work[3].share: give stages or share, not both"),
        ("start_m = 1520.0", "start_m = 152.0", "line 7, lake.start_m: 152 m is off the lake's curve"),
        ("start_m = 1520.0", 'start_m = "1520"', "lake.start_m: it must be a number, not '1520'"),
        ("start_m = 1520.0", "start_m = nan", "lake.start_m: it must be a number"),
        ("start_m = 1520.0", "start_m = 1520,5", "line 7: this is not valid TOML"),
        ("start_m = 1520.0\n", "", "line 5, lake: it needs the key start_m"),
        ("length_m = 40", "length_m = -40", "work[1].length_m: it must be a number over 0, not -40"),
        ("count = 3", "count = 2.5", "work[3].count: it must be a whole number, not 2.5"),
        ("coefficient = 0.6", "coefficient = 6", "work[2].coefficient: it must be a number of at most 1, not 6"),
        ('"crest"', '"cresta"', "line 15, work[1].kind: 'cresta' is not known. Did you mean crest?"),
        ('kind = "crest"\n', "", "work[1]: it needs the key kind"),
        ('"dam"', '"presa"', "line 2, kind: 'presa' is not known"),
        ("format = 1", "format = 2", "reads studies with format = 1"),
        ("[[flood]]", "[flood]", "flood: it must be written with double brackets"),
        ('"lake.csv"', '"C:\\Users\\lake.csv"', "Write a path with / or in single quotes"),
        ('"lake.csv"', "{ elevation_m = [1, 2], volume_hm3 = [1] }", "lake.curve: its columns must be of one length"),
        ('"lake.csv"', "{ elevation_m = 1 }", "line 6, lake.curve: it must be a list"),
        ('"lake.csv"', '"flood.csv"', "line 6, lake.curve: flood.csv, line 1: it has no elevation column"),
        ('file = "flood.csv"', 'method = "volume"', "flood[1].method: 'volume' is not known. Did you mean volumes?"),
        ('file = "flood.csv"', 'method = "volumes"\nreturn_period = 100', "a return_period and a [record]"),
        ('file = "flood.csv"', 'file = "flood.csv"\npeak_m3s = 9', "peak_m3s: it has no effect in the method file"),
        ("gates_stuck = 1", "gates_stuck = 4", "scenario[1].gates_stuck: the dam has 3 gates"),
        ("gates_stuck = 1", "", "scenario[1]: it changes nothing"),
        ("crown_m = 1526.0\n", "", "limits.freeboard_m: it has no effect without crown_m"),
    ],
)
def test_a_fault_is_placed_and_costs_no_earlier_report(cli, old, new, words):
    Path("r.html").write_text("earlier")
    assert cli("study", saved((old, new)), "--report", "r.html").refused("sauz.toml", words)
    assert Path("r.html").read_text() == "earlier"


def test_no_output_replaces_a_file_that_the_study_reads(cli):
    assert cli("study", saved(), "--csv", "flood.csv").refused("would overwrite flood.csv")
    assert cli("study", saved(), "--report", "r.pdf").refused(".html, .docx or .xlsx")
    assert cli("study", "none.toml").refused("none.toml")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_study_saved_on_windows_runs_from_any_folder(cli, encoding):
    Path("presa").mkdir()
    path = Path(saved(("El Sauz", "Peñitas"), folder="presa"))
    clean = cli("study", path, "--json", "-").json
    path.write_bytes(path.read_text("utf-8").replace("\n", "\r\n").encode(encoding))
    assert cli("study", path, "--json", "-").json == clean


def test_a_name_is_offered_whatever_its_capitals(cli):
    path = saved(('kind = "outlet"', 'kind = "outlet"\nname = "TOMA"'), ("gates_stuck = 1", 'works_closed = ["TOMAS"]'))
    assert cli("study", path).refused("Did you mean TOMA?")
