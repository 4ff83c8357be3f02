"""The arithmetic of single.py on arrays, bit for bit, for numbers of ordinary size.

Nothing overflows here and nothing is refused: where a power has no value, it is NaN.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from port.runtime.single import EXP, LN_2, LOG2_E, LOG_BOTTOM, LOG_TOP, literal

Array = NDArray[np.float64]
_FIRST_27_BITS, _EXPONENT = -(2**26), 0x7FF << 52  # masks for the bits of a double


def _to_24_bits(exact: Array) -> Array:
    return exact.astype(np.float32).astype(np.float64)


def _finish(exact: Array) -> Array:
    return _to_24_bits((exact.view(np.int64) & _FIRST_27_BITS).view(np.float64))


def _add_positive(a: Array, b: float) -> Array:
    """Only a carry makes such a sum differ from IEEE's."""
    bits = (a + b).view(np.int64)
    carried = (bits ^ np.maximum(a, b).view(np.int64)) & _EXPONENT
    return _to_24_bits(np.where(carried, bits & _FIRST_27_BITS, bits).view(np.float64))


def _add(a: Array, b: Array | float) -> Array:
    is_larger = np.abs(a) >= np.abs(b)
    larger, smaller = np.where(is_larger, a, b), np.where(is_larger, b, a)
    exponent, (mantissa, lower) = np.frexp(larger)[1], np.frexp(smaller)
    shift = np.maximum(exponent - lower, 0).astype(np.int64)
    word = (np.abs(mantissa) * (shift <= 24) * 2.0**32).astype(np.int64)
    for bits in range(8, min(int(shift.max()), 24) + 1, 8):
        word = np.where(shift >= bits, (word >> 8) | 0x20 * (word & 0x1FFF > 0), word)
    shift &= 7
    passing = word & ((0x20 << shift) - 0x20)
    word |= ((0x40 << shift) - (passing & -passing)) * (passing > 0)
    left = np.copysign(np.ldexp((word >> shift).astype(np.float64), exponent - 32), mantissa)
    return _finish(larger + np.where(np.isfinite(smaller), left, np.nan))


def _polynomial(coefficients: tuple[float, ...], x: Array) -> Array:
    """For an x that is not negative."""
    total: Array | float = coefficients[0]
    for place, coefficient in enumerate(coefficients[1:], 2):
        total = (_add_positive if min(coefficients[:place]) > 0 else _add)(_finish(total * x), coefficient)
    return np.asarray(total)


def _log(x: Array) -> Array:
    m, exponent = np.frexp(x)
    ratio = _to_24_bits(_polynomial(LOG_TOP, m) / _polynomial(LOG_BOTTOM, m))
    return np.where(x == 1, 0.0, _finish(_add(ratio, exponent.astype(np.float64)) * LN_2))


def _exp(x: Array) -> Array:
    z = _finish(x * LOG2_E)
    whole = np.floor(z)
    f = _add(z, -whole) if (whole < 0).any() else z - whole
    return np.where(np.abs(z) < 2.0**-25, 1.0, np.ldexp(_polynomial(EXP, f), whole.astype(np.int32)))


class Singles:
    """An array of GW-BASIC singles. As with a Single, a plain number that meets one is read as a literal."""

    def __init__(self, values: Array) -> None:
        self.values = values

    def __add__(self, other: Singles | float) -> Singles:
        return Singles(_add(self.values, _operand(other)))

    def __sub__(self, other: Singles | float) -> Singles:
        return Singles(_add(self.values, -_operand(other)))

    def __mul__(self, other: Singles | float) -> Singles:
        return Singles(_finish(self.values * _operand(other)))

    def __truediv__(self, other: Singles | float) -> Singles:
        return Singles(_to_24_bits(self.values / _operand(other)))

    def __pow__(self, exponent: float) -> Singles:
        """Positive numbers alone are raised, and the exponent must be positive and not whole."""
        powers = _exp(_finish(_log(self.values) * literal(exponent)))
        return Singles(np.where(self.values > 0, powers, np.nan))


def _operand(value: Singles | float) -> Array | float:
    return value.values if isinstance(value, Singles) else literal(float(value))
