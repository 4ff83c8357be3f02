"""`--plot`, and a user's names in what a run writes."""

import csv
from pathlib import Path

import pytest

from tests.console.svg import texts


@pytest.mark.parametrize(("name", "start"), [("f.png", b"\x89PNG"), ("f.PDF", b"%PDF"), ("f.svg", b"<?xml")])
def test_the_ending_chooses_the_format(cli, name, start):
    assert cli("example", "infiernillo-table-v1", "--plot", name).status == 0
    assert Path(name).read_bytes().startswith(start)


def test_another_format_is_refused_before_the_run(cli):
    run = cli("example", "tortugas", "--plot", "f.gif")
    assert run.refused(".png, .svg or .pdf") and not run.out


def test_a_routing_figure_has_units_peaks_crest_and_gates(cli):
    cli("example", "infiernillo-madeline-puls", "--plot", "f.svg", "--lang", "en")
    wanted = {
        "Flow (m³/s)",
        "Level (m)",
        "Time (h)",
        "20800.0 m³/s, 48 h",
        "7756.2 m³/s, 72 h",
        "Crest 154",
        "Open gates",
    }
    assert wanted <= set(texts("f.svg"))


@pytest.mark.parametrize("name", ["[bold]", "=1+1", "$x$", "$\\nonsense{$", "Peñitas", "_x"])
def test_names_stay_text(cli, name):
    Path("d.csv").write_text(f"{name},y\n1,2\n2,3\n3,5\n", "utf-8")
    options = ("--csv", "t.csv", "--plot", "f.svg", "--save-case", "case")
    assert name in cli("run", "curve-fit", *options, NAME=name, MODEL="A", Y="y", CURVE="d.csv").out
    assert texts("f.svg").count(name) == 2  # the title and the axis
    assert next(csv.reader(Path("t.csv").read_text("utf-8-sig").splitlines()))[0] == "'" * (name == "=1+1") + name
    assert cli("verify", "case").status == 0
