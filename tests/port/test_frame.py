"""A result names its defaults. A report with no listing opens with its data and ends with its warnings."""

import json
import re
from pathlib import Path

import pytest

from port.catalog import PROGRAMS
from port.runtime.dialog import variables
from tests.support import RELEASE_0_1, ROOT, answers_of, piped
from tests.untranslated import english_in


@pytest.mark.parametrize("program", [name for name, entry in PROGRAMS.items() if not entry.has_listing])
def test_the_data_open_the_report_and_the_warnings_close_it(cli, program):
    done = cli(
        "run", program, "--answers", RELEASE_0_1 / program / "answers.txt", "--printer", "r.txt", "--json", "r.json"
    )
    assert done.status == 0, done.err
    report, result = Path("r.txt").read_text("utf-8"), json.loads(Path("r.json").read_text("utf-8").splitlines()[0])
    above, _, below = report.partition("DATOS (* valor por omisión)\n")
    block = below.partition("\n\n")[0]
    assert len(above.splitlines()) <= 6
    asked = set(re.findall(r"\[(\w+)\]$", (RELEASE_0_1 / program / "answers.txt").read_text("utf-8"), re.MULTILINE))
    asked |= {variable.question.name for variable in variables(PROGRAMS[program].load().dialog) if variable.late}
    given = {name for name in asked if result["inputs"].get(name) not in (None, "")} - {"NAME", "FOLDER"}
    assert set(re.findall(r"^  (\S+) ", block, re.MULTILINE)) - {"Sin"} == given
    assert len(re.findall(r"\*$", block, re.MULTILINE)) == len(set(result["defaults"]) & given)
    runs = map(json.loads, Path("r.json").read_text("utf-8").splitlines())
    warnings = [f"[{warning['code']}] {warning['message']}" for run in runs for warning in run["warnings"]]
    assert re.findall(r"^  (\[\S+\])", report, re.MULTILINE) == [warning.split()[0] for warning in warnings]
    assert english_in(report.partition("\nAVISOS\n")[2]) == []
    if warnings:
        english = cli("run", program, "--answers", RELEASE_0_1 / program / "answers.txt", "--lang", "en").out
        assert all(" ".join(warning.split()) in " ".join(english.split()) for warning in warnings)


def test_units_defaults_and_late_warnings_in_a_pipe_and_in_a_file(cli):
    lines = piped([*answers_of("tortugas"), "left over", "#set CROWN=60"])
    args = "run", "semigraphic", "--lang", "en", "--set", f"CURVE={ROOT}/golden/tortugas/curve.csv"
    args += "--set", f"INFLOW={ROOT}/golden/tortugas/inflow.csv"
    report = cli(*args, stdin=lines).out
    assert re.search(r"^  ELEVIN +Initial lake level += 61.9 m$", report, re.MULTILINE)
    assert re.search(r"^  DT +Time step += 3600 s \*$", report, re.MULTILINE)
    assert re.findall(r"\[([a-z-]+)\]", report.partition("\nWARNINGS\n")[2]) == ["over-crown", "unused-answers"]
    cli(*args, "--printer", "r.txt", stdin=lines)
    assert Path("r.txt").read_text("utf-8") == report


def test_a_ported_report_stays_as_printed(cli):
    done = cli("example", "infiernillo-sarh-puls")
    assert "warning [" in done.err
    assert "[" not in done.out and "omisión" not in done.out


def test_a_computed_default_is_rounded_and_a_typed_value_is_not(cli):
    report = cli("run", "peak-flow", A=42.123456789012, L=11, S=3.5).out
    assert "= 42.123456789012 km2\n" in report
    assert re.search(r"^  TC .*= 1\.5\d\d h \*$", report, re.MULTILINE)  # Kirpich's time is an hour and a half


def test_a_defaults_mark_stays_with_its_value(cli):
    files = {"CURVE": ROOT / "golden/tortugas/curve.csv", "INFLOW": ROOT / "golden/tortugas/inflow.csv"}
    assert "80 m *\n" in cli("run", "spillway-size", CRESTA=61.9, **files).out
