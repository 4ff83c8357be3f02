"""Each remedy, written back into its study, meets the limit, and one step less does not."""

from copy import deepcopy

import pytest

from tests.hidrobas.study.seeded_dams import dam, run
from tests.support import records

STEPS = {"length": 0.1, "start": 0.01, "share": 0.001}


def changed(study, lever, value):
    study = deepcopy(study)
    if lever == "start":
        for keys in (study["lake"], *study["scenario"]):
            if "start_m" in keys:
                keys["start_m"] = min(keys["start_m"], value)
    elif lever == "length":
        study["work"][0]["length_m"] = value
    else:
        study["work"][2]["share"] = value
    return study


def worst(study, folder):
    rows = records(run({key: value for key, value in study.items() if key != "limits"}, folder), "floods")
    return {"level": max(row["ELMAX"] for row in rows), "outflow": max(row["QSMAX"] for row in rows)}


def require_the_nearest(study, remedy, folder):
    def unmet(value):
        reached = worst(changed(study, remedy["CHANGE"], round(value, 6)), folder)
        return [name for name, bound in bounds.items() if reached[name] > bound + 1e-9]

    bounds = {key.split("_")[0]: bound for key, bound in study["limits"].items()}
    needed, step = remedy["NEEDED"], STEPS[remedy["CHANGE"]]
    assert remedy["LIMIT"] not in unmet(needed)
    assert ", ".join(unmet(needed)) == remedy["UNMET"]
    assert remedy["LIMIT"] in unmet(needed - step if needed > remedy["NOW"] else needed + step)


@pytest.mark.parametrize("seed", [1, *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(2, 14))])
def test_every_remedy_is_just_enough(seed, tmp_path):
    study = dam(seed)
    reached = worst(study, tmp_path)
    study["limits"] = {"level_m": round(reached["level"] - 0.2, 2), "outflow_m3s": round(0.9 * reached["outflow"], 1)}
    found = [remedy for remedy in records(run(study, tmp_path), "remedies") if remedy["NEEDED"] is not None]
    assert found
    for remedy in found:
        require_the_nearest(study, remedy, tmp_path)


@pytest.mark.parametrize(
    ("seed", "lever", "value"),
    [(8, "length", 4.7), (10, "share", 0.967), (13, "share", 0.533), (12, "length", 10.7)],
    ids=["a longer crest", "a larger share", "a share in a dip", "the nearer of two lengths"],
)
def test_an_outflow_that_falls_and_rises_again(seed, lever, value, tmp_path):
    """The limit is one that `value` meets, so the remedy exists and is no further."""
    study = dam(seed)
    del study["scenario"][seed % 2 :]
    study["limits"] = {"outflow_m3s": 1.004 * worst(changed(study, lever, value), tmp_path)["outflow"]}
    (remedy,) = records(run(study, tmp_path), "remedies", CHANGE=lever)
    assert abs(remedy["NEEDED"] - remedy["NOW"]) <= abs(value - remedy["NOW"])
    require_the_nearest(study, remedy, tmp_path)
