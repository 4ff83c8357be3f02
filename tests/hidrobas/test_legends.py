"""A user's names in a figure's legend."""

from hidrobas.figure import Figure, Panel, Series
from hidrobas.labels import FLOW, TIME
from hidrobas.plots import drawn
from hidrobas.words import Words


def test_a_name_that_starts_with_an_underscore_is_shown():
    series = [Series(Words(name, name), [0, 1], [0, 1]) for name in ("_1976", "Tr 100")]
    legend = drawn(Figure("", [Panel(TIME, FLOW, series)]), "en").axes[0].get_legend()
    assert [text.get_text().lstrip("\u200b") for text in legend.get_texts()] == ["_1976", "Tr 100"]
