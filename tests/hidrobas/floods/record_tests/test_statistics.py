"""Each test of a record against SciPy, a published example or a plain count."""

import numpy as np
import pytest
from scipy import signal, stats

from hidrobas.floods.record_tests.change import mann_kendall, pettitt
from hidrobas.floods.record_tests.homogeneity import cramer, helmert, student
from hidrobas.floods.record_tests.independence import anderson, correlogram, lag_one
from hidrobas.floods.record_tests.outliers import HIGH, LOW, grubbs_beck
from hidrobas.floods.record_tests.record import in_order

# The San Bartolomé river at Las Tapias, worked in Ganancias Martínez's thesis, as the METIS project transcribes it.
LAS_TAPIAS = [
    30, 18, 36, 29, 103, 96, 63, 23, 21, 16, 25, 51, 21, 109, 64, 70, 36, 54, 46,
    72, 47, 99, 21, 18, 24, 19, 43, 26, 20, 23, 55, 48, 32, 26, 14, 104, 50, 27,
]  # fmt: skip
# Table 1 of Pettitt (1979), as the manual of R's package wq gives it.
PETTITT = [
    -1.05, 0.96, 1.22, 0.58, -0.98, -0.03, -1.54, -0.71, -0.35, 0.66, 0.44, 0.91, -0.02, -1.42,
    1.26, -1.02, -0.81, 1.66, 1.05, 0.97, 2.14, 1.22, -0.24, 1.60, 0.72, -0.12, 0.44, 0.03,
    0.66, 0.56, 1.37, 1.66, 0.10, 0.80, 1.29, 0.49, -0.07, 1.18, 3.29, 1.84,
]  # fmt: skip


@pytest.fixture(params=[11, 24, 57, 100])
def tied(request):
    """A drifting record with many equal values and some zeros."""
    drift = np.linspace(0, 2, request.param)
    return (np.random.default_rng(request.param).gumbel(1, 2, request.param) + drift).round().clip(0)


def test_the_worked_example_of_las_tapias():
    record = in_order(LAS_TAPIAS)
    runs = helmert(record)
    assert (runs.statistic, round(runs.limit, 2), runs.detail, runs.passes) == (13, 6.08, "S=25 C=12", False)
    assert [round(cramer(record, percent).statistic, 5) for percent in (60, 30)] == [0.49163, 0.76928]
    assert round(student(record).limit, 4) == round(cramer(record, 60).limit, 4) == 2.0281
    assert anderson(record).statistic == 0
    # The thesis weighs each half's sample variance by its 19 years, where Student's t takes 18.
    assert round(student(record).statistic * (18 / 19) ** 0.5, 2) == 0.81


def test_pettitts_own_example():
    found = pettitt(in_order(PETTITT))
    assert (found.statistic, round(found.p, 4), found.detail, found.passes) == (232, 0.0146, "#17/#18", False)


def test_student_is_scipys(tied):
    expected, found = stats.ttest_ind(tied[: len(tied) // 2], tied[len(tied) // 2 :]), student(in_order(tied))
    assert (found.statistic, found.p) == pytest.approx((expected.statistic, expected.pvalue))


def test_mann_kendall_is_scipys_but_for_the_continuity_correction(tied):
    score = int(np.triu(np.sign(tied - tied[:, None])).sum())
    uncorrected = stats.norm.isf(stats.kendalltau(range(len(tied)), tied, method="asymptotic").pvalue / 2)
    found = mann_kendall(in_order(tied))
    assert found.detail == f"S={score}"
    assert found.statistic == pytest.approx(uncorrected * (score - np.sign(score)) / abs(score))


def test_pettitt_is_scipys_largest_mann_whitney_statistic(tied):
    count = len(tied)
    cuts = [2 * stats.mannwhitneyu(tied[:cut], tied[cut:]).statistic - cut * (count - cut) for cut in range(1, count)]
    assert pettitt(in_order(tied)).statistic == np.abs(cuts).max()


def test_the_correlogram_is_scipys(tied):
    products = signal.correlate(tied - tied.mean(), tied - tied.mean())[len(tied) - 1 :]
    found = [point.value for point in correlogram(in_order(tied))]
    assert found == pytest.approx(products[1 : len(tied) // 3 + 1] / products[0])


def test_the_limits_of_the_first_lag_hold_95_percent_of_long_independent_records():
    """Anderson's limits are a little wide for short records: they hold about 97 % at 30 years."""
    records = [in_order(row) for row in np.random.default_rng(1).standard_normal((1000, 100))]
    points = [correlogram(record)[0] for record in records]
    assert np.mean([point.low <= point.value <= point.high for point in points]) == pytest.approx(0.95, abs=0.02)
    assert np.mean([lag_one(record).passes for record in records]) == pytest.approx(0.95, abs=0.02)


def test_the_lag_one_chance_is_that_of_scipys_permutations():
    def products(ranks, axis):
        return (ranks[..., 1:] * ranks[..., :-1]).sum(axis)

    ranks = stats.rankdata(LAS_TAPIAS) - 19.5
    expected = stats.permutation_test([ranks], products, permutation_type="pairings", random_state=1).pvalue
    assert lag_one(in_order(LAS_TAPIAS)).p == pytest.approx(expected, abs=0.015)


def test_years_on_each_side_of_a_gap_are_no_pair():
    years = [*range(1950, 1956), *range(1970, 1976)]
    record = in_order([1] * 6 + [3] * 6, years)
    assert helmert(record).detail == "S=10 C=0"
    assert lag_one(record).detail == "r=1.00"


@pytest.mark.parametrize(("count", "tabled"), [(10, 2.036), (20, 2.385), (30, 2.563), (50, 2.768), (100, 3.017)])
def test_the_outliers_limit_is_the_tabled_kn(count, tabled):
    """The table of one-sided 10 % values, as the package hidrokit gives it."""
    assert grubbs_beck(in_order(range(1, count + 1)), HIGH).limit == pytest.approx(tabled, abs=0.01)


def test_the_outliers_statistics_are_scipys_scores_of_the_logarithms(tied):
    scores, record = stats.zscore(np.log(tied[tied > 0]), ddof=1), in_order(tied)
    assert [grubbs_beck(record, end).statistic for end in (HIGH, LOW)] == pytest.approx([scores.max(), -scores.min()])


def test_an_outlier_s_chance_is_that_of_scipys_t_test_against_the_other_years():
    """Times the number of years, since any of them might have been the farthest."""
    others = np.log(LAS_TAPIAS)
    one_year = stats.ttest_ind([np.log(400)], others, alternative="greater").pvalue
    assert grubbs_beck(in_order([*LAS_TAPIAS, 400]), HIGH).p == pytest.approx(39 * one_year)


def test_anderson_counts_the_share_of_the_lags_that_lie_outside():
    values, lags = np.array([1, 1, 5] * 10), np.arange(1, 11)
    products = signal.correlate(values - values.mean(), values - values.mean())[29:]
    outside = abs(products[lags] / products[0] + 1 / (30 - lags)) > 1.96 * np.sqrt(29 - lags) / (30 - lags)
    found = anderson(in_order(values))
    assert 0 < found.statistic == pytest.approx(100 * outside.mean()) and not found.passes
