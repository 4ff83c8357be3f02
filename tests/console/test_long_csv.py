"""A long table of figures is written by a quicker way, to the same text."""

import math
import random

from console.export import as_csv, csv_text
from hidrobas.result import Result, Table


def test_every_number_keeps_the_spelling_of_a_short_table():
    rng = random.Random(1)
    odd = [0.0, -0.0, 1e-4, 9.9e-5, 1e-5, 1e15, 1e16, 1e22, 5e-324, math.inf, math.nan, 0.1, 100.00001, 7]
    rows = [
        [step, rng.uniform(-1, 1) * 10 ** rng.uniform(-7, 18), rng.choice(odd * 2 + [1.5] * 50)]
        for step in range(20_000)
    ]
    for table in (rows, [[step, rng.uniform(1, 9), -0.25] for step in range(6000)]):
        result = Result({"t": Table(["A", "B", "C"], ["", "m", ""], table)}, {}, [], None)
        assert as_csv([result]).split("\n") == csv_text([["A", "B (m)", "C"], *table]).split("\n")
