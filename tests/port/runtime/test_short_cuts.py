"""The quick ways through a long table give the bits and the digits of the plain ones."""

import math
import operator
import random

import numpy as np
import pytest

from port.runtime import digits
from port.runtime.printer import Sheet, Tab
from port.runtime.single import Single, literal, nearest
from port.runtime.single_arrays import Singles


def singles(rng, count, least=-14, most=15):
    """Many have few bits, or all of them set, which is where ties and carries lie."""
    mantissas = (
        rng.choice([2**23, 2**24 - 1, rng.randrange(2**23, 2**24), rng.randrange(2**23, 2**24)]) for _ in range(count)
    )
    cut = (mantissa >> (bits := rng.choice([0, 0, rng.randrange(24)])) << bits for mantissa in mantissas)
    return [Single(math.ldexp(mantissa, rng.randrange(least, most) - 24)) for mantissa in cut]


def array(values):
    return Singles(np.array(values, float))


@pytest.mark.parametrize("operation", [operator.add, operator.sub, operator.mul, operator.truediv])
def test_arrays_round_as_singles_do(operation):
    rng = random.Random(1990)
    a, b = [Single(0), *singles(rng, 30_000)], [Single(3), *singles(rng, 30_000)]
    assert operation(array(a), array(b)).values.tolist() == list(map(operation, a, b))


@pytest.mark.parametrize("exponent", [1.5, 0.3457826, 2.8919909, 0.01])
def test_arrays_have_the_powers_of_singles(exponent):
    bases = [Single(1), *singles(random.Random(exponent), 8000, -20, 25)]
    assert (array(bases) ** exponent).values.tolist() == [base**exponent for base in bases]


def test_a_power_with_no_value_stays_so_through_later_sums():
    with np.errstate(all="ignore"):
        assert np.isnan((array([-2, 0]) ** 0.5 - 40).values).all()


def test_a_literal_is_rounded_as_its_exact_fraction_is():
    rng = random.Random(2)
    ties = [math.ldexp(2 * rng.randrange(2**23, 2**24) + 1, rng.randrange(-60, 40)) for _ in range(1000)]
    for value in [*ties, *(math.nextafter(tie, way) for tie in ties for way in (0, math.inf)), 2**24 - 0.5]:
        assert literal(value) == nearest(*value.as_integer_ratio())


def test_digits_far_from_a_half_are_those_of_the_long_way(monkeypatch):
    rng, cases = random.Random(3), []
    for _ in range(20_000):
        decimals, half = rng.randrange(5), int(10 ** rng.uniform(-1, 6)) + 0.5
        cases.append(("#####." + "#" * decimals, Single(half * (1 + rng.uniform(-4e-6, 4e-6)) / 10**decimals)))
    quick = [digits.using(*case) for case in cases]
    monkeypatch.setattr(digits, "_STRAY", 1e30)
    assert quick == [digits.using(*case) for case in cases]


def test_a_line_of_columns_is_printed_as_its_tabs_would_be():
    rng, quick, plain = random.Random(4), Sheet(), Sheet()
    for _ in range(2000):
        cells = [(column, "9" * rng.randrange(25)) for column in sorted(rng.sample(range(1, 79), 4))]
        quick.columns(*cells)
        plain.lprint(*(item for column, text in cells for item in (Tab(column), text)))
    assert quick.text == plain.text
