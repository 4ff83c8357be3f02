"""PRINT and PRINT USING. The expected texts are PC-BASIC 2.0.8's."""

from decimal import ROUND_HALF_UP, Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hidrobas.errors import ComputationError
from port.runtime.digits import free, using
from port.runtime.printer import ZONE, Sheet, Tab
from port.runtime.single import Single


@pytest.mark.parametrize("real", [Single, float])
@pytest.mark.parametrize(
    ("picture", "value", "text"),
    [
        ("##.##", 0.125, " 0.13"), ("##.##", 123.456, "%123.46"), ("##.##", -0.125, "-0.13"),
        ("##.##", -0.001, "-0.00"), ("##.##", 99.999, "%100.00"), ("##.##", -9.999, "%-10.00"),
        ("##.##", 0, " 0.00"), ("##.##", 1e10, "%10000000000.00"), ("#.##", -0.5, "-.50"), ("#.##", 0.5, "0.50"),
        (".##", 0.5, ".50"), (".##", -0.5, "%-.50"), ("##", 0.4, " 0"), ("##", 0.5, " 1"), ("##.", 3, " 3."),
    ],
)  # fmt: skip
def test_print_using(real, picture, value, text):
    assert using(picture, real(value)) == text


@pytest.mark.parametrize("real", [Single, float])
@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0, " 0 "), (1e7, " 1E+07 "), (9999999, " 9999999 "), (1.5e7, " 1.5E+07 "), (0.01234567, " 1.234567E-02 "),
        (1e-7, " .0000001 "), (1e-8, " 1E-08 "), (0.00012, " .00012 "), (-0.5, "-.5 "), (123456.78, " 123456.8 "),
    ],
)  # fmt: skip
def test_free_format(real, value, text):
    assert free(real(value)) == text


@given(st.floats(-1e6, 1e6), st.integers(1, 7), st.integers(1, 4))
def test_using_keeps_its_width_and_its_value(value, before, after):
    picture = "#" * before + "." + "#" * after
    text = using(picture, Single(value))
    assert len(text) > len(picture) + 1 if text.startswith("%") else len(text) == len(picture)
    assert abs(float(text.lstrip("%")) - value) <= 0.5 * 10**-after + 1e-6 * abs(value)
    exact = Decimal(value).quantize(Decimal(10) ** -after, ROUND_HALF_UP)
    assert Decimal(using(picture, value).lstrip("%")) == exact


@given(st.integers(1, 999999), st.integers(-12, 12))
def test_a_six_digit_input_prints_back_within_its_seventh_digit(digits, exponent):
    value = float(f"{digits}e{exponent}")
    assert float(free(Single(value))) == pytest.approx(value, rel=3e-7)


@pytest.mark.parametrize("value", [float("inf"), float("nan")])
def test_what_is_no_finite_number_is_never_printed_as_one(value):
    for show in (free, lambda value: using("##.#", value)):
        with pytest.raises(ComputationError, match="Overflow"):
            show(value)


def printed(*items):
    sheet = Sheet()
    sheet.lprint(*items)
    return sheet.text


def test_zones_tabs_and_the_right_margin():
    zoned = [item for letter in "abcdefg" for item in (letter, ZONE)][:-1]
    assert printed(*zoned) == "a             b             c             d             e\nf             g\n"
    assert printed("x" * 55, ZONE, "y") == "x" * 55 + " y\n"
    assert printed("x" * 56, ZONE, "y") == "x" * 56 + "\ny\n"
    assert printed("abcdef", Tab(3), "x", Tab(4), "y") == "abcdef\n  xy\n"
    assert printed("ab", "y" * 100) == "ab" + "y" * 78 + "\n" + "y" * 22 + "\n"
