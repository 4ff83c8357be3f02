"""The port against the BASIC programs in our own interpreter: the reports must be equal byte for byte."""

from pathlib import Path

import pytest

from console.cases.case import shipped_cases
from tests.legacy_bas import seeded
from tests.legacy_bas.listings import SOURCES, cases
from tests.support import answers_of, piped


def printout(cli, source, answers):
    run = cli("basic", source, "--printer", "printer.txt", stdin=piped(answers))
    assert (run.status, run.err) == (0, "")
    return Path("printer.txt").read_text()


def test_there_are_sixteen_and_only_estext_has_no_golden_case():
    assert len(SOURCES) == 16
    assert set(SOURCES) - {case.program for case in shipped_cases()} == {"estext"}


@pytest.mark.parametrize("case", cases("gwbasic"))
def test_the_1990_programs_on_their_golden_cases(cli, case):
    assert printout(cli, SOURCES[case.program], answers_of(case.name)) == cli("example", case.name).out


@pytest.mark.parametrize("seed", range(200))
def test_the_1990_programs_on_seeded_inputs(cli, seed):
    program, answers, files = seeded.case(seed)
    for name, text in files.items():
        Path(name).write_text(text)
    port = cli("run", program, stdin=piped(answers))
    assert port.status == 0, port.err
    assert printout(cli, SOURCES[program], answers) == port.out
