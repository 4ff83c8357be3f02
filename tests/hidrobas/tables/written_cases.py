"""Tables written on one line, where `|` stands for a line end, and the few numbers that they hold."""

import pytest

FLOOD = [0, 1, 2, 3, 5, 40, 25, 10]
CURVE = [100, 102, 104, 0, 3, 8]
RATED = [*CURVE, 0, 0, 50]
PEAKS = [310, 125, 870, 440, 205]
CFS = 0.3048**3


def unfolded(text):
    return text.replace("|", "\n") + "\n" if isinstance(text, str) else text


def cases(kind, expected, *contents):
    """A content may come with the codes of its warnings, as in (text, "sum-row")."""
    pairs = [content if isinstance(content, tuple) else (content,) for content in contents]
    return [pytest.param(kind, content, expected, set(codes), id=str(content)[:70]) for content, *codes in pairs]
