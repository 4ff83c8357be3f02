"""A list given to `port.api.run` in some other shape is never taken a character at a time."""

import pytest

from hidrobas import InputError
from port.api import run
from tests.support import TUNAL, column


def routed(QE):
    return column(run("puls-free", **TUNAL._asdict(), DT=1080, TR=100, QE=QE), "routing", "QE")


@pytest.mark.parametrize("QE", ["10,159,20", "10; 159; 20", (10, 159, 20), iter([10, 159, 20])])
def test_a_list_may_be_a_text_or_any_iterable(QE):
    assert routed(QE) == [10, 159, 20]


@pytest.mark.parametrize(("QE", "cause"), [("159", "NUINST"), (159, "QE must be a list"), (None, "no value")])
def test_one_value_or_none_is_refused(QE, cause):
    with pytest.raises(InputError, match=cause):
        routed(QE)


def test_a_text_is_no_column_of_a_table():
    curve = {"elevation": [0, 10], "volume": [0, 1e7], "outflow": [0, 500]}
    with pytest.raises(InputError, match="'inflow' must be a list of numbers"):
        run("semigraphic", CURVE=curve, INFLOW={"time": [0, 3600, 7200], "inflow": "190"}, ELEVIN=0)
