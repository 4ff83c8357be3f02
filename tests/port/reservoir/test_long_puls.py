"""A very long PULS-FREE routing, computed in stretches, has the bits of one that goes an instant at a time."""

import math
import random

import pytest

from hidrobas.errors import ComputationError
from port.reservoir import puls_free, puls_stretches
from port.runtime.single import Single
from tests.support import TUNAL, seeds

COUNT = 1500


@pytest.fixture(autouse=True)
def stretches_for_a_shorter_flood(monkeypatch):
    monkeypatch.setattr(puls_free, "LONG", COUNT)
    monkeypatch.setattr(puls_stretches, "_STEPS_TO_ONE", 1)


def routed(dam, DT, flows):
    try:
        return puls_free.transito(dam.above_evo(Single), Single(DT), list(map(Single, flows)))
    except ComputationError as error:
        return str(error)


def both_ways(monkeypatch, *case):
    """The two routings, and the share of the outflows that the first did not have to compute in their turn."""
    calls, outflow = [], puls_free.gosub_salida_libre
    monkeypatch.setattr(puls_free, "gosub_salida_libre", lambda s, EL: calls.append(EL) or outflow(s, EL))
    ahead, in_turn = routed(*case), len(calls)
    monkeypatch.setattr(puls_free, "LONG", math.inf)
    return ahead, routed(*case), 1 - in_turn / (len(calls) - in_turn)


def waves(mean, rng):
    return [mean * (1 + 0.8 * math.sin(instant / 30)) * rng.uniform(0.9, 1.1) for instant in range(COUNT)]


@pytest.mark.parametrize("seed", seeds({0}, 12))
def test_seeded_lakes(seed, monkeypatch):
    rng = random.Random(seed)
    dam = TUNAL._replace(LE=rng.uniform(60, 200), QT=rng.choice([0, 1, 35.5]), N=rng.uniform(2.7, 2.9))
    ahead, in_turn, spared = both_ways(monkeypatch, dam, rng.uniform(1200, 2000), waves(rng.uniform(300, 900), rng))
    assert len(ahead.rows) == COUNT and ahead == in_turn
    assert spared > 0.7


def test_a_lake_that_falls_under_its_crest_and_so_does_not_forget(monkeypatch):
    flows = [flow * (instant % 500 < 300) for instant, flow in enumerate(waves(900, random.Random(1)))]
    ahead, in_turn, spared = both_ways(monkeypatch, TUNAL._replace(QT=30), 2400, flows)
    assert ahead == in_turn and min(row.EL for row in ahead.rows) < TUNAL.CRESTA - 1
    assert 0 < spared < 1


def test_a_lake_that_empties_is_refused_at_the_same_step(monkeypatch):
    flows = waves(900, random.Random(1))[:1000] + [0] * 500
    ahead, in_turn, spared = both_ways(monkeypatch, TUNAL._replace(QT=100), 2400, flows)
    assert ahead == in_turn and "the volume comes out negative" in ahead
    assert spared > 0
