"""Seeded dams against a separately written solver: a result is within 2 % and 5 cm, or it is warned of."""

from functools import cache
from typing import NamedTuple

import numpy as np
import pytest

import hidrobas
from port.api import run
from tests.reference import level_pool, seeded_dams
from tests.support import column, seeds

EXCUSES = {"step-too-long", "beyond-charts"}


class Outcome(NamedTuple):
    program: str
    flow_error: float  # the worst of the peak and the rows, as a share of the peak outflow
    level_error: float  # m
    warned: bool

    @property
    def wrong(self):
        return self.flow_error > 0.02 or self.level_error > 0.05


def judged(program, result, truth):
    def worst(name, rows, most):
        errors = np.subtract(column(result, "routing", name), rows)
        return max(*abs(errors), abs(result.summary[f"{name}MAX"] - most))

    flow, level = worst("QS", truth.outflows, truth.peak), worst("EL", truth.levels, truth.highest)
    return Outcome(program, flow / (truth.peak or 1), level, any(code in EXCUSES for code, _ in result.warnings))


def free(site, seed):
    dam, levels = seeded_dams.free_dam(site, seed), site.levels()
    flows = dam["QT"] + level_pool.free_flow(levels, site.crest, dam["LE"], dam["C"])
    truth = site.truth(levels, level_pool.FixedWorks(levels, flows))
    for program in ("puls-free", "euler-free"):
        yield judged(program, run(program, corrected=True, **dam), truth)


def gated(site, seed):
    dam = seeded_dams.gated_dam(site, seed)
    levels = site.levels([site.crest + share * site.head for share in (0.6, 0.8, 1, 1.33)])
    truth = site.truth(levels, level_pool.Operator(levels, dam))
    yield judged("puls-gated", run("puls-gated", corrected=True, CURVA="B", **dam), truth)
    yield judged("euler-gated", run("euler-gated", corrected=True, **dam), truth)


def files(site):
    """The levels of a survey, and the tables that a user would make."""
    survey = np.array([site.floor, *(site.crest + site.head * np.arange(-4, 33) / 4)])
    curve = {"elevation_m": survey.tolist(), "volume_m3": site.volumes(survey).tolist()}
    return survey, curve, {"time_s": [site.dt * step for step in range(len(site.inflow))], "flow_m3s": site.inflow}


def tabled(site, seed):
    survey, curve, inflow = files(site)
    flows = level_pool.free_flow(survey, site.crest, site.length, 2)
    curve["discharge_m3s"] = flows.tolist()
    truth = site.truth(survey, level_pool.FixedWorks(survey, flows))
    yield judged("semigraphic", run("semigraphic", CURVE=curve, INFLOW=inflow, ELEVIN=site.start), truth)
    yield judged("route", hidrobas.route(curve, inflow, site.start), truth)


def policy(site, seed):
    (survey, curve, inflow), dam = files(site), seeded_dams.policy_dam(site, seed)
    levels = np.union1d(survey, site.levels([dam["HOPEN"], dam["HLS"]]))
    works = level_pool.FixedWorks(levels, level_pool.policy_flow(levels, dam))
    truth = site.truth(levels, works, np.interp(levels, survey, curve["volume_m3"]))
    yield judged("gate-policy", run("gate-policy", CURVE=curve, INFLOW=inflow, **dam), truth)
    gates = hidrobas.GatePolicy(*(dam[name] for name in ("CRESTA", "L", "S", "HOPEN", "HLS", "L2", "CG", "C")))
    yield judged("route", hidrobas.route(curve, inflow, site.start, works=gates), truth)


KINDS = (free, gated, tabled, gated, policy)


@cache
def outcomes(seed):
    return list(KINDS[seed % len(KINDS)](seeded_dams.site(seed), seed))


@pytest.mark.parametrize("seed", seeds(range(5), 200))
def test_no_result_is_wrong_in_silence(seed):
    assert [outcome for outcome in outcomes(seed) if outcome.wrong and not outcome.warned] == []


@pytest.mark.parametrize("seed", [0, 2, 3])
def test_a_free_a_tabled_and_a_gated_dam_are_right_with_no_warning(seed):
    assert not any(outcome.wrong or outcome.warned for outcome in outcomes(seed))


@pytest.mark.slow
def test_the_warnings_are_earned():
    """Warning on every run would pass the first test. Run with -s for the figures of docs/validation.md."""
    runs = [outcome for seed in range(200) for outcome in outcomes(seed)]
    for program in dict.fromkeys(outcome.program for outcome in runs):
        own = [outcome for outcome in runs if outcome.program == program]
        quiet = [outcome for outcome in own if not outcome.warned]
        flow, level = max(outcome.flow_error for outcome in quiet), max(outcome.level_error for outcome in quiet)
        print(f"{program}: {len(quiet)} of {len(own)} unwarned, within {flow:.2%} and {level:.3f} m")
    warned = [outcome for outcome in runs if outcome.warned]
    needless = [outcome for outcome in warned if outcome.flow_error < 0.01 and outcome.level_error < 0.025]
    print(
        f"{len(warned)} warned: {sum(outcome.wrong for outcome in warned)} wrong, {len(needless)} within half of that"
    )
    assert len(needless) < 0.03 * len(runs)
