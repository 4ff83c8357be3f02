"""Two results that the 1987 thesis gives only in its text. The manual says how far each can be checked."""

from math import sqrt

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import trapezoid

from port.api import run
from tests.hidrobas.study.canal import made_up
from tests.support import records

G, WIDTH = 9.81, 6


def closure(minutes, slope, manning, duration_min):
    """Section 3.3's canal, whose slope and roughness are not given. Rows of time, depth above, depth below, flow."""
    head, middle = 1000 * slope, 500 * slope
    shape = {"length_m": 500, "width_m": WIDTH, "manning": manning}
    result = made_up.run(
        duration_min=duration_min,
        every_min=5 / 60,
        reach=[
            made_up.reach("upper", "head", "above", bed_m=[head, middle], **shape),
            made_up.reach("lower", "below", "pond", bed_m=[middle, 0], **shape),
        ],
        gate=[
            made_up.gate("intake", "pool", "head", sill_m=head, width_m=WIDTH, opening_m=0.5),
            made_up.gate("check", "above", "below", sill_m=middle, width_m=WIDTH, opening_m=[[0, 0.7], [minutes, 0.3]]),
        ],
        node=made_up.nodes(pool={"level_m": head + 2}, pond={"level_m": 0.55}),
    )
    above, below = (records(result, "nodes", NODE=name) for name in ("above", "below"))
    passed = records(result, "links", LINK="check")
    return np.array([(a["T"], a["Y"], b["Y"], q["QE"]) for a, b, q in zip(above, below, passed, strict=True)])


@pytest.mark.parametrize(("slope", "manning"), [(0.0005, 0.015), (0.001, 0.015), (0.002, 0.015), (0.001, 0.025)])
@pytest.mark.parametrize(("minutes", "duration_min"), [(10, 4), (1, 0.5)])
def test_a_closing_gate_moves_the_water_one_way_with_none_of_the_thesis_s_swings(minutes, duration_min, slope, manning):
    """The thesis has 1.58 and 0.54 m about 150 s into the slow closure, and 2 m early in the fast one."""
    _, above, below, _ = closure(minutes, slope, manning, duration_min).T
    assert (np.diff(above) > 0).all() and (np.diff(below) < 0).all()
    assert above.max() < (1.58 if minutes == 10 else 2) and below.min() > 0.54


def test_the_first_rise_behind_the_gate_is_that_of_a_small_wave():
    """A wave that stops a flow ΔQ and runs upstream at c - V is ΔQ / (B·(c - V)) high."""
    first, _, later = closure(1, 0.001, 0.015, duration_min=1 / 6)
    depth, flow = (first[1] + later[1]) / 2, (first[3] + later[3]) / 2
    speed = sqrt(G * depth) - flow / (WIDTH * depth)
    assert later[1] - first[1] == approx((first[3] - later[3]) / (WIDTH * speed), rel=0.1)


@pytest.mark.parametrize("corrected", [False, True])
def test_the_extra_water_of_three_hours_falls_short_of_the_thesis_s_2095_m3(corrected):
    """The opening grows by a fifth, and the flow a little less, as the gate's coefficient falls."""
    result = run("canal-gates", corrected=corrected, NJ=50 + 360, TIMES=[0], WATCH=[1])
    times, _, _, flows = np.array(result.tables["hydrographs"].rows).T
    assert times[-1] == 3 * 3600
    extra = trapezoid(flows - flows[0], times)
    assert 0.15 < extra / (flows[0] * times[-1]) < 0.2
    assert extra < 0.65 * 2095
