"""The tail's results on seeded dams, against plain Monte Carlo and a quadrature through a solver that shares no code.

`python -m tests.hidrobas.risk.test_tail_dams` prints the figures of docs/validation.md.
"""

import numpy as np
import pytest
from scipy import optimize, stats

from hidrobas.floods.fits import Fit
from hidrobas.hydrograph import Hydrograph
from hidrobas.reservoir.storage import LevelTable
from hidrobas.reservoir.works import Combined, FreeCrest, GatePolicy, Outlet
from hidrobas.risk.shaping import Shaping
from hidrobas.risk.starts import StartingLevels
from hidrobas.risk.tail.assessment import Wanted, assess
from hidrobas.risk.tail.joint_floods import JointFloods
from hidrobas.risk.tail.scaled_floods import ScaledFloods
from tests.hidrobas.risk.seeded_dam import Dam
from tests.reference import flood_sample as reference
from tests.support import seeds


class GatedDam(Dam):
    """With gates, a free crest and an outlet together. Odd seeds scale one shape, and even ones take the joint law."""

    def __init__(self, seed):
        super().__init__(seed)
        self.is_joint, self.sizes = seed % 2 == 0, stats.gumbel_r(self.peak, 0.8 * self.peak)
        self.shape = Hydrograph(self.volume / self.peak * np.array([0, 0.5, 1, 3]), [0.02, 1, 0.5, 0])
        self.record = self.crest - self.head * self.rng.uniform(0, 1.5, 40)
        self.leaps = self.crest + 0.3 * self.head, self.crest + self.head
        self.axis, self.area = self.levels[1], self.peak / 200

    def assess(self, periods, seed=1):
        gates = GatePolicy(self.crest, self.length / 2, 0.4, *self.leaps)
        works = Combined(gates, FreeCrest(self.leaps[0], self.length), Outlet(self.axis, self.area, 0.6))
        scaled = ScaledFloods(Fit("gumbel", "moments", [self.peak, 0.8 * self.peak]), self.shape, 1)
        floods = JointFloods(self.law, Shaping(4, 500)) if self.is_joint else scaled
        storage, starts = LevelTable(self.levels, self.volumes), StartingLevels.from_record(self.record)
        return assess(storage, works, floods, starts, Wanted(periods, seed=seed))

    def outflow(self, levels):
        gates = reference.gates(self.crest, self.length / 2, 0.4, *self.leaps)(levels)
        outlet = 0.6 * self.area * np.sqrt(2 * 9.81 * np.clip(levels - self.axis, 0, None))
        return gates + reference.weir(self.leaps[0], self.length)(levels) + outlet

    def plain_years(self, count):
        """The levels and outflows of so many independent years."""
        rng, starts = np.random.default_rng(7), np.resize(self.record, count)
        if self.is_joint:
            mean_q, sd_q, mean_v, sd_v, rho = self.law
            covariance = [[sd_q**2, rho * sd_q * sd_v], [rho * sd_q * sd_v, sd_v**2]]
            peaks, volumes = np.exp(rng.multivariate_normal([mean_q, mean_v], covariance, count)).T
            times, inflow = reference.gamma_floods(peaks, volumes, 4, 0)
        else:
            peaks, times = self.sizes.rvs(count, rng).clip(0), np.linspace(0, self.shape.times[-1], 3000)

            def inflow(time):
                return peaks * np.interp(time, *self.shape)

        return reference.maxima(self.levels, self.volumes, self.outflow, starts, times, inflow, self.leaps)

    def level_by_quadrature(self, period, near):
        """Over every recorded level, and over the floods' length. `near` (m) only brackets the root."""
        variates = np.linspace(-1, 6, 57) if self.is_joint else np.linspace(2.5, 5, 101)
        if self.is_joint:
            mean_q, sd_q, mean_v, sd_v, rho = self.law
            sd_length = np.sqrt(sd_q**2 + sd_v**2 - 2 * rho * sd_q * sd_v)  # of ln(volume/peak)
            slope, lengths = (rho * sd_q * sd_v - sd_q**2) / sd_length, np.linspace(-5, 5, 25)
            starts, length, variate = np.meshgrid(self.record, lengths, variates, indexing="ij")
            peaks = np.exp(mean_q + slope * length + np.sqrt(sd_q**2 - slope**2) * variate).ravel()
            volumes = peaks * np.exp(mean_v - mean_q + sd_length * length.ravel())
            (times, inflow), weights = reference.gamma_floods(peaks, volumes, 4, 0), stats.norm.pdf(length[..., 0])
        else:
            starts, variate = np.meshgrid(self.record, variates, indexing="ij")
            peaks, weights = self.sizes.isf(stats.norm.sf(variate.ravel())), np.ones(len(self.record))
            times = np.linspace(0, self.shape.times[-1], 12_000)

            def inflow(time):
                return peaks * np.interp(time, *self.shape)

        levels, _ = reference.maxima(self.levels, self.volumes, self.outflow, starts.ravel(), times, inflow, self.leaps)
        rows = np.minimum(levels, self.levels[-1]).reshape(-1, len(variates))

        def excess(level):
            chances = stats.norm.sf([np.interp(level, row, variates) for row in rows])
            return np.average(chances, weights=weights.ravel()) - 1 / period

        return optimize.brentq(excess, near - 1, near + 1)


