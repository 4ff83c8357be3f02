"""`hidrobas verify`."""

import json
import shutil
from pathlib import Path

import pytest

from console.cases.case import find_case
from console.cases.compare import compare
from console.main import main
from hidrobas import __version__
from tests.support import ROOT, THESIS_1990


def altered(case, file, old, new):
    shutil.copytree(ROOT / "golden" / case, "mine")
    path = Path("mine", file)
    assert old in path.read_text("utf-8")
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")


def test_the_ten_reports_of_1990(cli):
    run = cli("verify", *THESIS_1990)
    assert (run.status, len(THESIS_1990)) == (0, 10)
    assert "table cells: 878 of 879 legible exact, 0 explained, 1 unexplained, 0 failed" in run.out
    assert "summary values: 117 of 121 legible exact, 4 explained, 0 failed" in run.out
    assert "row 7, column V: printed 10320.030, computed 10320.040" in run.out


def test_every_shipped_case_passes(cli):
    run = cli("verify")
    assert run.status == 0
    _, *lines = run.out.partition("\n\n")[0].splitlines()
    unexplained = {name: int(counts[3]) for name, *counts in map(str.split, lines)}
    assert (unexplained.pop("damehidq-table-4-4"), unexplained.pop("damehidv-table-4-4")) == (6, 6)
    assert sum(unexplained.values()) == 9


def test_a_case_of_an_older_release_is_matched_by_the_names_of_its_rows(cli):
    """As if that release had lacked the table's first row."""
    assert cli("example", "madin-peak-flows", "--save-case", "mine").status == 0
    header, _, *rows = Path("mine/peaks.csv").read_text("utf-8").splitlines()
    rows = [f"{number},{row.partition(',')[2]}" for number, row in enumerate(rows, 1)]
    Path("mine/peaks.csv").write_text("\n".join([header, *rows]), "utf-8")
    description = json.loads(Path("mine/case.json").read_text("utf-8"))
    description["tables"]["peaks"]["rows"] = len(rows)
    Path("mine/case.json").write_text(json.dumps(description))
    assert cli("verify", "mine").status == 1
    Path("mine/case.json").write_text(json.dumps(description).replace(__version__, "0.1.0"))
    assert cli("verify", "mine").status == 0
    Path("mine/peaks.csv").write_text("\n".join([header, rows[0] + "9", *rows[1:]]), "utf-8")
    assert "saved by release 0.1.0" in cli("verify", "mine").out.partition("Failures:")[2]


@pytest.mark.parametrize(
    ("case", "file", "old", "new", "failure"),
    [
        (
            "el-tunal-puls",
            "routing.csv",
            "1224.246",
            "1224.247",
            "row 11, column QS: printed 1224.247, computed 1224.246",
        ),
        ("el-tunal-puls", "routing.csv", "40.000", "40.00", "printed 40.00, computed 40.000"),
        ("el-tunal-puls", "case.json", "30.12", "30.13", "summary REGULA: printed 30.13"),
        ("el-tunal-puls", "case.json", '"rows": 36', '"rows": 35', "number of rows"),
        ("el-tunal-puls", "answers.txt", "\n1080\n", "\n9e9\n", "no result: at step 1"),
        ("infiernillo-sarh-euler", "routing.csv", "10320.030", "10320.020", "printed 10320.020"),
        ("infiernillo-sarh-euler", "case.json", "10320.040", "10320.050", "printed 10320.030"),
    ],
)
def test_a_changed_figure_fails(cli, case, file, old, new, failure):
    altered(case, file, old, new)
    run = cli("verify", "mine")
    assert run.status == 1
    assert failure in run.out.partition("Failures:")[2]


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        ("case.json", '"format": 1', '"format": 9', "format"),
        ("case.json", '"format": 1,', '"format": 1', "case.json, line 3"),
        ("case.json", '"rows": 36\n    }', '"rows": 36}, "other": 5', "malformed"),
        ("routing.csv", "\n11,", "\n", "routing.csv, line 12"),
    ],
)
def test_a_damaged_case_is_refused(cli, file, old, new, words):
    altered("el-tunal-puls", file, old, new)
    assert cli("verify", "mine").refused(words)


def test_a_figure_printed_in_another_unit_is_shown_in_that_unit():
    """The thesis gives this base time in days, and the program in hours."""
    findings = compare(find_case("hidagu-table-4-1", ()))
    (figure,) = (finding.figure for finding in findings if finding.figure.printed == "19.20")
    assert float(figure.computed) == pytest.approx(figure.value / 24) == pytest.approx(19.2, abs=0.05)


@pytest.mark.parametrize(
    ("flow", "other", "verdict"), [(1.125, "1.13", "within"), (1.124, "1.13", "failed"), (1.125, "1.14", "failed")]
)
def test_a_figure_half_way_between_two_texts_may_have_either(flow, other, verdict):
    Path("q.csv").write_text(f"time_h,flow_m3s\n0,{flow}\n1,50\n2,0\n")
    assert main(["example", "tortugas", "--set=INFLOW=q.csv", "--save-case=mine"]) == 0
    saved = Path("mine/working.csv")
    saved.write_text(saved.read_text("utf-8").replace(",1.12,", f",{other},", 1), "utf-8")
    assert [each.verdict for each in compare(find_case("mine", ())) if each.verdict != "exact"] == [verdict]
