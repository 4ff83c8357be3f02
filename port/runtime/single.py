"""GW-BASIC's single-precision arithmetic, whose rounding decides the theses' last digits.

A number has a 24-bit mantissa, as in IEEE float32, but sums, products and powers round
differently. docs/fidelity.md states the rules. The functions here work on plain floats, which
hold every such number, and every exact sum or product of two, without error.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import repeat
from math import copysign, floor, fmod, frexp, isfinite, ldexp, ulp

from hidrobas.errors import ComputationError
from hidrobas.message import Message

LIMIT = 2.0**127  # first magnitude that overflows
SMALLEST = 2.0**-128  # anything smaller becomes 0
_TO_24_BITS = 3 * 2.0**80  # times a double's last place, a lever: added to it, that double keeps 24 bits
_27_TO_24_BITS = 3 * 2.0**54  # the same lever, from the place of the 27th bit
_OVERFLOW = Message(
    "Overflow: un valor rebasó 1.7E+38, el mayor número de precisión sencilla",
    "Overflow: a value passed 1.7E+38, the largest single-precision number",
)


def nearest(numerator: int, denominator: int) -> float:
    """Round an exact fraction to 24 bits, ties away from zero, as INPUT and literals do."""
    if not numerator:
        return 0.0
    top, bottom = abs(numerator), denominator
    shift = 26 - top.bit_length() + bottom.bit_length()
    bits = (top << shift) // bottom if shift >= 0 else top // (bottom << -shift)
    spare = bits.bit_length() - 24
    return copysign(ldexp(((bits >> (spare - 1)) + 1) >> 1, spare - shift), numerator)


def nearest_to(value: float) -> float:
    """As `nearest`, for a positive number that a double holds exactly."""
    unit = ulp(value) * 2.0**29
    return floor(value / unit + 0.5) * unit


@lru_cache(maxsize=512)
def literal(value: float) -> float:
    if not isfinite(value) or abs(value) >= LIMIT:
        raise ComputationError(_OVERFLOW)
    if SMALLEST <= value <= 2**53 and type(value) in (float, int):
        return nearest_to(value)
    return nearest(*value.as_integer_ratio())


def finish(exact: float) -> float:
    """Drop all but 27 bits, then round to 24, ties to even."""
    unit = ulp(exact) * 2.0**26  # of the 27th bit
    lever = unit * _27_TO_24_BITS
    return exact - fmod(exact, unit) + lever - lever


def add(a: float, b: float) -> float:
    """The last line is the whole rule. The lines before it give the same bits sooner, for the usual sums."""
    exact = a + b
    unit = ulp(exact)
    lever = unit * _TO_24_BITS
    if a * b >= 0.0:
        if unit == ulp(a) or unit == ulp(b):  # with no carry, it rounds as IEEE does
            return exact + lever - lever
        return exact - fmod(exact, unit * 2.0**26) + lever - lever  # a carry sheds the sticky bit
    square_a, square_b = a * a, b * b
    if square_a < square_b:
        a, b, square_a, square_b = b, a, square_b, square_a
    if square_a <= 64.0 * square_b:  # too short a shift to reach the sticky bits
        return exact - fmod(exact, unit * 2.0**26) + lever - lever
    if unit == ulp(a) and square_a < 2.0**28 * square_b:  # with no borrow, any sticky bits take away the 27th bit
        return exact - (fmod(exact, unit * 2.0**26) and fmod(exact, unit * 2.0**27)) + lever - lever
    return finish(a + _shifted(b, frexp(a)[1]))


def _shifted(b: float, exponent: int) -> float:
    """What is left of the smaller term of a sum, once it is brought to the exponent of the larger."""
    mantissa, lower = frexp(b)
    shift = exponent - lower
    if shift <= 3:
        return b
    if shift > 24:
        return 0.0
    word = int(abs(mantissa) * 4294967296.0)
    while shift >= 8:
        word = (word >> 8) | (0x20 if word & 0x1FFF else 0)
        shift -= 8
    # Shifting bit by bit sets bit 5 again whenever bit 4 comes out set, so the
    # lowest 1 that passes through bit 5 leaves a trail of ones behind it.
    passing = word & ((0x20 << shift) - 0x20)
    if passing:
        word |= (0x40 << shift) - (passing & -passing)
    return copysign(ldexp(word >> shift, exponent - 32), mantissa)


def divide(a: float, b: float) -> float:
    if not b:
        raise ComputationError(Message("División entre cero", "Division by zero"))
    quotient = a / b
    lever = ulp(quotient) * _TO_24_BITS
    return quotient + lever - lever


def _constants(*values: float) -> tuple[float, ...]:
    return tuple(literal(value) for value in values)


LOG_TOP = _constants(4.8114748, 6.10585213, -8.86266041, -2.05466676)
LOG_BOTTOM = _constants(1, 6.42784214, 4.54517078, 0.353553414)
EXP = _constants(0.000207455771, 0.00127100572, 0.00965065137, 0.055496566, 0.240227133, 0.693147182, 1)
LN_2, LOG2_E = _constants(0.693147182, 1.44269502)


def polynomial(coefficients: tuple[float, ...], x: float) -> float:
    """The highest power's coefficient comes first."""
    total = coefficients[0]
    for coefficient in coefficients[1:]:
        total = add(finish(total * x), coefficient)
    return total


# Powers take most of a long routing's time, so `log` and `exp` take short cuts through their polynomials. A sum
# whose power of two is known beforehand needs only a lever, if its terms have one sign and there is no carry or no 28th
# bit. The tests hold both functions to the rules, term by term.
_LEVER_OF_4, _LEVER_OF_8 = ulp(4.0) * _TO_24_BITS, ulp(8.0) * _TO_24_BITS
_EXP_TERMS = [(term, ldexp(1.0, frexp(term)[1]), ulp(term) * _TO_24_BITS) for term in EXP[1:]]


