"""The formulas by area. The 1990 thesis works no example of them, so a wrong constant would pass every golden case."""

from math import log10, sqrt

import pytest
from pytest import approx

from hidrobas.basin import envelopes
from tests.reference.rain_runoff import CFS, MILE

FLOWS = {formula.name: formula.flow for formula in envelopes.FORMULAS}
IN_US_UNITS = {  # ft³/s from square miles, as their authors wrote them
    "morgan": lambda miles: 3000 * sqrt(miles),
    "bransby-williams": lambda miles: 4600 * miles**0.52,
    "ryves": lambda miles: 675 * miles**0.67,
    "kuichling": lambda miles: miles * (127_000 / (miles + 370) + 7.4),
    "hyderabad": lambda miles: 1750 * miles ** (0.92 - log10(miles) / 14),
    "creager-30": lambda miles: 46 * 30 * miles ** (0.894 * miles**-0.048),
}
BY_HAND = {  # km², years and m³/s. These hold the arithmetic of the metric formulas, not the reading of the thesis.
    "gete": (400, 100, 36 * 20),
    "france-storms": (400, 100, 3000),
    "france": (243, 100, 200 * 9),
    "valentini": (400, 100, 540),
    "scimemi": (290, 100, 3 * 290),
    "giandotti": (90.3, 100, 10 * 90.3),
    "forti": (110, 100, 5.5 * 110),
}


def test_every_formula_is_held_to_something():
    assert set(FLOWS) == {*IN_US_UNITS, *BY_HAND}


@pytest.mark.parametrize("area", [30, 300, 3000])
@pytest.mark.parametrize("name", IN_US_UNITS)
def test_a_formula_is_its_us_original(name, area):
    assert FLOWS[name](area, 500) == approx(CFS * IN_US_UNITS[name](area / MILE**2), rel=0.002)


@pytest.mark.parametrize("name", BY_HAND)
def test_a_metric_formula_at_round_numbers(name):
    area, return_period, flow = BY_HAND[name]
    assert FLOWS[name](area, return_period) == approx(flow)


def test_morgan_s_flood_grows_as_the_cube_root_of_the_return_period():
    for period in (5, 50, 100):
        assert FLOWS["morgan"](300, period) / FLOWS["morgan"](300, 500) == approx((period / 500) ** (1 / 3), abs=0.0005)
    assert FLOWS["morgan"](300, 25) is None


def test_dickens_s_coefficient_is_in_us_units():
    assert envelopes.dickens(300, 825) == approx(CFS * 825 * (300 / MILE**2) ** 0.75, rel=0.002)
