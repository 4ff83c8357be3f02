"""What a column's values say of it: whether they can be a quantity, and how they stand to a rival's."""

from collections.abc import Sequence
from itertools import pairwise
from math import isclose

from hidrobas.tables.block import Column
from hidrobas.tables.cells import is_error, is_value, mostly, sample
from hidrobas.tables.numbers import plain_numbers
from hidrobas.tables.numerals import chainage, readings

Values = list[float | None]  # None where a cell is no number
_ROUNDING = 0.005  # by which two columns that were rounded apart may differ
_YEARS = range(1700, 2201)
_ROUGHNESS = 0.005, 0.3


def rough_values(column: Column, mark: str) -> Values:
    """Its numbers in SI units, as far as its heading tells them. They are good for comparing, and refuse nothing."""
    factor = column.heading.unit.factor if column.heading.unit else 1.0
    if mark != "," and (numbers := plain_numbers(column.cells)):
        return [number * factor for number in numbers]
    known: dict[str, float | None] = {}
    for cell in set(column.cells):
        found = readings(cell)
        known[cell] = found.get(mark, next(iter(found.values()))) * factor if found else chainage(cell)
    return list(map(known.__getitem__, column.cells))


def holds_numbers(column: Column) -> bool:
    """Errors count, since they stand where a formula should have given a number."""
    cells = sample(column.cells)
    if not cells:
        return any(map(is_error, column.cells[:50]))
    return mostly([cell[0].isdigit() or is_value(cell) for cell in cells]) or sum(map(is_value, cells)) > 2


def are_years(values: Values) -> bool:
    """Whole years, most of them one after another."""
    years = sorted(value for value in values if value is not None)
    in_range = len(years) > 2 and all(year % 1 == 0 and int(year) in _YEARS for year in years)
    return in_range and mostly([b - a <= 2 for a, b in pairwise(years)])


def counts_rows(values: Values) -> bool:
    numbers = [value for value in values if value is not None]
    return len(numbers) > 2 and numbers[0] in (0, 1) and all(b - a == 1 for a, b in pairwise(numbers))


def can_be_roughness(values: Values) -> bool:
    return mostly([_ROUGHNESS[0] <= value <= _ROUGHNESS[1] for value in values if value is not None])


def is_constant(values: Values) -> bool:
    numbers = [value for value in values if value is not None]
    return len(numbers) > 2 and len(set(numbers)) == 1


def rises_with(values: Values, levels: Values) -> bool:
    """Whether it grows with the level in all but a slip or two, so that a typing error does not disown a column."""
    pairs = sorted((level, value) for level, value in zip(levels, values, strict=True) if None not in (level, value))
    steps = [(after[1] or 0) - (before[1] or 0) for before, after in pairwise(pairs)]
    falls = sum(step < 0 for step in steps)
    return falls < max(2, len(steps) / 4)


def same_extent(values: Values, key: Sequence[bool]) -> bool:
    """Whether it ends on the row where the key does. In tables that touch, each has its own length."""
    return _last([value is not None for value in values]) == _last(key)


def _last(present: Sequence[bool]) -> int:
    return max((row for row, is_present in enumerate(present) if is_present), default=-1)


def _close(a: float, b: float, scale: float) -> bool:
    return isclose(a, b, rel_tol=_ROUNDING, abs_tol=scale * _ROUNDING / 10)


def _scale(values: Values) -> float:
    return max((abs(value) for value in values if value is not None), default=0.0)


def are_equal(first: Values, second: Values, *, converted: bool) -> bool:
    """Two columns in different units may differ by their rounding. In one unit they may not differ at all."""
    if not converted:
        return first == second
    scale = _scale(first)
    return all(a == b if a is None or b is None else _close(a, b, scale) for a, b in zip(first, second, strict=True))


def is_sum(whole: Values, parts: Sequence[Values]) -> bool:
    scale = _scale(whole)
    rows = zip(whole, zip(*parts, strict=True), strict=True)
    return len(parts) > 1 and scale > 0 and all(_close(a or 0, sum(b or 0 for b in row), scale) for a, row in rows)


def is_running_sum(whole: Values, part: Values) -> bool:
    steps = [(after or 0) - (before or 0) for before, after in pairwise(whole)]
    scale = _scale(whole)
    return len(steps) > 2 and all(_close(step, each or 0, scale) for step, each in zip(steps, part[1:], strict=True))


def contains(whole: Values, part: Values) -> bool:
    return all((a or 0) >= (b or 0) * (1 - _ROUNDING) for a, b in zip(whole, part, strict=True))
