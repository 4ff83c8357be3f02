"""Every file shown in docs/agencies-english.md gives what its section says."""

import re

from pytest import approx

from tests.hidrobas.tables.formats import reading
from tests.hidrobas.tables.formats.reading import CFS
from tests.support import ROOT

SAID = [
    {1991: 1450 * CFS, 1992: 390 * CFS, 1993: 2210 * CFS},  # WATSTORE
    {"2001-09-10": 300 * CFS},  # RDB
    {"2001-09-10": 300 * CFS},  # the Water Data API
    {"2001-09-10": 300},  # Canada
    {"2001-09-10": 300},  # GRDC
    {1970: 40.5, 1972: 65.2, 1973: 51},  # NRFA
    {"2001-09-10": 300},
    {0: 55, 1: 105},  # HEC-DSSVue
    {0: 55 * CFS, 0.5: 105 * CFS, 1: 80 * CFS},  # SWMM
    {0: 0.18, 0.25: 0.42},  # hours count from the first row
]


def test_the_examples_of_the_manual():
    shown = re.findall(r"```text (\w+)\n(.*?)```", (ROOT / "docs/agencies-english.md").read_text("utf-8"), re.DOTALL)
    assert [getattr(reading, kind)(text).values for kind, text in shown] == [approx(said) for said in SAID]
