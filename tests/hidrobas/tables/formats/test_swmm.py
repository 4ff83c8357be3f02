"""EPA SWMM's time series, tables and interface files."""

import pytest

from hidrobas.errors import InputError
from tests.hidrobas.tables.formats.reading import CFS, daily, flood

FLOOD = {0: 5, 0.5: 55, 1.5: 15}


@pytest.mark.parametrize(
    ("text", "factor"),
    [
        (";inflow, CMS\n01/02/2004 23:00 5\n01/02/2004 23:30 55\n01/03/2004 00:30 15\n", 1),
        ("EPASWMM Time Series Data\nNode 12 [LPS]\n1/2/2004 23:00 5\n  23:30 55\n1/3/2004 0:30 15\n", 1e-3),
        (";CFS\n01/02/2004\t23\t5\n23.5\t55 ;the peak\n\n24.5\t15\n", CFS),
        (";flow in m3/s\n0 5\n0.5 55\n1.5 15\n", 1),
        (";time (min), flow (m3/s)\n0 5\n30 55\n90 15\n", 1),
        (";CMS\n0:00 5\n0:30 55\n1:30 15\n", 1),
        ("Table - Node J1\n\t\tDepth\tTotal Inflow\nDays\tHours\t(m)\t(LPS)\n0\t23:00:00\t1\t5\n0\t23:30:00\t2\t55\n"
         "1\t00:30:00\t1\t15\n", 1e-3),
        ("Table - Link C1\n      Flow\nDate   Time   (CMS)\n01/02/2004 23:00:00 5\n01/02/2004 23:30:00 55\n"
         "01/03/2004 00:30:00 15\n", 1),
        ("SWMM5 Interface File\nA title\n1800 - step\n1 - constituents\nFLOW CFS\n1 - nodes\nJ1\n"
         "Node Year Mon Day Hr Min Sec FLOW\n"
         "J1 2004 1 2 23 0 0 5\nJ1 2004 1 2 23 30 0 55\nJ1 2004 1 3 0 30 0 15\n", CFS),
    ],
)  # fmt: skip
def test_a_flood(text, factor):
    read = flood(text)
    assert read.values == pytest.approx({hour: flow * factor for hour, flow in FLOOD.items()})
    assert not read.warnings


def test_the_month_comes_first_and_a_missing_unit_is_told():
    read = daily(";Dry Fork\n01/02/2004 0:00 5\n02/02/2004 0:00 7\n")
    assert read.values == {"2004-01-02": 5, "2004-02-02": 7}
    assert "assumed-unit" in read.warnings


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (";Rainfall (mm/hr)\n0 5\n1 55\n", "no inflow column"),
        (";Tide level\n0 5\n1 55\n", "no inflow column"),
        (";CMS\n0 5\n1 55\n2 5 5 5\n", "line 4"),
        (";CMS\n0 5\n01/02/2004 1 55\n", "line 3: it has a date"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(InputError, match=cause):
        flood(text)
