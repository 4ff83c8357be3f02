"""A dam's study, from its record to its verdict and its report."""

import io
import re
from datetime import date, timedelta
from pathlib import Path

import docx
import numpy as np
import openpyxl
import pytest
from pytest import approx
from scipy import stats

import hidrobas
from hidrobas.reports.writing import render
from tests.hidrobas.study.sauz import saved
from tests.support import codes, column

LAKE = 'format = 1\nkind = "dam"\n[lake]\nstart_m = 0\ncurve = { elevation_m = [0, 10], volume_hm3 = [0, 10] }\n'
GAMMA = '[[flood]]\nname = "Tr 1000"\nmethod = "gamma"\nreturn_period = 1000\ntime_to_peak_h = 10\n'


def study(text):
    Path("s.toml").write_text(text)
    return hidrobas.run_study("s.toml")


def flood(hours, flows):
    return f'[[flood]]\nname = "f"\nfile = {{ time_h = {hours}, flow_m3s = {flows} }}\n'


def test_the_result_has_the_names_of_the_format():
    result = hidrobas.run_study(saved())
    first_columns = ["SCENARIO", "FLOOD", "QEMAX", "QSMAX", "ELMAX", "FREEBOARD", "PASSES"]
    assert result.tables["floods"].columns[:7] == first_columns
    assert column(result, "floods", "SCENARIO") == ["base", "One gate stuck"]
    base, stuck = column(result, "floods", "ELMAX")
    assert base < stuck == result.summary["ELMAX"] == approx(1526 - result.summary["FREEBOARD"])
    assert (result.summary["GOVERNING"], result.summary["PASSES"]) == ("1976", True)


def test_a_lake_with_no_works_holds_the_flood_and_its_overtopping_is_stated():
    """A triangle of 1000 m³/s over 10 h is 18 hm³, and the lake takes 1 hm³ to the metre."""
    result = study(LAKE + "[limits]\ncrown_m = 10\n" + flood([0, 5, 10], [0, 1000, 0]))
    assert (result.summary["ELMAX"], result.summary["FREEBOARD"]) == approx((18, -8))
    assert result.summary["PASSES"] is False and {"over-crown", "off-curve"} <= set(codes(result))
    assert "THE CROWN IS OVERTOPPED by 8.00 m" in render(result.document("en"), "html").decode()


def test_the_routing_goes_on_until_the_lake_has_peaked():
    """Past its end the flow halves every hour, and is over the fixed outflow of 50 m³/s for two more."""
    outlet = '[[work]]\nkind = "outlet"\nflow_m3s = 50\n'
    result = study(LAKE + outlet + flood([0, 1], [400, 200]))
    assert result.summary["TELMAX"] == approx(3, abs=0.01)
    assert result.summary["ELMAX"] == approx(0.0036 * (300 + 150 / np.log(2) - 3 * 50), abs=0.001)
    assert "flood-extended" in codes(result) and result.summary["PASSES"] is None


def test_a_flood_that_ends_level_goes_on_for_as_long_again():
    """100 m³/s for 5 h and 5 more are 3.6 hm³. The flow then stops within five minutes."""
    assert study(LAKE + flood([0, 5], [100, 100])).summary["ELMAX"] == approx(3.6, abs=0.02)


def test_a_gamma_flood_of_the_usual_shape_holds_the_volume_of_the_scs_triangle():
    """That is 4/3 of the peak times the time to peak: 4.8 hm³ here."""
    gamma = '[[flood]]\nname = "g"\nmethod = "gamma"\npeak_m3s = 100\ntime_to_peak_h = 10\n'
    assert study(LAKE + gamma).summary["ELMAX"] == approx(4.8, rel=0.002)


def test_a_new_record_moves_all_that_rests_on_it():
    def level(scale):
        peaks = stats.gumbel_r(300, scale).ppf((np.arange(30) * 7 % 30 + 0.5) / 30)
        Path("m.csv").write_text("peak_m3s\n" + "\n".join(map(str, peaks)))
        result = hidrobas.run_study(saved(more=f'[record]\nmaxima = "m.csv"\nlaw = "gumbel"\n{GAMMA}'))
        assert column(result, "floods", "QEMAX")[1] == approx(stats.gumbel_r(300, scale).isf(0.001), rel=0.03)
        return column(result, "floods", "ELMAX")[1]

    assert level(80) < level(120) - 0.1


@pytest.fixture
def whole():
    """Every method of flood, on 25 years in which each year has one flood of three days."""
    flows = dict.fromkeys((date(1970, 1, 1) + timedelta(day) for day in range(9131)), 5.0)
    for year, peak in enumerate(stats.gumbel_r(200, 60).rvs(25, 1), 1970):
        flows |= {date(year, 9, 1): peak / 2, date(year, 9, 2): peak, date(year, 9, 3): peak / (3 + year % 3)}
    Path("d.csv").write_text("date,flow_m3s\n" + "".join(f"{day},{flow}\n" for day, flow in flows.items()))
    more = '[record]\ndaily = "d.csv"\n' + GAMMA
    for method, keys in (("volumes", "days = 3"), ("hiemstra", ""), ("scaling", 'file = "flood.csv"')):
        more += f'[[flood]]\nname = "{method}"\nmethod = "{method}"\nreturn_period = 1000\n{keys}\n'
    hostile = ('"El Sauz"', '"=1+1 <b>$x$</b>"'), ("freeboard_m = 1.2", "freeboard_m = 5")
    return hidrobas.run_study(saved(*hostile, more=more))


def test_every_method_takes_its_flood_from_the_one_law_and_all_reach_the_report(whole):
    peaks = dict(zip(column(whole, "floods", "FLOOD"), column(whole, "floods", "QEMAX"), strict=True))
    flood_of = dict(zip(column(whole, "quantiles", "TR"), column(whole, "quantiles", "Q"), strict=True))
    assert [peaks[name] for name in ("Tr 1000", "volumes", "scaling")] == approx([flood_of[1000]] * 3)
    assert {"daily-peaks", "joint-period"} <= set(codes(whole)) and len(peaks) == 7

    page = render(whole.document("es"), "html").decode()
    assert "NO CUMPLE con el bordo libre" in page and "<b>$x$" not in page
    word = docx.Document(io.BytesIO(render(whole.document("en"), "docx")))
    chapters = [re.sub(r"^[\d.\s]+", "", each.text) for each in word.paragraphs if each.style.name == "Heading 1"]
    assert chapters == ["Verdict", "Data", "Method", "Flood frequency", "Floods", "Results", "Warnings"]
    sheets = openpyxl.load_workbook(io.BytesIO(render(whole.document("en"), "xlsx")))
    cells = [cell for sheet in sheets for row in sheet.iter_rows() for cell in row]
    assert approx(whole.summary["ELMAX"]) in [cell.value for cell in cells if cell.data_type == "n" and cell.value]
    assert not [cell for cell in cells if cell.data_type == "f"]
