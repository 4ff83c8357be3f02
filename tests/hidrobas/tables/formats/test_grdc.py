"""The Global Runoff Data Centre's files, old and new."""

import pytest

from hidrobas.errors import InputError
from tests.hidrobas.tables.formats.reading import daily, flood, maxima

NEW = "# Unit of measure: m³/s\nYYYY-MM-DD;hh:mm; Value\n"
OLD = "# Data Set Content: MEAN DAILY DISCHARGE\nYYYY-MM-DD;hh:mm; Original; Calculated; Flag\n"


@pytest.mark.parametrize("cubed", ["³", "3", "\ufffd", "?"])
def test_values_and_missing_days(cubed):
    read = daily(
        NEW.replace("³", cubed) + "2001-09-08;--:--;  1.250\n2001-09-09;--:--; -999.000\n2001-09-10;--:--; 90.000\n"
    )
    assert read == ({"2001-09-08": 1.25, "2001-09-10": 90}, {}, ["rows with no value, left out: 1"])


def test_a_correction_wins_and_a_value_advised_against_is_left_out():
    rows = ["10.000; -999.000; -999", "120.000; 12.000; 1", "-999.000; 14.000; 900", "500.000; -999.000; 99"]
    read = daily(OLD + "".join(f"2001-09-0{day};--:--; {row}\n" for day, row in enumerate(rows, 1)))
    assert read.values == {"2001-09-01": 10, "2001-09-02": 12, "2001-09-03": 14}
    assert "500.000 on 2001-09-04" in read.warnings["rejected-values"]
    assert 'values taken from "Calculated": 2' in read.remarks


@pytest.mark.parametrize("read", [daily, flood, maxima])
@pytest.mark.parametrize(
    "text",
    [
        OLD.replace("DAILY", "MONTHLY") + "2001-01-01;--:--; 2.0; -999.000; 0\n",
        NEW + "2001-01-01;--:--; 2.0\n2001-02-01;--:--; 3.0\n",
        NEW + "2001-01-00;--:--; 2.0\n2001-02-00;--:--; 3.0\n",
    ],
)
def test_monthly_means_are_refused(read, text):
    with pytest.raises(InputError, match="monthly"):
        read(text)


def test_a_station_with_no_data():
    with pytest.raises(InputError, match="no values under them"):
        daily(NEW)
