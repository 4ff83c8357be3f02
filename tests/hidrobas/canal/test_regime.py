"""The checks that a section is wet and its flow subcritical."""

from math import inf, nan

import pytest

from hidrobas.canal.regime import require_subcritical, require_wet
from hidrobas.errors import ComputationError


@pytest.mark.parametrize("lost", [nan, -inf])
def test_a_value_that_is_lost_is_called_neither_dry_nor_supercritical(lost):
    with pytest.raises(ComputationError, match="section 7 is too large or too small"):
        require_wet(7, lost)
    with pytest.raises(ComputationError, match="section 7 is too large or too small"):
        require_subcritical(7, lost, 1, 9.81)
