"""The Commodore's arithmetic as a port uses it. The expected texts are those of BASIC V2, as run by cbmbasic."""

import math
import random

import pytest

from hidrobas.errors import ComputationError
from port.runtime import commodore, digits
from port.runtime.commodore import Real


def printed(value):
    return digits.free(value, digits.COMMODORE).strip()


def test_a_plain_number_that_meets_a_real_is_a_literal():
    total = Real()
    for _ in range(1000):
        total = Real(total + 0.1)
    assert printed(total) == "99.9999963"
    assert [printed(Real(7) ** 2), printed(3 ** Real(4))] == ["49.0000001", "81.0000001"]
    assert printed(100.1 - Real(100)) == ".099999994"
    assert printed(Real(1).through(commodore.atan) * 4) == "3.14159266"


def test_a_result_keeps_40_bits_until_it_is_stored():
    product = Real(0.7) * 1.3
    assert (math.frexp(product)[0] * 2**40).is_integer() and not (math.frexp(product)[0] * 2**32).is_integer()
    assert (math.frexp(Real(product))[0] * 2**32).is_integer()


def test_print_using_rounds_the_nine_digits():
    assert float(Real(1.005)) < 1.005
    assert digits.using("#.##", Real(1.005)) == "1.01"


@pytest.mark.parametrize("name", ["sqrt", "log", "exp", "sin", "cos", "atan"])
def test_the_functions_are_right_to_eight_digits(name):
    rng = random.Random(name)
    for _ in range(300):
        x = commodore.stored(rng.uniform(0.01, 6))
        assert getattr(commodore, name)(x) == pytest.approx(getattr(math, name)(x), rel=5e-9, abs=5e-9)


@pytest.mark.parametrize(
    ("failing", "message"),
    [
        (lambda: Real(1e38) * 10, "Overflow"),
        (lambda: Real(math.inf), "Overflow"),
        (lambda: Real(1) / 0, "Division by zero"),
        (lambda: Real(-8) ** 0.5, "Illegal function call"),
    ],
)
def test_errors(failing, message):
    with pytest.raises(ComputationError, match=message):
        failing()
