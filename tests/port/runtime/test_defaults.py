"""What a run says of the thesis's figures that stand among a user's own."""

from port.api import run
from tests.support import codes


def test_a_list_with_some_items_given_is_borrowed_only_in_part():
    one_width = codes(run("canal-network", BB={3: 9.5}))["borrowed-default"]
    assert "part of BB (" in one_width and one_width.count("part of") == 1
