"""A hydrograph from a user's table."""

from collections import Counter
from itertools import pairwise

from hidrobas.hydrograph import Hydrograph
from hidrobas.message import Message
from hidrobas.tables.columns import Columns, DataFile, Field
from hidrobas.tables.plausible import check_flows, check_times
from hidrobas.tables.wording import too_few_rows
from hidrobas.units import HOUR

_FEWEST_EVEN_STEPS = 3  # two may be equal by chance, as between the corners of a sketched flood


def checked_flows(columns: Columns) -> Hydrograph:
    """Refuses a negative flow, or a time that does not advance. With no time column, the times are empty."""
    times, flows = columns.values.get("time", []), columns.values["inflow"]
    for row, flow in enumerate(flows):
        if flow < 0:
            raise columns.refuse(
                row, Message(f"el gasto es negativo ({flow:.10g})", f"the flow is negative ({flow:.10g})")
            )
    for row, (before, time) in enumerate(pairwise(times), 1):
        if time <= before:
            raise columns.refuse(
                row,
                Message(
                    f"el tiempo no avanza ({time / HOUR:.6g} h después de {before / HOUR:.6g} h)",
                    f"the time does not advance ({time / HOUR:.6g} h after {before / HOUR:.6g} h)",
                ),
            )
    return Hydrograph(times, flows)


def hydrograph_in(file: DataFile) -> Hydrograph:
    """The columns of time and flow. Missing rows among even ones get the warning `gap`."""
    columns = file.read(Field("time"), Field("inflow"))
    hydrograph = checked_flows(columns)
    if len(hydrograph.flows) < 2:
        raise too_few_rows(columns.file)
    check_flows(file, columns.file, max(hydrograph.flows))
    check_times(file, columns.file, hydrograph.times)
    intervals = hydrograph.intervals(6)
    usual, count = Counter(intervals).most_common(1)[0]
    if count >= _FEWEST_EVEN_STEPS and 2 * count > len(intervals) and max(intervals) > 1.9 * usual:
        gap, step = max(intervals) / HOUR, usual / HOUR
        cause = Message(
            f"un hueco de {gap:.6g} h entre intervalos de {step:.6g} h se llena por interpolación lineal",
            f"a gap of {gap:.6g} h among steps of {step:.6g} h is filled by linear interpolation",
        )
        file.warn("gap", columns.about(intervals.index(max(intervals)) + 1, cause))
    return hydrograph
