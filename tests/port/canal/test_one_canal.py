"""The two single-canal schemes against mathematics and against EPA SWMM."""

from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from hidrobas.errors import ComputationError
from port.api import run
from tests import swmm
from tests.reference.saint_venant import route
from tests.support import numbers

SCHEMES = ("canal-sanchez-fuentes", "canal-preissmann")
SLOPE, N, G = 0.0009, 0.015, 9.81
scheme = pytest.mark.parametrize("program", SCHEMES)


def area(y):
    return y * (6 + y)


def friction(Q, y):
    return (N * Q / area(y)) ** 2 / (area(y) / (6 + 2 * 2**0.5 * y)) ** (4 / 3)


def outflow(program, **values):
    return numbers(run(program, corrected=True, WATCH=[11], TIMES=[0], **values), "hydrographs", "Q")


def prism(count, depth):
    x = np.linspace(0, 1000, count)
    return {"station": x, "bed": 0.81 - SLOPE * x, "width": [6] * count, "slope": [1] * count, "depth": [depth] * count}


@scheme
def test_uniform_flow_holds(program):
    normal = brentq(lambda y: friction(10, y) - SLOPE, 0.1, 5, xtol=1e-14)
    result = run(program, corrected=True, SECTIONS=prism(11, normal), QE=[10])
    assert numbers(result, "sections", "Y") == approx(normal, abs=1e-9)
    assert numbers(result, "sections", "Q") == approx(10, abs=1e-8)


@scheme
@pytest.mark.parametrize("Q", [10, 25])
def test_it_settles_on_the_backwater_curve(program, Q):
    def rise(x, y):
        return (SLOPE - friction(Q, y)) / (1 - Q * Q * (6 + 2 * y) / (G * area(y) ** 3))

    curve = solve_ivp(rise, (1000, 0), [1.8], t_eval=np.linspace(1000, 0, 11), rtol=1e-10).y[0][::-1]
    result = run(program, corrected=True, SECTIONS=prism(11, 1.8), QE=np.linspace(10, Q, 30), NJ=421, TIMES=[12000])
    assert numbers(result, "sections", "Y") == approx(curve, abs=0.002)


@scheme
def test_the_thesis_s_flood_agrees_with_an_explicit_solution(program):
    right = route(prism(11, 0), N, 1.8, {"time": [0, 600, 1800], "inflow": [10, 30, 10]}, 2370)
    flows = np.interp(np.arange(80) * 30, right.times, right.flows[:, -1])
    assert outflow(program) == approx(flows, abs=0.01 * 30)  # of the peak


@scheme
@pytest.mark.parametrize("step", [30, 5])
def test_the_peak_outflow_agrees_with_swmm(program, step):
    """SWMM gets the same reaches and an hour to settle. At its default tolerance it stops short, 6 % too high."""
    nodes = "".join(f"n{i} {0.81 - 0.09 * i:.2f} 6 {1 + 0.08 * i} 0 0\n" for i in range(10))
    conduits = "".join(f"c{i} n{i} n{i + 1} 100 {N} 0 0 10 0\n" for i in range(10))
    shapes = "".join(f"c{i} TRAPEZOIDAL 6 6 1 1 1\n" for i in range(10))
    model = (
        swmm.options("DYNWAVE", 6000, step)
        + "INERTIAL_DAMPING NONE\nHEAD_TOLERANCE 1e-12\nMAX_TRIALS 40\n"
        + f"[JUNCTIONS]\n{nodes}[OUTFALLS]\nn10 -0.09 FIXED 1.71 NO\n[CONDUITS]\n{conduits}[XSECTIONS]\n{shapes}"
        + swmm.inflows("n0", [10] * 7 + [30, 20, 10, 10], 600)
    )
    assert outflow(program).max() == approx(swmm.peak_flow(model, "c9"), rel=0.03)


@scheme
def test_the_default_warns_and_corrected_is_consistent(program):
    assert "lagged-area" in dict(run(program).warnings)
    result = run(program, corrected=True)
    assert not result.warnings
    assert numbers(result, "sections", "V") * area(numbers(result, "sections", "Y")) == approx(
        numbers(result, "sections", "Q")
    )
    assert result.summary["QEMAX"] == approx(30)
    assert result.summary["VIN"] == approx(41700, abs=15 * 20)  # each step leans on its end, by half a step at most
    assert "ERROR DE CONTINUIDAD" in result.sheet.text


