"""A very long flood on arrays, against mathematics, an ODE solver and the routing that goes step by step."""

import math
import random

import numpy as np
import pytest
from pytest import approx

from hidrobas import FreeCrest, GatePolicy, Hydrograph, LevelTable, PowerLaw
from hidrobas.errors import ComputationError
from hidrobas.reservoir import engine
from hidrobas.reservoir.long_flood import route_at_once, route_finely_at_once
from hidrobas.reservoir.works import Combined
from port.api import run
from tests.reference import level_pool
from tests.support import codes, seeds

AREA, CONDUCTANCE = 2e6, 100  # m², and m³/s for each metre: a linear lake
LINEAR = LevelTable([0, 20], [0, 20 * AREA]), LevelTable([0, 20], [0, 20 * CONDUCTANCE])


def seeded_lake(rng):
    """Its storage and rating, of each kind in turn, and its crest."""
    law, crest = PowerLaw(rng.uniform(2e3, 2e4), rng.uniform(2, 2.8), 500), rng.uniform(525, 535)
    weir, levels = FreeCrest(crest, rng.uniform(30, 120)), sorted([crest, *range(500, 560, 2)])
    tables = [LevelTable(levels, list(map(curve, levels))) for curve in (law, weir)]
    return rng.choice([law, tables[0]]), rng.choice([weir, tables[1], Combined(weir, lambda level: 3.0)]), crest


def storms(rng, count):
    period, peak = rng.uniform(3, 12), rng.uniform(200, 900)
    return [5 + peak * math.sin(step / period) ** 8 * rng.uniform(0.8, 1) for step in range(count)]


def even(flows, dt):
    return Hydrograph([dt * step for step in range(len(flows))], flows)


def test_a_linear_lake_fills_by_the_powers_of_the_trapezoid_rule():
    dt, share = 60, 60 * CONDUCTANCE / AREA
    flood = engine.route(*LINEAR, [800] * (engine.LONG + 1), dt, 0)
    wanted = 800 * (1 - ((1 - share / 2) / (1 + share / 2)) ** np.arange(engine.LONG + 1))
    assert [row.QS for row in flood.rows] == approx(wanted, rel=1e-11)
    assert flood.summary["CONTINUITY"] == approx(0, abs=1e-10)


@pytest.mark.parametrize("seed", range(12))
def test_the_rows_are_those_of_the_routing_by_trials(seed):
    rng = random.Random(seed)
    (storage, rating, crest), flows = seeded_lake(rng), storms(rng, 400)
    case = storage, rating, flows, rng.choice([300, 1800, 3600]), crest - rng.choice([0, 1.5])
    (rows, released), by_trials = route_at_once(*case, 7200), engine.route(*case, start_time=7200)
    assert np.array(rows) == approx(np.array(by_trials.rows), rel=1e-9, abs=1e-7)
    assert released / 1e6 == approx(by_trials.summary["SQS"], rel=1e-11)


@pytest.mark.parametrize("seed", seeds({0, 1, 2}, 20))
def test_short_steps_give_what_an_ode_solver_does(seed):
    rng = random.Random(seed)
    (storage, rating, crest), flows, dt = seeded_lake(rng), storms(rng, 40), rng.choice([1800, 7200])
    fine = route_finely_at_once(storage, rating, even(flows, dt), dt, crest)
    levels = np.union1d(level_pool.grid(500, crest, 558), range(500, 560, 2))
    works = level_pool.FixedWorks(levels, list(map(rating, levels)))
    truth = level_pool.route(levels, list(map(storage, levels)), works, flows, dt, crest)
    assert [*(row.QS for row in fine.rows), fine.peak] == approx([*truth.outflows, truth.peak], abs=1e-3 * truth.peak)
    assert [*(row.EL for row in fine.rows), fine.highest] == approx([*truth.levels, truth.highest], abs=0.002)


def test_a_spike_between_two_rows_is_routed():
    """Its 1.8 hm³ come in an hour, in which a lake this slow releases a tenth of them at most."""
    flows = [1000 * (step == 5) for step in range(41)]
    fine = route_finely_at_once(*LINEAR, even(flows, 1800), 7200, 0)
    assert max(row.QE for row in fine.rows) == 0 and 0.9 * 1.8e6 / AREA < fine.highest < 1.8e6 / AREA


@pytest.mark.parametrize(
    ("rating", "flow"),
    [
        (LINEAR[1], 2500),  # over the top
        (lambda level: 500.0, 0),  # empty
        (GatePolicy(2, 50, 0.5, opens=3), 100),  # a jump
        (lambda level: math.nan, 100),
    ],
)
def test_what_is_not_plain_is_left_to_the_routing_by_trials(rating, flow):
    assert route_at_once(LINEAR[0], rating, [flow] * 200, 3600, 2) is None
    assert route_finely_at_once(LINEAR[0], rating, even([flow] * 200, 3600), 3600, 2) is None


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("root", [math.sqrt, np.sqrt, lambda head: head**0.5])
def test_a_rating_need_have_no_value_at_levels_that_the_lake_never_sees(root):
    """The lake ends where 40·√(level - 1) passes the inflow."""
    flood = engine.route(LINEAR[0], lambda level: 40 * root(level - 1), [0, *[80] * engine.LONG], 3600, 2)
    assert flood.rows[-1].EL == approx(5)


def test_a_long_flood_that_overtops_the_curve_is_refused_at_its_step():
    with pytest.raises(ComputationError, match=r"at step 500\d .* the top of the curve"):
        engine.route(*LINEAR, [100] * engine.LONG + [9000] * 50, 3600, 1)


@pytest.mark.parametrize(("dt", "warnings"), [(600, {"over-crown"}), (21600, {"over-crown", "step-too-long"})])
def test_a_long_run_warns_as_the_routing_by_trials_does(dt, warnings, monkeypatch):
    times, flows = even([*storms(random.Random(5), engine.LONG), *[0] * 20], dt)
    curve = {"elevation": [0, 20], "volume": [0, 20 * AREA], "outflow": [0, 20 * CONDUCTANCE]}
    case = {"CURVE": curve, "INFLOW": {"time": times, "inflow": flows}, "ELEVIN": 0, "CROWN": 1}
    at_once = run("semigraphic", **case)
    monkeypatch.setattr(engine, "LONG", math.inf)
    by_trials = run("semigraphic", **case)
    assert set(codes(at_once)) == set(codes(by_trials)) == warnings
    assert at_once.sheet.cells == by_trials.sheet.cells
