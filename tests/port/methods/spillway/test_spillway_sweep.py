"""Seeded spillways against a separate integration, against physics, and against themselves after a change."""

import random
from math import cos, exp, log, radians, sin, sqrt

import pytest
from pytest import approx

from port.api import run
from tests.reference.chute_flow import descend
from tests.support import numbers, records

G = 9.81
ENTRY = -14  # the row of the chute at which the bucket begins
LEVELS = ("ZT", "Z3", "ZS", "ZP", "ZLIP", "ZCC", "ZEND", "ZTW")


def spillway(seed):
    """Heads of 1 to 22 m, and chutes as steep as a gravity dam's face."""
    rng = random.Random(seed)
    head, crest = round(exp(rng.uniform(0, log(22))), 2), rng.uniform(300, 2500)
    bays, bay = rng.randint(1, 6), round(head * rng.uniform(0.6, 2.5), 1)
    slope, length = rng.uniform(0.03, 0.25), rng.uniform(0, 15) * head
    entry = crest - 2 * head - slope * (length + 4) - rng.uniform(2, 4 * head + 6)
    return {
        "Q": rng.uniform(1.75, 2.2) * bays * bay * head**1.5, "H0": head, "CRESTA": crest, "NB": bays, "BC": bay,
        "S1": slope, "L1": length, "ANG2": rng.uniform(16, 55), "ZB": entry, "ANGS": rng.uniform(5, 35),
        "RC": 6 * head, "ZR": entry - 3 * head - rng.uniform(1, 20), "N": rng.uniform(0.008, 0.016),
    }  # fmt: skip


def errors(seed):
    """Of the speeds as a share, and of the depths and levels in metres."""
    result = run("spillway-design", **spillway(seed))
    given, total = result.inputs, result.summary
    full = descend(given, given["Q"], given["H0"], given["N"])
    least = descend(given, given["QMIN"], given["HMIN"], given["N"])
    rough = descend(given, given["Q"], given["H0"], given["NWALL"], 0.176)
    V, Y, Z = (numbers(result, "chute", name) for name in "VYZ")
    speeds = [
        (V[0], full["foot"]), (V[2], full["curve"]), (total["VMILD"], full["knee"]), (V[ENTRY], full["entry"]),
        (total["VS"], full["lip"]), (total["VSMIN"], least["lip"]),
    ]  # fmt: skip
    lengths = [
        (total["Y1"], full["foot"].depth), (Y[3], full["spread"].depth), (Y[ENTRY], full["entry"].depth),
        (Y[-1], full["lip"].depth), (Z[2], full["curve"].level), (total["ZEND"], full["lip"].level),
        (numbers(result, "chute", "YWALL")[ENTRY], max(rough["entry"].depth, full["entry"].depth)),
    ]  # fmt: skip
    assert (Z + V**2 / (2 * G) < given["CRESTA"] + given["H0"]).all()
    assert V[3:] * Y[3:] * given["B0"] == approx(given["Q"])
    return max(abs(ours / right.speed - 1) for ours, right in speeds), max(abs(ours - right) for ours, right in lengths)


@pytest.mark.parametrize("seeds", [range(5), pytest.param(range(5, 200), marks=pytest.mark.slow)], ids=len)
def test_speeds_and_depths_follow_a_separate_integration(seeds):
    for seed in seeds:
        speed, length = errors(seed)
        assert speed < 0.02 and length < 0.05, seed


@pytest.mark.parametrize("seed", range(3))
def test_the_foot_has_the_lakes_energy_and_no_more(seed):
    given = spillway(seed)
    result = run("spillway-design", **given)
    foot = records(result, "ogee")[-1]
    speed = given["Q"] / (given["NB"] * given["BC"] * foot["Y"])
    assert foot["Y"] * cos(radians(foot["TH"])) + speed**2 / (2 * G) - foot["Z"] == approx(given["H0"])
    assert foot["X"] < foot["XWES45"] < foot["XWES"]


@pytest.mark.parametrize("seed", range(3))
def test_a_shifted_datum_shifts_only_levels_and_the_airs_pressure(seed):
    given = spillway(seed) | {"SIGMA": 0, "VCAV": 12}
    low = run("spillway-design", **given)
    high = run("spillway-design", **given | {name: given[name] + 700 for name in ("CRESTA", "ZB", "ZR")})
    expected = low.summary | {name: low.summary[name] + 700 for name in LEVELS}
    assert high.summary["SIGMAMIN"] < expected.pop("SIGMAMIN")
    assert {name: high.summary[name] for name in expected} == approx(expected, abs=1e-5)
    assert numbers(high, "chute", "CF") == approx(numbers(low, "chute", "CF"), abs=1e-5)


@pytest.mark.parametrize("seed", range(3))
def test_a_rougher_bed_is_never_faster_nor_nearer_to_cavitation(seed):
    smooth, rough = (run("spillway-design", **spillway(seed) | {"N": n}) for n in (0.009, 0.015))
    assert (numbers(rough, "chute", "V") <= numbers(smooth, "chute", "V") + 1e-9).all()
    assert rough.summary["SIGMAMIN"] > smooth.summary["SIGMAMIN"] and rough.summary["X"] < smooth.summary["X"]


def test_a_long_chute_settles_at_mannings_normal_depth():
    given = {"Q": 40, "H0": 1.6, "CRESTA": 900, "NB": 1, "S1": 0.1, "L1": 10, "ANG2": 40, "ZB": 600, "ZR": 550}
    result = run("spillway-design", **given, N=0.014, AERATORS=[0])
    depth, width = numbers(result, "chute", "Y")[ENTRY], result.inputs["B0"]
    radius = width * depth / (width + 2 * depth)
    assert width * depth * radius ** (2 / 3) * sqrt(sin(radians(40))) / 0.014 == approx(40, rel=1e-3)


def test_the_default_bed_shows_the_cavitation_that_the_thesiss_hides():
    given = {"Q": 889, "H0": 7, "CRESTA": 500, "L1": 200, "ZB": 452, "ZR": 430}
    assert run("spillway-design", **given, N=0.012, NEXP=0.176).summary["NAER"] == 0
    assert run("spillway-design", **given).summary["NAER"] > 0


def test_a_bend_is_banked_for_the_fastest_section():
    result = run("spillway-design", **spillway(0), RH=400)
    tilt = numbers(result, "chute", "V")[: ENTRY + 1].max() ** 2 / (G * 400)
    assert (result.summary["ST"], result.summary["RISE"]) == approx((tilt, tilt * result.inputs["B0"]))
    assert (numbers(result, "chute", "WALL")[: ENTRY + 1] > numbers(result, "chute", "Y")[: ENTRY + 1] + 0.6).all()
