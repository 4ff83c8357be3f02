"""The level-pool engine against closed forms, the balance of mass and EPA SWMM."""

import math
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hidrobas.errors import ComputationError, InputError
from hidrobas.reservoir.engine import route
from hidrobas.reservoir.storage import LevelTable, Line, PowerLaw
from hidrobas.reservoir.works import Combined, FreeCrest, GatePolicy, Outlet
from tests import swmm


def gamma(peak, count, base=0):
    return [base + peak * (r * math.exp(1 - r)) ** 3 for r in (4 * i / count for i in range(count + 1))]


def test_second_order_convergence_to_the_linear_reservoir():
    """With V = k·Q and an inflow a·(1 - cos wt), the outflow has a closed form."""
    k, a, w, span = 7200, 100, 2 * math.pi / 36000, 36000

    def exact(t):
        forced = (math.cos(w * t) + w * k * math.sin(w * t) - math.exp(-t / k)) / (1 + (w * k) ** 2)
        return a * (1 - math.exp(-t / k) - forced)

    errors = []
    for steps in (10, 20, 40, 80, 160):
        dt = span / steps
        inflow = [a * (1 - math.cos(w * dt * i)) for i in range(steps + 1)]
        rows = route(Line(0, 50 * k), lambda level: 50 * level, inflow, dt, 0).rows
        errors.append(max(abs(row.QS - exact(row.T * 3600)) for row in rows))
    assert [coarse / fine for coarse, fine in pairwise(errors)] == pytest.approx([4] * 4, abs=0.15)


STORAGES = st.one_of(
    st.builds(Line, st.just(0), st.floats(1e3, 1e8), st.just(0)),
    st.builds(PowerLaw, st.floats(1e3, 1e6), st.floats(1, 3), st.just(0)),
    st.just(LevelTable([0, 1, 5, 1e6], [0, 1e4, 1e6, 1e13])),
)
CRESTS = st.builds(FreeCrest, st.floats(0, 10), st.floats(1, 200), st.just(2))
OUTLETS = st.builds(Outlet, st.floats(-1, 5), st.floats(0.1, 20), st.just(0.6))
GATES = st.tuples(st.just(2), st.floats(5, 80), st.floats(0.05, 1), st.floats(2, 6), st.floats(6, 12)).map(
    lambda values: GatePolicy(*values)
)
RATINGS = st.one_of(CRESTS, OUTLETS, GATES, st.builds(Combined, GATES, OUTLETS))


@given(STORAGES, RATINGS, st.lists(st.floats(0, 3000), min_size=2, max_size=30), st.floats(10, 1e5), st.floats(0, 12))
def test_mass_is_conserved_and_nothing_goes_negative(storage, rating, inflow, dt, level):
    inflow = [*inflow, 500]
    rows, total, _ = route(storage, rating, inflow, dt, level)
    entered = sum((a + b) / 2 * dt for a, b in pairwise(inflow))
    stored = storage(rows[-1].EL) - storage(level)
    assert abs(entered - total["SQS"] * 1e6 - stored) <= 1e-9 * entered + 1e-14 * storage(level)
    assert min(min(row.V, row.QS) for row in rows) >= 0


@given(STORAGES, st.lists(st.floats(1, 3000), min_size=2, max_size=30), st.floats(5, 12))
def test_the_volume_released_is_that_under_the_outflow_hydrograph(storage, inflow, level):
    rows, total, _ = route(storage, FreeCrest(5, 20), inflow, 5, level)
    assert total["SQS"] * 1e6 == pytest.approx(sum((a.QS + b.QS) / 2 * 5 for a, b in pairwise(rows)), rel=1e-9)


def weir(crest, length):
    return f"[WEIRS]\nout lake river TRANSVERSE {crest} 2 NO 0 0\n[XSECTIONS]\nout RECT_OPEN 50 {length} 0 0"


