"""Peak flows from plain arguments, against hand arithmetic: 20 mm/h on 3.6 km² is 20 m³/s."""

from pytest import approx

from hidrobas.basin import peak_flows, storm_duration
from hidrobas.basin.peak_flows import Storm
from hidrobas.basin.runoff import chow_reduction

LONG, SHORT = Storm(50, rain=80, duration=2, excess=40), Storm(50, rain=20, duration=0.5, excess=10)


def test_chows_reduction_is_the_given_one_or_else_the_charts():
    reduced = SHORT._replace(peak_reduction=0.8)
    assert peak_flows.chow(3.6, [LONG, SHORT, reduced], lag=0.5).flows == approx([20, 13.2, 16], rel=0.001)
    assert peak_flows.chow(3.6, [SHORT, reduced], lag=None).flows == [None, approx(16, rel=0.001)]
    assert [notice.code for notice in peak_flows.chow_notices([LONG, reduced], lag=0.5)] == ["needs-chart"]
    assert not list(peak_flows.chow_notices([LONG, SHORT, SHORT._replace(peak_reduction=0.65)], lag=0.5))


def test_the_pieces_of_chows_curve_meet():
    assert chow_reduction(0.39999) == approx(chow_reduction(0.4), abs=0.001)
    assert chow_reduction(1.99999) == approx(chow_reduction(2), abs=0.014)


def test_the_rational_formula_wants_the_time_of_concentration():
    assert peak_flows.rational(3.6, [LONG, SHORT], 0.5).flows == approx([20, 20], rel=0.001)
    assert [notice.code for notice in peak_flows.rational_notices([LONG, SHORT], 1)] == ["short-storm"]
    assert not list(peak_flows.rational_notices([LONG], 1))
    assert not list(peak_flows.rational_notices([LONG], 2.05)) and list(peak_flows.rational_notices([LONG], 2.2))


def test_a_timeless_formula_is_one_that_ignores_the_return_period():
    for estimate in peak_flows.empirical(500, [Storm(50), Storm(500)]):
        assert estimate.timeless == (len(set(estimate.flows)) == 1), estimate.method


def test_snyder_s_lag_grows_by_a_quarter_of_the_added_duration():
    own = storm_duration.of_snyder(lag=11)
    assert (own.duration, own.peak_share(2), own.peak_share(2 + 44)) == approx((2, 1, 0.5))
