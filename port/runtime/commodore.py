"""Commodore BASIC's arithmetic. docs/basic-numbers.md states its rules.

A variable has a 32-bit mantissa, and the accumulator has 8 bits more. A result keeps all 40 until it is stored or
becomes the left operand of another operation, so `A*B` and `B*A` may differ. The functions here work on plain floats,
which hold every such number without error; `Real` gives them Python's operators.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache
from math import copysign, floor, fmod, frexp, isfinite, ldexp, ulp

from hidrobas.errors import ComputationError
from hidrobas.message import Message
from port.runtime.single import LIMIT, SMALLEST

DIGITS = 9
_OVERFLOW = Message(
    "Overflow: un valor rebasó 1.7E+38, el mayor número de la Commodore",
    "Overflow: a value passed 1.7E+38, the Commodore's largest number",
)
_NUMERAL = r"(\d*)\.?(\d*)(?:[Ee]([+-]?\d+))?"


def _ranged(value: float) -> float:
    if SMALLEST <= abs(value) < LIMIT:
        return value
    if abs(value) < SMALLEST:
        return 0.0
    raise ComputationError(_OVERFLOW)


def _rounded(value: float) -> float:
    nudged = value * (1 + 2.0**-45)  # so that a half goes away from zero
    lever = nudged * (2.0**21 + 1)
    return lever - (lever - nudged)


def stored(value: float) -> float:
    """As a variable holds it: rounded to 32 bits."""
    return _ranged(_rounded(value))


def _last_bit(value: float) -> float:
    """The worth of the accumulator's 40th bit."""
    return ulp(value) * 2.0**13


def _cut(value: float, unit: float) -> float:
    return value - fmod(value, unit)


def add(left: float, right: float) -> float:
    left = _rounded(left)
    if not left or not right:
        return left + right
    large, small = (left, right) if abs(left) > abs(right) else (right, left)
    unit = _last_bit(large)
    total = large + _cut(small, unit)
    if (left < 0) != (right < 0):
        return _ranged(total) if abs(total) >= 256 * unit else 0.0
    if _last_bit(small) == unit:  # with nothing to align, a stray carry is added in
        total += copysign(unit, total)
    return _ranged(_cut(total, _last_bit(total)))


def subtract(left: float, right: float) -> float:
    return add(left, -right)


def _product_by_bytes(multiplicand: int, multiplier: int) -> int:
    """The second of two zero bytes in a row shifts the partial product one bit too far."""
    total, slips = 0, False
    for byte in multiplier.to_bytes(5, "little"):
        total = (total >> 8) + multiplicand * byte if byte else total >> (8 + slips)
        slips = not byte
    return total


def multiply(left: float, right: float) -> float:
    (a, a_exponent), (b, b_exponent) = frexp(_rounded(left)), frexp(right)
    multiplicand, multiplier = int(abs(a) * 2.0**32), int(abs(b) * 2.0**40)
    if multiplier & 0xFF0000 or not multiplier & 0xFFFF:
        product = multiplicand * multiplier >> 32
    else:
        product = _product_by_bytes(multiplicand, multiplier)
    return _ranged(copysign(ldexp(product, a_exponent + b_exponent - 40), a * b))


def divide(left: float, right: float) -> float:
    """Both operands are rounded, and the quotient is cut after 34 bits."""
    if not right:
        raise ComputationError(Message("División entre cero", "Division by zero"))
    (a, a_exponent), (b, b_exponent) = frexp(_rounded(left)), frexp(_rounded(right))
    quotient = int(abs(a) * 2.0**65) // int(abs(b) * 2.0**32)
    return _ranged(copysign(ldexp(quotient, a_exponent - b_exponent - 33), a * b))


def compare(left: float, right: float) -> int:
    """The sign of `left - right`. The right side's rounding does not carry out of its last byte."""
    left, near = _rounded(left), _rounded(right)
    if abs(near) <= abs(right) or fmod(near, _last_bit(right) * 2.0**16):
        right = near
    return (left > right) - (left < right)


def _times_ten(value: float) -> float:
    value = _rounded(value)
    return _ranged(2 * add(4 * value, value))


