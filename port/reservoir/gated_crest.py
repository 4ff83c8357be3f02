"""The gated spillway of `--corrected`: the thesis's formulas on the net length, in a rating that never falls.

The flow of a bay is (width·√H)·(flow per metre / √H). Each factor is kept from falling as the head H rises.
"""

from collections.abc import Iterator
from math import sqrt
from typing import NamedTuple

from hidrobas.message import Message
from hidrobas.result import Notice
from port.reservoir.crest_flow import contractions, gosub_coeficiente, gosub_orificio
from port.reservoir.data import GatedReservoir

# The parabolas fitted to the charts, in head over design head and in face height over head, flatten out near this
# ratio. Past it they turn and run away, so the ratio is held here.
FIT_RANGE = 1.5
_NARROWEST = 2 / 3  # of a bay: with less left by the contractions, more head would pass less water under a gate
_EXTRAPOLATED = Message(
    ", así que el gasto del vertedor es una extrapolación", ", so the spillway's flow is an extrapolation"
)


class GatedCrest:
    def __init__(self, s: GatedReservoir) -> None:
        """`s` is in double precision, with levels from EVO."""
        self.dam = s
        self._by_head = s._replace(CRESTA=0.0)  # so that the GOSUBs take heads for levels
        self._humps = [(head, self._conveyance(head)) for head in self._hump_heads()]

    def _contracted(self, head: float) -> float:
        """A bay's clear width (m) less its share of the contractions."""
        s = self.dam
        held = min(head, FIT_RANGE * s.CAHIDVE)
        pier, abutment = contractions(s, held / s.CAHIDVE)
        coefficient = s.NUPILAS * pier + abutment
        return s.LOCREVCO - 2 * coefficient * (head if coefficient > 0 else held) / s.NUCOV

    def _conveyance(self, head: float) -> float:
        return self._contracted(head) * sqrt(head)

    def _hump_heads(self) -> Iterator[float]:
        """The heads past which the contractions take more than the head adds."""
        lowest = 1e-4 * min(self.dam.CAHIDVE, self.dam.LOCREVCO)
        heads = [lowest * 1.1**count for count in range(220)]
        values = [self._conveyance(head) for head in heads]
        for index in range(1, len(heads) - 1):
            if values[index - 1] <= values[index] > values[index + 1]:
                low, high = heads[index - 1], heads[index + 1]
                for _ in range(40):
                    left, right = (2 * low + high) / 3, (low + 2 * high) / 3
                    low, high = (left, high) if self._conveyance(left) < self._conveyance(right) else (low, right)
                yield low

    def _width(self, head: float) -> float:
        """The effective width of one bay (m), under a head above 0."""
        width = self._contracted(head)
        for hump, conveyance in self._humps:
            if head > hump:
                width = max(width, conveyance / sqrt(head))
        return width

    def clear(self, head: float) -> float:
        """The flow of one bay (m³/s) when the water runs clear of its gate."""
        return gosub_coeficiente(self._by_head, head, FIT_RANGE) * self._width(head) * head * sqrt(head)

    def under_gate(self, head: float, opening: float) -> float:
        """The flow of one bay (m³/s) by the orifice formula, which starts about 9 % below the clear flow."""
        return gosub_orificio(self._by_head, head, self._width(head), 1, opening)

    def rating(self, gates: int, opening: float) -> "GateSetting":
        flowing = gates > 0 and opening > 0
        return GateSetting(self, gates if flowing else 0, opening, self.clear(opening) if flowing else 0.0)

    def notices(self, level: float) -> Iterator[Notice]:
        """Whether the spillway, flowing at this level above EVO, has left the range of its formulas."""
        s, head = self.dam, level - self.dam.CRESTA
        if head > FIT_RANGE * s.CAHIDVE:
            cause = Message(
                f"la carga de {head:.2f} m es {head / s.CAHIDVE:.2f} veces la de diseño, "
                f"y los coeficientes se mantienen en los de {FIT_RANGE:g} veces",
                f"the head of {head:.2f} m is {head / s.CAHIDVE:.2f} times the design head, "
                f"and the coefficients are held at {FIT_RANGE:g}",
            )
        elif head > 0 and self._contracted(head) < _NARROWEST * s.LOCREVCO:
            cause = Message(
                f"la carga de {head:.2f} m es tan alta para estos vanos "
                "que las contracciones ocupan más de un tercio de su ancho",
                f"the head of {head:.2f} m is so high for these bays "
                "that the contractions take over a third of their width",
            )
        else:
            return
        yield Notice("beyond-charts", cause + _EXTRAPOLATED)


class GateSetting(NamedTuple):
    """The dam's outflow (m³/s) at each level above EVO, with some gates standing open."""

    crest: GatedCrest
    gates: int
    opening: float  # m
    at_the_lip: float  # m³/s through one bay when the water just touches its gate

    def held_at_the_lip(self, level: float) -> bool:
        """Whether the orifice formula would pass less here than the crest passed lower down."""
        head = level - self.crest.dam.CRESTA
        return self.gates > 0 and head > self.opening and self.crest.under_gate(head, self.opening) < self.at_the_lip

    def __call__(self, level: float) -> float:
        s = self.crest.dam
        head = level - s.CRESTA
        if head <= 0 or not self.gates:
            return s.QT
        if head <= self.opening:
            return s.QT + self.gates * self.crest.clear(head)
        return s.QT + self.gates * max(self.crest.under_gate(head, self.opening), self.at_the_lip)


def with_open_piers(s: GatedReservoir) -> GatedReservoir:
    """The dam as the thesis computes it: each bay is wider by its share of the piers."""
    return s._replace(LOCREVCO=s.LOCREVCO + s.ANCHOPIL * s.NUPILAS / s.NUCOV, ANCHOPIL=0.0)