def log(x: float) -> float:
    if x == 1.0:
        return 0.0
    m, exponent = frexp(x)
    (p3, p2, p1, p0), (_, q2, q1, q0) = LOG_TOP, LOG_BOTTOM
    top = finish((finish(p3 * m) + p2 + _LEVER_OF_8 - _LEVER_OF_8) * m) + p1  # this last sum is exact
    bottom = finish((m + q2 + _LEVER_OF_4 - _LEVER_OF_4) * m) + q1 + _LEVER_OF_8 - _LEVER_OF_8
    log2 = add(float(exponent), divide(add(p0, finish(top * m)), add(finish(bottom * m), q0)))
    return finish(log2 * LN_2)


def exp(x: float) -> float:
    z = finish(x * LOG2_E)
    if z >= 127.0:
        raise ComputationError(_OVERFLOW)
    if -(2.0**-25) < z < 2.0**-25:
        return 1.0
    whole = floor(z)
    if whole <= -129:
        return 0.0
    f = z - whole if whole >= 0 else add(z, -whole)  # a positive number sheds its whole part exactly
    total = EXP[0]
    for coefficient, next_power, lever in _EXP_TERMS:
        term = total * f
        unit = ulp(term) * 2.0**26  # `finish`, written out for a positive number
        term = term - term % unit + unit * _27_TO_24_BITS - unit * _27_TO_24_BITS
        total = term + coefficient
        total = total + lever - lever if total < next_power else finish(total)
    return ldexp(total, whole)


def _whole_power(x: float, n: int) -> float:
    total = 1.0
    while n:
        if n & 1:
            total = finish(total * x)
        n >>= 1
        if n:
            x = finish(x * x)
        if abs(x) >= LIMIT or abs(total) >= LIMIT:
            raise ComputationError(_OVERFLOW)
    return total


@lru_cache(maxsize=64)  # the Puls passes ask for the same powers again and again
def power(x: float, y: float) -> float:
    if x > 0.0 and y > 0.0 and y % 1.0:
        return exp(finish(y * log(x)))
    if x < 0 and (y != floor(y) or abs(y) >= 2**24):
        raise ComputationError(
            Message(
                f"Illegal function call: {x:.7g} es negativo y no tiene potencia {y:.7g}",
                f"Illegal function call: {x:.7g} is negative and has no power {y:.7g}",
            )
        )
    if y < 0:
        inverse = power(x, -y)
        if x and abs(inverse) < SMALLEST:
            raise ComputationError(_OVERFLOW)
        return divide(1.0, inverse)
    if y == floor(y) and y < 2**15:
        return _whole_power(x, int(y))
    size = exp(finish(y * log(abs(x)))) if x else 0.0
    return -size if x < 0 and y % 2 else size


_new = float.__new__


def _result(value: float) -> Single:
    size = abs(value)
    if size >= LIMIT:
        raise ComputationError(_OVERFLOW)
    return _new(Single, value if size >= SMALLEST else 0.0)


def _operand(value: float) -> float:
    return value.real if type(value) is Single else literal(value)


class Single(float):
    """A GW-BASIC single. A plain number that meets one in `+ - * / **` is read as a literal.

    So a formula written once runs in 1990 arithmetic on Singles and in double precision on floats.
    The five commonest operators write out `_operand`, and `_result` for a positive number, to save two calls each.
    """

    __slots__ = ()

    def __new__(cls, value: float = 0.0) -> Single:
        return _result(_operand(value))

    def __add__(self, other: float) -> Single:
        value = add(self.real, other.real if type(other) is Single else literal(other))
        return _new(Single, value) if SMALLEST <= value < LIMIT else _result(value)

    def __sub__(self, other: float) -> Single:
        value = add(self.real, -(other.real if type(other) is Single else literal(other)))
        return _new(Single, value) if SMALLEST <= value < LIMIT else _result(value)

    def __rsub__(self, other: float) -> Single:
        return _result(add(_operand(other), -self.real))

    def __mul__(self, other: float) -> Single:
        value = finish(self.real * (other.real if type(other) is Single else literal(other)))
        return _new(Single, value) if SMALLEST <= value < LIMIT else _result(value)

    def __truediv__(self, other: float) -> Single:
        value = divide(self.real, other.real if type(other) is Single else literal(other))
        return _new(Single, value) if SMALLEST <= value < LIMIT else _result(value)

    def __rtruediv__(self, other: float) -> Single:
        return _result(divide(_operand(other), self.real))

    def __pow__(self, other: float) -> Single:  # type: ignore[override]
        value = power(self.real, other.real if type(other) is Single else literal(other))
        return _new(Single, value) if SMALLEST <= value < LIMIT else _result(value)

    def __rpow__(self, other: float) -> Single:  # type: ignore[override]
        return _result(power(_operand(other), self.real))

    def __neg__(self) -> Single:
        return _result(-self.real)

    def __abs__(self) -> Single:
        return _result(abs(self.real))

    __radd__ = __add__
    __rmul__ = __mul__


def as_singles(values: Iterable[float]) -> Iterator[Single]:
    """Of numbers that have 24 bits already."""
    return map(_new, repeat(Single), values)


def plain(value: float) -> float:
    """A Single as the float with the fewest digits that means the same; other numbers unchanged."""
    if type(value) is not Single:
        return value
    for digits in (7, 8):
        short = float(f"{value:.{digits}g}")
        if nearest(*short.as_integer_ratio()) == value:
            return short
    return float(f"{value:.9g}")