@lru_cache(maxsize=512)
def parsed(numeral: str) -> float:
    """An unsigned numeral, built up digit by digit and then scaled by one ten at a time."""
    match = re.fullmatch(_NUMERAL, numeral)
    if not match:
        raise ValueError(f"{numeral!r} is not a numeral")  # not translated: a fault of the caller
    value = 0.0
    for digit in match[1] + match[2]:
        value = add(_times_ten(value), float(digit))
    tens = int(match[3] or 0) - len(match[2])
    for _ in range(min(abs(tens), 100)):  # by then it has overflowed or vanished
        value = _times_ten(value) if tens > 0 else divide(value, 10.0)
    return value


def significant(size: float) -> tuple[str, int]:
    """The digits that PRINT gives for a positive number, and how many stand before its point."""
    point = DIGITS
    if size < 1:
        size, point = multiply(1e9, size), 0
    while (order := compare(999_999_999.25, size)) < 0:
        size, point = divide(size, 10.0), point + 1
    while compare(99_999_999.90625, size) >= 0:
        size, point = _times_ten(size), point - 1
    return str(floor(add(0.5, size) if order else size)).rstrip("0"), point


def _constants(stored_bytes: str) -> tuple[float, ...]:
    """Numbers from their five bytes: the exponent plus 128, then the mantissa with the sign for its first bit."""
    words = [int(word, 16) for word in stored_bytes.split()]
    return tuple((-1) ** (word >> 31 & 1) * ldexp(word % 2**32 | 2**31, (word >> 32) - 160) for word in words)


PI, _HALF_PI, _TWO_PI = _constants("82490FDAA1 81490FDAA2 83490FDAA2")
_ROOT_2, _LN_2, _LOG2_E = _constants("813504F334 80317217F8 8138AA3B29")
FIRST_SEED, _RANDOM_FACTOR, _RANDOM_ADDEND = _constants("804FC75258 9835447A00 6828B14600")
_LOG = _constants("7F5E56CB79 80139B0B64 8076389316 8238AA3B20")
_EXP = _constants("7134583E56 74167EB31B 772FEEE385 7A1D841C2A 7C6359580A 7E75FDE7C6 8031721810 8100000000")
_SIN = _constants("84E61A2D1B 862807FBF8 8799688901 872335DFE1 86A55DE728 83490FDAA2")
_ATN = _constants(
    "76B383BDD3 791EF4A6F5 7B83FCB010 7C0C1F67CA 7CDE53CBC1 7D1464704C "
    "7DB7EA517A 7D6330887E 7E9244993A 7E4CCC91C7 7FAAAAAA13 8100000000"
)


def _series(coefficients: tuple[float, ...], x: float) -> float:
    x = _rounded(x)
    total = add(coefficients[1], multiply(coefficients[0], x))
    for coefficient in coefficients[2:]:
        total = add(coefficient, multiply(x, total))
    return total


def _odd_series(coefficients: tuple[float, ...], x: float) -> float:
    x = _rounded(x)
    return multiply(x, _series(coefficients, multiply(x, x)))


def log(x: float) -> float:
    if x <= 0:
        raise ComputationError(
            Message(
                f"Illegal function call: {x:.9g} no tiene logaritmo", f"Illegal function call: {x:.9g} has no logarithm"
            )
        )
    mantissa, exponent = frexp(x)
    ratio = subtract(1.0, divide(_ROOT_2, add(_ROOT_2 / 2, mantissa)))
    return multiply(_LN_2, add(add(-0.5, _odd_series(_LOG, ratio)), float(exponent)))


def exp(x: float) -> float:
    twos = multiply(_LOG2_E, x)
    if twos:
        twos += copysign(80 * _last_bit(twos), twos)
        twos = _cut(twos, _last_bit(twos))
    whole = floor(_cut(twos, 256 * _last_bit(twos)))
    if whole >= 127:
        raise ComputationError(_OVERFLOW)
    return _ranged(ldexp(_series(_EXP, -subtract(whole, twos)), whole)) if whole >= -128 else 0.0


