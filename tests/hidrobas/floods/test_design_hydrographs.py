"""The design floods from plain arguments, against hand arithmetic and scipy's laws."""

from math import e, exp

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from hidrobas.floods import gamma, hiemstra
from hidrobas.floods.design_hydrographs import by_hiemstra, by_volumes
from hidrobas.floods.joint import JointLognormal
from hidrobas.floods.volumes import ordering


def test_ranks_may_be_letters_as_in_the_thesis():
    assert ordering("A98765432B1", 11)[:2] == [10, 9]


def test_means_that_make_a_later_day_larger_are_noticed():
    found = by_volumes([900, 600, 600], [3, 1, 2])
    assert (found.daily_flows, found.days) == ([900, 300, 600], [2, 3, 1])
    assert (found.design.peak, found.design.days_to_peak, found.design.base_days) == approx((900, 1, 3), abs=0.011)
    assert [notice.code for notice in found.notices] == ["data-disagree"]


def test_with_no_correlation_the_medium_flood_has_the_median_volume():
    _, medium, _ = by_hiemstra(JointLognormal(6, 0.5, 4, 0.8, 0), 100, shape=2)
    assert (medium.peak, medium.volume) == approx((exp(6 + 0.5 * stats.norm.isf(0.02)), exp(4)))
    assert medium.design(base_flow=30).peak == approx(medium.peak + 30)
    assert medium.design().days_to_peak == approx(1e6 * medium.volume / (e * medium.peak) / 86_400)


def test_the_thesis_has_no_shape_for_a_small_peak():
    assert gamma.thesis_shape(1) == approx(1 + e)
    with pytest.raises(gamma.PeakTooSmall):
        gamma.thesis_shape(0.5)


@pytest.mark.parametrize("shape", [1.5, 4, 30])
def test_a_gamma_flood_ends_at_a_ten_thousandth_of_its_peak(shape):
    law, mode = stats.gamma(shape), shape - 1
    assert law.pdf(mode * gamma.end_of(shape)) / law.pdf(mode) == approx(1e-4)


def test_the_table_of_volume_variates_rises_every_way_and_stays_near_the_integral():
    """It was model-read, and the golden cases use few of its cells. The 0.18 is how far the printed table strays."""
    periods, correlations = (50, 100, 200, 500, 1000, 2000, 5000, 10_000), (0.7, 0.75, 0.8, 0.85, 0.9, 0.95)
    table = np.array([[hiemstra.tabulated_variates(period, rho) for rho in correlations] for period in periods])
    assert all((np.diff(table, axis=axis) > 0).all() for axis in range(3))
    for (row, column, kind), variate in np.ndenumerate(table):
        right = hiemstra.volume_variate(periods[row], (0.75, 0.5, 0.25)[kind], correlations[column])
        assert variate == approx(right, abs=0.18)