@scheme
@pytest.mark.parametrize("corrected", [False, True])
def test_each_reach_takes_the_roughness_of_the_section_above_it(program, corrected):
    """Each reach falls at the friction slope of its own n, so the depth is uniform only if each is given that n."""
    roughness = np.array([0.012, 0.03, 0.02, 0.025, 0.5])
    falls = 200 * friction(10, 1.5) * (roughness[:-1] / N) ** 2
    canal = {"station": range(0, 801, 200), "bed": 9 - np.append(0, falls.cumsum()), "width": [6] * 5, "slope": [1] * 5}
    values = {"SECTIONS": canal, "YF": 1.5, "QE": [10], "IC": 300, "NJ": 310}
    result = run(program, corrected=corrected, MANNING=roughness, **values)
    assert numbers(result, "sections", "Y") == approx(1.5, abs=1e-4)
    assert not result.warnings


@scheme
def test_one_roughness_at_every_section_is_that_roughness(program):
    listed, single = run(program, MANNING=[0.02] * 11), run(program, **{"NR" if program == SCHEMES[1] else "N": 0.02})
    assert numbers(listed, "sections", "Q") == approx(numbers(single, "sections", "Q"), rel=1e-9)


def test_an_unsteady_start_is_reported_until_warm_up_wears_it_off():
    assert "9.873 m³/s, and --corrected gives 10.000" in dict(run(SCHEMES[0]).warnings)["cold-start"]
    assert "cold-start" not in dict(run(SCHEMES[0], IC=200, NJ=280).warnings)


@scheme
def test_a_canal_and_a_hydrograph_from_files(cli, program):
    rows = "".join(f"{100 * i};{0.81 - 0.09 * i:.2f};6;1\n".replace(".", ",") for i in range(11))
    Path("c.csv").write_text(
        "Cadenamiento (m);Elevación de plantilla (m);Ancho de plantilla (m);Talud\n" + rows, "cp1252"
    )
    Path("q.csv").write_text("time_min,flow_m3s\n0,10\n10,30\n30,10\n40,10\n")
    options = ("run", program, "--json", "-", "--corrected")
    own = cli(*options, SECTIONS="c.csv", INFLOW="q.csv", YF=1.8, TIMES=[600, 2400])
    thesis = cli(*options, IC=300, NJ=380, TIMES=[600, 2400])
    assert set(own.column("T", "sections")) == {600, 2400}
    assert own.column("Q", "sections") == approx(thesis.column("Q", "sections"), abs=0.01)
    assert cli(*options, SECTIONS="c.csv").refused("no depths", "--set YF=", "--set OUTFALL=")
    assert "inflow-held" in cli(*options, INFLOW="q.csv", NJ=200).warnings
    assert "NJ = 101" in cli(*options, INFLOW="q.csv", NJ=50).warnings["unused-data"]


CHUTE = {"station": [0, 100, 200], "bed": [20, 10, 0], "width": [6] * 3, "slope": [1] * 3}


@scheme
@pytest.mark.parametrize(
    ("values", "refusal", "warning"),
    [
        ({"QE": list(range(10, 100, 3))}, "at t = .* section .* supercritical", "free-fall"),
        ({"SECTIONS": CHUTE, "YF": 1, "NJ": 30}, "at the start.* section .* supercritical", "supercritical"),
        ({"Q0": 1, "YF": 0.5, "QE": [0], "NJ": 200}, "at t = .* section .* dry", "near-dry"),
    ],
)
def test_dry_or_supercritical_flow_stops_the_original_and_is_a_warning_when_corrected(
    program, values, refusal, warning
):
    with pytest.raises(ComputationError, match=f"{refusal}.* --corrected takes such flow"):
        run(program, **values)
    assert warning in dict(run(program, corrected=True, **values).warnings)


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"TIMES": 45}, "not one of the run's times"),
        ({"WATCH": 12}, "no section 12"),
        ({"NJ": 10}, "past the warm-up"),
        ({"L(3)": 0}, "length above 0"),
        ({"MANNING": [0.02, 0.03]}, "needs 11 values"),
        ({"MANNING": [0] * 11}, "MANNING"),
        ({"BB": [1, 2]}, "needs 10 values"),
    ],
)
def test_bad_input(cli, values, words):
    assert cli("run", SCHEMES[0], **values).refused(words)
