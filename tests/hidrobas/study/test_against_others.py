"""Dam studies against a fine-step integration and against EPA SWMM. With -s, each case prints its differences."""

import pytest

from tests.hidrobas.study import fine_steps, swmm_dam
from tests.hidrobas.study.seeded_dams import dam, run
from tests.support import records, seeds

SEEDS = seeds(range(3), 60)


def cases(study, folder):
    """Each row of the table `floods`, with the same case as plain data."""
    scenarios = [{"name": "base"}, *study["scenario"]]
    for scenario, row in zip(scenarios, records(run(study, folder), "floods"), strict=True):
        assert row["SCENARIO"] == scenario["name"]
        works = [work | {"stuck": scenario.get("gates_stuck", 0)} for work in study["work"]]
        start = scenario.get("start_m", study["lake"]["start_m"])
        yield row, (study["lake"]["curve"], works, start, study["flood"][0]["hydrograph"])


def waits_at_its_peak(row, works):
    return any(abs(row["ELMAX"] - level) < 1e-6 for level in fine_steps.jump_levels(works))


def require_agreement(other, row, level, outflow):
    print(f"\n{other} {abs(row['ELMAX'] - level):.5f} m {100 * abs(row['QSMAX'] / outflow - 1):.3f} %")
    assert row["ELMAX"] == pytest.approx(level, abs=0.01)
    assert row["QSMAX"] == pytest.approx(outflow, rel=0.005)


@pytest.mark.parametrize("seed", SEEDS)
def test_against_fine_steps(seed, tmp_path):
    for row, case in cases(dam(seed), tmp_path):
        require_agreement("fine", row, *fine_steps.route(*case))


def within_swmms_laws(study):
    """Openings under a third of the head, and linear flows that a single gate can pass."""
    gates = study["work"][2]
    for index, (level, count, opening) in enumerate(gates.get("stages", [])):
        gates["stages"][index] = (level, count, min(opening, round((level - gates["level_m"]) / 3, 2)))
    for index, (level, flow) in enumerate(gates.get("linear", [])):
        gates["linear"][index] = (level, min(flow, fine_steps.clear_gate(gates, level - gates["level_m"]) * 0.9))
    return study


@pytest.mark.parametrize("seed", SEEDS[:30])
def test_against_swmm(seed, tmp_path):
    """Where the lake waits at a stage, SWMM's rules open and shut the gates at every step, so only levels compare."""
    for row, case in cases(within_swmms_laws(dam(seed)), tmp_path):
        level, outflow = swmm_dam.route(*case, tmp_path)
        if waits_at_its_peak(row, works=case[1]):
            print(f"\nwaits {abs(row['ELMAX'] - level):.5f} m")
            assert row["ELMAX"] == pytest.approx(level, abs=0.01)
        else:
            require_agreement("SWMM", row, level, outflow)
