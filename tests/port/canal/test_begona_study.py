"""`hidrobas example begona-study`, which is `canal-network` written as a study."""

from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import hidrobas
from console.study.shipped import path_of
from port.api import run
from port.canal import thesis_data
from tests.support import records

NAME = "begona-study"
NODES = (1, 11, 25, 33, 45, 6, 14, 22, 30, 32, 53, 61)
FIRST_SECTIONS = (1, 11, 25, 33, 2, 8, 16, 22, 30, 47, 55, 1)  # of the study's reaches, and then of its gate


@pytest.fixture(scope="module")
def corrected():
    """By section, its rows of T, SEC, Y and Q at the study's times."""
    watched = sorted({*NODES, *FIRST_SECTIONS})
    result = run("canal-network", corrected=True, NJ=24 + 360, TIMES=[0], WATCH=watched)
    rows = np.array(result.tables["hydrographs"].rows)
    return result.summary, {number: rows[rows[:, 1] == number][::4] for number in watched}


@pytest.mark.parametrize("lang", ["es", "en"])
def test_it_agrees_with_the_corrected_program(corrected, lang):
    """The two share the engine, so this holds the study's data and the program's layout against each other."""
    (summary, sections), study = corrected, hidrobas.run_study(path_of(NAME, lang))
    beds = {section.number: section.bed for canal in thesis_data.NETWORK.values() for section in canal}
    for number in NODES:
        rows = records(study, "nodes", NODE=f"S{number}")
        assert [row["T"] for row in rows] == approx(sections[number][:, 0])
        assert [row["EL"] for row in rows] == approx(beds[number] + sections[number][:, 2], abs=0.003)
    names = list(dict.fromkeys(row["LINK"] for row in records(study, "links")))
    for name, number in zip(names, FIRST_SECTIONS, strict=True):
        flows = [row["QE"] for row in records(study, "links", LINK=name)]
        assert flows == approx(sections[number][:, 3], abs=0.005 * summary["QEMAX"])
    assert study.summary["VSTORED"] == approx(summary["VSTORED"], abs=1)
    assert list(dict(study.warnings)) == ["backflow"]


def test_it_is_listed_and_its_copy_runs_with_its_tables(cli):
    assert NAME in cli("list").out.split()
    assert cli("example", NAME, "--report", "b.html", "--plot", "b.svg").status == 0
    assert "La Begoña" in Path("b.html").read_text("utf-8") and "<svg" in Path("b.svg").read_text("utf-8")
    assert cli("example", NAME, "--copy", "mine").status == 0
    copy = cli("study", Path("mine", f"{NAME}.toml"), "--json", "-")
    assert copy.json["summary"] == cli("example", NAME, "--json", "-").json["summary"]