RATING = [(0, 0), (2, 10), (4, 80), (7, 400), (15, 2500)]
TABULAR = "[OUTLETS]\nout lake river 0 TABULAR/DEPTH r NO\n[CURVES]\nr RATING 0 0\n" + "".join(
    f"r {level} {flow}\n" for level, flow in RATING[1:]
)
ORIFICE = f"[OUTLETS]\nout lake river 1 FUNCTIONAL/DEPTH {0.6 * 3 * math.sqrt(19.62)} 0.5 NO"


@pytest.mark.parametrize(
    ("storage", "area", "rating", "structure", "start", "peak", "hours"),
    [
        (PowerLaw(586, 2.892), (586 * 2.892, 1.892, 0), FreeCrest(46.94, 100), weir(46.94, 100), 46.94, 2600, 10),
        (Line(0, 3.25e8), (0, 0, 3.25e8), FreeCrest(14, 67), weir(14, 67), 15, 25000, 400),
        (PowerLaw(4e4, 2), (8e4, 1, 0), FreeCrest(12, 15), weir(12, 15), 6, 300, 30),
        (Line(0, 2e4), (0, 0, 2e4), Outlet(1, 3, 0.6), ORIFICE, 1, 40, 4),
        (PowerLaw(9e5, 1.5), (1.35e6, 0.5, 0), LevelTable(*zip(*RATING, strict=True)), TABULAR, 3, 1200, 24),
    ],
    ids=["el-tunal", "large lake", "starts below the crest", "pond with an outlet", "rating table"],
)  # fmt: skip
def test_the_peak_outflow_agrees_with_swmm(storage, area, rating, structure, start, peak, hours):
    inflow, dt = gamma(peak, 200), hours * 18
    theirs = swmm.peak_flow(swmm.reservoir(area, 90, start, structure, inflow, dt, dt / 40))
    ours = route(storage, rating, inflow, dt, start).summary["QSMAX"]
    assert 0.1 * peak < ours < 0.95 * peak
    assert ours == pytest.approx(theirs, rel=0.005)


def test_leaving_the_table_gives_the_time_and_the_level():
    storage = LevelTable([10, 12], [1e6, 2e6])
    with pytest.raises(ComputationError, match=r"step 3 \(t = 3 h\).*reaches 12.000 m, the top"):
        route(storage, lambda level: 0, [100] * 9, 3600, 10)
    with pytest.raises(ComputationError, match=r"step 2 \(t = 2 h\).*falls to 10.000 m, the bottom"):
        route(storage, lambda level: 100, [0] * 9, 3600, 11)
    with pytest.raises(InputError, match="off the curve"):
        route(storage, lambda level: 0, [1, 1], 3600, 9)


def test_an_emptied_lake_releases_what_flows_in():
    rows, total, _ = route(Line(0, 1e4), lambda level: 50, [5] * 6, 600, 3)
    assert [(row.V, row.QS) for row in rows[2:]] == [(0, 5)] * 4
    assert total["SQS"] * 1e6 == pytest.approx(3e4 + 5 * 3000)


def test_the_maxima_are_the_true_ones_with_their_times():
    total = route(Line(0, 1e3), lambda level: 100 * level, [0, 5, 0, 0, 20, 0], 3600, 0, precision=1e-6).summary
    assert (total["QEMAX"], total["TQEMAX"], total["TQSMAX"]) == (20, 4, 4)
    assert total["QSMAX"] == pytest.approx(20 - 20 * 10 / 3600, abs=1e-3)  # a linear reservoir lags a ramp by k


def test_the_lake_waits_at_a_jump_in_the_rating():
    policy = GatePolicy(crest=0, length=36, share=0.42, opens=10)
    rows = route(Line(0, 1e7), policy, [450] * 20, 3600, 10.5).rows
    assert {(row.EL, row.QS) for row in rows[3:]} == {(10, 450)}
    opening = policy.opening_for(10, 450)
    assert 3.4 * 36 * opening * math.sqrt(10 - opening / 2) == pytest.approx(450)
