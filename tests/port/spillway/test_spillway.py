"""The spillway programs against mathematics, on the inputs that hang the originals, and chained."""

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp

from port.api import run
from port.spillway import air
from port.spillway.flow import trapezoid
from tests.support import numbers

G = 9.81
FULL = {"Q0": 4536, "H0": 21.45, "P": 1}


@pytest.mark.parametrize("q", [5, 126, 140, 170, 199])
def test_the_ogee_has_the_supercritical_root_of_the_energy_cubic(q):
    result = run("nucaci", Q=q, H0=21.45)
    energy = 1.1123 * 21.45 + 2.2
    root = sorted(np.roots([1, -energy, 0, q * q / (2 * G)]))[1]
    assert result.summary["Y"] == approx(root, abs=0.01)
    mended = run("nucaci", corrected=True, Q=q, H0=21.45).summary
    root = sorted(np.roots([np.cos(np.radians(mended["TH"])), -(21.45 + 2.2), 0, q * q / (2 * G)]))[1]
    assert mended["Y"] == approx(root)
    assert f"{root:.3f}" in dict(result.warnings)["start-energy"]


def test_an_ogee_passes_its_rated_flow_at_critical_depth_and_then_thins():
    q = 2.2 * 7**1.5
    depths = numbers(run("nucaci", corrected=True, Q=q, H0=7), "ogee", "Y")
    assert depths[0] == approx((q * q / G) ** (1 / 3)) and (np.diff(depths) <= 0).all() and depths[-1] < 0.7 * depths[0]


@pytest.mark.parametrize("values", [FULL, {}])
def test_the_chute_starts_with_the_lakes_energy(values):
    mended = run("nuveco", corrected=True, **values)
    Y, V = numbers(mended, "chute", "Y")[0], numbers(mended, "chute", "V")[0]
    assert Y * np.cos(np.radians(26.63)) + V**2 / (2 * G) == approx(mended.inputs["H0"] + 2, abs=0.01)
    opening = 0.42 * 10.3  # as listed, the flow starts with 1.1123·H0, or with the energy of the jet under the gates
    jet = opening + (1500 / 36 / opening) ** 2 / (2 * G)
    gap = f"{0.1123 * 21.45:.2f} m above" if values else f"{10.3 - jet:.2f} m below"
    assert gap in dict(run("nuveco", **values).warnings)["start-energy"]
    assert "cavitation limit" in dict(mended.warnings)["rough-bed"]


@pytest.mark.parametrize(
    ("program", "values", "named"),
    [
        ("nucaci", {"Q": 205, "H0": 21.45}, "H0 = 21.45"),
        ("nuveco", {"Q0": 3200, "H0": 10.3, "P": 1}, "3200 m³/s"),
        ("inacub", {"Z0": 100}, "Z0 = 100"),
        ("inaimo", {"Y0": 20}, "Y0 = 20"),
        ("inaimo", {"Q": 1500, "Y0": 4, "DZ": 0}, "DZ = 0"),
        ("spillway-design", {"ZB": 200}, "ZB = 200"),
        ("spillway-design", {"QMIN": 5000, "HMIN": 10.3}, "5000 m³/s"),
        ("spillway-design", {"NWALL": 0.05, "S1": 0.01, "L1": 900}, "NWALL = 0.05"),
        ("spillway-design", {"RCO": 9}, "RCO = 9"),
        ("spillway-design", {"AERATORS": 900}, "AERATORS"),
    ],
)
def test_what_has_no_root_names_its_input(cli, program, values, named):
    assert cli("run", program, **values).refused(named, "out of reach", status=1)


def backwater(Q, B, start, slope, length):
    def rise(x, y):
        V = Q / (B * y)
        F = V / np.sqrt(G * y)
        return (slope - (0.012 * F**0.176 * V / (B * y / (B + 2 * y)) ** (2 / 3)) ** 2) / (
            np.sqrt(1 - slope**2) - F * F
        )

    return solve_ivp(rise, (0, length), [start], rtol=1e-10).y[0, -1]


def test_a_decelerating_flow_follows_the_backwater_equation():
    depths = numbers(run("inaimo", corrected=True, Q=4536, Y0=4.24, DZ=0.05, NS=100), "bed", "Y")
    assert depths[-1] == approx(backwater(4536, 43, 4.24, 0.025, 200), abs=1e-4) and depths[-1] > 4.24
    assert numbers(run("inaimo", Q=4536, Y0=4.24, DZ=0.05, NS=100), "bed", "Y") == approx(depths, abs=0.005)


