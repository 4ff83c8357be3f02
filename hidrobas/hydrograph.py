"""A flow against time, and its resampling to even steps."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from math import fsum, gcd
from operator import sub
from typing import NamedTuple

from hidrobas.errors import InputError
from hidrobas.message import Message
from hidrobas.notice import Notice
from hidrobas.units import HM3, HOUR

MAX_STEPS = 200_000  # of one routing
_FEW_STEPS = 2000
ROUNDED = 0.02  # of a step: times saved as 0.33 h and 0.67 h are still evenly spaced
_LOSS = 0.01  # of the peak or the volume, from which resampling is reported


class Hydrograph(NamedTuple):
    """Flows (m³/s) at rising times (s), joined by straight lines."""

    times: Sequence[float]
    flows: Sequence[float]

    @property
    def hours(self) -> list[float]:
        return [time / HOUR for time in self.times]

    @property
    def volume(self) -> float:
        """hm³."""
        return sum((b - a) * (p + q) / 2 for (a, p), (b, q) in pairwise(zip(*self, strict=True))) / HM3

    def intervals(self, digits: int) -> list[float]:
        """Between its times, to so many significant digits."""
        exact = list(map(sub, self.times[1:], self.times))
        rounded = {interval: float(f"{interval:.{digits}g}") for interval in set(exact)}
        return list(map(rounded.__getitem__, exact))

    @property
    def even(self) -> bool:
        if len(set(map(sub, self.times[1:], self.times))) == 1:
            return True
        first, mean = self.times[0], (self.times[-1] - self.times[0]) / (len(self.times) - 1)
        return all(abs(time - first - step * mean) <= ROUNDED * mean for step, time in enumerate(self.times))

    @property
    def spacing(self) -> float:
        """The interval between its times, or the shortest if they are uneven.

        Times that are even but for a stray one, as at a peak, take the usual interval, halved until it keeps the peak.
        """
        if self.even:
            return float(f"{(self.times[-1] - self.times[0]) / (len(self.times) - 1):.12g}")
        intervals = self.intervals(12)
        (usual, count), shortest = Counter(intervals).most_common(1)[0], min(intervals)
        while count > 0.9 * len(intervals) and usual > shortest:
            if max(self._sampled(usual)) > (1 - _LOSS / 2) * max(self.flows):
                return usual
            usual /= 2
        return shortest

    @property
    def faithful(self) -> float:
        """A step that meets every one of its times, or failing that keeps its peak and volume within 0.1 %."""
        common = gcd(*(round(b - a) for a, b in pairwise(self.times)))
        span, step = self.times[-1] - self.times[0], self.spacing
        if self.even or 0 < span <= _FEW_STEPS * common:
            return step if self.even else common
        while span / step < MAX_STEPS / 2:
            flows = self._sampled(step)
            sampled = Hydrograph([step * index for index in range(len(flows))], flows)
            if max(flows) >= 0.999 * max(self.flows) and abs(sampled.volume - self.volume) <= 0.001 * self.volume:
                break
            step /= 2
        return step

    def steps(self, dt: float) -> int:
        """How many whole steps it covers."""
        steps = (self.times[-1] - self.times[0]) / dt + ROUNDED
        if steps < 1:
            raise InputError(
                Message(
                    f"un paso de {dt:g} s es más largo que todo el hidrograma",
                    f"a step of {dt:g} s is longer than the whole hydrograph",
                )
            )
        if steps >= MAX_STEPS + 1:
            raise InputError(
                Message(
                    f"un paso de {dt:g} s da {steps:.0f} pasos; el límite es {MAX_STEPS}",
                    f"a step of {dt:g} s gives {steps:.0f} steps; the limit is {MAX_STEPS}",
                )
            )
        return int(steps)

    def every(self, dt: float) -> list[float]:
        """Its flows `dt` seconds apart, interpolated linearly."""
        steps = self.steps(dt)
        span = self.times[-1] - self.times[0]
        if steps == len(self.flows) - 1 and abs(span - dt * steps) <= ROUNDED * dt and self.even:
            return list(self.flows)
        return self._sampled(dt)

    def _sampled(self, dt: float) -> list[float]:
        return self.at([self.times[0] + step * dt for step in range(self.steps(dt) + 1)])

    def at(self, instants: Iterable[float]) -> list[float]:
        """Its flows at rising times (s), interpolated linearly. Past its end the last flow holds."""
        times, flows, after = self.times, [], 1
        for instant in instants:
            time = min(instant, times[-1])
            while times[after] < time:
                after += 1
            share = (time - times[after - 1]) / (times[after] - times[after - 1])
            flows.append((1 - share) * self.flows[after - 1] + share * self.flows[after])
        return flows

    def losses(self, dt: float, total: Mapping[str, float]) -> Iterator[Notice]:
        """Whether a routing's step has stepped over part of the flood."""
        peak, volume = max(self.flows), self.volume
        if total["QEMAX"] < (1 - _LOSS) * peak or abs(total["SQE"] - volume) > _LOSS * volume:
            yield Notice(
                "step-too-long",
                Message(
                    f"el paso de {dt:g} s pierde parte de la avenida: transita un pico de {total['QEMAX']:.2f} m³/s y "
                    f"{total['SQE']:.4g} hm³, y el archivo tiene {peak:.2f} y {volume:.4g}. "
                    f"Use un paso de {min(self.spacing, dt / 2):g} s",
                    f"the step of {dt:g} s misses part of the flood: it routes a peak of {total['QEMAX']:.2f} m³/s and "
                    f"{total['SQE']:.4g} hm³, and the file has {peak:.2f} and {volume:.4g}. "
                    f"Use a step of {min(self.spacing, dt / 2):g} s",
                ),
            )


def split(flows: Sequence[float], parts: int) -> list[float]:
    """The same flood, with each step cut into equal parts."""
    inner = (first + (last - first) * part / parts for first, last in pairwise(flows) for part in range(parts))
    return [*inner, flows[-1]]


def trapezoids(flows: Sequence[float], dt: float) -> float:
    """The volume of a hydrograph, m³."""
    return (fsum(flows) - (float(flows[0]) + float(flows[-1])) / 2) * float(dt)
