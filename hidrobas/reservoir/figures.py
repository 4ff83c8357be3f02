"""The figures of a routing."""

from collections.abc import Sequence

from hidrobas.figure import Figure, Level, Mark, Panel, Series
from hidrobas.labels import FLOW, LEVEL, TIME
from hidrobas.reservoir.rows import Row, column
from hidrobas.words import Words


def _peak(rows: Sequence[Row], name: str, text: str) -> Mark:
    row = max(rows, key=lambda row: getattr(row, name))
    value, hours = getattr(row, name), float(row.T)
    return Mark(f"{text.format(value)}, {round(hours, 2):g} h", hours, float(value))


def hydrographs(rows: Sequence[Row], limits: Sequence[Level] = ()) -> Panel:
    times = column(rows, "T")
    series = [
        Series(Words("Entrada", "Inflow"), times, column(rows, "QE")),
        Series(Words("Salida", "Outflow"), times, column(rows, "QS")),
    ]
    return Panel(TIME, FLOW, series, limits, [_peak(rows, name, "{:.1f} m³/s") for name in ("QE", "QS")])


def routing_figure(
    title: str, rows: Sequence[Row], levels: Sequence[Level], flows: Sequence[Level] = (), gates: bool = False
) -> Figure:
    times = column(rows, "T")
    lake = Series(Words("Nivel del vaso", "Lake level"), times, column(rows, "EL"))
    panels = [hydrographs(rows, flows), Panel(TIME, LEVEL, [lake], levels, [_peak(rows, "EL", "{:.3f} m")])]
    if gates:
        count = Series(Words("Compuertas abiertas", "Open gates"), times, column(rows, "NCA"), "steps")
        opening = Series(Words("Abertura (m)", "Opening (m)"), times, column(rows, "AC"), "steps")
        panels.append(Panel(TIME, Words("Número; abertura (m)", "Number; opening (m)"), [count, opening]))
    return Figure(title, panels)