def test_the_friction_length_warns_and_corrected_follows_the_equation():
    message = dict(run("nuveco", **FULL).warnings)["friction-length"]
    assert "24.6" in message and "needs aerators" in message
    result = run("nuveco", corrected=True, **FULL, NS=166)
    depths = numbers(result, "chute", "Y")
    assert depths[-1] == approx(backwater(4536, 43, depths[3], 0.1, 2 * 159), abs=1e-4)
    assert f"{result.summary['V']:.1f}" in message and "friction-length" not in dict(result.warnings)
    assert "friction-length" not in dict(run("nuveco", **FULL, DL=7.08, DZ=0.7).warnings)


def test_the_entry_elevation_warns():
    message = dict(run("inacub").warnings)["entry-elevation"]
    assert "202" in message and "40.42" in message
    assert run("inacub", Z0=147.16).summary["VS"] == approx(27.04, abs=0.01)
    assert "entry-elevation" not in dict(run("inacub", Z0=147.16, ZCC=203.54).warnings)
    moved, given = run("inacub", corrected=True), run("inacub", corrected=True, Z0=147.16, ZCC=203.54)
    assert moved.summary["VS"] == approx(given.summary["VS"], abs=0.02) and "entry-moved" in dict(moved.warnings)
    assert moved.summary["VS"] ** 2 < (1500 / 43 / 1.34) ** 2 + 2 * G * (3.4 + 1.34)  # no more than the fall gives


def test_the_steady_air_is_conserved():
    steady = run("inaimo", corrected=True, NS=60)
    C = numbers(steady, "layers", "C").reshape(-1, 5)
    carried = C[2:] @ [0.7894, 0.948, 1.0322, 1.0918, 1.1385] / 5  # in % of the water's flow
    assert carried == approx(steady.inputs["BE"])
    assert "air-balance" in dict(run("inaimo", NS=60).warnings)
    assert "not-steady" in dict(run("inaimo", Y0=0.5, DZ=1.9, BE=20).warnings)
    assert "section 10" in dict(steady.warnings)["clipped"]


def test_in_uniform_flow_the_steady_air_is_what_the_listings_sweeps_approach():
    flow, entering = trapezoid(1500, 43, 0, 2, 1.5, float), [5, 4, 3, 2, 1]
    swept = air.carry(entering, flow, [flow] * 40, 2, float, 400, intake=6 * 1500 / 43)
    assert air.steady(entering, [flow] * 40, [2] * 40, {0: 6}) == approx(swept)


def test_the_design_is_the_corrected_programs_chained():
    whole = run("spillway-design", AERATORS=[180], N=0.012, NEXP=0.176)
    total, I = whole.summary, numbers(whole, "chute", "I")
    Z, Y, CF = (dict(zip(I, numbers(whole, "chute", name), strict=True)) for name in ("Z", "Y", "CF"))
    drop, step = Z[180] - Z[181], (Z[180] - Z[181]) / np.sin(np.radians(20))
    curve = {name: total[name] for name in ("DLC", "DH2", "DH3")}
    reaches = {"DES": Z[3] - Z[7], "ZPR": Z[7], "DZ": Z[7] - Z[8], "IC": 167, "DL2": step, "DZ2": drop}
    assert run("nuveco", corrected=True, **FULL, **curve, **reaches).summary["Y"] == approx(Y[202])
    BE = numbers(whole, "aerators", "BE")[0]
    below = run("inaimo", corrected=True, Q=4536, Y0=Y[180], BE=BE, DX=step, DZ=drop, NS=22)
    assert numbers(below, "bed", "CF") == approx([CF[i] for i in range(187, 203)])
    assert Z[202] == approx(147.16) and "low-air" in dict(whole.warnings)


def test_placed_aerators_protect_every_fast_section():
    whole = run("spillway-design", lang="en")
    V, CF = numbers(whole, "chute", "V"), numbers(whole, "chute", "CF")
    assert (CF[V > 28] >= 2).all() and whole.summary["NAER"] > 3
    assert "46.81" in whole.sheet.text and "departures" not in run("spillway-design", Q=4000).tables


def test_a_flow_that_the_head_cannot_give_is_warned_of(cli):
    for program, values in (
        ("nuveco", {"Q0": 4536}),
        ("spillway-design", {"QMIN": 900, "HMIN": 10.3, "S": 0.42}),
        ("spillway-design", {"Q": 500}),
    ):
        assert "data-disagree" in cli("run", program, "--json", "-", **values).warnings
    assert "data-disagree" not in cli("run", "nuveco", "--json", "-").warnings
