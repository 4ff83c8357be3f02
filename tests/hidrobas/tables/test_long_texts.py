"""A very long text that is laid out from its two ends reads as it does line by line."""

import random
from datetime import datetime, timedelta

import pytest

from hidrobas import InputError
from hidrobas.tables import finding
from hidrobas.tables.columns import Field
from hidrobas.tables.grid import TextGrid
from hidrobas.tables.table import TableFile
from tests.support import seeds

COUNT = 3200
SLIPS = ["", "# revisar", "Total|5", "7|", "|7", "7|s/d", "7|1|2|3|4", '7|"8', "t (h)|Q (m3/s)", "7|9999", "7| 8"]


def seeded_text(rng):
    """A hydrograph with a few of the things that people leave above it, beside it, in it and under it."""
    dated, flag, delimiter = rng.random() < 0.3, rng.choice(["", "", "|A"]), rng.choice(",;\t")
    times = (datetime(2001, 1, 1) + timedelta(hours=hour) if dated else hour for hour in range(COUNT))
    rows = [f"{time}|{rng.uniform(0, 500):.2f}{flag}" for time in times]
    lines = [("fecha" if dated else "t (h)") + "|Q (m3/s)" + "|marca" * bool(flag), *rows]
    if rng.random() < 0.3:
        for place, beside in enumerate(["elevación (m)|volumen (hm3)", "10|0", "12|5", "14|30"]):
            lines[place] += "||" + beside
    if rng.random() < 0.4:
        place = rng.choice([rng.randrange(1, COUNT), rng.randrange(140, 310), -rng.randrange(140, 310)])
        lines.insert(place, rng.choice(SLIPS))
    above = rng.choice([[], ["Presa El Sauz", ""], ['"Avenida', 'de diseño"'], ["# aforos"]])
    under = rng.choice([[], ["", "Fuente: aforos"], ["Máximo|499.9"], ["", "año|gasto", "1990|3", "1991|4"]])
    text = "\n".join([*above, *lines, *under])
    return (text.replace(".", ",") if delimiter == ";" else text).replace("|", delimiter)


def outcome(text):
    warnings = []
    file = TableFile("q.csv", [TextGrid("q.csv", text.encode())], lambda *warning: warnings.append(warning))
    try:
        return file.read(Field("time"), Field("inflow")), file.reading, warnings
    except InputError as error:
        return str(error)


@pytest.mark.parametrize("seed", seeds(range(20), 200))
def test_seeded_files(seed, monkeypatch):
    text = seeded_text(random.Random(seed))
    from_its_ends = outcome(text)
    monkeypatch.setattr(finding, "abridged", lambda grid, delimiter: None)
    assert from_its_ends == outcome(text)


def test_most_of_those_files_are_abridged():
    grids = [TextGrid("q.csv", seeded_text(random.Random(seed)).encode()) for seed in range(20)]
    assert sum(bool(finding.abridged(grid, grid.delimiters[0])) for grid in grids) >= 10
