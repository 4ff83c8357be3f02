"""The warnings and remarks on sound, faulty and awkward records."""

import numpy as np
import pytest

from hidrobas.errors import InputError
from hidrobas.floods.record_tests.verdicts import examine_series
from tests.hidrobas.floods.record_tests.simulation import FAULTY, LENGTHS, SOUND, ordinary, share_warned

STEP = [
    846, 975, 901, 1003, 1014, 750, 680, 1159, 855, 844, 1715, 942, 1158, 945, 1021, 804, 1018, 1193, 965, 1081, 1038,
    748, 566, 508, 434, 338, 624, 476, 550, 634, 548, 675, 457, 585, 469, 696, 634, 374, 388, 412, 751, 467, 518, 434,
]  # fmt: skip
YEARS = range(1961, 2005)


def messages(tests, code):
    return [notice.message for notice in tests.notices if notice.code == code]


def remarks(tests):
    return " ".join(remark.en for remark in tests.remarks)


def test_a_step_is_warned_of_with_its_year():
    (message,) = messages(examine_series(STEP, YEARS), "not-homogeneous")
    assert f"{np.mean(STEP[:22]):.1f} up to 1982 and {np.mean(STEP[22:]):.1f} from 1983" in message
    assert "Helmert, Student, Cramer, Mann-Kendall and Pettitt" in message


def test_the_years_give_the_order():
    values, years = zip(*sorted(zip(STEP, YEARS, strict=True)), strict=True)
    assert examine_series(values, years) == examine_series(STEP, YEARS)


@pytest.mark.parametrize("reverse", [False, True])
def test_a_list_sorted_by_size_is_tested_for_outliers_alone(reverse):
    values = sorted(STEP, reverse=reverse)
    values[5], values[7] = values[7], values[5]
    tests = examine_series(values)
    assert [row[0] for row in tests.table.rows] == ["grubbs-beck"] * 2
    assert not tests.notices and "sorted by size" in remarks(tests)


@pytest.mark.parametrize(
    ("values", "remark"), [([], "fewer than 10"), (STEP[:9], "fewer than 10"), ([7] * 20, "equal")]
)
def test_what_cannot_be_tested_says_so(values, remark):
    tests = examine_series(values)
    assert not tests.table.rows and not tests.notices and remark in remarks(tests)


def test_slips_do_not_hide_each_other():
    values = ordinary(np.random.default_rng(2), len(YEARS))
    values[[3, 10, 20, 30]] = 5200, 4900, 0.4, 0
    tests = examine_series(values, YEARS)
    high, low = messages(tests, "outlier")
    assert high.startswith("5200 (1964) and 4900 (1971) are too high")
    assert low.startswith("0.4 (1981) is too low")
    assert "no flow" in remarks(tests)


def test_gaps_and_repeated_years_are_remarked_on():
    sparse = examine_series(STEP, range(1900, 1988, 2))
    assert "missing from the record: 43" in remarks(sparse) and "Too few years are consecutive" in remarks(sparse)
    assert not {"helmert", "anderson", "lag-one"} & {row[0] for row in sparse.table.rows}
    assert "of one year" in remarks(examine_series(STEP, [1962, *YEARS[1:]]))


@pytest.mark.parametrize(
    ("values", "years", "cause"), [(STEP, YEARS[1:], "44 values but 43 years"), ([*STEP, np.nan], (), "finite number")]
)
def test_bad_input_is_refused(values, years, cause):
    with pytest.raises(InputError, match=cause):
        examine_series(values, years)


@pytest.mark.filterwarnings("error")
def test_awkward_records_give_finite_figures():
    rng = np.random.default_rng(3)
    for _ in range(400):
        count = rng.integers(10, 40)
        levels = rng.choice([0, 0.1, 1, 1, 7, 500], rng.integers(2, 5)) * rng.choice([1e-200, 1, 1e200])
        values = rng.choice(levels, count, p=rng.dirichlet([0.5] * len(levels)))
        years = np.cumsum(rng.choice([0, 1, 1, 1, 2, 9], count))
        rows = examine_series(np.sort(values) if rng.random() < 0.3 else values, years).table.rows
        assert all(np.isfinite(cell) for row in rows for cell in row if isinstance(cell, float))


def test_sound_records_are_left_alone():
    assert np.mean([share_warned(draw, 30, 30) for draw in SOUND.values()]) < 0.2


@pytest.mark.slow
@pytest.mark.parametrize("law", SOUND)
def test_four_sound_records_in_five_are_left_alone_under_every_law(law):
    assert max(share_warned(SOUND[law], count, 500) for count in LENGTHS) <= 0.2


@pytest.mark.parametrize("fault", ["step", "trend", "persistence", "ten times", "a tenth", "near zero"])
def test_a_clear_fault_is_caught(fault):
    draw, code = FAULTY[fault]
    assert share_warned(draw, 50, 60, code) >= 0.8
