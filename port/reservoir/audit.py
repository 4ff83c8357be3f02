"""Where the 1990 computation misleads on this run's data, judged against the corrected one."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import pairwise

from hidrobas.errors import ComputationError
from hidrobas.hydrograph import trapezoids
from hidrobas.message import Message, joined
from hidrobas.reservoir.engine import Flood
from hidrobas.reservoir.rows import Row, column
from hidrobas.result import Notice
from hidrobas.units import HM3
from port.reservoir.data import GatedReservoir, Reservoir, Routing
from port.reservoir.gated_crest import GatedCrest

# A difference is material from here on.
LEVEL = 0.05  # m
TOTAL = 0.01  # of a peak, a volume or a mean
ROW_FLOW = 0.02  # of the peak outflow, in any one row

_NAMES = {
    "QEMAX": Message("gasto máximo de entrada", "peak inflow"),
    "QSMAX": Message("gasto máximo de salida", "peak outflow"),
    "ELMAX": Message("elevación máxima", "highest level"),
    "SQE": Message("volumen de la avenida", "flood volume"),
    "SQS": Message("volumen descargado", "volume released"),
    "QEMEDIO": Message("gasto medio de entrada", "mean inflow"),
    "QSMEDIO": Message("gasto medio de salida", "mean outflow"),
}
_UNITS = {"ELMAX": "m", "SQE": "hm³", "SQS": "hm³"}
_METHODS = {
    "PULS": (
        "puls-not-converged",
        Message(
            "Puls se detiene tras cuatro iteraciones, haya convergido o no",
            "Puls stops after four passes, converged or not",
        ),
    ),
    "EULER": (
        "euler-error",
        Message(
            "el método de Euler mantiene todo el paso los gastos de su inicio",
            "Euler's method holds the flows of a step's start for the whole step",
        ),
    ),
}
_PRECISION = (
    "single-precision",
    Message(
        "la precisión sencilla pierde parte del cambio de cada paso",
        "single precision loses part of each step's change",
    ),
)
_TIMING = (
    "gate-timing",
    Message(
        "una baja temprana del gasto de salida, o un nivel de tanteo, desfasa las maniobras siguientes",
        "an early dip in the outflow, or a trial level, shifts the later gate moves",
    ),
)
_GATES = {
    "gate-stage": Message(
        "la etapa de las compuertas no es la que corresponde al nivel",
        "the gate stage is not the one that the level calls for",
    ),
    "opening-rule-off": Message(
        "una baja anterior del gasto de salida desactivó para siempre la regla de apertura",
        "an earlier fall in the outflow switched the opening rule off for good",
    ),
    "gates-stay-shut": Message(
        "las compuertas que ya cerraron nunca se reabren", "gates that have shut are never reopened"
    ),
    "fit-range": Message(
        "los ajustes de los coeficientes de descarga y de contracción se usan muy fuera de su intervalo",
        "the fits of the discharge and contraction coefficients are used far outside their range",
    ),
    "rating-drops": Message(
        "el gasto baja cuando el agua, al subir, toca el labio de las compuertas",
        "the flow drops where the rising water meets the gates' lip",
    ),
}
_PIERS = Message(
    "el espesor de las pilas se cuenta como cresta que vierte, y por eso el nivel resulta demasiado bajo",
    "the piers' thickness is counted as crest that passes water, which keeps the lake too low",
)
_FIRST_PEAK = Message(
    "la búsqueda de máximos se detiene en el primer pico que reconoce, si lo hay. ",
    "the search for maxima stops at the first peak it recognises, if any. ",
)
_RECTANGLES = Message(
    "los volúmenes y las medias suman rectángulos, no trapecios. ",
    "volumes and means add up rectangles, not trapezoids. ",
)
_PRINTED = Message("Lo impreso contra --corrected: ", "Printed against --corrected: ")
# The faults that a shorter step does not cure.
AT_ANY_STEP = ("piers-pass-water", "gate-timing", "opening-rule-off", "gates-stay-shut", "fit-range", "rating-drops")


def _material(name: str, value: float, right: float) -> bool:
    return abs(value - right) > (LEVEL if name == "ELMAX" else TOTAL * abs(right))


def _doubles(rows: Sequence[Row]) -> list[Row]:
    return [
        Row(float(T), float(EL), float(V), float(QE), float(QS), NCA, float(AC)) for T, EL, V, QE, QS, NCA, AC in rows
    ]


class Audit:
    def __init__(self, s: Reservoir, DT: float, original: Routing, mended: Flood, corrected: Flood) -> None:
        """`s` is in double precision, with levels from EVO.

        Faults are sought against `mended`, whose piers pass water as the original's do. `corrected` is what they quote.
        """
        self._s, self._DT = s, DT
        self._rows = _doubles(original.rows)
        self._total = {name: float(value) for name, value in original.summary.items()}
        self._mended, self._corrected = mended, corrected

    def notices(self, method: str, in_double: Callable[[], Routing]) -> list[Notice]:
        """`in_double` repeats the original's computation in double precision."""
        gates = dict(reversed(list(self._gate_faults(self._s)))) if isinstance(self._s, GatedReservoir) else {}
        found = [Notice(code, _GATES[code] + self._at(gates[code])) for code in _GATES if code in gates]
        if not gates or method == "EULER" or self._unbalanced():
            found += self._method(method, in_double)
        return [*self._piers(), *found, *self._peaks(), *self._sums()]

    def _piers(self) -> Iterator[Notice]:
        if self._corrected is not self._mended and (worst := self._worst(self._corrected.rows)) is not None:
            yield Notice("piers-pass-water", _PIERS + self._at(worst))

    def _worst(self, rows: Sequence[Row]) -> int | None:
        """The row that is farthest from the mended one, if the rows or their maxima differ materially."""
        gap, worst = max((self._gap(row, index), index) for index, row in enumerate(rows))
        maxima = (("QSMAX", max(column(rows, "QS"))), ("ELMAX", max(column(rows, "EL"))))
        differ = gap > 1 or any(_material(name, value, self._mended.summary[name]) for name, value in maxima)
        return worst if differ else None

    def _gap(self, row: Row, index: int) -> float:
        """A row's distance from the corrected one; above 1 it is material."""
        right, peak = self._mended.rows[index], self._mended.summary["QSMAX"]
        return max(abs(row.EL - right.EL) / LEVEL, abs(row.QS - right.QS) / (ROW_FLOW * peak or 1))

    def _at(self, index: int) -> str:
        """One row and the maxima in both computations, to follow a cause."""

        def figures(row: Row) -> str:
            flow = Message(f"{row.QS:.2f} m³/s a {row.EL:.3f} m", f"{row.QS:.2f} m³/s at {row.EL:.3f} m")
            gates = Message(f" (compuertas: {row.NCA}, a {row.AC:.1f} m)", f" ({row.NCA} gates, {row.AC:.1f} m)")
            return flow + gates * isinstance(self._s, GatedReservoir)

        row = self._rows[index]
        return Message(
            ": a las {hour:.6g} h la tabla tiene {printed}, y --corrected da {mended}. "
            "El gasto máximo de salida es {peak:.2f} contra {right_peak:.2f} m³/s, "
            "y la elevación máxima, {level:.3f} contra {right_level:.3f} m",
            ": at {hour:.6g} h the table has {printed}, and --corrected gives {mended}. "
            "The peak outflow is {peak:.2f} against {right_peak:.2f} m³/s, "
            "and the highest level {level:.3f} against {right_level:.3f} m",
            hour=row.T,
            printed=figures(row),
            mended=figures(self._corrected.rows[index]),
            peak=self._total["QSMAX"],
            level=self._total["ELMAX"],
            right_peak=self._corrected.summary["QSMAX"],
            right_level=self._corrected.summary["ELMAX"],
        )

    def _unbalanced(self) -> bool:
        """Some step leaves continuity unmet."""
        errors = ((a.QE + b.QE - a.QS - b.QS) / 2 - (b.V - a.V) * HM3 / self._DT for a, b in pairwise(self._rows))
        return max(map(abs, errors)) > TOTAL * self._mended.summary["QSMAX"]

    def _method(self, method: str, in_double: Callable[[], Routing]) -> Iterator[Notice]:
        if (worst := self._worst(self._rows)) is None:
            return
        gap = self._gap(self._rows[worst], worst)
        moved = any(
            a.NCA != b.NCA or abs(a.AC - b.AC) > 1e-3 for a, b in zip(self._rows, self._mended.rows, strict=True)
        )
        code, cause = _TIMING if method == "PULS" and moved and not self._unbalanced() else _METHODS[method]
        with suppress(ComputationError):
            if max(self._gap(row, index) for index, row in enumerate(in_double().rows)) < gap / 4:
                code, cause = _PRECISION
        yield Notice(code, cause + self._at(worst))

    def _gate_faults(self, s: GatedReservoir) -> Iterator[tuple[str, int]]:
        """Each row that breaks the rule by its own level, and that the corrected routing does not match."""
        crest = GatedCrest(s)
        closing, reached, highest, before = False, 0, self._rows[0].EL, self._rows[0]
        for index, row in enumerate(self._rows):
            stage, earlier = (sum(EL + 1e-4 >= level + s.EVO for level in s.NIVAC) for EL in (row.EL, before.EL))
            reached = max(reached, stage)
            wanted = [0.0, *(gates * opening for gates, opening in zip(s.NUCAMOV, s.ABEC, strict=True))]
            area = row.NCA * row.AC
            if self._gap(row, index) > 1:
                if not closing and all(abs(area - wanted[j]) > 1e-3 for j in (stage, reached)):
                    yield "gate-stage", index
                elif closing and area < wanted[stage] - 1e-3 and row.EL > before.EL:
                    if not area:
                        yield "gates-stay-shut", index
                    elif stage > earlier or row.EL > highest:
                        yield "opening-rule-off", index
                rating, level = crest.rating(row.NCA, row.AC), row.EL - s.EVO
                if abs(row.QS - rating(level)) > TOTAL * self._mended.summary["QSMAX"]:
                    yield "rating-drops" if rating.held_at_the_lip(level) else "fit-range", index
            closing, highest, before = closing or row.QS < before.QS, max(highest, row.EL), row

    def _wrong(self, own: dict[str, float]) -> str:
        """The totals that match neither the report's own table nor the corrected routing."""
        wrong = []
        for name, value in self._total.items():
            right, form = self._corrected.summary[name], ".3f" if name == "ELMAX" else ".2f"
            if name in own and _material(name, value, own[name]) and _material(name, value, self._mended.summary[name]):
                printed, mended, unit = f"{value:{form}}", f"{right:{form}}", _UNITS.get(name, "m³/s")
                both = Message(f" {printed} contra {mended} {unit}", f" {printed} against {mended} {unit}")
                table = Message(f" ({own[name]:{form}} según esta tabla)", f" ({own[name]:{form}} from this table)")
                wrong.append(_NAMES[name] + both + table * _material(name, own[name], right))
        return _PRINTED + joined("; ", wrong) if wrong else ""

    def _peaks(self) -> Iterator[Notice]:
        own = {f"{name}MAX": max(column(self._rows, name)) for name in ("QE", "QS", "EL")}
        if wrong := self._wrong(own):
            yield Notice("first-peak", _FIRST_PEAK + wrong)

    def _sums(self) -> Iterator[Notice]:
        own: dict[str, float] = {}
        for name in ("QE", "QS"):
            volume = trapezoids(column(self._rows, name), self._DT)
            own |= {f"S{name}": volume / HM3, f"{name}MEDIO": volume / ((len(self._rows) - 1) * self._DT)}
        if wrong := self._wrong(own):
            yield Notice("rectangle-sums", _RECTANGLES + wrong)
