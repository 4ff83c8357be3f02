"""Dams and floods at the edges: each gives a right number, a warning or a refusal."""

import pytest

from hidrobas.errors import InputError
from hidrobas.reports.document import Tabulation
from hidrobas.reports.plain import plain_text
from tests.hidrobas.study import fine_steps
from tests.hidrobas.study.seeded_dams import daily_record, run
from tests.support import codes, records

CURVE = [(100, 0), (110, 10e6), (120, 30e6)]
CREST = {"kind": "crest", "level_m": 110, "length_m": 20, "coefficient": 2}
GATES = {"kind": "gates", "level_m": 105, "count": 3, "width_m": 8, "coefficient": 2, "stages": [(110, 3, 4)]}
EVERY_METHOD = [
    {"name": "volumes", "method": "volumes", "return_period": 1000},
    {"name": "gamma", "method": "gamma", "return_period": 1000, "time_to_peak_h": 10},
    {"name": "scaling", "method": "scaling", "return_period": 1000, "hydrograph": [(0, 0), (36e3, 5), (99e3, 0)]},
    {"name": "hiemstra", "method": "hiemstra", "return_period": 1000},
]


def hourly(flows):
    return [(3600 * hour, flow) for hour, flow in enumerate(flows)]


def study(curve=CURVE, start=110, works=(CREST,), flows=(0, 300, 600, 300, 100, 0), **more):
    flood = {"name": "flood", "hydrograph": hourly(flows)}
    return {"lake": {"curve": curve, "start_m": start}, "work": list(works), "flood": [flood]} | more


def test_a_lake_over_its_crown_and_past_its_curve(tmp_path):
    result = run(study(flows=(0, 30_000, 0), limits={"crown_m": 112}), tmp_path)
    level, _ = fine_steps.route(CURVE, [CREST], 110, hourly((0, 30_000, 0)))
    assert {"over-crown", "off-curve"} <= set(codes(result))
    assert result.summary["FREEBOARD"] == pytest.approx(112 - level, abs=0.01)
    assert result.summary["PASSES"] is False


@pytest.mark.parametrize(
    ("works", "flows", "code"),
    [
        ([CREST], (0, 600, 500), "flood-extended"),
        ([CREST], (300, 300), "flood-extended"),
        ([GATES], (0, 100, 300), "still-rising"),
        ([CREST], (0, 900, *[0] * 24, 10, 30), "still-rising"),
    ],
    ids=["falling", "level", "while the lake waits at a stage", "in a second wave"],
)
def test_a_hydrograph_cut_short_is_warned(works, flows, code, tmp_path):
    assert code in codes(run(study(works=works, flows=flows), tmp_path))


def test_a_ripple_at_the_end_is_no_second_wave(tmp_path):
    assert not codes(run(study(flows=(0, 600, 100, 5, 6)), tmp_path))


def test_an_empty_lake_releases_only_what_it_has(tmp_path):
    """The inflow is over the outlet's 100 m³/s for 11/3 h, by 3.12 hm³ in all."""
    result = run(study(start=100, works=[CREST, {"kind": "outlet", "flow_m3s": 100}]), tmp_path)
    assert result.summary["ELMAX"] == pytest.approx(103.12, abs=1e-3)
    assert "curve-bottom" in codes(result)


def test_a_curve_with_equal_volumes(tmp_path):
    """The other solver needs some area, so its curve has 0.1 % more."""
    curve = [(100, 0), (105, 0), (110, 1e6), (111, 1e6), (120, 30e6)]
    result = run(study(curve, start=100, limits={"level_m": 111}), tmp_path)
    near = [(100, 0), (105, 1e3), (110, 1e6), (111, 1.001e6), (120, 30e6)]
    level, outflow = fine_steps.route(near, [CREST], 100, hourly((0, 300, 600, 300, 100, 0)))
    assert result.summary["ELMAX"] == pytest.approx(level, abs=0.01)
    assert result.summary["QSMAX"] == pytest.approx(outflow, rel=0.005)


def test_a_lake_with_no_room_passes_the_flood_as_it_comes(tmp_path):
    result = run(study([(100, 0), (120, 1)], start=115), tmp_path)
    assert result.summary["ELMAX"] == pytest.approx(110 + (600 / 40) ** (2 / 3), abs=0.01)
    assert "check-units" in codes(result)


def test_every_method_on_a_record_with_dry_years(tmp_path):
    daily_record(tmp_path / "daily.csv", is_dry=lambda year: year % 4 == 0)
    result = run(study(works=[CREST, GATES], record={"daily": "daily.csv"}, flood=EVERY_METHOD), tmp_path)
    assert "zero-years" in codes(result)
    rows, inflows = records(result, "floods"), records(result, "inflows")
    assert len(rows) == 6
    for row in rows:
        flood = [(3600 * each["T"], each["QE"]) for each in inflows if each["FLOOD"] == row["FLOOD"]]
        level, outflow = fine_steps.route(CURVE, [CREST, GATES], 110, flood)
        assert row["ELMAX"] == pytest.approx(level, abs=0.01)
        assert row["QSMAX"] == pytest.approx(outflow, rel=0.005)


def test_a_river_that_never_ran_is_refused(tmp_path):
    daily_record(tmp_path / "daily.csv", is_dry=lambda year: True)
    with pytest.raises(InputError, match="record: all the values are equal"):
        run(study(record={"daily": "daily.csv"}, flood=EVERY_METHOD), tmp_path)


@pytest.mark.parametrize(
    ("hours", "flows", "expected"),
    [
        ((0, 6, 18, 24), (0, 600, 200, 0), set()),
        ((0, 6, 12, 36), (0, 300, 600, 0), set()),
        ((0, 6, 12, 24, 30), (0, 300, 600, 200, 0), {"gap"}),
    ],
    ids=["a sketch", "a sketch with a long fall", "a row missing among even ones"],
)
def test_the_corners_of_a_sketched_flood_are_no_gap(hours, flows, expected, tmp_path):
    flood = {"name": "flood", "hydrograph": [(3600 * hour, flow) for hour, flow in zip(hours, flows, strict=True)]}
    assert set(codes(run(study(flood=[flood]), tmp_path))) == expected


def test_a_sketched_flood_is_printed_hour_by_hour(tmp_path):
    """With no works, the lake holds the triangle's area so far: 1 hm³ is 1 m."""
    flood = {"name": "flood", "hydrograph": [(0, 0), (21_600, 60), (86_400, 0)]}
    document = run(study(start=100, works=[], flood=[flood]), tmp_path).document("en")
    parts = [part for section in document.sections for part in section.parts]
    (rows,) = [part.rows for part in parts if isinstance(part, Tabulation) and part.name == "Routing"]
    assert [row[0] for row in rows] == pytest.approx(range(25))
    assert rows[3][1:] == pytest.approx((30, 0, 100.162, 0.162))


def test_a_remedy_that_would_overtop_the_dam_says_so(tmp_path):
    result = run(study(limits={"crown_m": 112.2, "outflow_m3s": 30}), tmp_path)
    (remedy,) = records(result, "remedies", LIMIT="outflow", CHANGE="length")
    level, _ = fine_steps.route(
        CURVE, [CREST | {"length_m": remedy["NEEDED"]}], 110, hourly((0, 300, 600, 300, 100, 0))
    )
    assert remedy["ELMAX"] == pytest.approx(level, abs=0.001)
    assert f"THE CROWN IS OVERTOPPED by {level - 112.2:.2f} m" in " ".join(plain_text(result.brief("en")).split())
