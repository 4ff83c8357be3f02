"""A table of discharges against level."""

import pytest

from hidrobas.errors import InputError
from tests.hidrobas.tables.saved import read
from tests.hidrobas.tables.written_cases import unfolded


def rating_of(rows):
    return read("rating", unfolded(f"Cota (m),Descarga (m3/s)|{rows}")).values


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("101,5|100,0|101,7", "t.csv, line 4: the elevations are out of order or repeated"),
        ("101,5|100,-1|102,7", "t.csv, line 3: the outflow is negative"),
    ],
)
def test_a_faulty_rating_is_refused_with_its_file_and_line(rows, message):
    with pytest.raises(InputError, match=message):
        rating_of(rows)


def test_a_rating_may_have_its_rows_in_any_order():
    rating = rating_of("101,5|100,0|102,7")
    assert (rating.levels, rating.values) == ([100, 101, 102], [0, 5, 7])
