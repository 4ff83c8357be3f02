"""What `import hidrobas` offers."""

import re
import subprocess
import sys

import pandas as pd
import pytest

import hidrobas
from port.api import run
from tests.support import ROOT

CURVE = {"Cota (m)": [100, 104, 110], "Volumen (hm3)": [20, 32, 56], "Descarga (m3/s)": [0, 600, 2500]}
FLOOD = {"Tiempo (h)": [0, 1, 2, 3, 4], "Gasto (l/s)": [0, 4e5, 8e5, 4e5, 0]}


def python(*args):
    return subprocess.run([sys.executable, *args], cwd=ROOT, capture_output=True, text=True, check=True).stdout


@pytest.mark.parametrize("name", hidrobas.__all__)
def test_every_name_loads_and_is_documented(name):
    text = getattr(hidrobas, name).__doc__
    assert text and not text.startswith(f"{name}(")  # a NamedTuple with none is given its signature
    assert re.search(rf"`{name}\b", (ROOT / "docs/python.md").read_text("utf-8"))


def test_the_import_loads_nothing_else():
    loaded = python("-c", "import sys, hidrobas; print(*sys.modules)").split()
    assert [name for name in loaded if name.startswith(("hidrobas.", "port", "console", "numpy", "pandas"))] == []


def test_the_package_is_the_command_too():
    assert python("-m", "hidrobas", "--version") == f"hidrobas {hidrobas.__version__}\n"


def test_a_reader_warns_through_python():
    with pytest.warns(hidrobas.HidrobasWarning, match="gap"):
        hidrobas.read_hydrograph({"t (h)": [0, 1, 2, 3, 9], "Q (m3/s)": [1, 2, 3, 2, 1]})


def test_the_notebook_view_keeps_text_as_text():
    table = hidrobas.Table(["<i>"], ["m"], [["<script>"]])
    page = hidrobas.Result({"<u>": table}, {"NAME": "<img>"}, [hidrobas.Notice("gap", "<a>")], None)._repr_html_()
    for tag in ("i", "script", "u", "img", "a"):
        assert f"<{tag}>" not in page and f"&lt;{tag}&gt;" in page


def test_to_pandas_says_what_it_needs(monkeypatch):
    monkeypatch.setitem(sys.modules, "pandas", None)
    with pytest.raises(hidrobas.HidrobasError, match="pip install pandas"):
        hidrobas.route(CURVE, FLOOD, 100).tables["routing"].to_pandas()


def test_a_program_takes_every_form_of_a_table(tmp_path):
    pd.DataFrame(CURVE).to_csv("curve.csv", index=False)
    pd.DataFrame(FLOOD).to_csv("flood.csv", index=False)
    plain_curve = {"elevation": [100, 104, 110], "volume": [20e6, 32e6, 56e6], "outflow": [0, 600, 2500], "note": "abc"}
    plain_flood = {"time": [0, 3600, 7200, 10800, 14400], "inflow": [0, 400, 800, 400, 0]}
    expected = run("semigraphic", CURVE=plain_curve, INFLOW=plain_flood, ELEVIN=100)
    assert expected.summary["SQE"] == pytest.approx(800 * 14400 / 2 / 1e6)
    for curve, flood in [("curve.csv", tmp_path / "flood.csv"), (CURVE, FLOOD), map(pd.DataFrame, (CURVE, FLOOD))]:
        result = run("semigraphic", CURVE=curve, INFLOW=flood, ELEVIN=100)
        assert result.summary == pytest.approx(expected.summary)
    assert result.tables["routing"].to_pandas().attrs["units"]["QS"] == "m3/s"
    assert len(result.plot().axes) == 2 and "QSMAX" in result._repr_html_()


@pytest.mark.parametrize("table", [pd.DataFrame([5, 9, 7]), pd.Series([5, 9, 7], name=0), {0: [5, 9, 7]}])
def test_a_numbered_heading_is_never_taken_for_a_value(table):
    with pytest.raises(hidrobas.InputError, match="need headings"):
        hidrobas.read_maxima(table)


def test_an_unnamed_series_over_periods_is_a_hydrograph():
    series = pd.Series([5, 9, 7], pd.period_range("2001-09-08", periods=3, freq="D"))
    assert hidrobas.read_hydrograph(series) == ([0, 86400, 172800], [5, 9, 7])
