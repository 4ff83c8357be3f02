"""Tables copied from HEC-DSSVue."""

import pytest

from hidrobas.errors import InputError
from tests.hidrobas.tables.formats.reading import CFS, daily, flood

PARTS = "A,,DRY FORK,DRY FORK\nB,,BASE CREEK,BASE CREEK\nC,,FLOW-IN,FLOW-OUT\nE,,1HOUR,1HOUR\nF,,RUN 1,RUN 1\n"


def tabulated(stamps, values=(5, 55, 15), unit="CMS", kind="INST-VAL"):
    rows = "".join(
        f"{row}\t{stamp}\t{value}\n" for row, (stamp, value) in enumerate(zip(stamps, values, strict=True), 1)
    )
    return f"Ordinate\tDate / Time\tDAM FLOW\nUnits\t\t{unit}\nType\t\t{kind}\n{rows}"


@pytest.mark.parametrize(
    "stamps",
    [
        ("31 Dec 99, 23:00", "31 Dec 99, 24:00", "01 Jan 00, 01:00"),
        ("14Sep2004 2300", "14Sep2004 2400", "15Sep2004 0100"),
        ("2004-09-14 23:00:00", "2004-09-15", "2004-09-15 01:00:00"),
    ],
)
def test_midnight(stamps):
    read = flood(tabulated(stamps, unit="CFS"))
    assert read.values == pytest.approx({0: 5 * CFS, 1: 55 * CFS, 2: 15 * CFS})
    assert not read.warnings


def test_part_c_tells_the_series_apart():
    text = PARTS + "Units,,CMS,CMS\nType,,INST-VAL,INST-VAL\n1,14Sep2004 0100,5,1\n2,14Sep2004 0200,55,2\n"
    assert flood(text).values == {0: 5, 1: 55}
    with pytest.raises(InputError, match="both"):
        flood(text.replace("FLOW-OUT", "FLOW-IN"))


@pytest.mark.parametrize("missing", ["-901", "-902.0", "-3.4028235E38", "M", ""])
@pytest.mark.parametrize(
    "stamps",
    [
        ("30 Dec 29, 24:00", "31 Dec 29, 24:00", "01 Jan 30, 24:00"),
        ("31Dec1929 0000", "01Jan1930 0000", "02Jan1930 0000"),
    ],
)
def test_a_daily_mean_belongs_to_the_day_that_it_ends(stamps, missing):
    text = tabulated(stamps, (5, missing, 15), kind="PER-AVER")
    assert daily(text).values == {"1929-12-30": 5, "1930-01-01": 15}
    with pytest.raises(InputError, match="line 5: a gap"):
        flood(text)


def test_refusals():
    with pytest.raises(InputError, match="monthly"):
        daily(tabulated(("31Jan2004 2400", "29Feb2004 2400", "31Mar2004 2400"), kind="PER-AVER"))
    hours = ("14Sep2004 0100", "14Sep2004 0200", "14Sep2004 0300")
    with pytest.raises(InputError, match="unit that is not known"):
        flood(tabulated(hours, unit="BUCKETS"))
    with pytest.raises(InputError, match="no inflow column"):
        flood(tabulated(hours, unit="AC-FT"))
