"""What every program of the catalog owes its user: help, English, JSON and a figure."""

import re
from pathlib import Path

import pytest

from console.cases.case import shipped_cases
from port.catalog import PROGRAMS
from port.runtime.dialog import variables
from tests.console.svg import texts

COMMANDS = {name: ("run", name) for name in PROGRAMS}  # a program with no printed result has defaults
COMMANDS["flow-record"] += ("--set", "RECORD=days.csv")
COMMANDS["risk"] += tuple(f"--set={item}" for item in ("CURVE=lake.csv", "FLOODS=floods.csv", "ELEVIN=0", "SAMPLES=99"))
FILES = {
    "days.csv": "date,flow\n1988-09-16,5\n1988-09-17,9\n",
    "lake.csv": "elevation_m,volume_hm3,discharge_m3s\n0,0,0\n9,90,900\n",
    "floods.csv": "peak_m3s,volume_hm3\n50,3\n90,8\n70,9\n",
}
COMMANDS |= {case.program: ("example", case.name) for case in shipped_cases()}


@pytest.mark.parametrize("program", PROGRAMS)
def test_every_program_has_help_english_json_and_a_figure(cli, program):
    for name, content in FILES.items():
        Path(name).write_text(content)
    text = " ".join(cli("run", program, "--help").out.split())
    for variable in variables(PROGRAMS[program].load().dialog):
        assert f" {variable.question.name} " in text
        assert not variable.question.unit or f"[{variable.question.unit}]" in text
    spanish, english = (cli(*COMMANDS[program], "--lang", lang, "--echo") for lang in ("es", "en"))
    assert english.err != spanish.err
    assert english.out != spanish.out or not re.search("[A-Za-z]{7}", english.out)  # some print symbols alone
    assert not re.search(r"\b(GASTO|TIEMPO|ELEVACION|VOLUMEN|AVENIDA|CALCULO)\b", english.out)
    assert f'{{"program": "{program}"' in cli(*COMMANDS[program], "--json", "-", "--plot", "f.svg").out
    assert texts("f.svg")
