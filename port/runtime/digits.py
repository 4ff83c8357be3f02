"""Numbers as text: PRINT's free format and PRINT USING.

A Single, a Double or a Commodore Real is converted the way its BASIC did it, in its own arithmetic, which is not
always the nearest decimal. Any other number is taken to 16 digits and rounded from there, halves away from zero, as in
QBasic.
"""

from functools import cache
from math import ceil, frexp, isfinite, log10

from hidrobas.errors import ComputationError
from hidrobas.message import Message
from port.runtime import commodore, double, single
from port.runtime.commodore import Real
from port.runtime.double import Double
from port.runtime.single import Single, nearest, nearest_to

COMMODORE = commodore.DIGITS
_TENTH, _DOUBLE_TENTH = single.literal(0.1), double.scaled(1, -1)
# The binary exponents for which GW-BASIC's table of tens departs from the logarithm.
_ONE_TEN_FEWER = {-103, -100, -97, -94, -90, -87, -84, -80, -77, -70, -67, -64, -60, -57}
_OF_GW_BASIC = (Single, Double)
_STRAY = 2e-6  # of a single: twice what its roundings on the way to the digits can add up to
_SIXTEEN_NINES = double.nearest(10**16 - 1)


@cache
def _tens_by_exponent(exponent: int) -> int:
    """The power of ten that gives seven whole digits. Judged by the binary exponent alone, it may fall one short."""
    return min(ceil(7 - exponent * log10(2)) - 1 - (exponent in _ONE_TEN_FEWER), double.MOST_TENS)


def _scaled_single(value: float) -> tuple[float, int]:
    """A positive number brought to 7 whole digits, and the decimals that this moved up. It rounds as `nearest`."""
    moved = 0
    while tens := _tens_by_exponent(frexp(value)[1]):
        moved += tens
        if 0 < tens <= 12:  # a double holds the product exactly
            value = nearest_to(value * 10**tens)
        else:
            top, bottom = value.as_integer_ratio()
            value = nearest(top * 10**tens, bottom) if tens > 0 else nearest(top, bottom * 10**-tens)
    return (value, moved) if value >= 1e6 else (single.finish(value * 10.0), moved + 1)


def _scaled_double(value: float) -> tuple[float, int]:
    """The same, to 16 whole digits."""
    moved = 0
    while tens := _tens_by_exponent(frexp(value)[1]):
        value, moved = double.scaled(value, tens), moved + tens
    if value < 1e6:
        value, moved = double.scaled(value, 1), moved + 1
    value, moved = double.scaled(value, 9), moved + 9
    return (double.multiply(value, _DOUBLE_TENTH), moved - 1) if value > _SIXTEEN_NINES else (value, moved)


def _whole_single(value: float, dropped: int) -> int:
    """A scaled number without its last digits, each dropped by a product with one tenth."""
    for _ in range(dropped):
        value = single.finish(value * _TENTH)
    return int(value if value.is_integer() else single.add(value, 0.5))


def _whole_double(value: float, dropped: int) -> int:
    for _ in range(dropped):
        value = double.multiply(value, _DOUBLE_TENTH)
    return double.whole(value if value == double.floor(value) else double.add(value, 0.5))


def _decimal(size: float) -> tuple[str, int]:
    """The digits that PRINT USING goes on to round as text, and how many stand before the point.

    They are the Commodore's 9, or QBasic's 16.
    """
    if isinstance(size, Real) and size:
        return commodore.significant(size.real)
    if not isfinite(size):
        raise ComputationError(
            Message("Overflow: un resultado no es un número finito", "Overflow: a result is not a finite number")
        )
    digits, _, exponent = f"{size:.15e}".partition("e")
    return digits.replace(".", ""), int(exponent) + 1


def _leading(digits: str, count: int) -> int:
    """The first so many digits as a number, rounded with halves upwards."""
    padded = digits.ljust(count + 1, "0")
    return (int(padded[: count + 1]) + 5) // 10 if count >= 0 else 0


def _units_of_a_single(size: float, decimals: int) -> int:
    """The roundings on GW-BASIC's way to the digits matter only near a half, so most of a long table skips them."""
    exact = size * 10.0**decimals
    if abs(exact % 1.0 - 0.5) > exact * _STRAY:
        return round(exact)
    value, moved = _scaled_single(size)
    whole = _whole_single(value, moved - decimals)
    return whole if moved >= decimals else whole * int(10 ** (decimals - moved))


def _units(number: float, decimals: int) -> int:
    """The size of a number, in units of its last printed place."""
    if isinstance(number, Single):
        return _units_of_a_single(abs(number.real), decimals)
    size = abs(number)
    if isinstance(size, Double) and size:
        value, moved = _scaled_double(size)
        return int(_whole_double(value, moved - decimals) * 10 ** max(decimals - moved, 0))
    digits, point = _decimal(size)
    return _leading(digits, point + decimals)


def significant(size: float, most: int) -> tuple[str, int]:
    """At most so many leading digits of a positive number, and how many stand before its point."""
    if isinstance(size, _OF_GW_BASIC):
        is_single = isinstance(size, Single)
        value, moved = _scaled_single(size.real) if is_single else _scaled_double(size)
        dropped = max((7 if is_single else 16) - most, 0)
        digits = str((_whole_single if is_single else _whole_double)(value, dropped))
        return digits.rstrip("0"), len(digits) + dropped - moved
    digits, point = _decimal(size)
    rounded = str(_leading(digits, most))
    return rounded.rstrip("0"), point + len(rounded) - most


def free(value: float, most: int = 7) -> str:
    """`PRINT value;` : a sign or a space, the digits, and a space.

    `most` is 7 for a single, 16 for a double, and COMMODORE for that machine, which writes under .01 with an E.
    """
    if not value:
        return " 0 "
    digits, point = significant(abs(value), most)
    if 0 < point <= most:
        text = (digits[:point].ljust(point, "0") + "." + digits[point:]).rstrip(".")
    elif point <= 0 and (point >= -1 if most == COMMODORE else len(digits) - point <= most):
        text = "." + "0" * -point + digits
    else:
        text = f"{digits[0]}.{digits[1:]}".rstrip(".") + f"{'D' if most > COMMODORE else 'E'}{point - 1:+03d}"
    return f"{'-' if value < 0 else ' '}{text} "


def using(picture: str, value: float) -> str:
    """`PRINT USING picture; value;` for a picture such as `####.##`.

    A number too wide for the picture is printed whole after a `%`.
    """
    before, point, after = picture.partition(".")
    digits = str(_units(value, len(after))).rjust(len(after) + 1, "0")
    whole, decimals = digits[: len(digits) - len(after)], digits[len(digits) - len(after) :]
    sign = "-" if value < 0 else ""
    if whole == "0" and after and len(before) <= len(sign):
        whole = ""
    text = sign + whole + point + decimals
    return text.rjust(len(picture)) if len(text) <= len(picture) else "%" + text
