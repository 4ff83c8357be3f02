"""The spillway's parts against geometry, mechanics and the figures that the thesis prints."""

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad, solve_ivp

from hidrobas.errors import ComputationError, InputError
from hidrobas.reservoir.spillway.aeration import air_intake, cavitation_index, rectangular_vent
from hidrobas.reservoir.spillway.crest import transition_curve, upstream_face, wes_distance
from hidrobas.reservoir.spillway.gates import radial_gate
from hidrobas.reservoir.spillway.jets import bucket_jet, jet_path, ramp_jet, veronese_depth
from hidrobas.reservoir.spillway.stilling import stilling_basin
from hidrobas.reservoir.spillway.walls import cross_slope, freeboard

G = 9.81


def landing(speed, angle, drop, bed_slope=0):
    """x, z and the two speeds of a falling particle where it meets the bed."""

    def clearance(t, state):
        return state[1] + drop + bed_slope * state[0]

    clearance.terminal = True
    start = [0, 0, speed * np.cos(np.radians(angle)), speed * np.sin(np.radians(angle))]
    return solve_ivp(lambda t, state: [*state[2:], 0, -G], (0, 60), start, events=clearance).y[:, -1]


def test_the_bucket_jet_lands_where_a_particle_does():
    jet = bucket_jet(4536, 43, speed=30, angle=20, drop=40, reach_share=0.8, scour_angle=13)
    x = landing(30, 20, 40)[0]
    assert (jet.ideal_reach, jet.reach) == approx((x, 0.8 * x))
    assert jet_path(30, 20, x)[1][-1] == approx(-40)
    assert 4536 / 43 / jet.critical_depth == approx(np.sqrt(G * jet.critical_depth))
    assert jet.scour_depth / (jet.reach - jet.scour_distance) == approx(np.tan(np.radians(13)))


def test_the_ramp_jet_lands_where_a_particle_does():
    x, _, across, up = landing(16, -19, 0.45, np.tan(np.radians(20)))
    assert ramp_jet(16, 0.45, 19, 20) == approx((x, np.degrees(np.arctan2(-up, across)) - 20))


def test_the_transition_is_an_arc_between_its_two_slopes():
    curve = transition_curve(foot_distance=8, foot_angle=25, foot_depth=6, chute_slope=0.1, radius=40)
    half = curve.half_length

    def angle(length):
        return np.radians(25) - length / 40

    assert np.tan(angle(2 * half)) == approx(0.1)
    assert curve.first_drop == approx(quad(lambda length: np.sin(angle(length)), 0, half)[0])
    assert curve.second_drop == approx(quad(lambda length: np.sin(angle(length)), half, 2 * half)[0])
    assert curve.end_distance == approx(8 + quad(lambda length: np.cos(angle(length)), 0, 2 * half)[0])


def test_the_face_falls_at_45_degrees_and_its_crest_is_critical():
    face = upstream_face(head=21.45, crest_level=210, floor_level=199.2)
    assert face.critical_depth == approx(15.91, abs=0.005)  # as printed
    assert face.critical_speed**2 == approx(G * face.critical_depth)
    assert face.nose_distance - face.tangent_distance == approx(face.tangent_level - 199.2)


def test_a_gate_of_3_4_5_triangles():
    gate = radial_gate(radius=5, height=7, pin_height=3, lift=3, crest_width=2)
    assert (gate.pin_distance, gate.arc, gate.open_angle, gate.open_top_height) == approx((3, 90, 0, 8))


def test_the_aerator():
    assert air_intake(depth=4.2, froude=3.92, width=43, vent_area=1) == approx(3.34, abs=0.005)  # as printed
    assert np.prod(rectangular_vent(1.2)) == approx(1.2)


def test_the_cavitation_index_at_sea_level():
    """101325 Pa of air, and 2339 Pa of vapour."""
    assert cavitation_index(3, 30, 0) == approx((101325 + 3000 * G - 2339) / (500 * 30**2), rel=0.001)


def test_the_cavitation_index_in_the_highlands():
    """The standard atmosphere has 79,495 Pa at 2000 m."""
    assert cavitation_index(3, 30, 2000) == approx((79_495 + 3000 * G - 2339) / (500 * 30**2), rel=0.001)


@pytest.mark.parametrize(
    ("function", "arguments", "error", "words"),
    [
        (upstream_face, (10, 200, 205), InputError, "floor_level"),
        (transition_curve, (8, 5, 6, 0.1, 40), ComputationError, "no steeper"),
        (radial_gate, (9, 18, 8, 17, 1), ComputationError, "too short"),
        (bucket_jet, (100, 10, 0, 5, 20, 0.8, 13), InputError, "speed"),
        (ramp_jet, (16, float("nan"), 19, 20), InputError, "step_height"),
        (air_intake, (4, 0.8, 43, 1), InputError, "supercritical"),
        (cavitation_index, (3, 30, 50_000), InputError, "level"),
    ],
)
def test_what_cannot_be_built_is_refused(function, arguments, error, words):
    with pytest.raises(error, match=words):
        function(*arguments)


def test_the_wes_profiles_meet_their_published_equations():
    assert wes_distance(7, 2.5) ** 1.85 == approx(2 * 7**0.85 * 2.5)
    assert wes_distance(7, 2.5, "45°") ** 1.776 == approx(1.873 * 7**0.776 * 2.5)


def test_veronese_and_the_freeboard_give_published_examples():
    """docs/validation.md says where they come from."""
    assert veronese_depth(unit_flow=45, fall=80) == approx(39.82, rel=2e-3)  # its powers were rounded
    assert freeboard(speed=3.5, depth=4.7) == approx(0.84, abs=0.03)  # with the constants rounded to 0.61 and 0.04


def test_a_banked_bed_lies_square_to_the_force_on_the_water():
    assert np.dot([1, cross_slope(speed=25, radius=300)], [25**2 / 300, -G]) == approx(0)


@pytest.mark.parametrize(("speed", "depth", "lengths"), [(28, 0.9, 4.3), (12, 1.5, 6.1)])
def test_a_jump_keeps_its_momentum_and_loses_its_head(speed, depth, lengths):
    basin, q = stilling_basin(speed, depth), speed * depth
    after = basin.sequent_depth
    assert after > depth and q**2 / (G * after) + after**2 / 2 == approx(q**2 / (G * depth) + depth**2 / 2)
    assert basin.head_loss == approx(depth + speed**2 / (2 * G) - after - (q / after) ** 2 / (2 * G))
    assert basin.length == approx(lengths * after)


def test_a_slow_flow_makes_no_jump():
    with pytest.raises(InputError, match="supercritical"):
        stilling_basin(speed=1, depth=2)


def test_the_freeboard_is_the_thesis_s_at_speeds_that_a_chute_has():
    """Its eq. 2.12 by hand. The published example is too slow a flow to tell a cube root from a square one."""
    assert [freeboard(speed=30, depth=1), freeboard(speed=30, depth=8)] == approx([0.6 + 1.11, 0.6 + 2.22])
