"""The UK's National River Flow Archive: annual maxima and daily flows."""

import pytest

from hidrobas.errors import InputError
from tests.hidrobas.tables.formats.reading import daily, maxima

MAXIMA = """[STATION NUMBER]
99001
[END]
[AM Details]
Year Type,Water Year,Oct
[End]
[AM Rejected]
1971,1973
[END]
[AM Values]
12 Jan 1970,   34.125,    1.040
01 Dec 1970,   40.500,     .970
03 Feb 1973,  280.000
01 Oct 1975,   22.000,    0.800
20 Mar 1976,   31.000,    0.900
[END]
"""
FLOWS = """file,timestamp,2024-01-01T10:00:00
station,id,99001
station,descriptionSummary,"A weir, bypassed above 30 l/s"
dataType,id,gdf
dataType,parameter,Flow
dataType,units,m3/s
dataType,period,day (P1D)
data,first,2001-09-08
2001-09-08,1.250
2001-09-09,,M
2001-09-10,90
"""


@pytest.mark.parametrize("stamp", ["01 Oct 1975", "1975-10-01 08:45:00Z"])
def test_rejected_water_years_are_left_out_and_named(stamp):
    read = maxima(MAXIMA.replace("01 Oct 1975", stamp))
    assert read.values == {1969: 34.125, 1970: 40.5, 1974: 22, 1975: 31}
    assert list(read.warnings) == ["rejected-values"]
    assert "1972 ('280.000')" in read.warnings["rejected-values"]


def test_daily_flows():
    assert daily(FLOWS)[:2] == ({"2001-09-08": 1.25, "2001-09-10": 90}, {})


@pytest.mark.parametrize(
    ("read", "text", "cause"),
    [
        (maxima, MAXIMA + MAXIMA, "give each station a file"),
        (maxima, MAXIMA.removesuffix("[END]\n"), "cut short"),
        (maxima, MAXIMA.replace("12 Jan", "32 Jan"), "line 11"),
        (maxima, MAXIMA.replace("AM ", "POT "), "peaks over a threshold"),
        (daily, MAXIMA, "one maximum a year"),
        (daily, FLOWS.replace("day (P1D)", "month (P1M)"), "monthly"),
        (daily, FLOWS.replace("parameter,Flow", "parameter,Rainfall"), "no flows"),
    ],
)
def test_refusals(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)
