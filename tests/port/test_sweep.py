"""Seeded answers from all over their valid ranges end in a finite result or a clear refusal."""

import random

import pytest

from tests import sweep

THESIS_2000 = ("estext", "hidagu", "damehidq", "damehidv", "nucaci", "nuveco", "inaimo", "inacub", "spillway-design")


@pytest.mark.parametrize("seeds", [range(40), pytest.param(range(40, 640), marks=pytest.mark.slow)], ids=len)
@pytest.mark.parametrize("program", THESIS_2000)
def test_any_valid_answers_end_in_a_result_or_a_message(program, seeds):
    results = 0
    for seed in seeds:
        values = sweep.answers(random.Random(seed), program)
        if program == "inaimo":
            values["NS"] = min(values.get("NS", 30), 40)
        results += sweep.outcome(program, seed % 3 == 0, values) is not None
    assert results > len(seeds) / 5


LAKE = {"elevation": [0, 50], "volume": [0, 2e9]}
LAW = {"MX": 6.7, "SX": 0.7, "MY": 4.5, "SY": 0.8, "XY": 0.8}
FEW = {"JOINT": "B", "SAMPLES": 50, "STEPS": 20}
LATER = {  # what each needs, and what is held small
    "basin": ({"A": 100, "LT": 50}, {}),
    "peak-flow": ({"A": 100, "P": 150, "D": 2, "CN": 70}, {}),
    "frequency": ({"SERIES": {"peak": [(i * 37) % 101 + i * i for i in range(22)]}}, {"BOOT": 0}),
    "design-flood": (LAW, {"JOINT": "B"}),
    "risk": ({"CURVE": LAKE, "L": 50, "S": 0.4, **LAW}, {"WORKS": "B", "CRESTA": 1, "ELEVIN": 1, **FEW}),
    "spillway-size": ({"CURVE": LAKE, "CRESTA": 1, **LAW}, {"TASK": "B", "TR": 10, "CROWN": 9, **FEW}),
}  # fmt: skip


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seeds", [range(20), pytest.param(range(20, 420), marks=pytest.mark.slow)], ids=len)
@pytest.mark.parametrize("program", LATER)
def test_the_same_for_the_methods_with_no_listing(program, seeds):
    needed, held = LATER[program]
    values = (needed | sweep.answers(random.Random(seed), program) | held for seed in seeds)
    assert sum(sweep.outcome(program, False, given) is not None for given in values) > len(seeds) / 5
