"""An invented dam with the law of its floods. The product draws the floods, and `flood_sample` routes them."""

from math import ceil, log

import numpy as np

from hidrobas.floods.joint import JointLognormal
from hidrobas.risk.sampling import sample_floods
from tests.reference import flood_sample as reference

YEARS, MOMENTS = 200, ("MX", "SX", "MY", "SY", "XY")


class Dam:
    """From a pond to a great lake, with a crest that passes the rare floods under 2 to 10 m of head."""

    def __init__(self, seed, datum=0.0):
        self.rng = rng = np.random.default_rng(seed)
        self.peak, self.head = 10 ** rng.uniform(1, 3.3), rng.uniform(2, 10)
        self.volume = self.peak * 10 ** rng.uniform(4, 5.6)
        self.law = JointLognormal(
            log(self.peak), rng.uniform(0.3, 0.7), log(self.volume / 1e6), rng.uniform(0.3, 0.8), rng.uniform(0.5, 0.95)
        )
        self.crest, self.length = datum + round(rng.uniform(50, 2500), 1), 2 * self.peak / self.head**1.5
        depths = self.head * np.array([0, 1, 2, 2.7, 3.2, 4, 5, 7, 12])
        self.levels = self.crest - 3 * self.head + depths
        self.volumes = self.volume * 10 ** rng.uniform(-1.5, 0.7) * (depths / (3 * self.head)) ** rng.uniform(1.5, 3)
        self.start = self.crest - rng.choice([0, 0, 0.5, -0.1]) * self.head
        self.curve = {"elevation": self.levels, "volume": self.volumes}
        self.sampling = dict(zip(MOMENTS, self.law, strict=True)) | {
            "SAMPLES": YEARS, "NG": rng.choice([2, 4, 4, 9]), "STEPS": int(rng.choice([20, 40, 100, 500, 500])),
            "QBAS": rng.choice([0, 0, 0.03]) * self.peak,
        }  # fmt: skip

    def works(self, kind):
        """The answers, the reference's rating, and the levels at which that leaps."""
        crest, free = self.crest, reference.weir(self.crest, self.length)
        if kind == "table":
            flows = free(self.levels) * (self.levels > crest + 0.3 * self.head)
            return {"CURVE": self.curve | {"outflow": flows}}, lambda z: np.interp(z, self.levels, flows), ()
        answers = {"CURVE": self.curve, "CRESTA": crest, "L": self.length}
        if kind == "free":
            return answers, free, ()
        opens = crest + (kind == "gates") * 0.4 * self.head
        share, limit = self.rng.uniform(0.15, 0.7), crest + self.rng.uniform(0.7, 1.5) * self.head
        rating = reference.gates(crest, self.length, share, opens, limit)
        return answers | {"S": share, "HOPEN": opens, "HLS": limit}, rating, (opens, limit)

    def quantiles(self, rating, leaps, periods):
        (floods,) = sample_floods(self.law, YEARS, 1)
        times, inflow = reference.gamma_floods(*floods, self.sampling["NG"], self.sampling["QBAS"])
        found = reference.maxima(self.levels, self.volumes, rating, self.start, times, inflow, leaps)
        return [np.sort(maxima)[[-ceil(YEARS / period) for period in periods]] for maxima in found]
