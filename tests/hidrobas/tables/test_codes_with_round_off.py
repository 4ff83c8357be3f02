"""A code for no data is known though a formula or a change of units has left round-off in it."""

import pytest

from hidrobas.tables.columns import Field
from hidrobas.tables.grid import TextGrid
from hidrobas.tables.table import TableFile


@pytest.mark.parametrize("cell", ["9998.999999999998", "9999.000000000002", "998.9999999999999", "-998.9999999999999"])
def test_it_is_warned_of(cell):
    text, warnings = f"time_h,flow_m3s\n0,5\n1,{cell}\n2,7\n3,4\n", []
    file = TableFile("q.csv", [TextGrid("q.csv", text.encode())], lambda code, message: warnings.append(code))
    file.read(Field("time"), Field("inflow"))
    assert warnings == ["no-data-code"]
