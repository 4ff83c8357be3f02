"""Cells pasted from a spreadsheet."""

import pytest

from console.terminal.paste import pasted_into, pasted_list
from hidrobas.errors import InputError


@pytest.mark.parametrize(
    ("text", "answers"),
    [
        ("Gasto (m³/s)\n1\n2.5\n", ["1", "2.5"]),
        ("1\t2\t3\n", ["1", "2", "3"]),
        ("12,5\n2,600\n1.200\n", ["12.5", "2.6", "1200"]),
        ("12.5\n2,600\n", ["12.5", "2600"]),
        ("12\n2,600\n", ["12", "2,600"]),  # the prompt will refuse it as ambiguous
        ("1\n\n3\n", ["1", "", "3"]),
    ],
)
def test_cells_become_answers(text, answers):
    assert pasted_list(text) == answers


def test_times_beside_the_flows_are_not_taken_for_flows():
    with pytest.raises(InputError, match="2 columns, and there is room here for 1"):
        pasted_list("0\t10\n1\t20\n")


LISTS = [["A1", "B1"], ["A2", "B2"], ["A3", "B3"]]


@pytest.mark.parametrize(
    ("text", "start", "answers", "left_over"),
    [
        ("3\t10\n6\t\n", "A1", {"A1": "3", "B1": "10", "A2": "6", "B2": ""}, 0),
        ("1\n2\n3\n", "A1", {"A1": "1", "A2": "2", "A3": "3"}, 0),
        ("1\n2\n3\n", "B2", {"B2": "1", "B3": "2"}, 1),
        ("1\t2\t3\n", "B1", {"B1": "1", "A2": "2", "B2": "3"}, 0),
    ],
)
def test_cells_keep_their_places_among_lists_side_by_side(text, start, answers, left_over):
    assert pasted_into(text, LISTS, start) == (answers, left_over)


def test_two_columns_pasted_at_the_second_list_are_not_shifted():
    with pytest.raises(InputError, match="room here for 1"):
        pasted_into("3\t10\n6\t20\n", LISTS, "B1")