def miss(seed):
    """By how many metres the 10,000-year level differs from the quadrature's."""
    dam = GatedDam(seed)
    level = dam.assess([10_000]).rare[0].level.fitted
    return level - dam.level_by_quadrature(10_000, level)


def deviates(dam, years):
    """By how many standard errors the plain years that pass each result differ from those expected."""
    found, plain = dam.assess([5, 50, 500]), dam.plain_years(years)
    for rare in found.rare:
        for value, maxima in zip((rare.level.fitted, rare.outflow.fitted), plain, strict=True):
            expected = years / rare.return_period
            fewest, most = (maxima > value + 1e-3).sum(), (maxima > value - 1e-3).sum()  # the gates may hold a level
            yield (np.clip(expected, fewest, most) - expected) / np.sqrt(expected * (1 - 1 / rare.return_period))


def scatter(seed, repeats):
    """The standard deviation (m) of the 10,000-year level among seeds, the error reported, and the most routings."""
    runs = [GatedDam(seed).assess([10, 100, 1000, 10_000], repeat) for repeat in range(repeats)]
    levels, errors = zip(*((run.rare[-1].level.fitted, run.rare[-1].level_error) for run in runs), strict=True)
    return np.std(levels, ddof=1), np.mean(errors), max(run.routings for run in runs)


@pytest.mark.parametrize("seed", seeds([1], 5)[1:])
def test_plain_monte_carlo_agrees(seed):
    assert max(map(abs, deviates(GatedDam(seed), 4000))) < 3.5


def test_plain_monte_carlo_agrees_where_peak_and_volume_go_their_own_ways():
    """This lake's level depends on both, so it tells a law with another correlation from its own."""
    dam = GatedDam(0)
    dam.law = dam.law._replace(correlation=-0.5)
    assert max(map(abs, deviates(dam, 4000))) < 3.5


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(4))
def test_the_10000_year_level_is_known_to_2_cm(seed):
    deviation, reported, routings = scatter(seed, 5)
    assert deviation < 0.02 and routings <= 20_000
    assert deviation - 1e-5 < reported < 0.02  # the error that is reported errs high


@pytest.mark.slow
@pytest.mark.parametrize("seed", [0, 7])
def test_a_quadrature_agrees_on_the_10000_year_level(seed):
    assert abs(miss(seed)) < 0.02


if __name__ == "__main__":
    for dam in range(12):
        deviation, reported, routings = scatter(dam, 8)
        print(f"dam {dam}: {deviation:.4f} m among seeds, {reported:.4f} m reported, {routings} routings")
    for dam in range(6):
        print(f"dam {dam}: {max(map(abs, deviates(GatedDam(dam), 20_000))):.1f} standard errors from plain Monte Carlo")
    for dam in (0, 2, 4, 7, 9, 11):
        print(f"dam {dam}: {miss(dam):.4f} m from the quadrature")