@lru_cache(maxsize=256)  # a canal asks for the same roots at every step
def power(x: float, y: float) -> float:
    """Always by logarithms, so `7^2` is 49.0000001."""
    if not y or not x:
        return 0.0 if y else 1.0
    x, y = _rounded(x), _rounded(y)
    if x < 0 and y != floor(y):
        raise ComputationError(
            Message(
                f"Illegal function call: {x:.9g} es negativo y no tiene potencia {y:.9g}",
                f"Illegal function call: {x:.9g} is negative and has no power {y:.9g}",
            )
        )
    size = exp(multiply(y, log(abs(x))))
    return -size if x < 0 and y % 2 else size


def sqrt(x: float) -> float:
    return power(x, 0.5)


def _folded(x: float) -> tuple[float, bool]:
    """The angle of the same sine within a quarter turn of 0, in turns; and whether the cosine is negative."""
    turns = _rounded(divide(x, _TWO_PI))
    short = subtract(0.25, subtract(turns, float(floor(turns))))
    if short >= 0:
        return add(0.25, -short), False
    short = add(0.5, short)
    return -add(0.25, -abs(short)), short >= 0


def sin(x: float) -> float:
    return _odd_series(_SIN, _folded(x)[0])


def cos(x: float) -> float:
    return sin(add(_HALF_PI, x))


def tan(x: float) -> float:
    turns, backward = _folded(x)
    complement = add(0.25, -abs(_rounded(turns)))
    return divide(_odd_series(_SIN, turns), _odd_series(_SIN, -complement if backward else complement))


def atan(x: float) -> float:
    size = abs(x)
    angle = _odd_series(_ATN, size) if size < 1 else subtract(_HALF_PI, _odd_series(_ATN, divide(1.0, size)))
    return -angle if x < 0 else angle


def scrambled(x: float) -> float:
    """RND of a negative number: its mantissa's bytes in reverse, followed by its exponent."""
    mantissa, exponent = frexp(abs(x))
    reversed_bytes = int(mantissa * 2.0**32).to_bytes(4, "little") + bytes([exponent + 128])
    return stored(int.from_bytes(reversed_bytes, "big") / 2.0**40)


def next_random(last: float) -> float:
    return scrambled(add(_RANDOM_ADDEND, multiply(_RANDOM_FACTOR, last)))


def _operand(value: float) -> float:
    if type(value) is Real:
        return value.real
    if not isfinite(value):
        raise ComputationError(_OVERFLOW)
    size = parsed(repr(abs(float(value))).removesuffix(".0"))
    return -size if value < 0 else size


def unrounded(value: float) -> Real:
    """A result of this module's functions as a Real, with all its 40 bits."""
    return float.__new__(Real, value)


def _operator(operation: Callable[[float, float], float]) -> Callable[[Real, float], Real]:
    return lambda left, right: unrounded(operation(left.real, _operand(right)))


def _reflected(operation: Callable[[float, float], float]) -> Callable[[Real, float], Real]:
    return lambda right, left: unrounded(operation(_operand(left), right.real))


class Real(float):
    """A Commodore real. A plain number that meets one in `+ - * / **` is read as a literal.

    `Real(x)` is an assignment: it rounds a result, or reads a plain number as READ and INPUT do.
    """

    __slots__ = ()

    def __new__(cls, value: float = 0.0) -> Real:
        return unrounded(stored(_operand(value)))

    __add__, __radd__ = _operator(add), _reflected(add)
    __sub__, __rsub__ = _operator(subtract), _reflected(subtract)
    __mul__, __rmul__ = _operator(multiply), _reflected(multiply)
    __truediv__, __rtruediv__ = _operator(divide), _reflected(divide)
    __pow__, __rpow__ = _operator(power), _reflected(power)  # type: ignore[assignment]

    def __neg__(self) -> Real:
        return unrounded(-self.real)

    def __abs__(self) -> Real:
        return unrounded(abs(self.real))

    def through(self, function: Callable[[float], float]) -> Real:
        """One of this module's functions of it: `x.through(log)` is `LOG(X)`. `x ** 0.5` is `SQR(X)`."""
        return unrounded(function(self.real))
