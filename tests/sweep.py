"""Seeded answers from all over a dialog's valid ranges."""

import json
from math import exp, isfinite, log

from console.export import as_json
from hidrobas.errors import HidrobasError
from port.api import run
from port.catalog import PROGRAMS
from port.runtime.dialog import variables


def _number(rng, question, usual, wild):
    low, high = max(question.low, 1e-3 if question.positive else -1e6), min(question.high, 1e6)
    if usual and rng.random() > wild:
        value = usual * exp(rng.gauss(0, 0.4))
    elif rng.random() < 0.3:
        value = rng.choice([low, high])
    else:
        value = exp(rng.uniform(log(low), log(high))) if low > 0 else rng.uniform(low, high)
    value = min(max(value, low), high)
    return round(value) if question.kind == "whole" else value


def answers(rng, program):
    """A few variables moved, near their defaults or anywhere in range."""
    values, share, wild = {}, rng.choice([0.1, 0.3, 0.8]), rng.choice([0, 0.2, 1])
    for question, count_name, *_ in variables(PROGRAMS[program].load().dialog):
        if count_name or rng.random() > share:
            continue
        usual = question.parse("") if question.default else None
        if question.kind in ("number", "whole"):
            values[question.name] = _number(rng, question, usual, wild)
        elif question.kind == "list" and usual:
            values[question.name] = [_number(rng, question, item, wild) for item in usual]
        elif question.kind == "choice":
            values[question.name] = rng.choice(question.keys)
    return values


def outcome(program, corrected, values):
    """The result, all of it finite, or None for a clear refusal. Anything else raises."""
    try:
        result = run(program, corrected=corrected, **values)
    except HidrobasError as error:
        assert len(str(error)) > 20 and "nan" not in str(error).split(), values
        return None
    not_finite = []
    json.loads(as_json(program, [result]), parse_constant=not_finite.append)
    assert not not_finite, values
    assert all(isfinite(y) for panel in result.figure().panels for series in panel.series for y in series.y), values
    return result
