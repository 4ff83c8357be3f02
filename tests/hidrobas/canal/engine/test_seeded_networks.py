"""Ordinary networks with gate moves must finish and keep their water. Run as a module, it reports on 200 of them."""

import time

import pytest

from hidrobas.canal.engine.history import rates_of
from hidrobas.canal.engine.settling import solve
from hidrobas.errors import ComputationError
from tests.reference.seeded_networks import seeded_network
from tests.support import seeds


@pytest.mark.parametrize("seed", seeds(range(3), 15))
def test_a_seeded_network_finishes_and_keeps_its_water(seed):
    history, gap, _ = solve(*seeded_network(seed), effort=0)
    assert history.times[-1] == seeded_network(seed)[1]
    assert gap is not None
    assert abs(history.continuity) < 0.01


def test_a_steady_start_is_found_for_small_laterals_of_a_great_canal():
    history = solve(seeded_network(82)[0], 0).history
    spilt = rates_of(history.system, history.first, 0).spilt.sum()
    assert abs(history.head_flows - history.tail_flows).sum() == pytest.approx(spilt, abs=1e-3)
    assert history.head_flows.max() > 10


def report(count):
    print("seed, settled, continuity (%), last change of level (m) and of flow, seconds")
    for seed in range(count):
        began = time.process_time()
        try:
            history, gap, is_settled = solve(*seeded_network(seed))
        except ComputationError as refusal:
            print(f"{seed}, refused: {refusal}", flush=True)
            continue
        changes = f"{gap.level:.4f}, {gap.flow:.4f}" if gap else "nan, nan"
        print(
            f"{seed}, {is_settled}, {history.continuity:.1e}, {changes}, {time.process_time() - began:.1f}", flush=True
        )


if __name__ == "__main__":
    report(200)
